"""Where a file's table begins, and how its fields are separated."""

from collections.abc import Iterator
import csv
from dataclasses import dataclass, replace
from itertools import islice, takewhile, zip_longest
import re

from .dates import is_bare_date, is_stamp, is_time_of_day
from .errors import LogError, NoLogError
from .history import History
from .limits import MAX_COLUMNS, MAX_TITLE_CHARACTERS, MAX_TITLE_LINES
from .names import SECONDS_IN, Heading, clean_unit, is_unit, measured_by, plain_words, read_heading
from .options import LogOptions
from .phrases import phrase
from .recognition import quantity_in, spelt_out

type Line = tuple[int, str]  # with its number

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
COMMENT_STARTS = ("#", "```", "//")
LINES_BELOW = 4  # that show a header to be one: units, a cycle, a step and a reading
SURE_LINES = 200  # no table of settings is this long
_VALUE = re.compile(r"[-+−(]?[.,]?\d[-+\d\s.,:/)eETZ]*([AaPp][Mm])?")
_NO_TABLE = phrase("no_table")


@dataclass(frozen=True, slots=True)
class Layout:
    """A table's shape."""

    delimiter: str
    header: list[str]  # as written
    headings: list[Heading]
    header_line: int | None
    lines_above: int  # everything before the first row of readings
    indent: int = 0  # fields that only a tester's cycle and step rows fill


def time_rank(heading: Heading) -> int | None:
    """Return how surely a column holds the time: the lower, the surer."""
    return next((n for n, name in enumerate(TIME_NAMES) if name.fullmatch(heading.name)), None)


def has_names_of(header: list[str], row: list[str]) -> bool:
    """Tell whether a row is a header again, perhaps with other columns among them."""
    names, others = ({text.strip() for text in fields} - {""} for fields in (header, row))
    return len(names & others) > max(1, len(names) / 2, len(others) / 2)


@dataclass(slots=True)
class _Found:
    """A table that may be the log, or only a list of settings or totals."""

    layout: Layout
    has_time: bool
    quantities: int  # counted up to the two that a log needs
    lines: int = 0

    @property
    def merit(self) -> tuple[bool, int, bool, int]:
        size = self.lines if self.has_time else len(self.layout.header)
        return self.has_time, self.quantities, self.layout.delimiter != " ", size


def find_layout(lines: Iterator[str], options: LogOptions) -> Layout:
    """Find the header among any titles and other tables: a row of words with readings below it."""
    filled = (
        (number, line)
        for number, line in enumerate(islice(lines, MAX_TITLE_LINES), 1)
        if line.strip(DELIMITERS)
    )
    window = list(islice(filled, 1 + LINES_BELOW))
    if not window:
        raise NoLogError(phrase("empty"))
    tables: list[_Found] = []
    headless, above, searched = None, "", 0
    while window and searched < MAX_TITLE_CHARACTERS:
        number, line = window[0]
        searched += len(line)
        if not tables or number > tables[-1].layout.lines_above:
            delimiter, fields = _split_any(line)
            if len(fields) > MAX_COLUMNS:
                raise LogError(phrase("too_many_columns", limit=MAX_COLUMNS), number)
            values = filter(_VALUE.fullmatch, map(str.strip, fields))
            if not next(values, None):
                known = any(has_names_of(table.layout.header, fields) for table in tables)
                if not known and (table := _headed(delimiter, fields, above, window, options)):
                    tables.append(table)
            elif tables:
                table = tables[-1]
                table.lines += 1
                if table.lines >= SURE_LINES and table.has_time and table.quantities > 1:
                    break
            elif not headless and len(list(values)) > 1:
                headings = [Heading(str(n + 1), "", None) for n in range(len(fields))]
                headless = Layout(delimiter, [], headings, None, number - 1)
        above, window = line, [*window[1:], *islice(filled, 1)]
    if tables:
        return max(tables, key=lambda table: table.merit).layout
    if headless:
        return headless
    raise NoLogError(_NO_TABLE)


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _split_any(line: str) -> tuple[str, list[str]]:
    splits = [(mark, _split(line, mark)) for mark in DELIMITERS if mark in line]
    for least in (3, 2):
        for delimiter, fields in splits:
            if len(fields) >= least and (delimiter != " " or len(splits) == 1):
                return delimiter, fields
    return ",", [line]


