"""PACE boards, protocol version 25. Source: PACE's RS232 communication protocol of 2018."""

from dataclasses import replace
from typing import override

from ..alarms import CELL_TEMPERATURE_BITS, Alarm
from ..reading import BadReplyError, Reading
from .driver import RARELY
from .fields import Fields, percent, text
from .tilde import (
    ALL_PACKS,
    MEASUREMENTS,
    Frame,
    TildeDriver,
    decode_head,
    last_two,
    payload,
    pick,
)

FIRMWARE = 0xC1

ALARM_LAYOUT = (
    (
        Alarm.CELL_OVERVOLTAGE,
        Alarm.CELL_UNDERVOLTAGE,
        Alarm.PACK_OVERVOLTAGE,
        Alarm.PACK_UNDERVOLTAGE,
        *[Alarm.OVERCURRENT] * 2,
        Alarm.SHORT_CIRCUIT,
    ),
    # The last bit of this byte only says that the pack is full.
    CELL_TEMPERATURE_BITS[:7],
    (),  # switches
    (),  # settings
    [Alarm.BMS_FAULT] * 6,
)


def decode_pack(fields: Fields) -> Reading:
    """Decode one pack. Neither the item count nor the tail after it can be relied on."""
    head = decode_head(fields, per_amp=100, per_volt=1000, zero_celsius=2730)
    remaining_ah, _items, full_ah = fields.unsigned(100), fields.byte(), fields.unsigned(100)
    return replace(
        head,
        soc=percent(remaining_ah, full_ah),
        board_probes=last_two(head.temperatures),
        remaining_ah=remaining_ah,
        full_ah=full_ah,
        cycles=fields.count(),
        design_ah=fields.unsigned(100) if fields.left >= 2 else None,
    )


def decode_stack(frame: Frame) -> list[Reading]:
    """Decode the reply for all packs, which can be divided only if they are alike."""
    fields = payload(frame)
    count = frame.info[1]
    size, odd_bytes = divmod(fields.left, count or 1)
    packs = [decode_pack(Fields(fields.take(size))) for _ in range(count)]
    if odd_bytes or len({pack.cell_count for pack in packs}) > 1:
        raise BadReplyError("the packs differ, so each must be asked by itself")
    return packs


def decode_firmware(frame: Frame) -> str | None:
    """Decode the reply to C1."""
    return text(frame.info)


class PaceAscii(TildeDriver):
    """One pack, asked by itself or picked from the reply for all on the master's RS232 port."""

    title = "PACE BMS"
    dialects = ("standard", "stack")
    usual_addresses = (1, 0)
    versions = (0x25,)
    gap_seconds = 0.1  # fast polling can hang the board
    alarm_layout = ALARM_LAYOUT

    @override
    async def _measure(self) -> Reading:
        if self.device.dialect == "stack":
            exchange = self.exchange(MEASUREMENTS, self._pick, ALL_PACKS, master=0)
        else:
            exchange = self.exchange(MEASUREMENTS, lambda frame: decode_pack(payload(frame)))
        reading = await self.ask(*exchange)
        firmware = await self.ask_optional(*self.exchange(FIRMWARE, decode_firmware, b""), RARELY)
        return replace(reading, firmware=firmware)

    def _pick(self, frame: Frame) -> Reading:
        # The list begins with the pack that answers. A lone pack or a master is 0 or 1.
        return pick(decode_stack(frame), max(self.address, 1) - max(frame.address, 1))
