"""Each cell's figures and finding, on simulated strings with one fault or none."""

from dataclasses import replace
from functools import cache
import json

import numpy as np
import pytest

from benchmarks import cells as benchmark
from benchmarks.homes import samples_of, spec_of
from custom_components.battery_pack_health.health.evidence.cells import MAX_BYTES, CellLog
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert, Finding
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import AlertSettings, Chemistry, PackSpec
from custom_components.battery_pack_health.health.units import DAY
from simulator.fleet import Fault, simulate
from simulator.home import Home
from simulator.pack import Pack

HOME = {
    "chemistry": "lfp",
    "cells": 8,
    "rated_ah": 100.0,
    "health_percent": 95,
    "floor_percent": 15,
    "top": "taper",
    "row_minutes": 5,
    "gaps_per_month": 0,
    "cell_report": "all",
}
WEAK = Fault(cell=2, capacity_loss_percent=15)
BEHIND = Fault(cell=2, imbalance_percent=12)
JOINT = Fault(cell=2, joint_ohm=0.003)


@cache
def home_with(fault, days=8, seed=1, **traits):
    return simulate(seed, days, **HOME | traits, fault=fault)


def watch(home, samples=None):
    monitor = HealthMonitor(spec_of(home))
    for sample in samples or samples_of(home):
        monitor.add(sample)
    return monitor


def figures(monitor):
    return monitor.snapshot(monitor.latest.time if monitor.latest else 0.0)


def findings(monitor):
    return {cell.number: cell.finding for cell in figures(monitor).cells if cell.finding}


@pytest.mark.parametrize("seed", range(1, 7))
def test_the_first_of_the_benchmarks_packs_are_named_rightly(seed):
    outcome = benchmark.judge(seed)
    assert outcome.right, outcome.found


@pytest.mark.parametrize("chemistry", ["lfp", "nmc532"])
def test_a_weak_cell_has_its_capacity_and_what_a_new_one_would_give_back(chemistry):
    home = home_with(WEAK, chemistry=chemistry)
    now = figures(watch(home))
    weak, pack_ah = now.cells[2], home.daily_capacity_ah[-1]
    assert (weak.finding, now.weakest_cell) == (Finding.WEAK, 3)
    assert Alert.WEAK_CELL in now.alerts
    assert weak.low_ah < pack_ah < weak.high_ah
    assert weak.deficit_percent == pytest.approx(15, abs=3)
    assert weak.recoverable_ah == pytest.approx(95 - pack_ah, abs=3)
    assert weak.below_top_ah < 2


def test_a_cell_that_never_fills_is_not_weak_and_has_only_a_least_capacity():
    now = figures(watch(home_with(BEHIND)))
    cell = now.cells[2]
    assert now.alerts == {Alert.UNBALANCED_CELL}
    assert (cell.capacity_ah, cell.high_ah) == (None, None)
    assert now.estimate.low <= cell.low_ah < 97
    assert (cell.below_top_ah, cell.recoverable_ah) == pytest.approx((11.4, 11.4), abs=2.5)


def test_a_bad_joint_is_that_cells_resistance_and_nothing_else():
    now = figures(watch(home_with(JOINT)))
    assert now.alerts == {Alert.HIGH_RESISTANCE}
    ohms = np.array([cell.resistance_ohm for cell in now.cells])
    assert ohms[2] - np.median(ohms) == pytest.approx(0.003, rel=0.1)
    assert now.weakest_cell_deficit_percent < 3


def test_a_leak_is_told_by_its_drift():
    now = figures(watch(home_with(Fault(cell=2, self_discharge_percent_per_day=0.3), days=20)))
    assert Alert.SELF_DISCHARGE in now.alerts
    assert now.cells[2].drift_ah_per_week == pytest.approx(2, abs=0.5)


def test_meters_that_are_millivolts_off_change_nothing():
    true, off = (figures(watch(home_with(None, cell_offset_v=v))) for v in (0.0, 0.005))
    assert off.alerts == set()
    deficits = [[cell.deficit_percent for cell in now.cells] for now in (true, off)]
    assert deficits[1] == pytest.approx(deficits[0], abs=1)


def misread(home, volts):
    """Return the home with other cell voltages in its log."""
    return replace(home, log=replace(home.log, cell_voltages=volts))


@pytest.mark.parametrize("offsets_mv", [(0, 25, -25, 0, 0, 0, 0, 0), (0, 50, 0, 0, 0, 0, 0, 0)])
def test_a_meter_that_is_far_off_is_no_finding(offsets_mv):
    home = home_with(None, seed=2, floor_percent=30)
    monitor = watch(misread(home, home.log.cell_voltages + np.array(offsets_mv) / 1000))
    assert len(figures(monitor).cells) == 8
    assert findings(monitor) == {}


def test_channels_whose_gains_all_differ_are_no_finding():
    home = home_with(None, days=20, seed=3, chemistry="nmc532", cells=16, floor_percent=10)
    gains = np.random.default_rng(3).normal(1, 0.004, 16)
    assert findings(watch(misread(home, home.log.cell_voltages * gains))) == {}


