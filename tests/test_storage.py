"""Storage on a real disk."""

import errno
import json
import os
from pathlib import Path
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.storage import (
    STORAGE_VERSION,
    PackStore,
    async_remove_leftovers,
)
from tests.common import add_pack, advance, device_id, report, state_of


@pytest.fixture
def hass_storage():
    """Leave the store unmocked."""
    return {}


@pytest.fixture
async def entry(hass):
    report(hass)
    entry = await add_pack(hass)
    await record(hass, entry, 91)
    return entry


@pytest.fixture
def file(hass, entry):
    return Path(PackStore(hass, entry, "health").path)


async def record(hass, entry, capacity):
    data = {"device_id": device_id(entry), "capacity": capacity}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)


async def restart_with(hass, entry, file, change):
    await hass.config_entries.async_unload(entry.entry_id)
    content = change(file.read_bytes())
    file.write_bytes(content)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return content


def edited(**changes):
    return lambda content: json.dumps(json.loads(content) | changes).encode()


def repairs(hass):
    return {issue.translation_key for issue in ir.async_get(hass).issues.values()}


async def test_a_measurement_is_on_disk_at_once(file):
    assert "91.0" in file.read_text()


async def test_two_quick_restarts_with_the_sources_gone_lose_nothing(hass, entry, freezer):
    for minute in range(60):
        report(hass, voltage=53 + minute / 100, current=10)
        await advance(hass, freezer, 60)
    report(hass, None, None, None, None)
    for _ in range(2):
        await hass.config_entries.async_reload(entry.entry_id)
        await advance(hass, freezer, 5)
    assert state_of(hass, entry, "full_charge_capacity").state == "91.0"
    assert float(state_of(hass, entry, "throughput").state) == pytest.approx(10, abs=0.3)


async def test_counting_is_written_every_five_minutes_and_at_shutdown(freezer, hass, entry, file):
    written = []
    for second in range(0, 1000, 10):
        before = file.read_bytes()
        report(hass, voltage=53 + second / 1000, current=10)
        await advance(hass, freezer, 10)
        if file.read_bytes() != before:
            written.append(second)
    assert written == pytest.approx([300, 600, 900], abs=10)

    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    assert file.read_bytes() != before


@pytest.mark.parametrize(
    ("damage", "repair"),
    [
        (lambda content: content[:200], "storage_corruption"),
        (lambda content: b"\0" * len(content), "storage_corruption"),
        (lambda content: b"[1, 2]", "storage_damaged"),
        (edited(data={"monitor": 3}), "storage_damaged"),
        (edited(data=None), "storage_damaged"),
        (edited(version=0), "storage_damaged"),
        (lambda content: content.replace(b"91.0", b'"ninety"'), "storage_damaged"),
    ],
)
async def test_a_damaged_file_is_set_aside_with_a_repair(hass, entry, file, damage, repair):
    damaged = await restart_with(hass, entry, file, damage)
    await record(hass, entry, 80)
    assert repairs(hass) == {repair}
    assert [kept.read_bytes() for kept in file.parent.glob(f"{file.name}.*")] == [damaged]


@pytest.mark.parametrize("newer", [edited(version=STORAGE_VERSION + 1), edited(minor_version=2)])
async def test_a_file_from_a_newer_version_is_left_alone(hass, entry, file, freezer, newer):
    content = await restart_with(hass, entry, file, newer)
    await advance(hass, freezer, 1000)
    assert (entry.state, repairs(hass)) == (ConfigEntryState.SETUP_ERROR, {"storage_newer"})
    assert file.read_bytes() == content

    await restart_with(hass, entry, file, edited(version=STORAGE_VERSION, minor_version=1))
    assert (state_of(hass, entry, "full_charge_capacity").state, repairs(hass)) == ("91.0", set())


async def test_a_file_that_cannot_be_opened_is_tried_again(hass, entry, file):
    await hass.config_entries.async_unload(entry.entry_id)
    file.unlink()
    file.mkdir()
    await hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_RETRY


def full_disk():
    error = OSError(errno.ENOSPC, "No space left on device")
    return patch("atomicwrites._proper_fsync", side_effect=error)


async def test_a_full_disk_gives_a_repair_and_loses_nothing(hass, entry, file, freezer):
    async def charge(minutes):
        for minute in range(minutes):
            report(hass, voltage=53 + minute / 100, current=30)
            await advance(hass, freezer, 60)

    before = file.read_bytes()
    with full_disk():
        await charge(8)
    assert (repairs(hass), file.read_bytes()) == ({"storage_unwritable"}, before)

    await charge(8)
    assert repairs(hass) == set()
    assert json.loads(file.read_text())["data"]["monitor"]["totals"]["charged_ah"] > 4


@pytest.mark.parametrize(
    ("action", "data"),
    [
        ("record_capacity", {"capacity": 60}),
        ("remove_measurement", {}),
        ("replace_battery", {"rated_capacity": 280}),
    ],
)
async def test_a_change_that_cannot_be_stored_is_refused_whole(hass, entry, action, data):
    data = data | {"device_id": device_id(entry)}
    with full_disk(), pytest.raises(HomeAssistantError, match="nothing was changed"):
        await hass.services.async_call(DOMAIN, action, data, blocking=True)
    await hass.config_entries.async_reload(entry.entry_id)
    assert state_of(hass, entry, "state_of_health").state == "91.0"
    assert entry.runtime_data.coordinator.health_store.retired == []


async def test_a_replacement_whose_settings_were_lost_is_completed(hass, entry):
    data = {"device_id": device_id(entry), "rated_capacity": 280}
    with patch.object(hass.config_entries, "async_update_entry"):
        await hass.services.async_call(DOMAIN, "replace_battery", data, blocking=True)
    await hass.config_entries.async_reload(entry.entry_id)
    assert state_of(hass, entry, "full_charge_capacity").attributes["rated"] == 280

    hass.config_entries.async_update_entry(entry, data=entry.data | {"rated_capacity": 100.0})
    await hass.async_block_till_done()
    assert state_of(hass, entry, "full_charge_capacity").attributes["rated"] == 100


async def test_deleting_the_pack_deletes_its_history_and_repairs(hass, entry, file, freezer):
    hass.states.async_remove("sensor.bms_soc")
    await advance(hass, freezer, 61)
    assert repairs(hass) == {"missing_source"}
    await hass.config_entries.async_remove(entry.entry_id)
    assert (list(file.parent.glob(f"{DOMAIN}*")), repairs(hass)) == ([], set())


async def test_only_our_own_half_written_files_are_cleared_at_the_start(hass, file):
    ours, folder = file.read_bytes()[:300], file.parent
    left = {
        "tmpab_12xyz": ours,
        "tmpanother0": ours.replace(DOMAIN.encode(), b"another"),
        "tmpempty000": b"",
        "tmp_copy_by_hand": ours,
    }
    for name, content in left.items():
        (folder / name).write_bytes(content)
        os.utime(folder / name, (0, 0))
    (folder / "tmpwriting0").write_bytes(ours)

    async_remove_leftovers(hass)
    await hass.async_block_till_done(wait_background_tasks=True)
    kept = {path.name for path in folder.glob("tmp*")}
    assert kept == {"tmpanother0", "tmpempty000", "tmp_copy_by_hand", "tmpwriting0"}
