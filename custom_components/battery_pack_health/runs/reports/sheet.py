"""A run as CSV: its figures, then a table each of faults, cells and curves."""

from collections.abc import Iterator, Sequence
import csv
import io
from typing import Any, Final

from ..archive import Record
from ..outcome import readable

# Without it, Excel reads UTF-8 as a legacy code page.
BYTE_ORDER_MARK: Final = "\ufeff"
_FORMULA_STARTS: Final = ("=", "+", "-", "@")
_DISCHARGE: Final = (
    *("stage", "cycle", "current_a", "capacity_ah"),
    *("at_least", "total_ah", "resistance_ohm", "charged_ah", "charged_from_empty"),
)
_CURVE: Final = ("seconds", "voltage_v", "current_a", "charge_ah")
_ENERGY_CURVE: Final = ("seconds", "soc_percent", "power_kw", "delivered_kwh")
_SHORTFALL: Final = ("quantity", "reached", "required")


def render_sheet(name: str, record: Record) -> str:
    """Return the text of the file."""
    text = io.StringIO()
    # Quoting all text keeps a semicolon or a tab in it from starting a cell of its own.
    writer = csv.writer(text, quoting=csv.QUOTE_STRINGS)
    writer.writerows(map(_as_text, row) for row in _rows(name, readable(record)))
    return BYTE_ORDER_MARK + text.getvalue()


def _as_text(value: Any) -> Any:
    """Keep a spreadsheet from taking text for a formula."""
    if isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value


def _rows(name: str, record: Record) -> Iterator[Sequence[Any]]:
    yield "name", name
    for key, value in record.items():
        if isinstance(value, dict):
            yield from ((f"{key}_{part}", item) for part, item in value.items())
        elif not isinstance(value, list):
            yield key, value
    if record["faults"]:
        yield from ((), tuple(record["faults"][0]))
        yield from (tuple(fault.values()) for fault in record["faults"])
    if cells := record.get("cells"):
        missed = (f"shortfall_{key}" for key in _SHORTFALL)
        yield from ((), ("slot", "verdict", "fade_percent", *_DISCHARGE, *missed))
        for cell in cells:
            about = cell["slot"], cell["verdict"], cell["fade_percent"]
            shortfall = cell.get("shortfall") or {}
            for discharge in cell["discharges"] or [{}]:
                yield *about, *map(discharge.get, _DISCHARGE), *map(shortfall.get, _SHORTFALL)
    columns = _ENERGY_CURVE if "capacity_kwh" in record else _CURVE
    yield from ((), columns, *record["curve"])
    if cells:
        yield from ((), ("slot", "stage", "cycle", "charge_ah", "voltage_v"))
        for cell in cells:
            for discharge in cell["discharges"]:
                about = cell["slot"], discharge["stage"], discharge["cycle"]
                yield from ((*about, *point) for point in discharge["curve"])
