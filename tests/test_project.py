"""Rules about the project as a whole."""

import ast
import json
from pathlib import Path

import pytest
import yaml

from scripts import translations

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "custom_components/battery_pack_health"
PURE = {"health", "procedures", "protocols", "quantities", "logs", "cli", "health_report", "advice"}
SERVES_A_PURE_PACKAGE = PACKAGE / "health_report/view.py"


def imports(path):
    """Yield the top-level name of each import, with a dot before those of our own package."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]
        elif isinstance(node, ast.ImportFrom):
            inside = path.parents[node.level - 1].relative_to(PACKAGE).parts
            yield "." + (*inside, *(node.module or node.names[0].name).split("."))[0]


def imported_by(package):
    paths = {*(PACKAGE / package).rglob("*.py"), *PACKAGE.glob(f"{package}.py")}
    return {name for path in paths - {SERVES_A_PURE_PACKAGE} for name in imports(path)}


@pytest.mark.parametrize("package", sorted(PURE))
def test_pure_packages_know_nothing_of_home_assistant(package):
    names = imported_by(package)
    assert not names & {"homeassistant", "voluptuous"}
    assert {name[1:] for name in names if name[0] == "."} <= PURE


@pytest.mark.parametrize("package", ["health", "procedures"])
def test_the_science_has_no_clock_and_no_input_or_output(package):
    forbidden = {"time", "asyncio", "os", "pathlib", "socket", "random", ".protocols", ".logs"}
    assert not imported_by(package) & forbidden


@pytest.mark.parametrize(("package", "other"), [("logs", ".protocols"), ("history", ".runs")])
def test_reading_the_past_needs_no_devices_and_no_tests(package, other):
    assert other not in imported_by(package)


def test_the_simulator_shares_nothing_with_the_science():
    for path in (ROOT / "simulator").rglob("*.py"):
        assert "battery_pack_health.health" not in path.read_text(), path


@pytest.mark.parametrize("kind", ["services", "triggers"])
def test_every_action_and_trigger_has_texts_and_an_icon(kind):
    described = yaml.safe_load((PACKAGE / f"{kind}.yaml").read_text())
    names = {name for name in described if name[0] != "."}
    texts = json.loads(translations.TARGET.read_text())[kind]
    assert names == set(texts) == set(json.loads((PACKAGE / "icons.json").read_text())[kind])
    for name in names:
        fields = set()
        for key, field in described[name].get("fields", {}).items():
            fields |= set(field.get("fields", [key]))
        assert fields == set(texts[name].get("fields", {})), name


def test_every_form_field_is_explained():
    def forms(node):
        if isinstance(node, dict):
            yield from [node] if "data" in node else []
            for child in node.values():
                yield from forms(child)

    for form in forms(json.loads(translations.TARGET.read_text())):
        assert set(form["data"]) == set(form.get("data_description", ())), form
