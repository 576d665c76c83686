"""Comparing the cells of a string: capacity, balance, drift and resistance.

A cell that empties early may be small or only behind, and the readings may not say which. So each
explanation is weighed by how well it fits, and the figures are means over them all.
Charges are shares of the rating, against the typical cell.
"""

from dataclasses import dataclass, replace
from math import hypot
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..evidence.bins import Bins
from ..model.cell import CellModel
from ..units import DAY
from ..vectors import Vector, ramp
from .capacity import drop_per_c
from .cell_shifts import BEHIND, LITHIUM, SHRINK, Shifts, fit_shifts
from .cell_traces import AGES_DAYS, Traces, readings_of, trace
from .tops import SURE_TOP, lfp_depth

# How likely each explanation is beforehand, and its sigmas of behind, lithium, shrink and drift.
EXPLANATIONS = np.array(
    [
        (0.97, 0.005, 0.008, 0.012, 0.001),  # sound
        (0.008, 0.005, 0.01, 0.18, 0.003),  # smaller throughout
        (0.005, 0.005, 0.1, 0.065, 0.003),  # aged: short of lithium, and of graphite with it
        (0.01, 0.12, 0.008, 0.015, 0.001),  # out of balance
        (0.005, 0.12, 0.008, 0.015, 0.025),  # leaking
        (0.001, 0.1, 0.05, 0.12, 0.01),  # small and out of balance
    ]
)
AGED, AGED_CORRELATION = 2, 0.85  # between its two losses; 60 ± 20 % of the whole is lithium alone
LEVEL = EXPLANATIONS[:, 1 + BEHIND] < SURE_TOP
# What no number of readings removes from each shift: a floor, and a share of the whole shift.
LEAST_ERRORS = np.array([0.002, 0.002, 0.004, 0.0005])
SHARED_ERRORS = np.array([0.05, 0.03, 0.08, 0.015])
MAX_PLACE_SIGMA = 0.03  # a cell that is placed less well than this at every depth has no figures
MAX_OFFSET_V = 0.03  # no meter is this far off, so such a fit has missed the cell's features
MIN_DRIFT_WEEKS = 1.5
RECENT_DAYS = 8
RESISTANCE_ERROR = 0.04  # of the typical cell's: warmth and charge differ from cell to cell


@dataclass(frozen=True, slots=True)
class Figure:
    """A mean and its sigma."""

    mean: float
    sigma: float


@dataclass(frozen=True, slots=True, kw_only=True)
class ComparedCell:
    """One cell against the typical one. None where the readings do not show it."""

    number: int | None = None  # counted from 1; None for whichever is the lowest
    deficit: Figure | None = None  # the share of the typical cell's capacity that it lacks
    behind: Figure | None = None  # at the top, as such a share
    drift: Figure | None = None  # how much further behind it gets in a week
    excess_ohm: Figure | None = None
    small_chance: float = 0.0  # that its size is not ordinary...
    unlevel_chance: float = 0.0  # ...and that its balance is not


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

    def over(days: int) -> tuple[list[ComparedCell], float]:
        lately = bins[np.searchsorted(bins["time"], bins["time"][-1] - days * DAY) :]
        seen = readings_of(lately, cells, cell.spec.cells)
        if (traces := seen and trace(lately, seen, cell, volts_per_c, smallest_a)) is None:
            return [], 0.0
        return _compare(traces, cell, capacity_ah, volts_per_c), float(np.ptp(traces.weeks))

    found, weeks = over(AGES_DAYS[-1] + 1)
    if weeks < MIN_DRIFT_WEEKS:
        found = [replace(one, drift=None) for one in found]
    elif any(_stands_out(one, mean_ohm) for one in found):
        # It may have been seen to since, which the weeks as a whole would hide.
        recent, _ = over(RECENT_DAYS)
        if [one.number for one in recent] == [one.number for one in found]:
            found = [
                replace(new, drift=None) if _changed(old, new, mean_ohm) else old
                for old, new in zip(found, recent, strict=True)
            ]
    excess = [one.excess_ohm.mean for one in found if one.excess_ohm]
    return Comparison(found, max(mean_ohm / 4, mean_ohm - sum(excess) / max(1, len(excess))))


