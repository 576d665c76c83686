"""Keeping the record of a pack's life: its months, its exposure and its lifetime totals."""

from dataclasses import dataclass, field
from operator import sub

from .evidence.balances import BalanceLog
from .evidence.months import RATE_EDGES, Month, MonthLog
from .evidence.odometer import Odometer
from .evidence.rainflow import Rainflow
from .evidence.totals import Totals
from .sample import Sample
from .signals.checks import LEAP_TEMPERATURE_C, Reading
from .signals.exposure import PLATING, Exposure, is_hot_and_full
from .signals.storage_stress import IDLE_C_RATE
from .signals.timeline import MAX_BRIDGE_SECONDS, Timeline
from .spec import PackSpec
from .units import DAY, HOUR

# Readings up to this far apart still show how a pack lives, though not what has flowed.
SPARSE_SECONDS = 3.5 * HOUR
# A longer gap that began at rest and moved no more than these points was rest, up to this long.
RESTED_PERCENT, LONGEST_REST_SECONDS = 5.0, 200 * DAY


@dataclass(slots=True)
class Look:
    """The pack when it was last looked at."""

    time: float
    soc: float | None
    temperature_c: float | None
    idle: bool
    # The totals then: charged and discharged in Ah, the same in kWh, and the SoC gained.
    flows: tuple[float, ...]
    hours: float = 0.0  # that it stood for; none after a gap


@dataclass(slots=True)
class LifeState:
    """All of it."""

    log: MonthLog = field(default_factory=MonthLog)
    rainflow: Rainflow = field(default_factory=Rainflow)
    balances: BalanceLog = field(default_factory=BalanceLog)
    exposure: Exposure = field(default_factory=Exposure)
    discharged_kwh: Odometer = field(default_factory=Odometer)
    cycles: Odometer = field(default_factory=Odometer)
    last: Look | None = None
    reminded: bool = False  # of the warranty's end
    unwatched_hours: float = 0.0  # in the months, though no readings came
    closed_cycles: float = 0.0  # that an open pack made while it was set up as a closed system
    tested: float | None = None  # when a test last ended that could prove only a lower bound

    def take_in(self, other: LifeState, share: float) -> None:
        """Add an imported history."""
        self.log.take_in(other.log, share)
        self.balances.take_in(other.balances)
        self.exposure.take_in(other.exposure, share)
        self.unwatched_hours += share * other.unwatched_hours
        self.last = self.balances.open = None  # the leap in the totals is no flow

    def forget_rates(self) -> None:
        """Drop what rested on a rating or a sign that was wrong."""
        for month in (self.log.earlier, *self.log.months):
            month.moved_by_rate, month.rate_sum = [0.0] * len(RATE_EDGES), 0.0
            month.cold_charge = 0.0
        self.balances, self.last = BalanceLog(), None
        self.exposure = Exposure(hot_share=self.exposure.hot_share, time=self.exposure.time)

    def swap_directions(self) -> None:
        """Put right what was counted with the wrong sign."""
        self.forget_rates()
        if self.discharged_kwh.typed is None:  # the counter may have been the other one
            self.discharged_kwh.start_again()
        for one in (self.log.earlier, *self.log.months):
            one.charged_ah, one.discharged_ah = one.discharged_ah, one.charged_ah
            one.charged_kwh, one.discharged_kwh = one.discharged_kwh, one.charged_kwh


