"""Which column, or which entity, holds each reading, and in what unit."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
import re

from ..quantities.sensor_names import LIST_ROLES
from ..quantities.units import Converter
from .errors import LogError, NoLogError, quoted
from .limits import MAX_CELLS
from .names import Heading, clean_unit, measured_by, unit_converter
from .options import QUANTITIES, STANDARD_UNITS, LogOptions
from .phrases import joined, phrase, reading
from .recognition import RivalsError, missing_role, quantity_in, recognise

LISTED_NAMES = 12  # more would bury the message
_OTHER_FLOW = {"current": "power", "power": "current"}


@dataclass(frozen=True, slots=True)
class Column:
    """A column that is read."""

    role: str
    index: int
    name: str
    unit: str | None  # None where neither the file nor the user gave one
    convert: Converter | None  # None where the unit is the standard one


def choose_columns(headings: list[Heading], options: LogOptions, *, closed: bool) -> list[Column]:
    """Return the columns to read, with those of one role next to each other."""
    chosen = {
        role: find_columns(headings, role, wanted)
        for role, wanted in options.columns.items()
        if role not in ("time", "date")
    }
    # One message asks for "current or power", so the column's own unit says which it is.
    for role, other in _OTHER_FLOW.items():
        given = [quantity_in(headings[index]) for index in chosen.get(role, ())]
        if given == [other] and role not in options.units and not chosen.get(other):
            chosen[other] = chosen.pop(role)
    try:
        found = recognise(headings, chosen, closed=closed) | chosen
    except RivalsError as rivals:
        raise _rival_columns(headings, rivals.indexes, rivals.role) from None
    roles = {role: indexes for role, indexes in found.items() if indexes}
    if len(roles.get("cells", ())) > MAX_CELLS:
        raise LogError(phrase("too_many_cells", limit=MAX_CELLS))
    if missing := missing_role(set(roles), closed=closed):
        raise column_error(headings, missing)
    return [
        _column(role, index, headings[index], options)
        for role, indexes in roles.items()
        for index in indexes
    ]


def find_columns(headings: list[Heading], role: str, wanted: str) -> list[int]:
    """Return the columns that the user means by a name, a number, a pattern or a name's end."""
    if not wanted:
        return []
    name = wanted.strip().casefold()
    pattern = name.replace("[", "[[]")
    texts = [heading.text.casefold() for heading in headings]
    indexes = (
        [index for index, text in enumerate(texts) if name in (text, str(index + 1))]
        or [index for index, text in enumerate(texts) if fnmatchcase(text, pattern)]
        or [index for index, text in enumerate(texts) if fnmatchcase(text, f"*[ .]{pattern}")]
    )
    if not indexes:
        raise column_error(headings, role, wanted)
    if len(indexes) > 1 and role not in LIST_ROLES:
        raise _rival_columns(headings, indexes, role)
    # An export sorts its entities as text, which puts cell 10 before cell 2.
    return sorted(indexes, key=lambda i: [n.zfill(9) for n in re.findall(r"\d+", texts[i])])


def column_error(headings: list[Heading], role: str, wanted: str = "") -> LogError:
    """Say that a role has no column, or none with the wanted name, and list the likeliest first."""
    kinds = {QUANTITIES.get(role, role), _OTHER_FLOW.get(role, role)}
    indexes = [index for index, heading in enumerate(headings) if heading.text]
    holds = list(map(quantity_in, headings))
    indexes.sort(key=lambda index: (holds[index] not in kinds, holds[index] is not None))
    listed, choices = _listed(headings, indexes)
    if wanted:
        cause = phrase("no_such_column", name=quoted(wanted), columns=listed)
    else:
        what = reading("current_or_power" if role == "current" else role)
        cause = phrase("no_column", reading=what, columns=listed)
    return NoLogError(cause, None, "columns", f"{role}=NAME", choices=choices)


def with_choices(error: LogError, headings: list[Heading]) -> LogError:
    """Add the columns to an error that asks for one."""
    if error.option == "columns" and not error.choices:
        error.choices = column_error(headings, error.example.partition("=")[0]).choices
    return error


def _rival_columns(headings: list[Heading], rivals: list[int], role: str) -> LogError:
    listed, choices = _listed(headings, rivals)
    cause = phrase("rival_columns", reading=reading(role), columns=listed)
    example = f"{role}={'NUMBER' if choices[0].isdecimal() else 'NAME'}"
    return LogError(cause, None, "columns", example, choices=choices)


def _listed(headings: list[Heading], indexes: list[int]) -> tuple[str, tuple[str, ...]]:
    """Return some columns in words, and what picks each: its name, or else its number."""
    texts = [heading.text.casefold() for heading in headings]
    shown, choices = [], []
    for index in indexes:
        text, shared = headings[index].text, texts.count(texts[index]) > 1
        name, number = quoted(text), str(index + 1)
        shown.append(phrase("numbered_column", name=name, number=number) if shared else name)
        choices.append(number if shared else text)
    listed, more = joined(shown[:LISTED_NAMES]), len(shown) - LISTED_NAMES
    return phrase("and_more", names=listed, count=more) if more > 0 else listed, tuple(choices)


def _column(role: str, index: int, heading: Heading, options: LogOptions) -> Column:
    # The two directions of a flow share a unit, unless they say otherwise.
    twin = role.removeprefix("dis") if role.startswith("dis") else f"dis{role}"
    unit = clean_unit(options.units.get(role, "")) or heading.unit
    unit = unit or clean_unit(options.units.get(twin, "")) or None
    if role not in QUANTITIES or unit is None:
        return Column(role, index, heading.text, None, None)
    quantity = QUANTITIES[role]
    if convert := unit_converter(quantity, unit):
        return Column(role, index, heading.text, unit, None if convert(1.0) == 1 else convert)
    if role not in options.units and (other := measured_by(unit)):
        cause = phrase(
            "other_quantity",
            column=quoted(heading.text),
            found=reading(other),
            wanted=reading(quantity),
        )
        raise LogError(cause, None, "columns", f"{role}=NAME")
    cause = phrase("unknown_unit", unit=quoted(unit), column=quoted(heading.text))
    standard = STANDARD_UNITS[quantity]
    raise LogError(cause, None, "units", f"{role}=UNIT, such as {standard} or 0.1{standard}")
