"""The geometry of a line chart. The page's template draws it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import Final

WIDTH: Final = 720
LEFT, RIGHT, TOP, BOTTOM = 52, 16, 12, 42
# Ticks lie at least this far apart, so that their labels have room.
TICK_SPACING: Final = 24
MOST_TICKS: Final = 8

type Point = Sequence[float]


@dataclass(frozen=True, slots=True)
class Line:
    """A curve. One with a label is set off from the rest, and named at its end."""

    points: Sequence[Point]
    label: str = ""


class Axis:
    """Round ticks that span some values, and the way from a value to its place."""

    def __init__(self, values: Iterable[float], start: float, end: float) -> None:
        values = list(values)
        low, high = min(values), max(values)
        span = high - low or abs(high) or 1.0
        most = min(MOST_TICKS, abs(end - start) // TICK_SPACING)
        power = 10.0 ** floor(log10(span / most))
        step = next(n * power for n in (1, 2, 5, 10) if span / (n * power) <= most * 1.01)
        first = floor(round(low / step, 6))
        last = max(ceil(round(high / step, 6)), first + 1)
        self._low, self._start = first * step, start
        self._scale = (end - start) / ((last - first) * step)
        self.start, self.end = start, end
        self.ticks = [(self.place(n * step), f"{n * step:g}") for n in range(first, last + 1)]

    def place(self, value: float) -> float:
        """Return a value's coordinate."""
        return round(self._start + (value - self._low) * self._scale, 1)


class Chart:
    """Lines and marked points on common axes."""

    def __init__(
        self,
        title: str,
        x_title: str,
        lines: Sequence[Line],
        marks: Sequence[tuple[str, Point]] = (),
        height: int = 240,
    ) -> None:
        points = [point for line in lines for point in line.points] + [at for _, at in marks]
        self.title, self.x_title = title, x_title
        self.width, self.height = WIDTH, height
        self.x = Axis((point[0] for point in points), LEFT, WIDTH - RIGHT)
        self.y = Axis((point[1] for point in points), height - BOTTOM, TOP)
        self.lines = [
            (line.label, [self._place(point) for point in line.points])
            for line in sorted(lines, key=lambda line: bool(line.label))
        ]
        self.marks = [(label, self._place(point)) for label, point in marks]

    def _place(self, point: Point) -> tuple[float, float]:
        return self.x.place(point[0]), self.y.place(point[1])
