"""Ordinary faults, alone and in pairs, that could leave power on or close onto an empty battery."""

import asyncio
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.runs.runner import Runner
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig
from tests.common import add_pack, report

from . import benches

USUAL_RECHARGE = {"recharge_c": 0.2, "taper_c": 0.02}
LEFT_AT_24_V = {"supply_voltage": 24.0, "supply_current": 5.0, "supply_trip": 30.0}
SLOW = {"string_current_a": 20}


async def under_way(station, phase="discharging", seconds=60):
    await station.lab.tick()
    await station.start()
    await station.reach(phase)
    await station.lab.wait(seconds)
    return station


def closings(lab):
    return [command for command in lab.commands if command[1:] == ("contact", True)]


def faults(station):
    return [(fault.reason, fault.role) for fault in station.tests.runner.run.result.faults]


def key_of(station, name):
    return f"{DOMAIN}.{station.entry.entry_id}.{name}"


# Unknown is unsafe.


@pytest.mark.parametrize("kind", ["screening", "pilot"])
@pytest.mark.parametrize("alarm_first", [True, False])
async def test_a_missing_current_is_not_no_current(lab, kind, alarm_first):
    station = await getattr(benches, kind)(lab)
    station.rig.set("load_current", 4.0)
    await under_way(station)
    station.rig.welded.add("load")
    if alarm_first:
        await station.call("abort_test")
        await lab.wait(30, 2)
        assert "bench_unsafe" in lab.repairs
    station.lose("current")
    await lab.wait(60, 5)
    assert (station.powered, station.phase) == ({"load"}, "stopping")
    assert "bench_unsafe" in lab.repairs
    assert station.rig.controls["load_cutoff"] > 0


async def test_a_missing_current_raises_the_alarm_in_a_pause_too(lab):
    pilot = await under_way(await benches.pilot(lab), "recharging", 20)
    await pilot.call("abort_test")
    await pilot.reach("paused")
    await lab.wait(30)
    about_the_result = lab.repairs
    pilot.lose("current")
    await lab.wait(30)
    assert lab.repairs - about_the_result == {"bench_unsafe"}
    pilot.rig.silent.clear()
    await lab.wait(20)
    assert lab.repairs == about_the_result


@pytest.mark.parametrize("roles", [("cell_min", "cell_max"), ("temperature",), ("current",)])
async def test_each_of_the_pack_s_sensors_has_its_own_age(lab, roles):
    pack = await benches.calibration(lab)
    lab.each_tick.clear()
    await under_way(pack, seconds=300)
    await pack.call("abort_test")
    await lab.until(lambda: pack.powered == {"supply"})
    pack.rig.silent.update(roles)
    if "temperature" in roles:
        pack.rig.temperature_c = 70
    await lab.wait(40)
    assert not pack.powered
    assert faults(pack)[1][0] == "stale_reading"
    assert faults(pack)[1][1] in roles


async def test_a_screening_does_not_start_on_a_silent_probe_of_the_pack(hass, lab):
    rig = StringRig("lfp", 3, 2, balance_a=0.4, soc=0.2)
    wired = lab.wire("cells", rig)
    slots = [f"cell_voltage_{slot}" for slot in (1, 2, 3)]
    source = {"voltage": "sensor.sum", "current": wired.pop("current")}
    source |= {"temperatures": [wired.pop("temperature")], "cells": list(map(wired.pop, slots))}
    config = {"settings": benches.SCREENING, "entities": wired}
    config["from_pack"] = ["current", "temperature", *slots]
    lab.each_tick.append(
        lambda: hass.states.async_set("sensor.sum", "9.8", {"unit_of_measurement": "V"})
    )
    cells = await lab.add("cells", rig, source, "screening", config, cells=3, rated_capacity=2)
    rig.silent.add("temperature")
    await lab.wait(60, 30)
    assert await cells.refusal() == "stale_reading"

    rig.silent.clear()
    await under_way(cells, "charging")
    rig.silent.add("cell_voltage_2")
    await lab.wait(40)
    assert (cells.powered, faults(cells)) == (set(), [("stale_reading", "cell_voltage_2")])


# Off is proved by measurement.


async def lfp_pilot(lab):
    rig = PilotRig("lfp", 8.5)
    settings = benches.PILOT | USUAL_RECHARGE | {"end_volts": 2.6}
    config = {"settings": settings, "entities": lab.wire("string", rig, ["string_current"])}
    lab.each_tick.append(lambda: benches._hurry_recharge(rig, [rig.pilot]))
    return await lab.add("string", rig, benches.UNUSED, "pilot", config, chemistry="lfp", cells=16)


