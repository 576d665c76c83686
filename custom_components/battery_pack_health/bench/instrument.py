"""A load or a supply that the bench talks to itself."""

import asyncio
from collections.abc import AsyncIterator, Mapping
from contextlib import AsyncExitStack, asynccontextmanager
import time
from typing import Any, cast

from homeassistant.const import CONF_HOST, CONF_PORT, CONF_TYPE
from homeassistant.core import HomeAssistant

from ..const import LOGGER
from ..procedures.signals import Reading
from ..protocols.instrument import Instrument, Status
from ..protocols.modbus.settings import DeviceSettings
from ..protocols.reading import LinkError, NoAnswerError
from ..protocols.riden import Riden
from ..protocols.scpi import ScpiInstrument
from ..sources.modbus_unit import async_borrow_unit
from .config import CONF_CHANNEL, CONF_IDENTITY, Driver, instrument_roles

# A Riden answers within 0.1 s, also through a gateway.
MODBUS_TIMEOUT_SECONDS = 1.5
# For all the requests of one read or command together: well within a reading's 30 s.
OPERATION_TIMEOUT_SECONDS = 6.0


@asynccontextmanager
async def async_open_instrument(
    hass: HomeAssistant, config: Mapping[str, Any]
) -> AsyncIterator[Instrument]:
    """Hold an instrument's link, which connects on first use. Raises LinkError."""
    identity = config.get(CONF_IDENTITY)
    if config[CONF_TYPE] == Driver.RIDEN:
        async with async_borrow_unit(hass, cast(DeviceSettings, config)) as unit:
            unit.require_timeout(MODBUS_TIMEOUT_SECONDS)
            try:
                yield Riden(unit, identity)
            finally:
                unit.require_timeout(None)
    else:
        channel = config.get(CONF_CHANNEL, 1)
        instrument = ScpiInstrument(config[CONF_HOST], config[CONF_PORT], channel, identity)
        try:
            yield instrument
        finally:
            instrument.close()


class BenchInstrument:
    """The roles of one instrument."""

    def __init__(self, hass: HomeAssistant, switch: str, config: Mapping[str, Any]) -> None:
        self._hass = hass
        self._switch = switch
        self._config = config
        self._held = AsyncExitStack()
        self._instrument: Instrument | None = None
        self._lock = asyncio.Lock()
        self._last: tuple[Status, float] | None = None
        self._loss_logged = False
        self.identity: str = config[CONF_IDENTITY]
        self.roles = instrument_roles(switch, config)

    async def async_refresh(self) -> bool:
        """Read the instrument. If that fails, the last readings stay and grow older."""
        try:
            async with self._operation() as instrument:
                began = time.monotonic()
                self._last = await instrument.read(), began
        except Exception as error:  # noqa: BLE001 - the run must go on stepping, to switch off
            if not self._loss_logged:
                LOGGER.warning("The bench's %s cannot be read: %s", self._switch, error)
            self._loss_logged = True
            return False
        if self._loss_logged:
            LOGGER.info("The bench's %s is answering again", self._switch)
        self._loss_logged = False
        return True

    def measured(self) -> tuple[Reading, Reading] | None:
        """Return the voltage and the current."""
        if self._last is None:
            return None
        status, began = self._last
        age = time.monotonic() - began
        return Reading(status.voltage, age), Reading(status.current, age)

    def readings(self) -> dict[str, Reading]:
        """Return the state of the controls."""
        if self._last is None:
            return {}
        status, began = self._last
        age = time.monotonic() - began
        return {
            role: Reading(status.on, age)
            if setting is None
            else Reading(status.setpoints[setting], age, status.ratings.step(setting))
            for role, setting in self.roles.items()
        }

    async def async_set(self, role: str, value: float) -> None:
        """Send a command and read it back. Raises LinkError or NotObeyedError."""
        try:
            await self._async_set_once(role, value)
        except LinkError:
            if value or self.roles[role] is not None:
                raise
            # The link may have died unnoticed, and switching off cannot wait for the next step.
            await self._async_set_once(role, value)

    async def async_close(self) -> None:
        """Let go of the link. The output stays as it is."""
        async with self._lock:
            self._instrument = self._last = None
            await self._held.aclose()

    async def _async_set_once(self, role: str, value: float) -> None:
        async with self._operation() as instrument:
            self._last = None  # an "off" from before this command must not pass for the state now
            if (setting := self.roles[role]) is None:
                await instrument.switch(bool(value))
            else:
                await instrument.set(setting, value)

    @asynccontextmanager
    async def _operation(self) -> AsyncIterator[Instrument]:
        async with self._lock:
            if self._instrument is None:
                opening = async_open_instrument(self._hass, self._config)
                self._instrument = await self._held.enter_async_context(opening)
            try:
                async with asyncio.timeout(OPERATION_TIMEOUT_SECONDS):
                    yield self._instrument
            except TimeoutError as error:
                raise NoAnswerError("the instrument is too slow") from error