def _stands_out(one: ComparedCell, mean_ohm: float) -> bool:
    sags = one.excess_ohm is not None and one.excess_ohm.mean > mean_ohm / 5
    return sags or one.small_chance + one.unlevel_chance > 0.5


def _changed(old: ComparedCell, new: ComparedCell, mean_ohm: float) -> bool:
    pairs = (
        (old.deficit, new.deficit, 0.01),
        (old.behind, new.behind, 0.01),
        (old.drift, new.drift, 0.002),
        (old.excess_ohm, new.excess_ohm, mean_ohm / 20),
    )
    return any(
        a and b and abs(a.mean - b.mean) > 3 * hypot(a.sigma, b.sigma, least)
        for a, b, least in pairs
    )


def _compare(
    traces: Traces, cell: CellModel, capacity_ah: float, volts_per_c: float
) -> list[ComparedCell]:
    rated_ah = cell.spec.rated_ah
    shifts = fit_shifts(traces, cell, capacity_ah / rated_ah)
    chances, means, covariances = _weigh(shifts, traces, cell)
    placed = _placed(shifts, traces, cell)
    mean = np.einsum("ce,cei->ci", chances, means) * placed[:, None]
    # The pack ends with its first full cell and its first empty one.
    room = capacity_ah / rated_ah - min(0.0, mean[:, BEHIND].min())
    typical = float(((room + mean[:, BEHIND] + mean[:, LITHIUM]) / (1 - mean[:, SHRINK])).max())

    def figures(*weights: float) -> list[Figure]:
        along = np.array(weights) / typical
        each = means @ along
        centre = (chances * each).sum(axis=1)
        variance = chances * (covariances @ along @ along + (each - centre[:, None]) ** 2)
        return _figures(centre, np.sqrt(variance.sum(axis=1)))

    deficit, behind, drift = figures(0, 1, typical, 0), figures(1, 0, 0, 0), figures(0, 0, 0, 1)
    # Far along the curve from the rest, some of a cell's shift passes for resistance.
    blur = np.hypot(RESISTANCE_ERROR, 2 * _size(shifts, traces))
    sigmas_ohm = np.hypot(shifts.resistance_sigma, blur * volts_per_c) / rated_ah
    excess_ohm = _figures(shifts.loads[:, 1] / rated_ah, sigmas_ohm)
    loaded = traces.named & (shifts.resistance_sigma < volts_per_c / 2)
    small = EXPLANATIONS[:, 1 + SHRINK] > 0.05
    return [
        ComparedCell(
            number=index + 1 if traces.named else None,
            deficit=deficit[index] if placed[index] else None,
            behind=behind[index] if placed[index] else None,
            drift=drift[index] if placed[index] else None,
            excess_ohm=excess_ohm[index] if loaded[index] else None,
            small_chance=float(chances[index, small].sum()),
            unlevel_chance=float(chances[index, ~LEVEL].sum()),
        )
        for index in range(len(placed))
    ]


def _figures(means: Vector, sigmas: Vector) -> list[Figure]:
    """Return the figures against the middle cell's, where there is one."""
    means = means - np.median(means) if len(means) > 2 else means
    return list(map(Figure, means.tolist(), sigmas.tolist(), strict=True))


def _size(shifts: Shifts, traces: Traces) -> Vector:
    """Return how far each cell is from the typical one, at the usual depth."""
    return np.abs(shifts.best @ [1, 1, traces.depth.mean(), 0])