async def usual_calibration(lab, *without):
    without = ("charge_limit", "discharge_limit", *without)
    pack = await benches.calibration(lab, settings=USUAL_RECHARGE, without=without)
    lab.each_tick.append(lambda: benches.hurry_discharge(pack.rig))
    return pack


RECHARGED = {
    "calibration": usual_calibration,
    "in_service": lambda lab: usual_calibration(lab, "contact", "contact_closed"),
    "lead_acid_pilot": lambda lab: benches.pilot(lab, settings=USUAL_RECHARGE),
    "lfp_pilot": lfp_pilot,
}


@pytest.mark.parametrize("bench", RECHARGED)
@pytest.mark.parametrize("welded", [True, False])
async def test_a_supply_at_its_taper_does_not_pass_for_off(lab, bench, welded):
    station = await RECHARGED[bench](lab)
    rig = station.rig
    for role, value in LEFT_AT_24_V.items():
        rig.set(role, value)
    await under_way(station, "recharging", 30)
    if welded:
        rig.welded.add("supply")
    await lab.until(lambda: station.phase != "recharging", 15)
    await lab.wait(50, 5)
    assert len(lab.heard("bench_unsafe")) == welded
    assert ("bench_unsafe" in lab.repairs, station.phase == "idle") == (welded, not welded)
    assert not (welded and closings(lab))
    assert rig.controls["supply_voltage"] < 15  # 24 V never goes back onto a battery


async def test_a_person_may_vouch_for_what_no_meter_can_show(lab, pilot):
    pilot.rig.forced |= {"current": 0.0, "voltage": pilot.rig.read()["voltage"]}
    await lab.wait(60, 5)
    assert (pilot.powered, "bench_unsafe" in lab.repairs) == (set(), True)
    await pilot.call("continue_test")
    await lab.wait(20, 5)
    assert "bench_unsafe" not in lab.repairs


async def test_a_number_s_range_is_checked_again_at_each_start(hass, lab):
    pilot = await benches.pilot(lab)
    hass.states.async_set("number.string_load_current", "0", {"unit_of_measurement": "A", "max": 5})
    assert await pilot.refusal() == "number_range"


# A contact closes only on the count.


@pytest.mark.parametrize("crash", [False, True])
async def test_meters_that_repeat_old_values_close_no_contact(lab, crash):
    pilot = await benches.pilot(lab)
    lab.each_tick.clear()
    await under_way(pilot, seconds=20)
    if crash:  # the load empties the pilot while nothing is counted
        await lab.crash(down_seconds=600)
    await pilot.reach("awaiting_recharge")
    pilot.rig.forced |= {"voltage": 2.23, "current": 0.0}
    await lab.wait(200, 5)
    assert not closings(lab)
    assert not pilot.powered
    if "bench_unsafe" in lab.repairs:
        await pilot.call("continue_test")
    await lab.wait(300)
    assert (closings(lab), pilot.phase) == ([], "paused")


@pytest.mark.parametrize("seen", [True, False])
async def test_a_closing_that_no_meter_shows_is_said_to_be_unknown(lab, seen):
    rig = PilotRig("agm", 8.5, without=["contact_closed"])
    pilot = await under_way(await benches.pilot(lab, rig=rig))
    if not seen:
        rig.welded.add("contact")
    record = await pilot.finish(15)
    assert (rig.controls["contact"], record["rejoin_unconfirmed"]) == (seen, not seen)
    assert ("rejoin_unconfirmed" in lab.repairs) is not seen


# Switching off needs nothing else.


async def test_switching_off_needs_no_claim(hass, lab):
    one = await benches.pilot(lab, "one")
    shared = {"supply_trip": "number.one_supply_trip"}
    two = await benches.pilot(lab, "two", entities=shared, settings=SLOW)
    await under_way(one, "recharging", 0)
    await one.call("abort_test")
    await one.reach("paused")
    await hass.config_entries.async_set_disabled_by(one.entry.entry_id, ConfigEntryDisabler.USER)
    await lab.crash()
    await under_way(two)
    await hass.config_entries.async_set_disabled_by(one.entry.entry_id, None)
    await lab.wait(20)
    assert two.powered == {"load"}
    await lab.crash(down_seconds=20)
    await lab.wait(10, 5)
    assert not two.powered
    await two.call("abort_test", force=True)
    assert (two.phase, two.records[-1]["left_isolated"]) == ("idle", True)


