"""The form that gives each role of a bench its entity."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import Any, Final

from homeassistant.const import ATTR_ASSUMED_STATE, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
import voluptuous as vol

from ...bench.config import CONF_ENTITIES, CONF_INVERTED, SETPOINT_ROLES, Driver
from ...bench.entity import BenchEntity, meter_states
from ...bench.freshness import Freshness
from ...procedures.codes import Kind
from ...procedures.limits import STALE_SECONDS
from ...procedures.roles import (
    BINARY_SENSORS,
    CONTROLS,
    INVERTER_LIMITS,
    NUMBERS,
    SWITCHES,
    Role,
    base_role,
    slot_role,
)
from ...procedures.settings import Settings
from ..fields import choice, entity
from .problem import Problem
from .settings_form import flattened, marker, sectioned
from .slots import PER_SLOT, numbers_in

GUIDED_ROLES: Final = (Role.RESERVE, Role.MAINS)
# A calibration has the pack's own readings. Of the sensors, it can use only these besides.
_CALIBRATION_ROLES: Final = (
    *(*GUIDED_ROLES, Role.TEMPERATURE, Role.PARTNER_VOLTAGE, Role.CONTACT_CLOSED),
    *(*INVERTER_LIMITS, Role.CONTACT),
)
# Not the load, the supply or a bleed: for those, an entity that is off must mean no current.
_INVERTIBLE: Final = (Role.CONTACT, Role.CONTACT_CLOSED, Role.CURRENT, *GUIDED_ROLES)


def offered_roles(kind: Kind, settings: Settings, drivers: Mapping[str, Driver]) -> list[Role]:
    """Return the roles that an entity can fill, with a slot's roles once for all slots."""
    usable = {base_role(role) for role in settings.required_roles() + settings.optional_roles()}
    roles = set(_CALIBRATION_ROLES) if kind is Kind.CALIBRATION else usable.copy()
    for switch, setpoints in SETPOINT_ROLES.items():
        own = {Role(switch), *setpoints.values()}
        roles = roles | own if drivers[switch] is Driver.ENTITIES else roles - own
    return [role for role in Role if role in roles & usable]


def entity_schema(
    hass: HomeAssistant, roles: list[Role], required: set[Role], data: Mapping[str, Any]
) -> vol.Schema:
    """Return the form, filled in with the present names of the stored entities."""
    registry = er.async_get(hass)
    picked: dict[Role, list[str]] = {}
    stored = data.get(CONF_ENTITIES, {})
    # Storage sorts keys as text, which puts slot 10 before slot 2.
    for name in sorted(stored, key=numbers_in):
        if entity_id := er.async_resolve_entity_id(registry, stored[name]):
            picked.setdefault(base_role(name), []).append(entity_id)
    groups: dict[str, dict[Any, Any]] = {"sensors": {}, "controls": {}, "wiring": {}}
    for role in roles:
        many = role in PER_SLOT
        suggested = (picked[role] if many else picked[role][0]) if role in picked else None
        key = marker(role.value, suggested, required=role in required)
        group = "controls" if role in CONTROLS else "sensors"
        groups[group][key] = entity(*_domains(role), multiple=many)
    invertible = [role for role in _INVERTIBLE if role in roles]
    inverted = [role for role in data.get(CONF_INVERTED, ()) if role in invertible]
    groups["wiring"][marker(CONF_INVERTED, inverted, required=False)] = choice(
        "bench_inverted", invertible, multiple=True
    )
    return sectioned(groups, ["sensors", "controls", *(["wiring"] if inverted else [])])


def with_entities(
    hass: HomeAssistant, data: Mapping[str, Any], user_input: Mapping[str, Any]
) -> dict[str, Any]:
    """Return a subentry's data with these entities, by registry id so that they can be renamed."""
    values = flattened(user_input)
    inverted = values.pop(CONF_INVERTED, [])
    chosen: dict[str, str] = {}
    for role, value in values.items():
        if isinstance(value, list):
            chosen |= {slot_role(Role(role), slot): one for slot, one in enumerate(value, 1)}
        else:
            chosen[role] = value
    registry = er.async_get(hass)
    stored = {
        role: entry.id if (entry := registry.async_get(entity_id)) else entity_id
        for role, entity_id in chosen.items()
    }
    inverted = [role for role in inverted if role in stored]
    return {**data, CONF_ENTITIES: stored, CONF_INVERTED: inverted}


def bench_entities(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, BenchEntity]:
    """Return the stored entities by role."""
    return {role: BenchEntity(hass, role, data) for role in data[CONF_ENTITIES]}


def entity_problems(entities: Mapping[str, BenchEntity], slots: int) -> Iterator[Problem]:
    """Yield what makes the picked entities unusable."""
    for role in PER_SLOT:
        if (count := sum(one.role is role for one in entities.values())) not in (0, slots):
            yield Problem("slot_count", role, {"count": str(count), "slots": str(slots)})
    states = [(one, one.state) for one in entities.values()]
    yield from (Problem("entity_missing", one.role) for one, state in states if state is None)
    seen: set[str] = set()
    for one, state in ((one, state) for one, state in states if state):
        details = {"entity_id": state.entity_id}
        # One meter on both sides of a contact would always show them to match.
        if one.identity in seen and one.role not in GUIDED_ROLES:
            yield Problem("entity_twice", one.role, details)
        seen.add(one.identity)
        if one.quantity and one.convert(1) is None:
            unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT, ""))
            yield Problem("entity_unit", one.role, details | {"unit": unit})


def entity_warnings(hass: HomeAssistant, entities: Mapping[str, BenchEntity]) -> Iterator[Problem]:
    """Yield what may make a run fail, or go unchecked."""
    sensors = {role: one for role, one in entities.items() if one.is_meter}
    ages = Freshness(hass).ages(meter_states(sensors))
    silent = (one for role, one in sensors.items() if ages.get(role, inf) > STALE_SECONDS)
    for role in dict.fromkeys(one.role for one in silent):
        yield Problem("sensor_silent", role)
    assumed = (
        one for one in entities.values() if one.state and ATTR_ASSUMED_STATE in one.state.attributes
    )
    for role in dict.fromkeys(one.role for one in assumed):
        yield Problem("state_assumed", role)


def _domains(role: Role) -> tuple[str, ...]:
    if role in SWITCHES:
        return "switch", "input_boolean"
    if role in BINARY_SENSORS:
        return "binary_sensor", "switch", "input_boolean"
    return ("number", "input_number") if role in NUMBERS else ("sensor",)
