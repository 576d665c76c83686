"""The checks that every test makes on its raw readings."""

from collections import deque
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from .codes import Reason
from .limits import DISCHARGE_TEMPERATURES_C, STALE_SECONDS, Limits
from .roles import Role
from .settings import Settings
from .signals import Readings, fresh

# A fall of up to this share of the end voltage between two readings needs no second opinion,
SMALL_FALL = 0.015
# and nor does one of up to this many times the fall before it: a knee steepens no faster.
KNEE_STEEPENING = 4.0
# A load that stops with less than this share still to come has done its work. The slope that says
# so is taken over the same share, since between two readings it is mostly the meter's noise.
CUT_OFF_SHARE = 0.01


@dataclass(frozen=True, slots=True)
class Trip:
    """A reason to stop, and the role that gave it."""

    reason: Reason
    role: str | None = None


def lost(readings: Readings, role: Role, reason: Reason) -> Trip | None:
    """Trip on a condition that reads false. One that cannot be read is `stale`'s matter."""
    return Trip(reason, role) if fresh(readings, role) == 0 else None


def stale(readings: Readings, roles: Iterable[str]) -> Trip | None:
    """Trip on the first role without a fresh reading."""
    for role in roles:
        if fresh(readings, role) is None:
            return Trip(Reason.STALE_READING, role)
    return None


def voltage_trip(limits: Limits, cell_volts: Mapping[str, float]) -> Trip | None:
    """Trip on a cell outside its chemistry's bounds."""
    for role, volts in cell_volts.items():
        if volts > limits.max_volts:
            return Trip(Reason.OVER_VOLTAGE, role)
        if volts < limits.min_volts:
            return Trip(Reason.UNDER_VOLTAGE, role)
    return None


def temperature_trip(
    settings: Settings, readings: Readings, *, charging: bool, margin_c: float = 0.0
) -> Trip | None:
    """Trip on a probe outside the range for charging or discharging, less a margin."""
    low, high = settings.limits.charge_temperatures_c if charging else DISCHARGE_TEMPERATURES_C
    for role in (Role.TEMPERATURE, Role.TEMPERATURE_LOW):
        if (celsius := fresh(readings, role)) is None:
            continue
        if celsius > min(high, settings.max_temperature_c) - margin_c:
            return Trip(Reason.OVER_TEMPERATURE, role)
        if celsius < low + margin_c:
            return Trip(Reason.UNDER_TEMPERATURE, role)
    return None


def overcharged(limits: Limits, rated_ah: float, charged_ah: float, current_a: float) -> bool:
    """Whether one charge could pass its hard bound before the next reading is due."""
    return charged_ah + current_a * STALE_SECONDS / 3600 >= limits.max_charge_share * rated_ah


class EndDetector:
    """Finds the charge at which a discharge crosses its end voltage.

    A fall that follows from the curve so far counts at once. A sudden one counts only if the next
    reading bears it out, so that one spike cannot pass a good cell off as an empty one.
    """

    def __init__(self, end_volts: float) -> None:
        self.end_volts = end_volts
        self.charge_ah: float | None = None  # set once the end has been reached
        self._above: deque[tuple[float, float]] = deque()  # the latest V and Ah above the end
        self._fall = 0.0
        self._suspect: tuple[float, float] | None = None  # the time and Ah of a sudden crossing

    def update(self, volts: float, charge_ah: float, measured_at: float) -> None:
        """Take in one reading under load, until the end has been reached."""
        last_volts, last_ah = self._above[-1] if self._above else (volts, charge_ah)
        fall = last_volts - volts
        if volts > self.end_volts:
            self._fall, self._suspect = fall or self._fall, None
            self._remember(volts, charge_ah)
        elif 0 < fall <= max(SMALL_FALL * self.end_volts, KNEE_STEEPENING * self._fall):
            self.charge_ah = last_ah + (charge_ah - last_ah) * (last_volts - self.end_volts) / fall
        elif self._suspect is None:
            self._suspect = (measured_at, charge_ah)
        elif measured_at > self._suspect[0] + 0.5:  # a new reading, not the same one again
            self.charge_ah = self._suspect[1]

    def cut_off(self) -> None:
        """Take in that a load that ran has stopped. At the very end, that was its own cut-off."""
        if self._suspect:
            self.charge_ah = self._suspect[1]
        else:
            (earlier_volts, earlier_ah), (volts, charge_ah) = self._above[0], self._above[-1]
            falls_to_come = (volts - self.end_volts) / max(earlier_volts - volts, 1e-9)
            if 0 < falls_to_come * (charge_ah - earlier_ah) <= CUT_OFF_SHARE * charge_ah:
                self.charge_ah = charge_ah

    def _remember(self, volts: float, charge_ah: float) -> None:
        above = self._above
        if above and above[-1][1] >= charge_ah:  # a pause, which may last for days
            above.pop()
        above.append((volts, charge_ah))
        while len(above) > 1 and above[1][1] < (1 - CUT_OFF_SHARE) * charge_ah:
            above.popleft()
