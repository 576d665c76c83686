"""A run as a printable page, with its curves."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Final

from homeassistant.util import dt as dt_util
import jinja2

from ...procedures.codes import CellVerdict
from ...texts import Texts
from ..outcome import headline
from ..records import CellRecord, Curve, PointRecord, Record, is_in_kwh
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
_TRANSLATIONS: Final = Path(__file__).parents[2] / "translations"


def render_page(texts: Texts, name: str, record: Record) -> str:
    """Return the page. It reads a file, so it is called outside the event loop."""
    return _template().render(
        texts=texts,
        name=name,
        run=record,
        headline=headline(texts, record),
        facts=list(_facts(texts, record)),
        charts=list(_charts(texts, record)),
        amount=texts.number,
        language=_language(texts),
        moment=_moment,
    )


def _language(texts: Texts) -> str:
    """Return the language of the words: Home Assistant's, if there is a translation for it."""
    return texts.language if (_TRANSLATIONS / f"{texts.language}.json").is_file() else "en"


@cache
def _template() -> jinja2.Template:
    loader = jinja2.FileSystemLoader(Path(__file__).parent)
    return jinja2.Environment(loader=loader, autoescape=True).get_template("page.html")


def _moment(time: float) -> str:
    return f"{dt_util.as_local(dt_util.utc_from_timestamp(time)):%Y-%m-%d %H:%M}"


def _facts(texts: Texts, record: Record) -> Iterator[tuple[str, str]]:
    yield texts("label_started"), _moment(record["started"])
    if record["ended"]:
        yield texts("label_ended"), _moment(record["ended"])
    yield texts("label_origin"), texts(f"origin_{record['origin']}")
    for key, (unit, digits) in _FIGURES.items():
        if isinstance(figure := record.get(key), int | float):
            bound = "≥ " if key == "capacity_kwh" and record["at_least"] else ""
            yield texts(f"label_{key}"), f"{bound}{texts.number(figure, digits)} {unit}"
    if seconds := record.get("discharge_seconds"):
        size, unit = (3600, "h") if seconds >= HOURS_FROM_SECONDS else (60, "min")
        yield texts("label_discharge_time"), f"{texts.number(seconds / size)} {unit}"
    for label, point in _knee_points(texts, record):
        yield label, f"{texts.number(point['volts'], 4)} V"


def _knee_points(texts: Texts, record: Record) -> Iterator[tuple[str, PointRecord]]:
    points = {
        "label_full": record.get("full"),
        "label_before_knee": record.get("before_knee"),
        "label_after_knee": record.get("after_knee"),
    }
    return ((texts(label), point) for label, point in points.items() if point)


def _charts(texts: Texts, record: Record) -> Iterator[Chart]:
    yield from _cell_charts(texts, record.get("cells", []))
    if len(curve := record["curve"]) < 2:
        return
    closed = is_in_kwh(record)
    if not (closed or "cells" in record) and len(discharge := _discharge(curve)) > 1:
        marks = [
            (label, (at["charge_ah"], at["volts"])) for label, at in _knee_points(texts, record)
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


def _discharge(curve: Curve) -> list[tuple[float, float]]:
    """Return volts against charge, for as long as charge was being taken out."""
    points: list[tuple[float, float]] = []
    for _, volts, current_a, charge_ah in curve:
        if current_a < 0 and charge_ah > (points[-1][0] if points else 0):
            points.append((charge_ah, volts))
    return points


def _cell_charts(texts: Texts, cells: list[CellRecord]) -> Iterator[Chart]:
    stages: dict[int, list[Line]] = {}
    for cell in cells:
        rejected = cell["verdict"] == CellVerdict.LOW_CAPACITY
        label = f"{texts('label_slot')} {cell['slot']}" if rejected else ""
        for discharge in cell["discharges"]:
            if discharge["curve"]:
                stages.setdefault(discharge["stage"], []).append(Line(discharge["curve"], label))
    for stage, lines in sorted(stages.items()):
        yield Chart(texts("chart_cells", stage=stage), texts("axis_charge"), lines, height=230)
