"""JK boards on their UART ("GPS") port. Source: JK's monitoring platform protocol."""

from collections.abc import Iterator
from typing import override

from ..alarms import Alarm, listed, raised
from ..reading import BadReplyError, Reading
from .driver import Driver
from .fields import Fields, text
from .framing import SizedSplitter

READ_ALL = bytes.fromhex("4e57 0013 00000000 06 03 00 00 00000000 68 00000129")
READ_COMMANDS = (0x03, 0x06)
HEAD_BYTES, TAIL_BYTES = 11, 9
# The list of cells holds at most 255 bytes, and the other fields about 220.
MAX_BYTES = 1024

CELLS, MOSFET, PROBE_1, PROBE_2, VOLTAGE, CURRENT, SOC = 0x79, *range(0x80, 0x86)
CYCLES, THROUGHPUT, ALARMS, CAPACITY, FIRMWARE, VERSION = 0x87, 0x89, 0x8B, 0xAA, 0xB7, 0xC0
WIDTHS = (
    dict.fromkeys(range(0x80, 0xB1), 2)
    | dict.fromkeys((SOC, 0x86, 0x9D, 0xA9, 0xAB, 0xAC, 0xAE, 0xAF, 0xB1, 0xB3, 0xB8, VERSION), 1)
    | dict.fromkeys((THROUGHPUT, CAPACITY, 0xB5, 0xB6, 0xB9), 4)
    | {0xB2: 10, 0xB4: 8, FIRMWARE: 15, 0xBA: 24}
)
# The settings password, the user's name for the board, and the maker's text with its serial number.
PRIVATE = (0xB2, 0xB4, 0xBA)

ALARM_BITS = (
    None,  # low charge
    Alarm.OVERTEMPERATURE,
    Alarm.PACK_OVERVOLTAGE,
    Alarm.PACK_UNDERVOLTAGE,
    Alarm.OVERTEMPERATURE,
    *[Alarm.OVERCURRENT] * 2,
    Alarm.CELL_IMBALANCE,
    Alarm.OVERTEMPERATURE,
    Alarm.UNDERTEMPERATURE,
    Alarm.CELL_OVERVOLTAGE,
    Alarm.CELL_UNDERVOLTAGE,
    *[Alarm.OTHER] * 2,
)


class JkSplitter(SizedSplitter):
    """`4E 57 length`, a header, tagged fields, a record number, `68`, checksum."""

    marker = b"NW"
    header_bytes = 4

    @override
    def size(self, header: bytes) -> int:
        size = int.from_bytes(header[2:]) + 2
        return size if HEAD_BYTES + TAIL_BYTES <= size <= MAX_BYTES else 0

    @override
    def is_sound(self, frame: bytes) -> bool:
        return frame[-5] == 0x68 and sum(frame[:-4]) & 0xFFFF == int.from_bytes(frame[-2:])


def _walk(body: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield tags and values as far as the first tag whose width is not known."""
    at = 0
    while at + 1 < len(body):
        tag = body[at]
        width = body[at + 1] + 1 if tag == CELLS else WIDTHS.get(tag)
        if width is None:
            return
        yield tag, body[at + 1 : at + 1 + width]
        at += 1 + width


def _current(raw: int | None, version: int | None) -> float | None:
    if raw is None or version not in (0, 1):
        return None
    if version == 0:
        return (10_000 - raw) / 100
    return (raw - 0x8000 if raw & 0x8000 else -raw) / 100


def _celsius(raw: int | None) -> float | None:
    return None if raw is None else float(raw if raw < 100 else 100 - raw)


def decode(frame: bytes) -> Reading | None:
    """Decode the reply that holds everything."""
    if frame[8] not in READ_COMMANDS or frame[10] == 0:
        return None
    body = frame[HEAD_BYTES:-TAIL_BYTES]
    values = dict(_walk(body))
    if VOLTAGE not in values:
        raise BadReplyError("the reply holds no voltage")

    def number(tag: int) -> int | None:
        return Fields(values[tag]).count(WIDTHS[tag]) if tag in values else None

    # The version decides what the current means. It comes last, and old firmware has none.
    version: int | None
    if VERSION in values or not any(body[sum(1 + len(value) for value in values.values()) :]):
        version = number(VERSION) or 0
    else:
        version = body[-1] if body[-2] == VERSION else None
    listing = values.get(CELLS, b"")[1:]
    cells = [Fields(listing[at + 1 :]).unsigned(1000) for at in range(0, len(listing), 3)]
    return Reading(
        voltage=Fields(values[VOLTAGE]).unsigned(100),
        current=_current(number(CURRENT), version),
        soc=number(SOC),
        cell_voltages=tuple(cells),
        temperatures=tuple(_celsius(number(tag)) for tag in (PROBE_1, PROBE_2) if tag in values),
        cell_count=len(cells),
        design_ah=number(CAPACITY),
        cycles=number(CYCLES),
        alarms=None if (bits := number(ALARMS)) is None else listed(raised(bits, ALARM_BITS)),
        firmware=text(values.get(FIRMWARE, b"")),
        details={
            "mosfet_temperature": _celsius(number(MOSFET)),
            "throughput_ah": number(THROUGHPUT),
        },
    )


class JkUart(Driver):
    """One board on a port of its own."""

    title = "JK BMS"
    splitter = JkSplitter
    baud_rates = (115200,)
    answer_seconds = 5.0  # both are the maker's figures
    gap_seconds = 0.1

    @override
    async def _read(self) -> Reading:
        return await self.ask(READ_ALL, decode)

    @override
    def describe(self, frame: bytes) -> str:
        # What cannot be parsed is hidden too, and so is the checksum, which sums the password.
        shown = frame[:HEAD_BYTES].hex() + "".join(
            f"{tag:02x}{'xx' * len(value) if tag in PRIVATE else value.hex()}"
            for tag, value in _walk(frame[HEAD_BYTES:-TAIL_BYTES])
        )
        return shown.ljust(2 * len(frame), "x")
