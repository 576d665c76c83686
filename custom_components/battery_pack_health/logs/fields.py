"""One field's value. None is a blank; NaN says that the reading was missing."""

from math import nan
import re

from ..quantities.units import converter
from .columns import Column
from .errors import LogError, quoted
from .names import clean_unit
from .numbers import find_decimal_mark, is_missing, parse_number
from .options import DECIMALS, QUANTITIES, LogOptions
from .phrases import phrase

_SWITCH = {"on": 1.0, "true": 1.0, "1": 1.0, "off": 0.0, "false": 0.0, "0": 0.0}
DISCHARGING = re.compile(
    r"disch|dchg?|dsg|d-c|entl[aä]d|ontla|d[ée]charg|descarg|scaric|разряд|放电|^-1$|^d$",
    re.IGNORECASE,
)


class BadRowError(LogError):
    """A row that could be left out without changing how the others are read."""


class BadValueError(BadRowError):
    """A row that has a time and every field, but a value that cannot be read."""


def decimal_mark(texts: list[str], delimiter: str, options: LogOptions) -> str | None:
    """Return the decimal mark of a file's numbers, or None if they have none so far."""
    if options.decimal:
        return DECIMALS[options.decimal]
    mark, doubtful = find_decimal_mark(texts)
    if mark or not doubtful:
        return mark
    if delimiter == "," and "." in doubtful:
        return "."
    cause = phrase("decimal_in_doubt", text=quoted(doubtful))
    raise LogError(cause, None, "decimal", "point or comma", choices=tuple(DECIMALS))


def read_field(text: str, column: Column, mark: str | None) -> float | None:
    """Return a field's value in the standard unit."""
    if not text.strip():
        return None
    if is_missing(text):
        return nan
    if column.role == "direction":
        return -1.0 if DISCHARGING.search(text.strip()) else 1.0
    if column.role == "switch":
        if (state := _SWITCH.get(text.strip().lower())) is None:
            raise BadValueError(
                phrase("not_on_or_off", text=quoted(text), column=quoted(column.name)),
                None,
                "skip_bad_rows",
            )
        return state
    try:
        value, unit = parse_number(text, mark)
    except ValueError:
        if mark is None and find_decimal_mark([text])[1]:
            raise LogError(
                phrase("value_has_comma", text=quoted(text), column=quoted(column.name)),
                None,
                "decimal",
                "point or comma",
            ) from None
        raise BadValueError(
            phrase("value_not_a_number", text=quoted(text), column=quoted(column.name)),
            None,
            "skip_bad_rows",
        ) from None
    convert = converter(QUANTITIES[column.role], clean_unit(unit)) if unit else column.convert
    if unit and not convert:
        raise BadValueError(
            phrase("value_unit_unknown", text=quoted(text), column=quoted(column.name)),
            None,
            "skip_bad_rows",
        )
    return convert(value) if convert else value
