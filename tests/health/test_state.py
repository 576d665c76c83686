from dataclasses import fields, replace
from math import nan

from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.health.evidence.bins import BIN_TYPE
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.health.sample import Period, Sample
from custom_components.battery_pack_health.health.schema import BIN_COLUMNS, CODEC
from custom_components.battery_pack_health.health.spec import FixedTest, GateSettings

from .helpers import DAY, HOUR, LFP, START, Script, feed, home_log, replay, restarted, snapshot


def test_restarts_at_any_moment_change_nothing():
    samples = home_log()[0][:5000]
    whole, broken, events = HealthMonitor(LFP), HealthMonitor(LFP), []
    for start in range(0, len(samples), 97):
        broken = restarted(broken)
        events += feed(broken, samples[start : start + 97])
    assert events == feed(whole, samples)
    assert broken.as_dict() == whole.as_dict()
    assert snapshot(broken) == snapshot(whole)


def test_the_stored_form_is_a_fresh_copy():
    monitor = replay(home_log()[0][:3000])
    monitor.as_dict()["estimator"]["measurements"].clear()
    assert monitor.as_dict()["estimator"]["measurements"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"totals": None}, "state.totals cannot be None"),
        ({"totals": {"charged_ah": "much"}}, "state.totals.charged_ah"),
        ({"totals": {"charged_ah": nan}}, "state.totals.charged_ah"),
        ({"totals": {"uses": 1.5}}, "state.totals.uses"),
        ({"alerts": ["fire"]}, "state.alerts"),
        ({"alerts": "end_of_life"}, "state.alerts"),
        ({"estimator": {"measurements": [{"time": 1}]}}, "incomplete"),
        ({"open": {"bins": {"packed": "AAAA"}}}, "cut short"),
        ({"open": {"gauge": {"faults": []}}}, "wrong length"),
        ({"version": 3}, "version 3"),
    ],
)
def test_a_malformed_state_is_refused_by_name(change, message):
    with pytest.raises(ValueError, match=message):
        HealthMonitor(LFP, HealthMonitor(LFP).as_dict() | change)


@pytest.mark.parametrize("state", [{}, [], "text"])
def test_something_else_is_no_state(state):
    with pytest.raises(ValueError, match="state"):
        HealthMonitor(LFP, state)


def test_a_pack_needs_a_rating():
    with pytest.raises(ValueError, match="rating above zero"):
        HealthMonitor(replace(LFP, rated_ah=0))


def test_the_stored_keys_are_spelt_out_for_every_field():
    for kind, stored in CODEC.fields.items():
        assert [name for _, name, _ in stored] == [one.name for one in fields(kind)], kind
    assert list(BIN_TYPE.names) == BIN_COLUMNS.split()


def test_another_policy_judges_the_same_measurements():
    old = replay(home_log()[0][:5000])
    gate = GateSettings(fixed_tests=(FixedTest.BAND_DAYS,), band_percent=20)
    new = restarted(old, replace(LFP, gate=gate))
    before, after = snapshot(old), new.snapshot(old.latest.time)
    assert [m.capacity for m in new.measurements] == [m.capacity for m in old.measurements]
    assert (after.throughput, after.soc_percent is None) == (before.throughput, False)
    assert after.estimate.capacity == pytest.approx(before.estimate.capacity, abs=1)


def test_deferred_fits_give_the_same_even_if_a_restart_comes_first():
    samples = home_log()[0][:6000]
    monitor = HealthMonitor(LFP, defer_fits=True)
    for sample in samples:
        if monitor.add(sample) and monitor.next_fit():
            if len(monitor.measurements) == 1:
                monitor = HealthMonitor(LFP, monitor.as_dict(), defer_fits=True)
            while fit := monitor.next_fit():
                monitor.apply(fit())
        monitor.take_events()
    expected = [m.capacity for m in replay(samples).measurements]
    assert [m.capacity for m in monitor.measurements] == pytest.approx(expected)


