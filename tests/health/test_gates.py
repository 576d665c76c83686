from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.chemistry import PROFILES
from custom_components.battery_pack_health.health.fit.gates import Aged, failed_test
from custom_components.battery_pack_health.health.model.fade import StandardFade, ageing_rate
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert, Method, Status, Verdict
from custom_components.battery_pack_health.health.spec import FadePoint, FixedTest, GateSettings

from .helpers import DAY, LFP, START, Script, feed, holds, measure

TABLE = (
    FadePoint(0, 0, 45),
    FadePoint(365, 7300, 42),
    FadePoint(1100, 22000, 38),
    FadePoint(1900, 38000, 35),
)
SPEC = replace(LFP, rated_ah=45, fade_table=TABLE, installed=START)
FADE = StandardFade(SPEC, PROFILES[SPEC.chemistry], 45)


def passes(tests, capacity, earlier=None):
    settings = GateSettings(fixed_tests=tuple(map(FixedTest, tests.split())))
    return failed_test(settings, FADE, Aged(capacity, 1900, 38000), earlier) is None


def fixed(*tests, **settings):
    return HealthMonitor(replace(SPEC, gate=GateSettings(fixed_tests=tests, **settings)))


@pytest.mark.parametrize("test", ["band_days", "band_throughput"])
def test_band(test):
    assert [passes(test, ah) for ah in (33.24, 33.25, 36.75, 36.76)] == [False, True, True, False]


@pytest.mark.parametrize("test", ["band_inverse_days", "band_inverse_throughput"])
def test_band_inverse(test):
    assert [passes(test, ah) for ah in (34.6, 34.7, 35.3, 35.4)] == [False, True, True, False]


@pytest.mark.parametrize(
    ("test", "earlier", "accepted"),
    [
        ("step_days", Aged(42, 800, 0), True),
        ("step_days", Aged(42, 1535, 0), False),
        ("step_inverse_days", Aged(42, 365, 0), True),
        ("step_inverse_days", Aged(45, 365, 0), False),
        ("step_throughput", Aged(42, 0, 16000), True),
        ("step_throughput", Aged(42, 0, 30700), False),
        ("step_inverse_throughput", Aged(42, 0, 7300), True),
        ("step_inverse_throughput", Aged(45, 0, 7300), False),
        ("step_days", Aged(28, 1535, 0), False),  # a rise is a change too
        ("step_days", None, True),
        ("band_days step_days", Aged(42, 1535, 0), False),
    ],
)
def test_steps(test, earlier, accepted):
    assert passes(test, 35, earlier) is accepted


@pytest.mark.parametrize(("blend", "expected"), [(0.25, 39.5), (1, 38)])
def test_an_accepted_measurement_is_blended_in_or_replaces(blend, expected):
    monitor = fixed(FixedTest.BAND_DAYS, blend=blend)
    measure(monitor, 730, 40)
    measure(monitor, 1100, 38)
    assert monitor.snapshot(START).estimate.capacity == expected


def test_a_rejected_measurement_is_kept_with_its_reason_and_changes_nothing():
    monitor = fixed(FixedTest.STEP_DAYS)
    measure(monitor, 1535, 42)
    before = monitor.snapshot(START).estimate
    judged, _ = measure(monitor, 1900, 35)
    assert (judged.accepted, judged.verdict) == (False, Verdict.STEP_TOO_LARGE)
    assert monitor.measurements[-1] == judged
    assert monitor.snapshot(START).estimate == before


def test_a_failing_pack_keeps_its_estimate_but_raises_the_alert_and_widens_the_band():
    monitor = fixed(FixedTest.BAND_DAYS)
    for day, capacity in enumerate((45, 45, 40, 40)):
        measure(monitor, day, capacity, 0.4)
    monitor.review(START + 4 * DAY)
    figures = monitor.snapshot(START)
    assert (figures.estimate.capacity, figures.alerts) == (45, {Alert.ABNORMAL_FADE})
    assert holds(figures.estimate, 40)


def test_a_reference_passes_any_gate():
    monitor = fixed(FixedTest.BAND_DAYS)
    assert measure(monitor, 0, 30)[0].verdict is Verdict.OUTSIDE_BAND
    assert monitor.snapshot(START).status is Status.CONFIRMING
    assert measure(monitor, 1, 30, method=Method.CALIBRATION)[0].verdict is Verdict.REFERENCE
    assert monitor.snapshot(START).estimate.capacity == 30


def test_without_an_installation_date_age_counts_from_the_first_charge():
    gate = GateSettings(fixed_tests=(FixedTest.BAND_DAYS,), band_percent=1)
    monitor = HealthMonitor(replace(SPEC, installed=None, gate=gate))
    feed(monitor, Script().run(1, 10, 13.2, 13.4).samples)
    assert measure(monitor, 1100, 38)[0].accepted
    assert measure(HealthMonitor(monitor.spec), 1100, 45)[0].accepted


def test_heat_makes_the_curve_fall_faster():
    assert [ageing_rate(celsius) for celsius in (5, 25, 35, 45)] == [1, 1, 2, 4]
    monitor = HealthMonitor(SPEC)
    assert monitor.standard_capacity(START + 1100 * DAY) == 38
    feed(monitor, Script(600).run(24, 0, 13.2, temperatures=(35,)).samples)
    assert monitor.standard_capacity(START + 550 * DAY) == pytest.approx(38)


def test_a_table_with_only_days_keeps_the_standard_curve_for_throughput():
    table = (FadePoint(1000, 0, 40), FadePoint(2000, 0, 40))
    fade = StandardFade(replace(SPEC, fade_table=table), PROFILES[SPEC.chemistry], 45)
    assert (fade.days.capacity(500), fade.days.capacity(4000)) == (42.5, 35)
    assert fade.throughput.capacity(2 * 45 * 4000) == pytest.approx(36)
