"""The pilot-cell test: a small cell beside a standby string is emptied in the string's place."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import override

from .base import HAND_SECONDS
from .codes import Kind, Phase, Prompt, Reason, Refusal
from .guards import EndDetector, Trip
from .isolating import IsolatingProcedure, IsolatingState
from .limits import lead_acid_end_volts
from .results import PilotResult
from .roles import Role
from .settings import RATING_C, PilotSettings
from .signals import Chore, Progress, Readings, fresh
from .state import Demand

# A load takes a moment to come up to its current.
RAMP_SECONDS = 10.0
# The current may be outside its tolerance for this share of the discharge.
NOT_HELD_SHARE = 0.02
# A load this far from its current is not merely drifting.
CURRENT_BOUNDS = (0.25, 1.5)
# No cell holds this many times its rating.
LONGEST_SHARE = 1.5
# With this share taken out, a pilot that is really isolated has left its main cell's voltage.
PARTED_SHARE = 0.05
PARTED_VOLTS = 0.005

# What goes with each hand switch. A person sees to those roles that the bench lacks.
_CHORES: dict[Prompt | None, tuple[Role, ...]] = {
    Prompt.OPEN_CONTACT: (Role.MAINS,),
    Prompt.SWITCH_LOAD_ON: (Role.LOAD_CURRENT, Role.LOAD_CUTOFF),
    Prompt.SWITCH_SUPPLY_ON: (Role.TEMPERATURE, Role.SUPPLY_VOLTAGE, Role.SUPPLY_CURRENT),
    Prompt.CLOSE_CONTACT: (Role.MAINS, Role.MAIN_VOLTAGE),
}


@dataclass(kw_only=True)
class PilotState(IsolatingState):
    """A pilot test's stored state."""

    result: PilotResult
    test_a: float = 0.0  # Is
    end_volts: float = 0.0  # Es
    float_volts: float = 0.0  # the pilot's at the start, and so the main cell's


