"""Put the states of a pack's entities together into samples, live or from the recorder."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from math import isfinite
from operator import itemgetter
from typing import Any, Final

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE

from ..const import CONF_POWER_SWITCH
from ..health.sample import Sample
from ..quantities.sensor_names import LIST_ROLES, ROLE_QUANTITIES
from ..quantities.units import converter
from .attributes import Numbers, read_attribute
from .power_switch import is_switched_on
from .settings import SensorRoles

# The source's settings give each role an entity id, or a list of them.
DIRECTION: Final = "direction"
QUANTITIES: Final = ROLE_QUANTITIES | {"charged_energy": "energy", "discharged_energy": "energy"}
FLOW_ROLES: Final = tuple(role for role, of in QUANTITIES.items() if of in ("current", "power"))
ROLES: Final = (*QUANTITIES, DIRECTION, CONF_POWER_SWITCH)
CONF_UNITS: Final = "units"
CONF_ATTRIBUTES: Final = "attributes"
ATTRIBUTE_ROLES: Final = ("cells", "temperatures", "bms_health")

_SINGLE_ROLES: Final = (
    *("voltage", "current", "soc", "cell_min", "cell_max"),
    *(CONF_POWER_SWITCH, "charged_energy", "discharged_energy"),
)
_DIRECTIONS = {
    **dict.fromkeys(("on", "charge", "charging", "in"), 1.0),
    **dict.fromkeys(("off", "discharge", "discharging", "out", "not_charging"), -1.0),
    **dict.fromkeys(("idle", "standby", "static", "full"), 0.0),
}


def entity_roles(settings: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Yield each entity id in the settings of any source, or in a form, with its role."""
    for role in ROLES:
        chosen = settings.get(role) or ()
        for entity_id in (chosen,) if isinstance(chosen, str) else chosen:
            yield entity_id, role


