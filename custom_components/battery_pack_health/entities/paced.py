"""A sensor that writes only what has changed, and no more often than it is worth recording."""

from abc import abstractmethod
from datetime import date, datetime
from typing import Any, override

from homeassistant.components.sensor import SensorEntity
from homeassistant.core import callback
from homeassistant.helpers.typing import StateType
from homeassistant.helpers.update_coordinator import BaseCoordinatorEntity
from homeassistant.util import dt as dt_util

type Figure = tuple[StateType | date | datetime, dict[str, Any] | None]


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
        self._changed_at = None  # the first change after a start shows at once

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
        now = dt_util.utcnow().timestamp()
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
