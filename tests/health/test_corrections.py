"""After a setting is put right, a pack shows what one that was set up right shows."""

from dataclasses import replace
from functools import cache

import pytest

from custom_components.battery_pack_health.health.evidence import bins
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method, Verdict
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import DAY, LFP, START, feed, holds, home_log, replay, restarted, snapshot


@cache
def pack_only():
    return [replace(sample, cell_voltages=()) for sample in home_log()[0][:7000]]


@cache
def right():
    return snapshot(replay(pack_only()))


def assert_right(monitor):
    figures = monitor.snapshot(pack_only()[-1].time)
    for end in "low", "capacity", "high":
        assert getattr(figures.estimate, end) == pytest.approx(
            getattr(right().estimate, end), abs=1
        )
    assert figures.soc_percent == pytest.approx(right().soc_percent, abs=2)
    assert figures.throughput == pytest.approx(right().throughput, rel=0.02)
    assert (figures.status, figures.alerts, figures.suspicions) == (right().status, set(), set())


@pytest.mark.parametrize(
    "wrong",
    [
        {"rated_ah": 5.7},
        {"rated_ah": 110},
        {"rated_ah": 200},
        {"cells": 3},
        {"cells": 8},
        {"cells": 2},
        {"chemistry": Chemistry.NMC},
        {"chemistry": Chemistry.AGM, "cells": 6},
        {"empty_voltage": 12.6},
    ],
    ids=str,
)
def test_a_corrected_setting_measures_the_past_again(wrong):
    monitor = restarted(replay(pack_only(), replace(LFP, **wrong)), LFP)
    monitor.review(pack_only()[-1].time)
    assert_right(monitor)


def test_a_corrected_sign_measures_the_past_again():
    monitor = replay(replace(sample, current=-sample.current) for sample in pack_only())
    monitor.forget_counting()
    assert_right(monitor)


def test_only_what_came_after_the_wires_were_swapped_is_turned_round():
    samples = pack_only()
    monitor = replay([*samples[:4000], *(replace(s, current=-s.current) for s in samples[4000:])])
    monitor.forget_counting()
    assert holds(snapshot(monitor).estimate, home_log()[1])
    assert monitor.measurements[0].accepted


def test_a_band_that_a_large_offset_widened_stays_so_when_a_date_is_set():
    samples, truth = home_log(chemistry="nmc", offset=-1.5)
    spec = replace(LFP, chemistry=Chemistry.NMC)
    monitor = replay(samples[: 3 * 1440], spec)
    dated = restarted(monitor, replace(spec, installed=START - 100 * DAY))
    before, after = snapshot(monitor).estimate, dated.snapshot(monitor.latest.time).estimate
    assert holds(after, truth)
    assert after.high - after.low == pytest.approx(before.high - before.low, abs=0.5)


def test_what_has_no_evidence_left_is_set_aside_and_may_be_imported_again(monkeypatch):
    monkeypatch.setattr(bins, "WHOLE_BINS", 120)
    monkeypatch.setattr(bins, "OLD_BINS", 150)
    samples = [replace(sample, cell_voltages=()) for sample in home_log()[0]]
    wrong = replay(samples, replace(LFP, rated_ah=140))
    wrong.record_capacity(START, 91, 3, Method.MANUAL)
    monitor = restarted(wrong, LFP)
    verdicts = [m.verdict for m in monitor.measurements]
    assert (verdicts[0], Verdict.SUPERSEDED in verdicts) == (Verdict.REFERENCE, True)
    assert holds(monitor.snapshot(samples[-1].time).estimate, home_log()[1])

    ((since, _),) = monitor.covered
    past = HealthMonitor(LFP)
    feed(past, [sample for sample in samples if sample.time < since])
    monitor.merge(past)
    assert monitor.covered == [(samples[0].time, samples[-1].time)]
    assert sum(m.accepted for m in monitor.measurements) >= 7
    assert monitor.snapshot(START).throughput == snapshot(wrong).throughput


def test_a_sign_that_is_turned_and_turned_back_costs_nothing():
    samples = pack_only()
    monitor = replay(samples[:5000])
    monitor.forget_counting()
    feed(monitor, [replace(s, current=-s.current) for s in samples[5000:5200]])
    monitor.forget_counting()
    feed(monitor, samples[5200:])
    assert_right(monitor)


def test_a_limit_that_is_set_and_unset_brings_back_what_has_no_evidence():
    monitor = HealthMonitor(LFP)
    monitor.add(pack_only()[0])
    monitor.record_capacity(START - DAY, 88, 2, Method.PARTIAL)
    changed = restarted(monitor, replace(LFP, full_voltage=13.8))
    assert changed.snapshot(START).estimate is None
    assert restarted(changed, LFP).snapshot(START).estimate.capacity == pytest.approx(88)


def test_a_pilot_ratio_follows_a_corrected_rating_and_yields_to_a_calibration():
    monitor = HealthMonitor(replace(LFP, rated_ah=200))
    monitor.record_pilot_ratio(START, 60)
    monitor = restarted(monitor, LFP)
    assert monitor.snapshot(START).health_percent == pytest.approx(60)
    monitor.record_capacity(START + DAY, 89, 1, Method.CALIBRATION)
    assert monitor.snapshot(START + DAY).alerts == set()


def test_an_import_after_a_correction_counts_no_discharge_twice():
    monitor = restarted(replay(pack_only(), replace(LFP, rated_ah=1280)), LFP)
    monitor.merge(replay(pack_only()))
    assert (
        sum(m.accepted for m in monitor.measurements) <= len(replay(pack_only()).measurements) + 1
    )


@pytest.mark.parametrize("whole_bins", range(100, 140, 8))
def test_a_cycle_that_thinning_has_cut_keeps_its_measurement(monkeypatch, whole_bins):
    monkeypatch.setattr(bins, "WHOLE_BINS", whole_bins)
    monkeypatch.setattr(bins, "OLD_BINS", 150)
    before = replay([replace(sample, cell_voltages=()) for sample in home_log()[0]])
    state = before.as_dict()
    cut = state["unmeasured_since"] = state["open"]["bins"]["whole_since"]
    was, now = (
        next(one for one in monitor.measurements if one.time > cut)
        for monitor in (before, HealthMonitor(LFP, state))
    )
    assert (now.time, now.capacity) == (was.time, pytest.approx(was.capacity, abs=1))
    assert now.sigma < 1.5 * was.sigma
