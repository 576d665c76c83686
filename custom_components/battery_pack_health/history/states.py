"""Recorded states as the samples that the live source would have made of them."""

from collections.abc import Iterator, Mapping
from heapq import merge
from math import inf
from operator import itemgetter
from typing import Any, Final, cast

from homeassistant.components.recorder import history
from homeassistant.const import (
    COMPRESSED_STATE_ATTRIBUTES,
    COMPRESSED_STATE_LAST_UPDATED,
    COMPRESSED_STATE_STATE,
)
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import CONF_POWER_SWITCH
from ..health.sample import Sample
from ..sources.entities import BURST_SECONDS, HEARTBEAT_SECONDS, TICK
from ..sources.roles import SampleBuilder
from ..sources.settings import SensorRoles
from ..sources.waking import WAKING_ROLES, Waking
from .spans import Span

type Change = tuple[float, str, str | None, Mapping[str, Any]]  # time, entity, state, attributes

# A query's length follows the rate of changes, so that it brings about this many rows...
ROWS_PER_QUERY: Final = 2000
# ...within these bounds. The upper one limits the rows when a quiet pack turns busy.
MIN_QUERY_SECONDS, MAX_QUERY_SECONDS = 60.0, 3600.0
# The recorder leaves out a state that falls exactly on the start of a query.
OVERLAP_SECONDS: Final = 0.001


def read_states(
    hass: HomeAssistant, settings: SensorRoles, span: Span, *, after_restart: bool
) -> Iterator[tuple[float, list[Sample]]]:
    """Yield, for a span in which Home Assistant ran, each time reached and the samples up to it."""
    playback = Playback(settings)
    start, seconds = span.start, MIN_QUERY_SECONDS
    while start < span.end:
        end = min(start + seconds, span.end)
        # After a restart every entity is written afresh, and what it held before is stale.
        with_held = start == span.start and not after_restart
        rows = 1
        for change in _changes(hass, playback.entity_ids, Span(start, end), with_held=with_held):
            playback.take(change)
            rows += 1
        yield end, playback.samples_before(end, last=end == span.end)
        seconds = min(max(seconds * ROWS_PER_QUERY / rows, MIN_QUERY_SECONDS), MAX_QUERY_SECONDS)
        start = end


def _changes(
    hass: HomeAssistant, entity_ids: list[str], span: Span, *, with_held: bool
) -> Iterator[Change]:
    """Return the span's changes in order, after what each entity held at its start if asked."""
    found = history.get_significant_states(
        hass,
        dt_util.utc_from_timestamp(span.start - OVERLAP_SECONDS),
        dt_util.utc_from_timestamp(span.end),
        entity_ids,
        include_start_time_state=with_held,
        significant_changes_only=False,  # a change of unit alone matters too
        compressed_state_format=True,
    )

    def changes_of(entity_id: str) -> Iterator[Change]:
        for row in cast(list[dict[str, Any]], found[entity_id]):
            time = max(row[COMPRESSED_STATE_LAST_UPDATED], span.start)
            yield time, entity_id, row[COMPRESSED_STATE_STATE], row[COMPRESSED_STATE_ATTRIBUTES]

    return merge(*map(changes_of, found), key=itemgetter(0))


class Playback:
    """Keeps to the live source's bursts, heartbeats and wake-ups, by recorded times."""

    def __init__(self, settings: SensorRoles) -> None:
        self._builder = builder = SampleBuilder(settings)
        self.entity_ids = builder.entity_ids
        self._switch = settings.get(CONF_POWER_SWITCH)
        watched = [at for at, role in builder.roles.items() if role in WAKING_ROLES]
        self._waking = Waking(lambda: (self._changed_at[at] for at in watched))
        self._changed_at = dict.fromkeys(self.entity_ids, -inf)
        self._samples: list[Sample] = []
        self._burst_began: float | None = None
        self._latest = inf  # the time of the last change or sample

    def take(self, change: Change) -> None:
        """Take the next change."""
        time, entity_id, state, attributes = change
        self._run_until(time)
        if self._burst_began is None:
            self._burst_began = time
        self._latest = self._changed_at[entity_id] = time
        values = self._builder.values
        was_on = bool(values.get(entity_id))
        self._builder.take(entity_id, state, attributes)
        if entity_id == self._switch:
            self._waking.switched(time, was_on=was_on, is_on=bool(values[entity_id]))

    def samples_before(self, time: float, *, last: bool) -> list[Sample]:
        """Hand over the samples so far, given that nothing else changed before this time."""
        self._run_until(time)
        if last and self._burst_began is not None:
            self._send(self._latest)
        samples, self._samples = self._samples, []
        return samples

    def _run_until(self, time: float) -> None:
        if self._burst_began is not None:
            if time - self._burst_began <= BURST_SECONDS:
                return
            self._send(self._latest)
        # The live heartbeat waits for a tick, so a sensor that reports each minute forestalls it.
        while time - self._latest > HEARTBEAT_SECONDS + TICK.total_seconds():
            self._send(self._latest + HEARTBEAT_SECONDS)

    def _send(self, time: float) -> None:
        self._burst_began, self._latest = None, time
        self._samples.append(self._waking.screen(self._builder.sample(time)))
