"""Alerts, events and triggers, as an automation meets them."""

from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.trigger import async_get_all_descriptions
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.battery_pack_health.const import DOMAIN, EVENT
from custom_components.battery_pack_health.trigger import TRIGGERS
from simulator.home import Home
from simulator.pack import Pack
from tests.common import SOURCE, add_pack, advance, automate, device_id, play, report, state_of

SWITCH = "input_boolean.ignition"


async def record(hass, entry, capacity):
    data = {"device_id": device_id(entry), "capacity": capacity, "uncertainty": 0.1}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)
    await hass.async_block_till_done()


def types(events):
    return [each.data["type"] for each in events if each.data["type"] != "capacity_measured"]


async def test_an_alert_is_raised_once_and_clears_with_hysteresis(hass, freezer):
    entry, events = await add_pack(hass), async_capture_events(hass, EVENT)
    await record(hass, entry, 69.5)
    assert types(events) == ["end_of_life"]
    assert events[-1].data["state_of_health"] == 69.5

    await hass.config_entries.async_reload(entry.entry_id)
    await advance(hass, freezer, 3600)
    await record(hass, entry, 70.5)
    assert state_of(hass, entry, "end_of_life", "binary_sensor").state == "on"

    await advance(hass, freezer, 3600)
    await record(hass, entry, 78)
    assert types(events) == ["end_of_life", "alert_cleared"]
    assert state_of(hass, entry, "end_of_life", "binary_sensor").state == "off"


async def test_a_new_alert_level_takes_effect_at_once(hass, freezer):
    entry = await add_pack(hass)
    await record(hass, entry, 78)
    fired = await automate(hass, "end_of_life")
    hass.config_entries.async_update_entry(entry, options={"alerts": {"end_of_life_percent": 80}})
    await advance(hass, freezer, 1)
    assert len(fired) == 1


async def test_what_happens_while_home_assistant_starts_reaches_automations(hass):
    hass.set_state(CoreState.not_running)
    entry = await add_pack(hass)
    fired = await automate(hass, "end_of_life")
    await record(hass, entry, 60)
    await hass.async_start()
    await hass.async_block_till_done()
    assert len(fired) == 1


@pytest.mark.parametrize("by", ["device_id", "entity_id"])
async def test_a_trigger_fires_only_for_its_target(hass, by):
    first, second = await add_pack(hass), await add_pack(hass, title="Other")
    target = {"device_id": device_id(second), "entity_id": "sensor.other_status"}
    fired = await automate(hass, "alert", target={by: target[by]})
    await record(hass, first, 65)
    await record(hass, second, 65)
    assert [call.data for call in fired] == [{"name": "Other", "type": "end_of_life"}]


async def test_every_trigger_is_offered_in_the_editor(hass):
    await add_pack(hass)
    offered = await async_get_all_descriptions(hass)
    assert all(offered[f"{DOMAIN}.{name}"]["target"] for name in TRIGGERS)


async def test_the_degradation_ratio_is_announced_at_power_on(hass, freezer):
    """10 h off, on at 38 °C; then 30 h off, on at 20 °C. Home Assistant is off meanwhile too."""
    entry = await add_pack(hass, SOURCE | {"power_switch": SWITCH})
    events = async_capture_events(hass, EVENT)
    for hours, temperature in ((10, 38), (30, 20)):
        for state in ("on", "off"):
            hass.states.async_set(SWITCH, state)
            report(hass, temperature=38, soc=85)
            await advance(hass, freezer, 1)
        await hass.config_entries.async_unload(entry.entry_id)
        report(hass, None, None, None, None)
        await advance(hass, freezer, hours * 3600)
        await hass.config_entries.async_setup(entry.entry_id)
        hass.states.async_set(SWITCH, "on")
        await advance(hass, freezer, 2)
        report(hass, temperature=temperature, soc=85)
        await advance(hass, freezer, 1)

    announced = [each.data for each in events if each.data["type"] == "powered_on"]
    assert [(each["degradation_ratio"], each["hot_and_full"]) for each in announced] == [
        (100, True),
        (25, False),
    ]
    ratio = state_of(hass, entry, "degradation_ratio")
    assert (ratio.state, ratio.attributes["advice"]) == ("25.0", "store_cooler_or_emptier")
    assert types(events).count("storage_stress") == 1


async def test_a_weak_cell_is_named(hass, freezer):
    freezer.move_to("2026-03-01T00:00:00Z")
    cells = [f"sensor.bms_cell_{number}" for number in range(1, 5)]
    entry = await add_pack(hass, SOURCE | {"cells": cells}, cells=4)
    fired, events = await automate(hass, "weak_cell"), async_capture_events(hass, EVENT)
    await play(
        hass, freezer, Home(pack=Pack(cells=4, weak_cells={2: 0.8}), step_seconds=120).rows(5)
    )
    await advance(hass, freezer, 1000)
    assert len(fired) == 1
    assert state_of(hass, entry, "weakest_cell").state == "3"
    assert [
        (event.data["cells"], event.data["recoverable_ah"])
        for event in events
        if event.data["type"] == "weak_cell"
    ] == [([3], pytest.approx(20, abs=4))]
    for alert in ("unbalanced_cell", "self_discharge", "high_resistance"):
        assert state_of(hass, entry, alert, "binary_sensor").state == "off"

    registry = er.async_get(hass)
    for key in ("cell_capacity_3", "cell_below_top_3", "cell_resistance_3"):
        entity_id = registry.async_get_entity_id("sensor", DOMAIN, f"{entry.entry_id}_{key}")
        assert registry.async_get(entity_id).disabled
        registry.async_update_entity(entity_id, disabled_by=None)
    await hass.config_entries.async_reload(entry.entry_id)
    capacity = state_of(hass, entry, "cell_capacity_3")
    assert capacity.name.endswith("Cell 3 capacity")
    assert capacity.attributes["finding"] == "weak"
    assert capacity.attributes["low"] < float(capacity.state) < capacity.attributes["high"]
    assert float(capacity.state) == pytest.approx(80, abs=3)
    assert float(state_of(hass, entry, "cell_below_top_3").state) < 2
    assert float(state_of(hass, entry, "cell_resistance_3").state) > 0


async def test_an_alert_that_cannot_be_judged_does_not_claim_to_be_fine(hass):
    entry = await add_pack(hass)
    assert state_of(hass, entry, "weak_cell", "binary_sensor") is None
