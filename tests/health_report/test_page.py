from base64 import b64decode
import csv
from dataclasses import replace
import io
import json
from zoneinfo import ZoneInfo

import pytest

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import (
    Alert,
    Cause,
    CellHealth,
    Estimate,
    Finding,
    Method,
    NoAgeing,
    Status,
    Suspicion,
    Verdict,
    Warranty,
)
from custom_components.battery_pack_health.health.spec import WarrantyTerms
from custom_components.battery_pack_health.health_report import (
    Identity,
    Report,
    claims,
    language,
    render_page,
    render_sheet,
)
from custom_components.battery_pack_health.health_report.charts import History

from .common import CLOSED, END, OPEN, Page, lived

DAY = 86400


def report_of(monitor, identity=None, time=END, **figures):
    report = Report.of(monitor, identity or Identity("Shed"), time)
    return replace(report, snapshot=replace(report.snapshot, **figures))


def page_of(*args, **figures):
    return Page(render_page(report_of(*args, **figures)))


def rows_of(sheet):
    return list(csv.DictReader(io.StringIO(sheet.removeprefix("\ufeff"))))


def test_an_open_pack_shows_its_identity_its_band_and_whose_measurement_it_is():
    monitor = lived(installed=END - 400 * DAY)
    page = page_of(monitor, Identity("Shed", "Rack 5", "SN-4711"))
    estimate = monitor.snapshot(END).estimate
    for fact in ("Shed", "Rack 5", "SN-4711", "LFP", "100 Ah", "3 Feb 2025", "10 Mar 2026"):
        assert fact in page["header"]
    assert f"{estimate.low:.1f} Ah to {estimate.high:.1f} Ah" in page["capacity"]
    assert "owner's own measurement" in page["capacity"]
    assert "It does not rest on" in page["capacity"]
    assert "No test discharge" in page["references"]
    assert "No cell has been found at fault" in page["cells"]
    assert "warranty" not in page.sections


def test_a_closed_system_says_that_it_rests_on_the_bms():
    page = page_of(lived(CLOSED))
    assert "Capacity rests on the state of charge" in page["capacity"]
    assert "kWh" in page["capacity"]
    assert "Cells in series" not in page["header"]
    assert "cells" not in page.sections


def test_a_closed_system_near_its_rating_leads_with_what_it_has_proved():
    monitor = lived(CLOSED, closed_rated_kwh=1.2)
    proved = monitor.snapshot(END).at_least
    assert f"at least {int(100 * proved / 1.2)} %" in page_of(monitor)["capacity"]


@pytest.mark.parametrize("spec", [OPEN, CLOSED])
def test_with_no_figure_it_says_why_and_shows_none(spec):
    page = page_of(HealthMonitor(spec))
    assert page["capacity"].startswith("Not measured yet There have been no usable readings")
    assert "%" not in page["capacity"]
    assert not {"history", "measurements"} & set(page.sections)


def test_it_needs_no_other_file_and_carries_its_csv():
    report = report_of(lived())
    page = Page(render_page(report))
    links = [a[key] for _, a in page.elements for key in ("href", "src") if key in a]
    (link,) = links
    assert b64decode(link.removeprefix("data:text/csv;charset=utf-8;base64,")).decode() == (
        render_sheet(report)
    )
    assert "url(" not in page["head"]
    capacities = [float(row["capacity"]) for row in rows_of(render_sheet(report))]
    assert capacities == pytest.approx([one.capacity for one in report.measurements], rel=1e-4)


def test_what_was_withdrawn_or_typed_in_is_shown_as_such():
    monitor = lived()
    monitor.remove_measurement(monitor.measurements[1].time, END)
    monitor.record_capacity(END, 91, 1, Method.MANUAL)
    page = page_of(monitor)
    assert "Withdrawn by the owner: 1." in page["measurements"]
    assert page.count("tr", "unused") == sum(not one.accepted for one in monitor.measurements)
    assert "91.0 ±1.6 91 % Typed in by the owner" in page["references"]
    assert "a figure that the owner typed in" in page["capacity"]
    assert rows_of(render_sheet(report_of(monitor)))[1]["verdict"] == "withdrawn"


