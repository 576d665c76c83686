"""Two home batteries with months behind them, read over a serial line and over Modbus."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import replace
from datetime import UTC, datetime
import time
from typing import Any

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.settings import pack_spec
from simulator.devices.modbus_packs import Pace
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.serial_binary import Jbd
from simulator.devices.serial_bus import SerialBus
from simulator.home import DAY_SECONDS, Home
from simulator.pack import Pack

from .config_dir import DOMAIN, ConfigDir
from .past import live_through, store_past

# As coarse as a real log may be, since the visitor waits while the past is computed.
PAST_STEP_SECONDS = 240
HOUSE_DAYS = 300
GARAGE_DAYS = 150
HOLIDAY_DAYS = 9
FAILING_CELL = 10
# Days on which a loose terminal scales the measured current, so that some results are rejected.
SHUNT_FAULTS = {70: 0.88, 190: 1.09, 245: 0.91}
HOUSE_OPTIONS = {
    "model": "Simulated 14 kWh rack",
    "serial_number": "SIM-0001",
    "warranty": {"years": 10, "discharged_mwh": 45, "promised_percent": 70},
}
GARAGE_OPTIONS = {"warranty": {"years": 5, "promised_percent": 80, "steps": "2 years 90 %"}}


async def add_homes(config: ConfigDir, cleanup: AsyncExitStack) -> None:
    """Serve both packs, and add their entries and their pasts."""
    house = _home(
        HOUSE_DAYS, Pack(rated_ah=280, health=0.985, fade_per_year=0.025, fade_per_cycle=8e-5)
    )
    house.temperature_c = 32.0  # a boiler room, so that there is advice to give
    bus = await cleanup.enter_async_context(SerialBus(Jbd(house.pack.state)))
    port = await bus.serve_pty(config.path / "ttyBMS")
    serial = {"type": "serial", "port": port, "protocol": "jbd", "baud_rate": 9600, "address": None}
    monitor, entry_id = _add(config, "House battery", serial, house, HOUSE_OPTIONS)
    await _ordinary_life(monitor, house)
    store_past(config, entry_id, monitor)

    garage = _home(GARAGE_DAYS, Pack(health=0.97, fade_per_year=0.04, seed=1))
    server = await cleanup.enter_async_context(ModbusServer({1: Pace(garage.pack.state)}, "tcp"))
    modbus = {"type": "modbus", "profile": "pace_modbus", "unit": 1, **server.settings}
    monitor, entry_id = _add(config, "Garage battery", modbus, garage, GARAGE_OPTIONS)
    await _hard_life(monitor, garage)
    store_past(config, entry_id, monitor)

    for home in (house, garage):
        cleanup.callback(asyncio.create_task(_go_on(home)).cancel)


def _home(days: float, pack: Pack) -> Home:
    start = time.time() - days * DAY_SECONDS
    return Home(pack=pack, time=start, step_seconds=PAST_STEP_SECONDS, seed=int(days))


def _add(
    config: ConfigDir, title: str, source: dict[str, Any], home: Home, options: dict[str, Any]
) -> tuple[HealthMonitor, str]:
    data = {
        "source": source,
        "chemistry": "lfp",
        "cells": len(home.pack.cells),
        "rated_capacity": home.pack.rated_ah,
        "rated_unit": "Ah",
        "installed": datetime.fromtimestamp(home.time, UTC).date().isoformat(),
    }
    return HealthMonitor(pack_spec(data, options)), config.add_entry(
        DOMAIN, title, data, options=options
    )


async def _live(monitor: HealthMonitor, home: Home, days: int) -> None:
    for _ in range(days):
        live_through(monitor, home.rows(1))
        await asyncio.sleep(0)  # so that Ctrl-C is heard


async def _ordinary_life(monitor: HealthMonitor, home: Home) -> None:
    sound = home.sensors.current
    for day in range(HOUSE_DAYS):
        home.sensors.current = replace(sound, gain=SHUNT_FAULTS.get(day, 1.0))
        await _live(monitor, home, 1)


async def _hard_life(monitor: HealthMonitor, home: Home) -> None:
    """Leave the pack full in a heat wave, after which one of its cells fails."""
    before = GARAGE_DAYS // 2
    await _live(monitor, home, before)
    usual = home.temperature_c, home.load_rate
    home.temperature_c, home.load_rate = 39.0, 0.0
    await _live(monitor, home, HOLIDAY_DAYS)
    home.load_rate = usual[1]
    await _live(monitor, home, 1)
    home.temperature_c = usual[0]
    home.pack.cells[FAILING_CELL].fade_per_year = 1.0
    await _live(monitor, home, GARAGE_DAYS - before - HOLIDAY_DAYS - 1)


async def _go_on(home: Home) -> None:
    """Keep the home living in real time."""
    while True:
        await asyncio.sleep(1)
        home.step_seconds = max(time.time() - home.time, 0.001)
        home.step()
