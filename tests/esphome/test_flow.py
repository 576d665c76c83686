"""Setting a pack up against real ESPHome firmware."""

import asyncio
from unittest.mock import patch

from aioesphomeapi import APIClient, core
from homeassistant.helpers import entity_registry as er
import pytest

from tests.common import configure, finish_flow, start_flow, suggested, until

from .conftest import CELLS, KEY, OTHER_KEY, PACKS, add_node_pack, link, shows, source


async def sensors_form(hass, node, entry=None, **changes):
    return await configure(hass, await start_flow(hass, "esphome", entry), link(node, **changes))


async def accept(hass, result, **changes):
    return await configure(hass, result, suggested(result) | changes)


async def test_from_the_flow_to_entity_states(hass, node):
    result = await sensors_form(hass, node, host=" 127.0.0.1 ", encryption_key=f' "{KEY}" ')
    result = await accept(hass, result)
    assert result["description_placeholders"] == {
        "voltage": "13.22 V",
        "current": "-12.50 A",
        "soc": "64 %",
        "temperatures": "21.5 °C",
        "cells": "3.310 V, 3.290 V, 3.300 V, 3.320 V",
    }

    entry = (await finish_flow(hass, result))["result"]
    assert entry.title == "Shed battery"
    assert entry.data["source"] == source(node)
    assert (entry.data["cells"], entry.data["rated_capacity"]) == (4, 280)
    for key, value in {"voltage": 13.22, "current": -12.5, "temperature": 21.5, "soc": 64}.items():
        await shows(hass, entry, key, value)
    assert not [name for name in er.async_get(hass).entities if "balancing" in name]


async def test_a_node_without_a_key(hass, boot):
    node = await boot("bms", PACKS, key="")
    result = await accept(hass, await sensors_form(hass, node))
    await shows(hass, (await finish_flow(hass, result))["result"], "voltage", 13.22)


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"encryption_key": OTHER_KEY}, "wrong_key"),
        ({"encryption_key": ""}, "esphome_key_needed"),
        ({"encryption_key": "hunter2"}, "esphome_malformed_key"),
        ({"encryption_key": "c2hvcnQ="}, "esphome_malformed_key"),
        ({"host": "http://127.0.0.1"}, "bad_host"),
        ({"host": "127.0.0.1:6053"}, "bad_host"),
        ({"host": " "}, "bad_host"),
    ],
)
async def test_each_mistake_has_its_message_and_can_be_corrected(hass, node, changes, error):
    result = await sensors_form(hass, node, **changes)
    assert result["errors"] == {"base": error}
    assert (await configure(hass, result, link(node)))["step_id"] == "esphome_sensors"


async def test_a_node_that_is_off(hass, node):
    await node.kill()
    assert (await sensors_form(hass, node))["errors"] == {"base": "cannot_connect"}


@pytest.mark.parametrize(
    ("raised", "error"),
    [
        (core.ResolveAPIError(), "esphome_unknown_host"),
        (core.TimeoutAPIError(), "esphome_no_answer"),
        (core.InvalidAuthAPIError(), "esphome_password"),
        (core.EncryptionErrorAPIError(), "cannot_connect"),
    ],
)
async def test_failures_that_this_firmware_cannot_produce(hass, node, raised, error):
    with patch.object(APIClient, "connect", side_effect=raised):
        assert (await sensors_form(hass, node))["errors"] == {"base": error}


async def test_a_web_server_on_the_port(hass, node):
    async def serve(reader, writer):
        await reader.read(1)
        writer.write(b"HTTP/1.1 400 Bad Request\r\n\r\n")
        await reader.read()
        writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        result = await sensors_form(hass, node, port=server.sockets[0].getsockname()[1])
    assert result["errors"] == {"base": "esphome_not_esphome"}


async def test_a_node_built_without_encryption_or_a_battery(hass, boot):
    node = await boot("thermometer", {}, key="")
    result = await sensors_form(hass, node, encryption_key=KEY)
    assert result["errors"] == {"base": "esphome_not_encrypted"}
    assert (await configure(hass, result, link(node)))["errors"] == {"base": "esphome_no_sensors"}


async def test_the_user_corrects_the_sensors(hass, node):
    result = await sensors_form(hass, node)
    result = await configure(hass, result, {"voltage": "total voltage"})
    assert result["errors"] == {"base": "needs_current"}

    result = await accept(
        hass,
        result,
        unsigned={"charge_power": "charging power", "discharge_power": "discharging power"},
        cell_sensors={"cells": CELLS[::-1]},
    )
    shown = result["description_placeholders"]
    assert (shown["current"], shown["cells"][:7]) == ("-12.50 A", "3.310 V")


async def test_a_bms_that_is_offline_behind_the_node(hass, node):
    result = await sensors_form(hass, node)
    node.publish({"total voltage": "nan"})
    await asyncio.sleep(0.1)
    result = await accept(hass, result)
    assert result["errors"] == {"base": "esphome_no_readings"}

    node.publish(PACKS)
    await asyncio.sleep(0.1)
    assert (await accept(hass, result))["step_id"] == "confirm"


async def test_one_node_carries_two_packs_but_neither_twice(hass, node):
    await add_node_pack(hass, node)
    result = await sensors_form(hass, node)
    van = (await finish_flow(hass, await accept(hass, result)))["result"]
    assert {key for key in van.data["source"] if key not in link(node)} == {
        "type",
        "mac",
        "voltage",
        "current",
    }
    await shows(hass, van, "voltage", 12.9)
    await shows(hass, van, "current", 1.5)

    result = await accept(hass, await sensors_form(hass, node))
    assert result["reason"] == "already_configured"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({"temperatures": ["mosfet temperature"]}, {"temperatures": ["mosfet temperature"]}),
        ({"voltage": "a name of old"}, {}),
    ],
)
async def test_reconfiguring_for_a_new_board(hass, node, before, after):
    entry = await add_node_pack(hass, node, mac="020000000001", **before)

    result = await finish_flow(hass, await accept(hass, await sensors_form(hass, node, entry)))
    assert result["reason"] == "reconfigure_successful"
    assert entry.data["source"] == source(node, **after)
    await shows(hass, entry, "voltage", 13.22)


async def test_reauthentication_after_the_key_has_changed(hass, node):
    entry = await add_node_pack(hass, node)
    await shows(hass, entry, "voltage", 13.22)
    await node.kill()
    node.key = OTHER_KEY
    await node.start(PACKS)
    await until(hass.config_entries.flow.async_progress)
    await shows(hass, entry, "voltage", "unavailable")

    (flow,) = hass.config_entries.flow.async_progress()
    result = await configure(hass, flow, {"encryption_key": KEY})
    assert result["errors"] == {"base": "wrong_key"}
    result = await configure(hass, flow, {"encryption_key": OTHER_KEY})
    await hass.async_block_till_done()
    assert result["reason"] == "reauth_successful"
    assert entry.data["source"] == source(node)
    await shows(hass, entry, "voltage", 13.22)


async def test_one_sensor_cannot_stand_for_both_directions(hass, node):
    both = dict.fromkeys(("charge_power", "discharge_power"), "discharging power")
    picked = {"voltage": "total voltage", "unsigned": both}
    result = await configure(hass, await sensors_form(hass, node), picked)
    assert result["errors"] == {"base": "entity_used_twice"}
    assert result["description_placeholders"] == {"detail": "discharging power"}
