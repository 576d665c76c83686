"""The published estimate, and the record of measurements behind it."""

from dataclasses import dataclass, field, replace
from math import hypot, inf, sqrt

from .adaptive import (
    CONFIRM_RISE,
    REFERENCE_METHODS,
    AdaptiveGate,
    Belief,
    agreeing,
    pooled,
    too_vague,
)
from .chemistry import Profile
from .fade import StandardFade
from .gates import Aged, failed_test
from .results import Estimate, Measurement, Verdict
from .spec import PackSpec
from .thinning import thin
from .totals import Totals
from .units import DAY, Z_90

# Together these keep the stored history under half a megabyte.
MAX_MEASUREMENTS, MAX_TREND = 800, 600
ACCEPTED = (Verdict.FIRST, Verdict.PLAUSIBLE, Verdict.REFERENCE, Verdict.CONFIRMED_CHANGE)
# Between measurements the band is published again once it has widened by this share of the rating.
REPUBLISH_SHARE = 0.002
# From this many to that many vague measurements are judged together, if they are this recent.
MIN_POOLED, MAX_POOLED, POOL_SECONDS = 3, 10, 60 * DAY


@dataclass(slots=True)
class Blend:
    """The estimate under the fixed tests."""

    last: Measurement
    capacity: float
    sigma: float


@dataclass(slots=True)
class EstimatorState:
    """The measurements, and what has been concluded from them."""

    measurements: list[Measurement] = field(default_factory=list)
    trend: list[Estimate] = field(default_factory=list)
    estimate: Estimate | None = None
    belief: Belief | None = None
    blend: Blend | None = None
    oversized: list[Measurement] = field(default_factory=list)  # before any was believed
    vague: list[Measurement] = field(default_factory=list)  # the latest, each too uncertain alone
    first_charge: float | None = None


