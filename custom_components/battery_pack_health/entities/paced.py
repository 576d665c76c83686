"""Entities that write only what has changed, and no more often than it is worth recording."""

from abc import abstractmethod
from datetime import date, datetime
import time
from typing import Any, override

from homeassistant.components.sensor import SensorEntity
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.typing import StateType
from homeassistant.helpers.update_coordinator import BaseCoordinatorEntity

from ..const import HISTORY_CHANGED

type Figure = tuple[StateType | date | datetime, dict[str, Any] | None]


class WritesChanges(BaseCoordinatorEntity[Any]):
    """An entity without attributes of its own, which an update seldom changes."""

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        shown = self.hass.states.get(self.entity_id)
        if not (shown and self.available and shown.state == str(self.state)):
            self.async_write_ha_state()


class PacedSensor(BaseCoordinatorEntity[Any], SensorEntity):
    """Holds each new value for a while. It stays available while the battery is not."""

    _quiet_seconds = 0.0
    _changed_at: float | None = None

    @abstractmethod
    def _figure(self) -> Figure:
        """Return the value now, and its attributes if it has any."""

    def _begin(self, quiet_seconds: float) -> None:
        self._quiet_seconds = quiet_seconds
        self._take_figure()
        self._show_next_change()

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        signal = HISTORY_CHANGED.format(self.coordinator.config_entry.entry_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._show_next_change))

    @callback
    def _show_next_change(self) -> None:
        self._changed_at = None

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        # Writing a state that has not changed costs nearly as much as one that has.
        if self._take_figure():
            self.async_write_ha_state()

    @property
    @override
    def available(self) -> bool:
        return True

    def _take_figure(self) -> bool:
        """Return whether there is anything new to show."""
        now = time.time()
        if self._changed_at is not None and abs(now - self._changed_at) < self._quiet_seconds:
            return False
        value, attributes = self._figure()
        if changed := value != self._attr_native_value:
            self._changed_at = now
            self._attr_native_value = value
        if attributes is not None:
            changed = changed or attributes != self.extra_state_attributes
            self._attr_extra_state_attributes = attributes
        return changed
