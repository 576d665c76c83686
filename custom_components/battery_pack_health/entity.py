"""The bases of the entities of a pack and of a bank."""

from typing import Any, Final, override

from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity, DataUpdateCoordinator

from .const import DOMAIN
from .coordinator import PackCoordinator
from .health.results import Snapshot

# Names that have changed since they were released, by translation key.
_RELEASED_NAMES: Final = {"full_charge_capacity_by_bms_soc": "Usable energy (by BMS SoC)"}


class DeviceEntity[C: DataUpdateCoordinator[Any]](CoordinatorEntity[C]):
    """An entity on the device of a config entry."""

    _attr_has_entity_name = True

    def __init__(self, coordinator: C, entry_id: str, description: EntityDescription) -> None:
        super().__init__(coordinator)
        self.entity_description = description
        self._attr_translation_key = description.translation_key or description.key
        self._attr_unique_id = f"{entry_id}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry_id)})

    @property
    @override
    def suggested_object_id(self) -> str | None:
        """The English name in every language, as the docs and shared automations have it."""
        key, platform = self.translation_key or "", self.platform_data
        english = _RELEASED_NAMES.get(key) or platform.default_language_platform_translations.get(
            f"component.{DOMAIN}.entity.{platform.domain}.{key}.name"
        )
        if english is None:  # named by its device class, in Home Assistant's own words
            return super().suggested_object_id
        return english.format_map(self.translation_placeholders)


class PackEntity(DeviceEntity[DataUpdateCoordinator[Snapshot]]):
    """An entity on the pack's device. A live one follows the quicker coordinator."""

    def __init__(
        self, pack: PackCoordinator, description: EntityDescription, *, live: bool = False
    ) -> None:
        super().__init__(pack.live if live else pack, pack.config_entry.entry_id, description)
        self.pack = pack