@pytest.mark.parametrize("files", [["run"], ["run", "tests"]])
@pytest.mark.parametrize("damage", ["unreadable", "newer", "malformed"])
async def test_switching_off_needs_no_file(lab, pilot, damage, files):
    keys, load = [key_of(pilot, name) for name in files], Store._async_load

    async def failing(store):
        if store.key in keys and damage == "unreadable":
            raise HomeAssistantError("[Errno 5] Input/output error")
        return await load(store)

    def spoil():
        for key in keys:
            lab.storage[key] |= {"newer": {"version": 99}, "malformed": {"data": 7}}.get(damage, {})

    with patch.object(Store, "_async_load", failing), patch("pathlib.Path.rename"):
        await lab.crash(meanwhile=spoil)
        await lab.wait(10, 5)
    assert not pilot.powered
    assert (pilot.entry.state is ConfigEntryState.LOADED) == (damage == "malformed")


async def test_a_disk_that_hangs_at_the_start_needs_no_file_either(hass, lab, pilot, released):
    disk, load = released, Store._async_load

    async def hanging(store):
        await disk.wait()
        return await load(store)

    with patch.object(Store, "_async_load", hanging), lab.not_waiting():
        start = hass.async_create_task(lab.crash())
        await lab.settle()
        await lab.wait(40, 5)
        assert (start.done(), pilot.powered) == (False, set())
        disk.set()
        await start
    assert (await pilot.finish())["reason"] == "restarted"


async def test_a_bench_without_any_record_can_be_given_up(lab, pilot):
    def spoil():
        for name in ("run", "tests"):
            lab.storage[key_of(pilot, name)]["data"] = 7

    pilot.rig.stuck.add("load")
    with patch("pathlib.Path.rename"):
        await lab.crash(meanwhile=spoil)
    await lab.wait(30, 5)
    assert pilot.state("bench_unsafe", "binary_sensor") == "on"
    assert await pilot.refusal() == "already_running"
    await pilot.call("abort_test", force=True)
    assert "bench_unsafe" not in lab.repairs


async def test_an_off_is_repeated_when_steps_are_slow(lab):
    pilot = await under_way(await benches.pilot(lab, settings=SLOW))
    pilot.rig.stuck.add("load")
    await lab.wait(62, 31)
    await lab.tick(31)
    assert "bench_unsafe" in lab.repairs
    pilot.rig.stuck.clear()
    await lab.tick(31)
    assert not pilot.powered


async def test_a_hung_disk_holds_up_no_off_and_no_abort(hass, lab):
    pilot = await benches.pilot(lab, rig=PilotRig("agm", 8.5, without=["load_cutoff"]))
    await under_way(pilot, seconds=60)
    lost = []

    def lose_the_first_off(name, role, value):
        if (role, value) == ("load", False) and not lost:
            lost.append(role)
            raise HomeAssistantError("timeout")

    lab.on_command = lose_the_first_off
    with lab.hung_disk():
        await lab.until(lambda: lost, 5)
        await lab.wait(10, 2)
        assert not pilot.powered
        abort = hass.async_create_task(pilot.tests.async_abort())
        await lab.wait(10, 2)
        assert abort.done()
    await lab.settle()
    await pilot.reach("paused")
    assert pilot.records[-1]["valid"]


@pytest.fixture
def released(pilot):
    """An event that is set in the end, so that a test that fails does not hang."""
    event = asyncio.Event()
    yield event
    event.set()


async def test_a_step_that_never_ends_loses_its_bench_to_a_guard(lab, pilot, released):
    pilot.rig.stuck.add("load")
    read = Runner._async_read

    async def hanging(runner):
        await released.wait()
        return await read(runner)

    with patch.object(Runner, "_async_read", hanging), lab.not_waiting():
        await lab.wait(60, 5)
        assert "bench_unsafe" in lab.repairs
        pilot.rig.stuck.clear()
        await lab.tick(5)
        assert not pilot.powered
        released.set()
    await pilot.reach("paused")
    assert (faults(pilot)[0][0], lab.repairs) == ("stale_reading", set())


