"""Run old samples through the science, apart from the live history and a chunk at a time."""

from bisect import bisect_right
from collections.abc import Generator, Sequence
from threading import Lock
from typing import Final, NamedTuple

from ..health.monitor import HealthMonitor
from ..health.results import Suspicion
from ..health.sample import Sample
from ..health.spec import PackSpec
from ..logs.errors import Note
from .spans import Span

# Less than this is only the edge of what was counted already, seen again.
MIN_COVERED_SECONDS: Final = 120
# With one of these wrong an import measures nothing, yet would mark its time as covered.
_WRONG_SETTINGS: Final = {Suspicion.INVERTED_SIGN, Suspicion.CELL_COUNT}


class Chunk(NamedTuple):
    """Some samples, how much has been read with them from 0 to 1, and what the reader assumed."""

    progress: float
    samples: Sequence[Sample]
    notes: Sequence[Note] = ()


class Replay:
    """Takes in the samples that fall within some spans. Its methods block."""

    def __init__(self, spec: PackSpec, spans: list[Span], chunks: Generator[Chunk]) -> None:
        self._spec, self._spans, self._chunks = spec, spans, chunks
        self._starts = [span.start for span in spans]
        # One to a span, since nothing may be counted across the time between two.
        self._monitors: dict[int, HealthMonitor] = {}
        self._lock = Lock()
        self._read = self._taken = 0
        self.progress = 0.0
        self.notes: list[Note] = []
        self.past: HealthMonitor | None = None  # at the end, unless nothing new was found
        self.past_copy: HealthMonitor | None = None  # to give away; too slow to make on the loop
        self.wrong_setting: Suspicion | None = None

    def summary(self) -> str:
        """Return what was read, for the debug log."""
        drops = [
            f"{drop.readings} × {field} as {fault}"
            for monitor in self._monitors.values()
            for (field, fault), drop in monitor.take_drops().items()
        ]
        return (
            f"read {self._read} samples, {self._taken} of them new; dropped {drops}; "
            f"wrong setting: {self.wrong_setting}; notes: {list(map(str, self.notes))}"
        )

    def step(self) -> bool:
        """Read one chunk, and return whether there is more to do."""
        with self._lock:
            if (chunk := next(self._chunks, None)) is None:
                self._join()
                return False
            for sample in chunk.samples:
                self._add(sample)
            self._read += len(chunk.samples)
            self.progress = chunk.progress
            self.notes += chunk.notes
            return True

    def close(self) -> None:
        """Let go of the file, once any step that is still running has ended."""
        with self._lock:
            self._chunks.close()

    def _add(self, sample: Sample) -> None:
        start = sample.time - (sample.period.seconds if sample.period else 0.0)
        index = bisect_right(self._starts, start) - 1
        if index < 0 or sample.time > self._spans[index].end:
            return
        self._taken += 1
        if (monitor := self._monitors.get(index)) is None:
            monitor = self._monitors[index] = HealthMonitor(self._spec)
        if monitor.add(sample):
            monitor.take_events()  # past events are not announced

    def _join(self) -> None:
        for _, monitor in sorted(self._monitors.items()):
            if sum(end - start for start, end in monitor.covered) < MIN_COVERED_SECONDS:
                continue
            if wrong := monitor.snapshot(monitor.covered[-1][1]).suspicions & _WRONG_SETTINGS:
                self.past, self.wrong_setting = None, min(wrong)
                return
            if self.past is not None:
                monitor.merge(self.past)
            self.past = monitor
        if self.past is not None:
            self.past_copy = HealthMonitor(self._spec, self.past.as_dict(), defer_fits=True)
