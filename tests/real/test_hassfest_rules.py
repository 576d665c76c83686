"""The rules of hassfest that are easily broken. The tool itself runs only as a GitHub action."""

import json
import re
from string import Formatter

from homeassistant.const import Platform
from homeassistant.helpers import selector
import pytest
import yaml

from demo.config_dir import DOMAIN, ROOT

PACKAGE = ROOT / "custom_components" / DOMAIN
KEY = re.compile(r"[a-z0-9]+([_-][a-z0-9]+)*")
FORBIDDEN_IN_TEXTS = {
    "HTML": r"<[a-zA-Z].*?>",
    "a quoted placeholder": r"'\{\w+\}'",
    "a web address": r"(\w://|www\.)[\w.-]+\.[a-zA-Z]{2}",
    "a space at one end": r"\A\s|\s\Z",
}
USABLE_UNDECLARED = {*Platform, "frontend", "persistent_notification", "websocket_api"}
FLOW_PARTS = {"flow_title", "step", "error", "abort", "progress", "create_entry"}
STEP_PARTS = {"title", "description", "data", "data_description", "sections", "submit"}
STEP_PARTS |= {"menu_options", "menu_option_descriptions"}


def load(name):
    return (json.loads if name.endswith("json") else yaml.safe_load)((PACKAGE / name).read_text())


def leaves(node, path=()):
    for key, value in node.items():
        yield from (
            leaves(value, (*path, key)) if isinstance(value, dict) else [((*path, key), value)]
        )


def test_the_workflow_leaves_hassfest_only_this_integration():
    workflow = yaml.safe_load((ROOT / ".github/workflows/validate.yml").read_text())
    (removal,) = [step["run"] for step in workflow["jobs"]["hassfest"]["steps"] if "run" in step]
    folders = [path for path in ROOT.glob("[!.]*/") if path.name not in removal.split()]
    found = [path for folder in folders for path in folder.rglob("manifest.json")]
    assert found == [PACKAGE / "manifest.json"]


def test_the_manifest_is_sorted():
    domain, name, *others = load("manifest.json")
    assert (domain, name, others) == ("domain", "name", sorted(others))


def test_every_integration_that_is_imported_is_declared():
    manifest = load("manifest.json")
    needed, later = set(manifest["dependencies"]), set(manifest["after_dependencies"])
    assert not needed & later
    # A file or folder of the same name counts as a platform of that integration.
    platforms = {path.stem for path in PACKAGE.iterdir()}
    imported = re.compile(
        r"^(?:from|import) homeassistant\.components(?:\.| import )(\w+)", re.MULTILINE
    )
    for path in PACKAGE.rglob("*.py"):
        used = set(imported.findall(path.read_text()))
        assert used <= needed | later | platforms | USABLE_UNDECLARED, path


@pytest.mark.parametrize("file", sorted(path.name for path in PACKAGE.glob("translations/*")))
def test_texts_are_plain(file):
    for path, text in leaves(load(f"translations/{file}")):
        for name, rule in FORBIDDEN_IN_TEXTS.items():
            assert not re.search(rule, text), f"{path} holds {name}"
        placeholders = [field for _, field, _, _ in Formatter().parse(text) if field is not None]
        assert all(map(str.isidentifier, placeholders)), path
        if path[0] in ("common", "entity", "exceptions", "selector", "services", "triggers"):
            assert all(map(KEY.fullmatch, path)), path


def test_flows_and_repairs_have_the_expected_parts():
    texts = load("translations/en.json")
    flows = [texts["config"], texts["options"]]
    for name, issue in texts["issues"].items():
        assert set(issue) in ({"title", "description"}, {"title", "fix_flow"}), name
        flows += [issue["fix_flow"]] if "fix_flow" in issue else []
    for subentry in texts["config_subentries"].values():
        assert subentry.pop("entry_type")
        assert subentry.pop("initiate_flow")["user"]
        flows.append(subentry)
    for flow in flows:
        assert set(flow) <= FLOW_PARTS
        assert all(set(step) <= STEP_PARTS for step in flow["step"].values())


def test_icons_are_from_the_material_set_and_no_state_repeats_its_default():
    icons = dict(leaves(load("icons.json")))
    for path, icon in icons.items():
        assert icon.startswith("mdi:"), path
        assert all(map(KEY.fullmatch, path)), path
        if path[-2] == "state":
            assert icon != icons.get((*path[:-2], "default")), path


@pytest.mark.parametrize("name", ["services.yaml", "triggers.yaml"])
def test_actions_and_triggers_are_described_with_valid_selectors(name):
    selectors = load("translations/en.json")["selector"]
    for key, described in load(name).items():
        # Of a custom integration's files, only triggers.yaml may hold a key for an anchor.
        assert KEY.fullmatch(key) or (name == "triggers.yaml" and key[0] == ".")
        if key[0] == ".":
            continue
        assert "device" not in described.get("target", {}), key
        for part_name, part in described.get("fields", {}).items():
            for field in part.get("fields", {part_name: part}).values():
                selector.validate_selector(field["selector"])
                choice = field["selector"].get("select", {})
                assert "translation_key" not in choice or choice["translation_key"] in selectors
