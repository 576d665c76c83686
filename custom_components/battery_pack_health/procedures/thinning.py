"""Curves of bounded size that keep their shape."""

from math import inf
from typing import Any


def thin(points: list[Any], keep: int) -> None:
    """Drop the points that matter least (Visvalingam and Whyatt), in place.

    Each point is a tuple of x and one or more values. The first and the last always stay.
    """
    spans = [max(column) - min(column) or 1.0 for column in zip(*points, strict=True)]

    def weight(at: int) -> float:
        if not 0 < at < len(points) - 1:
            return inf
        before, point, after = points[at - 1 : at + 2]
        near, far = point[0] - before[0], after[0] - before[0]
        areas = (
            abs((point[i] - before[i]) * far - (after[i] - before[i]) * near) / spans[i]
            for i in range(1, len(point))
        )
        # Along a straight line, thin evenly.
        return float(sum(areas) + far * 1e-4)

    weights = [weight(at) for at in range(len(points))]
    while len(points) > keep:
        at = weights.index(min(weights))
        del points[at], weights[at]
        weights[at - 1], weights[at] = weight(at - 1), weight(at)
