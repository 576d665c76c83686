from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method, Status
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import DAY, LFP, LINEAR, START, Script, feed, holds, linear_v, replay, snapshot

CELL = replace(LFP, cells=1)


def full(volts=3.6, step=60):
    return Script(step).run(0.5, 0.5, volts - 0.001, volts)


def test_24_ah_from_20_to_80_percent_gives_40_ah():
    script = Script().run(1.5, 0.001, linear_v(20))
    script.run(2, 12, linear_v(20) + 0.03, linear_v(80) + 0.03).run(2, 0.001, linear_v(80))
    script.run(0.5, -12, linear_v(80) - 0.03, linear_v(65) - 0.03)
    (measurement,) = replay(script.samples, LINEAR).measurements
    assert measurement.method is Method.PARTIAL
    assert measurement.capacity == pytest.approx(40, rel=0.01)


def test_full_to_empty_is_kept_as_counted_with_its_rate_and_temperature():
    script = full().run(3.5, -20, 3.33, 3.15, temperatures=(21,))
    script.run(0.5, -20, 3.15, 2.5, temperatures=(21,))
    monitor = replay(script.samples, CELL)
    (measurement,) = monitor.measurements
    assert measurement.method is Method.FULL_TO_EMPTY
    assert measurement.capacity == pytest.approx(80, abs=0.3)
    assert measurement.c_rate == pytest.approx(0.2, abs=0.005)
    assert measurement.temperature_c == 21
    assert snapshot(monitor).soc_percent == pytest.approx(0, abs=0.5)


@pytest.mark.parametrize("then", [Sample(0, 2.9, 0.0), Sample(0)], ids=["rests", "goes silent"])
def test_a_cut_off_between_two_samples_is_found(then):
    script = full().run(1.5, -50, 3.3, 3.1).run(0.1, -50, 3.1, 2.54)
    (measurement,) = replay(
        [*script.samples, replace(then, time=script.time + 60)], CELL
    ).measurements
    assert measurement.method is Method.FULL_TO_EMPTY
    assert 79.6 < measurement.capacity < 80.4


def test_a_lighter_load_finds_what_a_surge_left():
    script = full().run(3.5, -20, 3.33, 3.15).run(0.05, -100, 2.9, 2.5).run(0.5, 0, 3.0, 3.05)
    script.run(1, -4, 3.0, 2.5)
    first, second = replay(script.samples, CELL).measurements
    assert first.sigma > second.sigma
    assert second.capacity - first.capacity == pytest.approx(4.8, abs=0.2)


def test_the_lowest_cell_ends_the_discharge():
    script = full(14.4).run(4, -20, 13.3, 12.4)
    for index, sample in enumerate(script.samples[-240:]):
        sample.cell_min = 3.3 - 0.15 * index / 209 if index < 210 else 3.15 - (index - 209) * 0.022
        sample.cell_max = 3.33
    assert replay(script.samples).measurements[0].capacity == pytest.approx(80, abs=0.5)


@pytest.mark.parametrize("volts", [3.45, 3.5, 3.55, 3.65])
def test_any_usual_charge_voltage_is_full_without_a_setting(volts):
    script = Script().run(2, 20, 3.33, volts).run(0.2, 4, volts).run(1, 0.5, volts)
    monitor = replay(script.samples, CELL)
    assert monitor.is_full
    assert monitor.last_full > script.time - 600
    feed(monitor, script.run(0.5, -10, 3.36, 3.32).samples[-30:])
    assert not monitor.is_full


def test_a_cloud_is_not_full():
    script = Script().run(2, 35, 3.33, 3.44).run(0.1, 1, 3.42, 3.37).run(0.5, 1, 3.37, 3.35)
    monitor = replay(script.samples, CELL)
    assert monitor.last_full is None
    assert snapshot(monitor).status is Status.NEEDS_FULL_CHARGE


def test_cold_lfp_at_3_40_volts_is_not_full():
    monitor = replay(Script().run(3, 15, 3.35, 3.42, temperatures=(2,)).samples, CELL)
    assert not monitor.is_full


def test_the_bms_jumping_to_100_is_no_anchor_and_the_imbalance_shows():
    script = Script().run(1, 10, 13.3, 13.4, soc=60, cell_voltages=(3.34,) * 4)
    script.run(1, 0, 13.35, soc=100, cell_voltages=(3.335,) * 4)
    monitor = replay(script.samples)
    assert not monitor.is_full
    cut_off = Script()
    cut_off.time = script.time
    feed(
        monitor,
        cut_off.run(0.05, 10, 13.76, soc=100, cell_voltages=(3.37, 3.65, 3.37, 3.37)).samples,
    )
    assert snapshot(monitor).cell_imbalance_v == pytest.approx(0.28)
    assert monitor.measurements == []


def test_the_status_says_what_is_missing():
    monitor = HealthMonitor(CELL)
    assert monitor.snapshot(START).status is Status.NO_READINGS
    script = full().run(2, -10, 3.33, 3.3)
    feed(monitor, script.samples)
    assert snapshot(monitor).status is Status.NEEDS_DEEP_DISCHARGE
    script.step = 1200
    feed(monitor, script.run(22 * 24, 0, 3.3).samples[150:])
    assert (snapshot(monitor).status, snapshot(monitor).estimate) == (
        Status.NEEDS_CALIBRATION,
        None,
    )


