from dataclasses import replace
import json
from math import nan
from random import Random

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import (
    Alert,
    Estimate,
    Measurement,
    Method,
    Status,
    Suspicion,
    Verdict,
)
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import AlertSettings

from .helpers import (
    DAY,
    HOUR,
    LFP,
    LINEAR,
    START,
    Script,
    alert_changes,
    feed,
    holds,
    linear_v,
    measure,
    of_kind,
    replay,
    restarted,
)

YEAR = 365.25 * DAY


def history(*capacities, sigma=1.0, spec=LFP):
    monitor = HealthMonitor(spec)
    events = [e for day, ah in enumerate(capacities) for e in measure(monitor, day, ah, sigma)[1]]
    return monitor, events


def figures(monitor):
    return monitor.snapshot(monitor.measurements[-1].time)


def test_a_second_hand_pack_is_believed_and_placed_on_the_curve():
    monitor, events = history(40)
    assert figures(monitor).health_percent == 40
    assert alert_changes(events) == [(Alert.END_OF_LIFE, True)]
    assert monitor.standard_capacity(START) == 40
    assert (
        monitor.standard_capacity(START - YEAR) > 40 > monitor.standard_capacity(START + YEAR) > 38
    )


def test_the_blend_follows_the_two_uncertainties():
    monitor, _ = history(90, sigma=2)
    measure(monitor, 0, 95, 1)
    assert figures(monitor).estimate.capacity == pytest.approx(94)


@pytest.mark.parametrize(
    ("odd", "sigma", "verdict"),
    [
        (140, 1, Verdict.TOO_HIGH),
        (155, 5, Verdict.TOO_HIGH),
        (60, 1, Verdict.TOO_LOW),
        (90, 9, Verdict.TOO_UNCERTAIN),
    ],
)
def test_one_odd_measurement_is_rejected_with_its_reason(odd, sigma, verdict):
    monitor, _ = history(95, 95)
    before = figures(monitor).estimate
    judged, events = measure(monitor, 2, odd, sigma)
    assert (judged.accepted, judged.verdict, events) == (False, verdict, [judged])
    assert figures(monitor).estimate == before
    assert measure(monitor, 3, 95)[0].accepted
    assert figures(monitor).status is Status.UP_TO_DATE


def test_rejected_measurements_that_agree_move_the_estimate_and_raise_the_alert():
    monitor, _ = history(95, 95, 82)
    assert (figures(monitor).status, figures(monitor).alerts) == (Status.CONFIRMING, set())
    judged, events = measure(monitor, 3, 81)
    assert judged.verdict is Verdict.CONFIRMED_CHANGE
    assert holds(of_kind(Estimate, events)[0], 81.5)
    assert alert_changes(events) == [(Alert.ABNORMAL_FADE, True)]


def test_rejected_measurements_that_disagree_move_nothing():
    assert figures(history(95, 95, 80, 120, 50)[0]).estimate.capacity == pytest.approx(95, abs=0.1)


def test_a_rise_needs_three_measurements_and_raises_nothing():
    monitor, events = history(80, 95, 95, 95)
    assert [m.accepted for m in monitor.measurements] == [True, False, False, True]
    assert alert_changes(events) == []


def test_a_pack_far_above_its_rating_is_believed_the_third_time_and_the_rating_questioned():
    monitor, _ = history(200, 200)
    assert (figures(monitor).estimate, figures(monitor).status) == (None, Status.CONFIRMING)
    measure(monitor, 2, 200)
    assert figures(monitor).suspicions == {Suspicion.RATING}


def test_a_banks_rating_on_one_pack_is_questioned_but_a_pack_seen_to_wear_out_is_not():
    assert figures(history(49)[0]).suspicions == {Suspicion.RATING}
    assert not figures(history(90, 50, 50)[0]).suspicions


def test_the_band_widens_downwards_while_nothing_is_measured():
    monitor, _ = history(95)
    before = figures(monitor).estimate
    monitor.review(START + 2 * YEAR)
    (after,) = monitor.take_events()
    assert after.capacity == 95
    assert before.low - after.low > 3 + abs(after.high - before.high)
    assert monitor.snapshot(START + 2 * YEAR).status is not Status.UP_TO_DATE


