"""Seplos v3. Source: Seplos (XZH), "BMS3.0 Modbus-RTU Protocol"."""

from typing import override

from ..alarms import (
    BOARD_TEMPERATURE_BITS,
    CELL_TEMPERATURE_BITS,
    FAULT_BITS,
    VOLTAGE_BITS,
    Alarm,
    AlarmBits,
)
from ..reading import Reading
from .profile import Profile
from .registers import Block, Registers, Table, alarms_in, trimmed

# The vendor's document asks for 18 registers and its app for 17; the last is not needed.
SUMMARY = Block(0x1000, 17, Table.INPUT)
DOCUMENTED_SUMMARY = Block(0x1000, 18, Table.INPUT)
CELLS = Block(0x1100, 26, Table.INPUT)
COUNTS = Block(0x1300, 2, Table.INPUT)
EVENTS = Block(0x1200, 144, Table.COIL)

CELL_INPUTS = 16
PROBE_INPUTS = 4  # four spare ones follow, which read a believable 0.0 °C
ZERO_CELSIUS = 2731

# Each group of alarms, by its first coil.
ALARMS: dict[int, AlarmBits] = {
    0x1248: VOLTAGE_BITS,
    0x1250: CELL_TEMPERATURE_BITS,
    0x1258: BOARD_TEMPERATURE_BITS,
    0x1260: (*[Alarm.OVERCURRENT] * 6, Alarm.SHORT_CIRCUIT),
    0x1268: (Alarm.SHORT_CIRCUIT, None, Alarm.OVERCURRENT, Alarm.OVERCURRENT),  # latched
    0x1274: (Alarm.CELL_IMBALANCE,),
    0x1288: FAULT_BITS,
}


class SeplosV3(Profile):
    """A Seplos v3 BMS."""

    baudrate = 19200
    unit = 0
    other_units = (1,)

    @override
    async def _read(self) -> Reading:
        summary = await self.reader.optional(SUMMARY) or await self.reader.read(DOCUMENTED_SUMMARY)
        return decode(
            Registers(
                summary
                | await self.reader.optional(CELLS)
                | await self.reader.optional(COUNTS, slow=True)
            ),
            await self.reader.optional(EVENTS),
        )


def decode(registers: Registers, coils: Registers) -> Reading:
    """Decode whichever of the registers are there."""
    inputs = registers.cells(0x1100, CELL_INPUTS)
    cell_count = registers.count(0x1301)
    cells = inputs[:cell_count] if cell_count and any(inputs) else trimmed(inputs)
    probes = min(registers.count(0x1300) or PROBE_INPUTS, PROBE_INPUTS)
    events = sum(on << coil for coil, on in coils.items())
    return Reading(
        voltage=registers.u16(0x1000, 100) or None,
        current=registers.s16(0x1001, 100),
        soc=registers.percent(0x1005, 10),
        cell_voltages=cells,
        cell_min=registers.u16(0x100B, 1000) or None,
        cell_max=registers.u16(0x100A, 1000) or None,
        temperatures=trimmed([registers.celsius(0x1110 + n, ZERO_CELSIUS) for n in range(probes)]),
        cell_count=len(cells) or None,
        remaining_ah=registers.u16(0x1002, 100),
        full_ah=registers.u16(0x1003, 100) or None,
        cycles=registers.count(0x1007),
        health_percent=registers.percent(0x1006, 10) or None,
        alarms=alarms_in(*((events >> at, bits) for at, bits in ALARMS.items() if coils)),
        details={
            "ambient_temperature": registers.celsius(0x1118, ZERO_CELSIUS),
            "mosfet_temperature": registers.celsius(0x1119, ZERO_CELSIUS),
        },
    )
