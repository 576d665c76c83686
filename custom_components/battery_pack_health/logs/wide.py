"""The usual log: a row for each moment and a column for each reading."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from operator import call, itemgetter

from .columns import Column
from .fields import read_field
from .options import QUANTITIES

type Values = list[float | None]  # one for each column
type Head = list[tuple[int, list[str]]]  # a table's first rows, each with its line number

# Above this share of rows with a voltage or a current but not both, a blank means "unchanged".
CHANGES_ONLY_SHARE = 0.3
PLAIN_SHARE = 0.9  # of rows that are all plain numbers, from which it pays to try that first
REMEMBERED_TEXTS = 256  # for each column: words and percentages come again and again


def row_reader(
    columns: list[Column], mark: str | None, head: Head
) -> Callable[[int, list[str]], Values]:
    """Return what reads a row's values, quickly where they are plain numbers."""
    pick = itemgetter(*(column.index for column in columns))  # a log has at least two
    readers = [_field_reader(column, mark) for column in columns]
    conversions = [(at, column.convert) for at, column in enumerate(columns) if column.convert]

    def with_points(row: list[str]) -> list[str]:
        return "\n".join(pick(row)).replace(".", "?").replace(",", ".").split("\n")

    texts_of = with_points if mark == "," else pick

    def careful(_line: int, row: list[str]) -> Values:
        return list(map(call, readers, pick(row), strict=True))

    def quick(line: int, row: list[str]) -> Values:
        try:
            values: Values = list(map(float, texts_of(row)))
        except ValueError:
            return with_blanks(line, row)
        for at, convert in conversions:
            values[at] = convert(values[at])  # type: ignore[arg-type]
        return values

    def with_blanks(line: int, row: list[str]) -> Values:
        try:
            values = [float(text) if text else None for text in texts_of(row)]
        except ValueError:
            return careful(line, row)
        for at, convert in conversions:
            if (value := values[at]) is not None:
                values[at] = convert(value)
        return values

    def suits(blank: str) -> bool:
        """Tell whether most of the first rows are plain numbers, with this in place of a blank."""
        count = 0
        for _, row in head:
            with suppress(ValueError, IndexError):
                count += bool([float(text or blank) for text in texts_of(row)])
        return count >= PLAIN_SHARE * len(head)

    if not all(column.role in QUANTITIES for column in columns):
        return careful
    return quick if suits("") else with_blanks if suits("0") else careful


def _field_reader(column: Column, mark: str | None) -> Callable[[str], float | None]:
    convert = column.convert

    @lru_cache(REMEMBERED_TEXTS)
    def any_text(text: str) -> float | None:
        return read_field(text, column, mark)

    def number(text: str) -> float | None:
        if not text:
            return None
        try:
            value = float(text.replace(".", "?").replace(",", ".") if mark == "," else text)
        except ValueError:
            return any_text(text)
        return convert(value) if convert else value

    return number if column.role in QUANTITIES else any_text


def logs_changes_only(columns: list[Column], head: Head) -> bool:
    """Tell whether the voltage and the current come on separate rows, each when it changes."""
    main = [column.index for column in columns if column.role in ("voltage", "current", "power")]
    filled = [
        [bool(row[index].strip()) for index in main]
        for _, row in head
        if len(row) > max(main, default=0)
    ]
    partial = [row for row in filled if any(row) and not all(row)]
    # A sensor that is simply absent for a while never has a row to itself.
    take_turns = len({tuple(row) for row in partial}) > 1
    return take_turns and len(partial) > CHANGES_ONLY_SHARE * len(filled)
