"""Tests that take a battery out of service: isolate, discharge, recharge, reconnect."""

from abc import abstractmethod
from dataclasses import dataclass
from math import inf
from typing import override

from .base import HAND_SECONDS, Procedure
from .codes import Phase, Prompt, Reason, Refusal
from .guards import Trip, overcharged, temperature_trip
from .limits import MAX_CHARGE_C, STALE_SECONDS, TRIP_MARGIN_VOLTS
from .meters import Battery
from .roles import Role
from .settings import RechargeSettings
from .signals import Readings, fresh
from .state import QUIET_PHASES, Demand, RunState

# The usual float voltage of a standby string.
LEAD_ACID_RECHARGE_VOLTS = 2.23
# A passing dip in the current is not the end of a charge.
TAPER_SECONDS = 60.0
# Covers the error of a supply and of a meter, per cell.
VOLTAGE_SLACK = 0.02
# A supply within this share of its current setting is obeying it.
CURRENT_SLACK = 1.2
# The readings must have been good for this long, and by this margin, so that a flickering mains
# or a battery at its temperature limit does not make the supply chatter. It outlasts a reading, so
# that one report, such as a state restored at start-up, is not enough.
STEADY_SECONDS = STALE_SECONDS + 2
TEMPERATURE_MARGIN_C = 2.0
# A battery that has sagged below its neighbour for this long is topped up again.
TOP_UP_AFTER_SECONDS = 300.0
# A supply that fails this shortly before the mains is reported lost was the first to notice.
MAINS_LAG_SECONDS = 60.0
# A shorter wait is part of every run, and needs no explaining.
EXPLAIN_SECONDS = 60.0

# After these the recharge waits for a person. After any other fault it waits for the readings.
_NEED_A_PERSON = frozenset(
    {
        Reason.ABORTED,
        Reason.OVER_VOLTAGE,
        Reason.OVERCHARGE,
        Reason.CONTROL_FAILED,
        Reason.TIME_LIMIT,
        Reason.VOLTAGE_MISMATCH,
        Reason.CHARGE_MISMATCH,
        Reason.INSTRUMENT_MISMATCH,
        Reason.INTERNAL_ERROR,
    }
)
_RECOVERY_PHASES = (Phase.AWAITING_RECHARGE, Phase.RECHARGING, Phase.RECONNECTING, Phase.LOWERING)
_AWAITED = {
    Reason.MAINS_LOST: Prompt.AWAIT_MAINS,
    Reason.OVER_TEMPERATURE: Prompt.AWAIT_TEMPERATURE,
    Reason.UNDER_TEMPERATURE: Prompt.AWAIT_TEMPERATURE,
    Reason.OVER_VOLTAGE: Prompt.AWAIT_VOLTAGE,
    Reason.UNDER_VOLTAGE: Prompt.AWAIT_VOLTAGE,
}


@dataclass(kw_only=True)
class IsolatingState(RunState):
    """What is still owed to the battery. Each flag is stored before the command that it covers."""

    opened: bool = False
    drained: bool = False
    recharged_ah: float = 0.0
    recharge_seconds: float = 0.0
    recharge_volts: float = 0.0  # per cell
    held_by: Trip | None = None  # the fault that has stopped the recharge
    held_at: float = 0.0
    given_up: bool = False


