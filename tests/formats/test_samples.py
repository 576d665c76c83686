"""What any release stored opens whole, and what was written against it keeps its names."""

import json

from homeassistant.config_entries import ConfigEntryState
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.battery_pack_health.const import DOMAIN
from simulator.devices.serial_bus import SerialBus
from simulator.rigs.pilot import PilotRig
from tests import serial_helpers
from tests.common import state_of
from tests.modbus_helpers import shows
from tests.runs.lab import Station

from .samples import FOLDER, NEWEST, load, part_of, public_names, shown

pytest_plugins = ["tests.modbus_fixtures"]


@pytest.fixture(params=sorted(FOLDER.glob("version_*.json")), ids=lambda path: path.stem)
def sample(request):
    return load(request.param)


async def set_up(hass, **stored):
    entry = MockConfigEntry(domain=DOMAIN, subentries_data=stored.pop("subentries", ()), **stored)
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return entry


@pytest.fixture
def upgrade(hass, lab, freezer, hass_storage, aioclient_mock, sample):
    """Return the way to start one of the sample's packs."""
    freezer.move_to(sample["time"])
    hass_storage.update(json.loads(json.dumps(sample["files"])))
    aioclient_mock.post("http://127.0.0.1:1/results")
    entries = {entry["title"]: entry for entry in sample["entries"]}
    return lambda title: set_up(hass, **entries[title])


def test_the_present_format_has_a_sample():
    assert NEWEST.exists(), "run pytest tests/formats/make_sample.py"


def test_actions_fields_and_triggers_keep_their_names(sample):
    assert part_of(public_names(), sample["names"]) == sample["names"]


async def test_every_pack_shows_what_it_did(hass, sample, upgrade):
    for title, then in sample["shown"].items():
        assert part_of(await shown(hass, await upgrade(title)), then) == then


async def test_a_run_that_was_under_way_is_seen_to_its_end(lab, upgrade, aioclient_mock):
    rig = PilotRig("agm", 8.5)
    for role, value in {"contact": False, "load_current": 30, "load": True}.items():
        rig.set(role, value)
    rig.advance(90)  # the pilot has given what the run had counted
    lab.wire("string", rig, ["string_current"])
    pilot = Station(lab, await upgrade("string"), rig, "pilot")
    await lab.tick()
    assert pilot.powered == set()
    assert (await pilot.finish())["reason"] == "restarted"
    assert rig.controls["contact"]
    assert [call[2]["reason"] for call in aioclient_mock.mock_calls] == ["completed", "restarted"]


async def set_up_device(hass, sample, kind, **link):
    data = sample["devices"][kind]
    versions = {key: sample["entries"][0][key] for key in ("version", "minor_version")}
    return await set_up(hass, data=data | {"source": data["source"] | link}, **versions)


async def test_a_serial_pack_is_still_read(hass, sample, socket_enabled):
    async with SerialBus(serial_helpers.simulate("pace_ascii", serial_helpers.PACK)) as bus:
        entry = await set_up_device(hass, sample, "serial", port=await bus.serve_socket())
        await shows(hass, entry, voltage=52.8, current=-12.5)


async def test_a_register_map_is_still_read(hass, sample, serve, simulated_pace):
    async with serve("tcp") as server:
        entry = await set_up_device(hass, sample, "modbus", port=server.port)
        await shows(hass, entry, voltage=52.82, current=-12.3, soc=57, temperature=22)


async def test_an_esphome_pack_still_loads(hass, sample, socket_enabled, unused_tcp_port):
    entry = await set_up_device(hass, sample, "esphome", port=unused_tcp_port)
    assert entry.state is ConfigEntryState.LOADED
    assert state_of(hass, entry, "status").state == "no_readings"
