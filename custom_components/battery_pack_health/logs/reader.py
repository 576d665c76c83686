"""A log file as a stream of samples."""

from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
import re

from ..health.sample import Sample
from ..health.spec import PackSpec
from .columns import Column, choose_columns
from .errors import LogError, Note
from .fields import decimal_mark
from .history import History, mark_hourly_means, merge_changes
from .options import LogOptions
from .plausibility import checked
from .rows import Rows
from .samples import Assembler
from .sorting import Sorter
from .text import TextFile
from .timing import Timing, find_time_column
from .wide import Values, logs_changes_only, row_reader

_GARBLED = re.compile(r"[^\x00-\x7f]{3}")  # no Western word has three accents in a row


class Log:
    """Yields a file's samples once, oldest first. Reading blocks, and may raise LogError."""

    def __init__(self, path: Path, options: LogOptions, pack: PackSpec | None) -> None:
        self._options = options
        self._pack = pack
        self._closed_system = bool(pack and pack.closed_rated_kwh)
        self._file = TextFile(path, options.encoding)
        self._sorter: Sorter | None = None
        self._rows = rows = Rows(self._file, options)
        headings = rows.layout.headings
        self._history = History.of(headings)
        self.columns: list[Column] = []  # of a history export, known from its first sample on
        try:
            self._time = find_time_column(headings, rows.head, options)
            if not self._history:
                self.columns = choose_columns(headings, options, closed=self._closed_system)
        except LogError as error:
            error.line = rows.layout.header_line
            if self._file.code_page_assumed and _GARBLED.search(error.cause):
                error.option, error.example = "encoding", "cp1251, gbk or the like"
            raise
        used = [self._history.state_index] if self._history else [c.index for c in self.columns]
        used += self._time.indexes
        self._needed = max(*used, self._history.last_index if self._history else 0) + 1
        texts = [row[index] for _, row in rows.head for index in used if index < len(row)]
        self._mark = decimal_mark(texts, rows.layout.delimiter, options)
        with closing(rows.numbered()) as all_rows:
            self._timing = Timing(self._time, rows.head, all_rows, self._mark, options)
        self._file.progress = 0.0
        self._samples = self._read()

    def __iter__(self) -> Iterator[Sample]:
        return self._samples

    @property
    def progress(self) -> float:
        """How much has been read, from 0 to 1."""
        if self._sorter:
            return min(1.0, (self._file.progress + self._sorter.progress) / 2)
        return self._file.progress

    @property
    def notes(self) -> list[Note]:
        """What was assumed or left out. Complete once the samples have been read."""
        notes = self._timing.notes() + self._rows.notes()
        if (line := self._rows.first_step_back) and not self._sorter:
            cause = "the time steps back, which was taken as the clock being set, not as disorder"
            notes.append(Note(cause, line, "sort"))
        return notes

    def close(self) -> None:
        """Let go of the file, and of any temporary one."""
        self._samples.close()
        if self._sorter:
            self._sorter.close()

    def _read(self) -> Generator[Sample]:
        rows = self._merged_rows(self._history) if self._history else self._wide_rows()
        samples = Assembler(
            self.columns,
            changes_only=bool(self._history) or logs_changes_only(self.columns, self._rows.head),
            inverted=self._options.positive == "discharging",
            closed=self._closed_system,
        ).samples(rows)
        if self._history:
            samples = mark_hourly_means(samples)
        yield from checked(samples, self.columns, self._pack, self._options)

    def _wide_rows(self) -> Iterator[tuple[float, Values]]:
        read = row_reader(self.columns, self._mark)
        rows = self._rows.timed(self._time.text_of, self._timing.clock, read, self._needed)
        return self._sorted(rows) if self._timing.needs_sorting else rows

    def _merged_rows(self, history: History) -> Iterator[tuple[float, Values]]:
        changes = self._sorted(
            self._rows.timed(self._time.text_of, self._timing.clock, history.read, self._needed)
        )
        self.columns = choose_columns(history.headings, self._options, closed=self._closed_system)
        return merge_changes(changes, self.columns, self._mark, self._rows)

    def _sorted[T](self, rows: Iterator[tuple[float, T]]) -> Iterator[tuple[float, T]]:
        self._sorter = Sorter()
        self._sorter.add(rows)
        return self._sorter.items(newest_first=self._timing.newest_first)


@contextmanager
def open_log(
    path: Path, options: LogOptions | None = None, pack: PackSpec | None = None
) -> Iterator[Log]:
    """Open a log. Given its pack, readings that can only be in another unit are refused."""
    with closing(Log(path, options or LogOptions(), pack)) as log:
        yield log
