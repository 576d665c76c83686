"""Tables as warranties state them: years or cycles against per cent."""

from itertools import pairwise
import re

from ..health.spec import FadePoint, PercentPoint
from ..health.units import YEAR_DAYS
from .grid import Field, TableError, read_grid
from .phrases import phrase, reading

LOWEST_PERCENT, HIGHEST_PERCENT = 10, 110
MOST_YEARS = 50  # a larger number with no unit counts cycles

_YEARS = {"month": 1 / 12, "months": 1 / 12, "monate": 1 / 12, "maanden": 1 / 12, "mois": 1 / 12}
_YEARS |= dict.fromkeys(("y", "yr", "yrs", "year", "years", "an", "ans", "jaar", "jaren"), 1.0)
_YEARS |= dict.fromkeys(("jahr", "jahre", "jahren"), 1.0)
_YEARS |= dict.fromkeys(("day", "days", "tage", "dagen", "jours"), 1 / YEAR_DAYS)
_CYCLES = dict.fromkeys(("cycle", "cycles", "zyklen", "cycli"), 1.0)
_NOT_AGE = frozenset({"mwh", "kwh", "ah"})
_PERCENT = Field(
    phrase("field_percent"),
    re.compile(r"%|percent|prozent|procent|cap|kapaz|soh"),
    {"%": 1.0, "percent": 1.0},
    _NOT_AGE,
)
_AGES = {
    name: Field(phrase(f"field_{name}"), re.compile(rf"\b({'|'.join(units)})\b"), units, _NOT_AGE)
    for name, units in (("years", _YEARS), ("cycles", _CYCLES))
}


def parse_percent_table(text: str) -> tuple[PercentPoint, ...]:
    """Read rows such as "10 years 70 %" or "6000 cycles 70 %". Blank text is no table."""
    words = set(re.findall(r"[^\W\d_]+", text.lower()))
    named = [name for name, field in _AGES.items() if words & field.units.keys()]
    if len(named) > 1:
        raise TableError(phrase("years_or_cycles"))
    rows = sorted(
        read_grid(text, (_AGES[named[0] if named else "years"], _PERCENT), small=False),
        key=lambda row: row[1][0],
    )
    by_cycles = named == ["cycles"] or (not named and any(r[0] > MOST_YEARS for _, r in rows))
    for line, (age, percent) in rows:
        if not LOWEST_PERCENT <= percent <= HIGHEST_PERCENT:
            raise TableError(phrase("not_a_share", percent=f"{percent:g}"), line)
        if age > MOST_YEARS and not by_cycles:
            raise TableError(phrase("too_many_years", years=f"{age:g}"), line)
    for (other, earlier), (line, later) in pairwise(rows):
        if later[0] == earlier[0]:
            raise TableError(phrase("same_row", field=reading("age"), line=str(other)), line)
        if later[1] > earlier[1]:
            raise TableError(phrase("capacity_must_not_grow"), line)
    return tuple(
        PercentPoint(percent, cycles=age) if by_cycles else PercentPoint(percent, age * YEAR_DAYS)
        for _, (age, percent) in rows
    )


def as_fade_table(points: tuple[PercentPoint, ...], rated: float) -> tuple[FadePoint, ...]:
    """Return the standard fade curve that such a table gives, from the rating when new."""
    table = [FadePoint(p.days, 2 * rated * p.cycles, rated * p.percent / 100) for p in points]
    if table and (table[0].days or table[0].throughput_ah):
        table.insert(0, FadePoint(0.0, 0.0, max(rated, table[0].capacity_ah)))
    return tuple(table)
