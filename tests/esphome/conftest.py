import asyncio
import base64

import pytest

from custom_components.battery_pack_health.sources import device, esphome
from simulator.esphome.node import ESPHOME, Node, build
from tests.common import add_pack, state_of, until

KEY = base64.b64encode(bytes(range(32))).decode()
OTHER_KEY = base64.b64encode(bytes(range(1, 33))).decode()
MAC = "983569abf679"  # what ESPHome gives a program on the host
CELLS = [f"cell voltage {number}" for number in range(1, 5)]
PACKS = {
    "min voltage cell": 2,
    "delta cell voltage": 0.03,
    **dict(zip(CELLS, (3.31, 3.29, 3.3, 3.32), strict=True)),
    "cell voltage 5": 0,
    "total voltage": 13.22,
    "balancing current": 0.6,
    "current": -12.5,
    "power": -165.25,
    "charging power": 0,
    "discharging power": 165.25,
    "mosfet temperature": 41,
    "temperature sensor 1": 21.5,
    "temperature sensor 2": -200,
    "state of charge": 64,
    "state of health": 98,
    "capacity remaining": 179,
    "full charge capacity": 280,
    "online status": True,
    "errors": "",
    "bus voltage": 12900,
    "shunt current": 1500,
}
SENSORS = {
    "voltage": "total voltage",
    "current": "current",
    "temperatures": ["temperature sensor 1"],
    "soc": "state of charge",
    "cells": CELLS,
    "online": "online status",
    "alarms": "errors",
    "bms_health": "state of health",
}


@pytest.fixture(scope="session", autouse=True)
def esphome_installed():
    if not ESPHOME.exists():
        pytest.skip("ESPHome is not installed: run scripts/setup esphome")


@pytest.fixture
async def boot(socket_enabled, tmp_path):
    """Start firmware by the name of its configuration, and cut its power after the test."""
    nodes = []

    async def start(name, states, key=KEY):
        nodes.append(node := Node(await asyncio.to_thread(build, name), tmp_path, key))
        await node.start(states)
        return node

    yield start
    for node in nodes:
        await node.kill()


@pytest.fixture
async def node(boot, monkeypatch):
    """The BMS node, followed by a source that waits less than usual."""
    for name in ("BURST_SECONDS", "HEARTBEAT_SECONDS"):
        monkeypatch.setattr(esphome, name, 0.05)
    monkeypatch.setattr(device, "RETRY_SECONDS", 0.05)
    return await boot("bms", PACKS)


def link(node, **changes):
    return {"host": "127.0.0.1", "port": node.port, "encryption_key": node.key, **changes}


def source(node, **changes):
    return {"type": "esphome", "mac": MAC, **link(node), **SENSORS, **changes}


async def add_node_pack(hass, node, **changes):
    return await add_pack(hass, source(node, **changes), cells=4)


async def shows(hass, entry, key, state):
    """Wait until a live entity has this state, without waiting for its half-minute round."""

    def has_state():
        entry.runtime_data.coordinator.async_publish()
        found = state_of(hass, entry, key)
        if isinstance(state, str) or not found or found.state in ("unknown", "unavailable"):
            return found and found.state == state
        return float(found.state) == pytest.approx(state)

    await until(has_state)
