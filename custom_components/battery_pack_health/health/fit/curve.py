"""Fitting the cell model to the whole voltage curve of the last few days.

    depth    = start of its stretch − (count − sensor's faults)             below full
    position = (capacity − depth + diffusion lag) / length of the curve
    voltage  = curve(position) + level + resistances × currents + hysteresis

Every parameter is scaled so that its prior is N(0, 1), apart from the stretches' starts, which are
tied to each other by the count's variance. docs/methods.md has the whole of it.
"""

from dataclasses import dataclass

import numpy as np

from ..model.cell import CellModel
from ..model.family import GRID, Family
from ..vectors import Indices, Vector, robust_cost, robust_weight
from .observations import NEWEST, OLD, Observations
from .sensors import SensorFaults
from .tops import lfp_depth

# Sigmas of the logarithm: the capacity against the rating, and the newest leg's against the rest's.
CAPACITY_SIGMA, NEWEST_SIGMA = 0.6, 0.3
# LFP: the graphite's length against a new cell's capacity. Large cells have their step at 60 to 74 %.
GRAPHITE_SIGMA = 0.022
# Of a loss of capacity, this share is lithium alone, which leaves the graphite's length as it was...
LITHIUM_SHARE, LITHIUM_SHARE_SIGMA = 0.7, 0.22
LITHIUM_RANGE = 0.3  # ...up to about this much; the rest is a pack smaller than its rating
BRANCH_SHIFT = 0.015  # how far the features may move between a charge and a discharge
# Where to look first: capacities against the deepest bin, and sigmas of the graphite's length.
SEARCHED_CAPACITIES, SEARCHED_GRAPHITE = np.geomspace(1.0, 3.6, 44), np.linspace(-7, 7, 7)
MAX_STEPS = 12

# The parameters' places. The linear ones, the curve's shapes and the stretches' starts follow.
CAPACITY, NEWEST_CAPACITY, OLD_CAPACITY, GRAPHITE, OLD_GRAPHITE, LITHIUM, LAG, TOP, BRANCH = range(
    9
)
FAULTS = slice(9, 12)
FIXED = 12
_STEP = float(GRID[1] - GRID[0])


@dataclass(frozen=True, slots=True)
class CurveFit:
    """Charges are shares of the rating; the sigmas are shares of the capacity."""

    capacity: float
    sigma: float
    scatter: float  # the part of sigma that another such leg would not share
    depth: float  # at the last bin's end
    depth_sigma: float
    misfit: float  # the residuals' size against the expected
    top_sigma: float  # how well the fullest moment is placed against full
    lowest: float  # the least SoC reached, as a share
    highest: float
    positions: Vector  # of the bins on the curve
    rested_v: Vector  # their voltages without load, level or hysteresis
    curve_v: Vector  # the fitted curve over GRID
    length: float  # of the curve


