"""A rig's switches."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import RoleEntity, roles_of


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    add_entities(RoleSwitch(entry, role) for role in roles_of(entry, "switch"))


class RoleSwitch(RoleEntity, SwitchEntity):
    """A relay."""

    @property
    @override
    def is_on(self) -> bool:
        return bool(self.reading)

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        self.command(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        self.command(False)
