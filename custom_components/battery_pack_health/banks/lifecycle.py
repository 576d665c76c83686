"""Setting a bank up, and taking it down."""

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..storage import PackStore
from .coordinator import STORE_NAME, BankConfigEntry, BankCoordinator
from .members import packs_of

PLATFORMS = [Platform.BINARY_SENSOR, Platform.SENSOR]


async def async_setup_bank(hass: HomeAssistant, entry: BankConfigEntry) -> None:
    """Set it up, whether its packs are loaded yet or not."""
    if not (packs := packs_of(hass, entry)):
        raise ConfigEntryError(translation_domain=DOMAIN, translation_key="bank_is_empty")
    entry.runtime_data, data = BankCoordinator(hass, entry, packs), entry.data
    await entry.runtime_data.async_start()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    reloading = False

    @callback
    def entry_changed(change: ConfigEntryChange, changed: ConfigEntry) -> None:
        nonlocal reloading
        if changed.domain != DOMAIN or reloading:
            return
        if reloading := (entry.data, packs_of(hass, entry)) != (data, packs):
            hass.config_entries.async_schedule_reload(entry.entry_id)
        elif changed in packs and entry.state is not ConfigEntryState.UNLOAD_IN_PROGRESS:
            entry.runtime_data.async_follow_packs()

    entry.runtime_data.async_follow_packs()  # packs may have loaded meanwhile
    entry.async_on_unload(
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
    )


async def async_unload_bank(hass: HomeAssistant, entry: BankConfigEntry) -> bool:
    """Stop it."""
    await entry.runtime_data.async_stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_bank(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete its evidence. The packs keep the gains that they were given."""
    await PackStore(hass, entry, STORE_NAME).async_remove()
