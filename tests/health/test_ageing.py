"""How a pack lives, what ages it, and the advice."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.battery_pack_health.advice import ageing_advice, ageing_caveats
from custom_components.battery_pack_health.health.evidence.rainflow import Rainflow
from custom_components.battery_pack_health.health.handover import divide
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import (
    Alert,
    Cause,
    Habit,
    Method,
    NoAgeing,
    Untested,
)
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import (
    DAY,
    HOUR,
    LFP,
    START,
    feed,
    home_log,
    replay,
    restarted,
    snapshot,
    statistics_of,
)
from .lives import CLOSED, daily, hours_of, live, samples_for

MONTH = hours_of(30)
FULL = np.ones_like(MONTH)


def habits(figures):
    return [each.habit for each in figures.ageing.advice]


def test_rainflow_counts_the_standards_own_example():
    counter, counts = Rainflow(), {}
    closed = [
        c for point in (-2, 1, -3, 5, -1, 3, -4, 4, -2) for c in counter.follow(50 + 10 * point)
    ]
    for depth, count in closed + counter.unclosed():
        counts[depth] = counts.get(depth, 0) + count
    assert counts == {30: 0.5, 40: 1.5, 60: 0.5, 80: 1.0, 90: 0.5}


def test_use_shows_the_hours_the_depth_and_the_rate():
    use = live(daily(MONTH, 0.25), 27.0).use
    assert use.hours == pytest.approx(720)
    assert use.mean_temperature_c == pytest.approx(27)
    assert use.hours_by_soc[9] == pytest.approx(7 * 30, abs=1)
    assert sum(row[7] for row in use.hours_by_soc_and_temperature) == pytest.approx(720)
    assert use.cycles_by_depth[7] == pytest.approx(30, abs=1)
    assert use.mean_depth_percent == pytest.approx(75, abs=1)
    assert use.cycles_per_year == pytest.approx(0.75 * 365, rel=0.02)
    assert dict(use.percent_by_rate)[0.2] == pytest.approx(50, abs=1)  # the charging, at 0.15 C
    assert use.cold_charge == 0


@pytest.mark.parametrize(
    ("soc", "celsius", "cause"),
    [
        (FULL / 2, 15.0, Cause.TIME),
        (FULL / 2, 42.0, Cause.HEAT),
        (daily(MONTH, 0.05), 20.0, Cause.CYCLING),
    ],
)
def test_the_largest_share_is_the_true_cause(soc, celsius, cause):
    shares = live(soc, celsius).ageing.shares
    assert sum(shares.values()) == pytest.approx(1)
    assert max(shares, key=shares.get) is cause


def test_a_cool_pack_loses_nothing_to_heat_and_a_half_full_one_nothing_to_being_full():
    assert live(FULL, 18.0).ageing.shares[Cause.HEAT] == 0
    assert live(FULL, 18.0).ageing.shares[Cause.FULL] > 0.25
    assert live(FULL / 2, 35.0).ageing.shares[Cause.FULL] == 0


def test_a_hot_standby_string_is_told_to_be_cooler_and_still_to_fill_up():
    figures = live(FULL, 40.0)
    assert set(habits(figures)) == {Habit.COOLER, Habit.LESS_TIME_FULL}
    assert all(1 <= each.years_low < each.years_high <= 12 for each in figures.ageing.advice)


def test_only_other_chemistries_are_told_to_lower_their_limit():
    assert Habit.LOWER_LIMIT in habits(live(FULL, 30.0, chemistry=Chemistry.NMC))


def test_a_limit_that_the_cycles_would_not_fit_under_is_not_advised():
    figures = live(daily(MONTH, 0.1), 30.0, chemistry=Chemistry.NMC)
    assert habits(figures)[0] is Habit.COOLER
    assert Habit.LOWER_LIMIT not in habits(figures)


def test_a_well_kept_pack_is_told_that_nothing_is_worth_changing():
    figures = live(daily(MONTH, 0.2), 20.0)
    assert ageing_advice(figures) == [("ageing_nothing_to_change", {})]
    assert [key for key, _ in ageing_caveats(figures)] == ["ageing_unscaled", "ageing_part_year"]


@pytest.mark.parametrize(
    ("soc", "celsius", "way"),
    [
        (FULL, 2.0, Untested.COLD),
        (FULL, 50.0, Untested.HOT),
        (daily(MONTH, 0.7), 25.0, Untested.SHALLOW),
    ],
)
def test_a_life_outside_the_tests_is_named(soc, celsius, way):
    assert live(soc, celsius).ageing.untested == (way,)


def test_without_a_model_a_probe_or_a_week_it_says_which():
    assert live(FULL, 25.0, chemistry=Chemistry.AGM).no_ageing is NoAgeing.NO_MODEL
    assert live(FULL[:48], 25.0).no_ageing is NoAgeing.TOO_EARLY
    blind = snapshot(replay([replace(s, temperatures=()) for s in samples_for(FULL, 0.0)], CLOSED))
    assert (blind.ageing, blind.no_ageing) == (None, NoAgeing.NO_TEMPERATURE)
    assert blind.use.hours_by_soc[9] == blind.use.hours
    assert blind.use.cold_charge is None


def test_the_model_is_scaled_to_the_measured_fade():
    year = np.ones(365 * 24)
    monitor = replay(samples_for(year, 38.0), replace(CLOSED, installed=START))
    unscaled = snapshot(monitor).ageing
    for month in range(13):
        monitor.record_capacity(
            START + month * 30 * DAY, 10 - month / 12 * 0.7, 0.03, Method.MANUAL
        )
    figures = snapshot(monitor)
    assert figures.ageing.scale == pytest.approx(7 / unscaled.fade_percent_per_year, rel=0.2)
    assert figures.ageing.fade_percent_per_year == pytest.approx(figures.fade_percent_per_year)
    assert figures.ageing.advice[0].years_high < unscaled.advice[0].years_high


def test_advice_goes_once_the_habit_has_changed_but_the_hours_stay():
    hours = hours_of(2 * 30 + 400)
    figures = live(np.ones_like(hours), np.where(hours < 60 * 24, 44.0, 15.0))
    assert figures.ageing.shares[Cause.HEAT] == 0
    assert figures.use.hours_by_soc_and_temperature[9][10] == pytest.approx(60 * 24, abs=1)


def test_an_import_fills_it_in_as_if_it_had_been_watched():
    samples = home_log()[0]
    watched, cut = snapshot(replay(samples)).use, 7 * 1440
    monitor = replay(samples[cut:])
    past = replay(statistics_of(samples[:cut], HOUR))
    monitor.merge(past)
    monitor.merge(past)
    use = snapshot(restarted(monitor)).use
    assert use.hours == pytest.approx(watched.hours, abs=2)
    assert use.mean_soc_percent == pytest.approx(watched.mean_soc_percent, abs=4)
    assert use.cycles_per_year == pytest.approx(watched.cycles_per_year, rel=0.15)


def test_a_new_battery_takes_over_the_months_since_it_came():
    state = replay(samples_for(np.ones(61 * 24), 30.0), CLOSED).as_dict()
    old, new = (HealthMonitor(CLOSED, part) for part in divide(state, START + 31 * DAY))
    assert snapshot(old).use.hours == pytest.approx(31 * 24, abs=1)
    assert snapshot(new).use.hours == pytest.approx(30 * 24, abs=1)


def test_a_pack_whose_bms_sleeps_is_not_taken_to_cycle_all_day():
    monitor = HealthMonitor(replace(LFP, has_switch=True))
    for week in range(4):
        start = START + week * 7 * DAY
        ride = [(start + 60 * m, -30.0, 90 - m / 2) for m in range(121)]
        charge = [(start + 60 * (121 + m), 30.0, 30 + m / 2) for m in range(121)]
        feed(
            monitor,
            [Sample(t, 13 + s / 200, a, (20,), s, switched_on=True) for t, a, s in ride + charge],
        )
    assert snapshot(monitor).use.cycles_per_year == pytest.approx(0.6 * 4 / 21.2 * 365, rel=0.1)


def points(soc, celsius, every=1):
    """Return a life as a log of point values, with some hours between them."""
    return [replace(sample, period=None) for sample in samples_for(soc, celsius)[::every]]


@pytest.mark.parametrize("every", [1, 2])
def test_a_log_with_hours_between_its_rows_ages_a_pack_as_a_dense_one_does(every):
    soc = daily(MONTH, 0.2)
    dense, sparse = live(soc, 25.0), snapshot(replay(points(soc, 25.0, every), CLOSED))
    assert sparse.use.hours == pytest.approx(720)
    assert sparse.ageing.shares == pytest.approx(dense.ageing.shares, abs=0.02)
    assert sparse.ageing.fade_percent == pytest.approx(dense.ageing.fade_percent, rel=0.05)
    assert sparse.standby_loss_w is None  # such a power is not counted, which is no loss of 0 W


def test_a_row_a_day_is_no_life_at_rest():
    figures = snapshot(replay(points(daily(MONTH, 0.2)[14:], 25.0, 24), CLOSED))
    assert (figures.use, figures.ageing) == (None, None)


def test_a_gap_in_which_the_counter_ran_was_no_rest():
    log = [Sample(START + 600 * at, None, None, (25,), 100, discharged_kwh=50) for at in range(7)]
    log += [replace(s, time=s.time + 20 * DAY, discharged_kwh=200) for s in log]
    assert snapshot(replay(log, CLOSED)).use.hours == pytest.approx(2)


def test_the_first_hour_of_a_month_changes_nothing():
    before, after = (live(daily(np.arange(31 * 24.0 + n), 0.2), 25.0).ageing for n in (0, 1))
    assert after.fade_percent_per_year == pytest.approx(before.fade_percent_per_year, rel=0.01)


@pytest.mark.parametrize("soc", [100, 50, None])
def test_a_stuck_or_missing_soc_gives_no_advice(soc):
    log = [replace(sample, soc=soc) for sample in samples_for(daily(MONTH, 0.2), 30.0)]
    figures = snapshot(replay(log, CLOSED))
    assert figures.no_ageing is (NoAgeing.NO_SOC if soc else NoAgeing.TOO_EARLY)


def test_a_pack_that_is_badly_kept_is_never_told_that_nothing_is_worth_changing():
    assert Habit.COOLER in habits(live(FULL[:240], 55.0, chemistry=Chemistry.NMC))
    worn = replay(samples_for(FULL[:240], 42.0), CLOSED)
    worn.record_capacity(START + 9 * DAY, 6.9, 0.05, Method.MANUAL)
    assert Habit.COOLER in habits(snapshot(worn))
    frozen = live(daily(MONTH[:240], 0.2), -6.0)
    assert (Alert.COLD_CHARGING in frozen.alerts, ageing_advice(frozen)) == (True, [])


def test_a_pack_that_was_watched_before_months_were_kept_is_not_taken_for_new():
    state = replay(samples_for(FULL[:240], 30.0), CLOSED).as_dict()
    state["totals"]["observed_hours"] = 3 * 365.25 * 24
    dated = live(FULL[:240], 30.0, installed=START - (3 * 365.25 - 10) * DAY).ageing
    upgraded = HealthMonitor(CLOSED, state).snapshot(START + 10 * DAY).ageing
    assert upgraded.fade_percent == pytest.approx(dated.fade_percent, rel=0.01)
