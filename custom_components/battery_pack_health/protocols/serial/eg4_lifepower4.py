"""First-generation EG4 LifePower4 packs. Source: EG4's LifePower4 communication protocol."""

from dataclasses import replace
from typing import override

from ..alarms import (
    BOARD_TEMPERATURE_BITS,
    CELL_TEMPERATURE_BITS,
    CURRENT_BITS,
    VOLTAGE_BITS,
    Alarm,
)
from ..reading import Reading
from .tilde import MEASUREMENTS, Frame, TildeDriver, decode_head, last_two, payload


def decode(frame: Frame) -> Reading:
    """Decode the reply to 42. The ambient and MOSFET probes are not in its count of probes."""
    fields = payload(frame)
    head = decode_head(fields, per_amp=100, per_volt=100, uncounted_probes=2)
    remaining_ah, full_ah, cycles = fields.unsigned(100), fields.unsigned(100), fields.count()
    fields.byte()  # the item count
    return replace(
        head,
        board_probes=last_two(head.temperatures),
        remaining_ah=remaining_ah,
        full_ah=full_ah,
        cycles=cycles,
        soc=fields.unsigned(1),
        health_percent=fields.unsigned(1),
    )


class Eg4LifePower4(TildeDriver):
    """One pack. Address 0 would make it a master."""

    title = "EG4 LifePower4"
    usual_addresses = (1,)
    addresses = range(1, 16)
    device_class = 0x4A
    answer_seconds = 1.5  # a logged reply took 0.4 s
    alarm_offset = 5  # ambient, MOSFET, current, voltage, item count
    alarm_layout = (
        (*[None] * 4, Alarm.CELL_IMBALANCE, Alarm.BMS_FAULT, Alarm.BMS_FAULT),
        VOLTAGE_BITS,
        BOARD_TEMPERATURE_BITS,
        CELL_TEMPERATURE_BITS,
        CURRENT_BITS,
    )

    @property
    @override
    def selector(self) -> bytes:
        return b""

    @override
    async def _measure(self) -> Reading:
        return await self.ask(*self.exchange(MEASUREMENTS, decode))
