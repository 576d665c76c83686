"""Calibration: a pack is discharged from full to just past its knee, by controls or by its user."""

from dataclasses import dataclass, field
from functools import cached_property
from math import hypot, inf
from typing import override

from .codes import Kind, Phase, Prompt, Reason, Refusal
from .guards import EndDetector, Trip, lost
from .isolating import CURRENT_SLACK, TAPER_SECONDS, IsolatingProcedure, IsolatingState
from .knee import Knee, KneePoint, LoadModel, full_charge_capacity
from .limits import LARGEST_SHARE, lead_acid_end_volts
from .results import CalibrationResult, VoltagePoint
from .roles import Role
from .settings import CalibrationSettings
from .signals import Readings, fresh
from .state import Demand

# At the top voltage, a pack that takes or gives less than this is full.
FULL_C = 0.05
# A charging current below this is a sensor's offset, and not outside the window.
OFFSET_C = 0.003
# A point of the knee counts once it has held for this long: a kettle's first second does not.
KNEE_SECONDS = 20.0
# Errors of the count, one sigma: the current sensor's gain and offset, and how full "full" was.
GAIN_ERROR_PERCENT = 0.5
OFFSET_ERROR_C = 0.001
FULL_ERROR_PERCENT = 0.5
# Without cell voltages, the weakest cell may be this much emptier than the mean.
IMBALANCE_ERROR_PERCENT = 1.0

# A guided run waits this long for a full charge: a dull week for a solar home.
AWAIT_FULL_SECONDS = 7 * 86400.0
# If the sun comes back before this share is out, it starts again at the next full charge.
FRESH_START_SHARE = 0.1
# It switches nothing, so it sits out a reading beyond a limit for this long,
PATIENCE_SECONDS = 60.0
# and bridges gaps until this share of the rating may have flowed unseen.
UNSEEN_SHARE = 0.02
# Advice waits for these, so that it does not follow every cloud and appliance.
ADVICE_SECONDS = {Prompt.ADD_LOAD: 900.0, Prompt.REDUCE_LOAD: 10.0}
USUAL_ADVICE_SECONDS = 60.0

# A pack is brought down to its partners gently, so that its voltage under load is near its own.
LOWERING_C = 0.1
# It is left at least this share of the rating above what the count allows.
LOWERING_MARGIN_SHARE = 0.01

_ENDS_GUIDED = (Reason.MAINS_LOST, Reason.PARTNER_LOST, Reason.RESERVE_LOST, Reason.TIME_LIMIT)
_GROUP_ROLES = (Role.PARTNER_READY, Role.PARTNER_UNDER_TEST, Role.RESERVE)


@dataclass(kw_only=True)
class Count:
    """One attempt at the discharge."""

    seconds: float = 0.0
    outside_ah: float = 0.0
    unseen_ah: float = 0.0  # what may have flowed in gaps
    blind_seconds: float = 0.0  # of the present gap
    last_a: float = 0.0
    before_knee: KneePoint | None = None


@dataclass(kw_only=True)
class CalibrationState(IsolatingState):
    """A calibration's stored state."""

    result: CalibrationResult
    count: Count = field(default_factory=Count)
    load: LoadModel = field(default_factory=LoadModel)
    advice: Prompt = Prompt.START_DISCHARGE


