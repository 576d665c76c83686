"""How long ago each sensor's value was last known to be true."""

from collections.abc import Mapping
import math
import time
from typing import Final

from homeassistant.core import State
from homeassistant.util import dt as dt_util

from ..procedures.roles import Role
from .entity import BenchEntity

# These end a charge or a discharge, so nothing else may speak for them.
MUST_REPORT: Final = frozenset({Role.VOLTAGE, Role.CELL_VOLTAGE, Role.CELL_MIN, Role.CELL_MAX})


class Freshness:
    """Ages of sensors, on a clock that cannot be set.

    Many integrations report only changes, and a steady temperature or a regulated current has
    none. Such a sensor is as fresh as the freshest of the bench's sensors on the same device. One
    that has been seen to repeat a value is not of that kind: its silence is a fault.
    """

    def __init__(self) -> None:
        self._reports: dict[str, tuple[float, float]] = {}  # role: its timestamp, our clock then
        self._repeaters: set[str] = set()
        self._looked_at = -math.inf

    def ages(self, sensors: Mapping[str, BenchEntity]) -> dict[str, float]:
        """Return the age in seconds of each sensor that has a value."""
        now = time.monotonic()
        own: dict[str, float] = {}
        devices: dict[str, str] = {}
        freshest: dict[str, float] = {}
        for role, sensor in sensors.items():
            if (state := sensor.state) is None or sensor.value is None:
                continue
            own[role] = age = self._own_age(role, state, now)
            if (entry := sensor.registry_entry) and entry.device_id:
                freshest[entry.device_id] = min(age, freshest.get(entry.device_id, age))
                if sensor.role not in MUST_REPORT and role not in self._repeaters:
                    devices[role] = entry.device_id
        self._looked_at = now
        return own | {role: freshest[device] for role, device in devices.items()}

    def _own_age(self, role: str, state: State, now: float) -> float:
        reported = state.last_reported_timestamp
        if reported != state.last_updated_timestamp:
            self._repeaters.add(role)
        known = self._reports.get(role)
        if known is None or known[0] != reported:
            age = abs(dt_util.utcnow().timestamp() - reported)
            if known is not None:  # it came since the last look, whatever the wall clock has done
                age = min(age, now - self._looked_at)
            known = self._reports[role] = reported, now - age
        return now - known[1]
