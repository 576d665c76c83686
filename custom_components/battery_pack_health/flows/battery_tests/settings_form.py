"""The form with a test's settings, its schedule and where its results go."""

from collections.abc import Iterable, Mapping
from dataclasses import MISSING, fields
from typing import Any, Final
from urllib.parse import urlsplit

from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
import voluptuous as vol

from ...bench.config import (
    CONF_GROUP,
    CONF_INTERVAL_DAYS,
    CONF_MANAGEMENT_URL,
    CONF_SETTINGS,
    CONF_START_WHEN_DUE,
    CONF_TIME_OF_DAY,
    DEFAULT_TIME_OF_DAY,
    SETTINGS_TYPES,
)
from ...health.spec import PackSpec
from ...procedures.codes import Balancing, Kind
from ...procedures.limits import MAX_CHARGE_C, MAX_DISCHARGE_C, limits_for
from ...procedures.settings import (
    MAX_PASSES,
    MAX_STAGES,
    MIN_DISCHARGE_C,
    ScreeningSettings,
    SettingsError,
    Stage,
)
from ..fields import choice, number
from .problem import Problem

# The names of each section's fields. Those under "" stand above the sections.
type Layout = Mapping[str, str]

_SCHEDULE = f"{CONF_INTERVAL_DAYS} {CONF_TIME_OF_DAY}"
_RECHARGE = "recharge_volts recharge_c taper_c recharge_hours"
_CALIBRATION: Final = {
    "due": f"due_days due_cycles due_uses min_days_between {CONF_START_WHEN_DUE}",
    "schedule": _SCHEDULE,
    "partners": f"{CONF_GROUP} partner_soc_percent",
    "advanced": "window_c outside_percent discharge_hours full_volts before_knee_percent "
    "before_knee_volts after_knee_percent after_knee_volts end_volts max_temperature_c",
    "reporting": CONF_MANAGEMENT_URL,
}
GUIDED_LAYOUT: Final[Layout] = _CALIBRATION
LAYOUTS: Final[dict[Kind, Layout]] = {
    Kind.PILOT: {
        "": "pilot_ah string_current_a datasheet_ah end_volts manual",
        "schedule": _SCHEDULE,
        "recharge": f"{_RECHARGE} reconnect_volts",
        "advanced": "pilot_cells current_tolerance_percent full_volts max_temperature_c",
        "reporting": CONF_MANAGEMENT_URL,
    },
    Kind.CALIBRATION: {"": "discharge_c", **_CALIBRATION, "recharge": f"{_RECHARGE} rejoin_volts"},
    Kind.SCREENING: {
        "": "plan cycles required_percent balancing balance_a",
        "advanced": "dummies cutoff_c charge_hours rest_minutes stop_at_required_time "
        "hold_end_voltage max_temperature_c",
        "schedule": _SCHEDULE,
        "reporting": CONF_MANAGEMENT_URL,
    },
}

# Fields that are stored beside the settings, as they are not the procedure's.
_RUNNING_FIELDS: Final[dict[str, Any]] = {
    CONF_INTERVAL_DAYS: number(1, 3650, "d", whole=True),
    CONF_TIME_OF_DAY: selector.TimeSelector(),
    CONF_START_WHEN_DUE: selector.BooleanSelector(),
    CONF_GROUP: selector.TextSelector(),
    CONF_MANAGEMENT_URL: selector.TextSelector(
        selector.TextSelectorConfig(type=selector.TextSelectorType.URL)
    ),
}
# For a field whose bounds depend on the battery. Its own check then says what they are.
_ANY_SIZE: Final = (0, 100_000)
_UNITS: Final = {
    "temperature_c": "°C",
    "_c": "C",
    "_a": "A",
    "_ah": "Ah",
    "_volts": "V",
    "_percent": "%",
    "_hours": "h",
    "_minutes": "min",
    "_days": "d",
    "_days_between": "d",
}


def sectioned(groups: Mapping[str, dict[Any, Any]], open_sections: Iterable[str]) -> vol.Schema:
    """Return a form of sections. Fields under "" stand above them; empty ones are left out."""
    schema = dict(groups.get("", {}))
    for name, members in groups.items():
        if name and members:
            folded = name not in open_sections
            schema[vol.Required(name)] = section(vol.Schema(members), {"collapsed": folded})
    return vol.Schema(schema)


