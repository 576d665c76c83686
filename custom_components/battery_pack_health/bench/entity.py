"""One entity in one role: its state in the procedures' units, and commands to it."""

import asyncio
from collections.abc import Mapping
import math
from typing import Any, Final

from homeassistant.components.number import DATA_COMPONENT as NUMBER_ENTITIES
from homeassistant.components.number import NumberEntity
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_UNIT_OF_MEASUREMENT,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import HomeAssistant, State, split_entity_id
from homeassistant.helpers import entity_registry as er

from ..procedures.roles import BINARY_SENSORS, INVERTER_LIMITS, NUMBERS, SWITCHES, Role, base_role
from ..protocols.instrument import NotObeyedError, confirm, on_step
from ..quantities.units import converter
from .config import CONF_ENTITIES, CONF_INVERTED, CONF_NOMINAL_VOLTS

# Enough for a slow inverter, and short enough not to make the other readings stale.
CALL_TIMEOUT_SECONDS = 5.0
# Levels at which something switches itself off. Other setpoints are rounded down.
ROUNDED_UP: Final = frozenset({Role.LOAD_CUTOFF, Role.SUPPLY_TRIP})

_TEMPERATURES: Final = frozenset({Role.TEMPERATURE, Role.TEMPERATURE_LOW})
_CURRENTS: Final = frozenset(
    {
        *(Role.CURRENT, Role.STRING_CURRENT, Role.BALANCE_CURRENT, Role.BALANCE_SETPOINT),
        *(Role.LOAD_CURRENT, Role.SUPPLY_CURRENT, *INVERTER_LIMITS),
    }
)


def quantity(role: Role) -> str | None:
    """Return what a role measures or sets; None for one that is on or off."""
    if role in SWITCHES | BINARY_SENSORS:
        return None
    return "temperature" if role in _TEMPERATURES else "current" if role in _CURRENTS else "voltage"


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except TypeError, ValueError:
        return None
    return number if math.isfinite(number) else None


class BenchEntity:
    """Looks its entity up at every use, so that a rename in the middle of a run is followed."""

    def __init__(self, hass: HomeAssistant, role: str, data: Mapping[str, Any]) -> None:
        self._hass = hass
        self._stored_id: str = data[CONF_ENTITIES][role]
        self._inverted = role in data.get(CONF_INVERTED, ())
        self._nominal_volts: float | None = data.get(CONF_NOMINAL_VOLTS)
        self.role = base_role(role)
        self.quantity = quantity(self.role)
        self.is_meter = self.quantity is not None and self.role not in NUMBERS

    @property
    def registry_entry(self) -> er.RegistryEntry | None:
        """The entity's entry in the registry, if it has one."""
        return er.async_get(self._hass).async_get(self._stored_id)

    @property
    def identity(self) -> str:
        """The same for every bench that uses this entity."""
        return entry.id if (entry := self.registry_entry) else self._stored_id

    @property
    def state(self) -> State | None:
        """The entity's state, if it exists."""
        entry = self.registry_entry
        return self._hass.states.get(entry.entity_id if entry else self._stored_id)

    @property
    def value(self) -> float | None:
        """The state in V, A or °C, or as a bool. None if it is not known."""
        if (state := self.state) is None:
            return None
        if self.quantity is None:
            known = state.state in (STATE_ON, STATE_OFF)
            return (state.state == STATE_ON) != self._inverted if known else None
        value = self.convert(state.state)
        if value is not None and (number := self._converted_number(state)):
            # The state is rounded after its conversion: 1,020 W shows as 1.0 kW.
            value = self._standard(number.native_value, number.native_unit_of_measurement)
        return -value if value and self._inverted else value

    @property
    def resolution(self) -> float:
        """The step of a number, in V or A."""
        if (state := self.state) is None:
            return 0.0
        step, unit = state.attributes.get("step"), state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        # Home Assistant shows a number's value and range in another unit, but never its step.
        if (number := self._converted_number(state)) and number.native_step:
            unit = number.native_unit_of_measurement
        return abs(self._standard(step, unit) or 0.0)

    def _converted_number(self, state: State) -> NumberEntity | None:
        """Return the number behind a state, if it is shown in another unit than its own."""
        numbers = self._hass.data.get(NUMBER_ENTITIES)
        number = numbers.get_entity(state.entity_id) if numbers else None
        shown = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return number if number and number.native_unit_of_measurement != shown else None

    def attribute(self, name: str) -> float | None:
        """Return a number's `min` or `max`, in V or A."""
        return self.convert(state.attributes.get(name)) if (state := self.state) else None

    def convert(self, raw: Any) -> float | None:
        """Return a number in the entity's present unit as V, A or °C, if that unit is known."""
        if (state := self.state) is None:
            return None
        return self._standard(raw, state.attributes.get(ATTR_UNIT_OF_MEASUREMENT))

    def _standard(self, raw: Any, unit: str | None) -> float | None:
        if (number := _number(raw)) is None or self.quantity is None:
            return None
        if to_standard := converter(self.quantity, unit):
            return to_standard(number)
        to_watts = converter("power", unit) if self.role in INVERTER_LIMITS else None
        return to_watts(number) / self._nominal_volts if to_watts and self._nominal_volts else None

    async def async_set(self, value: float) -> None:
        """Send a command and wait for it to read back. Raises whatever the entity raises."""
        if (state := self.state) is None:
            raise NotObeyedError("its entity no longer exists")
        service_data: dict[str, Any] = {ATTR_ENTITY_ID: state.entity_id}
        if self.quantity is None:
            service = SERVICE_TURN_ON if bool(value) != self._inverted else SERVICE_TURN_OFF
        else:
            service, service_data["value"] = "set_value", self._native(state, value)
            value = self.convert(service_data["value"]) or 0.0
        domain = split_entity_id(state.entity_id)[0]
        async with asyncio.timeout(CALL_TIMEOUT_SECONDS):
            await self._hass.services.async_call(domain, service, service_data, blocking=True)

        async def reads_back() -> bool:
            now = self.value
            return now is not None and math.isclose(
                now, value, rel_tol=1e-6, abs_tol=self.resolution / 2
            )

        await confirm(reads_back, f"{state.entity_id} has not followed the command")

    def _native(self, state: State, value: float) -> float:
        """Return a setpoint in the number's own unit and steps. It is never clamped."""
        if (per_unit := self.convert(1)) is None:
            raise NotObeyedError(f"{state.entity_id} has no known unit")
        native = round(value / per_unit, 9)
        if step := round(self.resolution / per_unit, 12):
            native = on_step(native, step, up=self.role in ROUNDED_UP)
        lowest, highest = (_number(state.attributes.get(name)) for name in ("min", "max"))
        if (lowest is not None and native < lowest) or (highest is not None and native > highest):
            raise NotObeyedError(f"{native:g} is outside the range of {state.entity_id}")
        return native


def meter_states(entities: Mapping[str, BenchEntity]) -> dict[str, tuple[Role, State]]:
    """Return the role and the state of each meter that has a value."""
    return {
        name: (one.role, state)
        for name, one in entities.items()
        if one.is_meter and one.value is not None and (state := one.state)
    }
