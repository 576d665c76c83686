"""Whether a bench can do what the settings will ask of it, found out before a battery is empty."""

from collections.abc import Iterator, Mapping

from ...bench.config import SETPOINT_ROLES
from ...bench.entity import BenchEntity
from ...bench.fit import cells_under_test, needs, number_misfits, unit_of
from ...procedures.roles import Role
from ...procedures.settings import Settings
from ...protocols.instrument import Description
from .problem import Problem


def instrument_problems(settings: Settings, switch: str, found: Description) -> Iterator[Problem]:
    """Yield each way in which an instrument is too small."""
    model, ratings = found.model, found.ratings
    full_volts = cells_under_test(settings) * settings.limits.charge_volts
    checks = [(full_volts, ratings.volts, "V")] if found.is_load else []
    for setting in sorted(found.settings):
        for role, value in needs(settings):
            if role is SETPOINT_ROLES[switch][setting]:
                checks.append((value, ratings.highest(setting), unit_of(role)))
                if role is Role.LOAD_CURRENT:
                    checks.append((value * full_volts, ratings.watts, "W"))
    for value, highest, unit in checks:
        if round(value, 6) > highest:
            figures = {"needed": f"{value:.4g} {unit}", "highest": f"{highest:g} {unit}"}
            yield Problem("instrument_too_small", details={"model": model}, figures=figures)


def number_problems(settings: Settings, entities: Mapping[str, BenchEntity]) -> Iterator[Problem]:
    """Yield each number whose range or step does not suit what it will be set to."""
    for key, entity, figures in number_misfits(settings, entities):
        yield Problem(key, entity.role, figures=figures)
