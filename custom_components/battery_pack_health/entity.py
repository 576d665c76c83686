"""The base of every entity of a pack."""

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity, DataUpdateCoordinator

from .const import DOMAIN
from .coordinator import PackCoordinator
from .health.results import Snapshot


class PackEntity(CoordinatorEntity[DataUpdateCoordinator[Snapshot]]):
    """An entity on the pack's device. A live one follows the quicker coordinator."""

    _attr_has_entity_name = True

    def __init__(
        self, pack: PackCoordinator, description: EntityDescription, *, live: bool = False
    ) -> None:
        super().__init__(pack.live if live else pack)
        self.pack = pack
        self.entity_description = description
        entry_id = pack.config_entry.entry_id
        self._attr_translation_key = description.translation_key or description.key
        self._attr_unique_id = f"{entry_id}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry_id)})
