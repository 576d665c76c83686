"""A running pack against real ESPHome firmware."""

import asyncio
from datetime import timedelta
import json
import logging
from pathlib import Path
import signal
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.diagnostics import async_get_config_entry_diagnostics
from custom_components.battery_pack_health.sources import esphome, esphome_pack
from tests.common import state_of, until

from .conftest import CELLS, KEY, MAC, OTHER_KEY, PACKS, add_node_pack, shows


def source_of(entry):
    return entry.runtime_data.coordinator.source


def failure(entry):
    return source_of(entry).diagnostics()["last_failure"]


@pytest.fixture
async def entry(hass, node):
    entry = await add_node_pack(hass, node)
    await shows(hass, entry, "voltage", 13.22)
    return entry


def test_the_firmware_listens_on_loopback_only(node):
    sockets = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
    listening = [row[1] for row in sockets if row[3] == "0A" and row[1][-4:] == f"{node.port:04X}"]
    assert listening == [f"0100007F:{node.port:04X}"]


async def test_reconnects_after_the_firmware_is_killed(hass, node, entry, caplog):
    caplog.set_level(logging.INFO)
    await node.kill()
    await shows(hass, entry, "voltage", "unavailable")
    assert state_of(hass, entry, "state_of_health").state != "unavailable"
    assert entry.runtime_data.coordinator.raw.current is None
    await asyncio.sleep(0.3)  # several more attempts

    await node.start(PACKS | {"total voltage": 13.25})
    await shows(hass, entry, "voltage", 13.25)
    assert caplog.text.count("Pack is unavailable") == 1
    assert caplog.text.count("Pack is answering again") == 1
    assert not [r for r in caplog.records if "esphome" in r.name and r.levelno >= logging.WARNING]


async def test_a_node_that_is_off_at_start_up(hass, node):
    await node.kill()
    entry = await add_node_pack(hass, node)
    await until(lambda: failure(entry) == "cannot_connect")

    await node.start(PACKS)
    await shows(hass, entry, "current", -12.5)


async def test_a_burst_is_one_reading(hass, node, entry, monkeypatch):
    monkeypatch.setattr(esphome, "BURST_SECONDS", 0.5)
    monkeypatch.setattr(esphome, "HEARTBEAT_SECONDS", 60)
    await asyncio.sleep(0.7)
    with patch.object(source_of(entry), "_deliver") as deliver:
        node.publish({"current": 8, "total voltage": 13.4, **dict.fromkeys(CELLS, 3.35)})
        await until(lambda: deliver.called)

    (sample,) = deliver.call_args_list[0].args
    assert (sample.voltage, sample.current, sample.cell_voltages) == (13.4, 8, (3.35,) * 4)


async def test_a_steady_value_is_repeated_only_while_the_node_answers(hass, node, entry):
    source = source_of(entry)
    for _ in range(3):
        await until(lambda before=source.heard_at: source.heard_at > before)

    node.signal(signal.SIGSTOP)
    await asyncio.sleep(0.3)
    before = source.heard_at
    await asyncio.sleep(0.3)
    assert source.heard_at == before

    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(seconds=11))
    await shows(hass, entry, "voltage", "unavailable")
    assert failure(entry) == "esphome_no_answer"
    node.signal(signal.SIGCONT)
    await shows(hass, entry, "voltage", 13.22)


@pytest.mark.parametrize("offline", [{"online status": False}, {"total voltage": "nan"}])
async def test_a_bms_that_goes_offline_behind_a_live_node(hass, node, entry, offline):
    node.publish(offline)
    await shows(hass, entry, "current", "unavailable")

    node.publish(PACKS)
    await shows(hass, entry, "current", -12.5)


async def test_a_node_that_stops_repeating_itself(hass, node, entry, monkeypatch):
    monkeypatch.setattr(esphome_pack, "SHORTEST_SILENCE_SECONDS", 0.2)
    while not source_of(entry)._interval.has_stopped(hass.loop.time() + 3600):  # until it is learnt
        node.publish(PACKS)
        await asyncio.sleep(0.05)
    await shows(hass, entry, "voltage", "unavailable")

    monkeypatch.setattr(esphome_pack, "SHORTEST_SILENCE_SECONDS", 60)
    node.publish({"current": -11})
    await shows(hass, entry, "current", -11)


