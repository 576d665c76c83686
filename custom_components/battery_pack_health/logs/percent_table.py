"""Tables as warranties state them: years or cycles against per cent."""

from itertools import pairwise
import re

from ..health.spec import FadePoint, PercentPoint
from ..health.units import YEAR_DAYS
from .grid import Field, TableError, read_grid
from .phrases import phrase, reading

LOWEST_PERCENT, HIGHEST_PERCENT = 10, 110
MOST_YEARS = 50  # a larger number with no unit counts cycles

_YEARS = {
    word: years
    for years, words in {
        1.0: "y yr yrs year years jahr jahre jahren jaar jaren an ans année années",
        1 / 12: "month months monat monate monaten maand maanden mois",
        1 / YEAR_DAYS: "day days tage tagen dagen jours",
    }.items()
    for word in words.split()
}
_CYCLES = dict.fromkeys(
    re.findall(r"\w+", "cycle cycles zyklen ladezyklen vollzyklen cycli laadcycli cyclussen"), 1.0
)
_NOT_AGE = frozenset({"mwh", "kwh", "ah"})
_PERCENT = Field(
    phrase("field_percent"),
    re.compile(r"%|percent|prozent|procent|pourcent|cap|kapaz|soh"),
    {"%": 1.0, "percent": 1.0},
    _NOT_AGE,
)
_AGES = {
    name: Field(phrase(f"field_{name}"), re.compile(rf"\b({'|'.join(units)})\b"), units, _NOT_AGE)
    for name, units in (("years", _YEARS), ("cycles", _CYCLES))
}
# Any other word, such as "DoD" or "loss", may give the number another meaning.
_FILLER = re.compile(
    r"after|at|until|up|to|for|least|min(imum|destens|imaal|stens)?|of|the|rated|remaining|soh|"
    r"capacity|nach|bis|zu|(rest|nenn)?kapazität|der|na|tot|(rest)?capaciteit|"
    r"après|apres|jusqu|à|au|moins|de|la|capacité|pendant"
)
_NUMBER = r"\d+(?:[.,]\d+)?"
_SHARE = re.compile(rf"({_NUMBER})\s*(?:%|per ?cent|prozent|procent|pour ?cent)")
_WORD = re.compile(r"[^\W\d_]+")
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,\s'’](\d{3})(?![\d.,]\d|\d)")


def as_rows(text: str) -> str:
    """Return the text with each phrase, such as "70 % after 10 years", as a row of a table."""
    return "\n".join(_as_row(line.lower()) or line for line in text.splitlines())


def _as_row(line: str) -> str | None:
    shares, rest = _SHARE.findall(line), _SHARE.sub(" ", line)
    words = [word for word in _WORD.findall(rest) if not _FILLER.fullmatch(word)]
    if len(shares) != 1 or len(words) != 1 or words[0] not in _YEARS | _CYCLES or "#" in line:
        return None
    rest = _THOUSANDS.sub(r"\1\2", rest) if words[0] in _CYCLES else rest
    rest = re.sub(r"\d+\s*(?:[-–]|to|bis|tot|à)\s*(?=\d)", "", rest)  # years 1-5 end at 5
    ages = re.findall(rf"-?{_NUMBER}", rest)
    return f"{ages[0]} {words[0]}; {shares[0]} %".replace(",", ".") if len(ages) == 1 else None


def parse_percent_table(text: str) -> tuple[PercentPoint, ...]:
    """Read rows such as "10 years 70 %" or "6000 cycles 70 %". Blank text is no table."""
    text = as_rows(text)
    words = set(_WORD.findall(text.lower()))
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
            raise TableError(phrase("not_a_share", percent=percent), line)
        if age > MOST_YEARS and not by_cycles:
            raise TableError(phrase("too_many_years", years=age), line)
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
