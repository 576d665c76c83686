"""Which columns are the battery's, going by their names and units."""

from contextlib import suppress
from dataclasses import dataclass, replace
import re

from ..quantities.sensor_names import WAYS_TO_CURRENT, Candidate, suggest
from .names import SECONDS_IN, Heading, measured_by
from .options import QUANTITIES, STANDARD_UNITS

type Roles = dict[str, list[int]]  # the columns of each

FLOW_ROLES = [role for way in WAYS_TO_CURRENT for role in way]
_EXTRAS = ("soc", "temperatures")
_QUANTITY_WORDS = {
    "temperature": re.compile(r"\btemperature\b"),
    "current": re.compile(r"\bcurrent\b"),
    "power": re.compile(r"\bpower\b"),
    "voltage": re.compile(r"\b(voltage|cell)\b"),
    "percent": re.compile(r"\b(soc|state of charge|battery level)\b"),
}
_PLAIN_NAME = re.compile(r"((battery|pack|total) )?(voltage|current|power)")
_ONE_WAY = re.compile(r"(battery )?(dis)?charge( current| power)?")
_BATTERY_DEVICE = re.compile(r"\b(battery|bms|shunt|bmv)\b(?! charger)")
# A portal's other flows, which have a unit but need not say "power".
_HOUSEHOLD = re.compile(
    r"\b(home|house|site|vehicle|wallbox|user|backup|production|feed|import|export|purchased?"
    r"|meter|eps|ct|reactive|apparent"
    r"|haus\w*|\w*verbrauch|netz\w*|solar\w+|\w*erzeugung|[vip](pv|ac|eps|bus|inv|rec|load)\w?)\b"
)
# These usually mean that a reading is not the battery's own, but may only say who reported it.
_REPORTER = re.compile(r"\b(inverter|solar|pv|grid|ac)\b(?=.* battery)|\b(avg|average|mean|last)\b")
_INVERTER = re.compile(r"\binverter\b")
_OF_BATTERY = re.compile(r"\b(battery|soc|state of charge)\b")
_NUMBERED = re.compile(r"((?:battery|charge|discharge) (?:voltage|current|power)) (\d+)")
_CHARGER = re.compile(r"\b(charger|mppt|controller|to)\b")
# Pylontech's console and BatteryView give thousandths, under headings that mostly name no unit.
_PYLONTECH_SIGNS = {"tempr", "base.st"}
_PYLONTECH = {
    text: (name, unit)
    for texts, name, unit in (
        ("volt", "voltage", "mV"),
        ("curr", "current", "mA"),
        ("tempr", "board temperature", "0.001°C"),
        ("tlow btlow", "temperature 1", "0.001°C"),
        ("thigh bthigh", "temperature 2", "0.001°C"),
        ("vlow bvlow", "cell min", "mV"),
        ("vhigh bvhigh", "cell max", "mV"),
        ("per% coulomb", "soc", "%"),
    )
    for text in texts.split()
}


@dataclass
class RivalsError(Exception):
    """Several columns could have one role."""

    role: str
    indexes: list[int]


def spelt_out(headings: list[Heading]) -> list[Heading]:
    """Complete the headings that can be understood only beside the others."""
    if {heading.text.lower() for heading in headings} >= _PYLONTECH_SIGNS:
        return [
            Heading(heading.text, *known)
            if (known := _PYLONTECH.get(heading.text.lower()))
            else heading
            for heading in headings
        ]
    bare = {heading.name for heading in headings if not heading.unit}
    pair = {"battery charge", "battery discharge"}
    return [
        replace(heading, name=f"{heading.name} power")
        if pair <= bare and heading.name in pair and not heading.unit
        else heading
        for heading in headings
    ]


def quantity_in(heading: Heading) -> str | None:
    """Return what a column measures, by its unit or else by its name."""
    return measured_by(heading.unit) or _named_quantity(heading.name)


def missing_role(roles: set[str], *, closed: bool) -> str | None:
    """Return a role without which these make no log."""
    if closed and roles >= {"soc"} and roles & {"charge_power", "charged_energy"}:
        return None  # even with nothing for the other way, as for a car and its wallbox
    flows = any(roles.issuperset(way) for way in WAYS_TO_CURRENT)
    if not flows and (half := next((r for r in FLOW_ROLES[2:] if r in roles), None)):
        return half.removeprefix("dis") if half.startswith("dis") else f"dis{half}"
    has_voltage = bool(roles & {"voltage", "cells"})
    if not closed:
        return "voltage" if not has_voltage else None if flows else "current"
    if "soc" not in roles:
        return "soc"
    has_power = flows and (has_voltage or "power" in roles)
    return None if has_power else "power"


