"""The order of samples in time, and the stretches that have been seen."""

from dataclasses import dataclass, field
from math import isfinite

from .counter import MAX_BRIDGE_SECONDS
from .units import MINUTE

# A sample this little behind the last is only late, and is dropped until time has caught up.
LATE_SECONDS = 2 * MINUTE
# This many samples in a row, further behind and in order, mean that the clock was set back.
SET_BACK_SAMPLES = 3
MAX_STRETCHES = 200


@dataclass(slots=True)
class Stretch:
    """A time in which the pack was watched."""

    start: float
    end: float


@dataclass(slots=True)
class Timeline:
    """The newest time, and what has been covered before it."""

    newest: float | None = None
    behind: list[float] = field(default_factory=list)
    set_back_from: float | None = None
    stretches: list[Stretch] = field(default_factory=list)
    present: Stretch | None = None

    def was_set_back(self, time: float) -> bool:
        """Take a time that is out of order, and say whether the clock now goes by it."""
        newest = self.newest
        if newest is None or not isfinite(time) or newest - time <= LATE_SECONDS:
            return False
        # The first entry is the newest time when the run began; it is void once that has moved.
        if self.behind[:1] != [newest] or (len(self.behind) > 1 and time < self.behind[-1]):
            self.behind = [newest]
        self.behind.append(time)
        if len(self.behind) <= SET_BACK_SAMPLES:
            return False
        self.behind, self.set_back_from = [], newest
        return True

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
