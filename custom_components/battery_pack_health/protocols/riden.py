"""Riden RD60xx supplies, over Modbus.

Registers and scales as in Baldanos/rd6006, ShayBox/Riden and libsigrok. Not tried on hardware.
"""

from typing import Final, override

from modbus_connection import ModbusUnit

from .instrument import Description, Instrument, NotObeyedError, Ratings, Setting, UnknownModelError
from .modbus.link import link_errors
from .reading import BadChecksumError, BadReplyError, NoAnswerError

BAUDRATE: Final = 115200

MODEL_ID, SERIAL_HIGH, SERIAL_LOW = 0, 1, 2
MEASURED_VOLTAGE = 10  # the measured current follows it
OUTPUT = 18
CURRENT_RANGE = 20
SETPOINTS = {Setting.VOLTAGE: 8, Setting.CURRENT: 9, Setting.CUT_OFF: 82}
NO_VALUE = 0xFFFF

# First and last model ID, name, most amps, volts per step, amps per step.
_MODELS = (
    (60060, 60064, "RD6006", 6, 0.01, 0.001),
    (60065, 60065, "RD6006P", 6, 0.001, 0.0001),
    (60120, 60124, "RD6012", 12, 0.01, 0.01),
    (60125, 60129, "RD6012P", 12, 0.001, 0.001),
    (60180, 60189, "RD6018", 18, 0.01, 0.01),
    (60241, 60241, "RD6024", 24, 0.01, 0.01),
)


class Riden(Instrument):
    """A supply. Its scales are read anew for every operation: they differ up to a hundredfold."""

    _ratings: Ratings

    def __init__(self, unit: ModbusUnit, identity: str | None = None) -> None:
        super().__init__(identity)
        self._unit = unit

    @override
    async def _describe(self) -> Description:
        words = await self._read(MODEL_ID, CURRENT_RANGE + 1)
        row = next((row for row in _MODELS if row[0] <= words[MODEL_ID] <= row[1]), None)
        if row is None:
            raise UnknownModelError(f"the model ID {words[MODEL_ID]} is not known")
        name, amps, volts_step, amps_step = row[2:]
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
