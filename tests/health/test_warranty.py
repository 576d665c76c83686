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
from .lives import CLOSED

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
    ],
)
def test_a_table_is_read_as_warranties_state_it(text, point):
    assert parse_percent_table(text) == (point,)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("10 years 70 %\n6000 cycles 70 %", "either years or cycles"),
        ("10 years 0.7", "0.7 is not a share"),
        ("5 70\n10 80", "must not grow"),
        ("5 70\n5 60", "same age"),
        ("6000 years 70", "too long"),
        ("MWh;%\n30;70", "mwh"),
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
