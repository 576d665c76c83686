"""Find the battery on a device that has no profile. Readings rule out; names only choose."""

from collections import defaultdict
from collections.abc import Container
from itertools import product
from math import isclose
import re
from typing import Final

from ..quantities.sensor_names import (
    LIST_ROLES,
    WAYS_TO_CURRENT,
    Candidate,
    names_something_else,
    suggest,
)
from ..sources.attributes import list_attribute
from ..sources.roles import direction_of
from .battery import COUNTERS, STATUS, FoundBattery, first_way
from .cells import adds_up, fitted, total_volts
from .labels import labels_of
from .packs import Labels, by_pack
from .sensors import Sensor, in_natural_order

# From a 6 V block to 16 lithium cells on charge. Neither the mains nor a DC link is this low.
_LOW_VOLTS: Final = (5.0, 70.0)
_MAINS_VOLTS: Final = ((100.0, 132.0), (215.0, 253.0))
_CELL_VOLTS: Final = (0.9, 4.5)
_FEWEST_CELLS: Final = 3
# Volts times amps is this close to the watts of the same circuit, read a moment apart.
_POWER_TOLERANCE: Final = 0.03

_OF_BATTERY: Final = re.compile(r"\b(battery|pack|bms)\b")
_ONE_WAY: Final = re.compile(r"\b(dis)?charg(e|ing)\b")
_OTHER_CIRCUIT: Final = re.compile(
    r"\b(ac|grid|mains|pv|solar|load|in|out|input|output|charger|ups|house|home|inverter)\b"
)
_HEALTH: Final = re.compile(r"health|\bsoh\b")
_PART_OF_A_TOTAL: Final = re.compile(
    r"\b(grid|pv|solar|load|ac|ev|remain\w*|available|capacity|yesterday|week\w*|month\w*|year\w*)\b"
)
_DAILY: Final = re.compile(r"\b(today|daily|day)\b")
_COUNTER_WORDS: Final = (
    re.compile(r"\bcharg(e|ed|ing)\b|battery.*\b(in|input|import\w*)\b"),
    re.compile(r"\bdischarg(e|ed|ing)\b|battery.*\b(out|output|export\w*)\b"),
)
_RATED: Final = re.compile(r"\b(rated|design(ed)?|nominal|installed)\b.*\b(capacity|energy)\b")


def unknown_batteries(sensors: list[Sensor], taken: Container[str] = ()) -> list[FoundBattery]:
    """Return each battery among one device's sensors, measurable or not."""
    packs = by_pack(labels_of(sensors))
    return [_UnknownPack(labels, taken).battery(name) for name, labels in packs.items()]


