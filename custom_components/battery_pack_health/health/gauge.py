"""Measuring a pack that gives its voltage and current.

Every sample is counted and added to a window. The rest of the work is done on the
window's means.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import hypot, inf

from .anchors import Anchor, AnchorFinder, Means
from .cell import CellModel
from .checks import Reading
from .counter import HELD_SECONDS, REST_C_RATE, Counter, CounterState
from .empty import EmptyFinder, EmptyState
from .level import FADE_OUT_PERCENT, FLATTEST_PERCENT, LEVEL_CELLS_PERCENT, MAX_C_RATE, Level
from .offset import OffsetFit, OffsetState
from .polarisation import MAX_STEP_SECONDS, MIN_STEP_C, Polarisation, PolarisationState
from .results import Measurement
from .sample import Period, Sample
from .spans import FULL_PERCENT, Low, Spans, SpanState
from .spec import PackSpec
from .suspicions import SignState
from .totals import Totals
from .units import HOUR, MINUTE
from .weak_cell import WeakCellState, compare_cells

# A window lasts from one to five minutes, less a second for clocks that jitter. It closes early on
# a step in current, while a charge tapers, and once this share of the rating has flowed.
SHORTEST_WINDOW_SECONDS, LONGEST_WINDOW_SECONDS = MINUTE - 1, 5 * MINUTE - 1
WINDOW_SHARE = 0.012
TAPERED_C_RATE = 0.01  # the rest of a window at this rate is too little charge to matter
MAX_SOC_SIGMA_PERCENT = 10.0  # a vaguer SoC is not worth showing
MAX_FULL_SIGMA_PERCENT = 3.0
# The current's swings are remembered for about this long, as a guide to what a gap may hide.
UNREST_SECONDS = 2 * HOUR
# A load this many times the discharge's mean reaches the empty voltage before the cell is empty.
SURGE = 3.0
# A load this many times the mean that leaves this much in the cell has decided the result.
HEAVY, CUT_SHORT_PERCENT = 1.5, 2.5
# A step in current that the voltage answers the right way counts as this much of a vote.
STEP_VOTE = 0.3
IDLE_C_RATE = 0.003  # a smaller current is no charge
# Every sample is watched from this far below the knee: early enough to give a sparse log a slope.
WATCH_BELOW_V = 0.1
# A voltage that goes this far against a current that never changes shows its sensor to be stuck.
AGAINST_V = 0.03


@dataclass(slots=True)
class Window:
    """Time-weighted sums of the samples since the last means were taken."""

    seconds: float = 0.0
    current: float = 0.0
    low_v: float = 0.0
    mean_v: float = 0.0
    high_v: float = 0.0

    def take(self, time: float, last_step: float) -> Means:
        """Return the means, and start again."""
        seconds = self.seconds
        current = self.current / seconds
        volts = self.low_v / seconds, self.mean_v / seconds, self.high_v / seconds
        self.seconds = self.current = self.low_v = self.mean_v = self.high_v = 0.0
        means = Means(time, seconds, current, *volts)
        means.lag_ah = current * (seconds - last_step) / (2 * HOUR)
        return means


@dataclass(slots=True)
class GaugeState:
    """Everything that was counted or learnt from the voltage and the current."""

    counter: CounterState = field(default_factory=CounterState)
    window: Window = field(default_factory=Window)
    means: Means | None = None
    polarisation: PolarisationState = field(default_factory=PolarisationState)
    offset: OffsetState = field(default_factory=OffsetState)
    level: Level = field(default_factory=Level)
    empty: EmptyState = field(default_factory=EmptyState)
    spans: SpanState = field(default_factory=SpanState)
    weak_cell: WeakCellState = field(default_factory=WeakCellState)
    sign: SignState = field(default_factory=SignState)
    still_v: float = 0.0  # the voltage at the last window's end...
    still_net_ah: float = 0.0  # ...and the count when it last changed
    held_v: float | None = None  # the furthest that the voltage has gone with an unchanging current
    stuck_a: float | None = None  # that current, once the voltage has turned against it
    last_charge: float | None = None
    last_full: float | None = None
    unbroken: bool = True  # the count has had no gap since its first sample


class Gauge:
    """Turns checked readings into capacity measurements and a state of charge."""

    def __init__(
        self,
        spec: PackSpec,
        cell: CellModel,
        state: GaugeState,
        totals: Totals,
        report: Callable[[Measurement], None],
    ) -> None:
        self.state, self._cell, self._report = state, cell, report
        self._rated_ah = rated_ah = spec.rated_ah
        self._cells = spec.cells
        self._counter = Counter(spec, cell, state.counter, totals)
        self._tally = state.counter.tally
        self.polarisation = Polarisation(rated_ah, cell, state.polarisation)
        self.offset = OffsetFit(rated_ah, cell, state.offset)
        self._anchors = AnchorFinder(spec, cell, self.polarisation)
        self._empty = EmptyFinder(rated_ah, cell, state.empty)
        self.spans = Spans(rated_ah, cell, state.spans, self.offset, self._measured)
        # Outside these, the voltage moves too much with the SoC to show a resistance.
        self._step_range_v = (cell.curve.y_at(8), cell.curve.y_at(97) + cell.profile.hysteresis_v)
        self._step_a, self._tail_a = MIN_STEP_C * rated_ah, TAPERED_C_RATE * rated_ah
        self._window_as = WINDOW_SHARE * rated_ah * HOUR
        self._fade_out_v = (
            cell.curve.y_at(FADE_OUT_PERCENT[0]),
            cell.curve.y_at(FADE_OUT_PERCENT[1]),
        )
        self._learns_level = cell.is_flat and not cell.profile.loses_charge
        self._watch_v = self._empty.knee_v - WATCH_BELOW_V * cell.scale

    @property
    def soc(self) -> float | None:
        """The state of charge in %, from the last anchor and the count since."""
        if (fix := self.state.spans.fix) is None:
            return None
        soc, sigma = self.spans.carried(fix, self._tally)
        return max(0.0, min(100.0, soc)) if sigma <= MAX_SOC_SIGMA_PERCENT else None

    @property
    def is_full(self) -> bool:
        """Whether the pack reached full and has given next to nothing since."""
        if (top := self.state.spans.top) is None:
            return False
        soc, sigma = self.spans.carried(top, self._tally)
        return min(soc, top.soc) >= FULL_PERCENT and sigma <= MAX_FULL_SIGMA_PERCENT

    def add(self, sample: Sample, reading: Reading) -> bool:
        """Take a checked sample. Return whether it had anything to count."""
        state, current = self.state, reading.current
        if current is None or current == state.stuck_a:
            self._lose(reading)
            return False
        last_time, period, state.stuck_a = state.counter.time, sample.period, None
        if not self._counter.count(reading, current, period):
            state.unbroken = state.unbroken and last_time is None
            self._restart(current)
            last_time = None
        if not (low_v := reading.low_v):
            return True
        if period is not None:
            self._close_period(sample, reading, current, period)
            return True
        if current and -self.offset.smallest_a < current < self.offset.smallest_a:
            self.offset.saw(abs(current))
        if low_v < self._watch_v or state.empty.descent is not None:
            self._watch_knee(sample, reading, current)
        if last_time is None or (before := state.means) is None:
            now = Means(reading.time, 0.0, current, low_v, reading.mean_v, reading.high_v)
            self._close(sample, reading, now)
            return True
        window, step = state.window, reading.time - last_time
        window.seconds = seconds = window.seconds + step
        window.current += current * step
        window.low_v += low_v * step
        window.mean_v += reading.mean_v * step
        window.high_v += reading.high_v * step
        if seconds >= SHORTEST_WINDOW_SECONDS and (
            seconds >= LONGEST_WINDOW_SECONDS
            or not -self._step_a < current - before.current < self._step_a
            or not -self._window_as < window.current < self._window_as
            or (reading.high_v >= self._cell.top_v and current > self._tail_a)
        ):
            self._close(sample, reading, window.take(reading.time, step))
        return True

    def interrupt(self) -> None:
        """End the span, because the time since the last sample cannot be known."""
        self.state.counter.time = None
        self.state.unbroken = False

    def conclude(self, *, unfinished: bool) -> None:
        """Measure a discharge that the readings left at its cut-off, or even short of it."""
        self._reach_empty(self._empty.stop(), None)
        if unfinished:
            self.spans.finish()

    def _lose(self, reading: Reading) -> None:
        if reading.still_seconds:  # frozen
            self._counter.take_back(reading.time - reading.still_seconds)
            self.state.unbroken = False
        if self.state.empty.descent is not None and not reading.low_v:
            self._reach_empty(self._empty.stop(), None)  # a BMS may go silent as it cuts off

    def _restart(self, current: float) -> None:
        state = self.state
        self._reach_empty(self._empty.stop(), None)
        low, stuck_since = state.spans.low, self._counter.stuck_since
        if stuck_since is not None:
            if low is not None and low.anchor.time > stuck_since:
                state.spans.low = None
            if current and state.sign.votes > 0 and not self._counter.may_flow:
                state.stuck_a = current
        self._counter.stuck_since, self._counter.may_flow = None, False
        self.spans.end(self._tally)
        self.polarisation.restart(current)
        state.window, state.means = Window(), None
        state.empty.reached = state.sign.net = state.weak_cell.pending = None

    def _watch_knee(self, sample: Sample, reading: Reading, current: float) -> None:
        means = self.state.means
        if means is None or means.low_v > self._empty.knee_v:
            return
        anchor = self._empty.watch(reading.time, reading.low_v, current, self._tally)
        if anchor is not None:
            self._compare_cells(sample, means)
            self._reach_empty(anchor, reading.temperature_c)

    def _reach_empty(self, anchor: Anchor | None, temperature_c: float | None) -> None:
        top, reached = self.state.spans.top, self.state.empty.reached
        if anchor is None or reached is None:
            return
        cut_short = False
        if top is not None and (span := anchor.tally.since(top.tally)).hours > span.zero_hours:
            # A load above the discharge's mean reaches the empty voltage early.
            mean_a = span.net_ah / (span.hours - span.zero_hours)
            early = 100 * self._cell.profile.tail_hours * max(0.0, mean_a - reached.current)
            early /= self._rated_ah
            if reached.current < SURGE * mean_a:
                lift_v = self.polarisation.lift_v(reached.current)
                early = max(early / SURGE, self._cell.curve.x_at(reached.volts - lift_v))
            anchor.sigma = hypot(anchor.sigma, early)
            cut_short = reached.current < HEAVY * mean_a and early > CUT_SHORT_PERCENT
        self.spans.offer_fix(anchor)
        self.spans.offer_low(Low(anchor, 0.0, temperature_c, empty=True, cut_short=cut_short))

    def _close_period(
        self, sample: Sample, reading: Reading, current: float, period: Period
    ) -> None:
        low_v, high_v = period.voltage or (0.0, 0.0)
        now = Means(
            reading.time, period.seconds, current, reading.low_v, reading.mean_v, reading.high_v
        )
        for extreme in period.current or ():  # unlike the means, these were real readings
            if 0 < abs(extreme) < self.offset.smallest_a:
                self.offset.saw(abs(extreme))
        now.lag_ah = current * period.seconds / (2 * HOUR)
        if 0 < high_v - low_v < inf:
            now.range_v = (high_v - low_v) / self._cells
        self._close(sample, reading, now)

    def _close(self, sample: Sample, reading: Reading, now: Means) -> None:
        """Do the work of one window."""
        state, tally, polarisation = self.state, self._tally, self.polarisation
        if self._current_stuck(now):
            return
        before, state.means = state.means, now
        if before is None or reading.mean_v != state.still_v:
            state.still_v, state.still_net_ah = reading.mean_v, tally.net_ah
        now.unseen_ah = tally.net_ah - state.still_net_ah
        c_rate = now.current / self._rated_ah
        swing_a = now.current - state.polarisation.slow_a
        counter = state.counter
        counter.unrest += (swing_a * swing_a - counter.unrest) * (
            now.seconds / (now.seconds + UNREST_SECONDS)
        )
        polarisation.follow(now.current, now.seconds)
        now.lift_v = polarisation.lift_v(now.current) + state.level.shift_at(
            now.low_v, self._fade_out_v
        )
        if self._learns_level and c_rate < 0:
            self._learn_level(now)
        if state.level.sag_v > self._cell.profile.curve_error_v:
            now.sag_v = state.level.sag_v - self._cell.profile.curve_error_v
        if c_rate > IDLE_C_RATE:
            state.last_charge = now.time
        if state.held_v is None:
            state.sign.follow(tally.net_ah / self._rated_ah, c_rate, now.mean_v, reading.soc)
        if before is not None and abs(now.current - before.current) > self._step_a:
            self._learn_step(now, before)
        if self._cell.profile.loses_charge and before is not None:
            self._learn_rest(now, before)
        since_charge = inf if state.last_charge is None else now.time - state.last_charge
        if found := self._anchors.find(now, before, since_charge, reading.temperature_c):
            # At full the SoC has stopped moving, so the count does not lag.
            shift_ah = 0.0 if found[0] == 100 else -now.lag_ah
            self._offer(Anchor(now.time, *found, tally.copy(shift_ah)), sample, reading, now)
        if self.spans.advance(now.time, tally, now.high_v >= self._cell.top_v):
            state.empty.reached = None

    def _current_stuck(self, now: Means) -> bool:
        """End the span if a current has long been identical, and the voltage turns against it."""
        state, counter = self.state, self.state.counter
        if (
            now.time - counter.current_since <= HELD_SECONDS
            or abs(counter.current) <= self._tail_a
            or state.sign.votes <= 0  # the sign may be what is wrong
        ):
            state.held_v = None
            return False
        furthest = max if counter.current > 0 else min
        state.held_v = furthest(state.held_v or now.mean_v, now.mean_v)
        if abs(state.held_v - now.mean_v) <= AGAINST_V * self._cell.scale:
            return False
        self._counter.stuck_since, state.empty.descent = counter.current_since, None
        self._restart(counter.current)
        self._counter.take_back(counter.current_since)
        state.unbroken = False
        return True

    def _offer(self, anchor: Anchor, sample: Sample, reading: Reading, now: Means) -> None:
        spans = self.spans
        spans.offer_fix(anchor)
        if spans.offer_top(anchor):
            if anchor.soc >= FULL_PERCENT and anchor.sigma <= MAX_FULL_SIGMA_PERCENT:
                self.state.last_full = anchor.time
        elif now.current < REST_C_RATE * self._rated_ah and spans.offer_low(
            Low(anchor, 0.0, reading.temperature_c, False, sample.period is not None)
        ):
            self._compare_cells(sample, now)

    def _compare_cells(self, sample: Sample, now: Means) -> None:
        if (top := self.state.spans.top) is not None:
            doubt_v = self.polarisation.doubt_v(now.current) + now.sag_v
            finding = compare_cells(self._cell, self._cells, now, sample, top.soc, doubt_v)
            self.state.weak_cell.pending = finding or self.state.weak_cell.pending

    def _learn_step(self, now: Means, before: Means) -> None:
        low_v, high_v = self._step_range_v
        inside = low_v < now.mean_v < high_v and low_v < before.mean_v < high_v
        if inside and now.time - before.time <= MAX_STEP_SECONDS and now.mean_v != before.mean_v:
            step_a, step_v = now.current - before.current, now.mean_v - before.mean_v
            self.state.sign.vote(STEP_VOTE if step_a * step_v > 0 else -STEP_VOTE)
            self.polarisation.learn_step(step_a, step_v)

    def _learn_level(self, now: Means) -> None:
        top, spans = self.state.spans.top, self.spans
        sag_v = min(now.mean_v, now.high_v) - now.low_v
        if top is None:
            if now.high_v > self._cell.curve.y_at(FLATTEST_PERCENT[0]):
                self.state.level.learn_sag(sag_v, now.seconds)
            return
        soc = top.soc + 100 * (self._tally.net_ah - top.tally.net_ah) / spans.capacity_ah
        if LEVEL_CELLS_PERCENT[0] < soc < LEVEL_CELLS_PERCENT[1]:
            self.state.level.learn_sag(sag_v, now.seconds)
        elif (
            FLATTEST_PERCENT[0] < soc < FLATTEST_PERCENT[1]
            and spans.measured
            and self.polarisation.learnt_ohms
            and -now.current < MAX_C_RATE * self._rated_ah
            and not self.state.polarisation.branch
        ):
            rested_v = now.low_v - self.polarisation.lift_v(now.current)
            self.state.level.learn(rested_v - self._cell.curve.y_at(soc), now.seconds)

    def _learn_rest(self, now: Means, before: Means) -> None:
        """Where charge is lost, full to full teaches nothing, but a rest bounds the offset."""
        size_a = abs(now.current)
        if abs(now.current - before.current) < size_a / 5 and size_a < IDLE_C_RATE * self._rated_ah:
            self.offset.saw_at_rest(size_a)

    def _measured(self, measurement: Measurement) -> None:
        self.state.weak_cell.commit()
        self._report(measurement)
