from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert, Status

from .helpers import DAY, LFP, START, alert_changes, holds, measure, restarted

NOW = START + 6 * DAY


def halved(*capacities):
    monitor = HealthMonitor(LFP)
    for day, capacity in enumerate((92, 92, 92, 46, 46, *capacities)):
        measure(monitor, day, capacity)
    return restarted(monitor)


def test_a_jump_is_named_with_both_values_in_the_band_and_the_other_alerts_wait():
    figures = halved().snapshot(NOW)
    assert (figures.alerts, figures.status) == ({Alert.SUDDEN_CHANGE}, Status.SUDDEN_CHANGE)
    assert (round(figures.estimate.capacity), round(figures.capacity_before_change)) == (46, 92)
    assert holds(figures.estimate, 46)
    assert holds(figures.estimate, 92)
    assert not figures.suspicions


def test_it_passes_without_a_trace_when_the_module_comes_back():
    figures = halved(46, 92).snapshot(NOW)
    assert (figures.alerts, round(figures.estimate.capacity)) == (set(), 92)
    assert figures.estimate.low > 89


def test_after_two_weeks_it_is_real():
    monitor = halved()
    monitor.review(START + 18 * DAY)
    assert set(alert_changes(monitor.take_events())) == {
        (Alert.SUDDEN_CHANGE, False),
        (Alert.END_OF_LIFE, True),
        (Alert.ABNORMAL_FADE, True),
    }
    assert monitor.snapshot(START + 18 * DAY).estimate.high < 50


def test_the_user_can_say_that_it_is_real_and_that_outlasts_a_rejudging():
    monitor = halved()
    monitor.answer_sudden_change(NOW, real=True)
    monitor.remove_measurement(START, NOW)
    assert monitor.snapshot(NOW).alerts == {Alert.END_OF_LIFE, Alert.ABNORMAL_FADE}


def test_the_user_can_say_that_it_was_a_fault():
    monitor = halved()
    for _ in range(2):
        monitor.answer_sudden_change(NOW, real=False)
    figures = monitor.snapshot(NOW)
    assert (figures.alerts, round(figures.estimate.capacity)) == (set(), 92)
    assert [m.verdict for m in monitor.measurements[3:]] == ["withdrawn"] * 2


def test_the_same_fall_after_a_year_unseen_is_no_jump():
    monitor = HealthMonitor(LFP)
    for day, capacity in (0, 92), (1, 92), (365, 60), (366, 60):
        measure(monitor, day, capacity)
    assert Alert.SUDDEN_CHANGE not in monitor.snapshot(START + 366 * DAY).alerts
