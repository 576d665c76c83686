"""A closed system's calibration: its owner runs it from full to empty, and the kWh are counted."""

from dataclasses import dataclass, field, replace
from math import hypot, sqrt
from typing import override

from ..health.closed_system import CHARGES_ONLY_SHARE, FULL_PERCENT
from ..health.fit.closed import INVERTER_SHARE, INVERTER_SIGMA, METER_SIGMA
from ..health.fit.estimator import MAX_HALF_WIDTH
from ..health.units import DAY, HOUR, Z_90
from .base import Procedure
from .codes import Kind, Phase, Prompt, Reason, Refusal
from .energy_count import COUNTER_LAG_SECONDS, MATCH_POINTS, POWER_LAG_SECONDS, Flow, Tally
from .guards import Trip, stale
from .meters import Battery
from .results import EnergyResult
from .roles import Role
from .settings import EnergySettings
from .signals import Progress, Readings
from .state import Demand, RunState

# A battery that stops at or below this SoC is empty. Above it, the result is a lower bound.
EMPTY_PERCENT = 5.5
# A stop up to this SoC is taken for a reserve. A higher one ends the test only on the owner's word.
RESERVE_PERCENT = 25.0
# The SoC's scale is known from the run itself once it has fallen by this many points,
SCALE_POINTS = 15.0
# and a full battery's SoC does not fall by this many at once.
FALSE_FULL_POINTS = 25.0

# As shares of the rating: less than this in a sensor's lag is no flow,
IDLE_SHARE = 0.005
# this much put back is a charge,
CHARGE_SHARE = 0.03
# and the count starts again after more charging than this, or ends after more gaps than this.
MOST_CHARGED_SHARE, MOST_BRIDGED_SHARE = 0.3, 0.1

# One sigma, as shares: how full "full" was, and an end that was not seen, where the SoC may stand.
FULL_SIGMA, UNSEEN_END_SIGMA = 0.01, 0.025
# The battery's own electronics draw on it unmetered: 10 W for 10 kWh.
STANDBY_SIGMA_PER_HOUR = 0.001

LONGEST_DISCHARGE_SECONDS, LONGEST_TEST_SECONDS = 3 * DAY, 14 * DAY


@dataclass(kw_only=True)
class Attempt:
    """One discharge, counted from when the battery was fullest."""

    began: float = 0.0
    topped_at: float | None = None  # when it was last seen to charge while full
    # A slow counter's next step may be the charge that filled the battery.
    counter_owes_charge: bool = False
    flow: Flow = field(default_factory=Flow)
    # At the emptiest moment so far:
    lowest: Flow = field(default_factory=Flow)
    lowest_soc: float = 100.0
    # When the discharge last made headway, and what has been seen since:
    moved: Flow = field(default_factory=Flow)
    moved_at: float = 0.0
    idle_seconds: float = 0.0


@dataclass(kw_only=True)
class FullToEmptyState(RunState):
    """The test's stored state."""

    result: EnergyResult
    tally: Tally = field(default_factory=Tally)
    attempt: Attempt | None = None  # None until the battery has been full
    soc: float | None = None  # as last believed
    soc_kwh: float = 0.0  # the net energy when it took that value
    sudden_zero: bool = False  # the SoC reads 0 %, and the energy does not explain that


