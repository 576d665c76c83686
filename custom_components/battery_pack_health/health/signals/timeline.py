"""The order of samples in time, and the stretches that have been seen."""

from dataclasses import dataclass, field
from enum import Enum, auto
from math import isfinite

from ..units import MINUTE, YEAR

# A restart or an update fits in this; an hour's change of the clock does not.
MAX_BRIDGE_SECONDS = 30 * MINUTE
# A sample this little behind the last is only late, and is dropped until time has caught up.
LATE_SECONDS = 2 * MINUTE
# No pack is left unwatched for longer than this; a clock that had no date has been set.
MAX_ABSENCE_SECONDS = 2 * YEAR
# This many samples in a row that far off, and in order, mean that the clock has changed.
NEW_CLOCK_SAMPLES = 3
LAST_TIME = 1e11  # the year 5138
MAX_STRETCHES = 200


class Step(Enum):
    """What the clock has done."""

    ONWARDS = auto()
    STRAY = auto()  # a sample with a wrong time
    SET_BACK = auto()
    SET_RIGHT = auto()  # it was behind, and has jumped to the present


@dataclass(slots=True)
class Stretch:
    """A time in which the pack was watched."""

    start: float
    end: float


@dataclass(slots=True)
class Timeline:
    """The newest time, and what has been covered before it."""

    newest: float | None = None
    strays: list[float] = field(default_factory=list)
    set_back_from: float | None = None
    stretches: list[Stretch] = field(default_factory=list)
    present: Stretch | None = None

    def judge(self, time: float) -> Step:
        """Say what a time means that does not simply follow the newest."""
        newest = self.newest
        if not isfinite(time) or abs(time) > LAST_TIME:
            return Step.STRAY
        if newest is None:
            return Step.ONWARDS
        if time < newest:
            if newest - time <= LATE_SECONDS or not self._persists(newest, time):
                return Step.STRAY
            self.set_back_from = newest
            return Step.SET_BACK
        if time - newest > MAX_ABSENCE_SECONDS:
            return Step.SET_RIGHT if self._persists(newest, time) else Step.STRAY
        if self.set_back_from is not None and newest < self.set_back_from <= time:
            self.set_back_from = None
            return Step.SET_RIGHT
        return Step.ONWARDS

    def _persists(self, newest: float, time: float) -> bool:
        # The first entry is the newest time when the run began; it is void once that has moved.
        run = self.strays
        if run[:1] != [newest] or (len(run) > 1 and not 0 <= time - run[-1] < MAX_ABSENCE_SECONDS):
            run = [newest]
        self.strays = [*run, time] if len(run) < NEW_CLOCK_SAMPLES else []
        return not self.strays

    def cover(self, start: float, end: float) -> None:
        """Note that the pack was watched over this time."""
        present = self.present
        if present is not None and present.end <= end and start - present.end <= MAX_BRIDGE_SECONDS:
            present.end = end
        else:
            self.stretches = [Stretch(*pair) for pair in self.covered()]
            self.present = Stretch(start, end)

    def covered(self) -> list[tuple[float, float]]:
        """Return the watched times in order, merged, and few enough to keep."""
        merged: list[tuple[float, float]] = []
        stretches = [*self.stretches, self.present] if self.present else self.stretches
        for start, end in sorted((stretch.start, stretch.end) for stretch in stretches):
            if merged and start - merged[-1][1] <= MAX_BRIDGE_SECONDS:
                merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
            else:
                merged.append((start, end))
        while len(merged) > MAX_STRETCHES:  # the smallest hole is the least loss to an import
            at = min(range(1, len(merged)), key=lambda i: merged[i][0] - merged[i - 1][1])
            merged[at - 1 : at + 1] = [(merged[at - 1][0], merged[at][1])]
        return merged
