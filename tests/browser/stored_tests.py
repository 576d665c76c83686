"""A test's set-up as Home Assistant has written it to disk."""

import asyncio
import json

from custom_components.battery_pack_health.bench.config import DEFAULT_TIME_OF_DAY, SETTINGS_TYPES


async def meaning_of_test(instance, title, *, resaved=False):
    """Return what a pack's test would run with. A form spells out its defaults."""
    path = instance.config.path / ".storage/core.config_entries"
    while True:
        entries = json.loads(path.read_text())["data"]["entries"]
        pack = next(entry for entry in entries if entry["title"] == title)
        test = next(iter(pack["subentries"]), None)
        if test and (not resaved or "nominal_volts" in test["data"]):  # only the form stores this
            break
        await asyncio.sleep(0.2)
    data, battery = test["data"], pack["data"]
    facts = {key: battery[key] for key in ("chemistry", "cells")}
    settings = data["settings"] | facts | {"rated_ah": battery["rated_capacity"]}
    registry = await instance.command("config/entity_registry/list")
    names = {entity["id"]: entity["entity_id"] for entity in registry}
    return {
        "settings": SETTINGS_TYPES[test["subentry_type"]].from_dict(settings),
        "entities": {role: names.get(stored, stored) for role, stored in data["entities"].items()},
        "time_of_day": data.get("time_of_day", DEFAULT_TIME_OF_DAY),
        **{key: data.get(key) or None for key in ("group", "interval_days", "inverted")},
    }
