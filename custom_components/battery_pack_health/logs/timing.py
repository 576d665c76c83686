"""Which column holds the time, what kind of time it is, and which way it runs."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from operator import itemgetter
import re
from statistics import median

from .clocks import (
    DURATION,
    ZONE_EXAMPLE,
    Calendar,
    Clock,
    Stopwatch,
    find_zone,
    read_count,
    zone_named_in,
)
from .columns import column_error, find_columns
from .dates import find_date_order, is_bare_date, is_stamp, is_time_of_day
from .errors import LogError, NoLogError, Note, quoted
from .layout import time_rank
from .names import SECONDS_IN, Heading
from .options import LogOptions
from .phrases import phrase

type Rows = Iterable[tuple[int, list[str]]]  # each with its line number

SPREADSHEET_UNIT = "spreadsheet"
UNDATED_START = datetime(2000, 1, 1, tzinfo=UTC)
# POSIX times from 1990 to 2100. No test has run for the 20 years that would be mistaken for one.
EPOCH_RANGE = (6.3e8, 4.1e9)
SERIAL_RANGE = (36_500, 55_000)  # a spreadsheet's days from 2000 to 2050
EPOCH_SCALES = (1.0, 1e-3, 1e-6, 1e-9)
# A clock that was put right steps back once or twice. More than this share is another order.
DISORDER_SHARE = 0.1
_WHOLE_TEST = re.compile(r"(test|total|prog) time")
_ROUNDED = re.compile(r"\d([.,]\d{1,7})?[eE]\+?\d+")
# A spreadsheet keeps a date as its midnight.
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00)?$")


@dataclass(frozen=True, slots=True)
class TimeColumn:
    """The column of times, or a column of dates with one of times of day."""

    heading: Heading
    indexes: tuple[int, ...]

    @property
    def text_of(self) -> Callable[[list[str]], str]:
        """What takes the whole time from a row."""
        if len(self.indexes) == 1:
            return itemgetter(self.indexes[0])
        date, time = self.indexes
        return lambda row: f"{_MIDNIGHT.sub('', row[date].strip())} {row[time].strip()}"

    def texts(self, rows: Rows) -> Iterable[tuple[int, str]]:
        """Yield each row's time, with its line."""
        text_of, last = self.text_of, max(self.indexes)
        return ((line, text_of(row)) for line, row in rows if len(row) > last)


def find_time_column(headings: list[Heading], head: Rows, options: LogOptions) -> TimeColumn:
    """Take the user's choice, else a date and time, else the most telling name."""
    rows = [row[: len(headings)] for _, row in head if any(map(str.strip, row))]
    first = dict(enumerate(rows[0] if rows else ()))
    dated = [index for index, text in first.items() if is_stamp(text)]
    clocks = [index for index, text in first.items() if is_time_of_day(text)]
    dates = [
        index
        for index, text in first.items()
        if is_bare_date(text) or (clocks and index in dated and _always_midnight(rows, index))
    ]
    dated = [index for index in dated if index not in dates]
    dates += [index for index, heading in enumerate(headings) if heading.name == "date"]
    if "date" in options.columns:
        dates = find_columns(headings, "date", options.columns["date"])
    if "time" in options.columns:
        times = find_columns(headings, "time", options.columns["time"])
    else:
        ranks = {index: time_rank(heading) for index, heading in enumerate(headings)}
        named = sorted((rank, index) for index, rank in ranks.items() if rank is not None)
        beside_date = [index for index in clocks if index - 1 in dates]
        times = [index for _, index in named] + dated + beside_date
        times.sort(key=lambda index: (index not in dated, bool(dates) and index not in clocks))
    if not times:
        if dates and not clocks:
            name = quoted(headings[dates[0]].text)
            raise NoLogError(phrase("dates_only", column=name))
        raise column_error(headings, "time")
    time = times[0]
    if dates and time not in (*dated, dates[0]):
        joined = TimeColumn(headings[time], (dates[0], time))
        if any(is_stamp(text) for _, text in joined.texts(head)):
            return joined
    # Beside a tester's time for the whole test, a bare "Time" that is no date is the step's.
    is_epoch = re.match(r"\d{9}", first.get(time, "").strip())
    if "time" not in options.columns and time not in dated and not is_epoch:
        return find_test_time(headings) or TimeColumn(headings[time], (time,))
    return TimeColumn(headings[time], (time,))


def check_one_time(time: TimeColumn, headings: list[Heading], head: Rows, used: list[int]) -> None:
    """Refuse series that were pasted side by side, each after a column of its own times."""
    own, name = time.indexes[-1], time.heading.name.rstrip("0123456789 ")
    for index in range(min(used) + 1, max(used)):
        if index != own and headings[index].name.rstrip("0123456789 ") == name:
            pairs = [(row[own], row[index]) for _, row in head if len(row) > max(own, index)]
            if sum(a != b and is_stamp(a) and is_stamp(b) for a, b in pairs) > len(pairs) / 2:
                cause = phrase("several_times", first=str(own + 1), second=str(index + 1))
                raise LogError(cause, None, "columns", "time=NUMBER")


def find_test_time(headings: list[Heading]) -> TimeColumn | None:
    """Return a tester's column of time since the start of the test."""
    for index, heading in enumerate(headings):
        if _WHOLE_TEST.fullmatch(heading.name):
            return TimeColumn(heading, (index,))
    return None


