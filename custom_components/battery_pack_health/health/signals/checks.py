"""The one place where readings are checked. A bad one is dropped, never clamped."""

from dataclasses import dataclass, field, replace
from math import copysign, inf

from ..evidence.totals import Totals
from ..model.cell import CellModel
from ..sample import Sample
from ..spec import Chemistry, PackSpec
from ..units import HOUR, MINUTE
from .drops import Drop, Drops, Fault
from .sign import SignState

# What a register of all ones, or the largest signed one, becomes under the usual scales.
NO_CURRENT = frozenset({65.535, 327.67, 655.35, 3276.7, 6553.5, 65535.0, -327.68, -3276.8})
NO_VOLTAGE = (65.535, 655.35)
MAX_C_RATE = 30.0  # beyond any battery in steady use
MAX_CUSTOM_C_RATE = 3000.0  # a custom curve may be a supercapacitor's
MIN_TEMPERATURE_C, MAX_TEMPERATURE_C = -39.5, 100.0  # an open probe reads -40 °C
MAX_PACK_V, MAX_CLOSED_A, MAX_COUNTER_KWH = 2000.0, 3000.0, 1e9  # beyond any home's battery
MAX_SOC = 105.0  # some BMSs count a little past full

# A leap of more than these is held back until it has lasted, which a spike does not.
LEAP_TEMPERATURE_C = 20.0
LEAP_SOC = 15.0
LEAP_CELL_V = 0.13
LEAP_C_RATE = 1.0
CONFIRM_SECONDS = 45.0  # longer than the usual poll, so that one bad reply never confirms itself
# After this long without a value, any possible one is believed.
MEMORY_SECONDS = 5 * MINUTE
# A sparse log has spikes too: a current is remembered for longer, and so is a voltage while less
# than this share of the rating has flowed.
LONG_MEMORY_SECONDS, MEMORY_SHARE = 30 * MINUTE, 0.05
# The most and the least that a step in current moves a cell's voltage, in volts per C.
MAX_V_PER_C, MIN_V_PER_C = 0.6, 0.005

# Readings may be stuck once they have not changed for this long, or for this many of the source's
# own intervals...
STILL_SECONDS, STILL_INTERVALS = 10 * MINUTE, 2.5
# ...and are, once this share of the rating has flowed without moving the SoC or any cell...
FROZEN_SHARE = 0.03
# ...or this share, with only a pack voltage, which may be too coarse to move on a plateau.
FROZEN_SHARE_COARSE = 0.12
# A current below this may well be a rest with a sensor offset, or a float charge.
FROZEN_MIN_C_RATE = 0.01
# Cell voltages that stand still are stuck once the pack's has moved by this much a cell.
LEFT_BEHIND_V = 0.03

# Where a signed 16-bit register of milliamps or centiamps wraps round.
WRAP_LIMITS_A = (32.768, 327.68)
_LEAST_WRAP_A = WRAP_LIMITS_A[0] / 2

NO_CELLS = {"cell_voltages": (), "cell_min": None, "cell_max": None}


@dataclass(slots=True)
class Watched:
    """The last believed value of a quantity, and since when it has been contradicted."""

    value: float = 0.0
    time: float | None = None
    leapt: float | None = None

    def is_unconfirmed(self, time: float, memory_seconds: float = MEMORY_SECONDS) -> bool:
        """Take note of a leap, and say whether it has yet to last."""
        if self.time is None or time - self.time >= memory_seconds:
            return False
        if self.leapt is None or self.leapt <= self.time:
            self.leapt = time
        return time - self.leapt < CONFIRM_SECONDS


@dataclass(slots=True)
class Reading:
    """A checked sample, summed up. Voltages are per cell, and 0 where there is none."""

    time: float = 0.0
    current: float | None = None
    mean_v: float = 0.0
    low_v: float = 0.0
    high_v: float = 0.0
    soc: float | None = None
    temperature_c: float | None = None  # the hottest probe
    own_cells: bool = False  # whether the voltages are the cells' own, not the pack's shared out
    # How long nothing had changed, on the sample that ends a stillness or proves it frozen.
    still_seconds: float = 0.0
    may_be_frozen: bool = False


