"""A bench is made safe whatever happens to its pack, to the disk or to Home Assistant."""

import asyncio
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
import pytest

from custom_components.battery_pack_health import lifecycle
from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.procedures.pilot import PilotTest
from custom_components.battery_pack_health.runs.claims import CLAIMS
from custom_components.battery_pack_health.runs.history import History

from . import benches


async def test_home_assistant_stopping_switches_the_load_off(hass, pilot):
    await hass.async_stop()
    assert (pilot.powered, pilot.rig.controls["contact"]) == (set(), False)
    assert pilot.file("run")["run"]["state"]["charge_ah"] > 0.4


async def test_nothing_starts_once_home_assistant_is_stopping(lab):
    station = await benches.pilot(lab)
    await lab.shut_down()
    assert await station.refusal() == "stopping"


async def test_a_test_that_was_deleted_meanwhile_is_still_seen_to_its_end(hass, lab, pilot):
    (subentry_id,) = pilot.entry.subentries
    assert hass.data[CLAIMS].held
    await lab.crash(
        meanwhile=lambda: hass.config_entries.async_remove_subentry(pilot.entry, subentry_id)
    )
    assert pilot.powered == set()
    assert (await pilot.finish())["reason"] == "restarted"
    assert (pilot.rig.controls["contact"], hass.data[CLAIMS].held) == (True, {})
    assert pilot.entity("run_pilot_test", "button") is None


async def test_a_short_time_away_is_not_held_against_the_bench(lab, pilot):
    await lab.crash(down_seconds=25)
    await lab.wait(50, step=2)
    assert (pilot.phase, lab.heard("bench_unsafe")) == ("recharging", [])


async def test_a_crash_between_the_end_and_its_record_loses_nothing(lab, pilot, caplog):
    await pilot.reach("restoring")
    with patch.object(History, "async_file", side_effect=asyncio.CancelledError):
        await lab.wait(60)
    assert pilot.file("run")["run"]["state"]["phase"] == "finished"
    assert pilot.tests.status() is None
    await lab.crash()
    assert (pilot.phase, len(lab.heard("test_finished"))) == ("idle", 1)
    assert pilot.records[-1]["ended"]
    assert "list of options" not in caplog.text


async def test_entities_that_load_late_raise_no_false_alarm(hass, lab, pilot):
    def starting():
        hass.set_state(CoreState.not_running)
        pilot.rig.silent.update(pilot.rig.roles)
        for entity_id in hass.states.async_entity_ids(["switch", "number"]):
            hass.states.async_remove(entity_id)

    await lab.crash(meanwhile=starting)
    await lab.wait(50)
    assert (pilot.powered, lab.notifications) == ({"load"}, [])
    pilot.rig.silent.clear()
    await lab.wait(30)
    assert pilot.powered == set()

    await pilot.finish()
    assert not lab.heard("test_failed")  # no automation could hear it yet
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await lab.settle()
    assert [event["type"] for event in lab.events] == ["test_started", "test_failed"]


async def test_a_pack_that_cannot_load_still_has_its_bench_switched_off(lab, pilot):
    def from_the_future():
        key = f"{DOMAIN}.{pilot.entry.entry_id}.health"
        lab.storage[key] = {"version": 99, "key": key, "data": {}}

    await lab.crash(meanwhile=from_the_future)
    assert pilot.entry.state is ConfigEntryState.SETUP_ERROR
    await lab.tick(5)
    assert pilot.powered == set()


@pytest.mark.parametrize("stuck", [False, True])
async def test_a_pack_whose_library_does_not_import_leaves_no_load_on_unsaid(lab, pilot, stuck):
    if stuck:
        pilot.rig.stuck.add("load")
    with patch.object(lifecycle, "async_load_libraries", side_effect=ImportError("serialx")):
        await lab.crash()
    assert pilot.entry.state is ConfigEntryState.SETUP_ERROR
    await lab.wait(60, step=5)
    assert (bool(pilot.powered), "bench_unsafe" in lab.repairs) == (stuck, stuck)


