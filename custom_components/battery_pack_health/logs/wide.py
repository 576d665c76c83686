"""The usual log: a row for each moment and a column for each reading."""

from collections.abc import Callable

from .columns import Column
from .fields import read_field
from .options import QUANTITIES

type Values = list[float | None]  # one for each column

# Above this share of rows with a voltage or a current but not both, a blank means "unchanged".
CHANGES_ONLY_SHARE = 0.3
_SWAP_MARKS = str.maketrans(",.", ".,")


def row_reader(columns: list[Column], mark: str | None) -> Callable[[int, list[str]], Values]:
    """Return what reads a row's values, quickly where they are plain numbers."""
    indexes = [column.index for column in columns]
    conversions = [(at, column.convert) for at, column in enumerate(columns) if column.convert]

    def careful(_line: int, row: list[str]) -> Values:
        return [read_field(row[column.index], column, mark) for column in columns]

    def quick(line: int, row: list[str]) -> Values:
        fields = [text.translate(_SWAP_MARKS) for text in row] if mark == "," else row
        try:
            values = [float(text) if (text := fields[index]) else None for index in indexes]
        except ValueError:
            return careful(line, row)
        for at, convert in conversions:
            if (value := values[at]) is not None:
                values[at] = convert(value)
        return values

    return quick if all(column.role in QUANTITIES for column in columns) else careful


def logs_changes_only(columns: list[Column], head: list[tuple[int, list[str]]]) -> bool:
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