@pytest.mark.parametrize("text", ['<img src=x onerror="a()">', "=1+1", " @x", "{{ 7 * 7 }}{a}"])
def test_the_owners_text_stays_text(text):
    report = report_of(lived(), Identity(text, text, text))
    page = Page(render_page(report))
    assert page["header"].count(text.strip()) == 3
    assert "img" not in dict(page.elements)
    row = rows_of(render_sheet(report))[0]
    expected = f"'{text}" if text.strip()[0] in "=@" else text
    assert [row[key] for key in ("battery", "model", "serial_number")] == [expected] * 3


@pytest.mark.parametrize(
    ("spec", "band", "figures", "expected"),
    [
        (OPEN, (81, 90), {}, "above"),
        (OPEN, (70, 81), {}, "undecided"),
        (OPEN, (70, 79), {}, "below"),
        (OPEN, (40, 50), {"suspicions": {Suspicion.RATING}}, "in_doubt"),
        (OPEN, (40, 50), {"status": Status.SUDDEN_CHANGE}, "in_doubt"),
        (OPEN, (70, 79), {"capacity_at_rated_hours": 95}, "other_conditions"),
        (OPEN, None, {}, "unmeasured"),
        (CLOSED, (81, 87), {}, "above_by_bms"),
        (CLOSED, (81, 99), {"at_least": 0.81 * 1.6}, "above"),
        (CLOSED, (70, 79), {}, "below_by_bms"),
    ],
)
def test_the_warranty_is_judged_by_the_whole_band(spec, band, figures, expected):
    low, high = (percent / 100 * spec.rated_ah for percent in band or (0, 0))
    estimate = band and Estimate(END, (low + high) / 2, low, high)
    warranty = Warranty(running=True, promised_percent=80)
    report = report_of(lived(spec), estimate=estimate, warranty=warranty, **figures)
    assert claims.standing(report) == expected
    assert "80 %" in Page(render_page(report))["warranty"]


def test_use_ageing_and_the_warranty_line_come_from_the_monitor():
    terms = WarrantyTerms(years=10, promised_percent=80)
    monitor = lived(installed=END - 365 * DAY, warranty=terms)
    page, now = page_of(monitor), monitor.snapshot(END)
    assert page.count("polyline", "promise") == 1
    assert "Warranty" in page["history"]
    assert "above the 80 %" in page["warranty"]
    assert "Used so far 10 % Ends 10 Mar 2035" in page["warranty"]
    assert "Mean temperature 22 °C" in page["use"]
    assert "Modelled, not measured" in page["ageing"]
    assert f"Cycling {100 * now.ageing.shares[Cause.CYCLING]:.0f} %" in page["ageing"]


def test_only_a_total_with_earlier_use_is_called_the_lifetimes():
    assert "Energy out, as counted" in page_of(lived())["use"]
    assert "Full cycles, as counted" in page_of(lived())["use"]
    assert "Lifetime energy out 9,172 kWh" in page_of(lived(lifetime_discharged_kwh=9172))["use"]
    assert "Lifetime full cycles 800" in page_of(lived(lifetime_cycles=800))["use"]


@pytest.mark.parametrize(
    ("terms", "settings", "warned"),
    [
        ({"cycles": 3000}, {"installed": END - 2000 * DAY}, True),
        ({"discharged_mwh": 5}, {}, True),
        ({"cycles": 3000}, {"installed": END - 20 * DAY}, False),
        ({"cycles": 3000}, {"installed": END - 2000 * DAY, "lifetime_cycles": 800}, False),
        ({"years": 10}, {"installed": END - 2000 * DAY}, False),
    ],
)
def test_a_warranty_does_not_pass_for_unused_when_the_past_is_unknown(terms, settings, warned):
    text = page_of(lived(warranty=WarrantyTerms(**terms), **settings))["warranty"]
    assert ("Use before the first reading is not known" in text) is warned


