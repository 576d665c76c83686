"""Rounding to what a screen can show, so that a part is only sent again for a real change."""

from ..health.results import Estimate
from .payload import Band


def figure(value: float, digits: int = 4) -> float:
    """Round to so many significant digits."""
    return float(f"{value:.{digits}g}")


def figure_or_none(value: float | None, digits: int = 4) -> float | None:
    """Round a figure that may be missing."""
    return None if value is None else figure(value, digits)


def band(estimate: Estimate) -> Band:
    """Return an estimate as its figure, low and high."""
    return figure(estimate.capacity), figure(estimate.low), figure(estimate.high)
