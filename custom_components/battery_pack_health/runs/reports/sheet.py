"""A run as CSV: its figures, then a table each of faults, cells and curves."""

from collections.abc import Iterator, Mapping, Sequence
import csv
import io
from typing import Any, Final

from ..outcome import readable
from ..records import Record, is_in_kwh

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
            shortfall: Mapping[str, object] = cell.get("shortfall") or {}
            discharges: Sequence[Mapping[str, object]] = cell["discharges"]
            for figures in discharges or [{}]:
                yield *about, *map(figures.get, _DISCHARGE), *map(shortfall.get, _SHORTFALL)
    columns = _ENERGY_CURVE if is_in_kwh(record) else _CURVE
    yield from ((), columns, *record["curve"])
    if cells:
        yield from ((), ("slot", "stage", "cycle", "charge_ah", "voltage_v"))
        for cell in cells:
            for discharge in cell["discharges"]:
                which = cell["slot"], discharge["stage"], discharge["cycle"]
                yield from ((*which, *point) for point in discharge["curve"])
