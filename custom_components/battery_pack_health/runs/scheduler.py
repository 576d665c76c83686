"""Start the tests that are due, for all packs together, so that a group can take turns."""

import asyncio
from datetime import datetime, timedelta
import time
from typing import Final

from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval

from ..const import DOMAIN
from ..procedures.codes import Kind, Reason, Refusal
from ..procedures.due import whose_turn
from ..runtime import PackConfigEntry
from ..settings import is_bank
from .admission import RefusedError
from .job import Origin
from .manager import PackTests

# Looking at the clock, rather than setting a timer by it, is what survives its jumps.
LOOK: Final = timedelta(seconds=30)
# Time for the entities to load, and for a clock without a battery to be put right.
SETTLE_SECONDS: Final = 120.0
# Asking a silent bench or a full disk fills the log, so they are asked less often.
SLOW_RETRY_SECONDS: Final = 600.0


class Scheduler:
    """A test that is refused stays due, and waits for its moment."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._lock = asyncio.Lock()
        self._settled_at = 0.0
        self._not_before: dict[tuple[str, Kind], float] = {}

    @callback
    def async_start(self) -> None:
        """Keep looking until Home Assistant stops."""
        self._settled_at = time.monotonic() + SETTLE_SECONDS
        async_track_time_interval(self._hass, self._tick, LOOK, cancel_on_shutdown=True)

    @callback
    def _tick(self, _: datetime) -> None:
        if self._hass.state is not CoreState.running:
            self._settled_at = time.monotonic() + SETTLE_SECONDS
        elif time.monotonic() >= self._settled_at and not self._lock.locked():
            self._hass.async_create_task(self._async_look(), "test schedules")

    async def _async_look(self) -> None:
        entries: list[PackConfigEntry] = self._hass.config_entries.async_loaded_entries(DOMAIN)
        packs = {
            entry.entry_id: entry.runtime_data.tests for entry in entries if not is_bank(entry.data)
        }
        urgencies: dict[str, float] = {}
        async with self._lock:
            for entry_id, tests in packs.items():
                if tests.history.unsaved:
                    tests.history.async_save_later()
                for kind in tests.due.scheduled_now():
                    if tests.runner and tests.runner.job.kind is kind:
                        tests.due.served(kind)
                    else:
                        await self._async_try(entry_id, tests, kind, Origin.SCHEDULE)
                if not tests.busy and tests.due.may_start_when_due():
                    urgencies[entry_id] = tests.due.urgency()
            # The most overdue goes first. Once it runs, the rest of its group are refused.
            while turn := whose_turn(urgencies):
                del urgencies[turn]
                await self._async_try(turn, packs[turn], Kind.CALIBRATION, Origin.DUE)

    async def _async_try(self, entry_id: str, tests: PackTests, kind: Kind, origin: Origin) -> None:
        if time.monotonic() < self._not_before.get((entry_id, kind), 0):
            return
        try:
            await tests.async_run(kind, origin)
        except RefusedError as refusal:
            if refusal.reason in (
                Refusal.STALE_READING,
                Refusal.CONTROL_UNAVAILABLE,
                Reason.STORAGE_FAILED,
            ):
                self._not_before[entry_id, kind] = time.monotonic() + SLOW_RETRY_SECONDS
            tests.due.refused(kind, refusal)
            tests.async_notify()
