"""The battery service of a Victron GX device.

Sources: attributes.csv in Victron's dbus_modbustcp, and its register list 3.81 for the Lynx alarms.
One undefined register fails a whole read, so the blocks are small. A value that the battery
monitor does not have reads as 0.
"""

from typing import override

from ..alarms import Alarm, listed
from ..reading import Reading
from .link import CONF_UNIT
from .profile import Profile
from .registers import Block

SYSTEM_UNIT = 100
SYSTEM_SUMMARY = Block(840, 4)

VOLTAGE = Block(259, 1)
CURRENT_AND_TEMPERATURE = Block(261, 2)
SOC = Block(266, 1)
MONITOR_ALARMS = Block(268, 12)
BMS_ALARMS = Block(320, 7)
LYNX_ALARMS = Block(327, 3)
CELL_EXTREMES = Block(1290, 2)
CYCLES = Block(284, 1)
HEALTH = Block(304, 1)
CELL_TEMPERATURES = Block(318, 2)

ALARMS = {
    268: Alarm.PACK_UNDERVOLTAGE,
    269: Alarm.PACK_OVERVOLTAGE,
    273: Alarm.UNDERTEMPERATURE,
    274: Alarm.OVERTEMPERATURE,
    275: Alarm.CELL_IMBALANCE,  # the midpoint is off
    278: Alarm.BMS_FAULT,  # a blown fuse
    279: Alarm.OVERTEMPERATURE,  # inside the monitor
    320: Alarm.OVERCURRENT,
    321: Alarm.OVERCURRENT,
    322: Alarm.CELL_IMBALANCE,
    323: Alarm.BMS_FAULT,
    324: Alarm.OVERTEMPERATURE,
    325: Alarm.UNDERTEMPERATURE,
    326: Alarm.CELL_UNDERVOLTAGE,
    327: Alarm.BMS_FAULT,  # the cable to the cells
    328: Alarm.BMS_FAULT,  # the contactor
    329: Alarm.OVERCURRENT,
}
ALARM_LEVELS = (1, 2)  # a warning, an alarm
# An SoC of 0 is believed only once it has been seen to fall this far.
NEARLY_EMPTY_PERCENT = 3


class VictronGx(Profile):
    """A BMS or shunt behind a Cerbo GX, Venus OS or the like."""

    unit = 225  # a CAN-bus BMS
    other_units = (226,)  # a Cerbo's first VE.Direct port
    has_other_readers = True

    _nearly_empty = False

    @override
    async def _read(self) -> Reading:
        if self.settings[CONF_UNIT] == SYSTEM_UNIT:
            system = await self.reader.read(SYSTEM_SUMMARY)
            return Reading(
                voltage=system.u16(840, 10) or None,
                current=system.s16(841, 10),
                soc=self._known_soc(system.percent(843)),
            )
        registers = await self.reader.read(VOLTAGE)
        registers |= await self.reader.read(CURRENT_AND_TEMPERATURE)
        for block in (SOC, CELL_EXTREMES, MONITOR_ALARMS, BMS_ALARMS, LYNX_ALARMS):
            registers |= await self.reader.optional(block)
        for block in (CYCLES, HEALTH, CELL_TEMPERATURES):
            registers |= await self.reader.optional(block, slow=True)
        probes = [registers.celsius(at) for at in ((262,) if registers[262] else (318, 319))]
        alarms = {alarm for at, alarm in ALARMS.items() if registers.count(at) in ALARM_LEVELS}
        # Register 309, "capacity", is left out: BMS drivers put the remaining charge there.
        return Reading(
            voltage=registers.u16(259, 100) or None,
            current=registers.s16(261, 10),
            soc=self._known_soc(registers.percent(266, 10)),
            cell_min=registers.u16(1290, 100) or None,
            cell_max=registers.u16(1291, 100) or None,
            temperatures=tuple(probes) if any(probes) else (),
            cycles=registers.count(284) or None,
            health_percent=registers.percent(304, 10) or None,
            alarms=listed(alarms if registers.keys() & ALARMS else None),
        )

    def _known_soc(self, soc: float | None) -> float | None:
        """Tell an empty battery from a monitor that is not synchronised: both send 0."""
        if soc:
            self._nearly_empty = soc <= NEARLY_EMPTY_PERCENT
        return soc if soc or self._nearly_empty else None
