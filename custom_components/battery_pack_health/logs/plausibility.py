"""Refusing a log whose unit or sign is evidently not the assumed one."""

from collections.abc import Iterator
from itertools import chain, islice
from math import inf
from statistics import median_low

from ..health.sample import Sample
from ..health.spec import PackSpec
from .columns import Column
from .errors import LogError, Note, quoted
from .options import LogOptions
from .phrases import phrase
from .sign import check_sign, flow_of, soc_disagrees, wrong_sign

JUDGED_SAMPLES = 5_000  # a few days of a home, or most of a bench test
MAX_CELL_V = 50  # ten times any cell, so a wrong cell count is not taken for a wrong unit
MAX_TYPICAL_RATE = 30  # in C: it would empty the pack in two minutes
MAX_TYPICAL_C = 65  # no battery is kept this hot, and it is a cool room in °F
# The likely unit of a reading that is too high, by the most that it would be in that unit.
CELL_UNITS = ((500, "0.01V"), (inf, "mV"))
CURRENT_UNITS = ((inf, "mA"),)
TEMPERATURE_UNITS = (
    *((150, "F"), (273, "0.1C"), (325, "K"), (650, "0.1C")),
    *((6500, "0.01C"), (inf, "0.001C")),
)
MAX_SOC = 120  # some BMSs count a little past full
SOC_UNITS = ((1000, "0.1%"), (inf, "0.01%"))
FRACTION_VALUES = 4  # so many different SoCs, none above 1, are no percentages
MIN_PEAK_RATE = 0.002  # in C: what a power of 2 C looks like when kW are read as W


def checked(
    samples: Iterator[Sample],
    columns: list[Column],
    pack: PackSpec | None,
    options: LogOptions,
    notes: list[Note],
) -> Iterator[Sample]:
    """Judge the first samples before any is used, and pass all of them on."""
    head = list(islice(samples, JUDGED_SAMPLES))
    if not head:
        raise LogError(phrase("no_readings"))
    # `iter` lets the first rows be freed once read; `chain` would hold on to the list.
    if not pack:
        return chain(iter(head), samples)
    _check_cells(columns, pack)
    unstated = {column.role: column for column in columns if not column.unit}
    _check_too_high(head, unstated, pack)
    _check_power(head, unstated, pack)
    _check_soc(head, unstated)
    roles, stated = {column.role for column in columns}, options.positive is not None
    if not stated and soc_disagrees(head):
        flows = list(map(flow_of, head))
        if not min(flows) < 0 < max(flows):  # it may have no sign at all
            raise wrong_sign(phrase("soc_falls"), roles)
        cause = phrase("sign_turned")
        notes.append(Note(cause))
        head, samples = list(map(_inverted, head)), map(_inverted, samples)
        stated = True
    check_sign(head, pack.rated_ah, roles, stated=stated)
    return chain(iter(head), samples)


def _inverted(sample: Sample) -> Sample:
    sample.current = sample.current and -sample.current
    sample.power = sample.power and -sample.power
    return sample


def _check_soc(head: list[Sample], unstated: dict[str, Column]) -> None:
    values = {sample.soc for sample in head if sample.soc is not None}
    if "soc" in unstated and len(values) >= FRACTION_VALUES and max(values) <= 1:
        cause = phrase("soc_is_a_fraction", column=quoted(unstated["soc"].name))
        raise LogError(cause, None, "units", "soc=100%")


def _check_cells(columns: list[Column], pack: PackSpec) -> None:
    roles = [column.role for column in columns]
    if "voltage" not in roles and roles.count("cells") not in (0, pack.cells):
        cause = phrase("no_pack_voltage", columns=roles.count("cells"), cells=pack.cells)
        raise LogError(cause, None, "columns", "voltage=NAME")


def _check_too_high(head: list[Sample], unstated: dict[str, Column], pack: PackSpec) -> None:
    pack_units = tuple((most * pack.cells, unit) for most, unit in CELL_UNITS)
    most_amps = MAX_TYPICAL_RATE * pack.rated_ah
    currents = [sample.current for sample in head]
    temperatures = [value for sample in head for value in sample.temperatures[:1]]
    for role, values, most, units in (
        ("voltage", [sample.voltage for sample in head], MAX_CELL_V * pack.cells, pack_units),
        ("current", currents, most_amps, CURRENT_UNITS),
        ("charge_current", currents, most_amps, CURRENT_UNITS),
        ("cells", [v for sample in head for v in sample.cell_voltages[:1]], MAX_CELL_V, CELL_UNITS),
        ("cell_min", [sample.cell_min for sample in head], MAX_CELL_V, CELL_UNITS),
        ("cell_max", [sample.cell_max for sample in head], MAX_CELL_V, CELL_UNITS),
        ("temperatures", temperatures, MAX_TYPICAL_C, TEMPERATURE_UNITS),
        ("soc", [sample.soc for sample in head], MAX_SOC, SOC_UNITS),
    ):
        if role not in unstated or (pack.closed_rated_kwh and role not in ("temperatures", "soc")):
            continue
        typical = median_low([abs(value) for value in values if value] or [0.0])
        if typical > most:
            name = quoted(unstated[role].name)
            cause = phrase("values_too_high", column=name, typical=typical)
            likely = next(unit for highest, unit in units if typical <= highest)
            raise LogError(cause, None, "units", f"{role}={likely}")


def _check_power(head: list[Sample], unstated: dict[str, Column], pack: PackSpec) -> None:
    roles = [role for role in unstated if role.endswith("power")]
    if pack.closed_rated_kwh:
        peak_rate = max(abs(sample.power or 0) for sample in head) / pack.closed_rated_kwh / 1000
    else:
        peak_rate = max(abs(sample.current or 0) for sample in head) / pack.rated_ah
    if roles and 0 < peak_rate < MIN_PEAK_RATE:
        cause = phrase("power_too_small", column=quoted(unstated[roles[0]].name))
        raise LogError(cause, None, "units", f"{roles[0]}=kW")
