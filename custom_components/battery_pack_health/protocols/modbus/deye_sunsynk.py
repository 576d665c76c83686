"""The battery of a Deye or Sunsynk hybrid inverter. Source: the kellerza/sunsynk definitions."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import isclose
from typing import Any, override

from modbus_connection import ModbusUnit

from ..reading import BadReplyError, Reading
from .profile import Profile, Vote
from .registers import Block, divided, trimmed

DEVICE_TYPE = Block(0, 1)
ZERO_CELSIUS = 1000
# Below this, rounding hides which unit the current has.
TELLING_WATTS = 50
# Power and current are not sampled at quite the same moment; the two units differ tenfold.
POWER_TOLERANCE = 0.3


@dataclass(frozen=True, slots=True)
class Family:
    """Where one range of inverters keeps its battery."""

    state: Block  # temperature, voltage, SoC
    flow: Block  # power, current; positive when discharging
    capacity: Block | None = None
    steps_per_volt: int = 100
    watts_per_step: int = 1


SINGLE_PHASE = Family(Block(182, 3), Block(190, 2))
THREE_PHASE = Family(Block(586, 3), Block(590, 2), Block(102, 1))
HIGH_VOLTAGE = Family(Block(586, 3), Block(590, 2), steps_per_volt=10, watts_per_step=10)
FAMILIES = {
    **dict.fromkeys((0x0003, 0x0300, 0x0103, 0x0104), SINGLE_PHASE),
    **dict.fromkeys((0x0005, 0x0500), THREE_PHASE),
    **dict.fromkeys((0x0006, 0x0007, 0x0008, 0x0600, 0x0601), HIGH_VOLTAGE),
}


class DeyeSunsynk(Profile):
    """A Deye or Sunsynk inverter."""

    title = "Inverter battery"
    has_other_readers = True

    def __init__(self, unit: ModbusUnit, settings: Mapping[str, Any]) -> None:
        super().__init__(unit, settings)
        self._family: Family | None = None
        self._current_in_tenths = Vote()

    @override
    async def _read(self) -> Reading:
        family = self._family = self._family or await self._identify()
        state = await self.reader.read(family.state)
        flow = await self.reader.read(family.flow)
        voltage = state.u16(family.state.address + 1, family.steps_per_volt) or None
        watts = (flow.s16(family.flow.address) or 0) * family.watts_per_step
        steps = flow.s16(family.flow.address + 1)
        # Most models count current in 0.01 A and some in 0.1 A. Only the power tells which.
        if voltage and steps and abs(watts) >= TELLING_WATTS:
            for steps_per_amp in (10, 100):
                if isclose(voltage * steps / steps_per_amp, watts, rel_tol=POWER_TOLERANCE):
                    self._current_in_tenths.cast(steps_per_amp == 10)
        design_ah = None
        if block := family.capacity:
            design_ah = (await self.reader.optional(block, slow=True)).u16(block.address)
        return Reading(
            voltage=voltage,
            current=divided(steps, -10 if self._current_in_tenths.carried else -100),
            soc=state.percent(family.state.address + 2),
            temperatures=trimmed([state.celsius(family.state.address, ZERO_CELSIUS)]),
            design_ah=design_ah or None,
        )

    async def _identify(self) -> Family:
        """Find the family first, since each uses the other's addresses for unrelated things."""
        device_type = (await self.reader.read(DEVICE_TYPE))[DEVICE_TYPE.address]
        if device_type not in FAMILIES:
            raise BadReplyError(f"device type 0x{device_type:04X} is not a known hybrid inverter")
        return FAMILIES[device_type]
