"""Each item of the shared integrations.json, built in Home Assistant and added by the real flow."""

import json
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.finder.search import async_new_batteries
from tests.common import configure, start_flow, suggested
from tests.conftest import SHARED

from .integrations import Integration, accept, first_screen, listed, pick

FILE = SHARED / "integrations.json"
ITEMS = json.loads(FILE.read_text()) if FILE.is_file() else []
pytestmark = pytest.mark.skipif(not ITEMS, reason="no integrations.json in the shared folder")

OUR_NAMES = {"charging_power": "charge_power", "discharging_power": "discharge_power"}
OUR_NAMES |= {"charging_current": "charge_current", "discharging_current": "discharge_current"}
PAIR = ("charge_power", "discharge_power")
COUNTERS = ("charged_energy", "discharged_energy")
# An entry stores the most direct of these that the battery has.
WAYS = {
    "open": (("current",), ("power",), ("charge_current", "discharge_current"), PAIR),
    "closed": (("power",), PAIR),
}
USED = {
    "open": ("voltage", "cells", "cell_min", "cell_max"),
    "closed": COUNTERS,
}
USED_BY_BOTH = ("soc", "temperatures", "bms_health", "direction")


@pytest.fixture(autouse=True)
def entries_are_not_started():
    with patch(f"custom_components.{DOMAIN}.async_setup_entry", return_value=True):
        yield


def by_role(roles):
    named = {OUR_NAMES.get(role, role): value for role, value in roles.items() if value}
    return {role: value for role, value in named.items() if role not in ("kind", "positive")}


def spelt(chosen):
    """Return one sensor or several as a list of (unique id, attribute)."""
    each = chosen if isinstance(chosen, list) else [chosen]
    return [
        (at, None) if isinstance(at, str) else (at["unique_id"], at["attribute"]) for at in each
    ]


def check_roles(item, integration, roles, attributes, needed):
    """Each needed role is filled, and none is filled with anything but a right sensor."""
    expected, also = by_role(item["expect"]), by_role(item.get("also_right", {}))
    unique_ids = {entity_id: unique for unique, entity_id in integration.entity_ids.items()}
    needed = set(needed) & expected.keys()
    if "cells" in roles:
        needed -= {"cell_min", "cell_max"}  # not worth enabling beside every cell
    assert needed <= roles.keys()
    for role, chosen in roles.items():
        each = [chosen] if isinstance(chosen, str) else chosen
        got = [(unique_ids[entity_id], attributes.get(role)) for entity_id in each]
        if got != spelt(expected.get(role, [])):
            assert set(got) <= set(spelt(also.get(role, []))), role


async def choose(hass, item, integration):
    """Pick the item's battery from the list. A hub and its packs may all be on it."""
    right = by_role(item["expect"])
    wanted = {
        integration.entity_ids[unique_id]
        for role in ("voltage", "soc")
        for unique_id, _ in spelt(right.get(role, []))
    }
    steps = listed(await first_screen(hass))
    for step, battery in zip(steps, await async_new_batteries(hass), strict=False):
        if wanted & {battery.roles.get("voltage"), battery.roles.get("soc")}:
            return battery, await pick(hass, step)
    assert item["expect"]["kind"] == "neither", f"not among {steps}"
    device = {"device": integration.device_ids[0]}
    return None, await configure(hass, await start_flow(hass, "entities"), device)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("item", ITEMS, ids=lambda item: item["id"])
async def test_the_flow_proposes_the_right_kind_sensors_and_sign(hass, item, language):
    hass.config.language = language
    integration = Integration(hass, item["domain"], item["devices"], language)
    expected, kind = by_role(item["expect"]), item["expect"]["kind"]

    battery, screen = await choose(hass, item, integration)
    if screen["step_id"] == "disabled":
        screen = await integration.enable(screen)
    if kind == "neither":
        assert screen["step_id"] == "cannot_measure"
        assert "**" in screen["description_placeholders"]["lack"]
        return

    assert screen["step_id"] == {"open": "battery", "closed": "closed_battery"}[kind]
    assert suggested(screen)["name"] == battery.name
    data = await accept(hass, screen)
    source = dict(data["source"])
    assert source.pop("type") == {"open": "entities", "closed": "closed"}[kind]
    attributes = source.pop("attributes", {})
    way = next((way for way in WAYS[kind] if set(way) <= expected.keys()), ())
    check_roles(item, integration, source, attributes, (*way, *USED[kind], *USED_BY_BOTH))
    if len(way) != 1 or "direction" in source:
        assert data["invert_current"] is False
    elif positive := item["expect"].get("positive"):
        assert data["invert_current"] is (positive == "discharging")