class _UnknownPack:
    """One pack's sensors, and the roles that they are given."""

    def __init__(self, labels: Labels, taken: Container[str]) -> None:
        """Give the roles. Of several packs, one whose voltage is not `taken` comes first."""
        self._sensors = list(labels)
        self._labels = labels
        self._attributes: dict[str, str] = {}
        self._roles: dict[str, list[Sensor]] = {}
        self._has_other_circuits = self._sees_other_circuits()
        self._take_named(taken)
        self._take_cells()
        self._take_by_ohms_law()
        self._take_the_rest()

    def battery(self, name: str) -> FoundBattery:
        """Return what was found, which may be too little to measure."""
        first = self._sensors[0]
        rated = (each.rating for each, label in self._labels.items() if _RATED.search(label))
        return FoundBattery(
            key=f"{first.device_id} {name}".strip(),
            name=f"{first.device_name} {name}".strip(),
            origin=first.integration_name,
            device_id=first.device_id,
            roles={
                role: [at.entity_id for at in found] if role in LIST_ROLES else found[0].entity_id
                for role, found in self._roles.items()
            },
            attributes=self._attributes,
            rating=next(filter(None, rated), None),
            trusts_voltage=self._is_cells_voltage() or None,
        )

    def _of(self, quantity: str) -> list[Sensor]:
        """Return the sensors of a quantity whose names do not give them to something else."""
        return [
            sensor
            for sensor, label in self._labels.items()
            if sensor.quantity == quantity and not names_something_else(label)
        ]

    def _sees_other_circuits(self) -> bool:
        """Whether a bare "power" or "current" may be a load's, as on a UPS or an inverter."""
        volts = [each.value for each in self._sensors if each.quantity == "voltage"]
        if any(map(is_mains, volts)) and any(_within(each, _LOW_VOLTS) for each in volts):
            return True
        return any(
            sensor.quantity in ("voltage", "current", "power") and _OTHER_CIRCUIT.search(label)
            for sensor, label in self._labels.items()
        )

    def _take_named(self, taken: Container[str]) -> None:
        def may_be_the_packs(sensor: Sensor, label: str) -> bool:
            if sensor.quantity == "power" and "power" not in label and has_several_currents:
                return bool(_OF_BATTERY.search(label) or _ONE_WAY.search(label))
            if sensor.quantity in ("current", "power", "temperature") and bare_is_doubtful:
                return bool(_OF_BATTERY.search(label) or _ONE_WAY.search(label) or "cell" in label)
            return True

        has_several_currents = len(self._of("current")) > 1
        # A BMS that shows its cells measures little but the pack.
        bare_is_doubtful = self._has_other_circuits and not any(self._cell_groups())
        candidates = [
            Candidate(each.entity_id, label, each.unit, each.device_class, each.value)
            for each, label in self._labels.items()
            if may_be_the_packs(each, label)
        ]
        by_id = {sensor.entity_id: sensor for sensor in self._sensors}
        # Keep the power as well: if the voltage is not the cells', the current is of no use.
        no_currents = [each for each in candidates if by_id[each.key].quantity != "current"]
        for role, keys in (suggest(no_currents, taken) | suggest(candidates, taken)).items():
            self._roles[role] = [by_id[key] for key in ([keys] if isinstance(keys, str) else keys)]

    def _cell_groups(self) -> list[tuple[list[Sensor], str | None]]:
        """Return each list attribute of cells, and each run of numbered sensors that read so."""
        groups: list[tuple[list[Sensor], str | None]] = []
        numbered = defaultdict(list)
        for sensor, label in self._labels.items():
            if name := list_attribute("cells", sensor.attributes):
                groups.append(([sensor], name))
            elif sensor.quantity == "voltage":
                numbered[re.sub(r"\d+(?!.*\d)", "", label)].append(sensor)
        for alike in numbered.values():
            cells = fitted("cells", in_natural_order(alike))
            if len(cells) >= _FEWEST_CELLS and all(_within(at.value, _CELL_VOLTS) for at in cells):
                groups.append((cells, None))
        return groups

    def _take_cells(self) -> None:
        """Take cells that add up to a voltage, which is then the pack's whatever it is called."""
        roles = self._roles
        groups = self._cell_groups()
        if "cells" in roles:
            groups.insert(0, (roles["cells"], None))
        packs = roles.get("voltage", []) + self._of("voltage")
        for pack, (cells, attribute) in product(packs, groups):
            if adds_up(total_volts(cells, attribute), pack):
                roles["voltage"], roles["cells"] = [pack], cells
                self._attributes |= {"cells": attribute} if attribute else {}
                return
        if (
            "cells" in roles
            and packs
            and adds_up(total_volts(roles["cells"], None), packs[0]) is False
        ):
            del roles["cells"]

    def _take_by_ohms_law(self) -> None:
        """Take a voltage and a current that give a power, if only one pair can be a pack's."""
        roles = self._roles
        if "voltage" in roles and first_way(roles, WAYS_TO_CURRENT):
            return
        low = [each for each in self._of("voltage") if _within(each.value, _LOW_VOLTS)]
        if len(low) == 1:
            roles.setdefault("voltage", low)
        # Of several low voltages, the one with a current and a power may be a solar panel's.
        packs = roles.get("voltage", [])
        circuits = [
            (volts, amps)
            for volts, amps, watts in product(packs, self._of("current"), self._of("power"))
            if volts.value and amps.value and watts.value and not is_mains(volts.value)
            if isclose(abs(volts.value * amps.value), abs(watts.value), rel_tol=_POWER_TOLERANCE)
        ]
        if len(set(circuits)) == 1:
            roles["voltage"], roles["current"] = [circuits[0][0]], [circuits[0][1]]

    def _take_the_rest(self) -> None:
        roles, labels = self._roles, self._labels
        levels = [
            each
            for each, label in labels.items()
            if each.device_class == "battery" and not _HEALTH.search(label)
            if not names_something_else(_ONE_WAY.sub("", label))
        ]
        if levels and "soc" not in roles:
            roles["soc"] = levels[:1]
        # A lifetime counter rather than a daily one.
        energies = sorted(
            (each for each in self._sensors if each.quantity == "energy"),
            key=lambda each: bool(_DAILY.search(labels[each])),
        )
        for role, words in zip(COUNTERS, _COUNTER_WORDS, strict=True):
            for each in energies:
                is_total = not _PART_OF_A_TOTAL.search(labels[each])
                if (
                    is_total
                    and each.device_class != "energy_storage"
                    and words.search(labels[each])
                ):
                    roles.setdefault(role, [each])
        for each, label in labels.items():
            says_which_way = "charg" in (each.state or "").lower() and direction_of(each.state)
            if says_which_way and not _OTHER_CIRCUIT.search(label):
                roles.setdefault(STATUS, [each])

    def _is_cells_voltage(self) -> bool:
        """Whether the voltage cannot be the mains', or that of a DC link behind a converter."""
        if "voltage" not in self._roles or "cells" in self._roles:
            return True
        pack = self._roles["voltage"][0]
        label, volts = self._labels[pack], pack.value
        if volts is not None and volts <= _LOW_VOLTS[1]:
            return True
        if re.search(r"\b(bus|link)\b", label):
            return False
        if "cell_min" in self._roles or "cell_max" in self._roles:
            return True
        named = bool(_OF_BATTERY.search(label))
        return (named or volts is None) and not is_mains(volts)


def _within(value: float | None, bounds: tuple[float, float]) -> bool:
    return value is not None and bounds[0] <= value <= bounds[1]


def is_mains(volts: float | None) -> bool:
    """Whether a voltage is in the range of the mains, anywhere in the world."""
    return any(_within(volts, bounds) for bounds in _MAINS_VOLTS)
