"""Rack packs that speak in `~` frames: Pylontech, PACE, Seplos and EG4."""

from abc import ABC, abstractmethod
from collections.abc import Callable
import re
from typing import override

from simulator.state import PackState

from .serial_bus import SerialDevice, decikelvins, words

REQUEST = re.compile(rb"~((?:[0-9A-F]{2}){6,})([0-9A-F]{4})\r\Z")
# Warmer than the cells, so that a reader which confuses them is found out.
BOARD_CELSIUS = 35.0


class RackPack(SerialDevice, ABC):
    """The framing, and the refusals."""

    version = 0x20
    device_class = 0x46
    alarm_offset = 3
    status_bytes = 9
    alarm_bytes = b""  # what follows the codes in the reply to 44
    texts: tuple[tuple[int, bytes], ...] = ()

    @abstractmethod
    def measurements(self, pack: PackState) -> bytes:
        """Return the reply to 42 from the probe count on."""

    @override
    def answer(self, heard: bytes) -> bytes:
        match = REQUEST.search(heard)
        if not match or (sum(match[1]) + int(match[2], 16)) % 65536:
            return b""
        version, address, device_class, command, _, _, *info = bytes.fromhex(match[1].decode())
        if address != self.address or device_class != self.device_class:
            return b""
        if version != self.version:
            return self.frame(b"", result=1)
        pack = self.state()
        count = len(pack.cell_voltages)
        head = bytes([0x10, 1 if info == [0xFF] else address, count])
        codes = bytes(count) + b"\x04" + bytes(4 + self.alarm_offset)
        replies = dict(self.texts) | {
            0x42: head + words(*pack.cell_voltages, scale=1000) + self.measurements(pack),
            0x44: head + codes + self.alarm_bytes.ljust(self.status_bytes, b"\0"),
        }
        return self.frame(replies[command]) if command in replies else self.frame(b"", result=4)

    def frame(self, info: bytes, result: int = 0) -> bytes:
        """Return a reply from this pack."""
        size = 2 * len(info)
        length = -(size + (size >> 4) + (size >> 8)) % 16 << 12 | size
        data = bytes([self.version, self.address, self.device_class, result]) + words(length) + info
        body = data.hex().upper()
        return f"~{body}{65536 - sum(body.encode()) % 65536:04X}\r".encode()


def _four_probes(pack: PackState) -> tuple[float, ...]:
    return (pack.temperatures * 4)[:4]


def _capacities(pack: PackState) -> tuple[float, float]:
    """Return the remaining and the full Ah, as the BMS believes them to be."""
    full_ah = pack.rated_ah * pack.claimed_health / 100
    return full_ah * pack.soc / 100, full_ah


class Pylontech(RackPack):
    """A module with 24-bit capacities."""

    baud_rate = 115200
    status_bytes = 5
    texts = ((0x51, b"SIMULATED \x01\x02Simulator           "),)

    def __init__(self, state: Callable[[], PackState], address: int = 2) -> None:
        super().__init__(state, address)

    @override
    def measurements(self, pack: PackState) -> bytes:
        return (
            b"\x05"
            + decikelvins(BOARD_CELSIUS, *_four_probes(pack))
            + words(pack.current * 10, pack.voltage * 1000)
            + b"\xff\xff\x04\xff\xff"
            + words(pack.cycles)
            + words(pack.rated_ah * pack.soc / 100, pack.rated_ah, scale=1000, size=3)
        )


class PaceAscii(RackPack):
    """A PACE board."""

    version = 0x25
    texts = ((0xC1, b"SIMULATED-1.00 \0"),)

    @override
    def measurements(self, pack: PackState) -> bytes:
        remaining_ah, full_ah = _capacities(pack)
        return (
            b"\x06"
            + decikelvins(*_four_probes(pack), BOARD_CELSIUS, BOARD_CELSIUS, zero=2730)
            + words(pack.current * 100, pack.voltage * 1000, remaining_ah * 100)
            + b"\x03"
            + words(full_ah * 100, pack.cycles, pack.rated_ah * 100)
        )


class SeplosV2(RackPack):
    """A Seplos v2 board."""

    baud_rate = 19200
    texts = ((0x51, b"SIMULATED \x02\x07CANProtocol:Sofar   "),)

    @override
    def measurements(self, pack: PackState) -> bytes:
        remaining_ah, full_ah = _capacities(pack)
        return (
            b"\x06"
            + decikelvins(*_four_probes(pack), BOARD_CELSIUS, BOARD_CELSIUS)
            + words(pack.current, pack.voltage, remaining_ah, scale=100)
            + b"\x0a"
            + words(full_ah * 100, pack.soc * 10, pack.rated_ah * 100, pack.cycles)
            + words(pack.claimed_health * 10, pack.voltage * 100, 0, 0, 0, 0)
        )


class Eg4LifePower4(RackPack):
    """A first-generation LifePower4."""

    device_class = 0x4A
    alarm_offset = 5

    @override
    def measurements(self, pack: PackState) -> bytes:
        highest, lowest = max(pack.cell_voltages), min(pack.cell_voltages)
        return (
            b"\x04"
            + decikelvins(*_four_probes(pack), BOARD_CELSIUS, BOARD_CELSIUS)
            + words(pack.current, pack.voltage, *_capacities(pack), scale=100)
            + words(pack.cycles)
            + b"\x0f"
            + words(pack.soc, pack.claimed_health)
            + words(highest, lowest, highest - lowest, scale=1000)
            + decikelvins(max(pack.temperatures), min(pack.temperatures))
            + bytes(28)  # lifetime counters
        )
