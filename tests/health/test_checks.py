from dataclasses import replace
from math import inf, nan

import pytest

from custom_components.battery_pack_health.health.results import Status, Suspicion
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import LFP, START, Script, feed, holds, home_log, replay, restarted, snapshot

USUAL = Sample(START, 13.2, -5.0, (25.0,), 50.0, (3.3, 3.3, 3.3, 3.3))


def after_usual(spec=LFP, usual=USUAL, **readings):
    return replay([usual, replace(usual, time=START + 10, **readings)], spec)


@pytest.mark.parametrize(
    ("name", "bad", "kept"),
    [
        ("current", 6553.5, None),
        ("current", 655.35, None),
        ("current", 2147483, None),
        ("current", nan, None),
        ("current", 400, None),
        ("voltage", 655.35, None),
        ("voltage", -inf, None),
        ("soc", 2500, None),
        ("soc", 100, None),
        ("soc", -1, None),
        ("temperatures", (250,), (None,)),
        ("temperatures", (25, -40, None), (25, None, None)),
        ("temperatures", (80,), ()),
        ("cell_voltages", (3.3, 65.535, None, nan), (3.3, None, None, None)),
        ("cell_voltages", (3.3, 2.5, 3.3, 3.3), ()),
        ("cell_min", 0, None),
        ("cell_max", 65.535, None),
    ],
)
def test_a_bad_reading_is_dropped_and_not_clamped(name, bad, kept):
    monitor = after_usual(**{name: bad})
    assert getattr(monitor.latest, name) == kept
    assert snapshot(monitor).dropped_readings == 1


def test_a_frame_of_zeros_is_missing():
    monitor = after_usual(voltage=0, current=0, soc=0, temperatures=(0,), switched_on=True)
    assert monitor.latest == Sample(START + 10, switched_on=True)


def test_a_soc_of_exactly_0_is_valid():
    assert replay([replace(USUAL, soc=0)]).latest.soc == 0


def test_a_step_that_the_other_reading_explains_is_believed():
    monitor = after_usual(current=-150, voltage=12.4, cell_voltages=(3.1,) * 4)
    assert (monitor.latest.current, monitor.latest.voltage) == (-150, 12.4)


def test_a_leap_that_lasts_is_believed():
    monitor = after_usual(soc=100)
    feed(monitor, [replace(USUAL, time=START + 60, soc=100)])
    assert monitor.latest.soc == 100


def test_cells_alone_give_the_voltage():
    extremes = Sample(START, None, -5.0, cell_min=3.29, cell_max=3.31)
    assert snapshot(after_usual(usual=extremes)).cell_imbalance_v == pytest.approx(0.02)
    assert snapshot(after_usual(cell_voltages=())).cell_imbalance_v is None


def test_spikes_make_no_anchor_and_no_hot_time():
    script = Script().run(3, -2, 13.3, 13.25, soc=80, temperatures=(25,))
    for sample in script.samples[5::5]:
        sample.soc, sample.temperatures, sample.voltage = 2500, (250,), 14.4
    monitor = replay(script.samples)
    assert (monitor.last_full, snapshot(monitor).stress_hours) == (None, 0)


@pytest.mark.parametrize("with_soc", [True, False])
def test_a_discharge_that_raises_the_voltage_has_the_wrong_sign(with_soc):
    script = Script()
    for soc in range(30, 50):
        script.run(0.1, -10, 13 + soc / 100, soc=soc if with_soc else None)
    figures = snapshot(replay(script.samples))
    assert figures.suspicions == {Suspicion.INVERTED_SIGN}
    assert figures.status is Status.CHECK_CURRENT_SIGN


