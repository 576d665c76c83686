"""Blocks of registers, and the numbers in them. A "no value" pattern comes out as None."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from ..alarms import AlarmBits, listed, raised

if TYPE_CHECKING:
    from modbus_connection import WordOrder

# Beyond these a probe is open or shorted: an unplugged one reads -200 °C on a JK board.
COLDEST_C = -60.0
HOTTEST_C = 150.0


class Table(StrEnum):
    """Modbus address spaces."""

    HOLDING = "holding"
    INPUT = "input"
    COIL = "coil"


@dataclass(frozen=True, slots=True)
class Block:
    """What one request asks for."""

    address: int
    count: int
    table: Table = Table.HOLDING
    stride: int = 1  # addresses to a word: 2 where a device counts bytes
    private: bool = False  # holds a serial number, so is kept out of diagnostics

    def __str__(self) -> str:
        return f"the read of {self.table} {self.address} (0x{self.address:04X}), count {self.count}"


class Registers(dict[int, int]):
    """Words by address. Reading an address that the device did not give yields None."""

    def words(self, address: int, count: int, stride: int = 1) -> list[int]:
        """Return these words, or none unless all are here."""
        addresses = range(address, address + count * stride, stride)
        return [self[at] for at in addresses] if all(at in self for at in addresses) else []

    def u16(self, address: int, divisor: float = 1) -> float | None:
        """Return an unsigned word, in units of 1 / divisor."""
        return divided(integer(self.words(address, 1), signed=False), divisor)

    def s16(self, address: int, divisor: float = 1) -> float | None:
        """Return a signed word, in units of 1 / divisor."""
        return divided(integer(self.words(address, 1), signed=True), divisor)

    def count(self, address: int, size: int = 1, stride: int = 1) -> int | None:
        """Return an unsigned whole number of `size` words, high word first."""
        return integer(self.words(address, size, stride), signed=False)

    def percent(self, address: int, divisor: float = 1) -> float | None:
        """Return a percentage."""
        return percentage(self.u16(address, divisor))

    def cells(self, address: int, count: int, stride: int = 1) -> tuple[float | None, ...]:
        """Return cells given in mV. One that reads 0 is not wired."""
        return tuple(self.u16(address + cell * stride, 1000) or None for cell in range(count))

    def celsius(self, address: int, zero: int = 0) -> float | None:
        """Return a probe given in tenths of a degree, which reads `zero` at 0 °C."""
        raw = self.s16(address)
        # 0xFFFF could be -0.1 °C, but is far more often a missing probe.
        if raw is None or raw == -1:
            return None
        degrees = (raw - zero) / 10
        return degrees if COLDEST_C <= degrees <= HOTTEST_C else None

    def text(self, address: int, count: int) -> str | None:
        """Return padded ASCII."""
        from modbus_connection.decode import decode_string

        text = decode_string(self.words(address, count)).partition("\0")[0].strip()
        return text if text and text.isprintable() else None


def integer(words: Sequence[int], *, signed: bool, word_order: WordOrder = "big") -> int | None:
    """Join words. All ones, or either end of a signed range, is how devices say "no value"."""
    if not words:
        return None
    from modbus_connection.decode import decode_int

    value = decode_int(list(words), signed=signed, word_order=word_order)
    span = 1 << 16 * len(words)
    return None if value in ((-span // 2, span // 2 - 1) if signed else (span - 1,)) else value


def divided(value: float | None, divisor: float) -> float | None:
    """Scale a value that may be missing."""
    return None if value is None else value / divisor + 0.0  # adding 0.0 turns -0.0 into 0.0


def percentage(value: float | None) -> float | None:
    """Drop what cannot be a percentage."""
    return value if value is not None and 0 <= value <= 100 else None


def trimmed(values: Sequence[float | None]) -> tuple[float | None, ...]:
    """Drop the unused inputs at the end."""
    used = max((at + 1 for at, value in enumerate(values) if value is not None), default=0)
    return tuple(values[:used])


def alarms_in(*fields: tuple[int | None, AlarmBits]) -> tuple[str, ...] | None:
    """Return the alarms raised in some bit fields. None if no field could be read."""
    found = [raised(bits, meanings) for bits, meanings in fields if bits is not None]
    return listed(set().union(*found) if found else None)
