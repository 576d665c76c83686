"""Fitting the cell model to the whole voltage curve of a few days, by robust least squares."""

from dataclasses import dataclass

import numpy as np

from ..model.cell import CellModel
from ..model.family import GRID, Family
from ..vectors import Mask, Vector, robust_cost, robust_weight
from .observations import NEWEST, Observations
from .residuals import (
    CAPACITY,
    CAPACITY_SIGMA,
    FAULTS,
    LAG,
    LEVEL,
    NEWEST_CAPACITY,
    NEWEST_SIGMA,
    RESISTANCE,
    CurveModel,
    Residuals,
)
from .sensors import SensorFaults
from .start import from_priors, from_search

MAX_STEPS = 12


@dataclass(frozen=True, slots=True)
class CurveFit:
    """Charges are shares of the rating; the sigmas are shares of the capacity."""

    capacity: float
    sigma: float
    scatter: float  # the part of sigma that another such leg would not share
    depth: float  # at the last bin's end
    depth_sigma: float
    misfit: float  # the newest leg's residuals against the expected
    top_sigma: float  # how well the fullest moment is placed against full
    lowest: float  # the least SoC reached, as a share
    highest: float
    positions: Vector  # of the bins on the curve
    rested_v: Vector  # their voltages without load, level or hysteresis
    curve_v: Vector  # the fitted curve over GRID
    length: float  # of the curve


@dataclass(frozen=True, slots=True)
class Solution:
    """Parameters, with the residuals and the information of the last step towards them."""

    x: Vector
    residuals: Residuals
    information: Vector


def fit_curve(
    seen: Observations, family: Family, cell: CellModel, faults: SensorFaults
) -> CurveFit:
    """Return the best fit."""
    model = CurveModel(seen, family, cell, faults)
    best = _solve(model, from_search(model) if family.open_top else from_priors(model), MAX_STEPS)
    everything = np.ones(model.bins, bool)
    if family.open_top and (abs(best.x[LEVEL]) > 2 or _misfit(model, best, everything) > 1.2):
        # The step may have been taken for the shoulder, one plateau further down.
        other = _solve(model, from_priors(model), MAX_STEPS)
        best = min(best, other, key=lambda one: _cost(model, one))
    if (misfit := _misfit(model, best, everything)) > 1.1:
        model.noise = misfit
        best = _solve(model, best.x, MAX_STEPS // 2)
    return _result(model, best)


def _solve(model: CurveModel, x: Vector, steps: int) -> Solution:
    """Take Gauss-Newton steps until they are small."""
    damping, previous = 1.0, np.zeros(model.size)
    for _ in range(steps):
        residuals = model.at(x)
        information, pull = _normal_equations(model, x, residuals)
        move = np.linalg.solve(information, pull)
        # Weights and slopes move with the answer, so it may swing about the best one.
        damping = damping * 0.6 if pull @ previous < 0 else min(1.0, damping * 1.3)
        growth = CAPACITY_SIGMA * move[CAPACITY]
        largest = max(abs(growth), abs(growth + NEWEST_SIGMA * move[NEWEST_CAPACITY]), 1e-9)
        x, previous = x + move * damping * min(1.0, 0.12 / largest), move
        if largest < 0.003 and move @ pull < 4.0:
            break
    return Solution(x, residuals, information)


def _normal_equations(model: CurveModel, x: Vector, at: Residuals) -> tuple[Vector, Vector]:
    """Return the information and the pull of the observations, the links and the priors."""
    weighted = at.jacobian.T * (robust_weight(at.sigmas) * model.seen.weight / at.sigma**2)
    information, pull = weighted @ at.jacobian, weighted @ (at.sigmas * at.sigma)
    starts, slips = model.starts, model.links @ x[model.starts]
    links = model.links.T * robust_weight(slips)
    information[starts, starts] += links @ model.links
    pull[starts] -= links @ slips
    priors = np.ones(model.size)
    priors[starts] = 1e-2
    # Widen the priors for a long cable or a poor meter. Only a plateau shows a meter's error.
    loose = slice(LEVEL if model.family.open_top else RESISTANCE, RESISTANCE + 1)
    priors[loose] = robust_weight(x[loose])
    information.flat[:: model.size + 1] += priors
    pull[: starts.start] -= (priors * x)[: starts.start]
    return information, pull


def _cost(model: CurveModel, solution: Solution) -> float:
    """Return twice the negative logarithm of the posterior, but for a constant."""
    at, x, weight = solution.residuals, solution.x, model.seen.weight
    spread = 2 * weight[: model.bins] @ np.log(at.sigma[: model.bins])
    priors = x[: model.starts.start] @ x[: model.starts.start]
    slips = robust_cost(model.links @ x[model.starts]).sum()
    return float(weight @ robust_cost(at.sigmas) + spread + priors + slips)


def _misfit(model: CurveModel, solution: Solution, chosen: Mask) -> float:
    """Return the typical size of some bins' residuals, in sigmas."""
    weight = model.seen.weight[: model.bins] * chosen
    squares = np.minimum(solution.residuals.sigmas[: model.bins] ** 2, 9.0)
    return float(np.sqrt(weight @ squares / (weight.sum() or 1.0)))


def _result(model: CurveModel, solution: Solution) -> CurveFit:
    """Return the newest leg's capacity, with its sigma from the covariance."""
    at, information, sizes = solution.residuals, solution.information, model.sizes(solution.x)
    wanted = np.zeros((model.size, 2))  # the capacity's logarithm, and the present depth
    wanted[:LAG, 0] = sizes.d_capacity[NEWEST]
    wanted[FAULTS, 1], wanted[model.size - 1, 1] = model.faults[-1], 1.0
    variance, depth_variance = (wanted * np.linalg.solve(information, wanted)).sum(axis=0)
    # With all that the legs share taken as known, what is left is this leg's own.
    own = np.append(NEWEST_CAPACITY, np.arange(model.starts.start, model.size))
    alone = np.linalg.solve(information[own][:, own], wanted[own, 0])[0] * NEWEST_SIGMA
    capacity = float(sizes.capacity[NEWEST])
    return CurveFit(
        capacity=capacity,
        sigma=float(np.sqrt(variance)),
        scatter=float(np.sqrt(min(alone, variance))),
        depth=float(at.depth[-1]),
        depth_sigma=float(np.sqrt(depth_variance)),
        misfit=model.noise * _misfit(model, solution, model.seen.group[: model.bins] == NEWEST),
        top_sigma=at.top_sigma,
        lowest=1 - float(at.depth.max()) / capacity,
        highest=1 - float(at.depth.min()) / capacity,
        positions=at.position,
        rested_v=at.rested_v,
        curve_v=np.interp(GRID, at.grid, at.curve_v),
        length=float(sizes.length[NEWEST]),
    )
