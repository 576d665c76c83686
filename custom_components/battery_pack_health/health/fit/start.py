"""Where a fit starts. LFP's curve has two plateaus, which steps from afar would confuse."""

import numpy as np

from ..model.family import GRID
from ..vectors import Vector
from .observations import OLD
from .residuals import (
    CAPACITY,
    CAPACITY_SIGMA,
    GRAPHITE,
    GRAPHITE_SIGMA,
    LEVEL,
    LITHIUM_RANGE,
    LITHIUM_SHARE,
    SETTLING,
    UNKNOWN,
    CurveModel,
)

# The grid: capacities against the deepest bin, and sigmas of the graphite's length.
_CAPACITIES, _GRAPHITE = np.geomspace(1.0, 3.6, 44), np.linspace(-7, 7, 7)


def from_priors(model: CurveModel) -> Vector:
    """Return the priors, with the depths that suit the tops and the voltages."""
    seen, x = model.seen, np.zeros(model.size)
    capacity = max(seen.swing * 1.05, 0.9)
    rested_v = seen.volts - seen.linear_mean_v
    reach_v = seen.sigma_v + 0.012 * model.cell.scale
    ends = np.interp([rested_v - reach_v, rested_v + reach_v], model.family.mean_v, GRID)
    low, high = np.minimum(1, ends)
    depth = capacity * np.concatenate([1 - (low + high) / 2, seen.top_depth, [0.5]])
    # All bins share the curve's error, so together they weigh little against a full charge.
    top_sigma = seen.top_sigma + 3 * np.maximum(0, seen.top_depth - SETTLING)
    weights = np.concatenate([3 * (high - low) + 0.1, top_sigma, [UNKNOWN]]) ** -2
    starts = model.links.shape[1]
    normal = np.diag(np.bincount(seen.stretch, weights, starts) + 1e-6)
    wanted = np.bincount(seen.stretch, weights * (depth + model.count), starts)
    x[model.starts] = np.linalg.solve(normal + model.links.T @ model.links, wanted)
    x[CAPACITY] = np.log(capacity) / CAPACITY_SIGMA
    return x


def from_search(model: CurveModel) -> Vector:
    """Return those, with the capacity, graphite and level that best fit a grid of LFP curves."""
    seen, x = model.seen, from_priors(model)
    depth = (x[model.starts][seen.stretch] - model.count)[: model.bins]
    use = np.flatnonzero((depth > 0.05) & (model.lag < 0) & (seen.group[: model.bins] != OLD))
    if len(use) < 5:
        return x
    use = use[:: -(len(use) // 30 + 1)]
    below, rested_v = (depth - model.lag)[use], (seen.volts - seen.linear_mean_v)[use]
    capacities = np.sort(below)[-2] * _CAPACITIES
    logs = np.log(capacities)
    lengths = logs + LITHIUM_SHARE * LITHIUM_RANGE * np.tanh(-logs / LITHIUM_RANGE)
    lengths = np.exp(lengths[:, None] + GRAPHITE_SIGMA * _GRAPHITE)
    positions = (capacities[:, None] - below)[:, None, :] / lengths[:, :, None]
    error_v = rested_v - np.interp(positions, GRID, model.family.mean_v)
    level_v = error_v.mean(axis=2, keepdims=True)
    # The grid leaves out the shapes, which matter most below the shoulder.
    sigma_v = np.hypot(seen.sigma_v[use], 0.003 + np.maximum(0, 3.24 - rested_v) / 5)
    levels = level_v[:, :, 0] / seen.linear[0, 0]
    cost = 2 * np.log1p(((error_v - level_v) / sigma_v) ** 2).sum(axis=2) + levels**2
    cost += (_GRAPHITE / 3.5) ** 2 + (logs[:, None] / CAPACITY_SIGMA) ** 2
    row, column = np.unravel_index(np.argmin(cost), cost.shape)
    x[CAPACITY], x[GRAPHITE] = logs[row] / CAPACITY_SIGMA, _GRAPHITE[column]
    x[LEVEL] = levels[row, column]
    return x
