import json

import pytest

from custom_components.battery_pack_health.health.codec import to_plain
from custom_components.battery_pack_health.procedures.codes import (
    Notice,
    Phase,
    Prompt,
    Reason,
    Refusal,
)
from custom_components.battery_pack_health.procedures.limits import lead_acid_end_volts
from simulator.rigs.drive import drive
from simulator.rigs.pilot import PilotRig

from .benches import HAND_WORKED, manual_pilot, pilot


@pytest.mark.parametrize(
    ("c_rate", "volts"),
    [
        *[(0.1, 1.80), (0.16, 1.75), (0.23, 1.70), (0.6, 1.60), (3, 1.60)],
        *[(0.05, 1.80), (0.159, 1.80), (0.22, 1.75), (0.59, 1.70), (0.23 * 3 / 3, 1.70)],
    ],
)
def test_end_voltage_table(c_rate, volts):
    assert lead_acid_end_volts(c_rate) == volts


@pytest.mark.parametrize(
    ("hours", "capacity_ah", "end_of_life"), [(0.8, 80, False), (0.7, 70, True), (0.6, 60, True)]
)
def test_worked_example(hours, capacity_ah, end_of_life):
    bench = pilot(PilotRig(capacity_ah=300))
    bench.until(lambda: bench.rig.controls["load"])
    assert bench.rig.controls["load_current"] == 100
    steps = round(hours * 360)
    for step in range(1, steps + 1):
        bench.rig.forced["voltage"] = 1.6 + 0.4 * (1 - step / steps)
        bench.step()
    result = bench.result
    assert (result.current_a, result.end_volts) == (100, 1.60)
    assert result.discharge_seconds == pytest.approx(hours * 3600)
    assert result.capacity_ah == pytest.approx(capacity_ah)
    assert (result.ratio_percent, result.end_of_life) == (capacity_ah, end_of_life)


@pytest.mark.parametrize(
    ("chemistry", "string_a", "end_volts"),
    [("agm", 100, None), ("flooded", 1000, None), ("lfp", 3000, 2.5), ("nmc", 500, 3.0)],
)
def test_measures_the_true_capacity_and_returns_the_pilot_to_service(
    chemistry, string_a, end_volts
):
    rig = PilotRig(chemistry, 85)
    truth = rig.true_capacity_ah(string_a / 10, end_volts or lead_acid_end_volts(string_a / 1000))
    bench = pilot(rig, chemistry=chemistry, string_current_a=string_a, end_volts=end_volts)
    bench.finish()
    assert bench.result.capacity_ah == pytest.approx(truth, rel=0.01)
    assert (bench.result.reason, bench.result.faults) == (Reason.COMPLETED, [])
    assert bench.notices == [Notice.RESULT, Notice.FINISHED]
    assert rig.controls == bench.found
    assert len(json.dumps(to_plain(bench.result))) < 10_000
    assert bench.run.step(bench.now + 10, bench.readings()).commands == ()


def test_a_worn_cell_at_3_c_has_its_result_within_ten_minutes_before_the_recharge():
    bench = pilot(PilotRig("agm", 85), string_current_a=3000)
    notices = drive(bench.run, bench.rig, seconds=1, until=lambda: bench.result.valid)
    assert notices == [Notice.RESULT]
    assert bench.run.state.now - bench.result.started < 600
    assert bench.phase is Phase.STOPPING
    assert bench.run.progress.percent == 100


def test_lead_acid_is_recharged_at_2_23_volts_with_the_instruments_own_limits_set():
    bench = pilot(recharge_c=0.2)
    bench.until(lambda: bench.rig.controls["load"])
    assert bench.rig.controls["load_cutoff"] == 1.55
    bench.until(lambda: bench.rig.controls["supply"])
    settings = [bench.rig.controls[f"supply_{name}"] for name in ("voltage", "current", "trip")]
    assert settings == [2.23, 20, 2.33]


def test_the_datasheet_is_the_divisor_where_given():
    plain, fair = pilot().finish().result, pilot(datasheet_ah=60).finish().result
    assert (plain.end_of_life, plain.understated) == (True, True)
    assert (fair.end_of_life, fair.understated) == (False, False)
    assert fair.ratio_percent == pytest.approx(100 * fair.capacity_ah / 60, abs=0.05)


def test_the_load_is_read_once_and_followed():
    bench = pilot(PilotRig(string_current_a=-240), string_current_a=None).discharge(5)
    bench.rig.string_current_a = 900
    bench.rig.silent.add("string_current")
    bench.discharge(10)
    assert (bench.rig.controls["load_current"], bench.result.end_volts) == (24, 1.70)
    assert 9 < bench.run.progress.percent < 11


