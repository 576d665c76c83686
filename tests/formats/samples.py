"""Stored samples: what a release wrote, and what it then showed."""

import json
from pathlib import Path

from homeassistant.helpers import entity_registry as er
import yaml

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.storage import STORAGE_VERSION
from tests.common import device_id

FOLDER = Path(__file__).parent
PACKAGE = FOLDER.parent.parent / "custom_components" / DOMAIN
NEWEST = FOLDER / f"version_{STORAGE_VERSION}.json"
# These follow the live readings or the run in progress, and not what is stored.
PASSING = (
    "status",
    "cell_imbalance",
    "bms_soc_error",
    "test_phase",
    "test_progress",
    "test_next_step",
)


def load(path):
    return json.loads(path.read_text())


def public_names():
    """Return each action with its fields, and the triggers."""
    actions, triggers = (
        {name: each for name, each in described.items() if name[0] != "."}
        for described in (
            yaml.safe_load((PACKAGE / f"{kind}.yaml").read_text())
            for kind in ("services", "triggers")
        )
    )
    return {
        "actions": {
            name: {
                field: True
                for key, section in action["fields"].items()
                for field in section.get("fields", [key])
            }
            for name, action in actions.items()
        },
        "triggers": dict.fromkeys(triggers, True),
    }


async def shown(hass, entry):
    """Return a pack's entity ids, lasting states and reports, as JSON would."""

    async def report(**data):
        data["device_id"] = device_id(entry)
        answer = await hass.services.async_call(
            DOMAIN, "get_report", data, blocking=True, return_response=True
        )
        for run in answer["runs"]:
            del run["links"]
        return answer

    entities = {
        each.unique_id.removeprefix(f"{entry.entry_id}_"): each.entity_id
        for each in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    }
    states = {
        key: state.state
        for key, entity_id in entities.items()
        if (state := hass.states.get(entity_id)) and state.domain != "button" and key not in PASSING
    }
    whole = await report()
    running = whole["running"] and whole["running"]["run_id"]
    runs = {
        run["run_id"]: (await report(run_id=run["run_id"]))["runs"][0]
        for run in whole["runs"]
        if run["run_id"] != running
    }
    kept = {key: whole[key] for key in ("health", "replaced_batteries", "run_count")}
    return json.loads(json.dumps({"entities": entities, "states": states, "runs": runs, **kept}))


def part_of(now, then):
    """Return `now` without the keys that `then` lacks: a later release may add, but not lose."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: part_of(now[key], then[key]) for key in then if key in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(part_of, now, then, strict=True))
    return now
