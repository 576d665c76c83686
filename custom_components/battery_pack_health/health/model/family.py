"""A chemistry's family of open-circuit curves: a mean, and the ways in which makes differ from it.

Each shape is scaled to one sigma, so that its weight has the prior N(0, 1).
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from ..chemistry import CellCurve, Profile, profile_for
from ..spec import Chemistry
from ..vectors import Vector, ramp
from .curves import LFP_GRAPHITE, OTHER_MAKES, SOC_PERCENT

# Positions on the curve, as shares of its length. It reaches past both ends for a fit's trials.
GRID: Vector = np.linspace(-0.25, 2.0, 901)
# Graphite's knee, shelf, shoulder, plateau and step: where each ends, and by what share of its
# length it differs between the makes behind LFP_GRAPHITE and large prismatic cells.
GRAPHITE_SECTIONS = ((0.1, 0.17), (0.2, 0.12), (0.38, 0.12), (0.62, 0.1), (0.8, 0.2))
GRAPHITE_RIPPLE_V = 0.003
# A family of a few makes understates how far the next one may lie.
UNSEEN_MAKES = 1.3


@dataclass(frozen=True, slots=True)
class Family:
    """Tables over GRID."""

    mean_v: Vector
    stretches: Vector  # shapes along the charge axis, one column each
    shapes_v: Vector  # shapes along the voltage axis
    # Whether the top lies wherever the lithium ends, rather than at the end of the curve.
    open_top: bool = False

    def position_sigma(self, position: float) -> float:
        """Return how well a perfect voltage places a cell of unknown make, as a share."""
        volts = np.interp(position, GRID, self.mean_v)
        index = int(np.searchsorted(GRID, position))
        reach_v = np.linalg.norm(self.shapes_v[index])
        below, above = np.interp([volts - reach_v, volts + reach_v], self.mean_v, GRID)
        return float(np.hypot((above - below) / 2, np.linalg.norm(self.stretches[index])))


@lru_cache(maxsize=32)
def family_of(chemistry: Chemistry, own_curve: CellCurve, empty_v: float, full_v: float) -> Family:
    """Return the family, with 0 at the empty voltage and 1 at the full one."""
    if chemistry is Chemistry.LFP and not own_curve:
        return _graphite_family(empty_v)
    profile = profile_for(chemistry, own_curve)
    curves = [own_curve or profile.curve]
    if not own_curve:
        curves += [tuple(zip(SOC_PERCENT, v, strict=True)) for v in OTHER_MAKES.get(chemistry, ())]
    makes = np.array([_between(curve, empty_v, full_v) for curve in curves])
    mean_v = makes.mean(axis=0)
    spread_v = (makes - mean_v).T * UNSEEN_MAKES / np.sqrt(max(1, len(makes) - 1))
    knee = ramp(GRID, 0, 0.1) - ramp(GRID, 0.1, 1)
    return Family(
        mean_v,
        knee[:, None] * profile.curve_error_percent / 100,
        np.hstack([spread_v[:, 1:], _unknown_shapes(profile, alone=len(makes) == 1)]),
    )


def _graphite_family(empty_v: float) -> Family:
    socs, volts = np.array(LFP_GRAPHITE).T
    # Below 2.5 V there is next to no charge left.
    lost = float(np.interp(empty_v, volts, socs)) / 100
    mean_v = _extended(GRID + lost, socs / 100, volts)
    ends = [0.0, *(end for end, _ in GRAPHITE_SECTIONS)]
    stretches = [
        ramp(GRID + lost, start, end) * (end - start) * share
        for (start, end), (_, share) in zip(pairwise(ends), GRAPHITE_SECTIONS, strict=True)
    ]
    ripples = _bumps((0.0, 0.1, 0.2, 0.3, 0.42, 0.6, 0.8, 1.1, 2.0))
    return Family(mean_v, np.array(stretches).T, GRAPHITE_RIPPLE_V * ripples, open_top=True)


def _unknown_shapes(profile: Profile, *, alone: bool) -> Vector:
    """Return what the known makes do not cover: ripples, a bow, and for lead-acid a tilt."""
    error_v = profile.curve_error_v
    ripples = _bumps((0.0, 0.08, 0.2, 0.35, 0.5, 0.65, 0.8, 0.92, 1.0)) * error_v
    bow = _bumps((0.0, 0.3, 1.0)) * error_v
    if profile.loses_charge:  # the acid's strength sets a straight line, with no knee at rest
        return np.hstack([ripples / 8, bow / 4, (1 - GRID[:, None]) * error_v])
    return np.hstack([ripples / (2 if alone else 3), bow])


def _bumps(knots: tuple[float, ...]) -> Vector:
    """Return a triangle for each inner knot."""
    peaks = np.eye(len(knots))[1:-1]
    return np.array([np.interp(GRID, knots, peak) for peak in peaks]).T


def _between(curve: CellCurve, empty_v: float, full_v: float) -> Vector:
    """Return a make's curve, stretched so that it runs from one voltage to the other."""
    socs, volts = np.array(sorted(curve), dtype=float).T
    bottom = float(np.interp(empty_v, volts, socs))
    top = float(_extended(np.array([full_v]), volts + socs * 1e-9, socs)[0])
    if top <= bottom:  # the limits belong to another cell count, which the readings will show
        bottom, top = socs[0], socs[-1]
    return _extended(bottom + GRID * (top - bottom), socs, volts)


def _extended(x: Vector, xs: Vector, ys: Vector) -> Vector:
    """Interpolate, and go on in straight lines past the ends."""
    first, last = (ys[1] - ys[0]) / (xs[1] - xs[0]), (ys[-1] - ys[-2]) / (xs[-1] - xs[-2])
    beyond = first * np.minimum(x - xs[0], 0) + last * np.maximum(x - xs[-1], 0)
    return np.asarray(np.interp(x, xs, ys) + beyond)
