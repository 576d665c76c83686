"""What real homes do, on simulated cells that share no curve table with the estimator."""

from dataclasses import replace
from functools import cache
from math import nan
from statistics import mean

import pytest

from benchmarks.homes import judge, samples_of, score, spec_of
from custom_components.battery_pack_health.health.fit.track import follow
from custom_components.battery_pack_health.health.model.cell import CellModel
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Remedy, Status, Suspicion
from simulator.fleet import simulate

from .helpers import DAY, alert_changes, feed, holds, home_log, replay, snapshot

PLAIN = {
    "chemistry": "lfp",
    "rated_ah": 280,
    "health_percent": 90,
    "floor_percent": 10,
    "top": "taper",
    "row_minutes": 3,
    "cell_report": "none",
    "current_offset_c": 0,
    "dead_band_c": 0,
    "standby_c": 0,
    "current_gain": 1,
    "charge_gain": 1,
    "gaps_per_month": 0,
    "night_use": 1.3,
    "solar_surplus": 2,
    "cloudiness": 0.2,
}


@cache
def home(days=7, **traits):
    return simulate(3, days=days, **PLAIN | traits)


def judged(home, change=lambda samples: samples):
    """Return the last figures, the alerts raised, and the true capacity."""
    monitor = HealthMonitor(spec_of(home))
    events = feed(monitor, change(list(samples_of(home))))
    raised = {alert for alert, active in alert_changes(events) if active}
    return snapshot(monitor), raised, home.true_capacity_ah(monitor.latest.time)


def half_width(figures, rated_ah=280):
    return 50 * (figures.estimate.high - figures.estimate.low) / rated_ah


def test_the_band_holds_the_truth_in_most_of_a_slice_of_seeded_homes():
    result = score([judge(seed, days=8) for seed in range(1, 21)])
    assert result.answered_percent >= 70  # the rest are never filled, or NMC that stays high
    assert result.held_percent >= 85  # of 20; benchmarks/homes.py judges 200
    assert result.median_error_points < 4


@pytest.mark.parametrize(
    ("traits", "widest"),
    [
        ({"floor_percent": 20, "health_percent": 102}, 7),
        ({"floor_percent": 35}, 11),
        ({"floor_percent": 45}, 15),
        ({"top": "no_taper"}, 5),
        ({"charge_v": 3.4}, 7),
        ({"cable_drop_v": 0.15, "voltage_step_v": 0.1}, 5),
        ({"voltage_gain": 1.008, "floor_percent": 15}, 6),
        ({"chemistry": "nmc111", "floor_percent": 20, "charge_v": 4.28}, 12),
        ({"chemistry": "nmc811", "floor_percent": 35, "charge_v": 4.15}, 15),
    ],
    ids=str,
)
def test_a_home_gets_a_true_band_and_no_alert(traits, widest):
    figures, raised, truth = judged(home(**traits))
    assert holds(figures.estimate, truth)
    assert half_width(figures) < widest
    assert (raised, figures.status) == (set(), Status.UP_TO_DATE)


def test_the_advice_names_a_floor_and_going_there_brings_what_it_promised():
    shallow, _, _ = judged(home(floor_percent=45))
    advice = shallow.advice
    assert (advice.remedy, advice.floor_percent) == (Remedy.DEEPER_DISCHARGE, 25)
    assert advice.half_width == pytest.approx(half_width(shallow))
    deeper, _, _ = judged(home(floor_percent=25))
    assert half_width(deeper) == pytest.approx(advice.expected_half_width, abs=2)
    assert judged(home(floor_percent=5))[0].advice is None


@pytest.mark.parametrize("ceiling", [60, 75, 85])
def test_a_pack_that_is_never_filled_is_told_so(ceiling):
    figures, _, _ = judged(home(top="short", ceiling_percent=ceiling))
    assert (figures.estimate, figures.status) == (None, Status.NEEDS_FULL_CHARGE)


def test_fade_is_followed_between_deep_discharges():
    fading = {"days": 60, "fade_percent_per_year": 40, "graphite_loss_share": 0.2, "row_minutes": 5}
    deep, shallow = home(**fading), home(**fading, floor_percent=50)
    turn = next(
        s.time for s in samples_of(deep) if s.time > deep.log.time[0] + 4 * DAY and s.soc > 99
    )
    samples = [s for s in samples_of(deep) if s.time <= turn]
    samples += [s for s in samples_of(shallow) if s.time > turn]
    monitor = replay(samples, spec_of(shallow))
    lost = deep.true_capacity_ah(turn) - shallow.true_capacity_ah(samples[-1].time)
    capacities = [m.capacity for m in monitor.measurements]
    assert lost > 15
    assert mean(capacities[5:15]) - mean(capacities[-10:]) == pytest.approx(lost, abs=6)
    # The filter follows a fade this fast weeks late.
    assert max(point.capacity for point in monitor.trend) - monitor.trend[-1].capacity > lost / 3
    assert half_width(snapshot(monitor)) < 6


