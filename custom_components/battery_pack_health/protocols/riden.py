"""Riden RD60xx supplies, over Modbus.

Registers and scales as in Baldanos/rd6006, ShayBox/Riden and libsigrok. Not tried on hardware.
"""

from typing import TYPE_CHECKING, Final, override

from .instrument import Description, Instrument, NotObeyedError, Ratings, Setting, UnknownModelError
from .modbus.link import link_errors
from .reading import BadChecksumError, BadReplyError, NoAnswerError

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

BAUDRATE: Final = 115200

MODEL_ID, SERIAL_HIGH, SERIAL_LOW = 0, 1, 2
MEASURED_VOLTAGE = 10  # the measured current follows it
OUTPUT = 18
CURRENT_RANGE = 20
BATTERY_VOLTAGE = 33  # at the battery terminal, also while the output is off
CURRENT_TRIP = 83
SETPOINTS = {Setting.VOLTAGE: 8, Setting.CURRENT: 9, Setting.CUT_OFF: 82}
NO_VALUE = 0xFFFF

# By exact model ID, since a neighbouring one is another model with other scales:
# name, most amps, volts per step, amps per step.
_RD6006 = ("RD6006", 6, 0.01, 0.001)
_MODELS = {
    60061: _RD6006,
    60062: _RD6006,
    60065: ("RD6006P", 6, 0.001, 0.0001),
    60121: ("RD6012", 12, 0.01, 0.01),
    60125: ("RD6012P", 12, 0.001, 0.001),
    60181: ("RD6018", 18, 0.01, 0.01),
    60241: ("RD6024", 24, 0.01, 0.01),
}


class Riden(Instrument):
    """A supply. Its scales are read anew for every operation: they differ up to a hundredfold."""

    _ratings: Ratings

    def __init__(self, unit: ModbusUnit, identity: str | None = None) -> None:
        super().__init__(identity)
        self._unit = unit

    @override
    async def _describe(self) -> Description:
        words = await self._read(MODEL_ID, CURRENT_RANGE + 1)
        if (row := _MODELS.get(words[MODEL_ID])) is None:
            raise UnknownModelError(f"the model ID {words[MODEL_ID]} is not known")
        name, amps, volts_step, amps_step = row
        if name == "RD6012P" and words[CURRENT_RANGE] == 0:
            amps, amps_step = 6, 0.0001
        self._ratings = Ratings(volts=60, amps=amps, volts_step=volts_step, amps_step=amps_step)
        return Description(
            model=name,
            serial=str(words[SERIAL_HIGH] << 16 | words[SERIAL_LOW]),
            settings=frozenset(SETPOINTS),
            ratings=self._ratings,
        )

    @override
    async def _measure(self) -> tuple[float, float]:
        volts, amps = await self._read(MEASURED_VOLTAGE, 2)
        if not volts:
            (volts,) = await self._read(BATTERY_VOLTAGE)
        return self._scaled(Setting.VOLTAGE, volts), self._scaled(Setting.CURRENT, amps)

    @override
    async def _is_on(self) -> bool:
        return await self._read(OUTPUT) != [0]

    @override
    async def _switch(self, on: bool) -> None:
        await self._write(OUTPUT, int(on))

    @override
    async def _get(self, setting: Setting) -> float:
        return self._scaled(setting, *await self._read(SETPOINTS[setting]))

    @override
    async def _put(self, setting: Setting, value: float) -> None:
        if (word := round(value / self._ratings.step(setting))) >= NO_VALUE:
            raise NotObeyedError(f"{value:g} does not fit the register for the {setting}")
        await self._write(SETPOINTS[setting], word)

    @override
    async def _get_threshold(self, setting: Setting) -> float | None:
        if setting is not Setting.CURRENT:
            return None
        return self._scaled(setting, *await self._read(CURRENT_TRIP))

    @override
    async def _put_threshold(self, setting: Setting, value: float) -> None:
        await self._write(CURRENT_TRIP, round(value / self._ratings.step(setting)))

    def _scaled(self, setting: Setting, word: int) -> float:
        if word == NO_VALUE:
            raise BadReplyError(f"the supply gave no {setting}")
        return round(word * self._ratings.step(setting), 4)

    async def _read(self, address: int, count: int = 1) -> list[int]:
        try:
            return await self._read_once(address, count)
        except NoAnswerError, BadChecksumError:  # these supplies drop a request now and then
            return await self._read_once(address, count)

    async def _read_once(self, address: int, count: int) -> list[int]:
        with link_errors(f"the read of register {address}"):
            words = await self._unit.read_holding_registers(address, count)
        if len(words) != count:
            raise BadReplyError(f"the supply sent {len(words)} registers for {count}")
        return words

    async def _write(self, address: int, word: int) -> None:
        with link_errors(f"the write of register {address}"):
            await self._unit.write_register(address, word)
