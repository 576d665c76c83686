"""The few array helpers that the model and the fits share."""

import numpy as np
from numpy.typing import NDArray

type Vector = NDArray[np.float64]
type Indices = NDArray[np.intp]
type Mask = NDArray[np.bool_]

STUDENT_DEGREES = 4.0  # the usual choice for robust regression (Lange, Little and Taylor 1989)


def ramp(x: Vector, start: float, end: float) -> Vector:
    """Return 0 before `start` and 1 after `end`, and a straight line between."""
    return np.clip((x - start) / (end - start), 0, 1)


def robust_weight(sigmas: Vector) -> Vector:
    """Return the share of its weight that a residual of so many sigmas keeps, by Student's t."""
    return 1 / (1 + sigmas * sigmas / STUDENT_DEGREES)


def robust_cost(sigmas: Vector) -> Vector:
    """Return the costs whose least squares `robust_weight` solves."""
    return np.asarray(STUDENT_DEGREES * np.log1p(sigmas * sigmas / STUDENT_DEGREES))
