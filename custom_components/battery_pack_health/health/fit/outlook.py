"""Fade per year, and the date of the end of life, once the filter can carry them."""

from dataclasses import dataclass
from math import hypot

from ..results import Estimate
from ..units import DAY, YEAR
from .estimator import EstimatorState
from .filter import Gaussian

MIN_SPAN_SECONDS = 90 * DAY  # less is one season's weather
# A rate is published when it is known this well, as a share of the rating a year, or is clear.
GOOD_SIGMA, CLEAR_SIGMAS = 0.01, 3.0
# A date needs a fall of this many sigmas, and means nothing beyond this horizon.
FALLING_SIGMAS, HORIZON_SECONDS = 2.0, 40 * YEAR
FORECAST_POINTS = 12


@dataclass(frozen=True, slots=True)
class FadeRate:
    """Capacity lost per year, and its sigma."""

    per_year: float
    sigma: float


def fade_rate(state: EstimatorState, rated: float) -> FadeRate | None:
    """Return the filter's rate of fade, if it is known."""
    trend = state.trend
    if state.belief is None or state.estimate is None or state.sudden:
        return None
    if len(trend) < 4 or trend[-1].time - trend[0].time < MIN_SPAN_SECONDS:
        return None
    rate, sigma = Gaussian.of(state.belief.filter).rate
    if sigma > GOOD_SIGMA and rate < CLEAR_SIGMAS * sigma:
        return None
    return FadeRate(max(0.0, rate) * rated, sigma * rated)


def end_of_life(latest: Estimate, rate: FadeRate, level: float) -> float | None:
    """Return when the capacity will have fallen to a level, if it clearly is on its way there."""
    if rate.per_year < FALLING_SIGMAS * rate.sigma or latest.capacity <= level:
        return None
    seconds = (latest.capacity - level) / rate.per_year * YEAR
    return latest.time + seconds if seconds <= HORIZON_SECONDS else None


def forecast(latest: Estimate, rate: FadeRate, until: float, z: float) -> list[Estimate]:
    """Return the line from the latest estimate onwards, with a band that widens."""
    points = []
    for index in range(FORECAST_POINTS + 1):
        seconds = (until - latest.time) * index / FORECAST_POINTS
        loss, margin = rate.per_year * seconds / YEAR, z * rate.sigma * seconds / YEAR
        capacity = latest.capacity - loss
        low = capacity - hypot(latest.capacity - latest.low, margin)
        high = capacity + hypot(latest.high - latest.capacity, margin)
        points.append(Estimate(latest.time + seconds, capacity, max(0.0, low), high))
    return points
