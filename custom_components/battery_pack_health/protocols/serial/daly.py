"""Daly boards. Source: Daly's UART/485 communications protocol, V1.2."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, takewhile
from typing import NamedTuple, override

from ..alarms import CELL_TEMPERATURE_BITS, FAULT_BITS, VOLTAGE_BITS, Alarm, listed, raised_in
from ..reading import NoAnswerError, Reading
from .driver import SOMETIMES, UNANSWERED, Decoder, Driver
from .fields import Fields
from .framing import SizedSplitter

TOTALS, CELL_RANGE, PROBE_RANGE, STATE, COUNTS, CELLS, PROBES = range(0x90, 0x97)
FAULTS = 0x98
# A board answers to one of these senders, or to both. Each further board adds one.
SENDERS = {"standard": 0x40, "bluetooth": 0x80}
# What fills a request. The maker says zeros, but boards are reported to miss fewer requests whose
# bytes have edges for their UART to keep time by (dbus-serialbattery, batmon-ha).
PADDINGS = (0xAA, 0x00)
ZERO_CURRENT = 30_000
ZERO_CELSIUS = 40
DIRECTIONS = {1: 1, 2: -1}  # the state byte: charging, discharging
# Current and state come in separate replies, so they disagree for a moment when the flow turns.
MAX_SIGN_VOTES = 5

FAULT_LAYOUT = (
    VOLTAGE_BITS,
    CELL_TEMPERATURE_BITS,
    [Alarm.OVERCURRENT] * 4,
    [Alarm.CELL_IMBALANCE] * 2 + [Alarm.OTHER] * 2,
    [Alarm.OVERTEMPERATURE] * 2 + [Alarm.BMS_FAULT] * 6,
    FAULT_BITS,
    [Alarm.BMS_FAULT, Alarm.BMS_FAULT, Alarm.SHORT_CIRCUIT, Alarm.PACK_UNDERVOLTAGE],
)


class Counts(NamedTuple):
    """The reply to 94."""

    cells: int | None = None
    probes: int | None = None
    cycles: int | None = None


class DalySplitter(SizedSplitter):
    """`A5 sender command 08 data sum`."""

    marker = b"\xa5"
    header_bytes = 4

    @override
    def size(self, header: bytes) -> int:
        return 13 if header[3] == 8 else 0

    @override
    def is_sound(self, frame: bytes) -> bool:
        return sum(frame[:-1]) & 0xFF == frame[-1]


def decode_totals(fields: Fields) -> Reading:
    """Decode the reply to 90, with the current's usual sign."""
    voltage = fields.unsigned(10)
    fields.take(2)
    raw = fields.count()  # 0, which would be 3,000 A, comes from a board that is waking
    current = (ZERO_CURRENT - raw) / 10 if raw else None
    return Reading(voltage=voltage, current=current, soc=fields.unsigned(10))


def decode_cell_range(fields: Fields) -> dict[str, float | None]:
    """Decode the reply to 91."""
    return {
        "max_cell_voltage": fields.unsigned(1000),
        "max_cell": fields.byte(),
        "min_cell_voltage": fields.unsigned(1000),
        "min_cell": fields.byte(),
    }


def decode_probe_range(fields: Fields) -> tuple[float | None, ...]:
    """Decode the reply to 92 as the highest and the lowest temperature."""
    return decode_probes(fields.take(4)[::2], 2)


def decode_state(fields: Fields) -> tuple[int, float | None]:
    """Decode the reply to 93 as the direction of flow and the remaining Ah."""
    return DIRECTIONS.get(fields.take(4)[0], 0), fields.unsigned(1000, size=4)


def decode_counts(fields: Fields) -> Counts:
    """Decode the reply to 94."""
    cells, probes = fields.count(1), fields.count(1)
    fields.take(3)
    return Counts(cells, probes, fields.count())


