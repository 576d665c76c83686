"""What the user chooses for each test, checked against the hard bounds. Voltages are per cell."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, Self, override

from ..health.chemistry import Profile, profile_for
from ..health.codec import from_plain
from ..health.curve import Curve
from ..health.spec import Chemistry
from .codes import Balancing
from .limits import DISCHARGE_TEMPERATURES_C, MAX_CHARGE_C, MAX_DISCHARGE_C, Limits, limits_for
from .roles import (
    CONTROLS,
    INVERTER_LIMITS,
    LOAD_SETPOINTS,
    SUPPLY_SETPOINTS,
    SWITCHES,
    Role,
    slot_role,
)

# Lead-acid is rated at this rate or slower, and gives less above it.
RATING_C = 0.1
# Slower than this, a sensor's offset is a large part of the count.
MIN_DISCHARGE_C = 0.01
# Sizes beyond any real bench; they bound what a run stores.
MAX_SLOTS = 32
MAX_STAGES = 6
MAX_PASSES = 24

type Problems = Iterator[tuple[str, str]]


class SettingsError(ValueError):
    """Settings that cannot be used. `errors` gives the key of a message for each field."""

    def __init__(self, errors: dict[str, str]) -> None:
        super().__init__(", ".join(f"{name}: {key}" for name, key in errors.items()))
        self.errors = errors


def _within(low: float, high: float, default: Any = MISSING) -> Any:
    return field(default=default, metadata={"range": (low, high)})


def _range_problems(settings: Any) -> Problems:
    for item in fields(settings):
        value = getattr(settings, item.name)
        if value is not None and "range" in item.metadata:
            low, high = item.metadata["range"]
            if not low <= value <= high:
                yield item.name, "out_of_range"


@dataclass(frozen=True, kw_only=True)
class Settings(ABC):
    """What every test knows of its battery. Raises SettingsError; None takes the default."""

    chemistry: Chemistry
    cells: int = _within(1, 1000, 1)
    rated_ah: float = _within(0.001, 100_000)
    cell_curve: tuple[tuple[float, float], ...] = ()  # of a custom chemistry
    max_temperature_c: float = _within(20, DISCHARGE_TEMPERATURES_C[1], 45.0)

    def __post_init__(self) -> None:
        errors = dict(_range_problems(self))
        if self.chemistry is Chemistry.CUSTOM and len({v for _, v in self.cell_curve}) < 2:
            errors["cell_curve"] = "required"
        if errors := errors or dict(self._problems()):
            raise SettingsError(errors)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Build from JSON values. Keys that are not settings of this test are passed over."""
        values, errors = {}, {}
        for item in fields(cls):
            if data.get(item.name) is not None:
                try:
                    values[item.name] = from_plain(item.type, data[item.name])
                except ValueError:
                    errors[item.name] = "invalid_value"
            elif item.default is MISSING:
                errors[item.name] = "required"
        if errors:
            raise SettingsError(errors)
        return cls(**values)

    @property
    def limits(self) -> Limits:
        """The chemistry's hard bounds."""
        return limits_for(self.chemistry, self.cell_curve)

    @property
    def profile(self) -> Profile:
        """What is known of the chemistry."""
        return profile_for(self.chemistry, self.cell_curve)

    @property
    def curve(self) -> Curve:
        """A cell's open-circuit voltage against its state of charge."""
        return Curve(self.cell_curve or self.profile.curve)

    def warnings(self) -> list[str]:
        """Return the keys of what the user should be told before accepting these settings."""
        return []

    @abstractmethod
    def required_roles(self, bound: Collection[str] = ()) -> list[str]:
        """Return the roles that a bench must have, given those that it has."""

    @abstractmethod
    def optional_roles(self) -> list[str]:
        """Return the other roles that the test can use."""

    def missing_roles(self, bound: Collection[str]) -> list[str]:
        """Return the roles that a bench still lacks."""
        return [role for role in self.required_roles(bound) if role not in bound]

    @abstractmethod
    def _problems(self) -> Problems: ...

    def _voltage_problems(self, **volts: float | None) -> Problems:
        limits = self.limits
        for name, value in volts.items():
            if value is not None and not (
                limits.lowest_end_volts <= value <= limits.highest_charge_volts
            ):
                yield name, "voltage_out_of_bounds"