def test_unequal_gains_follow_the_discharge_in_a_wider_band_and_are_named():
    figures, _, truth = judged(home(days=14, charge_gain=1.2, cloudiness=0.6))
    assert figures.estimate.capacity == pytest.approx(truth, abs=0.04 * 280)
    assert half_width(figures) > half_width(judged(home())[0])
    assert figures.suspicions == {Suspicion.UNEQUAL_GAIN}
    assert 4 < figures.charge_gain_percent < 20  # the rest is taken for an offset


@pytest.mark.parametrize("minutes", [15, 30])
@pytest.mark.parametrize("repeated", [False, True])
def test_a_cloud_that_updates_seldom_is_slow_and_not_frozen(minutes, repeated):
    def cloud(samples):
        step = minutes // 3
        held = [replace(samples[i - i % step], time=s.time) for i, s in enumerate(samples)]
        return held if repeated else held[::step]

    figures, raised, truth = judged(home(), cloud)
    assert holds(figures.estimate, truth)
    assert (raised, figures.dropped_readings < 20) == (set(), True)


@pytest.mark.parametrize("limit_a", [32.768, 327.68])
def test_a_current_that_wraps_round_is_named_and_not_counted(limit_a):
    samples, truth = home_log()
    scale = 1.15 * limit_a / max(sample.current for sample in samples)
    wrapped = [
        replace(s, current=(scale * s.current + limit_a) % (2 * limit_a) - limit_a) for s in samples
    ]
    figures = snapshot(replay(wrapped, replace(spec_of(home()), cells=4, rated_ah=100 * scale)))
    assert (figures.suspicions, figures.wraps_at_a) == ({Suspicion.CURRENT_WRAPS}, limit_a)
    assert holds(figures.estimate, truth * scale)


def test_a_bank_whose_one_bms_goes_silent_has_not_faded():
    def halved(samples):
        start = samples[0].time
        return [
            replace(s, current=s.current / 2) if 4.5 < (s.time - start) / DAY < 8.5 else s
            for s in samples
        ]

    figures, raised, truth = judged(home(days=13), halved)
    assert raised <= {"sudden_change"}
    assert (figures.alerts, holds(figures.estimate, truth)) == (set(), True)


def test_a_heater_that_is_counted_as_charge_adds_no_capacity():
    def heated(samples):
        return [
            replace(s, current=s.current + 8) if s.current > 0 and s.time % DAY < 11 * 3600 else s
            for s in samples
        ]

    figures, raised, truth = judged(home(), heated)
    assert (raised, holds(figures.estimate, truth)) == (set(), True)


def test_a_charge_that_is_half_counted_is_named_and_costs_no_capacity():
    figures, raised, truth = judged(home(days=10, charge_gain=0.55))
    assert (raised, figures.suspicions) == (set(), {Suspicion.UNEQUAL_GAIN})
    assert figures.estimate is None or holds(figures.estimate, truth)


def test_the_bms_vouches_for_the_count_through_a_loggers_pauses():
    spec = spec_of(home())
    bins = replay(samples_of(home()), spec)._state.open.bins.read()
    bins["variance_ah2"] = 10**2  # as in a drive, whose current changes by the second
    vouched = follow(bins, CellModel(spec))
    bins["soc"] = nan
    assert vouched.variance[-1] < follow(bins, CellModel(spec)).variance[-1] / 5
    assert vouched.count == pytest.approx(follow(bins, CellModel(spec)).count)


@pytest.mark.parametrize("times", [6, 10, 1000])
def test_a_rating_far_too_large_to_measure_against_is_doubted(times):
    spec = spec_of(home())
    figures = snapshot(replay(samples_of(home()), replace(spec, rated_ah=times * spec.rated_ah)))
    assert (figures.estimate, figures.suspicions) == (None, {Suspicion.RATING})
    assert figures.unmeasurable_percent == pytest.approx(100 / times, rel=0.25)


def test_a_pack_without_a_figure_for_other_reasons_keeps_its_rating():
    figures, _, _ = judged(home(top="short", ceiling_percent=75))
    assert (figures.estimate, figures.suspicions) == (None, set())
