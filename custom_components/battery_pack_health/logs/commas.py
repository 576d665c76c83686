"""Rows in which the comma both parts the fields and marks the decimals, with no quotes."""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import pairwise
from math import inf, log10
import re

from .errors import LogError
from .options import LogOptions
from .phrases import phrase

type Cost = Callable[[int, int, int], float]  # of a column, made of so many fields from one on

MIN_ROWS = 3  # that are too long, before it is a habit of the file and not a bad row
LONG_SHARE = 0.9
MAX_FIELDS = 200  # the work for a row grows with their square
# Only breaks a tie: 43 and 49.264 rather than 43.49 and 264.
SIZE_WEIGHT = 1e-3
_WHOLE = re.compile(r"-?(0|[1-9]\d{0,8})")
_DIGITS = re.compile(r"\d{1,17}")
_POINTED = re.compile(r"-?\d+\.\d+")
_LIST = re.compile(r"(?<![^,])-?\d+(?:,\d+)?(?:/-?\d+(?:,\d+)?){3,}")
# Only a decimal comma explains digits with a zero in front, or a list like 3,316/3,318.
_PROOF = re.compile(r"\d,0\d+(?:,|$)|/\d+,\d+/")


class CommaRepair:
    """Joins the fields that are one number, in the way that keeps each column steadiest."""

    def __init__(self, width: int, first: list[str]) -> None:
        self._width = width
        self._first = first

    @classmethod
    def of(
        cls, head: list[tuple[int, list[str]]], width: int, options: LogOptions
    ) -> CommaRepair | None:
        """Return a repair if a table's first rows need one."""
        rows = [(line, row) for line, row in head if len(row) >= width]
        long = [(line, row) for line, row in rows if "".join(row[width:]).strip()]
        if len(long) < max(MIN_ROWS, LONG_SHARE * len(rows)) or options.decimal == "point":
            return None
        if any(map(_POINTED.fullmatch, long[0][1])):
            return None
        joined = [_with_lists_joined(row) for _, row in long]
        usual = Counter(map(len, joined)).most_common(1)[0][0]
        alike = [row for row in joined if len(row) == usual]

        def roughness(_column: int, at: int, count: int) -> float:
            values = [_number(row, at, count) for row in alike]
            numbers = [value for value in values if value is not None]
            if len(numbers) < LONG_SHARE * len(values):
                return inf if count > 1 or numbers else 0.0
            steps = sum(_distance(*pair) for pair in pairwise(numbers)) / len(numbers)
            return steps + SIZE_WEIGHT * log10(1 + abs(numbers[0]))

        if not (first := _cheapest(alike[0], width, roughness)):
            return None
        if not options.decimal and not any(_PROOF.search(",".join(row)) for _, row in long):
            cause = phrase("commas_as_decimals", fields=str(usual), width=str(width))
            raise LogError(cause, long[0][0], "decimal", "comma")
        return cls(width, first)

    def new_reader(self) -> Callable[[list[str]], list[str]]:
        """Return what repairs the rows, from the first on. One that it cannot is left as it is."""
        above = _numbers(self._first)

        def repair(written: list[str]) -> list[str]:
            nonlocal above
            row = _with_lists_joined(written)

            def change(column: int, at: int, count: int) -> float:
                value, before = _number(row, at, count), above[column]
                if value is None and count > 1:
                    return inf
                if value is None or before is None:
                    return float(value is not before)
                return _distance(before, value)

            if len(row) <= self._width or not (repaired := _cheapest(row, self._width, change)):
                return row
            above = _numbers(repaired)
            return repaired

        return repair


def _with_lists_joined(row: list[str]) -> list[str]:
    return _LIST.sub(lambda found: found[0].replace(",", "."), ",".join(row)).split(",")


def _numbers(row: Iterable[str]) -> list[float | None]:
    return [float(t) if _WHOLE.fullmatch(t) or _POINTED.fullmatch(t) else None for t in row]


def _number(row: list[str], at: int, count: int) -> float | None:
    if not _WHOLE.fullmatch(row[at]) or (count > 1 and not _DIGITS.fullmatch(row[at + 1])):
        return None
    return float(".".join(row[at : at + count]))


def _distance(one: float, other: float) -> float:
    return abs(one - other) / (abs(one) + abs(other) + 1)


def _cheapest(row: list[str], width: int, cost: Cost) -> list[str] | None:
    """Return the row as `width` columns of one or two fields each, at the least cost."""
    if len(row) > MAX_FIELDS:
        return None
    ways: dict[int, tuple[float, list[str]]] = {0: (0.0, [])}  # by the fields used so far
    for column in range(width):
        left = width - column - 1
        longer: dict[int, tuple[float, list[str]]] = {}
        for at, (total, texts) in ways.items():
            for end in (at + 1, at + 2):
                is_fraction = end == at + 1 and re.fullmatch(r"0\d+", "".join(row[at:end]))
                if left <= len(row) - end <= 2 * left and not is_fraction:
                    price = total + cost(column, at, end - at)
                    if price < longer.get(end, (inf,))[0]:
                        longer[end] = price, [*texts, ".".join(row[at:end])]
        ways = longer
    return ways[len(row)][1] if ways else None
