"""Set the integration and its entries up, and take them down again."""

from typing import Any

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_TYPE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .actions import async_setup_actions
from .banks.lifecycle import async_remove_bank, async_setup_bank, async_unload_bank
from .const import CONF_SOURCE, DOMAIN
from .coordinator import PackCoordinator
from .discovery import async_setup_discovery
from .frontend import async_offer_card, async_setup_card, async_withdraw_card
from .health_report.view import HealthReportView
from .health_store import STORE_NAME, HealthStore
from .history.importer import Importer
from .history.long_term import async_remove_statistics
from .history.notices import async_dismiss_notification
from .issues import async_remove_all
from .libraries import async_load_libraries
from .runs.findings import is_screening
from .runs.lifecycle import async_guard_disabled_packs, async_remove_runs, async_setup_runs
from .runs.manager import PackTests
from .runs.pack_sensors import pin
from .runtime import PackConfigEntry, PackRuntime
from .settings import is_bank
from .sources.entities import EntitySource
from .storage import PackStore, async_remove_leftovers

PLATFORMS = [Platform.BINARY_SENSOR, Platform.BUTTON, Platform.SENSOR]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all packs share."""
    async_setup_actions(hass)
    async_setup_runs(hass)
    await async_guard_disabled_packs(hass)
    async_remove_leftovers(hass)
    async_setup_discovery(hass)
    hass.http.register_view(HealthReportView())
    await async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Set up one pack, or a bank of them."""
    await (async_setup_bank if is_bank(entry.data) else _async_setup_pack)(hass, entry)
    return True


async def _async_setup_pack(hass: HomeAssistant, entry: PackConfigEntry) -> None:
    """Its health is known from storage, so its device need not be on."""
    tests = await PackTests.async_open(hass, entry)
    await async_load_libraries(hass, entry.data[CONF_SOURCE][CONF_TYPE])
    coordinator = PackCoordinator(hass, entry, await HealthStore.async_open(hass, entry))
    coordinator.is_screening = lambda: is_screening(tests.runner)
    importer = Importer(hass, coordinator)
    entry.runtime_data = PackRuntime(coordinator, tests, importer)
    # Fit before publishing, or new settings could clear an alert and raise it again. With a test
    # under way, its bench must not wait for that.
    if not tests.busy:
        await coordinator.async_fit()
    await coordinator.async_start()
    await tests.async_start(coordinator)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await async_offer_card(hass)
    importer.async_start()
    _reload_on_new_settings(hass, entry)


async def async_unload_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Stop one pack, or a bank."""
    return await (async_unload_bank if is_bank(entry.data) else _async_unload_pack)(hass, entry)


async def _async_unload_pack(hass: HomeAssistant, entry: PackConfigEntry) -> bool:
    await entry.runtime_data.tests.async_stop()
    await entry.runtime_data.importer.async_stop()
    await entry.runtime_data.coordinator.async_stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: PackConfigEntry) -> None:
    """Delete a pack's history along with it."""
    if entry.source == SOURCE_IGNORE:
        return
    if is_bank(entry.data):
        await async_remove_bank(hass, entry)
    else:
        await async_remove_runs(hass, entry)
        await PackStore(hass, entry, STORE_NAME).async_remove()
        async_remove_statistics(hass, entry)
        async_dismiss_notification(hass, entry)
    async_remove_all(hass, entry)
    await async_withdraw_card(hass, entry)


def _reload_on_new_settings(hass: HomeAssistant, entry: PackConfigEntry) -> None:
    """Reload when the settings change. A new name, the pack's or a sensor's, must end no test."""
    source, tests = entry.runtime_data.coordinator.source, entry.runtime_data.tests

    def settings() -> tuple[Any, ...]:
        subentries = {key: sub.data for key, sub in entry.subentries.items()}
        key = entry.data[CONF_SOURCE].get("encryption_key")
        return entry.data | pin(hass, entry.data), key, entry.options, subentries

    @callback
    def reload_if_behind() -> None:
        behind = source.settings != entry.data[CONF_SOURCE]
        if behind and not tests.busy and entry.state is ConfigEntryState.LOADED:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    async def entry_updated(hass: HomeAssistant, entry: PackConfigEntry) -> None:
        if settings() != loaded:
            hass.config_entries.async_schedule_reload(entry.entry_id)
        elif isinstance(source, EntitySource) and source.settings != entry.data[CONF_SOURCE]:
            await source.async_follow_rename()
        else:
            reload_if_behind()

    loaded = settings()
    entry.async_on_unload(entry.add_update_listener(entry_updated))
    if not isinstance(source, EntitySource):
        entry.async_on_unload(tests.async_add_listener(reload_if_behind))
