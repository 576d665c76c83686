"""A table's rows, each with its time, and what to do about those that cannot be read."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
import csv
from itertools import islice

from .clocks import EARLIEST, JITTER_SECONDS, LATEST, Clock, StrayZeroError
from .commas import CommaRepair
from .errors import LogError, Note, quoted
from .fields import BadRowError, BadValueError
from .layout import COMMENT_STARTS, Layout, find_layout, has_names_of
from .limits import MAX_IDLE_LINES
from .options import LogOptions
from .phrases import phrase
from .text import Lines

HEAD_ROWS = 300  # enough to show a file's habits
FOOTER_ROWS = 10  # totals and closing remarks under a table


class Rows:
    """The rows under a file's header."""

    def __init__(self, file: Lines, options: LogOptions) -> None:
        self._file = file
        self._skip_bad = options.skip_bad_rows
        with file.lines() as lines:
            self.layout: Layout = find_layout(lines, options)
        self._repair: CommaRepair | None = None
        self.head = self._read_head()
        if self.layout.delimiter == "," and self.layout.header and not file.has_cells:
            self._repair = CommaRepair.of(self.head, len(self.layout.headings), options)
            self.head = self._read_head() if self._repair else self.head
        self.may_gain_columns = True
        self._places: list[int] | None = None  # of the header's columns, below another header
        self._header_changed: int | None = None
        self._stray_zeros = 0
        self._first_zero = self._zero_line = 0
        self._skipped: list[LogError] = []  # only the first is kept
        self._skipped_count = 0
        self._footer: list[LogError] = []
        self.first_step_back: int | None = None  # a line whose time is well before the last

    @property
    def repaired(self) -> bool:
        """Whether decimal commas are put together from their fields, and given as points."""
        return self._repair is not None

    def numbered(self) -> Generator[tuple[int, list[str]]]:
        """Yield each row with its line number."""
        above, delimiter, indent = (
            self.layout.lines_above,
            self.layout.delimiter,
            self.layout.indent,
        )
        repair = self._repair and self._repair.new_reader()
        usual = delimiter != " " and not indent and not repair
        with self._file.lines() as lines:
            for number, line in enumerate(islice(lines, above, None), above + 1):
                if usual and '"' not in line:
                    yield number, line.split(delimiter)
                    continue
                # One line at a time, so that a stray quote cannot swallow the rows below it.
                row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
                if not any(row[:indent]):
                    yield number, repair(row) if repair else row

    def timed[T](
        self,
        text_of: Callable[[list[str]], str],
        clock: Clock,
        read: Callable[[int, list[str]], T],
        needed: int,
    ) -> Iterator[tuple[float, T]]:
        """Yield the time and what `read` makes of each row that has the `needed` fields."""
        width, file, footer = len(self.layout.headings), self._file, self._footer
        last, last_line, places = EARLIEST, self.layout.lines_above, None
        for line, written in self.numbered():
            row = written if places is None else _rearranged(written, places)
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
                    cause = phrase("not_a_time", text=quoted(text_of(row)))
                    raise BadRowError(cause, None, "skip_bad_rows")
                item = read(line, row)
            except LogError as error:
                self._set_aside(error, line, written, last_line)
                places = self._places
                continue
            while footer:  # it was no footer, since a reading follows
                self.skip(footer.pop(0))
            if time < last - JITTER_SECONDS:
                self.first_step_back = self.first_step_back or line
            last, last_line = time, line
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
            Note(phrase("rows_left_out", cause=first.cause, count=self._skipped_count), first.line)
            for first in self._skipped
        ] + [
            Note(phrase("read_up_to", cause=first.cause), first.line) for first in self._footer[:1]
        ]
        if self._stray_zeros:
            cause = phrase("stray_zeros", count=self._stray_zeros)
            notes.append(Note(cause, self._first_zero))
        if self._header_changed:
            cause = phrase("columns_followed")
            notes.append(Note(cause, self._header_changed))
        if self._repair:
            notes.append(Note(phrase("commas_told_apart")))
        if self._file.cut_short:
            notes.append(Note(phrase("compressed_cut_short")))
        return notes

    def _read_head(self) -> list[tuple[int, list[str]]]:
        with closing(self.numbered()) as rows:
            return list(islice(rows, HEAD_ROWS))

    def _check_shape(self, line: int, row: list[str], needed: int) -> None:
        width = len(self.layout.headings)
        if len(row) < needed or ("".join(row[width:]).strip() and not self._file.has_cells):
            cause = phrase("wrong_width", fields=str(len(row)), width=str(width))
            some_fit = any(
                needed <= len(r) and not "".join(r[width:]).strip() for _, r in self.head
            )
            raise BadRowError(cause, None, "skip_bad_rows" if some_fit else None)
        if line == self._file.open_line and len(row) == needed:
            # With no line end, "3" may be what is left of "3.321".
            above = (
                other for number, other in self.head if number != line and len(other) >= needed
            )
            if len(row[-1]) < min((len(other[needed - 1]) for other in above), default=0):
                raise BadRowError(phrase("last_row_cut"))

    def _set_aside(self, error: LogError, line: int, row: list[str], last_good_line: int) -> None:
        """Deal with a row that gave no reading, or raise its error."""
        if line - last_good_line > MAX_IDLE_LINES:
            raise LogError(phrase("idle_lines", limit=MAX_IDLE_LINES), last_good_line + 1)
        error.line = line
        if isinstance(error, StrayZeroError):
            self._stray_zeros += 1
            self._first_zero, self._zero_line = self._first_zero or line, line
            return
        if not isinstance(error, BadRowError):
            if line == self._file.open_line:
                self._footer.append(error)
                return
            # If a row was passed over as a stray zero since the last good one, name that row.
            error.line = self._zero_line if self._zero_line > last_good_line else line
            raise error
        text = "".join(row).strip()
        if not text or text.startswith(COMMENT_STARTS):
            return
        if has_names_of(self.layout.header, row):
            self._follow_header(line, row)
            return
        self._footer.append(error)
        # A whole row with a bad value is no footer; a cut-off row or one without a time may be.
        bad_value = isinstance(error, BadValueError) and line != self._file.open_line
        if bad_value or len(self._footer) > FOOTER_ROWS:
            while self._footer:
                self.skip(self._footer.pop(0))

    def _follow_header(self, line: int, row: list[str]) -> None:
        """Go on under a header that comes again, as where files were joined."""
        old, new = ([text.strip() for text in names] for names in (self.layout.header, row))
        self._places = None
        if new == old:
            return
        is_plain = len(set(old)) == len(old) == len(self.layout.headings)
        if not is_plain or not (self.may_gain_columns or set(new) <= set(old)):
            raise LogError(phrase("columns_change"), line)
        self._places = [new.index(name) if name in new else -1 for name in old]
        self._header_changed = self._header_changed or line


def _rearranged(row: list[str], places: list[int]) -> list[str]:
    return [row[at] if 0 <= at < len(row) else "" for at in places]