def lead_acid_cycle(script):
    script.run(5, 15, 12.4, 14.3).run(3, 3, 14.4).run(3, 0.5, 14.4).run(10, 0.3, 13.6)
    return script.run(1, 0.02, 13.2, 13.1).run(7, -10, 12.6, 11.5).run(1, -10, 11.5, 10.5)


def test_lead_acid_is_measured_on_discharge_only_and_also_at_its_rated_hours():
    spec = replace(LFP, chemistry=Chemistry.FLOODED, cells=6)
    monitor = replay(lead_acid_cycle(lead_acid_cycle(Script())).samples, spec)
    assert [m.capacity for m in monitor.measurements] == pytest.approx([80, 80], abs=0.3)
    figures = snapshot(monitor)
    assert holds(figures.estimate, 80)
    assert figures.capacity_at_rated_hours == pytest.approx(80 * 2**0.25, rel=0.04)
    assert (figures.current_offset_a, figures.round_trip_percent) == (None, None)
    monitor.record_capacity(monitor.latest.time, 82, 1, Method.MANUAL)
    assert snapshot(monitor).capacity_at_rated_hours is None


def test_a_fast_calibration_of_lead_acid_is_no_fade():
    monitor = HealthMonitor(replace(LFP, chemistry=Chemistry.FLOODED, cells=6))
    monitor.record_capacity(START, 100, 1, Method.CALIBRATION, c_rate=0.05)
    monitor.record_capacity(START + DAY, 100 / 3**0.25, 1, Method.CALIBRATION, c_rate=0.15)
    figures = monitor.snapshot(START + DAY)
    assert figures.health_percent < 80
    assert (figures.capacity_at_rated_hours, figures.alerts) == (pytest.approx(100, abs=1), set())


def test_a_supercapacitor_is_a_custom_curve():
    spec = replace(LINEAR, rated_ah=1.0, cell_curve=((0, 1.35), (100, 2.7)))
    script = Script(1).run(0.1, 0.001, 2.7).run(0.09, -10, 2.69, 1.35)
    assert snapshot(replay(script.samples, spec)).estimate.capacity == pytest.approx(0.9, abs=0.02)


def test_a_cut_off_is_found_when_only_one_sample_was_near_it():
    script = full().run(1.5, -50, 3.3, 2.85).run(1 / 60, -50, 2.6).run(0.1, 0, 3.0)
    (measurement,) = replay(script.samples, CELL).measurements
    assert measurement.method is Method.FULL_TO_EMPTY
    assert 75.8 < measurement.capacity < 76.7


@pytest.mark.parametrize(
    ("last_v", "method"), [(2.52, Method.FULL_TO_EMPTY), (2.9, Method.PARTIAL)]
)
def test_a_log_that_ends_in_its_only_discharge_is_measured(last_v, method):
    monitor = replay(full().run(7, -10, 3.33, 3.15).run(1, -10, 3.15, last_v).samples, CELL)
    assert monitor.measurements == []
    monitor.conclude()
    assert [m.method for m in monitor.measurements] == [method]
    assert snapshot(monitor).estimate.capacity == pytest.approx(81, abs=2)


def test_a_recharge_that_nobody_saw_begins_a_new_discharge():
    script = Script()
    for hours in 3.5, 3.4:
        script.run(0.5, 0.5, 3.599, 3.6).run(hours, -20, 3.33, 3.15).run(0.5, -20, 3.15, 2.5).skip(
            48
        )
    capacities = [m.capacity for m in replay(script.samples, CELL).measurements]
    assert capacities == pytest.approx([80, 78], abs=0.4)


def test_an_unseen_recharge_also_ends_a_discharge_that_stopped_short():
    script = Script()
    for _ in range(3):
        script.run(0.5, 0.5, 3.599, 3.6).run(3.5, -20, 3.33, 3.15).skip(48)
    starts = [m.start for m in replay(script.samples, CELL).measurements]
    assert starts == pytest.approx([START, START + 52 * 3600], abs=3600)


def test_a_pack_kept_between_narrow_limits_is_not_worn_out():
    monitor = HealthMonitor(replace(LINEAR, full_voltage=3.8, empty_voltage=3.2))
    monitor.record_capacity(START, 24, 0.2, Method.CALIBRATION)
    assert (monitor.snapshot(START).alerts, monitor.snapshot(START).suspicions) == (set(), set())
    monitor.record_capacity(START + 3000 * DAY, 16, 0.2, Method.CALIBRATION)
    assert "end_of_life" in monitor.snapshot(START).alerts


def test_lead_acid_under_a_heavy_load_is_not_worn_out():
    monitor = HealthMonitor(replace(LFP, chemistry=Chemistry.FLOODED, cells=6))
    monitor.record_capacity(START, 65, 1, Method.CALIBRATION, c_rate=0.2)
    assert monitor.snapshot(START).alerts == set()


def test_an_offset_on_a_pack_held_full_is_no_wrong_count():
    script = Script(600).run(24 * 20, -0.3, 14 * 4.19, 14 * 4.191)
    spec = replace(LFP, chemistry=Chemistry.NMC, cells=14, rated_ah=280)
    assert not snapshot(replay(script.samples, spec)).suspicions
