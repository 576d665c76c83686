"""The published estimate, and the record of measurements behind it."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field, replace
from math import inf

from ..chemistry import Profile
from ..evidence.thinning import thin
from ..evidence.totals import Totals
from ..model.fade import StandardFade
from ..results import Estimate, Measurement, Method, Verdict
from ..signals.timeline import Stretch
from ..spec import PackSpec
from ..units import DAY, YEAR, Z_90
from .belief import CONFIRM_RISE, REFERENCE_METHODS, Belief, Judge, SuddenChange, agreeing
from .filter import Gaussian
from .gates import Aged, failed_test

# Together these keep the stored history under half a megabyte.
MAX_MEASUREMENTS, MAX_TREND = 800, 600
ACCEPTED = (Verdict.FIRST, Verdict.PLAUSIBLE, Verdict.REFERENCE, Verdict.CONFIRMED_CHANGE)
MAX_HALF_WIDTH = 0.15  # of the rating: a wider band is no figure
# No cell is made this much larger than its label, so one such measurement is a fault.
MAX_SHARE_OF_RATING = 1.3
# Between measurements the band is published again once it has widened by this share of the rating.
REPUBLISH_SHARE = 0.002
SETTLING_SECONDS = 14 * DAY  # a sudden change that has lasted this long is real
# A closed system's figure above this share of the rating may be the nameplate, less the inverter's
# losses, coming back through the BMS's SoC.
ECHO_SHARE = 0.88


@dataclass(slots=True)
class Blend:
    """The estimate under the fixed tests."""

    last: Measurement
    capacity: float
    sigma: float


@dataclass(slots=True)
class EstimatorState:
    """The measurements and the user's word on them, and what has been concluded."""

    measurements: list[Measurement] = field(default_factory=list)
    withdrawn: list[Stretch] = field(default_factory=list)  # everyday use in these is not believed
    real_changes: list[float] = field(
        default_factory=list
    )  # when those that the user confirmed began
    first_charge: float | None = None
    trend: list[Estimate] = field(default_factory=list)
    estimate: Estimate | None = None
    belief: Belief | None = None
    blend: Blend | None = None
    sudden: SuddenChange | None = None
    oversized: list[Measurement] = field(default_factory=list)  # before any was believed
    proved: float | None = None  # the most that a closed system gave, if that is all that is known
    earlier_throughput: float = 0.0  # from before it was watched, as the fixed tests last took it


