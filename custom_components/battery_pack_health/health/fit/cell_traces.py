"""Each cell's voltage against the typical cell's, and that cell's own curve in each run.

A run is a stretch of charge or of discharge with no gap. The curve is the pack's own, of the same
hours, so neither the make of cell nor the count's drift from day to day matters.
Charges are shares of the rating, and currents are C-rates.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..evidence.bins import Bins
from ..evidence.cells import VOLTS_PER_UNIT
from ..model.cell import CellModel
from ..units import DAY
from ..vectors import Indices, Mask, Vector, ramp, robust_weight
from .sensors import sensor_faults
from .tops import LFP_PLATEAU_V, SURE_TOP, find_tops
from .track import Track, follow, memory

# The days that are looked at, counted back from the newest, to keep a fit's cost down.
AGES_DAYS = (0, 1, 2, 4, 7, 11, 16, 21, 27)
MIN_RUN_SHARE, MIN_RUN_ROWS, MIN_ROWS = 0.15, 5, 20
MIN_RUNS = 3  # one discharge may mislead
RUN_SPACING = 10.0  # the runs' curves lie end to end on one axis, this far apart
UNSEEN_TOP = 0.05  # how far below full a pack that never gets there is taken to stop
TOP_DAYS = 3
SETTLING = (0.04, 0.18)  # the charge over which a run comes to be trusted
STUCK_SHARE = 0.015  # of the voltage: no cell stands still while the rest move by this much


@dataclass(frozen=True, slots=True)
class Readings:
    """The cells' voltages, one row for each of some bins."""

    rows: Indices
    current_a: Vector
    lag_ah: Vector  # what was counted in the bin after the reading
    volts: Vector  # a column for each cell; NaN where it is missing
    typical_v: Vector
    named: bool  # False where the only column is whichever cell was lowest


@dataclass(frozen=True, slots=True)
class Traces:
    """One column for each reading that lies in a run."""

    weeks: Vector  # from the newest reading, so 0 or less
    depth: Vector  # below full
    weight: Vector  # from 0 to 1
    origin: Vector  # of its run on the curves' axis
    depth_range: Vector  # the least and the greatest depth of its run
    # 1, the current, and the slow polarisation's. The lowest cell changes with the current's sign,
    # so for it the last is the current's size.
    loads: Vector
    deviation_v: Vector  # a row for each cell: above the typical one; NaN where it is missing
    curve_x: Vector
    curve_v: Vector  # the typical cell at rest
    # LFP: each cell above its upper plateau, at the fullest moment of each of the last few days.
    top_v: Vector
    typical_top_v: Vector
    top_loads: Vector
    named: bool


def readings_of(bins: Bins, cells: NDArray[Any], count: int) -> Readings | None:
    """Return every cell's voltages if they are still being logged, or else the lowest cell's."""
    rows = np.minimum(np.searchsorted(bins["time"], cells["time"]), len(bins) - 1)
    known = bins["time"][rows] == cells["time"]
    if known.any() and cells["time"][known][-1] > bins["time"][-1] - DAY:
        chosen = _chosen_days(cells["time"][known])
        rows, cells = rows[known][chosen], cells[known][chosen]
        volts = np.where(cells["units"] > 0, cells["units"] * VOLTS_PER_UNIT, np.nan)
        middle = np.maximum(0, np.isfinite(volts).sum(axis=1, keepdims=True) - 1) // 2
        median_v = np.take_along_axis(np.sort(volts, axis=1), middle, axis=1)[:, 0]
        _forget_stuck(volts, median_v)
        if len(rows) < MIN_ROWS or (typical_v := _typical_v(volts, median_v)) is None:
            return None
        seen = np.isfinite(typical_v)
        current_a = cells["current_a"][seen].astype(float)
        return Readings(rows[seen], current_a, 0 * current_a, volts[seen], typical_v[seen], True)
    rows = np.flatnonzero((bins["low_v"] > 0) & (bins["low_v"] != bins["mean_v"]))
    if count < 2 or len(rows) < MIN_ROWS:
        return None
    rows = rows[_chosen_days(bins["time"][rows])]
    low_v, mean_v, current_a, lag_ah = (
        bins[name][rows].astype(float) for name in ("low_v", "mean_v", "current_a", "lag_ah")
    )
    rest_v = (mean_v * count - low_v) / (count - 1)
    return Readings(rows, current_a, lag_ah, low_v[:, None], rest_v, False)


