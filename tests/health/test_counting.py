from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Estimate, Method
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import (
    HOUR,
    LFP,
    LINEAR,
    Script,
    alert_changes,
    feed,
    holds,
    home_log,
    linear_v,
    make_home,
    of_kind,
    replay,
    restarted,
    samples_of,
    snapshot,
)

CELL = replace(LFP, cells=1)


def discharge(pause, **soc):
    """Take 80 Ah from full to empty, with a pause after 30 Ah."""
    script = Script().run(0.5, 0.1, 3.599, 3.6).run(1.5, -20, 3.34, 3.28, **soc)
    pause(script)
    return script.run(2, -20, 3.28, 3.15, **soc).run(0.5, -20, 3.15, 2.5, **soc).samples


def test_a_restart_under_load_is_bridged_with_more_uncertainty():
    (whole,) = replay(discharge(lambda s: s.run(0.2, -20, 3.281, 3.28)), CELL).measurements
    samples = discharge(lambda script: script.skip(0.2))
    monitor = replay([*samples[:120], Sample(samples[119].time + 5)], CELL)
    monitor = restarted(restarted(monitor))
    feed(monitor, samples[120:])
    (bridged,) = monitor.measurements
    assert bridged.capacity == pytest.approx(whole.capacity)
    assert bridged.sigma**2 - bridged.bias**2 > 2 * (whole.sigma**2 - whole.bias**2)


def counted(samples):
    return [m for m in replay(samples, CELL).measurements if m.method is Method.FULL_TO_EMPTY]


def sure(measurements):
    return [m for m in measurements if m.sigma < 0.1 * m.capacity]


@pytest.mark.parametrize("hours", [1, 7])
def test_a_long_gap_under_load_counts_nothing(hours):
    samples = discharge(lambda script: script.skip(hours))
    assert sure(counted(samples)) == []
    assert snapshot(replay(samples, CELL)).throughput == pytest.approx(80, abs=0.5)


@pytest.mark.parametrize("has_soc", [True, False])
def test_the_curve_aligns_a_night_across_a_gap(has_soc):
    samples, truth = home_log()
    evening = 3 * 1440 + 20 * 60
    kept = [*samples[:evening], *samples[evening + 150 : 5 * 1440]]
    monitor = replay(kept if has_soc else [replace(sample, soc=None) for sample in kept])
    across = next(m for m in monitor.measurements if m.time > samples[evening].time)
    assert abs(across.capacity - truth) < 1.645 * across.sigma < 15


@pytest.mark.parametrize(("after_v", "measured"), [(3.287, True), (3.25, False)])
def test_a_long_gap_at_rest_is_bridged_if_the_voltage_is_unchanged(after_v, measured):
    samples = discharge(lambda s: s.run(0.5, 0, 3.287).skip(1).run(0.5, 0, after_v))
    assert bool(sure(counted(samples))) is measured


def test_a_gap_in_which_the_bms_saw_more_is_not_taken_as_counted():
    samples = discharge(lambda script: script.skip(0.2))
    for index, sample in enumerate(samples):
        sample.soc = max(0, round(100 - max(0, index - 30) / 3 - 14 * (index >= 120)))
    assert sure(counted(samples)) == []


def test_a_sensor_that_reports_only_changes_gives_50_ah():
    script = Script(600).run(1 / 6, 10, 3.3).run(29 / 6, 10, 3.3, 3.38).run(1 / 6, 0, 3.36)
    assert snapshot(replay(script.samples, CELL)).throughput == pytest.approx(50)


def test_a_tester_that_logs_rests_slowly_adds_no_charge():
    script = Script(1).run(0.1, -50, 3.3, 3.28)
    script.step = 60
    assert snapshot(replay(script.run(0.1, 0, 3.3).samples, CELL)).throughput == pytest.approx(
        5, 0.01
    )


@pytest.mark.parametrize("soc", [None, 55])
def test_a_pulled_cable_is_a_gap(soc):
    monitor = replay(Script().run(5, 10, 3.33, soc=soc).samples, CELL)
    assert monitor.latest.current is None
    assert snapshot(monitor).throughput == pytest.approx(0, abs=1e-6)
    assert snapshot(monitor).dropped_readings == 1
    samples = discharge(lambda script: script.run(1, -20, 3.28, soc=soc))
    assert sure(counted(samples)) == []


