"""The dashboard that the demo opens on."""

from typing import Any

from . import bank
from .config_dir import DOMAIN
from .instance import Instance
from .simulated_bench.rigs import STRING_CELLS, dummy_switch_of

CARD = "battery-pack-health-card"
URL_PATH = "battery-health"
_VIEWS = {
    "Home": ("House battery", "Garage battery"),
    "Bank": (bank.NAME, *bank.PACKS),
    "Tests": ("Standby string", "Cells to screen", "Pack A", "Pack B"),
}
_DUMMIES = {
    "type": "entities",
    "title": "At the screening bench",
    "show_header_toggle": False,
    "entities": [
        {"entity": dummy_switch_of(slot), "name": f"Dummy in slot {slot}"}
        for slot in range(1, STRING_CELLS + 1)
    ],
}
_BESIDE = {"Cells to screen": [_DUMMIES]}


async def pack_devices(instance: Instance) -> dict[str, str]:
    """Return each pack's device id by its name."""
    return {
        device["name"]: device["id"]
        for device in await instance.command("config/device_registry/list")
        if any(domain == DOMAIN for domain, _ in device["identifiers"])
    }


async def add_dashboard(instance: Instance) -> None:
    """Create it, with a card for each pack, and make it the default."""
    devices = await pack_devices(instance)

    def section(name: str) -> dict[str, Any]:
        card = {"type": f"custom:{CARD}", "device_id": devices[name]}
        return {"type": "grid", "cards": [card, *_BESIDE.get(name, ())]}

    views = [
        {"title": title, "path": title.lower(), "type": "sections", "sections": [*map(section, of)]}
        for title, of in _VIEWS.items()
    ]
    await instance.command(
        "lovelace/dashboards/create",
        url_path=URL_PATH,
        title="Battery health",
        icon="mdi:battery-heart-variant",
    )
    await instance.command("lovelace/config/save", url_path=URL_PATH, config={"views": views})
    await instance.command(
        "frontend/set_system_data", key="core", value={"default_panel": URL_PATH}
    )
