"""Sources that talk to the hardware themselves."""

from abc import abstractmethod
import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NoReturn, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from ..const import CONF_POWER_SWITCH, DOMAIN, LOGGER
from ..health.sample import Sample
from ..protocols.reading import LinkError, Reading
from .base import Problem, SampleListener, Source
from .followed import missing_entities
from .power_switch import is_switched_on
from .settings import SourceSettings

# Often enough to count the charge of a household's changing load.
POLL_SECONDS = 2.0
# One lost frame is everyday noise on a serial line; three in a row is a lost link.
FAILURES_BEFORE_LOST = 3
RETRY_SECONDS = 10.0


class UnexpectedError(LinkError):
    """A library, or this code, failed in a way that nobody foresaw."""

    reason = "unexpected"


def _end_if_cancelled() -> None:
    # A library can turn a cancellation into an error, as aioesphomeapi can while it connects.
    if (task := asyncio.current_task()) and task.cancelling():
        raise asyncio.CancelledError


class DeviceSource[S: SourceSettings = SourceSettings](Source[S]):
    """A source with a link of its own, whose readings also become live entities."""

    reading: Reading | None = None
    _heard_at: float | None = None
    _task: asyncio.Task[None]
    _is_lost = False
    _last_failure: str | None = None  # only its kind: the message can name a host
    _identity: tuple[str | None, ...] = ()

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        super().__init__(hass, entry, deliver)
        self._switch: list[str] = []
        settings: SourceSettings = self.settings
        if switch := settings.get(CONF_POWER_SWITCH):
            self._switch.append(switch)
            entry.async_on_unload(async_track_state_change_event(hass, switch, self._switched))

    @abstractmethod
    async def _async_follow(self) -> NoReturn:
        """Connect, and pass on readings until the link is lost. Raises LinkError."""

    @override
    async def async_start(self) -> None:
        self._task = self.entry.async_create_background_task(self.hass, self._async_run(), "link")

    @override
    async def async_stop(self) -> None:
        self._task.cancel()
        await asyncio.wait([self._task])

    @override
    def describe(self) -> str:
        state = "answers" if self.reading else f"is silent ({self._last_failure})"
        return f"{self.settings['type']} device {self._identity} {state}"

    @override
    def diagnostics(self) -> dict[str, Any]:
        return {"last_failure": self._last_failure}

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

    async def _async_run(self) -> None:
        """Follow the device for good. Were this to end, its last reading would stand for ever."""
        traced: set[type[Exception]] = set()
        while True:
            try:
                try:
                    await self._async_follow()
                except LinkError as error:
                    _end_if_cancelled()
                    self._lost(error)
            except Exception as error:  # noqa: BLE001
                _end_if_cancelled()
                if type(error) not in traced:
                    traced.add(type(error))
                    LOGGER.exception("Unexpected error in reading %s", self.entry.title)
                with suppress(Exception):  # the fault may lie with whoever takes the samples
                    self._lost(UnexpectedError(type(error).__name__))
            await asyncio.sleep(RETRY_SECONDS)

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
        self._identify(reading)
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
        if self._is_lost:
            self._is_lost = False
            LOGGER.info("%s is answering again", self.entry.title)

    def _identify(self, reading: Reading) -> None:
        """Show on the device's page what the BMS calls itself. `model` is the battery's own."""
        identity = (reading.manufacturer, reading.model, reading.firmware)
        if identity != self._identity:
            self._identity = identity
            dr.async_get(self.hass).async_get_or_create(
                config_entry_id=self.entry.entry_id,
                identifiers={(DOMAIN, self.entry.entry_id)},
                manufacturer=reading.manufacturer,
                model_id=reading.model,
                sw_version=reading.firmware,
            )

    @callback
    def _lost(self, error: LinkError) -> None:
        if not self._is_lost:
            self._is_lost = True
            LOGGER.info("%s is unavailable: %s", self.entry.title, error)
        self._last_failure = error.reason
        self.reading = None
        self._deliver(Sample(dt_util.utcnow().timestamp(), switched_on=self._switched_on()))


class PolledSource[S: SourceSettings](DeviceSource[S]):
    """A device that is asked for each reading."""

    @abstractmethod
    async def _async_read(self) -> Reading:
        """Ask once, connecting first where needed. Raises LinkError."""

    @override
    async def _async_follow(self) -> NoReturn:
        failures = 0
        while True:
            try:
                reading = await self._async_read()
            except LinkError as error:
                _end_if_cancelled()
                failures += 1
                self._last_failure = error.reason
                if not self._is_lost:
                    LOGGER.debug("%s: poll failed: %s", self.entry.title, error)
                if self._is_lost or failures >= FAILURES_BEFORE_LOST:
                    raise
            else:
                failures = 0
                self._received(reading)
            await asyncio.sleep(POLL_SECONDS)
