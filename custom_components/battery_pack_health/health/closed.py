"""Measuring a closed system: usable energy = discharged energy / swing of the BMS's SoC."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import hypot

from .checks import STILL_SECONDS, Reading
from .counter import DENSE_SECONDS, MAX_BRIDGE_SECONDS, MAX_UNSEEN_PERCENT
from .results import Measurement, Method, Verdict
from .sample import Sample
from .suspicions import SignState
from .totals import Totals
from .units import HOUR, MINUTE

MAX_C_RATE = 5.0  # a power beyond this is no reading
# No home battery moves its counters faster than this, give or take this share for their rounding.
COUNTER_C_RATE, COUNTER_SLACK = 1.5, 0.02
# Counters that come from a cloud may stand for this long before they catch up.
COUNTER_LAG_HOURS = 1.0
MIN_SWING_PERCENT = 30.0  # a BMS's SoC is not linear enough for less
TURN_PERCENT = 3.0  # a discharge is over once the SoC has risen by this much...
PATIENCE_SECONDS = 3 * HOUR  # ...or has not fallen for this long
SOC_SIGMA_PERCENT = 0.5  # rounding and timing at each end
METER_ERROR = 0.015  # of the energy meter and of the SoC's scale, one sigma
# Of energy that is put back during a discharge, about this share comes out again.
RETURN_SHARE, RETURN_SIGMA = 0.9, 0.1
FULL_PERCENT = 99.0
# A fall of the SoC by more than this many times the energy, and these points, is a glitch unless it
# lasts this long. One that lasts is the BMS finding the true bottom, and belongs in the swing.
FALL_SCALE, FALL_PERCENT, FALL_SECONDS = 1.5, 2.0, 14 * MINUTE


@dataclass(slots=True)
class Meter:
    """An energy counter that may reset, jump, or dip and come back."""

    kwh: float | None = None
    changed: float = 0.0
    before_fall: float | None = None

    def advance(self, time: float, kwh: float, seconds: float, rated_kwh: float) -> float | None:
        """Return the energy since the last value, or None if the counter does not tell."""
        last, before_fall = self.kwh, self.before_fall
        if kwh == last:
            return 0.0
        hours = min((time - self.changed) / HOUR, max(seconds / HOUR, COUNTER_LAG_HOURS))
        most_kwh = rated_kwh * (COUNTER_C_RATE * hours + COUNTER_SLACK)
        self.kwh, self.changed, self.before_fall = kwh, time, None
        if last is None:
            return None
        if before_fall is not None and 0 <= kwh - before_fall <= most_kwh:
            return kwh - before_fall
        if 0 < kwh - last <= most_kwh:
            return kwh - last
        self.before_fall = last
        return None


@dataclass(slots=True)
class Point:
    """A SoC, and where the count stood when it was reached."""

    time: float
    soc: float
    charged_kwh: float
    discharged_kwh: float
    variance: float
    blur_kwh: float  # how unsure the count at this SoC is


@dataclass(slots=True)
class ClosedState:
    """The count, and the discharge in progress."""

    time: float | None = None
    power_w: float | None = None
    soc: float | None = None
    changed: float = 0.0  # when the power or the SoC last did
    still_w: float = 0.0  # the power then
    charge_meter: Meter = field(default_factory=Meter)
    discharge_meter: Meter = field(default_factory=Meter)
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    variance: float = 0.0
    step_kwh: float = 0.0  # the discharge counter's last step, which is how far it may lag
    start: Point | None = None
    end: Point | None = None
    sign: SignState = field(default_factory=SignState)
    last_full: float | None = None
    fell: float | None = None  # since when the SoC has been lower than the energy explains


class ClosedGauge:
    """Counts energy from counters or else from power, and measures each deep discharge."""

    def __init__(
        self,
        rated_kwh: float,
        state: ClosedState,
        totals: Totals,
        report: Callable[[Measurement], None],
    ) -> None:
        self.state, self._rated_kwh, self._totals, self._report = state, rated_kwh, totals, report
        # Counters run on through a gap, so the last sample's energy may reach back to this time.
        self.metered_since: float | None = None

    @property
    def soc(self) -> float | None:
        """The BMS's state of charge, which is all there is."""
        return self.state.soc

    @property
    def is_full(self) -> bool:
        """Whether the BMS says that the battery is full."""
        return (self.state.soc or 0.0) >= FULL_PERCENT

    def add(self, sample: Sample, reading: Reading) -> bool:
        """Take a checked sample. Return whether it had anything to count."""
        state, power_w = self.state, sample.power
        if power_w is not None and not abs(power_w) < MAX_C_RATE * 1000 * self._rated_kwh:
            self._totals.dropped_readings += 1
            power_w = None
        has_counter = sample.discharged_kwh is not None
        if power_w is None and not has_counter:
            return False
        seconds = 0.0 if state.time is None else sample.time - state.time
        before_kwh, self.metered_since = state.discharged_kwh, None
        if has_counter:
            joined = self._count_meters(sample, seconds, power_w)
        else:
            joined = self._count_power(sample, seconds, power_w or 0.0)
        if sample.soc is not None and (power_w != state.power_w or sample.soc != state.soc):
            state.changed, state.still_w = sample.time, power_w or 0.0
        if not joined or state.time is None:
            self.interrupt()
        state.time, state.power_w = sample.time, power_w
        if reading.soc is not None and not self._doubts(sample.time, reading.soc):
            self._follow(sample, reading.soc, state.discharged_kwh - before_kwh)
        return True

    def interrupt(self) -> None:
        """Measure what has been counted, and start afresh."""
        self._finish()
        self.state.time = self.state.soc = self.state.sign.net = None

    def conclude(self, *, unfinished: bool) -> None:
        """Measure the discharge in progress, which is always an unfinished one."""
        if unfinished:
            self._finish()

    def _add(self, kwh: float) -> None:
        if kwh > 0:
            self.state.charged_kwh += kwh
            self._totals.charged_kwh += kwh
        else:
            self.state.discharged_kwh -= kwh
            self._totals.discharged_kwh -= kwh

    def _count_meters(self, sample: Sample, seconds: float, power_w: float | None) -> bool:
        state, time, rated_kwh = self.state, sample.time, self._rated_kwh
        if sample.charged_kwh is not None:
            self._add(state.charge_meter.advance(time, sample.charged_kwh, seconds, rated_kwh) or 0)
        elif power_w is not None and power_w > 0 and seconds <= MAX_BRIDGE_SECONDS:
            self._add(power_w * seconds / HOUR / 1000)
        step_kwh = state.discharge_meter.advance(
            time, sample.discharged_kwh or 0.0, seconds, rated_kwh
        )
        if step_kwh is None:  # what flowed across a reset is taken to be one more usual step
            state.variance += state.step_kwh**2
            return seconds <= MAX_BRIDGE_SECONDS
        self.metered_since = state.time
        if step_kwh:
            state.step_kwh = step_kwh
            self._add(-step_kwh)
        return True

    def _count_power(self, sample: Sample, seconds: float, power_w: float) -> bool:
        state = self.state
        state.charge_meter.kwh = state.discharge_meter.kwh = None  # or they would count it again
        state.step_kwh = 0.0
        if sample.period is not None:
            covered = sample.period.seconds if state.time is None else seconds
            self._add(power_w * min(covered, sample.period.seconds) / HOUR / 1000)
            return seconds < sample.period.seconds + 1
        if seconds > MAX_BRIDGE_SECONDS:
            return False
        last_w = power_w if state.power_w is None else state.power_w
        hours, still_seconds = seconds / HOUR, sample.time - state.changed
        step_kwh = (last_w + power_w) / 2000 * hours
        state.variance += ((power_w - last_w) / 1000 * hours) ** 2 / 12
        if seconds > DENSE_SECONDS:
            state.variance += (step_kwh / 4) ** 2
        if still_seconds > STILL_SECONDS and sample.soc is not None and state.soc is not None:
            unseen = abs(state.still_w) * still_seconds / HOUR / 10 / self._rated_kwh
            if sample.soc == state.soc and unseen > 2 * MAX_UNSEEN_PERCENT:
                return False  # frozen: that much energy would have moved the SoC
            if abs(sample.soc - state.soc) > MAX_UNSEEN_PERCENT + unseen:
                return False
        self._add(step_kwh)
        return True

    def _doubts(self, time: float, soc: float) -> bool:
        """Hold back a sudden fall of the SoC, which would pass for the bottom of the discharge."""
        state = self.state
        if (end := state.end) is not None:
            spent_kwh = state.discharged_kwh - end.discharged_kwh + state.step_kwh
            if end.soc - soc > FALL_SCALE * 100 * spent_kwh / self._rated_kwh + FALL_PERCENT:
                state.fell = time if state.fell is None else state.fell
                if time - state.fell < FALL_SECONDS:
                    return True
        state.fell = None
        return False

    def _follow(self, sample: Sample, soc: float, step_kwh: float) -> None:
        """Both ends are moments at which the SoC had just fallen, so its rounding cancels."""
        state, time = self.state, sample.time
        last_soc, state.soc = state.soc, soc
        if soc >= FULL_PERCENT:
            state.last_full = time
        state.sign.follow((state.charged_kwh - state.discharged_kwh) / self._rated_kwh, 0, 0, soc)
        if last_soc is None:
            return
        self._totals.soc_gained += soc - last_soc
        end = state.end
        if soc < last_soc and (end is None or soc < end.soc):
            # A period's mean SoC stands for its middle.
            lag_kwh = step_kwh / 2 if sample.period else 0.0
            blur_kwh = max(step_kwh, state.step_kwh) / 4
            state.end = Point(
                time,
                soc,
                state.charged_kwh,
                state.discharged_kwh - lag_kwh,
                state.variance,
                blur_kwh,
            )
            state.start = state.start or state.end
        elif end is not None and (
            soc >= end.soc + TURN_PERCENT
            or (time - end.time > PATIENCE_SECONDS and self._swing() >= MIN_SWING_PERCENT)
            or (state.start is not None and soc > state.start.soc)
        ):
            self._finish()

    def _swing(self) -> float:
        start, end = self.state.start, self.state.end
        return start.soc - end.soc if start and end else 0.0

    def _finish(self) -> None:
        state, swing = self.state, self._swing()
        start, end, state.start, state.end = state.start, state.end, None, None
        if start is None or end is None or swing < MIN_SWING_PERCENT or end.time <= start.time:
            return
        charged_kwh = end.charged_kwh - start.charged_kwh
        net_kwh = end.discharged_kwh - start.discharged_kwh - RETURN_SHARE * charged_kwh
        if net_kwh <= 0:
            return
        capacity_kwh = 100 * net_kwh / swing
        count_kwh = hypot(
            abs(end.variance - start.variance) ** 0.5,
            RETURN_SIGMA * charged_kwh,
            start.blur_kwh,
            end.blur_kwh,
        )
        scatter = hypot(SOC_SIGMA_PERCENT / swing, SOC_SIGMA_PERCENT / swing, count_kwh / net_kwh)
        self._report(
            Measurement(
                time=end.time,
                start=start.time,
                capacity=capacity_kwh,
                sigma=hypot(scatter, METER_ERROR) * capacity_kwh,
                bias=METER_ERROR * capacity_kwh,
                method=Method.BMS_SOC,
                accepted=False,
                verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
                c_rate=net_kwh * HOUR / (end.time - start.time) / self._rated_kwh,
            )
        )