class Estimator:
    """Judges measurements and publishes an estimate with its band.

    The filter always runs. Under the fixed tests it only watches for abnormal fade, and keeps the
    band honest where they hold the estimate back.
    """

    def __init__(
        self,
        spec: PackSpec,
        profile: Profile,
        state: EstimatorState,
        totals: Totals,
        window: float = 1.0,
    ) -> None:
        self._window = 1.0 if spec.closed_rated_kwh else window
        self.state, self._spec, self._totals = state, spec, totals
        self.rated = spec.closed_rated_kwh or spec.rated_ah
        self.fade = StandardFade(spec, profile, self.rated)
        self.judge = Judge(spec, profile, self.fade)

    @property
    def birth(self) -> float | None:
        """The time from which the pack's age counts."""
        return self.state.first_charge if self._spec.installed is None else self._spec.installed

    @property
    def when_new(self) -> float:
        """What a new pack would show between these limits, and for lead-acid at this load."""
        belief = self.state.belief
        return self.rated * self._window * min(1.0, (belief and belief.load_factor) or 1.0)

    @property
    def first_accepted(self) -> Measurement | None:
        """The earliest measurement that was believed."""
        return next((m for m in self.state.measurements if m.accepted), None)

    @property
    def excess_loss_points(self) -> float | None:
        """What the pack has surely lost beyond ordinary fade, in points of the rating."""
        belief = self.state.belief
        return None if belief is None else 100 * Gaussian.of(belief.filter).excess_loss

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
        judged = self._judge(measurement, state.measurements)
        state.measurements = thin([*state.measurements, judged], MAX_MEASUREMENTS, _worth)
        return judged

    def rejudge(self, measurements: list[Measurement]) -> None:
        """Start again from these measurements, in the order of their times."""
        state = self.state
        state.estimate = state.belief = state.blend = state.sudden = state.proved = None
        state.trend, state.oversized = [], []
        judged: list[Measurement] = []
        for measurement in sorted(measurements, key=lambda m: m.time):
            judged.append(self._judge(measurement, judged))
        state.measurements = thin(judged, MAX_MEASUREMENTS, _worth)

    def rejudging(self, measurements: list[Measurement]) -> Callable[[], Callable[[], None]]:
        """Return `rejudge` as work for any thread, which returns the step that applies it."""
        state, twin = self.state, copy(self)
        twin._totals = replace(self._totals)
        twin.state = replace(
            state, withdrawn=list(state.withdrawn), real_changes=list(state.real_changes)
        )

        def adopt() -> None:
            state.first_charge = state.first_charge or twin.state.first_charge
            for name in _CONCLUDED:
                setattr(state, name, getattr(twin.state, name))

        def work() -> Callable[[], None]:
            twin.rejudge(measurements)
            return adopt

        return work

    def age(self, time: float, throughput: float) -> None:
        """Widen the band for the time and use since the last measurement."""
        state, old = self.state, self.state.estimate
        settled = self._settle(time)
        if not settled and state.belief and time - state.belief.last.time < DAY:
            return
        new = self._estimate(time, throughput) if old else None
        if old and new and (settled or old.low - new.low >= REPUBLISH_SHARE * self.rated):
            state.estimate = new if self._showable(new) else None

    def _settle(self, time: float) -> bool:
        """Let a sudden change stand once it has lasted, or the user has said that it is real."""
        state = self.state
        if (sudden := state.sudden) is None or (
            time - sudden.since < SETTLING_SECONDS
            and not any(
                abs(since - sudden.since) < SETTLING_SECONDS for since in state.real_changes
            )
        ):
            return False
        state.sudden = None
        return True

    def _judge(self, new: Measurement, earlier: list[Measurement]) -> Measurement:
        state, verdict = self.state, self._set_aside(new) or self._weigh(new)
        if self._spec.gate.fixed_tests and verdict not in _NOT_WEIGHED:
            verdict = self._judge_fixed(new)
        if verdict in ACCEPTED:
            state.proved = self._proved(new, earlier)
            estimate = self._estimate(new.time, new.throughput)
            if estimate and (new.method in REFERENCE_METHODS or self._showable(estimate)):
                if not state.trend and verdict is Verdict.PLAUSIBLE:
                    verdict = Verdict.FIRST
                state.estimate = estimate
                state.trend = thin([*state.trend, estimate], MAX_TREND, lambda point: point.time)
            else:
                verdict = Verdict.TOO_UNCERTAIN  # it still counts towards a later figure
        elif state.estimate and self._contradicting:
            state.estimate = self._estimate(new.time, new.throughput)
        return replace(new, accepted=verdict in ACCEPTED, verdict=verdict)

    def _set_aside(self, new: Measurement) -> Verdict | None:
        """Return why a measurement is not to be weighed, if it is not."""
        state = self.state
        if new.method in REFERENCE_METHODS:
            return None
        if new.verdict is Verdict.SUPERSEDED:
            return new.verdict
        if any(span.start <= new.time <= span.end for span in state.withdrawn):
            return Verdict.WITHDRAWN
        vague = Z_90 * new.sigma > MAX_HALF_WIDTH * new.capacity
        return (
            Verdict.TOO_UNCERTAIN if vague and state.estimate and new.bias < new.sigma / 2 else None
        )

    def _weigh(self, new: Measurement) -> Verdict:
        state, heat = self.state, self._totals.heat_factor
        reference = new.method in REFERENCE_METHODS
        self._settle(new.time)
        if (
            state.sudden
            and state.belief
            and self.judge.undoes(state.sudden, state.belief, new, heat)
        ):
            state.belief, state.sudden = state.sudden.before, None  # whatever it was has passed
        elif reference:
            state.sudden = None
        if state.belief is None:
            if not reference and not self._may_begin(new):
                return Verdict.TOO_HIGH
            state.belief = self.judge.begin(new)
            return Verdict.REFERENCE if reference else Verdict.FIRST
        state.belief, verdict, sudden = self.judge.judge(state.belief, new, heat)
        if state.estimate is not None:
            state.sudden = state.sudden or sudden
            self._settle(new.time)
        return verdict

    def _may_begin(self, new: Measurement) -> bool:
        """Hold back a first measurement far above the rating until others bear it out."""
        if new.capacity <= MAX_SHARE_OF_RATING * self.rated:
            return True
        band = self._spec.gate.band_percent / 100 * self.rated
        others = agreeing(self.state.oversized, new, self.rated, band)
        self.state.oversized = [*others[-CONFIRM_RISE:], new]
        return len(self.state.oversized) >= CONFIRM_RISE

    def _proved(self, new: Measurement, earlier: list[Measurement]) -> float | None:
        """Return the most that a recent discharge gave, where nothing but the BMS says more."""
        if not new.delivered or any(
            m.method in REFERENCE_METHODS and new.time - m.time < YEAR for m in earlier
        ):
            return None
        recent = (m for m in earlier[-30:] if m.accepted and new.time - m.time < SETTLING_SECONDS)
        return max(m.delivered for m in (new, *recent))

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
        throughput = self.state.earlier_throughput + measurement.throughput
        return Aged(measurement.capacity, days * heat, throughput * heat)

    @property
    def _contradicting(self) -> list[Measurement]:
        """Rejected measurements that agree with each other, but are too few to be believed."""
        outliers = self.state.belief.outliers if self.state.belief else []
        return outliers if len(outliers) > 1 else []

    def _showable(self, estimate: Estimate) -> bool:
        state = self.state
        if state.sudden or state.blend or self._contradicting or self._spec.closed_rated_kwh:
            return True  # these widen a band on purpose
        return estimate.high - estimate.low <= 2 * MAX_HALF_WIDTH * max(
            self.rated, estimate.capacity
        )

    def _estimate(self, time: float, throughput: float) -> Estimate | None:
        state, heat = self.state, self._totals.heat_factor
        if state.belief is None:
            return None
        own = self.judge.estimate(state.belief, time, throughput, heat)
        capacity, ends = own.capacity, [own.low, own.high]
        if self._spec.gate.fixed_tests:
            if (blend := state.blend) is None:
                return None
            capacity = blend.capacity
            ends += [max(0.0, capacity - Z_90 * blend.sigma), capacity + Z_90 * blend.sigma]
        if state.sudden:
            before = self.judge.estimate(state.sudden.before, time, throughput, heat)
            ends += [before.low, before.high]
        ends += [one.capacity for one in self._contradicting]
        if state.proved is not None and capacity >= ECHO_SHARE * self.rated:
            ends.append(state.proved * own.low / own.capacity)
        return Estimate(time, capacity, min(ends), max(ends))


_CONCLUDED = (
    "measurements",
    "trend",
    "estimate",
    "belief",
    "blend",
    "sudden",
    "oversized",
    "proved",
)
_NOT_WEIGHED = (Verdict.SUPERSEDED, Verdict.WITHDRAWN, Verdict.TOO_UNCERTAIN)


def _worth(measurement: Measurement) -> float:
    """Rank for thinning: references, then changes, then the surest of the accepted."""
    turning_point = measurement.verdict is Verdict.CONFIRMED_CHANGE
    kind = 4 * (measurement.method in REFERENCE_METHODS) + 2 * turning_point + measurement.accepted
    return kind - measurement.sigma / measurement.capacity


def is_derived(measurement: Measurement) -> bool:
    """Whether a measurement came from everyday use, and so can be made again from the evidence."""
    return measurement.method in (Method.FULL_TO_EMPTY, Method.PARTIAL, Method.BMS_SOC)
