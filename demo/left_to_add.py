"""Two batteries that the visitor can add: a BMS_BLE pack and a Powerwall, both simulated."""

import json
from pathlib import Path

from .config_dir import ConfigDir

STAND_IN = Path(__file__).parent / "stand_in"
TITLES = {"bms_ble": "Boat battery", "powerwall": "Powerwall"}


def add_stand_ins(config: ConfigDir) -> None:
    """Install the stand-in under each integration's domain, which is what a profile goes by."""
    manifest = json.loads((STAND_IN.parent / "simulated_bench/manifest.json").read_text())
    for domain, title in TITLES.items():
        folder = config.path / "custom_components" / domain
        folder.mkdir()
        for module in STAND_IN.glob("*.py"):
            (folder / module.name).symlink_to(module)
        own = {"domain": domain, "name": f"Simulated {title}"}
        (folder / "manifest.json").write_text(json.dumps(manifest | own))
        config.add_entry(domain, title, {})
