"""A pack's past runs, and what its schedules and its outbox have to remember."""

import asyncio
from dataclasses import asdict
from typing import Any, Final, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..health.codec import from_plain, to_plain
from ..health_store import SAVE_SECONDS
from ..storage import PackStore
from . import archive
from .job import Job
from .records import Record
from .schedule import Edit, Schedule

STORE_NAME: Final = "tests"


class History:
    """The file is only written once there is something in it."""

    def __init__(self, store: PackStore, stored: dict[str, Any] | None) -> None:
        stored = stored or {}
        self._store = store
        self._filing = asyncio.Lock()
        self._save_pending = self._closed = False
        self._packed: str = stored.get("runs") or archive.pack([])
        self.records = archive.unpack(self._packed)  # oldest first
        # A second copy of the bench that is in use, in case the run's own file is lost.
        self.unfinished = Job.from_dict(job) if (job := stored.get("unfinished")) else None
        self.schedules: dict[str, Schedule] = from_plain(
            dict[str, Schedule], stored.get("schedules", {})
        )
        self.edits: dict[str, Edit] = from_plain(dict[str, Edit], stored.get("edits", {}))
        # The ids of the runs that the management address has yet to get, and the failed rounds.
        self.outbox: list[str] = from_plain(list[str], stored.get("outbox", []))
        self.failed_sends = int(stored.get("failed_sends", 0))
        # The pack's count of uses at its last good measurement, and the time of that.
        self.uses: tuple[int, float] = from_plain(tuple[int, float], stored.get("uses", (0, 0)))

    @classmethod
    async def async_open(cls, hass: HomeAssistant, entry: ConfigEntry) -> Self:
        """Load a pack's runs, or begin with none."""
        store = PackStore(hass, entry, STORE_NAME)
        return await store.async_open(lambda stored: cls(store, stored))

    @property
    def unsaved(self) -> bool:
        """Whether the file is behind."""
        return self._save_pending or self._store.last_write_failed

    async def async_close(self) -> None:
        """Write what is owed. No later write may overwrite the file of a pack that has reloaded."""
        self._closed = True
        if self.unsaved:
            await self.async_save()

    def find(self, run_id: str) -> Record | None:
        """Return the run with an id."""
        return next((one for one in reversed(self.records) if one["run_id"] == run_id), None)

    def has_ended(self, run_id: str) -> bool:
        """Whether a run is filed as over. Its result may be filed before its recharge."""
        record = self.find(run_id)
        return bool(record and record["ended"])

    async def async_file(self, record: Record) -> bool:
        """Keep a run, in the place of any earlier record of it. Returns whether it was written."""
        async with self._filing:
            others = [one for one in self.records if one["run_id"] != record["run_id"]]
            self.records, self._packed = await self._store.hass.async_add_executor_job(
                _archive, [*others, record]
            )
        return await self.async_save()

    async def async_save(self) -> bool:
        """Write now, and return whether that worked."""
        await self._store.async_save(self._as_dict())
        self._save_pending = False
        return not self._store.last_write_failed

    @callback
    def async_save_later(self) -> None:
        """See that the file is written within five minutes, or at shutdown."""
        if not (self._save_pending or self._closed):
            self._save_pending = True
            self._store.async_delay_save(self._as_dict, SAVE_SECONDS)

    def _as_dict(self) -> dict[str, Any]:
        self._save_pending = False
        return {
            "unfinished": self.unfinished and asdict(self.unfinished),
            "schedules": to_plain(self.schedules),
            "edits": to_plain(self.edits),
            "outbox": list(self.outbox),
            "failed_sends": self.failed_sends,
            "uses": self.uses,
            "runs": self._packed,
        }


def _archive(records: list[Record]) -> tuple[list[Record], str]:
    records = archive.bounded(records)
    return records, archive.pack(records)
