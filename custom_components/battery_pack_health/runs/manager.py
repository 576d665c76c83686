"""One pack's tests: the run that is under way, from its admission to its record."""

import asyncio
from collections.abc import Coroutine, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..coordinator import PackCoordinator
from ..procedures.catalogue import Run
from ..procedures.codes import Kind, Notice, Prompt, Reason
from ..procedures.results import Result
from ..procedures.signals import Progress
from ..storage import PackStore
from .admission import RefusedError, async_admit, subentry_of
from .archive import without_curves
from .claims import CLAIMS
from .due import DueTests
from .findings import async_take_in
from .history import History
from .job import Job, Origin
from .notifier import Notifier
from .outbox import Outbox
from .records import Record, RunStatus, record_of
from .recovery import STORE_NAME, async_recover
from .runner import Runner, is_guided
from .safe_state import Guard, may_alarm


@contextmanager
def _survived(doing: str) -> Iterator[None]:
    """Keep a fault elsewhere from stranding a run."""
    try:
        yield
    except Exception:  # noqa: BLE001
        LOGGER.exception("Could not %s", doing)


class PackTests:
    """Opened before anything else of a pack, so that its bench is guarded whatever else fails."""

    pack: PackCoordinator
    history: History
    due: DueTests
    _outbox: Outbox
    _notifier: Notifier

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._claims = hass.data[CLAIMS]
        self._store = PackStore(hass, entry, STORE_NAME)
        self._stored: tuple[Job, Run] | None = None
        self._listeners: list[CALLBACK_TYPE] = []
        self._changing = asyncio.Lock()  # held to admit a run, give one up or stop the pack
        self._stopped = False
        self._filing: asyncio.Task[None] | None = None
        self.runner: Runner | None = None

    @classmethod
    async def async_open(cls, hass: HomeAssistant, entry: ConfigEntry) -> Self:
        """Load the unfinished run, if there is one, and the history."""
        self = cls(hass, entry)
        self._stored, self.history = await async_recover(hass, entry, self._store)
        if job := self._stored[0] if self._stored else self.history.unfinished:
            self._claims.take(entry, job)
        return self

    async def async_start(self, pack: PackCoordinator) -> None:
        """Take up the unfinished run, the schedules and the outbox."""
        self.pack, history = pack, self.history
        self._outbox = Outbox(pack, history)
        self.due = DueTests(pack, history)
        # Both also cover a set-up that fails, or is still going on, after this.
        self._claims.at_stop[self._entry.entry_id] = self.async_stop
        self._entry.async_on_unload(self.async_stop)
        job, run = self._stored or (history.unfinished, None)
        self._stored = None
        self._claims.unsaved.pop(self._entry.entry_id, None)
        if job:
            self._notifier = Notifier(self._hass, self._entry, job)
            if run and not history.has_ended(job.run_id):
                self._notifier.async_clear("test_abandoned")
                self.runner = Runner(pack, job, run, self._store, self._async_stepped)
                self.runner.async_start()
            elif history.unfinished:
                await self._async_abandon(job, None, Reason.STORAGE_FAILED)
            else:
                await self._claims.async_relieve_guard(self._entry)
                await self._async_free()
        for guard in self._claims.guarded(self._entry):
            guard.on_alarm = self.async_notify
        self._outbox.async_send()

    async def async_stop(self) -> None:
        """Switch the bench off and store the run, which goes on when the pack is loaded again."""
        async with self._changing:
            if self._stopped:
                return
            self._stopped = True
            if runner := self.runner:
                await runner.async_stop()
                if not (runner.run.finished or runner.broken):
                    await self._async_guard(runner.job, runner.run)
            await self._async_filed()
            if runner := self.runner:  # unless its last step ended it
                if not await runner.async_save():
                    self._claims.unsaved[self._entry.entry_id] = runner.as_dict()
                self._notifier.async_show(None)
                if self._entry.disabled_by and not is_guided(runner.run):
                    self._notifier.async_repair("test_abandoned", lasting=True)
            elif self.history.unfinished:
                await self._async_guard(self.history.unfinished, None)
            self._outbox.async_stop()
            await self.history.async_close()
            del self._claims.at_stop[self._entry.entry_id]

    async def async_run(self, kind: Kind, origin: Origin = Origin.REQUEST, **settings: Any) -> str:
        """Start a test and return the run's id. Raises RefusedError."""
        try:
            return await self._async_see_through(self._async_run(kind, origin, settings))
        except RefusedError as refusal:
            LOGGER.debug("%s: a %s by %s is refused: %s", self._entry.title, kind, origin, refusal)
            raise

    async def async_continue(self) -> str:
        """Confirm what the run asked for, and return its id. Raises RefusedError."""
        if (runner := self.runner) is None:
            raise RefusedError("not_running")
        if refusal := await self._async_see_through(runner.async_continue()):
            raise RefusedError(refusal)
        return runner.job.run_id

    async def async_abort(self, *, force: bool = False) -> str:
        """Stop the run, and return its id. `force` gives up on a bench that does not obey."""
        return await self._async_see_through(self._async_abort(force=force))

    @property
    def busy(self) -> bool:
        """Whether a run is unfinished, or its bench not yet confirmed safe."""
        return any(run is not None for run in (self.runner, self._stored, self.history.unfinished))

    @property
    def unsafe(self) -> bool:
        """Whether the bench cannot be confirmed off."""
        if self.runner and self.runner.run.state.unsafe and may_alarm(self._hass):
            return True
        return any(guard.unsafe for guard in self._claims.guarded(self._entry))

    @property
    def progress(self) -> Progress | None:
        """Where the run stands, if there is one."""
        if self.runner is None or self.runner.run.finished:
            return None
        progress = self.runner.run.progress
        if progress.prompt is Prompt.DISCONNECT_BY_HAND and not self.unsafe:
            # While Home Assistant starts, a control that is missing may simply be late.
            return replace(progress, unsafe=False, prompt=None, can_continue=False)
        return progress

    @property
    def kinds(self) -> list[Kind]:
        """The tests that are set up."""
        return [kind for kind in Kind if subentry_of(self._entry, kind)]

    @property
    def next_run(self) -> datetime | None:
        """When the next scheduled test is due."""
        return self.due.next_run()[1]

    def status(self) -> RunStatus | None:
        """Return the running test as plain data."""
        if not ((runner := self.runner) and (progress := self.progress)):
            return None
        status: RunStatus = {
            "run_id": runner.job.run_id,
            "kind": runner.job.kind,
            "guided": is_guided(runner.run),
            "started": runner.run.result.started,
            "phase": progress.phase.value,
            "progress": progress.percent,
            "unit": self.pack.unit,
            "next_step": progress.prompt and progress.prompt.value,
            "can_continue": progress.can_continue,
            "slots": list(progress.slots),
            "unsafe": progress.unsafe,
            "curve": [list(point) for point in runner.run.result.curve],
        }
        if progress.energy_kwh is None:
            status["charge_ah"] = round(progress.charge_ah, 3)
        else:
            status["delivered_kwh"] = round(progress.energy_kwh, 3)
        return status

    def results(self, limit: int = 5) -> list[Record]:
        """Return the present battery's last runs, newest first and without their curves."""
        return [
            without_curves(one) for one in self.history.records[::-1][:limit] if self._ours(one)
        ]

    def latest(self, kind: Kind | None = None) -> Record | None:
        """Return the present battery's last run, or its last valid one of a kind."""
        for record in reversed(self.history.records):
            if kind is None or (record["kind"] == kind and record["valid"]):
                return record if self._ours(record) else None
        return None

    def find(self, run_id: str) -> Record | None:
        """Return a run with its curves, also while it is under way."""
        if (runner := self.runner) and runner.job.run_id == run_id:
            return record_of(runner.job, runner.run.result)
        return self.history.find(run_id)

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call back after each step and each other change. Returns the way to stop that."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    @callback
    def async_notify(self) -> None:
        """Call the listeners."""
        for listener in self._listeners.copy():
            with _survived("show a test"):
                listener()

    def _ours(self, record: Record) -> bool:
        return record["started"] > self.pack.health_store.began - 1

    async def _async_see_through[T](self, request: Coroutine[Any, Any, T]) -> T:
        """Carry a request out whole, although a script that is stopped cancels its action."""
        return await asyncio.shield(self._hass.async_create_task(request, "test request"))

    async def _async_run(self, kind: Kind, origin: Origin, settings: dict[str, Any]) -> str:
        async with self._changing:
            if self._stopped or self.busy:
                raise RefusedError("stopping" if self._stopped else "already_running")
            job, run = await async_admit(self.pack, self.history, kind, origin, **settings)
            runner = Runner(self.pack, job, run, self._store, self._async_stepped)
            schedules = dict(self.history.schedules)
            self.history.unfinished = job
            self.due.served(kind)
            if not (await runner.async_save() and await self.history.async_save()):
                self.history.schedules = schedules
                await self._async_free()
                raise RefusedError("storage_failed")
            self.runner, self._notifier = runner, Notifier(self._hass, self._entry, job)
            LOGGER.debug("%s: %s %s starts by %s", self._entry.title, kind, job.run_id, origin)
            self._notifier.async_started(guided=is_guided(run))
            runner.async_start()
        self.async_notify()
        return job.run_id

    async def _async_abort(self, *, force: bool) -> str:
        if (runner := self.runner) and not (self._stopped or (force and self._stuck)):
            await runner.async_abort()
            return runner.job.run_id
        async with self._changing:  # a run that is being started is waited for
            runner = self.runner
            if self._stopped:
                raise RefusedError("stopping")
            guards = self._claims.guarded(self._entry)
            job = runner.job if runner else self.history.unfinished
            if (job := job or (guards[0].job if guards else None)) is None:
                raise RefusedError("not_running")
            if force and self._stuck:
                await self._async_give_up(job)
            elif runner:
                await runner.async_abort()
            return job.run_id

    @property
    def _stuck(self) -> bool:
        """Whether an abort alone cannot end the run."""
        return self.unsafe or bool(self.runner and not self.runner.has_claim)

    async def _async_give_up(self, job: Job) -> None:
        if runner := self.runner:
            await runner.async_stop()
        await self._async_filed()
        for one in (job, *(guard.job for guard in self._claims.guarded(self._entry))):
            Notifier(self._hass, self._entry, one).async_alarm(unsafe=False)
        await self._claims.async_relieve_guard(self._entry)
        if runner := self.runner:  # unless its last step ended it
            await runner.async_flush()
            await self._async_record_breakdown(job, runner.run, Reason.ABORTED)
        await self._async_free()

    @callback
    def _async_stepped(self, runner: Runner, notices: tuple[Notice, ...]) -> None:
        """Tell the user. Whatever needs the disk is left to a task, so that no step waits."""
        job, run = runner.job, runner.run
        if runner.broken:
            self._async_post_guard(job, run)
        else:
            self._notifier.async_alarm(unsafe=self.unsafe)
        if not (runner.broken or run.finished):
            progress = self.progress
            self._notifier.async_show(progress)
            # The alarm has an event of its own.
            asked = progress and progress.prompt not in (None, Prompt.DISCONNECT_BY_HAND)
            if progress and asked and Notice.PROMPT in notices:
                self._notifier.async_waiting(progress)
        has_news = runner.broken or run.finished or self._unfiled(runner)
        if has_news and (self._filing is None or self._filing.done()):
            self._filing = self._hass.async_create_task(self._async_conclude(runner), "file a test")
        self.async_notify()

    def _unfiled(self, runner: Runner) -> bool:
        return runner.run.result.valid and not self.history.find(runner.job.run_id)

    async def _async_filed(self) -> None:
        if self._filing:
            await asyncio.wait([self._filing])

    async def _async_conclude(self, runner: Runner) -> None:
        job, run = runner.job, runner.run
        await runner.async_flush()
        if self._unfiled(runner):
            with _survived("take in a result"):
                await async_take_in(self.pack, job, run.result)
            await self._async_file(record_of(job, run.result), send=True)
        if runner.broken:
            await self._async_abandon(job, run, Reason.INTERNAL_ERROR)
        elif run.finished:
            await runner.async_flush()
            record = record_of(job, run.result)
            send = not record["valid"] or record["left_isolated"]
            await self._async_free(keep_file=not await self._async_file(record, send=send))
            self._notifier.async_ended(record)
        self.async_notify()

    async def _async_file(self, record: Record, *, send: bool) -> bool:
        if send:
            self._outbox.add(record)
        filed = await self.history.async_file(record)
        self._outbox.async_send()
        return filed

    async def _async_free(self, *, keep_file: bool = False) -> None:
        """Forget the run. Its file stays for as long as it is the only copy of a result."""
        self.history.unfinished = None
        if await self.history.async_save() and not keep_file:
            await self._store.async_remove()
        self.runner = None
        self._claims.release(self._entry)
        self.async_notify()

    async def _async_abandon(self, job: Job, run: Run | None, reason: Reason) -> None:
        """Hand the bench to a guard for good, and keep what there is of the run."""
        await self._async_guard(job, run)
        if not self.history.has_ended(job.run_id):
            await self._async_record_breakdown(job, run, reason)
        if guards := self._claims.guarded(self._entry):
            guards[0].when_safe = self._async_free
        else:
            await self._async_free()

    async def _async_record_breakdown(self, job: Job, run: Run | None, reason: Reason) -> None:
        now = dt_util.utcnow().timestamp()
        result = run.result if run else Result(kind=job.kind, started=now)
        record = (not run and self.history.find(job.run_id)) or record_of(job, result)
        record = record | {"ended": int(now), "reason": record["reason"] or reason.value}
        record["left_isolated"] = bool(run and getattr(run.state, "opened", False))
        self.runner = None
        await self._async_file(record, send=True)
        self._notifier.async_ended(record)
        if job.has_controls and not record["left_isolated"]:
            self._notifier.async_repair("test_abandoned", lasting=True)

    @callback
    def _async_post_guard(self, job: Job, run: Run | None) -> None:
        if job.has_controls and not self._claims.guarded(self._entry):
            found, memory = (run.state.found, run.state.memory) if run else ({}, None)
            guard = Guard(self._hass, self._entry, job, found, memory)
            guard.on_alarm = self.async_notify
            self._claims.post(self._entry, guard)

    async def _async_guard(self, job: Job, run: Run | None) -> None:
        self._async_post_guard(job, run)
        for guard in self._claims.guarded(self._entry):
            # Once the pack has stopped, its files are for whoever loads it next.
            guard.when_safe = None
            await guard.async_attempt()
