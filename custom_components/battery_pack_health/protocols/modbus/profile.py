"""What every family of Modbus devices has in common."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Sequence
from typing import TYPE_CHECKING, ClassVar, Literal

from ..reading import BadChecksumError, BadReplyError, NoAnswerError, Reading
from .link import CONF_UNIT
from .reader import Reader
from .settings import UnitSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

# Ample for a Wi-Fi gateway, yet a silent pack does not hold up its neighbours for long.
TIMEOUT_SECONDS = 2.0
# The library retries a device that says "busy" for a minute; nobody watching should wait so long.
FIRST_READING_SECONDS = 25.0
# Lead drops and calibration stay far below this; another register map misses by far more.
CELL_SUM_TOLERANCE = 0.1
# No cell that these boards manage reaches this, but a port on the wrong map can show 25 V.
MAX_CELL_VOLTS = 5.0
# About a minute of readings must disagree before a settled question is reopened.
VOTE_LIMIT = 30


class Profile(ABC):
    """One family's register map, bound to one unit. The class attributes are its usual settings."""

    baudrate: ClassVar[int] = 9600
    stopbits: ClassVar[Literal[1, 2]] = 1
    unit: ClassVar[int] = 1
    other_units: ClassVar[tuple[int, ...]] = ()  # where else a lone device is often found
    gap_seconds: ClassVar[float] = 0.0  # the quiet that the device needs between requests
    # Another integration may read this very unit. A unit has one timeout and one spacing on a
    # shared connection, and ours would replace theirs: so we ask only for what the device needs.
    has_other_readers: ClassVar[bool] = False

    def __init__(self, unit: ModbusUnit, settings: UnitSettings) -> None:
        if not self.has_other_readers:
            unit.require_timeout(TIMEOUT_SECONDS)
        if self.gap_seconds or not self.has_other_readers:
            unit.set_message_spacing(self.gap_seconds)
        self.settings = settings
        from .unit_zero import answering_at_zero

        self.reader = Reader(answering_at_zero(unit) if settings[CONF_UNIT] == 0 else unit)

    @abstractmethod
    async def _read(self) -> Reading:
        """Ask for the registers and decode them."""

    async def read(self) -> Reading:
        """Return the pack's state. Raises LinkError."""
        reading = await self._read()
        # A device that is starting up, or has lost its battery, sends all zeros or all ones.
        if reading.voltage is None and not any(reading.cell_voltages):
            raise BadReplyError("the reply holds no battery voltage")
        return reading

    async def first_reading(self) -> Reading:
        """Read for someone who is waiting: forgive one damaged frame, and give up in good time."""
        try:
            async with asyncio.timeout(FIRST_READING_SECONDS):
                try:
                    return await self.read()
                except BadChecksumError:
                    return await self.read()
        except TimeoutError as error:
            raise NoAnswerError("the device stayed busy or silent") from error


class Vote:
    """A fact about a device that its readings reveal, and that one odd reading must not flip."""

    def __init__(self) -> None:
        self._lead = 0

    def cast(self, in_favour: bool) -> None:
        """Count one reading."""
        self._lead = max(-VOTE_LIMIT, min(VOTE_LIMIT, self._lead + (1 if in_favour else -1)))

    @property
    def carried(self) -> bool:
        """Whether the evidence is in favour."""
        return self._lead > 0


def check_cell_sum(voltage: float | None, cells: Sequence[float | None]) -> None:
    """Refuse well-formed nonsense, which a port that is set to another register map sends."""
    known = [cell for cell in cells if cell is not None]
    if voltage is None:
        return
    if max(known, default=0) > MAX_CELL_VOLTS:
        raise BadReplyError(f"a cell reads {max(known)} V, so the device uses another register map")
    if not known or abs(sum(known) / len(known) * len(cells) / voltage - 1) > CELL_SUM_TOLERANCE:
        raise BadReplyError(
            f"the cells add up to {sum(known):.2f} V but the pack reads {voltage:.2f} V, "
            "so the device uses another register map"
        )