def test_no_estimate_comes_from_the_wrong_sign_and_flipping_it_recovers():
    samples, truth = home_log()
    half = len(samples) // 2
    monitor = replay(replace(sample, current=-sample.current) for sample in samples[:half])
    assert (monitor.measurements, snapshot(monitor).soc_percent) == ([], None)
    monitor.forget_counting()
    assert not snapshot(monitor).suspicions
    feed(monitor, samples[half:])
    figures = snapshot(monitor)
    assert figures.estimate.capacity == pytest.approx(truth, abs=1.5)
    assert figures.charged_kwh == pytest.approx(snapshot(replay(samples)).charged_kwh, rel=0.01)


@pytest.mark.parametrize(
    ("entered", "with_cells"), [(8, False), (15, False), (17, False), (15, True), (17, True)]
)
def test_a_wrong_cell_count_is_noticed(entered, with_cells):
    samples = [
        replace(s, voltage=4 * s.voltage, cell_voltages=s.cell_voltages * 4 * with_cells)
        for s in home_log()[0][:3000]
    ]
    figures = snapshot(replay(samples, replace(LFP, cells=entered)))
    assert (figures.status, figures.suggested_cells) == (Status.CHECK_CELL_COUNT, 16)
    assert figures.estimate is None


def test_two_strings_of_cells_are_no_wrong_count():
    samples = [replace(s, cell_voltages=s.cell_voltages * 2) for s in home_log()[0][:3000]]
    assert not snapshot(replay(samples)).suspicions


def test_a_current_that_falls_while_the_voltage_is_held_is_believed():
    for volts, before, after in (2.0, -400, -150), (3.6, 400, 150):
        held = Sample(START, 4 * volts, before)
        assert after_usual(usual=held, current=after).latest.current == after


@pytest.mark.parametrize(("name", "spike"), [("current", -300), ("voltage", 9.9)])
def test_a_spike_is_dropped_from_a_sparse_log_too(name, spike):
    usual = Sample(START, 13.2, -5.0)
    monitor = replay([usual, replace(usual, time=START + 900, **{name: spike})])
    assert getattr(monitor.latest, name) is None


def test_cell_voltages_that_the_pack_has_left_behind_are_dropped():
    samples, truth = home_log()
    stuck = [replace(s, cell_voltages=samples[0].cell_voltages) for s in samples]
    figures = snapshot(replay(stuck))
    assert (figures.suspicions, figures.alerts) == (set(), set())
    assert holds(figures.estimate, truth)


@pytest.mark.parametrize(
    "readings", [{"voltage": inf}, {"cell_voltages": (nan,)}, {"current": nan}]
)
def test_a_closed_system_stores_no_impossible_reading(readings):
    sample = Sample(START, soc=50, power=0, **readings)
    monitor = restarted(replay([sample], replace(LFP, closed_rated_kwh=10)))
    assert snapshot(monitor).dropped_readings == 1


def test_one_cell_deep_in_the_knee_is_no_wrong_count():
    script = Script().run(2, -1, 51.8, 51.7, cell_min=2.8, cell_max=3.27)
    assert not snapshot(replay(script.samples, replace(LFP, cells=16))).suspicions


def test_a_count_that_the_cells_have_borne_out_survives_a_stuck_pack_voltage():
    script = Script().run(12, 0, 53.6, cell_min=3.349, cell_max=3.351)
    script.run(3, 0, 56.8, cell_min=3.349, cell_max=3.351)
    for index, sample in enumerate(script.samples):
        sample.cell_min -= index % 2 / 1000
    assert not snapshot(replay(script.samples, replace(LFP, cells=16))).suspicions


def test_one_nmc_cell_too_few_stays_suspected_between_charges():
    samples = [Sample(s.time, 3.5 * s.voltage, s.current) for s in home_log(chemistry="nmc")[0]]
    monitor = replay(samples[:2880], replace(LFP, chemistry=Chemistry.NMC, cells=13))
    for start in range(2880, len(samples), 240):
        feed(monitor, samples[start : start + 240])
        assert snapshot(monitor).status is Status.CHECK_CELL_COUNT
