"""Faults that come and go, and readings that go missing, must not pass for a safe bench."""

import pytest

from custom_components.battery_pack_health.procedures.codes import Notice, Phase, Prompt, Refusal
from simulator.rigs.pair import INVERTER_ROLES, PairRig
from simulator.rigs.pilot import PilotRig

from . import benches


def paused(rig=None):
    bench = benches.pilot(rig).discharge(20)
    bench.run.abort()
    bench.run.abort()
    return bench.reach(Phase.PAUSED)


@pytest.mark.parametrize("off_seconds", [2, 10])
@pytest.mark.parametrize("reported", [True, False])
def test_a_load_that_keeps_coming_back_raises_one_lasting_alarm(off_seconds, reported):
    bench = paused()
    for _ in range(180 // (2 + off_seconds)):
        if reported:  # as by a timer, or an automation
            bench.rig.set("load", True)
        bench.rig.controls["load"] = True
        assert bench.wait(2, 2).rig.current == -100
        bench.rig.controls["load"] = False
        bench.wait(off_seconds, 2)
    assert (bench.notices.count(Notice.UNSAFE), Notice.SAFE_AGAIN in bench.notices) == (1, False)
    assert not bench.wait(90).run.progress.unsafe


def test_a_load_that_comes_back_once_is_only_switched_off():
    bench = paused()
    for _ in range(2):
        bench.rig.set("load", True)
        assert bench.wait(120, 2).is_safe()
    assert Notice.UNSAFE not in bench.notices


@pytest.mark.parametrize("role", ["contact", "contact_closed"])
@pytest.mark.parametrize("alarm_first", [True, False])
def test_a_missing_contact_does_not_explain_a_current(role, alarm_first):
    bench = paused().wait(30)
    bench.rig.welded.add("load")
    bench.rig.controls["load"] = True
    assert bench.wait(30 * alarm_first).run.progress.unsafe is alarm_first
    bench.rig.silent.add(role)
    assert bench.wait(40).run.progress.unsafe
    assert Notice.SAFE_AGAIN not in bench.notices


def test_a_missing_voltage_does_not_clear_the_alarm_that_it_raised():
    bench = benches.pilot().discharge(20)
    bench.rig.welded.add("load")
    bench.run.abort()
    bench.rig.forced["current"] = -100.0
    bench.step(2)
    bench.rig.forced["current"] = 0.0
    assert bench.wait(50, 2).run.progress.unsafe
    bench.rig.silent.add("voltage")
    assert bench.wait(30).run.progress.unsafe


def test_a_contact_that_only_reports_closed_does_not_end_the_recharge():
    bench = benches.pilot(PilotRig(without=["contact_closed"])).discharge(40)
    bench.rig.forced["contact"] = True
    assert bench.wait(150).run.progress.prompt is Prompt.CHECK_BENCH
    bench.rig.forced.clear()
    assert bench.proceed() is None
    assert bench.finish().rig.controls["contact"]


@pytest.mark.parametrize("auxiliary", [True, False])
def test_a_closing_by_someone_else_is_known_only_by_an_auxiliary_contact(auxiliary):
    bench = paused(PilotRig(without=[] if auxiliary else ["contact_closed"]))
    bench.rig.set("contact", True)
    assert bench.finish().result.rejoin_unconfirmed is not auxiliary


def test_a_contact_that_only_reports_closed_hides_no_weld_after_a_restart():
    bench = benches.pilot(PilotRig(without=["contact_closed"])).reach(Phase.RECHARGING)
    bench.wait(60).until(lambda: bench.rig.current < 20)
    bench.rig.welded.add("supply")
    bench.rig.forced["contact"] = True
    bench.restart(5)
    assert bench.wait(50, 5).run.progress.unsafe


def test_a_load_in_a_house_never_gets_a_current_back_without_its_cut_off():
    rig = PairRig(cells=2, without=(*INVERTER_ROLES, "contact", "contact_closed"))
    rig.set("load_current", 60.0)
    bench = benches.calibration(rig, discharge_c=0.1, recharge_c=1).discharge(1)
    bench.run.abort()
    bench.reach(Phase.RECHARGING).wait(30)
    rig.welded.add("load")
    rig.controls["load"] = True  # the house could be drawing this
    bench.finish()
    assert rig.controls["load_current"] == 10
    assert rig.controls["load_cutoff"] >= 2 * 2.4


def test_a_bench_that_was_out_of_sight_for_a_day_waits_for_a_person():
    bench = benches.pilot().discharge(20)
    bench.rig.silent.update(bench.rig.roles)
    bench.wait(60).wait(25 * 3600, 3600).rig.silent.clear()
    assert (bench.wait(120).phase, bench.is_safe()) == (Phase.PAUSED, True)


def test_the_word_to_lower_a_pack_does_not_undo_an_abort():
    bench = benches.isolated().discharge(1)
    bench.rig.partner_volts = 6.6
    bench.run.abort()
    assert bench.reach(Phase.RECONNECTING).wait(70).run.progress.prompt is Prompt.ABOVE_PARTNERS
    bench.run.abort()
    assert bench.proceed() is Refusal.NOT_WAITING
