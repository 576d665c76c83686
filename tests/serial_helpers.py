"""Simulated packs on a serial line."""

from contextlib import asynccontextmanager

from custom_components.battery_pack_health.protocols.serial import FAMILIES
from custom_components.battery_pack_health.protocols.serial.detect import Hints, candidates
from custom_components.battery_pack_health.protocols.serial.line import Lines
from simulator.devices import serial_ascii, serial_binary, serial_vedirect
from simulator.devices.serial_bus import SerialBus, SerialDevice
from simulator.state import PackState
from tests.common import state_of, until

SIMULATED = {
    "jbd": serial_binary.Jbd,
    "daly": serial_binary.Daly,
    "jk_uart": serial_binary.JkUart,
    "pylontech": serial_ascii.Pylontech,
    "pace_ascii": serial_ascii.PaceAscii,
    "seplos_v2": serial_ascii.SeplosV2,
    "eg4_lifepower4": serial_ascii.Eg4LifePower4,
    "vedirect": serial_vedirect.VeDirect,
}
ADDRESSED = [name for name, family in FAMILIES.items() if family.addresses]
ASKED = [name for name in FAMILIES if name != "vedirect"]
PACK = PackState(
    cell_voltages=(3.25, 3.35) + (3.3,) * 14, current=-12.5, temperatures=(-5.0, 22.0), soc=60.0
)
OTHER_PACK = PackState(cell_voltages=(3.4,) * 16, current=7.0, soc=90.0)


async def live_value(hass, entry, key):
    """Wait for a live sensor to show a number."""
    await until(lambda: (state := state_of(hass, entry, key)) and state.state[-1].isdigit())
    return float(state_of(hass, entry, key).state)


def simulate(protocol, state=PACK, **options):
    return SIMULATED[protocol](lambda: state, **options)


def driver_for(line, device, **changes):
    """A driver for a simulated device."""
    protocol = next(name for name, kind in SIMULATED.items() if isinstance(device, kind))
    hints = Hints(**{"protocol": protocol, "address": device.address} | changes)
    return FAMILIES[protocol](line, candidates(hints)[0])


@asynccontextmanager
async def wired(*devices):
    """A bus with these devices, and a line to it over a loopback socket."""
    async with SerialBus(*devices) as bus, Lines().use(await bus.serve_socket()) as line:
        yield bus, line


class Replay(SerialDevice):
    """Answers the requests that it knows, and no others."""

    def __init__(self, replies):
        self.replies = replies

    def answer(self, heard):
        return next(
            (r for asked, r in self.replies.items() if asked and heard.endswith(asked)), b""
        )

    def announce(self):
        return self.replies.get(b"", b"")
