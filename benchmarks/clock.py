"""An event loop that skips its waits, so that days of Home Assistant pass in seconds.

Timers, tasks, sockets and files are all real. Only the clocks are replaced, from outside.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import Executor
from datetime import UTC, datetime
import selectors
import time
from typing import Any, override

from homeassistant.helpers import event
from homeassistant.util import dt as dt_util

_real_monotonic = time.monotonic
# Longer than the spacing of floats near a POSIX time, so that a timer is never found early.
_OVERSHOOT_SECONDS = 1e-6


class SkippingLoop(asyncio.SelectorEventLoop):
    """Keeps real time until `skip_waits`. From then on time moves only when all is idle."""

    def __init__(self, start: float) -> None:
        """Become this process's clock, which reads `start` in POSIX seconds."""
        self._skipping = False
        self._jobs = 0
        self._offset = 0.0
        self._epoch = start - _real_monotonic()
        super().__init__(_Selector(self._wait))
        time.monotonic = self.time
        time.time = event.time_tracker_timestamp = self._wall_time
        dt_util.utcnow = event.time_tracker_utcnow = self._utcnow  # type: ignore[assignment]

    def skip_waits(self) -> None:
        """Stop the clock, and move it straight to each next timer."""
        vars(self).pop("time", None)  # Home Assistant's runner binds the real clock here
        self._offset, self._skipping = self.time(), True

    def keep_time(self) -> None:
        """Let the clock run again, as it must while another process is waited for."""
        self._offset, self._skipping = self.time() - _real_monotonic(), False

    @override
    def time(self) -> float:
        return self._offset if self._skipping else self._offset + _real_monotonic()

    @override
    def run_in_executor[*Ts, T](
        self, executor: Executor | None, func: Callable[[*Ts], T], *args: *Ts
    ) -> asyncio.Future[T]:
        job = super().run_in_executor(executor, func, *args)
        self._jobs += 1
        job.add_done_callback(self._job_done)
        return job

    def _job_done(self, _: object) -> None:
        self._jobs -= 1

    def _wall_time(self) -> float:
        return self._epoch + (self._offset if self._skipping else self._offset + _real_monotonic())

    def _utcnow(self) -> datetime:
        return datetime.fromtimestamp(self._wall_time(), UTC)

    def _wait(self, select: Callable[[float | None], Any], timeout: float | None) -> Any:
        if not (self._skipping and timeout):
            return select(timeout)
        ready = select(None if self._jobs else 0)
        if not (ready or self._jobs):
            self._offset += timeout + _OVERSHOOT_SECONDS
        return ready


class _Selector(selectors.DefaultSelector):
    def __init__(self, wait: Callable[..., Any]) -> None:
        super().__init__()
        self._wait, self._select = wait, super().select

    @override
    def select(self, timeout: float | None = None) -> Any:
        return self._wait(self._select, timeout)
