"""A rising line through points, read in both directions."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence


def _interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Read the line at `x`, holding its end values beyond its ends."""
    index = bisect_right(xs, x)
    if index == 0:
        return ys[0]
    if index == len(xs):
        return ys[-1]
    share = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
    return ys[index - 1] + share * (ys[index] - ys[index - 1])


class Curve:
    """Points whose x and y never fall."""

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        ordered = sorted(points)
        self.xs = tuple(x for x, _ in ordered)
        self.ys = tuple(y for _, y in ordered)

    def y_at(self, x: float) -> float:
        """Return y at `x`."""
        return _interpolate(self.xs, self.ys, x)

    def x_at(self, y: float) -> float:
        """Return x at `y`."""
        return _interpolate(self.ys, self.xs, y)
