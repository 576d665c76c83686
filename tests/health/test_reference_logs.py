import csv
import json

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Alert
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from custom_components.battery_pack_health.logs import open_log

from .helpers import alert_changes, feed, holds, snapshot

# Lead-acid is blended across loads, and a curve that is cut short is read as an average make's.
ALLOWED = {"bboxx_leadacid_10days": 0.02, "lfp_failing_cell": 0.02}


def run_case(shared, name):
    """Return the final figures, the alerts raised, and the last reference capacity."""
    data = shared / "data"
    cases = (case for index in data.glob("*/cases.json") for case in json.loads(index.read_text()))
    case = next(case for case in cases if case["name"] == name)
    settings = {
        key: case.get(key) for key in ("cells", "rated_ah", "full_voltage", "empty_voltage")
    }
    monitor = HealthMonitor(PackSpec(chemistry=Chemistry(case["chemistry"]), **settings))
    with open_log(data / case["log"]) as log:
        raised = {alert for alert, active in alert_changes(feed(monitor, log)) if active}
    *_, last = csv.DictReader((data / case["truth"]).read_text().splitlines())
    return snapshot(monitor), raised, float(last["capacity_ah"])


@pytest.mark.parametrize(
    ("name", "alerts"),
    [
        ("a123_aged_cell02", set()),
        ("bboxx_leadacid_10days", set()),
        ("leaf_cell_steps_25c", set()),
        ("pan18650pf_new_1c", set()),
        ("sodium_hakadi_cell1", set()),
        ("lfp_knee_offset", set()),
        ("lfp_failing_cell", {Alert.ABNORMAL_FADE, Alert.WEAK_CELL}),
    ],
)
def test_a_reference_log_ends_on_its_capacity_with_the_right_alerts(shared, name, alerts):
    figures, raised, truth = run_case(shared, name)
    assert figures.estimate.capacity == pytest.approx(truth, rel=ALLOWED.get(name, 0.01))
    assert holds(figures.estimate, truth)
    assert raised == alerts


@pytest.mark.parametrize(
    "name",
    [
        "lfp_deep",
        "lfp_pack_voltage_only",
        "lfp_reserve_20",
        "lfp_shallow",
        "lfp_van_deadband",
        "lfp_winter",
        "nmc_window",
    ],
)
def test_the_other_healthy_homes_raise_nothing(shared, name):
    figures, raised, truth = run_case(shared, name)
    assert (raised, figures.suspicions) == (set(), set())
    assert holds(figures.estimate, truth)


def test_a_tester_that_holds_the_empty_voltage_gives_what_it_counted(shared):
    spec = PackSpec(
        chemistry=Chemistry.LFP, cells=1, rated_ah=1.1, full_voltage=3.6, empty_voltage=2.0
    )
    monitor = HealthMonitor(spec)
    with open_log(shared / "data" / "raw" / "arbin_lfp_fastcharge.csv") as log:
        feed(monitor, log)
    assert snapshot(monitor).estimate.capacity == pytest.approx(1.073, abs=0.003)


@pytest.mark.parametrize(
    "name", ["eve560_home_5min", "pylontech50_home", "scut_nmc_vehicle1", "scut_lfp_vehicle8"]
)
def test_a_real_log_stays_in_its_plausible_range_and_raises_no_fade(shared, name):
    cases = json.loads((shared / "data/field/checks.json").read_text())
    case = next(case for case in cases if case["name"] == name)
    chemistry, cells, rated_ah = case["args"][1::2]
    spec = PackSpec(chemistry=Chemistry(chemistry), cells=int(cells), rated_ah=float(rated_ah))
    monitor = HealthMonitor(spec)
    with open_log(shared / "data" / case["log"]) as log:
        raised = {alert for alert, _ in alert_changes(feed(monitor, log))}
    least, most = case["truth"]
    assert monitor.trend
    assert all(point.high >= least and point.low <= most for point in monitor.trend)
    assert not raised & {Alert.ABNORMAL_FADE, Alert.END_OF_LIFE, Alert.SUDDEN_CHANGE}
