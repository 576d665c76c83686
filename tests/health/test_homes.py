from dataclasses import replace
from random import Random

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import (
    Alert,
    Estimate,
    Method,
    Remedy,
    Status,
)
from custom_components.battery_pack_health.health.spec import Chemistry

from . import damage
from .helpers import (
    DAY,
    LFP,
    Script,
    alert_changes,
    feed,
    holds,
    home_log,
    make_home,
    of_kind,
    replay,
    samples_of,
    snapshot,
    statistics_of,
)


def extremes_only(sample):
    cells = sample.cell_voltages
    return replace(sample, cell_voltages=(), cell_min=min(cells), cell_max=max(cells))


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"chemistry": "nmc"},
        {"temperature_c": 3, "days": 5},
        {"charge_cell_v": 3.45, "offset": 0.3, "days": 5},
        {"dead_band": 2.5, "load_rate": 0.09, "days": 5},
        {"depth_of_discharge": 0.8, "days": 5},
        {"depth_of_discharge": 1, "load_rate": 0.1, "days": 5},
    ],
    ids=str,
)
def test_a_healthy_home_is_measured_and_raises_nothing(settings):
    samples, truth = home_log(**settings)
    # The simulated NMC is empty at 2.9 V a cell, sooner than a datasheet's.
    nmc = replace(LFP, chemistry=Chemistry.NMC, empty_voltage=11.6)
    monitor = HealthMonitor(nmc if "chemistry" in settings else LFP)
    events = feed(monitor, samples)
    # An offset of 0.3 A is two sigmas of what is expected, and takes two full charges to learn.
    learnt = samples[0].time + (2 * DAY if "offset" in settings else 0)
    settled = [e for e in of_kind(Estimate, events) if e.time > learnt + DAY / 2]
    assert settled
    assert all(holds(estimate, truth) for estimate in settled)
    # What a charge to 3.45 V leaves out is counted as it is on an average cell, not on this one.
    allowed = 2 if "charge_cell_v" in settings else 1.5
    assert snapshot(monitor).estimate.capacity == pytest.approx(truth, abs=allowed)
    assert (alert_changes(events), snapshot(monitor).suspicions) == ([], set())


def test_lead_acid_is_measured_as_what_it_delivers_at_that_load():
    home = make_home("agm", load_rate=0.1, solar_rate=0.42, step_seconds=120)
    monitor = replay(samples_of(home.rows(8)), replace(LFP, chemistry=Chemistry.AGM, cells=6))
    cell = home.pack.cells[0]
    light, heavy = cell.deliverable_ah(5, 1.75), cell.deliverable_ah(30, 1.75)
    assert heavy < snapshot(monitor).estimate.capacity < light
    for measurement in monitor.measurements:
        assert heavy - 2 * measurement.sigma < measurement.capacity < light + 2 * measurement.sigma


@pytest.mark.parametrize("seed", [4, 6])
def test_lead_acid_emptied_by_heavy_loads_has_not_faded(seed):
    settings = {"depth_of_discharge": 1, "load_rate": 0.1, "solar_rate": 0.42, "step_seconds": 120}
    samples = samples_of(make_home("agm", seed=seed, **settings).rows(14))
    monitor = HealthMonitor(replace(LFP, chemistry=Chemistry.AGM, cells=6))
    assert alert_changes(feed(monitor, samples)) == []
    assert any(m.method is Method.FULL_TO_EMPTY for m in monitor.measurements)  # such a day came
    assert snapshot(monitor).estimate is not None


def test_lead_acid_that_fades_under_one_load_raises_the_alert():
    script = Script()
    for hours in 8.5, 8.5, 8.1, 7.7, 7.3, 7.3:
        script.run(9, 12, 12.2, 14.3).run(2, 1, 14.39, 14.4).run(hours, -10, 12.7, 10.5)
    monitor = replay(script.samples, replace(LFP, chemistry=Chemistry.AGM, cells=6))
    assert Alert.ABNORMAL_FADE in snapshot(monitor).alerts


def test_the_other_figures_of_a_home():
    home = make_home(health=0.85)
    monitor = replay(samples_of(home.rows(6.1)))
    figures = snapshot(monitor)
    assert figures.health_percent == pytest.approx(85, abs=1.5)  # whatever the BMS counts against
    assert figures.soc_percent == pytest.approx(100 * home.pack.true_soc, abs=2)
    assert figures.equivalent_cycles == pytest.approx(home.pack.discharged_ah / 100, rel=0.1)
    assert figures.resistance_ohm == pytest.approx(4 * 0.11 / 85, rel=0.35)
    assert 95 < figures.round_trip_percent < 99.5
    assert monitor.uses == 7


def test_a_rating_beyond_what_the_bms_can_count_stands():
    samples, truth = home_log()
    large = [
        replace(s, current=8.4 * s.current, soc=max(0, 128 * s.soc / 100 - 28)) for s in samples
    ]
    figures = snapshot(replay(large, replace(LFP, rated_ah=840)))
    assert figures.health_percent == pytest.approx(truth, abs=1.5)


def test_a_meter_that_reads_high_is_learnt_on_the_plateau():
    samples, truth = home_log(depth_of_discharge=0.83)
    high = [replace(s, cell_voltages=tuple(v + 0.015 for v in s.cell_voltages)) for s in samples]
    monitor = replay(high)
    assert all(abs(m.capacity - truth) < 2.5 for m in monitor.measurements)
    assert holds(snapshot(monitor).estimate, truth)


