"""Put a rig's load and supply on real loopback sockets."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Any

from .modbus_server import ModbusServer
from .riden import RidenSupply
from .scpi_instruments import RigolLoad, RigolSupply, ScpiDevice, SiglentLoad, SiglentSupply
from .scpi_server import LOOPBACK, ScpiServer
from .terminals import Rig

SCPI_DEVICES: dict[str, type[ScpiDevice]] = {
    "rigol_load": RigolLoad,  # 40 A, 150 V, 200 W
    "siglent_load": SiglentLoad,  # 30 A, 150 V, 200 W
    "rigol_supply": RigolSupply,  # 3 A, 30 V
    "siglent_supply": SiglentSupply,  # 3.2 A, 32 V
}


@dataclass(frozen=True, slots=True)
class Served:
    """An instrument that is being served, and how a test's subentry stores it."""

    device: ScpiDevice | RidenSupply
    server: ScpiServer | ModbusServer
    config: dict[str, Any]


@asynccontextmanager
async def serve_instrument(
    name: str, rig: Rig, *, serial: int = 1, port: int = 0
) -> AsyncIterator[Served]:
    """Serve one of SCPI_DEVICES, or `riden` (24 A, 60 V). Give each of a model its own serial."""
    if name == "riden":
        riden = RidenSupply(rig, serial)
        async with ModbusServer({1: riden}, "rtu_over_tcp", port=port) as modbus:
            config: dict[str, Any] = {"type": "riden", **modbus.settings, "unit": 1}
            setpoints = ["current", "cut_off", "voltage"]
            yield Served(
                riden, modbus, config | {"identity": f"RD6024 {serial}", "setpoints": setpoints}
            )
        return
    device = SCPI_DEVICES[name](rig, f"SIM{serial:04}")
    has = {"current": True, "cut_off": name != "siglent_supply", "voltage": device.switch != "load"}
    async with ScpiServer(device, port) as scpi:
        config = {"type": "scpi", "host": LOOPBACK, "port": scpi.port, "channel": 1}
        config["identity"] = f"{device.model} {device.serial}"
        config["setpoints"] = [setpoint for setpoint, present in has.items() if present]
        yield Served(device, scpi, config)
