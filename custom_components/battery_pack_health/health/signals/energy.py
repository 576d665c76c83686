"""Counting a closed system's energy, and following its BMS's SoC."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..evidence.swings import Point, Swing, SwingLog
from ..evidence.totals import Totals
from ..sample import Sample
from ..units import HOUR
from .checks import STILL_SECONDS
from .counter import DENSE_SECONDS
from .sign import SignState
from .timeline import MAX_BRIDGE_SECONDS

MAX_C_RATE = 5.0  # a power beyond this is no reading
# No home battery moves its counters faster than this, give or take this share for their rounding.
COUNTER_C_RATE, COUNTER_SLACK = 1.5, 0.02
# Counters that come from a cloud may stand for this long before they catch up.
COUNTER_LAG_HOURS = 1.0
# The SoC may move by this many times what the energy is of the rating, and by these points more.
SOC_SCALE, MAX_UNSEEN_PERCENT = 2.5, 3.0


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
class Seen:
    """A SoC, and the net energy that had been counted by then."""

    soc: float
    net_kwh: float


@dataclass(slots=True)
class EnergyState:
    """The count, and the SoC that is believed."""

    time: float | None = None
    interval: float = 0.0
    power_w: float | None = None
    soc: float | None = None  # as last reported
    changed: float = 0.0  # when the power or the SoC last did
    still_w: float = 0.0  # the power then
    charge_meter: Meter = field(default_factory=Meter)
    discharge_meter: Meter = field(default_factory=Meter)
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    variance_kwh2: float = 0.0
    step_kwh: float = 0.0  # the discharge counter's last step, which is how far it may lag
    believed: Seen | None = None
    leap: Seen | None = None  # a SoC that no energy explains, until what follows shows what it was
    broken: bool = False  # energy has gone uncounted since the believed SoC
    skipped_percent: float = 0.0  # what the SoC has moved by in such stretches
    skips: int = 0
    sign: SignState = field(default_factory=SignState)


class EnergyCounter:
    """Counts energy from counters or else from power, and reports each swing of the SoC."""

    def __init__(
        self,
        rated_kwh: float,
        state: EnergyState,
        log: SwingLog,
        totals: Totals,
        on_swing: Callable[[Swing | None], None],
    ) -> None:
        self.state, self._rated_kwh, self._totals = state, rated_kwh, totals
        self._log, self._on_swing = log, on_swing
        # Counters run on through a gap, so the last sample's energy may reach back to this time.
        self.metered_since: float | None = None

    def add(self, sample: Sample) -> bool:
        """Take a checked sample. Return whether it had anything to count."""
        state, power_w = self.state, sample.power
        if power_w is not None and not abs(power_w) < MAX_C_RATE * 1000 * self._rated_kwh:
            self._totals.dropped_readings += 1
            power_w = None
        metered = sample.discharged_kwh is not None or (
            power_w is None and sample.charged_kwh is not None
        )
        if power_w is None and not metered:
            return False
        seconds = 0.0 if state.time is None else sample.time - state.time
        before_kwh, self.metered_since = (state.charged_kwh, state.discharged_kwh), None
        if metered:
            joined = self._count_meters(sample, seconds, power_w)
        else:
            joined = self._count_power(sample, seconds, power_w or 0.0)
        if sample.soc is not None and (power_w != state.power_w or sample.soc != state.soc):
            state.changed, state.still_w = sample.time, power_w or 0.0
        state.broken = state.broken or not joined or state.time is None
        state.time, state.power_w, state.interval = sample.time, power_w, seconds
        if sample.soc is not None:
            state.soc = sample.soc
            # A counter may stand for an hour, so the SoC is set against it when it has moved.
            if not metered or self._counter_moved(before_kwh, sample.soc):
                self._follow(sample, sample.soc, before_kwh)
        return True

    def interrupt(self) -> None:
        """End the swing, because the way to the next sample cannot be known."""
        self._on_swing(self._log.finish())
        self.state.time = self.state.sign.net = self.state.believed = self.state.leap = None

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
        if sample.discharged_kwh is None:
            self.metered_since = state.time
            return True
        step_kwh = state.discharge_meter.advance(time, sample.discharged_kwh, seconds, rated_kwh)
        if step_kwh is None:  # what flowed across a reset is taken to be one more usual step
            state.variance_kwh2 += state.step_kwh**2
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
        if seconds > max(MAX_BRIDGE_SECONDS, 1.5 * min(state.interval, MAX_BRIDGE_SECONDS)):
            return False
        last_w = power_w if state.power_w is None else state.power_w
        hours, still_seconds = seconds / HOUR, sample.time - state.changed
        step_kwh = (last_w + power_w) / 2000 * hours
        state.variance_kwh2 += ((power_w - last_w) / 1000 * hours) ** 2 / 12
        if seconds > DENSE_SECONDS:
            state.variance_kwh2 += (step_kwh / 4) ** 2
        if still_seconds > STILL_SECONDS and sample.soc is not None and state.soc is not None:
            unseen = abs(state.still_w) * still_seconds / HOUR / 10 / self._rated_kwh
            if sample.soc == state.soc and unseen > 2 * MAX_UNSEEN_PERCENT:
                return False  # frozen: that much energy would have moved the SoC
            unseen += abs(power_w) * hours / 10 / self._rated_kwh
            if abs(sample.soc - state.soc) > MAX_UNSEEN_PERCENT + unseen:
                return False
        self._add(step_kwh)
        return True

    def _counter_moved(self, before_kwh: tuple[float, float], soc: float) -> bool:
        state = self.state
        lagging = (state.time or 0.0) - max(
            state.discharge_meter.changed, state.charge_meter.changed
        )
        waiting = (
            state.believed is not None
            and soc != state.believed.soc
            and lagging < 4 * COUNTER_LAG_HOURS * HOUR
        )
        return (state.charged_kwh, state.discharged_kwh) != before_kwh or not waiting

    def _explains(self, since: Seen, now: Seen) -> bool:
        """Say whether the energy accounts for a move of the SoC."""
        moved = now.soc - since.soc
        kwh = (now.net_kwh - since.net_kwh) * (1 if moved > 0 else -1) + self.state.step_kwh
        return abs(moved) <= SOC_SCALE * 100 * max(0.0, kwh) / self._rated_kwh + MAX_UNSEEN_PERCENT

    def _follow(self, sample: Sample, soc: float, before_kwh: tuple[float, float]) -> None:
        """Follow the SoC. A leap is real if it goes on from there; a cloud's gap comes back."""
        state = self.state
        now, believed, leap = (
            Seen(soc, state.charged_kwh - state.discharged_kwh),
            state.believed,
            state.leap,
        )
        if believed is None:
            state.believed, state.broken = now, False
            return
        if leap is not None:
            if soc == leap.soc:
                return
            state.leap = None
            if self._explains(leap, now) and not self._explains(believed, now):
                self._move(sample, leap, before_kwh)  # as when a BMS finds the true bottom
                believed = leap
            elif sample.discharged_kwh is None:
                state.broken = True  # the power was as wrong as the SoC
        if not self._explains(believed, now) and (leap is None or not soc):
            state.leap = now
        elif soc != believed.soc or state.broken:
            self._move(sample, now, before_kwh)
        else:
            self._on_swing(self._log.wait(sample.time))

    def _move(self, sample: Sample, to: Seen, before_kwh: tuple[float, float]) -> None:
        state = self.state
        since, state.believed = state.believed or to, to
        moved, flowed_kwh = to.soc - since.soc, to.net_kwh - since.net_kwh
        # A power of exactly nothing, in mid-discharge, is a sensor that has dropped out.
        blind = (
            not flowed_kwh
            and -MAX_UNSEEN_PERCENT <= moved < 0
            and self._log.start
            and not self._log.rising
        )
        if state.broken or (
            blind and sample.discharged_kwh is None
        ):  # neither the energy nor the SoC of that stretch counts
            state.broken, state.sign.net = False, None
            state.skipped_percent += moved - 100 * flowed_kwh / self._rated_kwh
            state.skips += 1
            if (
                abs(moved) > 5 * MAX_UNSEEN_PERCENT
                or moved * (1 if self._log.rising else -1) < -MAX_UNSEEN_PERCENT
            ):
                self._on_swing(self._log.finish())
            return
        state.sign.follow(sample.time, to.net_kwh / self._rated_kwh, 0, 0, to.soc)
        self._totals.soc_gained += moved
        charged_kwh, discharged_kwh = (
            state.charged_kwh - before_kwh[0],
            state.discharged_kwh - before_kwh[1],
        )
        # A period's mean SoC stands for its middle, and a leap for when it was first seen.
        lag = 0.5 if sample.period else 0.0
        since_leap_kwh = state.charged_kwh - state.discharged_kwh - to.net_kwh
        point = Point(
            sample.time,
            to.soc - state.skipped_percent,
            state.charged_kwh - lag * charged_kwh - max(0.0, since_leap_kwh),
            state.discharged_kwh - lag * discharged_kwh + min(0.0, since_leap_kwh),
            state.variance_kwh2,
            min(max(charged_kwh, discharged_kwh, state.step_kwh), self._rated_kwh / 20) / 4,
            state.skips,
        )
        self._on_swing(self._log.follow(point, rising=moved > 0))
