"""The degradation ratio: the share of its stored time that each cell spent hot and nearly full."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..model.cell import CellModel
from ..results import PowerChanged
from ..sample import Sample
from ..spec import PackSpec
from ..units import HOUR, MINUTE
from .checks import MAX_V_PER_C, Reading

# Below this rate the current is near zero: more than a sensor's offset, less than a house at night.
IDLE_C_RATE = 0.005
# Without a switch, the current must stay there this long; a passing cloud is no storage.
IDLE_SECONDS = 15 * MINUTE
# How long a BMS is given to wake, and how long values that may be left over are distrusted.
WAKE_SECONDS, STALE_SECONDS = 10 * MINUTE, MINUTE
RELAXING_SECONDS = HOUR  # after a charge, the voltage falls by itself
MAX_CELL_SIGMA_PERCENT = 4.0  # a cell's voltage must fix its SoC this well to be used


@dataclass(slots=True)
class Condition:
    """The pack at one end of an off period."""

    cell_voltages: tuple[float | None, ...] = ()
    temperatures: tuple[float | None, ...] = ()
    soc: float | None = None
    pack_v: float | None = None
    current: float | None = None


@dataclass(slots=True)
class OffPeriod:
    """An off period that has not been judged yet."""

    since: float
    before: Condition
    relaxing: bool = False
    announced: bool = False
    interrupted: bool = False  # the readings stopped, so the next ones are fresh
    until: float | None = None  # set once the pack is on and a fresh reading is awaited


@dataclass(slots=True)
class StorageState:
    """The totals, and the off period in progress."""

    storage_hours: float = 0.0
    degradation_hours: list[float] = field(default_factory=list)  # per cell
    off: OffPeriod | None = None
    last_known: Condition = field(default_factory=Condition)
    last_charge: float | None = None

    @property
    def cell_ratios(self) -> tuple[float, ...]:
        """Each cell's degradation ratio in %; none until a temperature has been seen."""
        if self.storage_hours <= 0:
            return ()
        return tuple(100 * hours / self.storage_hours for hours in self.degradation_hours)

    def add_hours(self, storage: float, degradation: Sequence[float]) -> None:
        """Add to the totals. A figure for the whole pack goes to every cell."""
        self.storage_hours += storage
        old = self.degradation_hours
        self.degradation_hours = [
            (old[cell] if cell < len(old) else max(old, default=0.0))
            + (degradation[cell] if cell < len(degradation) else max(degradation, default=0.0))
            for cell in range(max(len(old), len(degradation)))
        ]


