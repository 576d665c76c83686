"""Lifetime totals, and a pack's standing against its warranty."""

from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.handover import divide
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import (
    Alert,
    Method,
    Verdict,
    WarrantyEnding,
    WarrantyLimit,
)
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import (
    FadePoint,
    FixedTest,
    GateSettings,
    PercentPoint,
    WarrantyTerms,
)
from custom_components.battery_pack_health.logs.percent_table import parse_percent_table
from custom_components.battery_pack_health.logs.tables import TableError, parse_fade_table

from .helpers import (
    DAY,
    LFP,
    START,
    alert_changes,
    feed,
    measure,
    of_kind,
    replay,
    restarted,
    snapshot,
)
from .lives import CLOSED, daily, hours_of, samples_for

YEAR = 365.25 * DAY
TERMS = WarrantyTerms(years=10, discharged_mwh=30, cycles=6000, promised_percent=70)
COVERED = replace(LFP, installed=START, warranty=TERMS)


def counting(first, count, start=START):
    """Return readings of a discharge counter that gains a quarter of a kWh every ten minutes."""
    return [
        Sample(start + 600 * at, soc=50, discharged_kwh=first + at / 4) for at in range(count + 1)
    ]


def lifetime_kwh(monitor):
    return snapshot(monitor).lifetime_discharged_kwh


def test_a_counter_at_9172_kwh_gives_9172():
    figures = snapshot(restarted(replay(counting(9000, 688), CLOSED)))
    assert (figures.discharged_kwh, figures.lifetime_discharged_kwh) == (172, 9172)
    assert figures.lifetime_cycles == pytest.approx(900 + figures.equivalent_cycles)


@pytest.mark.parametrize("stray", [0, 3, 42949.67, 4294967.295])
def test_a_counter_that_strays_for_an_hour_changes_nothing(stray):
    log = counting(9000, 40)
    log[10:16] = [replace(sample, discharged_kwh=stray) for sample in log[10:16]]
    monitor = HealthMonitor(CLOSED)
    for sample in log:
        monitor.add(sample)
        assert 9000 <= lifetime_kwh(monitor) <= 9010
    assert lifetime_kwh(monitor) == 9010


def test_a_counter_that_is_reset_is_counted_on_from():
    monitor = replay(counting(9000, 8) + counting(0, 8, START + 9 * 600), CLOSED)
    assert lifetime_kwh(monitor) == pytest.approx(9004, abs=0.3)


def test_an_import_is_not_added_to_a_counter_that_knew_of_it():
    monitor = replay(counting(9100, 8, START + 10 * DAY), CLOSED)
    monitor.merge(replay(counting(9000, 400), CLOSED))
    feed(monitor, counting(9102.25, 3, START + 10 * DAY + 9 * 600))
    assert lifetime_kwh(monitor) == 9103


def test_a_new_battery_does_not_inherit_its_inverters_counter():
    state = replay(counting(9000, 8), CLOSED).as_dict()
    new = HealthMonitor(CLOSED, divide(state, START + 9 * 600)[1])
    feed(new, counting(9002, 12, START + 9 * 600))
    assert lifetime_kwh(new) == pytest.approx(3)


def test_a_typed_total_overrules_the_counter_until_it_is_removed():
    monitor = restarted(
        replay(counting(9000, 8), CLOSED), replace(CLOSED, lifetime_discharged_kwh=4000)
    )
    feed(monitor, counting(9002.25, 7, START + 9 * 600))
    assert lifetime_kwh(restarted(monitor)) == 4002
    monitor = restarted(monitor, CLOSED)
    feed(monitor, counting(9004.25, 1, START + 17 * 600))
    assert lifetime_kwh(monitor) == 9004.5


def test_the_fixed_tests_go_by_the_lifetime_throughput():
    table = parse_fade_table("3000 cycles 80 %", 100)
    spec = replace(
        LFP, fade_table=table, gate=GateSettings(fixed_tests=(FixedTest.BAND_THROUGHPUT,))
    )
    monitor = HealthMonitor(spec)
    assert measure(monitor, 0, 80)[0].verdict is Verdict.OUTSIDE_BAND
    assert restarted(monitor, replace(spec, lifetime_cycles=3000)).measurements[0].accepted
    monitor.read_counters(START, cycles=2950)
    assert monitor.measurements[0].accepted


def test_the_nearest_limit_counts_and_the_first_to_come_ends_it():
    spec = replace(
        CLOSED, installed=START - 4 * YEAR, warranty=TERMS, lifetime_discharged_kwh=20_000
    )
    warranty = HealthMonitor(spec).snapshot(START).warranty
    assert (warranty.running, warranty.limit) == (True, WarrantyLimit.ENERGY)
    assert warranty.used_percent == pytest.approx(200 / 3)
    assert warranty.ends == pytest.approx(START + 2 * YEAR, abs=1)
    idle = HealthMonitor(replace(spec, lifetime_discharged_kwh=100)).snapshot(START).warranty
    assert (idle.limit, idle.used_percent, idle.ends) == (WarrantyLimit.YEARS, 40, START + 6 * YEAR)
    spent = HealthMonitor(replace(spec, lifetime_cycles=6000)).snapshot(START).warranty
    assert (spent.running, spent.used_percent, spent.ends) == (False, 100, None)