def test_a_meter_that_is_adjusted_is_no_leak():
    home = home_with(None, days=20, seed=3, chemistry="nmc532", cells=16, floor_percent=10)
    volts = home.log.cell_voltages.copy()
    volts[len(volts) // 2 :, 4] -= 0.012
    assert findings(watch(misread(home, volts))) == {}


def test_a_cell_that_was_too_full_and_is_bled_back_is_no_leak():
    bled = Fault(cell=2, imbalance_percent=-14, self_discharge_percent_per_day=0.7)
    home = home_with(bled, days=24, seed=3, chemistry="nmc532", cells=16, floor_percent=10)
    assert findings(watch(home)) == {}


def test_a_link_that_loses_a_third_of_the_readings_still_shows_a_weak_cell():
    home = home_with(WEAK, chemistry="nmc532")
    lost = np.random.default_rng(1).random(home.log.cell_voltages.shape) < 1 / 3
    assert findings(watch(misread(home, np.where(lost, None, home.log.cell_voltages)))) == {
        3: Finding.WEAK
    }


def test_two_weak_cells_of_four_are_measured_against_the_sound_ones():
    monitor = HealthMonitor(PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100))
    pack = Pack(cells=4, weak_cells={0: 0.86, 2: 0.78})
    for row in Home(pack=pack, step_seconds=300).rows(6):
        monitor.add(Sample(row.time, row.voltage, row.current, (), row.soc, row.cell_voltages))
    assert findings(monitor) == {1: Finding.WEAK, 3: Finding.WEAK}
    deficits = [cell.deficit_percent for cell in figures(monitor).cells]
    assert deficits == pytest.approx([14, 0, 22, 0], abs=3)


def test_a_cell_that_is_surely_weak_is_named_though_its_size_is_vague():
    assert benchmark.judge(175).right


@pytest.mark.parametrize(
    ("fault", "found"),
    [
        (Fault(cell=2, capacity_loss_percent=25), Finding.WEAK),
        (BEHIND, Finding.UNBALANCED),
        (JOINT, None),
    ],
)
def test_the_lowest_cell_alone_gives_a_finding_with_no_number(fault, found):
    monitor = watch(home_with(fault, cell_report="extremes"))
    assert findings(monitor) == ({None: found} if found else {})


def changed(before, after, day):
    """Join two homes that share their weather, as if the pack had been seen to in a day."""
    when = before.minutes[0] + day * DAY
    early = [sample for sample in samples_of(before) if sample.time < when]
    return early + [sample for sample in samples_of(after) if sample.time > when + DAY / 2]


@pytest.mark.parametrize("fault", [BEHIND, JOINT])
def test_a_finding_clears_within_two_weeks_of_the_repair(fault):
    home = home_with(fault, days=22)
    monitor = watch(home, changed(home, home_with(None, days=22), 10))
    raised = [
        event.active
        for event in monitor.take_events()
        if getattr(event, "alert", "") in ("unbalanced_cell", "high_resistance")
    ]
    assert (raised, findings(monitor)) == ([True, False], {})


def test_a_cell_that_was_put_in_low_does_not_pass_for_a_leak_for_long():
    home = home_with(None, days=22)
    monitor = watch(home, changed(home, home_with(BEHIND, days=22), 8))
    assert findings(monitor) == {3: Finding.UNBALANCED}


@pytest.mark.parametrize("volts", [None, 3.29])
def test_a_cell_that_is_unread_or_stuck_has_no_figures_and_the_rest_have_theirs(volts):
    home = home_with(WEAK)
    samples = [replace(s, cell_voltages=(volts, *s.cell_voltages[1:])) for s in samples_of(home)]
    monitor = watch(home, samples)
    unread = figures(monitor).cells[0]
    assert (unread.capacity_ah, unread.resistance_ohm) == (None, None)
    assert findings(monitor) == {3: Finding.WEAK}


def test_the_findings_are_stored_and_follow_the_level():
    monitor = watch(home_with(WEAK))
    stored, now = json.loads(json.dumps(monitor.as_dict())), monitor.latest.time
    assert HealthMonitor(monitor.spec, stored).snapshot(now).cells == figures(monitor).cells

    lenient = HealthMonitor(
        replace(monitor.spec, alerts=AlertSettings(weak_cell_percent=19)), stored
    )
    lenient.review(now)
    assert Alert.WEAK_CELL not in lenient.snapshot(now).alerts

    stored["open"]["each_cell"]["findings"].pop()
    with pytest.raises(ValueError, match="each_cell"):
        HealthMonitor(monitor.spec, stored)


def test_the_log_of_a_long_string_still_spans_weeks():
    log = CellLog()
    for row in range(40 * 60):
        log.append(row * DAY / 60, 1.0, (3.3,) * 200)
    days = np.unique(39 - log.read()["time"] // DAY)
    assert len(log.packed) <= MAX_BYTES
    assert days[:2].tolist() == [0, 1]
    assert days[-1] >= 14
