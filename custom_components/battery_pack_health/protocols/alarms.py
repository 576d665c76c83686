"""One vocabulary for the warnings and protections that each BMS names in its own way."""

from collections.abc import Sequence
from enum import StrEnum, auto


class Alarm(StrEnum):
    """What a BMS can complain of. A full or a nearly empty pack is no alarm."""

    CELL_OVERVOLTAGE = auto()
    CELL_UNDERVOLTAGE = auto()
    CELL_IMBALANCE = auto()
    PACK_OVERVOLTAGE = auto()
    PACK_UNDERVOLTAGE = auto()
    OVERCURRENT = auto()
    SHORT_CIRCUIT = auto()
    OVERTEMPERATURE = auto()
    UNDERTEMPERATURE = auto()
    SWITCHED_OFF = auto()
    BMS_FAULT = auto()
    OTHER = auto()


type AlarmBits = Sequence[Alarm | None]  # what each bit means, lowest first; None for nothing

# Bytes that several makers lay out alike: each condition has a warning bit and a protection bit.
VOLTAGE_BITS = (
    *[Alarm.CELL_OVERVOLTAGE] * 2,
    *[Alarm.CELL_UNDERVOLTAGE] * 2,
    *[Alarm.PACK_OVERVOLTAGE] * 2,
    *[Alarm.PACK_UNDERVOLTAGE] * 2,
)
CELL_TEMPERATURE_BITS = (*[Alarm.OVERTEMPERATURE] * 2, *[Alarm.UNDERTEMPERATURE] * 2) * 2
BOARD_TEMPERATURE_BITS = CELL_TEMPERATURE_BITS[:6]
CURRENT_BITS = (
    *[Alarm.OVERCURRENT] * 5,
    Alarm.SHORT_CIRCUIT,
    Alarm.OVERCURRENT,
    Alarm.SHORT_CIRCUIT,
)
FAULT_BITS = (Alarm.BMS_FAULT,) * 8


def raised(bits: int, meanings: AlarmBits) -> set[Alarm]:
    """Return the alarms whose bits are set."""
    return {alarm for bit, alarm in enumerate(meanings) if alarm and bits >> bit & 1}


def raised_in(data: bytes, layout: Sequence[AlarmBits]) -> set[Alarm]:
    """Return the alarms in a run of bytes, each with its own meanings."""
    return {alarm for pair in zip(data, layout, strict=True) for alarm in raised(*pair)}


def listed(alarms: set[Alarm] | None) -> tuple[str, ...] | None:
    """Return alarms as a reading holds them."""
    return None if alarms is None else tuple(sorted(alarm.value for alarm in alarms))
