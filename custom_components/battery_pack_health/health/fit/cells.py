"""Comparing the cells of a string: capacity, balance, drift and resistance.

A cell that empties early may be small or only behind, and the readings may not say which. So each
explanation is weighed by how well it fits, and the figures are means over them all.
Charges are shares of the rating, against the typical cell.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..evidence.bins import Bins
from ..model.cell import CellModel
from ..units import DAY, Z_90
from ..vectors import Mask, Vector, ramp
from .capacity import drop_per_c
from .cell_shifts import BEHIND, LITHIUM, SHRINK, Shifts, fit_shifts
from .cell_traces import AGES_DAYS, Traces, readings_of, trace
from .tops import SURE_TOP, lfp_depth

# How likely each explanation is beforehand, and its sigmas of each of the shifts.
EXPLANATIONS = np.array(
    [
        (0.97, 0.005, 0.008, 0.012, 0.001, 0.001),  # sound
        (0.008, 0.005, 0.01, 0.18, 0.001, 0.003),  # smaller throughout
        (0.005, 0.005, 0.1, 0.065, 0.002, 0.003),  # aged: short of lithium and of graphite
        (0.001, 0.005, 0.05, 0.18, 0.01, 0.06),  # failing
        (0.01, 0.12, 0.008, 0.015, 0.001, 0.001),  # out of balance
        (0.005, 0.12, 0.008, 0.015, 0.025, 0.001),  # leaking
        (0.001, 0.1, 0.05, 0.12, 0.01, 0.003),  # small and out of balance
    ]
)
PRIOR_CHANCES, SIGMAS = EXPLANATIONS[:, 0], EXPLANATIONS[:, 1:]
BALANCED, SMALL = SIGMAS[:, BEHIND] < SURE_TOP, SIGMAS[:, SHRINK] > 0.05
SOUND, AGED = 0, 2
AGED_CORRELATION = 0.85  # between LFP's two losses; 60 ± 20 % of the whole is lithium's
MAX_SHIFT_SIGMA = 0.03  # a cell whose shift is vaguer has no figures, unless it surely has one
MAX_OFFSET_V = 0.03  # no meter is this far off, so such a fit has missed the cell's features
MIN_DRIFT_WEEKS = 1.5
RECENT_DAYS = 8
RESISTANCE_ERROR = 0.04  # of the typical cell's: warmth and charge differ from cell to cell


@dataclass(frozen=True, slots=True)
class Figure:
    """A mean and its sigma."""

    mean: float
    sigma: float

    @property
    def least(self) -> float:
        """The bottom of the 90 % band."""
        return self.mean - Z_90 * self.sigma


@dataclass(frozen=True, slots=True, kw_only=True)
class ComparedCell:
    """One cell against the typical one. None where the readings do not show it."""

    number: int | None = None  # counted from 1; None for whichever is the lowest
    deficit: Figure | None = None  # the share of the typical cell's capacity that it lacks
    behind: Figure | None = None  # at the top, as such a share
    drift: Figure | None = None  # how much further behind it gets in a week
    excess_ohm: Figure | None = None
    small_chance: float = 0.0  # that its size is not ordinary...
    unbalanced_chance: float = 0.0  # ...and that its balance is not


@dataclass(frozen=True, slots=True)
class Comparison:
    """Every cell, or none if the readings show too little."""

    cells: list[ComparedCell]
    typical_ohm: float = 0.0


def compare_cells(
    bins: Bins, cells: NDArray[Any], cell: CellModel, capacity_ah: float, smallest_a: float | None
) -> Comparison:
    """Return what the last weeks show of each cell. `capacity_ah` is the pack's, roughly."""
    volts_per_c = drop_per_c(bins, cell)
    mean_ohm = volts_per_c / cell.spec.rated_ah

    def over(days: int) -> tuple[list[ComparedCell], Shifts] | None:
        lately = bins[np.searchsorted(bins["time"], bins["time"][-1] - days * DAY) :]
        if (seen := readings_of(lately, cells, cell.spec.cells)) is None:
            return None
        if (traces := trace(lately, seen, cell, volts_per_c, smallest_a)) is None:
            return None
        shifts = fit_shifts(traces, cell, capacity_ah / cell.spec.rated_ah)
        return _compare(traces, shifts, cell, capacity_ah, volts_per_c), shifts

    if (whole := over(AGES_DAYS[-1] + 1)) is None:
        return Comparison([])
    found, shifts = whole
    # A cell that stands out may have been seen to since, which the weeks as a whole would hide.
    if (
        bins["time"][-1] - bins["time"][0] > RECENT_DAYS * DAY
        and any(_stands_out(one, mean_ohm) for one in found)
        and (recent := over(RECENT_DAYS))
        and len(recent[0]) == len(found)
    ):
        for index in np.flatnonzero(_changed(shifts, recent[1], volts_per_c)).tolist():
            found[index] = recent[0][index]
    excess = [one.excess_ohm.mean for one in found if one.excess_ohm]
    return Comparison(found, max(mean_ohm / 4, mean_ohm - sum(excess) / max(1, len(excess))))


