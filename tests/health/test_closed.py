from dataclasses import replace
from functools import cache
from itertools import pairwise
from math import inf, nan

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method, Remedy, Status, Suspicion
from custom_components.battery_pack_health.health.sample import Sample

from .helpers import (
    DAY,
    LFP,
    START,
    alert_changes,
    feed,
    holds,
    replay,
    restarted,
    snapshot,
    statistics_of,
)

CLOSED = replace(LFP, closed_rated_kwh=10.0)


@cache
def days(count=6, usable_kwh=8.5, floor=15):
    """Return a battery that keeps 92 % of what it is given, with every kind of reading."""
    samples, soc, charged, discharged = [], 100.0, 500.0, 400.0
    for step in range(count * 720):
        hour = step / 30 % 24
        power = (-500 - 40 * (step % 11)) * (soc > floor) if hour < 14 else 2000 * (soc < 100)
        kwh = power / 30_000
        charged, discharged = charged + max(0, kwh), discharged + max(0, -kwh)
        soc = min(100, soc + 100 * kwh * (0.92 if kwh > 0 else 1) / usable_kwh)
        counters = {"charged_kwh": round(charged, 1), "discharged_kwh": round(discharged, 1)}
        samples.append(Sample(START + 120 * step, soc=round(soc), power=power, **counters))
    return tuple(samples)


def power_only(samples):
    return [replace(s, charged_kwh=None, discharged_kwh=None) for s in samples]


def counters_only(samples):
    return [replace(s, power=None) for s in samples]


