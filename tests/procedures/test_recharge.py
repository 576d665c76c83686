"""What is owed to a battery that a test has isolated."""

import pytest

from custom_components.battery_pack_health.procedures.codes import (
    Notice,
    Phase,
    Prompt,
    Reason,
    Refusal,
)
from simulator.rigs.pilot import PilotRig

from .benches import isolated, pilot


def recharging(**settings):
    return pilot(**settings).reach(Phase.RECHARGING).wait(60)


def test_the_pilot_stays_isolated_through_a_mains_failure_and_is_then_recharged():
    bench = pilot().discharge(30)
    bench.rig.mains = False
    bench.step()
    assert bench.is_safe()
    bench.wait(3600)
    assert (bench.phase, bench.rig.controls["contact"]) == (Phase.AWAITING_RECHARGE, False)
    bench.rig.mains = True
    bench.finish()
    assert bench.reasons == [Reason.MAINS_LOST]
    assert bench.rig.controls == bench.found


def test_a_flickering_mains_does_not_start_the_supply():
    bench = pilot().reach(Phase.AWAITING_RECHARGE)
    for _ in range(30):
        bench.rig.mains = not bench.rig.mains
        bench.step()
        assert bench.is_safe()
    for _ in range(30):
        bench.rig.mains = not bench.rig.mains
        bench.step()
    assert len(bench.result.faults) == 20


def test_one_report_does_not_start_the_supply():
    """It may be a state restored at start-up, or come from a sensor that reports too seldom."""
    bench = pilot().reach(Phase.AWAITING_RECHARGE)
    for seconds in range(0, 600, 2):
        bench.ages["voltage"] = seconds % 60
        bench.step(2)
        assert bench.is_safe()


def test_lithium_waits_until_it_is_warm_enough_to_charge():
    bench = pilot(PilotRig("lfp"), chemistry="lfp", end_volts=2.5).discharge(10)
    bench.rig.temperature_c = -5
    bench.reach(Phase.AWAITING_RECHARGE)
    bench.rig.temperature_c = 1
    assert bench.wait(600).phase is Phase.AWAITING_RECHARGE
    bench.rig.temperature_c = 5
    assert bench.finish().result.valid


def test_a_noisy_main_voltage_does_not_keep_the_supply_from_being_set():
    bench = pilot(PilotRig("lfp"), chemistry="lfp", end_volts=2.5)
    for step in range(8):
        bench.rig.forced["main_voltage"] = 3.45 + 0.02 * (step % 2)
        bench.step()
    assert bench.rig.controls["load"]


def test_abort_pauses_the_recharge_and_continue_resumes_it():
    bench = recharging()
    bench.run.abort()
    bench.wait(600)
    assert (bench.run.progress.prompt, bench.is_safe()) == (Prompt.CHECK_BENCH, True)
    bench.restart()
    assert bench.wait(600).phase is Phase.PAUSED
    assert bench.proceed() is None
    assert bench.finish().notices[-1] is Notice.FINISHED
    assert bench.rig.controls == bench.found


@pytest.mark.parametrize(
    ("reason", "phase"),
    [(Reason.STORAGE_FAILED, Phase.RECHARGING), (Reason.INTERNAL_ERROR, Phase.PAUSED)],
)
def test_the_recharge_resumes_by_itself_only_after_a_fault_that_passes(reason, phase):
    bench = recharging()
    bench.run.abort(reason)
    assert (bench.wait(120).phase, bench.reasons) == (phase, [reason])


def test_abort_while_paused_leaves_it_isolated_and_says_so():
    bench = recharging()
    bench.run.abort()
    bench.reach(Phase.PAUSED).run.abort()
    bench.finish()
    assert (bench.result.valid, bench.result.left_isolated) == (True, True)
    assert bench.notices[-1] is Notice.FAILED
    assert bench.rig.controls == bench.found | {"contact": False}


