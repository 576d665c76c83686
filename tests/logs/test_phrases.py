import ast
import json

import pytest

from custom_components.battery_pack_health.logs import LogError, open_log, phrases
from custom_components.battery_pack_health.logs.options import QUANTITIES, ROLES
from tests.conftest import ROOT

PACKAGE = ROOT / "custom_components/battery_pack_health"
TEXTS = json.loads((PACKAGE / "translations/en.json").read_text(encoding="utf-8"))["common"]
# Only the command line reads diagnostics.
SOURCES = [path for path in (PACKAGE / "logs").glob("*.py") if path.name != "evidence.py"]


def calls():
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.args:
                yield node.func.id, node.args[0], node.keywords


def test_each_phrase_has_a_text_with_its_placeholders():
    used = [
        (key.value, {word.arg: "" for word in keywords})
        for name, key, keywords in calls()
        if name == "phrase" and isinstance(key, ast.Constant)
    ]
    assert len(used) > 100
    for key, details in used:
        assert all(f"{{{name}}}" in TEXTS[f"log_{key}"] for name in details), key
        assert "{" not in phrases.phrase(key, **details)


def test_no_error_or_note_is_a_bare_english_sentence():
    for name, cause, _ in calls():
        if name == "Note" or name.endswith(("LogError", "TableError", "RowError", "BadValueError")):
            assert not isinstance(cause, ast.Constant | ast.JoinedStr), ast.unparse(cause)


def test_every_role_and_quantity_has_its_words():
    names = {*ROLES, *QUANTITIES.values()}
    assert all(isinstance(phrases.reading(name), phrases.Phrase) for name in names)


def test_an_error_is_translated_whole_but_for_the_files_own_text(tmp_path):
    (path := tmp_path / "log.csv").write_text("time,{name},current\n2026-03-01T00:00:00Z,13,1\n")
    with pytest.raises(LogError) as raised, open_log(path):
        pass
    german = {"log_line": "Zeile {number}", "log_reading_voltage": "Spannung"}
    german |= {"log_no_column": "keine Spalte für {reading} unter {columns}"}

    text = raised.value.translated(lambda key, **rest: (TEXTS | german)[key].format(**rest))

    assert text.startswith("Zeile 1: keine Spalte für Spannung unter ")
    assert "'{name}'" in text
    assert str(raised.value).startswith("line 1: no voltage column was recognised among ")
