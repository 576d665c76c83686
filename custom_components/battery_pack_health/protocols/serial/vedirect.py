"""Victron SmartShunt and BMV monitors. Source: Victron's VE.Direct protocol, 3.33."""

import re
from typing import override

from ..alarms import Alarm, listed, raised
from ..reading import LinkError, Reading
from .driver import Device, Driver
from .framing import MAX_FRAME_BYTES, Splitter
from .line import Line

LAST_LABEL = b"\r\nChecksum\t"
HEX_DIGITS = b"0123456789ABCDEFabcdef"
FIELD = re.compile(rb"\r\n([!-~]+)\t([ -~]*)")
NUMBER = re.compile(r"-?\d{1,12}")
SERIAL_NUMBER = re.compile(rb"(?<=SER#\t)[^\r]*")

ALARM_BITS = (
    Alarm.PACK_UNDERVOLTAGE,
    Alarm.PACK_OVERVOLTAGE,
    *[None] * 3,  # low charge; the starter battery
    Alarm.UNDERTEMPERATURE,
    Alarm.OVERTEMPERATURE,
    Alarm.CELL_IMBALANCE,  # the midpoint is off
)
# Only chargers and inverters send these: a state of operation, and a panel's voltage and power.
CONVERTER_LABELS = frozenset({"CS", "VPV", "PPV"})


class NotAMonitorError(LinkError):
    """The device is understood, but its current is not the battery's."""

    reason = "not_a_monitor"


class BlockSplitter(Splitter):
    """Text blocks, without the HEX messages that may cut into them anywhere."""

    _in_hex_message = False

    @override
    def feed(self, data: bytes) -> list[bytes]:
        blocks = []
        block = self.pending
        for byte in data:
            if block.endswith(LAST_LABEL):  # the checksum can be any byte, even a colon
                if (sum(block) + byte) % 256 == 0:
                    blocks.append(bytes([*block, byte]))
                block.clear()
            elif not self._is_hex_message(byte):
                block.append(byte)
                if not b"\r\n".startswith(block[:2]) or len(block) >= MAX_FRAME_BYTES:
                    block[:] = b"\r" if byte == ord("\r") else b""
        return blocks

    def _is_hex_message(self, byte: int) -> bool:
        within = self._in_hex_message
        self._in_hex_message = byte == ord(":") or (within and byte in HEX_DIGITS)
        return self._in_hex_message or (within and byte == ord("\n"))


def decode_block(block: bytes) -> dict[str, str]:
    """Return a block's values by their labels."""
    return {label.decode(): value.decode() for label, value in FIELD.findall(block[:-1])}


def decode(values: dict[str, str]) -> Reading:
    """Decode a live block together with the latest history block."""

    def number(label: str, per_unit: int = 1) -> float | None:
        value = values.get(label, "")  # `---` stands for unknown
        return int(value) / per_unit if NUMBER.fullmatch(value) else None

    temperature, cycles, alarm_bits = number("T"), number("H4"), number("AR")
    return Reading(
        voltage=number("V", 1000),
        current=number("I", 1000),
        soc=number("SOC", 10),
        temperatures=() if temperature is None else (temperature,),
        cycles=None if cycles is None else int(cycles),
        alarms=None if alarm_bits is None else listed(raised(int(alarm_bits), ALARM_BITS)),
        model=values.get("BMV"),
        firmware=values.get("FW"),
        details={
            "product_id": values.get("PID"),
            "consumed_ah": number("CE", 1000),
            "cumulative_ah": number("H6", 1000),
        },
    )


class VeDirect(Driver):
    """A monitor that talks once a second without being asked."""

    title = "Victron monitor"
    splitter = BlockSplitter
    baud_rates = (19200,)
    answer_seconds = 3.5  # a partial block, a history block, then a live one
    gap_seconds = 0.15  # between the bursts

    def __init__(self, line: Line, device: Device) -> None:
        super().__init__(line, device)
        self._history: dict[str, str] = {}

    @override
    async def _read(self) -> Reading:
        live = await self.ask(b"", self._sort_block)
        if live.keys() & CONVERTER_LABELS:
            raise NotAMonitorError("this is a charger or an inverter, not a battery monitor")
        if live.get("MON", "0") != "0":
            raise NotAMonitorError("this shunt is set up as a DC meter, not as a battery monitor")
        return decode(self._history | live)

    def _sort_block(self, block: bytes) -> dict[str, str] | None:
        values = decode_block(block)
        if "V" in values:
            return values
        self._history = {label: values[label] for label in ("H4", "H6") if label in values}
        return None

    @override
    def describe(self, frame: bytes) -> str:
        return " ".join(SERIAL_NUMBER.sub(b"xx", frame[:-1]).decode("latin-1").split())
