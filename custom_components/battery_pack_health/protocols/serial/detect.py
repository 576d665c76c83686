"""Finding out how to speak to a pack, by trying the families' own read requests."""

from dataclasses import dataclass, replace
from itertools import product

from ..reading import BadChecksumError, BadReplyError, LinkError, NoAnswerError, Reading
from . import FAMILIES
from .driver import UNANSWERED, Device
from .line import Line

AUTO = "auto"  # what a user chooses to leave something to the search


class NotDetectedError(LinkError):
    """No protocol got a reading."""

    reason = "not_detected"


class NoVoltageError(LinkError):
    """The device answers, but with placeholders."""

    reason = "no_voltage"

    def __init__(self) -> None:
        super().__init__("the device answers, but has no voltage to give yet")


class BadAddressError(LinkError):
    """The protocol has no such address."""

    reason = "bad_address"


@dataclass(frozen=True, slots=True, kw_only=True)
class Hints:
    """What the user knows. The rest is searched for."""

    protocol: str | None = None
    baud_rate: int | None = None
    address: int | None = None
    capacity_unit_mah: int | None = None


def candidates(hints: Hints, sets_baud_rate: bool = True) -> list[Device]:
    """Return the settings that fit the hints, with every family's usual dialect first."""
    devices = []
    for protocol in [hints.protocol] if hints.protocol else FAMILIES:
        family = FAMILIES[protocol]
        if hints.address is None or (hints.protocol and not family.addresses):
            addresses = family.usual_addresses
        else:
            addresses = (hints.address,) if hints.address in family.addresses else ()
        rates = (hints.baud_rate,) if hints.baud_rate else family.baud_rates
        devices += [
            Device(
                protocol=protocol,
                baud_rate=rate,
                address=address,
                dialect=dialect,
                capacity_unit_mah=hints.capacity_unit_mah,
            )
            for rate, address, dialect in product(
                rates if sets_baud_rate else rates[:1], addresses, family.dialects
            )
        ]
    return sorted(devices, key=lambda device: device.dialect != "standard")


async def detect(line: Line, hints: Hints) -> tuple[Device, Reading]:
    """Return the first settings that get a reading, and that reading. Raises LinkError."""
    devices = candidates(hints, line.sets_baud_rate)
    if not devices:
        raise BadAddressError(f"{hints.protocol or 'this line'} has no address {hints.address}")
    failures: list[LinkError] = []
    for device in devices:  # the list can grow on the way
        driver = FAMILIES[device.protocol](line, device)
        try:
            try:
                return device, await driver.read()
            except BadChecksumError:
                if not hints.protocol:  # to the wrong family, every frame looks damaged
                    raise
                return device, await driver.read()
        except UNANSWERED as error:
            failures.append(error)
        # On RS232 a lone pack answers under its own address, whichever was asked for.
        if hints.address is None:
            heard = (
                replace(device, address=at) for at in driver.overheard if at in driver.addresses
            )
            devices += [other for other in heard if other not in devices]
    # The attempt that got furthest says most about what is wrong.
    telling = max(failures, key=_progress)
    if hints.protocol or isinstance(telling, NoAnswerError):
        raise telling
    raise NotDetectedError("something answers, but in none of the known protocols") from telling


def _progress(error: LinkError) -> tuple[bool, bool]:
    return isinstance(error, BadReplyError), isinstance(error, BadChecksumError)
