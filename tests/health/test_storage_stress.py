from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert, PowerChanged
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
    of_kind,
    replay,
    restarted,
    snapshot,
)

SWITCHED = replace(LFP, has_switch=True)
HOT = Sample(START, 13.2, 0.0, (38,), 85, (3.31,) * 4, switched_on=False)


def off_for(monitor, hours, before=(), **after):
    """Switch off, restart in the dark, switch on, and return the events."""
    start = monitor.latest.time + 600 if monitor.latest else START
    on = replace(HOT, time=start + hours * HOUR, switched_on=True, **after)
    off = replace(on, time=start, switched_on=False, **dict(before))
    return feed(monitor, [off, Sample(start + 1, switched_on=False), on])


def ratio_after(hours=10, before=(), spec=SWITCHED, **after):
    return of_kind(PowerChanged, off_for(HealthMonitor(spec), hours, before, **after))[
        -1
    ].ratio_percent


def test_the_worked_example():
    monitor = HealthMonitor(SWITCHED)
    went_off, came_on = off_for(monitor, 10)
    assert went_off == PowerChanged(START, on=False)
    assert came_on == PowerChanged(START + 10 * HOUR, True, 100, 10, stressed=True)
    events = off_for(monitor, 30, temperatures=(20,))
    assert (events[1].ratio_percent, events[1].stressed) == (25, False)
    assert alert_changes(events) == [(Alert.STORAGE_STRESS, True)]
    events = off_for(monitor, 40, temperatures=(36,), soc=70)
    assert events[1].ratio_percent == 12.5
    assert alert_changes(events) == [(Alert.STORAGE_STRESS, False)]
    assert snapshot(monitor).storage_hours == 80


@pytest.mark.parametrize(
    "failed",
    [
        {"soc": 70},
        {"temperatures": (35,)},
        {"before": {"cell_voltages": (3.41,) * 4}},
        {"before": {"temperatures": (18,)}},
        {"hours": 1},
        {"cell_voltages": (), "before": {"soc": 95}},
    ],
)
def test_each_failed_condition_alone_adds_storage_time_only(failed):
    assert ratio_after(**failed) == 0


def test_without_cell_voltages_the_soc_must_have_held():
    assert ratio_after(cell_voltages=(), before={"soc": 94}) == 100


def test_without_a_temperature_there_is_no_ratio():
    assert ratio_after(temperatures=()) is None


def test_a_pack_that_was_just_charged_may_relax():
    monitor = HealthMonitor(SWITCHED)
    feed(monitor, [replace(HOT, current=10, cell_voltages=(3.5,) * 4)])
    assert off_for(monitor, 10, {"cell_voltages": (3.48,) * 4})[-1].ratio_percent == 100


def test_each_cell_has_its_own_soc_and_nearest_probe_and_the_pack_shows_the_worst():
    monitor = HealthMonitor(replace(SWITCHED, chemistry=Chemistry.NMC))
    cells = (4.03, 3.8, 4.03, 4.03)
    off_for(monitor, 10, voltage=15.9, cell_voltages=cells, temperatures=(38, 30), soc=50)
    assert snapshot(monitor).cell_degradation_ratios == (100, 0, 0, 0)
    off_for(monitor, 10, voltage=15.9, cell_voltages=cells, temperatures=(38, None))
    assert snapshot(monitor).cell_degradation_ratios == (100, 0, 50, 50)
    assert snapshot(monitor).degradation_ratio_percent == 100


def test_an_off_period_survives_a_restart_and_waits_for_the_bms_to_wake():
    monitor = replay([replace(HOT, switched_on=True)], SWITCHED)
    monitor = restarted(monitor)
    feed(monitor, [Sample(START + 5, switched_on=False), Sample(START + 60)])
    monitor = restarted(monitor)
    woke = START + 5 + 10 * HOUR
    assert feed(monitor, [Sample(woke, switched_on=True)]) == []
    events = feed(monitor, [replace(HOT, time=woke + 20, switched_on=True)])
    assert events == [PowerChanged(woke + 20, True, 100, 10, stressed=True)]


def test_values_left_over_from_before_are_not_the_first_fresh_reading():
    stale = replace(HOT, time=START + 10 * HOUR, switched_on=True)
    monitor = replay([HOT, stale], SWITCHED)
    (event,) = feed(monitor, [replace(stale, time=stale.time + 5, temperatures=(22,))])
    assert (event.ratio_percent, event.off_hours) == (0, 10)


def test_a_bms_that_never_wakes_adds_storage_time_only():
    on = [Sample(START + hours * HOUR, switched_on=True) for hours in (10, 11)]
    assert snapshot(replay([HOT, *on], SWITCHED)).storage_hours == 10


def test_charging_is_not_off():
    assert feed(HealthMonitor(SWITCHED), [replace(HOT, current=5)]) == []


def test_without_a_switch_off_is_a_current_that_stays_near_zero():
    hot = {"temperatures": (38,), "soc": 85}
    script = Script().run(0.1, -5, 13.2, **hot).run(0.1, 0.1, 13.3, **hot).run(0.1, -5, 13.2, **hot)
    script.run(3, 0.1, 13.3, **hot).run(0.1, -5, 13.2, **hot)
    monitor = HealthMonitor(LFP)
    went_off, came_on = feed(monitor, script.samples)
    assert (went_off.on, came_on.off_hours, came_on.ratio_percent) == (False, 3, 100)
    assert snapshot(monitor).stress_hours == pytest.approx(3.4, abs=0.1)


@pytest.mark.parametrize(("soc", "temperature"), [(70, 38), (85, 35), (None, 38)])
def test_stress_hours_need_both_limits(soc, temperature):
    samples = Script().run(3, 0, 13.2, temperatures=(temperature,), soc=soc).samples
    assert snapshot(replay(samples)).stress_hours == 0


@pytest.mark.parametrize("behind", [2 * DAY, START], ids=["days", "1970"])
def test_a_clock_that_is_behind_after_a_boot_adds_no_storage_time(behind):
    on = replace(HOT, switched_on=True)
    wrong = [replace(HOT, time=START - behind + 60 * minute) for minute in range(5)]
    right = [replace(HOT, time=START + 600 + 60 * minute) for minute in range(5)]
    woke = replace(on, time=START + HOUR, current=-5)
    assert 0.7 < snapshot(replay([on, *wrong, *right, woke], SWITCHED)).storage_hours < 1


def test_a_clock_set_back_across_an_off_period_adds_none():
    on = [replace(HOT, time=START - HOUR + second, switched_on=True) for second in range(3)]
    monitor = replay([HOT], SWITCHED)
    assert feed(monitor, on) == [PowerChanged(on[-1].time, on=True)]
    assert snapshot(monitor).storage_hours == 0


@pytest.mark.parametrize("soc", [85, None])
def test_waking_under_load_does_not_void_the_period(soc):
    spec = replace(SWITCHED, chemistry=Chemistry.NMC)
    rested = {"voltage": 16.2, "cell_voltages": (4.05,) * 4, "current": 0.0}
    sagging = {"voltage": 15.2, "cell_voltages": (3.8,) * 4, "soc": soc}
    assert ratio_after(before=rested, spec=spec, current=-100.0, **sagging) == 100
    assert ratio_after(before=rested, spec=spec, current=-2.0, **sagging) == 0
