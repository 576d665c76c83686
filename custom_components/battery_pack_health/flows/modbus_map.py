"""The form in which a user enters a register map: one section to a quantity."""

from collections.abc import Mapping
import re
from typing import Any, cast

from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import BooleanSelector, TextSelector
import voluptuous as vol

from ..protocols.modbus.custom_map import WORDS_OF_TYPE, Field
from ..protocols.modbus.registers import Table
from ..protocols.modbus.settings import FieldSettings
from .fields import choice, number, whole_number
from .typed import InputError

# Each quantity's usual type and scale.
QUANTITIES = {
    "voltage": ("uint16", 0.01),
    "current": ("int16", 0.01),
    "power": ("int16", 1),
    "soc": ("uint16", 1),
    "temperatures": ("int16", 0.1),
    "cell_voltages": ("uint16", 0.001),
    "cell_min": ("uint16", 0.001),
    "cell_max": ("uint16", 0.001),
    "health": ("uint16", 1),
}
OPEN_SECTIONS = ("voltage", "current")
WITH_SIGN = ("current", "power")
WITH_OFFSET = ("current", "temperatures")
# A 1,000 V string of LFP has about 300 cells.
MAX_COUNTS = {"temperatures": 128, "cell_voltages": 400}
# No register is counted in anything larger than a million of our units.
MAX_FACTOR = 1e6
ADDRESS_SPACE = 0x10000


def _section(name: str, data_type: str, scale: float) -> section:
    factor = number(-MAX_FACTOR, MAX_FACTOR)
    fields: dict[vol.Marker, Any] = {
        vol.Optional("address"): TextSelector(),
        vol.Required("table", default=Table.HOLDING.value): choice(
            "modbus_table", [Table.HOLDING.value, Table.INPUT.value]
        ),
        vol.Required("data_type", default=data_type): choice("modbus_type", list(WORDS_OF_TYPE)),
        vol.Required("word_order", default="big"): choice("modbus_word_order", ["big", "little"]),
        vol.Required("scale", default=scale): factor,
    }
    if name in WITH_OFFSET:
        fields[vol.Required("offset", default=0)] = factor
    if name in WITH_SIGN:
        fields[vol.Required("inverted", default=False)] = BooleanSelector()
    if name in MAX_COUNTS:
        fields[vol.Required("count", default=1)] = whole_number(1, MAX_COUNTS[name])
    return section(vol.Schema(fields), {"collapsed": name not in OPEN_SECTIONS})


MAP_SCHEMA = vol.Schema(
    {vol.Required(name): _section(name, *usual) for name, usual in QUANTITIES.items()}
)


def map_from_form(user_input: Mapping[str, Mapping[str, Any]]) -> dict[str, FieldSettings]:
    """Return the quantities that were given an address, as they are stored. Raises InputError."""
    registers = {}
    for name in QUANTITIES:
        if not (entered := user_input[name].get("address", "").strip()):
            continue
        if not re.fullmatch(r"[0-9]{1,5}|0[xX][0-9a-fA-F]{1,4}", entered):
            raise InputError("modbus_bad_address", entered)
        address = int(entered, 16 if "x" in entered.lower() else 10)
        registers[name] = cast(FieldSettings, {**user_input[name], "address": address})
        field = Field(**registers[name])
        if field.end > ADDRESS_SPACE:
            raise InputError("modbus_bad_address", entered)
        if field.scale <= 0:
            raise InputError("modbus_bad_scale", entered)
    if "voltage" not in registers or not registers.keys() & WITH_SIGN:
        raise InputError("modbus_map_incomplete")
    return registers


def form_from_map(registers: Mapping[str, FieldSettings]) -> dict[str, dict[str, Any]]:
    """Return a stored map as the form shows it."""
    return {name: {**field, "address": str(field["address"])} for name, field in registers.items()}
