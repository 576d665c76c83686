"""Follow the entities in a source's settings through renames and removals."""

from collections.abc import Iterator

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.singleton import singleton

from ..const import CONF_SOURCE, DOMAIN
from .base import Problem
from .roles import entity_roles, replace_entity


@callback
@singleton(f"{DOMAIN}_renames")
def async_follow_renames(hass: HomeAssistant) -> CALLBACK_TYPE:
    """Write each new entity id into the packs that read it.

    One listener outlives all packs, so that one that is disabled or reloading misses no rename.
    """

    @callback
    def registry_updated(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        change = event.data
        if change["action"] == "update" and "old_entity_id" in change:
            _async_rename(hass, change["old_entity_id"], change["entity_id"])

    return hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, registry_updated)


@callback
def _async_rename(hass: HomeAssistant, old: str, new: str) -> None:
    entries = hass.config_entries
    for entry in entries.async_entries(DOMAIN, include_ignore=False):
        if old in dict(entity_roles(source := entry.data[CONF_SOURCE])):
            changed = {CONF_SOURCE: replace_entity(source, old, new)}
            entries.async_update_entry(entry, data=entry.data | changed)
            # It may have read its settings already, and does not yet listen for new ones.
            if entry.state is ConfigEntryState.SETUP_IN_PROGRESS:
                entries.async_schedule_reload(entry.entry_id)


def missing_entities(hass: HomeAssistant, entity_ids: list[str]) -> Iterator[Problem]:
    """Yield a problem for each entity that no longer exists. One that is unavailable does."""
    if hass.state is CoreState.running:
        for entity_id in entity_ids:
            if hass.states.get(entity_id) is None:
                yield Problem("missing_source", {"entity_id": entity_id})
