"""A voltage sensor that goes on reporting, but always the same value."""

import pytest

from custom_components.battery_pack_health.procedures.codes import Phase, Reason
from simulator.rigs.pair import INVERTER_ROLES, PairRig
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig

from . import benches


def freeze(bench, role):
    bench.rig.forced[role] = bench.rig.read()[role]


def coarsen(rig, step_volts):
    """Round every voltage to a step per cell."""
    read, cells = rig.read, len(rig.pack.cells) if isinstance(rig, PairRig) else 1

    def rounded():
        values = read()
        for role, value in values.items():
            if role == "voltage" or role.startswith("cell_"):
                step = step_volts * (cells if role == "voltage" else 1)
                values[role] = step * round(value / step)
        return values

    rig.read = rounded


@pytest.mark.parametrize(
    ("make", "role"),
    [
        (lambda: benches.pilot(PilotRig(without=["load_cutoff"])), "voltage"),
        (lambda: benches.pilot(PilotRig("lfp"), chemistry="lfp", end_volts=2.5), "voltage"),
        (benches.isolated, "cell_min"),
        (benches.in_service, "voltage"),
        (benches.guided, "cell_min"),
        (benches.screening, "cell_voltage_2"),
    ],
)
def test_it_ends_a_discharge_with_no_figure(make, role):
    bench = make().reach(Phase.DISCHARGING).wait(300)
    freeze(bench, role)
    before_ah = bench.run.progress.charge_ah
    bench.reach(Phase.STOPPING)
    fault = bench.result.faults[0]
    assert (fault.reason, fault.role, bench.result.valid) == (Reason.STALE_READING, role, False)
    rated_ah = 10 if make is benches.screening else 100
    assert bench.run.progress.charge_ah - before_ah < 0.3 * rated_ah
    assert bench.is_safe()


def test_it_ends_a_screenings_charge_before_the_unseen_cell_is_overcharged():
    bench = benches.screening(StringRig(cells=3, soc=0.1, shares={2: 0.6}))
    bench.reach(Phase.CHARGING).wait(300)
    freeze(bench, "cell_voltage_2")
    bench.finish()
    assert bench.highest < 3.6
    assert bench.result.reason is Reason.STALE_READING


def test_the_recharge_waits_until_it_moves_again():
    bench = benches.pilot().discharge(10)
    freeze(bench, "voltage")
    bench.reach(Phase.AWAITING_RECHARGE).wait(600)
    assert (bench.phase, bench.reasons) == (Phase.AWAITING_RECHARGE, [Reason.STALE_READING])
    bench.rig.forced.clear()
    assert bench.finish().rig.controls == bench.found


@pytest.mark.parametrize("step_volts", [0.001, 0.01, 0.025, 0.05])
@pytest.mark.parametrize("c_rate", [0.1, 1])
def test_the_plateau_of_an_oversized_lfp_pack_is_not_taken_for_it(step_volts, c_rate):
    rig = PairRig(cells=2, health=1.2, without=INVERTER_ROLES)
    coarsen(rig, step_volts)
    bench = benches.calibration(rig, discharge_c=c_rate).reach(Phase.STOPPING, seconds=15)
    assert bench.result.reason is Reason.COMPLETED


@pytest.mark.parametrize("chemistry", ["lfp", "agm"])
def test_nor_is_a_cell_that_a_screening_holds_at_its_limit(chemistry):
    rig = StringRig(chemistry, cells=2, soc=0.05)
    rig.cells[1].soc = 0.9
    coarsen(rig, 0.01)
    bench = benches.screening(rig, chemistry=chemistry, charge_hours=24).reach(Phase.RESTING)
    assert bench.reasons == []