def _headed(
    delimiter: str, header: list[str], line_above: str, window: list[Line], options: LogOptions
) -> _Found | None:
    """Return the table if the window's first line is followed by readings, or by units first."""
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
    above = [] if line_above.startswith(COMMENT_STARTS) else _split(line_above, delimiter)
    if not units and len(above) == len(header) and _has_only_units(above):
        units, above = above, []
    indent = _indent(header)
    nested = [fields for _, fields in below if _indent(fields) >= indent]
    if nested and len(above) > 2 and _indent(above) == indent - 1 and all(above[indent:][:2]):
        row = nested[0]
    else:
        indent = 0
    pairs = zip_longest(header, units[: len(header)], fillvalue="")
    headings = spelt_out([read_heading(*pair) for pair in pairs])
    headings = _with_split_time(headings if indent else _with_devices(headings, above), row)
    layout = Layout(delimiter, header, headings, window[0][0], number - 1, indent)

    named = {name.strip().casefold() for name in options.columns.values()} - {""}
    chosen = named & {heading.text.casefold() for heading in headings}
    has_time = any(time_rank(heading) is not None for heading in headings)
    has_time = has_time or any(map(is_stamp, row)) or ("time" in options.columns and bool(chosen))
    quantities = len(set(filter(None, map(quantity_in, headings))))
    return _Found(layout, has_time, 2 if chosen or History.of(headings) else min(2, quantities))


def _indent(row: list[str]) -> int:
    return len(list(takewhile(lambda field: not field.strip(), row)))


def _with_devices(headings: list[Heading], above: list[str]) -> list[Heading]:
    """Give each column its device, where the row above the names has those."""
    devices = [text.strip() for text in above[: len(headings)]]
    names = [heading.text for heading in headings if heading.text]
    filled = list(filter(None, devices[1:]))
    names_repeat = len(set(names)) < len(names) and len(filled) > 1
    devices_repeat = len(set(filled)) < len(filled) >= len(names) - 1
    is_title = len(devices) < len(headings) or any(map(_VALUE.fullmatch, filled))
    if is_title or not (names_repeat or devices_repeat):
        return headings
    named, device = [], ""
    for heading, own in zip(headings, devices, strict=True):
        device = own or device  # a merged cell has its text only in its first column
        owned = replace(
            heading, text=f"{device} {heading.text}".strip(), device=plain_words(device)
        )
        if own and time_rank(upper := read_heading(own)) is not None:
            owned = replace(upper, text=owned.text)  # the zone may stand below "timestamp"
        named.append(owned if time_rank(heading) is None else heading)
    return named


def _with_split_time(headings: list[Heading], row: list[str]) -> list[Heading]:
    """Add the heading that is missing where a date and a time of day stand under one."""
    is_longer = bool("".join(row[len(headings) :]).strip())
    for at, heading in enumerate(headings[: len(row) - 1]):
        if time_rank(heading) is not None and is_bare_date(row[at]) and is_time_of_day(row[at + 1]):
            names_clock = "time" in heading.name
            next_is_other = all(h.text and time_rank(h) is None for h in headings[at + 1 : at + 2])
            if next_is_other and (is_longer or names_clock):
                return [*headings[:at], Heading("", "date", None), *headings[at:]]
    return headings


def _has_only_units(row: list[str]) -> bool:
    """Tell whether a row above the names has their units. Its first field may be a label."""
    return _is_unit_row(row) and sum(bool(measured_by(clean_unit(field))) for field in row) > 1


def _is_unit_row(row: list[str]) -> bool:
    fields = [field.strip() for field in row if field.strip()]
    if any(_VALUE.fullmatch(field) for field in fields):
        return False
    if any(time_rank(read_heading(field)) not in (None, ELAPSED_RANK) for field in fields):
        return False
    units = [is_unit(field) or field[0] in "[(-" for field in fields]
    # A tester's header has "Amps" and "Volts" too, but among many longer names.
    names = sum(
        not unit and len(field) > len("Ohms") for unit, field in zip(units, fields, strict=True)
    )
    return any(units) and names <= len(fields) / 3 + 1
