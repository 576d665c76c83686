"""Print what the installed Home Assistant needs to start, and to load this integration.

Home Assistant would install these while it runs. Installed beforehand, it needs no network.
"""

import json
from pathlib import Path

import homeassistant
from homeassistant.const import BASE_PLATFORMS

COMPONENTS = Path(homeassistant.__file__).parent / "components"
OUR_MANIFEST = Path(__file__).parent.parent / "custom_components/battery_pack_health/manifest.json"
# Importing bootstrap for its own list would need these very packages.
STARTED_BY_DEFAULT = """
    analytics application_credentials automation backup blueprint brands config counter frontend
    hardware history homeassistant_alerts input_boolean input_number integration labs logbook logger
    marketplace network person recorder repairs scene schedule script system_health tag timer zone
""".split()  # noqa: SIM905
LOADED_ON_DEMAND = ["modbus"]  # by libraries.py


def main() -> None:
    """Walk the manifests from the default integrations and from ours."""
    pending = [OUR_MANIFEST]
    pending += [
        COMPONENTS / name / "manifest.json"
        for name in (*STARTED_BY_DEFAULT, *BASE_PLATFORMS, *LOADED_ON_DEMAND)
    ]
    seen: set[Path] = set()
    requirements: set[str] = set()
    while pending:
        if (path := pending.pop()) in seen or not path.exists():
            continue
        seen.add(path)
        manifest = json.loads(path.read_text())
        requirements.update(manifest.get("requirements", ()))
        for name in (*manifest.get("dependencies", ()), *manifest.get("after_dependencies", ())):
            pending.append(COMPONENTS / name / "manifest.json")
    print("\n".join(sorted(requirements)))


if __name__ == "__main__":
    main()
