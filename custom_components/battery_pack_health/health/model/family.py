"""A chemistry's family of open-circuit curves: a mean, and the ways in which makes differ from it.

Each shape is scaled to one sigma, so that its weight has the prior N(0, 1).
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..chemistry import CellCurve, Profile, profile_for
from ..spec import Chemistry
from ..vectors import Vector, ramp
from .curves import LFP_GRAPHITE, OTHER_MAKES, SOC_PERCENT

# Positions on the curve, as shares of its length. It reaches past both ends for a fit's trials.
GRID: Vector = np.linspace(-0.25, 2.0, 451)
# How far graphite's features lie from the mean's, as (position, shift) for one sigma. Between
# makes the knee, shelf and shoulder lengthen together, and the plateau above them changes little.
GRAPHITE_STRETCHES = (
    ((0.0, 0.0), (0.09, 0.009), (0.19, 0.022), (0.38, 0.036)),  # all below the plateau
    ((0.0, 0.0), (0.09, 0.008)),  # the knee
    ((0.09, 0.0), (0.19, 0.008)),  # the shelf
    ((0.19, 0.0), (0.28, 0.009)),  # the shoulder's foot
    ((0.28, 0.0), (0.42, 0.017), (0.62, 0.0)),  # how round the shoulder is
    ((0.42, 0.0), (0.62, 0.022)),  # the plateau
    # An electrode that empties unevenly blurs its step, and has a long knee for the same reason.
    ((0.0, 0.0), (0.09, 0.01), (0.5, 0.008), (0.68, -0.01), (0.77, 0.026), (1.0, 0.008)),
)
# The makes behind the mean are small power cells. Large ones have less below the plateau.
GRAPHITE_STRETCH_MEAN = -0.95
GRAPHITE_RIPPLE_V = 0.003
UNKNOWN_MAKES = 0.08  # of a chemistry with one known make: the spread that NMC's show in the middle
# A family of a few makes understates how far the next one may lie.
UNSEEN_MAKES = 1.15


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
    makes = makes if own_curve else np.array(list(map(_smoothed, makes)))
    # Makes are compared by their charge at each voltage. That is what adds up in a blend of
    # materials, and it keeps each feature at its own voltage.
    volts = makes.mean(axis=0)
    charges = np.array([_extended(volts, make + GRID * 1e-9, GRID) for make in makes])
    mean = charges.mean(axis=0)
    spread = (charges - mean) * UNSEEN_MAKES / np.sqrt(max(1, len(makes) - 1))
    if len(makes) == 1 and not own_curve and not profile.loses_charge:
        spread = np.array([GRID, UNKNOWN_MAKES * _bumps((0.0, 0.45, 1.0))[:, 0]])
    knee = (ramp(GRID, 0, 0.1) - ramp(GRID, 0.1, 1)) * profile.curve_error_percent / 100
    return Family(
        _extended(GRID, mean, volts),
        np.array([knee, *(np.interp(GRID, mean, one) for one in spread[1:])]).T,
        _unknown_shapes(profile, alone=len(makes) == 1),
    )


def _graphite_family(empty_v: float) -> Family:
    socs, volts = np.array(LFP_GRAPHITE).T
    socs = socs / 100
    shifts = [np.array(points).T for points in GRAPHITE_STRETCHES]
    moved = socs + GRAPHITE_STRETCH_MEAN * np.interp(socs, *shifts[0])
    moved -= np.interp(empty_v, volts, moved)
    position = _extended(GRID, moved, socs)
    stretches = np.array([np.interp(position, *shift) for shift in shifts]).T
    stretches -= stretches[np.searchsorted(GRID, 0.0)]
    ripples = _bumps((0.0, 0.1, 0.2, 0.3, 0.42, 0.6, 0.8, 1.1, 2.0), position)
    return Family(
        _extended(position, socs, volts), stretches, GRAPHITE_RIPPLE_V * ripples, open_top=True
    )


def _unknown_shapes(profile: Profile, *, alone: bool) -> Vector:
    """Return what the known makes do not cover: ripples, a bow, and for lead-acid a tilt."""
    error_v = profile.curve_error_v
    ripples = _bumps((0.0, 0.06, 0.14, 0.22, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)) * error_v
    bow = _bumps((0.0, 0.3, 1.0)) * error_v
    if profile.loses_charge:  # the acid's strength sets a straight line, with no knee at rest
        return np.hstack([ripples / 8, bow / 4, (1 - GRID[:, None]) * 0.7 * error_v])
    return np.hstack([ripples / (2 if alone else 3), bow])


def _bumps(knots: tuple[float, ...], at: Vector = GRID) -> Vector:
    """Return a smooth bump for each inner knot, which reaches to its neighbours."""
    peaks = np.eye(len(knots))[1:-1]
    triangles = np.array([np.interp(at, knots, peak) for peak in peaks]).T
    return np.asarray(np.sin(np.pi / 2 * triangles) ** 2)


def _smoothed(volts: Vector) -> Vector:
    """Round off a table's corners, which a fit would take for features. The knee stays sharp."""
    kernel = np.hanning(21) / np.hanning(21).sum()
    rounded = np.convolve(np.pad(volts, 10, "edge"), kernel, "valid")
    inside = ramp(GRID, 0.06, 0.16) - ramp(GRID, 0.9, 1.0)
    return np.asarray(volts + inside * (rounded - volts))


def _between(curve: CellCurve, empty_v: float, full_v: float) -> Vector:
    """Return a make's curve, stretched so that it runs from one voltage to the other."""
    socs, volts = np.array(sorted(curve), dtype=float).T
    bottom = float(np.interp(empty_v, volts, socs))
    # Cells that are charged higher than these have no knee where these end.
    slope = (volts[-1] - np.interp(70, socs, volts)) / (socs[-1] - 70 or 1)
    socs, volts = np.append(socs, socs[-1] + 50), np.append(volts, volts[-1] + 50 * slope)
    top = float(_extended(np.array([full_v]), volts + socs * 1e-9, socs)[0])
    if top <= bottom:  # the limits belong to another cell count, which the readings will show
        bottom, top = socs[0], socs[-2]
    return _extended(bottom + GRID * (top - bottom), socs, volts)


def _extended(x: Vector, xs: Vector, ys: Vector) -> Vector:
    """Interpolate, and go on in straight lines past the ends."""
    first, last = (ys[1] - ys[0]) / (xs[1] - xs[0]), (ys[-1] - ys[-2]) / (xs[-1] - xs[-2])
    beyond = first * np.minimum(x - xs[0], 0) + last * np.maximum(x - xs[-1], 0)
    return np.asarray(np.interp(x, xs, ys) + beyond)