def recognise(headings: list[Heading], chosen: Roles, *, closed: bool) -> Roles:
    """Fill the roles that the names make clear, and refuse to pick between two packs."""

    def is_whole(found: Roles) -> bool:
        return not missing_role({r for r, some in (found | chosen).items() if some}, closed=closed)

    def among(some: dict[int, Heading]) -> Roles:
        return _fill_roles(_candidates(some), chosen)

    packs = [among(of_device) for of_device in _battery_devices(headings, chosen)]
    if packs := list(filter(is_whole, packs)):
        if len(packs) > 1:
            role = "soc" if closed else "voltage"
            raise RivalsError(role, [index for pack in packs for index in pack.get(role, ())])
        return packs[0]
    named = {
        index: replace(heading, name=f"{heading.device} {heading.name}".strip())
        for index, heading in enumerate(headings)
    }
    strict = among(named)
    loosened = {index: _loosened(heading) for index, heading in named.items()}
    if is_whole(strict):
        with suppress(RivalsError):
            if loosened != named and (lenient := among(loosened)):
                return strict | {r: lenient[r] for r in _EXTRAS if r in lenient and r not in strict}
        return strict
    lenient = among(loosened)
    return lenient if len(lenient) > len(strict) else strict


def _battery_devices(headings: list[Heading], chosen: Roles) -> list[dict[int, Heading]]:
    """Return the columns of the device that the user chose from, or of each that is a battery."""
    picked = [i for role in ("voltage", "soc", *FLOW_ROLES) for i in chosen.get(role, ())]
    devices: dict[str, dict[int, Heading]] = {}
    for index, heading in enumerate(headings):
        if heading.device and (
            heading.device == headings[picked[0]].device
            if picked
            else _BATTERY_DEVICE.search(heading.device)
        ):
            devices.setdefault(heading.device, {})[index] = heading
    return list(devices.values())


def _loosened(heading: Heading) -> Heading:
    """Take out what makes a name doubtful, for when no column is clearer."""
    if _CHARGER.search(heading.name):
        return heading
    name = _REPORTER.sub("", heading.name)
    name = " ".join((_INVERTER.sub("", name) if _OF_BATTERY.search(name) else name).split())
    return replace(heading, name=_NUMBERED.sub(r"\2 \1", name))


def _named_quantity(name: str) -> str | None:
    return next((key for key, words in _QUANTITY_WORDS.items() if words.search(name)), None)


def _candidates(headings: dict[int, Heading]) -> list[Candidate]:
    names = {heading.name for heading in headings.values()}
    has_pair = sum(bool(_ONE_WAY.fullmatch(name)) for name in names) > 1
    # A "house bank" or a "battery meter" is called so in the name of its voltage or level too.
    levels = [at.name for at in headings.values() if quantity_in(at) in ("voltage", "percent")]
    own_words = set(" ".join([name for name in levels if "battery" in name] or levels).split())
    candidates = []
    for index, heading in headings.items():
        # A tester calls its one cell's voltage so.
        name = (
            "voltage" if heading.name == "cell voltage" and "voltage" not in names else heading.name
        )
        quantity, by_unit = _named_quantity(name), measured_by(heading.unit)
        if by_unit in ("charge", "energy") or (heading.unit or "").lower() in SECONDS_IN:
            continue
        others = {found[0] for found in _HOUSEHOLD.finditer(name)} - own_words
        if quantity in ("current", "power") and others and "battery" not in name:
            continue
        if by_unit and by_unit != quantity:
            is_flow = by_unit in ("current", "power")
            is_ours = "battery" in name or _ONE_WAY.fullmatch(name)
            if (quantity and "cell" not in name) or (
                not is_ours and (_HOUSEHOLD.search(name) or (is_flow and has_pair))
            ):
                continue
            quantity = by_unit
            name = name if by_unit == "percent" else f"{name} {by_unit}".strip()
        if quantity:
            candidates.append(Candidate(str(index), name, STANDARD_UNITS[quantity], None))
    return candidates


def _fill_roles(candidates: list[Candidate], chosen: Roles) -> Roles:
    names = {candidate.key: candidate.name for candidate in candidates}
    keys = suggest(candidates)

    def rivals(role: str) -> list[int]:
        key = keys.get(role)
        other = suggest(item for item in candidates if item.key != key).get(role)
        if not isinstance(key, str) or not isinstance(other, str):
            return []
        if _PLAIN_NAME.fullmatch(names[key]) and not _PLAIN_NAME.fullmatch(names[other]):
            return []
        return [int(key), int(other)]

    if "voltage" in chosen and rivals("voltage"):
        # Only the user knows which of the other columns belong to the chosen pack.
        keys = {role: key for role, key in keys.items() if _is_unowned(key, names)}
    if any(chosen.get(role) for role in FLOW_ROLES):
        keys = {role: key for role, key in keys.items() if role not in FLOW_ROLES}
    for role in ("voltage", *FLOW_ROLES):
        if role in keys and role not in chosen and (both := rivals(role)):
            raise RivalsError(role, both)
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
