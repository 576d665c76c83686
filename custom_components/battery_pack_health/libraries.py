"""Load Modbus, serial and ESPHome only for the packs and the forms that use them.

The modules that need these libraries import them inside their functions. That blocks unless they
have been loaded here first, off the event loop.
"""

import sys
from types import ModuleType
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.helpers.importlib import async_import_module
from homeassistant.requirements import async_get_integration_with_requirements
from homeassistant.setup import async_setup_component

from .const import SourceType

# Home Assistant's shared Modbus connections work without its modbus integration being set up. It is
# not in the manifest: as an after-dependency, a slip in anyone's `modbus:` YAML stops every pack.
_MODBUS: Final = "homeassistant.components.modbus"
_MODULES: Final[dict[str, tuple[str, ...]]] = {
    SourceType.SERIAL: ("serialx",),
    SourceType.MODBUS: (
        _MODBUS,
        f"{__package__}.protocols.modbus.unit_zero",
        "modbus_connection.decode",
    ),
    SourceType.ESPHOME: (f"{__package__}.protocols.esphome_client",),
}


async def async_load_libraries(hass: HomeAssistant, source_type: str) -> None:
    """Load what a kind of source needs."""
    if source_type == SourceType.MODBUS:
        await async_get_integration_with_requirements(hass, "modbus")
    for name in _MODULES.get(source_type, ()):
        await async_import_module(hass, name)


def modbus_integration() -> ModuleType:
    """Return Home Assistant's modbus integration, once the Modbus libraries have been loaded."""
    return sys.modules[_MODBUS]


async def async_prepare_port_form(hass: HomeAssistant, source_type: str) -> None:
    """Load that, and the USB integration, which fills a form's list of ports."""
    await async_load_libraries(hass, source_type)
    await async_setup_component(hass, "usb", {})
