"""Rules about the project as a whole."""

import ast
from functools import cache
import json
from pathlib import Path

import pytest
import yaml

from scripts import translations

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "custom_components/battery_pack_health"

pytestmark = pytest.mark.every_case

# Lowest first. Each imports only from the rows above its own. A loose module, such as texts.py, has
# no row: whoever imports it is held to what it imports.
PURE_LAYERS = [
    {"health", "quantities"},
    {"procedures", "protocols", "logs"},
    {"health_report"},
    {"cli"},
]
LAYERS = [
    *PURE_LAYERS,
    {"sources"},
    {"coordinator", "bench"},
    {"banks", "history", "runs"},
    {"finder", "entities", "health_report.view"},
    {"flows", "actions", "frontend"},
]
# Samples go from signals to evidence to fit, and the model serves all three.
HEALTH_LAYERS = {
    "health.model": set(),
    "health.evidence": {"health.model"},
    "health.signals": {"health.model", "health.evidence"},
    "health.fit": {"health.model", "health.evidence"},
}
# Not part of counting: the span of time that fits use too.
SHARED_IN_HEALTH = {"health.signals.timeline"}


def run_time_nodes(node):
    if not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        yield node
        for child in ast.iter_child_nodes(node):
            yield from run_time_nodes(child)


@cache
def import_graph():
    """Return what each module imports. Ours go by their dotted path, and others' by "/" + name."""
    graph = {}
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        found = graph[".".join(parts).removesuffix(".__init__")] = set()
        for node in run_time_nodes(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found |= {"/" + alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                found.add("/" + node.module.partition(".")[0])
            elif isinstance(node, ast.ImportFrom):
                base = ".".join(filter(None, (*parts[: -node.level], node.module)))
                found |= {f"{base}.{alias.name}".lstrip(".") for alias in node.names}
    return {
        module: {name if name in graph else name.rpartition(".")[0] or name for name in names}
        for module, names in graph.items()
    }


def layer_of(module, layers):
    return max((one for one in layers if f"{module}.".startswith(f"{one}.")), key=len, default=None)


def imported_by(layer, layers):
    """Return what a layer imports, itself or through modules that are in none of the layers."""
    graph, found = import_graph(), set()
    pending = [module for module in graph if layer_of(module, layers) == layer]
    assert pending
    while pending:
        new = graph.get(pending.pop(), set()) - found
        found |= new
        pending += [name for name in new if layer_of(name, layers) is None]
    return found


ROWS = {layer: row for row, layers in enumerate(LAYERS) for layer in layers}


def test_every_package_has_its_place_in_the_layers():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} <= ROWS.keys()


@pytest.mark.parametrize("layer", sorted(ROWS))
def test_a_layer_imports_only_from_lower_ones(layer):
    others = {name: layer_of(name, ROWS) for name in imported_by(layer, ROWS)}
    wrong = [n for n, of in others.items() if of not in (None, layer) and ROWS[of] >= ROWS[layer]]
    assert wrong == []


@pytest.mark.parametrize("layer", HEALTH_LAYERS)
def test_data_goes_through_health_once(layer):
    names = imported_by(layer, HEALTH_LAYERS) - SHARED_IN_HEALTH
    allowed = {None, layer, *HEALTH_LAYERS[layer]}
    assert [name for name in names if layer_of(name, HEALTH_LAYERS) not in allowed] == []


@pytest.mark.parametrize("layer", sorted(set().union(*PURE_LAYERS)))
def test_pure_packages_know_nothing_of_home_assistant(layer):
    assert not imported_by(layer, ROWS) & {"/homeassistant", "/voluptuous"}


@pytest.mark.parametrize("layer", ["health", "procedures"])
def test_the_science_has_no_clock_and_no_input_or_output(layer):
    forbidden = {"/time", "/asyncio", "/os", "/pathlib", "/socket", "/random", "/logging"}
    assert not imported_by(layer, ROWS) & forbidden


def test_every_error_that_home_assistant_shows_is_translated():
    shown = {"HomeAssistantError", "ServiceValidationError", "UpdateFailed"}
    shown |= {"ConfigEntryError", "ConfigEntryNotReady", "ConfigEntryAuthFailed"}
    messages = json.loads(translations.TARGET.read_text(encoding="utf-8"))["exceptions"]
    keys = [
        (path.name, {each.arg: each.value for each in node.keywords}.get("translation_key"))
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) in shown
    ]
    assert keys
    for name, key in keys:
        assert key is not None, name
        assert not isinstance(key, ast.Constant) or key.value in messages, name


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
