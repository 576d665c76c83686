"""The SunSpec battery base model. Source: the SunSpec Alliance's model_802.json."""

from typing import TYPE_CHECKING, override

from ..alarms import Alarm
from ..reading import BadReplyError, NoAnswerError, Reading
from .link import RefusedError
from .profile import Profile, Vote
from .registers import Block, Registers, alarms_in, divided, percentage
from .settings import UnitSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusUnit

BASES = (40000, 0, 50000)
MARKER = [0x5375, 0x6E53]  # "SunS"
BATTERY_MODEL = 802
MODEL_WORDS = 64
END_OF_MODELS = 0xFFFF
# Real devices list a few dozen models at most; a longer chain is noise.
MAX_MODELS = 100
MAX_SCALE_EXPONENT = 10  # the specification's own limit
DISCHARGING, CHARGING = 3, 4
# Below this, a sensor's offset can have the opposite sign to the charge status.
TELLING_AMPS = 0.5

ALARMS = (
    Alarm.BMS_FAULT,
    *[Alarm.OVERTEMPERATURE] * 2,
    *[Alarm.UNDERTEMPERATURE] * 2,
    *[Alarm.OVERCURRENT] * 4,
    *[Alarm.PACK_OVERVOLTAGE] * 2,
    *[Alarm.PACK_UNDERVOLTAGE] * 2,
    *[None] * 4,  # limits of the state of charge
    Alarm.CELL_IMBALANCE,
    *[Alarm.OTHER] * 2,  # uneven temperatures
    *[Alarm.BMS_FAULT] * 3,  # contactor, fan, earth fault
    *[Alarm.OTHER] * 7,
)


class Sunspec802(Profile):
    """Any battery with SunSpec model 802."""

    has_other_readers = True

    def __init__(self, unit: ModbusUnit, settings: UnitSettings) -> None:
        super().__init__(unit, settings)
        self._model_address: int | None = None
        self._positive_is_charging = Vote()

    @override
    async def _read(self) -> Reading:
        # Forgotten unless the read succeeds, because a firmware update can move the model.
        start, self._model_address = self._model_address or await self._find_model(), None
        # One request, so that values and their scale factors belong together.
        block = await self.reader.read(Block(start, MODEL_WORDS))
        model = Registers(enumerate(block.values()))
        if model[0] != BATTERY_MODEL:
            raise BadReplyError("the SunSpec battery model has moved")
        self._model_address = start

        def scaled(value: float | None, factor_offset: int) -> float | None:
            exponent = model.s16(factor_offset)
            if exponent is None or abs(exponent) > MAX_SCALE_EXPONENT:
                return None
            return divided(value, 10**-exponent)

        # The definition leaves the sign open. Most makers count discharge as positive.
        amps = scaled(model.s16(44), 61)
        if amps and abs(amps) >= TELLING_AMPS and model[16] in (CHARGING, DISCHARGING):
            self._positive_is_charging.cast((amps > 0) == (model[16] == CHARGING))
        return Reading(
            voltage=scaled(model.u16(34), 59) or None,
            current=divided(amps, 1 if self._positive_is_charging.carried else -1),
            soc=percentage(scaled(model.u16(11), 56)),
            cell_min=scaled(model.u16(40), 60) or None,
            cell_max=scaled(model.u16(37), 60) or None,
            design_ah=scaled(model.u16(2), 52) or None,
            cycles=model.count(14, 2),
            health_percent=percentage(scaled(model.u16(13), 58)) or None,
            alarms=alarms_in((model.count(26, 2), ALARMS)),
        )

    async def _find_model(self) -> int:
        """Walk the list of models. The library's scan needs an end marker, which some lack."""
        address = await self._find_base() + len(MARKER)
        for _ in range(MAX_MODELS):
            if address + MODEL_WORDS > 0x10000:
                break
            try:
                model_id, length = (await self.reader.read(Block(address, 2))).values()
            except RefusedError:
                break
            if model_id == BATTERY_MODEL:
                return address
            if model_id == END_OF_MODELS:
                break
            address += length + 2
        raise BadReplyError("the device speaks SunSpec but has no battery model 802")

    async def _find_base(self) -> int:
        silences = []
        for base in BASES:
            try:
                if (await self.reader.read(Block(base, 2))).words(base, 2) == MARKER:
                    return base
            except NoAnswerError as error:
                silences.append(error)
            except RefusedError:
                continue
        if len(silences) == len(BASES):
            raise silences[0]
        raise BadReplyError("there is no SunSpec marker at register 40000, 0 or 50000")
