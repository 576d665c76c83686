"""A pack's health history, and when it goes to disk."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
import time
from typing import Any, Final, Self
from zlib import crc32

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes_sorted

from .const import CONF_INVERT_CURRENT, CONF_SOURCE
from .health.monitor import HealthMonitor
from .health.results import Snapshot
from .health.spec import PackSpec
from .replacement import Replacement, new_settings
from .settings import pack_spec
from .storage import PackStore
from .summary import Summary

STORE_NAME: Final = "health"
# The most counting that a crash may lose, and the least time between routine writes to an SD card.
SAVE_SECONDS: Final = 300


class HealthStore:
    """The present battery's monitor, and a summary of each battery that it replaced."""

    def __init__(
        self,
        store: PackStore,
        spec: PackSpec,
        data: Mapping[str, Any],
        stored: dict[str, Any] | None,
    ) -> None:
        self._store = store
        self._inverted = data.get(CONF_INVERT_CURRENT, False)
        self._source = crc32(json_bytes_sorted(data[CONF_SOURCE]))  # only to notice a change
        # Called before each write, so that readings that still wait are counted into it.
        self.catch_up: Callable[[], None] = lambda: None
        self._save_pending = False
        self._saved_at = 0.0
        self._writing = asyncio.Lock()
        state = None if stored is None else dict(stored["monitor"])
        self.monitor = HealthMonitor(spec, state, defer_fits=True)
        # The last replacement's rating and date, and when the entry had last changed before it.
        self._replacement: dict[str, Any] | None = stored and stored.get("replacement")
        self.retired: list[Summary] = [] if stored is None else list(stored["retired"])
        # Whether the recorder's past has been read, as it is once after set-up.
        self.past_imported = stored is not None and bool(stored["past_imported"])
        # How far the totals are ahead of the meters, by imports and changes of sign.
        charged, discharged = (0, 0) if stored is None else stored["imported_kwh"]
        self._imported_kwh = (float(charged), float(discharged))
        if stored is not None and stored["inverted"] != self._inverted:
            new_source = stored.get("source", self._source) != self._source
            with self._meters_held(time.time()):
                self.monitor.forget_counting(new_source=new_source)

    @classmethod
    async def async_open(cls, hass: HomeAssistant, entry: ConfigEntry) -> Self:
        """Load a pack's history, or begin one."""
        store, spec = (
            PackStore(hass, entry, STORE_NAME, gets_copies=True),
            pack_spec(entry.data, entry.options),
        )
        # New settings have every measurement judged again, which is no work for the event loop.
        health_store = await store.async_open(
            lambda stored: cls(store, spec, entry.data, stored), in_executor=True
        )
        health_store._saved_at = time.monotonic()
        replacement = health_store._replacement
        # A crash or a full disk can come between this file and Home Assistant's own.
        if (
            replacement
            and replacement["entry_modified"] == entry.modified_at.isoformat()
            and not replacement["label"].items() <= entry.data.items()
        ):
            settings = new_settings(entry, replacement["label"])
            hass.config_entries.async_update_entry(entry, **settings)
            return await cls.async_open(hass, entry)
        return health_store

    @property
    def began(self) -> float:
        """When the present battery took over: older data is another battery's."""
        return self.retired[-1]["retired"] if self.retired else 0.0

    def metered_kwh(self, snapshot: Snapshot) -> tuple[float, float]:
        """Return the energy in and out that was counted as it happened."""
        charged, discharged = self._imported_kwh
        return max(0, snapshot.charged_kwh - charged), max(0, snapshot.discharged_kwh - discharged)

    def merge(self, past: HealthMonitor, now: float) -> None:
        """Take in a monitor that has read older data, and use it up."""
        with self._meters_held(now):
            self.monitor.merge(past, use_up=True)

    @contextmanager
    def _meters_held(self, now: float) -> Iterator[None]:
        """Keep a change of the totals off the meters, where it would pass for energy."""
        charged, discharged = self.metered_kwh(self.monitor.snapshot(now))
        yield
        changed = self.monitor.snapshot(now)
        self._imported_kwh = (changed.charged_kwh - charged, changed.discharged_kwh - discharged)

    async def async_change(self, change: Callable[[HealthMonitor], object]) -> bool:
        """Make a change to the monitor once it is on disk. Returns False if it cannot be stored.

        It is tried on a copy first, so there is never anything to undo.
        """

        def changed(stored: dict[str, Any]) -> dict[str, Any]:
            copy = HealthMonitor(self.monitor.spec, stored["monitor"], defer_fits=True)
            change(copy)
            return stored | {"monitor": copy.as_dict()}

        async with self._writing:
            stored = await self._store.hass.async_add_executor_job(changed, self._as_dict())
            if written := await self._async_write(stored):
                change(self.monitor)
            return written

    async def async_retire(self, entry: ConfigEntry, replacement: Replacement) -> bool:
        """Begin the history of a new battery, and keep the summary of the old one.

        Returns False, with nothing changed, if that cannot be stored.
        """
        async with self._writing:
            stored = self._as_dict()
            monitor, retired = await self._store.hass.async_add_executor_job(
                replacement.carry_out, stored["monitor"], self.retired
            )
            taken_over = monitor.snapshot(replacement.since)
            stored |= {
                "monitor": monitor.as_dict(),
                "retired": retired,
                # Only an earlier date than the last replacement's leaves a time unread.
                "past_imported": replacement.since >= self.began,
                "imported_kwh": (taken_over.charged_kwh, taken_over.discharged_kwh),
                "replacement": {
                    "label": dict(replacement.label),
                    "entry_modified": entry.modified_at.isoformat(),
                },
            }
            if written := await self._async_write(stored):
                self.monitor, self.retired = monitor, retired
                self.past_imported = stored["past_imported"]
                self._imported_kwh = stored["imported_kwh"]
                self._replacement = stored["replacement"]
            return written

    @callback
    def async_save_later(self) -> None:
        """See that the state is written five minutes after the last write, or at shutdown."""
        if not self._save_pending and not self._writing.locked():
            self._save_pending = True
            due_in = self._saved_at + SAVE_SECONDS - time.monotonic()
            self._store.async_delay_save(self._as_dict, max(0, due_in))

    async def async_save(self) -> None:
        """Write the state now."""
        async with self._writing:
            await self._async_write(self._as_dict())

    async def _async_write(self, stored: dict[str, Any]) -> bool:
        await self._store.async_save(stored)
        self._save_pending = False  # that write cancelled any delayed one
        return not self._store.last_write_failed

    def _as_dict(self) -> dict[str, Any]:
        self.catch_up()
        self._save_pending = False
        self._saved_at = time.monotonic()
        return {
            "monitor": self.monitor.as_dict(),
            "retired": self.retired,
            "replacement": self._replacement,
            "inverted": self._inverted,
            "source": self._source,
            "past_imported": self.past_imported,
            "imported_kwh": self._imported_kwh,
        }