def decode_cells(data: bytes, count: int | None, voltage: float | None) -> tuple[float | None, ...]:
    """Decode the joined replies to 95, which end in padding or in leftovers of earlier ones."""
    cells = Fields(data).cells(len(data) // 2)
    if not count:
        totals = list(accumulate((volts or 0 for volts in cells), initial=0.0))
        count = min(range(len(totals)), key=lambda n: abs(totals[n] - (voltage or 0)))
    return cells[:count] if len(cells) >= count else ()


def decode_probes(data: bytes, count: int | None) -> tuple[float | None, ...]:
    """Decode the joined replies to 96, where 0 is padding."""
    probes = data[:count] if count else takewhile(bool, data)
    return tuple(float(raw - ZERO_CELSIUS) if 0 < raw < 0xFF else None for raw in probes)


class Series:
    """Collects a reply that comes as numbered frames."""

    def __init__(self, frame_bytes: int, wanted_bytes: int) -> None:
        self._frame_bytes = frame_bytes
        self._wanted_bytes = wanted_bytes
        self._parts: dict[int, bytes] = {}

    def add(self, fields: Fields) -> bytes | None:
        """Take in a frame. Return the whole once it is there, or as far as it goes."""
        number = fields.byte()
        self._parts[number] = fields.take(self._frame_bytes)
        return self.joined if len(self.joined) >= self._wanted_bytes else None

    @property
    def joined(self) -> bytes:
        """The frames up to the first missing one. The maker counts from 0, real boards from 1."""
        numbers = range(0 if 0 in self._parts else 1, 256)
        return b"".join(self._parts[n] for n in takewhile(self._parts.__contains__, numbers))


class Daly(Driver):
    """One board, numbered from 1."""

    title = "Daly BMS"
    splitter = DalySplitter
    dialects = tuple(SENDERS)
    usual_addresses = (1,)
    addresses = range(1, 17)
    answer_seconds = 0.7  # other drivers wait 0.25 to 0.5 s

    _sign_votes = 0
    _paddings = PADDINGS  # the one in use comes first

    @override
    async def _read(self) -> Reading:
        totals = await self._totals()
        state = await self.ask_optional(*self._exchange(STATE, decode_state))
        direction, remaining_ah = state or (0, None)
        counts = await self.ask_optional(*self._exchange(COUNTS, decode_counts), SOMETIMES)
        counts = counts or Counts()
        cells = await self._series(CELLS, 6, 2 * (counts.cells or 0))
        probes = await self._series(PROBES, 7, counts.probes or 0) if counts.probes != 0 else b""
        alarms = await self.ask_optional(
            *self._exchange(FAULTS, lambda fields: raised_in(fields.take(7), FAULT_LAYOUT)),
            SOMETIMES,
        )
        reading = replace(
            totals,
            current=self._charging_positive(totals.current, direction),
            cell_voltages=decode_cells(cells, counts.cells, totals.voltage),
            temperatures=decode_probes(probes, counts.probes),
            cell_count=counts.cells,
            remaining_ah=remaining_ah,
            cycles=counts.cycles,
            alarms=listed(alarms),
        )
        if not reading.cell_voltages:
            ends = await self.ask_optional(*self._exchange(CELL_RANGE, decode_cell_range)) or {}
            lowest, highest = ends.get("min_cell_voltage"), ends.get("max_cell_voltage")
            reading = replace(reading, cell_min=lowest, cell_max=highest, details=ends)
        if not probes and counts.probes != 0:
            extremes = await self.ask_optional(*self._exchange(PROBE_RANGE, decode_probe_range))
            reading = replace(reading, temperatures=(extremes or ())[: counts.probes])
        return reading

    async def _totals(self) -> Reading:
        """Ask again with the other padding after a silence, and keep that if it is answered."""
        with suppress(NoAnswerError):
            return await self.ask(*self._exchange(TOTALS, decode_totals))
        self._paddings = self._paddings[::-1]
        try:
            return await self.ask(*self._exchange(TOTALS, decode_totals))
        except NoAnswerError:
            self._paddings = PADDINGS
            raise

    def _exchange[T](
        self, command: int, decode: Callable[[Fields], T | None]
    ) -> tuple[bytes, Decoder[T]]:
        sender = SENDERS[self.device.dialect] + self.address - 1
        body = bytes([0xA5, sender, command, 8, *[self._paddings[0]] * 8])
        ours = bytes([self.address, command])
        return (
            body + bytes([sum(body) & 0xFF]),
            lambda frame: decode(Fields(frame[4:-1])) if frame[1:3] == ours else None,
        )

    async def _series(self, command: int, frame_bytes: int, wanted_bytes: int) -> bytes:
        # Without a count there is no knowing the last frame: take all that come in the time.
        series = Series(frame_bytes, wanted_bytes or 256 * frame_bytes)
        if wanted_bytes:
            return await self.ask_optional(*self._exchange(command, series.add)) or b""
        with suppress(*UNANSWERED):
            await self.ask(*self._exchange(command, series.add))
        return series.joined

    def _charging_positive(self, current: float | None, direction: int) -> float | None:
        """Turn the current round on the many boards whose state says that it is backwards."""
        if not current:
            return current
        votes = self._sign_votes + (direction if current > 0 else -direction)
        self._sign_votes = max(-MAX_SIGN_VOTES, min(votes, MAX_SIGN_VOTES))
        return -current if self._sign_votes < 0 else current

    @override
    def describe(self, frame: bytes) -> str:
        # Other commands, sent by another program, can fetch the serial number.
        return frame.hex() if TOTALS <= frame[2] <= FAULTS else f"{frame[:4].hex()} and 9 bytes"
