"""What all sources with a link of their own have in common."""

import asyncio
from contextlib import suppress
from dataclasses import replace
from unittest.mock import AsyncMock, patch

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.protocols.reading import NoAnswerError, Reading
from custom_components.battery_pack_health.sources import device
from custom_components.battery_pack_health.sources.serial import SerialSource
from tests.common import add_pack, device_id, state_of, until

SOURCE = {"type": "serial", "port": "unused", "protocol": "jbd", "baud_rate": 9600}
READING = Reading(voltage=52.8, current=-5.0, manufacturer="Maker", model="M-1", firmware="1.0")


@pytest.fixture
async def read(monkeypatch):
    monkeypatch.setattr(device, "POLL_SECONDS", 0.01)
    monkeypatch.setattr(device, "RETRY_SECONDS", 0.01)
    monkeypatch.setattr(SerialSource, "_async_read", read := AsyncMock(return_value=READING))
    return read


@pytest.fixture
async def entry(hass, read):
    entry = await add_pack(hass, SOURCE)
    await polls(read)
    yield entry
    await hass.config_entries.async_unload(entry.entry_id)


async def polls(read, count=4):
    wanted = read.await_count + count
    await until(lambda: read.await_count >= wanted)


async def test_an_unforeseen_error_is_a_gap_that_is_logged_once(hass, read, entry, caplog):
    read.side_effect = KeyError("a library's own")
    await polls(read)
    assert state_of(hass, entry, "voltage").state == "unavailable"
    assert entry.runtime_data.coordinator.raw.current is None
    assert entry.runtime_data.coordinator.source.diagnostics()["last_failure"] == "unexpected"

    read.side_effect = None
    await polls(read)
    assert state_of(hass, entry, "voltage").state == "52.8"
    assert caplog.text.count("Unexpected error in reading Pack") == 1


async def test_an_error_in_taking_a_sample_does_not_end_the_polling(read, entry, caplog):
    with patch.object(HealthMonitor, "add", side_effect=ZeroDivisionError):
        await polls(read)
    await polls(read)
    assert entry.runtime_data.coordinator.source.reading == READING
    assert caplog.text.count("Pack is unavailable") == 1


async def test_a_failing_device_is_not_asked_again_at_once(read, entry, monkeypatch):
    monkeypatch.setattr(device, "RETRY_SECONDS", 3600)
    read.side_effect = KeyError
    await until(lambda: entry.runtime_data.coordinator.source.reading is None)
    asked = read.await_count
    await asyncio.sleep(0.05)
    assert read.await_count == asked


async def test_two_lost_frames_are_no_gap(read, entry, caplog):
    outcomes = [NoAnswerError(), NoAnswerError()]

    def next_outcome():
        if outcomes:
            raise outcomes.pop()
        return READING

    read.side_effect = next_outcome
    await polls(read)
    assert "unavailable" not in caplog.text


async def test_the_device_page_names_the_bms(hass, read, entry):
    def shown():
        found = dr.async_get(hass).async_get(device_id(entry))
        return found.manufacturer, found.model_id, found.sw_version, found.serial_number

    assert shown() == ("Maker", "M-1", "1.0", None)
    read.return_value = replace(READING, firmware="1.1")
    await polls(read)
    assert shown() == ("Maker", "M-1", "1.1", None)
    assert dr.async_get(hass).async_get(device_id(entry)).model.startswith("LFP")


async def test_the_power_switch_is_followed_while_the_device_is_off(hass, read):
    read.side_effect = NoAnswerError
    registry = er.async_get(hass)
    registry.async_get_or_create("switch", "other", "key", suggested_object_id="old")
    entry = await add_pack(hass, SOURCE | {"power_switch": "switch.old", "address": None})
    registry.async_update_entity("switch.old", new_entity_id="switch.key")
    await hass.async_block_till_done()
    assert entry.data["source"] == SOURCE | {"power_switch": "switch.key", "address": None}

    for state, is_on in (("on", True), ("Parked", False), ("unavailable", None)):
        hass.states.async_set("switch.key", state)
        await hass.async_block_till_done()
        assert entry.runtime_data.coordinator.raw.switched_on is is_on
    await hass.config_entries.async_unload(entry.entry_id)


@pytest.mark.parametrize("error", [NoAnswerError, TypeError])
async def test_a_library_that_swallows_the_cancellation_cannot_hold_up_an_unload(
    hass, read, error, caplog
):
    async def connecting():
        read.side_effect = None
        with suppress(asyncio.CancelledError):
            await asyncio.Event().wait()
        raise error

    entry = await add_pack(hass, SOURCE)
    read.side_effect = connecting
    await polls(read, 1)
    async with asyncio.timeout(30):
        assert await hass.config_entries.async_unload(entry.entry_id)
    assert "unavailable" not in caplog.text