def test_a_result_from_the_past_takes_its_place_in_time():
    monitor, _ = history(90, 90)
    judged, _ = measure(monitor, -400, 99, method=Method.MANUAL)
    assert monitor.measurements[0] == judged
    assert figures(monitor).estimate.capacity == pytest.approx(90, abs=0.7)


def open_discharge():
    """Return a monitor that has yet to close 24 Ah from 80 to 20 %, and the time."""
    script = Script().run(1.5, 0.001, linear_v(80))
    script.run(2, -12, linear_v(80) - 0.03, linear_v(20) - 0.03).run(1.5, 0.001, linear_v(20))
    monitor = replay(script.samples, LINEAR)
    assert monitor.measurements == []
    return monitor, script.time


def test_a_discharge_that_is_closed_after_a_newer_result_takes_its_place_in_time():
    monitor, silent_from = open_discharge()
    entered = silent_from + 11 * HOUR
    monitor.record_capacity(entered, 39, 0.4, Method.MANUAL)
    monitor.take_events()
    events = feed(monitor, [Sample(entered + HOUR, linear_v(60), 0.0)])
    assert [m.method for m in monitor.measurements] == [Method.PARTIAL, Method.MANUAL]
    assert of_kind(Measurement, events) == monitor.measurements[:1]
    assert [point.time for point in monitor.trend] == [m.time for m in monitor.measurements]
    assert figures(monitor).last_measured == entered


def test_a_result_dated_by_a_clock_that_was_ahead_does_not_keep_the_last_word():
    monitor, silent_from = open_discharge()
    monitor.record_capacity(silent_from + YEAR, 39, 0.4, Method.MANUAL)
    feed(monitor, [Sample(silent_from + 12 * HOUR, linear_v(60), 0.0)])
    assert START < monitor.snapshot(silent_from).last_measured <= silent_from


@pytest.mark.parametrize(("capacity", "sigma"), [(0, 1), (nan, 1), (90, -1)])
def test_an_impossible_result_is_refused(capacity, sigma):
    with pytest.raises(ValueError, match="above zero"):
        HealthMonitor(LFP).record_capacity(START, capacity, sigma, Method.MANUAL)


def faded(points_a_year, days, every=5):
    monitor, random = HealthMonitor(LFP), Random(1)
    for day in range(0, days, every):
        measure(monitor, day, 100 - points_a_year * day / 365.25 + random.gauss(0, 0.5))
    return monitor


def test_fade_and_the_end_of_life_wait_until_the_data_can_carry_them():
    for young in faded(3, 60), faded(3, 120):
        assert (figures(young).fade_percent_per_year, young.forecast()) == (None, [])
    monitor = faded(3, 730)
    assert figures(monitor).fade_percent_per_year == pytest.approx(3, abs=0.3)
    assert figures(monitor).end_of_life == pytest.approx(START + 10 * YEAR, abs=YEAR)
    first, *_, last = monitor.forecast()
    assert last.capacity == pytest.approx(70)
    assert last.high - last.low > first.high - first.low
    assert not figures(monitor).alerts


def test_after_a_knee_only_the_new_pace_counts():
    monitor = faded(2, 300)
    for day in range(0, 70, 2):
        measure(monitor, 300 + day, 98.3 - day * 0.2)
    assert figures(monitor).fade_percent_per_year == pytest.approx(73, abs=3)


def test_a_pack_that_does_not_fade_has_no_date():
    assert figures(faded(0, 730)).end_of_life is None


def test_steady_fade_far_beyond_the_curve_raises_the_alert():
    assert figures(faded(25, 300)).alerts == {Alert.ABNORMAL_FADE}


