"""What a serial port is best called, and whether anything else is set up on it."""

from collections.abc import Iterable
from os.path import realpath
from pathlib import Path

from homeassistant.core import HomeAssistant

# Links named after the adapter, then after its USB socket. ttyUSB0 and ttyUSB1 can swap at boot.
STABLE_FOLDERS = (Path("/dev/serial/by-id"), Path("/dev/serial/by-path"))


def stable_name(port: str, in_use: Iterable[str]) -> str:
    """Return the name under which to keep a port. Reads the file system.

    A port is shared by its name, so one under which it is in use comes first.
    """
    if "://" in port or not port.isprintable():
        return port
    chosen = [port] if Path(port).parent in STABLE_FOLDERS else []
    links = [str(link) for folder in STABLE_FOLDERS for link in sorted(folder.glob("*"))]
    device = realpath(port)
    return next((name for name in (*in_use, *chosen, *links) if realpath(name) == device), port)


async def async_is_claimed(hass: HomeAssistant, port: str) -> bool:
    """Tell whether another integration or an app uses the port. Not all of them lock it."""
    from homeassistant.components import usb

    device = usb.SerialDevice(device=port, serial_number=None, manufacturer=None, description=None)
    consumers = await usb.async_get_serial_port_consumers(hass, [device])
    return any(consumer.active for consumer in consumers.get(port, ()))
