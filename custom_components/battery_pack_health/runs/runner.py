"""Step one procedure against its bench: read, decide, store, switch, tell."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import asdict, replace
from datetime import datetime, timedelta
from math import inf
import time
from typing import Any, Final

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..coordinator import PackCoordinator
from ..ledger import SAVE_SECONDS
from ..procedures.catalogue import Run, restore
from ..procedures.codes import Notice, Phase, Reason, Refusal
from ..procedures.roles import Role
from ..procedures.signals import Reading, Step
from ..procedures.state import QUIET_PHASES
from ..storage import PackStore
from .claims import CLAIMS
from .job import Job
from .readings import PackFeed
from .safe_state import safe_commands

STORE_NAME: Final = "run"
STEP: Final = timedelta(seconds=2)
# A disk that takes longer must not keep a bench from being watched.
SAVE_TIMEOUT_SECONDS = 5.0
SAVE_RETRY_SECONDS: Final = 30.0
# After one error the procedure still recharges the battery. After this many it is not trusted.
MAX_ERRORS: Final = 3

# Nothing is counted in these, however long they last, so there is nothing to save.
_WAITING: Final = frozenset({Phase.AWAITING_FULL, Phase.AWAITING_RECHARGE, Phase.PAUSED})

type Stepped = Callable[[Runner, tuple[Notice, ...]], Awaitable[None]]


def stored_run(stored: dict[str, Any] | None) -> tuple[Job, Run] | None:
    """Return the run in a run's file, already interrupted."""
    return None if stored is None else (Job.from_dict(stored["job"]), restore(stored["run"]))


def is_guided(run: Run) -> bool:
    """Whether the run only watches and advises."""
    return bool(getattr(run.result, "guided", False))


class Runner:
    """One run. `stepped` is awaited after every step, and is told its notices."""

    def __init__(
        self, pack: PackCoordinator, job: Job, run: Run, store: PackStore, stepped: Stepped
    ) -> None:
        self.job = job
        self.run = run
        self._hass = pack.hass
        self._entry = pack.config_entry
        self._store = store
        self._stepped = stepped
        self._bench = job.bench(pack.hass)
        self._resumed = run.state.begun
        self._feed = PackFeed(pack, job, run.settings, guided=is_guided(run), resumed=self._resumed)
        self._lock = asyncio.Lock()
        self._cancel_timer: CALLBACK_TYPE | None = None
        # The wall clock is read once: a jump in it must not pass for charge, or for a gap.
        self._epoch = max(dt_util.utcnow().timestamp(), run.state.now) - time.monotonic()
        if not is_guided(run):
            run.state.now = self._now()  # the time away shows neither obedience nor defiance
        self._save_at = inf
        self._save_owed = False
        self._errors = 0

    @property
    def broken(self) -> bool:
        """Whether the procedure has failed so often that the bench must be taken from it."""
        return self._errors >= MAX_ERRORS

    @callback
    def async_start(self) -> None:
        """Take the first step, and keep stepping."""
        self._cancel_timer = async_track_time_interval(
            self._hass, self._tick, STEP, cancel_on_shutdown=True
        )
        self._tick()

    async def async_stop(self) -> None:
        """Stop stepping and let go of the bench, which is left as it is."""
        self._halt()
        async with self._lock:
            await self._bench.async_close()

    async def async_abort(self) -> None:
        """End the run by way of the safe state. A step that is under way switches nothing on."""
        self.run.abort()
        await self._async_step()

    async def async_continue(self) -> Refusal | None:
        """Take the user's word that the prompt has been followed, or return why not."""
        # The word is for the prompt that the user saw, not for one that comes while we wait.
        prompt = self.run.progress.prompt
        async with self._lock:
            readings = await self._async_read()
            current = self._stepping() and self.run.progress.prompt is prompt
            if refusal := self.run.proceed(readings) if current else Refusal.NOT_WAITING:
                return refusal
        await self._async_step()
        return None

    async def async_save(self) -> bool:
        """Write the run to disk, and return whether it is there."""
        data = {"job": asdict(self.job), "run": self.run.as_dict()}
        write = self._hass.async_create_task(self._store.async_save(data), "save test run")
        await asyncio.wait([write], timeout=SAVE_TIMEOUT_SECONDS)
        saved = write.done() and not (write.exception() or self._store.last_write_failed)
        self._save_at = time.monotonic() + (SAVE_SECONDS if saved else SAVE_RETRY_SECONDS)
        return saved

    def _stepping(self) -> bool:
        """Whether the run has not been stopped, as it may have been during any wait."""
        return self._cancel_timer is not None

    def _halt(self) -> None:
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None

    @callback
    def _tick(self, _: datetime | None = None) -> None:
        if not self._lock.locked():
            self._hass.async_create_task(self._async_step(), "test step")

    async def _async_step(self) -> None:
        async with self._lock:
            # A restored run waits if another pack's run took one of its controls meanwhile.
            if not (self._stepping() and self._hass.data[CLAIMS].take(self._entry, self.job)):
                return
            try:
                notices = await self._async_advance()
            except Exception:  # noqa: BLE001 - whatever it was, the bench must not stay on
                LOGGER.exception("The %s of %s hit an error", self.job.kind, self._entry.title)
                notices = ()
                self._errors += 1
                self._save_owed = True
                await self._bench.async_apply(safe_commands(self._bench, self.run.state.found))
                if not self.broken:
                    self.run.abort(Reason.INTERNAL_ERROR)
            if self.run.finished or self.broken:
                self._halt()
                await self._bench.async_close()
            await self._stepped(self, notices)

    async def _async_advance(self) -> tuple[Notice, ...]:
        run = self.run
        readings = await self._async_read()
        if not self._stepping():
            return ()
        step = run.step(now := self._now(), readings)
        phase = run.state.phase
        if is_guided(run) and phase is Phase.DISCHARGING and run.state.charge_ah > 0:
            self._feed.note_sampling(readings)
        elif phase is Phase.AWAITING_FULL:
            self.job.sampling_ah = 0.0
        if not await self._async_store(step) and phase not in QUIET_PHASES and not is_guided(run):
            run.abort(Reason.STORAGE_FAILED)
        if run.state.phase is not phase:  # stopped while it was being stored
            step = _superseded(step, run.step(now, readings))
            self._save_owed = True
        if self._stepping():
            await self._bench.async_apply(step.commands)
        return step.notices

    async def _async_store(self, step: Step) -> bool:
        """Save if the step asks for it or it is time. False if the step needs it and it failed."""
        routine = time.monotonic() >= self._save_at and (
            self.run.state.phase not in _WAITING or self._store.last_write_failed
        )
        if not (step.store or routine or self._save_owed):
            return True
        self._save_owed = False
        return await self.async_save() or not step.store

    async def _async_read(self) -> dict[str, Reading]:
        readings = await self._bench.async_read()
        own = self._feed.read(running=self.run.state.begun)
        return readings | {role: own[role] for role in own.keys() - self._bench.roles}

    def _now(self) -> float:
        if self._resumed and is_guided(self.run):
            # A clock that is put right after an offline boot tells of time that nobody watched.
            self._epoch = max(self._epoch, dt_util.utcnow().timestamp() - time.monotonic())
        return self._epoch + time.monotonic()


def _superseded(old: Step, new: Step) -> Step:
    """Return the new step, with what still stands of the old: its notices and its "offs"."""
    offs = (c for c in old.commands if c.value is False and c.role != Role.CONTACT)
    return replace(new, commands=(*offs, *new.commands), notices=old.notices + new.notices)
