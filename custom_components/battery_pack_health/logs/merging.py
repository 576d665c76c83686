"""One log from series that are kept apart: in rows, in sheets or in files of their own."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from math import inf, nan
import re

from .columns import Column
from .errors import LogError, Note
from .fields import BadRowError, read_field
from .names import Heading, measured_by, read_heading
from .parts import Part
from .phrases import phrase
from .table import Table
from .wide import Values

type Change = tuple[int, int, list[tuple[int, str]]]  # part, line, and each series' text

BURST_SECONDS = 0.5  # the sensors of one poll are recorded within this of each other
# Home Assistant's states stand until the next. Where one table stops, another must not go on alone.
TABLE_HOLD_SECONDS = 900
_SAYS_WHAT = re.compile(r"\b(voltage|current|power|temperature|soc)\b")


@dataclass(frozen=True, slots=True)
class Piece:
    """A part that is no whole log. One with a row for each value has no columns of series."""

    part: Part
    columns: dict[int, Heading] | None

    @classmethod
    def of(cls, table: Table) -> Piece:
        """Keep what is needed of a table."""
        columns = {
            index: heading
            for index, heading in enumerate(table.headings)
            if heading.text and index not in table.time.indexes
        }
        return cls(table.part, None if table.history else columns)


def name_series(pieces: list[Piece]) -> list[dict[int, Heading]]:
    """Name each piece's columns. In a sheet called Temperature, "Cell 1" is no voltage."""
    titles = [read_heading(piece.part.title) for piece in pieces]
    titles_tell = any(_SAYS_WHAT.search(title.name) for title in titles)

    def named(heading: Heading, title: Heading) -> Heading:
        is_clear = measured_by(heading.unit) or _SAYS_WHAT.search(heading.name)
        if is_clear or not titles_tell:
            return heading
        text, name = f"{title.text} {heading.text}", f"{heading.name} {title.name}"
        return replace(heading, text=text, name=name.strip(), unit=title.unit)

    return [
        {index: named(heading, title) for index, heading in (piece.columns or {}).items()}
        for piece, title in zip(pieces, titles, strict=True)
    ]


def table_reader(numbers: dict[int, int]) -> Callable[[list[str]], list[tuple[int, str]]]:
    """Return what takes some series' texts from a row, given each column's series."""
    return lambda row: [(number, row[index]) for index, number in numbers.items() if row[index]]


class Merger:
    """Turns changes, oldest first, into rows that are blank where nothing changed."""

    def __init__(self, *, skip_bad: bool) -> None:
        self._skip_bad = skip_bad
        self._sources: list[tuple[str, str | None]] = []
        self._first_skipped: LogError | None = None
        self._skipped = 0

    def add(
        self, table: Table, read: Callable[[list[str]], list[tuple[int, str]]]
    ) -> Iterator[tuple[float, Change]]:
        """Return a table's changes, in its own order."""
        number = len(self._sources)
        self._sources.append((table.part.place, table.mark))
        return table.timed(lambda line, row: (number, line, read(row)))

    def rows(
        self, changes: Iterable[tuple[float, Change]], columns: list[Column]
    ) -> Iterator[tuple[float, Values]]:
        """Yield a row for each burst of changes."""
        places = {column.index: at for at, column in enumerate(columns)}
        latest = [(-inf, "")] * len(columns)
        began: float | None = None
        values: Values = []
        for time, (source, line, texts) in changes:
            for series, text in texts:
                # Exports that overlap give a change twice.
                if (at := places.get(series)) is None or latest[at] == (time, text):
                    continue
                latest[at] = time, text
                if began is None or time - began > BURST_SECONDS or values[at] is not None:
                    if began is not None:
                        yield began, values
                    began, values = time, [None] * len(columns)
                values[at] = self._value(text, columns[at], source, line)
        if began is not None:
            yield began, values

    def notes(self) -> list[Note]:
        """Say which rows were left out."""
        if not (first := self._first_skipped):
            return []
        return [
            Note(
                phrase("rows_left_out", cause=first.cause, count=self._skipped),
                first.line,
                file=first.file,
            )
        ]

    def _value(self, text: str, column: Column, source: int, line: int) -> float | None:
        place, mark = self._sources[source]
        try:
            return read_field(text, column, mark)
        except LogError as error:
            error.file, error.line = place, line
            if not (self._skip_bad and isinstance(error, BadRowError)):
                raise
            self._first_skipped = self._first_skipped or error
            self._skipped += 1
            return nan