class Calibration(IsolatingProcedure[CalibrationSettings, CalibrationState]):
    """Counts the charge from full to a point that it finds from the voltage."""

    kind = Kind.CALIBRATION
    settings_type = CalibrationSettings
    state_type = CalibrationState
    _neighbour = Role.PARTNER_VOLTAGE

    _before_seconds = _after_seconds = 0.0  # spent below each point of the knee
    _beyond_seconds = 0.0  # spent beyond a limit
    _due_advice = (Prompt.START_DISCHARGE, 0.0)  # and for how long it has been due

    @override
    def refusal(self, readings: Readings) -> Refusal | None:
        if fresh(readings, Role.PARTNER_UNDER_TEST):
            return Refusal.PARTNER_UNDER_TEST
        if Role.PARTNER_READY in self.roles and not fresh(readings, Role.PARTNER_READY):
            return Refusal.PARTNER_NOT_READY
        if Role.RESERVE in self.roles and not fresh(readings, Role.RESERVE):
            return Refusal.RESERVE_NOT_READY
        if refusal := super().refusal(readings):
            return refusal
        return None if self._guided or self._is_full(readings) else Refusal.NOT_FULL

    @override
    def _new_state(self, now: float) -> CalibrationState:
        guided = self.settings.is_guided(self.roles)
        return CalibrationState(result=CalibrationResult(started=now, guided=guided), now=now)

    @override
    def _start(self) -> None:
        self._note_full()
        if self._guided:
            self._enter(Phase.DISCHARGING if self._is_full(self._readings) else Phase.AWAITING_FULL)

    def _is_full(self, readings: Readings) -> bool:
        full_volts = self.settings.full_volts or self.settings.profile.lowest_full_v
        return bool(fresh(readings, Role.FULL)) or (
            readings[Role.VOLTAGE].value / self._cells >= full_volts
            and abs(readings[Role.CURRENT].value) <= FULL_C * self._rated_ah
        )

    def _note_full(self) -> None:
        state = self.state
        state.charge_ah, state.count = 0.0, Count()
        state.result.full = VoltagePoint(self._volts(), 0.0)
        state.result.outside_percent = 0.0

    @override
    def _advance(self) -> None:
        self._beyond_seconds = 0.0
        if self.state.phase is Phase.LOWERING:
            # Past the partners' voltage, since the pack's comes back up once the load is off.
            if self._lead_volts() <= -self._match_volts / 2 or not self._may_lower():
                self._enter(Phase.RECONNECTING)
        elif self.state.phase is not Phase.AWAITING_FULL:
            super()._advance()
        elif self._steadily(self._is_full(self._readings), TAPER_SECONDS):
            self._note_full()
            self.state.advice = Prompt.START_DISCHARGE
            self._enter(Phase.DISCHARGING)

    @override
    def _measure(self) -> None:
        state, discharge_a = self.state, -self._value(Role.CURRENT)
        if state.phase is not Phase.DISCHARGING:
            return
        volts = min(self._cell_volts(self._readings).values())
        self._count(discharge_a)
        if volts < self._limits.min_volts:
            return  # a fault of the cell or its sensor, and no point of the knee
        state.load.update(volts, discharge_a, self._seconds, self._rated_ah)
        self._advise(discharge_a)
        if state.charge_ah <= 0:
            self._note_full()  # it is still being topped up
        elif self._unseen_too_much(0.0):
            self._fail(Trip(Reason.STALE_READING))
        elif 100 * state.count.outside_ah <= (
            self.settings.outside_percent * LARGEST_SHARE * self._rated_ah
        ):
            self._follow_knee(volts, discharge_a)
        elif self._guided and discharge_a < 0 and self._share_done() < FRESH_START_SHARE:
            self._note_full()
            self._enter(Phase.AWAITING_FULL)
        else:
            self._fail(Trip(Reason.OUTSIDE_WINDOW, Role.CURRENT))

    def _count(self, discharge_a: float) -> None:
        state, count = self.state, self.state.count
        if blind_seconds := count.blind_seconds:
            count.unseen_ah += max(self._likely_a(), abs(discharge_a)) * blind_seconds / 3600
            state.charge_ah += (count.last_a + discharge_a) / 2 * blind_seconds / 3600
            count.blind_seconds, state.load.probe = 0.0, None
        moved_ah = discharge_a * self._seconds / 3600
        state.charge_ah += moved_ah
        count.seconds += self._seconds + blind_seconds
        count.last_a = discharge_a
        if not -OFFSET_C <= discharge_a / self._rated_ah <= self._window_c:
            count.outside_ah += abs(moved_ah)
        if state.charge_ah > 0:
            state.result.outside_percent = 100 * count.outside_ah / state.charge_ah

    def _follow_knee(self, volts: float, discharge_a: float) -> None:
        settings, state, result = self.settings, self.state, self.state.result
        now = self._knee.point(state.charge_ah, volts, discharge_a, state.load)
        left, count = now.left_percent, state.count
        before, after = left <= settings.before_knee_percent, left <= settings.after_knee_percent
        # The first reading below a point starts its clock, so one alone never counts.
        self._before_seconds = self._before_seconds + self._seconds if before else -self._seconds
        self._after_seconds = self._after_seconds + self._seconds if after else -self._seconds
        point = VoltagePoint(self._volts(), state.charge_ah)
        if self._steadily(not before, KNEE_SECONDS):  # any first point was a heavy load's sag
            result.before_knee = count.before_knee = None
        elif count.before_knee is None and self._before_seconds >= KNEE_SECONDS:
            result.before_knee, count.before_knee = point, now
        self._floor.update(volts, state.charge_ah, self._measured_at(Role.VOLTAGE))
        if self._after_seconds < KNEE_SECONDS and self._floor.charge_ah is None:
            return
        if count.before_knee is None or not before:
            self._fail(Trip(Reason.KNEE_NOT_FOUND, Role.VOLTAGE))
        elif result.outside_percent > settings.outside_percent:
            self._fail(Trip(Reason.OUTSIDE_WINDOW, Role.CURRENT))
        else:
            result.after_knee = point
            self._conclude(*self._knee.left_percent(count.before_knee, now))

    def _conclude(self, left_percent: float, knee_sigma_percent: float) -> None:
        state, result, hours = self.state, self.state.result, self.state.count.seconds / 3600
        capacity_ah = full_charge_capacity(state.charge_ah, left_percent)
        imbalance = 0 if Role.CELL_MIN in self.roles or self._cells == 1 else 1
        sigma_percent = hypot(
            knee_sigma_percent,
            GAIN_ERROR_PERCENT,
            FULL_ERROR_PERCENT,
            imbalance * IMBALANCE_ERROR_PERCENT,
        )
        result.capacity_ah, result.left_percent = capacity_ah, left_percent
        result.sigma_ah = hypot(
            capacity_ah * sigma_percent / 100,
            OFFSET_ERROR_C * self._rated_ah * hours,
            state.count.unseen_ah,
        )
        result.c_rate = state.charge_ah / hours / self._rated_ah
        result.temperature_c = fresh(self._readings, Role.TEMPERATURE)
        self._succeed()

    def _advise(self, discharge_a: float) -> None:
        state, c_rate = self.state, discharge_a / self._rated_ah
        started = state.charge_ah > self._rated_ah * FULL_ERROR_PERCENT / 100
        if c_rate > self._window_c:
            advice = Prompt.REDUCE_LOAD
        elif not started:
            advice = Prompt.START_DISCHARGE
        elif c_rate < -OFFSET_C:
            advice = Prompt.STOP_CHARGING
        elif c_rate < 1 / self.settings.discharge_hours:  # too slow to end in the time allowed
            advice = Prompt.ADD_LOAD
        else:
            advice = Prompt.KEEP_DISCHARGING
        due, seconds = self._due_advice
        self._due_advice = (advice, seconds + self._seconds if advice is due else 0.0)
        if self._due_advice[1] >= ADVICE_SECONDS.get(advice, USUAL_ADVICE_SECONDS):
            state.advice = advice

    @override
    def _tripped(self, trip: Trip) -> None:
        state, elapsed = self.state, self._seconds + self._gap_seconds
        if not self._guided or trip.reason in _ENDS_GUIDED:
            self._fail(trip)
        elif trip.reason is not Reason.STALE_READING:
            self._beyond_seconds += elapsed
            if self._beyond_seconds > PATIENCE_SECONDS:
                self._fail(trip)
        else:
            if self._standing is not Reason.RESTARTED:
                self._note(trip)
                # Without a restart to explain it, a gap may be a clock jump: it only widens sigma.
                state.count.unseen_ah += self._likely_a() * self._gap_seconds / 3600
                elapsed = self._seconds
            state.count.blind_seconds += elapsed
            if state.phase_seconds > self._demand.seconds or (
                state.phase is Phase.DISCHARGING
                and self._unseen_too_much(state.count.blind_seconds)
            ):
                self._fail(Trip(self._standing or trip.reason, trip.role))

    def _unseen_too_much(self, blind_seconds: float) -> bool:
        unseen_ah = self.state.count.unseen_ah + self._likely_a() * blind_seconds / 3600
        return unseen_ah > UNSEEN_SHARE * self._rated_ah

    def _likely_a(self) -> float:
        """Return what may be flowing while nobody looks."""
        count = self.state.count
        mean_a = 3600 * self.state.charge_ah / max(count.seconds, 1.0)
        return max(abs(count.last_a), mean_a, FULL_C * self._rated_ah)

    @override
    def _reading_trip(self, readings: Readings) -> Trip | None:
        trip = lost(readings, Role.MAINS, Reason.MAINS_LOST)
        if self.state.result.reason is None:
            trip = trip or lost(readings, Role.PARTNER_READY, Reason.PARTNER_LOST)
            trip = trip or lost(readings, Role.RESERVE, Reason.RESERVE_LOST)
        return trip or super()._reading_trip(readings)

    @override
    def _discharge_demand(self) -> Demand:
        settings, roles = self.settings, self.roles
        aim_a = settings.discharge_c * self._rated_ah
        controls = self._load_controls(aim_a, self._floor.end_volts, self._cells)
        controls |= {Role.CONTACT: False, Role.LOAD: True}
        if not self.state.opened:  # else the inverter is working for the partners alone
            controls |= {Role.CHARGE_LIMIT: 0.0, Role.DISCHARGE_LIMIT: round(aim_a, 3)}
        # In service, the house adds to a load's current, but cannot pass the inverter's limit.
        if Role.LOAD in roles:
            limited, most_a = Role.LOAD_CURRENT in roles and self.state.opened, -self._idle_a / 2
        else:
            limited = Role.DISCHARGE_LIMIT in roles
            most_a = self._idle_a if Role.CHARGE_LIMIT in roles else inf
        least_a = -CURRENT_SLACK * aim_a - self._idle_a if limited else -inf
        return Demand(controls, (least_a, most_a), 3600 * settings.discharge_hours)

    @override
    def _demands(self) -> Demand:
        if self.state.phase is Phase.LOWERING:
            amps = min(LOWERING_C, self.settings.discharge_c) * self._rated_ah
            controls = self._load_controls(amps, self._floor.end_volts, self._cells)
            controls |= {Role.CONTACT: False, Role.LOAD: True}
            return Demand(controls, (-inf, -self._idle_a / 2), 3600 * self._rated_ah / amps)
        awaiting = self.state.phase is Phase.AWAITING_FULL
        return Demand(seconds=AWAIT_FULL_SECONDS) if awaiting else super()._demands()

    def _may_lower(self) -> bool:
        return self._supervisor.spare_ah > LOWERING_MARGIN_SHARE * self._rated_ah

    @override
    def _awaits_confirmation(self) -> bool:
        state = self.state  # whose prompt outlasts an abort until the next step
        above = state.phase is Phase.RECONNECTING and state.prompt is Prompt.ABOVE_PARTNERS
        return above or super()._awaits_confirmation()

    @override
    def _resume(self, readings: Readings) -> Refusal | None:
        if self.state.phase is not Phase.RECONNECTING:
            return super()._resume(readings)
        self._enter(Phase.LOWERING)
        return None

    @override
    def _prompt(self) -> Prompt | None:
        state = self.state
        if state.phase is Phase.AWAITING_FULL:
            return Prompt.CHARGE_TO_FULL
        if state.phase is Phase.DISCHARGING and Role.LOAD not in self.roles:
            return state.advice
        if self._guided and state.result.reason and self._share_done() > FRESH_START_SHARE:
            return Prompt.RECHARGE_PACK
        prompt = super()._prompt()
        above = prompt is Prompt.AWAIT_NEIGHBOUR and self._lead_volts() > 0 and self._may_lower()
        return Prompt.ABOVE_PARTNERS if above else prompt

    @override
    def _survives_restart(self) -> bool:
        return self._guided or super()._survives_restart()

    @override
    def _watched(self) -> list[str]:
        if self._guided:
            return [r for r in (Role.VOLTAGE, Role.CURRENT, Role.CELL_MIN) if r in self.roles]
        unused: list[str] = [Role.FULL, Role.PARTNER_UNDER_TEST]
        unused += _GROUP_ROLES if self.state.result.reason else ()
        unused += () if Role.CONTACT in self.roles else (Role.PARTNER_VOLTAGE,)
        return [role for role in self.roles if role not in unused]

    @override
    def _cell_volts(self, readings: Readings) -> dict[str, float]:
        volts: dict[str, float] = {Role.VOLTAGE: readings[Role.VOLTAGE].value / self._cells}
        for role in (Role.CELL_MIN, Role.CELL_MAX):
            if role in self.roles and (value := fresh(readings, role)) is not None:
                volts[role] = value
        return volts

    @override
    def _limit_trip(self, readings: Readings) -> Trip | None:
        trip = super()._limit_trip(readings)
        # A guided run does not control the home's charger, so it does not judge its voltage.
        return None if trip and self._guided and trip.reason is Reason.OVER_VOLTAGE else trip

    @cached_property
    def _knee(self) -> Knee:
        return Knee(self.settings)

    @cached_property
    def _floor(self) -> EndDetector:
        settings, limits = self.settings, self._limits
        lead_acid = lead_acid_end_volts(settings.window_c if self._guided else settings.discharge_c)
        usual = lead_acid if limits.lead_acid else limits.end_volts
        return EndDetector(settings.end_volts or usual)

    @property
    def _window_c(self) -> float:
        return self.settings.window_c + OFFSET_C

    @property
    def _guided(self) -> bool:
        return self.state.result.guided

    @property
    @override
    def _cells(self) -> int:
        return self.settings.cells

    @property
    @override
    def _match_volts(self) -> float:
        return self.settings.rejoin_volts
