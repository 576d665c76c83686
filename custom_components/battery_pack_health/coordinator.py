"""Carry one pack's samples to the science, and its figures to entities, events and storage."""

import asyncio
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from typing import Final, override

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .const import (
    AMPERE_HOURS,
    CONF_MODEL,
    CONF_SERIAL_NUMBER,
    DOMAIN,
    HISTORY_CHANGED,
    KILOWATT_HOURS,
    LOGGER,
)
from .debug_log import DebugLog
from .events import async_announce, describe
from .health.monitor import REVIEW_SECONDS, HealthMonitor
from .health.results import Estimate, Event, Snapshot, Status
from .health.sample import Sample
from .health.signals.timeline import MAX_BRIDGE_SECONDS
from .health_store import HealthStore
from .issues import async_review
from .runtime import PackConfigEntry
from .sources.base import SampleListener
from .sources.counters import read_counters
from .sources.entities import EntitySource
from .sources.factory import create_source
from .sources.sign import inverter
from .texts import Texts

# Health moves slowly, and whatever matters sooner is published when it happens.
HEALTH_INTERVAL: Final = timedelta(seconds=60)
# Lively enough for a dashboard, without filling the recorder.
LIVE_INTERVAL: Final = timedelta(seconds=30)
# A source is gone after this long without readings: more than a restart or a hiccup takes.
LOST_SECONDS: Final = 300
# These need the user's answer whether or not the source is there, so they are shown first.
_BEFORE_LOST: Final = (Status.CHECK_CURRENT_SIGN, Status.CHECK_CELL_COUNT, Status.SUDDEN_CHANGE)


