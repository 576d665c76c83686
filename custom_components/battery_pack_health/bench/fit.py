"""What a test will ask of its bench, and whether the bench's numbers can be set to that."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from ..procedures.isolating import LEAD_ACID_RECHARGE_VOLTS
from ..procedures.roles import Role
from ..procedures.settings import CalibrationSettings, PilotSettings, ScreeningSettings, Settings
from ..protocols.instrument import on_step
from .entity import BenchEntity, quantity

# A coarser voltage would miss a float or an end voltage by enough to change the result.
COARSEST_VOLTS_PER_CELL = 0.01
# A load's current rounded down by more than this share is another test than the one set up.
LOAD_ROUNDING = 0.02
# Any other current only makes a run slower.
OTHER_ROUNDING = 0.25


class Misfit(NamedTuple):
    """A number that cannot do what a test will ask: the key of its text, and what that names."""

    key: str
    entity: BenchEntity
    details: dict[str, str]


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


def number_misfits(settings: Settings, entities: Mapping[str, BenchEntity]) -> Iterator[Misfit]:
    """Yield each number whose range or step does not suit what it will be set to."""
    coarsest_volts = COARSEST_VOLTS_PER_CELL * cells_under_test(settings)
    for one in entities.values():
        step, unit = one.resolution, unit_of(one.role)
        too_coarse = one.quantity == "voltage" and round(step - coarsest_volts, 6) > 0
        share = LOAD_ROUNDING if one.role is Role.LOAD_CURRENT else OTHER_ROUNDING
        lowest, highest = one.attribute("min"), one.attribute("max")
        lowest, highest = -inf if lowest is None else lowest, inf if highest is None else highest
        for value in (round(value, 6) for role, value in needs(settings) if role is one.role):
            if not lowest <= value <= highest:
                span = f"{lowest:.4g}\N{EN DASH}{highest:.4g} {unit}"
                yield Misfit("number_range", one, {"needed": f"{value:.4g} {unit}", "span": span})
            if step and one.quantity == "current":
                too_coarse |= value - on_step(value, step, up=False) > share * abs(value)
        if too_coarse:
            yield Misfit("number_step", one, {"step": f"{step:.4g} {unit}"})


def unit_of(role: Role) -> str:
    """Return the unit of a setpoint."""
    return "A" if quantity(role) == "current" else "V"
