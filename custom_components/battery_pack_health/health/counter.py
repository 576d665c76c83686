"""Counting charge, with the uncertainty that sparse samples and gaps add to it."""

from dataclasses import dataclass, field
from math import copysign, hypot, sqrt

from .cell import CellModel
from .checks import STILL_SECONDS, Reading
from .sample import Period
from .spec import PackSpec
from .totals import Totals
from .units import HOUR, MINUTE

# Beyond this, a load may have come and gone between two samples.
DENSE_SECONDS = 2 * MINUTE
# A restart or an update fits in this; an hour's change of the clock does not.
MAX_BRIDGE_SECONDS = 30 * MINUTE
# A current that has been identical for this long comes from a sensor that reports only changes.
HELD_SECONDS = 30 * MINUTE
# A tester that logs this many times less often has begun a rest, right after its last fast sample.
SLOWDOWN = 10.0
# Below this rate a pack is at rest, as far as a gap goes.
REST_C_RATE = 0.02
# A gap ends a span if the voltage or the BMS disagrees with the count by more than this.
MAX_UNSEEN_PERCENT = 3.0
# The 100 % of a BMS is usually within the first factor of the rating, and surely the second.
LIKELY_SOC_SCALE, POSSIBLE_SOC_SCALE = 1.05, 2.5
SOC_ROUNDING = 1.0
# What a resting cell's reading may move by without any charge having flowed.
QUIET_V = 0.003
# The most and the least that a step in current is expected to move a cell's voltage, per C.
STEP_V_PER_C, ANSWER_V_PER_C = 0.3, 0.02
# The share of a steady current by which it may have differed while nobody looked.
UNSEEN_SHARE = 0.1


@dataclass(slots=True)
class Tally:
    """Running sums. The difference between two tallies describes the span between them."""

    net_ah: float = 0.0
    charged_ah: float = 0.0
    hours: float = 0.0
    zero_hours: float = 0.0  # in which the sensor showed exactly nothing
    variance: float = 0.0  # Ah²

    def copy(self, shift_ah: float = 0.0) -> Tally:
        """Return the sums as they are now, with the net charge shifted."""
        return Tally(
            self.net_ah + shift_ah, self.charged_ah, self.hours, self.zero_hours, self.variance
        )

    def since(self, earlier: Tally) -> Tally:
        """Return what was added after an earlier tally."""
        return Tally(
            self.net_ah - earlier.net_ah,
            self.charged_ah - earlier.charged_ah,
            self.hours - earlier.hours,
            self.zero_hours - earlier.zero_hours,
            self.variance - earlier.variance,
        )


@dataclass(slots=True)
class CounterState:
    """The count, and the last sample that went into it."""

    tally: Tally = field(default_factory=Tally)
    time: float | None = None
    current: float = 0.0
    current_since: float = 0.0
    current_soc: float | None = None  # the BMS's, at that time
    current_volts: float = 0.0  # likewise
    volts: float = 0.0  # per cell
    soc: float | None = None
    interval: float = 0.0
    earlier_interval: float = 0.0
    unrest: float = 0.0  # mean square of the current's swings, in A²


