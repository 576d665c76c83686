"""Peacefair PZEM-017 and PZEM-003 DC meters. Source: ESPHome's pzemdc component."""

from typing import Final, override

from ..reading import Reading
from .profile import Profile
from .registers import Block, Registers, Table, divided, integer

# The meter gives no direction, so the user says which one it is wired to see.
CONF_SEES_DISCHARGE: Final = "sees_discharge"

MEASUREMENTS = Block(0, 8, Table.INPUT)


class Pzem017(Profile):
    """A PZEM DC meter."""

    stopbits = 2

    @override
    async def _read(self) -> Reading:
        registers = await self.reader.read(MEASUREMENTS)
        return Reading(
            voltage=registers.u16(0, 100) or None,
            current=registers.u16(1, -100 if self.settings.get(CONF_SEES_DISCHARGE) else 100),
            details={
                "power": divided(_low_word_first(registers, 2), 10),
                "energy_wh": _low_word_first(registers, 4),
            },
        )


def _low_word_first(registers: Registers, address: int) -> int | None:
    return integer(registers.words(address, 2), signed=False, word_order="little")
