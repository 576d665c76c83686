"""Refusing a table whose rows are of several batteries, which would be read as one."""

from collections.abc import Container, Iterator
from math import inf
import re

from .errors import LogError, quoted
from .names import Heading
from .phrases import phrase
from .wide import Head

_OWNER = r"(pack|bms|device|module|string|bank|slave|inverter)"
_NAMES_A_PACK = re.compile(
    rf"{_OWNER}|({_OWNER}|battery) (id|number|no|nr|index|name|address|addr|sn|serial( number)?)"
    r"|serial( number)?|sn|address|addr"
)
# With more different values than this in the first rows, it numbers the rows or is a reading.
MOST_PACKS = 32


def find_pack_column(headings: list[Heading], head: Head, used: Container[int]) -> int | None:
    """Return the column that says which battery a row is of."""
    for index, heading in enumerate(headings):
        if index not in used and not heading.unit and _NAMES_A_PACK.fullmatch(heading.name):
            names = {row[index] for _, row in head if index < len(row)}
            if len(names) <= MOST_PACKS and not any(re.fullmatch(r"\d+[.,]\d+", n) for n in names):
                return index
    return None


def of_one_pack[T](
    rows: Iterator[tuple[float, tuple[int, str, T]]], heading: Heading
) -> Iterator[tuple[float, T]]:
    """Pass on rows that come with their line and their pack. A pack may be renamed on the way."""
    seen: list[str] = []
    earliest, latest = inf, -inf
    for time, (line, name, item) in rows:
        if name and [name] != seen[-1:]:
            if name in seen or earliest <= time <= latest or len(seen) > MOST_PACKS:
                cause = phrase(
                    "two_packs",
                    column=quoted(heading.text),
                    first=quoted(seen[-1]),
                    second=quoted(name),
                )
                raise LogError(cause, line)
            seen.append(name)
        if seen:
            earliest, latest = min(earliest, time), max(latest, time)
        yield time, item