def test_a_warranty_that_has_ended_is_not_judged():
    text = page_of(lived(), warranty=Warranty(running=False, promised_percent=95))["warranty"]
    assert "has ended" in text
    assert "band" not in text


def test_doubts_alerts_and_findings_are_not_left_out():
    cells = (CellHealth(number=3, finding=Finding.WEAK, low_ah=70),)
    page = page_of(
        lived(), None, END + 60 * DAY, cells=cells, alerts=set(Alert), suspicions={Suspicion.RATING}
    )
    for words in ("60 days ago", "far from the rating", "End of life"):
        assert words in page["capacity"]
    assert "Cell 3 holds clearly less" in page["cells"]
    assert "≥ 70.0" in page["cells"]


def test_settings_that_move_the_figure_are_disclosed():
    text = page_of(lived(current_gain=0.9, empty_voltage=11.5))["method"]
    assert "shows 0.9 A for each true ampere" in text
    assert "empty to 11.5 V" in text


@pytest.mark.parametrize("days", [0, 3, 40, 200, 1000, 4000, 20000])
def test_the_chart_keeps_everything_inside_and_has_few_labels(days):
    report = report_of(lived())
    first = report.measurements[0]
    wild = replace(first, capacity=900.0, accepted=False, verdict=Verdict.TOO_HIGH)
    report = replace(
        report,
        measurements=[first, replace(wild, time=first.time + days * DAY)],
        trend=report.trend[:1],
        warranty_line=[(first.time - 1e9, 80), (first.time + 9e9, 60)],
    )
    chart = History(report, language.Language())
    places = [*chart.band, *chart.promise, *chart.marks["unused"], *chart.marks["accepted"]]
    assert all(0 <= at <= 100 for place in places for at in place)
    assert [x for x, _ in chart.promise] == [0, 100]
    assert 2 <= len(chart.x_ticks) <= 7
    assert chart.has_outliers


def test_every_code_has_its_words():
    say = language.Language()
    unused = set(Verdict) - {"first", "plausible", "reference", "confirmed_change"}
    codes = {"status": Status, "doubt": Suspicion, "method": Method, "finding": Finding}
    codes |= {"verdict": unused, "cause": Cause, "ageing": NoAgeing}
    for prefix, values in (codes | {"basis": claims.Basis, "standing": claims.Standing}).items():
        assert all(say(f"{prefix}_{value}", cell="", promised="") for value in values)


def test_a_language_sets_words_numbers_and_dates_and_falls_back_to_english(monkeypatch, tmp_path):
    (tmp_path / "en.json").write_bytes((language.TRANSLATIONS / "en.json").read_bytes())
    texts = {"title": "Bericht", "number_sample": "12.345,6", "format_date": "{day}. {month}"}
    common = {f"report_{key}": text for key, text in texts.items()}
    (tmp_path / "de.json").write_text(json.dumps({"common": common}))
    monkeypatch.setattr(language, "TRANSLATIONS", tmp_path)
    report = replace(report_of(lived()), zone=ZoneInfo("America/Denver"))

    page = Page(render_page(report, "de-CH"))

    assert page["header"].startswith("Bericht As of 9. Mar")
    assert f"{report.snapshot.estimate.capacity:.1f} Ah".replace(".", ",") in page["capacity"]
    assert language.Language("de").number(-1234567.5) == "−1.234.567,5"
    assert render_page(report, "../xx") == render_page(report)


@pytest.mark.parametrize("code", language.languages())
def test_each_translation_can_write_numbers_and_dates(code):
    say = language.Language(code)
    assert "".join(filter(str.isdigit, say.number(1234.5))) == "12345"
    assert say.number(1234.5)[-2] in ".,"
    assert len({say.month(number) for number in range(1, 13)}) == 12
    assert ("html", {"lang": code}) in Page(render_page(report_of(lived()), code)).elements
