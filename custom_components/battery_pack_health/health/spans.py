"""Pairing anchors into measurements: capacity = counted charge / difference in SoC."""

from collections.abc import Callable
from dataclasses import dataclass
from math import hypot

from .anchors import Anchor
from .cell import CellModel
from .counter import Tally
from .offset import OffsetFit
from .results import Measurement, Method, Verdict
from .units import HOUR, STANDARD_TEMPERATURE_C

MIN_TOP_PERCENT = 55.0  # an anchor below this is no start for a discharge
MIN_SWING_PERCENT = 25.0  # over less, the curve's own error swamps the result
FULL_PERCENT = 98.0
EMPTY_PERCENT = 1.0
MAX_SIGMA_SHARE = 0.12  # a result less sure than this is not worth recording
TYPICAL_LOW_PERCENT = 15.0  # top anchors are ranked by the measurement they would make with this
# The share of an anchor's sigma that differs from day to day; the rest is the curve's own error.
SCATTER_SHARE = 0.4
BIAS_SHARE = (1 - SCATTER_SHARE**2) ** 0.5
GAIN_ERROR = 0.01  # of a BMS's shunt, one sigma
# Statistics hide short outages, and a mean power over a mean voltage is not quite a mean current.
STATISTICS_ERROR = 0.015
# Below this temperature a cell reaches its empty voltage early, by about this share a degree.
COLD_C, COLD_SHARE = STANDARD_TEMPERATURE_C - 10, 0.003
# A discharge has turned once this share of the rating has gone back in...
TURN_SHARE = 0.05
# ...and its best anchor waits no longer than this for that, while the pack only trickles.
PATIENCE_SECONDS, TRICKLE_C_RATE = 2 * HOUR, 0.01
# A second measurement from one discharge must cut the sigma to this share.
IMPROVEMENT = 0.7
# Two top anchors closer in time than this say little about the offset.
MIN_CLOSURE_HOURS = 4.0


@dataclass(slots=True)
class Low:
    """The best anchor of a discharge, and the cells at that moment."""

    anchor: Anchor
    merit: float  # the relative sigma of the measurement that it makes
    temperature_c: float | None = None
    empty: bool = False
    from_statistics: bool = False
    cut_short: bool = False  # by a surge, so the measurement is no direct one


@dataclass(slots=True)
class SpanState:
    """The anchors that the count still connects to the present."""

    top: Anchor | None = None
    earlier_top: Anchor | None = None
    low: Low | None = None
    used_merit: float | None = None  # of the measurement that this discharge has already given
    falling: bool = True
    extreme_ah: float = 0.0  # the lowest count of this discharge, or the highest of this charge
    fix: Anchor | None = None  # the best anchor of any kind, for the present SoC


