"""JK PB series. Source: JK's "BMS RS485 Modbus V1.1".

Addresses count bytes while lengths count words. The vendor's bulk record is not used: asking for it
is a write, next to the calibration and shutdown commands. Nor is the block at 0x1400 read, which
holds the settings password.
"""

from functools import partial
from typing import override

from ..alarms import Alarm
from ..reading import Reading
from .profile import Profile
from .registers import Block, Registers, alarms_in, divided, integer, percentage, trimmed

STRIDE = 2
_block = partial(Block, stride=STRIDE)

STATUS = _block(0x1290, 26)
# Captures from real boards show no read longer than five words, so that is the way to fall back on.
# Neighbours differ in length, so that a late reply to one cannot pass for the next one's.
STATUS_IN_PIECES = (
    _block(0x1290, 5),
    _block(0x1298, 4),
    _block(0x12B8, 1),
    _block(0x12A0, 4),
    _block(0x12AC, 5),
    _block(0x12A6, 4),
)
CELLS = _block(0x1200, 32)
CELL_COUNT = _block(0x106C, 5)
DESIGN_CAPACITY = _block(0x107C, 2)

ALARMS = (
    Alarm.OTHER,  # balance lead resistance
    Alarm.OVERTEMPERATURE,
    *[Alarm.BMS_FAULT] * 2,
    Alarm.CELL_OVERVOLTAGE,
    Alarm.PACK_OVERVOLTAGE,
    Alarm.OVERCURRENT,
    Alarm.SHORT_CIRCUIT,
    Alarm.OVERTEMPERATURE,
    Alarm.UNDERTEMPERATURE,
    Alarm.BMS_FAULT,
    Alarm.CELL_UNDERVOLTAGE,
    Alarm.PACK_UNDERVOLTAGE,
    Alarm.OVERCURRENT,
    Alarm.SHORT_CIRCUIT,
    Alarm.OVERTEMPERATURE,
    *[Alarm.BMS_FAULT] * 2,
    *[None] * 2,  # no GPS, a reminder to change the password: both are set on healthy packs
    Alarm.BMS_FAULT,  # the discharge switch failed to close
    Alarm.OVERTEMPERATURE,
)


class JkPb(Profile):
    """A JK PB inverter BMS."""

    baudrate = 115200
    gap_seconds = 0.12

    @override
    async def _read(self) -> Reading:
        registers = await self._status()
        registers |= await self.reader.optional(CELLS)
        registers |= await self.reader.optional(CELL_COUNT, slow=True)
        registers |= await self.reader.optional(DESIGN_CAPACITY, slow=True)
        return decode(registers)

    async def _status(self) -> Registers:
        if status := await self.reader.optional(STATUS):
            return Registers(status)
        first, *rest = STATUS_IN_PIECES
        status = await self.reader.read(first)
        for piece in rest:
            status |= await self.reader.optional(piece)
        return status


def decode(registers: Registers) -> Reading:
    """Decode whichever of the registers are there."""

    def thousandths(address: int, *, signed: bool = False) -> float | None:
        return divided(integer(registers.words(address, 2, STRIDE), signed=signed), 1000)

    cells = trimmed(registers.cells(0x1200, CELLS.count, STRIDE))
    configured = registers.count(0x106C, 2, STRIDE) or 0
    if cells and len(cells) < configured <= CELLS.count:
        cells = registers.cells(0x1200, configured, STRIDE)  # the last cell's lead is off
    return Reading(
        voltage=thousandths(0x1290) or None,
        current=thousandths(0x1298, signed=True),
        soc=percentage(registers.get(0x12A6, 0xFF) & 0xFF),
        cell_voltages=cells,
        temperatures=trimmed([registers.celsius(0x129C), registers.celsius(0x129E)]),
        cell_count=len(cells) or (configured if 0 < configured <= CELLS.count else None),
        remaining_ah=thousandths(0x12A8, signed=True),
        full_ah=thousandths(0x12AC) or None,
        design_ah=thousandths(0x107C) or None,
        cycles=registers.count(0x12B0, 2, STRIDE),
        health_percent=percentage(registers.get(0x12B8, 0) >> 8) or None,
        alarms=alarms_in((registers.count(0x12A0, 2, STRIDE), ALARMS)),
        details={"balance_current": registers.s16(0x12A4, 1000)},
    )
