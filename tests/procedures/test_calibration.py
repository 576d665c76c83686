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
from custom_components.battery_pack_health.procedures.knee import (
    Knee,
    KneePoint,
    full_charge_capacity,
)
from custom_components.battery_pack_health.procedures.settings import SettingsError
from custom_components.battery_pack_health.procedures.signals import Reading
from simulator.rigs.pair import BENCH_ROLES, GUIDED, INVERTER_ROLES, PairRig, household

from .benches import calibration, guided, in_service, isolated


def assert_true(bench, within=0.01):
    result, truth = bench.result, bench.rig.pack.true_capacity_ah
    assert result.valid
    assert result.capacity_ah == pytest.approx(truth, rel=within)
    assert abs(result.capacity_ah - truth) < 1.645 * result.sigma_ah


def test_worked_example():
    assert full_charge_capacity(1.92, 4) == pytest.approx(2.0)


@pytest.mark.parametrize("without", [INVERTER_ROLES, BENCH_ROLES, GUIDED, ()])
def test_measures_a_16_cell_pack_and_puts_everything_back(without):
    bench = calibration(PairRig(without=without), recharge_c=1)
    bench.step()
    bench.rig.house_a = household(100) if without else lambda _: 0
    bench.finish(seconds=15)
    result = bench.result
    assert_true(bench)
    assert result.sigma_ah < 1.5
    assert result.full.volts > result.before_knee.volts > result.after_knee.volts
    assert result.before_knee.charge_ah == pytest.approx(0.92 * result.capacity_ah, rel=0.01)
    assert result.after_knee.charge_ah == pytest.approx(0.96 * result.capacity_ah, rel=0.01)
    assert (result.guided, result.faults) == (without == GUIDED, [])
    assert bench.rig.controls == bench.found
    assert len(json.dumps(to_plain(result))) < 10_500


def test_it_aims_at_a_fifth_of_c_and_keeps_the_sun_out():
    bench = in_service(discharge_c=None).discharge(1)
    assert (bench.rig.controls["discharge_limit"], bench.rig.controls["charge_limit"]) == (20, 0)


def test_the_inverter_is_left_to_the_partner_while_the_pack_is_isolated():
    bench = calibration(PairRig(cells=2)).discharge(1)
    assert (bench.rig.controls["discharge_limit"], bench.rig.current) == (100, -20)


def test_a_lone_pack_on_a_bench_is_recharged():
    lone = ("contact", "contact_closed", "partner_ready", "partner_voltage", "reserve")
    rig = PairRig(cells=2, without=lone + INVERTER_ROLES)
    bench = calibration(rig, discharge_c=0.8, recharge_c=1).finish()
    assert_true(bench)
    assert rig.pack.true_soc > 0.99
    assert rig.controls == bench.found


@pytest.mark.parametrize(("knee", "within"), [({}, 0.01), ({"after_knee_volts": 3.174}, 0.005)])
def test_a_cell_that_is_off_the_usual_curve_has_it_stretched_or_takes_its_own_knee(knee, within):
    rig = PairRig("nmc", 2, without=INVERTER_ROLES)
    assert_true(calibration(rig, chemistry="nmc", **knee).reach(Phase.STOPPING), within)


@pytest.mark.parametrize("c_rate", [0.1, 0.2])
def test_lead_acid_is_measured_at_its_rate_with_a_wide_sigma(c_rate):
    rig = PairRig("agm", 3, without=INVERTER_ROLES)
    bench = calibration(rig, chemistry="agm", full_volts=2.12, discharge_c=c_rate)
    result = bench.reach(Phase.STOPPING).result
    truth = min(cell.deliverable_ah(100 * c_rate, 1.75) for cell in rig.pack.cells)
    assert result.capacity_ah == pytest.approx(truth, rel=0.01)
    assert result.c_rate == pytest.approx(c_rate, rel=0.01)
    assert result.sigma_ah > 0.03 * truth


