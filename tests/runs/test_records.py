"""A run's record and its words keep in step with what the procedures produce."""

import ast
from dataclasses import fields
import json
import logging
from pathlib import Path
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health import texts
from custom_components.battery_pack_health.const import LOGGER
from custom_components.battery_pack_health.procedures import results
from custom_components.battery_pack_health.procedures.codes import Phase, Prompt, Reason, Refusal
from custom_components.battery_pack_health.procedures.roles import Role
from custom_components.battery_pack_health.runs import records
from custom_components.battery_pack_health.runs.reports.page import render_page

from . import benches

ROOT = Path(texts.__file__).parent
ENGLISH = json.loads((ROOT / "translations/en.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("record", "kinds", "added"),
    [
        (records.Record, results.Result.__subclasses__(), {"run_id", "origin", "rated_ah"}),
        (records.FaultRecord, [results.Fault], set()),
        (records.PointRecord, [results.VoltagePoint], set()),
        (records.CellRecord, [results.CellResult], set()),
        (records.DischargeRecord, [results.CellDischarge], set()),
        (records.ShortfallRecord, [results.Shortfall], set()),
    ],
)
def test_the_types_name_every_stored_field(record, kinds, added):
    stored = {field.name for kind in kinds for field in fields(kind)}
    assert record.__required_keys__ | record.__optional_keys__ == stored | added


def test_every_code_has_its_words():
    common, sensors = ENGLISH["common"], ENGLISH["entity"]["sensor"]
    assert {f"role_{role}" for role in Role} | {f"how_{one}" for one in Prompt} <= common.keys()
    assert set(Prompt) <= sensors["test_next_step"]["state"].keys()
    assert set(Reason) <= sensors["last_test"]["state"].keys()
    assert set(Phase) - {Phase.FINISHED} <= sensors["test_phase"]["state"].keys()
    assert {f"refused_{one}" for one in Refusal} <= ENGLISH["exceptions"].keys()


def test_every_refusal_in_the_source_has_a_message():
    prefixes = {"RefusedError": "refused_", "refusal": ""}
    keys = {
        prefixes[call.func.id] + constant.value
        for folder in ("runs", "actions")
        for path in (ROOT / folder).glob("*.py")
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call) and getattr(call.func, "id", None) in prefixes
        for constant in ast.walk(call.args[0])
        if isinstance(constant, ast.Constant) and isinstance(constant.value, str)
    }
    assert len(keys) > 15
    assert keys <= ENGLISH["exceptions"].keys()


async def test_a_report_has_the_language_and_the_decimal_mark_of_its_words(hass, lab, pilot):
    pilot.lose("current")
    await lab.wait(60)
    record = pilot.tests.find(pilot.tests.runner.job.run_id)
    words = texts.Texts(hass)
    words.language = "xx"
    found = words._find

    def find(category, key):
        return "12.345,6" if key == "report_number_sample" else found(category, key)

    with patch.object(words, "_find", find):
        page = render_page(words, "Pack", record)
        assert (words.number(8.974), words.role("cell_voltage_3")) == ("8,97", "Cell voltage 3")
    assert '<html lang="en">' in page
    assert "<td>Current</td>" in page


async def test_the_debug_log_follows_a_run_without_a_line_for_each_step(lab, caplog):
    pilot = await benches.pilot(lab)
    caplog.set_level(logging.DEBUG, LOGGER.name)
    await pilot.refusal("run_screening")
    run_id = await pilot.start()
    await pilot.reach("discharging")
    await lab.wait(60)
    for expected in ("is refused: This test is not set up", "is isolating", "asks for load=True"):
        assert expected in caplog.text
    caplog.clear()
    await lab.wait(120)
    assert run_id not in caplog.text
    pilot.rig.stuck.add("load")
    await pilot.call("abort_test")
    await lab.wait(30)
    assert "not confirmed off: load" in caplog.text