@dataclass(frozen=True, kw_only=True)
class RechargeSettings(Settings):
    """How a battery that a test isolated is recharged and reconnected."""

    recharge_volts: float | None = None
    recharge_c: float = _within(0.02, MAX_CHARGE_C, 0.2)
    taper_c: float = _within(0.001, 0.1, 0.02)  # the recharge is over below this current
    recharge_hours: float = _within(0.1, 168, 48.0)
    full_volts: float | None = None  # the least at which it counts as full

    @override
    def _problems(self) -> Problems:
        yield from self._voltage_problems(
            recharge_volts=self.recharge_volts, full_volts=self.full_volts
        )
        if self.recharge_volts is not None and self.recharge_volts < (
            self.full_volts or self.limits.charged_volts
        ):
            yield "recharge_volts", "recharge_below_full"
        if self.taper_c >= self.recharge_c:
            yield "taper_c", "taper_above_charge"


@dataclass(frozen=True, kw_only=True)
class PilotSettings(RechargeSettings):
    """A pilot-cell test. `rated_ah` is the rating of the string's cells."""

    pilot_ah: float = _within(0.001, 100_000)
    pilot_cells: int = _within(1, 24, 1)  # more than one in a block
    string_current_a: float | None = None  # the design value; None follows the load's current
    end_volts: float | None = None  # None takes the lead-acid table's
    datasheet_ah: float | None = _within(0.001, 100_000, None)  # the pilot's, at the test rate
    end_of_life_percent: float = _within(1, 99, 70.0)
    current_tolerance_percent: float = _within(1, 10, 5.0)
    reconnect_volts: float = _within(0.005, 0.05, 0.05)
    manual: bool = False  # a person works each switch that has no control

    @override
    def warnings(self) -> list[str]:
        if self.string_current_a is None:
            if self.datasheet_ah:
                return ["datasheet_rate_varies"]
        elif self.datasheet_ah or round(self.string_current_a / self.rated_ah, 6) <= RATING_C:
            return []
        return ["rate_above_rating"] if self.limits.lead_acid else []

    @override
    def required_roles(self, bound: Collection[str] = ()) -> list[str]:
        roles = [Role.VOLTAGE, Role.CURRENT]
        # A person can stand in for these two only by working every switch.
        if not self.manual or any(role in bound for role in SWITCHES):
            roles += [Role.MAIN_VOLTAGE, Role.MAINS]
        if not self.manual:
            roles += [Role.CONTACT, Role.LOAD, Role.SUPPLY]
        if not self.manual or Role.SUPPLY in bound:
            roles.append(Role.TEMPERATURE)
        if self.string_current_a is None:
            roles.append(Role.STRING_CURRENT)
            roles += [] if self.manual else [Role.LOAD_CURRENT]
        return [*roles]

    @override
    def optional_roles(self) -> list[str]:
        switches = (Role.CONTACT, Role.LOAD, Role.SUPPLY)
        sensors = (Role.MAIN_VOLTAGE, Role.MAINS, Role.TEMPERATURE, Role.CONTACT_CLOSED)
        usable = (*sensors, *switches, *LOAD_SETPOINTS)
        return [role for role in usable + SUPPLY_SETPOINTS if role not in self.required_roles()]

    def allows(self, string_current_a: float) -> bool:
        """Whether a test can be run at the rate of this string current."""
        return MIN_DISCHARGE_C <= string_current_a / self.rated_ah <= MAX_DISCHARGE_C

    @override
    def _problems(self) -> Problems:
        yield from super()._problems()
        yield from self._voltage_problems(end_volts=self.end_volts)
        if self.pilot_ah > self.rated_ah:
            yield "pilot_ah", "pilot_above_rating"
        if self.datasheet_ah and self.datasheet_ah > self.limits.max_charge_share * self.pilot_ah:
            yield "datasheet_ah", "out_of_range"
        if self.string_current_a is not None and not self.allows(self.string_current_a):
            yield "string_current_a", "current_out_of_bounds"
        if self.end_volts is None:
            if not self.limits.lead_acid:
                yield "end_volts", "required"
        elif self.end_volts >= (self.full_volts or self.limits.charged_volts):
            yield "end_volts", "end_above_charge"