class StorageWatch:
    """Follows the power state, and judges each off period when it ends."""

    def __init__(
        self,
        spec: PackSpec,
        cell: CellModel,
        state: StorageState,
        own_soc: Callable[[], float | None],
    ) -> None:
        self.state, self._spec, self._cell, self._own_soc = state, spec, cell, own_soc
        self._closed, self._has_switch = spec.closed_rated_kwh is not None, spec.has_switch
        self._idle = IDLE_C_RATE * (1000 * (spec.closed_rated_kwh or 0) or spec.rated_ah)
        self._last: Sample | None = None

    def add(self, sample: Sample, reading: Reading) -> PowerChanged | None:
        """Take a checked sample, and return the change of power state that it completes."""
        state, flow = self.state, sample.power if self._closed else reading.current
        has_values = bool(reading.mean_v) or reading.soc is not None
        if has_values:
            self._last = sample
        charging = flow is not None and flow > self._idle
        if charging:
            state.last_charge = sample.time
        if self._has_switch:
            on = charging or sample.switched_on
        else:
            on = None if flow is None else charging or flow < -self._idle
        if (off := state.off) is None:
            return self._go_off(sample) if on is False else None
        off.interrupted = off.interrupted or not has_values
        if off.until is None and on:
            off.until = sample.time - (sample.period.seconds if sample.period else 0.0)
        if off.until is not None:
            return self._come_on(off, off.until, sample, has_values, on is False)
        if not off.announced and on is False and sample.time - off.since >= IDLE_SECONDS:
            off.announced = True
            return PowerChanged(sample.time, on=False)
        return None

    def remember(self) -> None:
        """Copy the last readings into the state, for a pack that goes off unseen."""
        if self._last is not None:
            self.state.last_known, self._last = self._condition(self._last), None

    def _condition(self, sample: Sample) -> Condition:
        soc = self._own_soc() if sample.soc is None else sample.soc
        return Condition(
            sample.cell_voltages, sample.temperatures, soc, sample.voltage, sample.current
        )

    def _go_off(self, sample: Sample) -> PowerChanged | None:
        self.remember()
        state = self.state
        since = sample.time - (sample.period.seconds if sample.period else 0.0)
        relaxing = state.last_charge is not None and since - state.last_charge < RELAXING_SECONDS
        state.off = OffPeriod(since, state.last_known, relaxing, announced=self._has_switch)
        return PowerChanged(sample.time, on=False) if self._has_switch else None

    def _come_on(
        self, off: OffPeriod, until: float, sample: Sample, has_values: bool, off_again: bool
    ) -> PowerChanged | None:
        state, seconds = self.state, until - off.since
        if seconds < 0:  # the clock was set back
            state.off = None
            return PowerChanged(sample.time, on=True) if off.announced else None
        if not self._has_switch and seconds < IDLE_SECONDS:
            state.off = None
            return None
        now, before = self._condition(sample), off.before
        awake = has_values and (_hottest(now) is not None or _hottest(before) is None)
        wait = WAKE_SECONDS if not awake else 0.0
        if awake and self._has_switch and now == before and not off.interrupted:
            wait = STALE_SECONDS
        if sample.time - until < wait and not off_again:
            return None
        hours = seconds / HOUR
        stressed = self._stressed_cells(off, now, hours) if _hottest(now) is not None else []
        state.add_hours(hours, [hours * cell for cell in stressed])
        state.off = None
        ratio = max(state.cell_ratios, default=None)
        return PowerChanged(sample.time, True, ratio, hours, any(stressed))

    def _stressed_cells(self, off: OffPeriod, now: Condition, hours: float) -> list[bool]:
        limits, before = self._spec.stress, off.before
        count = max(1, len(now.cell_voltages))
        same_soc = _near(now.soc, before.soc, limits.max_soc_change)
        stressed = []
        for index in range(count):
            volts, old_volts = _cell_voltage(now, index), _cell_voltage(before, index)
            soc = self._cell_soc(now, volts)
            if volts and old_volts and (self._is_loaded(now) or self._is_loaded(before)):
                old_volts = self._unloaded(old_volts, before, towards=volts)
                volts = self._unloaded(volts, now, towards=old_volts)
                soc = self._cell_soc(now, volts) if now.soc is None else now.soc
            temperature = _probe(now, index, count)
            if volts is None or old_volts is None or off.relaxing:
                unchanged = same_soc
            else:
                unchanged = _near(volts, old_volts, limits.max_voltage_change)
            stressed.append(
                hours > limits.min_off_hours
                and (soc or 0.0) > limits.soc_percent
                and (temperature or 0.0) > limits.temperature_c
                and unchanged
                and _near(
                    temperature, _probe(before, index, count), limits.max_temperature_change_c
                )
            )
        return stressed

    def _is_loaded(self, pack: Condition) -> bool:
        return not self._closed and abs(pack.current or 0.0) > self._idle

    def _unloaded(self, volts: float, pack: Condition, *, towards: float) -> float:
        """Return a cell's voltage without as much of its change as the current can explain."""
        most_v = MAX_V_PER_C * self._cell.scale * (pack.current or 0.0) / self._spec.rated_ah
        low, high = sorted((volts, volts - most_v))
        return min(high, max(low, towards))

    def _cell_soc(self, pack: Condition, volts: float | None) -> float | None:
        if volts is None or self._closed:
            return pack.soc
        soc, sigma = self._cell.read(volts, self._cell.profile.hysteresis_v / 2)
        return soc if sigma <= MAX_CELL_SIGMA_PERCENT or pack.soc is None else pack.soc


def _near(new: float | None, old: float | None, limit: float) -> bool:
    # Rounded, so that a change of exactly the limit is never taken for less.
    return new is not None and old is not None and round(abs(new - old), 9) < limit


def _cell_voltage(condition: Condition, index: int) -> float | None:
    return condition.cell_voltages[index] if index < len(condition.cell_voltages) else None


def _hottest(condition: Condition) -> float | None:
    return max((t for t in condition.temperatures if t is not None), default=None)


def _probe(condition: Condition, index: int, count: int) -> float | None:
    """Return the probe nearest to a cell, taking them as evenly spread, or else the hottest."""
    probes = condition.temperatures
    nearest = probes[index * len(probes) // count] if 0 < len(probes) <= count > 1 else None
    return _hottest(condition) if nearest is None else nearest
