"""What a home's sensors make of the truth."""

from dataclasses import dataclass

import numpy as np

from .electrodes import Array
from .inverter import STEP_HOURS, Day
from .traits import Traits
from .weather import DAY_MINUTES

CELL_NOISE_V = 0.0005
MEDIAN_GAP_MINUTES = 90


@dataclass(frozen=True, slots=True)
class Log:
    """Spot readings in POSIX seconds, V, A (positive when charging), °C and the BMS's %."""

    time: Array
    voltage: Array
    current: Array
    temperature: Array
    soc: Array
    cell_voltages: Array | None  # a row for each time
    cell_min: Array | None
    cell_max: Array | None


def read(traits: Traits, days: list[Day], time: Array, random: np.random.Generator) -> Log:
    """Return the log of some days, whose minutes end at `time`."""
    true_a = np.concatenate([day.current_a for day in days])
    current = _current(traits, true_a, random)
    soc = _bms_soc(traits, days, current)
    kept = _logged_minutes(traits, len(time), random)
    cell_v = np.concatenate([day.cell_v.T for day in days])[kept]

    cable_v = traits.cable_drop_v * true_a[kept] / traits.rated_ah
    noise_v = random.normal(0, traits.voltage_noise_v, len(kept))
    voltage = traits.cells * (traits.voltage_gain * (cell_v.mean(axis=1) + cable_v) + noise_v)
    cell_v += random.normal(0, traits.cell_offset_v, traits.cells)
    cell_v = (cell_v + random.normal(0, CELL_NOISE_V, cell_v.shape)).round(3)
    extremes = traits.cell_report == "extremes"
    return Log(
        time=time[kept],
        voltage=_rounded(voltage, traits.voltage_step_v),
        current=_rounded(current[kept], traits.current_step_a),
        temperature=np.concatenate([day.temperature_c for day in days])[kept].round(1),
        soc=soc[kept].round(),
        cell_voltages=cell_v if traits.cell_report == "all" else None,
        cell_min=cell_v.min(axis=1) if extremes else None,
        cell_max=cell_v.max(axis=1) if extremes else None,
    )


def _current(traits: Traits, true_a: Array, random: np.random.Generator) -> Array:
    gain = traits.current_gain * np.where(true_a > 0, traits.charge_gain, 1.0)
    error_c = random.normal(traits.current_offset_c, traits.current_noise_c, len(true_a))
    current = gain * true_a + error_c * traits.rated_ah
    return np.where(abs(current) < traits.dead_band_c * traits.rated_ah, 0.0, current)


def _bms_soc(traits: Traits, days: list[Day], current: Array) -> Array:
    """Count the sensor's current from the end of the last charge, as a BMS does."""
    believed_ah = traits.rated_ah + traits.bms_learning * (days[0].capacity_ah - traits.rated_ah)
    drift = traits.bms_drift_percent_per_day / DAY_MINUTES
    count = np.cumsum(100 * current * STEP_HOURS / believed_ah + drift)
    topped = np.concatenate([day.topped for day in days])
    since = np.maximum.accumulate(np.where(topped, np.arange(len(count)), 0))
    top = (
        traits.ceiling_percent if traits.top == "short" and not traits.bms_full_at_ceiling else 100
    )
    soc: Array = np.where(topped[since], top, 100 * days[0].soc[0]) + count - count[since]
    return np.clip(soc, 0, 100)


def _logged_minutes(
    traits: Traits, minutes: int, random: np.random.Generator
) -> np.typing.NDArray[np.intp]:
    logged = (np.arange(minutes) + 1) % traits.row_minutes == 0
    for _ in range(random.poisson(traits.gaps_per_month * minutes / DAY_MINUTES / 30)):
        start = int(random.integers(minutes))
        logged[start : start + int(MEDIAN_GAP_MINUTES * random.lognormal(0, 1.3))] = False
    return np.flatnonzero(logged)


def _rounded(values: Array, step: float) -> Array:
    return ((values / step).round() * step).round(6)