def flattened(user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Return a form's values without its sections."""
    values: dict[str, Any] = {}
    for name, value in user_input.items():
        values |= value if isinstance(value, dict) else {name: value}
    return values


def marker(name: str, suggested: Any, *, required: bool) -> vol.Marker:
    """Return a field's key. Its value is only suggested, so that it can be cleared."""
    description = None if suggested is None else {"suggested_value": suggested}
    return (vol.Required if required else vol.Optional)(name, description=description)


def settings_schema(
    kind: Kind, layout: Layout, pack: PackSpec, data: Mapping[str, Any]
) -> vol.Schema:
    """Return the form, filled in with what is stored or else with the defaults."""
    declared = {item.name: item for item in fields(SETTINGS_TYPES[kind])}
    values: dict[str, Any] = {
        **{name: item.default for name, item in declared.items() if item.default is not MISSING},
        CONF_TIME_OF_DAY: DEFAULT_TIME_OF_DAY,
        "plan": [_usual_stage(pack)],
        **data,
        **data.get(CONF_SETTINGS, {}),
    }
    values["dummies"] = [str(slot) for slot in values.get("dummies", ())]
    special = _RUNNING_FIELDS | {
        "plan": _plan_selector(),
        "balancing": choice("balancing", Balancing),
        "dummies": selector.SelectSelector(
            selector.SelectSelectorConfig(
                options=[str(slot + 1) for slot in range(pack.cells)], multiple=True
            )
        ),
    }
    # No number is marked as required: the frontend would fill it in with its lowest value.
    groups = {
        title: {
            marker(name, values.get(name), required=name == "plan"): (
                special[name] if name in special else _selector(declared[name])
            )
            for name in names.split()
        }
        for title, names in layout.items()
    }
    return sectioned(groups, ["due"])


def with_settings(data: Mapping[str, Any], user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Return a subentry's data with everything that this form holds replaced."""
    if isinstance(stage := user_input.get("plan"), dict):  # the selector lets a lone stage through
        user_input = {**user_input, "plan": [stage]}
    values = flattened(user_input)
    running = {name: values.pop(name, None) for name in _RUNNING_FIELDS}
    running[CONF_TIME_OF_DAY] = running[CONF_TIME_OF_DAY] or DEFAULT_TIME_OF_DAY
    running[CONF_GROUP] = (running[CONF_GROUP] or "").strip().casefold()
    running[CONF_MANAGEMENT_URL] = (running[CONF_MANAGEMENT_URL] or "").strip()
    if "dummies" in values:
        values["dummies"] = sorted(map(int, values["dummies"]))
    kept = {key: value for key, value in data.items() if key not in _RUNNING_FIELDS}
    return kept | {key: value for key, value in running.items() if value} | {CONF_SETTINGS: values}


def running_problem(data: Mapping[str, Any]) -> Problem | None:
    """Return what is wrong with the fields that are not the procedure's."""
    has_rule = any(name.startswith("due_") for name in data[CONF_SETTINGS])
    if CONF_START_WHEN_DUE in data and not has_rule:
        return Problem("needs_due_rule", CONF_START_WHEN_DUE)
    if (url := data.get(CONF_MANAGEMENT_URL)) is None:
        return None
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    return None if usable and len(url.split()) == 1 else Problem("invalid_url", CONF_MANAGEMENT_URL)


def settings_problem(error: SettingsError, pack: PackSpec) -> Problem:
    """Return the first of the errors, with the bounds that its message may quote."""
    name, key = next(iter(error.errors.items()))
    limits = limits_for(pack.chemistry, pack.cell_curve)
    bounds = {
        "lowest_volts": limits.lowest_end_volts,
        "highest_volts": limits.highest_charge_volts,
        "lowest_amps": MIN_DISCHARGE_C * pack.rated_ah,
        "highest_amps": MAX_DISCHARGE_C * pack.rated_ah,
        "highest_charge_amps": MAX_CHARGE_C * pack.rated_ah,
        "rated_ah": pack.rated_ah,
        "stages": MAX_STAGES,
        "passes": MAX_PASSES,
    }
    return Problem(key, name, figures={what: f"{value:g}" for what, value in bounds.items()})


def _selector(item: Any) -> Any:
    if item.type is bool:
        return selector.BooleanSelector()
    unit = next((unit for ending, unit in _UNITS.items() if item.name.endswith(ending)), None)
    low, high = item.metadata.get("range", _ANY_SIZE)
    return number(low, high, unit, whole=item.type in (int, int | None))


def _plan_selector() -> selector.ObjectSelector:
    return selector.ObjectSelector(
        selector.ObjectSelectorConfig(
            fields={item.name: {"selector": _selector(item)} for item in fields(Stage)},
            multiple=True,
            translation_key="screening_plan",
        )
    )


def _usual_stage(pack: PackSpec) -> dict[str, float]:
    usual = ScreeningSettings(
        chemistry=pack.chemistry, cells=2, rated_ah=pack.rated_ah, cell_curve=pack.cell_curve
    ).passes[0]
    names = ("charge_a", "discharge_a", "charge_volts", "end_volts")
    return {name: round(getattr(usual, name), 6) for name in names}
