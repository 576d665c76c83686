"""Charging below freezing, and lasting heat."""

from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import (
    DAY,
    HOUR,
    LFP,
    START,
    Script,
    alert_changes,
    feed,
    home_log,
    replay,
    restarted,
    snapshot,
    statistics_of,
)
from .lives import CLOSED

WINTER = {"temperature_c": -6.0}


def test_a_pack_charged_at_minus_six_is_warned_on_the_first_day_and_cleared_in_the_warm():
    samples = home_log(**WINTER)[0]
    monitor = HealthMonitor(LFP)
    assert alert_changes(feed(monitor, samples[:720])) == [(Alert.COLD_CHARGING, True)]
    assert (Alert.COLD_CHARGING, False) not in alert_changes(feed(monitor, samples[720:]))
    charged = sum(max(0, s.current) for s in samples) / 60
    assert snapshot(monitor).use.cold_charge == pytest.approx(charged, rel=0.12)
    monitor = restarted(monitor)
    warm = [replace(s, time=s.time + 8 * DAY, temperatures=(10,)) for s in samples[: 4 * 1440]]
    assert (Alert.COLD_CHARGING, False) in alert_changes(feed(monitor, warm))


def test_the_coldest_probe_counts_unless_it_is_far_from_the_rest():
    day = home_log(**WINTER)[0][:1440]
    for probes, warned in (((4, -4), True), ((18, -30), False), ((0, None), False)):
        monitor = replay([replace(s, temperatures=probes) for s in day])
        assert (Alert.COLD_CHARGING in snapshot(monitor).alerts) is warned


def test_an_import_warns_of_a_recent_cold_charge_but_not_of_last_winters():
    past = statistics_of(home_log(**WINTER)[0], HOUR)
    for days, warned in ((8.5, True), (100, False)):
        monitor = replay([Sample(START + days * DAY, 13.2, 0.0, (5,), 50)])
        monitor.merge(replay(past))
        assert (Alert.COLD_CHARGING in snapshot(monitor).alerts) is warned
        assert snapshot(monitor).use.cold_charge > 200


@pytest.mark.parametrize("chemistry", [Chemistry.AGM, Chemistry.LTO, Chemistry.SODIUM])
def test_other_chemistries_may_be_charged_cold(chemistry):
    cells = {Chemistry.AGM: 6, Chemistry.LTO: 6, Chemistry.SODIUM: 4}[chemistry]
    log = Script().run(4, 10, 13.0, 13.6, temperatures=(-10,)).samples
    assert not snapshot(replay(log, replace(LFP, chemistry=chemistry, cells=cells))).alerts


def heated_mornings(degrees_an_hour, bms_soc):
    """Yield days on which a heater takes 8 A from -12 to 5 °C, and then the cells 3 A."""
    for minute in range(5 * 1440):
        hours = minute % 1440 / 60 - 9
        degrees = round(min(8.0, -12 + max(0.0, hours - 0.2) * degrees_an_hour))
        current = 0.0 if not 0 < hours < 5 else 8.0 if degrees < 5 else 3.0
        volts = 13.2 + current / 100 + minute % 7 / 1000
        yield Sample(START + minute * 60, volts, current, (degrees,), bms_soc)


@pytest.mark.parametrize(("degrees_an_hour", "bms_soc"), [(10, None), (2, 40)])
def test_a_heaters_current_is_no_cold_charge(degrees_an_hour, bms_soc):
    events = feed(HealthMonitor(LFP), heated_mornings(degrees_an_hour, bms_soc))
    assert not alert_changes(events)


def test_the_suns_slow_warming_explains_no_charge_away():
    assert Alert.COLD_CHARGING in snapshot(replay(heated_mornings(2, None))).alerts


def floating(days, degrees, volts, current=0.0, start=START, **readings):
    return [
        Sample(start + step * 300, volts + step % 3 / 100, current, (degrees,), **readings)
        for step in range(days * 288)
    ]


