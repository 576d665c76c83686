"""The supervisor's rules, against demands that no procedure would make and meters that lie."""

from random import Random

import pytest

from custom_components.battery_pack_health.procedures.codes import Phase, Prompt, Reason, Refusal
from custom_components.battery_pack_health.procedures.meters import Battery
from custom_components.battery_pack_health.procedures.signals import Reading
from custom_components.battery_pack_health.procedures.supervisor import Memory, Supervisor
from custom_components.battery_pack_health.procedures.switchboard import Switchboard
from simulator.rigs.drive import readings_of
from simulator.rigs.pilot import PilotRig
from simulator.rigs.string import StringRig

from . import benches

DISCHARGE = {"contact": False, "load_current": 10.0, "load": True}
CHARGE = {"contact": False, "supply_voltage": 3.45, "supply_current": 10.0, "supply": True}


class Rogue:
    """Asks for whatever it likes, of a 10 Ah LFP pilot."""

    def __init__(self):
        self.rig = PilotRig("lfp", 10)
        self.board = Switchboard(self.rig.roles, {})
        self.supervisor = Supervisor(self.board, self.rig.roles, Battery(rated_ah=10), Memory())
        self.ask({"contact": False}, 30)

    def ask(self, demand, seconds, found=(), step=5):
        for _ in range(seconds // step):
            self.rig.advance(step)
            self.supervisor.observe(readings_of(self.rig), step)
            for command in self.board.drive(self.supervisor.permit(demand, dict(found))):
                self.rig.set(command.role, command.value)
        return self.rig.controls


@pytest.fixture
def rogue():
    return Rogue()


@pytest.mark.parametrize("role", ["current", "voltage"])
def test_power_needs_both_meters(rogue, role):
    assert rogue.ask(DISCHARGE, 20)["load"]
    rogue.rig.silent.add(role)
    assert not rogue.ask(DISCHARGE, 5)["load"]


def test_a_missing_current_raises_the_alarm_and_never_clears_it(rogue):
    rogue.rig.silent.add("current")
    rogue.ask({}, 25)
    assert (rogue.supervisor.alarm, rogue.supervisor.needs_manual_check) == (True, False)


def test_load_and_supply_are_never_on_together(rogue):
    controls = rogue.ask(DISCHARGE | CHARGE, 60)
    assert not controls["load"]
    assert not controls["supply"]


def test_nothing_goes_on_or_back_while_the_load_only_reports_off(rogue):
    rogue.ask(DISCHARGE, 60)
    rogue.rig.welded.add("load")
    controls = rogue.ask(CHARGE, 30, found={"load_current": 40.0})
    assert (controls["supply"], controls["load_current"], rogue.supervisor.alarm) == (
        False,
        10,
        True,
    )


@pytest.mark.parametrize("dies", ["before", "during", "at_the_off"])
@pytest.mark.parametrize("welded", [True, False])
def test_the_voltage_speaks_for_a_meter_that_is_stuck_at_zero(rogue, dies, welded):
    for moment in ("before", "during", "at_the_off"):
        if moment == dies:
            rogue.rig.forced["current"] = 0.0
        rogue.ask(DISCHARGE, 0 if moment == "at_the_off" else 20)
    if welded:
        rogue.rig.welded.add("load")
    rogue.ask({}, 40)
    assert rogue.supervisor.alarm is welded


@pytest.mark.parametrize("dead_meter", [True, False])
@pytest.mark.parametrize("welded", [True, False])
def test_a_supply_whose_current_has_died_away_is_probed(rogue, welded, dead_meter):
    rogue.ask(DISCHARGE, 60)
    rogue.ask(CHARGE, 14400, step=15)
    assert rogue.rig.current < 0.01
    if welded:
        rogue.rig.welded.add("supply")
    if dead_meter:
        rogue.rig.forced["current"] = 0.0
    controls = rogue.ask({"contact": True}, 40)
    assert (rogue.supervisor.alarm, controls["contact"]) == (welded, not welded)
    assert 3.45 < controls["supply_voltage"] < 3.47


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("welded", [True, False])
def test_a_noisy_voltmeter_neither_hides_a_weld_nor_feigns_one(rogue, welded, seed):
    random, rig = Random(seed), rogue.rig

    def noisily(demand):
        rig.forced["voltage"] = round(rig.pilot.voltage + random.gauss(0, 0.001), 3)
        rogue.ask(demand, 2, step=2)

    rogue.ask(DISCHARGE, 120)
    rogue.ask(CHARGE, 30)
    while rig.current > 0.11:
        noisily(CHARGE)
    if welded:
        rig.welded.add("supply")
    for _ in range(30):
        noisily({})
    assert rogue.supervisor.alarm is welded


def test_matching_voltages_do_not_close_a_contact_before_the_count_does(rogue):
    rogue.ask(DISCHARGE, 1800, step=15)
    rogue.ask({}, 30)
    rogue.rig.forced["voltage"] = rogue.rig.main_volts
    assert not rogue.ask({"contact": True}, 60)["contact"]
    rogue.rig.forced.clear()
    rogue.ask(CHARGE, 2400, step=15)
    assert rogue.ask({"contact": True}, 60)["contact"]


@pytest.mark.parametrize("fault", [{"mains": False}, {"main_voltage": 3.3}])
def test_the_count_alone_does_not_close_it_either(rogue, fault):
    rogue.rig.forced |= fault
    assert not rogue.ask({"contact": True}, 60)["contact"]


@pytest.mark.parametrize(
    ("phase", "role"), [(Phase.DISCHARGING, "load"), (Phase.RECHARGING, "supply")]
)
def test_a_contact_that_only_reports_closed_hides_no_weld(phase, role):
    bench = benches.pilot(PilotRig(without=["contact_closed"]), recharge_c=0.2)
    bench.reach(phase).wait(60).rig.welded.add(role)
    bench.rig.forced["contact"] = True
    assert bench.wait(50).run.progress.unsafe


def test_a_short_count_is_explained_and_never_overridden():
    bench = benches.pilot().discharge(30)
    bench.run.abort()
    bench.reach(Phase.RECHARGING).wait(30)
    bench.rig.forced |= {"voltage": 2.23, "current": 0.3}
    bench.until(lambda: bench.phase is not Phase.RECHARGING)
    bench.rig.forced["current"] = 0.0
    bench.reach(Phase.PAUSED)
    assert (bench.reasons[-1], bench.run.progress.prompt) == (
        Reason.CHARGE_MISMATCH,
        "check_meters",
    )
    assert not bench.rig.controls["contact"]
    bench.rig.forced.clear()
    assert bench.proceed() is None
    assert bench.finish().rig.controls["contact"]


def test_a_recharge_that_went_on_through_a_crash_is_counted():
    bench = benches.pilot(recharge_c=0.5).reach(Phase.RECHARGING).wait(60)
    bench.crash(3600)
    assert not bench.finish().result.left_isolated


def test_an_abort_does_not_lift_the_bar_on_an_overcharged_battery():
    bench = benches.pilot().reach(Phase.RECHARGING).wait(30)
    bench.run.state.recharged_ah = 140
    bench.reach(Phase.STOPPING).run.abort()
    assert bench.reach(Phase.PAUSED).proceed() is Refusal.OVERCHARGE


def test_a_balancer_whose_meter_is_lost_is_not_known_to_be_off():
    bench = benches.screening(StringRig(cells=2)).reach(Phase.CHARGING)
    bench.rig.silent.add("balance_current_2")
    assert bench.wait(40).run.progress.unsafe


def with_meters(bench, **volts):
    plain = bench.readings
    bench.readings = lambda: plain() | {role: Reading(it) for role, it in volts.items()}
    return bench


@pytest.mark.parametrize(
    ("meters", "refused"),
    [
        ({"load_meter": 2.25, "supply_meter": 0.0}, False),
        ({"load_meter": 0.0}, True),
        ({"supply_meter": 0.223}, True),
        ({"supply_meter": 22.3}, True),
    ],
)
def test_an_instrument_must_read_the_battery_s_voltage_before_the_start(meters, refused):
    refusal = with_meters(benches.pilot(), **meters).refusal()
    assert refusal is (Refusal.INSTRUMENT_MISMATCH if refused else None)


def test_an_instrument_that_is_moved_to_another_battery_is_not_switched_on():
    bench = with_meters(benches.pilot().reach(Phase.AWAITING_RECHARGE), supply_meter=12.6)
    bench.commands.clear()
    assert bench.reach(Phase.PAUSED).reasons == [Reason.INSTRUMENT_MISMATCH]
    assert not [command for command in bench.commands if command.value is True]


@pytest.mark.parametrize(
    ("name", "value", "prompt"),
    [
        ("mains", False, Prompt.AWAIT_MAINS),
        ("temperature_c", 50, Prompt.AWAIT_TEMPERATURE),
        ("silent", {"main_voltage"}, Prompt.AWAIT_READINGS),
        ("forced", {"voltage": 1.2}, Prompt.AWAIT_VOLTAGE),
    ],
)
def test_a_battery_that_waits_to_be_recharged_says_why(name, value, prompt):
    bench = benches.pilot().reach(Phase.AWAITING_RECHARGE).wait(10)
    setattr(bench.rig, name, value)
    progress = bench.wait(70).run.progress
    assert (progress.prompt, progress.can_continue) == (prompt, False)


def aborted_early_above(partner_volts):
    bench = benches.isolated().discharge(1)
    bench.rig.partner_volts = partner_volts
    bench.run.abort()
    return bench.reach(Phase.RECONNECTING).wait(70)


def test_a_pack_above_its_partners_rejoins_once_they_are_charged():
    bench = aborted_early_above(6.55)
    assert bench.run.progress.prompt is Prompt.ABOVE_PARTNERS
    bench.rig.partner_volts = bench.rig.pack.voltage
    assert bench.finish().rig.controls["contact"]


def test_or_is_brought_down_to_them_on_request():
    bench = aborted_early_above(6.6)
    assert not bench.wait(600).rig.controls["load"]
    assert bench.proceed() is None
    assert bench.finish().rig.controls["contact"]
    assert Phase.LOWERING in bench.phases


def test_but_is_never_emptied_to_meet_them():
    bench = aborted_early_above(6.0)
    bench.proceed()
    bench.until(lambda: bench.run.progress.prompt is Prompt.AWAIT_NEIGHBOUR, seconds=15)
    assert bench.rig.pack.true_soc > 0.4
    assert (bench.rig.controls["contact"], bench.proceed()) == (False, Refusal.NOT_WAITING)
