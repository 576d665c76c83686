"""Refusing a log whose unit or sign is evidently not the assumed one."""

from collections.abc import Iterator
from itertools import chain, islice
from statistics import median_low

from ..health.sample import Sample
from ..health.spec import PackSpec
from .columns import Column
from .errors import LogError, quoted
from .options import LogOptions
from .sign import check_sign

JUDGED_SAMPLES = 5_000  # a few days of a home, or most of a bench test
MAX_CELL_V = 50  # ten times any cell, so a wrong cell count is not taken for a wrong unit
MAX_TYPICAL_RATE = 30  # in C: it would empty the pack in two minutes
MAX_TYPICAL_C = 65  # no battery is kept this hot, and it is a cool room in °F
KELVIN_FROM = 200
MIN_PEAK_RATE = 0.002  # in C: what a power of 2 C looks like when kW are read as W


def checked(
    samples: Iterator[Sample], columns: list[Column], pack: PackSpec | None, options: LogOptions
) -> Iterator[Sample]:
    """Judge the first samples before any is used, and pass all of them on."""
    head = list(islice(samples, JUDGED_SAMPLES))
    if not head:
        raise LogError("the log has no readings")
    if pack:
        _check_cells(columns, pack)
        unstated = {column.role: column for column in columns if not column.unit}
        _check_too_high(head, unstated, pack)
        _check_power(head, unstated, pack)
        check_sign(head, pack.rated_ah, stated=options.positive is not None)
    return chain(head, samples)


def _check_cells(columns: list[Column], pack: PackSpec) -> None:
    roles = [column.role for column in columns]
    if "voltage" not in roles and roles.count("cells") not in (0, pack.cells):
        cause = (
            f"there is no pack voltage, and {roles.count('cells')} columns for {pack.cells} cells"
        )
        raise LogError(cause, None, "columns", "voltage=NAME")


def _check_too_high(head: list[Sample], unstated: dict[str, Column], pack: PackSpec) -> None:
    for role, values, most, unit in (
        ("voltage", [sample.voltage for sample in head], MAX_CELL_V * pack.cells, "mV"),
        ("current", [sample.current for sample in head], MAX_TYPICAL_RATE * pack.rated_ah, "mA"),
        ("cells", [v for sample in head for v in sample.cell_voltages[:1]], MAX_CELL_V, "mV"),
        ("cell_min", [sample.cell_min for sample in head], MAX_CELL_V, "mV"),
        ("cell_max", [sample.cell_max for sample in head], MAX_CELL_V, "mV"),
        ("temperatures", [t for s in head for t in s.temperatures[:1]], MAX_TYPICAL_C, "F"),
    ):
        if role not in unstated or (pack.closed_rated_kwh and role != "temperatures"):
            continue
        typical = median_low([abs(value) for value in values if value] or [0.0])
        if typical > most:
            name = quoted(unstated[role].name)
            cause = f"{name} names no unit, and its values of about {typical:g} are too high"
            likely = "K" if unit == "F" and typical > KELVIN_FROM else unit
            raise LogError(cause, None, "units", f"{role}={likely}")


def _check_power(head: list[Sample], unstated: dict[str, Column], pack: PackSpec) -> None:
    roles = [role for role in unstated if role.endswith("power")]
    if pack.closed_rated_kwh:
        peak_rate = max(abs(sample.power or 0) for sample in head) / pack.closed_rated_kwh / 1000
    else:
        peak_rate = max(abs(sample.current or 0) for sample in head) / pack.rated_ah
    if roles and 0 < peak_rate < MIN_PEAK_RATE:
        cause = f"{quoted(unstated[roles[0]].name)} names no unit, and is very small for W"
        raise LogError(cause, None, "units", f"{roles[0]}=kW")