def _chosen_days(times: Vector) -> Mask:
    """Choose, of the days that have readings, the one nearest to each wanted age."""
    ages = (times[-1] - times) // DAY
    days = np.unique(ages)
    return np.isin(ages, days[np.abs(days[:, None] - AGES_DAYS).argmin(axis=0)])


def _forget_stuck(volts: Vector, median_v: Vector) -> None:
    """Blank a cell's readings for as long as they stood still while the rest moved."""
    still = np.diff(volts, axis=0, prepend=np.nan) == 0
    for column in np.flatnonzero((still[2:] & still[1:-1] & still[:-2]).any(axis=0)).tolist():
        firsts = np.flatnonzero(~still[:, column])
        lengths = np.diff(firsts, append=len(volts))
        moved_v = np.maximum.reduceat(median_v, firsts) - np.minimum.reduceat(median_v, firsts)
        stuck = (lengths > 3) & (moved_v > STUCK_SHARE * median_v[firsts])
        volts[np.repeat(stuck, lengths), column] = np.nan


def _typical_v(volts: Vector, median_v: Vector) -> Vector | None:
    """Return the mean of the half of the cells that are most alike.

    The median would hop from one meter's offset to another's.
    """
    readings = np.isfinite(volts).sum(axis=0)
    volts = volts[:, readings > 0.8 * readings.max()]
    if volts.shape[1] < 2:
        return None
    if volts.shape[1] == 2:  # no majority, so take the one that swings less
        return volts[:, np.argmin(np.nanstd(volts, axis=0))]
    deviation_v = volts - median_v[:, None]
    deviation_v -= np.nanmean(deviation_v, axis=0)
    alike_v = deviation_v[:, _most_alike(np.nan_to_num(deviation_v))]
    with np.errstate(invalid="ignore"):  # NaN where none of them was read
        return np.asarray(median_v + np.nansum(alike_v, axis=1) / np.isfinite(alike_v).sum(axis=1))