@dataclass(frozen=True, kw_only=True)
class CalibrationSettings(RechargeSettings):
    """A calibration. With no control on the bench, it runs guided."""

    discharge_c: float = _within(MIN_DISCHARGE_C, 1, 0.2)  # the aim, where there is a control
    window_c: float = _within(MIN_DISCHARGE_C, 1, 1.0)
    outside_percent: float = _within(0, 10, 2.0)
    before_knee_percent: float = _within(2, 30, 8.0)
    after_knee_percent: float = _within(1, 20, 4.0)  # Y
    # Open-circuit voltages at those two points; None reads them from the chemistry's curve.
    before_knee_volts: float | None = None
    after_knee_volts: float | None = None
    end_volts: float | None = None  # under load, the discharge never goes below this
    empty_volts: float | None = None  # where the pack's capacity ends, if the user has said
    resistance_ohm: float | None = _within(0, 1000, None)  # the pack's, where it is known
    discharge_hours: float = _within(1, 240, 72.0)
    rejoin_volts: float = _within(0.001, 0.05, 0.02)
    # When it is due. None switches a rule off.
    due_cycles: float | None = _within(1, 10_000, None)
    due_uses: int | None = _within(1, 100_000, None)
    due_days: float | None = _within(1, 3650, None)
    min_days_between: float = _within(0, 3650, 30.0)
    partner_soc_percent: float = _within(0, 100, 50.0)  # the least at which a partner is ready

    @override
    def required_roles(self, bound: Collection[str] = ()) -> list[str]:
        roles = [Role.VOLTAGE, Role.CURRENT]
        if Role.CONTACT in bound:
            roles += [Role.LOAD, Role.SUPPLY, Role.PARTNER_VOLTAGE]
        elif any(role in bound for role in LOAD_SETPOINTS):
            roles.append(Role.LOAD)
        if Role.CONTACT in bound or Role.SUPPLY in bound:
            roles.append(Role.TEMPERATURE)
        return [*roles]

    @override
    def optional_roles(self) -> list[str]:
        return [
            *(Role.TEMPERATURE, Role.TEMPERATURE_LOW, Role.CELL_MIN, Role.CELL_MAX, Role.FULL),
            *(Role.MAINS, Role.RESERVE, Role.CONTACT_CLOSED),
            *(Role.PARTNER_VOLTAGE, Role.PARTNER_READY, Role.PARTNER_UNDER_TEST),
            *(*INVERTER_LIMITS, Role.CONTACT),
            *(Role.LOAD, *LOAD_SETPOINTS, Role.SUPPLY, *SUPPLY_SETPOINTS),
        ]

    @staticmethod
    def is_guided(bound: Collection[str]) -> bool:
        """Whether a bench with these roles has no control."""
        return CONTROLS.isdisjoint(bound)

    @override
    def _problems(self) -> Problems:
        yield from super()._problems()
        before, after = self.before_knee_volts, self.after_knee_volts
        yield from self._voltage_problems(
            end_volts=self.end_volts, before_knee_volts=before, after_knee_volts=after
        )
        if self.empty_volts and self.curve.x_at(self.empty_volts) > 50:
            yield "empty_volts", "out_of_range"
        if self.discharge_c > self.window_c:
            yield "discharge_c", "aim_outside_window"
        if self.after_knee_percent >= self.before_knee_percent:
            yield "after_knee_percent", "knee_order"
        if before and after and after >= before:
            yield "after_knee_volts", "knee_order"


@dataclass(frozen=True, kw_only=True)
class EnergySettings(Settings):
    """A closed system's calibration, which has nothing to choose."""

    meter_behind_inverter: bool = False

    @property
    def rated_kwh(self) -> float:
        """The rating. As in `PackSpec`, a closed system's `rated_ah` holds it."""
        return self.rated_ah

    @override
    def required_roles(self, bound: Collection[str] = ()) -> list[str]:
        # Counters run on through a gap, so they are preferred.
        counters = [Role.CHARGED_ENERGY, Role.DISCHARGED_ENERGY]
        return [Role.SOC, *(counters if set(counters) <= set(bound) else [Role.POWER])]

    @override
    def optional_roles(self) -> list[str]:
        return []

    @override
    def _problems(self) -> Problems:
        yield from ()


@dataclass(frozen=True, kw_only=True)
class Stage:
    """One line of a screening's plan. None takes 0.2 C, or the chemistry's usual voltage."""

    charge_a: float | None = None
    discharge_a: float | None = None
    charge_volts: float | None = None
    end_volts: float | None = None
    required_minutes: float | None = _within(0.1, 10_000, None)
    required_ah: float | None = _within(0, 100_000, None)  # without either, `required_percent`


