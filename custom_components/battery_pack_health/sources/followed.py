"""Follow the entities in a source's settings through renames and removals."""

from collections.abc import Iterator

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_entity_registry_updated_event

from ..const import CONF_SOURCE
from .base import Problem
from .roles import replace_entity


@callback
def async_follow_renames(
    hass: HomeAssistant, entry: ConfigEntry, entity_ids: list[str]
) -> CALLBACK_TYPE:
    """Write each new entity id into the config entry, which then reloads."""

    @callback
    def registry_updated(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        change = event.data
        if change["action"] == "update" and "old_entity_id" in change:
            old, new = change["old_entity_id"], change["entity_id"]
            source = replace_entity(entry.data[CONF_SOURCE], old, new)
            hass.config_entries.async_update_entry(entry, data=entry.data | {CONF_SOURCE: source})

    return async_track_entity_registry_updated_event(hass, entity_ids, registry_updated)


def missing_entities(hass: HomeAssistant, entity_ids: list[str]) -> Iterator[Problem]:
    """Yield a problem for each entity that no longer exists. One that is unavailable does."""
    if hass.state is CoreState.running:
        for entity_id in entity_ids:
            if hass.states.get(entity_id) is None:
                yield Problem("missing_source", {"entity_id": entity_id})
