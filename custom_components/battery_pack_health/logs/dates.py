"""Dates and times of day in the spellings that are not ISO 8601."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import lru_cache, reduce
import re

from .errors import LogError, quoted
from .numbers import is_number
from .options import DATE_ORDERS
from .phrases import joined, phrase

CENTURY_PIVOT = 70  # as POSIX reads two-digit years
OVERNIGHT = timedelta(hours=2)  # rows this close together run on across midnight
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_STAMP = re.compile(
    r"(?:[a-z]{3,9},? )?"  # the day of the week
    r"(?P<date>(?:\d{1,4}|[a-z]{3,9})[-/. ]{1,2}(?:\d{1,2}|[a-z]{3,9})[-/., ]{1,2}\d{1,4})"
    r"[,t_: -]{1,3}(?P<hour>\d\d?)[:.](?P<minute>\d\d?)"
    r"(?:[:.](?P<second>\d\d?)(?:[.,](?P<fraction>\d+))?)?"
    r"\s?(?:(?P<half>[ap])\.?m\.?)? ?(?P<utc>z|utc|gmt)?(?P<offset>[-+]\d\d(?::?\d\d)?)?"
)
# As 20260314100500. As a count since 1970, in any unit, it would be centuries away or in the 1970s.
_DIGITS_ONLY = re.compile(r"(20\d\d)(0[1-9]|1[0-2])([0-3]\d)([0-2]\d)([0-5]\d)([0-5]\d)?")
_TIME_OF_DAY = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d+)?)?\s?([ap]\.?m\.?)?", re.IGNORECASE)


def is_stamp(text: str) -> bool:
    """Tell whether this is a date with a time of day."""
    if is_number(text):
        return bool(_DIGITS_ONLY.fullmatch(text.strip()))
    with suppress(ValueError):
        datetime.fromisoformat(text)
        return len(text) > len("2026-03-01")
    return written_date(text) is not None


def is_time_of_day(text: str) -> bool:
    """Tell whether this could be what a clock shows."""
    return bool(_TIME_OF_DAY.fullmatch(text.strip()))


def written_date(text: str) -> str | None:
    """Return the date part of a date and time."""
    found = _STAMP.fullmatch(text.strip().lower())
    return found["date"] if found else None


def is_bare_date(text: str) -> bool:
    """Tell whether this is a date with no time of day."""
    written = written_date(f"{text.strip()} 00:00")
    return bool(written and any(_read_date(written, order) for order in DATE_ORDERS))


def parse_stamp(text: str, order: str) -> datetime:
    """Return a date and time, which is naive unless the text has an offset."""
    if digits := _DIGITS_ONLY.fullmatch(text.strip()):
        return datetime.fromisoformat(f"{digits[0][:8]}T{digits[0][8:]}")
    found = _STAMP.fullmatch(text.strip().lower())
    if not found or not (day := _read_date(found["date"], order)):
        raise ValueError(text)
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    seconds = f"{found['second'] or 0:0>2}.{found['fraction'] or 0}"
    offset = found["offset"] or ("Z" if found["utc"] else "")
    return datetime.fromisoformat(f"{day}T{hour:02}:{found['minute']:0>2}:{seconds}{offset}")


def find_date_order(stamps: Iterable[tuple[int, str]]) -> str:
    """Read numbered stamps until only one order of day, month and year makes sense of them."""
    orders = list(DATE_ORDERS)
    first: tuple[int, str] | None = None
    date_above = text_above = ""
    for line, text in stamps:
        if not (written := written_date(text)):
            continue
        if written == date_above:
            text_above = text
            continue
        days = {order: day for order in orders if (day := _read_date(written, order))}
        orders = [order for order in days if _runs_on(text_above, text, order)] or [*days] or orders
        date_above, text_above = written, text
        if len(orders) == 1:
            break
        if len(set(days.values())) > 1:
            first = first or (line, written)
    # Dates with full stops put the day first wherever they are used.
    if len(orders) == 1 or not first or ("." in first[1] and "dmy" in orders):
        return orders[0]
    dates = filter(None, (_read_date(first[1], order) for order in orders))
    readings = reduce(lambda a, b: joined([a, b], "or"), map(_in_words, dates))
    cause = phrase("date_in_doubt", text=quoted(first[1]), dates=readings)
    raise LogError(cause, first[0], "date_order", " or ".join(orders), choices=tuple(orders))


def _runs_on(earlier: str, later: str, order: str) -> bool:
    try:
        return abs(parse_stamp(later, order) - parse_stamp(earlier, order)) <= OVERNIGHT
    except ValueError, TypeError:
        return False


@lru_cache(maxsize=64)
def _read_date(written: str, order: str) -> date | None:
    parts = dict(zip(order, re.findall(r"\w+", written), strict=True))
    year, month, day = parts["y"], parts["m"], parts["d"]
    if len(day) > 2 or len(year) not in (2, 4):
        return None
    try:
        century = 0 if len(year) == 4 else 2000 if int(year) < CENTURY_PIVOT else 1900
        number = int(month) if month.isdigit() else _MONTHS.index(month[:3]) + 1
        return date(century + int(year), number, int(day))
    except ValueError:
        return None


def _in_words(day: date) -> str:
    month = phrase(f"month_{_MONTHS[day.month - 1]}")
    return phrase("date", day=str(day.day), month=month, year=str(day.year))
