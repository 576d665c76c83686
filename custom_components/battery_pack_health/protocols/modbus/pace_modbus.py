"""PACE. Source: "PACE BMS Modbus Protocol for RS485", V1.3."""

from itertools import accumulate
from statistics import median
from typing import override

from ..alarms import Alarm
from ..reading import Reading
from .profile import Profile, check_cell_sum
from .registers import Block, alarms_in, trimmed

MEASUREMENTS = Block(0, 37)

_VOLTAGE_AND_CURRENT = (
    Alarm.CELL_OVERVOLTAGE,
    Alarm.CELL_UNDERVOLTAGE,
    Alarm.PACK_OVERVOLTAGE,
    Alarm.PACK_UNDERVOLTAGE,
    *[Alarm.OVERCURRENT] * 2,
)
PROTECTIONS = (
    *_VOLTAGE_AND_CURRENT,
    Alarm.SHORT_CIRCUIT,
    Alarm.PACK_OVERVOLTAGE,  # from the charger
    *[Alarm.OVERTEMPERATURE] * 2,
    *[Alarm.UNDERTEMPERATURE] * 2,
    *[Alarm.OVERTEMPERATURE] * 2,
    Alarm.UNDERTEMPERATURE,
)
FAULTS = (Alarm.BMS_FAULT,) * 6  # the higher bits are states
WARNINGS = (
    *_VOLTAGE_AND_CURRENT,
    *[None] * 2,
    *[Alarm.OVERTEMPERATURE] * 2,
    *[Alarm.UNDERTEMPERATURE] * 2,
    Alarm.OVERTEMPERATURE,
    Alarm.UNDERTEMPERATURE,
    Alarm.OVERTEMPERATURE,
)


class Pace(Profile):
    """A PACE BMS whose RS485 port is set to PACE_MODBUS."""

    gap_seconds = 0.12

    @override
    async def _read(self) -> Reading:
        registers = await self.reader.read(MEASUREMENTS)
        voltage = registers.u16(1, 100) or None
        cells = _wired_cells(registers.cells(15, 16), voltage)
        check_cell_sum(voltage, cells)
        return Reading(
            voltage=voltage,
            current=registers.s16(0, 100),
            soc=registers.percent(2),
            cell_voltages=cells,
            # The MOSFET and ambient probes that follow mean nothing on some boards.
            temperatures=trimmed([registers.celsius(at) for at in range(31, 35)]),
            cell_count=len(cells) or None,
            remaining_ah=registers.u16(4, 100),
            full_ah=registers.u16(5, 100) or None,
            design_ah=registers.u16(6, 100) or None,
            cycles=registers.count(7),
            health_percent=registers.percent(3) or None,
            alarms=alarms_in(
                (registers.count(10), PROTECTIONS),
                (registers.count(11), FAULTS),
                (registers.count(9), WARNINGS),
            ),
        )


def _wired_cells(
    inputs: tuple[float | None, ...], voltage: float | None
) -> tuple[float | None, ...]:
    """No register counts the cells, so take as many as add up to the pack's voltage."""
    if voltage is None or not any(inputs):
        return trimmed(inputs)
    typical = median(cell for cell in inputs if cell)
    misses = [abs(total - voltage) for total in accumulate(cell or typical for cell in inputs)]
    return inputs[: misses.index(min(misses)) + 1]
