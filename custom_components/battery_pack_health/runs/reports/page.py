"""A run as a printable page, with its curves."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Final

from homeassistant.util import dt as dt_util
import jinja2

from ...procedures.codes import CellVerdict
from ...texts import Texts
from ..archive import Record
from ..outcome import amount, headline
from .chart import Chart, Line

# A shorter run is drawn in minutes.
HOURS_FROM_SECONDS: Final = 3 * 3600

# The figures that a record may have: the unit of each, and the digits that it deserves.
_FIGURES: Final = {
    "capacity_ah": ("Ah", 4),
    "rated_ah": ("Ah", 4),
    "reference_ah": ("Ah", 4),
    "capacity_kwh": ("kWh", 3),
    "rated_kwh": ("kWh", 4),
    "delivered_kwh": ("kWh", 3),
    "recharged_kwh": ("kWh", 2),
    "end_soc_percent": ("%", 2),
    "current_a": ("A", 4),
    "c_rate": ("C", 2),
    "end_volts": ("V", 3),
    "temperature_c": ("°C", 3),
    "left_percent": ("%", 2),
    "outside_percent": ("%", 2),
}
_KNEE_POINTS: Final = ("full", "before_knee", "after_knee")


def render_page(texts: Texts, name: str, record: Record) -> str:
    """Return the page. It reads a file, so it is called outside the event loop."""
    return _template().render(
        texts=texts,
        name=name,
        run=record,
        headline=headline(texts, record),
        facts=list(_facts(texts, record)),
        charts=list(_charts(texts, record)),
        amount=amount,
        moment=_moment,
    )


@cache
def _template() -> jinja2.Template:
    loader = jinja2.FileSystemLoader(Path(__file__).parent)
    return jinja2.Environment(loader=loader, autoescape=True).get_template("page.html")


def _moment(time: float) -> str:
    return f"{dt_util.as_local(dt_util.utc_from_timestamp(time)):%Y-%m-%d %H:%M}"


def _facts(texts: Texts, record: Record) -> Iterator[tuple[str, str]]:
    for key in ("started", "ended"):
        if record[key]:
            yield texts(f"label_{key}"), _moment(record[key])
    yield texts("label_origin"), texts(f"origin_{record['origin']}")
    for key, (unit, digits) in _FIGURES.items():
        if record.get(key) is not None:
            bound = "≥ " if key == "capacity_kwh" and record["at_least"] else ""
            yield texts(f"label_{key}"), f"{bound}{amount(record[key], digits)} {unit}"
    if seconds := record.get("discharge_seconds"):
        yield texts("label_discharge_time"), f"{amount(seconds / 60)} min"
    for key in _KNEE_POINTS:
        if point := record.get(key):
            yield texts(f"label_{key}"), f"{amount(point['volts'], 4)} V"


def _charts(texts: Texts, record: Record) -> Iterator[Chart]:
    yield from _cell_charts(texts, record.get("cells", []))
    if len(curve := record["curve"]) < 2:
        return
    closed = "capacity_kwh" in record
    if not (closed or "cells" in record) and len(discharge := _discharge(curve)) > 1:
        marks = [
            (texts(f"label_{key}"), (point["charge_ah"], point["volts"]))
            for key in _KNEE_POINTS
            if (point := record.get(key))
        ]
        yield Chart(texts("chart_discharge"), texts("axis_charge"), [Line(discharge)], marks)
    unit, seconds = ("hours", 3600) if curve[-1][0] >= HOURS_FROM_SECONDS else ("minutes", 60)
    titles = (
        {1: "chart_soc", 3: "chart_delivered"}
        if closed
        else {1: "chart_voltage", 2: "chart_current"}
    )
    for column, title in titles.items():
        line = Line([(point[0] / seconds, point[column]) for point in curve])
        yield Chart(texts(title), texts(f"axis_{unit}"), [line], height=120)


def _discharge(curve: list[list[float]]) -> list[tuple[float, float]]:
    """Return volts against charge, for as long as charge was being taken out."""
    points: list[tuple[float, float]] = []
    for _, volts, current_a, charge_ah in curve:
        if current_a < 0 and charge_ah > (points[-1][0] if points else 0):
            points.append((charge_ah, volts))
    return points


def _cell_charts(texts: Texts, cells: list[dict[str, Any]]) -> Iterator[Chart]:
    stages: dict[int, list[Line]] = {}
    for cell in cells:
        rejected = cell["verdict"] == CellVerdict.LOW_CAPACITY
        label = f"{texts('label_slot')} {cell['slot']}" if rejected else ""
        for discharge in cell["discharges"]:
            if discharge["curve"]:
                stages.setdefault(discharge["stage"], []).append(Line(discharge["curve"], label))
    for stage, lines in sorted(stages.items()):
        yield Chart(texts("chart_cells", stage=stage), texts("axis_charge"), lines, height=230)
