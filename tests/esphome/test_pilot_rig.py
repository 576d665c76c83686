"""The example rig: valid for an ESP32, and safe when its rules run as real firmware."""

import asyncio
import shutil

from aioesphomeapi import APIClient
import pytest

from simulator.esphome.node import ROOT, run_esphome, write_secrets
from tests.common import until

from .conftest import KEY

ON_FLOAT = {
    "volts": 2.23,
    "amps": 0,
    "main volts": 2.23,
    "celsius": 20,
    "meters work": True,
    "Mains": True,
}
OBJECTION = "Last refusal or stop"


class Operator:
    """Works the rig's switches as Home Assistant does."""

    def __init__(self, node):
        self.node = node

    async def connect(self):
        self.client = APIClient("127.0.0.1", self.node.port, noise_psk=KEY)
        await self.client.connect(login=True)
        entities, _ = await self.client.list_entities_services()
        self.keys = {entity.name: entity.key for entity in entities}
        names = {entity.key: entity.name for entity in entities}
        self.states = {}
        self.client.subscribe_states(lambda new: self.states.update({names[new.key]: new.state}))
        await until(lambda: self.states.get("Pilot temperature") == 20 and "Load" in self.states)
        await self.sees("Main cell voltage", pytest.approx(2.23))

    async def sees(self, name, state):
        await until(lambda: self.states.get(name) == state)

    async def measures(self, states):
        self.node.publish(states)
        for name, state in states.items():
            await self.sees(name, pytest.approx(state))

    async def switch(self, name, on):
        self.client.switch_command(self.keys[name], on)
        await self.sees(name, on)

    async def is_refused(self, name, reason):
        self.states.pop(OBJECTION, None)
        self.client.switch_command(self.keys[name], True)
        await self.sees(OBJECTION, reason)
        await asyncio.sleep(0.1)
        assert self.states[name] is False

    async def recharge(self):
        await self.switch("Charger", True)
        await self.measures({"volts": 2.23, "amps": 1})
        await self.sees("Pilot emptied", False)


@pytest.fixture
async def rig(boot):
    operator = Operator(await boot("pilot-rig", ON_FLOAT | {"Contact closed": False}))
    await operator.connect()
    yield operator
    await operator.client.disconnect(force=True)


def test_passes_esphome_config(tmp_path):
    write_secrets(tmp_path)
    example = shutil.copy(ROOT / "examples/pilot-rig.yaml", tmp_path)

    assert "Configuration is valid" in run_esphome("config", example)


async def test_a_whole_test_and_what_is_refused_on_the_way(rig):
    rig.node.publish({"Contact closed": True})
    await rig.sees("Contact", True)
    for name in ("Load", "Charger"):
        await rig.is_refused(name, "Contact closed")

    await rig.switch("Contact", False)
    await rig.switch("Load", True)
    await rig.is_refused("Charger", "Load on")
    await rig.is_refused("Contact", "Load on")

    await rig.measures({"volts": 1.9})
    await rig.switch("Load", False)
    await rig.switch("Charger", True)
    await rig.is_refused("Load", "Charger on")
    await rig.is_refused("Contact", "Charger on")

    await rig.recharge()
    await rig.switch("Charger", False)
    await rig.measures({"volts": 2.17})
    await rig.is_refused("Contact", "Voltages differ")
    await rig.measures({"volts": 2.19})
    await rig.switch("Contact", True)


@pytest.mark.parametrize(
    ("switch", "fault", "reason"),
    [
        ("Load", {"volts": 1.54}, "Low voltage"),
        ("Load", {"meters work": False}, "Stale readings"),
        ("Load", {"celsius": "nan"}, "Stale readings"),
        ("Load", {"Mains": False}, "No mains"),
        ("Load", {"Contact closed": True}, "Contact closed"),
        ("Charger", {"volts": 2.46}, "High voltage"),
        ("Charger", {"celsius": 46}, "Too hot"),
    ],
)
async def test_stops_by_itself_and_stays_off(rig, switch, fault, reason):
    await rig.switch(switch, True)
    rig.node.publish(fault)
    await rig.sees(OBJECTION, reason)
    await rig.sees(switch, False)

    await rig.measures(ON_FLOAT | {"Contact closed": False})
    await asyncio.sleep(0.25)
    assert (rig.states[switch], rig.states["Contact"]) == (False, False)


async def test_cuts_the_load_when_home_assistant_goes(rig):
    await rig.switch("Load", True)
    await rig.client.disconnect(force=True)
    await asyncio.sleep(1)

    await rig.connect()
    await rig.sees(OBJECTION, "No connection to Home Assistant")
    assert rig.states["Load"] is False


@pytest.mark.parametrize("charging", [{"volts": 2.23, "amps": 10}, {"volts": 2.0, "amps": 0}])
async def test_only_a_tapered_charge_counts(rig, charging):
    await rig.measures(charging)
    await rig.switch("Charger", True)
    await asyncio.sleep(0.5)
    await rig.switch("Charger", False)
    await rig.is_refused("Contact", "Pilot not recharged")


@pytest.mark.parametrize("discharging", [True, False])
async def test_a_power_cut_never_closes_the_contact(rig, discharging):
    await rig.recharge()
    await rig.switch("Charger", False)
    await rig.switch("Load", True)
    if not discharging:
        await rig.switch("Load", False)
        await rig.recharge()
    await rig.node.kill()
    await rig.client.disconnect(force=True)

    await rig.node.start(ON_FLOAT | {"Contact closed": False})
    await rig.connect()
    await asyncio.sleep(0.3)
    assert [rig.states[name] for name in ("Contact", "Load", "Charger")] == [False] * 3
    if discharging:
        await rig.is_refused("Contact", "Pilot not recharged")
