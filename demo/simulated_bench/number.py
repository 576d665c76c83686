"""A rig's setpoints."""

from typing import override

from homeassistant.components.number import NumberEntity
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import RoleEntity, roles_of
from .rigs import unit_of


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    add_entities(RoleNumber(entry, role) for role in roles_of(entry, "number"))


class RoleNumber(RoleEntity, NumberEntity):
    """A setpoint."""

    _attr_native_min_value = 0
    _attr_native_max_value = 500
    _attr_native_step = 0.001

    @property
    @override
    def native_unit_of_measurement(self) -> str:
        return unit_of(self.role)

    @property
    @override
    def native_value(self) -> float:
        return round(self.reading, 4)

    @override
    async def async_set_native_value(self, value: float) -> None:
        self.command(value)
