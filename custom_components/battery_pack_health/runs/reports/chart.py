"""The geometry of a line chart. It is in per cent, so that labels keep their size on a phone."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import Final

# Few enough for their labels to have room on a phone.
MOST_X_STEPS: Final = 6
Y_STEP_PIXELS: Final = 24

type Point = Sequence[float]


@dataclass(frozen=True, slots=True)
class Line:
    """A curve. One with a label is set off from the rest, and named at its end."""

    points: Sequence[Point]
    label: str = ""


class Axis:
    """Round ticks that span some values, and the way from a value to its place."""

    def __init__(self, values: Iterable[float], most: int) -> None:
        values = list(values)
        low, high = min(values), max(values)
        span = high - low or abs(high) or 1.0
        power = 10.0 ** floor(log10(span / most))
        step = next(n * power for n in (1, 2, 5, 10) if span / (n * power) <= most * 1.01)
        first = floor(round(low / step, 6))
        last = max(ceil(round(high / step, 6)), first + 1)
        self._low, self._span = first * step, (last - first) * step
        self.ticks = [(self.place(n * step), f"{n * step:g}") for n in range(first, last + 1)]

    def place(self, value: float) -> float:
        """Return how far along the axis a value lies, in per cent."""
        return round(100 * (value - self._low) / self._span, 2)


class Chart:
    """Lines and marked points on common axes."""

    def __init__(
        self,
        title: str,
        x_title: str,
        lines: Sequence[Line],
        marks: Sequence[tuple[str, Point]] = (),
        height: int = 190,
    ) -> None:
        points = [point for line in lines for point in line.points] + [at for _, at in marks]
        self.title, self.x_title = title, x_title
        self.height = height
        self.x = Axis((point[0] for point in points), MOST_X_STEPS)
        self.y = Axis((point[1] for point in points), height // Y_STEP_PIXELS)
        self.lines = [
            (line.label, [self._place(point) for point in line.points])
            for line in sorted(lines, key=lambda line: bool(line.label))
        ]
        self.marks = [(label, self._place(point)) for label, point in marks]

    def _place(self, point: Point) -> tuple[float, float]:
        return self.x.place(point[0]), self.y.place(point[1])