class FullToEmpty(Procedure[EnergySettings, FullToEmptyState]):
    """Switches nothing, so it sits out gaps and restarts."""

    kind = Kind.CALIBRATION
    settings_type = EnergySettings
    state_type = FullToEmptyState

    @property
    @override
    def progress(self) -> Progress:
        return replace(super().progress, energy_kwh=self._net_kwh)

    @override
    def _new_state(self, now: float) -> FullToEmptyState:
        settings = self.settings
        result = EnergyResult(
            started=now,
            rated_kwh=settings.rated_kwh,
            meter_behind_inverter=settings.meter_behind_inverter,
        )
        return FullToEmptyState(result=result, now=now)

    @override
    def _start(self) -> None:
        self._enter(Phase.AWAITING_FULL)
        self._run()

    @override
    def _run(self) -> None:
        state = self.state
        state.tally.blind_seconds += self._gap_seconds
        if trip := stale(self._readings, self._watched()):
            state.tally.blind_seconds += self._seconds
            if self._blind:
                self._note(trip)
        else:
            self._standing = None
            self._measure()
            self._advance()
        if state.result.reason is None and self._out_of_time():
            self._end_early(Reason.TIME_LIMIT)

    @override
    def _watch_quiet(self) -> None:
        self._finish()  # nothing was switched, so nothing has to be confirmed off

    @override
    def _measure(self) -> None:
        state, tally = self.state, self.state.tally
        soc = self._believe(self._value(Role.SOC))
        if Role.POWER in self.roles:
            step = tally.by_power(state.now, soc, self._value(Role.POWER), self._point_kwh)
        else:
            counters = self._value(Role.CHARGED_ENERGY), self._value(Role.DISCHARGED_ENERGY)
            step = tally.by_counters(state.now, soc, counters, self._point_kwh)
        if state.attempt is None and soc >= FULL_PERCENT:
            self._begin_attempt(step or Flow(), charging=tally.power_w > 0)
            self._store = True
        elif state.attempt:
            self._count(state.attempt, step or Flow(), soc)
        if soc != state.soc:
            self._follow_soc(soc, reported=step is not None)
        state.draw(self._volts(), tally.power_w / 1000, self._net_kwh)

    def _believe(self, soc: float) -> float:
        """Return the SoC, unless it has leapt to zero: a worn battery does, and so does a cloud.

        Which it was shows when the SoC goes on from zero, or comes back to where it had been.
        """
        state = self.state
        if state.soc is None:
            return soc
        if state.sudden_zero and 0 < soc < state.soc / 2:
            self._believe_zero()
        explained = 1.5 * (self._net_kwh - state.soc_kwh) / self._point_kwh
        state.sudden_zero = soc == 0 and state.soc - explained > EMPTY_PERCENT
        return state.soc if state.sudden_zero else soc

    def _believe_zero(self) -> None:
        state = self.state
        state.soc = state.tally.soc = 0.0
        if state.attempt:
            state.attempt.lowest_soc = 0.0

    def _follow_soc(self, soc: float, *, reported: bool) -> None:
        state, tally = self.state, self.state.tally
        before = soc if state.soc is None else state.soc
        fall, counted = before - soc, (self._net_kwh - state.soc_kwh) / self._point_kwh
        if before >= FULL_PERCENT and fall - 2 * counted > FALSE_FULL_POINTS:
            self._start_again(Trip(Reason.STALE_READING, Role.SOC))
        elif fall > MATCH_POINTS and not (reported or tally.blind_seconds):
            tally.soc -= fall  # the BMS has corrected itself, and no energy goes with that
        state.soc, state.soc_kwh = soc, self._net_kwh

    def _begin_attempt(self, step: Flow, *, charging: bool) -> None:
        state = self.state
        # What came out since the report before may have done so before the top, or after it.
        flow = Flow(variance_kwh2=step.out_kwh**2)
        topped_at = state.now if charging or step.in_kwh else None
        state.attempt = Attempt(began=state.now, moved_at=state.now, topped_at=topped_at, flow=flow)
        state.attempt.counter_owes_charge = Role.POWER not in self.roles
        state.soc_kwh = 0.0

    def _count(self, attempt: Attempt, step: Flow, soc: float) -> None:
        flow, now = attempt.flow, self.state.now
        if soc >= FULL_PERCENT and step.in_kwh and flow.in_kwh + step.in_kwh >= flow.out_kwh:
            self._begin_attempt(step, charging=True)
            return
        flow.variance_kwh2 += step.variance_kwh2
        flow.bridged_kwh += step.bridged_kwh
        flow.out_kwh += step.out_kwh
        if flow.net_kwh >= attempt.lowest.net_kwh:
            attempt.lowest = replace(flow)
            attempt.lowest_soc = soc if step.out_kwh else min(soc, attempt.lowest_soc)
        if flow.out_kwh - attempt.moved.out_kwh >= IDLE_SHARE * self._rated_kwh:
            attempt.moved, attempt.moved_at, attempt.idle_seconds = replace(flow), now, 0.0
        elif not (self._is_charging(attempt) or self._shows_discharge):
            attempt.idle_seconds += self._seconds
        if step.in_kwh and attempt.counter_owes_charge:
            attempt.counter_owes_charge = False
            if soc < FULL_PERCENT and now - attempt.began < COUNTER_LAG_SECONDS:
                flow.variance_kwh2 += (step.in_kwh / 2) ** 2
                return
        flow.in_kwh += step.in_kwh

    @override
    def _advance(self) -> None:
        state, attempt = self.state, self.state.attempt
        if attempt is None:
            return
        if attempt.flow.bridged_kwh > MOST_BRIDGED_SHARE * self._rated_kwh:
            self._fail(Trip(Reason.STALE_READING))
        elif state.phase is Phase.AWAITING_FULL:
            # The SoC shows 100 % well before the charge is over.
            charging = attempt.topped_at and state.now - attempt.topped_at < self._lag_seconds
            if self._has_begun(attempt) or not (charging or state.tally.power_w > 0):
                self._enter(Phase.DISCHARGING)
        elif self._is_over(attempt):
            self._conclude(attempt)
        elif attempt.flow.in_kwh > MOST_CHARGED_SHARE * self._rated_kwh:
            self._end_early(Reason.OUTSIDE_WINDOW)

    def _is_over(self, attempt: Attempt) -> bool:
        stopped, recharging = self._has_stopped(attempt), self._is_charging(attempt)
        if attempt.lowest_soc <= EMPTY_PERCENT:
            return stopped or recharging
        # At a reserve the owner may yet lower it, until the battery is charged again.
        at_reserve = attempt.lowest_soc <= RESERVE_PERCENT and not self.state.sudden_zero
        return at_reserve and stopped and recharging

    def _end_early(self, reason: Reason) -> None:
        """Keep what a discharge has shown, if it came near enough to empty."""
        attempt = self.state.attempt
        if attempt and attempt.lowest_soc <= RESERVE_PERCENT:
            self._conclude(attempt)
        elif reason is Reason.TIME_LIMIT:
            self._fail(Trip(reason))
        else:
            self._start_again(Trip(reason))

    def _start_again(self, trip: Trip) -> None:
        self._note(trip)
        self.state.attempt = None
        self._enter(Phase.AWAITING_FULL)

    def _conclude(self, attempt: Attempt) -> None:
        result, flow, soc = self.state.result, attempt.lowest, attempt.lowest_soc
        if flow.net_kwh <= CHARGES_ONLY_SHARE * (100 - soc) / 100 * self._rated_kwh:
            self._fail(Trip(Reason.NOT_METERED))
            return
        behind = self.settings.meter_behind_inverter
        counted_kwh = flow.net_kwh / (INVERTER_SHARE if behind else 1.0)
        seconds = max(attempt.moved_at - attempt.began, 1.0)
        counted_sigma = hypot(flow.sigma_kwh / flow.net_kwh, METER_SIGMA, behind * INVERTER_SIGMA)
        if Z_90 * counted_sigma > MAX_HALF_WIDTH:
            self._fail(Trip(Reason.TOO_UNCERTAIN))
            return
        result.delivered_kwh, result.recharged_kwh = flow.net_kwh, flow.in_kwh
        result.end_soc_percent, result.discharge_seconds = soc, seconds
        result.c_rate = counted_kwh / self._rated_kwh * HOUR / seconds
        # The meter may have fallen silent before the SoC did.
        result.at_least = soc > EMPTY_PERCENT or self.state.tally.soc - self._soc > MATCH_POINTS
        if result.at_least:
            result.capacity_kwh = counted_kwh * max(0.0, 1 - Z_90 * counted_sigma)
        else:
            # The last few per cent hold anything from nothing to what the BMS says.
            left_kwh = counted_kwh * soc / (100 - soc)
            sigma = hypot(
                counted_sigma,
                UNSEEN_END_SIGMA if attempt.topped_at is None else FULL_SIGMA,
                0.0 if self._has_stopped(attempt) else UNSEEN_END_SIGMA,
                STANDBY_SIGMA_PER_HOUR * seconds / HOUR,
            )
            result.capacity_kwh = counted_kwh + left_kwh / 2
            result.sigma_kwh = hypot(sigma * counted_kwh, left_kwh / sqrt(12))
        self._succeed()

    @override
    def _prompt(self) -> Prompt | None:
        state, attempt = self.state, self.state.attempt
        if state.result.reason:
            return Prompt.RECHARGE_PACK if state.result.valid and not self.finished else None
        if self._blind:
            return Prompt.CHECK_SENSORS
        if attempt is None or state.phase is Phase.AWAITING_FULL:
            return Prompt.CHARGE_TO_FULL
        if not self._has_begun(attempt):
            return Prompt.RUN_TO_EMPTY
        if self._is_charging(attempt):
            return Prompt.STOP_CHARGING
        return Prompt.CONFIRM_EMPTY if self._has_stopped(attempt) else Prompt.KEEP_DISCHARGING

    @override
    def _awaits_confirmation(self) -> bool:
        return self.state.prompt is Prompt.CONFIRM_EMPTY and self.state.result.reason is None

    @override
    def _resume(self, readings: Readings) -> Refusal | None:
        assert self.state.attempt
        if self.state.sudden_zero:
            self._believe_zero()
        self._conclude(self.state.attempt)
        return None

    def _has_begun(self, attempt: Attempt) -> bool:
        return (
            attempt.lowest.net_kwh >= CHARGE_SHARE * self._rated_kwh
            or attempt.lowest_soc < FULL_PERCENT - MATCH_POINTS
        )

    def _has_stopped(self, attempt: Attempt) -> bool:
        return attempt.idle_seconds >= self._lag_seconds

    def _is_charging(self, attempt: Attempt) -> bool:
        return attempt.flow.in_kwh - attempt.moved.in_kwh >= CHARGE_SHARE * self._rated_kwh

    def _out_of_time(self) -> bool:
        state, attempt = self.state, self.state.attempt
        discharge_seconds = state.now - attempt.began if attempt else 0.0
        return (
            discharge_seconds > LONGEST_DISCHARGE_SECONDS
            or state.now - state.result.started > LONGEST_TEST_SECONDS
        )

    @property
    def _shows_discharge(self) -> bool:
        """Whether the last power was one, though its energy is only counted at the next report."""
        return -self.state.tally.power_w * POWER_LAG_SECONDS / 3.6e6 >= IDLE_SHARE * self._rated_kwh

    @property
    def _blind(self) -> bool:
        missing = stale(self._readings, self._watched()) is not None
        return missing and self.state.tally.blind_seconds > self._lag_seconds

    @property
    def _lag_seconds(self) -> float:
        return POWER_LAG_SECONDS if Role.POWER in self.roles else COUNTER_LAG_SECONDS

    @property
    def _point_kwh(self) -> float:
        """The energy in one point of the SoC."""
        attempt = self.state.attempt
        if attempt and (points := 100 - attempt.lowest_soc) >= SCALE_POINTS:
            return max(attempt.lowest.net_kwh / points, self._rated_kwh / 200)
        return self._rated_kwh / 100

    @property
    def _soc(self) -> float:
        return self.state.soc or 0.0

    @property
    def _net_kwh(self) -> float:
        return self.state.attempt.flow.net_kwh if self.state.attempt else 0.0

    @property
    def _rated_kwh(self) -> float:
        return self.settings.rated_kwh

    @override
    def _share_done(self) -> float:
        return self._net_kwh / self._rated_kwh

    @override
    def _survives_restart(self) -> bool:
        return True

    @override
    def _demands(self) -> Demand:
        return Demand()

    @override
    def _battery(self) -> Battery:
        return Battery(rated_ah=self._rated_ah)

    @override
    def _watched(self) -> list[str]:
        return self.roles

    @override
    def _volts(self) -> float:
        return self._soc  # which takes the voltage's place in the curve

    @override
    def _cell_volts(self, readings: Readings) -> dict[str, float]:
        return {}

    @override
    def _may_charge(self) -> bool:
        return False
