"""A pack that Home Assistant already has as entities."""

import asyncio
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from datetime import datetime, timedelta
from itertools import starmap
from math import inf
from typing import Any, Final, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, EVENT_STATE_CHANGED
from homeassistant.core import Event, HomeAssistant, State, callback
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_state_report_event,
    async_track_time_interval,
)
from homeassistant.util import dt as dt_util

from ..const import CONF_POWER_SWITCH, CONF_SOURCE
from .base import Problem, SampleListener, Source
from .followed import missing_entities
from .roles import FLOW_ROLES, QUANTITIES, SampleBuilder, entity_roles
from .settings import EntitySettings
from .waking import WAKING_ROLES, Waking

# A BMS's sensors are written one by one. Within this time they are one reading.
BURST_SECONDS: Final = 0.5
# Updates this close together wait for the next tick: a batch costs far less than a timer each.
STEADY_SECONDS: Final = 2.5
# A sensor that reports only changes still holds its value, and the count must go on.
HEARTBEAT_SECONDS: Final = 60
TICK: Final = timedelta(seconds=10)


def take_state(builder: SampleBuilder, entity_id: str, state: State | None) -> None:
    """Give a builder an entity's state, or the lack of one."""
    if state is None:
        builder.take(entity_id, None, {})
    else:
        builder.take(entity_id, state.state, state.attributes)


class EntitySource(Source[EntitySettings]):
    """Turns state changes into samples."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        super().__init__(hass, entry, deliver)
        self._read_settings()
        self._listeners = ExitStack()
        self._timer: asyncio.TimerHandle | None = None
        self._events = deque[Event[Any]]()
        self._event_time = -inf
        self._burst_began: float | None = None
        self._burst_time = 0.0
        self._delivered_at = 0.0
        self._waking = Waking(lambda: self._report_times(*WAKING_ROLES))

    def _read_settings(self) -> None:
        self._builder = SampleBuilder(self.settings)
        self._entity_ids = self._builder.entity_ids
        self._switch = self.settings.get(CONF_POWER_SWITCH)

    async def async_follow_rename(self) -> None:
        """Listen to the entities under their new ids. A reload would end a running test."""
        await self.async_stop()
        self._settings = self.entry.data[CONF_SOURCE]
        self._read_settings()
        await self.async_start()

    @override
    async def async_start(self) -> None:
        hass = self.hass
        for entity_id in self._entity_ids:
            take_state(self._builder, entity_id, hass.states.get(entity_id))
        for unsubscribe in (
            async_track_state_change_event(hass, self._entity_ids, self._heard),
            async_track_state_report_event(hass, self._with_roles(*FLOW_ROLES), self._heard),
            async_track_time_interval(hass, self._tick, TICK, cancel_on_shutdown=True),
        ):
            self._listeners.callback(unsubscribe)
        self._send(dt_util.utcnow().timestamp())

    @override
    async def async_stop(self) -> None:
        self._listeners.close()
        self._finish()

    @callback
    def async_catch_up(self) -> None:
        """Deliver every reading that is complete."""
        self._take_events()
        began = self._burst_began
        if began is not None and abs(dt_util.utcnow().timestamp() - began) > BURST_SECONDS:
            self._end_burst()

    @property
    @override
    def heard_at(self) -> float | None:
        return max(self._report_times("voltage", *FLOW_ROLES), default=None)

    @property
    @override
    def claimed_health_percent(self) -> float | None:
        return self._builder.value("bms_health")

    @override
    def problems(self) -> Iterator[Problem]:
        yield from missing_entities(self.hass, self._entity_ids)
        for entity_id, unit in self._builder.unknown_units.items():
            quantity = QUANTITIES[self._builder.roles[entity_id]]
            details = {"entity_id": entity_id, "unit": unit or "", "quantity": quantity}
            yield Problem("unknown_unit", details)

    @override
    def describe(self) -> str:
        def one(entity_id: str, role: str) -> str:
            if (state := self.hass.states.get(entity_id)) is None:
                return f"{role} {entity_id} does not exist"
            unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
            if entity_id in self._builder.unknown_units:
                return f"{role} {entity_id} has the unknown unit {unit}"
            if self._builder.values.get(entity_id, 0) is None:
                return f"{role} {entity_id} is {state.state!r}"
            return f"{role} {entity_id} reads" + (f" in {unit}" if unit else "")

        waking = ["waits for fresh readings"] if self._waking.since is not None else []
        return ", ".join([*starmap(one, entity_roles(self.settings)), *waking])

    @override
    def diagnostics(self) -> dict[str, Any]:
        values = self._builder.values
        return {"values": [[role, values[at]] for at, role in self._builder.roles.items()]}

    @callback
    def _heard(self, event: Event[Any]) -> None:
        time, is_switch = event.time_fired_timestamp, event.data["entity_id"] == self._switch
        steady, self._event_time = abs(time - self._event_time) <= STEADY_SECONDS, time
        self._events.append(event)
        if is_switch or not steady or self._waking.since is not None:
            self._take_events()
            self._timer = self._timer or self.hass.loop.call_later(BURST_SECONDS, self._finish)

    def _take_events(self) -> None:
        # A sample's listeners may ask for the latest reading, and so come here again.
        events, builder = self._events, self._builder
        while events:
            time = events[0].time_fired_timestamp
            if self._burst_began is None:
                self._burst_began = time
            elif abs(time - self._burst_began) > BURST_SECONDS:
                self._end_burst()
                continue
            event, self._burst_time = events.popleft(), time
            if event.event_type != EVENT_STATE_CHANGED:
                continue
            entity_id, state = event.data["entity_id"], event.data["new_state"]
            if entity_id == self._switch:
                was_on = bool(builder.values[entity_id])
                take_state(builder, entity_id, state)
                self._waking.switched(time, was_on=was_on, is_on=bool(builder.values[entity_id]))
            else:
                take_state(builder, entity_id, state)

    def _finish(self) -> None:
        self._take_events()
        self._end_burst()

    def _end_burst(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None
        if self._burst_began is not None:
            self._burst_began = None
            self._send(self._burst_time)

    @callback
    def _tick(self, _: datetime) -> None:
        self.async_catch_up()
        now = dt_util.utcnow().timestamp()
        waking = self._waking.since is not None
        silent = abs(now - self._delivered_at) >= HEARTBEAT_SECONDS
        if self._burst_began is None and (waking or silent):
            self._send(now)

    def _send(self, time: float) -> None:
        self._delivered_at = time
        self._deliver(self._waking.screen(self._builder.sample(time)))

    def _with_roles(self, *roles: str) -> list[str]:
        return [entity_id for entity_id, role in self._builder.roles.items() if role in roles]

    def _report_times(self, *roles: str) -> list[float]:
        states = map(self.hass.states.get, self._with_roles(*roles))
        return [state.last_reported_timestamp for state in states if state is not None]
