"""A table's rows, each with its time, and what to do about those that cannot be read."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
import csv
from itertools import islice

from .clocks import EARLIEST, JITTER_SECONDS, LATEST, Clock
from .errors import LogError, Note, quoted
from .fields import BadRowError, BadValueError
from .layout import Layout, find_layout
from .options import LogOptions
from .text import TextFile

HEAD_ROWS = 300  # enough to show a file's habits
FOOTER_ROWS = 10  # totals and closing remarks under a table
COMMENT_STARTS = ("#", "```", "//")


class Rows:
    """The rows under a file's header."""

    def __init__(self, file: TextFile, options: LogOptions) -> None:
        self._file = file
        self._skip_bad = options.skip_bad_rows
        with file.lines() as lines:
            self.layout: Layout = find_layout(lines, options)
        with closing(self.numbered()) as rows:
            self.head = list(islice(rows, HEAD_ROWS))
        self._skipped: list[LogError] = []  # only the first is kept
        self._skipped_count = 0
        self._footer: list[LogError] = []
        self.first_step_back: int | None = None  # a line whose time is well before the last

    def numbered(self) -> Generator[tuple[int, list[str]]]:
        """Yield each row with its line number."""
        above, delimiter = self.layout.lines_above, self.layout.delimiter
        with self._file.lines() as lines:
            for number, line in enumerate(islice(lines, above, None), above + 1):
                if '"' in line or delimiter == " ":
                    # One line at a time, so that a stray quote cannot swallow the rows below it.
                    row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
                    yield number, row
                else:
                    yield number, line.split(delimiter)

    def timed[T](
        self,
        text_of: Callable[[list[str]], str],
        clock: Clock,
        read: Callable[[int, list[str]], T],
        needed: int,
    ) -> Iterator[tuple[float, T]]:
        """Yield the time and what `read` makes of each row that has the `needed` fields."""
        width, file, footer = len(self.layout.headings), self._file, self._footer
        last = EARLIEST
        for line, row in self.numbered():
            try:
                if len(row) != width or line == file.open_line:
                    self._check_shape(line, row, needed)
                try:
                    time = clock(text_of(row))
                except LogError:
                    raise
                except ValueError, OverflowError:
                    time = LATEST
                if not EARLIEST < time < LATEST:
                    cause = f"{quoted(text_of(row))} is not a time like those above it"
                    raise BadRowError(cause, None, "skip_bad_rows")
                item = read(line, row)
            except BadRowError as error:
                error.line = line
                self._set_aside(error, row)
                continue
            except LogError as error:
                error.line = line
                if line == file.open_line:
                    footer.append(error)
                    continue
                raise
            while footer:  # it was no footer, since a reading follows
                self.skip(footer.pop(0))
            if time < last - JITTER_SECONDS:
                self.first_step_back = self.first_step_back or line
            last = time
            yield time, item
        if footer and last == EARLIEST:
            raise footer[0]

    def skip(self, error: LogError) -> None:
        """Leave a bad row out if the user allows that."""
        if not self._skip_bad:
            raise error
        self._skipped_count += 1
        self._skipped = self._skipped or [error]

    def notes(self) -> list[Note]:
        """Say which rows were left out."""
        notes = [
            Note(f"{first.cause}; rows left out: {self._skipped_count:,}", first.line)
            for first in self._skipped
        ] + [
            Note(f"{first.cause}; the log was read up to here", first.line)
            for first in self._footer[:1]
        ]
        if self._file.cut_short:
            notes.append(Note("the compressed file is cut short; it was read as far as it goes"))
        return notes

    def _check_shape(self, line: int, row: list[str], needed: int) -> None:
        width = len(self.layout.headings)
        if len(row) < needed or any(field.strip() for field in row[width:]):
            cause = f"the row has {len(row)} fields and the header has {width}"
            raise BadRowError(cause, None, "skip_bad_rows")
        if line == self._file.open_line and len(row) == needed:
            # With no line end, "3" may be what is left of "3.321".
            above = (
                other for number, other in self.head if number != line and len(other) >= needed
            )
            if len(row[-1]) < min((len(other[needed - 1]) for other in above), default=0):
                raise BadRowError("the last row is cut off")

    def _set_aside(self, error: BadRowError, row: list[str]) -> None:
        text = "".join(row).strip()
        if not text or text.startswith(COMMENT_STARTS) or row == self.layout.header:
            return
        self._footer.append(error)
        # A whole row with a bad value is no footer; a cut-off row or one without a time may be.
        bad_value = isinstance(error, BadValueError) and error.line != self._file.open_line
        if bad_value or len(self._footer) > FOOTER_ROWS:
            while self._footer:
                self.skip(self._footer.pop(0))
