"""A pack's health history, and when it goes to disk."""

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
from .storage import PackStore

STORE_NAME: Final = "health"
# The most counting that a crash may lose, and the least time between routine writes to an SD card.
SAVE_SECONDS: Final = 300


class Ledger:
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
        self._saved_at = time.monotonic()
        self.monitor = HealthMonitor(spec, None if stored is None else dict(stored["monitor"]))
        self.retired: list[dict[str, Any]] = [] if stored is None else list(stored["retired"])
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
    async def async_open(cls, hass: HomeAssistant, entry: ConfigEntry, spec: PackSpec) -> Self:
        """Load a pack's history, or begin one."""
        store = PackStore(hass, entry, STORE_NAME)
        return await store.async_open(lambda stored: cls(store, spec, entry.data, stored))

    @property
    def began(self) -> float:
        """When the present battery took over: older data is another battery's."""
        return float(self.retired[-1]["retired"]) if self.retired else 0.0

    def metered_kwh(self, snapshot: Snapshot) -> tuple[float, float]:
        """Return the energy in and out that was counted as it happened."""
        charged, discharged = self._imported_kwh
        return max(0, snapshot.charged_kwh - charged), max(0, snapshot.discharged_kwh - discharged)

    def merge(self, past: HealthMonitor, now: float) -> None:
        """Take in a monitor that has read older data."""
        with self._meters_held(now):
            self.monitor.merge(past)

    @contextmanager
    def _meters_held(self, now: float) -> Iterator[None]:
        """Keep a change of the totals off the meters, where it would pass for energy."""
        charged, discharged = self.metered_kwh(self.monitor.snapshot(now))
        yield
        changed = self.monitor.snapshot(now)
        self._imported_kwh = (changed.charged_kwh - charged, changed.discharged_kwh - discharged)

    async def async_retire(self, spec: PackSpec, now: float, summary: dict[str, Any]) -> bool:
        """Begin the history of a new battery, and keep the summary of the old one.

        Returns False, with nothing changed, if that cannot be stored.
        """
        before = self.retired, self.monitor, self._imported_kwh, self.past_imported
        self.retired = [*self.retired, summary | {"retired": now}]
        self.monitor = HealthMonitor(spec)
        self._imported_kwh = (0.0, 0.0)
        self.past_imported = True
        await self.async_save()
        if self._store.last_write_failed:
            self.retired, self.monitor, self._imported_kwh, self.past_imported = before
        return not self._store.last_write_failed

    @callback
    def async_save_later(self) -> None:
        """See that the state is written five minutes after the last write, or at shutdown."""
        if not self._save_pending:
            self._save_pending = True
            due_in = self._saved_at + SAVE_SECONDS - time.monotonic()
            self._store.async_delay_save(self._as_dict, max(0, due_in))

    async def async_save(self) -> None:
        """Write the state now."""
        await self._store.async_save(self._as_dict())
        # That write cancelled any delayed one that was asked for while it waited.
        self._save_pending = False

    def _as_dict(self) -> dict[str, Any]:
        self.catch_up()
        self._save_pending = False
        self._saved_at = time.monotonic()
        return {
            "monitor": self.monitor.as_dict(),
            "retired": self.retired,
            "inverted": self._inverted,
            "source": self._source,
            "past_imported": self.past_imported,
            "imported_kwh": self._imported_kwh,
        }
