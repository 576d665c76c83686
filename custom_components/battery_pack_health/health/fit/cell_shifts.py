"""Fitting how far along the typical cell's curve each cell is, for all the cells at once.

    deviation = curve(own depth) − curve(depth) + offset + resistances × currents
    own depth = (depth + behind + lithium × anode's part + drift × weeks)
                / (1 − shrink − fade × weeks)

A meter's offset is the same everywhere, and a shift shows only where the curve slopes.
"""

from dataclasses import dataclass, fields

import numpy as np

from ..model.cell import CellModel
from ..vectors import Indices, Mask, Vector, ramp, robust_weight
from .cell_traces import Traces

BEHIND, LITHIUM, SHRINK, DRIFT, FADE, OFFSET, RESISTANCE = range(7)
SHIFTS, LOADS = slice(0, OFFSET), slice(OFFSET, None)
# Wide enough for any fault: the shifts, the offset in volts, and resistances in volts per C.
SIGMAS = np.array([0.1, 0.05, 0.1, 0.02, 0.04, 0.007, 0.5, 0.1])
# Slopes are taken over this much charge either way, first broadly so as to find a distant feature.
SLOPE_SPANS = (0.1, 0.1, 0.07, 0.05, 0.04, 0.03, 0.02, 0.02)
SIGMAS_PER_MEDIAN = 1.48  # of a normal distribution's absolute values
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
    information_vector: Vector
    # Its whole shift now, and the change in a week, at the depth where it is seen best.
    total: Vector
    total_sigma: Vector
    significant: Mask  # whether the readings fit clearly worse with no shift at all
    loads: Vector  # volts for each of `Traces.loads`
    resistance_sigma: Vector


@dataclass(frozen=True, slots=True)
class _Solution:
    """Where Gauss-Newton ended, with one row for each cell."""

    parameters: Vector
    information: Vector
    information_vector: Vector
    weights: Vector  # of the readings; 0 where the typical cell gives nothing to compare with
    error_v: Vector  # the weighted sum of the residuals' sizes


def fit_shifts(traces: Traces, cell: CellModel, capacity: float) -> Shifts:
    """Return the best fit of each cell. `capacity` is the pack's, as a share of the rating."""
    depth, loads, present = traces.depth, traces.loads, np.isfinite(traces.deviation_v)
    deviation_v, zeros = np.where(present, traces.deviation_v, 0.0), np.zeros(len(depth))
    # On LFP every feature is the graphite's. On a sloping curve only the knee is.
    anode = zeros + 1 if cell.is_flat else ramp(depth / capacity, 0.65, 0.95)
    bases = np.array([zeros + 1, anode, zeros, traces.weeks, zeros])
    normal = (present[:, None] * loads) @ loads.T + 1e-3 * np.eye(len(loads))
    unshifted = np.zeros((len(present), len(SIGMAS)))
    unshifted[:, LOADS] = np.linalg.solve(normal, (deviation_v @ loads.T)[:, :, None])[:, :, 0]
    unshifted_error_v = np.abs(deviation_v - unshifted[:, LOADS] @ loads)

    # If most channels are far off, the meter is a poor one, and any of them may be.
    sigmas = SIGMAS.copy()
    if len(present) > 2:
        spread_v = SIGMAS_PER_MEDIAN * np.median(np.abs(unshifted[:, OFFSET]))
        sigmas[OFFSET] = max(sigmas[OFFSET], spread_v)
    prior = np.diag(sigmas**-2)

    # At first the meter is believed, or its offset would stand in for a distant feature.
    start = unshifted * (np.arange(len(SIGMAS)) == RESISTANCE)
    found = _solve(traces, bases, prior, traces.deviation_v, start, hold_offset=traces.named)
    # That takes a large offset for a shift, which then fits worse than the offset alone does.
    misled = found.error_v > (found.weights * unshifted_error_v).sum(axis=1)
    misled &= np.abs(unshifted[:, OFFSET]) > SIGMAS[OFFSET]
    if traces.named and misled.any():
        again = _solve(
            traces, bases, prior, traces.deviation_v[misled], unshifted[misled], hold_offset=False
        )
        for field in fields(found):
            getattr(found, field.name)[misled] = getattr(again, field.name)
    significant = (found.weights * unshifted_error_v).sum(axis=1) > 1.5 * found.error_v
    return _marginalised(found, prior, significant)