@pytest.mark.parametrize(
    ("forced", "refusal"),
    [
        ({"mains": False}, Refusal.MAINS_LOST),
        ({"temperature": 46}, Refusal.OVER_TEMPERATURE),
        ({"temperature": -11}, Refusal.UNDER_TEMPERATURE),
        ({"voltage": float("nan")}, Refusal.STALE_READING),
        ({"current": 2_147_483}, Refusal.STALE_READING),
        ({"string_current": float("inf")}, Refusal.STALE_READING),
        ({"string_current": 0}, Refusal.STRING_CURRENT),
        ({"string_current": 6000}, Refusal.STRING_CURRENT),
        ({"voltage": 2.6}, Refusal.OVER_VOLTAGE),
        ({"voltage": 0}, Refusal.UNDER_VOLTAGE),
        ({"voltage": 2.05}, Refusal.NOT_FULL),
        ({"current": 8}, Refusal.NOT_FULL),
        ({"load": float("nan")}, Refusal.CONTROL_UNAVAILABLE),
        ({"supply": True}, Refusal.BENCH_IN_USE),
        ({"contact": False}, Refusal.CONTACT_OPEN),
        ({"contact_closed": False}, Refusal.CONTACT_OPEN),
    ],
)
def test_a_refused_run_touches_nothing(forced, refusal):
    bench = pilot(string_current_a=None)
    assert bench.refusal() is None
    bench.rig.forced = forced
    assert bench.refusal() is refusal
    bench.finish()
    assert (bench.result.reason, bench.commands) == (Reason.REFUSED, [])


@pytest.mark.parametrize(("seconds", "ends_early"), [(200, True), (60, False)])
def test_a_current_that_was_not_held_gives_no_figure(seconds, ends_early):
    bench = pilot().discharge(10)
    bench.rig.controls["load_current"] = 90
    bench.wait(seconds).rig.controls["load_current"] = 100
    bench.finish()
    result = bench.result
    assert (result.reason, result.valid) == (Reason.CURRENT_NOT_HELD, False)
    assert (result.capacity_ah, result.end_of_life) == (None, False)
    assert (result.discharge_seconds is None) == ends_early
    assert bench.notices == [Notice.FAILED]


def test_one_low_reading_is_not_the_end_and_a_lost_lead_is_no_result():
    bench = pilot().discharge(10)
    bench.rig.forced["voltage"] = 1.55
    for age_seconds in range(3):  # the same reading, growing older
        bench.ages["voltage"] = age_seconds
        bench.step(1)
    bench.rig.forced.clear()
    bench.discharge(20)
    bench.rig.forced["voltage"] = 0
    bench.step()
    assert (bench.result.reason, bench.result.valid) == (Reason.UNDER_VOLTAGE, False)
    assert bench.is_safe()


def test_a_cell_that_collapses_is_measured():
    bench = pilot().discharge(10)
    bench.rig.forced["voltage"] = 1.55
    bench.wait(20)
    assert bench.result.capacity_ah == pytest.approx(10.3, abs=0.3)
    assert bench.result.end_of_life


@pytest.mark.parametrize(
    ("volts", "reason"), [(1.63, "completed"), (1.75, "control_failed"), (2.1, "control_failed")]
)
def test_a_load_that_stops_itself_is_never_switched_on_again(volts, reason):
    bench = pilot()
    bench.until(lambda: bench.rig.pilot.voltage < volts, seconds=5)
    assert bench.phase is Phase.DISCHARGING
    bench.rig.set("load", False)
    bench.commands.clear()
    bench.finish()
    assert bench.result.reason == reason
    assert not any(command.value for command in bench.commands if command.role == "load")


def test_a_load_that_fails_midway_is_no_result_although_the_voltage_had_just_flickered():
    bench = pilot(string_current_a=100).discharge(60)
    volts = round(bench.rig.pilot.voltage, 2)
    for flicker in (0.0, 0.01, 0.0):
        bench.rig.forced["voltage"] = volts + flicker
        bench.step(2)
    bench.rig.forced.clear()
    bench.rig.set("load", False)
    result = bench.reach(Phase.STOPPING).result
    assert (result.reason, result.capacity_ah) == (Reason.CONTROL_FAILED, None)


def test_the_loads_own_cut_off_bears_out_a_sudden_fall():
    bench = pilot().discharge(10)
    bench.rig.forced["voltage"] = 1.5
    bench.step()
    bench.rig.forced.clear()
    bench.rig.set("load", False)
    assert bench.wait(10).result.capacity_ah == pytest.approx(10.3, abs=0.3)


def test_a_welded_contact_is_seen_from_the_voltages():
    bench = pilot(PilotRig(without=["contact_closed"]))
    bench.rig.welded.add("contact")
    bench.reach(Phase.STOPPING)
    assert [(fault.reason, fault.role) for fault in bench.result.faults] == [
        (Reason.CONTROL_FAILED, "contact")
    ]


def test_a_pilot_that_never_empties_meets_the_time_limit():
    bench = pilot().discharge(1)
    bench.rig.pilot.capacity_ah = 1000
    bench.reach(Phase.STOPPING)
    assert bench.result.reason is Reason.TIME_LIMIT
    assert bench.run.state.charge_ah == pytest.approx(150, abs=1)


