"""How long ago each sensor's value was last known to be true."""

from collections.abc import Mapping
from dataclasses import dataclass
import math
import time
from typing import Final

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..procedures.limits import STALE_SECONDS
from ..procedures.roles import Role

# These end a charge or a discharge, so nothing else may speak for them.
MUST_REPORT: Final = frozenset({Role.VOLTAGE, Role.CELL_VOLTAGE, Role.CELL_MIN, Role.CELL_MAX})
PROBES: Final = frozenset({Role.TEMPERATURE, Role.TEMPERATURE_LOW})
# A probe that has reported this often may be silent for this many times its longest silence.
RHYTHM_REPORTS: Final = 10
RHYTHM_SLACK: Final = 3.0
# Editing an entity or its device has its state written again within this time.
EDIT_SECONDS: Final = 2.0

_PATTERNS: Final[HassKey[dict[str, _ReportPattern]]] = HassKey(f"{DOMAIN}_report_patterns")


@dataclass(slots=True)
class _ReportPattern:
    """How one sensor reports. It outlasts a run and a reload."""

    repeats: bool = False
    repeated_at: float = -math.inf
    unexplained: float | None = None  # a repeat from before it was watched, which may be its last
    reports: int = 0
    longest_seconds: float = 0.0


class Freshness:
    """Ages of sensors, on a clock that cannot be set.

    Each sensor has its own age. But many integrations report only changes, and a steady temperature
    or a regulated current has none. Such a sensor is as fresh as the freshest on its device, until
    it shows that it reports regularly: by repeating a value, or for a probe by a steady interval.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._patterns = hass.data.setdefault(_PATTERNS, {})
        self._reports: dict[str, tuple[float, float]] = {}  # its timestamp, and our clock then
        self._looked_at = -math.inf

    def ages[KeyT](self, sensors: Mapping[KeyT, tuple[Role, State]]) -> dict[KeyT, float]:
        """Return the age in seconds of each sensor."""
        now, registry = time.monotonic(), er.async_get(self._hass)
        own: dict[KeyT, float] = {}
        devices: dict[KeyT, str] = {}
        freshest: dict[str, float] = {}
        for key, (role, state) in sensors.items():
            entry = registry.async_get(state.entity_id)
            own[key] = age = self._own_age(entry, state, now)
            if entry and entry.device_id:
                freshest[entry.device_id] = min(age, freshest.get(entry.device_id, age))
                if self._may_be_steady(role, self._patterns[entry.id], state, age):
                    devices[key] = entry.device_id
        self._looked_at = now
        return own | {key: freshest[device] for key, device in devices.items()}

    def _may_be_steady(self, role: Role, pattern: _ReportPattern, state: State, age: float) -> bool:
        if role in MUST_REPORT or pattern.repeats:
            return False
        overdue = pattern.reports >= RHYTHM_REPORTS and age > RHYTHM_SLACK * pattern.longest_seconds
        may_be_last = pattern.unexplained == state.last_reported_timestamp
        return not (may_be_last or (role in PROBES and overdue))

    def _own_age(self, entry: er.RegistryEntry | None, state: State, now: float) -> float:
        name, reported = entry.id if entry else state.entity_id, state.last_reported_timestamp
        known = self._reports.get(name)
        if known is None or known[0] != reported:
            age = abs(dt_util.utcnow().timestamp() - reported)
            if known is not None:  # it came since the last look, whatever the wall clock has done
                age = min(age, now - self._looked_at)
            self._reports[name] = reported, now - age
            if entry:
                self._learn(entry, state, None if known is None else now - age - known[1])
        return now - self._reports[name][1]

    def _learn(self, entry: er.RegistryEntry, state: State, silence: float | None) -> None:
        reported = state.last_reported_timestamp
        pattern = self._patterns.setdefault(entry.id, _ReportPattern())
        if silence is not None:
            pattern.reports += 1
            pattern.longest_seconds = max(pattern.longest_seconds, silence)
        if reported in (state.last_updated_timestamp, pattern.repeated_at):
            return
        device = dr.async_get(self._hass).async_get(entry.device_id or "")
        edits = (one.modified_at.timestamp() for one in (entry, device) if one)
        since = max(state.last_updated_timestamp, reported - EDIT_SECONDS)
        if any(since < edited <= reported for edited in edits):
            return
        # One repeat alone can be any stray write. Two in a row show that the sensor polls.
        pattern.repeats |= abs(reported - pattern.repeated_at) <= 2 * STALE_SECONDS
        pattern.repeated_at = reported
        if silence is None:
            pattern.unexplained = reported
