"""Read a pack's past from the recorder, each time at the finest detail that is left of it."""

from collections.abc import Generator, Iterator, Mapping
from math import inf
from typing import Any, Final, NamedTuple

from homeassistant.core import HomeAssistant

from ..const import CONF_SOURCE, LOGGER
from ..health.sample import Sample
from ..settings import is_closed
from ..sources.roles import SampleBuilder, entity_roles
from ..sources.sign import inverter
from . import database
from .replay import Chunk
from .spans import Span
from .states import read_states
from .statistics import FIVE_MINUTES, HOURLY, Resolution, read_statistics

# For the progress figure: this long of states is about as much work as one period of statistics.
STATE_SECONDS_PER_PERIOD: Final = 30


class Query(NamedTuple):
    """A span that is read from one table: of statistics, or of states if it has no resolution."""

    span: Span
    resolution: Resolution | None
    after_restart: bool = False

    def work_until(self, time: float) -> float:
        """Return how much reading it takes to reach a time."""
        seconds = self.resolution.seconds if self.resolution else STATE_SECONDS_PER_PERIOD
        return (time - self.span.start) / seconds


def read_recorder(
    hass: HomeAssistant, data: Mapping[str, Any], spans: list[Span]
) -> Generator[Chunk]:
    """Yield the samples of the spans, oldest first. Blocks: for the recorder's executor."""
    settings, invert = data[CONF_SOURCE], inverter(data)
    queries = list(_plan(hass, data, spans))
    total, done = sum(query.work_until(query.span.end) for query in queries), 0.0
    newest = -inf
    for query in queries:
        # The last period of the query before may have reached into this one.
        span = Span(max(query.span.start, newest), query.span.end)
        LOGGER.debug(
            "Reading %s for %s", query.resolution.name if query.resolution else "states", span
        )
        if query.resolution:
            chunks = read_statistics(hass, settings, span, query.resolution)
        else:
            chunks = read_states(hass, settings, span, after_restart=query.after_restart)
        for reached, samples in chunks:
            if invert:
                for sample in samples:
                    invert(sample)
            newest = samples[-1].time if samples else newest
            yield Chunk((done + query.work_until(reached)) / total, samples)
        done += query.work_until(query.span.end)


def _plan(hass: HomeAssistant, data: Mapping[str, Any], spans: list[Span]) -> Iterator[Query]:
    entity_ids = [entity_id for entity_id, _ in entity_roles(data[CONF_SOURCE])]
    down = list(database.downtimes(hass))
    restarts = {span.end for span in down}
    finer_from = _usable_from(data, database.first_states(hass, entity_ids))
    eras: list[tuple[Span, Resolution | None]] = [(Span(finer_from, inf), None)]
    for each in (FIVE_MINUTES, HOURLY):
        first = _usable_from(data, database.first_statistics(hass, entity_ids, each.table))
        if first < finer_from:
            # Up to the end of the period in which finer data begins, so that no gap is left.
            until = inf if finer_from == inf else finer_from + -finer_from % each.seconds
            eras.insert(0, (Span(first, until), each))
            finer_from = first
    for span in spans:
        for era, resolution in eras:
            shared = Span(max(span.start, era.start), min(span.end, era.end))
            # Hourly means are kept across a restart: dropping the hour would be the larger error.
            for part in shared.without(() if resolution is HOURLY else down):
                yield Query(part, resolution, part.start in restarts)


def _usable_from(data: Mapping[str, Any], firsts: dict[str, float]) -> float:
    """Return when enough of the entities have begun for something to be measured."""
    builder = SampleBuilder(data[CONF_SOURCE])
    for entity_id in sorted(firsts, key=firsts.__getitem__):
        builder.values[entity_id] = 1.0
        if _is_complete(builder.sample(0), data):
            return firsts[entity_id]
    return inf


def _is_complete(sample: Sample, data: Mapping[str, Any]) -> bool:
    if is_closed(data):
        both_ways = "discharged_energy" in data[CONF_SOURCE]
        metered = sample.discharged_kwh if both_ways else sample.charged_kwh
        return sample.soc is not None and (sample.power, metered) != (None, None)
    return sample.current is not None and any((sample.voltage, *sample.cell_voltages))