@pytest.mark.parametrize("step", range(4))
@pytest.mark.parametrize("restart", [False, True])
def test_a_deferred_merge_loses_nothing_to_an_entry_or_a_restart_at_any_step(step, restart):
    samples = home_log()[0][:6000]

    def merged(monitor):
        feed(monitor, samples[5500:])
        monitor.merge(replay(samples[:5500]))
        return monitor

    expected, monitor = merged(HealthMonitor(LFP)), merged(HealthMonitor(LFP, defer_fits=True))
    for _ in range(step):
        if fit := monitor.next_fit():
            monitor.apply(fit())
    if restart:
        monitor = HealthMonitor(LFP, monitor.as_dict(), defer_fits=True)
    for each in expected, monitor:
        each.record_capacity(samples[3000].time, 88, 1, Method.MANUAL)
    while fit := monitor.next_fit():
        monitor.apply(fit())
    assert [m.verdict for m in monitor.measurements] == [m.verdict for m in expected.measurements]
    assert monitor.trend[-1].capacity == pytest.approx(expected.trend[-1].capacity, abs=0.1)


def test_a_deferred_merge_of_an_old_log_widens_the_band_for_the_time_since():
    samples = home_log()[0][:3000]
    now, estimates = samples[-1].time + 500 * DAY, []
    for monitor in HealthMonitor(LFP), HealthMonitor(LFP, defer_fits=True):
        monitor.merge(replay(samples))
        monitor.review(now)
        while fit := monitor.next_fit():
            monitor.apply(fit())
        estimates.append(monitor.snapshot(now).estimate)
    assert estimates[0] == estimates[1]
    assert estimates[1].low < monitor.trend[-1].low - 3


def steady(hours=1):
    return Script().run(hours, -10, 13.3, 13.2).samples


@pytest.mark.parametrize("stray", [nan, 1e18, 0, START + 1790, START + 9000 * DAY])
def test_one_wrong_time_is_dropped(stray):
    samples = steady()
    monitor = replay([*samples[:30], replace(samples[30], time=stray), *samples[31:]])
    assert snapshot(monitor).throughput == pytest.approx(snapshot(replay(samples)).throughput)
    assert snapshot(monitor).dropped_readings == 1


@pytest.mark.parametrize("jump", [HOUR, -HOUR, 30 * DAY, 9000 * DAY])
def test_a_clock_that_jumps_makes_no_charge(jump):
    samples = steady(2)
    monitor = replay([*samples[:60], *(replace(s, time=s.time + jump) for s in samples[60:])])
    assert 19 < snapshot(monitor).throughput < 20


def test_a_first_boot_in_1970_does_not_age_the_pack():
    charge = Script().run(1, 10, 13.2, 13.4).samples
    monitor = replay([*(replace(s, time=s.time - START) for s in charge), *charge])
    assert monitor.standard_capacity(START + HOUR) == pytest.approx(100, abs=0.01)


def maybe(*usual):
    return st.none() | st.sampled_from(usual) | st.floats()


SAMPLES = st.builds(
    Sample,
    time=st.sampled_from([0, 1, 60, 60, 900, 4000, -3600, 1e8]),
    voltage=maybe(10, 12.6, 13.2, 14.4),
    current=maybe(-50, 0, 0.5, 50),
    temperatures=st.lists(maybe(25, 40), max_size=2).map(tuple),
    soc=maybe(0, 50, 100),
    cell_voltages=st.lists(maybe(2.5, 3.3, 3.6), max_size=5).map(tuple),
    cell_min=maybe(2.5, 3.3),
    cell_max=maybe(3.3, 3.6),
    switched_on=st.none() | st.booleans(),
    power=maybe(-900, 900),
    charged_kwh=maybe(1, 2),
    discharged_kwh=maybe(1, 2),
    period=st.none()
    | st.builds(Period, st.just(300), st.none() | st.tuples(st.floats(), st.floats())),
)


@given(st.lists(SAMPLES, max_size=25), st.booleans(), st.booleans())
def test_no_readings_break_the_monitor_or_its_stored_form(steps, closed, has_switch):
    spec = replace(LFP, closed_rated_kwh=5.0 if closed else None, has_switch=has_switch)
    monitor, time = HealthMonitor(spec), START
    for step in steps:
        time += step.time
        monitor.add(replace(step, time=time))
    assert restarted(monitor).as_dict() == monitor.as_dict()
    assert monitor.snapshot(time).throughput >= -1e-9
