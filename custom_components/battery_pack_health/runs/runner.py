"""Step one procedure against its bench: read, decide, store, switch, tell."""

import asyncio
from collections.abc import Callable
from copy import deepcopy
from dataclasses import asdict
from datetime import datetime, timedelta
from math import inf
import time
from typing import Any, Final

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..coordinator import PackCoordinator
from ..health_store import SAVE_SECONDS
from ..procedures.catalogue import Run
from ..procedures.codes import Notice, Phase, Reason, Refusal
from ..procedures.limits import STALE_SECONDS
from ..procedures.signals import Command, Reading, Step
from ..procedures.state import QUIET_PHASES
from ..procedures.supervisor import safe_state
from ..storage import PackStore
from .claims import CLAIMS
from .job import Job
from .readings import RunReadings
from .safe_state import Guard, may_alarm
from .trace import Trace

STEP: Final = timedelta(seconds=2)
# A disk that takes longer must not keep a bench from being watched.
SAVE_TIMEOUT_SECONDS = 5.0
SAVE_RETRY_SECONDS: Final = 30.0
# After one error the procedure still recharges the battery. After this many it is not trusted.
MAX_ERRORS: Final = 3

# Nothing is counted in these, however long they last, so there is nothing to save.
_WAITING: Final = frozenset({Phase.AWAITING_FULL, Phase.AWAITING_RECHARGE, Phase.PAUSED})

type Stepped = Callable[[Runner, tuple[Notice, ...]], None]


def is_guided(run: Run) -> bool:
    """Whether the run only watches and advises."""
    return bool(getattr(run.result, "guided", False))


