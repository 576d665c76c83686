"""A rig's switches."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import RoleEntity, roles_of
from .rigs import DOMAIN, ScreeningRig, dummy_switch_of


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    add_entities(RoleSwitch(entry, role) for role in roles_of(entry, "switch"))
    if isinstance(rig := entry.runtime_data, ScreeningRig):
        add_entities(DummySwitch(entry, rig, slot) for slot in rig.volts)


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


class DummySwitch(SwitchEntity):
    """The visitor's hands: on puts a shorting dummy in a slot, and off puts the cell back."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_is_on = False

    def __init__(self, entry: ConfigEntry, rig: ScreeningRig, slot: int) -> None:
        self._rig, self._slot = rig, slot
        self.entity_id = self._attr_unique_id = dummy_switch_of(slot)
        self._attr_name = f"Dummy in slot {slot}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        self._swap(dummy=True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        self._swap(dummy=False)

    def _swap(self, *, dummy: bool) -> None:
        self._rig.swap(self._slot, dummy=dummy)
        self._attr_is_on = dummy
        self.async_write_ha_state()
