"""The sensor that shows an import's progress."""

from typing import override

from homeassistant.components.sensor import SensorEntity, SensorEntityDescription
from homeassistant.const import PERCENTAGE, EntityCategory

from ..entity import PackEntity
from ..runtime import PackRuntime
from .paced import WritesChanges

DESCRIPTION = SensorEntityDescription(
    key="history_import",
    entity_category=EntityCategory.DIAGNOSTIC,
    native_unit_of_measurement=PERCENTAGE,
)


class ImportSensor(WritesChanges, PackEntity, SensorEntity):
    """How far an import has come, and 100 when none is running."""

    def __init__(self, runtime: PackRuntime) -> None:
        super().__init__(runtime.coordinator, DESCRIPTION)
        self._importer = runtime.importer

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.async_on_remove(self._importer.async_add_listener(self.async_write_ha_state))

    @property
    @override
    def native_value(self) -> int:
        return 100 if self._importer.progress is None else self._importer.progress