@pytest.mark.parametrize(
    ("spec", "volts", "current", "readings"),
    [
        (LFP, 13.5, 0.0, {"soc": 100}),
        (LFP, 13.4, 0.0, {}),
        (replace(LFP, has_switch=True), 13.5, 0.05, {"soc": 100, "switched_on": True}),
        (replace(LFP, chemistry=Chemistry.AGM, cells=6), 13.5, 0.1, {}),
        (replace(LFP, chemistry=Chemistry.AGM, cells=6), 13.3, 0.1, {}),
        (replace(LFP, chemistry=Chemistry.NMC), 16.4, 0.0, {}),
    ],
)
def test_a_string_floating_at_forty_degrees_raises_heat_stress(spec, volts, current, readings):
    monitor = HealthMonitor(spec)
    assert not alert_changes(feed(monitor, floating(3, 40, volts, current, **readings)))
    later = floating(4, 40, volts, current, START + 3 * DAY, **readings)
    assert alert_changes(feed(monitor, later)) == [(Alert.HEAT_STRESS, True)]
    cooled = floating(8, 25, volts, current, START + 7 * DAY, **readings)
    assert alert_changes(feed(monitor, cooled)) == [(Alert.HEAT_STRESS, False)]


def test_hot_afternoons_and_a_hot_half_full_pack_raise_nothing():
    summer = home_log(temperature_c=33.0, temperature_swing_c=6.0)[0]
    assert Alert.HEAT_STRESS not in snapshot(replay(summer)).alerts
    assert not snapshot(replay(floating(10, 42, 13.15, soc=50))).alerts


def cold_morning(step, c_rate, soc, *, counters=False):
    """Yield six hours of charging at -6 °C. `soc` is a function of the share that has gone in."""
    for at in range(round(6 * HOUR / step) + 1):
        hours = at * step / HOUR
        sample = Sample(START + at * step, temperatures=(-6,), soc=soc(c_rate * hours))
        if counters:  # which move once an hour
            yield replace(sample, charged_kwh=500 + 10 * c_rate * int(hours), discharged_kwh=400)
        else:
            yield replace(sample, power=10_000 * c_rate + at % 2)


@pytest.mark.parametrize(("step", "counters"), [(300, True), (HOUR, True), (HOUR, False)])
@pytest.mark.parametrize("fills", [True, False])
def test_a_slow_source_tells_a_cold_charge_from_a_heater(step, counters, fills):
    log = cold_morning(step, 0.08, lambda share: 20 + round(100 * share) * fills, counters=counters)
    assert (Alert.COLD_CHARGING in snapshot(replay(log, CLOSED)).alerts) is fills


def test_a_full_pack_may_run_its_heater_but_a_stuck_soc_hides_no_real_charge():
    for c_rate, warned in ((0.05, False), (0.3, True)):
        log = cold_morning(300, c_rate, lambda _: 100)
        assert (Alert.COLD_CHARGING in snapshot(replay(log, CLOSED)).alerts) is warned


def test_a_cold_charge_under_a_clock_that_ran_ahead_does_not_warn_for_years():
    monitor = replay(cold_morning(300, 0.1, lambda share: 20 + 100 * share), CLOSED)
    warm = [Sample(START - 400 * DAY + 600 * at, None, None, (9,), 80, power=0) for at in range(9)]
    assert alert_changes(feed(monitor, warm)) == [(Alert.COLD_CHARGING, False)]


def test_last_summers_heat_raises_nothing_when_the_readings_come_back():
    monitor = replay(floating(8, 40, 13.5, soc=100))
    monitor.review(START + 90 * DAY)
    assert alert_changes(monitor.take_events()) == [(Alert.HEAT_STRESS, False)]
    assert not alert_changes(feed(monitor, floating(1, 15, 13.5, 0.0, START + 91 * DAY, soc=100)))


def test_imported_hot_days_add_to_the_watched_ones_once():
    monitor = replay(floating(2, 40, 13.5, 0.0, START + 4 * DAY, soc=100))
    for first, days, warned in ((2, 2, False), (2, 2, False), (0, 2, True)):
        monitor.merge(replay(floating(days, 40, 13.5, 0.0, START + first * DAY, soc=100)))
        assert (Alert.HEAT_STRESS in snapshot(monitor).alerts) is warned
