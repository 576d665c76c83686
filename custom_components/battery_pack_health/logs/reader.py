"""Log files as one stream of samples."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import groupby
from math import inf
from os import PathLike
from pathlib import Path

from ..health.sample import Sample
from ..health.spec import PackSpec
from .columns import Column, choose_columns, with_choices
from .dates import find_date_order
from .errors import LogError, NoLogError, Note, located
from .history import Entities, mark_hourly_means
from .merging import TABLE_HOLD_SECONDS, Merger, Piece, name_series, table_reader
from .names import Heading
from .options import LogOptions
from .overlap import Seam
from .parts import Part, Parts
from .phrases import phrase
from .plausibility import checked
from .samples import Assembler
from .sorting import Sorter
from .table import Table

MAX_NOTES = 12  # a year of daily files may have one each

type Paths = str | PathLike[str] | Sequence[str | PathLike[str]]


@dataclass(frozen=True, slots=True)
class _Whole:
    """A part that is a log by itself."""

    part: Part
    early_time: float
    columns: list[Column]
    table: Table | None  # kept only if it is the only part, since each holds its first rows


class Log:
    """Yields the samples once, oldest first. Reading blocks, and may raise LogError.

    Parts that are each a whole log follow one another. If none is, their series are merged.
    """

    def __init__(self, path: Paths, options: LogOptions, pack: PackSpec | None) -> None:
        self._options = options
        self._pack = pack
        self._closed_system = bool(pack and pack.closed_rated_kwh)
        self._notes: list[Note] = []
        self._table: Table | None = None  # the one that is open
        self._sorter: Sorter | None = None
        self._seam = Seam()
        self._date_order: str | None = None
        self._read_bytes = 0
        self._headings: list[Heading] = []  # of what was opened last
        self.columns: list[Column] = []  # of merged series, known from the first sample on
        self._finder = Parts(options.encoding)
        try:
            paths = [path] if isinstance(path, str | PathLike) else path
            self._parts = self._finder.find(list(map(Path, paths)))
            wholes, pieces = self._survey()
        except BaseException:
            self._finder.close()
            raise
        self._total_bytes = sum(
            part.size for part in [w.part for w in wholes] or [p.part for p in pieces]
        )
        self.columns = wholes[0].columns if wholes else []
        self._samples = self._in_turn(wholes) if wholes else self._merged(pieces)

    def __iter__(self) -> Iterator[Sample]:
        return self._samples

    @property
    def progress(self) -> float:
        """How much has been read, from 0 to 1."""
        under_way = self._table.progress * self._table.part.size if self._table else 0
        share = (self._read_bytes + under_way) / self._total_bytes
        return min(1.0, (share + self._sorter.progress) / 2 if self._sorter else share)

    @property
    def notes(self) -> list[Note]:
        """What was assumed or left out. Complete once the samples have been read."""
        notes = list({str(note): note for note in self._seam.notes() + self._notes}.values())
        notes.sort(key=lambda note: bool(note.file))
        if (more := len(notes) - MAX_NOTES) > 1:
            return [*notes[:MAX_NOTES], Note(phrase("more_notes", count=more))]
        return notes

    def close(self) -> None:
        """Let go of the files, and of any temporary one."""
        self._samples.close()
        for opened in (self._table, self._sorter, self._finder):
            if opened:
                opened.close()

    def _survey(self) -> tuple[list[_Whole], list[Piece]]:
        """Return the whole logs, oldest first, or else the parts that have some of the series."""
        wholes: list[_Whole] = []
        pieces: list[Piece] = []
        faults: dict[Part, LogError] = {}
        for part in self._parts:
            table = None
            try:
                with located(part.place):
                    table = Table(part, self._options)
                    if table.history:
                        raise NoLogError(phrase("row_for_each_value"))
                    self._prepare(table)
                    if len(self._parts) == 1:
                        return [_Whole(part, 0.0, table.columns, table)], []
                    wholes.append(_Whole(part, table.early_time(), table.columns, None))
            except NoLogError as error:
                faults[part] = with_choices(error, table.headings if table else [])
                error.__traceback__ = None  # or it keeps the table in memory
                if table and not table.columns:
                    pieces.append(Piece.of(table))
        if len(pieces) == 1 and not wholes and pieces[0].columns is not None:
            raise faults[pieces[0].part]
        if not wholes and not pieces:
            # One that has a remedy is the likeliest to be the log.
            raise max(faults.values(), key=lambda fault: (bool(fault.option), bool(fault.line)))
        merged = set() if wholes else {piece.part for piece in pieces}
        self._notes += [
            Note(phrase("part_left_out", cause=fault.cause), file=part.place)
            for part, fault in faults.items()
            if part not in merged
        ]
        return sorted(wholes, key=lambda whole: whole.early_time), pieces

    def _prepare(self, table: Table) -> None:
        table.choose_columns(closed=self._closed_system)
        table.start_clock([column.index for column in table.columns], self._shared_date_order)

    def _shared_date_order(self) -> str:
        """Return the order of day and month that the files have between them."""

        def stamps() -> Iterator[tuple[int, str]]:
            for part in self._parts:
                with suppress(NoLogError):
                    yield from Table(part, self._options).stamps()

        self._date_order = self._date_order or find_date_order(stamps())
        return self._date_order

    @contextmanager
    def _opened(self, part: Part, kept: Table | None = None) -> Iterator[Table]:
        with located(part.place), closing(kept or Table(part, self._options)) as table:
            self._table, self._headings = table, table.headings
            try:
                yield table
            except LogError as error:
                with_choices(error, table.headings)
                raise
        self._table = None
        self._read_bytes += part.size
        self._notes += table.notes()

    def _checked(self, samples: Iterator[Sample], columns: list[Column]) -> Iterator[Sample]:
        try:
            return checked(samples, columns, self._pack, self._options, self._notes)
        except LogError as error:
            with_choices(error, self._headings)
            raise

    def _in_turn(self, wholes: list[_Whole]) -> Generator[Sample]:
        # Files with other columns may have other units, or the other sign.
        for _, group in groupby(wholes, lambda whole: [(c.name, c.unit) for c in whole.columns]):
            alike = list(group)
            samples = self._of_wholes(alike, several=len(wholes) > 1)
            with closing(samples):
                yield from self._checked(samples, alike[0].columns)

    def _of_wholes(self, wholes: list[_Whole], *, several: bool) -> Generator[Sample]:
        for whole in wholes:
            with self._opened(whole.part, whole.table) as table:
                if not whole.table:
                    self._prepare(table)
                samples = table.samples(closed=self._closed_system)
                if several:
                    place, elapsed = whole.part.place, table.timing.is_elapsed
                    samples = self._seam.after(samples, place, elapsed=elapsed)
                yield from samples

    def _merged(self, pieces: list[Piece]) -> Generator[Sample]:
        entities, merger = Entities(), Merger(skip_bad=self._options.skip_bad_rows)
        sorter = self._sorter = Sorter()
        numbers = [
            {index: entities.number(heading) for index, heading in series.items()}
            for series in name_series(pieces)
        ]
        if all(piece.columns is not None for piece in pieces):  # read only the chosen ones
            chosen = {column.index for column in self._choose(entities)}
            numbers = [{i: n for i, n in some.items() if n in chosen} for some in numbers]
        newest_first = True
        for piece, wanted in zip(pieces, numbers, strict=True):
            if piece.columns is not None and not wanted:
                self._read_bytes += piece.part.size
                continue
            with self._opened(piece.part) as table:
                history = table.history
                table.start_clock(
                    [history.value_index] if history else [*wanted], self._shared_date_order
                )
                newest_first &= table.timing.newest_first
                sorter.add(
                    merger.add(table, history.reader(entities) if history else table_reader(wanted))
                )
        self.columns = self._choose(entities)
        of_states = not any(numbers)
        samples = Assembler(
            self.columns,
            hold_seconds=inf if of_states else TABLE_HOLD_SECONDS,
            inverted=self._options.positive == "discharging",
            closed=self._closed_system,
        ).samples(merger.rows(sorter.items(newest_first=newest_first), self.columns))
        yield from self._checked(mark_hourly_means(samples) if of_states else samples, self.columns)
        self._notes += merger.notes()

    def _choose(self, entities: Entities) -> list[Column]:
        self._headings = entities.headings
        return choose_columns(self._headings, self._options, closed=self._closed_system)


@contextmanager
def open_log(
    path: Paths, options: LogOptions | None = None, pack: PackSpec | None = None
) -> Iterator[Log]:
    """Open one file or several. Given their pack, readings in a wrong unit are refused."""
    with closing(Log(path, options or LogOptions(), pack)) as log:
        yield log
