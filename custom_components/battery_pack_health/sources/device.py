"""Sources that talk to the hardware themselves."""

from abc import abstractmethod
import asyncio
from typing import override

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..health.sample import Sample
from ..protocols.reading import LinkError, Reading
from .base import Source

# Often enough to count the charge of a household's changing load.
POLL_SECONDS = 2.0
# One lost frame is everyday noise on a serial line; three in a row is a lost link.
FAILURES_BEFORE_LOST = 3
RETRY_SECONDS = 10.0


class DeviceSource(Source):
    """A source with a link of its own, whose readings also become live entities."""

    reading: Reading | None = None
    _loss_logged = False

    @callback
    def _received(self, reading: Reading) -> None:
        if self._loss_logged:
            self._loss_logged = False
            LOGGER.info("%s is answering again", self.entry.title)
        self.reading = reading
        self._deliver(
            Sample(
                dt_util.utcnow().timestamp(),
                reading.voltage,
                reading.current,
                reading.battery_temperatures,
                reading.soc,
                reading.cell_voltages,
                reading.cell_min,
                reading.cell_max,
            )
        )

    @callback
    def _lost(self, cause: object) -> None:
        if not self._loss_logged:
            self._loss_logged = True
            LOGGER.info("%s is unavailable: %s", self.entry.title, cause)
        self.reading = None
        self._deliver(Sample(dt_util.utcnow().timestamp()))


class PolledSource(DeviceSource):
    """A device that is asked for each reading."""

    _poller: asyncio.Task[None]

    @abstractmethod
    async def _async_read(self) -> Reading:
        """Ask once, connecting first where needed. Raises LinkError."""

    @override
    async def async_start(self) -> None:
        self._poller = self.entry.async_create_background_task(
            self.hass, self._async_poll(), "poll"
        )

    @override
    async def async_stop(self) -> None:
        self._poller.cancel()
        await asyncio.wait([self._poller])

    async def _async_poll(self) -> None:
        failures = 0
        while True:
            try:
                reading = await self._async_read()
            except LinkError as error:
                failures += 1
                if failures >= FAILURES_BEFORE_LOST:
                    self._lost(error)
            else:
                failures = 0
                self._received(reading)
            await asyncio.sleep(POLL_SECONDS if failures < FAILURES_BEFORE_LOST else RETRY_SECONDS)