@pytest.mark.parametrize("depth", [0.5, 0.97])
def test_a_cell_that_reads_80_mv_low_is_not_taken_for_one_in_the_knee(depth):
    samples, truth = home_log(depth_of_discharge=depth, load_rate=0.1, days=5)
    low = [
        replace(s, cell_voltages=(s.cell_voltages[0] - 0.08, *s.cell_voltages[1:])) for s in samples
    ]
    events = feed(HealthMonitor(LFP), low)
    estimates = of_kind(Estimate, events)
    assert estimates
    assert all(holds(estimate, truth) for estimate in estimates)
    assert alert_changes(events) == []


def test_lead_acid_gets_a_figure_from_half_swings_and_is_never_sent_deep():
    home = make_home(
        "agm", load_rate=0.1, solar_rate=0.42, step_seconds=120, depth_of_discharge=0.5
    )
    monitor, remedies = HealthMonitor(replace(LFP, chemistry=Chemistry.AGM, cells=6)), set()
    for _ in range(12):
        feed(monitor, samples_of(home.rows(0.5)))
        remedies.add(snapshot(monitor).advice.remedy)
    assert holds(snapshot(monitor).estimate, home.pack.cells[0].deliverable_ah(5, 1.75))
    assert Remedy.REST in remedies
    assert Remedy.DEEPER_DISCHARGE not in remedies


def test_a_pack_that_never_reaches_the_step_gets_no_figure():
    figures = snapshot(replay(home_log(depth_of_discharge=0.15, days=5)[0][1440:]))
    assert (figures.estimate, figures.status) == (None, Status.NEEDS_DEEP_DISCHARGE)


@pytest.mark.parametrize(("view", "number"), [(lambda s: s, 3), (extremes_only, None)])
def test_a_failing_cell_raises_both_alerts_once(view, number):
    home, monitor, events = (
        make_home(health=1, load_rate=0.1, step_seconds=120),
        HealthMonitor(LFP),
        [],
    )
    cell = home.pack.cells[2]
    for day in range(12):
        events += feed(monitor, map(view, samples_of(home.rows(0.65 if day == 0 else 1))))
        cell.capacity_ah *= 0.96 if 2 <= day < 8 else 1
    assert sorted(alert_changes(events)) == [(Alert.ABNORMAL_FADE, True), (Alert.WEAK_CELL, True)]
    figures = snapshot(monitor)
    assert holds(figures.estimate, home.pack.true_capacity_ah)
    assert figures.weakest_cell == number
    assert figures.weakest_cell_deficit_percent == pytest.approx(22, abs=5)


def test_cells_100_mv_apart_in_the_knee_are_not_weak():
    home = make_home(pack={"weak_cells": {0: 0.96}}, depth_of_discharge=0.97, load_rate=0.1)
    samples = samples_of(home.rows(4))
    assert max(max(s.cell_voltages) - min(s.cell_voltages) for s in samples if s.current <= 0) > 0.1
    figures = snapshot(replay(samples))
    assert (figures.weakest_cell, figures.alerts) == (1, set())
    assert holds(figures.estimate, home.pack.true_capacity_ah)


@pytest.mark.parametrize("seconds", [300, 3600])
@pytest.mark.parametrize("chemistry", ["lfp", "nmc"])
def test_statistics_give_a_true_band_near_the_readings_own(chemistry, seconds):
    samples, truth = home_log(**({} if chemistry == "lfp" else {"chemistry": chemistry}))
    spec = replace(LFP, chemistry=Chemistry(chemistry))
    periods = statistics_of(samples, seconds)
    del periods[len(periods) // 2]
    fine, coarse = (snapshot(replay(log, spec)).estimate for log in (samples, periods))
    assert holds(coarse, truth)
    assert coarse.capacity == pytest.approx(fine.capacity, abs=2)


def test_a_history_of_voltages_alone_counts_nothing():
    monitor = replay(replace(sample, current=None) for sample in home_log()[0][:2000])
    assert (monitor.covered, monitor.measurements, snapshot(monitor).throughput) == ([], [], 0)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", damage.KINDS, ids=lambda kind: kind.__name__)
def test_under_damage_the_estimate_is_right_and_of_use(kind, seed):
    chemistry = "nmc" if seed % 2 else "lfp"
    samples, truth = home_log(6, chemistry=chemistry, load_rate=0.085, step_seconds=120)
    monitor = HealthMonitor(replace(LFP, chemistry=Chemistry(chemistry)))
    events = feed(monitor, kind(samples, Random(seed)))
    for estimate in of_kind(Estimate, events):  # a 90 % band is missed now and then, but not by far
        assert abs(estimate.capacity - truth) < 0.75 * (estimate.high - estimate.low)
    figures = snapshot(monitor)
    if kind is damage.flipped and figures.estimate is None:
        assert figures.status is Status.CHECK_CURRENT_SIGN  # the one excuse for no figure
    else:
        assert holds(figures.estimate, truth)
        assert figures.estimate.high - figures.estimate.low < 20  # of a 100 Ah rating
    assert alert_changes(events) == []
