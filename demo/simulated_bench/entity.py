"""One role of a rig."""

from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity import Entity

from simulator.rigs.rig import Rig

from .rigs import DOMAIN, entity_id_of, platform_of


def roles_of(entry: ConfigEntry[Rig], platform: str) -> list[str]:
    """Return the roles that become entities of a platform."""
    return [role for role in entry.runtime_data.roles if platform_of(role) == platform]


class RoleEntity(Entity):
    """Reports at every step, changed or not, as a polled instrument does."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, entry: ConfigEntry[Rig], role: str) -> None:
        self._entry = entry
        self.role = role
        self.reading = entry.runtime_data.read()[role]
        self.entity_id = self._attr_unique_id = entity_id_of(entry.data["rig"], role)
        self._attr_name = role.replace("_", " ").capitalize()
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, entry.entry_id)}, name=entry.title, model="Simulated"
        )

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(async_dispatcher_connect(self.hass, self._entry.entry_id, self._show))

    def command(self, value: float) -> None:
        """Work the control."""
        rig = self._entry.runtime_data
        rig.set(self.role, value)
        self._show(rig.read())

    @callback
    def _show(self, readings: dict[str, float]) -> None:
        self.reading = readings[self.role]
        self.async_write_ha_state()
