"""A pack on a serial line."""

from contextlib import AsyncExitStack
from dataclasses import asdict
from typing import Any, override

from homeassistant.const import CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..protocols.reading import Reading
from ..protocols.serial import FAMILIES
from ..protocols.serial.detect import NoVoltageError
from ..protocols.serial.driver import STANDARD_DIALECT, Device, Driver
from ..protocols.serial.line import Lines
from .device import PolledSource
from .settings import SerialSettings

LINES: HassKey[Lines] = HassKey(f"{DOMAIN}_serial_lines")


@callback
def async_get_lines(hass: HomeAssistant) -> Lines:
    """Return the ports that packs and set-up flows share."""
    return hass.data.setdefault(LINES, Lines())


class SerialSource(PolledSource[SerialSettings]):
    """Polls one device on a port that others may share."""

    _driver: Driver
    _port_hold: AsyncExitStack

    @override
    async def async_start(self) -> None:
        settings = self.settings
        device = Device(
            protocol=settings["protocol"],
            baud_rate=settings["baud_rate"],
            address=settings.get("address"),
            dialect=settings.get("dialect", STANDARD_DIALECT),
            capacity_unit_mah=settings.get("capacity_unit_mah"),
        )
        self._port_hold = AsyncExitStack()
        line = await self._port_hold.enter_async_context(
            async_get_lines(self.hass).use(self.settings[CONF_PORT])
        )
        self._driver = FAMILIES[device.protocol](line, device)
        await super().async_start()

    @override
    async def async_stop(self) -> None:
        await super().async_stop()
        await self._port_hold.aclose()

    @override
    async def _async_read(self) -> Reading:
        reading = await self._driver.read()
        # A board that has no voltage yet can have made-up cells, and they must not pass for real.
        if reading.voltage is None:
            raise NoVoltageError
        return reading

    @override
    def diagnostics(self) -> dict[str, Any]:
        # A path can hold the adapter's serial number, and a URL a host and a key.
        scheme, is_url, _ = self.settings[CONF_PORT].partition("://")
        return super().diagnostics() | {
            "port_kind": scheme if is_url else "local",
            **asdict(self._driver.device),
            "frames": list(self._driver.trace),
        }
