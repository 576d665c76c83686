"""When a calibration is due, whose turn it is, and whether the partners can stand in."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from .roles import Role
from .settings import CalibrationSettings
from .signals import Reading

# Once the run is under way a partner is there to be drawn on, down to this.
PARTNER_EMPTY_PERCENT = 10.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Usage:
    """What a pack has done since its last good measurement, or since it was set up."""

    cycles: float = 0.0
    uses: int = 0  # discharges of at least a tenth of the rating
    days: float = 0.0
    days_since_calibration: float | None = None  # None if it has had none


def too_soon(settings: CalibrationSettings, usage: Usage) -> bool:
    """Whether the frequency limit forbids a calibration now."""
    days = usage.days_since_calibration
    return days is not None and days < settings.min_days_between


def urgency(settings: CalibrationSettings, usage: Usage) -> float:
    """Return how far along its most pressing rule a pack is. From 1, a calibration is due."""
    if too_soon(settings, usage):
        return 0.0
    rules = (
        (usage.cycles, settings.due_cycles),
        (usage.uses, settings.due_uses),
        (usage.days, settings.due_days),
    )
    return max((done / limit for done, limit in rules if limit), default=0.0)


def whose_turn(urgencies: Mapping[str, float]) -> str | None:
    """Return the most overdue of a group's packs that could start now, if any is due."""
    due = [pack for pack in sorted(urgencies) if urgencies[pack] >= 1]
    return max(due, key=urgencies.__getitem__, default=None)


@dataclass(frozen=True, slots=True, kw_only=True)
class Partner:
    """Another pack of the group. None is a value that is not known now."""

    voltage: float | None
    current_a: float | None  # positive when charging
    soc_percent: float | None
    max_current_a: float  # what it may be asked to deliver
    under_test: bool = False


def partner_readings(
    settings: CalibrationSettings,
    partners: Collection[Partner],
    *,
    own_volts: float,
    own_current_a: float,
    running: bool,
) -> dict[str, Reading]:
    """Return the three partner roles of a pack in a group.

    The partners are ready if those with charge to spare could carry the whole load. Before the
    start, that includes the pack's own share; during the run, its current is the test's.

    Their voltage is that of the one furthest from the pack, since one may be off the bus.
    """
    least_percent = settings.partner_soc_percent
    if running:
        least_percent = min(least_percent, PARTNER_EMPTY_PERCENT)
    online = [
        (partner, partner.voltage, partner.current_a)
        for partner in partners
        if partner.voltage is not None and partner.current_a is not None and not partner.under_test
    ]
    load_a = -sum(current for _, _, current in online) - (0 if running else own_current_a)
    spare_a = sum(
        partner.max_current_a
        for partner, _, _ in online
        if partner.soc_percent is not None and partner.soc_percent >= least_percent
    )
    readings: dict[str, Reading] = {
        Role.PARTNER_UNDER_TEST: Reading(any(partner.under_test for partner in partners)),
        Role.PARTNER_READY: Reading(spare_a > 0 and spare_a >= load_a),
    }
    if online:
        furthest = max((volts for _, volts, _ in online), key=lambda volts: abs(volts - own_volts))
        readings[Role.PARTNER_VOLTAGE] = Reading(furthest)
    return readings
