"""What a device says about its pack, and the ways in which asking can fail."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True, kw_only=True)
class Reading:
    """V, A (positive when charging), %, Ah and °C. None or empty where the device has none."""

    voltage: float | None = None
    current: float | None = None
    soc: float | None = None
    cell_voltages: tuple[float | None, ...] = ()
    cell_min: float | None = None
    cell_max: float | None = None
    temperatures: tuple[float | None, ...] = ()  # every probe, in wire order
    board_probes: frozenset[int] = frozenset()  # positions of those that are not on the cells
    cell_count: int | None = None
    remaining_ah: float | None = None
    full_ah: float | None = None
    design_ah: float | None = None
    cycles: int | None = None
    health_percent: float | None = None  # the BMS's own claim
    alarms: tuple[str, ...] | None = None
    manufacturer: str | None = None
    model: str | None = None
    firmware: str | None = None
    # Figures that only some devices have, for the user to read. Never a key or a serial number.
    details: Mapping[str, float | str | None] = field(default_factory=dict)

    @property
    def battery_temperatures(self) -> tuple[float | None, ...]:
        """The probes on the cells."""
        return tuple(t for at, t in enumerate(self.temperatures) if at not in self.board_probes)


class LinkError(Exception):
    """A device could not be read. `reason` is the key of the message for the user."""

    reason = "cannot_connect"


class PortBusyError(LinkError):
    """Something else holds the port."""

    reason = "port_busy"


class NoPortError(LinkError):
    """The serial port is not there, or may not be opened."""

    reason = "no_port"


class NoAnswerError(LinkError):
    """The device stayed silent."""

    reason = "no_answer"


class BadChecksumError(LinkError):
    """Only damaged frames came back."""

    reason = "bad_checksum"


class BadReplyError(LinkError):
    """A sound frame came back with a refusal, or with content that makes no sense."""

    reason = "bad_reply"


class WrongKeyError(LinkError):
    """The device refused the encryption key."""

    reason = "wrong_key"


class UnknownUnitError(LinkError):
    """No device has that Modbus unit number."""

    reason = "unknown_unit"