def _stands_out(one: ComparedCell, mean_ohm: float) -> bool:
    sags = one.excess_ohm is not None and one.excess_ohm.mean > mean_ohm / 4
    return sags or one.small_chance + one.unbalanced_chance > 0.5


def _changed(old: Shifts, new: Shifts, volts_per_c: float) -> Mask:
    """Return the cells whose shift, drift or resistance the two fits disagree about."""
    sigma = np.hypot(new.total_sigma, [0.004, 0.003] + np.abs(old.total[:, :1]) * [0.05, 0.02])
    moved = (np.abs(new.total - old.total) > 3 * sigma).any(axis=1)
    drop_sigma = np.hypot(new.resistance_sigma, volts_per_c / 20)
    return np.asarray(moved | (np.abs(new.loads - old.loads)[:, 1] > 3 * drop_sigma))


def _compare(
    traces: Traces, shifts: Shifts, cell: CellModel, capacity_ah: float, volts_per_c: float
) -> list[ComparedCell]:
    rated_ah = cell.spec.rated_ah
    chances, means, covariances = _weigh(shifts, traces, cell)
    believable = np.abs(shifts.loads[:, 0]) < (MAX_OFFSET_V * cell.scale if traces.named else 1.0)
    sound = chances[:, SOUND] > 0.5
    known = believable & ((shifts.total_sigma[:, 0] < MAX_SHIFT_SIGMA) | (chances[:, SOUND] < 0.05))
    has_drift = known & (np.ptp(traces.weeks) >= MIN_DRIFT_WEEKS)
    mean = np.einsum("ce,cei->ci", chances, means) * known[:, None]
    # The pack ends with its first full cell and its first empty one.
    room = capacity_ah / rated_ah - min(0.0, mean[:, BEHIND].min())
    typical = float(
        ((room + mean[:, BEHIND] + mean[:, LITHIUM]) / np.maximum(0.3, 1 - mean[:, SHRINK])).max()
    )

    def figures(*weights: float) -> list[Figure]:
        along = np.array(weights) / typical
        each = means @ along
        centre = (chances * each).sum(axis=1)
        variance = chances * (covariances @ along @ along + (each - centre[:, None]) ** 2)
        return _figures(centre, np.sqrt(variance.sum(axis=1)), known & sound)

    deficit, behind = figures(0, 1, typical, 0, 0), figures(1, 0, 0, 0, 0)
    drift = figures(0, 0, 0, 1, 0)
    # Far along the curve from the rest, some of a cell's shift passes for resistance.
    model_error = np.hypot(RESISTANCE_ERROR, 2 * shifts.total[:, 0])
    sigmas_ohm = np.hypot(shifts.resistance_sigma, model_error * volts_per_c) / rated_ah
    loaded = traces.named & (shifts.resistance_sigma < volts_per_c / 2)
    excess_ohm = _figures(shifts.loads[:, 1] / rated_ah, sigmas_ohm, loaded)
    return [
        ComparedCell(
            number=index + 1 if traces.named else None,
            deficit=deficit[index] if known[index] else None,
            behind=behind[index] if known[index] else None,
            drift=drift[index] if has_drift[index] else None,
            excess_ohm=excess_ohm[index] if loaded[index] else None,
            small_chance=float(chances[index, SMALL].sum()),
            unbalanced_chance=float(chances[index, ~BALANCED].sum()),
        )
        for index in range(len(known))
    ]


