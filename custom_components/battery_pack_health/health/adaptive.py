"""The adaptive policy: judge each measurement against the pack's own estimate."""

from dataclasses import dataclass, field, replace
from math import hypot, log, sqrt

from .fade import StandardFade
from .results import Measurement, Method, Verdict
from .units import DAY, YEAR

REFERENCE_METHODS = (Method.CALIBRATION, Method.MANUAL)
# A vaguer measurement says too little to publish; a direct one is worth having for longer.
MAX_SIGMA_SHARE, MAX_DIRECT_SIGMA_SHARE = 0.06, 0.08
# No cell is made this much larger than its label, so one such measurement is a fault.
MAX_SHARE_OF_RATING = 1.3
GATE_SIGMAS = 3.0
# Rejected measurements that must agree before they are believed; more upwards, as packs never grow.
CONFIRM_FALL, CONFIRM_RISE = 2, 3
# Capacity really differs with the rate (per factor of e) and with the temperature (per degree).
RATE_SHARE, DEGREE_SHARE = 0.015, 0.002
# A pack may fade this many times faster than the standard curve and still be ordinary.
ORDINARY_FADE = 2.0
# The weight of the newest measurement in the running mean of the misses.
TREND_WEIGHT = 0.3
# A run of misses is expected to go on for about this long before a measurement must show it again.
TREND_DAYS = 14.0
# A longer pause between measurements is a wrong clock.
MAX_PAUSE_SECONDS = 10 * YEAR


@dataclass(slots=True)
class Belief:
    """The estimate as of its last measurement."""

    last: Measurement
    capacity: float
    variance: float  # of the part that more measurements would average out
    bias: float
    # The least that a pack of ordinary fade would hold by now.
    ordinary: float
    count: int = 1
    miss: float = 0.0  # running mean of measured less expected
    miss_days: float = 1.0  # and of the time between measurements
    doubts: list[Measurement] = field(default_factory=list)  # rejected since, all on one side

    @property
    def sigma(self) -> float:
        """The whole uncertainty."""
        return sqrt(abs(self.variance) + self.bias**2)


class AdaptiveGate:
    """A Kalman filter that tells errors which average out from errors which do not."""

    def __init__(self, rated: float, fade: StandardFade, wander: float, band: float) -> None:
        self._rated, self._fade, self._wander, self._band = rated, fade, wander, band

    def carry(
        self, belief: Belief, time: float, throughput: float, heat: float
    ) -> tuple[float, float]:
        """Return the standard loss since the last measurement, and the variance by now."""
        days = max(0.0, min(time - belief.last.time, MAX_PAUSE_SECONDS)) / DAY
        used = max(0.0, throughput - belief.last.throughput)
        drop = self._fade.drop(belief.capacity, days * heat, used * heat)
        # Wander is no random walk for ever: past a few cycles, fade takes over.
        cycles = min(used / (2 * belief.capacity), 10.0)
        lag = belief.miss * min(days, TREND_DAYS) / max(belief.miss_days, 1.0)
        wander = self._wander * belief.capacity
        return drop, belief.variance + drop**2 + cycles * wander**2 + lag**2

    def judge(self, belief: Belief | None, new: Measurement, heat: float) -> tuple[Belief, Verdict]:
        """Return the belief after a measurement, and the verdict on it."""
        reference, direct = new.method in REFERENCE_METHODS, new.method is Method.FULL_TO_EMPTY
        if belief is None:
            return self._begin(new), Verdict.REFERENCE if reference else Verdict.FIRST
        last = belief.last
        if belief.count == 1 and new.start == last.start is not None and new.sigma < last.sigma:
            return self._begin(new), Verdict.PLAUSIBLE  # the same discharge, gone deeper

        drop, variance = self.carry(belief, new.time, new.throughput, heat)
        variance += (belief.capacity * _change_of_conditions(last, new)) ** 2
        miss = new.capacity - (belief.capacity - drop)
        spread = sqrt(
            variance + _scatter(new) + belief.bias**2 + new.bias**2 - belief.bias * new.bias
        )
        verdict = Verdict.REFERENCE if reference else Verdict.PLAUSIBLE
        if abs(miss) > max(GATE_SIGMAS * spread, self._band * self._rated):
            if not reference and not self._confirms(belief, new):
                return belief, Verdict.TOO_HIGH if miss > 0 else Verdict.TOO_LOW
            verdict = Verdict.REFERENCE if reference else Verdict.CONFIRMED_CHANGE
            after = self._begin(new)
            after.count = belief.count + 1
            # A lone partial measurement that others overrule was wrong, and nothing has faded.
            if miss < 0 and (belief.count > 1 or last.method is not Method.PARTIAL):
                after.ordinary = max(belief.ordinary, belief.capacity) - ORDINARY_FADE * drop
            if not reference:  # it may still be moving
                after.miss = new.capacity - belief.doubts[-1].capacity
                after.variance += after.miss**2 / 4
                after.miss_days = (new.time - belief.doubts[-1].time) / DAY
            return after, verdict
        if direct or reference:  # so precise that a miss is a real change
            variance += miss**2
        self._blend(belief, new, miss, drop, variance)
        return belief, verdict

    def too_large(self, new: Measurement) -> bool:
        """Whether a measurement is beyond any pack of this rating."""
        return new.capacity > MAX_SHARE_OF_RATING * self._rated and (
            new.method not in REFERENCE_METHODS
        )

    def _begin(self, new: Measurement) -> Belief:
        return Belief(new, new.capacity, _scatter(new), new.bias, new.capacity - new.sigma)

    def _blend(
        self, belief: Belief, new: Measurement, miss: float, drop: float, variance: float
    ) -> None:
        # The α that minimises the blend's whole error, with the two biases taken as one cause.
        extra_bias, scatter = new.bias - belief.bias, _scatter(new)
        total = variance + scatter + extra_bias**2
        alpha = max(0.0, min(1.0, (variance - belief.bias * extra_bias) / total)) if total else 1.0
        belief.capacity += alpha * miss - drop
        belief.variance = (1 - alpha) ** 2 * variance + alpha**2 * scatter
        belief.bias += alpha * extra_bias
        # Only what the measurement's own error cannot explain counts towards a trend.
        trust = min(1.0, belief.sigma / new.sigma) ** 2 if new.sigma else 1.0
        belief.miss += TREND_WEIGHT * trust * (miss - belief.miss)
        days = max(0.0, new.time - belief.last.time) / DAY
        belief.miss_days += TREND_WEIGHT * (min(days, TREND_DAYS) - belief.miss_days)
        belief.ordinary = max(
            belief.ordinary - ORDINARY_FADE * drop, belief.capacity - belief.sigma
        )
        belief.last, belief.doubts = new, []
        belief.count += 1

    def _confirms(self, belief: Belief, new: Measurement) -> bool:
        """Note a rejected measurement, and say whether earlier ones bear it out."""
        falling = new.capacity < belief.capacity
        belief.doubts = agreeing(belief.doubts, new, belief.capacity, self._band * self._rated)
        if len(belief.doubts) + 1 >= (CONFIRM_FALL if falling else CONFIRM_RISE):
            return True
        belief.doubts.append(new)
        return False


