"""Seplos v2 boards and Boqiang's copy of them. Source: Seplos's communication protocol, V2.0."""

from dataclasses import replace
from typing import override

from ..alarms import (
    BOARD_TEMPERATURE_BITS,
    CELL_TEMPERATURE_BITS,
    CURRENT_BITS,
    FAULT_BITS,
    VOLTAGE_BITS,
)
from ..reading import Reading
from .driver import RARELY
from .fields import Fields, percent
from .tilde import (
    MAKER,
    MEASUREMENTS,
    Frame,
    TildeDriver,
    decode_head,
    decode_maker,
    last_two,
    payload,
)

VERSIONS = {"standard": 0x20, "boqiang": 0x26}
# Full capacity, state of charge, rating, cycles and health.
FULL_TAIL_ITEMS = 5


def decode(frame: Frame) -> Reading:
    """Decode the reply to 42."""
    fields = payload(frame)
    head = decode_head(fields, per_amp=100, per_volt=100)
    remaining_ah, items, full_ah = fields.unsigned(100), fields.byte(), fields.unsigned(100)
    reading = replace(
        head,
        soc=percent(remaining_ah, full_ah),
        board_probes=last_two(head.temperatures),
        remaining_ah=remaining_ah,
        full_ah=full_ah,
    )
    if items < FULL_TAIL_ITEMS:  # a short tail has no documented order
        return reading
    tail = Fields(fields.take(fields.left).ljust(2 * FULL_TAIL_ITEMS, b"\xff"))
    return replace(
        reading,
        soc=tail.unsigned(10),
        design_ah=tail.unsigned(100),
        cycles=tail.count(),
        health_percent=tail.unsigned(10),
    )


class SeplosV2(TildeDriver):
    """One pack."""

    title = "Seplos BMS"
    baud_rates = (19200, 9600)
    dialects = tuple(VERSIONS)
    usual_addresses = (0, 1)
    versions = tuple(VERSIONS.values())
    alarm_layout = (
        FAULT_BITS,
        VOLTAGE_BITS,
        CELL_TEMPERATURE_BITS,
        BOARD_TEMPERATURE_BITS,
        CURRENT_BITS,
    )

    @property
    @override
    def version(self) -> int:
        return VERSIONS[self.device.dialect]

    @override
    async def _measure(self) -> Reading:
        reading = await self.ask(*self.exchange(MEASUREMENTS, decode))
        maker = await self.ask_optional(*self.exchange(MAKER, decode_maker, b""), RARELY)
        # Where the maker's name should be, these boards name their inverter protocol.
        return replace(reading, model=maker.model, firmware=maker.firmware) if maker else reading
