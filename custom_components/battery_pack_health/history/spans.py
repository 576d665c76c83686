"""Stretches of time, in POSIX seconds."""

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import NamedTuple


class Span(NamedTuple):
    """From `start` up to `end`."""

    start: float
    end: float

    def __repr__(self) -> str:
        return " to ".join(f"{datetime.fromtimestamp(time, UTC):%F %T}" for time in self)

    def without(self, taken: Iterable[tuple[float, float]]) -> list[Span]:
        """Return, in order, the parts that none of the others overlap."""
        parts, start = [], self.start
        for taken_start, taken_end in sorted(taken):
            parts.append(Span(start, min(taken_start, self.end)))
            start = max(start, taken_end)
        parts.append(Span(start, self.end))
        return [part for part in parts if part.start < part.end]