class IsolatingProcedure[SettingsT: RechargeSettings, StateT: IsolatingState](
    Procedure[SettingsT, StateT]
):
    """However the measurement ends, the battery is recharged before its contact closes."""

    _neighbour: Role  # the voltage on the other side of the contact
    _steady_seconds = 0.0  # for which the present phase's condition has held

    @override
    def refusal(self, readings: Readings) -> Refusal | None:
        if refusal := super().refusal(readings):
            return refusal
        contacts = [role for role in (Role.CONTACT, Role.CONTACT_CLOSED) if role in self.roles]
        return None if all(fresh(readings, role) for role in contacts) else Refusal.CONTACT_OPEN

    @override
    def _enter(self, phase: Phase) -> None:
        super()._enter(phase)
        self._steady_seconds = 0.0
        self.state.opened |= phase is Phase.ISOLATING
        self.state.drained |= phase is Phase.DISCHARGING

    @override
    def _fail(self, trip: Trip) -> None:
        state = self.state
        if state.phase is Phase.PAUSED and trip.reason is Reason.ABORTED:
            state.given_up = True
        elif (state.phase in _RECOVERY_PHASES and trip.reason in _NEED_A_PERSON) or (
            # With the measurement over, all that an abort can mean is: switch nothing on.
            state.result.reason and trip.reason is Reason.ABORTED
        ):
            self._hold(trip)
        super()._fail(trip)

    @override
    def wait_for_a_person(self) -> None:
        self._hold(Trip(Reason.RESTARTED))

    def _hold(self, trip: Trip) -> None:
        state = self.state
        if state.held_by != Trip(Reason.OVERCHARGE):  # which no one may continue from
            state.held_by, state.held_at = trip, state.now

    @override
    def _note(self, trip: Trip) -> None:
        super()._note(trip)
        state = self.state
        if (
            trip.reason is Reason.MAINS_LOST
            and state.held_by
            and state.held_by.reason is Reason.CONTROL_FAILED
            and state.now - state.held_at <= MAINS_LAG_SECONDS
        ):
            state.held_by = None

    @override
    def _advance(self) -> None:
        match self.state.phase:
            case Phase.PREPARING if self._settled():
                self.state.recharge_volts = self._recharge_volts()
                self._enter(Phase.ISOLATING if self._board.has(Role.CONTACT) else Phase.DISCHARGING)
            case Phase.ISOLATING if self._supervisor.alone and self._settled():
                self._enter(Phase.DISCHARGING)
            case Phase.RECHARGING:
                self._recharge()
            case Phase.RECONNECTING:
                self._reconnect()
            case phase if phase in QUIET_PHASES:
                self._recover()

    def _recover(self) -> None:
        state = self.state
        waiting = Phase.PAUSED if state.held_by else Phase.AWAITING_RECHARGE
        if self._board.has(Role.CONTACT):
            # A contact that someone else has closed is left as it is.
            closed = state.opened and state.drained and self._supervisor.joined
            owed = state.opened and not closed
            unseen = Role.CONTACT in self.roles and Role.CONTACT_CLOSED not in self.roles
            state.result.rejoin_unconfirmed = closed and unseen
        else:
            owed = state.drained and self._board.has(Role.SUPPLY)
        if not owed or state.given_up:
            state.result.left_isolated = owed and state.opened
            self._enter(Phase.RESTORING)
        elif state.phase is not waiting:
            self._enter(waiting)
        elif not state.held_by and self._steadily(not self._recharge_blocker(), STEADY_SECONDS):
            state.recharge_volts = self._recharge_volts()
            self._enter(Phase.RECHARGING if state.drained else Phase.RECONNECTING)

    def _recharge_blocker(self) -> Trip | None:
        """Return what keeps a recharge from starting."""
        readings, margin_c = self._readings, TEMPERATURE_MARGIN_C
        return (
            self._reading_trip(readings)
            or self._limit_trip(readings)
            or temperature_trip(self.settings, readings, charging=True, margin_c=margin_c)
        )

    def _recharge(self) -> None:
        state, current_a = self.state, self._value(Role.CURRENT)
        state.recharge_seconds += self._seconds
        state.recharged_ah += max(0.0, current_a) * self._seconds / 3600
        tapered = (
            self._board.shows(Role.SUPPLY, True)
            and current_a <= self.settings.taper_c * self._rated_ah
            and self._looks_charged()
        )
        if overcharged(self._limits, self._rated_ah, state.recharged_ah, current_a):
            self._fail(Trip(Reason.OVERCHARGE))
        elif self._steadily(tapered, TAPER_SECONDS):
            if state.opened:
                self._enter(Phase.RECONNECTING)
            else:
                state.drained = False
                self._stop()
        elif self._out_of_time():
            self._fail(Trip(Reason.TIME_LIMIT))

    def _reconnect(self) -> None:
        state = self.state
        state.recharge_seconds += self._seconds
        if self._board.shows(Role.CONTACT, True):
            state.opened = state.drained = False
            self._enter(Phase.RESTORING)
        elif self._out_of_time():
            self._fail(Trip(Reason.VOLTAGE_MISMATCH, self._neighbour))
        elif self._may_close() and self._supervisor.spare_ah < 0:
            self._fail(Trip(Reason.CHARGE_MISMATCH, Role.CURRENT))
        elif self._steadily(self._lead_volts() < -self._match_volts, TOP_UP_AFTER_SECONDS):
            # The neighbour is where it will be held in service, so it is safe to go there.
            state.recharge_volts = max(self._recharge_volts(), self._neighbour_volts())
            self._enter(Phase.RECHARGING)

    @override
    def _demands(self) -> Demand:
        idle = (-self._idle_a, self._idle_a)
        match self.state.phase:
            case Phase.PREPARING:
                return Demand(seconds=HAND_SECONDS)
            case Phase.ISOLATING:
                # A battery is only emptied once the supply has accepted what will refill it.
                return Demand(self._supply_controls() | {Role.CONTACT: False}, idle, HAND_SECONDS)
            case Phase.DISCHARGING:
                return self._discharge_demand()
            case Phase.RECHARGING:
                controls = self._supply_controls() | {Role.CONTACT: False, Role.SUPPLY: True}
                return Demand(controls, self._recharge_current_a())
            case Phase.RECONNECTING if self._may_close():
                return Demand({Role.CONTACT: True})
            case Phase.RECONNECTING if self._supervisor.alone:
                return Demand(current_a=idle)
        return Demand()

    def _may_close(self) -> bool:
        # Mains and the taper are given: without either, the run would not be in this phase.
        return self._settled() and abs(self._lead_volts()) <= self._match_volts

    def _supply_controls(self) -> dict[str, float]:
        volts = self.state.recharge_volts
        trip_volts = min(volts + 2 * TRIP_MARGIN_VOLTS, self._limits.max_volts)
        return {
            Role.SUPPLY_TRIP: round(self._cells * trip_volts, 2),
            Role.SUPPLY_VOLTAGE: round(self._cells * volts, 2),
            Role.SUPPLY_CURRENT: round(self.settings.recharge_c * self._rated_ah, 3),
        }

    def _recharge_current_a(self) -> tuple[float, float]:
        if not self.state.opened:
            return -inf, inf  # still in service, so the house's current adds to it
        most_c = self.settings.recharge_c if Role.SUPPLY_CURRENT in self.roles else MAX_CHARGE_C
        most_a = CURRENT_SLACK * most_c * self._rated_ah
        above_volts = self._volts() / self._cells - self.state.recharge_volts
        if Role.SUPPLY_VOLTAGE in self.roles and above_volts > TRIP_MARGIN_VOLTS:
            most_a = 0.0
        least_a = -self._idle_a if self._looks_charged() else self._idle_a / 2
        return least_a, most_a + self._idle_a

    def _recharge_volts(self) -> float:
        if self.settings.recharge_volts:
            return self.settings.recharge_volts
        if not self._board.has(Role.CONTACT):
            return self._limits.charge_volts
        usual = LEAD_ACID_RECHARGE_VOLTS if self._limits.lead_acid else self._neighbour_volts()
        return max(usual, self._charged_volts)

    def _neighbour_volts(self) -> float:
        return min(self._value(self._neighbour) / self._cells, self._limits.highest_charge_volts)

    def _lead_volts(self) -> float:
        """Return by how much per cell the battery is above its neighbour."""
        return (self._volts() - self._value(self._neighbour)) / self._cells

    def _looks_charged(self) -> bool:
        return self._volts() / self._cells >= self._charged_volts - VOLTAGE_SLACK

    def _out_of_time(self) -> bool:
        return self.state.recharge_seconds > 3600 * self.settings.recharge_hours

    def _steadily(self, condition: bool, seconds: float) -> bool:
        self._steady_seconds = self._steady_seconds + self._seconds if condition else 0.0
        return self._steady_seconds > seconds

    @property
    def _charged_volts(self) -> float:
        return self.settings.full_volts or self._limits.charged_volts

    @override
    def _volts(self) -> float:
        return self._value(Role.VOLTAGE)

    @override
    def _may_charge(self) -> bool:
        # Before the start too: a battery that could not be recharged now is not emptied.
        charging = self.state.phase in (Phase.PREPARING, *_RECOVERY_PHASES)
        return charging and self._board.has(Role.SUPPLY)

    @override
    def _battery(self) -> Battery:
        return Battery(rated_ah=self._rated_ah, cells=self._cells, curve=self.settings.curve)

    @override
    def _survives_restart(self) -> bool:
        return self.state.phase is Phase.PAUSED

    @override
    def _prompt(self) -> Prompt | None:
        state = self.state
        if state.phase is Phase.PAUSED:
            short = state.held_by and state.held_by.reason is Reason.CHARGE_MISMATCH
            return Prompt.CHECK_METERS if short else Prompt.CHECK_BENCH
        if state.phase_seconds < EXPLAIN_SECONDS:
            return None
        if state.phase is Phase.AWAITING_RECHARGE and (trip := self._recharge_blocker()):
            return _AWAITED.get(trip.reason, Prompt.AWAIT_READINGS)
        waits = state.phase is Phase.RECONNECTING and not self._may_close()
        return Prompt.AWAIT_NEIGHBOUR if waits else None

    @override
    def _resume(self, readings: Readings) -> Refusal | None:
        if self.state.held_by == Trip(Reason.OVERCHARGE):
            return Refusal.OVERCHARGE
        self.state.held_by, self.state.recharge_seconds = None, 0.0
        self._enter(Phase.AWAITING_RECHARGE)
        return None

    @property
    @abstractmethod
    def _cells(self) -> int: ...

    @property
    @abstractmethod
    def _match_volts(self) -> float:
        """The largest difference per cell across which the contact may close."""

    @abstractmethod
    def _discharge_demand(self) -> Demand: ...