class PilotTest(IsolatingProcedure[PilotSettings, PilotState]):
    """Isolates the pilot, empties it at the string's rate, recharges it and reconnects it."""

    kind = Kind.PILOT
    settings_type = PilotSettings
    state_type = PilotState
    _neighbour = Role.MAIN_VOLTAGE

    # A restart ends the discharge, so these need not be stored.
    _loaded_seconds = _not_held_seconds = 0.0
    _meter_offset_volts = 0.0  # between the two meters, while the contact was closed

    @property
    @override
    def progress(self) -> Progress:
        progress = super().progress
        roles = [role for role in _CHORES.get(progress.prompt, ()) if role not in self.roles]
        return replace(progress, chores=tuple(Chore(role, self._figures(role)) for role in roles))

    def _figures(self, role: Role) -> dict[str, float]:
        """Return what a person needs to know in order to stand in for a role."""
        state, settings = self.state, self.settings
        if role is Role.MAINS:
            return {}
        if role is Role.MAIN_VOLTAGE:
            return {"millivolts": round(1000 * self._match_volts * self._cells)}
        if role is Role.TEMPERATURE:
            low, high = self._limits.charge_temperatures_c
            return {"low": low, "high": min(high, settings.max_temperature_c)}
        load = self._load_controls(state.test_a, state.end_volts, self._cells)
        return {"value": (load | self._supply_controls())[role]}

    @override
    def refusal(self, readings: Readings) -> Refusal | None:
        if refusal := super().refusal(readings):
            return refusal
        if (string_a := self._string_current_a(readings)) is None:
            return Refusal.STALE_READING
        if not self.settings.allows(string_a):
            return Refusal.STRING_CURRENT
        # A string that is still recovering from an outage would pass for a worn one.
        on_float = (
            readings[Role.VOLTAGE].value / self._cells >= self._charged_volts
            and abs(readings[Role.CURRENT].value) <= self.settings.taper_c * self._rated_ah
        )
        return None if on_float else Refusal.NOT_FULL

    @override
    def _new_state(self, now: float) -> PilotState:
        in_service = {Role.CONTACT: True, Role.LOAD: False, Role.SUPPLY: False}
        return PilotState(
            result=PilotResult(started=now),
            now=now,
            by_hand={role: on for role, on in in_service.items() if role not in self.roles},
        )

    @override
    def _start(self) -> None:
        settings, state, result = self.settings, self.state, self.state.result
        c_rate = (self._string_current_a(self._readings) or 0) / settings.rated_ah
        state.test_a = result.current_a = c_rate * settings.pilot_ah
        state.end_volts = result.end_volts = settings.end_volts or lead_acid_end_volts(c_rate)
        result.reference_ah = self._reference_ah
        result.understated = (
            self._limits.lead_acid and not settings.datasheet_ah and round(c_rate, 6) > RATING_C
        )
        result.temperature_c = fresh(self._readings, Role.TEMPERATURE)
        state.float_volts = self._volts()
        self._meter_offset_volts = self._lead_volts()

    @override
    def _value(self, role: str) -> float:
        # A main cell on float stays where it was. The person who closes the contact checks that.
        if role == Role.MAIN_VOLTAGE and role not in self.roles:
            return self.state.float_volts
        return super()._value(role)

    def _string_current_a(self, readings: Readings) -> float | None:
        current_a = self.settings.string_current_a or fresh(readings, Role.STRING_CURRENT)
        return None if current_a is None else abs(current_a)

    @override
    def _measure(self) -> None:
        state, current_a = self.state, -self._value(Role.CURRENT)
        if state.phase is not Phase.DISCHARGING:
            return
        volts = self._volts() / self._cells
        if current_a > CURRENT_BOUNDS[0] * state.test_a or volts <= state.end_volts:
            self._count(current_a)
            self._end.update(volts, state.charge_ah, self._measured_at(Role.VOLTAGE))
        elif self._loaded_seconds:
            self._end.cut_off()
            if self._end.charge_ah is None:
                self._count(current_a)
        parted = abs(self._lead_volts() - self._meter_offset_volts) >= PARTED_VOLTS
        if self._end.charge_ah is not None:
            self._conclude(self._end.charge_ah)
        elif self._not_held_seconds > NOT_HELD_SHARE * self._longest_seconds:
            self._fail(Trip(Reason.CURRENT_NOT_HELD, Role.CURRENT))
        elif not parted and state.charge_ah > PARTED_SHARE * self._rated_ah:
            self._fail(Trip(Reason.CONTROL_FAILED, Role.CONTACT))
        elif self._loaded_seconds > self._longest_seconds:
            self._fail(Trip(Reason.TIME_LIMIT))

    def _count(self, current_a: float) -> None:
        # A command acts right after its step, so a reading stands for the time before it.
        state = self.state
        state.charge_ah += current_a * self._seconds / 3600
        self._loaded_seconds += self._seconds
        error_percent = 100 * abs(current_a / state.test_a - 1)
        if error_percent > self.settings.current_tolerance_percent:
            self._not_held_seconds += self._seconds

    def _conclude(self, capacity_ah: float) -> None:
        result = self.state.result
        result.discharge_seconds = self._loaded_seconds
        allowed_seconds = max(NOT_HELD_SHARE * self._loaded_seconds, RAMP_SECONDS)
        if self._not_held_seconds > min(allowed_seconds, self._loaded_seconds / 2):
            self._fail(Trip(Reason.CURRENT_NOT_HELD, Role.CURRENT))
            return
        result.capacity_ah = capacity_ah
        result.ratio_percent = round(100 * capacity_ah / self._reference_ah, 1)
        result.end_of_life = result.ratio_percent <= self.settings.end_of_life_percent
        self._succeed()

    @override
    def _discharge_demand(self) -> Demand:
        state = self.state
        controls = self._load_controls(state.test_a, state.end_volts, self._cells)
        least, most = CURRENT_BOUNDS
        return Demand(
            controls | {Role.CONTACT: False, Role.LOAD: True},
            (-most * state.test_a, -least * state.test_a),
            self._longest_seconds + HAND_SECONDS,
        )

    @cached_property
    def _end(self) -> EndDetector:
        return EndDetector(self.state.end_volts)

    @property
    def _longest_seconds(self) -> float:
        return 3600 * LONGEST_SHARE * self._rated_ah / self.state.test_a

    @property
    def _reference_ah(self) -> float:
        return self.settings.datasheet_ah or self.settings.pilot_ah

    @override
    def _share_done(self) -> float:
        return self.state.charge_ah / self._reference_ah

    @override
    def _watched(self) -> list[str]:
        return [role for role in self.roles if role != Role.STRING_CURRENT]

    @override
    def _cell_volts(self, readings: Readings) -> dict[str, float]:
        return {Role.VOLTAGE: readings[Role.VOLTAGE].value / self._cells}

    @property
    @override
    def _rated_ah(self) -> float:
        return self.settings.pilot_ah

    @property
    @override
    def _cells(self) -> int:
        return self.settings.pilot_cells

    @property
    @override
    def _match_volts(self) -> float:
        return self.settings.reconnect_volts