def test_ten_years_of_measurements_are_thinned_and_keep_the_references():
    monitor = HealthMonitor(LFP)
    for day in range(3653):
        measure(
            monitor, day, 100 - day / 200, method=Method.MANUAL if day == 500 else Method.PARTIAL
        )
    assert len(json.dumps(monitor.as_dict(), indent=2)) < 500_000
    assert [m.time for m in monitor.measurements if m.method is Method.MANUAL] == [
        START + 500 * DAY
    ]
    times = [point.time for point in monitor.trend]
    assert (times[0], times[-1], times) == (START, START + 3652 * DAY, sorted(times))


def test_end_of_life_has_hysteresis_and_is_not_repeated_after_a_restart():
    monitor, changes = HealthMonitor(LFP), []
    for day, capacity in enumerate((70.1, 70, 72, 69, 74)):
        changes.append(alert_changes(measure(monitor, day, capacity, 0, Method.MANUAL)[1]))
        monitor = restarted(monitor)
    assert changes == [[], [(Alert.END_OF_LIFE, True)], [], [], [(Alert.END_OF_LIFE, False)]]


def test_a_changed_level_takes_effect_on_review():
    monitor = restarted(history(78)[0], replace(LFP, alerts=AlertSettings(end_of_life_percent=80)))
    monitor.review(START)
    assert alert_changes(monitor.take_events()) == [(Alert.END_OF_LIFE, True)]


def test_a_pilot_ratio_raises_and_clears_end_of_life():
    monitor = HealthMonitor(LFP)
    for year, ratio in enumerate((80, 70, 60, 95)):
        monitor.record_pilot_ratio(START + 5 * year * YEAR, ratio)
    changes = alert_changes(monitor.take_events())
    assert [active for alert, active in changes if alert is Alert.END_OF_LIFE] == [True, False]
    with pytest.raises(ValueError, match="zero or more"):
        monitor.record_pilot_ratio(START, nan)


def test_pilot_ratios_give_health_fade_and_a_date():
    monitor = HealthMonitor(LFP)
    for half_years in range(7):
        monitor.record_pilot_ratio(START + half_years * YEAR / 2, 100 - 3 * half_years)
    assert figures(monitor).health_percent == pytest.approx(82, abs=1.5)
    assert figures(monitor).fade_percent_per_year == pytest.approx(6, abs=1.5)
    assert figures(monitor).end_of_life == pytest.approx(START + 5 * YEAR, abs=YEAR)


def test_measurements_too_vague_to_show_add_up_to_one_that_is_not():
    monitor = HealthMonitor(LFP)
    verdicts = [measure(monitor, day, ah, 14)[0].verdict for day, ah in enumerate((84, 95, 91))]
    assert verdicts == [Verdict.TOO_UNCERTAIN, Verdict.TOO_UNCERTAIN, Verdict.FIRST]
    estimate = monitor.snapshot(START).estimate
    assert estimate.capacity == pytest.approx(90, abs=1)
    assert estimate.high - estimate.low == pytest.approx(2 * 1.645 * 14 / 3**0.5, rel=0.05)


def test_a_figure_whose_band_has_grown_past_15_points_is_not_shown():
    monitor, _ = history(95)
    monitor.review(START + 6 * YEAR)
    assert (monitor.snapshot(START + 6 * YEAR).estimate, len(monitor.trend)) == (None, 1)


def test_the_same_result_twice_counts_once():
    monitor = HealthMonitor(LFP)
    for _ in range(2):
        monitor.record_capacity(START, 90, 2, Method.MANUAL)
    (only,) = monitor.trend
    assert (len(monitor.measurements), only.high - only.low) == (1, pytest.approx(6.58, abs=0.01))


def test_a_mistyped_result_is_withdrawn_with_its_alerts():
    monitor, _ = history(95, 95)
    before = figures(monitor).estimate
    measure(monitor, 2, 59, method=Method.MANUAL)
    assert figures(monitor).alerts == {Alert.ABNORMAL_FADE, Alert.END_OF_LIFE}
    assert monitor.remove_measurement(START + 3 * DAY, START + 3 * DAY) == []
    (removed,) = monitor.remove_measurement(START + 2 * DAY, START + DAY)
    assert (removed.capacity, len(monitor.measurements)) == (59, 2)
    assert (figures(monitor).estimate, figures(monitor).alerts) == (before, set())


