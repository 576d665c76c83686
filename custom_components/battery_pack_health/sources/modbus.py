"""A pack read over Modbus."""

from contextlib import suppress
from typing import Any, override

from modbus_connection import ModbusError, ModbusUnit

from ..protocols.modbus import CONF_PROFILE, PROFILES
from ..protocols.modbus.link import CONF_TRANSPORT, CONF_UNIT
from ..protocols.modbus.profile import Profile
from ..protocols.reading import NoAnswerError, Reading
from .device import PolledSource
from .modbus_unit import async_hold_unit

# A gateway can keep a connection open and stop serving it. Others may be using the connection, so
# it is renewed only about once a minute.
SILENCES_BEFORE_RECONNECT = 6


class ModbusSource(PolledSource):
    """Polls one unit of a shared connection."""

    _unit: ModbusUnit
    _profile: Profile | None = None
    _silences = 0

    @override
    async def _async_read(self) -> Reading:
        # Not at start-up: a clash of line settings is a lost link, and ends when the other leaves.
        if self._profile is None:
            self._unit = async_hold_unit(self.hass, self.entry, self.settings)
            self._profile = PROFILES[self.settings[CONF_PROFILE]](self._unit, self.settings)
        try:
            reading = await self._profile.read()
        except NoAnswerError:
            self._silences += 1
            if self._silences % SILENCES_BEFORE_RECONNECT == 0:
                with suppress(ModbusError):
                    await self._unit.disconnect()
            raise
        self._silences = 0
        return reading

    @override
    def diagnostics(self) -> dict[str, Any]:
        return {
            **{key: self.settings[key] for key in (CONF_PROFILE, CONF_TRANSPORT, CONF_UNIT)},
            "recent_blocks": self._profile.reader.recent() if self._profile else [],
        }
