"""Put a simulated home's past into a real recorder's database, much faster than it could be lived.

The functions that write block, and belong in the recorder's executor.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import batched, groupby
import json
from statistics import fmean
from typing import Any

from homeassistant.components.recorder.db_schema import (
    StateAttributes,
    States,
    StatesMeta,
    Statistics,
    StatisticsMeta,
    StatisticsShortTerm,
)
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import STATISTIC_UNIT_TO_UNIT_CONVERTER
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance, session_scope
from sqlalchemy import insert, select

from .sensors import Row

# A time, and each entity's state and unit at that time.
type Moment = tuple[float, Mapping[str, tuple[Any, str | None]]]

HOUR, FIVE_MINUTES = 3600, 300
ROWS_PER_INSERT = 10_000
WRITE_SECONDS = 0.002  # a device's entities are written one after another


def as_bms(rows: Iterable[Row], *, cells: bool = False) -> Iterator[Moment]:
    """Yield what a BMS's entities show."""
    for row in rows:
        shown = {
            "sensor.bms_voltage": (row.voltage, "V"),
            "sensor.bms_current": (row.current, "A"),
            "sensor.bms_temperature": (row.temperature, "°C"),
            "sensor.bms_soc": (row.soc, "%"),
        }
        for number, volts in enumerate(row.cell_voltages if cells else (), 1):
            shown[f"sensor.bms_cell_{number}"] = (volts, "V")
        yield row.time, shown


def as_closed_system(rows: Iterable[Row]) -> Iterator[Moment]:
    """Yield what a home battery's entities show: power, two energy counters and the SoC."""
    before, charged_kwh, discharged_kwh = None, 2.0, 1.5
    for row in rows:
        watts = row.voltage * row.current
        kwh = 0.0 if before is None else watts * (row.time - before) / HOUR / 1000
        before = row.time
        charged_kwh += max(kwh, 0)
        discharged_kwh += max(-kwh, 0)
        shown = {
            "sensor.home_power": (round(watts), "W"),
            "sensor.home_charged": (round(charged_kwh, 2), "kWh"),
            "sensor.home_discharged": (round(discharged_kwh, 2), "kWh"),
            "sensor.home_soc": (row.soc, "%"),
        }
        yield row.time, shown


def periods(moments: Iterable[Moment], seconds: int) -> Iterator[tuple[float, dict[str, Any]]]:
    """Yield each period's start, and each entity's unit and statistics, from even steps."""
    firsts: dict[str, float] = {}
    for index, group in groupby(moments, key=lambda moment: moment[0] // seconds):
        shown = [each for _, each in group]
        figures: dict[str, Any] = {}
        for entity_id, (_, unit) in shown[0].items():
            values = [each[entity_id][0] for each in shown]
            if unit and unit.endswith("Wh"):
                since = firsts.setdefault(entity_id, values[0])
                figures[entity_id] = unit, {"state": values[-1], "sum": values[-1] - since}
            else:
                spread = {"mean": fmean(values), "min": min(values), "max": max(values)}
                figures[entity_id] = unit, spread
        yield index * seconds, figures


def write_statistics(hass: HomeAssistant, moments: Iterable[Moment], seconds: int = HOUR) -> None:
    """Record hourly or five-minute statistics."""
    table = Statistics if seconds == HOUR else StatisticsShortTerm
    with session_scope(hass=hass) as session:
        keys = {meta.statistic_id: meta.id for meta in session.scalars(select(StatisticsMeta))}

        def key(entity_id: str, unit: str | None, *, has_sum: bool) -> int:
            if entity_id not in keys:
                converter = STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit)
                meta = StatisticsMeta(
                    statistic_id=entity_id,
                    source="recorder",
                    unit_of_measurement=unit,
                    unit_class=converter and converter.UNIT_CLASS,
                    has_sum=has_sum,
                    mean_type=StatisticMeanType.NONE if has_sum else StatisticMeanType.ARITHMETIC,
                )
                session.add(meta)
                session.flush()
                keys[entity_id] = meta.id
            return keys[entity_id]

        blank = dict.fromkeys(("mean", "min", "max", "state", "sum"))
        rows = (
            {"metadata_id": key(entity_id, unit, has_sum="sum" in found), "start_ts": start}
            | blank
            | found
            for start, figures in periods(moments, seconds)
            for entity_id, (unit, found) in figures.items()
        )
        for batch in batched(rows, ROWS_PER_INSERT, strict=False):
            session.connection().execute(insert(table), list(batch))
            session.commit()  # or the recorder itself is locked out


def write_states(hass: HomeAssistant, moments: Iterable[Moment]) -> None:
    """Record each change of state."""
    with session_scope(hass=hass) as session:
        keys = {meta.entity_id: meta.metadata_id for meta in session.scalars(select(StatesMeta))}
        attributes: dict[str | None, int] = {}

        def row(time: float, entity_id: str, state: Any, unit: str | None) -> dict[str, Any]:
            if entity_id not in keys:
                session.add(meta := StatesMeta(entity_id=entity_id))
                session.flush()
                keys[entity_id] = meta.metadata_id
            if unit not in attributes:
                shared = StateAttributes(shared_attrs=json.dumps({"unit_of_measurement": unit}))
                session.add(shared)
                session.flush()
                attributes[unit] = shared.attributes_id
            return {
                "metadata_id": keys[entity_id],
                "attributes_id": attributes[unit],
                "state": str(state),
                "last_updated_ts": time,
            }

        rows = (row(*change) for change in _changes(moments))
        for batch in batched(rows, ROWS_PER_INSERT, strict=False):
            session.connection().execute(insert(States), list(batch))
            session.commit()
        get_instance(hass).states_manager.load_from_db(session)  # its note of the oldest state


def _changes(moments: Iterable[Moment]) -> Iterator[tuple[float, str, Any, str | None]]:
    last: dict[str, tuple[Any, str | None]] = {}
    for time, shown in moments:
        for order, (entity_id, now) in enumerate(shown.items()):
            if last.get(entity_id) != now:
                last[entity_id] = now
                yield time + order * WRITE_SECONDS, entity_id, *now