class CurveProblem:
    """The residuals and their derivatives."""

    def __init__(
        self, seen: Observations, family: Family, cell: CellModel, faults: SensorFaults
    ) -> None:
        self.seen, self._family, self._cell = seen, family, cell
        self._linear = slice(FIXED, FIXED + seen.linear.shape[1])
        self._shapes = slice(self._linear.stop, self._linear.stop + family.shapes_v.shape[1])
        self._stretches = slice(self._shapes.stop, self._shapes.stop + family.stretches.shape[1])
        self._starts = self._stretches.stop
        self.size = self._starts + len(seen.link_sigma) + 1
        # The loops that the prior rests on are in the window too, so it is given half its weight.
        spread = np.linalg.cholesky(faults.covariance * (2 if faults.loops else 1))
        self._faults, self._count = seen.exposure @ spread, seen.count - seen.exposure @ faults.mean
        self._rows = len(seen.volts)
        self._index = np.arange(len(seen.count))
        self._lag_hours = cell.profile.tail_hours
        links = len(seen.link_sigma)
        self._links = (np.eye(links, links + 1, 1) - np.eye(links, links + 1)) / seen.link_sigma[
            :, None
        ]
        self.noise = 1.0

    def begin(self, *, search: bool) -> Vector:
        """Return parameters to start from: depths that suit the tops, and the best of a grid."""
        seen, family = self.seen, self._family
        x = np.zeros(self.size)
        capacity = max(seen.swing * 1.05, 0.9)
        rested_v = seen.volts - seen.linear_mean_v
        reach_v = seen.sigma_v + 0.012 * self._cell.scale
        low, high = np.minimum(
            1, np.interp([rested_v - reach_v, rested_v + reach_v], family.mean_v, GRID)
        )
        depth = capacity * np.concatenate([1 - (low + high) / 2, seen.top_depth, [0.5]])
        # Bins share the curve's error, so they count for little against a top.
        top_sigma = seen.top_sigma + 3 * np.maximum(0, seen.top_depth - 0.03)
        weights = np.concatenate([3 * (high - low) + 0.1, top_sigma, [9]]) ** -2
        starts = self.size - self._starts
        normal = self._links.T @ self._links + np.diag(
            np.bincount(seen.stretch, weights, starts) + 1e-6
        )
        wanted = np.bincount(seen.stretch, weights * (depth + self._count), starts)
        x[self._starts :] = np.linalg.solve(normal, wanted)
        x[CAPACITY] = np.log(capacity) / CAPACITY_SIGMA
        if search:
            self._search(x, rested_v)
        return x

    def _search(self, x: Vector, rested_v: Vector) -> None:
        """Find where the step and the shoulder are, which steps from afar would mistake."""
        seen = self.seen
        depth = (x[self._starts :][seen.stretch] - self._count)[: self._rows]
        use = np.flatnonzero(
            (depth > 0.05) & (seen.lagging < 0) & (seen.group[: self._rows] != OLD)
        )
        if len(use) < 5:
            return
        use = use[:: -(len(use) // 40 + 1)]
        below = depth[use] - self._lag_hours * seen.lagging[use]
        capacities = np.sort(below)[-2] * SEARCHED_CAPACITIES
        logs = np.log(capacities)
        lengths = np.exp(logs + LITHIUM_SHARE * LITHIUM_RANGE * np.tanh(-logs / LITHIUM_RANGE))
        lengths = lengths[:, None] * np.exp(GRAPHITE_SIGMA * SEARCHED_GRAPHITE)
        along = (capacities[:, None] - below)[:, None, :] / lengths[:, :, None]
        error_v = rested_v[use] - np.interp(along, GRID, self._family.mean_v)
        level_v = error_v.mean(axis=2, keepdims=True)
        sigma_v = np.hypot(seen.sigma_v[use], 0.003 + np.maximum(0, 3.24 - rested_v[use]) / 5)
        cost = np.log1p(((error_v - level_v) / sigma_v) ** 2).sum(axis=2) * 2
        cost += (SEARCHED_GRAPHITE / 3.5) ** 2 + (logs[:, None] / CAPACITY_SIGMA) ** 2
        cost += (level_v[:, :, 0] / seen.linear[0, 0]) ** 2
        row, column = np.unravel_index(np.argmin(cost), cost.shape)
        x[CAPACITY], x[GRAPHITE] = logs[row] / CAPACITY_SIGMA, SEARCHED_GRAPHITE[column]
        x[self._linear.start] = level_v[row, column, 0] / seen.linear[0, 0]

    def lengths(self, x: Vector) -> tuple[Vector, Vector, Vector, Vector]:
        """Return each group's capacity and curve length, and their logarithms' derivatives."""
        old_sigma = self.seen.old_sigma
        d_capacity = np.zeros((3, LAG))
        d_capacity[:, CAPACITY] = CAPACITY_SIGMA
        d_capacity[NEWEST, NEWEST_CAPACITY], d_capacity[OLD, OLD_CAPACITY] = NEWEST_SIGMA, old_sigma
        logs = d_capacity @ x[:LAG]
        if not self._family.open_top:
            return np.exp(logs), np.exp(logs), d_capacity, d_capacity
        lost = np.tanh(-logs / LITHIUM_RANGE)
        share = LITHIUM_SHARE + LITHIUM_SHARE_SIGMA * x[LITHIUM]
        d_length = d_capacity * (1 - share * (1 - lost**2))[:, None]
        d_length[:, GRAPHITE], d_length[OLD, OLD_GRAPHITE] = GRAPHITE_SIGMA, old_sigma / 10
        d_length[:, LITHIUM] = LITHIUM_SHARE_SIGMA * LITHIUM_RANGE * lost
        length = logs + share * LITHIUM_RANGE * lost + GRAPHITE_SIGMA * x[GRAPHITE]
        length[OLD] += old_sigma / 10 * x[OLD_GRAPHITE]
        return np.exp(logs), np.exp(length), d_capacity, d_length

    def step(self, x: Vector) -> tuple[Vector, Vector, float]:
        """Return the Gauss-Newton step from x, the information there, and the robust cost."""
        seen, family, rows = self.seen, self._family, self._rows
        capacities, lengths, d_capacity, d_length = self.lengths(x)
        group = seen.group[:rows]
        capacity, length = capacities[group], lengths[group]
        depth = x[self._starts :][seen.stretch] - self._count + self._faults @ x[FAULTS]
        lag = self._lag_hours * seen.lagging
        position = (capacity - depth[:rows] + lag * (1 + x[LAG])) / length
        position += BRANCH_SHIFT * x[BRANCH] * seen.branch
        grid = np.maximum.accumulate(GRID + family.stretches @ x[self._stretches]) + GRID * 1e-4
        curve_v = (
            np.maximum.accumulate(family.mean_v + family.shapes_v @ x[self._shapes]) + GRID * 1e-4
        )
        nearest = np.minimum(np.searchsorted(grid, position), len(GRID) - 1)
        rested_v = seen.volts - seen.linear_mean_v - seen.linear @ x[self._linear]
        sigma_v = seen.sigma_v * self.noise
        if family.open_top:  # how soon the voltage settles after full differs widely
            near_top = np.exp(-np.maximum(depth[:rows], 0) / 0.03)
            rested_v = rested_v - 0.03 * near_top
            sigma_v = np.hypot(sigma_v, 0.1 * near_top)
        model_v = np.interp(position, grid, curve_v)
        error_v = rested_v - model_v
        # The secant to where the voltage would put the cell leads there from any distance.
        apart = np.interp(rested_v, curve_v, grid) - position
        apart += np.copysign(_STEP, apart)
        secant = (np.interp(position + apart, grid, curve_v) - model_v) / apart
        tangent = (
            np.interp(position + 0.015, grid, curve_v) - np.interp(position - 0.015, grid, curve_v)
        ) / 0.03
        sigma_v = np.hypot(sigma_v, np.maximum(secant, tangent) * seen.position_sigma)
        sigmas = error_v / sigma_v
        far = sigmas**2 / (sigmas**2 + 4)
        slope = tangent + far * (secant - tangent)

        jacobian = np.zeros((len(depth), self.size))
        per_charge = slope / length
        jacobian[:rows, :LAG] = (per_charge * capacity)[:, None] * d_capacity[group] - (
            slope * position
        )[:, None] * d_length[group]
        jacobian[:rows, LAG] = per_charge * lag
        jacobian[:rows, self._linear] = seen.linear
        jacobian[:rows, self._shapes] = family.shapes_v[nearest]
        jacobian[:rows, self._stretches] = -slope[:, None] * family.stretches[nearest]
        jacobian[:rows, BRANCH] = slope * BRANCH_SHIFT * seen.branch
        top_depth, top_sigma = self._tops(x, curve_v)
        jacobian[rows:-1, TOP] = -top_depth / 2
        per_depth = np.concatenate([-per_charge, np.ones(len(depth) - rows)])
        jacobian[:, FAULTS] = per_depth[:, None] * self._faults
        jacobian[self._index, self._starts + seen.stretch] = per_depth

        # A moment that is no top still cannot be fuller than full.
        wanted = np.append(top_depth * (1 + x[TOP] / 2), 0.5)
        overfull = (depth[rows:] < 0) & (np.append(top_sigma, 0) > 0.02)
        wanted[overfull] = 0.0
        top_sigma = np.where(overfull, 0.02, np.append(top_sigma, 9.0))
        sigma = np.concatenate([sigma_v, top_sigma])
        sigmas = np.concatenate([sigmas, (wanted - depth[rows:]) / top_sigma])
        weights = robust_weight(sigmas) * seen.weight
        weighted = jacobian.T * (weights / sigma**2)
        information, pull = weighted @ jacobian, weighted @ (sigmas * sigma)

        starts = slice(self._starts, None)
        slips = self._links @ x[starts]
        link_weights = robust_weight(slips)
        information[starts, starts] += (self._links.T * link_weights) @ self._links
        pull[starts] -= self._links.T @ (link_weights * slips)
        priors = np.full(self.size, 1e-2)
        priors[: self._starts] = 1.0
        # Cables can be long, and meters far off, though only a plateau can show that.
        loose = slice(FIXED + (not family.open_top), FIXED + 2)
        priors[loose] = robust_weight(x[loose])
        information.flat[:: self.size + 1] += priors
        pull[: self._starts] -= (priors * x)[: self._starts]

        cost = float(
            seen.weight @ (4 * np.log1p(sigmas**2 / 4)) + x[: self._starts] @ x[: self._starts]
        )
        cost += robust_cost(slips) + 2 * float(seen.weight[:rows] @ np.log(sigma_v))
        told = np.where(overfull, 9.0, top_sigma)
        self.last = (
            sigmas[:rows],
            position,
            rested_v,
            np.interp(GRID, grid, curve_v),
            depth,
            lengths[NEWEST],
            told,
        )
        return np.linalg.solve(information, pull), information, cost

    def _tops(self, x: Vector, curve_v: Vector) -> tuple[Vector, Vector]:
        """Return the tops' depths and sigmas; LFP's are read against the fitted plateau."""
        seen = self.seen
        if not self._family.open_top:
            return seen.top_depth, seen.top_sigma
        excess_v = seen.top_v - seen.top_linear @ x[self._linear] - np.interp(0.95, GRID, curve_v)
        depth = np.minimum(lfp_depth(excess_v, self._cell) + seen.top_tail, 0.3)
        doubtful = np.minimum(lfp_depth(excess_v - seen.top_doubt_v, self._cell), 9.0)
        return depth, 0.003 + np.maximum(depth / 3, doubtful - depth)

    def solve(self, x: Vector, steps: int) -> tuple[Vector, Vector, float]:
        """Take some steps, and return where they lead with its information and cost."""
        damping, previous = 1.0, np.zeros(self.size)
        for _ in range(steps):
            move, information, cost = self.step(x)
            # Weights and slopes move with the answer, so it may swing about the best one.
            damping = (
                damping * 0.6 if move @ information @ previous < 0 else min(1.0, damping * 1.3)
            )
            growth = abs(CAPACITY_SIGMA * move[CAPACITY] + NEWEST_SIGMA * move[NEWEST_CAPACITY])
            largest = max(growth, abs(CAPACITY_SIGMA * move[CAPACITY]), 1e-9)
            x, previous = x + move * damping * min(1.0, 0.12 / largest), move
            if largest < 0.002 and move @ information @ move < 3.0:
                break
        return x, information, cost

    def result(self, x: Vector, information: Vector) -> CurveFit:
        """Return the newest leg's capacity, with its sigma from the covariance."""
        sigmas, position, rested_v, curve_v, depth, length, top_sigma = self.last
        capacities, _, d_capacity, _ = self.lengths(x)
        wanted = np.zeros((self.size, 2))
        wanted[:LAG, 0] = d_capacity[NEWEST]
        wanted[FAULTS, 1], wanted[self._starts + self.seen.stretch[-1], 1] = self._faults[-1], 1.0
        variances = (wanted * np.linalg.solve(information, wanted)).sum(axis=0)
        own: Indices = np.r_[NEWEST_CAPACITY, self._starts : self.size]
        alone = np.linalg.solve(information[np.ix_(own, own)], wanted[own, 0])[0] * NEWEST_SIGMA
        return CurveFit(
            capacity=float(capacities[NEWEST]),
            sigma=float(np.sqrt(variances[0])),
            scatter=float(np.sqrt(min(alone, variances[0]))),
            depth=float(depth[-1]),
            depth_sigma=float(np.sqrt(variances[1])),
            misfit=self.misfit(),
            top_sigma=float(top_sigma.min()),
            lowest=float(1 - depth.max() / capacities[NEWEST]),
            highest=float(1 - depth.min() / capacities[NEWEST]),
            positions=position,
            rested_v=rested_v,
            curve_v=curve_v,
            length=float(length),
        )

    def misfit(self) -> float:
        """Return the residuals' typical size, in sigmas."""
        sigmas = self.last[0]
        weight = self.seen.weight[: self._rows]
        return float(np.sqrt(weight @ np.minimum(sigmas**2, 9.0) / weight.sum()))


def fit_curve(
    seen: Observations, family: Family, cell: CellModel, faults: SensorFaults
) -> CurveFit:
    """Return the best fit."""
    problem = CurveProblem(seen, family, cell, faults)
    x, information, cost = problem.solve(problem.begin(search=family.open_top), MAX_STEPS)
    if family.open_top and (abs(x[FIXED]) > 2 or problem.misfit() > 1.2):
        # LFP's step may have been taken for its shoulder, one plateau further down.
        other, _, other_cost = problem.solve(problem.begin(search=False), MAX_STEPS)
        x, information, _ = problem.solve(other if other_cost < cost else x, 1)
    if (misfit := problem.misfit()) > 1.1:
        problem.noise = misfit
        x, information, _ = problem.solve(x, MAX_STEPS // 2)
    return problem.result(x, information)
