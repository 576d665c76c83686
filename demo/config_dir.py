"""A Home Assistant configuration folder that is onboarded, offline and on loopback."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
import json
from pathlib import Path
from typing import Any

from homeassistant.util.ulid import ulid_now

ROOT = Path(__file__).parent.parent
DOMAIN = "battery_pack_health"
LOOPBACK = "127.0.0.1"

# No default_config: it scans the network.
_CONFIGURATION = """\
config:
energy:
history:
logbook:
recorder:
  exclude:
    entity_globs: ["*.sim_*"]
automation: !include automations.yaml
"""


class ConfigDir:
    """Writes the files that Home Assistant reads at its start."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._entries: list[dict[str, Any]] = []
        (path / ".storage").mkdir(parents=True, exist_ok=True)
        (path / "custom_components").mkdir(exist_ok=True)
        (path / "configuration.yaml").write_text(_CONFIGURATION)
        (path / "automations.yaml").write_text("[]\n")
        # The steps after "user" would set up weather and radio, which want the internet.
        self.store("onboarding", {"done": ["core_config", "analytics", "integration"]}, version=4)
        self.store("core.config", _core_config(), minor_version=4)
        self.add_entry("marketplace", "Marketplace", {}, disabled_by="user")

    def link(self, component: Path = ROOT / "custom_components" / DOMAIN) -> None:
        """Install a custom integration, by default this one."""
        (self.path / "custom_components" / component.name).symlink_to(component)

    def lend(self, package: Path) -> None:
        """Let Home Assistant import a package, without seeing the rest of the project."""
        (self.path / "lib").mkdir(exist_ok=True)
        (self.path / "lib" / package.name).symlink_to(package)

    def listen_on(self, port: int) -> None:
        """Set the address. In YAML it would revert to every address after five minutes."""
        self.store("http", {"server_host": [LOOPBACK], "server_port": port})

    def store(self, key: str, data: Any, *, version: int = 1, minor_version: int = 1) -> None:
        """Write one file of .storage."""
        content = {"version": version, "minor_version": minor_version, "key": key, "data": data}
        (self.path / ".storage" / key).write_text(json.dumps(content))

    def add_entry(
        self,
        domain: str,
        title: str,
        data: Mapping[str, Any],
        subentries: Iterable[tuple[str, str, Mapping[str, Any]]] = (),
        **more: Any,
    ) -> str:
        """Add a config entry, with subentries as (type, title, data), and return its id."""
        now = datetime.now(UTC).isoformat()
        entry: dict[str, Any] = {
            "entry_id": ulid_now(),
            "domain": domain,
            "title": title,
            "data": data,
            "options": {},
            "subentries": [
                {
                    "subentry_id": ulid_now(),
                    "subentry_type": kind,
                    "title": name,
                    "data": settings,
                    "unique_id": kind,
                }
                for kind, name, settings in subentries
            ],
            "version": 1,
            "minor_version": 1,
            "source": "user",
            "unique_id": None,
            "disabled_by": None,
            "discovery_keys": {},
            "pref_disable_new_entities": False,
            "pref_disable_polling": False,
            "created_at": now,
            "modified_at": now,
        } | more
        self._entries.append(entry)
        self.store("core.config_entries", {"entries": self._entries}, minor_version=5)
        return str(entry["entry_id"])


def _core_config() -> dict[str, Any]:
    return {
        "location_name": "Battery Pack Health demo",
        "latitude": 0,
        "longitude": 0,
        "elevation": 0,
        "radius": 100,
        "unit_system_v2": "metric",
        "time_zone": "UTC",
        "currency": "EUR",
        "country": "GB",
        "language": "en",
    }