@pytest.mark.parametrize(
    ("readings", "refusal"),
    [
        ({"voltage": 6.6}, Refusal.NOT_FULL),
        ({"current": 30}, Refusal.NOT_FULL),
        ({"partner_under_test": True}, Refusal.PARTNER_UNDER_TEST),
        ({"partner_ready": False}, Refusal.PARTNER_NOT_READY),
        ({"reserve": False}, Refusal.RESERVE_NOT_READY),
        ({"mains": False}, Refusal.MAINS_LOST),
        ({"cell_max": 3.8}, Refusal.OVER_VOLTAGE),
        ({"temperature_low": -1}, Refusal.UNDER_TEMPERATURE),
        ({"voltage": 6.7, "full": True}, None),
    ],
)
def test_refusals(readings, refusal):
    bench = isolated()
    changed = {role: Reading(value) for role, value in readings.items()}
    assert bench.run.refusal(bench.readings() | changed) is refusal


@pytest.mark.parametrize("make", [isolated, in_service, guided])
@pytest.mark.parametrize(
    ("role", "reason"), [("partner_ready", Reason.PARTNER_LOST), ("reserve", Reason.RESERVE_LOST)]
)
def test_it_gets_out_of_the_way_when_the_house_needs_the_pack(make, role, reason):
    bench = make().discharge(10)
    bench.rig.forced[role] = False
    bench.step()
    assert bench.is_safe()
    assert bench.rig.controls["discharge_limit"] == 100
    bench.finish()
    assert (bench.result.reason, bench.result.capacity_ah) == (reason, None)
    assert bench.rig.controls == bench.found


@pytest.mark.parametrize(("role", "house_a"), [("discharge_limit", 90), ("charge_limit", -20)])
def test_an_inverter_that_ignores_its_limit_is_seen_from_the_current(role, house_a):
    bench = in_service(discharge_c=0.5).discharge(10)
    bench.rig.controls[role] = 100
    bench.rig.house_a = lambda _: house_a
    assert bench.finish().result.reason is Reason.CONTROL_FAILED


def test_a_limit_that_will_not_go_back_raises_the_alarm_until_the_user_gives_up():
    bench = in_service().discharge(10)
    bench.rig.stuck.add("charge_limit")
    bench.run.abort()
    bench.wait(300)
    assert (bench.notices.count(Notice.UNSAFE), bench.run.finished) == (1, False)
    bench.run.abort()
    assert bench.finish().notices[-2:] == [Notice.SAFE_AGAIN, Notice.FAILED]


@pytest.mark.parametrize("seed", range(4))
def test_guided_under_a_changing_load_with_a_night_of_rest(seed):
    house = household(100, seed)
    bench = guided(lambda seconds: 0 if 4000 < seconds < 14000 else house(seconds)).finish()
    assert_true(bench)
    assert bench.commands == []
    assert bench.prompts == [
        *(Prompt.START_DISCHARGE, Prompt.KEEP_DISCHARGING, Prompt.ADD_LOAD),
        *(Prompt.KEEP_DISCHARGING, Prompt.RECHARGE_PACK),
    ]
    assert bench.notices.count(Notice.PROMPT) == 3


def test_the_knee_is_found_through_the_drop_of_a_cold_pack_under_a_heavy_load():
    house = household(100)
    bench = guided(lambda seconds: 40 + house(seconds))
    bench.rig.pack.temperature_c = 5
    assert_true(bench.finish())


def test_what_is_not_known_widens_the_sigma():
    def sigma(**options):
        bench = guided(**options)
        bench.rig.house_a = lambda seconds: min(50, seconds / 10) if seconds > 20 else 0
        assert_true(bench.finish(), within=0.015)
        return bench.result.sigma_ah

    assert sigma(resistance_ohm=0.0018) < sigma() < sigma(without=("cell_min", "cell_max"))


def test_guided_waits_for_a_full_charge():
    bench = guided(lambda seconds: -30 if seconds < 3000 else 50)
    bench.rig.pack.step(-100, 600)
    assert bench.refusal() is None
    bench.wait(100).restart(600)
    assert bench.run.progress.prompt is Prompt.CHARGE_TO_FULL
    assert_true(bench.finish())


def test_guided_starts_again_if_the_sun_returns_early():
    bench = guided(lambda seconds: -30 if 400 < seconds < 2000 else 50).finish()
    assert Phase.AWAITING_FULL in bench.phases
    assert_true(bench)


