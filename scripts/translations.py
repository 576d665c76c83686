"""Merge strings/*.yaml, one file per feature, into the integration's translations/en.json.

Custom integrations cannot use Home Assistant's string references; YAML anchors stand in for them.
Top-level keys that begin with an underscore only hold such anchors.
"""

import json
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parent.parent
TARGET = ROOT / "custom_components/battery_pack_health/translations/en.json"


def merge(into: dict[str, Any], addition: dict[str, Any], where: str) -> None:
    """Add one file's strings, refusing a second text for the same key."""
    for key, value in addition.items():
        if isinstance(value, dict):
            merge(into.setdefault(key, {}), value, f"{where}.{key}")
        elif into.setdefault(key, value) != value:
            raise ValueError(f"{where}.{key} already has another text")


def render() -> str:
    """Return the text of en.json."""
    merged: dict[str, Any] = {}
    for path in sorted((ROOT / "strings").glob("*.yaml")):
        strings = yaml.load(path.read_text(encoding="utf-8"), _TextLoader)
        merge(merged, {key: value for key, value in strings.items() if key[0] != "_"}, path.name)
    return json.dumps(merged, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


class _TextLoader(yaml.SafeLoader):
    """Reads `on`, `off` and numbers as text, and still follows merge keys."""

    yaml_implicit_resolvers = {"<": yaml.SafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012


if __name__ == "__main__":
    TARGET.write_text(render(), encoding="utf-8")
