"""Which column, or which entity, holds each reading, and in what unit."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
import re

from ..quantities.sensor_names import LIST_ROLES, WAYS_TO_CURRENT, Candidate, suggest
from ..quantities.units import Converter, converter, quantity_of
from .errors import LogError, quoted
from .limits import MAX_CELLS
from .names import Heading, clean_unit
from .options import QUANTITIES, LogOptions

LISTED_NAMES = 12  # more would bury the message
STANDARD_UNITS = {
    "voltage": "V",
    "current": "A",
    "power": "W",
    "energy": "kWh",
    "temperature": "°C",
    "percent": "%",
}
_FLOW_ROLES = [role for way in WAYS_TO_CURRENT for role in way]
_QUANTITY_WORDS = {
    "temperature": re.compile(r"\btemperature\b"),
    "current": re.compile(r"\bcurrent\b"),
    "power": re.compile(r"\bpower\b"),
    "voltage": re.compile(r"\b(voltage|cell)\b"),
    "percent": re.compile(r"\b(soc|state of charge|battery level)\b"),
}
_PLAIN_NAME = re.compile(r"((battery|pack|total) )?(voltage|current|power)")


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
    found = _recognise(headings, chosen) | chosen
    roles = {role: indexes for role, indexes in found.items() if indexes}
    if len(roles.get("cells", ())) > MAX_CELLS:
        raise LogError(f"there are more than {MAX_CELLS} cells")
    if missing := _missing_role(set(roles), closed=closed):
        raise missing_column(headings, missing)
    return [
        _column(role, index, headings[index], options)
        for role, indexes in roles.items()
        for index in indexes
    ]


def find_columns(headings: list[Heading], role: str, wanted: str) -> list[int]:
    """Return the columns that the user means by a name, a pattern or a number."""
    if not wanted:
        return []
    pattern = wanted.strip().casefold()
    texts = [heading.text.casefold() for heading in headings]
    indexes = [index for index, text in enumerate(texts) if pattern in (text, str(index + 1))] or [
        index for index, text in enumerate(texts) if fnmatchcase(text, pattern.replace("[", "[[]"))
    ]
    if not indexes:
        cause = f"no column is called {quoted(wanted)}; there are {_listed(headings)}"
        raise LogError(cause, None, "columns", f"{role}=NAME")
    if len(indexes) > 1 and role not in LIST_ROLES:
        raise rival_columns([headings[index] for index in indexes], role)
    # An export sorts its entities as text, which puts cell 10 before cell 2.
    return sorted(indexes, key=lambda i: [n.zfill(9) for n in re.findall(r"\d+", texts[i])])


def missing_column(headings: list[Heading], role: str) -> LogError:
    """Say that a role has no column."""
    what = "current or power" if role == "current" else role
    cause = f"no {what} column was recognised among {_listed(headings)}"
    return LogError(cause, None, "columns", f"{role}=NAME")


def rival_columns(rivals: list[Heading], role: str) -> LogError:
    """Say that a role has several."""
    cause = f"more than one column could be the {role.replace('_', ' ')}: {_listed(rivals)}"
    return LogError(cause, None, "columns", f"{role}=NAME")


def _listed(headings: list[Heading]) -> str:
    names = [quoted(heading.text) for heading in headings if heading.text]
    more = f" and {len(names) - LISTED_NAMES} more" if len(names) > LISTED_NAMES else ""
    return ", ".join(names[:LISTED_NAMES]) + more


def _missing_role(roles: set[str], *, closed: bool) -> str | None:
    flows = any(roles.issuperset(way) for way in WAYS_TO_CURRENT)
    has_voltage = bool(roles & {"voltage", "cells"})
    if not closed:
        return "voltage" if not has_voltage else None if flows else "current"
    if "soc" not in roles:
        return "soc"
    has_power = flows and (has_voltage or bool(roles & {"power", "charge_power"}))
    return None if has_power or roles >= {"charged_energy", "discharged_energy"} else "power"


def _candidate(index: int, heading: Heading) -> Candidate | None:
    name = "voltage" if heading.name == "cell voltage" else heading.name
    quantity = next((key for key, words in _QUANTITY_WORDS.items() if words.search(name)), None)
    by_unit = quantity_of(heading.unit)
    if by_unit in _QUANTITY_WORDS and by_unit != quantity:
        if quantity and "cell" not in name:
            return None
        quantity = by_unit
        name = name if by_unit == "percent" else f"{name} {by_unit}".strip()
    return Candidate(str(index), name, STANDARD_UNITS[quantity], None) if quantity else None


def _recognise(headings: list[Heading], chosen: dict[str, list[int]]) -> dict[str, list[int]]:
    """Fill the roles that the names make clear, and refuse to pick between two packs."""
    candidates = [found for pair in enumerate(headings) if (found := _candidate(*pair))]
    names = {candidate.key: candidate.name for candidate in candidates}
    keys = suggest(candidates)

    def rivals(role: str) -> list[Heading]:
        key = keys.get(role)
        other = suggest(item for item in candidates if item.key != key).get(role)
        if not isinstance(key, str) or not isinstance(other, str):
            return []
        if _PLAIN_NAME.fullmatch(names[key]) and not _PLAIN_NAME.fullmatch(names[other]):
            return []
        return [headings[int(key)], headings[int(other)]]

    if "voltage" in chosen and rivals("voltage"):
        # Only the user knows which of the other columns belong to the chosen pack.
        keys = {role: key for role, key in keys.items() if _is_unowned(key, names)}
    if any(chosen.get(role) for role in _FLOW_ROLES):
        keys = {role: key for role, key in keys.items() if role not in _FLOW_ROLES}
    for role in ("voltage", *_FLOW_ROLES):
        if role in keys and role not in chosen and (both := rivals(role)):
            raise rival_columns(both, role)
    taken = {index for indexes in chosen.values() for index in indexes}
    return {
        role: [
            int(one) for one in ([key] if isinstance(key, str) else key) if int(one) not in taken
        ]
        for role, key in keys.items()
        if role in QUANTITIES
    }


def _is_unowned(key: str | list[str], names: dict[str, str]) -> bool:
    """Tell whether a name is so bare, like "current" or "cell 3", that it names no one pack."""
    name = names[key if isinstance(key, str) else key[0]]
    return bool(re.fullmatch(r"(current|power|temperature|soc|cell)( \d+| min| max)?", name))


def _column(role: str, index: int, heading: Heading, options: LogOptions) -> Column:
    unit = clean_unit(options.units.get(role, "")) or heading.unit
    if role not in QUANTITIES or unit is None:
        return Column(role, index, heading.text, None, None)
    convert = converter(QUANTITIES[role], unit)
    if convert is None:
        cause = f"{quoted(unit)} is not a known unit for {quoted(heading.text)}"
        raise LogError(cause, None, "units", f"{role}={STANDARD_UNITS[QUANTITIES[role]]}")
    return Column(role, index, heading.text, unit, None if convert(1.0) == 1 else convert)
