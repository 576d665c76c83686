"""From a time column's text to POSIX seconds. A clock raises ValueError on other text."""

from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone, tzinfo
import re
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from .dates import parse_stamp
from .errors import LogError, quoted
from .numbers import parse_number
from .phrases import phrase

type Clock = Callable[[str], float]

HOUR_SECONDS = 3600
DAY_SECONDS = 86_400
# Any time that a log can hold. A logger that lost its clock starts again in 1970.
EARLIEST, LATEST = float(-DAY_SECONDS), datetime(2200, 1, 1, tzinfo=UTC).timestamp()
# Between them, these change their clocks at the local times at which nearly everyone does.
CHANGING_ZONES = (
    *("Europe/Berlin", "Europe/London", "Europe/Helsinki", "Europe/Chisinau", "Atlantic/Azores"),
    *("America/New_York", "America/Havana", "America/Mexico_City", "America/Nuuk"),
    *("America/Santiago", "America/Asuncion", "America/Sao_Paulo"),
    *("Australia/Sydney", "Pacific/Auckland"),
    *("Africa/Cairo", "Africa/Casablanca", "Asia/Beirut", "Asia/Jerusalem", "Asia/Tehran"),
)
OFFSET_SECONDS = 900  # a zone's offset changes only on a quarter of an hour
CHANGE_SLACK_SECONDS = (120, 900)  # one logging interval, kept within these bounds
JITTER_SECONDS = 2  # a tester's clock may step back this far between two steps of its programme
ZONE_EXAMPLE = "ZONE, such as Europe/Berlin"
DURATION = re.compile(r"(?:(\d{1,5})(?:d ?|[-. ]))?(\d{1,6}):(\d\d?):(\d\d?(?:[.,]\d+)?)")
_ZONE_NAME = re.compile(r"\b[A-Z][a-z]+(?:/[A-Z][\w-]+){1,2}")
_UTC_OFFSET = re.compile(r"(?<![a-z])(?:utc|gmt)(?![a-z]) ?(?:([-+])(1[0-4]|0?\d):?([0-5]\d)?)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)  # noqa: DTZ001
_POSIX_EPOCH = datetime(1970, 1, 1)  # noqa: DTZ001


def find_zone(name: str | None) -> ZoneInfo | None:
    """Return the time zone that the user named."""
    try:
        return ZoneInfo(name) if name else None
    except (KeyError, ValueError, OSError) as error:
        cause = phrase("unknown_zone", text=quoted(str(name)))
        raise LogError(cause, None, "time_zone", ZONE_EXAMPLE) from error


def zone_named_in(heading: str) -> tzinfo | None:
    """Return the zone of a heading like `Time (UTC+2)` or `Europe/Lisbon (+00:00)`."""
    if found := _ZONE_NAME.search(heading):
        with suppress(LogError):
            return find_zone(found[0])
    if found := _UTC_OFFSET.search(heading.lower()):
        offset = timedelta(hours=int(found[2] or 0), minutes=int(found[3] or 0))
        return timezone(-offset if found[1] == "-" else offset)
    return None


class StrayZeroError(LogError):
    """An elapsed time of zero in mid-run, which some testers write at the start of each step."""


class Calendar:
    """Dates and times. Local ones are placed by their neighbours where an hour comes twice."""

    def __init__(self, order: str, zone: tzinfo | None, *, newest_first: bool = False) -> None:
        self._order = order
        self._zone = zone
        self._last: float | None = None
        self._step = -1.0 if newest_first else 1.0
        self._onwards = self._step
        self._quarter, self._offset = -1.0, 0.0  # the latest one in which local time is unique
        self.assumed_utc = False

    def read(self, text: str) -> float:
        """Read a date and time."""
        try:
            # The quick reader would take the ninth of a run of digits for the T.
            moment = parse_stamp(text, "ymd") if text.isdecimal() else datetime.fromisoformat(text)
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
        last = self._last
        if not self._zone:
            self.assumed_utc = True
            if last is not None and abs(time - last - self._step) > HOUR_SECONDS / 2:
                self._check_for_change(moment, time - last)
        elif time // OFFSET_SECONDS == self._quarter:
            time -= self._offset
        else:
            time = self._in_zone(moment, time, self._zone)
        if last is not None and time != last:
            self._step = time - last
        self._last = time
        return time

    def _check_for_change(self, moment: datetime, step: float) -> None:
        """Refuse a jump that some zone's clocks made at that very time. Any other is an outage."""
        least, most = CHANGE_SLACK_SECONDS
        jump = step - self._step
        if abs(abs(jump) - HOUR_SECONDS) > min(max(abs(self._step), least), most):
            return
        moments = moment - timedelta(seconds=step), moment
        earlier, later = moments if self._onwards > 0 else moments[::-1]
        zones = [
            name for name in CHANGING_ZONES if _change(name, earlier, later, jump * self._onwards)
        ]
        if zones:
            cause = phrase("clock_change", moment=moment)
            raise LogError(cause, None, "time_zone", f"ZONE, such as {zones[0]}")

    def _in_zone(self, moment: datetime, local: float, zone: tzinfo) -> float:
        first = moment.replace(tzinfo=zone).timestamp()
        second = moment.replace(tzinfo=zone, fold=1).timestamp()
        if first == second:
            self._quarter, self._offset = local // OFFSET_SECONDS, round(local - first)
            return first
        if first > second:
            cause = phrase("no_such_time", moment=moment, zone=zone)
            raise LogError(cause, None, "time_zone", "UTC")
        if (last := self._last) is None:
            return first if self._onwards > 0 else second
        onwards = [time for time in (first, second) if (time - last) * self._onwards >= 0]
        return min(onwards or (first, second), key=lambda time: abs(time - last - self._step))


def _change(name: str, earlier: datetime, later: datetime, jump: float) -> bool:
    """Tell whether a zone's clocks were moved in the way of a jump, between two local times."""
    try:
        zone = ZoneInfo(name)
    except ZoneInfoNotFoundError:
        return False
    (before, before_again), (after_first, after) = (
        [moment.replace(tzinfo=zone, fold=fold).timestamp() for fold in (0, 1)]
        for moment in (earlier, later)
    )
    both_happened = before <= before_again and after_first <= after
    moved = round((later - earlier).total_seconds() - (after - before))
    return both_happened and moved * jump > 0


class Stopwatch:
    """Time since a start, as a number or as hours, minutes and seconds."""

    def __init__(
        self, start: float, scale: float, mark: str | None, *, newest_first: bool, joins: bool
    ) -> None:
        """If it `joins`, a time that starts again carries on from the one before."""
        self._start = start
        self._scale = scale
        self._mark = mark
        self._onwards = -1 if newest_first else 1
        self._joins = joins and not newest_first
        self._last: float | None = None
        self.joined = False

    def read(self, text: str) -> float:
        """Read an elapsed time."""
        if found := ":" in text and DURATION.fullmatch(text.strip()):
            days, hours, minutes, seconds = (float(n.replace(",", ".")) for n in found.groups("0"))
            elapsed = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        else:
            elapsed = read_count(text, self._mark) * self._scale
        last = elapsed if self._last is None else self._last
        back = (last - elapsed) * self._onwards
        if found and DAY_SECONDS - HOUR_SECONDS < back < DAY_SECONDS:  # a time of day, at midnight
            self._start += DAY_SECONDS * self._onwards
        elif back > JITTER_SECONDS:
            if not elapsed:
                raise StrayZeroError("an elapsed time of zero")
            if not self._joins:
                cause = phrase("elapsed_restarts")
                raise LogError(cause, None, "columns", "time=NAME")
            self._start += last
            self.joined = True
        self._last = elapsed
        return self._start + elapsed


def read_count(text: str, mark: str | None) -> float:
    """Read a number that has no unit after it."""
    if text.isdecimal() or (mark == "." and text.replace(".", "", 1).isdecimal()):
        return float(text)
    count, unit = parse_number(text, mark)
    if unit:
        raise ValueError(text)
    return count
