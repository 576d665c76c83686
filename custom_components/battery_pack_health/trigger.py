"""Triggers for the automation editor: one for each alert and each other event."""

from typing import Any, ClassVar, cast, override

from homeassistant.const import ATTR_DEVICE_ID, CONF_OPTIONS, CONF_TARGET, CONF_TYPE
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType
import voluptuous as vol

from .const import EVENT
from .events import EventType
from .health.results import Alert

_SCHEMA = vol.Schema(
    {vol.Optional(CONF_TARGET): cv.TARGET_FIELDS, vol.Optional(CONF_OPTIONS): vol.Schema({})}
)


class PackTrigger(Trigger):
    """Fires on events of some types from the targeted packs, or from any if there is no target."""

    event_types: ClassVar[frozenset[str]]

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._target = config.target or {}

    @classmethod
    @override
    async def async_validate_config(cls, hass: HomeAssistant, config: ConfigType) -> ConfigType:
        return cast(ConfigType, _SCHEMA(config))

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        @callback
        def announced(event: Event[dict[str, Any]]) -> None:
            event_type = event.data.get(CONF_TYPE)
            if event_type in self.event_types and self._targets(event.data.get(ATTR_DEVICE_ID)):
                run_action(dict(event.data), f"battery pack {event_type}", event.context)

        return self._hass.bus.async_listen(EVENT, announced)

    def _targets(self, device_id: str | None) -> bool:
        if not any(self._target.values()):
            return True
        selected = async_extract_referenced_entity_ids(
            self._hass, TargetSelection(self._target), primary_entities_only=False
        )
        entities = map(
            er.async_get(self._hass).async_get, selected.referenced | selected.indirectly_referenced
        )
        return any(entity and entity.device_id == device_id for entity in entities)


def _trigger_for(*types: str) -> type[Trigger]:
    class TypedTrigger(PackTrigger):
        event_types = frozenset(types)

    return TypedTrigger


TRIGGERS = {
    "alert": _trigger_for(*Alert),
    **{str(event_type): _trigger_for(event_type) for event_type in (*Alert, *EventType)},
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return TRIGGERS
