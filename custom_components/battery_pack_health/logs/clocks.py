"""From a time column's text to POSIX seconds. A clock raises ValueError on other text."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta
import re
from zoneinfo import ZoneInfo

from .dates import parse_stamp
from .errors import LogError, quoted
from .numbers import parse_number

type Clock = Callable[[str], float]

HOUR_SECONDS = 3600
DAY_SECONDS = 86_400
# Any time that a log can hold. A logger that lost its clock starts again in 1970.
EARLIEST, LATEST = float(-DAY_SECONDS), datetime(2200, 1, 1, tzinfo=UTC).timestamp()
# Everywhere, clocks change in these months, on these days (Monday is 0), around these hours.
CHANGE_MONTHS, CHANGE_DAYS, CHANGE_HOURS = (3, 4, 9, 10, 11), (3, 4, 5, 6), (23, 0, 1, 2, 3, 4)
CHANGE_SLACK_SECONDS = (120, 900)  # one logging interval, kept within these bounds
JITTER_SECONDS = 2  # a tester's clock may step back this far between two steps of its programme
ZONE_EXAMPLE = "ZONE, such as Europe/Berlin"
DURATION = re.compile(r"(?:(\d{1,5})(?:d ?|[-. ]))?(\d{1,6}):(\d\d?):(\d\d?(?:[.,]\d+)?)")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)  # noqa: DTZ001
_POSIX_EPOCH = datetime(1970, 1, 1)  # noqa: DTZ001


def find_zone(name: str | None) -> ZoneInfo | None:
    """Return the time zone that the user named."""
    try:
        return ZoneInfo(name) if name else None
    except (KeyError, ValueError, OSError) as error:
        cause = f"{quoted(str(name))} is not a known time zone"
        raise LogError(cause, None, "time_zone", ZONE_EXAMPLE) from error


class Calendar:
    """Dates and times. Local ones are placed by their neighbours where an hour comes twice."""

    def __init__(self, order: str, zone: ZoneInfo | None, *, newest_first: bool = False) -> None:
        self._order = order
        self._zone = zone
        self._last: float | None = None
        self._step = -1.0 if newest_first else 1.0
        self._onwards = self._step
        self.assumed_utc = False

    def read(self, text: str) -> float:
        """Read a date and time."""
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            moment = parse_stamp(text, self._order)
        if moment.tzinfo:
            return moment.timestamp()
        if len(text) <= len("2026-03-01"):
            raise ValueError(text)
        return self._place(moment)

    def read_serial(self, days: float) -> float:
        """Read a spreadsheet's count of days."""
        return self._place(_SPREADSHEET_EPOCH + timedelta(seconds=round(days * DAY_SECONDS, 2)))

    def _place(self, moment: datetime) -> float:
        time = (moment - _POSIX_EPOCH).total_seconds()
        if self._zone:
            time = self._in_zone(moment, self._zone)
        else:
            self.assumed_utc = True
            if self._last is not None and self._clocks_changed(moment, time - self._last):
                cause = f"the time jumps by an hour at {moment}, as when the clocks change"
                raise LogError(cause, None, "time_zone", ZONE_EXAMPLE)
        if self._last is not None and time != self._last:
            self._step = time - self._last
        self._last = time
        return time

    def _clocks_changed(self, moment: datetime, step: float) -> bool:
        least, most = CHANGE_SLACK_SECONDS
        return (
            moment.hour in CHANGE_HOURS
            and abs(abs(step - self._step) - HOUR_SECONDS) <= min(max(abs(self._step), least), most)
            and moment.month in CHANGE_MONTHS
            and moment.weekday() in CHANGE_DAYS
        )

    def _in_zone(self, moment: datetime, zone: ZoneInfo) -> float:
        first = moment.replace(tzinfo=zone).timestamp()
        second = moment.replace(tzinfo=zone, fold=1).timestamp()
        if first == second:
            return first
        if first > second:
            cause = f"{moment} never happened in {zone.key}, where the clocks went forward"
            raise LogError(cause, None, "time_zone", "UTC")
        if (last := self._last) is None:
            return first if self._onwards > 0 else second
        onwards = [time for time in (first, second) if (time - last) * self._onwards >= 0]
        return min(onwards or (first, second), key=lambda time: abs(time - last - self._step))


class Stopwatch:
    """Time since a start, as a number or as hours, minutes and seconds."""

    def __init__(self, start: float, scale: float, mark: str | None, *, newest_first: bool) -> None:
        self._start = start
        self._scale = scale
        self._mark = mark
        self._onwards = -1 if newest_first else 1
        self._last: float | None = None

    def read(self, text: str) -> float:
        """Read an elapsed time."""
        if found := DURATION.fullmatch(text.strip()):
            days, hours, minutes, seconds = (float(n.replace(",", ".")) for n in found.groups("0"))
            elapsed = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        else:
            elapsed = read_count(text, self._mark) * self._scale
        back = 0.0 if self._last is None else (self._last - elapsed) * self._onwards
        if found and DAY_SECONDS - HOUR_SECONDS < back < DAY_SECONDS:  # a time of day, at midnight
            self._start += DAY_SECONDS * self._onwards
        elif back > JITTER_SECONDS:
            cause = f"the elapsed time starts again at {quoted(text)}"
            raise LogError(cause, None, "columns", "time=NAME")
        self._last = elapsed
        return self._start + elapsed


def read_count(text: str, mark: str | None) -> float:
    """Read a number that has no unit after it."""
    if text.isdecimal():
        return float(text)
    count, unit = parse_number(text, mark)
    if unit:
        raise ValueError(text)
    return count
