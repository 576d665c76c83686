"""Series-string screening: many cells measured at once, with one supply and one load."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import override

from .base import HAND_SECONDS, Procedure
from .codes import Balancing, CellVerdict, Kind, Phase, Prompt, Reason, Refusal
from .guards import Trip, overcharged
from .isolating import CURRENT_SLACK
from .limits import TRIP_MARGIN_VOLTS
from .meters import BALANCER_TOLERANCE, Battery
from .results import CellResult, ScreeningResult, Shortfall
from .roles import Role, slot_role
from .settings import Pass, ScreeningSettings
from .signals import Readings, fresh
from .state import Demand, RunState
from .string_charge import StringCharge
from .string_discharge import StringDischarge

# A dummy reads less than this at rest, and under the test's current. Any cell reads far more.
DUMMY_VOLTS = 0.1
LOADED_DUMMY_VOLTS = 0.3
# A string this far per cell below its voltage must be taking current.
UNCHARGED_VOLTS = 0.1
# A constant-current load is within this share of its setting.
LOAD_TOLERANCE = 0.1
# No charge or discharge needs this many times its nominal time,
LONGEST_SHARE = 2.0
# apart from these hours for the balancing.
BALANCING_HOURS = 4.0

_REJECTED = (CellVerdict.NOT_CHARGED, CellVerdict.LOW_CAPACITY)


@dataclass(kw_only=True)
class ScreeningState(RunState):
    """A screening's stored state."""

    result: ScreeningResult
    passes_done: int = 0
    to_replace: list[int] = field(default_factory=list)  # rejected cells still in their slots
    charged_ah: list[float] = field(default_factory=list)  # by slot, since the last discharge
    share_done: float = 0.0  # kept, so that it stands still in a pause and after an abort


