"""A rig's contacts and signals."""

from typing import override

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import RoleEntity, roles_of


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    add_entities(RoleBinarySensor(entry, role) for role in roles_of(entry, "binary_sensor"))


class RoleBinarySensor(RoleEntity, BinarySensorEntity):
    """True or false."""

    @property
    @override
    def is_on(self) -> bool:
        return bool(self.reading)
