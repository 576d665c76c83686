"""Each procedure from its action to its record, within 1 % of the simulated truth."""

import asyncio
from contextlib import AsyncExitStack

from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.procedures.results import PilotResult
from custom_components.battery_pack_health.runs.findings import async_take_in
from custom_components.battery_pack_health.runs.job import Job
from simulator.devices.instruments import serve_instrument
from simulator.home import Home
from simulator.pack import Pack
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig

from . import benches


def now():
    return dt_util.utcnow().timestamp()


@pytest.fixture
async def sockets(socket_enabled, monkeypatch):
    """Return the way to serve a rig's load over SCPI, and its supply over Modbus or SCPI."""
    # The clock stands still during a step, so the gap between two RTU frames would never end.
    sleep = asyncio.sleep
    monkeypatch.setattr(asyncio, "sleep", lambda _: sleep(0))
    async with AsyncExitStack() as stack:

        def choose(load="rigol_load", supply="riden"):
            async def serve(rig):
                for role, name in (("load", load), ("supply", supply)):
                    choose.served[role] = await stack.enter_async_context(
                        serve_instrument(name, rig)
                    )
                return {role: served.config for role, served in choose.served.items()}

            return serve

        choose.served = {}
        yield choose


async def test_pilot_on_entities(lab):
    pilot = await benches.pilot(lab)
    truth = pilot.rig.true_capacity_ah(30, 1.6)
    assert (pilot.phase, pilot.state("pilot_capacity")) == ("idle", "unknown")

    run_id = await pilot.start()
    assert pilot.entity("test_phase").attributes["run_id"] == run_id
    await pilot.reach("recharging", step=2)
    assert float(pilot.state("pilot_capacity")) == pytest.approx(truth, rel=0.01)
    assert float(pilot.state("pilot_ratio")) == pytest.approx(10 * truth, rel=0.01)
    assert pilot.state("state_of_health") == pilot.state("pilot_ratio")
    assert pilot.state("end_of_life", "binary_sensor") == "on"

    record = await pilot.finish()
    assert (record["run_id"], record["reason"], record["faults"]) == (run_id, "completed", [])
    assert (pilot.rig.controls["contact"], pilot.powered) == (True, set())
    assert [event["type"] for event in lab.events] == [
        "test_started",
        "capacity_measured",
        "end_of_life",
        "test_finished",
    ]
    assert lab.events[-1]["capacity_ah"] == record["capacity_ah"]
    assert "end of life" in lab.events[-1]["message"]
    assert (pilot.state("last_test"), pilot.file("run")) == ("completed", None)


async def test_a_pilot_result_that_comes_again_after_a_crash_counts_once(lab):
    pack = (await benches.pilot(lab)).entry.runtime_data.coordinator
    result = PilotResult(started=now() - 900, discharge_seconds=600, ratio_percent=88.0)
    for _ in range(2):
        await async_take_in(pack, Job.new(result.kind, {}), result)
        await lab.tick()
    assert [(one.method, one.capacity) for one in pack.monitor.measurements] == [("pilot", 88)]


async def test_what_the_sensors_show_during_a_screening_is_not_the_packs_health(lab):
    cells = await benches.screening(lab)
    pack = cells.entry.runtime_data.coordinator
    await cells.start()
    worn = Home(pack=Pack(cells=3, rated_ah=2, health=0.55), step_seconds=300, time=now())
    for row in worn.rows(2):
        pack.source._deliver(Sample(row.time, row.voltage, row.current))
    await pack.async_commit()
    assert pack.monitor.latest.current == row.current
    assert (pack.monitor.measurements, pack.data.alerts, pack.data.throughput) == ([], set(), 0)
    assert pack.monitor.covered[-1][1] == row.time  # so that no import reads it either


async def test_pilot_over_sockets(lab, sockets):
    pilot = await benches.pilot(lab, instruments=sockets("siglent_load"))
    truth = pilot.rig.true_capacity_ah(30, 1.6)
    await pilot.start()
    await pilot.reach("recharging", step=2)
    record = await pilot.finish(step=15)
    assert record["capacity_ah"] == pytest.approx(truth, rel=0.01)
    assert (pilot.rig.controls["contact"], pilot.powered, record["faults"]) == (True, set(), [])


async def test_a_pulled_cable_raises_the_alarm_until_the_load_is_off(lab, sockets):
    pilot = await benches.pilot(lab, instruments=sockets())
    await pilot.start()
    await lab.until(lambda: pilot.powered == {"load"}, step=2)
    await sockets.served["load"].server.stop()
    await lab.until(lambda: "bench_unsafe" in lab.repairs, step=5)
    assert pilot.powered == {"load"}

    await sockets.served["load"].server.start()
    await pilot.reach("paused", 5)  # whoever plugged it in is at the bench
    await pilot.call("continue_test")
    record = await pilot.finish(step=15)
    assert (record["reason"], pilot.powered, lab.repairs) == ("stale_reading", set(), set())
    assert len(lab.heard("bench_unsafe")) == 1