@dataclass(slots=True)
class CheckState:
    """What the checks remember."""

    current: Watched = field(default_factory=Watched)
    low_v: Watched = field(default_factory=Watched)
    high_v: float = 0.0
    mean_v: float = 0.0
    temperature: Watched = field(default_factory=Watched)
    soc: Watched = field(default_factory=Watched)
    still: tuple[float | None, ...] = ()  # the readings that have not changed...
    still_since: float = 0.0  # ...since this time
    frozen: bool = False
    rhythm_seconds: float = 15 * MINUTE  # how often the readings change; a cloud's, until learnt
    largest_a: float = 0.0
    wrapped_v: float = 0.0  # while the current is beyond its register's range, the voltage before
    wraps: int = 0  # how often it has been
    cells_v: float = 0.0  # a sum that changes when any cell's voltage does...
    cells_since: float = 0.0  # ...when it last did...
    cells_pack_v: float = 0.0  # ...and the pack's voltage then, per cell


class Checker:
    """Turns raw samples into checked ones, and keeps `reading` up to date."""

    def __init__(
        self, spec: PackSpec, cell: CellModel, state: CheckState, totals: Totals, sign: SignState
    ) -> None:
        self._sign = sign
        self._state, self._totals = state, totals
        self.reading = Reading()
        self.drops: Drops = {}  # for the log; not stored
        self._last_cells: tuple[float | None, ...] = ()
        self._has_bad_cell = False
        self._cell_range: tuple[float, float, float] | None = None
        self._cells, self._rated_ah = float(spec.cells), float(spec.rated_ah)
        self._closed = spec.closed_rated_kwh is not None
        self._min_v = 0.5 * min(cell.empty_v, cell.profile.empty_v)
        self._max_v = 1.2 * max(cell.full_v, cell.profile.full_v)
        self._knee_v = cell.curve.y_at(5)
        self._top_v = min(cell.top_v, cell.profile.lowest_full_v)
        self._leap_v, self._left_behind_v = LEAP_CELL_V * cell.scale, LEFT_BEHIND_V * cell.scale
        custom = spec.chemistry is Chemistry.CUSTOM
        c_rate = MAX_CUSTOM_C_RATE if custom else MAX_C_RATE
        self._max_a = c_rate * spec.rated_ah
        self._plain_a = min(self._max_a, *map(abs, NO_CURRENT))
        self._flowing_a = FROZEN_MIN_C_RATE * spec.rated_ah
        self._leap_a = inf if custom else LEAP_C_RATE * spec.rated_ah

    def check(self, sample: Sample) -> Sample:
        """Return the sample, or a copy without the readings that cannot be true."""
        state, reading = self._state, self.reading
        reading.time = time = sample.time
        if sample.voltage == 0.0:  # a frame of zeros, whose other zeros mean nothing either
            self._note_drop(sample, "voltage", Fault.IMPOSSIBLE)
            sample = Sample(time, switched_on=sample.switched_on)

        if (soc := sample.soc) is not None:
            watched = state.soc
            if 0.0 <= soc <= MAX_SOC and (
                abs(soc - watched.value) <= LEAP_SOC or not watched.is_unconfirmed(time)
            ):
                watched.value, watched.time = soc, time
            else:
                fault = Fault.SPIKE if 0.0 <= soc <= MAX_SOC else Fault.IMPOSSIBLE
                soc, sample = None, self._without(sample, fault, soc=None)
        reading.soc = soc

        hottest = None
        if probes := sample.temperatures:
            hottest = probes[0]
            if (
                len(probes) > 1
                or hottest is None
                or not MIN_TEMPERATURE_C < hottest < MAX_TEMPERATURE_C
            ):
                sample, hottest = self._check_probes(sample)
        if hottest is not None:
            watched = state.temperature
            if abs(hottest - watched.value) <= LEAP_TEMPERATURE_C or not watched.is_unconfirmed(
                time
            ):
                watched.value, watched.time = hottest, time
            else:
                hottest, sample = None, self._without(sample, Fault.SPIKE, temperatures=())
        reading.temperature_c = hottest
        return self._check_closed(sample) if self._closed else self._check_electrical(sample)

    def _without(self, sample: Sample, fault: Fault, **dropped: object) -> Sample:
        self._note_drop(sample, next(iter(dropped)), fault)
        return replace(sample, **dropped)  # type: ignore[arg-type]

    def _note_drop(self, sample: Sample, name: str, fault: Fault) -> None:
        self._totals.dropped_readings += 1
        earlier = self.drops.get((name, fault))
        self.drops[name, fault] = Drop(
            earlier.readings + 1 if earlier else 1, getattr(sample, name)
        )

    def _check_probes(self, sample: Sample) -> tuple[Sample, float | None]:
        probes = sample.temperatures
        good = [t for t in probes if t is not None and MIN_TEMPERATURE_C < t < MAX_TEMPERATURE_C]
        if len(good) + probes.count(None) < len(probes):
            kept = tuple(t if t in good else None for t in probes)
            sample = self._without(sample, Fault.IMPOSSIBLE, temperatures=kept)
        return sample, max(good) if good else None

    def _check_cells(self, sample: Sample) -> tuple[Sample, float, float, float]:
        """Return the sample with the lowest, mean and highest of its possible cell voltages."""
        cells, min_v, max_v = sample.cell_voltages, self._min_v, self._max_v
        if cells != self._last_cells:  # most updates are of the current, and leave the cells alone
            good = [v for v in cells if v is not None and min_v < v < max_v]
            self._last_cells = tuple(cells)
            self._has_bad_cell = len(good) < len(cells) and len(good) + cells.count(None) < len(
                cells
            )
            self._cell_range = (min(good), sum(good) / len(good), max(good)) if good else None
        if self._has_bad_cell:
            kept = tuple(v if v is not None and min_v < v < max_v else None for v in cells)
            sample = self._without(sample, Fault.IMPOSSIBLE, cell_voltages=kept)
        if sample.cell_min is not None and not min_v < sample.cell_min < max_v:
            sample = self._without(sample, Fault.IMPOSSIBLE, cell_min=None)
        if sample.cell_max is not None and not min_v < sample.cell_max < max_v:
            sample = self._without(sample, Fault.IMPOSSIBLE, cell_max=None)
        if self._cell_range:
            return sample, *self._cell_range
        return sample, sample.cell_min or 0.0, 0.0, sample.cell_max or 0.0

    def _check_closed(self, sample: Sample) -> Sample:
        """Drop what no battery shows, since a closed system has no cell count to judge by."""
        if sample.current is not None and not abs(sample.current) < MAX_CLOSED_A:
            sample = self._without(sample, Fault.IMPOSSIBLE, current=None)
        if sample.charged_kwh is not None and not abs(sample.charged_kwh) < MAX_COUNTER_KWH:
            sample = self._without(sample, Fault.IMPOSSIBLE, charged_kwh=None)
        if sample.discharged_kwh is not None and not abs(sample.discharged_kwh) < MAX_COUNTER_KWH:
            sample = self._without(sample, Fault.IMPOSSIBLE, discharged_kwh=None)
        for volts in (sample.voltage, sample.cell_min, sample.cell_max, *sample.cell_voltages):
            if volts is not None and not 0 < volts < MAX_PACK_V:
                return self._without(sample, Fault.IMPOSSIBLE, voltage=None, **NO_CELLS)
        return sample

    def _check_electrical(self, sample: Sample) -> Sample:
        low_v = mean_v = high_v = 0.0
        if sample.cell_voltages or sample.cell_min is not None or sample.cell_max is not None:
            sample, low_v, mean_v, high_v = self._check_cells(sample)
        self.reading.own_cells = low_v > 0.0
        if (volts := sample.voltage) is not None:
            if (
                self._min_v < (cell_v := volts / self._cells) < self._max_v
                and volts not in NO_VOLTAGE
            ):
                if low_v and self._cells_stuck(sample.time, low_v + mean_v + high_v, cell_v):
                    low_v = mean_v = high_v = 0.0
                    sample, self.reading.own_cells = (
                        self._without(sample, Fault.FROZEN, **NO_CELLS),
                        False,
                    )
                mean_v = mean_v or cell_v
            else:
                sample = self._without(sample, Fault.IMPOSSIBLE, voltage=None)
        if not mean_v:
            mean_v = (low_v + high_v) / 2 if low_v and high_v else low_v or high_v
        low_v, high_v = low_v or mean_v, high_v or mean_v

        state, reading, time, step_a = self._state, self.reading, sample.time, 0.0
        if (current := sample.current) is not None:
            watched = state.current
            step_a = abs(current - watched.value)
            size_a = abs(current)
            if (step_a > _LEAST_WRAP_A or state.wrapped_v) and self._wraps(current, mean_v):
                current, sample = None, self._without(sample, Fault.WRAPPED, current=None)
            elif (size_a < self._plain_a and step_a <= self._leap_a) or self._believes_current(
                time, current, step_a, mean_v
            ):
                watched.value, watched.time = current, time
                if size_a > state.largest_a:
                    state.largest_a = size_a
            else:
                fault = Fault.SPIKE if self._is_possible(current) else Fault.IMPOSSIBLE
                current, sample = None, self._without(sample, fault, current=None)
        if mean_v:
            watched = state.low_v
            moved_v = abs(low_v - watched.value) + abs(high_v - state.high_v)
            if (
                moved_v + abs(mean_v - state.mean_v) <= self._leap_v
                or not self._unexplained(low_v, mean_v, high_v, step_a)
                or not watched.is_unconfirmed(time, self._voltage_memory())
            ):
                watched.value, watched.time = low_v, time
                state.high_v, state.mean_v = high_v, mean_v
            else:
                low_v = mean_v = high_v = 0.0
                sample = self._without(sample, Fault.SPIKE, voltage=None, **NO_CELLS)
        reading.current, reading.still_seconds, reading.may_be_frozen = current, 0.0, False
        reading.low_v, reading.mean_v, reading.high_v = low_v, mean_v, high_v
        return self._check_stillness(sample, current) if current is not None and mean_v else sample

    def _is_possible(self, current: float) -> bool:
        return abs(current) < self._max_a and current not in NO_CURRENT

    def _believes_current(self, time: float, current: float, step_a: float, mean_v: float) -> bool:
        """Judge a current that is large, or has made a step that the voltage should show."""
        if not self._is_possible(current):
            return False
        state = self._state
        # Where the voltage is held at either end, the current falls by itself.
        held = state.high_v > self._top_v or 0 < state.low_v.value < self._knee_v
        return (
            step_a <= self._leap_a
            or abs(mean_v - state.mean_v) >= MIN_V_PER_C * step_a / self._rated_ah
            or (held and abs(current) < abs(state.current.value))
            or not state.current.is_unconfirmed(time, LONG_MEMORY_SECONDS)
        )

    def _wraps(self, current: float, mean_v: float) -> bool:
        """Say whether a current has left its register's range, and so shows the other sign."""
        state = self._state
        limit_a = next((a for a in WRAP_LIMITS_A if max(state.largest_a, abs(current)) <= a), inf)
        step_a = current - state.current.value
        # How far the voltage has gone along with that step, as the current that would explain it.
        since_v = state.wrapped_v or state.mean_v
        along_a = copysign(1, step_a) * (mean_v - since_v) * self._rated_ah / (4 * MIN_V_PER_C)
        # Under the wrong sign, the voltage goes against every step.
        wrapped = (
            self._sign.votes > 0
            and bool(mean_v)
            and min(abs(current), state.largest_a) > limit_a / 2
        )
        if state.wrapped_v:
            wrapped = wrapped and along_a < 2 * abs(step_a) and step_a * current > 0
        else:  # the true step is the rest of the way round, and the voltage follows that one
            round_a = 2 * limit_a - abs(step_a)
            wrapped = wrapped and step_a * current > 0 and -along_a > round_a - limit_a / 2
            state.wraps += wrapped
        state.wrapped_v = since_v if wrapped else 0.0
        return wrapped

    def _voltage_memory(self) -> float:
        """Return for how long the last voltage says something about the next."""
        size_a = abs(self._state.current.value)
        seconds = MEMORY_SHARE * self._rated_ah * HOUR / size_a if size_a else inf
        return max(MEMORY_SECONDS, min(seconds, LONG_MEMORY_SECONDS))

    def _cells_stuck(self, time: float, cells_v: float, pack_v: float) -> bool:
        state = self._state
        if cells_v != state.cells_v:
            state.cells_v, state.cells_since, state.cells_pack_v = cells_v, time, pack_v
            return False
        left_behind = abs(pack_v - state.cells_pack_v) > self._left_behind_v
        return left_behind and time - state.cells_since > STILL_SECONDS

    def _unexplained(self, low_v: float, mean_v: float, high_v: float, step_a: float) -> bool:
        state = self._state
        allowed_v = self._leap_v + MAX_V_PER_C * step_a / self._rated_ah
        if state.low_v.value < self._knee_v:  # in the knee, voltages do fall and rebound fast
            return high_v - state.high_v > allowed_v and high_v > self._top_v
        if state.high_v > self._top_v:
            return state.low_v.value - low_v > allowed_v and low_v < self._knee_v
        moves = (low_v - state.low_v.value, mean_v - state.mean_v, high_v - state.high_v)
        return max(map(abs, moves)) > allowed_v

    def _check_stillness(self, sample: Sample, current: float) -> Sample:
        """Drop readings that stay the same although charge is said to flow."""
        state, reading = self._state, self.reading
        values = (current, reading.mean_v, reading.low_v, reading.high_v, reading.soc)
        seconds = sample.time - state.still_since
        if values != state.still:
            slow = seconds > MEMORY_SECONDS or state.rhythm_seconds > 2 * MINUTE
            if (
                slow
                and state.still
                and not state.frozen
                and abs(state.still[0] or 0.0) > self._flowing_a
            ):
                capped = min(LONG_MEMORY_SECONDS, seconds)
                state.rhythm_seconds += (capped - state.rhythm_seconds) / 4
                if seconds > MEMORY_SECONDS:
                    reading.still_seconds = seconds
            state.still, state.still_since, state.frozen = values, sample.time, False
            return sample
        c_rate = abs(current) / self._rated_ah
        reading.may_be_frozen = c_rate >= FROZEN_MIN_C_RATE
        patience = max(STILL_SECONDS, STILL_INTERVALS * state.rhythm_seconds)
        if seconds < patience or not reading.may_be_frozen:
            return sample
        fine = reading.soc is not None or reading.low_v != reading.high_v
        if c_rate * seconds / HOUR < (FROZEN_SHARE if fine else FROZEN_SHARE_COARSE):
            return sample
        if not state.frozen:
            self._note_drop(sample, "current", Fault.FROZEN)
            reading.still_seconds = seconds
        state.frozen = True
        reading.current = reading.soc = None
        reading.low_v = reading.mean_v = reading.high_v = 0.0
        return Sample(sample.time, temperatures=sample.temperatures, switched_on=sample.switched_on)
