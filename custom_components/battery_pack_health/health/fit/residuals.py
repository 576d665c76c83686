"""The cell model against the observations: its residuals and their derivatives.

    depth    = start of its stretch − (count − sensor's faults)             below full
    position = (capacity − depth + diffusion lag) / length of the curve
    voltage  = curve(position) + level + resistances × currents + hysteresis

Every parameter is scaled so that its prior is N(0, 1), apart from the stretches' starts, which are
tied to each other by the count's variance. docs/methods.md has the whole of it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..model.cell import CellModel
from ..model.family import GRID, Family
from ..vectors import Vector
from .observations import NEWEST, OLD, Observations
from .sensors import SensorFaults
from .tops import SURE_TOP, lfp_depth

# Sigmas of the logarithm: the capacity against the rating, and the newest leg's against the rest's.
CAPACITY_SIGMA, NEWEST_SIGMA = 0.6, 0.3
GRAPHITE_SIGMA = 0.022  # LFP: the graphite's whole length, against a new cell's capacity
# Of a loss of capacity, this share is lithium alone, which leaves the graphite as long as it was...
LITHIUM_SHARE, LITHIUM_SHARE_SIGMA = 0.7, 0.22
LITHIUM_RANGE = 0.3  # ...up to about this much; the rest is a pack smaller than its rating
HYSTERESIS_SHIFT = 0.015  # how far the features may move between a charge and a discharge
# LFP settles onto its plateau over about this share below full, from about this many volts above.
SETTLING = 0.03
UNKNOWN = 9.0  # a sigma, as a share of the rating, that says nothing

# The parameters' places. The curve's shapes and the stretches' starts follow the linear ones.
CAPACITY, NEWEST_CAPACITY, OLD_CAPACITY, GRAPHITE, OLD_GRAPHITE, LITHIUM = range(6)
LAG, TOP, SHIFT, FAULTS = 6, 7, 8, slice(9, 12)
LEVEL, RESISTANCE = 12, 13  # the first two of the linear ones

_RISE = GRID * 1e-4  # keeps a table strictly rising, so that it can be read both ways
_STEP = float(GRID[1] - GRID[0])


class Sizes(NamedTuple):
    """Each group's capacity and curve length, and the derivatives of their logarithms."""

    capacity: Vector
    length: Vector
    d_capacity: Vector
    d_length: Vector


@dataclass(slots=True)
class Residuals:
    """The model at one set of parameters. Rows are as in Observations."""

    sigmas: Vector  # each residual, over its sigma
    sigma: Vector
    jacobian: Vector
    sizes: Sizes
    depth: Vector
    top_sigma: float  # how well the fullest moment is placed against full
    # Of the bins alone, and the curve that they lie on:
    position: Vector
    rested_v: Vector
    grid: Vector
    curve_v: Vector


