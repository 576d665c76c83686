"""One pack's imports: one at a time, in the background, and all or nothing."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Final

from homeassistant.const import CONF_TYPE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.recorder import DATA_INSTANCE
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util

from ..const import CONF_SOURCE, DOMAIN, LOGGER, SourceType
from ..coordinator import PackCoordinator
from ..health.results import Suspicion
from ..logs import LogError, LogOptions
from ..texts import Texts
from .logfile import read_file
from .long_term import LongTerm
from .notices import async_notify, explain, outcome
from .recorded import read_recorder
from .replay import Replay
from .spans import Span

type RunInExecutor = Callable[[Callable[[], bool]], asyncio.Future[bool]]

# How long the action waits for the file to open, so that it can raise an early fault itself.
OPENING_SECONDS: Final = 2.0


@singleton(f"{DOMAIN}_import_turn")
def _turn(hass: HomeAssistant) -> asyncio.Lock:
    """Packs take turns, since every busy thread slows the event loop."""
    return asyncio.Lock()


def _answer(result: asyncio.Future[list[str]], answer: list[str] | LogError) -> None:
    if isinstance(answer, LogError):
        result.set_exception(answer)
    else:
        result.set_result(answer)


class Importer:
    """Nothing changes until an import has reached its end, so one that is cut short is harmless."""

    def __init__(self, hass: HomeAssistant, pack: PackCoordinator) -> None:
        self._hass, self._pack, self._entry = hass, pack, pack.config_entry
        self._listeners: list[CALLBACK_TYPE] = []
        self._task: asyncio.Task[None] | None = None
        self._opening: asyncio.Future[None] | None = None
        self._result: asyncio.Future[list[str]] | None = None
        self.progress: int | None = None  # in per cent, while an import runs

    @property
    def has_entities(self) -> bool:
        """Whether the pack is read from entities, whose past the recorder may have."""
        return self._entry.data[CONF_SOURCE][CONF_TYPE] in (SourceType.ENTITIES, SourceType.CLOSED)

    @property
    def has_recorder(self) -> bool:
        """Whether Home Assistant keeps a history."""
        return "recorder" in self._hass.config.components

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call a listener whenever `progress` changes."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    @callback
    def async_start(self) -> None:
        """Once Home Assistant runs, read the recorder if that is still to do."""
        if self.has_recorder:
            self._entry.async_on_unload(async_at_started(self._hass, self._async_started))

    async def async_stop(self) -> None:
        """Give up any import."""
        if self._task is not None:
            self._task.cancel()
        await self.async_wait()

    async def async_wait(self) -> None:
        """Return when any import that is running has ended."""
        if self._task is not None:
            await asyncio.wait([self._task])

    @callback
    def async_import_recorder(self, start: float | None = None, end: float | None = None) -> None:
        """Begin to read the recorder, by default from the day that the pack went into service."""
        self._async_read_recorder(start, end, at_set_up=False)

    async def async_import_file(
        self,
        path: Path | Sequence[Path],
        options: LogOptions,
        start: float | None,
        end: float | None,
    ) -> None:
        """Begin to read log files. Raises LogError for a fault that shows at once."""
        opening = self._opening = self._hass.loop.create_future()
        self._async_read_file(path, options, self._uncounted(start, end))
        with suppress(TimeoutError):
            await asyncio.wait_for(opening, OPENING_SECONDS)

    @callback
    def async_import_upload(self, path: Path, options: LogOptions) -> asyncio.Future[list[str]]:
        """Begin to read a file for someone who waits for the outcome, or for a LogError.

        If the future is cancelled, the import goes on and a notification tells of it.
        """
        result = self._result = self._hass.loop.create_future()
        self._async_read_file(path, options, self._uncounted(None, None))
        return result

    @callback
    def _async_read_file(
        self, path: Path | Sequence[Path], options: LogOptions, spans: list[Span]
    ) -> None:
        spec = self._pack.spec
        LOGGER.debug("%s: importing %s with %s for %s", self._entry.title, path, options, spans)
        replay = Replay(spec, spans, read_file(path, options, spec))
        self._async_begin(replay, self._hass.async_add_executor_job, at_set_up=False)

    @callback
    def _async_started(self, _: HomeAssistant) -> None:
        following = LongTerm(self._hass, self._pack).async_follow()
        self._entry.async_create_background_task(self._hass, following, f"{DOMAIN} statistics")
        if (
            self.has_entities
            and not self._pack.health_store.past_imported
            and self.progress is None
        ):
            self._async_read_recorder(None, None, at_set_up=True)

    @callback
    def _async_read_recorder(
        self, start: float | None, end: float | None, *, at_set_up: bool
    ) -> None:
        spec = self._pack.spec
        spans = self._uncounted(spec.installed if start is None else start, end)
        LOGGER.debug("%s: importing from the recorder for %s", self._entry.title, spans)
        replay = Replay(spec, spans, read_recorder(self._hass, self._entry.data, spans))
        run = self._hass.data[DATA_INSTANCE].async_add_executor_job
        self._async_begin(replay, run, at_set_up=at_set_up)

    def _uncounted(self, start: float | None, end: float | None) -> list[Span]:
        now, health_store = dt_util.utcnow().timestamp(), self._pack.health_store
        wanted = Span(max(start or 0.0, health_store.began), now if end is None else min(end, now))
        return wanted.without(health_store.monitor.covered)

    @callback
    def _async_begin(self, replay: Replay, run: RunInExecutor, *, at_set_up: bool) -> None:
        self._async_show(0)
        self._task = self._entry.async_create_background_task(
            self._hass,
            self._async_import(replay, run, at_set_up=at_set_up),
            f"{DOMAIN} import for {self._entry.title}",
        )

    async def _async_import(self, replay: Replay, run: RunInExecutor, *, at_set_up: bool) -> None:
        texts, monitor = Texts(self._hass), self._pack.monitor
        result, self._result = self._result, None
        message, fault = [texts("import_failed")], None
        try:
            if not (self._opening or result):  # no file: the newest states may not be committed yet
                await self._hass.data[DATA_INSTANCE].async_block_till_done()
            while await self._async_step(replay, run):
                self._async_opened()
                self._async_show(min(99, int(100 * replay.progress)))
            LOGGER.debug("%s: import %s", self._entry.title, replay.summary())
            if self._pack.monitor is not monitor:
                message = [texts("import_replaced")]
            elif replay.wrong_setting:
                message = [texts(f"import_{replay.wrong_setting}")]
                if replay.wrong_setting is Suspicion.INVERTED_SIGN:
                    fault = LogError(texts("import_sign_in_doubt"), None, "positive", "discharging")
            else:
                await self._async_take_in(replay, at_set_up=at_set_up)
                message = [] if at_set_up else outcome(self._hass, replay, hints=not result)
        except LogError as error:
            LOGGER.debug("%s: import refused: %s", self._entry.title, error)
            told, fault = self._async_opened(error), error
            message = [] if told else [texts("import_failed"), explain(self._hass, error)]
        except Exception:  # noqa: BLE001 - mostly the database's, and nobody else is there to tell
            LOGGER.exception("The history of %s could not be read", self._entry.title)
            message = [texts("import_failed"), texts("import_error")]
        finally:
            self._async_opened()
            self._async_show(None)
            self._hass.async_add_executor_job(replay.close)
            if result and not result.done():
                _answer(result, fault or message)
                message = []
        async_notify(self._hass, self._entry, message)

    async def _async_step(self, replay: Replay, run: RunInExecutor) -> bool:
        # Always yield to the event loop. Awaiting a job that is already done does not.
        await asyncio.sleep(0)
        async with _turn(self._hass):
            return await run(replay.step)

    async def _async_take_in(self, replay: Replay, *, at_set_up: bool) -> None:
        pack = self._pack
        pack.health_store.past_imported |= at_set_up
        if replay.past_copy is not None:
            now = dt_util.utcnow().timestamp()
            with pack.debug_log.measuring(pack.monitor, "the import"):
                pack.health_store.merge(replay.past_copy, now)
            pack.monitor.review(now)  # the band widens for the time since the last measurement
        # An unload waits for this task, so an alert is never stored and then left unannounced.
        await asyncio.shield(self._entry.async_create_task(self._hass, pack.async_commit()))

    @callback
    def _async_opened(self, error: LogError | None = None) -> bool:
        """Let the caller of a file's import go, and return whether it was still waiting."""
        opening, self._opening = self._opening, None
        if opening is None or opening.done():
            return False
        if error is None:
            opening.set_result(None)
        else:
            opening.set_exception(error)
        return True

    @callback
    def _async_show(self, progress: int | None) -> None:
        if progress != self.progress:
            self.progress = progress
            for listener in list(self._listeners):
                listener()
