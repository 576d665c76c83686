"""The types of a Modbus device's stored settings."""

from typing import Literal, NotRequired, Required, TypedDict


class LinkSettings(TypedDict, total=False):
    """A serial line has a device and its line settings, and the others a host and a port."""

    transport: Required[str]  # a Transport
    host: str
    port: int
    device: str
    baudrate: int
    parity: str
    stopbits: Literal[1, 2]


class FieldSettings(TypedDict, total=False):
    """One quantity of a custom register map: the arguments of its Field."""

    address: Required[int]
    table: str
    data_type: str
    word_order: Literal["big", "little"]
    scale: float
    offset: float
    inverted: bool
    count: int


class UnitSettings(TypedDict):
    """What a profile needs to know of its unit."""

    unit: int
    battery_input: NotRequired[str]  # Deye and Sunsynk
    sees_discharge: NotRequired[bool]  # PZEM-017
    registers: NotRequired[dict[str, FieldSettings]]  # a custom map, by quantity


class DeviceSettings(LinkSettings, UnitSettings):
    """A unit, and the link to it."""
