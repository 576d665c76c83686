"""The fade tables and voltage curves that users type or paste into a form."""

from itertools import pairwise
import re

from ..health.spec import FadePoint
from .grid import Field, TableError, read_grid
from .percent_table import as_fade_table, as_rows, parse_percent_table
from .phrases import phrase, reading

__all__ = ["TableError", "parse_cell_curve", "parse_fade_table"]

MAX_CELL_V = 20  # a 12 V block may be entered as one cell
CURVE_ENDS_PERCENT = (10, 90)  # a curve must reach these, where packs are measured
CURVE_WOBBLE_V = 0.005  # a measured plateau dips by less than this
YEAR_DAYS = 365.25

_AMP_HOURS = {"ah": 1.0, "kah": 1e3, "mah": 1e-3}
_NOT_AMP_HOURS = frozenset({"%", "percent", "soh", "wh", "kwh", "mwh", "cycles"})
_DAYS = {
    word: days
    for days, words in {
        1.0: "d day days tage",
        7.0: "week weeks",
        YEAR_DAYS / 12: "month months monate",
        YEAR_DAYS: "y yr yrs year years jahre",
    }.items()
    for word in words.split()
}
_FADE_FIELDS = (
    Field(
        phrase("field_days"),
        re.compile(r"day|year|month|week|\bage|time"),
        _DAYS,
        frozenset({"cycles"}),
    ),
    Field(phrase("field_throughput"), re.compile(r"through|durchsatz"), _AMP_HOURS, _NOT_AMP_HOURS),
    Field(phrase("field_capacity"), re.compile(r"cap|kapaz"), _AMP_HOURS, _NOT_AMP_HOURS),
)
_CURVE_FIELDS = (
    Field(
        phrase("field_soc"),
        re.compile(r"soc|charge|%|percent"),
        {"%": 1.0, "percent": 1.0},
        frozenset({"dod", "depth"}),
    ),
    Field(
        phrase("field_volts"),
        re.compile(r"volt|ocv|\bm?v\b|spannung"),
        {"v": 1.0, "volt": 1.0, "volts": 1.0, "mv": 1e-3},
    ),
)


def parse_fade_table(text: str, rated: float | None = None) -> tuple[FadePoint, ...]:
    """Read rows of days, throughput in Ah and capacity in Ah. Blank text is no table.

    With a rating, rows of years or cycles against per cent are read too.
    """
    if rated is None:
        return _fade_table(text)
    try:
        return _fade_table(text)
    except TableError:
        lines = as_rows(text).splitlines()
        first = next((line for line in lines if re.match(r"\W*\d", line)), "")
        if len(re.findall(r"\d+(?:[.,]\d+)?", first)) > 2:
            raise
    return as_fade_table(parse_percent_table(text), rated)


def _fade_table(text: str) -> tuple[FadePoint, ...]:
    rows = _in_order(read_grid(text, _FADE_FIELDS, small=False), reading("age"))
    points = [(line, FadePoint(*values)) for line, values in rows]
    for (_, earlier), (line, later) in pairwise(points):
        if later.throughput_ah <= earlier.throughput_ah:
            raise TableError(phrase("throughput_must_grow"), line)
        if later.capacity_ah > earlier.capacity_ah:
            raise TableError(phrase("capacity_must_not_grow"), line)
        if not later.capacity_ah:
            raise TableError(phrase("capacity_above_zero"), line)
    return tuple(point for _, point in points)


def parse_cell_curve(text: str) -> tuple[tuple[float, float], ...]:
    """Read rows of state of charge in % and open-circuit volts per cell. Blank text is no curve."""
    rows = read_grid(text, _CURVE_FIELDS, small=True)
    if not rows:
        return ()
    if max(row[0] for _, row in rows) <= MAX_CELL_V < max(row[1] for _, row in rows) <= 100:
        # The first column is too low to be the SoC, so the two are the other way round.
        rows = [(line, row[::-1]) for line, row in rows]
    rows = _in_order(rows, reading("soc"))
    curve: list[tuple[float, float]] = []
    for line, (soc, volts) in rows:
        if soc > 100:
            raise TableError(phrase("soc_above_100", soc=soc), line)
        if volts > MAX_CELL_V:
            raise TableError(phrase("volts_too_high", volts=volts), line)
        highest_v = curve[-1][1] if curve else 0.0
        if volts < highest_v - CURVE_WOBBLE_V:
            raise TableError(phrase("voltage_must_rise"), line)
        curve.append((soc, max(volts, highest_v)))
    low, high = CURVE_ENDS_PERCENT
    if curve[0][0] > low or curve[-1][0] < high:
        raise TableError(phrase("curve_too_short", low=low, high=high))
    if curve[-1][1] - curve[0][1] < 10 * CURVE_WOBBLE_V:
        raise TableError(phrase("voltage_must_rise"), rows[-1][0])
    return tuple(curve)


def _in_order(rows: list[tuple[int, list[float]]], key: str) -> list[tuple[int, list[float]]]:
    """Sort by the first column, which must tell the rows apart."""
    if len(rows) == 1:
        raise TableError(phrase("two_rows"), rows[0][0])
    rows = sorted(rows, key=lambda row: row[1][0])
    for (other, earlier), (line, later) in pairwise(rows):
        if earlier[0] == later[0]:
            raise TableError(phrase("same_row", field=key, line=str(other)), line)
    return rows