def daily_reset(samples):
    reset = []
    for index, sample in enumerate(counters_only(samples)):
        midnight = samples[max(0, (index - 200) // 720 * 720 + 200)]
        reset.append(
            replace(sample, discharged_kwh=sample.discharged_kwh - midnight.discharged_kwh)
        )
    return reset


def dips_and_jumps(samples):
    return [
        replace(s, discharged_kwh=0 if i % 301 == 0 else s.discharged_kwh + 900 * (i > 1600))
        for i, s in enumerate(counters_only(samples))
    ]


def one_counter(samples):
    return [replace(s, charged_kwh=None) for s in samples]


def spiky_power(samples):
    return [replace(s, power=2e9) if i % 97 == 0 else s for i, s in enumerate(power_only(samples))]


def frames_of_zeros(samples):
    zeros = {"soc": 0, "power": 0, "charged_kwh": 0, "discharged_kwh": 0}
    return [replace(s, **zeros) if i % 37 == 30 else s for i, s in enumerate(samples)]


def hourly_power(samples):
    return statistics_of(power_only(samples), 3600)


def hourly_counters(samples):
    return statistics_of(counters_only(samples), 3600)


@pytest.mark.parametrize(
    "view",
    [
        power_only,
        counters_only,
        one_counter,
        daily_reset,
        dips_and_jumps,
        spiky_power,
        frames_of_zeros,
        hourly_power,
        hourly_counters,
    ],
)
def test_usable_energy_round_trip_and_throughput(view):
    monitor = replay(view(days()), CLOSED)
    figures = snapshot(monitor)
    assert {m.method for m in monitor.measurements} == {Method.BMS_SOC}
    assert figures.health_percent == pytest.approx(85, abs=1.5)
    assert holds(figures.estimate, 8.5)
    assert figures.round_trip_percent == pytest.approx(92, abs=3)
    assert figures.throughput == pytest.approx(6 * 7.2 * (1 + 1 / 0.92), rel=0.03)
    assert (figures.soc_percent, monitor.is_full, figures.echoes_rating) == (100, True, False)


def test_a_bms_that_drops_to_zero_at_the_true_bottom_has_the_drop_counted():
    samples = list(days(1, 7.0))
    bottom = next(index for index, sample in enumerate(samples) if sample.soc <= 15)
    samples[bottom:] = [
        replace(s, soc=max(0, round((s.soc - 15) / 0.85))) for s in samples[bottom:]
    ]
    (measurement,) = replay(samples, CLOSED).measurements
    assert measurement.capacity == pytest.approx(0.85 * 7.0, abs=0.15)


@pytest.mark.parametrize("view", [power_only, counters_only])
@pytest.mark.parametrize("hours", [0.5, 5])
def test_a_soc_that_falls_and_comes_back_was_a_clouds_gap_however_long(view, hours):
    samples = list(days(2))
    for index in range(720 + 120, 720 + 120 + round(30 * hours)):
        samples[index] = replace(samples[index], soc=0, power=0)
    measurements = replay(view(samples), CLOSED).measurements
    assert len(measurements) >= 2
    assert [m.capacity for m in measurements] == pytest.approx([8.5] * len(measurements), abs=0.3)


def worn_behind_its_nameplate():
    """Return a battery that holds 6.3 kWh, whose BMS counts against 10 and so stays above 37 %."""
    return power_only(days(usable_kwh=10, floor=40))


def test_a_figure_near_the_rating_proves_only_what_one_discharge_gave():
    figures = snapshot(replay(worn_behind_its_nameplate(), CLOSED))
    assert figures.health_percent == pytest.approx(100, abs=2)
    assert figures.at_least == figures.estimate.low == pytest.approx(5.8, abs=0.2)
    assert holds(figures.estimate, 6.3)
    assert figures.advice.remedy is Remedy.DEEPER_DISCHARGE


def test_the_guided_test_is_advised_once_everyday_use_has_proved_all_it_can():
    monitor = replay(power_only(days(usable_kwh=10, floor=10)), CLOSED)
    assert snapshot(monitor).advice.remedy is Remedy.CALIBRATION
    monitor.record_lower_bound(monitor.latest.time)
    assert snapshot(monitor).advice is None


def test_it_is_advised_for_a_backup_battery_that_is_never_used():
    idle = [Sample(START + 1800 * at, soc=100, power=0) for at in range(22 * 48)]
    assert snapshot(replay(idle, CLOSED)).advice.remedy is Remedy.CALIBRATION


def test_a_figure_well_below_the_rating_or_a_test_needs_no_at_least():
    assert snapshot(replay(days(), CLOSED)).at_least is None
    samples = worn_behind_its_nameplate()
    monitor = replay(samples[:1500], CLOSED)
    monitor.record_capacity(samples[1499].time, 9.9, 0.1, Method.MANUAL)
    feed(monitor, samples[1500:])
    assert (snapshot(monitor).at_least, snapshot(monitor).estimate.low > 9.5) == (None, True)


@pytest.mark.parametrize("meter", ["power", "charged_kwh"])
def test_a_car_is_measured_on_its_charges_with_the_efficiency_in_the_band(meter):
    blank = {"power": None, "charged_kwh": None, "discharged_kwh": None}
    wallbox = [
        replace(s, **blank | {meter: max(0, getattr(s, meter))}) for s in days(usable_kwh=7.5)
    ]
    monitor = replay(wallbox, CLOSED)
    guessed = snapshot(monitor).estimate
    assert holds(guessed, 7.5)
    assert guessed.high - guessed.low > 0.12 * 7.5
    known = restarted(monitor, replace(CLOSED, charge_efficiency_percent=92))
    assert known.snapshot(wallbox[-1].time).estimate.capacity == pytest.approx(7.5, abs=0.12)


def test_a_meter_behind_the_inverter_is_made_up_for():
    behind = [
        replace(s, power=s.power * (0.925 if s.power < 0 else 1.08)) for s in power_only(days())
    ]
    figures = snapshot(replay(behind, replace(CLOSED, meter_behind_inverter=True)))
    assert figures.estimate.capacity == pytest.approx(8.5, abs=0.15)


def test_flipping_the_sign_measures_the_past_again():
    monitor = replay([replace(s, power=-s.power) for s in power_only(days(3))], CLOSED)
    monitor.forget_counting()
    assert snapshot(monitor).estimate.capacity == pytest.approx(8.5, abs=0.15)


def test_a_log_that_ends_in_its_only_discharge_is_measured():
    monitor = replay(days(1)[:300], CLOSED)
    monitor.conclude()
    assert holds(snapshot(monitor).estimate, 8.5)


def test_shallow_discharges_give_no_figure():
    figures = snapshot(replay(days(floor=75), CLOSED))
    assert (figures.estimate, figures.status) == (None, Status.NEEDS_DEEP_DISCHARGE)


@pytest.mark.parametrize("fault", ["gap", "frozen", "frozen at rest"])
def test_unseen_hours_are_left_out(fault):
    samples = power_only(days(1))
    held = replace(samples[170], power=0) if fault == "frozen at rest" else samples[170]
    samples[170:260] = [replace(held, time=s.time) for s in samples[170:260] if fault != "gap"]
    measurements = replay(samples, CLOSED).measurements
    assert [m.capacity for m in measurements] == pytest.approx([8.5], abs=0.25)


@pytest.mark.parametrize("view", [power_only, counters_only])
def test_a_gap_is_left_to_an_import_only_if_its_energy_is_uncounted(view):
    samples = view(days(1))
    live = replay([*samples[:100], *samples[250:]], CLOSED)
    for (_, start), (end, _) in pairwise(live.covered):
        live.merge(replay([s for s in samples if start <= s.time <= end], CLOSED))
    assert live.covered == [(START, samples[-1].time)]
    whole = snapshot(replay(samples, CLOSED))
    assert snapshot(live).throughput == pytest.approx(whole.throughput, abs=0.05)


@pytest.mark.parametrize("value", [1e300, inf, nan])
@pytest.mark.parametrize("name", ["charged_kwh", "discharged_kwh", "cell_min", "cell_max"])
def test_an_impossible_reading_is_dropped_and_never_stored(name, value):
    *samples, last = days(1)[:50]
    monitor = replay([*samples, replace(last, **{name: value})], CLOSED)
    assert getattr(monitor.latest, name) is None
    assert snapshot(monitor).dropped_readings == 1
    assert restarted(monitor).as_dict() == monitor.as_dict()


def test_the_wrong_sign_is_noticed():
    monitor = replay([replace(s, power=-s.power) for s in power_only(days(2))], CLOSED)
    assert (snapshot(monitor).suspicions, monitor.measurements) == ({Suspicion.INVERTED_SIGN}, [])


def test_a_soc_that_only_repeats_the_nameplate_is_marked():
    assert snapshot(replay(power_only(days(11, usable_kwh=10)), CLOSED)).echoes_rating


def test_energy_and_charge_are_never_mixed_and_nothing_is_lost_by_switching():
    closed = replay(days(2), CLOSED)
    opened = restarted(closed, LFP)
    assert (opened.measurements, opened.snapshot(START).estimate) == ([], None)
    back = restarted(opened, CLOSED).measurements
    assert [m.capacity for m in back] == [m.capacity for m in closed.measurements] != []


@pytest.mark.parametrize("view", [power_only, counters_only])
def test_an_import_joins_a_discharge_in_progress(view):
    samples = view(days(1))
    live = replay(samples[200:205], CLOSED)
    live.merge(replay(samples[:200], CLOSED))
    feed(live, samples[205:])
    (measurement,) = live.measurements
    assert measurement.start < START + DAY / 24
    assert measurement.capacity == pytest.approx(8.5, abs=0.2)


def blind_for_three_hours(samples):
    return [
        replace(s, power=0) if 150 <= i % 720 < 240 else s
        for i, s in enumerate(power_only(samples))
    ]


def counters_every_hour(samples):
    held = counters_only(samples)
    return [replace(held[i - i % 30], time=s.time, soc=s.soc) for i, s in enumerate(held)]


def wallbox_with_a_standby_load(samples):
    return [
        replace(s, power=s.power * 0.92 / 0.9 if s.power > 0 else -12) for s in power_only(samples)
    ]


@pytest.mark.parametrize(
    "view", [blind_for_three_hours, counters_every_hour, wallbox_with_a_standby_load]
)
def test_a_source_with_a_common_fault_gives_the_right_figure(view):
    monitor = HealthMonitor(CLOSED)
    events = feed(monitor, view(days()))
    assert snapshot(monitor).estimate.capacity == pytest.approx(8.5, abs=0.25)
    assert alert_changes(events) == []
