"""The readings that a run takes from its pack's own source, and from the pack's partners."""

from collections.abc import Mapping
from math import hypot, inf, sqrt
import time
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.util import dt as dt_util

from ..bench.config import CONF_FROM_PACK, CONF_GROUP
from ..coordinator import PackCoordinator
from ..procedures.codes import Kind
from ..procedures.due import partner_readings
from ..procedures.limits import STALE_SECONDS
from ..procedures.roles import Role
from ..procedures.settings import CalibrationSettings, EnergySettings, Settings
from ..procedures.signals import Reading, Readings, fresh
from .group import as_partner, members
from .job import Job
from .pack_sensors import PackSensors, ReportClock

# A guided run switches nothing, and many homes' sensors report once in five minutes.
GUIDED_GRACE_SECONDS: Final = 300.0
# After a restart the packs of a group load one by one.
PARTNERS_LOAD_SECONDS: Final = 300.0
# Whatever has left since the last full charge is missing from the result.
FULL_PERCENT: Final = 99.5

_CALIBRATION_ROLES: Final = frozenset({Role.VOLTAGE, Role.CURRENT, Role.FULL})
_PARTNER_ROLES: Final = frozenset(
    {Role.PARTNER_READY, Role.PARTNER_UNDER_TEST, Role.PARTNER_VOLTAGE}
)


def energy_roles(source: Mapping[str, Any]) -> set[str]:
    """Return the roles that a closed system's source fills, or none if it meters one way only."""
    roles: set[str] = set()
    if "power" in source or {"charge_power", "discharge_power"} <= source.keys():
        roles |= {Role.SOC, Role.POWER}
    if {"charged_energy", "discharged_energy"} <= source.keys():
        roles |= {Role.SOC, Role.CHARGED_ENERGY, Role.DISCHARGED_ENERGY}
    return roles


class RunReadings:
    """Readings with their ages, on a clock that cannot be set."""

    def __init__(
        self, pack: PackCoordinator, job: Job, settings: Settings, *, guided: bool, resumed: bool
    ) -> None:
        self._pack = pack
        self._job = job
        self._settings = settings
        self._grace_seconds = GUIDED_GRACE_SECONDS if guided else 0.0
        self._patient_until = time.monotonic() + PARTNERS_LOAD_SECONDS if resumed else -inf
        self._sensors = PackSensors(pack.hass, pack.config_entry, job)
        self._partner_sensors: dict[str, PackSensors] = {}  # by entry id
        self._clock = ReportClock()
        self._last_current: tuple[float, float] | None = None  # A, and when it was reported

    def roles(self) -> set[str]:
        """Return the roles that the pack can fill for a run that starts now."""
        if isinstance(self._settings, EnergySettings):
            return energy_roles(self._pack.source.settings)
        roles = set(self._job.config.get(CONF_FROM_PACK, ()))
        if self._job.kind is Kind.CALIBRATION:
            roles |= _CALIBRATION_ROLES | self._own().keys()
            if self._partners({}, running=False):
                roles |= _PARTNER_ROLES
        return roles

    def read(self, *, running: bool) -> dict[str, Reading]:
        """Return every reading that is known."""
        if isinstance(self._settings, EnergySettings):
            return self._energy()
        readings = self._own()
        return readings | self._partners(readings, running=running)

    def note_sampling(self, readings: Readings) -> None:
        """Add to the job's sigma: the current changed at an unknown moment between two reports."""
        if (current_a := fresh(readings, Role.CURRENT)) is None:
            self._last_current = None
            return
        reported_at = self._clock.reported_at
        last_a, last_at = self._last_current or (current_a, reported_at)
        if reported_at != last_at or self._last_current is None:
            hours = (reported_at - last_at) / 3600
            sigma_ah = (current_a - last_a) * hours / sqrt(12)
            self._job.sampling_ah = hypot(self._job.sampling_ah, sigma_ah)
            self._last_current = current_a, reported_at

    def _energy(self) -> dict[str, Reading]:
        """Return a closed system's readings. They have no age: an idle battery reports nothing."""
        self._pack.health_store.catch_up()
        if (sample := self._pack.monitor.latest) is None:
            return {}
        values = {
            Role.SOC: sample.soc,
            Role.POWER: sample.power,
            Role.CHARGED_ENERGY: sample.charged_kwh,
            Role.DISCHARGED_ENERGY: sample.discharged_kwh,
        }
        return {role: Reading(value) for role, value in values.items() if value is not None}

    def _own(self) -> dict[str, Reading]:
        # Safety limits need raw readings. A guided run switches nothing, so its readings are
        # filtered: a spike could pass for the knee.
        readings = self._filtered() if self._grace_seconds else self._sensors.read()
        if self._job.kind is Kind.CALIBRATION and (volts := readings.get(Role.VOLTAGE)):
            readings[Role.FULL] = Reading(self._is_full(), volts.age_seconds)
        return readings

    def _filtered(self) -> dict[str, Reading]:
        sample, heard_at = self._pack.monitor.latest, self._pack.source.heard_at
        if sample is None or heard_at is None:
            return {}
        age = max(0.0, self._clock.age(heard_at) - self._grace_seconds)
        return {role: Reading(value, age) for role, value in self._sensors.values(sample).items()}

    def _is_full(self) -> bool:
        self._pack.health_store.catch_up()
        monitor, now = self._pack.monitor, dt_util.utcnow().timestamp()
        return monitor.is_full and (monitor.snapshot(now).soc_percent or 0) >= FULL_PERCENT

    def _partners(self, own: Readings, *, running: bool) -> dict[str, Reading]:
        hass, settings = self._pack.hass, self._settings
        others = members(hass, self._pack.config_entry, self._job.config.get(CONF_GROUP))
        if not (others and isinstance(settings, CalibrationSettings)):
            return {}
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
        if volts := readings.get(Role.PARTNER_VOLTAGE):
            # This voltage decides when a contact closes, so only its own reports make it fresh.
            heard = (
                it for it, one in zip(others, partners, strict=True) if one.voltage is not None
            )
            readings[Role.PARTNER_VOLTAGE] = Reading(volts.value, max(map(self._volts_age, heard)))
        return readings

    def _volts_age(self, partner: ConfigEntry) -> float:
        if (sensors := self._partner_sensors.get(partner.entry_id)) is None:
            sensors = PackSensors(self._pack.hass, partner, Job.new(Kind.CALIBRATION, {}))
            self._partner_sensors[partner.entry_id] = sensors
        volts = sensors.read().get(Role.VOLTAGE)
        return volts.age_seconds if volts else inf
