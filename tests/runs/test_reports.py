"""The history, and a run as data, as a spreadsheet and as a page."""

from copy import deepcopy
import csv
from datetime import datetime
import json
from random import Random
from urllib.parse import urlsplit

from homeassistant.util.ulid import ulid_now
import pytest

from custom_components.battery_pack_health.runs import archive
from custom_components.battery_pack_health.runs.reports.page import render_page
from custom_components.battery_pack_health.runs.reports.sheet import render_sheet
from custom_components.battery_pack_health.texts import Texts

from . import benches

NAME = '=1+1;<img src=x onerror=alert(1)>"'


@pytest.fixture
async def browser(lab, hass_client_no_auth):
    """Return the way to open a link with no login."""

    async def get(link):
        parts = urlsplit(link)
        return await (await hass_client_no_auth()).get(f"{parts.path}?{parts.query}")

    return get


async def finished(lab, kind):
    if kind == "screening":
        station = await benches.screening(lab, shares={2: 0.5})
        await station.start()
        await station.reach("paused")
        await benches.fit_dummies(station)
    else:
        station = await (benches.pilot if kind == "pilot" else benches.limited)(lab)
        await lab.tick()
        await station.start()
    await station.finish(step=15)
    return station


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("pilot", ["% of its rating, 10 Ah.", "end of life"]),
        ("calibration", ["After the knee"]),
        ("screening", ["at least", "and 1.6 Ah were required", "before the cell was empty"]),
    ],
)
async def test_signed_links_give_the_page_and_the_sheet(lab, device_registry, browser, kind, words):
    station = await finished(lab, kind)
    device_registry.async_update_device(station.device_id, name_by_user=NAME)
    report = await station.call("get_report")
    (run,) = json.loads(json.dumps(report))["runs"]
    assert datetime.fromisoformat(run["started"]) < datetime.fromisoformat(run["ended"])
    assert ("curve" in run, report["name"]) == (False, NAME)
    assert report["health"]["rated_capacity"] == station.entry.data["rated_capacity"]

    response = await browser(run["links"]["page"])
    page = await response.text()
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'")
    assert (page.count("<svg"), "<img" in page, "&lt;img" in page) == (3, False, True)
    assert [phrase for phrase in words if phrase not in page] == []
    assert "label_" not in page

    response = await browser(run["links"]["csv"])
    rows = list(csv.reader((await response.read()).decode("utf-8-sig").splitlines()))
    assert rows[0] == ["name", f"'{NAME}"]
    assert ["reason", "completed"] in rows
    first = rows.index(["seconds", "voltage_v", "current_a", "charge_ah"]) + 1
    (whole,) = (await station.call("get_report", run_id=run["run_id"]))["runs"]
    points = rows[first : first + len(whole["curve"])]
    assert [list(map(float, row)) for row in points] == whole["curve"]
    assert min(point[2] for point in whole["curve"]) < 0


async def test_a_ratio_names_the_datasheet_as_its_divisor(lab):
    pilot = await benches.pilot(lab, settings={"datasheet_ah": 4.5})
    await pilot.start()
    await pilot.finish(step=15)
    (event,) = lab.heard("test_finished")
    assert "% of the datasheet's 4.5 Ah at this rate" in event["message"]
    assert event["reference_ah"] == 4.5


async def test_a_screenings_charges_are_in_the_sheet_and_a_record_without_them_opens(hass, lab):
    (record,) = (await finished(lab, "screening")).records
    rows = list(csv.reader(render_sheet("cells", record).splitlines()))
    first = next(index for index, row in enumerate(rows) if row[:2] == ["slot", "verdict"])
    bad = dict(zip(rows[first], rows[first + 2], strict=True))
    assert float(bad["charged_ah"]) == record["cells"][1]["discharges"][0]["charged_ah"] > 0
    assert (bad["shortfall_quantity"], bad["shortfall_required"]) == ("ah", "1.6")

    del record["balancing_unmeasured"]
    for cell in record["cells"]:
        del cell["shortfall"]
        for discharge in cell["discharges"]:
            del discharge["charged_ah"], discharge["charged_from_empty"]
    page = render_page(Texts(hass), "cells", record)
    assert ("Rejected: low capacity" in page, "were required" in page) == (True, False)
    assert "low_capacity" in render_sheet("cells", record)


async def test_a_report_needs_a_login_or_a_link_that_is_still_good(lab, browser, hass_client):
    pilot = await benches.pilot(lab)
    run_id = await pilot.start()
    report = await pilot.call("get_report")
    link = report["runs"][0]["links"]["page"]
    path = urlsplit(link).path
    assert report["running"]["phase"] == "preparing"
    assert "still under way" in await (await browser(link)).text()
    assert (await browser(path)).status == 401

    await pilot.call("abort_test")
    await pilot.finish()
    client = await hass_client()
    assert "Aborted" in await (await client.get(path)).text()
    assert "aborted" in await (await client.get(path.replace(".html", ".csv"))).text()
    assert (await client.get(path.replace(run_id, "0"))).status == 404
    assert (await client.get(path.replace(pilot.entry.entry_id, "0"))).status == 404
    lab.freezer.tick(25 * 3600)
    assert (await browser(link)).status == 401


@pytest.mark.parametrize(("kind", "runs"), [("pilot", 3653), ("screening", 522)])
async def test_ten_years_of_runs_are_all_kept_in_a_small_file(lab, kind, runs):
    station = await finished(lab, kind)
    random, (record,) = Random(0), station.records
    if kind == "screening":
        record["cells"] = [record["cells"][0] | {"slot": slot} for slot in range(1, 17)]

    def varied(value, with_curves):
        if isinstance(value, dict):
            kept = value if with_curves or "curve" not in value else value | {"curve": []}
            return {key: varied(item, with_curves) for key, item in kept.items()}
        if isinstance(value, list):
            return [varied(item, with_curves) for item in value]
        return float(f"{value * random.uniform(0.9, 1.1):.5g}") if type(value) is float else value

    records = []
    for run in range(runs):
        started = record["started"] + run * 86400 + random.randrange(60)
        times = {"started": started, "ended": started + random.randrange(9999)}
        records.append(varied(record, run > runs - 400 + 350 * (kind != "pilot")) | times)
        records[-1]["run_id"] = ulid_now()
    newest = deepcopy(records[-1])
    station.tests.history.records = records
    await station.tests.history.async_file(newest)

    kept = station.records
    assert len(json.dumps(station.file("tests"), indent=2)) < 450_000
    assert archive.without_curves(kept) == archive.without_curves(records)
    assert kept[-1] == newest
    assert {len(one["curve"]) for one in kept} >= {0, archive.OUTLINE_POINTS}


def test_runs_that_measured_nothing_are_bounded():
    failed = {"valid": False, "curve": []}
    good = failed | {"valid": True}
    assert archive.bounded([good] + [failed] * 500) == [good] + [failed] * archive.MAX_EMPTY_RUNS


@pytest.mark.parametrize("text", ["not base 64", "AAAA", archive.pack([{"kind": "pilot"}])])
def test_a_damaged_archive_is_recognised(text):
    with pytest.raises(ValueError):  # noqa: PT011
        archive.unpack(text)