class CurveModel:
    """Evaluates the model for one window."""

    def __init__(
        self, seen: Observations, family: Family, cell: CellModel, faults: SensorFaults
    ) -> None:
        self.seen, self.family, self.cell = seen, family, cell
        self.bins = len(seen.volts)
        self.linear = slice(LEVEL, LEVEL + seen.linear.shape[1])
        self.shapes = slice(self.linear.stop, self.linear.stop + family.shapes_v.shape[1])
        self.stretches = slice(self.shapes.stop, self.shapes.stop + family.stretches.shape[1])
        self.size = self.stretches.stop + len(seen.link_sigma) + 1
        self.starts = slice(self.stretches.stop, self.size)
        # The prior comes from cycles that are fitted here too, so it gets half its weight.
        spread = np.linalg.cholesky(faults.covariance * (2 if faults.loops else 1))
        self.faults, self.count = seen.exposure @ spread, seen.count - seen.exposure @ faults.mean
        self.lag = cell.profile.tail_hours * seen.lagging
        # The differences between the stretches' starts, each over its sigma.
        self.links = np.diff(np.eye(len(seen.link_sigma) + 1), axis=0) / seen.link_sigma[:, None]
        self.noise = 1.0  # how many times noisier the voltages are than expected
        self._start_of_row = (np.arange(len(seen.count)), self.starts.start + seen.stretch)
        self._d_capacity = np.zeros((3, LAG))
        self._d_capacity[:, CAPACITY] = CAPACITY_SIGMA
        self._d_capacity[NEWEST, NEWEST_CAPACITY] = NEWEST_SIGMA
        self._d_capacity[OLD, OLD_CAPACITY] = seen.old_sigma

    def sizes(self, x: Vector) -> Sizes:
        """Return each group's capacity and curve length."""
        d_capacity = self._d_capacity
        logs = d_capacity @ x[:LAG]
        capacity = np.exp(logs)
        if not self.family.open_top:
            return Sizes(capacity, capacity, d_capacity, d_capacity)
        lost, old_sigma = np.tanh(-logs / LITHIUM_RANGE), self.seen.old_sigma / 10
        share = LITHIUM_SHARE + LITHIUM_SHARE_SIGMA * x[LITHIUM]
        d_length = d_capacity * (1 - share * (1 - lost**2))[:, None]
        d_length[:, GRAPHITE], d_length[OLD, OLD_GRAPHITE] = GRAPHITE_SIGMA, old_sigma
        d_length[:, LITHIUM] = LITHIUM_SHARE_SIGMA * LITHIUM_RANGE * lost
        logs += share * LITHIUM_RANGE * lost + GRAPHITE_SIGMA * x[GRAPHITE]
        logs[OLD] += old_sigma * x[OLD_GRAPHITE]
        return Sizes(capacity, np.exp(logs), d_capacity, d_length)

    def at(self, x: Vector) -> Residuals:
        """Return the residuals for some parameters."""
        seen, family, bins, sizes = self.seen, self.family, self.bins, self.sizes(x)
        group = seen.group[:bins]
        capacity, length = sizes.capacity[group], sizes.length[group]
        depth = x[self.starts][seen.stretch] - self.count + self.faults @ x[FAULTS]
        position = (capacity - depth[:bins] + self.lag * (1 + x[LAG])) / length
        position += HYSTERESIS_SHIFT * x[SHIFT] * seen.hysteresis
        grid = np.maximum.accumulate(GRID + family.stretches @ x[self.stretches]) + _RISE
        curve_v = np.maximum.accumulate(family.mean_v + family.shapes_v @ x[self.shapes]) + _RISE
        rested_v = seen.volts - seen.linear_mean_v - seen.linear @ x[self.linear]
        sigma_v = seen.sigma_v * self.noise
        if family.open_top:  # how soon it settles differs widely between makes
            settling_v = SETTLING * np.exp(np.maximum(depth[:bins], 0) / -SETTLING)
            rested_v, sigma_v = rested_v - settling_v, np.hypot(sigma_v, 3.3 * settling_v)
        sigmas, sigma_v, slope = self._on_curve(position, rested_v, sigma_v, grid, curve_v)
        wanted, top_sigma, told = self._tops(x, depth[bins:], curve_v)

        jacobian = np.zeros((len(depth), self.size))
        of_bins, per_charge = jacobian[:bins], slope / length
        nearest = np.minimum(np.searchsorted(grid, position), len(GRID) - 1)
        of_bins[:, :LAG] = (per_charge * capacity)[:, None] * sizes.d_capacity[group]
        of_bins[:, :LAG] -= (slope * position)[:, None] * sizes.d_length[group]
        of_bins[:, LAG] = per_charge * self.lag
        of_bins[:, SHIFT] = slope * HYSTERESIS_SHIFT * seen.hysteresis
        of_bins[:, self.linear] = seen.linear
        of_bins[:, self.shapes] = family.shapes_v[nearest]
        of_bins[:, self.stretches] = -slope[:, None] * family.stretches[nearest]
        jacobian[bins:-1, TOP] = -wanted[:-1] / 2
        per_depth = np.ones(len(depth))
        per_depth[:bins] = -per_charge
        jacobian[:, FAULTS] = per_depth[:, None] * self.faults
        jacobian[self._start_of_row] = per_depth
        top_sigmas = (wanted * (1 + x[TOP] / 2) - depth[bins:]) / top_sigma
        sigmas, sigma = np.concatenate([sigmas, top_sigmas]), np.concatenate([sigma_v, top_sigma])
        return Residuals(
            sigmas, sigma, jacobian, sizes, depth, told, position, rested_v, grid, curve_v
        )

    def _on_curve(
        self, position: Vector, rested_v: Vector, sigma_v: Vector, grid: Vector, curve_v: Vector
    ) -> tuple[Vector, Vector, Vector]:
        """Return the bins' residuals over their sigmas, those sigmas, and the curve's slope."""
        apart = np.interp(rested_v, curve_v, grid) - position
        apart += np.copysign(_STEP, apart)
        around = (position, position + apart, position + 3 * _STEP, position - 3 * _STEP)
        model_v, implied_v, above_v, below_v = np.interp(np.array(around), grid, curve_v)
        # A secant converges from far away, where the tangent on a plateau would not.
        secant, tangent = (implied_v - model_v) / apart, (above_v - below_v) / (6 * _STEP)
        sigma_v = np.hypot(sigma_v, np.maximum(secant, tangent) * self.seen.position_sigma)
        sigmas = (rested_v - model_v) / sigma_v
        return sigmas, sigma_v, secant + (tangent - secant) / (1 + sigmas * sigmas / 4)

    def _tops(self, x: Vector, depth: Vector, curve_v: Vector) -> tuple[Vector, Vector, float]:
        """Return the depths that the tops and the present should have, with their sigmas."""
        seen = self.seen
        wanted, sigma = np.full(len(depth), 0.5), np.full(len(depth), UNKNOWN)
        wanted[:-1], sigma[:-1] = seen.top_depth, seen.top_sigma
        if self.family.open_top:  # LFP's are read against the fitted plateau
            plateau_v = curve_v[np.searchsorted(GRID, 0.95)]
            excess_v = seen.top_v - seen.top_linear @ x[self.linear] - plateau_v
            likely, at_worst = lfp_depth(
                np.array([excess_v, excess_v - seen.top_sigma_v]), self.cell
            )
            wanted[:-1] = likely = np.minimum(likely + seen.top_tail, 0.3)
            sigma[:-1] = 0.003 + np.maximum(likely / 3, at_worst - likely)
        told = float(sigma.min())
        # Even where no full charge was seen, the pack cannot be fuller than full.
        overfull = (depth < 0) & (sigma > SURE_TOP) & (sigma < UNKNOWN)
        wanted[overfull], sigma[overfull] = 0.0, SURE_TOP
        return wanted, sigma, told
