"""What the three tests share: the step, the trips, the safe state and the recovery."""

from collections.abc import Collection
from typing import Any

from ..health.codec import to_plain
from .codes import Kind, Notice, Phase, Prompt, Reason, Refusal
from .frozen import FrozenWatch
from .guards import Trip, lost, stale, temperature_trip, voltage_trip
from .hooks import Hooks
from .limits import MAX_DISCHARGE_C, STALE_SECONDS
from .results import Result
from .roles import INVERTER_LIMITS, Role
from .settings import Settings, SettingsError
from .signals import Progress, Readings, Step, fresh
from .state import QUIET_PHASES, Demand, RunState
from .supervisor import Supervisor, all_off
from .switchboard import OBEY_SECONDS, Switchboard

# A current above this is a sensor's error code.
IMPOSSIBLE_C = 4 * MAX_DISCHARGE_C
# Long enough for a person to reach a hand switch.
HAND_SECONDS = 3600.0
# A run that has gone unwatched for this long waits for a person: the bench may have been rebuilt.
LONGEST_ABSENCE_SECONDS = 86400.0
# The load's own cut-off lies this far below the end voltage: it is the second line of defence.
CUTOFF_SHARE = 0.97


class Procedure[SettingsT: Settings, StateT: RunState](Hooks[StateT]):
    """One run of a test. It is given readings and the time, and says what to switch."""

    kind: Kind
    settings_type: type[SettingsT]
    state_type: type[StateT]

    def __init__(
        self, settings: SettingsT, roles: Collection[str], now: float, state: StateT | None = None
    ) -> None:
        """Make a run for a bench with these roles. Raises SettingsError if it lacks one."""
        if missing := settings.missing_roles(roles):
            raise SettingsError(dict.fromkeys(missing, "required"))
        usable = dict.fromkeys(settings.required_roles(roles) + settings.optional_roles())
        self.settings = settings
        self.roles = [role for role in usable if role in roles]
        self.state = state or self._new_state(now)
        self._limits = settings.limits
        self._board = Switchboard(self.roles, self.state.by_hand)
        self._all_off = all_off(self.roles)
        memory = self.state.memory
        self._frozen = FrozenWatch(settings.curve, self._rated_ah, memory.stillness)
        self._supervisor = Supervisor(self._board, self.roles, self._battery(), memory)
        self._supervisor.alarm = self.state.unsafe
        self._wanted = self._all_off
        self._readings: Readings = {}
        self._seconds = 0.0  # since the last step; zero where that time was not watched
        self._gap_seconds = 0.0
        self._demand = Demand()
        self._in_force = False
        self._miswired_seconds = 0.0
        self._astray_seconds: dict[tuple[str, float], float] = {}
        self._standing: Reason | None = None  # a fault that has been noted and still holds
        self._notices: list[Notice] = []
        self._store = True

    @property
    def result(self) -> Result:
        """What has been found so far."""
        return self.state.result

    @property
    def finished(self) -> bool:
        """Whether the run is over and the bench free."""
        return self.state.phase is Phase.FINISHED

    @property
    def progress(self) -> Progress:
        """Where the run stands, and what the user has to do."""
        state = self.state
        over = state.result.valid
        return Progress(
            phase=state.phase,
            percent=100.0 if over else round(min(99.0, max(0.0, 100 * self._share_done())), 1),
            charge_ah=state.charge_ah,
            prompt=state.prompt,
            can_continue=self._can_continue(),
            slots=self._slots() if state.phase is Phase.PAUSED else (),
            unsafe=state.unsafe,
        )

    @property
    def needs_hands(self) -> bool:
        """Whether the alarm is on with power seen on, at a bench whose supply starts by itself."""
        automatic = Role.SUPPLY in self._board.controls
        return self.state.unsafe and automatic and bool(self._supervisor.seen_on())

    @property
    def withheld(self) -> list[str]:
        """The controls that the phase asks for, and the supervisor does not allow yet."""
        asked = self._demand.controls.items()
        return [
            role for role, it in asked if self._board.has(role) and self._wanted.get(role) != it
        ]

    @property
    def unconfirmed_role(self) -> str | None:
        """The sensor or control that keeps the safe state from being confirmed."""
        return self._supervisor.culprit

    def as_dict(self) -> dict[str, Any]:
        """Return the run as plain JSON values, for `catalogue.restore`."""
        parts = {"kind": self.kind, "settings": self.settings, "state": self.state}
        return {"roles": to_plain(self.roles)} | {key: to_plain(it) for key, it in parts.items()}

    def refusal(self, readings: Readings) -> Refusal | None:
        """Return why the run may not start on these readings, if there is a reason."""
        if trip := self._reading_trip(readings) or self._limit_trip(readings):
            is_control = trip.role in self._board.controls
            return Refusal.CONTROL_UNAVAILABLE if is_control else Refusal(trip.reason)
        if self._supervisor.meters.miswired(readings):
            return Refusal.INSTRUMENT_MISMATCH
        if any(fresh(readings, role) for role in self._all_off if role in self.roles):
            return Refusal.BENCH_IN_USE
        return None

    def step(self, now: float, readings: Readings) -> Step:
        """Move on to `now`, in POSIX seconds."""
        state = self.state
        if self.finished:
            return Step(store=False, commands=(), notices=())
        self._take(now, readings)
        self._follow_alarm()
        if not state.begun:
            state.begun = True
            self._begin()
        elif state.phase in QUIET_PHASES:
            self._watch_quiet()
        else:
            self._run()
        self._demand = self._demands()
        hand_switches = dict(state.by_hand)
        supervisor = self._supervisor
        self._wanted = supervisor.permit(self._demand.controls, self._owed_setpoints())
        commands = [] if self.finished else self._board.drive(self._wanted)
        self._store, supervisor.learnt = self._store or supervisor.learnt, False
        self._announce_prompt()
        step = Step(
            store=self._store or hand_switches != state.by_hand or bool(self._notices),
            commands=tuple(commands),
            notices=tuple(self._notices),
        )
        self._store, self._notices = False, []
        return step

    def abort(self, reason: Reason = Reason.ABORTED) -> None:
        """End the run, by way of the safe state."""
        if self.finished:
            return
        if self.state.unsafe and reason is Reason.ABORTED and self._supervisor.proved_off:
            self.state.found.clear()  # the user gives up on a setting that will not go back
        self._fail(Trip(reason))

    def interrupt(self) -> None:
        """Take in that the run is about to go unwatched, or has been: a restart or a reload."""
        if self.finished:
            return
        if self._survives_restart():
            self._note(Trip(Reason.RESTARTED))
        else:
            self._fail(Trip(Reason.RESTARTED))

    def resume_at(self, now: float) -> None:
        """Skip a time away, so that it does not count against a control's time to obey."""
        away_seconds, self.state.now = max(0.0, now - self.state.now), now
        self._supervisor.count_unseen(away_seconds)
        if away_seconds > LONGEST_ABSENCE_SECONDS:
            self.wait_for_a_person()

    def sound_alarm(self) -> None:
        """Take over an alarm that was raised while the run was not being stepped."""
        self.state.unsafe = self._supervisor.alarm = True

    def proceed(self, readings: Readings) -> Refusal | None:
        """Take the user's word that the prompt has been followed, or return why not."""
        if self._board.confirm():
            self._store = True
            return None
        if self._supervisor.needs_manual_check:
            self._supervisor.confirm_off()
            self._store = True
            return None
        return self._resume(readings) if self._awaits_confirmation() else Refusal.NOT_WAITING

    def _can_continue(self) -> bool:
        return bool(
            self._board.prompt or self._supervisor.needs_manual_check or self._awaits_confirmation()
        )

    def _awaits_confirmation(self) -> bool:
        """Whether `_resume` has something to do."""
        return self.state.phase is Phase.PAUSED

    def _take(self, now: float, readings: Readings) -> None:
        state = self.state
        elapsed = max(0.0, now - state.now)
        # No charge is counted for time that nobody watched, or that a clock made up.
        self._gap_seconds = elapsed if elapsed > STALE_SECONDS else 0.0
        self._seconds = elapsed - self._gap_seconds
        state.now = now
        state.phase_seconds += self._seconds
        self._readings = readings
        if self._board.prompt and state.phase not in QUIET_PHASES:
            self._supervisor.hold_alarm()
        self._supervisor.observe(readings, elapsed, watched=not self._gap_seconds)

    def _follow_alarm(self) -> None:
        state, supervisor = self.state, self._supervisor
        if (supervisor.unconfirmed_seconds or 0.0) > LONGEST_ABSENCE_SECONDS:
            self.wait_for_a_person()
        if supervisor.alarm is not state.unsafe:
            state.unsafe = supervisor.alarm
            self._notices.append(Notice.UNSAFE if state.unsafe else Notice.SAFE_AGAIN)
            if state.unsafe:
                react = state.note if state.phase in QUIET_PHASES else self._fail
                react(Trip(Reason.CONTROL_FAILED, supervisor.culprit))

    def _begin(self) -> None:
        if self.state.result.reason or self.refusal(self._readings):
            self.state.end_measurement(Reason.REFUSED)
            self._finish()
            return
        setpoints = sorted(self._board.numbers - self._all_off.keys())
        self.state.found = {role: self._value(role) for role in setpoints}
        self._start()

    def _run(self) -> None:
        state = self.state
        trip = Trip(Reason.STALE_READING) if self._gap_seconds else None
        if not (trip := self._reading_trip(self._readings) or trip):
            for role, volts in self._cell_volts(self._readings).items():
                self._frozen.update(role, volts, self._moving_a(role) * self._seconds / 3600)
            # First, since a load's own cut-off at the end voltage would look like a fault.
            self._measure()
            state.draw(self._volts(), self._value(Role.CURRENT))
            if state.phase in QUIET_PHASES:
                return
            trip = self._limit_trip(self._readings) or self._wiring_trip() or self._control_trip()
        if not trip and state.phase_seconds > self._demand.seconds:
            trip = Trip(Reason.TIME_LIMIT)
        if trip:
            self._tripped(trip)
        else:
            self._standing = None
            self._advance()

    def _reading_trip(self, readings: Readings) -> Trip | None:
        if abs(fresh(readings, Role.CURRENT) or 0) > IMPOSSIBLE_C * self._rated_ah:
            return Trip(Reason.STALE_READING, Role.CURRENT)
        trip = lost(readings, Role.MAINS, Reason.MAINS_LOST) or stale(readings, self._watched())
        return trip or self._frozen.trip(self._cell_volts(readings))

    def _moving_a(self, role: str) -> float:
        """Return the current that has to move a voltage. One that a supply holds may stand."""
        return self._value(Role.CURRENT) if self.state.phase is Phase.DISCHARGING else 0.0

    def _limit_trip(self, readings: Readings) -> Trip | None:
        too_hot_or_cold = temperature_trip(self.settings, readings, charging=self._may_charge())
        return too_hot_or_cold or voltage_trip(self._limits, self._cell_volts(readings))

    def _control_trip(self) -> Trip | None:
        if role := self._board.disobedient():
            return Trip(Reason.CONTROL_FAILED, role)
        # The current has to follow only once every control has reported its part done.
        self._in_force = self._in_force or self._board.shows_all(self._wanted)
        so_far, astray = self._astray_seconds, self._astray() if self._in_force else []
        self._astray_seconds = {key: so_far.get(key, 0.0) + self._seconds for key in astray}
        late = (role for (role, _), time in self._astray_seconds.items() if time >= OBEY_SECONDS)
        return next((Trip(Reason.CONTROL_FAILED, role) for role in late), None)

    def _wiring_trip(self) -> Trip | None:
        """Trip on an instrument that disagrees for longer than two meters can be out of step."""
        role = self._supervisor.meters.miswired(self._readings)
        self._miswired_seconds = self._miswired_seconds + self._seconds if role else 0.0
        late = self._miswired_seconds >= OBEY_SECONDS
        return Trip(Reason.INSTRUMENT_MISMATCH, role) if late else None

    def _astray(self) -> list[tuple[str, float]]:
        """Return each sensor whose current belies a control, and the setting that it belies."""
        low, high = self._demand.current_a
        return [] if low <= self._value(Role.CURRENT) <= high else [(Role.CURRENT, 0.0)]

    def _watch_quiet(self) -> None:
        """Keep at the safe state until it is confirmed, and move on from it when it is."""
        state, readings = self.state, self._readings
        trip = self._reading_trip(readings)
        if not trip:
            state.draw(self._volts(), self._value(Role.CURRENT))
            trip = temperature_trip(self.settings, readings, charging=False)
        if trip:
            self._note(trip)
        else:
            self._standing = None
        if self._supervisor.culprit or not self._settled():
            return
        if state.phase is not Phase.RESTORING:
            self._advance()
        elif self._board.shows_all(state.found) and not self._awaits_closing():
            self._finish()

    def _awaits_closing(self) -> bool:
        """Whether the meters may yet show that the contact has closed."""
        state = self.state
        closing = state.memory.account.closing_gap_volts is not None
        return closing and state.phase_seconds <= STALE_SECONDS

    def _owed_setpoints(self) -> dict[str, float]:
        found = self.state.found
        if self.state.phase is Phase.RESTORING:
            return found
        # The inverter's limits are restored as soon as a measurement is over.
        return {role: value for role, value in found.items() if role in INVERTER_LIMITS}

    def _settled(self) -> bool:
        return self._supervisor.proved_off

    def _announce_prompt(self) -> None:
        state = self.state
        alarm = Prompt.DISCONNECT_BY_HAND if state.unsafe else None
        prompt = self._board.prompt or alarm or self._prompt()
        if prompt is not state.prompt:
            state.prompt = prompt
            if prompt not in (None, Prompt.KEEP_DISCHARGING):
                self._notices.append(Notice.PROMPT)

    def _enter(self, phase: Phase) -> None:
        self.state.phase, self.state.phase_seconds = phase, 0.0
        self._demand, self._in_force, self._astray_seconds = Demand(), False, {}
        self._board.withdraw()
        if phase is Phase.RESTORING:
            self.state.found = self._supervisor.harmless(self.state.found)
        self._store = True

    def _stop(self) -> None:
        self._supervisor.restart_settling()
        self._enter(Phase.STOPPING)

    def _note(self, trip: Trip) -> None:
        if trip.reason is not self._standing:
            self._standing, self._store = trip.reason, True
            self.state.note(trip)

    def _fail(self, trip: Trip) -> None:
        self._note(trip)
        self.state.end_measurement(trip.reason)
        self._stop()

    def _tripped(self, trip: Trip) -> None:
        self._fail(trip)

    def _succeed(self) -> None:
        self.state.result.valid = True
        self.state.end_measurement(Reason.COMPLETED)
        self._notices.append(Notice.RESULT)
        self._stop()

    def _finish(self) -> None:
        result = self.state.result
        result.ended = self.state.now
        closing = self.state.memory.account.closing_gap_volts is not None
        result.rejoin_unconfirmed |= closing and not result.left_isolated
        self._enter(Phase.FINISHED)
        good = result.valid and not result.left_isolated
        self._notices.append(Notice.FINISHED if good else Notice.FAILED)

    def _value(self, role: str) -> float:
        return self._readings[role].value

    def _measured_at(self, role: str) -> float:
        return self.state.now - self._readings[role].age_seconds

    def _load_controls(self, current_a: float, end_volts: float, cells: int) -> dict[str, float]:
        cutoff_volts = round(cells * max(CUTOFF_SHARE * end_volts, self._limits.min_volts), 2)
        return {Role.LOAD_CUTOFF: cutoff_volts, Role.LOAD_CURRENT: round(current_a, 3)}

    @property
    def _idle_a(self) -> float:
        return self._supervisor.meters.idle_a

    @property
    def _rated_ah(self) -> float:
        return self.settings.rated_ah

    def _share_done(self) -> float:
        return self.state.charge_ah / self._rated_ah
