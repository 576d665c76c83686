"""Counting charge into bins, with the uncertainty that sparse samples and gaps add to it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf, nan
from statistics import median

from ..evidence.bins import REST_C_RATE, Bin, BinLog
from ..evidence.totals import Totals
from ..model.cell import CellModel
from ..sample import Period
from ..spec import PackSpec
from ..units import HOUR, MINUTE
from .checks import Reading
from .sign import SignState
from .timeline import MAX_BRIDGE_SECONDS

# Beyond this, a load may have come and gone between two samples.
DENSE_SECONDS = 2 * MINUTE
# A current that has been identical for this long may come from a sensor that has stopped.
HELD_SECONDS = 30 * MINUTE
# A bin ends once this share of the rating has flowed, or its rested voltage has moved by this one.
BIN_SHARE, BIN_VOLTS_SHARE = 0.03, 0.012
SHORTEST_BIN_SECONDS, LONGEST_BIN_SECONDS = 4 * MINUTE, 2 * HOUR
# A smaller step in current drowns in the voltage's resolution.
MIN_STEP_C = 0.08
HOLDING = 0.998  # a charger holds its voltage about this well, while the current tapers
STEP_VOTE = 0.3  # the weight of a step in current as evidence of the sign
STEPS_KEPT = 15  # their median ignores bad ones and still follows the temperature


@dataclass(slots=True)
class OpenBin:
    """Sums since the last bin ended. Those of voltages are weighted by seconds."""

    seconds: float = 0.0
    charged_ah: float = 0.0
    discharged_ah: float = 0.0
    variance_ah2: float = 0.0
    zero_seconds: float = 0.0
    unsure_seconds: float = 0.0
    read_seconds: float = 0.0  # with a voltage
    net_ah: float = 0.0
    current_a: float = 0.0
    low_v: float = 0.0
    mean_v: float = 0.0
    high_v: float = 0.0
    top_v: float = 0.0
    top_a: float = 0.0
    rested_v: float = 0.0  # at its start
    longest_seconds: float = LONGEST_BIN_SECONDS / 6
    look_after: float = 0.0  # the length at which to see whether it should end
    looked_ah: float = 0.0  # the net charge when that was last done


@dataclass(slots=True)
class CounterState:
    """The open bin, and the last sample that went into it."""

    open: OpenBin = field(default_factory=OpenBin)
    time: float | None = None
    current: float = 0.0
    filtered_a: float = 0.0
    current_since: float = 0.0
    low_v: float = 0.0
    mean_v: float = 0.0
    earlier_v: float = 0.0  # the lowest cell a sample before, if the load was the same
    own_cells: bool = False
    soc: float | None = None
    temperature_c: float | None = None
    interval: float = 0.0
    earlier_interval: float = 0.0
    step_variance_a2: float = (
        0.0  # running mean square of the current's change between sparse samples
    )
    step_ohms: list[float] = field(default_factory=list)
    sign: SignState = field(default_factory=SignState)
    net_ah: float = 0.0  # of the closed bins

    @property
    def ohms(self) -> float:
        """A cell's resistance to a step in current, or 0 until three steps have shown it."""
        return median(self.step_ohms) if len(self.step_ohms) >= 3 else 0.0