@pytest.mark.parametrize(
    ("day", "capacity", "sigma", "claim"),
    [(900, 66, 1, True), (900, 68, 2, False), (900, 75, 1, False), (3700, 60, 1, False)],
)
def test_a_claim_needs_the_whole_band_below_a_running_promise(day, capacity, sigma, claim):
    events = measure(HealthMonitor(COVERED), day, capacity, sigma, Method.CALIBRATION)[1]
    assert ((Alert.WARRANTY_CLAIM, True) in alert_changes(events)) is claim


def test_a_step_holds_until_its_own_age():
    terms = replace(TERMS, steps=parse_percent_table("2 years 90 %\n5 years 80 %"))
    monitor = HealthMonitor(replace(COVERED, warranty=terms))
    assert (Alert.WARRANTY_CLAIM, True) in alert_changes(
        measure(monitor, 700, 85, 0.5, Method.MANUAL)[1]
    )
    monitor.review(START + 740 * DAY)
    assert alert_changes(monitor.take_events()) == [(Alert.WARRANTY_CLAIM, False)]
    line = [((time - START) / YEAR, capacity) for time, capacity in monitor.warranty_line()]
    assert line == [(0, 90), (2, 90), (2, 80), (5, 80), (5, 70), (10, 70)]


def test_the_owner_is_reminded_once_90_days_before_the_end():
    monitor, ends = HealthMonitor(COVERED), START + 10 * YEAR
    for days_left, reminders in ((91, 0), (89, 1), (60, 0)):
        monitor = restarted(monitor)
        monitor.review(ends - days_left * DAY)
        assert len(of_kind(WarrantyEnding, monitor.take_events())) == reminders
    assert monitor.snapshot(ends - DAY).warranty.needs_test
    monitor.record_capacity(ends - 50 * DAY, 80, 1, Method.CALIBRATION)
    assert not monitor.snapshot(ends - DAY).warranty.needs_test


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("10 years 70 %", PercentPoint(70, days=3652.5)),
        ("Year\tCapacity (%)\n10\t70", PercentPoint(70, days=3652.5)),
        ("10 Jahre; 70,5%", PercentPoint(70.5, days=3652.5)),
        ("120 months: 70%", PercentPoint(70, days=3652.5)),
        ("SoH %, cycles\n80, 6000", PercentPoint(80, cycles=6000)),
        ("6000 80", PercentPoint(80, cycles=6000)),
        ("40 cycles 99 %", PercentPoint(99, cycles=40)),
        ("At least 70% after 10 years", PercentPoint(70, days=3652.5)),
        ("Years 1-10: ≥ 70 %", PercentPoint(70, days=3652.5)),
        ("Jahr 10: 70,5 Prozent", PercentPoint(70.5, days=3652.5)),
        ("80 % Restkapazität nach 6.000 Ladezyklen", PercentPoint(80, cycles=6000)),
        ("- na 2,5 jaar minimaal 90 procent", PercentPoint(90, days=2.5 * 365.25)),
        ("Jusqu'à 10 années : 70 %", PercentPoint(70, days=3652.5)),
        ("6\u202f000 cycles 80\u00a0%", PercentPoint(80, cycles=6000)),
        ("6,000 cycles, 80%", PercentPoint(80, cycles=6000)),
    ],
)
def test_a_table_is_read_as_warranties_state_it(text, point):
    assert parse_percent_table(text) == (point,)
    assert parse_fade_table(text, 100)[-1].capacity_ah == point.percent


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("10 years 70 %\n6000 cycles 70 %", "either years or cycles"),
        ("10 years 0.7", "0.7 is not a share"),
        ("5 70\n10 80", "must not grow"),
        ("5 70\n5 60", "same age"),
        ("6000 years 70", "too long"),
        ("MWh;%\n30;70", "mwh"),
        ("6000 cycles at 80 % DoD", "line 1"),
        ("30 % loss after 10 years", "line 1"),
    ],
)
def test_a_table_that_cannot_be_right_says_why(text, cause):
    with pytest.raises(TableError, match=cause):
        parse_fade_table(text, 100)


def test_a_table_in_per_cent_becomes_the_standard_curve():
    assert parse_fade_table("6000 cycles 80 %", 50) == (
        FadePoint(0, 0, 50),
        FadePoint(0, 600_000, 40),
    )
    spec = replace(LFP, installed=START, fade_table=parse_fade_table("5 90\n10 70", 100))
    assert HealthMonitor(spec).standard_capacity(START + 7.5 * YEAR) == pytest.approx(80)