@pytest.mark.parametrize("bench", ["entities", "sockets", "inverter"])
async def test_calibration_enters_the_estimate(lab, sockets, bench):
    if bench == "inverter":
        pack = await benches.limited(lab)
    else:
        pack = await benches.calibration(lab, instruments=sockets() if bench == "sockets" else None)
    truth, found = pack.rig.pack.true_capacity_ah, dict(pack.rig.controls)
    await lab.tick()
    await pack.start()
    record = await pack.finish(step=15)

    assert record["capacity_ah"] == pytest.approx(truth, rel=0.01)
    assert float(pack.state("full_charge_capacity")) == pytest.approx(truth, rel=0.01)
    assert [event["method"] for event in lab.heard("capacity_measured")].count("calibration") == 1
    measurements = pack.entry.runtime_data.coordinator.monitor.measurements
    rates = [one.c_rate for one in measurements if one.method == "calibration"]
    assert rates == [pytest.approx(record["c_rate"], abs=0.001)]
    assert pack.rig.controls == found
    assert await pack.refusal() == "too_soon"


@pytest.mark.parametrize("over_sockets", [False, True])
async def test_screening_finds_two_bad_cells_among_sixteen(lab, sockets, over_sockets):
    cells = await benches.screening(
        lab,
        cells=16,
        shares={5: 0.55, 12: 0.7},
        settings={"plan": [{"charge_a": 2, "discharge_a": 3}]},
        without=[f"balance_current_{slot}" for slot in range(1, 17)],
        instruments=sockets() if over_sockets else None,
    )
    truths = {slot: cell.deliverable_ah(3, 2.5) for slot, cell in cells.rig.cells.items()}
    await cells.start()
    for bad in (5, 12):
        await cells.reach("paused")
        assert (cells.powered, cells.state("test_next_step")) == (set(), "fit_dummy")
        assert f"slots: {bad}." in lab.notifications[0]["message"]
        assert await cells.refusal("continue_test") == "dummy_missing"
        assert await benches.fit_dummies(cells) == [bad]
    record = await cells.finish()

    assert lab.heard("test_finished")[0]["rejected_slots"] == [5, 12]
    assert len(lab.heard("test_finished")[0]["passed_slots"]) == 14
    assert (cells.powered, lab.notifications) == (set(), [])
    for cell in record["cells"]:
        last, truth = cell["discharges"][-1], truths[cell["slot"]]
        if last["at_least"]:
            assert last["capacity_ah"] <= truth
        else:
            assert last["capacity_ah"] == pytest.approx(truth, rel=0.01)


async def test_screening_takes_a_plan_from_the_action(lab, sockets):
    cells = await benches.screening(lab, instruments=sockets(supply="rigol_supply"))
    cells.rig.fit_dummy(2)
    await lab.tick()
    plan = [{"charge_a": 2, "discharge_a": 8, "required_ah": 0.5}]
    await cells.start(plan=plan, dummies=["2"], cycles=1)
    record = await cells.finish()
    assert [cell["verdict"] for cell in record["cells"]] == ["passed", "dummy", "passed"]
    assert record["cells"][0]["discharges"][0]["current_a"] == 8


async def test_a_manual_pilot_asks_for_each_switch(lab):
    rig = PilotRig("agm", 8.5, without=["contact"])
    pilot = await benches.pilot(lab, rig=rig, settings={"manual": True})
    await pilot.start()
    for closed, step in enumerate(("open_contact", "close_contact")):
        await lab.until(lambda step=step: pilot.state("test_next_step") == step)
        assert lab.heard("test_waiting")[-1]["can_continue"]
        rig.set("contact", bool(closed))
        await lab.tick()
        button = pilot.entity("continue_test", "button").entity_id
        await lab.hass.services.async_call("button", "press", {"entity_id": button}, blocking=True)
        assert pilot.state("continue_test", "button") == "unavailable"
    assert (await pilot.finish())["valid"]


async def test_a_screening_can_take_its_cells_from_the_packs_own_bms(lab):
    rig = StringRig("lfp", 3, 2, balance_a=0.4, soc=0.97)
    wired = lab.wire("cells", rig)
    roles = [f"cell_voltage_{slot}" for slot in rig.cells]
    source = {"current": wired.pop("current"), "cells": [wired.pop(role) for role in roles]}
    config = {"settings": benches.SCREENING, "entities": wired, "from_pack": ["current", *roles]}
    cells = await lab.add("cells", rig, source, "screening", config, cells=3, rated_capacity=2)
    await lab.tick()
    await cells.start()
    record = await cells.finish(step=4)
    (weakest,) = (cell for cell in record["cells"] if not cell["discharges"][0]["at_least"])
    truth = rig.cells[weakest["slot"]].deliverable_ah(4, 2.5)
    assert weakest["discharges"][0]["capacity_ah"] == pytest.approx(truth, rel=0.01)

    await cells.start()
    await lab.until(lambda: "supply" in cells.powered, step=4)
    rig.silent.add("cell_voltage_2")  # the other cells do not speak for it
    fault = (await cells.finish(step=4))["faults"][0]
    assert (fault["reason"], fault["role"]) == ("stale_reading", "cell_voltage_2")


async def test_a_manual_pilot_names_the_current_to_set(lab):
    rig = PilotRig("agm", 8.5, without=set(PilotRig().roles) - {"voltage", "current"})
    pilot = await benches.pilot(lab, rig=rig, settings={"manual": True})
    await pilot.start()
    await lab.until(lambda: pilot.state("test_next_step") == "open_contact")
    assert "Check that the mains is present" in lab.notifications[0]["message"]
    rig.set("contact", False)
    await lab.tick()
    await pilot.call("continue_test")
    await lab.until(lambda: pilot.state("test_next_step") == "switch_load_on")
    assert lab.heard("test_waiting")[-1]["message"].startswith("Set the load to a constant 30 A.")
