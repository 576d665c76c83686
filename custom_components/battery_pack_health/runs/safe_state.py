"""Bring a bench to its safe state while no procedure is there to do it.

That is when Home Assistant stops, when a pack is unloaded or fails to load, and when a run has
broken down. It shares no logic with the procedures, and never switches anything on.
"""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from datetime import datetime, timedelta
from math import inf
import time
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState, Event, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..bench.bench import Bench
from ..const import DOMAIN
from ..procedures.base import IDLE_C
from ..procedures.codes import Kind
from ..procedures.roles import INVERTER_LIMITS, Role, base_role
from ..procedures.signals import Command, fresh
from .herald import Herald
from .job import Job

RETRY: Final = timedelta(seconds=5)
# An "on" that was still on its way at the first attempt shows by the second.
CONFIRMATIONS: Final = 2
# About the 20 s that a procedure allows a control.
FAILURES_BEFORE_ALARM: Final = 4
# Home Assistant counts as started before its network devices have connected.
CONNECT_SECONDS: Final = 30.0

_STARTED_AT: Final[HassKey[float]] = HassKey(f"{DOMAIN}_started_at")
_OFF: Final = {Role.LOAD: False, Role.SUPPLY: False, Role.BLEED: False, Role.BALANCE_SETPOINT: 0.0}


@callback
def async_watch_start(hass: HomeAssistant) -> None:
    """Note when Home Assistant has started, for `may_alarm`."""

    @callback
    def started(_: Event) -> None:
        hass.data[_STARTED_AT] = time.monotonic()

    hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STARTED, started)


def may_alarm(hass: HomeAssistant) -> bool:
    """Whether a control that does not answer has had its time to load."""
    running_seconds = time.monotonic() - hass.data.get(_STARTED_AT, -inf)
    return hass.state is CoreState.running and running_seconds >= CONNECT_SECONDS


def safe_commands(bench: Bench, found: Mapping[str, float]) -> list[Command]:
    """Return load, supply and balancers off, and the inverter's limits as they were found."""
    wanted = {role: _OFF[base_role(role)] for role in bench.roles if base_role(role) in _OFF}
    wanted |= {role: value for role, value in found.items() if role in INVERTER_LIMITS}
    return [Command(*item) for item in sorted(wanted.items())]


class Guard:
    """Keeps trying until the safe state is confirmed, or until it is relieved."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        job: Job,
        found: Mapping[str, float],
        when_safe: Callable[[], Awaitable[None]] | None = None,
    ) -> None:
        self._hass = hass
        self._job = job
        self._bench = job.bench(hass)
        self._commands = safe_commands(self._bench, found)
        self._herald = Herald(hass, entry, job)
        self.when_safe = when_safe
        self._lock = asyncio.Lock()
        self._confirmations = self._failures = 0
        self.on_duty = True
        self._cancel = async_track_time_interval(hass, self._tick, RETRY, cancel_on_shutdown=True)
        self.unsafe = False

    async def async_attempt(self) -> None:
        """Send the commands, and see whether they took."""
        async with self._lock:
            if not self.on_duty:
                return
            failures = await self._bench.async_apply(self._commands)
            if failures or await self._async_current_flows():
                self._confirmations, self._failures = 0, self._failures + 1
            else:
                self._confirmations += 1
        if self._confirmations >= CONFIRMATIONS:
            self.unsafe = False
            self._herald.async_alarm(unsafe=False)
            await self.async_relieve()
            if self.when_safe:
                await self.when_safe()
        elif self._failures >= FAILURES_BEFORE_ALARM and may_alarm(self._hass):
            self.unsafe = True
            self._herald.async_alarm(unsafe=True)

    async def async_relieve(self) -> None:
        """Stop trying, and let go of the bench."""
        self.on_duty = False
        self._cancel()
        async with self._lock:
            await self._bench.async_close()

    @callback
    def _tick(self, _: datetime) -> None:
        if not self._lock.locked():
            self._hass.async_create_task(self.async_attempt(), "bench guard")

    async def _async_current_flows(self) -> bool:
        """Whether a switch reads off while a battery that is on the bench alone says otherwise."""
        readings = await self._bench.async_read()
        alone = self._job.kind is Kind.SCREENING or fresh(readings, Role.CONTACT) == 0
        return alone and abs(fresh(readings, Role.CURRENT) or 0) > IDLE_C * self._job.rated_ah
