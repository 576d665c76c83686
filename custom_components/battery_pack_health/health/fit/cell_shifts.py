"""Fitting how far along the typical cell's curve each cell is, for all the cells at once.

    apart = curve(own depth) − curve(depth) + offset + resistances × currents
    own depth = (depth + behind + lithium × anode's part + drift × weeks)
                / (1 − shrink − fade × weeks)

A meter's offset is the same everywhere, and a shift shows only where the curve slopes.
"""

from dataclasses import dataclass

import numpy as np

from ..model.cell import CellModel
from ..vectors import Indices, Mask, Vector, ramp, robust_weight
from .cell_traces import Traces

BEHIND, LITHIUM, SHRINK, DRIFT, FADE, OFFSET, RESISTANCE = range(7)
SHIFTS, LOADS = slice(0, OFFSET), slice(OFFSET, None)
# Wide enough for any fault: the shifts, the offset in volts, and resistances in volts per C.
SIGMAS = np.array([0.1, 0.05, 0.1, 0.02, 0.04, 0.007, 0.5, 0.1])
# Slopes are taken over this much charge either way, first broadly so as to find a distant feature.
REACHES = (0.1, 0.1, 0.07, 0.05, 0.04, 0.03, 0.02, 0.02)
LEAST_NOISE_V = 0.0007
CURVE_ERROR = 0.2  # the share of a voltage difference that the curve may fail to explain
ALIKE_READINGS = 4.0  # neighbours share their errors, so this many count as one
# What no number of readings removes from each shift: a floor, and a share of the whole shift.
LEAST_ERRORS = np.array([0.002, 0.002, 0.004, 0.0005, 0.001])
SHARED_ERRORS = np.array([0.05, 0.03, 0.05, 0.015, 0.015])


@dataclass(frozen=True, slots=True)
class Shifts:
    """One row for each cell."""

    # What the readings alone say of the shifts: the inverse covariance, and that times the mean.
    information: Vector
    pull: Vector
    # Its whole shift now, and the change in a week, at the depth where it is seen best.
    place: Vector
    place_sigma: Vector
    needed: Mask  # whether the readings fit clearly worse with no shift at all
    loads: Vector  # volts for each of `Traces.loads`
    resistance_sigma: Vector


def fit_shifts(traces: Traces, cell: CellModel, capacity: float) -> Shifts:
    """Return the best fit, by Gauss-Newton with robust weights."""
    present = np.isfinite(traces.apart_v)
    apart_v, (cells, rows) = np.where(present, traces.apart_v, 0.0), present.shape
    # On LFP every feature is the graphite's. On a sloping curve only the knee is.
    anode = np.ones(rows) if cell.is_flat else ramp(traces.depth / capacity, 0.65, 0.95)
    bases = np.array([np.ones(rows), anode, np.zeros(rows), traces.weeks, np.zeros(rows)])
    firmness = np.diag(SIGMAS**-2)
    x = np.zeros((cells, len(SIGMAS)))
    normal = traces.loads @ traces.loads.T + 1e-3 * np.eye(3)
    unshifted = np.linalg.solve(normal, traces.loads @ apart_v.T).T
    x[:, RESISTANCE] = unshifted[:, 1]
    jacobian = np.empty((cells, len(SIGMAS), rows))
    jacobian[:, LOADS] = traces.loads
    for step, reach in enumerate(REACHES):
        kept = np.maximum(0.3, 1 - x[:, SHRINK, None] - x[:, FADE, None] * traces.weeks)
        own = (traces.depth + x[:, SHIFTS] @ bases) / kept
        inside = np.clip(own, *traces.reach)
        # Where the typical cell did not go, there is nothing to compare with.
        usable = present * traces.trust * np.maximum(0, 1 - np.abs(own - inside) / 0.01)
        index = np.interp(inside + traces.origin, traces.curve_x, np.arange(rows))
        left = np.minimum(index.astype(np.intp), rows - 2)
        model_v = _at(traces.curve_v, left, index) - traces.curve_v
        slope = _at(_slopes(traces, reach), left, index) / kept
        left_v = apart_v - x[:, LOADS] @ traces.loads
        error_v = left_v - model_v
        readings = usable.sum(axis=1, keepdims=True) + 1e-9
        noise_v = (usable * np.minimum(np.abs(error_v), 0.01)).sum(axis=1, keepdims=True) / readings
        variance = np.maximum(noise_v, LEAST_NOISE_V) ** 2 + (0.002 * slope) ** 2
        variance += CURVE_ERROR**2 * (left_v**2 + model_v**2) / 2
        weights = usable * robust_weight(error_v / np.sqrt(variance)) / variance / ALIKE_READINGS
        jacobian[:, SHIFTS] = slope[:, None] * bases
        jacobian[:, SHRINK] = slope * own
        jacobian[:, FADE] = jacobian[:, SHRINK] * traces.weeks
        weighted = jacobian * weights[:, None]
        information = weighted @ jacobian.transpose(0, 2, 1)
        pull = weighted @ error_v[:, :, None] + information @ x[:, :, None]
        # At first the meter is believed, or its offset would stand in for a distant feature.
        held = np.diag(1e10 * (np.arange(len(SIGMAS)) == OFFSET)) * (traces.named and step < 3)
        wanted = np.linalg.solve(information + firmness + held, pull)[:, :, 0]
        x[:, LOADS] = wanted[:, LOADS]
        x[:, SHIFTS] += np.clip(wanted - x, -0.08, 0.08)[:, SHIFTS]
    unshifted_v = (usable * np.abs(apart_v - unshifted @ traces.loads)).sum(axis=1)
    needed = unshifted_v > 1.5 * (usable * np.abs(error_v)).sum(axis=1)
    return _summed_up(x, information, pull, needed)


