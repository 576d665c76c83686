"""A form that gives each role its entity, and the checks on what was picked."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, CONF_POWER_SWITCH, DOMAIN
from ..quantities.sensor_names import LIST_ROLES
from ..quantities.units import quantity_of
from ..sources.attributes import list_attribute
from ..sources.roles import (
    ATTRIBUTE_ROLES,
    CONF_ATTRIBUTES,
    DIRECTION,
    QUANTITIES,
    entity_roles,
    state_roles,
)
from . import fields


@dataclass(frozen=True, kw_only=True)
class EntityForm:
    """The roles most people need in plain view, and the rest in sections."""

    step_id: str
    main: tuple[str, ...]
    sections: Mapping[str, tuple[str, ...]]
    required: tuple[str, ...] = ()

    def schema(self, values: Mapping[str, Any]) -> vol.Schema:
        """Return the form, filled in. A section with a single entity in it is open."""

        def field(role: str) -> tuple[vol.Marker, Any]:
            marker = vol.Required if role in self.required else vol.Optional
            return marker(role, description={"suggested_value": values.get(role)}), _selector(role)

        schema = dict(map(field, self.main))
        for name, roles in self.sections.items():
            is_open = any(values.get(role) for role in roles if role not in LIST_ROLES)
            # No default: the frontend would take it in place of the values inside.
            schema[vol.Optional(name)] = section(
                vol.Schema(dict(map(field, roles))), {"collapsed": not is_open}
            )
        return vol.Schema(schema)

    def unseen(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Return the entities that the form has no field for, and so must not drop."""
        shown = {*self.main, *(role for roles in self.sections.values() for role in roles)}
        return {role: values[role] for _, role in entity_roles(values) if role not in shown}

    def values(self, user_input: Mapping[str, Any]) -> dict[str, Any]:
        """Return what was filled in, without the sections."""
        flat = {key: value for key, value in user_input.items() if key not in self.sections}
        for name in self.sections:
            flat |= user_input.get(name, {})
        return {key: value for key, value in flat.items() if value}


def _selector(role: str) -> selector.Selector[Any]:
    if role == CONF_INVERT_CURRENT:
        return selector.BooleanSelector()
    if role in (DIRECTION, CONF_POWER_SWITCH):
        return fields.STATE
    return fields.SENSORS if role in LIST_ROLES else fields.SENSOR


def with_attributes(
    hass: HomeAssistant, picked: dict[str, Any], before: Mapping[str, Any]
) -> dict[str, Any]:
    """Add which roles are read from an attribute: as before, or where a new entity has a list."""
    attributes = {}
    for role in picked.keys() & ATTRIBUTE_ROLES:
        name = None
        if picked[role] == before.get(role):
            name = before.get(CONF_ATTRIBUTES, {}).get(role)
        elif role in LIST_ROLES:
            states = map(hass.states.get, picked[role])
            names = {state and list_attribute(role, state.attributes) for state in states}
            name = names.pop() if len(names) == 1 else None
        if name:
            attributes[role] = name
    return picked | ({CONF_ATTRIBUTES: attributes} if attributes else {})


def used_twice(picked: Mapping[str, Any]) -> str | None:
    """Return a sensor that was picked for more than one role."""
    uses = Counter(entity_id for entity_id, _ in state_roles(picked))
    return next((entity_id for entity_id, count in uses.items() if count > 1), None)


def wrong_entity(hass: HomeAssistant, picked: Mapping[str, Any]) -> tuple[str, str] | None:
    """Return the key of an error and the entity that it concerns, if one cannot be right."""
    if twice := used_twice(picked):
        return "entity_used_twice", twice
    registry = er.async_get(hass)
    for entity_id, _ in entity_roles(picked):
        if (registered := registry.async_get(entity_id)) and registered.platform == DOMAIN:
            return "own_entity", entity_id
    for entity_id, role in state_roles(picked):
        state = hass.states.get(entity_id)
        # A unit that nobody knows is let through: a repair will ask what it means.
        measures = state and quantity_of(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT))
        if measures and role in QUANTITIES and measures != QUANTITIES[role]:
            return "wrong_quantity", entity_id
    return None