class LifeWatch:
    """Looks at the pack every few minutes."""

    def __init__(
        self, spec: PackSpec, state: LifeState, totals: Totals, timeline: Timeline, rated_kwh: float
    ) -> None:
        self._spec, self._state, self._totals, self._timeline = spec, state, totals, timeline
        self._closed, self._plates = spec.closed_rated_kwh is not None, spec.chemistry in PLATING
        self._rated, self._rated_kwh = spec.closed_rated_kwh or spec.rated_ah, rated_kwh

    def follow(
        self, sample: Sample, reading: Reading, soc: float | None, seconds: float, *, trusted: bool
    ) -> None:
        """Take a checked sample that ends some watched seconds. `trusted` is about its sign."""
        state, totals, time, degrees = self._state, self._totals, sample.time, reading.temperature_c
        flow = sample.power and sample.power / 1000 if self._closed else reading.current
        c_rate = (flow or 0.0) / self._rated
        flows = (
            totals.charged_ah,
            totals.discharged_ah,
            totals.charged_kwh,
            totals.discharged_kwh,
            totals.soc_gained,
        )
        idle = abs(c_rate) < IDLE_C_RATE
        now = Look(time, soc, degrees, idle, flows, seconds / HOUR)
        last, state.last = state.last or now, now
        moved = list(map(sub, flows, last.flows, strict=True))
        charged, discharged = moved[2:4] if self._closed else moved[:2]
        if unbroken := 0 < time - last.time <= max(SPARSE_SECONDS, seconds + 1):
            now.hours = (time - last.time) / HOUR
            state.unwatched_hours += now.hours - seconds / HOUR
        elif last is not now:
            self._bridge(last, now, max(charged, discharged) / self._rated)
        hours, month = now.hours, state.log.at(time)
        month.spend(hours, soc, degrees)
        if soc is not None:
            for depth, count in state.rainflow.follow(soc):
                month.count_cycle(depth, count)
            if degrees is not None:
                # Time switched off is the degradation ratio's.
                on = sample.switched_on is not False
                stressed = on and is_hot_and_full(self._spec.stress, degrees, soc)
                state.exposure.follow_heat(time, hours, hot_and_full=stressed)
        if not idle:
            month.move(seconds / HOUR, abs(c_rate))
        counted = unbroken and self._is_counted(last.time, time)
        if (energy := state.discharged_kwh).in_use:
            energy.advance(moved[3])
            energy.compare(moved[3] if counted and trusted else None, self._rated_kwh)
        if (cycles := state.cycles).in_use:
            cycles.advance((charged + discharged) / 2 / self._rated)
            cycles.compare(discharged / self._rated if counted and trusted else None, 1.0)
        if counted:
            self._count(month, now, moved, flow or 0.0)
        else:
            state.balances.open = None
        if unbroken and degrees is not None:
            coldest = degrees
            for probe in sample.temperatures:  # one that is far from the rest is not on the cells
                if probe is not None and degrees - LEAP_TEMPERATURE_C < probe < coldest:
                    coldest = probe
            rate = charged / self._rated / hours if counted else 0.0 if last.idle else c_rate
            rate *= self._plates and trusted
            cold = state.exposure.follow_cold(time, hours, rate, coldest, reading.soc)
            month.cold_charge += cold * self._rated

    def _is_counted(self, since: float, until: float) -> bool:
        """Say whether all that flowed in a time is in the totals."""
        seen = self._timeline.present
        return seen is not None and seen.start <= since and until - seen.end < MAX_BRIDGE_SECONDS

    def _count(self, month: Month, now: Look, moved: list[float], flow: float) -> None:
        month.charged_ah += moved[0]
        month.discharged_ah += moved[1]
        month.charged_kwh += moved[2]
        month.discharged_kwh += moved[3]
        month.soc_gained += moved[4]
        balances = self._state.balances
        if (span := balances.open) is not None:
            charged, discharged = moved[2:4] if self._closed else moved[:2]
            span.hours += now.hours
            span.charged += charged
            span.discharged += discharged
            span.idle_hours += now.hours * now.idle
            span.idle_flow += now.hours * now.idle * flow
        if now.soc is not None and (now.idle or flow < 0):
            balances.mark(now.time, now.soc, anywhere=self._closed)

    def _bridge(self, last: Look, now: Look, flowed: float) -> None:
        """Count a gap as rest where it surely was one, as for a pack whose BMS sleeps.

        Any other gap has no hours in the months, and so must bring no cycles.
        """
        state, seconds = self._state, now.time - last.time
        state.exposure.spell = None
        if (
            ((last.idle and last.hours) or self._spec.has_switch)
            and 0 < seconds < LONGEST_REST_SECONDS
            and last.soc is not None
            and now.soc is not None
            and max(abs(now.soc - last.soc), 100 * flowed) <= RESTED_PERCENT
        ):
            hours = seconds / HOUR - now.hours
            state.unwatched_hours += hours
            for end in (last, now):
                state.log.at(end.time).spend(hours / 2, end.soc, end.temperature_c)
        else:
            for depth, count in state.rainflow.unclosed():
                state.log.at(last.time).count_cycle(depth, count)
            state.rainflow = Rainflow()
