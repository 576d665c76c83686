"""What the recorder has no public function for: where its data begins, and when it was down.

Everything here blocks, and runs in the recorder's executor.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from homeassistant.components.recorder.db_schema import (
    RecorderRuns,
    States,
    StatesMeta,
    StatisticsBase,
    StatisticsMeta,
)
from homeassistant.components.recorder.models import process_timestamp
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import session_scope
from sqlalchemy import Select, func, select

from .spans import Span


def first_states(hass: HomeAssistant, entity_ids: Iterable[str]) -> dict[str, float]:
    """Return the time of the oldest state of each entity that has one."""
    oldest = select(func.min(States.last_updated_ts))

    def query(entity_id: str) -> Select[Any]:
        key = select(StatesMeta.metadata_id).where(StatesMeta.entity_id == entity_id)
        return oldest.where(States.metadata_id == key.scalar_subquery())

    return _times(hass, {entity_id: query(entity_id) for entity_id in entity_ids})


def first_statistics(
    hass: HomeAssistant, entity_ids: Iterable[str], table: type[StatisticsBase]
) -> dict[str, float]:
    """Return the start of the oldest period of each entity that has one in the table."""
    oldest = select(func.min(table.start_ts))

    def query(entity_id: str) -> Select[Any]:
        key = select(StatisticsMeta.id).where(StatisticsMeta.statistic_id == entity_id)
        return oldest.where(table.metadata_id == key.scalar_subquery())

    return _times(hass, {entity_id: query(entity_id) for entity_id in entity_ids})


def _times(hass: HomeAssistant, queries: dict[str, Select[Any]]) -> dict[str, float]:
    with session_scope(hass=hass, read_only=True) as session:
        times = {entity_id: session.scalar(query) for entity_id, query in queries.items()}
    return {entity_id: time for entity_id, time in times.items() if time is not None}


def downtimes(hass: HomeAssistant) -> Iterator[Span]:
    """Yield the times between Home Assistant's runs, as far back as states are kept."""
    with session_scope(hass=hass, read_only=True) as session:
        runs = session.scalars(select(RecorderRuns).order_by(RecorderRuns.start)).all()
        for run, following in pairwise(runs):
            restart = process_timestamp(following.start).timestamp()
            if run.end is None or run.closed_incorrect:
                # A run that crashed is closed with the time of the restart.
                last = func.max(States.last_updated_ts)
                stop = session.scalar(select(last).where(States.last_updated_ts < restart))
            else:
                stop = process_timestamp(run.end).timestamp()
            if stop is not None and stop < restart:
                yield Span(stop, restart)
