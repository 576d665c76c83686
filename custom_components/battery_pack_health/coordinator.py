"""Carry one pack's samples to the science, and its figures to entities, events and storage."""

from datetime import timedelta
from typing import Final, override

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .const import AMPERE_HOURS, DOMAIN, KILOWATT_HOURS, LOGGER
from .events import async_announce, describe
from .health.monitor import HealthMonitor
from .health.results import Estimate, Event, Snapshot
from .health.sample import Sample
from .health.spec import PackSpec
from .issues import async_review
from .ledger import Ledger
from .runtime import PackConfigEntry
from .sources.entities import EntitySource
from .sources.factory import create_source
from .sources.sign import inverter

# Health moves slowly, and whatever matters sooner is published when it happens.
HEALTH_INTERVAL: Final = timedelta(seconds=60)
# Lively enough for a dashboard, without filling the recorder.
LIVE_INTERVAL: Final = timedelta(seconds=30)


class PackCoordinator(DataUpdateCoordinator[Snapshot]):
    """One pack. `live` paces the entities that show a device's own readings."""

    config_entry: PackConfigEntry

    def __init__(
        self, hass: HomeAssistant, entry: PackConfigEntry, spec: PackSpec, ledger: Ledger
    ) -> None:
        super().__init__(
            hass, LOGGER, config_entry=entry, name=entry.title, update_interval=HEALTH_INTERVAL
        )
        self.spec = spec
        self.ledger = ledger
        self.unit = AMPERE_HOURS if spec.closed_rated_kwh is None else KILOWATT_HOURS
        self.source = create_source(hass, entry, self._async_add_sample)
        if isinstance(self.source, EntitySource):
            ledger.catch_up = self.source.async_catch_up
        self.live = DataUpdateCoordinator[Snapshot](
            hass,
            LOGGER,
            config_entry=entry,
            name=f"{entry.title} readings",
            update_interval=LIVE_INTERVAL,
            update_method=self._async_snapshot,
        )
        self._raw: Sample | None = None
        self.has_readings = False
        self._invert = inverter(entry.data)
        rating = f"{spec.rated_ah:.4g} {self.unit}"
        self.device_id = (
            dr.async_get(hass)
            .async_get_or_create(
                config_entry_id=entry.entry_id,
                identifiers={(DOMAIN, entry.entry_id)},
                name=entry.title,
                model=f"{spec.chemistry.upper()}, {rating}",
            )
            .id
        )

    @property
    def monitor(self) -> HealthMonitor:
        """The science, for the present battery."""
        return self.ledger.monitor

    @property
    def raw(self) -> Sample | None:
        """The last sample before any check: safety trips must see what a spike filter drops."""
        self.ledger.catch_up()
        return self._raw

    async def async_start(self) -> None:
        """Publish the stored figures, then begin to read. The device may well be off."""
        self.monitor.review(dt_util.utcnow().timestamp())  # an alert's level may have changed
        self._async_handle(self.monitor.take_events())
        self.async_publish()
        await self.source.async_start()

    async def async_stop(self) -> None:
        """Stop reading, and store what was counted."""
        await self.source.async_stop()
        await self.ledger.async_save()

    async def async_commit(self, *events: Event) -> None:
        """Store what has changed, then publish it, and announce these and the monitor's events."""
        events += tuple(self.monitor.take_events())
        # Stored first, so that nothing is announced twice, or announced and then lost in a crash.
        await self.ledger.async_save()
        self.async_publish()
        for event in events:
            if announcement := describe(event, self.data, self.spec.alerts.storage_stress_percent):
                async_announce(self.hass, self.config_entry, *announcement)

    @callback
    def async_publish(self) -> None:
        """Bring entities and repairs up to date."""
        snapshot = self.monitor.snapshot(dt_util.utcnow().timestamp())
        async_review(self.hass, self.config_entry, self.source, snapshot)
        self.async_set_updated_data(snapshot)
        self.live.async_set_updated_data(snapshot)

    @callback
    def _async_add_sample(self, sample: Sample) -> None:
        if self._invert:
            self._invert(sample)
        self._raw = sample
        monitor = self.ledger.monitor
        has_events = monitor.add(sample)
        self.ledger.async_save_later()
        has_readings = sample.voltage is not None or sample.soc is not None
        link_changed = has_readings is not self.has_readings
        self.has_readings = has_readings
        if has_events:
            self._async_handle(monitor.take_events())
        elif link_changed:
            self.async_publish()

    @callback
    def _async_handle(self, events: list[Event]) -> None:
        # An estimate alone follows from what is stored already.
        if all(isinstance(event, Estimate) for event in events):
            self.async_publish()
        else:
            self.config_entry.async_create_task(self.hass, self.async_commit(*events))

    async def _async_snapshot(self) -> Snapshot:
        return self.monitor.snapshot(dt_util.utcnow().timestamp())

    @override
    async def _async_update_data(self) -> Snapshot:
        snapshot = await self._async_snapshot()
        async_review(self.hass, self.config_entry, self.source, snapshot)
        return snapshot