class Counter:
    """Integrates the current into a tally and into the lifetime totals."""

    def __init__(
        self, spec: PackSpec, cell: CellModel, state: CounterState, totals: Totals
    ) -> None:
        self.state, self._cell, self._totals = state, cell, totals
        self._rated_ah, self._kwh_per_cell_wh = spec.rated_ah, spec.cells / 1000
        self.stuck_since: float | None = None  # set where a span has just ended for that reason
        self.may_flow = False  # ...though the voltage sides with the current, against a still SoC
        self._rest_a = REST_C_RATE * spec.rated_ah

    def count(self, reading: Reading, current: float, period: Period | None) -> bool:
        """Count up to a reading. Return False if the way there is unknown, which ends a span."""
        state, time = self.state, reading.time
        joined = state.time is not None
        seconds = 0.0 if state.time is None else time - state.time
        if period is not None:
            joined = self._count_period(reading, current, seconds, period)
        elif seconds > DENSE_SECONDS:
            joined = self._bridge(reading, current, seconds)
        elif joined:
            if reading.still_seconds:
                joined = self._thaw(reading, current)
            self._add(self._mean_between(current, seconds), seconds)
        if joined and time - state.current_since > STILL_SECONDS and period is None:
            joined = self._held_truly(reading, current)
        if current != state.current or not joined:
            state.current, state.current_since, state.current_soc = current, time, reading.soc
            state.current_volts = reading.mean_v or state.volts
        state.time, state.soc = time, reading.soc
        state.volts = reading.mean_v or state.volts
        state.earlier_interval, state.interval = state.interval, seconds
        return joined

    def take_back(self, since: float) -> None:
        """Undo the count of a current that turned out to be frozen, and end the span."""
        state = self.state
        if state.time is not None:
            self._add(state.current, -max(0.0, state.time - max(since, state.current_since)))
        state.time = None

    def _mean_between(self, current: float, seconds: float) -> float:
        """Return the mean current since the last sample, and note how unsure its timing is."""
        state = self.state
        last = state.current
        if current == last:
            return current
        step_ah = (current - last) * seconds / HOUR
        state.tally.variance += step_ah * step_ah / 12.0
        held_seconds = (state.time or 0.0) - state.current_since
        if last and held_seconds > MINUTE:
            fast = max(state.interval, state.earlier_interval)
            if seconds > SLOWDOWN * fast > 1 and abs(current) < self._rest_a < abs(last):
                return current
            if held_seconds > HELD_SECONDS:
                return last
        return (current + last) / 2.0

    def _add(self, current: float, seconds: float) -> None:
        tally, totals = self.state.tally, self._totals
        hours = seconds / HOUR
        charge_ah = current * hours
        tally.hours += hours
        tally.net_ah += charge_ah
        if current > 0.0:
            tally.charged_ah += charge_ah
            totals.charged_ah += charge_ah
            totals.charged_kwh += charge_ah * self.state.volts * self._kwh_per_cell_wh
        elif current < 0.0:
            totals.discharged_ah -= charge_ah
            totals.discharged_kwh -= charge_ah * self.state.volts * self._kwh_per_cell_wh
        else:
            tally.zero_hours += hours

    def _count_period(
        self, reading: Reading, current: float, seconds: float, period: Period
    ) -> bool:
        first = self.state.time is None
        missing = seconds - period.seconds
        joined = not first and (missing < 1 or self._bridge(reading, current, missing))
        seconds = period.seconds if first else min(seconds, period.seconds)
        self._add(current, seconds)
        if current and period.current and period.current[0] <= 0 <= period.current[1]:
            self.state.tally.zero_hours += seconds / HOUR / 2  # a mean hides how long exactly
        return joined

    def _bridge(self, reading: Reading, current: float, seconds: float) -> bool:
        """Count across a stretch without samples, if what flowed in it can be known."""
        state, hours = self.state, seconds / HOUR
        resting = max(abs(current), abs(state.current)) < self._rest_a
        if seconds <= MAX_BRIDGE_SECONDS:
            mean_a = self._mean_between(current, seconds)
            self._add(mean_a, seconds)
            # A log that is always this sparse shows its unseen loads in the steps that it does see.
            state.tally.variance += ((current - state.current) * hours) ** 2 / 12
            unusual = seconds - max(state.interval, state.earlier_interval)
            if unusual < MINUTE:
                return True
            unseen_a = hypot(UNSEEN_SHARE * mean_a, 0.0 if resting else sqrt(state.unrest))
            state.tally.variance += (unseen_a * unusual / HOUR) ** 2
            return not self._bms_disagrees(reading, mean_a * hours)
        if not (resting and reading.mean_v and state.volts) or self._bms_disagrees(reading, 0.0):
            return False
        soc_at, quiet_v = self._cell.curve.x_at, QUIET_V * self._cell.scale
        moved = abs(soc_at(reading.mean_v) - soc_at(state.volts))
        if moved > MAX_UNSEEN_PERCENT and abs(reading.mean_v - state.volts) > quiet_v:
            return False
        # On a plateau the voltage hides much, but a resting pack has little time to lose it.
        hidden = (soc_at(state.volts + quiet_v) - soc_at(state.volts - quiet_v)) / 2
        unseen_ah = min(hypot(moved, hidden) / 100 * self._rated_ah, self._rest_a * hours)
        state.tally.variance += unseen_ah**2
        return True

    def _thaw(self, reading: Reading, current: float) -> bool:
        """Judge a long stillness by how it ends: real readings creep on, stuck ones jump."""
        state = self.state
        step_a = abs(current - state.current)
        if abs(state.current) > self._rest_a:
            state.tally.variance += (step_a * reading.still_seconds / HOUR) ** 2 / 12
        slack_v = self._cell.scale * (3 * QUIET_V + STEP_V_PER_C * step_a / self._rated_ah)
        soc_at, before = self._cell.curve.x_at, self._cell.curve.x_at(state.volts)
        return (
            soc_at(reading.mean_v - slack_v) - MAX_UNSEEN_PERCENT
            <= before
            <= soc_at(reading.mean_v + slack_v) + MAX_UNSEEN_PERCENT
        ) and not self._bms_disagrees(reading, 0.0)

    def _held_truly(self, reading: Reading, current: float) -> bool:
        """Tell a current that is steady from one whose sensor has stopped, by the BMS's SoC."""
        state = self.state
        seconds = reading.time - state.current_since
        if reading.soc is None or state.current_soc is None:
            if current != state.current and self._step_came_late(reading, current):
                state.tally.variance += ((current - state.current) * seconds / HOUR) ** 2 / 3
            return True
        moved = reading.soc - state.current_soc
        counted = 100.0 * state.current * seconds / HOUR / self._rated_ah
        if current != state.current:
            unexplained = _beyond(moved, counted, LIKELY_SOC_SCALE) - SOC_ROUNDING
            state.tally.variance += (max(0.0, unexplained) * self._rated_ah / 100) ** 2
        elif (
            seconds > HELD_SECONDS
            and (moved or abs(current) > self._rest_a / 2)  # less may be an offset, or a float
            and _beyond(moved, counted, POSSIBLE_SOC_SCALE) > MAX_UNSEEN_PERCENT
        ):
            self.stuck_since = state.current_since
            onwards_v = (reading.mean_v - state.current_volts) * copysign(1.0, current)
            self.may_flow = (
                not moved and bool(reading.mean_v) and onwards_v > QUIET_V * self._cell.scale
            )
            return False
        return True

    def _step_came_late(self, reading: Reading, current: float) -> bool:
        """Whether the voltage ignores a step between two currents, which then happened earlier."""
        state, curve = self.state, self._cell.curve
        if not (current and state.current and curve.y_at(5) < reading.mean_v < curve.y_at(95)):
            return False  # a dead band hides small steps, and at either end the voltage may be held
        step_c = (current - state.current) / self._rated_ah
        return (reading.mean_v - state.volts) / step_c < ANSWER_V_PER_C * self._cell.scale

    def _bms_disagrees(self, reading: Reading, charge_ah: float) -> bool:
        """Ask the BMS, whose SoC is no anchor, but which watched while we did not."""
        if reading.soc is None or self.state.soc is None:
            return False
        counted = 100 * charge_ah / self._rated_ah
        return abs(reading.soc - self.state.soc - counted) > MAX_UNSEEN_PERCENT + abs(counted) / 2


def _beyond(moved: float, counted: float, scale: float) -> float:
    """Return how far a change of SoC is from a count whose scale is in doubt."""
    least, most = sorted((counted / scale, counted * scale))
    return max(0.0, least - moved, moved - most)
