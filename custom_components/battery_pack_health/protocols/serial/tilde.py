"""The `~` framing and the parts of a reply that Pylontech, PACE, Seplos and EG4 have in common."""

from abc import abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
import re
from typing import ClassVar, NamedTuple, override

from ..alarms import Alarm, AlarmBits, listed, raised_in
from ..reading import BadReplyError, Reading
from .driver import SOMETIMES, Decoder, Driver
from .fields import Fields, text
from .framing import SizedSplitter

MEASUREMENTS, ALARMS, MAKER = 0x42, 0x44, 0x51
ALL_PACKS = b"\xff"
REFUSALS = {
    0x01: "wrong version",
    0x02: "bad checksum",
    0x03: "bad length",
    0x04: "unknown command",
    0x05: "bad format",
    0x06: "bad data",
    0x90: "wrong address",
    0x91: "internal link fault",
}
# The dialects' voltage scales differ tenfold; an open switch or a dead cell does far less.
MAX_VOLTAGE_TO_CELLS = 3.0
HEX_PAIRS = re.compile(rb"(?:[0-9A-Fa-f]{2})+")
# Every serial number is six printable bytes in a row; cell voltages and temperatures never are.
TEXT = re.compile(rb"[ -~]{6,}")


class Frame(NamedTuple):
    """A request or a reply."""

    version: int
    address: int
    device_class: int
    code: int  # the command of a request, the result of a reply
    info: bytes = b""

    @classmethod
    def parse(cls, frame: bytes) -> Frame:
        """Take a sound frame apart."""
        data = bytes.fromhex(frame[1:-5].decode())
        return cls(data[0], data[1], data[2], data[3], data[6:])

    def encode(self) -> bytes:
        """Return the frame as it is sent."""
        length = f"{2 * len(self.info):03X}"
        check = -sum(int(digit, 16) for digit in length) % 16
        body = f"{bytes(self[:4]).hex()}{check:X}{length}{self.info.hex()}".upper().encode()
        return b"~%b%04X\r" % (body, -sum(body) & 0xFFFF)


class TildeSplitter(SizedSplitter):
    """`~`, hexadecimal text, carriage return."""

    marker = b"~"
    header_bytes = 13

    @override
    def size(self, header: bytes) -> int:
        return int(header[-3:], 16) + 18 if HEX_PAIRS.fullmatch(header[1:]) else 0

    @override
    def is_sound(self, frame: bytes) -> bool:
        return (
            frame.endswith(b"\r")
            and HEX_PAIRS.fullmatch(frame[1:-1]) is not None
            and (sum(frame[1:-5]) + int(frame[-5:-1], 16)) & 0xFFFF == 0
        )


def payload(frame: Frame) -> Fields:
    """Return a reply's fields after the flag and the byte that repeats the address."""
    fields = Fields(frame.info)
    fields.take(2)
    return fields


def decode_head(
    fields: Fields,
    *,
    per_amp: int,
    per_volt: int,
    zero_celsius: int = 2731,
    uncounted_probes: int = 0,
) -> Reading:
    """Decode cells, probes, current and voltage, with which every dialect begins."""
    cells = fields.cells(fields.byte())
    probes = fields.temperatures(fields.byte() + uncounted_probes, zero_celsius)
    current, voltage = fields.signed(per_amp), fields.unsigned(per_volt)
    live = [volts for volts in cells if volts]
    if voltage and live:
        ratio = voltage / (sum(live) / len(live) * len(cells))
        if max(ratio, 1 / ratio) > MAX_VOLTAGE_TO_CELLS:
            raise BadReplyError("the voltage does not fit the cells: this is another protocol")
    return Reading(
        voltage=voltage,
        current=current,
        cell_voltages=cells,
        temperatures=probes,
        cell_count=len(cells),
    )


def last_two(probes: Collection[object]) -> frozenset[int]:
    """Return the positions of the MOSFET and ambient probes, which follow four on the cells."""
    return frozenset(range(len(probes))[-2:]) if len(probes) >= 6 else frozenset()