@pytest.mark.parametrize("other_pack", [False, True])
async def test_a_disabled_pack_is_switched_off_after_a_restart(hass, lab, other_pack):
    pilot = await under_way(await benches.pilot(lab, settings=SLOW))
    pilot.rig.stuck.add("load")
    if other_pack:
        report(hass)
        await add_pack(hass)
    await hass.config_entries.async_set_disabled_by(pilot.entry.entry_id, ConfigEntryDisabler.USER)
    if not other_pack:  # nothing would load the integration, so the pack has to come back
        await lab.wait(30, 5)
        assert (pilot.entry.disabled_by, "bench_unsafe" in lab.repairs) == (None, True)
    await lab.crash()
    pilot.rig.stuck.clear()
    await lab.wait(10, 5)
    assert not pilot.powered
    await lab.wait(120)
    assert (pilot.powered, "bench_unsafe" in lab.repairs) == (set(), False)


async def test_a_deleted_pack_s_alarm_ends_when_its_bench_is_signed_off(hass, lab, pilot):
    pilot.lose("current")
    await hass.config_entries.async_remove(pilot.entry.entry_id)
    await lab.wait(30, 5)
    assert lab.repairs == {"bench_unsafe", "test_abandoned"}
    lab.confirm("test_abandoned")
    await lab.tick(5)
    assert not lab.repairs


@pytest.mark.parametrize("first", ["over_temperature", "reload", "abort"])
async def test_an_abort_while_stopping_is_not_lost(lab, first):
    pilot = await benches.pilot(lab)
    await under_way(pilot, "discharging" if first == "abort" else "recharging", 30)
    if first == "over_temperature":
        pilot.rig.temperature_c = 46
    else:
        await (pilot.reload() if first == "reload" else pilot.call("abort_test"))
    await lab.tick(2)
    assert pilot.phase == "stopping"
    await pilot.call("abort_test")
    pilot.rig.temperature_c = 25
    lab.commands.clear()
    await lab.wait(120)
    assert pilot.phase == "paused"
    assert not [command for command in lab.commands if command[2] is True]


# What a run relies on, and what it has learnt, stays.


async def test_a_source_that_is_changed_behind_a_run_s_back_is_not_believed(hass, lab):
    pack = await benches.calibration(lab)
    rig = pack.rig

    def partner():
        for role, value in {"voltage": rig.partner_volts, "current": 0}.items():
            unit = "A" if role == "current" else "V"
            hass.states.async_set(f"sensor.other_{role}", str(value), {"unit_of_measurement": unit})

    lab.each_tick[:] = [partner]
    await under_way(pack, seconds=600)
    source = {"type": "entities", "voltage": "sensor.other_voltage"}
    source["current"] = "sensor.other_current"
    data = pack.entry.data | {"source": source, "invert_current": True}
    hass.config_entries.async_update_entry(pack.entry, data=data)
    await lab.wait(300)
    assert (closings(lab), pack.phase, pack.powered) == ([], "recharging", {"supply"})


async def test_a_renamed_sensor_is_followed_and_ends_nothing(hass, lab, entity_registry):
    old = entity_registry.async_get_or_create(
        "sensor", "bms", "amps", suggested_object_id="pack_current"
    ).entity_id
    pack = await under_way(await benches.calibration(lab))
    entity_registry.async_update_entity(old, new_entity_id="sensor.amps")
    lab.rename(old, "sensor.amps")
    await lab.wait(120)
    assert (pack.phase, faults(pack)) == ("discharging", [])
    assert pack.entry.data["source"]["current"] == "sensor.amps"
    assert pack.entry.runtime_data.coordinator.raw.current == -10


async def test_a_frozen_voltage_is_remembered_through_a_reload(lab, pilot):
    lab.each_tick.clear()
    pilot.rig.forced["voltage"] = round(pilot.rig.read()["voltage"], 4)
    await pilot.reach("stopping")
    await lab.wait(120)
    assert pilot.state("test_next_step") == "await_readings"
    await pilot.reload()
    await lab.wait(120)
    assert (pilot.phase, pilot.powered) == ("awaiting_recharge", set())


async def test_the_inverter_gets_its_limits_back_without_the_run_s_file(lab):
    pack = await under_way(await benches.limited(lab, settings={"discharge_c": 0.9}))
    await lab.crash(meanwhile=lambda: lab.storage.pop(key_of(pack, "run")))
    await lab.wait(20, 5)
    assert pack.rig.controls["charge_limit"] == pack.rig.controls["discharge_limit"] == 10


@pytest.mark.parametrize(("hours", "phase"), [(23, "recharging"), (25, "paused")])
async def test_a_run_found_after_more_than_a_day_waits_for_a_person(lab, pilot, hours, phase):
    await lab.shut_down()
    await lab.crash(meanwhile=lambda: (lab.freezer.tick(3600 * hours), lab.publish()))
    await lab.wait(60)
    assert pilot.phase == phase
