"""Battery Pack Health: what a battery really holds, and how sure that is."""

from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .actions import async_setup_actions
from .const import DOMAIN
from .coordinator import PackCoordinator
from .frontend import async_offer_card, async_setup_card, async_withdraw_card
from .history.importer import Importer
from .history.long_term import async_remove_statistics
from .issues import async_remove_all
from .ledger import STORE_NAME, Ledger
from .runs.findings import is_screening
from .runs.lifecycle import async_remove_runs, async_setup_runs
from .runs.manager import PackTests
from .runtime import PackConfigEntry, PackRuntime
from .storage import PackStore

PLATFORMS = [Platform.BINARY_SENSOR, Platform.BUTTON, Platform.SENSOR]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all packs share."""
    async_setup_actions(hass)
    async_setup_runs(hass)
    await async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: PackConfigEntry) -> bool:
    """Set up one pack. Its health is known from storage, so its device need not be on."""
    tests = await PackTests.async_open(hass, entry)
    coordinator = PackCoordinator(hass, entry, await Ledger.async_open(hass, entry))
    coordinator.is_screening = lambda: is_screening(tests.runner)
    importer = Importer(hass, coordinator)
    entry.runtime_data = PackRuntime(coordinator, tests, importer)
    await coordinator.async_start()
    await tests.async_start(coordinator)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await async_offer_card(hass)
    importer.async_start()
    _reload_on_new_settings(entry)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: PackConfigEntry) -> bool:
    """Stop one pack."""
    await entry.runtime_data.tests.async_stop()
    await entry.runtime_data.importer.async_stop()
    await entry.runtime_data.coordinator.async_stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: PackConfigEntry) -> None:
    """Delete a pack's history along with it."""
    await async_remove_runs(hass, entry)
    await PackStore(hass, entry, STORE_NAME).async_remove()
    async_remove_statistics(hass, entry)
    async_remove_all(hass, entry)
    await async_withdraw_card(hass, entry)


def _reload_on_new_settings(entry: PackConfigEntry) -> None:
    """Reload when the settings change. A new name alone must not end a running test."""

    def settings() -> tuple[Any, ...]:
        return entry.data, entry.options, {key: sub.data for key, sub in entry.subentries.items()}

    loaded = settings()

    async def entry_updated(hass: HomeAssistant, entry: PackConfigEntry) -> None:
        if settings() != loaded:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    entry.async_on_unload(entry.add_update_listener(entry_updated))
