"""Five-minute and hourly statistics as samples of a period."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Final, Literal, NamedTuple

from homeassistant.components.recorder import statistics
from homeassistant.components.recorder.db_schema import (
    Statistics,
    StatisticsBase,
    StatisticsShortTerm,
)
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..health.sample import Period, Sample
from ..sources.roles import FLOW_ROLES, QUANTITIES, SampleBuilder
from ..sources.settings import SensorRoles
from .spans import Span

PERIODS_PER_QUERY: Final = 240
# A sum starts from an arbitrary zero. Put this far from any real counter, the change from sums to
# states reads as a new counter, never as energy.
SUM_ORIGIN_KWH: Final = -1e6


class Resolution(NamedTuple):
    """One of the recorder's two tables of statistics."""

    name: Literal["5minute", "hour"]
    seconds: float
    table: type[StatisticsBase]


HOURLY: Final = Resolution("hour", 3600, Statistics)
FIVE_MINUTES: Final = Resolution("5minute", 300, StatisticsShortTerm)


class Figures(NamedTuple):
    """One entity over one period, in our units. For a counter, all three are its last value."""

    mean: float
    low: float | None
    high: float | None


def read_statistics(
    hass: HomeAssistant, settings: SensorRoles, span: Span, resolution: Resolution
) -> Iterator[tuple[float, list[Sample]]]:
    """Yield each time reached, and a sample for each period that lies wholly within the span."""
    builder, seconds = SampleBuilder(settings), resolution.seconds
    numbers = {entity_id for entity_id, role in builder.roles.items() if role in QUANTITIES}
    metadata = statistics.get_metadata(hass, statistic_ids=numbers)
    start = span.start
    while start < span.end:
        part = Span(start, min(start + PERIODS_PER_QUERY * seconds, span.end))
        periods: dict[float, dict[str, Figures]] = defaultdict(dict)
        for entity_id, (_, about) in metadata.items():
            unit = about["unit_of_measurement"]
            for row in _rows(hass, entity_id, unit, part, resolution):
                if row["end"] <= span.end and (figures := _figures(builder, entity_id, unit, row)):
                    periods[row["end"]][entity_id] = figures
        samples = [_sample(builder, end, seconds, periods[end]) for end in sorted(periods)]
        if resolution is HOURLY:
            samples = [each for each in samples if not _is_held(each, periods[each.time])]
        yield part.end, samples
        start = part.end


def _rows(
    hass: HomeAssistant, entity_id: str, unit: str | None, span: Span, resolution: Resolution
) -> list[statistics.StatisticsRow]:
    # Asked for in the unit that they are stored in, or they come in the one that is on display.
    units = dict.fromkeys(filter(None, statistics.UNIT_CLASS_TO_UNIT_CONVERTER), unit or "")
    start, end = map(dt_util.utc_from_timestamp, span)
    found = statistics.statistics_during_period(
        hass, start, end, {entity_id}, resolution.name, units, {"mean", "min", "max", "sum"}
    )
    return found.get(entity_id, [])


def _figures(
    builder: SampleBuilder, entity_id: str, unit: str | None, row: statistics.StatisticsRow
) -> Figures | None:
    def converted(number: float | None) -> float | None:
        return None if number is None else builder.convert(entity_id, number, unit)

    if QUANTITIES[builder.roles[entity_id]] == "energy":
        kwh = converted(row.get("sum"))
        return None if kwh is None else Figures(*[kwh + SUM_ORIGIN_KWH] * 3)
    if (mean := converted(row.get("mean"))) is None:
        return None
    return Figures(mean, converted(row.get("min")), converted(row.get("max")))


def _sample(
    builder: SampleBuilder, end: float, seconds: float, figures: dict[str, Figures]
) -> Sample:
    ranges: dict[str, tuple[float, float]] = {}
    by_role: dict[str, list[float]] = defaultdict(list)
    for entity_id, role in builder.roles.items():
        mean, low, high = figures.get(entity_id) or (None, None, None)
        builder.values[entity_id] = mean
        if low is not None and high is not None:
            ranges[entity_id] = (low, high)
            by_role[role] += (low, high)

    def extremes(*roles: str) -> tuple[float, float] | None:
        found = [value for role in roles for value in by_role[role]]
        return (min(found), max(found)) if found else None

    sample = builder.sample(end)
    sample.period = Period(
        seconds,
        voltage=extremes("voltage"),
        current=_current_range(builder, ranges),
        soc=extremes("soc"),
        cell_min=min(by_role["cells"] + by_role["cell_min"], default=None),
        cell_max=max(by_role["cells"] + by_role["cell_max"], default=None),
    )
    return sample


def _current_range(
    builder: SampleBuilder, ranges: dict[str, tuple[float, float]]
) -> tuple[float, float] | None:
    """Return the lowest and highest current, with the builder holding the period's means."""

    def current(*, highest: bool) -> float | None:
        for entity_id, role in builder.roles.items():
            if role not in FLOW_ROLES:
                continue
            if (ends := ranges.get(entity_id)) is None:
                builder.values[entity_id] = None
            elif role in ("current", "power"):
                builder.values[entity_id] = ends[highest]
            else:  # of an unsigned pair: the most one way goes with the least the other way
                pick = max if highest == role.startswith("charge") else min
                builder.values[entity_id] = pick(map(abs, ends))
        return builder.sample(0).current

    low, high = current(highest=False), current(highest=True)
    return None if low is None or high is None else (low, high)


def _is_held(sample: Sample, figures: dict[str, Figures]) -> bool:
    """Whether charge is said to have flowed while no reading moved.

    The recorder makes up such hours, from the last states, for the time that it was down.
    """
    still = all(each.low is not None and each.low == each.high for each in figures.values())
    return still and bool(sample.current or sample.power)
