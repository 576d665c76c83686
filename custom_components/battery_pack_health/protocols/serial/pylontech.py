"""Pylontech low-voltage modules and their clones. Source: Pylontech's RS485 protocol, V3.3."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar, override

from ..alarms import Alarm
from ..reading import BadReplyError, Reading
from .driver import RARELY
from .fields import Fields, percent
from .tilde import (
    ALL_PACKS,
    MAKER,
    MEASUREMENTS,
    Frame,
    TildeDriver,
    decode_head,
    decode_maker,
    payload,
    pick,
)

LIMITS = 0x92
MASTER = 2
GROUP_SIZE = 16
SHORT_CAPACITIES, LONG_CAPACITIES = 2, 4  # the item count

STATUS_BITS = (
    Alarm.PACK_OVERVOLTAGE,
    Alarm.CELL_UNDERVOLTAGE,
    Alarm.OVERCURRENT,
    None,
    Alarm.OVERCURRENT,
    *[Alarm.OVERTEMPERATURE] * 2,
    Alarm.PACK_UNDERVOLTAGE,
)


def _decode_module(fields: Fields, flag: int, unit_mah: int | None) -> Reading:
    head = decode_head(fields, per_amp=10, per_volt=1000)
    # PACE boards in Pylontech mode count in 10 mAh. Those seen had 16 cells and a flag of 0.
    per_ah = 1000 // (unit_mah or (10 if flag == 0 and head.cell_count == 16 else 1))
    remaining_ah, items = fields.unsigned(per_ah), fields.byte()
    full_ah, cycles = fields.unsigned(per_ah), fields.count()
    if items == LONG_CAPACITIES:
        remaining_ah, full_ah = fields.unsigned(1000, size=3), fields.unsigned(1000, size=3)
    elif items != SHORT_CAPACITIES:
        raise BadReplyError("the reply is not laid out as Pylontech's: this is another protocol")
    return replace(
        head,
        soc=percent(remaining_ah, full_ah),
        board_probes=frozenset({0} if len(head.temperatures) > 1 else ()),
        remaining_ah=remaining_ah,
        full_ah=full_ah,
        cycles=cycles,
    )


def decode_modules(frame: Frame, stack: bool, unit_mah: int | None = None) -> list[Reading]:
    """Decode the reply to 42. Only the request tells whether it is for the whole stack."""
    fields = payload(frame)
    flag, count = frame.info[:2]
    return [_decode_module(fields, flag, unit_mah) for _ in range(count if stack else 1)]


def decode_limits(frame: Frame) -> dict[str, float | None]:
    """Decode the reply to 92."""
    if len(frame.info) != 10:
        raise BadReplyError("the reply holds no limits")
    fields = Fields(frame.info[1:])
    return {
        "charge_voltage_limit": fields.unsigned(1000),
        "discharge_voltage_limit": fields.unsigned(1000),
        "charge_current_limit": fields.signed(10),
        "discharge_current_limit": fields.signed(10),
    }


class Pylontech(TildeDriver):
    """One module of a stack, asked by itself or picked from the master's reply for all."""

    title = "Pylontech"
    baud_rates = (115200, 9600)
    dialects = ("standard", "stack")
    usual_addresses = (MASTER,)
    addresses = range(255)
    answer_seconds = 1.5  # the master passes the request on
    alarm_layout = (STATUS_BITS,)
    # A PACE board in Pylontech mode sends ten bytes for eight. The last five are the status.
    clone_alarm_offsets: ClassVar[Mapping[int, int]] = {10: 5}

    @override
    async def _measure(self) -> Reading:
        stack = self.device.dialect == "stack"
        master = self.address - max(self.address - MASTER, 0) % GROUP_SIZE

        def decode(frame: Frame) -> Reading:
            modules = decode_modules(frame, stack, self.device.capacity_unit_mah)
            return pick(modules, self.address - frame.address)

        route = (ALL_PACKS, master) if stack else (None, None)
        reading = await self.ask(*self.exchange(MEASUREMENTS, decode, *route))
        maker = await self.ask_optional(*self.exchange(MAKER, decode_maker, b""), RARELY)
        limits = await self.ask_optional(*self.exchange(LIMITS, decode_limits), RARELY)
        maker = maker or Reading()
        return replace(
            reading,
            manufacturer=maker.manufacturer,
            model=maker.model,
            firmware=maker.firmware,
            details=limits or {},
        )
