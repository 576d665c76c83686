"""Units on the Modbus connections that Home Assistant shares between integrations."""

from collections.abc import AsyncIterator, Iterator
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from typing import TYPE_CHECKING

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import SourceType
from ..libraries import async_load_libraries, modbus_integration
from ..protocols.modbus.link import CONF_UNIT, SettingsClashError, connection_params
from ..protocols.modbus.settings import DeviceSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit


@callback
def async_hold_unit(
    hass: HomeAssistant, entry: ConfigEntry, settings: DeviceSettings
) -> ModbusUnit:
    """Hold a unit until the entry unloads. Connects on first use. Raises SettingsClashError."""
    with _clash_as_link_error():
        unit: ModbusUnit = modbus_integration().async_get_unit(
            hass, entry, connection_params(settings), settings[CONF_UNIT]
        )
    return unit


@asynccontextmanager
async def async_borrow_unit(
    hass: HomeAssistant, settings: DeviceSettings
) -> AsyncIterator[ModbusUnit]:
    """Hold a unit for a flow's test. Raises SettingsClashError."""
    await async_load_libraries(hass, SourceType.MODBUS)
    async_get_temporary_unit = modbus_integration().async_get_temporary_unit
    async with AsyncExitStack() as stack:
        with _clash_as_link_error():
            unit = await stack.enter_async_context(
                async_get_temporary_unit(hass, connection_params(settings), settings[CONF_UNIT])
            )
        yield unit


@contextmanager
def _clash_as_link_error() -> Iterator[None]:
    try:
        yield
    except HomeAssistantError as error:
        raise SettingsClashError("the port is already in use with other line settings") from error
