"""Seplos v3. Source: Seplos (XZH), "BMS3.0 Modbus-RTU Protocol"."""

from typing import override

from ..reading import Reading
from .profile import Profile
from .registers import Block, Registers, Table, alarm_names, trimmed

# The vendor's document asks for 18 registers and its app for 17; the last is not needed.
SUMMARY = Block(0x1000, 17, Table.INPUT)
DOCUMENTED_SUMMARY = Block(0x1000, 18, Table.INPUT)
CELLS = Block(0x1100, 26, Table.INPUT)
COUNTS = Block(0x1300, 2, Table.INPUT)
EVENTS = Block(0x1200, 144, Table.COIL)

CELL_INPUTS = 16
PROBE_INPUTS = 4  # four spare ones follow, which read a believable 0.0 °C
ZERO_CELSIUS = 2731

# The coils of each alarm: its warning level and its protection levels.
ALARM_COILS = {
    "cell_high": (0x1248, 0x1249),
    "cell_low": (0x124A, 0x124B),
    "pack_high": (0x124C, 0x124D),
    "pack_low": (0x124E, 0x124F),
    "charge_hot": (0x1250, 0x1251),
    "charge_cold": (0x1252, 0x1253),
    "discharge_hot": (0x1254, 0x1255),
    "discharge_cold": (0x1256, 0x1257),
    "ambient_hot": (0x1258, 0x1259),
    "ambient_cold": (0x125A, 0x125B),
    "mosfet_hot": (0x125C, 0x125D),
    "charge_overcurrent": (0x1260, 0x1261, 0x1262, 0x126A),
    "discharge_overcurrent": (0x1263, 0x1264, 0x1265, 0x126B),
    "short_circuit": (0x1266, 0x1268),
    "soc_low": (0x1272, 0x1273),
    "cell_imbalance": (0x1274,),
    "internal_fault": tuple(range(0x1288, 0x1290)),
}
ALARMS = {coil - EVENTS.address: name for name, coils in ALARM_COILS.items() for coil in coils}


class SeplosV3(Profile):
    """A Seplos v3 BMS."""

    baudrate = 19200
    unit = 0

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
    events = sum(on << coil - EVENTS.address for coil, on in coils.items()) if coils else None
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
        alarms=alarm_names((events, ALARMS)),
    )
