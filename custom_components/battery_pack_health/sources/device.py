"""Sources that talk to the hardware themselves."""

from abc import abstractmethod
import asyncio
from collections.abc import Iterable
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..const import CONF_POWER_SWITCH, LOGGER
from ..health.sample import Sample
from ..protocols.reading import LinkError, Reading
from .base import Problem, SampleListener, Source
from .followed import async_follow_renames, missing_entities
from .power_switch import is_switched_on

# Often enough to count the charge of a household's changing load.
POLL_SECONDS = 2.0
# One lost frame is everyday noise on a serial line; three in a row is a lost link.
FAILURES_BEFORE_LOST = 3
RETRY_SECONDS = 10.0


class DeviceSource(Source):
    """A source with a link of its own, whose readings also become live entities."""

    reading: Reading | None = None
    _heard_at: float | None = None
    _loss_logged = False

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        super().__init__(hass, entry, deliver)
        self._switch: list[str] = []
        if switch := self.settings.get(CONF_POWER_SWITCH):
            self._switch.append(switch)
            entry.async_on_unload(async_follow_renames(hass, entry, self._switch))
            entry.async_on_unload(async_track_state_change_event(hass, switch, self._switched))

    @property
    @override
    def heard_at(self) -> float | None:
        return self._heard_at

    @property
    @override
    def claimed_health_percent(self) -> float | None:
        return self.reading.health_percent if self.reading else None

    @override
    def problems(self) -> Iterable[Problem]:
        return missing_entities(self.hass, self._switch)

    def _switched_on(self) -> bool | None:
        state = self.hass.states.get(self._switch[0]) if self._switch else None
        return is_switched_on(state.state) if state else None

    @callback
    def _switched(self, event: Event[EventStateChangedData]) -> None:
        # A device that answers brings the news with its next reading.
        if self.reading is None:
            self._deliver(Sample(event.time_fired_timestamp, switched_on=self._switched_on()))

    @callback
    def _received(self, reading: Reading) -> None:
        if self._loss_logged:
            self._loss_logged = False
            LOGGER.info("%s is answering again", self.entry.title)
        self.reading = reading
        self._heard_at = dt_util.utcnow().timestamp()
        self._deliver(
            Sample(
                self._heard_at,
                reading.voltage,
                reading.current,
                reading.battery_temperatures,
                reading.soc,
                reading.cell_voltages,
                reading.cell_min,
                reading.cell_max,
                self._switched_on(),
            )
        )

    @callback
    def _lost(self, cause: object) -> None:
        if not self._loss_logged:
            self._loss_logged = True
            LOGGER.info("%s is unavailable: %s", self.entry.title, cause)
        self.reading = None
        self._deliver(Sample(dt_util.utcnow().timestamp(), switched_on=self._switched_on()))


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