def _figures(means: Vector, sigmas: Vector, ordinary: Mask) -> list[Figure]:
    """Return the figures against the median of the ordinary cells, if there are several."""
    means = means - np.median(means[ordinary]) if ordinary.sum() > 1 else means
    return list(map(Figure, means.tolist(), sigmas.tolist(), strict=True))


def _weigh(shifts: Shifts, traces: Traces, cell: CellModel) -> tuple[Vector, Vector, Vector]:
    """Return, by cell and explanation, its chance and the shifts' mean and covariance under it."""
    # The lowest of many sound cells lies further out than any one of them.
    sigmas = np.maximum(SIGMAS, 0 if traces.named else 1.5 * SIGMAS[SOUND])
    priors = sigmas[:, :, None] ** 2 * np.eye(SIGMAS.shape[1])
    shared = cell.is_flat * AGED_CORRELATION * sigmas[AGED, LITHIUM] * sigmas[AGED, SHRINK]
    priors[AGED, LITHIUM, SHRINK] = priors[AGED, SHRINK, LITHIUM] = shared
    precision = np.linalg.inv(priors)
    filled, below = _tops(traces, shifts, cell)
    start = np.zeros((len(below), *sigmas.shape))
    start[:, BALANCED, BEHIND] = below[:, None]
    prior_vector = (precision @ start[..., None])[..., 0]
    vector = shifts.information_vector[:, None] + prior_vector
    covariances = np.linalg.inv(shifts.information[:, None] + precision).astype(float)
    means = (covariances @ vector[..., None])[..., 0]
    evidence = (means * vector - prior_vector * start).sum(axis=2)
    evidence += np.linalg.slogdet(covariances)[1] + np.linalg.slogdet(precision)[1]
    odds = PRIOR_CHANCES * np.exp((evidence - evidence.max(axis=1, keepdims=True)) / 2)
    # The fit is linear about its own shift, and so underrates how badly no shift at all fits.
    beyond = np.abs(shifts.total[:, 0]) - shifts.total_sigma[:, 0] - sigmas[SOUND, SHRINK]
    odds[:, SOUND] *= np.exp(
        -shifts.significant.astype(float) * (np.maximum(0, beyond) / sigmas[SOUND, SHRINK]) ** 2 / 2
    )
    # No cell is much larger than the rest.
    odds[means[:, :, LITHIUM] + means[:, :, SHRINK] < -0.1] *= 0.01
    if (seen := np.isfinite(filled)).any():
        # LFP's top is so steep that a balanced cell may not rise either. The others show how often.
        others = (filled[seen].sum() - filled + 0.01) / (seen.sum() - 1 + 0.02)
        usual = np.clip(others, 0.1, 0.95)
        if_balanced = filled * usual + (1 - filled) * (1 - usual)
        if_unbalanced = (
            np.where(means[:, :, BEHIND].T > 0, 1 - filled, filled * (1 - others)) + 0.003
        )
        odds[seen] *= np.where(BALANCED, if_balanced[:, None], if_unbalanced.T)[seen]
        # A small cell rises faster, so it seldom misses the top; and a new cell is costly advice.
        odds[seen] *= np.where(BALANCED & SMALL, 0.25 + 0.75 * filled[seen, None], 1.0)
    return odds / odds.sum(axis=1, keepdims=True), means, covariances


def _tops(traces: Traces, shifts: Shifts, cell: CellModel) -> tuple[Vector, Vector]:
    """Return how surely each LFP cell fills (0 to 1, or NaN), and how far behind that leaves it."""
    above_v = traces.top_v - shifts.loads @ traces.top_loads
    filled, below = np.full(len(above_v), np.nan), np.zeros(len(above_v))
    if (seen := np.isfinite(above_v).any(axis=1)).any():
        rise = np.nanmean(above_v[seen] / np.clip(traces.typical_top_v, 0.06, 0.1), axis=1)
        depth = np.nanmean(np.minimum(lfp_depth(above_v[seen], cell), SURE_TOP), axis=1)
        # Halved, as the top's steepness differs widely between makes.
        filled[seen], below[seen] = ramp(rise, 0.35, 0.65), (depth - np.median(depth)) / 2
    return filled, below
