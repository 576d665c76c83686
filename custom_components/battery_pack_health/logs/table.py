"""One file or sheet: its columns, its times and its rows."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from heapq import nsmallest
from itertools import batched, chain
from math import inf
import re
from statistics import median_low

from ..health.sample import Sample
from .columns import Column, choose_columns
from .errors import LogError, Note, quoted
from .fields import BadValueError, decimal_mark, read_field
from .history import History
from .lists import Lists
from .one_pack import find_pack_column, of_one_pack
from .options import LogOptions
from .parts import Part
from .phrases import phrase
from .rows import FOOTER_ROWS, HEAD_ROWS, Rows
from .samples import Assembler
from .sign import find_direction
from .sorting import Sorter
from .timing import Timing, check_one_time, find_test_time, find_time_column
from .wide import logs_changes_only, row_reader

_GARBLED = re.compile(r"[^\x00-\x7f]{3}")  # no Western word has three accents in a row


class Table:
    """Opening one reads its first rows. Choose its columns, start its clock, then read it once."""

    timing: Timing

    def __init__(self, part: Part, options: LogOptions) -> None:
        self.part = part
        self._options = options
        self._file = part.open()
        self.rows = Rows(self._file, options)
        self._lists = Lists(self.rows.layout.headings, self.rows.head)
        self.headings = self._lists.headings
        self._head = [(line, self._spread(row)) for line, row in self.rows.head]
        self.history = History.of(self.headings)
        self.rows.may_gain_columns = not self.history  # a new tag may stand for another pack
        with self._about_the_header():
            self.time = find_time_column(self.rows.layout.headings, self.rows.head, options)
        self.columns: list[Column] = []
        self.mark: str | None = None
        self._needed = 0
        self._sorter: Sorter | None = None
        self._notes: list[Note] = []

    def choose_columns(self, *, closed: bool) -> None:
        """Find a whole log's columns."""
        with self._about_the_header():
            self.columns = choose_columns(self.headings, self._options, closed=closed)
        if "time" not in self._options.columns:
            used = [column.index for column in self.columns]
            check_one_time(self.time, self.headings, self._head, used)
        roles = {column.role: column for column in self.columns}
        if (flow := roles.get("current") or roles.get("power")) and (
            "direction" not in self._options.columns
        ):
            with closing(self.rows.numbered()) as rows:
                index = find_direction(self.headings, flow.index, (row for _, row in rows))
            if index is not None:
                name = self.headings[index].text
                self.columns.append(Column("direction", index, name, None, None))
        if (inward := roles.get("charge_power")) and not inward.unit:
            cause = phrase("power_assumed", column=quoted(inward.name))
            self._notes.append(Note(cause))

    def start_clock(self, used: list[int], shared_date_order: Callable[[], str]) -> None:
        """Work out how the numbers and times are written. Other files may settle a date's order."""
        self._settle_numbers(used)
        try:
            self.timing = self._new_timing()
        except LogError as ambiguity:
            if ambiguity.option != "date_order":
                raise
            with suppress(LogError):
                self._options = replace(self._options, date_order=shared_date_order())
            if self._options.date_order:
                self.timing = self._new_timing()
            else:
                self._use_test_time(used, ambiguity)
        self._file.progress = 0.0

    def stamps(self) -> Generator[tuple[int, str]]:
        """Yield each row's time as it is written."""
        with closing(self.rows.numbered()) as rows:
            yield from self.time.texts(rows)

    def early_time(self) -> float:
        """Return a time near the start, which a few stray ones do not move."""
        times = self.timing.first_times
        if self.timing.needs_sorting and len(self.rows.head) == HEAD_ROWS:
            timing = self._new_timing()
            batches = batched((text for _, text in self.stamps()), HEAD_ROWS, strict=False)
            times = nsmallest(HEAD_ROWS, chain.from_iterable(map(timing.read_apart, batches)))
        return median_low(times or [inf])

    def timed[T](self, read: Callable[[int, list[str]], T]) -> Iterator[tuple[float, T]]:
        """Yield the time and what `read` makes of each row, in the file's order."""
        spread = self._lists.spread
        of_row = (lambda line, row: read(line, spread(row))) if self._lists else read
        return self.rows.timed(self.time.text_of, self.timing.clock, of_row, self._needed)

    def samples(self, *, closed: bool) -> Iterator[Sample]:
        """Return a whole log's samples, oldest first."""
        for column in self.columns:
            self._check_holds_readings(column)
        rows = self._of_one_pack(row_reader(self.columns, self.mark, self._head))
        if self.timing.needs_sorting:
            self._sorter = Sorter()
            self._sorter.add(rows)
            rows = self._sorter.items(newest_first=self.timing.newest_first)
        return Assembler(
            self.columns,
            hold_seconds=inf if logs_changes_only(self.columns, self._head) else None,
            inverted=self._options.positive == "discharging",
            closed=closed,
        ).samples(rows)

    @property
    def progress(self) -> float:
        """How much has been read, from 0 to 1."""
        if self._sorter:
            return min(1.0, (self._file.progress + self._sorter.progress) / 2)
        return self._file.progress

    def notes(self) -> list[Note]:
        """Say what was assumed or left out."""
        notes = self._notes + self.timing.notes() + self.rows.notes()
        if (line := self.rows.first_step_back) and self.columns and not self._sorter:
            cause = phrase("steps_back")
            notes.append(Note(cause, line, "sort"))
        return [replace(note, file=self.part.place) if note.line else note for note in notes]

    def close(self) -> None:
        """Remove any temporary file."""
        if self._sorter:
            self._sorter.close()

    def _of_one_pack[T](self, read: Callable[[int, list[str]], T]) -> Iterator[tuple[float, T]]:
        at = find_pack_column(self.headings, self._head, {each.index for each in self.columns})
        if at is None:
            return self.timed(read)
        rows = self.timed(lambda line, row: (line, "".join(row[at:][:1]).strip(), read(line, row)))
        return of_one_pack(rows, self.headings[at])

    def _check_holds_readings(self, column: Column) -> None:
        """Refuse a column of words as such, since leaving out its bad rows would leave none."""
        faults = []
        for line, row in self._head:
            try:
                if read_field("".join(row[column.index :][:1]), column, self.mark) is not None:
                    return
            except BadValueError as error:
                faults.append(LogError(error.cause, line, "columns", f"{column.role}=NAME"))
            except LogError:
                return
        if len(faults) > FOOTER_ROWS:
            raise faults[0]

    def _spread(self, row: list[str]) -> list[str]:
        return self._lists.spread(row) if self._lists else row

    def _settle_numbers(self, used: list[int]) -> None:
        used = [*used, *self.time.indexes]
        last_key = self.history.last_index if self.history else 0
        self._needed = max(last_key, *map(self._lists.source, used)) + 1
        texts = (row[index] for _, row in self._head for index in used if index < len(row))
        options = replace(self._options, decimal="point") if self.rows.repaired else self._options
        self.mark = decimal_mark(list(dict.fromkeys(texts)), self.rows.layout.delimiter, options)

    def _new_timing(self) -> Timing:
        with closing(self.stamps()) as stamps:
            return Timing(self.time, self.rows.head, stamps, self.mark, self._options)

    def _use_test_time(self, used: list[int], ambiguity: LogError) -> None:
        """Go by a tester's elapsed time, where its dates could be read in two ways."""
        test_time = find_test_time(self.rows.layout.headings)
        if not test_time or self._options.need_dates or "time" in self._options.columns:
            raise ambiguity
        self.time = test_time
        self._settle_numbers(used)
        try:
            self.timing = self._new_timing()
        except LogError:
            raise ambiguity from None
        cause = phrase("elapsed_used", cause=ambiguity.cause)
        self._notes.append(Note(cause, ambiguity.line, ambiguity.option, ambiguity.example))

    @contextmanager
    def _about_the_header(self) -> Iterator[None]:
        try:
            yield
        except LogError as error:
            error.line = self.rows.layout.header_line
            if self._file.code_page_assumed and _GARBLED.search(error.cause):
                error.option, error.example = "encoding", "cp1251, gbk or the like"
                error.choices = ()
            raise