def test_a_bms_that_never_counts_cycles_hides_no_energy_counter():
    monitor = replay(counting(9000, 8), CLOSED)
    for cycles in (0, 65535):
        monitor.read_counters(START, cycles=cycles)
        assert snapshot(monitor).lifetime_cycles == pytest.approx(900, abs=1)


def test_a_first_reading_that_was_wrong_does_not_wait_for_the_next_cycle():
    monitor = HealthMonitor(LFP)
    for cycles in (6553, 12):
        monitor.read_counters(START, cycles=cycles)
    assert snapshot(monitor).lifetime_cycles == 12


@pytest.mark.parametrize(("per_cycle", "cycles"), [(1, 1024), (1.25, 1280), (2, 1024)])
def test_a_bms_is_believed_unless_it_counts_half_cycles(per_cycle, cycles):
    monitor = HealthMonitor(CLOSED)
    for sample in samples_for(daily(hours_of(30), 0.2), 20.0):
        monitor.add(sample)
        done = 1000 + monitor.snapshot(sample.time).discharged_kwh / 10
        monitor.read_counters(sample.time, cycles=int(per_cycle * done))
    assert snapshot(restarted(monitor)).lifetime_cycles == pytest.approx(cycles, rel=0.03)


def test_a_banks_counter_is_shared_out():
    monitor = HealthMonitor(replace(CLOSED, energy_counter=1))
    for sample in counting(7, 500):
        monitor.add(sample)
        monitor.read_counters(sample.time, discharged_kwh=3 * (sample.discharged_kwh + 2993))
    assert lifetime_kwh(monitor) == pytest.approx(3125, rel=0.01)


def test_a_wrong_counter_is_forgotten_when_another_is_chosen():
    monitor = HealthMonitor(replace(CLOSED, energy_counter=1))
    for kwh in (25_000, 25_001):
        monitor.read_counters(START, discharged_kwh=kwh)
    assert lifetime_kwh(restarted(monitor)) == 25_001
    assert lifetime_kwh(restarted(monitor, CLOSED)) == 0
    monitor = restarted(monitor, replace(CLOSED, energy_counter=2))
    monitor.read_counters(START, discharged_kwh=9000)
    assert lifetime_kwh(monitor) == 9000


def test_counters_that_were_swapped_are_put_right():
    monitor = replay(counting(9000, 8), CLOSED)
    monitor.forget_counting()
    feed(monitor, counting(7500, 4, START + 9 * 600))
    assert lifetime_kwh(monitor) == 7501


@pytest.mark.parametrize("cycles", [3, 2000])
def test_a_replacement_brings_its_own_cycles(cycles):
    old = HealthMonitor(LFP)
    old.read_counters(START, cycles=1500)
    new = HealthMonitor(LFP, divide(old.as_dict(), START)[1])
    for reading, lifetime in ((1500, 0), (cycles, cycles), (cycles + 1, cycles + 1)):
        new.read_counters(START, cycles=reading)
        assert snapshot(new).lifetime_cycles == lifetime


def test_a_closed_system_that_is_opened_keeps_its_cycles():
    closed = replay(samples_for(daily(hours_of(10), 0.2), 20.0), CLOSED)
    opened = restarted(closed, replace(LFP, cells=16, rated_ah=195))
    for monitor in (closed, opened, restarted(opened), restarted(opened, CLOSED)):
        assert snapshot(monitor).lifetime_cycles == pytest.approx(8)
        assert lifetime_kwh(monitor) == pytest.approx(80)


def test_a_second_hand_packs_past_is_no_pace():
    spec = replace(COVERED, installed=START - 30 * DAY, lifetime_cycles=3000)
    warranty = HealthMonitor(spec).snapshot(START).warranty
    assert (warranty.used_percent, warranty.ends_soon) == (50, False)


def test_a_rating_that_is_in_doubt_makes_no_claim_until_it_is_confirmed():
    monitor = HealthMonitor(COVERED)
    measure(monitor, 100, 49, 1, Method.CALIBRATION)
    assert Alert.WARRANTY_CLAIM not in snapshot(monitor).alerts
    monitor = restarted(monitor, replace(COVERED, rating_confirmed=True))
    monitor.review(START + 100 * DAY)
    assert Alert.WARRANTY_CLAIM in snapshot(monitor).alerts


def test_a_clock_without_a_date_brings_back_no_early_promise():
    terms = replace(TERMS, steps=parse_percent_table("2 years 90 %"))
    monitor = HealthMonitor(replace(COVERED, warranty=terms))
    measure(monitor, 2000, 80, 0.5, Method.CALIBRATION)
    monitor.review(0.0)
    assert not alert_changes(monitor.take_events())


def test_a_test_down_to_a_reserve_answers_the_reminder():
    monitor, ends = (
        HealthMonitor(replace(CLOSED, installed=START, warranty=TERMS)),
        START + 10 * YEAR,
    )
    for days_before, needed in ((400, True), (50, False)):
        monitor.record_lower_bound(ends - days_before * DAY)
        assert restarted(monitor).snapshot(ends - DAY).warranty.needs_test is needed