async def test_disabling_the_pack_switches_off_and_enabling_recharges(hass, lab, pilot):
    entries = hass.config_entries
    await entries.async_set_disabled_by(pilot.entry.entry_id, ConfigEntryDisabler.USER)
    assert pilot.powered == set()
    await lab.wait(300)
    assert (pilot.powered, "test_abandoned" in lab.repairs) == (set(), True)

    await entries.async_set_disabled_by(pilot.entry.entry_id, None)
    await pilot.finish()
    assert (pilot.rig.controls["contact"], "test_abandoned" in lab.repairs) == (True, False)


@pytest.mark.parametrize("fault", ["stuck", "welded"])
async def test_a_deleted_pack_s_bench_is_guarded_until_it_is_off(hass, lab, pilot, fault):
    getattr(pilot.rig, fault).add("load")
    await hass.config_entries.async_remove(pilot.entry.entry_id)
    await lab.wait(40, step=5)
    assert lab.repairs == {"bench_unsafe", "test_abandoned"}
    assert [event["name"] for event in lab.heard("bench_unsafe")] == ["string"]
    assert hass.data[CLAIMS].held

    getattr(pilot.rig, fault).clear()
    await lab.wait(20, step=5)
    assert (pilot.powered, pilot.rig.controls["contact"]) == (set(), False)
    assert (lab.repairs, hass.data[CLAIMS].held) == ({"test_abandoned"}, {})
    assert not [key for key in lab.storage if key.startswith(DOMAIN)]


async def test_a_bench_that_is_gone_for_good_can_be_given_up(lab, pilot):
    pilot.rig.stuck.add("load")
    await pilot.call("abort_test", force=True)  # an ordinary abort, while there is no alarm
    await lab.wait(60)
    assert (pilot.phase, pilot.state("test_next_step")) == ("stopping", "disconnect_by_hand")

    await pilot.call("abort_test", force=True)
    assert (pilot.phase, lab.repairs) == ("idle", {"left_isolated"})
    assert (pilot.records[-1]["reason"], pilot.file("run")) == ("aborted", None)


async def test_a_lost_run_file_ends_in_the_safe_state(lab, pilot):
    await lab.crash(meanwhile=lambda: lab.storage.pop(f"{DOMAIN}.{pilot.entry.entry_id}.run"))
    assert pilot.powered == set()
    assert await pilot.refusal() == "already_running"
    await lab.crash()
    await lab.wait(20, step=5)
    assert [record["reason"] for record in pilot.records] == ["storage_failed"]
    assert (pilot.rig.controls["contact"], "test_abandoned" in lab.repairs) == (False, True)
    assert await pilot.refusal() == "contact_open"


async def test_one_error_in_a_step_ends_the_measurement_and_recharges(lab, pilot):
    with patch.object(PilotTest, "_measure", side_effect=ZeroDivisionError):
        await lab.tick()
    assert pilot.powered == set()
    assert (await pilot.finish())["reason"] == "internal_error"
    assert pilot.rig.controls["contact"]


async def test_a_procedure_that_keeps_failing_loses_its_bench(lab, pilot):
    with patch.object(PilotTest, "step", side_effect=ZeroDivisionError):
        await lab.wait(60)
    assert (pilot.phase, pilot.powered, pilot.tests.busy) == ("idle", set(), False)
    assert lab.heard("test_failed")[0]["reason"] == "internal_error"
    assert "left_isolated" in lab.repairs


async def test_faults_elsewhere_do_not_strand_a_run(pilot):
    pilot.tests.async_add_listener(lambda: 1 / 0)
    with patch.object(HealthMonitor, "record_pilot_ratio", side_effect=ValueError):
        assert (await pilot.finish())["valid"]


