"""Whether a bench can do what the settings will ask of it, found out before a battery is empty."""

from collections.abc import Iterator, Mapping
from math import inf

from ...bench.config import SETPOINT_ROLES
from ...bench.entity import BenchEntity, quantity
from ...procedures.isolating import LEAD_ACID_RECHARGE_VOLTS
from ...procedures.roles import Role
from ...procedures.settings import CalibrationSettings, PilotSettings, ScreeningSettings, Settings
from ...protocols.instrument import Description, on_step
from .problem import Problem

# A coarser voltage would miss a float or an end voltage by enough to change the result.
COARSEST_VOLTS_PER_CELL = 0.01
# A load's current rounded down by more than this share is another test than the one set up.
LOAD_ROUNDING = 0.02
# Any other current only makes a run slower.
OTHER_ROUNDING = 0.25


def cells_under_test(settings: Settings) -> int:
    """Return the number of cells in series between the terminals of the load and the supply."""
    if isinstance(settings, PilotSettings):
        return settings.pilot_cells
    return settings.cells - (
        len(settings.dummies) if isinstance(settings, ScreeningSettings) else 0
    )


def needs(settings: Settings) -> list[tuple[Role, float]]:
    """Return the setpoints that a run will ask for, as far as the settings tell."""
    cells, limits = cells_under_test(settings), settings.limits
    if isinstance(settings, ScreeningSettings):
        wanted = [(Role.BALANCE_SETPOINT, -(settings.balance_a or 0))]
        for line in settings.passes:
            wanted += [
                (Role.LOAD_CURRENT, line.discharge_a),
                (Role.SUPPLY_CURRENT, line.charge_a),
                (Role.SUPPLY_VOLTAGE, cells * line.charge_volts),
                (Role.SUPPLY_TRIP, cells * line.charge_volts),
            ]
        return wanted
    if isinstance(settings, PilotSettings):
        rated_ah = settings.pilot_ah
        wanted = [
            (Role.LOAD_CURRENT, (settings.string_current_a or 0) / settings.rated_ah * rated_ah)
        ]
    else:
        assert isinstance(settings, CalibrationSettings)
        rated_ah = settings.rated_ah
        aim_a = settings.discharge_c * rated_ah
        wanted = [(Role.LOAD_CURRENT, aim_a), (Role.DISCHARGE_LIMIT, aim_a), (Role.CHARGE_LIMIT, 0)]
    usual_volts = LEAD_ACID_RECHARGE_VOLTS if limits.lead_acid else limits.charge_volts
    volts = cells * (settings.recharge_volts or usual_volts)
    return [
        *(need for need in wanted if need != (Role.LOAD_CURRENT, 0)),
        (Role.SUPPLY_CURRENT, settings.recharge_c * rated_ah),
        (Role.SUPPLY_VOLTAGE, volts),
        (Role.SUPPLY_TRIP, volts),
    ]


def instrument_problems(settings: Settings, switch: str, found: Description) -> Iterator[Problem]:
    """Yield each way in which an instrument is too small."""
    model, ratings = found.model, found.ratings
    full_volts = cells_under_test(settings) * settings.limits.charge_volts
    checks = [(full_volts, ratings.volts, "V")] if found.is_load else []
    for setting in sorted(found.settings):
        for role, value in needs(settings):
            if role is SETPOINT_ROLES[switch][setting]:
                checks.append((value, ratings.highest(setting), _unit(role)))
                if role is Role.LOAD_CURRENT:
                    checks.append((value * full_volts, ratings.watts, "W"))
    for value, highest, unit in checks:
        if round(value, 6) > highest:
            details = {"needed": f"{value:.4g} {unit}", "highest": f"{highest:g} {unit}"}
            yield Problem("instrument_too_small", details={"model": model, **details})


def number_problems(settings: Settings, entities: Mapping[str, BenchEntity]) -> Iterator[Problem]:
    """Yield each number whose range or step does not suit what it will be set to."""
    coarsest_volts = COARSEST_VOLTS_PER_CELL * cells_under_test(settings)
    for one in entities.values():
        step, unit = one.resolution, _unit(one.role)
        too_coarse = one.quantity == "voltage" and round(step - coarsest_volts, 6) > 0
        share = LOAD_ROUNDING if one.role is Role.LOAD_CURRENT else OTHER_ROUNDING
        lowest, highest = one.attribute("min"), one.attribute("max")
        lowest, highest = -inf if lowest is None else lowest, inf if highest is None else highest
        for value in (round(value, 6) for role, value in needs(settings) if role is one.role):
            if not lowest <= value <= highest:
                span = f"{lowest:.4g} to {highest:.4g} {unit}"
                yield Problem(
                    "number_range", one.role, {"needed": f"{value:.4g} {unit}", "span": span}
                )
            if step and one.quantity == "current":
                too_coarse |= value - on_step(value, step, up=False) > share * abs(value)
        if too_coarse:
            yield Problem("number_step", one.role, {"step": f"{step:.4g} {unit}"})


def _unit(role: Role) -> str:
    return "A" if quantity(role) == "current" else "V"