def test_a_withdrawn_discharge_stays_listed_and_a_withdrawn_pilot_test_takes_its_alert():
    monitor, _ = history(90, 94)
    monitor.remove_measurement(START + DAY, START + DAY)
    assert [m.verdict for m in monitor.measurements] == [Verdict.FIRST, Verdict.WITHDRAWN]
    monitor.record_pilot_ratio(START + 2 * DAY, 40)
    monitor.remove_measurement(START + 2 * DAY, START + 2 * DAY)
    assert (figures(monitor).estimate.capacity, figures(monitor).alerts) == (
        pytest.approx(90),
        set(),
    )


def test_a_changed_level_has_no_hysteresis():
    monitor, _ = history(69)
    monitor = restarted(monitor, replace(LFP, alerts=AlertSettings(end_of_life_percent=68)))
    monitor.review(START)
    assert alert_changes(monitor.take_events()) == [(Alert.END_OF_LIFE, False)]


def test_a_band_that_leaves_much_doubt_raises_no_end_of_life():
    assert figures(history(68, sigma=6)[0]).alerts == set()


def test_a_lone_measurement_that_is_overruled_was_no_capacity_to_lose():
    monitor = HealthMonitor(LFP)
    events = [e for day, ah in enumerate((115, 90, 90)) for e in measure(monitor, day, ah)[1]]
    assert monitor.snapshot(START).estimate.capacity == 90
    assert alert_changes(events) == []


def fitted(capacities, sigma=1.8):
    """Return a monitor that has been given a curve fit a day, and the alerts that it raised."""
    monitor = HealthMonitor(LFP)
    for day, capacity in enumerate(capacities):
        fit = Measurement(
            time=START + day * DAY,
            capacity=capacity,
            sigma=sigma,
            bias=0.95 * sigma,
            method=Method.PARTIAL,
            accepted=False,
            verdict=Verdict.TOO_UNCERTAIN,
        )
        monitor._record(fit)
    return monitor, alert_changes(monitor.take_events())


def test_two_odd_days_do_not_undo_what_is_known_of_the_fade():
    random = Random(1)
    capacities = [98 - 6 * day / 365 + random.gauss(0, 0.2) for day in range(280)]
    capacities[250:252] = capacities[250] - 4, capacities[251] - 3
    monitor, alerts = fitted(capacities)
    assert (figures(monitor).fade_percent_per_year, alerts) == (pytest.approx(6, abs=1), [])


def test_fits_that_stray_upwards_and_come_back_are_no_abnormal_fade():
    rise = [85 + day / 2 for day in range(24)]
    assert fitted([85] * 30 + rise + rise[::-1] + [85] * 30, sigma=3)[1] == []
    assert fitted([97] * 54 + rise[::-1] + [85] * 30, sigma=3)[1] == [(Alert.ABNORMAL_FADE, True)]


def test_a_fast_fade_that_stops_does_not_carry_the_figure_past_the_measurements():
    monitor, alerts = fitted([95] * 20 + [95 - 1.5 * day for day in range(16)] + [71] * 10, 1.2)
    assert min(point.capacity for point in monitor.trend) > 70
    assert alerts == [(Alert.ABNORMAL_FADE, True)]


def test_the_band_reaches_to_two_rejected_fits_until_a_third_settles_it():
    for later, capacity, low in (([74], 95, 86), ([74, 72], 95, 72), ([74, 72, 95], 95, 86)):
        estimate = figures(fitted([95] * 10 + later, sigma=5)[0]).estimate
        assert (estimate.capacity, estimate.low) == pytest.approx((capacity, low), abs=1.5)
    assert figures(fitted([95] * 10 + [74, 72, 73], sigma=5)[0]).health_percent < 75


def test_a_module_that_is_added_excuses_no_later_failure():
    failing = [100 - 0.4 * day for day in range(60)]
    assert fitted([75] * 20 + [100] * 20 + failing)[1][-1] == (Alert.ABNORMAL_FADE, True)
