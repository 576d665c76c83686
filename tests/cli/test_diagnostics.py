import json

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.health.spec import (
    FadePoint,
    FixedTest,
    GateSettings,
    WarrantyTerms,
)
from custom_components.battery_pack_health.logs import evidence
from tests.health_report.common import CLOSED, END, OPEN, Page, lived


@pytest.fixture
def save(tmp_path):
    def save(monitor, state=None, time=END):
        packed = evidence.Evidence(time, monitor.spec, state or monitor.as_dict()).packed()
        whole = {"home_assistant": {}, "data": {"snapshot": {}, "evidence": packed}}
        (path := tmp_path / "diagnostics.json").write_text(json.dumps(whole, indent=2))
        return path

    return save


@pytest.fixture
def run(run):
    def parsed(*words):
        status, out, err = run(*words)
        return status, json.loads(out) if "--json" in words else " ".join((out + err).split())

    return parsed


@pytest.mark.parametrize("spec", [OPEN, CLOSED], ids=["open", "closed"])
def test_the_figure_comes_from_the_evidence_and_not_from_what_was_stored(save, run, spec):
    monitor = lived(spec)
    state = monitor.as_dict()
    stored = state["estimator"]
    for one in (stored["estimate"], *stored["measurements"], *stored["trend"]):
        one["capacity"] /= 2
    final = run(save(monitor, state), "--json")[1]["final"]
    assert final["health_percent"] == pytest.approx(monitor.snapshot(END).health_percent, abs=0.2)


def test_the_owners_word_on_measurements_stands(save, run):
    monitor = lived()
    monitor.remove_measurement(monitor.measurements[1].time, END)
    monitor.record_capacity(END, 88, 1, Method.CALIBRATION)
    found = run(save(monitor), "--json")[1]
    assert [m["verdict"] for m in found["measurements"]] == [
        m.verdict for m in monitor.measurements
    ]
    assert found["final"]["health_percent"] == pytest.approx(88, abs=1)


def test_every_setting_is_carried(save):
    monitor = lived(
        gate=GateSettings(fixed_tests=(FixedTest.BAND_DAYS,)),
        fade_table=(FadePoint(0, 0, 100), FadePoint(3650, 5e5, 80)),
        cell_curve=((0, 2.8), (100, 3.5)),
        warranty=WarrantyTerms(years=10),
    )
    assert evidence.read_evidence(save(monitor)).spec == monitor.spec


def test_options_try_other_settings_and_make_a_report(save, run, tmp_path):
    path, page = save(lived()), tmp_path / "report.html"
    status, out = run(path, "--rated-ah", "110", "--report", page)
    assert status == 0
    assert "% of the rated 110 Ah" in out
    assert "when Home Assistant showed" in out
    assert "110 Ah" in Page(page.read_text())["header"]
    assert run(path, "--sort")[0] == run(path, "--closed-kwh", "5")[0] == 2


def test_it_says_why_there_is_no_figure(save, run):
    status, out = run(save(HealthMonitor(OPEN)))
    assert status == 0
    assert "Capacity not known Status no usable readings" in out
    assert "readings stopped on 2026-03-" in run(save(lived(), time=END + 9e6))[1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"home_assistant": {}, "data": {"snap', "cut short"),
        ("{}", "not the diagnostics of a battery"),
        ('{"home_assistant": {}, "data": 3}', "not the diagnostics of a battery"),
        ('{"snapshot": {}, "bank": {}}', "one of its packs"),
        ('{"snapshot": {}, "monitor": {}}', "have no evidence"),
        ('{"snapshot": {}, "evidence": "**REDACTED**"}', "damaged"),
        ('{"snapshot": {}, "evidence": {"state": "AAAA"}}', "damaged"),
    ],
)
def test_other_json_is_refused_with_its_cause(run, tmp_path, text, cause):
    (path := tmp_path / "other.json").write_text(text)
    status, out = run(path)
    assert status == 1
    assert cause in out


def test_evidence_that_is_malformed_or_too_large_is_refused(save, run, monkeypatch):
    monitor = lived()
    for path in (save(monitor, time=1e99), save(monitor, monitor.as_dict() | {"totals": 3})):
        assert "the evidence is damaged" in run(path)[1]
    monkeypatch.setattr(evidence, "MAX_BYTES", 20_000)
    assert "too large" in run(save(monitor))[1]
    assert "the evidence is damaged" in run(save(monitor, {"padding": " " * 30_000}))[1]
