"""JBD, Xiaoxiang and Overkill boards. Source: Jiabaida's communication protocol."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import override

from ..alarms import Alarm, listed, raised
from ..reading import BadReplyError, NoAnswerError, Reading
from .driver import RARELY, Decoder, Driver
from .fields import Fields, text
from .framing import SizedSplitter

STATUS, CELLS, MODEL = 0x03, 0x04, 0x05
READ = 0xA5
GOOD, REFUSED = 0x00, 0x80
# Set by boards too large for steps of 10 mA and 10 mAh. No capture confirms it.
LARGE_UNITS = 0x80

PROTECTION_BITS = (
    Alarm.CELL_OVERVOLTAGE,
    Alarm.CELL_UNDERVOLTAGE,
    Alarm.PACK_OVERVOLTAGE,
    Alarm.PACK_UNDERVOLTAGE,
    *(Alarm.OVERTEMPERATURE, Alarm.UNDERTEMPERATURE) * 2,
    *[Alarm.OVERCURRENT] * 2,
    Alarm.SHORT_CIRCUIT,
    Alarm.BMS_FAULT,
    Alarm.SWITCHED_OFF,
)


def _ending(body: bytes) -> bytes:
    return (-sum(body) & 0xFFFF).to_bytes(2) + b"\x77"


def request(register: int) -> bytes:
    """Return the request that reads a register."""
    body = bytes([register, 0])
    return bytes([0xDD, READ]) + body + _ending(body)


class JbdSplitter(SizedSplitter):
    """`DD register status length data checksum 77`."""

    marker = b"\xdd"
    header_bytes = 4

    @override
    def size(self, header: bytes) -> int:
        return header[3] + 7

    @override
    def is_sound(self, frame: bytes) -> bool:
        return frame[-3:] == _ending(frame[2:-3])


def reply_to[T](register: int, decode: Callable[[bytes], T]) -> Decoder[T]:
    """Return a decoder of that register's reply."""

    def decoder(frame: bytes) -> T | None:
        # Early boards repeat the read command where the register should be.
        if frame[1] not in (register, READ) or frame[2] not in (GOOD, REFUSED):
            return None
        if frame[2] == REFUSED:
            raise BadReplyError("the BMS refused the request")
        return decode(frame[4:-3])

    return decoder


def decode_status(data: bytes) -> Reading:
    """Decode register 03. Newer boards add bytes at the end."""
    per_unit = 10 if int.from_bytes(data[20:21]) & LARGE_UNITS else 100
    fields = Fields(data)
    voltage, current = fields.unsigned(100), fields.signed(per_unit)
    remaining_ah, full_ah = fields.unsigned(per_unit), fields.unsigned(per_unit)
    cycles = fields.count()
    fields.take(6)  # build date, balancing
    alarms = raised(fields.bits(), PROTECTION_BITS)
    version, soc, _switches, cell_count, probes = fields.take(5)
    return Reading(
        voltage=voltage,
        current=current,
        soc=soc,
        temperatures=fields.temperatures(probes),
        cell_count=cell_count,
        remaining_ah=remaining_ah,
        full_ah=full_ah,
        cycles=cycles,
        alarms=listed(alarms),
        firmware=f"{version >> 4}.{version & 15}",
    )


def decode_cells(data: bytes, count: int | None = None) -> tuple[float | None, ...]:
    """Decode register 04."""
    if count and len(data) < 2 * count:
        raise BadReplyError("the reply holds fewer cells than the pack has")
    return Fields(data).cells(count or len(data) // 2)


class Jbd(Driver):
    """One board on a port of its own."""

    title = "JBD BMS"
    splitter = JbdSplitter
    gap_seconds = 0.1

    @override
    async def _read(self) -> Reading:
        ask_status = partial(self.ask, request(STATUS), reply_to(STATUS, decode_status))
        try:
            status = await ask_status()
        except NoAnswerError:
            status = await ask_status()  # the first request only wakes a sleeping board
        cells = await self.ask_optional(
            request(CELLS), reply_to(CELLS, partial(decode_cells, count=status.cell_count))
        )
        model = await self.ask_optional(request(MODEL), reply_to(MODEL, text), RARELY)
        return replace(status, cell_voltages=cells or (), model=model)

    @override
    def describe(self, frame: bytes) -> str:
        # Another program on a shared gateway may be reading the serial number or the password.
        ours = (frame[2] if frame[1] == READ else frame[1]) in (GOOD, STATUS, CELLS, MODEL)
        return frame.hex() if ours else f"{frame[:4].hex()} and {len(frame) - 4} bytes"