class Screening(Procedure[ScreeningSettings, ScreeningState]):
    """Charges, rests and discharges a string for each stage and cycle, and judges each cell."""

    kind = Kind.SCREENING
    settings_type = ScreeningSettings
    state_type = ScreeningState

    # Only a pause survives a restart, so these need not be stored.
    _charge: StringCharge
    _discharge: StringDischarge
    _taken_ah: list[float]  # by slot, in the charge before the present discharge
    _charge_seconds = 0.0

    @property
    def counted_ah(self) -> dict[int, float]:
        """What each cell under test has given in this discharge, or taken in this charge."""
        if self.state.phase is Phase.DISCHARGING:
            return {slot: cell.charge_ah for slot, cell in self._discharge.cells.items()}
        return {slot: self.state.charged_ah[slot - 1] for slot in self._active}

    @override
    def refusal(self, readings: Readings) -> Refusal | None:
        for slot in self._dummies:
            volts = fresh(readings, slot_role(Role.CELL_VOLTAGE, slot))
            if volts is None or abs(volts) > DUMMY_VOLTS:
                return Refusal.DUMMY_MISSING
        if refusal := super().refusal(readings):
            return refusal
        return Refusal.BENCH_IN_USE if abs(readings[Role.CURRENT].value) > self._idle_a else None

    @override
    def _new_state(self, now: float) -> ScreeningState:
        cells = [CellResult(slot=slot) for slot in range(1, self.settings.cells + 1)]
        for slot in self.settings.dummies:
            cells[slot - 1].verdict = CellVerdict.DUMMY
        unmeasured = self.settings.balancing is Balancing.BMS and not self._metered
        result = ScreeningResult(started=now, cells=cells, balancing_unmeasured=unmeasured)
        return ScreeningState(result=result, now=now, charged_ah=[0.0] * len(cells))

    @override
    def _resume(self, readings: Readings) -> Refusal | None:
        if refusal := self.refusal(readings):
            return refusal
        self.state.to_replace = []
        self._enter(Phase.PREPARING)
        return None

    @override
    def _advance(self) -> None:
        state = self.state
        match state.phase:
            case Phase.PREPARING if self._settled():
                self._charge = StringCharge(self.settings, self._line, self._slot_volts())
                self._charge_seconds = 0.0
                self._enter(Phase.CHARGING)
            case Phase.CHARGING | Phase.BALANCING:
                self._follow_charge()
            case Phase.RESTING if self._settled() and (
                state.phase_seconds >= 60 * self.settings.rest_minutes
            ):
                self._discharge = StringDischarge(self.settings, self._line, self._slot_volts())
                self._taken_ah = state.charged_ah
                state.charge_ah, state.charged_ah = 0.0, [0.0] * self.settings.cells
                self._enter(Phase.DISCHARGING)
            case Phase.STOPPING if state.result.reason:
                self._enter(Phase.RESTORING)
            case Phase.STOPPING:
                self._enter(Phase.PAUSED if state.to_replace else Phase.PREPARING)

    def _follow_charge(self) -> None:
        state, charge, volts = self.state, self._charge, self._slot_volts()
        own_a = {slot: self._own_a(slot) for slot in volts}
        self._charge_seconds += self._seconds
        for slot, current_a in own_a.items():
            state.charged_ah[slot - 1] += current_a * self._seconds / 3600
        if self._board.shows(Role.SUPPLY, True):
            charge.watch(volts, own_a, self._seconds)
            charge.regulate(volts, self._value(Role.CURRENT))
        overfed = [
            slot
            for slot, current_a in own_a.items()
            if overcharged(self._limits, self._rated_ah, state.charged_ah[slot - 1], current_a)
        ]
        if charge.done:
            self._enter(Phase.RESTING)
        elif sunk := charge.sunk:
            self._reject(sunk, CellVerdict.NOT_CHARGED)
        elif overfed:
            self._give_up_charge(overfed, Reason.OVERCHARGE)
        elif self._charge_seconds > 3600 * self._charge_hours:
            self._give_up_charge(list(volts), Reason.TIME_LIMIT)
        elif state.phase is Phase.CHARGING and charge.reached:
            self._enter(Phase.BALANCING)

    def _give_up_charge(self, suspects: list[int], reason: Reason) -> None:
        """Blame the cells that stayed behind, if others show that the bench can fill one."""
        reached = self._charge.reached
        behind = [slot for slot in suspects if slot not in reached]
        if reached and behind and (reason is Reason.TIME_LIMIT or behind == suspects):
            self._reject(behind, CellVerdict.NOT_CHARGED)
        else:
            self._fail(Trip(reason))

    @override
    def _measure(self) -> None:
        state, string_a = self.state, -self._value(Role.CURRENT)
        state.share_done = (state.passes_done + self._share_of_pass()) / self._pass_count
        if state.phase is not Phase.DISCHARGING or string_a < self._line.discharge_a / 2:
            return
        discharge = self._discharge
        state.charge_ah += string_a * self._seconds / 3600
        discharge.seconds += self._seconds
        for slot, cell in discharge.cells.items():
            reading = self._readings[slot_role(Role.CELL_VOLTAGE, slot)]
            loaded_seconds = discharge.seconds - reading.age_seconds
            cell.update(reading.value, -self._own_a(slot), self._seconds, loaded_seconds)
        if discharge.over:
            self._record()
            if rejected := discharge.rejected:
                self._reject(rejected, CellVerdict.LOW_CAPACITY)
                return
            state.passes_done += 1
            if state.passes_done < self._pass_count:
                self._stop()
                return
            for slot in self._active:
                state.result.cells[slot - 1].verdict = CellVerdict.PASSED
            self._succeed()

    def _record(self) -> None:
        cycle, stage = (n + 1 for n in divmod(self.state.passes_done, len(self._passes)))
        for slot, run in self._discharge.cells.items():
            cell = self.state.result.cells[slot - 1]
            latest = run.record(stage, cycle, held=self.settings.hold_end_voltage)
            latest.charged_ah = self._taken_ah[slot - 1]
            latest.charged_from_empty = any(not last.at_least for last in cell.discharges[-1:])
            # A pass that a rejection cut short is repeated, and its record replaced.
            cell.discharges = [d for d in cell.discharges if (d.stage, d.cycle) != (stage, cycle)]
            earlier = [d for d in cell.discharges if d.stage == stage]
            for discharge in earlier:
                discharge.curve = []
            cell.discharges.append(latest)
            if stage == 1 and earlier:
                first = earlier[0]
                known = not (first.at_least or latest.at_least) and first.capacity_ah > 0
                fade = 100 * (1 - latest.capacity_ah / first.capacity_ah) if known else None
                cell.fade_percent = fade

    def _reject(self, slots: list[int], verdict: CellVerdict) -> None:
        for slot in slots:
            cell = self.state.result.cells[slot - 1]
            cell.verdict = verdict
            if verdict is CellVerdict.LOW_CAPACITY:
                cell.shortfall = self._discharge.cells[slot].shortfall
            else:
                volts = self._value(slot_role(Role.CELL_VOLTAGE, slot))
                cell.shortfall = Shortfall("volts", volts, self._line.charge_volts)
        if self._active:
            self.state.to_replace = slots
            self._stop()
        else:
            self._succeed()

    @override
    def _demands(self) -> Demand:
        match self.state.phase:
            case Phase.PREPARING | Phase.RESTING:
                seconds = HAND_SECONDS + 60 * self.settings.rest_minutes
                return Demand(current_a=(-self._idle_a, self._idle_a), seconds=seconds)
            case Phase.CHARGING | Phase.BALANCING:
                return self._charge_demand()
            case Phase.DISCHARGING:
                return self._discharge_demand()
        return Demand()

    def _charge_demand(self) -> Demand:
        line, charge, cells = self._line, self._charge, len(self._active)
        controls: dict[str, float] = {
            Role.SUPPLY_TRIP: round(cells * (line.charge_volts + TRIP_MARGIN_VOLTS), 2),
            Role.SUPPLY_VOLTAGE: round(cells * line.charge_volts, 2),
            Role.SUPPLY_CURRENT: round(charge.current_a, 4),
            Role.SUPPLY: True,
        }
        for slot, taken_a in charge.taken_a.items():
            if taken_a:
                controls[slot_role(Role.BLEED, slot)] = True
                controls[slot_role(Role.BALANCE_SETPOINT, slot)] = -round(taken_a, 4)
        must_flow = (
            charge.current_a > 2 * self._idle_a
            and self._volts() / cells < line.charge_volts - UNCHARGED_VOLTS
        )
        least_a = self._idle_a / 2 if must_flow else -self._idle_a
        return Demand(controls, (least_a, CURRENT_SLACK * charge.recent_a + self._idle_a))

    def _discharge_demand(self) -> Demand:
        line = self._line
        controls = self._load_controls(line.discharge_a, line.end_volts, len(self._active))
        for slot, cell in self._discharge.cells.items():
            if cell.fed_a:
                controls[slot_role(Role.BALANCE_SETPOINT, slot)] = round(cell.fed_a, 4)
        return Demand(
            controls | {Role.LOAD: True},
            (-(1 + LOAD_TOLERANCE) * line.discharge_a, -(1 - LOAD_TOLERANCE) * line.discharge_a),
            3600 * LONGEST_SHARE * self._rated_ah / line.discharge_a,
        )

    def _own_a(self, slot: int) -> float:
        """Return a cell's own current: the string's, less what its balancer takes."""
        measured_a = self._measured_balance_a(slot)
        balance_a = self._set_balance_a(slot) if measured_a is None else measured_a
        return self._value(Role.CURRENT) + balance_a

    @override
    def _moving_a(self, role: str) -> float:
        slot = int(role.rpartition("_")[2])
        charging = self.state.phase in (Phase.CHARGING, Phase.BALANCING)
        return 0.0 if charging and slot in self._charge.reached else self._own_a(slot)

    def _measured_balance_a(self, slot: int) -> float | None:
        role = slot_role(Role.BALANCE_CURRENT, slot)
        current_a = fresh(self._readings, role) if role in self._metered else None
        bleeds = self.settings.balancing is Balancing.BLEED
        return -abs(current_a) if current_a and bleeds else current_a

    def _set_balance_a(self, slot: int) -> float:
        match self.settings.balancing:
            case Balancing.BLEED if fresh(self._readings, slot_role(Role.BLEED, slot)):
                return -(self.settings.balance_a or 0.0)
            case Balancing.SETPOINT:
                return fresh(self._readings, slot_role(Role.BALANCE_SETPOINT, slot)) or 0.0
        return 0.0

    def _wayward_balancers(self) -> list[tuple[str, float]]:
        """Return the sensor and the setting of each balancer whose current is not as reported."""
        if self.settings.balancing is Balancing.BMS or not self._metered:
            return []
        tolerance_a = BALANCER_TOLERANCE * (self.settings.balance_a or 0.0)
        wayward = []
        for slot in range(1, self.settings.cells + 1):
            measured_a, set_a = self._measured_balance_a(slot), self._set_balance_a(slot)
            if measured_a is not None and abs(measured_a - set_a) > tolerance_a:
                wayward.append((slot_role(Role.BALANCE_CURRENT, slot), set_a))
        return wayward

    @override
    def _astray(self) -> list[tuple[str, float]]:
        return super()._astray() + self._wayward_balancers()

    @override
    def _limit_trip(self, readings: Readings) -> Trip | None:
        for slot in self._dummies:
            role = slot_role(Role.CELL_VOLTAGE, slot)
            if abs(readings[role].value) > LOADED_DUMMY_VOLTS:
                return Trip(Reason.DUMMY_FAULT, role)
        return super()._limit_trip(readings)

    @override
    def _watched(self) -> list[str]:
        if self.state.phase is not Phase.PAUSED:
            return self.roles
        emptied = {slot_role(Role.CELL_VOLTAGE, slot) for slot in self.state.to_replace}
        return [role for role in self.roles if role not in emptied]

    def _slot_volts(self) -> dict[int, float]:
        return {slot: self._value(slot_role(Role.CELL_VOLTAGE, slot)) for slot in self._active}

    @override
    def _cell_volts(self, readings: Readings) -> dict[str, float]:
        roles = (slot_role(Role.CELL_VOLTAGE, slot) for slot in self._active)
        return {role: readings[role].value for role in roles}

    @override
    def _volts(self) -> float:
        return sum(self._slot_volts().values())

    @override
    def _may_charge(self) -> bool:
        return self.state.phase in (Phase.PREPARING, Phase.PAUSED, Phase.CHARGING, Phase.BALANCING)

    @override
    def _battery(self) -> Battery:
        settings = self.settings
        balance_a = 0.0 if settings.balancing is Balancing.BMS else settings.balance_a or 0.0
        return Battery(rated_ah=self._rated_ah, loose=True, balance_a=balance_a)

    @override
    def _survives_restart(self) -> bool:
        return self.state.phase is Phase.PAUSED

    @override
    def _prompt(self) -> Prompt | None:
        return Prompt.FIT_DUMMY if self.state.phase is Phase.PAUSED else None

    @override
    def _slots(self) -> tuple[int, ...]:
        return tuple(self.state.to_replace)

    @override
    def _share_done(self) -> float:
        return self.state.share_done

    def _share_of_pass(self) -> float:
        state = self.state
        # The charge is the first half of each pass, the discharge the second.
        if state.phase is Phase.DISCHARGING:
            share = 1 + min(1.0, state.charge_ah / self._rated_ah)
        elif state.phase in (Phase.BALANCING, Phase.RESTING):
            share = 1.0
        else:
            share = min(1.0, max(state.charged_ah) / self._rated_ah)
        return share / 2

    @property
    def _active(self) -> list[int]:
        under_test = (CellVerdict.UNTESTED, CellVerdict.PASSED)
        return [cell.slot for cell in self.state.result.cells if cell.verdict in under_test]

    @property
    def _dummies(self) -> list[int]:
        out = (CellVerdict.DUMMY, *_REJECTED)
        return [cell.slot for cell in self.state.result.cells if cell.verdict in out]

    @cached_property
    def _metered(self) -> set[str]:
        return {role for role in self.roles if role.startswith(Role.BALANCE_CURRENT)}

    @cached_property
    def _passes(self) -> list[Pass]:
        return self.settings.passes

    @property
    def _pass_count(self) -> int:
        return len(self._passes) * self.settings.cycles

    @property
    def _line(self) -> Pass:
        return self._passes[self.state.passes_done % len(self._passes)]

    @property
    def _charge_hours(self) -> float:
        usual = LONGEST_SHARE * self._rated_ah / self._line.charge_a + BALANCING_HOURS
        return self.settings.charge_hours or usual
