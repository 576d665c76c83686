"""Requests that cross each other, or a step that waits for the disk."""

import asyncio
from contextlib import contextmanager
from unittest.mock import patch

from homeassistant.helpers.storage import Store
import pytest

from custom_components.battery_pack_health.procedures.codes import Kind

from . import benches


async def spin():
    for _ in range(30):
        await asyncio.sleep(0)


@contextmanager
def held_disk():
    """Hold every write back until the event that this gives is set."""
    disk, write = asyncio.Event(), Store._async_write_data

    async def slow(store, data):
        await disk.wait()
        await write(store, data)

    with patch.object(Store, "_async_write_data", slow):
        yield disk


async def test_an_abort_during_the_start_is_not_lost(hass, lab):
    station = await benches.pilot(lab)
    with held_disk() as disk:
        hass.async_create_task(station.tests.async_run(Kind.PILOT))
        await spin()
        hass.async_create_task(station.tests.async_abort())
        await spin()
        disk.set()
        await lab.settle()
    assert (await station.finish())["reason"] == "aborted"
    assert not [command for command in lab.commands if command[2] is True]


async def test_a_script_that_is_stopped_during_the_start_strands_nothing(hass, lab):
    station = await benches.pilot(lab)
    with held_disk() as disk:
        call = hass.async_create_task(station.start())
        await spin()
        call.cancel()
        disk.set()
        await lab.settle()
    assert station.phase == "preparing"
    assert (await station.finish())["valid"]


async def test_a_script_that_is_stopped_during_its_abort_still_switches_off(hass, lab, pilot):
    with held_disk() as disk:
        call = hass.async_create_task(pilot.call("abort_test"))
        await spin()
        call.cancel()
        disk.set()
        await lab.settle()
    assert pilot.powered == set()


async def test_giving_up_twice_at_once_ends_the_run_once(lab, pilot):
    pilot.rig.stuck.add("load")
    await pilot.call("abort_test")
    await lab.wait(60)
    with held_disk() as disk:
        lab.freezer.tick(400)  # a routine save is due, so both find a step under way
        await spin()
        aborts = [pilot.tests.async_abort(force=True) for _ in range(2)]
        both = asyncio.gather(*aborts, return_exceptions=True)
        await spin()
        disk.set()
        await both
    await lab.settle()
    assert (pilot.phase, len(lab.heard("test_failed"))) == ("idle", 1)


@pytest.mark.parametrize("cut_short_by", ["abort", "unload", "timeout"])
async def test_a_step_that_waits_for_the_disk_switches_nothing_on(hass, lab, cut_short_by):
    station = await benches.pilot(lab)
    await station.start()
    await station.reach("awaiting_recharge")
    await lab.tick()

    async def pass_time(seconds):
        lab.freezer.tick(seconds)
        lab.publish()
        await spin()

    with held_disk() as disk:
        while station.tests.progress.phase != "recharging":
            await pass_time(2)
        lab.commands.clear()
        if cut_short_by == "abort":
            hass.async_create_task(station.tests.async_abort())
        elif cut_short_by == "unload":
            hass.async_create_task(hass.config_entries.async_unload(station.entry.entry_id))
        await pass_time(6 if cut_short_by == "timeout" else 0)
        disk.set()
        await lab.settle()
    assert ("string", "supply", False) in lab.commands
    assert not [command for command in lab.commands if command[2] not in (False, 0)]


async def test_an_abort_that_comes_too_late_to_be_stored_says_so(lab, pilot):
    await lab.shut_down()
    assert await pilot.refusal("abort_test") == "stopping"