def too_vague(measurement: Measurement) -> bool:
    """Whether a measurement says too little to be used alone."""
    if measurement.method in REFERENCE_METHODS:
        return False
    direct = measurement.method is Method.FULL_TO_EMPTY
    limit = MAX_DIRECT_SIGMA_SHARE if direct else MAX_SIGMA_SHARE
    return measurement.sigma > limit * measurement.capacity


def pooled(vague: list[Measurement]) -> Measurement:
    """Return the weighted mean of measurements, in which the scatter shrinks and the bias stays."""
    inverse = [(m.capacity / m.sigma) ** 2 for m in vague]
    rows = [(weight / sum(inverse), m) for weight, m in zip(inverse, vague, strict=True)]
    capacity, bias = sum(w * m.capacity for w, m in rows), sum(w * m.bias for w, m in rows)
    scatter = max(
        sum(w * w * _scatter(m) for w, m in rows),
        sum(w * (m.capacity - capacity) ** 2 for w, m in rows) / (len(rows) - 1),
    )
    return replace(
        vague[-1],
        capacity=capacity,
        sigma=sqrt(scatter + bias**2),
        bias=bias,
        method=Method.BMS_SOC if vague[-1].method is Method.BMS_SOC else Method.PARTIAL,
    )


def agreeing(
    doubts: list[Measurement], new: Measurement, reference: float, band: float
) -> list[Measurement]:
    """Return the doubts that agree with a new one, and were counted over other spans."""
    return [
        old
        for old in doubts
        if (old.start is None or old.start != new.start)
        and (old.capacity - reference) * (new.capacity - reference) > 0
        and abs(new.capacity - old.capacity)
        # A failing pack goes on falling between the two.
        <= max(2 * hypot(old.sigma, new.sigma), band) * (2 if new.capacity < old.capacity else 1)
    ]


def _scatter(measurement: Measurement) -> float:
    return max(0.0, measurement.sigma**2 - measurement.bias**2)


def _change_of_conditions(old: Measurement, new: Measurement) -> float:
    """Return the share by which two direct measurements may honestly differ."""
    if Method.FULL_TO_EMPTY not in (old.method, new.method):
        return 0.0
    rate = log(new.c_rate / old.c_rate) if new.c_rate and old.c_rate else 0.0
    degrees = 0.0
    if new.temperature_c is not None and old.temperature_c is not None:
        degrees = new.temperature_c - old.temperature_c
    return hypot(RATE_SHARE * rate, DEGREE_SHARE * degrees)
