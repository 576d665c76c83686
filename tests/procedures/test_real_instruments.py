"""Benches as they are: noisy, slow to report, slow to obey, and coarse in their settings."""

from random import Random

import pytest

from custom_components.battery_pack_health.procedures.codes import Phase
from custom_components.battery_pack_health.procedures.roles import CONTROLS, NUMBERS, base_role
from custom_components.battery_pack_health.procedures.signals import Reading
from simulator.rigs.drive import drive
from simulator.rigs.pair import household
from simulator.rigs.string import StringRig

from . import benches

REPORT_SECONDS = 10
STEP_SECONDS = 2
RESOLUTION = 0.01


def roughen(bench, amps_noise):
    """Each sensor reports at its own moment, and each command takes two steps to act."""
    random, reported, queue = Random(1), {}, []
    exact, send = bench.readings, bench.send

    def readings():
        while queue and queue[0][0] <= bench.now:
            send(queue.pop(0)[1])
        for role, reading in exact().items():
            value = reading.value
            if base_role(role) in NUMBERS:
                reported[role] = (round(value, 2), bench.now)
            elif base_role(role) in CONTROLS or isinstance(value, bool):
                reported[role] = (value, bench.now)
            elif role not in reported:
                reported[role] = (value, bench.now - random.randrange(REPORT_SECONDS))
            elif bench.now - reported[role][1] >= REPORT_SECONDS:
                noise = amps_noise if "current" in role else 0.001
                reported[role] = (round(random.gauss(value, noise), 3), bench.now)
        return {
            role: Reading(value, bench.now - time, RESOLUTION)
            for role, (value, time) in reported.items()
        }

    bench.readings = readings
    bench.send = lambda command: queue.append((bench.now + STEP_SECONDS, command))
    return bench


def test_pilot():
    bench = roughen(benches.pilot(), 0.1)
    truth = bench.rig.true_capacity_ah(100, 1.6)
    bench.finish(seconds=STEP_SECONDS)
    assert bench.result.capacity_ah == pytest.approx(truth, rel=0.01)
    assert (bench.reasons, bench.rig.controls) == ([], bench.found)


def test_guided_calibration():
    bench = roughen(benches.guided(household(100)), 0.1).finish(seconds=STEP_SECONDS)
    assert bench.result.capacity_ah == pytest.approx(bench.rig.pack.true_capacity_ah, rel=0.01)


@pytest.mark.parametrize(("chemistry", "top", "end"), [("lfp", 3.6, 2.5), ("nmc", 4.2, 3.0)])
@pytest.mark.parametrize("balancing", ["bleed", "setpoint", "bms"])
def test_screening(chemistry, top, end, balancing):
    amps = {"bleed": 1, "setpoint": 5, "bms": 0.3}[balancing]
    rig = StringRig(chemistry, 3, balancing=balancing, balance_a=amps, soc=0.9)
    hold = balancing == "setpoint"
    bench = benches.screening(rig, {"discharge_a": 5}, chemistry=chemistry, hold_end_voltage=hold)
    roughen(bench, 0.01).finish(seconds=STEP_SECONDS)
    assert (bench.reasons, bench.result.valid) == ([], True)
    assert end - 0.15 < bench.lowest < bench.highest < top + 0.04
    for cell in bench.result.cells:
        found, truth = cell.discharges[0], rig.cells[cell.slot].deliverable_ah(5, end)
        assert found.capacity_ah < truth * (1 if found.at_least else 1.01)
        assert found.at_least or found.capacity_ah > 0.99 * truth


def test_a_load_that_reports_off_but_still_draws_is_told_again_until_it_stops():
    bench = benches.pilot().discharge(5)
    bench.rig.welded.add("load")
    bench.run.abort()
    bench.wait(60)
    assert (bench.phase, bench.run.progress.unsafe) == (Phase.STOPPING, True)
    bench.rig.welded.clear()
    assert bench.finish().rig.controls == bench.found


def test_the_simulator_gives_up_on_a_run_that_waits():
    bench = benches.manual_pilot()
    with pytest.raises(TimeoutError, match="isolating"):
        drive(bench.run, bench.rig, attended=False, most_hours=0.1)