def _placed(shifts: Shifts, traces: Traces, cell: CellModel) -> NDArray[np.bool_]:
    """Return which cells the readings place on the curve, at some depth."""
    vague = np.diag([1.0, 1.0 if cell.is_flat else 1e4, 1.0, 1e4])
    depths = np.linspace(traces.depth.min(), traces.depth.max(), 12)
    along = np.array([np.ones(12), np.full(12, float(cell.is_flat)), depths, np.zeros(12)])
    variances = (along * (np.linalg.inv(shifts.information + vague) @ along)).sum(axis=1)
    believable = np.abs(shifts.loads[:, 0]) < (MAX_OFFSET_V * cell.scale if traces.named else 1.0)
    return np.asarray(believable & (variances.min(axis=1) < MAX_PLACE_SIGMA**2))


def _weigh(shifts: Shifts, traces: Traces, cell: CellModel) -> tuple[Vector, Vector, Vector]:
    """Return, by cell and explanation, its chance and the shifts' mean and covariance under it."""
    errors = LEAST_ERRORS**2 + (_size(shifts, traces)[:, None] * SHARED_ERRORS) ** 2
    blur = np.linalg.inv(np.eye(4) + shifts.information * errors[:, None, :])
    information, pull = (blur @ shifts.information)[:, None], (blur @ shifts.pull)[:, None, :, 0]

    # The lowest of many sound cells lies further out than any one of them.
    sigmas = np.maximum(EXPLANATIONS[:, 1:], 0 if traces.named else 2 * EXPLANATIONS[0, 1:])
    priors = sigmas[:, :, None] ** 2 * np.eye(4)
    shared = AGED_CORRELATION * sigmas[AGED, LITHIUM] * sigmas[AGED, SHRINK]
    priors[AGED, LITHIUM, SHRINK] = priors[AGED, SHRINK, LITHIUM] = shared
    firmness = np.linalg.inv(priors)
    filled, below = _tops(traces, shifts, cell)
    start = np.zeros((len(below), len(sigmas), 4))
    start[:, LEVEL, BEHIND] = below[:, None]
    prior_pull = (firmness @ start[..., None])[..., 0]
    pull = pull + prior_pull
    covariances = np.linalg.inv(information + firmness)
    means = (covariances @ pull[..., None])[..., 0]
    evidence = (means * pull - prior_pull * start).sum(axis=2)
    evidence += np.linalg.slogdet(covariances)[1] + np.linalg.slogdet(firmness)[1]
    odds = EXPLANATIONS[:, 0] * np.exp((evidence - evidence.max(axis=1, keepdims=True)) / 2)
    # No cell is much larger than the rest.
    odds[means[:, :, LITHIUM] + means[:, :, SHRINK] < -0.1] *= 0.01
    if (seen := np.isfinite(filled)).any():
        # LFP's top is so steep that sound cells miss it too: as often as the others do.
        others = (filled[seen].sum() - filled + 0.01) / (seen.sum() - 1 + 0.02)
        usual = np.clip(others, 0.1, 0.95)
        level = filled * usual + (1 - filled) * (1 - usual)
        unlevel = np.where(means[:, :, BEHIND].T > 0, 1 - filled, filled * (1 - others)) + 0.003
        odds[seen] *= np.where(LEVEL, level[:, None], unlevel.T)[seen]
    return odds / odds.sum(axis=1, keepdims=True), means, covariances


def _tops(traces: Traces, shifts: Shifts, cell: CellModel) -> tuple[Vector, Vector]:
    """Return how surely each LFP cell fills (0 to 1, or NaN), and how far behind that leaves it."""
    above_v = traces.top_v - shifts.loads @ traces.top_loads
    filled, below = np.full(len(above_v), np.nan), np.zeros(len(above_v))
    if (seen := np.isfinite(above_v).any(axis=1)).any():
        rise = np.nanmean(above_v[seen] / np.maximum(traces.typical_top_v, 0.06), axis=1)
        depth = np.nanmean(np.minimum(lfp_depth(above_v[seen], cell), SURE_TOP), axis=1)
        # Halved, as the top's steepness differs widely between makes.
        filled[seen], below[seen] = ramp(rise, 0.35, 0.65), (depth - np.median(depth)) / 2
    return filled, below
