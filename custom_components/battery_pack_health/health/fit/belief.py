"""The adaptive policy: judging each measurement against the filter."""

from copy import deepcopy
from dataclasses import dataclass, field
from math import hypot, log, sqrt

from ..chemistry import Profile
from ..model.fade import StandardFade
from ..results import Estimate, Measurement, Method, Verdict
from ..spec import PackSpec
from ..units import DAY, YEAR, Z_90
from .filter import CAPACITY, RATE, WANDER, Error, Filter, Gaussian, learn, learn_noise, note_lag

REFERENCE_METHODS = (Method.CALIBRATION, Method.MANUAL, Method.PILOT)
GATE_SIGMAS = 3.0
# Rejected measurements that must agree before they are believed; more upwards, as packs never grow.
CONFIRM_FALL, CONFIRM_RISE = 2, 3
# Capacity really differs with the rate (per factor of e) and with the temperature (per degree).
RATE_SHARE, DEGREE_SHARE = 0.015, 0.002
# A fit's bias changes by this share with the days that it happens to see.
WINDOW_SHARE = 0.3
# No cell ages by this share of its rating within this time.
SUDDEN_SHARE, SUDDEN_SECONDS = 0.15, 30 * DAY


@dataclass(slots=True)
class Belief:
    """The filter as of its last measurement."""

    last: Measurement
    filter: Filter = field(default_factory=Filter)
    count: int = 1
    load_factor: float | None = None  # lead-acid is shown at the load that last emptied it
    outliers: list[Measurement] = field(default_factory=list)  # rejected since, all on one side


@dataclass(slots=True)
class SuddenChange:
    """A jump that is too large to be ageing, and what was believed before it."""

    since: float
    before: Belief


