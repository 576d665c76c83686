"""Files that follow one another in time, and may overlap."""

from collections import deque
from collections.abc import Iterator

from ..health.sample import Sample
from .errors import LogError, Note
from .phrases import phrase

COMPARED_SAMPLES = 300  # at the end of one file, against the same times in the next
MIN_COMPARED = 10  # a portal may revise the last few rows of an export


class Seam:
    """Passes each time on once, and refuses files that tell of one time in two ways."""

    def __init__(self) -> None:
        self._tail: deque[Sample] = deque(maxlen=COMPARED_SAMPLES)
        self._place = ""
        self._left_out = 0

    def after(self, samples: Iterator[Sample], place: str, *, elapsed: bool) -> Iterator[Sample]:
        """Yield a file's samples that are later than those of the files before it."""
        known = {sample.time: _readings(sample) for sample in self._tail}
        start, end = (self._tail[0].time, self._tail[-1].time) if known else (0.0, None)
        same = other = 0
        for sample in samples:
            if end is not None and sample.time <= end:
                self._left_out += 1
                if sample.time >= start or elapsed:
                    agrees = known.get(sample.time) == _readings(sample)
                    same, other = same + agrees, other + (not agrees)
                if other > max(same, 1 if elapsed else MIN_COMPARED):
                    raise self._conflict(elapsed=elapsed)
                continue
            end = None
            self._tail.append(sample)
            yield sample
        self._place = place if end is None else self._place

    def notes(self) -> list[Note]:
        """Say what was left out."""
        cause = phrase("rows_covered", count=self._left_out)
        return [Note(cause)] if self._left_out else []

    def _conflict(self, *, elapsed: bool) -> LogError:
        if elapsed:
            return LogError(phrase("overlap_undated", file=self._place))
        return LogError(phrase("overlap_differs", file=self._place))


def _readings(sample: Sample) -> tuple[float | None, ...]:
    return sample.voltage, sample.current, sample.power
