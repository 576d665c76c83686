"""The types of what a config entry stores under "source"."""

from typing import NotRequired, TypedDict

from ..protocols.esphome import NodeAddress
from ..protocols.modbus.settings import DeviceSettings


class SensorRoles(TypedDict, total=False):
    """The sensor that has each role: an entity id, or its name on an ESPHome node."""

    voltage: str
    current: str
    power: str
    charge_current: str
    discharge_current: str
    charge_power: str
    discharge_power: str
    direction: str
    charged_energy: str
    discharged_energy: str
    soc: str
    temperatures: list[str]
    cells: list[str]
    cell_min: str
    cell_max: str
    bms_health: str
    power_switch: str
    units: dict[str, str]  # by entity, where the user has had to give it
    attributes: dict[str, str]  # by role, the attribute that is read in place of the state


class SourceSettings(TypedDict):
    """What every source has."""

    type: str  # a SourceType
    power_switch: NotRequired[str]  # always one of Home Assistant's entities


class EntitySettings(SourceSettings, SensorRoles):
    """An open pack or a closed system that Home Assistant has as entities."""


class EsphomeSettings(SourceSettings, SensorRoles, NodeAddress):
    """A pack behind an ESPHome node."""

    online: NotRequired[str]
    alarms: NotRequired[str]


class ModbusSettings(SourceSettings, DeviceSettings):
    """A pack that is read over Modbus."""

    profile: str


class SerialSettings(SourceSettings):
    """A port, and the fields of the serial Device on it."""

    port: str
    protocol: str
    baud_rate: int
    address: NotRequired[int | None]
    dialect: NotRequired[str]
    capacity_unit_mah: NotRequired[int | None]
