"""A small table of numbers, typed or pasted into a text box."""

from collections.abc import Mapping
from dataclasses import dataclass
import re

from .errors import LogError, quoted
from .limits import MAX_TABLE_CHARACTERS, MAX_TABLE_ROWS
from .numbers import find_decimal_mark, is_number, parse_number
from .phrases import joined, phrase

# Tried in turn. A comma or a space may also be part of a number, so they come last.
_SEPARATORS = tuple(
    re.compile(pattern)
    for pattern in (r"\t", ";", r"\|", "[:=]", r",\s", ",", r"\s{2,}", r"\s(?=[-+.,]?\d)", r"\s")
)
_STARTS_WITH_NUMBER = re.compile(r"""[\s|"';,]*[-+−]?[.,]?\d""")
_REMARK = re.compile(r"[\t;,|][^\d\t;,|]{1,200}$")  # a last column of words
_WORD = re.compile(r"%|[^\W\d_]+")


class TableError(LogError):
    """A reason why a typed table cannot be used."""


@dataclass(frozen=True, slots=True)
class Field:
    """One column that a table must have."""

    label: str
    heading: re.Pattern[str]  # what its heading would say
    units: Mapping[str, float]  # in lower case, with what each is in the standard unit
    refused: frozenset[str] = frozenset()  # words of a heading that mean another quantity


def read_grid(
    text: str, fields: tuple[Field, ...], *, small: bool
) -> list[tuple[int, list[float]]]:
    """Return each row's line and values. Where all values are `small`, 3,300 can only be 3.3."""
    if len(text) > MAX_TABLE_CHARACTERS:
        raise TableError(phrase("table_too_long", limit=MAX_TABLE_CHARACTERS))
    lines = [
        (number, line.strip())
        for number, line in enumerate(text.replace("\ufeff", "").splitlines(), 1)
        if _WORD.search(line) or re.search(r"\d", line)
        if not line.lstrip().startswith(("#", "```", "sep="))
    ]
    if not lines:
        return []
    first = next(
        (at for at, (_, line) in enumerate(lines) if _STARTS_WITH_NUMBER.match(line)), None
    )
    if first is None:
        raise TableError(phrase("table_no_rows", fields=_labels(fields)), lines[0][0])
    if first and any(map(is_number, re.split(r"[\t;,|]", lines[first - 1][1]))):
        first -= 1  # a row whose first value is bad, not a header
    if len(lines) - first > MAX_TABLE_ROWS:
        raise TableError(phrase("table_too_many_rows", limit=MAX_TABLE_ROWS))
    rows = [(number, _split_row(number, line, fields)) for number, line in lines[first:]]
    places, scales = _read_header(lines[:first][-2:], fields)
    mark = _decimal_mark(rows, small=small)
    return [
        (
            number,
            [
                _value(number, row[place], mark, field, scale)
                for field, place, scale in zip(fields, places, scales, strict=True)
            ],
        )
        for number, row in rows
    ]


def _labels(fields: tuple[Field, ...]) -> str:
    return joined([field.label for field in fields], "and")


def _splits(line: str, count: int) -> list[list[str]]:
    splits = (
        [part.strip().strip("\"'") for part in separator.split(line.strip(" \t|;,"))]
        for separator in _SEPARATORS
    )
    return [parts for parts in splits if len(parts) == count]


def _split_row(number: int, line: str, fields: tuple[Field, ...]) -> list[str]:
    quoted_parts = re.findall(r'"([^"]*)"|([^",;\s]+)', line) if '"' in line else []
    splits = [["".join(part) for part in quoted_parts], *_splits(line, len(fields))]
    splits += _splits(_REMARK.sub("", line), len(fields))
    for parts in splits:
        if len(parts) == len(fields) and all(map(is_number, parts)):
            return parts
    cause = phrase("table_bad_row", text=quoted(line), count=len(fields), fields=_labels(fields))
    raise TableError(cause, number)


def _read_header(
    lines: list[tuple[int, str]], fields: tuple[Field, ...]
) -> tuple[list[int], list[float]]:
    """Return where each field is, and its unit's scale. A row of units may follow the names."""
    count = len(fields)
    headings, number = [""] * count, None
    for number, line in lines:  # noqa: B007
        for parts in (_splits(line.lower(), count) or _splits(line.lower(), count + 1))[:1]:
            headings = [f"{above} {part}" for above, part in zip(headings, parts, strict=False)]
    named = [[at for at, text in enumerate(headings) if f.heading.search(text)] for f in fields]
    sure = [found[0] if len(found) == 1 else None for found in named]
    sure = [place if sure.count(place) == 1 else None for place in sure]
    spare = [at for at in range(count) if at not in sure]
    places = [spare.pop(0) if place is None else place for place in sure]
    scales = []
    for field, place in zip(fields, places, strict=True):
        words = _WORD.findall(headings[place])
        if wrong := field.refused.intersection(words):
            raise TableError(
                phrase("table_wrong_unit", field=field.label, unit=quoted(min(wrong))), number
            )
        scales.append(next((field.units[w] for w in reversed(words) if w in field.units), 1.0))
    return places, scales


def _decimal_mark(rows: list[tuple[int, list[str]]], *, small: bool) -> str | None:
    mark, doubtful = find_decimal_mark(text for _, row in rows for text in row)
    if mark or not doubtful:
        return mark
    if small:
        return "," if "," in doubtful else "."
    number = next(number for number, row in rows if find_decimal_mark(row)[1])
    whole, decimal = re.sub(r"[.,]", "", doubtful), re.sub(r"[.,](\d+)", r".\g<1>0", doubtful)
    cause = phrase("table_number_in_doubt", text=quoted(doubtful), whole=whole, decimal=decimal)
    raise TableError(cause, number)


def _value(number: int, text: str, mark: str | None, field: Field, scale: float) -> float:
    try:
        value, unit = parse_number(text, mark)
    except ValueError:
        raise TableError(phrase("table_not_a_number", text=quoted(text)), number) from None
    if unit and unit.lower() not in field.units:
        raise TableError(phrase("table_not_a_unit", unit=quoted(unit), field=field.label), number)
    if not 0 <= value < float("inf"):
        raise TableError(phrase("table_impossible", text=quoted(text), field=field.label), number)
    return round(value * (field.units[unit.lower()] if unit else scale), 9)
