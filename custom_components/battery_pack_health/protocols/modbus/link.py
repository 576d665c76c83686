"""From a link's stored settings to connection parameters, and from library errors to ours."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from typing import TYPE_CHECKING, Final, Literal
from urllib.parse import urlsplit

from ..ports import port_error
from ..reading import (
    BadChecksumError,
    BadReplyError,
    LinkError,
    NoAnswerError,
    PortBusyError,
    UnknownUnitError,
)
from .settings import DeviceSettings, LinkSettings

if TYPE_CHECKING:
    from modbus_connection import ModbusSerialParams, ModbusTcpParams

CONF_TRANSPORT: Final = "transport"
CONF_HOST: Final = "host"
CONF_PORT: Final = "port"
CONF_DEVICE: Final = "device"
CONF_BAUDRATE: Final = "baudrate"
CONF_PARITY: Final = "parity"
CONF_STOPBITS: Final = "stopbits"
CONF_UNIT: Final = "unit"

MODBUS_TCP_PORT: Final = 502
MAX_UNIT: Final = 255
PARITIES: Final[dict[str, Literal["N", "E", "O"]]] = {"none": "N", "even": "E", "odd": "O"}
# A socket has no line speed, but a link is shared only between users who name the same one.
# This is the one that Home Assistant itself gives to RTU over TCP.
SOCKET_BAUDRATE: Final = 115200

_REFUSALS: Final = {1: "no such function", 2: "no such register", 3: "bad value", 4: "device fault"}


class Transport(StrEnum):
    """Ways to reach a Modbus device."""

    RTU = "rtu"
    TCP = "tcp"
    RTU_OVER_TCP = "rtu_over_tcp"


class RefusedError(BadReplyError):
    """The device answered with a Modbus exception."""

    reason = "modbus_refused"


class SettingsClashError(PortBusyError):
    """The connection is shared with a user who needs other line settings."""

    reason = "modbus_settings_clash"


def connection_params(settings: LinkSettings) -> ModbusTcpParams | ModbusSerialParams:
    """Describe the link, in the same way for every user of it."""
    from modbus_connection import ModbusSerialParams, ModbusTcpParams

    if settings[CONF_TRANSPORT] == Transport.RTU:
        device = settings[CONF_DEVICE]
        if device.startswith("socket://"):
            return ModbusSerialParams(device=device, baudrate=SOCKET_BAUDRATE)
        return ModbusSerialParams(
            device=device,
            baudrate=settings[CONF_BAUDRATE],
            parity=PARITIES[settings.get(CONF_PARITY, "none")],
            stopbits=settings.get(CONF_STOPBITS, 1),
        )
    tcp = ModbusTcpParams(host=settings[CONF_HOST], port=settings[CONF_PORT])
    if settings[CONF_TRANSPORT] == Transport.TCP:
        return tcp
    host = f"[{tcp.host}]" if ":" in tcp.host else tcp.host
    return ModbusSerialParams(device=f"socket://{host}:{tcp.port}", baudrate=SOCKET_BAUDRATE)


def link_id(settings: DeviceSettings) -> str:
    """Name the link and the unit on it."""
    return ":".join(
        map(str, ("modbus", *connection_params(settings).endpoint, settings[CONF_UNIT]))
    )


def settings_from_url(url: str) -> LinkSettings:
    """Take `tcp://host:port` for Modbus TCP, and any other serialx URL or path for RTU."""
    if not url.startswith("tcp://"):
        return {CONF_TRANSPORT: Transport.RTU, CONF_DEVICE: url}
    try:
        parts = urlsplit(url)
        host, port = parts.hostname, parts.port
    except ValueError as error:
        raise LinkError(f"{url} is not a valid address: {error}") from error
    if not host:
        raise LinkError(f"{url} names no host")
    return {CONF_TRANSPORT: Transport.TCP, CONF_HOST: host, CONF_PORT: port or MODBUS_TCP_PORT}


@contextmanager
def link_errors(request: str = "the request") -> Iterator[None]:
    """Turn the library's errors into the LinkError that names their cause."""
    from modbus_connection import (
        GatewayPathUnavailableError,
        GatewayTargetError,
        ModbusError,
        ModbusExceptionError,
        ModbusProtocolError,
        ModbusTimeoutError,
    )
    from tmodbus.exceptions import CRCError, RTUFrameError

    try:
        yield
    except (GatewayPathUnavailableError, GatewayTargetError) as error:
        raise UnknownUnitError("the gateway has no device with that unit number") from error
    except ModbusExceptionError as error:
        code = int(error.exception_code or 0)
        meaning = f": {_REFUSALS[code]}" if code in _REFUSALS else ""
        raise RefusedError(f"{request} was refused (Modbus exception {code}{meaning})") from error
    except ModbusProtocolError as error:
        if isinstance(error.__cause__, CRCError | RTUFrameError):
            raise BadChecksumError(f"the reply to {request} has a bad checksum") from error
        raise BadReplyError(f"the reply does not fit {request}") from error
    except ModbusTimeoutError as error:
        # The library raises the same type when it is the connection that times out.
        if "could not" in str(error):
            raise port_error(str(error), TimeoutError()) from error
        raise NoAnswerError(f"no answer to {request}") from error
    # The library lets an OSError through when it writes to a socket that has just closed.
    except OSError as error:
        raise port_error("the connection was lost", error) from error
    except ModbusError as error:
        raise port_error(str(error), error) from error
