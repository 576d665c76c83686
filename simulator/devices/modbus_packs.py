"""Battery management systems that speak Modbus."""

from collections.abc import Callable, Iterable
import struct
from typing import override

from ..state import PackState
from .modbus_server import READ_COILS, READ_INPUT, ModbusDevice


class PackDevice(ModbusDevice):
    """A device that reports on a pack."""

    def __init__(self, state: Callable[[], PackState]) -> None:
        self.state = state


def run(start: int, values: Iterable[float], stride: int = 1) -> dict[int, int]:
    """Lay values out from an address. One too large for a word sticks at the top."""
    return {start + at * stride: min(round(value), 0xFFFF) for at, value in enumerate(values)}


def long(value: float) -> list[int]:
    """Split into two words, the high one first."""
    return list(divmod(round(value) & 0xFFFFFFFF, 0x10000))


def _millivolts(pack: PackState, inputs: int) -> list[float]:
    return [cell * 1000 for cell in pack.cell_voltages] + [0] * (inputs - len(pack.cell_voltages))


def _four_probes(pack: PackState) -> tuple[float, ...]:
    return (pack.temperatures * 4)[:4]


class JkPb(PackDevice):
    """JK PB series, whose addresses count bytes."""

    stride = 2

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        status = [
            *long(pack.voltage * 1000),
            *long(abs(pack.voltage * pack.current) * 1000),
            *long(pack.current * 1000),
            *(probe * 10 for probe in _four_probes(pack)[:2]),
            *long(1 << 19),  # the password reminder
            0,
            round(pack.soc),
            *long(pack.rated_ah * pack.soc * 10),
            *long(pack.rated_ah * 1000),
            *long(pack.cycles),
            *long(0),
            round(pack.claimed_health) << 8,
            *[0] * 3,
            0x0101,
            0,
        ]
        settings = [*long(len(pack.cell_voltages)), *long(1) * 3, *long(pack.rated_ah * 1000)]
        return (
            run(0x106C, settings, 2)
            | run(0x1200, _millivolts(pack, 32), 2)
            | run(0x1290, status, 2)
        )


class Pace(PackDevice):
    """PACE."""

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        summary = [pack.current * 100, pack.voltage * 100, pack.soc, pack.claimed_health]
        capacities = [pack.rated_ah * pack.soc, pack.rated_ah * 100, pack.rated_ah * 100]
        return (
            run(0, [*summary, *capacities, pack.cycles, 0, 0, 0, 0x0C00, 0, 0, 0])
            | run(15, _millivolts(pack, 16))
            | run(31, [*(probe * 10 for probe in _four_probes(pack)), 300, 200])
        )


class SeplosV3(PackDevice):
    """Seplos v3."""

    functions = (READ_COILS, READ_INPUT)

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        cells = pack.cell_voltages
        probes = [2731 + probe * 10 for probe in _four_probes(pack)]
        summary = [
            *(pack.voltage * 100, pack.current * 100),
            *(pack.rated_ah * pack.soc, pack.rated_ah * 100, pack.cycles * pack.rated_ah / 10),
            *(pack.soc * 10, pack.claimed_health * 10, pack.cycles),
            *(pack.voltage / len(cells) * 1000, sum(probes) / 4),
            *(max(cells) * 1000, min(cells) * 1000, max(probes), min(probes), 0, 150, 150, 0),
        ]
        return (
            run(0x1000, summary)
            | run(0x1100, [*_millivolts(pack, 16), *probes, *[2731] * 4, 2931, 3031])
            | run(0x1200, [0] * 144)
            | run(0x1278, [1, 1])  # both FETs are on
            | run(0x1300, [4, len(cells)])
        )


class Eg4Ll(PackDevice):
    """EG4 LL."""

    serial_number = b"SN20260001"

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        probes = [round(probe) for probe in _four_probes(pack)]
        first, second, third, fourth = (probe & 0xFF for probe in probes)
        words = [
            *(pack.voltage * 100, pack.current * 100, *_millivolts(pack, 16)),
            *(30, sum(probes) / 4, max(probes), pack.soc, 100, pack.claimed_health, pack.soc),
            *(0, 0, 0, 0, *long(pack.cycles), *long(pack.rated_ah * 3_600_000)),
            *(first << 8 | second, third << 8 | fourth, 0),
            *(len(pack.cell_voltages), pack.rated_ah * 10, 0),
        ]
        identity = struct.pack("24s6s16s", b"LFP-51.2V", b"Z02T04", self.serial_number)
        return run(0, words) | run(105, struct.unpack(">23H", identity))