def _summed_up(x: Vector, information: Vector, pull: Vector, needed: Mask) -> Shifts:
    """Leave the offset and resistances free, and allow for what the model itself gets wrong."""
    firm = information + np.diag(SIGMAS**-2)
    covariance = np.linalg.inv(firm)
    seen = information[:, BEHIND, BEHIND] + 1e-9
    anode, depth = (information[:, BEHIND, [LITHIUM, SHRINK]] / seen[:, None]).T
    along = np.zeros((len(x), 2, OFFSET))
    along[:, 0, BEHIND], along[:, 0, LITHIUM], along[:, 0, SHRINK] = 1, anode, depth
    along[:, 1, DRIFT], along[:, 1, FADE] = 1, depth
    place = (along @ x[:, SHIFTS, None])[:, :, 0]
    size = np.abs(place[:, :1])
    errors = (LEAST_ERRORS**2 + (size * SHARED_ERRORS) ** 2)[:, :, None] * np.eye(OFFSET)

    cross = information[:, SHIFTS, LOADS]
    through = cross @ np.linalg.inv(firm[:, LOADS, LOADS])
    alone = information[:, SHIFTS, SHIFTS] - through @ cross.transpose(0, 2, 1)
    blur = np.linalg.inv(np.eye(OFFSET) + alone @ errors)
    variances = (along @ covariance[:, SHIFTS, SHIFTS] * along).sum(axis=2)
    return Shifts(
        information=blur @ alone,
        pull=(blur @ (pull[:, SHIFTS] - through @ pull[:, LOADS]))[:, :, 0],
        place=place,
        place_sigma=np.sqrt(variances),
        needed=needed,
        loads=x[:, LOADS],
        resistance_sigma=np.sqrt(covariance[:, RESISTANCE, RESISTANCE]),
    )


def _at(values: Vector, left: Indices, index: Vector) -> Vector:
    return np.asarray(values[left] + (index - left) * np.diff(values)[left])


def _slopes(traces: Traces, reach: float) -> Vector:
    ends = np.clip(traces.depth + np.array([[-reach], [reach]]), *traces.reach)
    volts = np.interp(ends + traces.origin, traces.curve_x, traces.curve_v)
    return np.asarray((volts[1] - volts[0]) / (ends[1] - ends[0]))