def _most_alike(deviation_v: Vector) -> Indices:
    """Return the half of the columns that lie closest around one of them."""
    products = deviation_v.T @ deviation_v
    distances = products.diagonal() + products.diagonal()[:, None] - 2 * products
    nearest = np.argsort(distances, axis=1)[:, : (len(distances) + 1) // 2]
    return np.asarray(nearest[np.take_along_axis(distances, nearest, axis=1).sum(axis=1).argmin()])


def trace(
    bins: Bins, seen: Readings, cell: CellModel, volts_per_c: float, smallest_a: float | None
) -> Traces | None:
    """Return the traces, if there are runs enough."""
    track = follow(bins, cell)
    times = track.column("time", seen.rows)
    count, depth = _count_and_depth(track, seen, cell, volts_per_c, smallest_a)
    c_rate, (fast, slow, hysteresis) = seen.current_a * track.per_rating, memory(track, seen.rows)
    run = _runs(track, seen.rows)
    rested_v = seen.typical_v - _load_v(
        seen.typical_v, np.array([c_rate, fast, slow]), count, run, volts_per_c
    )
    loads = np.array([np.ones(len(c_rate)), c_rate, fast if seen.named else np.abs(c_rate)])
    deviation_v = seen.volts.T - seen.typical_v
    typical_above_v = rested_v - LFP_PLATEAU_V
    above_v = deviation_v + typical_above_v
    tops = _fullest(times, above_v, typical_above_v) if cell.is_flat else []
    if cell.is_flat:  # the rise at the top is the cathode's, and does not move with the graphite
        run[(depth < 0.06) | (typical_above_v > 0.02)] = -1
        # A channel that is nearly always above the rest reads high by about that much.
        offset_v = np.quantile(np.nan_to_num(deviation_v), 0.1, axis=1, keepdims=True)
        deviation_v[above_v - np.maximum(0, offset_v) > 0.04] = np.nan
    if cell.profile.loses_charge:  # under charge, each cell begins to gas at a voltage of its own
        run[c_rate > 0] = -1
    rested_v -= 0.6 * cell.profile.hysteresis_v * hysteresis

    parts = []
    for number in np.unique(run[run >= 0]).tolist():
        rows = np.flatnonzero(run == number)
        rows = rows[np.argsort(-count[rows])]
        if len(rows) >= MIN_RUN_ROWS and np.ptp(count[rows]) >= MIN_RUN_SHARE:
            along = np.mean(depth[rows] + count[rows]) - count[rows]
            volts = rested_v[rows]
            # Made to fall all the way, which takes most of the load's ripple off a plateau.
            falling_v = np.minimum.accumulate(volts) + np.maximum.accumulate(volts[::-1])[::-1]
            ends = np.full((3, len(rows)), [[number * RUN_SPACING], along[:1], along[-1:]])
            travelled = np.abs(along - along[0 if c_rate[rows].mean() < 0 else -1])
            # Hysteresis and polarisation slope a run's start, and LFP's top, for all cells alike.
            weight = ramp(np.minimum(travelled, along if cell.is_flat else 1.0), *SETTLING) ** 2
            parts.append(np.vstack([rows, along, falling_v / 2, weight, ends]))
    if len(parts) < MIN_RUNS or sum(part.shape[1] for part in parts) < MIN_ROWS:
        return None
    table = np.hstack(parts)
    rows = table[0].astype(np.intp)
    return Traces(
        weeks=(times[rows] - times[-1]) / (7 * DAY),
        depth=table[1],
        weight=table[3],
        origin=table[4],
        depth_range=table[5:],
        loads=loads[:, rows],
        deviation_v=deviation_v[:, rows],
        curve_x=table[1] + table[4],
        curve_v=table[2],
        top_v=above_v[:, tops],
        typical_top_v=typical_above_v[tops],
        top_loads=loads[:, tops],
        named=seen.named,
    )


def _count_and_depth(
    track: Track, seen: Readings, cell: CellModel, volts_per_c: float, smallest_a: float | None
) -> tuple[Vector, Vector]:
    """Return the count at each reading, less the sensor's faults, and roughly its depth."""
    tops = find_tops(track, cell, volts_per_c)
    faults = sensor_faults(track, tops, cell, smallest_a)
    miscounted, times = track.exposure @ faults.mean, track.column("time")
    count, at = track.count - miscounted, times[seen.rows]
    days = ((times - times[0]) // DAY).astype(np.intp)
    peaks = np.full(days[-1] + 3, -np.inf)
    np.maximum.at(peaks, days + 1, count)
    full = np.maximum.reduce([peaks[days[seen.rows] + day] for day in range(3)]) + UNSEEN_TOP
    if (sure := tops.depth <= (2 * SURE_TOP if cell.is_flat else 0.3)).any():
        when = times[tops.rows[sure]]
        levels = (tops.count + tops.depth - miscounted[tops.rows])[sure]
        near = np.abs(at[:, None] - when).min(axis=1) < 3 * DAY
        full = np.where(near, np.interp(at, when, levels), full)
    count = count[seen.rows] - seen.lag_ah * track.per_rating
    return count, full - count


def _runs(track: Track, rows: Indices) -> Indices:
    """Return each reading's run, or -1 where next to nothing flowed."""
    net = np.diff(track.count, prepend=0.0)
    moving = np.abs(net) > 0.004
    direction = np.sign(net)[np.maximum.accumulate(np.where(moving, np.arange(len(net)), 0))]
    lost = np.diff(track.variance, prepend=0.0) > 0.01**2
    run = np.cumsum((np.diff(direction, prepend=0.0) != 0) | lost)
    return np.where(moving, run, -1)[rows]


def _load_v(
    volts: Vector, currents: Vector, count: Vector, run: Indices, volts_per_c: float
) -> Vector:
    """Return what the currents add to a voltage, learnt from how it answers their changes."""
    within = (np.diff(run) == 0) & (run[1:] >= 0)
    steps, steps_v = np.diff(np.vstack([currents, count]))[:, within], np.diff(volts)[within]
    prior = volts_per_c * np.array([1.0, 0.5, 0.3, 0.0])
    precision = np.array([volts_per_c, volts_per_c, volts_per_c / 3, 1.0]) ** -2
    slopes = prior
    for _ in range(3):
        weighted = steps * robust_weight((steps_v - slopes @ steps) / 0.002) / 0.004**2
        normal = weighted @ steps.T + np.diag(precision)
        slopes = np.linalg.solve(normal, weighted @ steps_v + precision * prior)
    return np.asarray(slopes[:3] @ currents)


def _fullest(times: Vector, above_v: Vector, typical_v: Vector) -> list[int]:
    """Return the fullest reading of each of the last days on which a cell left its plateau."""
    highest_v = np.fmax(np.fmax.reduce(above_v), typical_v)
    ages = np.where(highest_v > 0.06, (times[-1] - times) // DAY, np.inf)
    days = np.unique(ages[np.isfinite(ages)])[:TOP_DAYS]
    return [int(np.argmax(np.where(ages == day, highest_v + typical_v, -1))) for day in days]
