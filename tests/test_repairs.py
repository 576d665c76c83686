from dataclasses import replace

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.health.fit.capacity import Situation
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack
from tests.common import (
    CURRENT,
    SOC,
    VOLTAGE,
    add_pack,
    advance,
    automate,
    live,
    play,
    report,
    state_of,
)


@pytest.fixture(autouse=True)
async def repairs(hass, freezer):
    freezer.move_to("2026-03-01T00:00:00Z")
    assert await async_setup_component(hass, "repairs", {})
    report(hass)


def open_repairs(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values()]


async def fix(hass, *answers):
    """Open the one repair, give each answer in turn, and return every form and the result."""
    ((_, issue_id),) = ir.async_get(hass).issues
    manager = repairs_flow_manager(hass)
    results = [await manager.async_init(DOMAIN, context={"issue_id": issue_id})]
    for answer in answers:
        results.append(await manager.async_configure(results[0]["flow_id"], answer))
    await hass.async_block_till_done()
    return results


def home(**pack):
    return Home(pack=Pack(**pack), step_seconds=120, time=START)


async def test_an_inverted_sign_gives_no_estimate_until_it_is_flipped(hass, freezer):
    entry, house = await add_pack(hass), home(health=0.9)

    def rows(days):
        return (replace(row, current=-row.current) for row in house.rows(days))

    await play(hass, freezer, rows(2))
    await advance(hass, freezer, 61)
    assert open_repairs(hass) == ["inverted_sign"]
    assert state_of(hass, entry, "status").state == "check_current_sign"
    assert state_of(hass, entry, "full_charge_capacity").state == "unknown"

    await fix(hass, {})
    await play(hass, freezer, rows(3))
    assert open_repairs(hass) == []
    assert float(state_of(hass, entry, "full_charge_capacity").state) == pytest.approx(90, abs=3)


@pytest.mark.parametrize(("current", "swapped"), [(CURRENT, True), ("sensor.shunt", False)])
async def test_energy_is_turned_round_with_the_sign_unless_the_sensor_is_new(
    hass, freezer, current, swapped
):
    hass.states.async_set("sensor.shunt", "0", {"unit_of_measurement": "A"})
    entry = await add_pack(hass)
    await play(hass, freezer, home().rows(0.3))
    report(hass)
    await advance(hass, freezer, 1000)

    def energy():
        figures = entry.runtime_data.coordinator.data
        return figures.charged_kwh, figures.discharged_kwh

    before = energy()
    assert before[1] > before[0] + 0.1
    change = {"invert_current": True, "source": entry.data["source"] | {"current": current}}
    hass.config_entries.async_update_entry(entry, data=entry.data | change)
    await hass.config_entries.async_reload(entry.entry_id)
    assert energy() == pytest.approx(before[::-1] if swapped else before)


async def test_a_cell_count_that_does_not_fit_is_corrected(hass, freezer):
    entry = await add_pack(hass, cells=8)
    await play(hass, freezer, (replace(row, cell_voltages=()) for row in home().rows(1)))
    await advance(hass, freezer, 61)
    form, _ = await fix(hass, {})
    assert form["description_placeholders"] == {"name": "Pack", "cells": "8", "suggested": "16"}
    assert (entry.data["cells"], open_repairs(hass)) == (16, [])


@pytest.mark.parametrize(("answer", "health"), [(100, 100), (200, 50)])
async def test_a_banks_rating_for_one_pack_is_questioned(hass, freezer, answer, health):
    entry = await add_pack(hass, rated_capacity=200)
    await play(hass, freezer, home().rows(3))
    await advance(hass, freezer, 61)
    assert open_repairs(hass) == ["rating"]

    await fix(hass, {"rated_capacity": answer})
    await advance(hass, freezer, 61)
    assert open_repairs(hass) == []
    assert float(state_of(hass, entry, "state_of_health").state) == pytest.approx(health, abs=3)


