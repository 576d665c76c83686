"""Batteries that speak Modbus. A new family is one file and one line in PROFILES."""

from typing import Final

from ..reading import LinkError, NoAnswerError, Reading, UnknownUnitError
from .custom_map import CustomMap
from .deye_sunsynk import DeyeSunsynk
from .eg4_ll_modbus import Eg4Ll
from .jk_pb_modbus import JkPb
from .link import (
    CONF_BAUDRATE,
    CONF_STOPBITS,
    CONF_UNIT,
    MAX_UNIT,
    connection_params,
    settings_from_url,
)
from .pace_modbus import Pace
from .profile import Profile
from .pzem017 import Pzem017
from .seplos_v3 import SeplosV3
from .sunspec_802 import Sunspec802
from .victron_gx import VictronGx

CONF_PROFILE: Final = "profile"
CUSTOM_MAP: Final = "custom_map"

PROFILES: Final[dict[str, type[Profile]]] = {
    "jk_pb_modbus": JkPb,
    "pace_modbus": Pace,
    "seplos_v3": SeplosV3,
    "eg4_ll_modbus": Eg4Ll,
    "victron_gx": VictronGx,
    "deye_sunsynk": DeyeSunsynk,
    "sunspec_802": Sunspec802,
    "pzem017": Pzem017,
    CUSTOM_MAP: CustomMap,
}
# The ones that need no more than a link and a unit.
BUILT_IN_PROFILES: Final = tuple(name for name in PROFILES if name != CUSTOM_MAP)

# A wiring check should end quickly, and the longest reply takes 0.15 s at 9600 baud.
ONE_OFF_TIMEOUT_SECONDS = 1.0


async def read_once(
    name: str, url: str, *, address: int | None = None, baudrate: int | None = None
) -> Reading:
    """Read a built-in profile over a connection of its own. Raises LinkError.

    `tcp://host:port` is Modbus TCP. Any other serialx URL or path carries RTU.
    Without an address, the family's usual ones are tried in turn.
    """
    from modbus_connection.tmodbus import ModbusConnection

    family = PROFILES[name]
    if address is not None and not 0 <= address <= MAX_UNIT:
        raise LinkError(f"a Modbus address is between 0 and {MAX_UNIT}, not {address}")
    if baudrate is not None and baudrate <= 0:
        raise LinkError(f"{baudrate} is not a baud rate")
    link = settings_from_url(url)
    link[CONF_BAUDRATE], link[CONF_STOPBITS] = baudrate or family.baudrate, family.stopbits
    connection = ModbusConnection(connection_params(link))
    absences = []
    try:
        for number in (family.unit, *family.other_units) if address is None else (address,):
            unit = connection.for_unit(number)
            profile = family(unit, {CONF_UNIT: number})
            unit.require_timeout(ONE_OFF_TIMEOUT_SECONDS)
            try:
                return await profile.first_reading()
            except (NoAnswerError, UnknownUnitError) as error:
                absences.append(error)
        raise absences[0]
    finally:
        await connection.close()
