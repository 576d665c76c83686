"""The readings that a run takes from its pack's own source, and from the pack's partners."""

from collections.abc import Iterator
from dataclasses import replace
from math import hypot, inf, sqrt
import time
from typing import Final

from homeassistant.util import dt as dt_util

from ..bench.config import CONF_FROM_PACK, CONF_GROUP
from ..coordinator import PackCoordinator
from ..health.sample import Sample
from ..procedures.codes import Kind
from ..procedures.due import partner_readings
from ..procedures.limits import STALE_SECONDS
from ..procedures.roles import Role, slot_role
from ..procedures.settings import CalibrationSettings, Settings
from ..procedures.signals import Reading, Readings, fresh
from ..sources.entities import EntitySource
from ..sources.roles import entity_roles
from .group import as_partner, members
from .job import Job

# A guided run switches nothing, and many homes' sensors report once in five minutes.
GUIDED_GRACE_SECONDS: Final = 300.0
# After a restart the packs of a group load one by one.
PARTNERS_LOAD_SECONDS: Final = 300.0
# Whatever has left since the last full charge is missing from the result.
FULL_PERCENT: Final = 99.5

_SOURCE: Final = "source"  # stands for all the readings that come with each of its reports
_CALIBRATION_ROLES: Final = frozenset({Role.VOLTAGE, Role.CURRENT, Role.FULL})
_PARTNER_ROLES: Final = frozenset(
    {Role.PARTNER_READY, Role.PARTNER_UNDER_TEST, Role.PARTNER_VOLTAGE}
)


class PackFeed:
    """Readings with their ages, on a clock that cannot be set."""

    def __init__(
        self, pack: PackCoordinator, job: Job, settings: Settings, *, guided: bool, resumed: bool
    ) -> None:
        self._pack = pack
        self._job = job
        self._settings = settings
        self._grace_seconds = GUIDED_GRACE_SECONDS if guided else 0.0
        self._patient_until = time.monotonic() + PARTNERS_LOAD_SECONDS if resumed else -inf
        self._reports: dict[str, tuple[float, float]] = {}  # its timestamp, and our clock then
        self._looked_at = -inf
        self._probes = 0
        self._last_current: tuple[float, float] | None = None  # A, and when it was reported

    def roles(self) -> set[str]:
        """Return the roles that the pack can fill for a run that starts now."""
        roles = set(self._job.config.get(CONF_FROM_PACK, ()))
        if self._job.kind is Kind.CALIBRATION:
            roles |= _CALIBRATION_ROLES | self._own().keys()
            if self._partners({}, running=False):
                roles |= _PARTNER_ROLES
        return roles

    def read(self, *, running: bool) -> dict[str, Reading]:
        """Return every reading that is known."""
        readings = self._own()
        return readings | self._partners(readings, running=running)

    def note_sampling(self, readings: Readings) -> None:
        """Add to the job's doubt: the current changed at an unknown moment between two reports."""
        if (current_a := fresh(readings, Role.CURRENT)) is None or _SOURCE not in self._reports:
            self._last_current = None
            return
        reported_at = self._reports[_SOURCE][1]
        last_a, last_at = self._last_current or (current_a, reported_at)
        if reported_at != last_at or self._last_current is None:
            hours = (reported_at - last_at) / 3600
            doubt_ah = (current_a - last_a) * hours / sqrt(12)
            self._job.sampling_ah = hypot(self._job.sampling_ah, doubt_ah)
            self._last_current = current_a, reported_at

    def _own(self) -> dict[str, Reading]:
        pack = self._pack
        # A trip must see a spike. A guided run has nothing to trip, and one could fake its knee.
        sample = pack.monitor.latest if self._grace_seconds else pack.raw
        if sample is None or pack.source.heard_at is None:
            return {}
        age = self._age(_SOURCE, pack.source.heard_at)
        readings = {
            role: Reading(value, max(0.0, age - self._grace_seconds))
            for role, value in self._values(sample)
            if value is not None
        }
        # These end a charge or a discharge, so no other sensor may speak for them.
        for role, reported in () if self._grace_seconds else self._voltage_reports():
            if role in readings:
                readings[role] = replace(readings[role], age_seconds=self._age(role, reported))
        self._looked_at = time.monotonic()
        return readings

    def _values(self, sample: Sample) -> Iterator[tuple[str, float | None]]:
        yield Role.VOLTAGE, sample.voltage
        yield Role.CURRENT, sample.current
        probes = [celsius for celsius in sample.temperatures if celsius is not None]
        self._probes = max(self._probes, len(probes))
        if probes and len(probes) == self._probes:  # the one that fell silent may be the hottest
            yield Role.TEMPERATURE, max(probes)
            yield Role.TEMPERATURE_LOW, min(probes)
        if self._job.kind is Kind.SCREENING:
            for slot, volts in enumerate(sample.cell_voltages, 1):
                yield slot_role(Role.CELL_VOLTAGE, slot), volts
        elif self._job.kind is Kind.CALIBRATION:
            cells = [volts for volts in sample.cell_voltages if volts is not None]
            complete = cells and len(cells) == len(sample.cell_voltages)
            yield Role.CELL_MIN, min(cells) if complete else sample.cell_min
            yield Role.CELL_MAX, max(cells) if complete else sample.cell_max
            yield Role.FULL, self._is_full(sample.time)

    def _is_full(self, now: float) -> bool:
        monitor = self._pack.monitor
        return monitor.is_full and (monitor.snapshot(now).soc_percent or 0) >= FULL_PERCENT

    def _voltage_reports(self) -> Iterator[tuple[str, float]]:
        """Yield when each voltage was last reported, where each has an entity of its own."""
        source, slot = self._pack.source, 0
        if not isinstance(source, EntitySource):
            return
        for entity_id, role in entity_roles(source.settings):
            slot += role == "cells"
            if role in ("voltage", "cells") and (state := source.hass.states.get(entity_id)):
                name = slot_role(Role.CELL_VOLTAGE, slot) if role == "cells" else Role.VOLTAGE
                yield name, state.last_reported_timestamp

    def _age(self, name: str, reported: float) -> float:
        now, known = time.monotonic(), self._reports.get(name)
        if known is None or known[0] != reported:
            by_wall_clock = abs(dt_util.utcnow().timestamp() - reported)
            since_last_look = inf if known is None else now - self._looked_at
            known = self._reports[name] = reported, now - min(by_wall_clock, since_last_look)
        return now - known[1]

    def _partners(self, own: Readings, *, running: bool) -> dict[str, Reading]:
        hass, settings = self._pack.hass, self._settings
        others = members(hass, self._pack.config_entry, self._job.config.get(CONF_GROUP))
        if not (others and isinstance(settings, CalibrationSettings)):
            return {}
        # A contact closes on the partners' voltage, so then it must be as fresh as any other.
        silent_seconds = STALE_SECONDS + self._grace_seconds
        partners = [as_partner(hass, other, settings.window_c, silent_seconds) for other in others]
        readings = partner_readings(
            settings,
            partners,
            own_volts=fresh(own, Role.VOLTAGE) or 0.0,
            own_current_a=fresh(own, Role.CURRENT) or 0.0,
            running=running,
        )
        if time.monotonic() < self._patient_until and not readings[Role.PARTNER_READY].value:
            del readings[Role.PARTNER_READY]
        return readings
