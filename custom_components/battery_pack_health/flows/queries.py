"""Answers that the readings contradict. Each is queried once, and stands if it is given again."""

from collections.abc import Iterable, Iterator, Mapping
from statistics import median
from typing import Any, Final, NamedTuple

from ..const import (
    AMPERE_HOURS,
    CONF_CHEMISTRY,
    CONF_RATED_CAPACITY,
    CONF_RATED_UNIT,
    KILOWATT_HOURS,
)
from ..finder.battery import Rating
from ..finder.evidence import Evidence
from ..health.spec import Chemistry

# Bounds on the rating divided by the apparent capacity. Wear does not explain a ratio outside
# them; a wrong unit does, or the rating of one pack among several.
_RATING_RATIOS: Final = (0.6, 1.8)
# How well the voltage and the SoC fix the number of cells in a long string.
_CELLS_TOLERANCE: Final = 0.03


class Query(NamedTuple):
    """The key of a message about one field, or "base", and what it quotes."""

    field: str
    reason: str
    answer: object
    detail: str = ""


class Queries:
    """Remembers what has been asked."""

    def __init__(self) -> None:
        self._asked: list[Query] = []

    def first_new(self, queries: Iterable[Query]) -> Query | None:
        """Return the first query that has not been put yet."""
        query = next((each for each in queries if each not in self._asked), None)
        self._asked += [query] if query else []
        return query


def about_sensors(evidence: Evidence, *, inverted: bool) -> Iterator[Query]:
    """Yield what the past has against the sensors and their sign."""
    if evidence.voltage_follows_soc is False:
        yield Query("base", "voltage_not_battery", None)
    if evidence.unsigned:
        yield Query("base", "flow_has_no_sign", None)
    if evidence.inverted not in (None, inverted):
        yield Query("base", "sign_contradicted", inverted)


def about_label(
    evidence: Evidence, label: Mapping[str, Any], claimed: Rating | None
) -> Iterator[Query]:
    """Yield what the readings have against the chemistry and the rating."""
    chemistry = Chemistry(label[CONF_CHEMISTRY])
    if evidence.rules_out(chemistry):
        yield Query(CONF_CHEMISTRY, "chemistry_contradicted", chemistry)

    given = Rating(label[CONF_RATED_CAPACITY], label.get(CONF_RATED_UNIT, KILOWATT_HOURS))
    unit = AMPERE_HOURS if CONF_RATED_UNIT in label else KILOWATT_HOURS
    seen = Rating(evidence.capacity, unit) if evidence.capacity else claimed
    if seen and (value := _in_unit(seen, given.unit, evidence)):
        low, high = _RATING_RATIOS
        if not low <= given.value / value <= high:
            rough = f"{float(f'{value:.2g}'):g} {given.unit}"
            yield Query(CONF_RATED_CAPACITY, "rating_contradicted", given, rough)


def about_cells(evidence: Evidence, chemistry: Chemistry, cells: int) -> Iterator[Query]:
    """Yield what the readings have against the number of cells. One pack voltage is too little."""
    seen = evidence.cells(chemistry) if evidence.counted_cells or evidence.is_wide else None
    if seen and abs(cells / seen - 1) > _CELLS_TOLERANCE:
        yield Query("cells", "cells_contradicted", cells, str(seen))


def _in_unit(rating: Rating, unit: str, evidence: Evidence) -> float | None:
    if rating.unit == unit:
        return rating.value
    if not evidence.points:
        return None
    kwh_per_ah = median(point.volts for point in evidence.points) / 1000
    return rating.value * kwh_per_ah if unit == KILOWATT_HOURS else rating.value / kwh_per_ah
