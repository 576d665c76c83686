"""Where a file's table begins, and how its fields are separated."""

from collections.abc import Iterator
import csv
from dataclasses import dataclass
from itertools import islice, zip_longest
import re

from .errors import LogError
from .limits import MAX_COLUMNS, MAX_TITLE_CHARACTERS, MAX_TITLE_LINES
from .names import SECONDS_IN, Heading, is_unit, read_heading
from .options import LogOptions

# The comma comes late, since it also turns up inside headings and numbers.
DELIMITERS = "\t;|, "
# Names of time columns, the most telling first. A tester's step time restarts, so it is not here.
TIME_NAMES = tuple(
    re.compile(pattern)
    for pattern in (
        r"((utc|local|unix|absolute|real|system) )?(timestamp|time stamp|date time)( utc| local)?",
        r"last (changed|updated)|created at",
        r"((utc|local|unix|absolute|real|system) )?time( utc| local)?",
        r"date",
        rf"(test|total|prog|elapsed|run|relative) time|elapsed|uptime|t|{'|'.join(SECONDS_IN)}",
    )
)
ELAPSED_RANK = len(TIME_NAMES) - 1
_VALUE = re.compile(r"[-+−(]?[.,]?\d[-+\d\s.,:/)eETZ]*([AaPp][Mm])?")
_NO_TABLE = "no table was found: a log needs a row of column names and rows of readings below it"


@dataclass(frozen=True, slots=True)
class Layout:
    """A table's shape."""

    delimiter: str
    header: list[str]  # as written
    headings: list[Heading]
    header_line: int | None
    lines_above: int  # everything before the first row of readings


def time_rank(heading: Heading) -> int | None:
    """Return how surely a column holds the time: the lower, the surer."""
    return next((n for n, name in enumerate(TIME_NAMES) if name.fullmatch(heading.name)), None)


def find_layout(lines: Iterator[str], options: LogOptions) -> Layout:
    """Find the header among any titles: a row of words that has readings below it."""
    filled = (
        (number, line)
        for number, line in enumerate(islice(lines, MAX_TITLE_LINES), 1)
        if line.strip(DELIMITERS)
    )
    window = list(islice(filled, 3))
    if not window:
        raise LogError("the file is empty")
    headless = fallback = None
    searched = 0
    while window and searched < MAX_TITLE_CHARACTERS:
        number, line = window[0]
        searched += len(line)
        delimiter, fields = _split_any(line)
        if len(fields) > MAX_COLUMNS:
            raise LogError(f"there are more than {MAX_COLUMNS:,} columns", number)
        values = sum(bool(_VALUE.fullmatch(field.strip())) for field in fields)
        if values > 2 and not headless:
            headings = [Heading(str(n + 1), "", None) for n in range(len(fields))]
            headless = Layout(delimiter, [], headings, None, number - 1)
        elif not values and (layout := _headed(delimiter, fields, window)):
            if len(fields) > 2 and any(
                time_rank(heading) is not None or heading.text == options.columns.get("time")
                for heading in layout.headings
            ):
                return layout
            if not fallback or len(fields) > len(fallback.header):
                fallback = layout
        window = [*window[1:], *islice(filled, 1)]
    if found := fallback or headless:
        return found
    raise LogError(_NO_TABLE)


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _split_any(line: str) -> tuple[str, list[str]]:
    splits = [(mark, _split(line, mark)) for mark in DELIMITERS if mark in line]
    for least in (3, 2):
        for delimiter, fields in splits:
            if len(fields) >= least and (delimiter != " " or len(splits) == 1):
                return delimiter, fields
    return ",", [line]


def _headed(delimiter: str, header: list[str], window: list[tuple[int, str]]) -> Layout | None:
    """Return the layout if the window's first line is followed by readings, or by units first."""
    below = [(number, _split(line, delimiter)) for number, line in window[1:]]
    units: list[str] = []
    if below and _is_unit_row(below[0][1]):
        _, units = below.pop(0)
    if not below or len(header) < 2:
        return None
    number, row = below[0]
    if len(row) < 2 or (delimiter == " " and len(row) != len(header)):
        return None
    if not any(_VALUE.match(field.strip()) for field in row):
        return None
    pairs = zip_longest(header, units[: len(header)], fillvalue="")
    return Layout(
        delimiter, header, [read_heading(*pair) for pair in pairs], window[0][0], number - 1
    )


def _is_unit_row(row: list[str]) -> bool:
    fields = [field.strip() for field in row if field.strip()]
    if any(_VALUE.fullmatch(field) for field in fields):
        return False
    if any(time_rank(read_heading(field)) not in (None, ELAPSED_RANK) for field in fields):
        return False
    return any(is_unit(field) or field[0] in "[(-" for field in fields)