class Spans:
    """Keeps the best anchor at each end, and measures between them."""

    def __init__(
        self,
        rated_ah: float,
        cell: CellModel,
        state: SpanState,
        offset: OffsetFit,
        report: Callable[[Measurement], None],
    ) -> None:
        self.state, self._rated_ah, self._offset, self._report = state, rated_ah, offset, report
        self._loses_charge = cell.profile.loses_charge
        self.capacity_ah = rated_ah  # the best guess so far
        self.measured = False  # whether that is more than the rating

    def carried(self, anchor: Anchor, tally: Tally) -> tuple[float, float]:
        """Return the SoC that an anchor implies for a later tally, and its sigma."""
        net_ah, noise_ah, bias_ah = self._offset.correct(tally.since(anchor.tally))
        percent = 100 / self.capacity_ah
        return anchor.soc + net_ah * percent, hypot(
            anchor.sigma, noise_ah * percent, bias_ah * percent
        )

    def offer_fix(self, anchor: Anchor) -> None:
        """Take the SoC from this anchor if it is surer than the count."""
        fix = self.state.fix
        if fix is not None and anchor.sigma > fix.sigma:
            soc, sigma = self.carried(fix, anchor.tally)
            if anchor.sigma > hypot(sigma, (soc - fix.soc) / 20):  # the capacity is unsure too
                return
        self.state.fix = anchor

    def offer_top(self, anchor: Anchor) -> bool:
        """Start from this anchor if it promises a better measurement than the present one."""
        state, top = self.state, self.state.top
        if anchor.soc < MIN_TOP_PERCENT:
            return False
        if top is not None:
            sigma = self.carried(top, anchor.tally)[1]
            promise = anchor.sigma / (anchor.soc - TYPICAL_LOW_PERCENT)
            if promise > sigma / (top.soc - TYPICAL_LOW_PERCENT):
                return False
            if state.low is not None and state.low.anchor.time > top.time:
                self.finish()
        state.top, state.used_merit = anchor, None
        return True

    def offer_low(self, low: Low) -> bool:
        """Keep this anchor if it makes the best measurement of the discharge so far."""
        state, anchor = self.state, low.anchor
        if not (state.falling or low.empty):
            return False  # a pause in a charge is on neither branch of the curve
        if (top := state.top) is None:
            low.merit = anchor.sigma / (100 - anchor.soc + 1)
        elif (swing := top.soc - anchor.soc) >= MIN_SWING_PERCENT:
            low.merit = hypot(anchor.sigma, self.carried(top, anchor.tally)[1]) / swing
        else:
            return False
        if not low.empty and (
            (state.low is not None and low.merit >= state.low.merit)
            or (state.used_merit is not None and low.merit >= IMPROVEMENT * state.used_merit)
        ):
            return False
        state.low = low
        if low.empty:
            self.finish()
        return True

    def advance(self, time: float, tally: Tally, at_top: bool) -> bool:
        """Close what the passing of time or charge has closed. Return True as a discharge turns."""
        state, turn_ah = self.state, TURN_SHARE * self._rated_ah
        if (top := state.top) is not None:
            if tally.net_ah < top.tally.net_ah - turn_ah:
                if state.earlier_top != top:
                    self._leave_top(top)
            elif (
                top.soc == 100
                and tally.net_ah > top.tally.net_ah
                and (self._loses_charge or (at_top and state.earlier_top != top))
            ):
                top.time, top.tally = time, tally.copy()  # a discharge starts where the charge ends
            if state.low is not None and self._waited_enough(state.low.anchor, time, tally):
                self.finish()
        onwards_ah = (tally.net_ah - state.extreme_ah) * (-1 if state.falling else 1)
        if -turn_ah <= onwards_ah <= 0:
            return False
        state.extreme_ah = tally.net_ah
        if onwards_ah > 0:
            return False
        state.falling = not state.falling
        if not state.falling:
            if top is not None and state.low is not None and state.low.anchor.time > top.time:
                self.finish()
            state.used_merit = None
        return not state.falling

    def finish(self) -> None:
        """Measure from the top to the best low anchor, if there are both."""
        state = self.state
        if state.top is not None and state.low is not None:
            low, state.low = state.low, None
            if low.anchor.time > state.top.time:
                state.used_merit = 0.0 if low.empty else low.merit
            elif self._loses_charge:
                return
            self._measure(state.top, low)

    def end(self, tally: Tally) -> None:
        """Measure what can be, and forget the anchors: the count no longer leads to them."""
        self.finish()
        state = self.state
        state.top = state.earlier_top = state.low = state.fix = state.used_merit = None
        state.falling, state.extreme_ah = True, tally.net_ah

    def _waited_enough(self, low: Anchor, time: float, tally: Tally) -> bool:
        seconds, top = time - low.time, self.state.top
        if seconds <= PATIENCE_SECONDS or top is None or low.time < top.time:
            return False
        return low.tally.net_ah - tally.net_ah < TRICKLE_C_RATE * self._rated_ah * seconds / HOUR

    def _leave_top(self, top: Anchor) -> None:
        """Learn the offset from the last top to this one, and measure a charge that led here."""
        state, earlier = self.state, self.state.earlier_top
        if state.low is not None and state.low.anchor.time < top.time:
            self.finish()
        if earlier is not None and not self._loses_charge:
            span, swing = top.tally.since(earlier.tally), top.soc - earlier.soc
            if span.hours >= MIN_CLOSURE_HOURS:
                sigma = hypot(SCATTER_SHARE * hypot(top.sigma, earlier.sigma), swing / 4)
                ah_per_percent = self.capacity_ah / 100
                self._offset.learn(span, swing * ah_per_percent, sigma * ah_per_percent)
        state.earlier_top = top

    def _measure(self, top: Anchor, low: Low) -> None:
        downwards = low.anchor.time > top.time
        first, last = (top, low.anchor) if downwards else (low.anchor, top)
        span, swing = last.tally.since(first.tally), last.soc - first.soc
        if abs(swing) < MIN_SWING_PERCENT or span.hours <= 0:
            return
        net_ah, noise_ah, bias_ah = self._offset.correct(span)
        capacity_ah = 100 * net_ah / swing
        if capacity_ah <= 0:  # the sign is wrong, which the suspicions will say
            return
        anchors = hypot(top.sigma, low.anchor.sigma) / abs(swing)
        cold = 0.0
        if low.empty and low.temperature_c is not None:
            cold = COLD_SHARE * max(0.0, COLD_C - low.temperature_c)
        statistics = STATISTICS_ERROR if low.from_statistics else 0.0
        bias = hypot(BIAS_SHARE * anchors, bias_ah / net_ah, GAIN_ERROR, cold, statistics)
        sigma = hypot(bias, SCATTER_SHARE * anchors, noise_ah / net_ah)
        if sigma > MAX_SIGMA_SHARE:
            return
        direct = downwards and low.empty and top.soc >= FULL_PERCENT and last.soc <= EMPTY_PERCENT
        self._report(
            Measurement(
                time=last.time,
                start=first.time,
                capacity=capacity_ah,
                sigma=sigma * capacity_ah,
                bias=bias * capacity_ah,
                method=Method.FULL_TO_EMPTY if direct and not low.cut_short else Method.PARTIAL,
                accepted=False,
                verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
                c_rate=abs(net_ah) / span.hours / self._rated_ah,
                temperature_c=low.temperature_c,
            )
        )