def _always_midnight(rows: list[list[str]], index: int) -> bool:
    return all(_MIDNIGHT.search(row[index]) for row in rows if is_stamp("".join(row[index:][:1])))


class Timing:
    """How to read one file's times."""

    def __init__(
        self,
        column: TimeColumn,
        head: Rows,
        all_stamps: Iterable[tuple[int, str]],
        mark: str | None,
        options: LogOptions,
    ) -> None:
        """Judge by the first rows. The rest are read only while the order of a date is in doubt."""
        self._options = options
        self._mark = mark
        self._zone = (
            find_zone(options.time_zone)
            or zone_named_in(column.heading.text)
            or find_zone(options.local_zone)
        )
        self._stopwatch: Stopwatch | None = None
        self._calendar: Calendar | None = None
        self._undated = False
        self._order = options.date_order or "ymd"
        self._unit = (
            options.units.get("time") or column.heading.unit or column.heading.name
        ).lower()
        stamps = list(column.texts(head))
        texts = [text for _, text in stamps]
        self._written = any(map(is_stamp, texts))
        self._scale: float | None = None
        self._epoch = False
        if self._written:
            self._order = options.date_order or find_date_order(all_stamps)
        elif counts := _readable(lambda text: read_count(text, mark), texts):
            self._judge_counts(median(counts), column.heading, stamps[0][0])
            if self._epoch and all(map(_ROUNDED.fullmatch, filter(None, texts))):
                cause = phrase("times_rounded", text=quoted(texts[0]))
                raise LogError(cause, stamps[0][0])
        elif not any(DURATION.fullmatch(text.strip()) for text in texts):
            line, text = stamps[0] if stamps else (None, "")
            cause = phrase("not_a_date", text=quoted(text), column=quoted(column.heading.text))
            raise NoLogError(cause, line, "columns", "time=NAME")
        self.first_times = self.read_apart(texts)
        steps = [
            later - earlier for earlier, later in pairwise(self.first_times) if later != earlier
        ]
        back = sum(step < 0 for step in steps)
        self.newest_first = back > len(steps) / 2
        disordered = back > max(2, DISORDER_SHARE * len(steps))
        self.needs_sorting = options.sort or self.newest_first or disordered
        self.clock = self._clock(newest_first=self.newest_first)
        if self._undated and options.need_dates:
            raise self._undated_note(LogError)

    @property
    def is_elapsed(self) -> bool:
        """Whether the times count from the start of a test."""
        return self._stopwatch is not None

    def read_apart(self, texts: Iterable[str]) -> list[float]:
        """Read times with a new clock for each, so that none is judged by the one before."""
        return [t for text in texts for t in _readable(self._clock(newest_first=False), [text])]

    def notes(self) -> list[Note]:
        """Say what was assumed."""
        notes = [self._undated_note(Note)] if self._undated else []
        if self._stopwatch and self._stopwatch.joined:
            notes.append(Note(phrase("runs_joined")))
        if self._calendar and self._calendar.assumed_utc:
            cause = phrase("utc_assumed")
            notes.append(Note(cause, None, "time_zone", ZONE_EXAMPLE))
        return notes

    @staticmethod
    def _undated_note[T: Note](kind: type[T]) -> T:
        cause = phrase("no_start")
        return kind(cause, None, "start", "TIME, such as 2026-03-01T08:00")

    def _judge_counts(self, typical: float, heading: Heading, line: int) -> None:
        stated = SECONDS_IN.get(self._unit)
        for scale in (stated,) if stated else EPOCH_SCALES:
            if EPOCH_RANGE[0] < typical * scale < EPOCH_RANGE[1]:
                self._scale, self._epoch = scale, True
                return
        if not stated and self._unit != SPREADSHEET_UNIT:
            cause = phrase("time_unit_unknown", column=quoted(heading.text), unit=SPREADSHEET_UNIT)
            units = ("ms", "s", "min", "h", "d", SPREADSHEET_UNIT)
            likely = SPREADSHEET_UNIT if SERIAL_RANGE[0] < typical < SERIAL_RANGE[1] else "s"
            raise LogError(cause, line, "units", f"time={likely}", choices=units)
        self._scale = stated

    def _clock(self, *, newest_first: bool) -> Clock:
        mark, scale = self._mark, self._scale or 1.0
        if self._epoch:
            return lambda text: round(read_count(text, mark) * scale, 6)
        calendar = self._calendar = Calendar(self._order, self._zone, newest_first=newest_first)
        if self._written:
            return calendar.read
        if self._unit == SPREADSHEET_UNIT:
            return lambda text: calendar.read_serial(read_count(text, mark))
        self._undated = self._options.start is None
        start = self._options.start or UNDATED_START
        start = start.replace(tzinfo=start.tzinfo or self._zone or UTC)
        joins = "time" in self._options.columns
        self._stopwatch = Stopwatch(
            start.timestamp(), scale, mark, newest_first=newest_first, joins=joins
        )
        return self._stopwatch.read


def _readable(read: Clock, texts: list[str]) -> list[float]:
    values = []
    for text in texts:
        with suppress(ValueError, OverflowError):
            values.append(read(text))
    return values
