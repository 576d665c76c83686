"""Every text that the card asks for exists."""

import re

import pytest
import yaml

from custom_components.battery_pack_health.frontend.resource import FOLDER
from custom_components.battery_pack_health.frontend.verdict import Summary
from custom_components.battery_pack_health.health import results
from custom_components.battery_pack_health.health.spec import Chemistry
from custom_components.battery_pack_health.procedures.codes import Kind
from scripts import card_types
from tests.conftest import ROOT

TEXTS = yaml.safe_load((ROOT / "strings/card.yaml").read_text(encoding="utf-8"))["common"]
SOURCE = "".join(path.read_text(encoding="utf-8") for path in FOLDER.rglob("*.js"))
COUNTED = [*re.findall(r'\btext\.counted\("(\w+)"', SOURCE), "result_screening", "result_rejects"]


@pytest.mark.parametrize(
    ("pattern", "values"),
    [
        ("{}", re.findall(r'\btext\("(\w+)"', SOURCE)),
        ("verdict_{}", Summary),
        ("chemistry_{}", Chemistry),
        ("method_{}", results.Method),
        ("reason_{}", results.Verdict),
        ("alert_{}_text", results.Alert),
        ("finding_{}", results.Finding),
        ("finding_{}_name", results.Finding),
        ("doubt_{}_text", results.Suspicion),
        ("wait_{}", set(results.Status) - {results.Status.UP_TO_DATE}),
        ("cause_{}", results.Cause),
        ("warranty_ends_{}", results.WarrantyLimit),
        ("option_{}", re.findall(r"(show_\w+): true", SOURCE)),
        ("start_{}_text", Kind),
        ("result_{}", set(Kind) - {Kind.SCREENING}),
        ("{}_one", COUNTED),
        ("{}_other", COUNTED),
    ],
)
def test_each_value_has_a_text(pattern, values):
    keys = {f"card_{pattern.format(value)}" for value in values}
    assert keys
    assert keys - TEXTS.keys() == set()


def test_the_cards_types_are_those_of_the_payload():
    assert card_types.TARGET.read_text() == card_types.render(), "run python -m scripts.card_types"


def test_the_card_writes_no_markup_and_loads_nothing_from_outside():
    assert not re.search("innerHTML|outerHTML|insertAdjacentHTML", SOURCE)
    assert re.findall(r'https?://[^"\s]+', SOURCE) == ["http://www.w3.org/2000/svg"]