class Runner:
    """One run. `stepped` is called after every step, and is told its notices."""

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
        guided = is_guided(run)
        self._readings = RunReadings(pack, job, run.settings, guided=guided, resumed=self._resumed)
        self._claims = pack.hass.data[CLAIMS]
        self._trace = Trace(pack.name, job)
        self._lock = asyncio.Lock()
        self._cancel_timer: CALLBACK_TYPE | None = None
        # The wall clock is read once: a jump in it must not pass for charge, or for a gap.
        self._epoch = max(dt_util.utcnow().timestamp(), run.state.now) - time.monotonic()
        if not guided:
            run.resume_at(self._now())
        self._stepped_at = time.monotonic()
        self._saving: asyncio.Task[bool] | None = None
        self._save_at = inf
        self._save_owed = False
        self._errors = 0
        self._held_for_alarm = False

    @property
    def broken(self) -> bool:
        """Whether the procedure has failed so often that the bench must be taken from it."""
        return self._errors >= MAX_ERRORS

    @property
    def has_claim(self) -> bool:
        """A restored run waits if another pack's run took one of its controls meanwhile."""
        return self._claims.take(self._entry, self.job)

    @callback
    def async_start(self) -> None:
        """Take the first step, and keep stepping."""
        self._cancel_timer = async_track_time_interval(
            self._hass, self._tick, STEP, cancel_on_shutdown=True
        )
        self._tick()

    async def async_stop(self) -> None:
        """Switch off, stop stepping, and let go of the bench."""
        self._halt()
        await self._async_switch_off()
        async with self._lock:
            await self._bench.async_close()

    async def async_abort(self) -> None:
        """End the run by way of the safe state, which waits for no step, claim or disk."""
        self.run.abort()
        self._begin_save()
        await self._async_switch_off()
        await self._async_step()
        await self._async_saved()

    async def async_continue(self) -> Refusal | None:
        """Take the user's word that the prompt has been followed, or return why not."""
        # It confirms the prompt that the user saw, not one that comes while we wait.
        prompt = self.run.progress.prompt
        async with self._lock:
            readings = await self._async_read()
            current = self._stepping() and self.run.progress.prompt is prompt
            if refusal := self.run.proceed(readings) if current else Refusal.NOT_WAITING:
                return refusal
        await self._async_step()
        return None

    def as_dict(self) -> dict[str, Any]:
        """Return the content of the run's file."""
        return {"job": asdict(self.job), "run": self.run.as_dict()}

    async def async_save(self) -> bool:
        """Write the run to disk, and return whether it is there."""
        self._begin_save()
        return await self._async_saved()

    async def async_flush(self) -> None:
        """Wait for the last write, however long the disk takes."""
        if self._saving:
            await asyncio.wait([self._saving])

    def _begin_save(self) -> None:
        async def write() -> bool:
            await self._store.async_save(self.as_dict())
            if saved := not self._store.last_write_failed:
                self._save_at = time.monotonic() + SAVE_SECONDS
            return saved

        self._save_owed, self._save_at = False, time.monotonic() + SAVE_RETRY_SECONDS
        self._saving = self._hass.async_create_task(write(), "save test run")

    async def _async_saved(self) -> bool:
        write = self._saving
        assert write
        await asyncio.wait([write], timeout=SAVE_TIMEOUT_SECONDS)
        return write.done() and not write.exception() and write.result()

    def _safe_state(self) -> dict[str, float]:
        return safe_state(self._bench.roles, self.run.state.found)

    async def _async_switch_off(self) -> None:
        if self.run.state.begun and not self.run.finished:
            await self._bench.async_switch_off(self._safe_state())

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
        elif time.monotonic() - self._stepped_at > STALE_SECONDS:
            self._call_guard()

    def _call_guard(self) -> None:
        """Have the bench switched off on another clock than that of a step that does not end."""
        if self.job.has_controls and not self._claims.guards.get(self._entry.entry_id):
            state = self.run.state
            self.run.abort(Reason.STALE_READING)
            memory = deepcopy(state.memory)
            guard = Guard(self._hass, self._entry, self.job, state.found, memory, self._bench)
            self._claims.post(self._entry, guard)
            self._hass.async_create_task(guard.async_attempt(), "bench guard")

    async def _async_step(self) -> None:
        async with self._lock:
            if not (self._stepping() and self.has_claim):
                return
            self._stepped_at = time.monotonic()
            try:
                await self._async_relieve_guard()
                notices = await self._async_advance()
            except Exception:  # noqa: BLE001 - whatever it was, the bench must not stay on
                LOGGER.exception("The %s of %s hit an error", self.job.kind, self._entry.title)
                notices = ()
                self._errors += 1
                self._save_owed = True
                await self._async_switch_off()
                if not self.broken:
                    self.run.abort(Reason.INTERNAL_ERROR)
            if self.run.finished or self.broken:
                self._halt()
                await self._bench.async_close()
            self._stepped(self, notices)

    async def _async_relieve_guard(self) -> None:
        if any(guard.unsafe for guard in self._claims.guarded(self._entry)):
            self.run.sound_alarm()
            self.run.wait_for_a_person()
            self._save_owed = True
        await self._claims.async_relieve_guard(self._entry)

    async def _async_advance(self) -> tuple[Notice, ...]:
        run = self.run
        readings = await self._async_read()
        if not self._stepping():
            return ()
        step = run.step(now := self._now(), readings)
        self._trace.step(run, readings, step)
        self._hold_once_for_the_alarm()
        phase, commands, notices = run.state.phase, step.commands, step.notices
        if is_guided(run) and phase is Phase.DISCHARGING and run.state.charge_ah > 0:
            self._readings.note_sampling(readings)
        elif phase is Phase.AWAITING_FULL:
            self.job.sampling_ah = 0.0
        if step.store or self._save_is_due():
            self._begin_save()
        if step.store and phase not in QUIET_PHASES and not is_guided(run):
            commands = await self._async_await_the_disk(step)
        if run.state.phase is not phase:  # stopped meanwhile
            step = run.step(now, readings)
            commands, notices = step.commands, notices + step.notices
            self._save_owed = True
        if self._stepping():
            await self._bench.async_apply(commands)
        return notices

    def _hold_once_for_the_alarm(self) -> None:
        """Keep the supply from starting while someone who answers the alarm handles the leads."""
        self._held_for_alarm &= self.run.state.unsafe
        if self.run.needs_hands and may_alarm(self._hass) and not self._held_for_alarm:
            self.run.wait_for_a_person()
            self._held_for_alarm = self._save_owed = True

    async def _async_await_the_disk(self, step: Step) -> tuple[Command, ...]:
        """Send what belongs to the safe state now, and return the rest once the step is stored."""
        safe_state = self._safe_state()
        at_once = [one for one in step.commands if safe_state.get(one.role) == one.value]
        await self._bench.async_apply(at_once)
        if not await self._async_saved():
            self.run.abort(Reason.STORAGE_FAILED)
        return tuple(one for one in step.commands if one not in at_once)

    def _save_is_due(self) -> bool:
        if self._save_owed:
            return True
        counting = self.run.state.phase not in _WAITING or self._store.last_write_failed
        idle = self._saving is None or self._saving.done()
        return idle and counting and time.monotonic() >= self._save_at

    async def _async_read(self) -> dict[str, Reading]:
        readings = await self._bench.async_read()
        own = self._readings.read(running=self.run.state.begun)
        return readings | {role: own[role] for role in own.keys() - self._bench.roles}

    def _now(self) -> float:
        if self._resumed and is_guided(self.run):
            # A clock that jumps ahead after an offline boot shows time that went unwatched.
            self._epoch = max(self._epoch, dt_util.utcnow().timestamp() - time.monotonic())
        return self._epoch + time.monotonic()