async def test_nothing_starts_on_a_full_disk(lab, full_disk):
    station = await benches.pilot(lab)
    with full_disk():
        assert await station.refusal() == "storage_failed"
    assert (lab.commands, lab.events, station.phase) == ([], [], "idle")
    assert await station.start()


async def test_nothing_is_switched_on_that_could_not_be_stored(lab, pilot, full_disk):
    with full_disk():
        await pilot.reach("awaiting_recharge")
        lab.commands.clear()
        await lab.wait(300)
        assert not [command for command in lab.commands if command[2] is True]
        assert (pilot.powered, "storage_unwritable" in lab.repairs) == (set(), True)
    record = await pilot.finish()
    assert (record["valid"], record["faults"][0]["reason"]) == (True, "storage_failed")
    assert pilot.rig.controls["contact"]


async def test_a_result_outlasts_a_disk_that_fills_at_the_end(lab, pilot, full_disk):
    await pilot.reach("restoring")
    with full_disk():
        await pilot.reach("idle")
    await lab.wait(400)
    await lab.crash()
    assert (pilot.phase, pilot.file("run")) == ("idle", None)
    assert [bool(record["ended"]) for record in pilot.records] == [True]
    assert len(lab.heard("test_finished")) == 1


async def test_a_crash_right_after_the_result_loses_and_doubles_nothing(lab):
    pack = await benches.limited(lab)
    await lab.tick()
    await pack.start()
    await pack.reach("discharging")
    key = f"{DOMAIN}.{pack.entry.entry_id}.tests"
    before = lab.storage[key]
    await pack.reach("stopping", step=15)
    await lab.crash(meanwhile=lambda: lab.storage.update({key: before}))
    assert (await pack.finish())["valid"]
    methods = [one.method for one in pack.entry.runtime_data.coordinator.monitor.measurements]
    assert methods.count("calibration") == 1


@pytest.mark.parametrize("own_source", [False, True])
async def test_a_voltage_that_falls_silent_ends_the_run(lab, own_source):
    station = await (benches.calibration if own_source else benches.pilot)(lab)
    await lab.tick()
    await station.start()
    await lab.until(lambda: station.powered == {"load"})
    station.rig.silent.add("voltage")
    await lab.wait(28, step=2)
    assert station.powered == {"load"}
    await lab.wait(4, step=2)
    assert (station.powered, station.tests.runner.run.result.reason) == (set(), "stale_reading")


async def test_a_trip_sees_what_the_spike_filter_drops(lab):
    pack = await benches.calibration(lab)
    await lab.tick()
    await pack.start()
    await lab.until(lambda: pack.powered == {"load"})
    pack.rig.temperature_c = 90
    await lab.wait(4, step=2)
    assert 90 not in pack.entry.runtime_data.coordinator.monitor.latest.temperatures
    assert (pack.powered, pack.tests.runner.run.result.reason) == (set(), "over_temperature")


@pytest.mark.parametrize("pack_loads", [True, False])
@pytest.mark.parametrize(("late_seconds", "alarms"), [(10, 0), (60, 1)])
async def test_controls_get_some_time_after_a_slow_start_before_the_alarm(
    hass, lab, pilot, pack_loads, late_seconds, alarms
):
    def starting():
        hass.set_state(CoreState.not_running)
        pilot.rig.silent.update(pilot.rig.roles)
        for entity_id in hass.states.async_entity_ids(["switch", "number"]):
            hass.states.async_remove(entity_id)
        if not pack_loads:
            key = f"{DOMAIN}.{pilot.entry.entry_id}.health"
            lab.storage[key] = {"version": 99, "key": key, "data": {}}

    await lab.crash(meanwhile=starting)
    await lab.wait(40, step=5)
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await lab.wait(late_seconds, step=5)
    pilot.rig.silent.clear()
    await lab.wait(30, step=5)
    assert len(lab.heard("bench_unsafe")) == alarms
    assert (pilot.rig.controls["load"], "bench_unsafe" in lab.repairs) == (False, False)
