"""JBD, Daly and JK boards."""

from itertools import batched
from typing import override

from .serial_bus import SerialDevice, decikelvins, words


class Jbd(SerialDevice):
    """A JBD board."""

    protection_bits = 0

    @override
    def answer(self, heard: bytes) -> bytes:
        pack = self.state()
        registers = {
            3: words(pack.voltage, pack.current, pack.rated_ah * pack.soc / 100, scale=100)
            + words(pack.rated_ah * 100, pack.cycles, 0x2C7C, 0, 0, self.protection_bits)
            + bytes([0x21, round(pack.soc), 3, len(pack.cell_voltages), len(pack.temperatures)])
            + decikelvins(*pack.temperatures),
            4: words(*pack.cell_voltages, scale=1000),
            5: b"SIMULATED-JBD",
        }
        for register, data in registers.items():
            if heard.endswith(bytes([0xDD, 0xA5, register, 0, 0xFF, 256 - register, 0x77])):
                body = bytes([0, len(data)]) + data
                return bytes([0xDD, register]) + body + words(-sum(body)) + b"\x77"
        return b""


class Daly(SerialDevice):
    """A Daly board of the kind that always sends 16 frames of cells."""

    first_sender = 0x40
    current_sign = -1  # many real boards have the other
    faults = bytes(8)

    @override
    def answer(self, heard: bytes) -> bytes:
        request = heard[-13:]
        sender = self.first_sender + self.address - 1
        if request[:2] != bytes([0xA5, sender]) or sum(request[:-1]) % 256 != request[-1]:
            return b""
        frames = (
            bytes([0xA5, self.address, request[2], 8]) + data.ljust(8, b"\0")
            for data in self._payloads(request[2])
        )
        return b"".join(frame + bytes([sum(frame) % 256]) for frame in frames)

    def _payloads(self, command: int) -> list[bytes]:
        pack = self.state()
        cells = pack.cell_voltages
        probes = bytes(round(degrees) + 40 for degrees in pack.temperatures)
        state = 0 if pack.current == 0 else 1 if pack.current > 0 else 2
        current = 3000 + self.current_sign * pack.current
        return {
            0x90: [words(pack.voltage, 0, current, pack.soc, scale=10)],
            0x91: [
                b"".join(
                    words(volts * 1000) + bytes([cells.index(volts) + 1])
                    for volts in (max(cells), min(cells))
                )
            ],
            0x92: [bytes([max(probes, default=0), 1, min(probes, default=0), 1])],
            0x93: [bytes([state, 1, 1, 120]) + words(pack.rated_ah * pack.soc * 10, size=4)],
            0x94: [bytes([len(cells), len(probes), 0, 0, 0]) + words(pack.cycles)],
            0x95: _numbered(words(*cells, scale=1000), 6, 16),
            0x96: _numbered(probes, 7, 2),
            0x98: [self.faults],
        }.get(command, [])


def _numbered(data: bytes, size: int, frames: int) -> list[bytes]:
    parts = batched(data.ljust(size * frames, b"\0"), size, strict=False)
    return [bytes([number, *part]) for number, part in enumerate(parts, 1)]


class JkUart(SerialDevice):
    """A JK board, which sends its password with every reply."""

    baud_rate = 115200
    password = b"583920"
    serial_number = b"SIM30720201200002005"
    alarm_bits = 0

    @override
    def answer(self, heard: bytes) -> bytes:
        if not heard.endswith(bytes.fromhex("4e5700130000000006030000000000006800000129")):
            return b""
        pack = self.state()
        cells = b"".join(
            bytes([number]) + words(volts * 1000)
            for number, volts in enumerate(pack.cell_voltages, 1)
        )
        probes = [round(degrees) for degrees in (pack.temperatures * 2)[:2]]
        fields = {
            0x79: bytes([len(cells)]) + cells,
            0x80: words(35),
            **{0x81 + at: words(c if c >= 0 else 100 - c) for at, c in enumerate(probes)},
            0x83: words(pack.voltage * 100),
            0x84: words(abs(pack.current) * 100 + (0x8000 if pack.current > 0 else 0)),
            0x85: words(pack.soc, size=1),
            0x86: b"\x02",
            0x87: words(pack.cycles),
            0x89: words(pack.cycles * pack.rated_ah, size=4),
            0x8A: words(len(pack.cell_voltages)),
            0x8B: words(self.alarm_bits),
            0x8C: words(3),
            0xAA: words(pack.rated_ah, size=4),
            0xB2: self.password.ljust(10, b"\0"),
            0xB7: b"SIMULATED_JK_1_",
            0xBA: self.serial_number.ljust(24, b"\0"),
            0xC0: b"\x01",
        }
        body = b"".join(bytes([tag]) + value for tag, value in fields.items())
        frame = b"NW" + words(len(body) + 18) + bytes([0, 0, 0, 0, 6, 0, 1]) + body + b"\0\0\0\0h"
        return frame + words(sum(frame), size=4)