class Judge:
    """Carries a belief through time, and through measurements."""

    def __init__(self, spec: PackSpec, profile: Profile, fade: StandardFade) -> None:
        self._rated, self._fade = spec.closed_rated_kwh or spec.rated_ah, fade
        self._wander, self._band = profile.wander_percent / 100, spec.gate.band_percent / 100
        self._peukert = None if spec.closed_rated_kwh else profile.peukert
        self._rated_hours = spec.rated_hours

    def load_factor(self, measurement: Measurement) -> float:
        """Return what lead-acid gives at a measurement's load, against the load of its rating."""
        if not self._peukert or not (c_rate := measurement.emptying_rate):
            return 1.0
        return float((c_rate * self._rated_hours) ** (1 - self._peukert))

    def estimate(self, belief: Belief, time: float, throughput: float, heat: float) -> Estimate:
        """Return the figure as last measured, in a band that allows for the time since."""
        unit = self._rated * (belief.load_factor or 1.0)
        capacity = Gaussian.of(belief.filter).capacity
        now = self._carried(belief, time, throughput, heat)
        # The filter lags a pace that changes. The band leans to where the measurements lie.
        lag = belief.filter.lag / max(1.0, belief.filter.noise)
        low = min(capacity, now.capacity) - Z_90 * hypot(now.sigma, min(0.0, lag))
        high = max(capacity, now.capacity + Z_90 * hypot(now.sigma, max(0.0, lag)))
        return Estimate(time, capacity * unit, max(0.0, low * unit), high * unit)

    def begin(self, new: Measurement) -> Belief:
        """Return the belief that rests on one measurement."""
        rate = self._fade.days.drop(new.capacity, YEAR / DAY) / self._rated
        belief = Belief(new)
        self._note_load(belief, new)
        Gaussian.begin(*self._shares(new), rate).store(belief.filter)
        return belief

    def undoes(self, sudden: SuddenChange, belief: Belief, new: Measurement, heat: float) -> bool:
        """Say whether a measurement is back where the pack was before a sudden change."""
        (before, sigma), (after, _) = (
            self._carried(one, new.time, new.throughput, heat).innovation(*self._shares(new))
            for one in (sudden.before, belief)
        )
        return abs(before) <= min(abs(after), max(GATE_SIGMAS * sigma, self._band))

    def judge(
        self, belief: Belief, new: Measurement, heat: float
    ) -> tuple[Belief, Verdict, SuddenChange | None]:
        """Return the belief after a measurement, the verdict on it, and the jump that it shows."""
        last, reference = belief.last, new.method in REFERENCE_METHODS
        states = self._carried(belief, new.time, new.throughput, heat)
        states.loosen(WANDER, states.capacity * _change_of_conditions(last, new))
        shares = self._shares(new, states.capacity)
        states.widen_window(self._shares(last, states.capacity)[1].window, shares[1].window)
        innovation, sigma = states.innovation(*shares)
        verdict, sudden = Verdict.REFERENCE if reference else Verdict.PLAUSIBLE, None
        if new.bias and new.method is not Method.FULL_TO_EMPTY:
            learn_noise(belief.filter, innovation / sigma)
        if abs(innovation) <= max(GATE_SIGMAS * sigma, self._band):
            years = max(0.0, new.time - last.time) / YEAR
            learn(belief.filter, states, *shares, years)
            if reference:  # a test is precise, so any surprise beyond its sigma is a real change
                states.loosen(CAPACITY, sqrt(max(0.0, innovation**2 - sigma**2)))
            elif new.method is Method.FULL_TO_EMPTY:
                states.loosen(WANDER, innovation)
        elif reference or self._confirms(belief, new, innovation):
            verdict = Verdict.REFERENCE if reference else Verdict.CONFIRMED_CHANGE
            vague = states.sigma > max(self._band, 1.5 * new.sigma / self._rated)
            if last.method is Method.PARTIAL and (belief.count == 1 or vague):
                return self.begin(new), verdict, None  # the old figure was vague, so no fade
            if not reference:
                sudden = self._jump(belief, states, new, innovation)
            states.loosen(CAPACITY, 100 * innovation)
        else:
            return belief, Verdict.TOO_HIGH if innovation > 0 else Verdict.TOO_LOW, None
        states.update(*shares)
        if sudden:  # a module that is added is no stray figure, and excuses no later loss
            states.forget_rise()
        states.store(belief.filter)
        note_lag(belief.filter, states, *shares)
        belief.last, belief.outliers, belief.count = new, [], belief.count + 1
        self._note_load(belief, new)
        return belief, verdict, sudden

    def _note_load(self, belief: Belief, new: Measurement) -> None:
        if self._peukert and new.method is not Method.PARTIAL:
            belief.load_factor = self.load_factor(new) if new.emptying_rate else None

    def _jump(
        self, belief: Belief, states: Gaussian, new: Measurement, innovation: float
    ) -> SuddenChange | None:
        """Tell a jump from a fade that has quickened, and may go on."""
        first = belief.outliers[0]
        if abs(innovation) >= SUDDEN_SHARE and first.time - belief.last.time <= SUDDEN_SECONDS:
            before = deepcopy(belief)
            before.outliers = []
            return SuddenChange(first.time, before)
        years = max(new.time - belief.last.time, DAY) / YEAR
        states.loosen(RATE, min(0.0, innovation) / years / 2)
        return None

    def _carried(self, belief: Belief, time: float, throughput: float, heat: float) -> Gaussian:
        # A longer pause than ten years is a wrong clock.
        seconds = max(0.0, min(time - belief.last.time, 10 * YEAR))
        used = max(0.0, throughput - belief.last.throughput)
        states = Gaussian.of(belief.filter)
        drop = self._fade.drop(states.capacity * self._rated, seconds / DAY * heat, used * heat)
        states.advance(seconds / YEAR, drop / self._rated, self._wander)
        return states

    def _shares(self, new: Measurement, expected: float | None = None) -> tuple[float, Error]:
        """Return a measurement's value and error, as shares of the rating."""
        unit = self._rated * self.load_factor(new)
        value = new.capacity / unit
        if expected and new.bias and new.method is Method.PARTIAL:
            # Part of a fit's sigma grows with its result, so low results would count for more.
            unit *= sqrt(min(1.5, max(0.67, value / expected)))
        bias = min(new.bias, new.sigma) / unit
        scatter = sqrt(max(0.0, (new.sigma / unit) ** 2 - bias**2))
        window = WINDOW_SHARE * bias if new.method is Method.PARTIAL else 0.0
        return value, Error(bias, window, hypot(scatter, window / 2))

    def _confirms(self, belief: Belief, new: Measurement, innovation: float) -> bool:
        """Note a rejected measurement, and say whether earlier ones bear it out."""
        expected = new.capacity - innovation * self._rated
        belief.outliers = agreeing(belief.outliers, new, expected, self._band * self._rated)
        needed = CONFIRM_FALL if innovation < 0 else CONFIRM_RISE
        if len(belief.outliers) + 1 >= needed + (new.sigma > self._band / 2 * self._rated * 1.5):
            return True
        belief.outliers.append(new)
        return False


def agreeing(
    outliers: list[Measurement], new: Measurement, reference: float, band: float
) -> list[Measurement]:
    """Return the outliers that agree with a new one, and come from other legs."""
    return [
        old
        for old in outliers
        if (old.start is None or old.start != new.start)
        and (old.capacity - reference) * (new.capacity - reference) > 0
        and abs(new.capacity - old.capacity)
        # A failing pack goes on falling between the two.
        <= max(2 * hypot(old.sigma, new.sigma), band) * (2 if new.capacity < old.capacity else 1)
    ]


def _change_of_conditions(old: Measurement, new: Measurement) -> float:
    """Return the share by which two direct measurements may honestly differ."""
    if Method.FULL_TO_EMPTY not in (old.method, new.method):
        return 0.0
    rate = log(new.c_rate / old.c_rate) if new.c_rate and old.c_rate else 0.0
    degrees = 0.0
    if new.temperature_c is not None and old.temperature_c is not None:
        degrees = new.temperature_c - old.temperature_c
    return hypot(RATE_SHARE * rate, DEGREE_SHARE * degrees)
