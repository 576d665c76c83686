"""EG4 LL and LifePower4 v2. Source: "EG4-LL MODBUS Communication Protocol"."""

import struct
from typing import override

from ..alarms import Alarm
from ..reading import Reading
from .profile import Profile, check_cell_sum
from .registers import Block, Registers, alarms_in, divided, trimmed

MEASUREMENTS = Block(0, 39)
IDENTITY = Block(105, 23, private=True)

CELL_INPUTS = 16
USUAL_PROBES = 4
MILLIAMP_SECONDS_PER_AH = 3_600_000
# A pack's probes agree to within a few degrees, so in a warmer one a reading of 0 is no probe.
NEAR_FREEZING_C = 3

WARNINGS = (
    Alarm.PACK_OVERVOLTAGE,
    Alarm.CELL_OVERVOLTAGE,
    Alarm.PACK_UNDERVOLTAGE,
    Alarm.CELL_UNDERVOLTAGE,
    *[Alarm.OVERCURRENT] * 2,
    Alarm.OTHER,  # ambient, hot or cold
    *[Alarm.OVERTEMPERATURE] * 3,
    *[Alarm.UNDERTEMPERATURE] * 2,
    None,  # low charge
)
PROTECTIONS = (*WARNINGS, Alarm.SHORT_CIRCUIT)
ERRORS = (Alarm.BMS_FAULT,) * 16


class Eg4Ll(Profile):
    """An EG4 LL battery."""

    other_units = (2, 16)  # the first pack behind a master; DIP ID 0
    gap_seconds = 0.1

    @override
    async def _read(self) -> Reading:
        registers = await self.reader.read(MEASUREMENTS)
        voltage = registers.u16(0, 100) or None
        inputs = registers.cells(2, CELL_INPUTS)
        cells = inputs[: registers[36]] if 0 < registers[36] <= CELL_INPUTS else trimmed(inputs)
        # The master of a wall-mount bank answers with another, bank-wide map.
        check_cell_sum(voltage, cells)
        identity = await self.reader.optional(IDENTITY, slow=True)
        return Reading(
            voltage=voltage,
            current=registers.s16(1, 100),
            soc=registers.percent(24),
            cell_voltages=cells,
            temperatures=_probes(registers),
            cell_count=len(cells) or None,
            # Register 21, "remaining", is left out: drivers disagree on whether it is Ah or %.
            full_ah=divided(registers.count(31, 2), MILLIAMP_SECONDS_PER_AH) or None,
            design_ah=registers.u16(37, 10) or None,
            cycles=registers.count(29, 2),
            health_percent=registers.percent(23) or None,
            alarms=alarms_in(
                (registers.count(27), PROTECTIONS),
                (registers.count(26), WARNINGS),
                (registers.count(28), ERRORS),
            ),
            model=identity.text(105, 12),
            firmware=identity.text(117, 3),
        )


def _probes(registers: Registers) -> tuple[float | None, ...]:
    """Six signed bytes, of which the unused ones read 0 (or all ones)."""
    degrees = struct.unpack("6b", struct.pack(">3H", *registers.words(33, 3)))
    # 19 and 20 are the mean and the highest, but not always in that order.
    freezing = min(registers.s16(19) or 0, registers.s16(20) or 0) <= NEAR_FREEZING_C
    return trimmed(
        [
            float(value) if value not in (0, -1) or (freezing and at < USUAL_PROBES) else None
            for at, value in enumerate(degrees)
        ]
    )
