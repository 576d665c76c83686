"""A rig's sensors."""

from typing import override

from homeassistant.components.sensor import SensorEntity
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import RoleEntity, roles_of
from .rigs import unit_of


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    add_entities(RoleSensor(entry, role) for role in roles_of(entry, "sensor"))


class RoleSensor(RoleEntity, SensorEntity):
    """A measurement."""

    @property
    @override
    def native_unit_of_measurement(self) -> str:
        return unit_of(self.role)

    @property
    @override
    def native_value(self) -> float:
        return round(self.reading, 4)