def decode_alarms(
    frame: Frame,
    skipped: int,
    layout: Sequence[AlarmBits],
    skipped_by_length: Mapping[int, int] | None = None,
) -> set[Alarm]:
    """Decode a code per cell and per probe, then `skipped` bytes, then the dialect's bits."""
    fields = payload(frame)
    alarms = set()
    for low, high in (
        (Alarm.CELL_UNDERVOLTAGE, Alarm.CELL_OVERVOLTAGE),
        (Alarm.UNDERTEMPERATURE, Alarm.OVERTEMPERATURE),
    ):
        codes = set(fields.take(fields.byte())) - {0}
        if any(2 < code < 0x80 for code in codes):  # from 80 up they are the maker's own
            raise BadReplyError("the reply holds no alarm codes")
        alarms |= {{1: low, 2: high}.get(code, Alarm.OTHER) for code in codes}
    fields.take((skipped_by_length or {}).get(fields.left, skipped))
    return alarms | raised_in(fields.take(len(layout)), layout)


def decode_maker(frame: Frame) -> Reading:
    """Decode the reply to 51."""
    fields = Fields(frame.info)
    model, version = text(fields.take(10)), fields.take(2)
    if model is None:
        raise BadReplyError("the reply holds no model")
    maker = text(fields.take(fields.left).rstrip(b"-"))  # some pad it with dashes
    return Reading(model=model, firmware=f"{version[0]}.{version[1]}", manufacturer=maker)


def pick(packs: Sequence[Reading], position: int) -> Reading:
    """Return one pack of a master's reply for all."""
    if not 0 <= position < len(packs):
        raise BadReplyError("the master lists no pack at this address")
    return packs[position]


class TildeDriver(Driver):
    """A pack on a line that may have others."""

    splitter = TildeSplitter
    addresses = range(16)
    versions: ClassVar[tuple[int, ...]] = (0x20,)  # that a reply may carry
    device_class: ClassVar[int] = 0x46
    # The reply to 44: how many bytes lie between the probes' codes and the bits, and their meaning.
    alarm_offset: ClassVar[int] = 3
    alarm_layout: ClassVar[Sequence[AlarmBits]]
    # Clones with another offset, known by how many bytes follow the probes' codes.
    clone_alarm_offsets: ClassVar[Mapping[int, int]] = {}

    @abstractmethod
    async def _measure(self) -> Reading:
        """Ask for all but the alarms."""

    @override
    async def _read(self) -> Reading:
        reading = await self._measure()
        alarms = await self.ask_optional(*self.exchange(ALARMS, self._decode_alarms), SOMETIMES)
        return replace(reading, alarms=listed(alarms))

    def _decode_alarms(self, frame: Frame) -> set[Alarm]:
        return decode_alarms(frame, self.alarm_offset, self.alarm_layout, self.clone_alarm_offsets)

    @property
    def version(self) -> int:
        """The version that requests carry."""
        return self.versions[0]

    @property
    def selector(self) -> bytes:
        """The payload by which a request names this pack."""
        return bytes([self.address])

    def exchange[T](
        self,
        command: int,
        decode: Callable[[Frame], T | None],
        info: bytes | None = None,
        master: int | None = None,
    ) -> tuple[bytes, Decoder[T]]:
        """Return a request to this pack or to its master, and the decoder of the reply."""
        address = self.address if master is None else master
        info = self.selector if info is None else info

        def decoder(data: bytes) -> T | None:
            frame = Frame.parse(data)
            if not frame.code:
                self.overheard.add(frame.address)
            # Asked at address 0 for all packs, a master answers under its own address.
            if frame.address != address and master != 0:
                return None
            if frame.code in REFUSALS and not frame.info:
                reason = REFUSALS[frame.code]
                raise BadReplyError(f"the BMS refused the request: {reason} ({frame.code:02X})")
            if frame.code:  # a command: linked packs talk among themselves
                return None
            if frame.version not in self.versions or frame.device_class != self.device_class:
                raise BadReplyError(f"the reply is of another protocol (version {frame.version:X})")
            return decode(frame)

        return Frame(self.version, address, self.device_class, command, info).encode(), decoder

    @override
    def describe(self, frame: bytes) -> str:
        # A reply does not name its command, so any text in one may be a serial number.
        shown = bytearray(frame[:-1])
        for match in TEXT.finditer(Frame.parse(frame).info):
            start, end = (TildeSplitter.header_bytes + 2 * at for at in match.span())
            shown[start:end] = b"x" * (end - start)
        return shown.decode()