@dataclass(frozen=True, slots=True)
class Pass:
    """A stage with its defaults filled in."""

    charge_a: float
    discharge_a: float
    charge_volts: float
    end_volts: float
    required_seconds: float
    required_ah: float


@dataclass(frozen=True, kw_only=True)
class ScreeningSettings(Settings):
    """A screening. `cells` counts the slots, and `rated_ah` is one cell's rating."""

    cells: int = _within(2, MAX_SLOTS)
    plan: tuple[Stage, ...] = (Stage(),)
    cycles: int = _within(1, MAX_PASSES, 1)
    balancing: Balancing = Balancing.BMS
    balance_a: float | None = _within(0.001, 1000, None)  # a bleed's current, a setpoint's most
    cutoff_c: float = _within(0.002, 0.2, 0.02)  # the charge is over below this current
    charge_hours: float | None = _within(0.1, 240, None)  # None: twice the nominal time plus 4
    rest_minutes: float = _within(0, 1440, 10.0)
    required_percent: float = _within(0, 120, 80.0)
    stop_at_required_time: bool = False
    hold_end_voltage: bool = False  # feed each empty cell, until all have a figure
    dummies: tuple[int, ...] = ()  # slots that hold a dummy from the start

    @property
    def passes(self) -> list[Pass]:
        """The plan, with its defaults filled in."""
        limits, usual_a = self.limits, 0.2 * self.rated_ah
        usual_ah = self.rated_ah * self.required_percent / 100
        return [
            Pass(
                _given(stage.charge_a, usual_a),
                _given(stage.discharge_a, usual_a),
                _given(stage.charge_volts, limits.charge_volts),
                _given(stage.end_volts, limits.end_volts),
                60 * (stage.required_minutes or 0),
                _given(stage.required_ah, 0 if stage.required_minutes else usual_ah),
            )
            for stage in self.plan
        ]

    @override
    def required_roles(self, bound: Collection[str] = ()) -> list[str]:
        balancer = {Balancing.BLEED: [Role.BLEED], Balancing.SETPOINT: [Role.BALANCE_SETPOINT]}
        return [
            *(Role.CURRENT, Role.TEMPERATURE, Role.LOAD, Role.LOAD_CURRENT),
            *(Role.SUPPLY, Role.SUPPLY_VOLTAGE, Role.SUPPLY_CURRENT),
            *self._slot_roles(Role.CELL_VOLTAGE, *balancer.get(self.balancing, [])),
        ]

    @override
    def optional_roles(self) -> list[str]:
        return [
            *(Role.TEMPERATURE_LOW, Role.MAINS, Role.LOAD_CUTOFF, Role.SUPPLY_TRIP),
            *self._slot_roles(Role.BALANCE_CURRENT),
        ]

    def _slot_roles(self, *roles: Role) -> list[str]:
        return [slot_role(role, slot) for role in roles for slot in range(1, self.cells + 1)]

    @override
    def _problems(self) -> Problems:
        if not 1 <= len(self.plan) <= min(MAX_STAGES, MAX_PASSES / self.cycles):
            yield "plan", "plan_length"
        if not set(self.dummies) < set(range(1, self.cells + 1)):
            yield "dummies", "out_of_range"
        if self.balancing is not Balancing.BMS and self.balance_a is None:
            yield "balance_a", "required"
        for stage, line in zip(self.plan, self.passes, strict=True):
            yield from (("plan", key) for _, key in _range_problems(stage))
            yield from self._pass_problems(line)

    def _pass_problems(self, line: Pass) -> Problems:
        if line.end_volts >= line.charge_volts:
            yield "plan", "end_above_charge"
        yield from self._voltage_problems(plan=line.charge_volts)
        yield from self._voltage_problems(plan=line.end_volts)
        if line.charge_a <= self.cutoff_c * self.rated_ah:
            yield "plan", "taper_above_charge"
        if not (
            0 < line.charge_a / self.rated_ah <= MAX_CHARGE_C
            and MIN_DISCHARGE_C <= line.discharge_a / self.rated_ah <= MAX_DISCHARGE_C
        ):
            yield "plan", "current_out_of_bounds"
        if self.stop_at_required_time and not line.required_seconds:
            yield "stop_at_required_time", "needs_required_time"
        if self.hold_end_voltage and (
            self.balancing is not Balancing.SETPOINT or (self.balance_a or 0) < line.discharge_a
        ):
            yield "hold_end_voltage", "needs_setpoints"


def _given(value: float | None, default: float) -> float:
    return default if value is None else value
