"""The data of a test's config subentry, whose type is the test's `Kind`."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry

from ..procedures.codes import Kind
from ..procedures.roles import Role
from ..procedures.settings import CalibrationSettings, PilotSettings, ScreeningSettings, Settings
from ..protocols.instrument import Setting
from ..settings import pack_spec

CONF_SETTINGS: Final = "settings"  # by the field names of the test's `Settings`
CONF_ENTITIES: Final = "entities"  # role: registry id, or the entity id of one that has none
CONF_INVERTED: Final = "inverted"  # roles whose entity reads the other way round
CONF_INSTRUMENTS: Final = "instruments"  # "load" and "supply": type, link, identity, setpoints
CONF_IDENTITY: Final = "identity"
CONF_SETPOINTS: Final = "setpoints"
CONF_CHANNEL: Final = "channel"
CONF_NOMINAL_VOLTS: Final = "nominal_volts"  # turns an inverter's limit in W into A
CONF_FROM_PACK: Final = "from_pack"  # roles that the pack's own source must supply
CONF_INTERVAL_DAYS: Final = "interval_days"  # absent where there is no schedule
CONF_TIME_OF_DAY: Final = "time_of_day"  # local, HH:MM:SS
CONF_START_WHEN_DUE: Final = "start_when_due"
CONF_GROUP: Final = "group"
CONF_MANAGEMENT_URL: Final = "management_url"

# In the morning, someone is likely to be near while current flows.
DEFAULT_TIME_OF_DAY: Final = "09:00:00"


class Driver(StrEnum):
    """Ways to work a load or a supply."""

    NONE = "none"
    ENTITIES = "entities"
    SCPI = "scpi"
    RIDEN = "riden"


SETTINGS_TYPES: Final[dict[Kind, type[Settings]]] = {
    Kind.PILOT: PilotSettings,
    Kind.CALIBRATION: CalibrationSettings,
    Kind.SCREENING: ScreeningSettings,
}
SETPOINT_ROLES: Final[dict[str, dict[Setting, Role]]] = {
    Role.LOAD: {Setting.CUT_OFF: Role.LOAD_CUTOFF, Setting.CURRENT: Role.LOAD_CURRENT},
    Role.SUPPLY: {
        Setting.CUT_OFF: Role.SUPPLY_TRIP,
        Setting.VOLTAGE: Role.SUPPLY_VOLTAGE,
        Setting.CURRENT: Role.SUPPLY_CURRENT,
    },
}


def settings_values(entry: ConfigEntry, data: Mapping[str, Any]) -> dict[str, Any]:
    """Return what `Settings.from_dict` takes: the user's choices, and the facts of the pack."""
    spec = pack_spec(entry.data, entry.options)
    return {
        **data.get(CONF_SETTINGS, {}),
        "chemistry": spec.chemistry,
        "cells": spec.cells,
        "rated_ah": spec.rated_ah,
        "cell_curve": spec.cell_curve,
        "empty_volts": spec.empty_voltage and spec.empty_voltage / spec.cells,
        "meter_behind_inverter": spec.meter_behind_inverter,
        "end_of_life_percent": spec.alerts.end_of_life_percent,
    }


def instrument_roles(switch: str, instrument: Mapping[str, Any]) -> dict[str, Setting | None]:
    """Return the controls of the load or the supply, each with its setting unless it switches."""
    settings = map(Setting, instrument[CONF_SETPOINTS])
    return {switch: None, **{SETPOINT_ROLES[switch][setting]: setting for setting in settings}}


def measured_roles(kind: Kind, data: Mapping[str, Any]) -> set[str]:
    """Return the readings that instruments give, for want of a sensor."""
    instruments = data.get(CONF_INSTRUMENTS, {})
    roles: set[str] = set()
    # Only together do the two see all of the current, and never that of a pack in service.
    if kind is not Kind.CALIBRATION and len(instruments) == len(SETPOINT_ROLES):
        roles.add(Role.CURRENT)
    # A load reads the battery while it is off. A supply need not.
    if kind is Kind.PILOT and Role.LOAD in instruments:
        roles.add(Role.VOLTAGE)
    return roles.difference(data.get(CONF_ENTITIES, {}))


def bench_roles(kind: Kind, data: Mapping[str, Any]) -> set[str]:
    """Return every role that the bench itself fills."""
    roles = measured_roles(kind, data).union(data.get(CONF_ENTITIES, {}))
    for switch, instrument in data.get(CONF_INSTRUMENTS, {}).items():
        roles.update(instrument_roles(switch, instrument))
    return roles
