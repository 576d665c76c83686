"""What the card is sent about runs on a bench."""

import json

import pytest

from custom_components.battery_pack_health.frontend.run_parts import run_parts

from . import benches


def parts_of(station):
    return json.loads(json.dumps(run_parts(station.tests)))


async def test_a_screening_shows_its_own_cells_and_why_one_was_rejected(lab):
    cells = await benches.screening(lab, shares={2: 0.5})
    cells.rig.fit_dummy(3)
    await lab.tick()
    await cells.start(dummies=[3])
    await lab.until(lambda: cells.tests.progress.charge_ah > 0.5)
    run = parts_of(cells)["run"]
    assert [cell["verdict"] for cell in run["cells"]] == ["untested", "untested", "dummy"]
    assert run["cells"][0]["counted_ah"] == pytest.approx(run["charge_ah"], abs=0.002)

    await cells.reach("paused")
    bad = parts_of(cells)["run"]["cells"][1]
    assert bad["verdict"] == "low_capacity"
    assert bad["shortfall"] == {"quantity": "ah", "reached": bad["capacity_ah"], "required": 1.6}
    await lab.crash()
    assert parts_of(cells)["run"]["cells"][1] == bad


async def test_a_test_that_is_due_says_what_it_waits_for(lab):
    pilot = await benches.pilot(lab, interval_days=7, time_of_day="08:05:00")
    upcoming = {"kind": "pilot", "time": pilot.tests.next_run.timestamp(), "wait": None}
    tests = parts_of(pilot)["tests"]
    assert (tests["upcoming"], tests["startable"]) == ([upcoming], ["pilot", "calibration"])
    pilot.rig.mains = False
    await lab.wait(360, step=30)
    wait = {"reason": "mains_lost", "details": {}}
    assert parts_of(pilot)["tests"]["upcoming"] == [upcoming | {"wait": wait}]