async def test_an_unknown_unit_is_asked_for(hass):
    hass.states.async_set(CURRENT, "1500", {"unit_of_measurement": "milliamp."})
    entry = await add_pack(hass)
    assert entry.runtime_data.coordinator.raw.current is None

    await fix(hass, {"unit_of_measurement": "mA"})
    assert (entry.runtime_data.coordinator.raw.current, open_repairs(hass)) == (1.5, [])


async def test_a_missing_source_is_replaced(hass):
    hass.states.async_remove(VOLTAGE)
    hass.states.async_set("sensor.volts", "52", {"unit_of_measurement": "V"})
    entry = await add_pack(hass)
    _, refused, _ = await fix(hass, {"entity_id": CURRENT}, {"entity_id": "sensor.volts"})
    assert refused["errors"] == {"base": "entity_used_twice"}
    assert (entry.runtime_data.coordinator.raw.voltage, open_repairs(hass)) == (52, [])


async def test_a_missing_source_that_is_not_needed_can_be_dropped(hass):
    hass.states.async_remove(SOC)
    entry = await add_pack(hass)
    await fix(hass, {})
    assert "soc" not in entry.data["source"]
    assert open_repairs(hass) == []


async def test_a_repair_that_only_informs_is_confirmed(hass):
    await add_pack(hass)
    ir.async_create_issue(
        hass,
        DOMAIN,
        "damaged",
        is_fixable=True,
        severity="error",
        translation_key="storage_damaged",
    )
    await fix(hass, {})
    assert open_repairs(hass) == []


@pytest.mark.parametrize(
    ("answer", "health", "alerts"), [("real", 50, {"end_of_life"}), ("fault", 98, set())]
)
async def test_a_sudden_change_asks_which_it_was(hass, freezer, answer, health, alerts):
    entry, fired = await add_pack(hass), await automate(hass, "sudden_change")
    for day, share in ((0, 0.98), (3, 0.5)):
        house = Home(pack=Pack(health=share), step_seconds=300, time=START + day * DAY_SECONDS)
        await live(hass, freezer, entry, house.rows(3))
    shown = state_of(hass, entry, "state_of_health").attributes
    assert shown["low"] < 52 < 96 < shown["high"]
    assert entry.runtime_data.coordinator.data.alerts == {"sudden_change"}
    assert state_of(hass, entry, "sudden_change", "binary_sensor").state == "on"
    assert (state_of(hass, entry, "status").state, len(fired)) == ("sudden_change", 1)

    menu, done = await fix(hass, {"next_step_id": answer})
    assert int(menu["description_placeholders"]["before"]) == pytest.approx(98, abs=4)
    assert (done["type"], open_repairs(hass)) == ("create_entry", [])
    await hass.config_entries.async_reload(entry.entry_id)
    snapshot = entry.runtime_data.coordinator.data
    assert snapshot.health_percent == pytest.approx(health, abs=4)
    assert snapshot.alerts - {"abnormal_fade"} == alerts


async def test_a_current_that_wraps_is_named_once(hass, freezer):
    entry = await add_pack(hass, rated_capacity=200)
    rows = Home(pack=Pack(rated_ah=200), step_seconds=300).rows(4)
    wrapped = (replace(row, current=(row.current + 32.768) % 65.536 - 32.768) for row in rows)
    await live(hass, freezer, entry, wrapped)
    assert open_repairs(hass) == ["current_wraps"]
    form, _ = await fix(hass, {})
    assert form["description_placeholders"]["limit"] == "32.8"
    await advance(hass, freezer, 61)
    assert open_repairs(hass) == []


async def test_an_unequal_gain_that_a_fit_has_found_is_named(hass, freezer):
    entry = await add_pack(hass)
    entry.runtime_data.coordinator.monitor._state.open.situation = Situation(charge_gain=0.09)
    await advance(hass, freezer, 61)
    assert open_repairs(hass) == ["unequal_gain"]
    form, _ = await fix(hass, {})
    assert (form["description_placeholders"]["percent"], open_repairs(hass)) == ("+9", [])
