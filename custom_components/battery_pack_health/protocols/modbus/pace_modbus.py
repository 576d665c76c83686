"""PACE. Source: "PACE BMS Modbus Protocol for RS485", V1.3."""

from itertools import accumulate
from statistics import median
from typing import override

from ..reading import Reading
from .profile import Profile, check_cell_sum
from .registers import Block, alarm_names, trimmed

MEASUREMENTS = Block(0, 37)

PROTECTIONS = {
    0: "cell_high",
    1: "cell_low",
    2: "pack_high",
    3: "pack_low",
    4: "charge_overcurrent",
    5: "discharge_overcurrent",
    6: "short_circuit",
    7: "charger_high",
    8: "charge_hot",
    9: "discharge_hot",
    10: "charge_cold",
    11: "discharge_cold",
    12: "mosfet_hot",
    13: "ambient_hot",
    14: "ambient_cold",
}
FAULTS = dict.fromkeys(range(6), "internal_fault")  # the higher bits are states
WARNINGS = dict.fromkeys(range(16), "warning")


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
            alarms=alarm_names(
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
