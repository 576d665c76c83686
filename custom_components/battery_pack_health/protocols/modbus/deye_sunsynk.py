"""The battery of a Deye or Sunsynk hybrid inverter. Source: the kellerza/sunsynk definitions."""

from dataclasses import dataclass, replace
from enum import StrEnum
from math import isclose
from typing import TYPE_CHECKING, Final, override

from ..reading import BadReplyError, Reading
from .profile import Profile, Vote
from .registers import Block, Registers, divided, trimmed
from .settings import UnitSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

CONF_BATTERY_INPUT: Final = "battery_input"

DEVICE_TYPE = Block(0, 1)
ZERO_CELSIUS = 1000
# Below this, rounding hides which unit the current has.
TELLING_WATTS = 50
# Power and current are not sampled at quite the same moment; the two units differ tenfold.
POWER_TOLERANCE = 0.3
# Cables and meters put two inputs of one bank less than this share apart.
SAME_BANK_TOLERANCE = 0.05


class BatteryInput(StrEnum):
    """Where the pack is wired, on a model with two battery inputs."""

    ALL = "all"
    FIRST = "first"
    SECOND = "second"


@dataclass(frozen=True, slots=True)
class Input:
    """The registers of one battery input. Power and current are positive when discharging."""

    blocks: tuple[Block, ...]
    temperature: int
    voltage: int
    soc: int
    power: int
    current: int


@dataclass(frozen=True, slots=True)
class Family:
    """Where one range of inverters keeps its battery."""

    first: Input
    second: Input | None = None
    capacity: Block | None = None
    steps_per_volt: int = 100
    watts_per_step: int = 1


SINGLE_PHASE = Family(
    Input(
        (Block(182, 3), Block(190, 2)),
        temperature=182,
        voltage=183,
        soc=184,
        power=190,
        current=191,
    )
)
THREE_PHASE = Family(
    Input(
        (Block(586, 3), Block(590, 2)),
        temperature=586,
        voltage=587,
        soc=588,
        power=590,
        current=591,
    ),
    Input(
        (Block(593, 4), Block(589, 1)),
        temperature=596,
        voltage=593,
        soc=589,
        power=595,
        current=594,
    ),
    capacity=Block(102, 1),
)
HIGH_VOLTAGE = replace(THREE_PHASE, capacity=None, steps_per_volt=10, watts_per_step=10)
# This type is a 16 kW hybrid in one source and a string inverter in another.
DOUBTFUL_TYPE = 0x0200
LOW_VOLTAGE_BATTERY_VOLTS = (20, 70)
FAMILIES = {
    **dict.fromkeys((0x0003, 0x0300, 0x0103, 0x0104, DOUBTFUL_TYPE), SINGLE_PHASE),
    **dict.fromkeys((0x0005, 0x0500), THREE_PHASE),
    **dict.fromkeys((0x0006, 0x0007, 0x0008, 0x0600, 0x0601, 0x0602), HIGH_VOLTAGE),
}


class DeyeSunsynk(Profile):
    """A Deye or Sunsynk inverter."""

    gap_seconds = 0.05
    has_other_readers = True

    def __init__(self, unit: ModbusUnit, settings: UnitSettings) -> None:
        super().__init__(unit, settings)
        self._wired_to = BatteryInput(settings.get(CONF_BATTERY_INPUT, BatteryInput.ALL))
        self._family: Family | None = None
        self._current_in_tenths = Vote()
        self._has_second_input = False

    @override
    async def _read(self) -> Reading:
        family = self._family = self._family or await self._identify()
        if self._wired_to is BatteryInput.SECOND:
            if family.second is None:
                raise BadReplyError("this inverter has only one battery input")
            return await self._read_input(family, family.second)
        reading = await self._read_input(family, family.first)
        if family.second and self._wired_to is BatteryInput.ALL:
            reading = await self._with_second_input(reading, family, family.second)
        if block := family.capacity:
            design_ah = (await self.reader.optional(block, slow=True)).u16(block.address)
            reading = replace(reading, design_ah=design_ah or None)
        return reading

    async def _read_input(self, family: Family, where: Input) -> Reading:
        registers = Registers()
        for block in where.blocks:
            registers |= await self.reader.read(block)
        return self._decode(registers, family, where)

    async def _with_second_input(self, first: Reading, family: Family, where: Input) -> Reading:
        """Add the current of the second input, unless its voltage shows it to be another bank."""
        # Once it has answered, a lost reply fails the poll: half the current would be miscounted.
        read = self.reader.read if self._has_second_input else self.reader.optional
        registers = await read(where.blocks[0])
        self._has_second_input = bool(registers)
        second = self._decode(registers, family, where)
        if first.current is None or not second.current:
            return first
        if (
            first.voltage
            and second.voltage
            and not isclose(first.voltage, second.voltage, rel_tol=SAME_BANK_TOLERANCE)
        ):
            return first
        return replace(first, current=round(first.current + second.current, 2))

    def _decode(self, registers: Registers, family: Family, where: Input) -> Reading:
        voltage = registers.u16(where.voltage, family.steps_per_volt) or None
        watts = (registers.s16(where.power) or 0) * family.watts_per_step
        steps = registers.s16(where.current)
        # Most models count current in 0.01 A and some in 0.1 A. Only the power tells which.
        if voltage and steps and abs(watts) >= TELLING_WATTS:
            for steps_per_amp in (10, 100):
                if isclose(voltage * steps / steps_per_amp, watts, rel_tol=POWER_TOLERANCE):
                    self._current_in_tenths.cast(steps_per_amp == 10)
        return Reading(
            voltage=voltage,
            current=divided(steps, -10 if self._current_in_tenths.carried else -100),
            soc=registers.percent(where.soc),
            temperatures=trimmed([registers.celsius(where.temperature, ZERO_CELSIUS)]),
        )

    async def _identify(self) -> Family:
        """Find the family first, since each uses the other's addresses for unrelated things."""
        device_type = (await self.reader.read(DEVICE_TYPE))[DEVICE_TYPE.address]
        family = FAMILIES.get(device_type)
        if family and device_type == DOUBTFUL_TYPE:
            registers = await self.reader.read(family.first.blocks[0])
            volts = registers.u16(family.first.voltage, family.steps_per_volt) or 0
            lowest, highest = LOW_VOLTAGE_BATTERY_VOLTS
            family = family if lowest <= volts <= highest else None
        if family is None:
            raise BadReplyError(f"device type 0x{device_type:04X} is not a known hybrid inverter")
        return family
