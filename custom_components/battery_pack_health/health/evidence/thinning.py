"""Keeping a history within a fixed size."""

from collections.abc import Callable
from typing import Protocol


class Timed(Protocol):
    """Anything with a time."""

    @property
    def time(self) -> float:
        """POSIX seconds."""


def thin[T: Timed](items: list[T], limit: int, rank: Callable[[T], float]) -> list[T]:
    """Return at most `limit` items: the first, the newest, and the best of each slice between."""
    if len(items) <= limit:
        return items
    older, newest = items[1 : -(limit // 4)], items[-(limit // 4) :]
    start = min(item.time for item in older)
    width = (max(item.time for item in older) - start) / (limit // 2) or 1.0
    best: dict[int, T] = {}
    for item in older:
        index = int((item.time - start) / width)
        if index not in best or rank(item) >= rank(best[index]):
            best[index] = item
    return [items[0], *best.values(), *newest]
