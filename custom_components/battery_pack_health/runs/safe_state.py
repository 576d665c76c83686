"""Bring a bench to its safe state while no run is being stepped.

That is when Home Assistant stops, when a pack is unloaded or fails to load, and when a run has
stalled or broken down. It needs no claim, disk or loaded pack, and never switches anything on.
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
from ..bench.config import CONF_FROM_PACK, CONF_SETTINGS
from ..const import DOMAIN, LOGGER
from ..procedures.codes import Balancing, Kind
from ..procedures.meters import Battery
from ..procedures.supervisor import Memory, Supervisor, safe_state
from ..procedures.switchboard import RESEND_SECONDS, Switchboard
from .job import Job
from .notifier import Notifier
from .pack_sensors import PackSensors
from .trace import brief

# Home Assistant counts as started before its network devices have connected.
CONNECT_SECONDS: Final = 30.0

_STARTED_AT: Final[HassKey[float]] = HassKey(f"{DOMAIN}_started_at")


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


class Guard:
    """Keeps switching off until the supervisor has proof, or until it is relieved."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        job: Job,
        found: Mapping[str, float],
        memory: Memory | None,
        borrowed: Bench | None = None,
    ) -> None:
        """`memory` is None for a run whose file is lost, so that anything may have been on.

        `borrowed` is the bench of a stalled run: an instrument takes only one client.
        """
        self._hass = hass
        self._entry = entry
        self.job = job
        self._bench = borrowed or job.bench(hass)
        self._sensors = PackSensors(hass, entry, job)
        self._from_pack = set(job.config.get(CONF_FROM_PACK, ())) - self._bench.roles
        # An unloaded pack's device is not read, so it is waited for only if the run's file is lost.
        expected = self._sensors.has_entities or memory is None
        roles = self._bench.roles | (self._from_pack if expected else set())
        memory = memory or Memory()
        self._safe_state = safe_state(roles, job.found | dict(found))
        self._supervisor = Supervisor(Switchboard(roles, {}), roles, _battery(job), memory)
        self._notifier = Notifier(hass, entry, job)
        self._supervisor.alarm = self._notifier.has_repair("bench_unsafe")
        self._lock = asyncio.Lock()
        self._looked_at: float | None = None
        self._cancel = async_track_time_interval(
            hass, self._tick, timedelta(seconds=RESEND_SECONDS), cancel_on_shutdown=True
        )
        LOGGER.debug("%s: a guard keeps the bench of run %s off", entry.title, job.run_id)
        self.on_duty = True
        self.when_safe: Callable[[], Awaitable[None]] | None = None
        self.on_alarm: Callable[[], None] = lambda: None

    @property
    def unsafe(self) -> bool:
        """Whether the alarm is on."""
        return self.on_duty and self._supervisor.alarm and may_alarm(self._hass)

    async def async_attempt(self) -> None:
        """Send the safe state, and see whether it holds."""
        async with self._lock:
            safe = self.on_duty and await self._async_switch_off_and_judge()
        if self.on_duty and (safe or self._signed_off()):
            self._notifier.async_alarm(unsafe=False)
            await self.async_relieve()
            self.on_alarm()
            if self.when_safe:
                await self.when_safe()
        elif self.unsafe:
            self._notifier.async_alarm(unsafe=True)
            self.on_alarm()
            self._keep_enabled()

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

    async def _async_switch_off_and_judge(self) -> bool:
        await self._bench.async_switch_off(self._safe_state)
        readings = await self._bench.async_read()
        own = self._sensors.read() if self._from_pack else {}
        readings |= {role: own[role] for role in self._from_pack & own.keys()}
        before, self._looked_at = self._looked_at, time.monotonic()
        seconds = 0.0 if before is None else self._looked_at - before
        supervisor = self._supervisor
        supervisor.permit({}, self._safe_state)
        supervisor.observe(readings, seconds)
        LOGGER.debug("%s: the guard reads %s", self._entry.title, brief(readings))
        # A command that was still on its way at the first look shows by the second.
        return before is not None and supervisor.proved_off and not supervisor.culprit

    @property
    def _deleted(self) -> bool:
        return self._hass.config_entries.async_get_entry(self._entry.entry_id) is None

    def _signed_off(self) -> bool:
        """Whether the user has confirmed checking the bench of a pack that no longer exists."""
        return self.unsafe and self._deleted and not self._notifier.has_repair("test_abandoned")

    def _keep_enabled(self) -> None:
        """Home Assistant does not load an integration whose entries are all disabled."""
        if self._entry.disabled_by and not self._deleted:
            LOGGER.warning("%s is enabled again, since its bench may be on", self._entry.title)
            enabling = self._hass.config_entries.async_set_disabled_by(self._entry.entry_id, None)
            self._hass.async_create_task(enabling, "enable a pack")


def _battery(job: Job) -> Battery:
    settings = job.config.get(CONF_SETTINGS, {})
    own_balancers = settings.get("balancing", Balancing.BMS) != Balancing.BMS
    return Battery(
        rated_ah=job.rated_ah,
        loose=job.kind is Kind.SCREENING,
        balance_a=settings["balance_a"] if own_balancers else 0.0,
    )
