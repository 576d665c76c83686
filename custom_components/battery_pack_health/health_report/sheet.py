"""Every measurement as CSV, whether or not it was used."""

import csv
from datetime import datetime
import io
from typing import Final

from ..health.units import Z_90
from .report import Report

# Without it, Excel reads UTF-8 as a legacy code page.
BYTE_ORDER_MARK: Final = "\ufeff"
_FORMULA_STARTS: Final = ("=", "+", "-", "@")
COLUMNS: Final = (
    *("time", "capacity", "low", "high", "unit", "percent_of_rating", "method", "accepted"),
    *("verdict", "c_rate", "temperature_c", "throughput", "battery", "model", "serial_number"),
)


def render_sheet(report: Report) -> str:
    """Return the text of the file."""
    text, identity = io.StringIO(), report.identity
    # Quoting all text keeps a semicolon or a tab in it from starting a cell of its own.
    writer = csv.writer(text, quoting=csv.QUOTE_STRINGS)
    writer.writerow(COLUMNS)
    for one in report.measurements:
        margin = Z_90 * one.sigma
        row = (
            datetime.fromtimestamp(one.time, report.zone).isoformat(timespec="seconds"),
            *(one.capacity, max(0.0, one.capacity - margin), one.capacity + margin, report.unit),
            *(report.percent(one.capacity), one.method, one.accepted, one.verdict),
            *(one.c_rate, one.temperature_c, round(one.throughput)),
            *(identity.name, identity.model, identity.serial_number),
        )
        writer.writerow(float(f"{x:.5g}") if isinstance(x, float) else as_text(x) for x in row)
    return BYTE_ORDER_MARK + text.getvalue()


def as_text(value: object) -> object:
    """Keep a spreadsheet from taking text for a formula."""
    if isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value