class Estimator:
    """Judges measurements and publishes an estimate with its band.

    The adaptive policy always runs. Under the fixed tests it only watches for abnormal fade, and
    keeps the band honest where they hold the estimate back.
    """

    def __init__(
        self, spec: PackSpec, profile: Profile, state: EstimatorState, totals: Totals
    ) -> None:
        self.state, self._spec, self._totals = state, spec, totals
        self.rated = spec.closed_rated_kwh or spec.rated_ah
        self.fade = StandardFade(spec, profile, self.rated)
        self._band, self._peukert = spec.gate.band_percent / 100, profile.peukert
        self._gate = AdaptiveGate(self.rated, self.fade, profile.wander_percent / 100, self._band)

    @property
    def birth(self) -> float | None:
        """The time from which the pack's age counts."""
        return self.state.first_charge if self._spec.installed is None else self._spec.installed

    @property
    def first_accepted(self) -> Measurement | None:
        """The earliest measurement that was believed."""
        return next((m for m in self.state.measurements if m.accepted), None)

    @property
    def excess_loss_points(self) -> float | None:
        """What the pack has surely lost beyond ordinary fade, in points of the rating."""
        if (belief := self.state.belief) is None:
            return None
        capacity = belief.capacity
        if self._peukert and (c_rate := belief.last.emptying_rate):
            # What lead-acid withholds under a heavier load than before is not lost.
            rates = (m.c_rate for m in self.state.measurements if m.accepted and m.c_rate)
            capacity *= (c_rate / min(rates, default=c_rate)) ** (self._peukert - 1)
        return 100 * (belief.ordinary - capacity - belief.sigma) / self.rated

    def add(self, measurement: Measurement, now: float = -inf) -> Measurement:
        """Judge and record a measurement in its place in time, and return it with its verdict."""
        state = self.state
        newest = max((old.time for old in state.measurements), default=-inf)
        # One that a wrong clock dated after now must not have the last word over everyday use.
        if measurement.time < newest and (measurement.method in REFERENCE_METHODS or newest <= now):
            self.rejudge([*state.measurements, measurement])
            return next(
                m
                for m in reversed([measurement, *state.measurements])
                if (m.time, m.capacity) == (measurement.time, measurement.capacity)
            )
        judged = self._judge(measurement)
        state.measurements = thin([*state.measurements, judged], MAX_MEASUREMENTS, _worth)
        return judged

    def rejudge(self, measurements: list[Measurement]) -> None:
        """Start again from these measurements, in the order of their times."""
        state = self.state
        state.estimate = state.belief = state.blend = None
        state.trend, state.oversized, state.vague = [], [], []
        judged = [self._judge(m) for m in sorted(measurements, key=lambda m: m.time)]
        state.measurements = thin(judged, MAX_MEASUREMENTS, _worth)

    def age(self, time: float, throughput: float) -> None:
        """Widen the band for the time and use since the last measurement."""
        old, new = self.state.estimate, self._estimate(time, throughput)
        if old and new and abs(old.low - new.low) >= REPUBLISH_SHARE * self.rated:
            self.state.estimate = new

    def distrust(self, offset_a: float) -> None:
        """Allow for a sensor offset that the measurements so far knew nothing of."""
        self.state.vague = []
        if (belief := self.state.belief) is not None and belief.last.c_rate:
            belief.variance += (belief.capacity * offset_a / (belief.last.c_rate * self.rated)) ** 2
            belief.ordinary = min(belief.ordinary, belief.capacity - 2 * belief.sigma)

    def _judge(self, measurement: Measurement) -> Measurement:
        state, new = self.state, self._pool(measurement)
        if new is None:
            return replace(measurement, accepted=False, verdict=Verdict.TOO_UNCERTAIN)
        if state.belief is None and not self._may_begin(new):
            verdict = Verdict.TOO_HIGH
        else:
            state.belief, verdict = self._gate.judge(state.belief, new, self._totals.heat_factor)
        if self._spec.gate.fixed_tests:
            verdict = self._judge_fixed(new)
        if verdict in ACCEPTED and (estimate := self._estimate(new.time, new.throughput)):
            state.estimate = estimate
            state.trend = thin([*state.trend, estimate], MAX_TREND, lambda point: point.time)
        return replace(measurement, accepted=verdict in ACCEPTED, verdict=verdict)

    def _pool(self, new: Measurement) -> Measurement | None:
        """Return the measurement, or else the mean of the vague ones, if it is sure enough."""
        state = self.state
        if too_vague(new):
            state.vague = [
                old
                for old in state.vague[1 - MAX_POOLED :]
                if (old.start is None or old.start != new.start)
                and 0 <= new.time - old.time < POOL_SECONDS
            ] + [new]
            if len(state.vague) < MIN_POOLED or too_vague(new := pooled(state.vague)):
                return None
        state.vague = []
        return new

    def _may_begin(self, new: Measurement) -> bool:
        """Hold back a first measurement far above the rating until others bear it out."""
        if not self._gate.too_large(new):
            return True
        others = agreeing(self.state.oversized, new, self.rated, self._band * self.rated)
        self.state.oversized = [*others[-CONFIRM_RISE:], new]
        return len(self.state.oversized) >= CONFIRM_RISE

    def _judge_fixed(self, new: Measurement) -> Verdict:
        blend, settings = self.state.blend, self._spec.gate
        reference = new.method in REFERENCE_METHODS
        last = self._aged(blend.last) if blend else None
        if not reference and (failed := failed_test(settings, self.fade, self._aged(new), last)):
            return failed
        if blend is None or reference:
            self.state.blend = Blend(new, new.capacity, new.sigma)
            return Verdict.REFERENCE if reference else Verdict.FIRST
        blend.last = new
        blend.capacity += settings.blend * (new.capacity - blend.capacity)
        blend.sigma += settings.blend * (new.sigma - blend.sigma)
        return Verdict.PLAUSIBLE

    def _aged(self, measurement: Measurement) -> Aged:
        heat, birth = self._totals.heat_factor, self.birth
        if birth is None:
            birth = self.state.first_charge = measurement.time
        days = (measurement.time - birth) / DAY
        return Aged(measurement.capacity, days * heat, measurement.throughput * heat)

    def _estimate(self, time: float, throughput: float) -> Estimate | None:
        belief, blend = self.state.belief, self.state.blend
        if belief is None:
            return None
        drop, variance = self._gate.carry(belief, time, throughput, self._totals.heat_factor)
        reach = Z_90 * hypot(sqrt(abs(variance)), belief.bias, belief.miss)
        capacity = belief.capacity
        low, high = capacity - drop - reach, capacity - drop + reach
        if self._spec.gate.fixed_tests:
            if blend is None:
                return None
            capacity = blend.capacity
            low = min(low, capacity - Z_90 * blend.sigma)
            high = max(high, capacity + Z_90 * blend.sigma)
        return Estimate(time, capacity, max(0.0, low), max(high, capacity))


def _worth(measurement: Measurement) -> float:
    """Rank for thinning: references, then changes, then the surest of the accepted."""
    turning_point = measurement.verdict is Verdict.CONFIRMED_CHANGE
    kind = 4 * (measurement.method in REFERENCE_METHODS) + 2 * turning_point + measurement.accepted
    return kind - measurement.sigma / measurement.capacity
