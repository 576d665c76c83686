"""What a loaded config entry holds."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.service import async_get_device_and_config_entry

from .const import DOMAIN
from .settings import is_bank

if TYPE_CHECKING:
    from .coordinator import PackCoordinator
    from .history.importer import Importer
    from .runs.manager import PackTests

type PackConfigEntry = ConfigEntry[PackRuntime]


@dataclass(slots=True)
class PackRuntime:
    """The working parts of one pack."""

    coordinator: PackCoordinator
    tests: PackTests
    importer: Importer


def pack_of_device(hass: HomeAssistant, device_id: str) -> PackConfigEntry:
    """Return the loaded pack that a device is, or raise ServiceValidationError."""
    entry = async_get_device_and_config_entry(hass, DOMAIN, device_id)[1]
    if is_bank(entry.data):
        raise ServiceValidationError(
            translation_domain=DOMAIN,
            translation_key="not_a_pack",
            translation_placeholders={"name": entry.title},
        )
    return entry
