"""Learning the current sensor's error from spans whose true net charge is known.

Two unknowns are fitted: what the sensor adds while it shows a current, and what flows unseen while
it shows exactly zero (a dead band, or a standby drain that bypasses it).
"""

from dataclasses import dataclass
from math import hypot, inf, sqrt

from .cell import CellModel
from .counter import Tally

# The offset to expect of an unknown sensor, one sigma: 0.4 A on a 280 Ah pack.
OFFSET_PRIOR_C = 0.0015
# A dead band is expected to hide half its width, but no more than this.
HIDDEN_PRIOR_C = 0.015
# An offset drifts with temperature, so it is never known better than this...
OFFSET_FLOOR_C = 0.0001
# ...and what a dead band hides differs between day and night by about this share of its prior.
HIDDEN_UNREST_SHARE = 0.4
# Evidence loses half its weight in this time, which lets the fit follow the seasons.
HALF_LIFE_HOURS = 14 * 24
# A span that misses the fit by more sigmas than this is more likely damaged than informative.
OUTLIER_SIGMAS = 3.0
MISFIT_WEIGHT = 0.3  # of the newest span: one bad day widens the band for about a week
# The share of the charge put in that goes missing, or that the sensor's two directions differ by.
LITHIUM_LOSS, GASSING_LOSS = 0.003, 0.15


@dataclass(slots=True)
class OffsetState:
    """Weighted least-squares sums over s (hours showing), z (hours at zero) and e (error, Ah)."""

    ss: float = 0.0
    sz: float = 0.0
    zz: float = 0.0
    se: float = 0.0
    ze: float = 0.0
    misfit: float = 0.0  # running mean square of what the fit fails to explain, in A²
    smallest_a: float | None = None  # the least that the sensor has shown, which bounds a dead band
    resting_a: float | None = None  # what it showed at rest, which bounds the offset
    surprise_a: float = 0.0  # an offset far beyond the expected, until the estimate has heard of it


class OffsetFit:
    """Corrects a span's count, and says how well that can be done."""

    def __init__(self, rated_ah: float, cell: CellModel, state: OffsetState) -> None:
        self.state, self._rated_ah = state, rated_ah
        self._max_hidden_a = HIDDEN_PRIOR_C * rated_ah
        self._loss = GASSING_LOSS if cell.profile.loses_charge else LITHIUM_LOSS
        self._solve()

    @property
    def learnt_a(self) -> float | None:
        """What the sensor shows too much, once it has been measured."""
        return self._showing_a if self.state.ss else None

    def saw(self, size_a: float) -> None:
        """Note a current smaller than any before."""
        self.state.smallest_a = size_a
        self._solve()

    def saw_at_rest(self, size_a: float) -> None:
        """Note a small, steady current, which is the offset and whatever load there is."""
        self.state.resting_a = min(size_a, self.state.resting_a or size_a)
        self._solve()

    def correct(self, span: Tally) -> tuple[float, float, float]:
        """Return a span's true net charge, and its random and systematic sigmas, in Ah."""
        zero = span.zero_hours
        showing = span.hours - zero
        net_ah = span.net_ah - self._showing_a * showing - self._zero_a * zero
        variance = (
            self._var_ss * showing * showing
            + 2 * self._var_sz * showing * zero
            + self._var_zz * zero * zero
        )
        variance += self.state.misfit * span.hours * span.hours
        noise_ah = sqrt(abs(span.variance) + (self._loss * span.charged_ah) ** 2)
        return net_ah, noise_ah, sqrt(abs(variance))

    def learn(self, span: Tally, true_ah: float, sigma_ah: float) -> None:
        """Take in a span whose true net charge is known."""
        net_ah, noise_ah, bias_ah = self.correct(span)
        sigma_ah = hypot(sigma_ah, noise_ah)
        miss_ah = abs(net_ah - true_ah)
        outlier = miss_ah > OUTLIER_SIGMAS * hypot(sigma_ah, bias_ah)
        if outlier and self.state.ss < (OFFSET_PRIOR_C * self._rated_ah) ** -2:  # still a guess
            self.state.surprise_a = miss_ah / span.hours
        if outlier or self.state.ss:  # the first span shows the offset itself, which is no misfit
            expected = sigma_ah**2 + bias_ah**2 - self.state.misfit * span.hours**2
            surprise = max(0.0, miss_ah**2 - expected) / span.hours**2
            self.state.misfit += MISFIT_WEIGHT * (surprise - self.state.misfit)
        if outlier:
            sigma_ah = miss_ah
        state, weight = self.state, sigma_ah**-2
        zero, error_ah = span.zero_hours, span.net_ah - true_ah
        showing = span.hours - zero
        keep = 0.5 ** (span.hours / HALF_LIFE_HOURS)
        state.ss = keep * state.ss + weight * showing * showing
        state.sz = keep * state.sz + weight * showing * zero
        state.zz = keep * state.zz + weight * zero * zero
        state.se = keep * state.se + weight * showing * error_ah
        state.ze = keep * state.ze + weight * zero * error_ah
        self._solve()

    def _solve(self) -> None:
        state, floor_a = self.state, OFFSET_FLOOR_C * self._rated_ah
        self.smallest_a = state.smallest_a or inf
        prior_a = OFFSET_PRIOR_C * self._rated_ah
        if state.resting_a is not None:
            prior_a = min(prior_a, hypot(state.resting_a, 3 * floor_a))
        hidden_a = max(prior_a, min(self.smallest_a / 2, self._max_hidden_a))
        ss, zz = state.ss + prior_a**-2, state.zz + hidden_a**-2
        determinant = ss * zz - state.sz**2
        self._showing_a = (zz * state.se - state.sz * state.ze) / determinant
        self._zero_a = (ss * state.ze - state.sz * state.se) / determinant
        self._var_ss = zz / determinant + floor_a**2
        self._var_sz = -state.sz / determinant
        self._var_zz = ss / determinant + floor_a**2 + (HIDDEN_UNREST_SHARE * hidden_a) ** 2
