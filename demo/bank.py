"""Three packs in parallel under a shunt. One has a cell out of balance, and one a bad joint."""

import asyncio
from contextlib import AsyncExitStack, suppress
from dataclasses import replace
from functools import partial
import time
from typing import Any

import aiohttp

from custom_components.battery_pack_health.banks.coordinator import STORE_NAME
from custom_components.battery_pack_health.health.bank import Bank
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.settings import pack_spec
from simulator import bank as simulated
from simulator.devices.modbus_packs import Pace
from simulator.devices.modbus_server import ModbusServer
from simulator.home import DAY_SECONDS, Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors
from simulator.state import PackState

from .config_dir import DOMAIN, ConfigDir
from .instance import Instance
from .past import live_as_bank, store_past

NAME, SHUNT = "Cellar bank", "sensor.cellar_shunt_current"
PACKS = {"Top pack": (0.98, 0.93), "Middle pack": (0.96, 0.95), "Bottom pack": (0.9, 0.92)}
CELLS, RATED_AH, DAYS, STEP_SECONDS = 8, 200, 12, 240
UNBALANCED_CELL, IMBALANCE = 2, 0.1  # of the middle pack
LOOSE_CELL, JOINT_OHM = 5, 0.0006  # of the bottom pack
SHUNT_SECONDS = 5


class DemoBank:
    """The packs, each with its health and its BMS's gain, and the home that uses them."""

    def __init__(self) -> None:
        packs = [
            Pack(cells=CELLS, rated_ah=RATED_AH, health=health, seed=seed)
            for seed, (health, _) in enumerate(PACKS.values())
        ]
        packs[1].cells[UNBALANCED_CELL].soc -= IMBALANCE
        packs[1].balance_rate = 0.0  # its balancer has failed
        packs[2].cells[LOOSE_CELL].joint_ohm = JOINT_OHM
        self._bank = simulated.Bank(packs)
        self._sensors = [
            Sensors(current=Sensor(gain=gain, noise=0.03, decimals=2)) for _, gain in PACKS.values()
        ]
        # From a midnight, so that the weather is the same whenever the demo starts.
        start = (time.time() // DAY_SECONDS - DAYS) * DAY_SECONDS
        self._home = Home(
            pack=self._bank, time=start, step_seconds=STEP_SECONDS, depth_of_discharge=0.85
        )

    async def serve(self, config: ConfigDir, cleanup: AsyncExitStack) -> None:
        """Put the packs on one Modbus line, and add the entries and their pasts."""
        devices = {index + 1: Pace(partial(self._state, index)) for index in range(len(PACKS))}
        server = await cleanup.enter_async_context(ModbusServer(devices, "tcp"))
        modbus = {"type": "modbus", "profile": "pace_modbus", **server.settings}
        self.add(config, [modbus | {"unit": unit} for unit in devices])

    def add(self, config: ConfigDir, sources: list[dict[str, Any]]) -> None:
        """Add the entries, with these sources for the packs, and their pasts."""
        label = {"chemistry": "lfp", "cells": CELLS, "rated_capacity": RATED_AH, "rated_unit": "Ah"}
        data = [{"source": source, **label} for source in sources]
        monitors = [HealthMonitor(pack_spec(one, {})) for one in data]
        bank = self._live_until_now(monitors)
        ids = [config.add_entry(DOMAIN, *pair) for pair in zip(PACKS, data, strict=True)]
        for entry_id, monitor in zip(ids, monitors, strict=True):
            store_past(config, entry_id, monitor)
        source = {"type": "bank", "packs": ids, "current": SHUNT}
        entry_id = config.add_entry(DOMAIN, NAME, {"source": source})
        stored = {"sensors": [*ids, SHUNT], "bank": bank.as_dict()}
        config.store(f"{DOMAIN}.{entry_id}.{STORE_NAME}", stored)

    async def go_on(self, instance: Instance) -> None:
        """Keep the home living in real time, and its shunt's sensor up to date."""
        home = self._home
        while True:
            home.step_seconds = max(time.time() - home.time, 0.001)
            home.step()
            attributes = {"unit_of_measurement": "A", "friendly_name": "Cellar shunt current"}
            body = {"state": round(self._bank.current, 2), "attributes": attributes}
            with suppress(aiohttp.ClientError):  # Home Assistant may be restarting
                await instance.rest(f"/api/states/{SHUNT}", body)
            await asyncio.sleep(SHUNT_SECONDS)

    def _state(self, index: int) -> PackState:
        true = self._bank.packs[index].state()
        return replace(true, current=true.current * self._sensors[index].current.gain)

    def _live_until_now(self, monitors: list[HealthMonitor]) -> Bank:
        bank, home = Bank(len(monitors), reference=True), self._home
        days = (time.time() - STEP_SECONDS - home.time) / DAY_SECONDS
        live_as_bank(bank, monitors, simulated.bank_rows(home, self._bank, self._sensors, days))
        return bank
