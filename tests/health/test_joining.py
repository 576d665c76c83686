import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Estimate
from custom_components.battery_pack_health.health.sample import Sample

from .helpers import HOUR, LFP, START, Script, feed, home_log, of_kind, replay, restarted, snapshot

EVENING = 4 * 1440 + 21 * 60  # a row well into a discharge


def import_into(live, samples):
    unseen = [s for s in samples if not any(a <= s.time <= b for a, b in live.covered)]
    live.merge(replay(unseen))


def assert_same_history(joined, whole):
    assert [m.time for m in joined.measurements] == pytest.approx(
        [m.time for m in whole.measurements], abs=2 * HOUR
    )
    for name in "capacity", "throughput":
        ours, theirs = ([getattr(m, name) for m in one.measurements] for one in (joined, whole))
        assert ours == pytest.approx(theirs, rel=0.01)
    assert snapshot(joined).throughput == pytest.approx(snapshot(whole).throughput, rel=0.001)


@pytest.mark.parametrize("live_rows", [0, 5])
def test_an_import_joins_up_with_live_data(live_rows):
    samples, _ = home_log()
    live = replay(samples[EVENING : EVENING + live_rows])
    import_into(live, samples[:EVENING])
    assert len(of_kind(Estimate, live.take_events())) == 1
    figures = live.snapshot(samples[EVENING].time)
    assert None not in (figures.soc_percent, figures.resistance_ohm, figures.current_offset_a)
    live = restarted(live)
    feed(live, samples[EVENING + live_rows :])
    assert_same_history(live, replay(samples))
    assert live.covered == [(samples[0].time, samples[-1].time)]


def test_nothing_counts_twice():
    samples, _ = home_log()
    live, old = replay(samples[EVENING:]), replay(samples[:EVENING])
    live.merge(old)
    once = snapshot(live), live.measurements, live.uses
    import_into(live, samples)
    live.merge(old)
    assert (snapshot(live), live.measurements, live.uses) == once


def test_a_hole_is_filled_in_the_order_of_time():
    samples, _ = home_log()
    live = replay(samples[:3480] + samples[7800:])
    assert len(live.covered) == 2
    import_into(live, samples)
    throughputs = [m.throughput for m in live.measurements]
    assert throughputs == sorted(throughputs)
    assert len(throughputs) >= len(replay(samples).measurements) - 1
    assert len(live.covered) == 1


def test_an_off_period_joins_too():
    samples = Script().run(5, 0, 13.2).run(0.1, -9, 13.1).samples
    live = replay(samples[240:250])
    import_into(live, samples[:240])
    feed(live, samples[250:])
    assert snapshot(live).storage_hours == 5


def test_what_is_covered_stays_short():
    monitor = HealthMonitor(LFP)
    feed(monitor, [Sample(START + hour * HOUR, 13.2, 0.0) for hour in range(260)])
    assert len(monitor.covered) == 200
    assert (monitor.covered[0][0], monitor.covered[-1][1]) == (START, START + 259 * HOUR)