@pytest.mark.parametrize("jump_seconds", [-3600, 3600])
def test_a_clock_jump_makes_no_charge(jump_seconds):
    bench = pilot().discharge(10)
    before_ah = bench.run.state.charge_ah
    bench.now += jump_seconds
    bench.step()
    assert bench.run.state.charge_ah == before_ah
    assert bench.result.reason == (Reason.STALE_READING if jump_seconds > 0 else None)


def test_manual_mode_asks_for_each_step_in_turn():
    bench = manual_pilot()
    truth = bench.rig.true_capacity_ah(100, 1.6)
    assert bench.proceed() is Refusal.NOT_WAITING
    bench.reach(Phase.ISOLATING).wait(600)
    assert bench.run.progress.can_continue
    bench.finish()
    assert bench.prompts == [
        *(Prompt.OPEN_CONTACT, Prompt.SWITCH_LOAD_ON, Prompt.SWITCH_LOAD_OFF),
        *(Prompt.SWITCH_SUPPLY_ON, Prompt.SWITCH_SUPPLY_OFF, Prompt.CLOSE_CONTACT),
    ]
    assert bench.result.capacity_ah == pytest.approx(truth, rel=0.01)
    assert bench.rig.controls == bench.found


def test_a_hand_switched_contact_alone_and_the_auxiliary_contact_has_the_last_word():
    bench = pilot(PilotRig(without=["contact"]), manual=True).wait(60)
    assert bench.proceed() is None
    bench.wait(60)
    assert (bench.run.progress.prompt, bench.is_safe()) == (Prompt.OPEN_CONTACT, True)
    assert bench.finish().prompts == [Prompt.OPEN_CONTACT, Prompt.CLOSE_CONTACT]


def test_a_hand_load_is_measured_unconfirmed_and_raises_the_alarm_if_left_on():
    bench = manual_pilot().reach(Phase.DISCHARGING)
    bench.rig.set("load", True)
    bench.reach(Phase.STOPPING, attended=False).wait(30)
    assert bench.result.valid
    assert bench.notices[-1] is Notice.UNSAFE
    assert bench.run.progress.prompt is Prompt.SWITCH_LOAD_OFF
    bench.proceed()
    bench.step()
    assert bench.run.progress.prompt is Prompt.DISCONNECT_BY_HAND


def test_the_request_to_close_is_withdrawn_when_the_mains_fails():
    bench = manual_pilot()
    bench.until(lambda: bench.run.progress.prompt is Prompt.CLOSE_CONTACT)
    bench.rig.mains = False
    bench.step()
    assert (bench.run.progress.prompt, bench.proceed()) == (None, Refusal.NOT_WAITING)


def test_a_person_who_never_comes_ends_the_run():
    bench = pilot(PilotRig(without=(*HAND_WORKED, "temperature")), manual=True)
    bench.reach(Phase.STOPPING, attended=False)
    assert bench.result.reason is Reason.TIME_LIMIT


def with_two_meters():
    roles = set(PilotRig().roles) - {"voltage", "current"}
    return pilot(PilotRig(without=roles), manual=True)


def test_with_two_meters_a_person_is_told_what_to_set_and_to_check():
    bench, told = with_two_meters(), {}
    truth = bench.rig.true_capacity_ah(100, 1.6)

    def do_the_chores():
        progress = bench.run.progress
        for chore in progress.chores:
            told.setdefault(progress.prompt, {})[chore.role] = chore.figures
            if "value" in chore.figures:
                bench.rig.set(chore.role, chore.figures["value"])
        if progress.prompt is Prompt.CLOSE_CONTACT:
            bench.check_closing()
        return bench.run.finished

    bench.until(do_the_chores)
    assert told == {
        "open_contact": {"mains": {}},
        "switch_load_on": {"load_current": {"value": 100}, "load_cutoff": {"value": 1.55}},
        "switch_supply_on": {
            "temperature": {"low": -10, "high": 45},
            "supply_voltage": {"value": 2.23},
            "supply_current": {"value": 100},
        },
        "close_contact": {"mains": {}, "main_voltage": {"millivolts": 50}},
    }
    assert bench.result.capacity_ah == pytest.approx(truth, rel=0.01)
    assert (bench.rig.controls["contact"], bench.result.left_isolated) == (True, False)


def test_with_two_meters_a_contact_that_was_never_opened_gives_no_figure():
    bench = with_two_meters()
    bench.rig.set("load_current", 100)
    bench.rig.stuck.add("contact")
    bench.until(lambda: bench.result.reason)
    assert (bench.result.reason, bench.result.valid) == (Reason.CONTROL_FAILED, False)


def test_progress_stays_where_an_abort_left_it():
    bench = pilot().discharge(20)
    bench.run.abort()
    assert bench.reach(Phase.RECHARGING).run.progress.percent == pytest.approx(20, abs=1)