def test_the_contact_stays_open_while_the_voltages_differ():
    bench = recharging(recharge_hours=3)
    bench.rig.float_volts = 2.0
    bench.reach(Phase.PAUSED)
    assert bench.reasons == [Reason.VOLTAGE_MISMATCH]
    assert not bench.rig.controls["contact"]


def test_a_pilot_below_its_main_cell_is_topped_up_to_it():
    bench = recharging()
    bench.rig.float_volts = 2.30
    bench.finish()
    assert bench.phases.count(Phase.RECHARGING) == 2
    assert bench.rig.controls["contact"]


def test_a_pack_rejoins_only_when_its_partner_has_caught_up():
    bench = isolated().discharge(20)
    bench.rig.partner_volts = 2 * 3.25
    bench.reach(Phase.RECONNECTING).wait(3600)
    assert (bench.phase, bench.is_safe()) == (Phase.RECONNECTING, True)
    bench.rig.partner_volts = 2 * 3.35
    assert bench.finish().rig.controls == bench.found


def test_no_more_than_the_hard_bound_is_put_in_even_across_restarts():
    bench = recharging(recharge_volts=2.25)
    bench.rig.forced = {"current": 50, "voltage": 2.2}
    bench.wait(3600).restart()
    bench.rig.forced = {}
    bench.reach(Phase.RECHARGING).rig.forced = {"current": 50, "voltage": 2.2}
    bench.reach(Phase.STOPPING).rig.forced = {}
    bench.reach(Phase.PAUSED)
    assert bench.reasons[-1] is Reason.OVERCHARGE
    assert 139 < bench.run.state.recharged_ah <= 140
    assert bench.proceed() is Refusal.OVERCHARGE


@pytest.mark.parametrize(
    ("forced", "reason"),
    [
        ({"current": 0, "voltage": 1.95}, Reason.CONTROL_FAILED),  # a blown fuse is no taper
        ({"current": 130}, Reason.CONTROL_FAILED),
        ({"current": 20, "voltage": 2.35}, Reason.CONTROL_FAILED),
        ({"voltage": 2.51}, Reason.OVER_VOLTAGE),
        ({"current": 5, "voltage": 2.23}, Reason.TIME_LIMIT),
    ],
)
def test_a_recharge_that_goes_wrong_waits_for_a_person(forced, reason):
    bench = recharging(recharge_hours=1)
    bench.rig.forced = forced
    bench.reach(Phase.STOPPING).rig.forced = {}
    bench.reach(Phase.PAUSED)
    assert (bench.reasons, bench.is_safe()) == ([reason], True)
    assert not bench.rig.controls["contact"]


def test_a_supply_that_notices_the_mains_failure_first_needs_no_person():
    bench = recharging()
    bench.rig.set("supply", False)
    bench.reach(Phase.PAUSED)
    bench.rig.mains = False
    bench.wait(60)
    bench.rig.mains = True
    assert bench.finish().rig.controls["contact"]


def test_a_pilot_is_not_emptied_if_the_supply_will_not_take_its_settings():
    bench = pilot()
    bench.rig.stuck.add("supply_current")
    bench.finish()
    assert (bench.result.reason, bench.run.state.charge_ah) == (Reason.CONTROL_FAILED, 0)


def test_a_contact_that_closes_by_itself_is_left_so_and_nothing_is_switched_on():
    bench = pilot().discharge(10)
    bench.rig.set("contact", True)
    bench.commands.clear()
    bench.finish()
    assert bench.result.reason is Reason.CONTROL_FAILED
    assert not {"contact", "supply"} & {command.role for command in bench.commands}


def test_a_plain_charger_and_load_with_no_setpoints():
    setpoints = ["load_current", "load_cutoff", "supply_voltage", "supply_current", "supply_trip"]
    rig = PilotRig(without=setpoints)
    rig.controls |= {"load_current": 100, "supply_voltage": 2.25, "supply_current": 40}
    assert pilot(rig).finish().notices == [Notice.RESULT, Notice.FINISHED]
