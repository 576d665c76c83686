"""Which of a device's sensors are the pack's, going by their units and the ends of their names."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from itertools import takewhile
import re

from .units import quantity_of


@dataclass(frozen=True, slots=True)
class Candidate:
    """A sensor that might have a role. `key` is what the caller knows it by."""

    key: str
    name: str
    unit: str | None
    device_class: str | None
    value: float | None = None  # what it reads now, if that is known


ROLE_QUANTITIES = {
    "voltage": "voltage",
    "current": "current",
    "power": "power",
    "charge_current": "current",
    "discharge_current": "current",
    "charge_power": "power",
    "discharge_power": "power",
    "soc": "percent",
    "temperatures": "temperature",
    "cells": "voltage",
    "cell_min": "voltage",
    "cell_max": "voltage",
    "bms_health": "percent",
}
LIST_ROLES = ("temperatures", "cells")
# The most direct first. A one-way sensor is never negative, so it is of use only as one of a pair.
WAYS_TO_CURRENT = (
    ("current",),
    ("power",),
    ("charge_current", "discharge_current"),
    ("charge_power", "discharge_power"),
)

_SYNONYMS = {
    word: usual
    for usual, words in {
        "battery": "bat batt batteries",
        "cell": "cells",
        "charge": "charging chg",
        "discharge": "discharging dischg dsg",
        "max": "maximum highest high",
        "min": "minimum lowest low",
        "temperature": "temp",
        "voltage": "volt volts",
    }.items()
    for word in words.split()
}
_NUMBER = r"(?P<number>\d+)"
# How each role's name ends, the surest form first.
_ENDINGS = {
    # A shunt's voltage is the drop across it, but its current and power are the pack's.
    "voltage": ("(total|pack|battery) voltage", "(?<!shunt )voltage"),
    "current": ("(battery output )?current",),
    "power": ("(battery output )?power",),
    "charge_current": ("charge current", "current charge"),
    "discharge_current": ("discharge current", "current discharge"),
    "charge_power": ("charge power", "power charge"),
    "discharge_power": ("discharge power", "power discharge"),
    "soc": (
        "state of charge|soc",
        "(charge )?level|charge|percent(age)?|capacity( remaining)?|remaining( capacity)?|battery",
    ),
    "temperatures": (
        rf"(cell )?temperature( sensor| probe)?( t)?( {_NUMBER})?",
        rf"(cell|probe|sensor|ntc|t) {_NUMBER} temperature",
        "(min|max) (cell )?temperature|(cell )?(temperature (min|max)|(min|max) temperature)",
        "(average|avg) (cell )?temperature",
    ),
    "cells": (f"cell voltage {_NUMBER}", f"(voltage )?cell {_NUMBER}( voltage)?"),
    "cell_min": ("min cell( voltage)?|cell (voltage min|min( voltage)?)",),
    "cell_max": ("max cell( voltage)?|cell (voltage max|max( voltage)?)",),
    "bms_health": ("state of health|soh|health",),
}

# Words that make a sensor something other than a live reading of the pack.
_NOT_THE_PACK = re.compile(
    r"""\b(
    # settings and limits
    alarm | protect\w* | recover\w* | delay | calibration | limit | setting | setpoint | set
    | target | request\w* | threshold | trigger | warning | cutoff | cut | float | absorption
    | bulk | equali[sz]\w* | nominal | rated | design | full | empty | reserve | shutdown | restart
    | start | stop | sleep | over\w* | under\w* | allowed | available | offset
    # statistics
    | delta | diff\w* | deviation | average | avg | mean | min | max | peak | history | last
    | today | daily | yesterday
    # other parts of the battery
    | cell | charge | discharge | balanc\w* | heat\w* | port | midpoint | mid | starter | aux\w*
    | mos | mosfet | fet | tube | board | pcb | ambient | environment\w* | env
    # other equipment
    | ac | grid | mains | phase | l\ [123] | pv | solar | panel | mppt | load | input | output
    | inverter | charger | generator | consumption | radiator | supply | usb | vcc | internal
    | cpu | mcu | chip | esp | wifi | signal | link | humidity | outdoor | outside | room
    )\b""",
    re.VERBOSE,
)
_DEVICE_CLASSES = {
    "voltage": "voltage",
    "current": "current",
    "power": "power",
    "soc": "battery",
    "temperatures": "temperature",
}
# A name with one of these was understood: if it fits no role, its class is no reason to take it.
_TELLING_WORDS = frozenset({"voltage", "current", "power", "temperature", "health", "soh"})
# Words that do not tell one pack from another.
_GENERIC = frozenset({"battery", "bms", "bus", "dc", "pack", "total"})
# Fewer names than this can begin alike by chance; with more, what all share is the device's name.
_NAMES_TO_SHOW_DEVICE = 4
# A JK BMS reports -200 °C for a probe that is not plugged in.
_NO_PROBE_BELOW = -100


@dataclass(frozen=True, slots=True)
class _Match:
    key: str
    rank: int  # position of the ending in _ENDINGS
    owner: tuple[str, ...]  # the words that tell packs on one device apart
    says_battery: bool
    number: int


def suggest(
    candidates: Iterable[Candidate], taken: Container[str] = ()
) -> dict[str, str | list[str]]:
    """Return the keys for each role that can be filled, all from one pack if there are several.

    A pack whose voltage is among the keys already `taken` comes last. ESPHome's examples list more
    cells and probes than most packs have, so the last ones are left out if they read nothing.
    """
    sensors = [(candidate, _words(candidate.name)) for candidate in candidates]
    device_words = _device_name_length([words for _, words in sensors])
    matches = {role: _matches(role, sensors, device_words) for role in ROLE_QUANTITIES}

    pack = min(
        matches["voltage"],
        key=lambda match: (match.key in taken, match.rank, not match.says_battery, match.owner),
        default=None,
    )
    other_packs = {
        match.owner for match in matches["voltage"] if pack and match.owner != pack.owner
    }

    def mismatch(match: _Match) -> tuple[bool, bool]:
        # On an inverter, "battery power" is the pack's and a bare "current" is not.
        expects_battery = pack is None or pack.says_battery
        return bool(pack and match.owner != pack.owner), expects_battery and not match.says_battery

    def standing(match: _Match) -> tuple[tuple[bool, bool], int, tuple[str, ...]]:
        return mismatch(match), match.rank, match.owner

    best: dict[str, list[_Match]] = {}
    for role, found in matches.items():
        if ours := [match for match in found if match.owner not in other_packs]:
            top = min(map(standing, ours))
            best[role] = sorted(
                (match for match in ours if standing(match) == top), key=lambda match: match.number
            )

    ways = [way for way in WAYS_TO_CURRENT if all(role in best for role in way)]
    chosen = min(ways, key=lambda way: mismatch(best[way[0]][0]), default=())
    unused = {role for way in WAYS_TO_CURRENT if way != chosen for role in way}
    values = {candidate.key: candidate.value for candidate, _ in sensors}
    # While the pack is silent, there is no telling which of its inputs are spare.
    if pack and values[pack.key]:
        for role in best.keys() & LIST_ROLES:
            while best[role] and not _is_fitted(values[best[role][-1].key]):
                best[role].pop()
    return {
        role: [match.key for match in found] if role in LIST_ROLES else found[0].key
        for role, found in best.items()
        if found and role not in unused
    }


def names_something_else(name: str) -> bool:
    """Whether a name is that of a setting, a statistic or other equipment."""
    return bool(_NOT_THE_PACK.search(" ".join(_words(name))))


def _is_fitted(value: float | None) -> bool:
    return bool(value and value > _NO_PROBE_BELOW)


def _words(name: str) -> list[str]:
    return [_SYNONYMS.get(word, word) for word in re.findall(r"[^\W\d_]+|\d+", name.lower())]


def _device_name_length(names: list[list[str]]) -> int:
    if len(names) < _NAMES_TO_SHOW_DEVICE:
        return 0
    return len(list(takewhile(lambda column: len(set(column)) == 1, zip(*names, strict=False))))


def _quantity(candidate: Candidate) -> str | None:
    """Go by the unit where there is one: some components give Ah values the class of a voltage."""
    if candidate.unit:
        return quantity_of(candidate.unit)
    return "percent" if candidate.device_class == "battery" else candidate.device_class


def _matches(
    role: str, sensors: list[tuple[Candidate, list[str]]], device_words: int
) -> list[_Match]:
    fitting = [pair for pair in sensors if _quantity(pair[0]) == ROLE_QUANTITIES[role]]
    named = [
        match
        for candidate, words in fitting
        if (match := _match(_ENDINGS[role], candidate.key, words, device_words))
    ]
    if named or role not in _DEVICE_CLASSES:
        return named
    # A name in another language says nothing, but the only sensor of its class is a fair guess.
    unnamed = [
        _Match(candidate.key, 0, (), says_battery=False, number=0)
        for candidate, words in fitting
        if candidate.device_class == _DEVICE_CLASSES[role]
        and not _NOT_THE_PACK.search(" ".join(words[device_words:]))
        and not _TELLING_WORDS.intersection(words[device_words:])
    ]
    return unnamed if len(unnamed) == 1 else []


def _match(
    endings: tuple[str, ...], key: str, words: list[str], device_words: int
) -> _Match | None:
    name = " ".join(words)
    for rank, ending in enumerate(endings):
        if not (found := re.search(rf"\b(?:{ending})$", name)):
            continue
        before = name[: found.start()].split()[device_words:]
        if not _NOT_THE_PACK.search(" ".join(before)):
            owner = tuple(word for word in before if word not in _GENERIC)
            number = int(found.groupdict().get("number") or 0)
            return _Match(key, rank, owner, "battery" in words[device_words:], number)
    return None
