"""A pack read over Modbus."""

import asyncio
from contextlib import suppress
from typing import TYPE_CHECKING, Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..protocols.modbus import CONF_PROFILE, PROFILES
from ..protocols.modbus.link import CONF_TRANSPORT, CONF_UNIT
from ..protocols.modbus.profile import Profile
from ..protocols.reading import LinkError, Reading
from .base import SampleListener
from .device import PolledSource
from .modbus_unit import async_hold_unit
from .settings import ModbusSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

# A gateway can keep a connection open and stop serving it. Others may be using the connection, so
# it is renewed only about once a minute.
FAILURES_BEFORE_RECONNECT = 6
# Just over the ten seconds for which the library tries to connect.
STOP_GRACE_SECONDS = 12.0


class ModbusSource(PolledSource[ModbusSettings]):
    """Polls one unit of a shared connection."""

    _unit: ModbusUnit
    _profile: Profile | None = None
    _failures = 0

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        super().__init__(hass, entry, deliver)
        self._polling = asyncio.Lock()

    @override
    async def async_stop(self) -> None:
        # Let a poll finish: the reply to an abandoned request could pass for the next user's.
        with suppress(TimeoutError):
            async with asyncio.timeout(STOP_GRACE_SECONDS):
                await self._polling.acquire()
        await super().async_stop()

    @override
    async def _async_read(self) -> Reading:
        async with self._polling:
            return await self._async_read_unit()

    async def _async_read_unit(self) -> Reading:
        # Not at start-up: a clash of line settings is a lost link, and ends when the other leaves.
        if self._profile is None:
            self._unit = async_hold_unit(self.hass, self.entry, self.settings)
            self._profile = PROFILES[self.settings[CONF_PROFILE]](self._unit, self.settings)
        try:
            reading = await self._profile.read()
        except LinkError:
            self._failures += 1
            if self._failures % FAILURES_BEFORE_RECONNECT == 0:
                from modbus_connection import ModbusError

                with suppress(ModbusError):
                    await self._unit.disconnect()
            raise
        self._failures = 0
        return reading

    @override
    def diagnostics(self) -> dict[str, Any]:
        return super().diagnostics() | {
            CONF_PROFILE: self.settings[CONF_PROFILE],
            CONF_TRANSPORT: self.settings[CONF_TRANSPORT],
            CONF_UNIT: self.settings[CONF_UNIT],
            "recent_blocks": self._profile.reader.recent() if self._profile else [],
        }