async def test_one_sensor_without_a_value_and_alarms(node, entry):
    source = source_of(entry)
    assert (source.reading.alarms, source.claimed_health_percent) == ((), 98)

    node.publish({"cell voltage 2": "nan", "current": "inf", "errors": "Too cold; Low cell"})
    await until(lambda: source.reading.alarms and source.reading.current is None)
    assert source.reading.cell_voltages == (3.31, None, 3.3, 3.32)
    assert source.reading.alarms == ("Too cold", "Low cell")


@pytest.mark.parametrize("key", [OTHER_KEY, ""])
async def test_another_node_at_the_address_is_neither_read_nor_asked_for_a_key(hass, node, key):
    await node.kill()
    node.key = key
    await node.start(PACKS)
    entry = await add_node_pack(hass, node, mac="020000000001", encryption_key=key and KEY)

    await until(lambda: failure(entry) == "esphome_other_node")
    assert source_of(entry).reading is None
    assert not hass.config_entries.flow.async_progress()


async def test_the_question_for_a_key_goes_away_when_the_old_one_works_again(hass, node, entry):
    for node.key, asks in ((OTHER_KEY, True), (KEY, False)):
        await node.kill()
        await node.start(PACKS)
        await until(lambda asks=asks: bool(hass.config_entries.flow.async_progress()) is asks)
    await shows(hass, entry, "voltage", 13.22)


async def test_sensors_that_were_renamed_or_changed_their_unit_get_a_repair(hass, node):
    entry = await add_node_pack(hass, node, soc="capacity remaining", temperatures=["probe"])
    await shows(hass, entry, "voltage", 13.22)

    assert (source_of(entry).reading.soc, source_of(entry).reading.temperatures) == (None, (None,))
    issue_id = f"esphome_sensors.{entry.entry_id}"
    issue = ir.async_get(hass).async_get_issue(DOMAIN, issue_id)
    assert issue.translation_placeholders["sensors"] == "capacity remaining, probe"
    await hass.config_entries.async_unload(entry.entry_id)
    assert ir.async_get(hass).async_get_issue(DOMAIN, issue_id) is None


async def test_diagnostics_hold_states_but_no_key_or_host(hass, node, entry):
    await node.kill()
    await until(lambda: failure(entry))
    await asyncio.sleep(0.2)

    text = json.dumps(await async_get_config_entry_diagnostics(hass, entry), default=str)
    assert '["voltage", 13.22' in text
    assert not [secret for secret in (KEY, "127.0.0.1", MAC) if secret in text]


async def test_local_names_go_through_home_assistants_resolver(hass):
    assert esphome.shared_zeroconf(hass) is None
    hass.config.components.add("zeroconf")
    with patch.object(esphome.zeroconf, "async_get_async_zeroconf") as shared:
        assert esphome.shared_zeroconf(hass) is shared.return_value


async def test_the_power_switch_is_not_looked_for_on_the_node(hass, node):
    hass.states.async_set("switch.ignition", "on")
    entry = await add_node_pack(hass, node, power_switch="switch.ignition")
    await shows(hass, entry, "voltage", 13.22)
    assert entry.runtime_data.coordinator.raw.switched_on is True
    assert not ir.async_get(hass).issues


async def test_a_pack_unloads_while_it_waits_for_the_node_to_answer(hass, node, caplog):
    greetings = asyncio.Queue()

    async def keep_silent(reader, writer):
        greetings.put_nowait(await reader.read(1))
        await reader.read()
        writer.close()

    async with await asyncio.start_server(keep_silent, "127.0.0.1", 0) as server:
        entry = await add_node_pack(hass, node, port=server.sockets[0].getsockname()[1])
        await greetings.get()
        async with asyncio.timeout(30):
            assert await hass.config_entries.async_unload(entry.entry_id)
    assert "Pack is unavailable" not in caplog.text
