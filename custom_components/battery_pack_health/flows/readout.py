"""A battery's readings in words, for its owner to recognise it by."""

from typing import Final

from ..finder.battery import FoundBattery
from ..health.sample import Sample
from ..texts import Texts

MISSING: Final = "–"
_RESTING_AMPS: Final = 0.05
_RESTING_WATTS: Final = 5
# More cells than this are shown as a range.
_CELLS_LISTED: Final = 24


def shown(pattern: str, *values: float | None) -> str:
    """Return those of the values that are known."""
    return ", ".join(pattern.format(value) for value in values if value is not None) or MISSING


def readout(texts: Texts, sample: Sample) -> dict[str, str]:
    """Return the placeholders for a sample whose current is positive when charging."""
    return {
        "voltage": texts.decimal(shown("{:.1f}", sample.voltage)),
        "flow": _flow(texts, sample),
        "soc": shown("{:.0f} %", sample.soc),
        "temperatures": texts.decimal(_range("{:.1f} °C", sample.temperatures)),
        "cell_voltages": _cells(texts, sample),
    }


def summary(texts: Texts, battery: FoundBattery, now: Sample) -> str:
    """Return one line that tells a battery from the others on the list."""
    volts = texts.decimal(shown("{:.1f} V", now.voltage))
    parts = [battery.origin, volts, shown("{:.0f} %", now.soc)]
    parts += [] if battery.kind else [texts("setup_cannot_measure")]
    return " · ".join(part for part in parts if part != MISSING)


def _flow(texts: Texts, sample: Sample) -> str:
    if sample.current is not None:
        flow, resting = sample.current, _RESTING_AMPS
        amount = f"{round(abs(flow), 1):g} A"
    elif sample.power is not None:
        flow, resting = sample.power, _RESTING_WATTS
        amount = f"{abs(flow):.0f} W" if abs(flow) < 1000 else f"{round(abs(flow) / 1000, 1):g} kW"
    else:
        return texts("setup_flow_unknown")
    if abs(flow) <= resting:
        return texts("setup_resting")
    return texts(
        "setup_charging" if flow > 0 else "setup_discharging", amount=texts.decimal(amount)
    )


def _cells(texts: Texts, sample: Sample) -> str:
    cells = sample.cell_voltages
    if not any(cells):
        return texts.decimal(_range("{:.3f} V", (sample.cell_min, sample.cell_max)))
    if len(cells) > _CELLS_LISTED:
        voltages = _range("{:.3f} V", cells)
    else:
        voltages = ", ".join(shown("{:.3f}", volts) for volts in cells) + " V"
    return texts("setup_cells", count=len(cells), voltages=texts.decimal(voltages))


def _range(pattern: str, values: tuple[float | None, ...]) -> str:
    known = [value for value in values if value is not None]
    ends = dict.fromkeys(map(pattern.format, (min(known), max(known)) if known else ()))
    return " – ".join(ends) or MISSING