class Counter:
    """Integrates the current into bins and into the lifetime totals."""

    def __init__(
        self,
        spec: PackSpec,
        cell: CellModel,
        state: CounterState,
        log: BinLog,
        totals: Totals,
        on_bin: Callable[[Bin], None],
        on_gap: Callable[[float], None],
    ) -> None:
        self._on_gap = on_gap
        self.state, self._log, self._totals, self._on_bin = state, log, totals, on_bin
        self._cells, self._rated_ah = spec.cells, spec.rated_ah
        self._kwh_per_cell_wh = spec.cells / 1000
        self._rest_a, self._step_a = REST_C_RATE * spec.rated_ah, MIN_STEP_C * spec.rated_ah
        self._bin_ah = BIN_SHARE * spec.rated_ah
        self._look_ah, self._steep_v = self._bin_ah / 3, cell.curve.y_at(15)
        self._empty_v, self._knee_v = cell.empty_v, cell.knee_v
        self._step_range_v = cell.step_range_v
        self._smallest_a, self._ohms = log.smallest_a or inf, state.ohms

    def count(self, reading: Reading, current: float, period: Period | None) -> None:
        """Count up to a reading."""
        state, time, low_v = self.state, reading.time, reading.low_v
        last, last_v = state.current, state.low_v
        seconds = inf if state.time is None else time - state.time
        if (
            0.0 < last_v < self._knee_v
            and abs(last) > self._rest_a
            and (current / last < 0.5 or seconds > HOUR)
        ):
            self.close(stopped=True)  # a cut-off seldom waits for a bin to end
        if period is not None or seconds > DENSE_SECONDS or reading.still_seconds:
            seconds = self._bridge(reading, current, seconds, period)
        open_bin = state.open
        mean_a = current
        if current != last:
            if period is None and seconds:
                mean_a = self._mean_between(reading, current, seconds)
            if current and -self._smallest_a < current < self._smallest_a and period is None:
                self._smallest_a = self._log.smallest_a = abs(current)
            state.current, state.current_since = current, time
        elif time - state.current_since > HELD_SECONDS:
            open_bin.unsure_seconds += seconds

        # A voltage takes a sample or two to follow a current that has stopped.
        follows = seconds / 20 if seconds < 10 else 0.5
        state.filtered_a += (current - state.filtered_a) * (follows or 1.0)
        charge_ah = mean_a * seconds / HOUR
        self._add(charge_ah, seconds)
        net_ah = open_bin.charged_ah - open_bin.discharged_ah
        if low_v:
            mean_v, high_v = reading.mean_v, reading.high_v
            open_bin.read_seconds += seconds
            open_bin.net_ah += (net_ah - charge_ah / 2 if period else net_ah) * seconds
            open_bin.current_a += current * seconds
            open_bin.low_v += low_v * seconds
            open_bin.mean_v += mean_v * seconds
            open_bin.high_v += high_v * seconds
            if high_v > open_bin.top_v * HOLDING:
                filtered_a = state.filtered_a
                shown_a = current if current * current > filtered_a * filtered_a else filtered_a
                if high_v > open_bin.top_v:
                    open_bin.top_v, open_bin.top_a = high_v, shown_a
                elif shown_a * shown_a < open_bin.top_a * open_bin.top_a:
                    open_bin.top_a = shown_a
            if low_v < self._knee_v:
                state.earlier_v = last_v if abs(current - last) < abs(last) / 10 else 0.0
            state.mean_v = mean_v
        look_ah = self._look_ah if low_v > self._steep_v else self._look_ah / 2
        state.time, state.low_v, state.soc = time, low_v, reading.soc
        state.earlier_interval, state.interval = state.interval, seconds
        if (
            open_bin.seconds >= open_bin.look_after
            or not -look_ah < net_ah - open_bin.looked_ah < look_ah
        ):
            self._look(reading, net_ah)
        if 0.0 < low_v <= self._empty_v < last_v:
            self.close()

    def peek(self, *, stopped: bool = False) -> Bin | None:
        """Return the open bin as it would be if it ended at the last sample."""
        state, sums = self.state, self.state.open
        at_cut_off = stopped and 0.0 < state.low_v < self._knee_v
        if state.time is None or not (sums.seconds or sums.top_v or at_cut_off):
            return None
        read = sums.read_seconds or inf
        in_knee = 0.0 < state.low_v < self._knee_v and state.earlier_v
        return Bin(
            time=state.time,
            seconds=sums.seconds,
            charged_ah=sums.charged_ah,
            discharged_ah=sums.discharged_ah,
            variance_ah2=sums.variance_ah2,
            zero_seconds=sums.zero_seconds,
            unsure_seconds=sums.unsure_seconds,
            lag_ah=sums.charged_ah - sums.discharged_ah - sums.net_ah / read,
            current_a=sums.current_a / read,
            low_v=sums.low_v / read,
            mean_v=sums.mean_v / read,
            high_v=sums.high_v / read,
            divisor=0.0 if state.own_cells else self._cells,
            top_v=sums.top_v,
            top_a=sums.top_a,
            last_v=state.low_v,
            last_a=state.current,
            fall_v=state.earlier_v - state.low_v if in_knee else 0.0,
            step_ah=-state.current * state.interval / HOUR,
            stopped=stopped,
            ohms=self._ohms,
            temperature_c=nan if state.temperature_c is None else state.temperature_c,
            soc=nan if state.soc is None else state.soc,
        )

    def close(self, *, stopped: bool = False) -> None:
        """End the open bin at the last sample."""
        if (ended := self.peek(stopped=stopped)) is not None:
            # Bins that double in length follow the voltage as it settles.
            longest = min(max(2 * ended.seconds, LONGEST_BIN_SECONDS / 6), LONGEST_BIN_SECONDS)
            self.state.open = OpenBin(longest_seconds=longest)
            if stopped:
                self.state.low_v = 0.0
            self.state.net_ah += ended.charged_ah - ended.discharged_ah
            self._on_bin(self._log.append(ended))

    def interrupt(self) -> None:
        """End the count, because the way to the next sample cannot be known."""
        self.close(stopped=True)
        self.state.time = self.state.sign.net = None
        self.state.low_v = 0.0

    def take_back(self, since: float) -> None:
        """Undo the count of readings that turned out to be frozen since a time, and end it."""
        state, sums = self.state, self.state.open
        if state.time is not None:
            seconds = min(sums.seconds, max(0.0, state.time - since))
            self._add(state.current * -seconds / HOUR, -seconds, undo=True)
            state.time -= seconds
            counted = ("seconds", "charged_ah", "discharged_ah", "variance_ah2", "zero_seconds")
            state.open = OpenBin(**{name: getattr(sums, name) for name in counted})
            state.low_v = 0.0
        self.interrupt()

    def _add(self, charge_ah: float, seconds: float, *, undo: bool = False) -> None:
        sums, totals = self.state.open, self._totals
        sums.seconds += seconds
        kwh = charge_ah * self.state.mean_v * self._kwh_per_cell_wh
        if not charge_ah:
            sums.zero_seconds += seconds
        elif (charge_ah > 0.0) is not undo:
            sums.charged_ah += charge_ah
            totals.charged_ah += charge_ah
            totals.charged_kwh += kwh
        else:
            sums.discharged_ah -= charge_ah
            totals.discharged_ah -= charge_ah
            totals.discharged_kwh -= kwh

    def _mean_between(self, reading: Reading, current: float, seconds: float) -> float:
        """Return the mean current since the last sample, and learn from the step."""
        state = self.state
        last, step_a = state.current, current - state.current
        step_ah = step_a * seconds / HOUR
        state.open.variance_ah2 += step_ah * step_ah / 12.0
        if not -self._step_a < step_a < self._step_a:
            self._learn_step(reading, step_a, seconds)
        held_seconds = reading.time - seconds - state.current_since
        if last and held_seconds > MINUTE:
            # A tester that logs far less often has begun a rest, right after its last fast sample.
            fast = max(state.interval, state.earlier_interval)
            if seconds > 10 * fast > 1 and abs(current) < self._rest_a < abs(last):
                return current
            if held_seconds > HELD_SECONDS:
                self._widen_for_held(reading, step_a, held_seconds)
                return last
        return (current + last) / 2.0

    def _widen_for_held(self, reading: Reading, step_a: float, held_seconds: float) -> None:
        """Allow that a step which the voltage ignores came earlier, while the sensor was stuck."""
        state, (low_v, high_v) = self.state, self._step_range_v
        answer_v = (reading.mean_v - state.mean_v) * (1 if step_a > 0 else -1)
        if low_v < reading.mean_v < high_v and answer_v <= 0.3 * self._ohms * abs(step_a):
            state.open.variance_ah2 += (step_a * held_seconds / HOUR) ** 2 / 3

    def _learn_step(self, reading: Reading, step_a: float, seconds: float) -> None:
        state, (low_v, high_v) = self.state, self._step_range_v
        step_v = reading.mean_v - state.mean_v
        inside = low_v < reading.mean_v < high_v and low_v < state.mean_v < high_v
        if inside and step_v and state.low_v and seconds <= 3 * DENSE_SECONDS:
            state.step_ohms = [*state.step_ohms[1 - STEPS_KEPT :], step_v / step_a]
            self._ohms = state.ohms
            state.sign.vote(STEP_VOTE if step_v * step_a > 0 else -STEP_VOTE)

    def _bridge(
        self, reading: Reading, current: float, seconds: float, period: Period | None
    ) -> float:
        """Return how much of a long way to this sample can be counted, and add its variance."""
        state = self.state
        usual = max(state.interval, state.earlier_interval)
        own = period.seconds if period else 0.0
        # A source that is always this slow is given half as long again.
        if seconds - own > max(MAX_BRIDGE_SECONDS, 1.5 * min(usual, MAX_BRIDGE_SECONDS)):
            self.interrupt()
            self._on_gap(reading.time - own)
            state.current_since = reading.time
            seconds = own
        sums, step_a2 = state.open, (current - state.current) ** 2
        if period is not None:
            if current and period.current and period.current[0] <= 0 <= period.current[1]:
                sums.zero_seconds += own / 2  # a mean hides how long exactly
            sums.variance_ah2 += step_a2 * (max(0.0, seconds - own) / HOUR) ** 2
        elif seconds:
            # Loads between samples are taken to vary as much as the samples do.
            unseen = max(seconds, min(reading.still_seconds, MAX_BRIDGE_SECONDS))
            state.step_variance_a2 += (step_a2 - state.step_variance_a2) / 4
            sums.variance_ah2 += state.step_variance_a2 * (unseen / HOUR) ** 2 / 6
            if seconds > usual + MINUTE:
                sums.variance_ah2 += (current * (seconds - usual) / HOUR / 10) ** 2
                sums.unsure_seconds += seconds
        return seconds

    def _look(self, reading: Reading, net_ah: float) -> None:
        """End the bin if it is full, or if the pack has moved on to something else."""
        state, sums = self.state, self.state.open
        sums.look_after, sums.looked_ah = sums.seconds + 1.5 * SHORTEST_BIN_SECONDS - 1, net_ah
        state.temperature_c = reading.temperature_c
        if reading.low_v:
            state.own_cells = reading.own_cells
        current, flowed = state.current, (sums.charged_ah + sums.discharged_ah) / self._bin_ah
        if reading.mean_v:
            share = (state.net_ah + net_ah) / self._rated_ah
            state.sign.follow(
                reading.time, share, current / self._rated_ah, reading.mean_v, reading.soc
            )
        if reading.may_be_frozen:
            return  # what is still in the open bin can be taken back
        rested_v = reading.low_v - abs(self._ohms) * current
        sums.rested_v = sums.rested_v or rested_v
        moved = abs(rested_v - sums.rested_v) > BIN_VOLTS_SHARE * sums.rested_v
        mean_a = net_ah * HOUR / (sums.seconds or 1.0)
        rest_a = self._rest_a
        turned = (current > rest_a, current < -rest_a) != (mean_a > rest_a, mean_a < -rest_a)
        if (
            (flowed >= 1 and sums.seconds >= SHORTEST_BIN_SECONDS)
            or (moved and reading.low_v and flowed >= 0.15)
            or (turned and sums.seconds >= LONGEST_BIN_SECONDS / 6)
            or sums.seconds >= sums.longest_seconds - 1
        ):
            self.close()
            state.open.rested_v = rested_v if reading.low_v else 0.0
