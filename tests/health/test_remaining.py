"""What is left right now, against a simulated pack's truth."""

from itertools import pairwise

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.remaining import readable_minutes
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from simulator.home import Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors


def lived(gain=1.0, **settings):
    """Return a monitor, a full pack at three in the afternoon, and a way to load it."""
    pack = Pack(cells=4, health=0.9, bms_offset_a=1.5)
    monitor = HealthMonitor(PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100, **settings))
    home = Home(pack=pack, step_seconds=240, sensors=Sensors(current=Sensor(gain=gain)))
    for row in home.rows(4.625):
        monitor.add(Sample(row.time, row.voltage, row.current, (), row.soc))

    def load(amperes, minutes):
        for _ in range(minutes):
            home.time += 60
            pack.step(amperes, 60)
            monitor.add(Sample(home.time, pack.voltage, amperes * gain, (), 100 * pack.bms_soc))
        return monitor.snapshot(home.time)

    return monitor, home, load


@pytest.mark.parametrize("gain", [1.0, 0.9])
def test_charge_energy_and_times_match_the_truth_while_the_bms_drifts(gain):
    monitor, home, load = lived(gain, current_gain=gain, reserve_percent=20)
    pack, now = home.pack, load(-5, 600)
    assert now.remaining.charge == pytest.approx(pack.stored_ah, abs=2.5)
    assert now.bms_soc_error == pytest.approx(100 * (pack.bms_soc - pack.true_soc), abs=2.5)
    assert now.bms_soc_error > 15
    assert now.usable_kwh == pytest.approx(pack.true_capacity_ah * 13.05 / 1000, rel=0.03)
    assert now.remaining.kwh == pytest.approx(pack.stored_ah * 12.9 / 1000, rel=0.06)
    hours = (pack.stored_ah - 0.2 * pack.true_capacity_ah) / 5
    assert now.remaining.seconds_to_empty / 3600 == pytest.approx(hours, abs=0.5)
    assert now.remaining.seconds_to_full is None

    left = load(20, 30).remaining
    hours = (pack.true_capacity_ah - pack.stored_ah) / 20
    assert left.seconds_to_full / 3600 == pytest.approx(hours, rel=0.2)
    assert left.seconds_to_empty is None
    assert monitor.snapshot(home.time + 3600).remaining.seconds_to_full is None  # gone silent
    left = load(0.1, 240).remaining
    assert (left.seconds_to_empty, left.seconds_to_full) == (None, None)


def test_a_load_that_switches_moves_the_time_little():
    _, _, load = lived()
    load(-6, 120)
    times = [load(amperes, 7).remaining.seconds_to_empty for amperes in (-2, -10) * 12]
    assert max(abs(b / a - 1) for a, b in pairwise(times)) < 0.15  # the load moves fivefold


@pytest.mark.parametrize(("between_a", "pulse_a"), [(0, -24), (4, -36)])
def test_a_load_that_pulses_counts_by_its_mean(between_a, pulse_a):
    _, _, load = lived()
    lefts = [load(amperes, 10).remaining for amperes in (pulse_a, *[between_a] * 3) * 9][-12:]
    assert [left.flow for left in lefts] == pytest.approx([-6] * 12, rel=0.3)
    assert all(left.seconds_to_empty for left in lefts)
    assert load(10, 80).remaining.flow == pytest.approx(10, rel=0.1)
    assert load(0, 30).remaining.seconds_to_full is None


def test_a_closed_system_has_energy_and_time_once_it_is_measured():
    spec = PackSpec(chemistry=Chemistry.LFP, cells=1, rated_ah=10, closed_rated_kwh=10)
    monitor = HealthMonitor(spec)
    for minute in range(61):
        monitor.add(Sample(1e9 + 60 * minute, soc=60 - minute / 6, power=-800))
    now = 1e9 + 3600
    assert monitor.snapshot(now).remaining is None
    monitor.record_capacity(now, 8, 0.1, Method.MANUAL)
    left = monitor.snapshot(now).remaining
    assert (left.kwh, left.seconds_to_empty / 3600) == pytest.approx((4, 5), rel=0.02)


def test_times_are_rounded_more_the_further_off_they_are():
    seconds = (None, 100, 47 * 60, 200 * 60, 11.4 * 3600, 50 * 3600)
    assert list(map(readable_minutes, seconds)) == [None, 0, 45, 195, 660, 3060]
