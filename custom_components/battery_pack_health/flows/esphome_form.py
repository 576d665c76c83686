"""The form that gives each role one of an ESPHome node's entities, and what it suggests."""

from collections.abc import Callable, Container, Mapping
import re
from typing import Any

from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import AMPERE_HOURS
from ..protocols.esphome import Entity, Kind, State
from ..quantities.sensor_names import LIST_ROLES, ROLE_QUANTITIES, Candidate, suggest
from ..quantities.units import converter, quantity_of
from ..sources.esphome_pack import CONF_ALARMS, CONF_ONLINE, OTHER_ROLES

_MAIN_ROLES = ("voltage", "current", "power", "temperatures", "soc")
_SECTIONS = {
    "cell_sensors": ("cells", "cell_min", "cell_max"),
    "unsigned": ("charge_current", "discharge_current", "charge_power", "discharge_power"),
    "more": (CONF_ONLINE, CONF_ALARMS, "bms_health"),
}

_OTHER_NAMES = {CONF_ONLINE: ("online status", "online"), CONF_ALARMS: ("errors", "alarms")}
# The label's figure first, then what the BMS has been told or has learnt.
_RATING_NAMES = (
    "design capacity",
    "rated capacity",
    "nominal capacity",
    "total battery capacity setting",
    "full charge capacity",
    "full capacity",
    "total capacity",
    "battery capacity",
)


class NodeEntities:
    """A node's entities, with their units and their states of a moment ago."""

    def __init__(
        self,
        units: Mapping[Entity, str],
        states: Mapping[Entity, State],
        decimal: Callable[[str], str] = str,
    ) -> None:
        self._decimal = decimal
        self.units = units
        self.states = states

    def names_for(self, role: str) -> list[str]:
        """Return the entities that could have a role, going by their kind and unit."""
        quantity = ROLE_QUANTITIES.get(role)
        return _in_natural_order(
            [
                name
                for (kind, name), unit in self.units.items()
                if kind is OTHER_ROLES.get(role, Kind.NUMBER)
                and (quantity is None or converter(quantity, unit))
            ]
        )

    def schema(self, picked: Mapping[str, Any]) -> vol.Schema:
        """Return the filled-in form, without the roles that none of the entities could have."""
        schema = self._fields(_MAIN_ROLES, picked)
        for name, roles in _SECTIONS.items():
            if inner := self._fields(roles, picked):
                unused = not any(picked.get(role) for role in roles)
                schema[vol.Optional(name)] = section(vol.Schema(inner), {"collapsed": unused})
        return vol.Schema(schema)

    def _fields(self, roles: tuple[str, ...], picked: Mapping[str, Any]) -> dict[vol.Marker, Any]:
        fields: dict[vol.Marker, Any] = {}
        for role in filter(self.names_for, roles):
            marker = vol.Required if role == "voltage" else vol.Optional
            suggestion = {"suggested_value": picked.get(role)}
            fields[marker(role, description=suggestion)] = self._selector(role)
        return fields

    def _selector(self, role: str) -> selector.SelectSelector:
        """Return a list of those entities, each with its state, which helps to tell them apart."""
        kind = OTHER_ROLES.get(role, Kind.NUMBER)
        options = [
            selector.SelectOptionDict(value=name, label=self._label((kind, name)))
            for name in self.names_for(role)
        ]
        return selector.SelectSelector(
            selector.SelectSelectorConfig(
                options=options,
                multiple=role in LIST_ROLES,
                mode=selector.SelectSelectorMode.DROPDOWN,
            )
        )

    def suggest(self, taken: Container[str]) -> dict[str, Any]:
        """Return the likely entity for each role, preferring a pack that is not `taken`."""
        candidates = (
            Candidate(name, name, unit, quantity, self._number(name))
            for (_, name), unit in self.units.items()
            if (quantity := quantity_of(unit))
        )
        picked: dict[str, Any] = suggest(candidates, taken)
        if (voltage := picked.get("voltage")) is None:
            return picked
        for role, names in _OTHER_NAMES.items():
            if found := self._beside(voltage, OTHER_ROLES[role], names):
                picked[role] = found[0]
        return picked

    def rating_ah(self, voltage: str) -> float | None:
        """Return the capacity that the BMS with this voltage sensor gives, if it gives one."""
        ratings = (
            self._number(name)
            for name in self._beside(voltage, Kind.NUMBER, _RATING_NAMES)
            if self.units[Kind.NUMBER, name] == AMPERE_HOURS
        )
        return next(filter(None, ratings), None)

    def _beside(self, voltage: str, kind: Kind, endings: tuple[str, ...]) -> list[str]:
        """Return the entities with these endings whose names begin as the voltage's does."""
        pack = re.sub(r"(total |battery |pack |bus )?voltage$", "", _plain(voltage))
        names = {_plain(name): name for of, name in self.units if of is kind}
        return [names[pack + ending] for ending in endings if pack + ending in names]

    def _number(self, name: str) -> float | None:
        state = self.states.get((Kind.NUMBER, name))
        return state if isinstance(state, float) else None

    def _label(self, entity: Entity) -> str:
        state, name = self.states.get(entity), entity[1]
        if not isinstance(state, float):
            return name
        return f"{name} ({self._decimal(f'{state:g}')} {self.units[entity]})"


def picked_entities(user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Return what was filled in, without the sections, and with cells and probes in order."""
    parts = (user_input, *(user_input.get(name, {}) for name in _SECTIONS))
    return {
        role: _in_natural_order(chosen) if role in LIST_ROLES else chosen
        for part in parts
        for role, chosen in part.items()
        if chosen and role not in _SECTIONS
    }


def _in_natural_order(names: list[str]) -> list[str]:
    """Sort names so that cell 2 comes before cell 10."""
    return sorted(names, key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(9), _plain(name)))


def _plain(name: str) -> str:
    return name.lower().replace("_", " ")