def _solve(
    traces: Traces,
    bases: Vector,
    prior: Vector,
    deviation_v: Vector,
    start: Vector,
    *,
    hold_offset: bool,
) -> _Solution:
    """Fit some cells by Gauss-Newton with robust weights. `prior` is an inverse covariance."""
    present, x = np.isfinite(deviation_v), start.copy()
    deviation_v, (cells, rows) = np.where(present, deviation_v, 0.0), present.shape
    jacobian = np.empty((cells, len(SIGMAS), rows))
    jacobian[:, LOADS] = traces.loads
    for step, span in enumerate(SLOPE_SPANS):
        size = np.maximum(0.3, 1 - x[:, SHRINK, None] - x[:, FADE, None] * traces.weeks)
        own_depth = (traces.depth + x[:, SHIFTS] @ bases) / size
        inside = np.clip(own_depth, *traces.depth_range)
        # Where the typical cell did not go, there is nothing to compare with.
        usable = present * traces.weight * np.maximum(0, 1 - np.abs(own_depth - inside) / 0.01)
        index = np.interp(inside + traces.origin, traces.curve_x, np.arange(rows))
        left = np.minimum(index.astype(np.intp), rows - 2)
        model_v = _at(traces.curve_v, left, index) - traces.curve_v
        slope = _at(_slopes(traces, span), left, index) / size
        rested_v = deviation_v - x[:, LOADS] @ traces.loads
        error_v = rested_v - model_v
        readings = usable.sum(axis=1, keepdims=True) + 1e-9
        noise_v = (usable * np.minimum(np.abs(error_v), 0.01)).sum(axis=1, keepdims=True) / readings
        variance = np.maximum(noise_v, LEAST_NOISE_V) ** 2 + (0.002 * slope) ** 2
        variance += CURVE_ERROR**2 * (rested_v**2 + model_v**2) / 2
        weights = usable * robust_weight(error_v / np.sqrt(variance)) / variance / ALIKE_READINGS
        jacobian[:, SHIFTS] = slope[:, None] * bases
        jacobian[:, SHRINK] = slope * own_depth
        jacobian[:, FADE] = jacobian[:, SHRINK] * traces.weeks
        weighted = jacobian * weights[:, None]
        information = weighted @ jacobian.transpose(0, 2, 1)
        vector = weighted @ error_v[:, :, None] + information @ x[:, :, None]
        held = np.diag(1e10 * (np.arange(len(SIGMAS)) == OFFSET)) * (hold_offset and step < 3)
        wanted = np.linalg.solve(information + prior + held, vector)[:, :, 0]
        x[:, LOADS] = wanted[:, LOADS]
        x[:, SHIFTS] += np.clip(wanted - x, -0.08, 0.08)[:, SHIFTS]
    return _Solution(x, information, vector, usable, (usable * np.abs(error_v)).sum(axis=1))


def _marginalised(found: _Solution, prior: Vector, significant: Mask) -> Shifts:
    """Integrate the offset and resistances out, and allow for what the model itself gets wrong."""
    x, information, vector = found.parameters, found.information, found.information_vector
    posterior = information + prior
    covariance = np.linalg.inv(posterior)
    seen = information[:, BEHIND, BEHIND] + 1e-9
    anode, depth = (information[:, BEHIND, [LITHIUM, SHRINK]] / seen[:, None]).T
    along = np.zeros((len(x), 2, OFFSET))
    along[:, 0, BEHIND], along[:, 0, LITHIUM], along[:, 0, SHRINK] = 1, anode, depth
    along[:, 1, DRIFT], along[:, 1, FADE] = 1, depth
    total = (along @ x[:, SHIFTS, None])[:, :, 0]
    size = np.abs(total[:, :1])
    errors = (LEAST_ERRORS**2 + (size * SHARED_ERRORS) ** 2)[:, :, None] * np.eye(OFFSET)

    cross = information[:, SHIFTS, LOADS]
    through = cross @ np.linalg.inv(posterior[:, LOADS, LOADS])
    marginal = information[:, SHIFTS, SHIFTS] - through @ cross.transpose(0, 2, 1)
    discount = np.linalg.inv(np.eye(OFFSET) + marginal @ errors)
    variances = (along @ covariance[:, SHIFTS, SHIFTS] * along).sum(axis=2)
    return Shifts(
        information=discount @ marginal,
        information_vector=(discount @ (vector[:, SHIFTS] - through @ vector[:, LOADS]))[:, :, 0],
        total=total,
        total_sigma=np.sqrt(variances),
        significant=significant,
        loads=x[:, LOADS],
        resistance_sigma=np.sqrt(covariance[:, RESISTANCE, RESISTANCE]),
    )


def _at(values: Vector, left: Indices, index: Vector) -> Vector:
    return np.asarray(values[left] + (index - left) * np.diff(values)[left])


def _slopes(traces: Traces, span: float) -> Vector:
    ends = np.clip(traces.depth + np.array([[-span], [span]]), *traces.depth_range)
    volts = np.interp(ends + traces.origin, traces.curve_x, traces.curve_v)
    return np.asarray((volts[1] - volts[0]) / (ends[1] - ends[0]))
