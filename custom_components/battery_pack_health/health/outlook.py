"""Fade per year, and the date of the end of life, once the measurements can carry them."""

from dataclasses import dataclass
from math import hypot, sqrt

from .results import Estimate, Measurement
from .units import DAY, YEAR

MIN_MEASUREMENTS = 4
MIN_SPAN_SECONDS = 90 * DAY
MIN_FIT_SECONDS = 30 * DAY
# Fade changes pace over a life, and a worn pack may turn a corner within weeks.
WINDOW_SECONDS = (3 * YEAR, YEAR, 180 * DAY, 60 * DAY)
QUICKER_SIGMAS = 3.0
# The share of the measurements' bias that may drift with the seasons and pass for fade.
DRIFT_SHARE = 0.7
# A rate is published when it is known this well, in points a year, or is this many sigmas.
GOOD_SIGMA_POINTS, CLEAR_SIGMAS = 1.0, 3.0
# A date needs a fall of this many sigmas, and means nothing beyond this horizon.
FALLING_SIGMAS, HORIZON_SECONDS = 2.0, 40 * YEAR
FORECAST_POINTS = 12


@dataclass(frozen=True, slots=True)
class FadeRate:
    """Capacity lost per year, and its sigma."""

    per_year: float
    sigma: float


def fade_rate(measurements: list[Measurement], rated: float) -> FadeRate | None:
    """Return the fade over the longest window, or a shorter one in which it clearly quickened."""
    accepted = [m for m in measurements if m.accepted]
    if not accepted or accepted[-1].time - accepted[0].time < MIN_SPAN_SECONDS:
        return None
    rate = None
    for window in WINDOW_SECONDS:
        recent = [m for m in accepted if m.time > accepted[-1].time - window]
        if len(recent) < MIN_MEASUREMENTS or recent[-1].time - recent[0].time < MIN_FIT_SECONDS:
            break
        fitted = _fit(recent, rated)
        if rate is None or fitted.per_year - rate.per_year > QUICKER_SIGMAS * fitted.sigma:
            rate = fitted
    if rate is None or (
        rate.sigma > GOOD_SIGMA_POINTS * rated / 100 and rate.per_year < CLEAR_SIGMAS * rate.sigma
    ):
        return None
    return rate


def _fit(recent: list[Measurement], rated: float) -> FadeRate:
    """Fit a weighted line."""
    rows = [
        (hypot(m.sigma, rated / 1000) ** -2, (m.time - recent[0].time) / YEAR, m.capacity, m.bias)
        for m in recent
    ]
    weight = sum(row[0] for row in rows)
    mid_years, mid_capacity, bias = (sum(r[0] * r[i] for r in rows) / weight for i in (1, 2, 3))
    leverage = sum(w * (years - mid_years) ** 2 for w, years, _, _ in rows)
    slope = sum(w * (years - mid_years) * capacity for w, years, capacity, _ in rows) / leverage
    misfit = sum(
        w * (capacity - mid_capacity - slope * (years - mid_years)) ** 2
        for w, years, capacity, _ in rows
    ) / (len(rows) - 2)
    sigma = hypot(sqrt(max(1.0, misfit) / leverage), DRIFT_SHARE * bias / rows[-1][1])
    return FadeRate(max(0.0, -slope), sigma)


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
        loss, doubt = rate.per_year * seconds / YEAR, z * rate.sigma * seconds / YEAR
        capacity = latest.capacity - loss
        low = capacity - hypot(latest.capacity - latest.low, doubt)
        high = capacity + hypot(latest.high - latest.capacity, doubt)
        points.append(Estimate(latest.time + seconds, capacity, max(0.0, low), high))
    return points