def test_a_true_rest_is_not_frozen():
    samples = discharge(lambda script: script.run(5, 0.01, 3.29))
    assert counted(samples)[0].capacity == pytest.approx(80, abs=0.3)


def test_readings_stuck_at_rest_show_by_how_they_jump():
    script = Script().run(2, 0, linear_v(95)).run(1, -8, linear_v(55), linear_v(35))
    script.run(0.5, -8, linear_v(35), linear_v(25)).run(4, 0, linear_v(27))
    assert all(
        m.start > script.samples[119].time for m in replay(script.samples, LINEAR).measurements
    )


@pytest.mark.parametrize("stuck_a", [-5, 0])
def test_a_stuck_current_shows_against_the_bms(stuck_a):
    script = Script().run(0.5, 0.1, 3.599, 3.6, soc=100).run(1, -20, 3.34, 3.3, soc=90)
    for soc in range(80, 5, -2):
        script.run(0.1, stuck_a, 3.15 + soc / 600, soc=soc)
    assert snapshot(replay(script.run(0.3, -20, 3.1, 2.5, soc=3).samples, CELL)).estimate is None


@pytest.mark.parametrize("offset", [0.3, -0.3])
def test_the_offset_is_learnt_and_corrected_over_five_days(offset):
    home = make_home(health=0.98, offset=offset, load_rate=0.03, step_seconds=120)
    monitor = replay(samples_of(home.rows(4.7)))
    home.solar_rate, home.load_rate = 0, 0.0085
    feed(monitor, samples_of(home.rows(5.5)))
    assert monitor.measurements[-1].time - monitor.measurements[-1].start > 4 * 24 * HOUR
    # Days that are all alike cannot tell an offset from a gain; one long one can.
    assert snapshot(monitor).current_offset_a == pytest.approx(offset, abs=0.07)
    assert holds(snapshot(monitor).estimate, home.pack.true_capacity_ah)


def test_a_drain_inside_the_dead_band_gives_no_confident_wrong_figure():
    script = Script().run(1, 3, 3.599, 3.6).run(1, -20, 3.34, 3.32).run(48, 0, 3.32, 3.25)
    script.run(1, -20, 3.24, 3.15).run(0.5, -20, 3.15, 2.5)
    monitor = HealthMonitor(CELL)
    feed(monitor, script.samples)
    assert snapshot(monitor).estimate is None or holds(snapshot(monitor).estimate, 98)


def test_an_offset_that_is_not_yet_known_widens_the_band():
    def sigma(hours):
        script = Script().run(0.5, 0.1, 3.599, 3.6).run(hours, -70 / hours, 3.34, 3.15)
        return replay(script.run(0.5, -20, 3.15, 2.5).samples, CELL).measurements[0].sigma

    assert sigma(35) > 3 * sigma(3.5)


def test_a_stuck_current_shows_when_the_voltage_turns_against_it():
    samples, truth = home_log()
    dusk = 1440 + 19 * 60  # and so through the night's low and the next day's charge
    stuck = [replace(s, soc=None) for s in samples[: 4 * 1440]]
    stuck[dusk : dusk + 1440] = [replace(s, current=-4.0) for s in stuck[dusk : dusk + 1440]]
    monitor = replay(stuck)
    assert not snapshot(monitor).suspicions
    assert len(monitor.measurements) > 1
    assert all(abs(m.capacity - truth) < 2 * m.sigma for m in monitor.measurements)


def test_a_step_that_the_voltage_ignores_ends_a_current_that_may_have_been_stuck():
    def sigma(after_v):
        script = Script().run(0.5, 0.1, 3.599, 3.6).run(1, -15, 3.34, 3.28)
        script.run(2.5, -20, after_v, 3.15).run(0.5, -20, 3.15, 2.5)
        return replay(script.samples, CELL).measurements[0].sigma

    assert sigma(3.281) > 2 * sigma(3.274)


def test_an_offset_far_beyond_the_expected_gives_a_true_band_from_the_first():
    samples, truth = home_log(chemistry="nmc", offset=-1.5)
    monitor = HealthMonitor(replace(LFP, chemistry=Chemistry.NMC))
    events = feed(monitor, samples[: 3 * 1440])
    assert all(holds(estimate, truth) for estimate in of_kind(Estimate, events))
    assert holds(snapshot(monitor).estimate, truth)
    assert alert_changes(events + feed(monitor, samples[3 * 1440 :])) == []