@pytest.mark.parametrize("current_a", [-20, 120])
@pytest.mark.parametrize(("outside_ah", "valid"), [(1.5, True), (2.1, False), (5, False)])
def test_at_most_two_percent_may_flow_outside_the_window(current_a, outside_ah, valid):
    until = 2000 + 3600 * outside_ah / abs(current_a)
    bench = guided(lambda seconds: current_a if 2000 <= seconds < until else 50)
    bench.rig.controls["discharge_limit"] = 200
    bench.finish(seconds=5)
    assert (Prompt.STOP_CHARGING if current_a < 0 else Prompt.REDUCE_LOAD) in bench.prompts
    if valid:
        assert_true(bench)
    else:
        assert (bench.result.reason, bench.result.capacity_ah) == (Reason.OUTSIDE_WINDOW, None)


def test_guided_bridges_a_restart_and_a_dropout_and_says_so_in_its_sigma():
    bench = guided().discharge(20)
    bench.restart(60)
    bench.discharge(40)
    bench.rig.silent.add("current")
    bench.wait(60)
    bench.rig.silent.clear()
    assert_true(bench.finish())
    assert bench.reasons == [Reason.RESTARTED, Reason.STALE_READING]
    assert bench.result.sigma_ah > guided().finish().result.sigma_ah + 0.5


def test_guided_bridges_a_crash_in_its_first_minutes():
    bench = guided(lambda _: 20).wait(100)
    bench.crash()
    assert_true(bench.finish())


def test_guided_gives_up_on_a_gap_that_hides_too_much():
    bench = guided().discharge(20)
    bench.restart(600)
    assert bench.finish().result.reason is Reason.RESTARTED


def test_a_gap_after_which_the_load_is_much_heavier_hides_too_much():
    bench = guided(lambda seconds: 5 if seconds < 1500 else 90).wait(1000)
    bench.restart(900)
    assert bench.finish().result.reason is Reason.STALE_READING


def test_guided_counts_no_charge_for_a_clock_jump():
    bench = guided().discharge(20)
    bench.now += 100
    assert_true(bench.finish(), within=0.005)


@pytest.mark.parametrize(
    "forced",
    [{"cell_min": 0}, {"cell_min": 2.9}, {"cell_max": 65}, {"temperature": 250}, {"current": 2e6}],
)
def test_guided_sits_out_a_spike(forced):
    bench = guided().discharge(20)
    bench.rig.forced = forced
    bench.wait(20)
    bench.rig.forced = {}
    assert_true(bench.finish())


def test_the_end_voltage_stops_a_discharge_and_counts_only_past_the_first_point():
    early = isolated(end_volts=3.15).reach(Phase.STOPPING)
    assert (early.result.reason, early.is_safe()) == (Reason.KNEE_NOT_FOUND, True)
    late = isolated(end_volts=2.92).reach(Phase.STOPPING)
    assert 4 < late.result.left_percent < 8
    assert_true(late, within=0.015)


def test_guided_does_not_wait_for_ever():
    bench = guided(lambda _: 0, discharge_hours=1).finish()
    assert (bench.result.reason, bench.notices[-1]) == (Reason.TIME_LIMIT, Notice.FAILED)


def test_the_capacity_ends_at_the_packs_own_empty_voltage_as_the_everyday_estimate_does():
    bench = guided(lambda _: 20, empty_volts=3.0).finish()
    # The simulated cell rests at 3.0 V with 4 % left.
    truth = 0.96 * bench.rig.pack.true_capacity_ah
    assert bench.result.capacity_ah == pytest.approx(truth, rel=0.01)


def test_an_empty_voltage_high_on_the_curve_leaves_no_knee_to_find():
    with pytest.raises(SettingsError, match="empty_volts: out_of_range"):
        guided(empty_volts=3.3)


def test_a_sag_that_passes_is_not_kept_as_the_first_point():
    bench = guided().discharge(40)
    bench.rig.forced["cell_min"] = 3.0
    assert bench.wait(60).result.before_knee
    bench.rig.forced.clear()
    assert_true(bench.finish())
    assert bench.result.before_knee.charge_ah > 80


def test_a_knee_far_longer_than_the_curves_moves_the_result_and_widens_its_sigma():
    knee = Knee(guided().run.settings)
    after = KneePoint(charge_ah=96, left_percent=4, drop_error_volts=0)
    usual, usual_sigma = knee.left_percent(KneePoint(92, 8, 0), after)
    long, long_sigma = knee.left_percent(KneePoint(84, 8, 0), after)
    assert usual == pytest.approx(4)
    assert 8 < long < 12
    assert usual_sigma < 1 < long - 4 <= long_sigma