class PackCoordinator(DataUpdateCoordinator[Snapshot]):
    """One pack. `live` paces the entities that show a device's own readings."""

    config_entry: PackConfigEntry

    def __init__(
        self, hass: HomeAssistant, entry: PackConfigEntry, health_store: HealthStore
    ) -> None:
        super().__init__(
            hass, LOGGER, config_entry=entry, name=entry.title, update_interval=HEALTH_INTERVAL
        )
        self.spec = spec = health_store.monitor.spec
        self.health_store = health_store
        self.unit = AMPERE_HOURS if spec.closed_rated_kwh is None else KILOWATT_HOURS
        self.source = create_source(hass, entry, self._async_add_sample)
        if isinstance(self.source, EntitySource):
            health_store.catch_up = self.source.async_catch_up
        self.live = DataUpdateCoordinator[Snapshot](
            hass,
            LOGGER,
            config_entry=entry,
            name=f"{entry.title} readings",
            update_interval=LIVE_INTERVAL,
            update_method=self._async_snapshot,
        )
        self.debug_log = DebugLog(entry, self.source)
        self._raw: Sample | None = None
        self.has_readings = False
        self.is_screening: Callable[[], bool] = lambda: False
        self._started = self._reviewed = dt_util.utcnow().timestamp()
        self._fit_turn = asyncio.Lock()
        self._fitting: asyncio.Task[None] | None = None
        # Set by the pack's bank. A dispatcher would add a tenth to the cost of each sample.
        self.to_bank: SampleListener | None = None
        self._invert = inverter(entry.data)
        rating = f"{Texts(hass).number(spec.rated_ah, 4)} {self.unit}"
        self.device_id = (
            dr.async_get(hass)
            .async_get_or_create(
                config_entry_id=entry.entry_id,
                identifiers={(DOMAIN, entry.entry_id)},
                name=entry.title,
                model=entry.options.get(CONF_MODEL) or f"{spec.chemistry.upper()}, {rating}",
                serial_number=entry.options.get(CONF_SERIAL_NUMBER),
            )
            .id
        )

    @property
    def monitor(self) -> HealthMonitor:
        """The science, for the present battery."""
        return self.health_store.monitor

    @property
    def raw(self) -> Sample | None:
        """The last sample before any check: safety trips must see what a spike filter drops."""
        self.health_store.catch_up()
        return self._raw

    async def async_start(self) -> None:
        """Publish the stored figures, then begin to read. The device may well be off."""
        self.monitor.review(dt_util.utcnow().timestamp())  # an alert's level may have changed
        self._async_handle()
        self.async_publish()
        await self.source.async_start()

    async def async_stop(self) -> None:
        """Stop reading, and store what was counted. A fit that waits is made at the next start."""
        await self.source.async_stop()
        if self._fitting is not None:
            self._fitting.cancel()
            await asyncio.wait([self._fitting])
        await self.async_announce(self.monitor.take_events())

    async def async_fit(self) -> None:
        """Make the waiting fits in the executor, one at a time and in order."""
        async with self._fit_turn:
            while fit := (monitor := self.monitor).next_fit():
                try:
                    result = await self.hass.async_add_executor_job(fit)
                except Exception:  # noqa: BLE001 - one bad cycle must not hold up all later ones
                    LOGGER.exception("A cycle of %s could not be measured", self.name)
                    result = None
                with self.debug_log.measuring(monitor, "a fit"):
                    monitor.apply(result)

    async def async_change(self, change: Callable[[HealthMonitor], object]) -> None:
        """Make a change that the user asked for, whole, or raise HomeAssistantError."""
        await self.async_fit()
        if not await self.health_store.async_change(change):
            raise HomeAssistantError(translation_domain=DOMAIN, translation_key="change_not_saved")
        await self.async_commit()

    async def async_commit(self, *events: Event) -> None:
        """Finish the fits, then announce these events and the monitor's."""
        await self.async_fit()
        async_dispatcher_send(self.hass, HISTORY_CHANGED.format(self.config_entry.entry_id))
        await self.async_announce([*events, *self.monitor.take_events()])

    async def async_announce(self, events: list[Event]) -> None:
        """Store and publish the state as it is, and announce these events."""
        # Stored first, so that nothing is announced twice, or announced and then lost in a crash.
        await self.health_store.async_save()
        self.async_publish()
        for event in events:
            if announcement := describe(event, self.data, self.spec.alerts.storage_stress_percent):
                async_announce(self.hass, self.config_entry, *announcement)

    @callback
    def async_publish(self) -> None:
        """Bring entities and repairs up to date."""
        snapshot = self._snapshot()
        self._async_review(snapshot)
        self.async_set_updated_data(snapshot)
        self.live.async_set_updated_data(snapshot)

    @callback
    def _async_add_sample(self, sample: Sample) -> None:
        if self._invert:
            self._invert(sample)
        self._raw = sample
        monitor, waiting = self.health_store.monitor, False
        if self.is_screening():
            monitor.pass_over(sample)
        else:
            waiting = monitor.add(sample)
            if self.to_bank and monitor.latest:
                self.to_bank(monitor.latest)
        self.health_store.async_save_later()
        has_readings = sample.voltage is not None or sample.soc is not None
        link_changed = has_readings is not self.has_readings
        self.has_readings = has_readings
        if waiting:
            self._async_handle()
        if link_changed:
            self.async_publish()

    @callback
    def _async_handle(self) -> None:
        """Pass the monitor's events on, and see that its fits are made."""
        entry, events = self.config_entry, self.monitor.take_events()
        if not all(isinstance(event, Estimate) for event in events):
            entry.async_create_task(self.hass, self.async_announce(events))
        elif events:  # an estimate alone follows from what is stored already
            self.async_publish()
        if self.monitor.next_fit() and (self._fitting is None or self._fitting.done()):
            self._fitting = entry.async_create_task(self.hass, self._async_fit_and_handle())

    async def _async_fit_and_handle(self) -> None:
        await self.async_fit()
        self._async_handle()

    @callback
    def _async_review(self, snapshot: Snapshot) -> None:
        async_review(self.hass, self.config_entry, self.source, snapshot)
        self.debug_log.review(self.monitor, snapshot, self._raw)

    def _snapshot(self) -> Snapshot:
        now = dt_util.utcnow().timestamp()
        snapshot = self.monitor.snapshot(now)
        if snapshot.status not in _BEFORE_LOST and self._source_is_lost(now):
            unseen = replace(snapshot, soc_percent=None, bms_soc_error=None, remaining=None)
            return replace(unseen, status=Status.SOURCE_LOST, advice=None)
        return snapshot

    def _source_is_lost(self, now: float) -> bool:
        """Whether a pack that was being counted, and is not switched off, no longer is."""
        if not (covered := self.monitor.covered) or (self._raw and self._raw.switched_on is False):
            return False
        # Readings that still come, but are frozen or lack the current, may yet be bridged.
        patience = MAX_BRIDGE_SECONDS if self.has_readings else LOST_SECONDS
        return now - max(covered[-1][1], self._started) > patience

    async def _async_snapshot(self) -> Snapshot:
        return self._snapshot()

    @override
    async def _async_update_data(self) -> Snapshot:
        now = dt_util.utcnow().timestamp()
        self.monitor.read_counters(now, **read_counters(self.hass, self.config_entry, self.source))
        if not self.has_readings and now - self._reviewed >= REVIEW_SECONDS:
            self._reviewed = now
            self.monitor.review(now)  # a warranty runs out while the pack is silent, too
        self._async_handle()
        snapshot = await self._async_snapshot()
        self._async_review(snapshot)
        return snapshot
