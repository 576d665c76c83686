"""Keeping the record of a pack's life: its months, its exposure and its lifetime totals."""

from dataclasses import dataclass, field
from math import exp

from .evidence.balances import BalanceLog
from .evidence.months import RATE_EDGES, MonthLog
from .evidence.odometer import Odometer
from .evidence.rainflow import Rainflow
from .evidence.totals import Totals
from .sample import Sample
from .signals.checks import LEAP_TEMPERATURE_C, Reading
from .signals.exposure import HEAT_SECONDS, PLATING, Exposure
from .signals.storage_stress import IDLE_C_RATE
from .spec import PackSpec
from .units import DAY, HOUR

# A gap that began at rest and ends within this many points was spent at rest, up to this long.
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

    def take_in(self, other: LifeState, share: float) -> None:
        """Add an imported history."""
        self.log.take_in(other.log, share)
        self.balances.take_in(other.balances)
        ours, theirs = self.exposure, other.exposure
        fading = exp(-max(0.0, ours.time - theirs.time) / HEAT_SECONDS)
        ours.hot_share = max(ours.hot_share, fading * theirs.hot_share)
        ours.time = max(ours.time, theirs.time)
        if (theirs.last_cold or 0.0) > (ours.last_cold or 0.0):
            ours.cold_share, ours.last_cold = theirs.cold_share, theirs.last_cold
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
        for one in (self.log.earlier, *self.log.months):
            one.charged_ah, one.discharged_ah = one.discharged_ah, one.charged_ah
            one.charged_kwh, one.discharged_kwh = one.discharged_kwh, one.charged_kwh


class LifeWatch:
    """Looks at the pack every few minutes."""

    def __init__(self, spec: PackSpec, state: LifeState, totals: Totals) -> None:
        self._spec, self._state, self._totals = spec, state, totals
        self._closed, self._plates = spec.closed_rated_kwh is not None, spec.chemistry in PLATING
        self._rated = spec.closed_rated_kwh or spec.rated_ah

    def follow(
        self, sample: Sample, reading: Reading, soc: float | None, seconds: float, *, trusted: bool
    ) -> None:
        """Take a checked sample that ends some watched seconds. `trusted` is about its sign."""
        state, totals, time = self._state, self._totals, sample.time
        flow = sample.power and sample.power / 1000 if self._closed else reading.current
        c_rate = None if flow is None else flow / self._rated
        flows = (
            totals.charged_ah,
            totals.discharged_ah,
            totals.charged_kwh,
            totals.discharged_kwh,
            totals.soc_gained,
        )
        idle = c_rate is None or abs(c_rate) < IDLE_C_RATE
        last, now = state.last, Look(time, soc, reading.temperature_c, idle, flows)
        state.last, hours, month = now, seconds / HOUR, state.log.at(time)
        month.spend(hours, soc, now.temperature_c)
        if soc is not None:
            for depth, count in state.rainflow.follow(soc):
                month.count_cycle(depth, count)
        if c_rate is not None and not idle:
            month.move(hours, abs(c_rate))
        if last is None:
            return
        moved = [b - a for a, b in zip(last.flows, flows, strict=True)]
        charged, discharged = moved[2:4] if self._closed else moved[:2]
        state.discharged_kwh.advance(moved[3])
        state.cycles.advance((charged + discharged) / 2 / self._rated)
        if not 0 < time - last.time <= seconds + 1:
            self._bridge(last, now)
            return
        month.charged_ah += moved[0]
        month.discharged_ah += moved[1]
        month.charged_kwh += moved[2]
        month.discharged_kwh += moved[3]
        month.soc_gained += moved[4]
        if (span := state.balances.open) is not None:
            span.hours += hours
            span.charged += charged
            span.discharged += discharged
            span.idle_hours += hours * idle
            span.idle_flow += hours * idle * (flow or 0.0)
        if soc is not None and (idle or (c_rate or 0.0) < 0):
            state.balances.mark(time, soc, anywhere=self._closed)
        if (hottest := now.temperature_c) is not None and hours:
            # A probe that is far from the rest is not on the cells.
            on_cells = hottest - LEAP_TEMPERATURE_C
            coldest = min(
                t for t in (hottest, *sample.temperatures) if t is not None and t > on_cells
            )
            rate = charged / self._rated / hours if self._plates and trusted else 0.0
            cold = state.exposure.follow_cold(time, hours, rate, coldest, reading.soc)
            month.cold_charge += cold * self._rated

    def _bridge(self, last: Look, now: Look) -> None:
        """Count a gap as rest where it surely was one, as for a pack whose BMS sleeps."""
        self._state.balances.open = self._state.exposure.spell = None
        seconds = now.time - last.time
        if (
            (last.idle or self._spec.has_switch)
            and 0 < seconds < LONGEST_REST_SECONDS
            and last.soc is not None
            and now.soc is not None
            and abs(now.soc - last.soc) <= RESTED_PERCENT
        ):
            for end in (last, now):
                self._state.log.at(end.time).spend(seconds / HOUR / 2, end.soc, end.temperature_c)
