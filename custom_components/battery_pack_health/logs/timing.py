"""Which column holds the time, what kind of time it is, and which way it runs."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from operator import itemgetter
from statistics import median

from .clocks import DURATION, ZONE_EXAMPLE, Calendar, Clock, Stopwatch, find_zone, read_count
from .columns import find_columns, missing_column
from .dates import find_date_order, written_date
from .errors import LogError, Note, quoted
from .layout import time_rank
from .names import SECONDS_IN, Heading
from .numbers import is_number
from .options import LogOptions

type Rows = Iterable[tuple[int, list[str]]]  # each with its line number

SPREADSHEET_UNIT = "spreadsheet"
UNDATED_START = datetime(2000, 1, 1, tzinfo=UTC)
# POSIX times from 1990 to 2100. No test has run for the 20 years that would be mistaken for one.
EPOCH_RANGE = (6.3e8, 4.1e9)
EPOCH_SCALES = (1.0, 1e-3, 1e-6, 1e-9)
# A clock that was put right steps back once or twice. More than this share is another order.
DISORDER_SHARE = 0.1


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
        return lambda row: f"{row[date].strip()} {row[time].strip()}"

    def texts(self, rows: Rows) -> Iterable[tuple[int, str]]:
        """Yield each row's time, with its line."""
        text_of, last = self.text_of, max(self.indexes)
        return ((line, text_of(row)) for line, row in rows if len(row) > last)


def find_time_column(headings: list[Heading], head: Rows, options: LogOptions) -> TimeColumn:
    """Take the user's choice, else the most telling name, else the first column of dates."""
    ranked = sorted(
        (rank, index)
        for index, name in enumerate(headings)
        if (rank := time_rank(name)) is not None
    )
    dated = [
        index for _, row in list(head)[:1] for index, text in enumerate(row) if _is_stamp(text)
    ]
    times = [index for _, index in ranked] + [index for index in dated if index < len(headings)]
    dates = [index for index, heading in enumerate(headings) if heading.name == "date"]
    if "date" in options.columns:
        dates = find_columns(headings, "date", options.columns["date"])
    if "time" in options.columns:
        times = find_columns(headings, "time", options.columns["time"])
    else:
        times.sort(key=lambda index: index not in dated)
    if not times:
        raise missing_column(headings, "time")
    heading = headings[times[0]]
    if dates and times[0] not in dated:
        joined = TimeColumn(heading, (dates[0], times[0]))
        if any(_is_stamp(text) for _, text in joined.texts(head)):
            return joined
    return TimeColumn(heading, (times[0],))


class Timing:
    """How to read one file's times."""

    def __init__(
        self,
        column: TimeColumn,
        head: Rows,
        all_rows: Rows,
        mark: str | None,
        options: LogOptions,
    ) -> None:
        """Judge by the first rows. The rest are read only while the order of a date is in doubt."""
        self._options = options
        self._mark = mark
        self._zone = find_zone(options.time_zone)
        self._calendar: Calendar | None = None
        self._undated = False
        self._order = options.date_order or "ymd"
        self._unit = (
            options.units.get("time") or column.heading.unit or column.heading.name
        ).lower()
        stamps = list(column.texts(head))
        texts = [text for _, text in stamps]
        counts = _readable(lambda text: read_count(text, mark), texts)
        self._written = any(map(_is_stamp, texts))
        self._scale: float | None = None
        self._epoch = False
        if self._written:
            self._order = options.date_order or find_date_order(column.texts(all_rows))
        elif counts:
            self._judge_counts(median(counts), column.heading, stamps[0][0])
        elif not any(DURATION.fullmatch(text.strip()) for text in texts):
            line, text = stamps[0] if stamps else (None, "")
            cause = f"{quoted(text)} in {quoted(column.heading.text)} is not a date and time"
            raise LogError(cause, line, "columns", "time=NAME")
        # A new clock for each text, so that none is judged by the one before.
        times = [t for text in texts for t in _readable(self._clock(newest_first=False), [text])]
        steps = [later - earlier for earlier, later in pairwise(times) if later != earlier]
        back = sum(step < 0 for step in steps)
        self.newest_first = back > len(steps) / 2
        disordered = back > max(2, DISORDER_SHARE * len(steps))
        self.needs_sorting = options.sort or self.newest_first or disordered
        self.clock = self._clock(newest_first=self.newest_first)
        if self._undated and options.need_dates:
            raise self._undated_note(LogError)

    def notes(self) -> list[Note]:
        """Say what was assumed."""
        if self._undated:
            return [self._undated_note(Note)]
        if self._calendar and self._calendar.assumed_utc:
            cause = "the times name no zone and were read as UTC"
            return [Note(cause, None, "time_zone", ZONE_EXAMPLE)]
        return []

    @staticmethod
    def _undated_note[T: Note](kind: type[T]) -> T:
        cause = "the log has elapsed times but no date for its start"
        return kind(cause, None, "start", "TIME, such as 2026-03-01T08:00")

    def _judge_counts(self, typical: float, heading: Heading, line: int) -> None:
        stated = SECONDS_IN.get(self._unit)
        for scale in (stated,) if stated else EPOCH_SCALES:
            if EPOCH_RANGE[0] < typical * scale < EPOCH_RANGE[1]:
                self._scale, self._epoch = scale, True
                return
        if not stated and self._unit != SPREADSHEET_UNIT:
            cause = (
                f"the unit of {quoted(heading.text)} is not known: it could be ms, s, min, h, d"
                f" or {SPREADSHEET_UNIT} (days since 1900)"
            )
            raise LogError(cause, line, "units", "time=s")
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
        return Stopwatch(start.timestamp(), scale, mark, newest_first=newest_first).read


def _is_stamp(text: str) -> bool:
    if DURATION.fullmatch(text.strip()) or is_number(text):
        return False
    with suppress(ValueError):
        datetime.fromisoformat(text)
        return len(text) > len("2026-03-01")
    return written_date(text) is not None


def _readable(read: Clock, texts: list[str]) -> list[float]:
    values = []
    for text in texts:
        with suppress(ValueError, OverflowError):
            values.append(read(text))
    return values
