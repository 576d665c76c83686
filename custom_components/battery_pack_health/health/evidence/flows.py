"""A bank's evidence: what each of its current sensors counted in the same half hours."""

from dataclasses import dataclass, field
from math import inf, isfinite, nan

import numpy as np

from ..units import DAY, HOUR, MINUTE
from ..vectors import Vector

SLOT_SECONDS = 30 * MINUTE
MAX_SLOTS = round(21 * DAY / SLOT_SECONDS)
# A longer step is a gap, unless the sensor is always that slow.
MAX_STEP_SECONDS = 11 * MINUTE
MAX_AMPERES = 1e6


@dataclass(slots=True)
class FlowLog:
    """Rows of 64-bit floats, one for each slot.

    They hold its end, the variance that sampling adds to a comparison of the sensors, and then each
    sensor's net Ah, which is NaN if it had a gap.
    """

    sensors: int
    packed: bytearray = field(default_factory=bytearray)

    def append(self, time: float, counts: list[tuple[float, float]]) -> None:
        """Add each sensor's count and its variance. The oldest row goes if there are too many."""
        net_ah, variances = zip(*counts, strict=True)
        self.packed += (row := np.array([time, sum(variances), *net_ah], "<f8").tobytes())
        del self.packed[: -MAX_SLOTS * len(row)]

    def read(self) -> tuple[Vector, Vector, Vector]:
        """Return the times, the variances, and a column of charges for each sensor."""
        rows = np.frombuffer(self.packed[:], "<f8").reshape(-1, self.sensors + 2)
        return rows[:, 0], rows[:, 1], rows[:, 2:]


class SlotCounter:
    """Integrates one sensor's current into slots, whatever its own rhythm."""

    def __init__(self) -> None:
        self.heard = -inf  # when it last gave a current
        self.is_slow = False  # whether it has ever needed a longer step than is usual
        self._current = self._interval = 0.0
        self._slots: dict[int, list[float]] = {}  # seconds, ampere-seconds, and their variance

    def add(self, time: float, current: float | None, mean_seconds: float = 0.0) -> None:
        """Take a reading, which may be the mean over some seconds up to its time."""
        if current is None or not (abs(current) < MAX_AMPERES and isfinite(time)):
            return
        start, mean = self.heard, current if mean_seconds else (current + self._current) / 2
        step_a = 0.0 if mean_seconds else current - self._current
        usual = self._interval + MINUTE if self._interval < SLOT_SECONDS + MINUTE else 0.0
        self.heard, self._current, self._interval = time, current, time - start
        if time - start > max(MAX_STEP_SECONDS, mean_seconds + 1, usual):
            return
        self.is_slow |= time - start > MAX_STEP_SECONDS
        variance = (step_a * (time - start)) ** 2 / 12  # the step came at any moment between
        while start < time:
            slot = int(start // SLOT_SECONDS)
            end = min(time, (slot + 1) * SLOT_SECONDS)
            sums = self._slots.setdefault(slot, [0.0, 0.0, 0.0])
            sums[0] += end - start
            sums[1] += (end - start) * mean
            sums[2] += variance
            start = end

    def take(self, slot: int) -> tuple[float, float]:
        """Return a slot's net Ah (NaN if it was not seen whole) and its variance, and forget it."""
        seconds, charge, variance = self._slots.pop(slot, (0.0, 0.0, 0.0))
        return charge / HOUR if abs(seconds - SLOT_SECONDS) < 1 else nan, variance / HOUR**2

    def forget(self) -> None:
        """Drop the open slots."""
        self._slots.clear()