def state_roles(settings: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Yield each entity id whose state is read, with its role.

    A thermometer's state stands in for its list of probes, which the recorder may not have.
    """
    elsewhere = settings.get(CONF_ATTRIBUTES, {}).keys() - {"temperatures"}
    return (pair for pair in entity_roles(settings) if pair[1] not in elsewhere)


def direction_of(state: str | None) -> float | None:
    """Return 1 for a state that says charging, -1 for discharging and 0 for neither."""
    return _DIRECTIONS.get(state.lower()) if state else None


def has_flow(settings: Mapping[str, Any]) -> bool:
    """Whether a source has a current or a power. A closed system may have only counters."""
    return any(role in settings for role in FLOW_ROLES)


def replace_entity(settings: Mapping[str, Any], old: str, new: str | None) -> dict[str, Any]:
    """Return the settings with another entity, or with none, in the place of one."""
    changed = dict(settings)
    for role in ROLES:
        if role in LIST_ROLES and role in changed:
            swapped = (new if entity_id == old else entity_id for entity_id in changed[role])
            changed[role] = [entity_id for entity_id in swapped if entity_id]
        elif changed.get(role) == old and new is None:
            del changed[role]
        elif changed.get(role) == old:
            changed[role] = new
    if old in (units := changed.get(CONF_UNITS, {})):
        changed[CONF_UNITS] = {new if at == old else at: unit for at, unit in units.items()}
        changed[CONF_UNITS].pop(None, None)
    return changed


def _getter(keys: Sequence[str | None]) -> Callable[[dict[str | None, float | None]], Numbers]:
    """Return what looks all these keys up at once. `itemgetter` gives a tuple only for several."""
    if len(keys) > 1:
        return itemgetter(*keys)
    return lambda values: (values[keys[0]],) if keys else ()


class SampleBuilder:
    """Holds the latest value of each entity, in V, A, W, kWh, °C and %."""

    def __init__(self, settings: SensorRoles) -> None:
        self.roles = dict(state_roles(settings))
        self.entity_ids = list(dict(entity_roles(settings)))
        self.values: dict[str | None, float | None] = dict.fromkeys((None, *self.roles))
        self.unknown_units: dict[str, str | None] = {}
        self._given_units = settings.get(CONF_UNITS, {})
        self._converters: dict[tuple[str, str | None], Callable[[float], float] | None] = {}
        # A role without an entity looks up None, whose value is always None.
        self._entity: dict[str, Any] = {role: settings.get(role) for role in ROLES}
        self._single_values = _getter([self._entity[role] for role in _SINGLE_ROLES])
        self._temperatures = _getter(settings.get("temperatures", []))
        self._cells = _getter([at for at, role in self.roles.items() if role == "cells"])
        self._attributes = settings.get(CONF_ATTRIBUTES, {})
        # By role and entity, what its attribute last held.
        self.listed: dict[str, dict[str, Numbers]] = {role: {} for role in self._attributes}
        for entity_id, role in entity_roles(settings):
            if role in self.listed:
                self.listed[role][entity_id] = ()

    def take(self, entity_id: str, state: str | None, attributes: Mapping[str, Any]) -> None:
        """Take an entity's state and attributes."""
        for role, name in self._attributes.items():
            if entity_id not in (listed := self.listed[role]):
                continue
            if (value := attributes.get(name)) and state != STATE_UNAVAILABLE:
                listed[entity_id] = read_attribute(role, value)
            else:  # as many as before, so that the cells after them keep their numbers
                listed[entity_id] = (None,) * len(listed[entity_id])
        if entity_id in self.roles:
            self.set_state(entity_id, state, attributes.get(ATTR_UNIT_OF_MEASUREMENT))

    def set_state(self, entity_id: str, state: str | None, unit: str | None) -> None:
        """Take an entity's state. Whatever is not a number in a known unit is missing."""
        role = self.roles[entity_id]
        if role == DIRECTION:
            self.values[entity_id] = direction_of(state)
        elif role == CONF_POWER_SWITCH:
            self.values[entity_id] = is_switched_on(state)
        else:
            try:
                number = float(state or "")
            except ValueError:
                self.values[entity_id] = None
            else:
                self.values[entity_id] = self.convert(entity_id, number, unit)

    def convert(self, entity_id: str, number: float, unit: str | None) -> float | None:
        """Return one of an entity's numbers in our unit, noting a unit that is unknown."""
        try:
            convert = self._converters[entity_id, unit]
        except KeyError:
            quantity = QUANTITIES[self.roles[entity_id]]
            convert = converter(quantity, unit)
            if convert is None and entity_id in self._given_units:
                convert = converter(quantity, self._given_units[entity_id])
            self._converters[entity_id, unit] = convert
        if convert is None:
            self.unknown_units[entity_id] = unit
            return None
        if self.unknown_units:
            self.unknown_units.pop(entity_id, None)
        return convert(number) if isfinite(number) else None

    def value(self, role: str) -> float | None:
        """Return the latest value of a role that has one entity."""
        if role in self.listed:
            return next(iter(self._from_attributes(role)), None)
        return self.values[self._entity[role]]

    def sample(self, time: float) -> Sample:
        """Return the latest values as a sample."""
        values, entity = self.values, self._entity
        voltage, current, soc, low, high, switch, charged, discharged = self._single_values(values)
        if current is None or entity[DIRECTION]:
            current = self._signed("current", "charge_current", "discharge_current")
        power = None
        if current is None:
            power = self._signed("power", "charge_power", "discharge_power")
            if power is not None and entity["voltage"]:
                current, power = (power / voltage if voltage else None), None
        temperatures, cells = self._temperatures(values), self._cells(values)
        if self.listed:
            temperatures = self._from_attributes("temperatures") or temperatures
            cells = self._from_attributes("cells") or cells
        on = None if switch is None else bool(switch)
        return Sample(
            time,
            voltage,
            current,
            temperatures,
            soc,
            cells,
            low,
            high,
            on,
            power,
            charged,
            discharged,
        )

    def _from_attributes(self, role: str) -> Numbers:
        lists = self.listed.get(role, {}).values()
        # Until each entity has given its list, the numbers of the cells are not known.
        return tuple(chain.from_iterable(lists)) if all(lists) else ()

    def _signed(self, both_ways: str, inward: str, outward: str) -> float | None:
        values, entity = self.values, self._entity
        if (value := values[entity[both_ways]]) is None:
            charging, discharging = values[entity[inward]], values[entity[outward]]
            if entity[outward] is None and entity["voltage"] is None:
                discharging = 0.0  # a closed system whose charging alone is metered
            if charging is None or discharging is None:
                return None
            return abs(charging) - abs(discharging)
        if entity[DIRECTION] is None or value == 0:
            return value
        direction = values[entity[DIRECTION]]
        return None if direction is None else abs(value) * direction
