"""From the list of batteries to an entry."""

from unittest.mock import patch

from homeassistant.config_entries import SOURCE_IGNORE
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.battery_pack_health.config_flow import PackConfigFlow
from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.discovery import SETTLE_SECONDS
from custom_components.battery_pack_health.flows import picker
from tests.common import add_pack, advance, configure, finish_flow, report, start_flow, suggested

from .integrations import accept, add_device, first_screen, last_screen, listed, pick, sensor
from .test_closed import BATTERY, COUNTERS, energy_dashboard

CELLS = [3.27, 3.28, 3.27, 3.28]


def bms_ble(hass, mac="a", current="-10 A", cells=CELLS, **device):
    return add_device(
        hass,
        "bms_ble",
        sensor(f"{mac}-voltage", f"{sum(cells):.2f} V", "Voltage"),
        sensor(f"{mac}-current", current, "Current"),
        sensor(f"{mac}-battery_level", "64 %", "Level"),
        sensor(f"{mac}-temperature", "21.5 °C", "Temperature", temperature_sensors=[21, 22]),
        sensor(f"{mac}-delta_cell_voltage", "0.01 V", "Delta", cell_voltages=cells),
        sensor(f"{mac}-min_cell_voltage", "3.27 V", enabled=False),
        sensor(f"{mac}-design_capacity", "280 Ah"),
        **device,
    )


def powerwall(hass, power="1.2 kW"):
    readings = {"charge": "64 %", "battery_instant_power": power}
    readings |= {"battery_instant_voltage": "240.3 V", "battery_instant_current": "5 A"}
    return add_device(hass, "powerwall", *(sensor(k, at, key=k) for k, at in readings.items()))


def sunsynk(hass, **enabled):
    readings = {"state_of_charge": "64 %", "power": "524 W", "voltage": "52.4 V"}
    readings |= {"current": "10 A", "temperature": "21 °C"}
    sensors = [
        sensor(f"1_battery_{key}", reading, key, enabled=enabled.get(key, True))
        for key, reading in readings.items()
    ]
    return add_device(hass, "sunsynk", *sensors)


async def test_a_pack_is_added_in_three_screens_with_nothing_typed(hass):
    bms_ble(hass)
    menu = await first_screen(hass)
    assert menu["menu_options"] == ["found_1", "cable", "entities"]
    assert not hasattr(PackConfigFlow(), "async_step_found_99")
    assert menu["description_placeholders"]["found_1_about"] == "BMS_BLE · 13.1 V · 64 %"

    label = await configure(hass, menu, {"next_step_id": "found_1"})
    known = {"name": "Shed", "chemistry": "lfp", "rated_capacity": 280, "rated_unit": "Ah"}
    assert suggested(label) == known

    last = await configure(hass, label, known)
    shown = last["description_placeholders"]
    assert (shown["flow"], shown["voltage"]) == ("discharging at 10 A", "13.1")
    assert shown["cell_voltages"] == "4 (3.270, 3.280, 3.270, 3.280 V)"
    assert shown["temperatures"] == "21.0 °C – 22.0 °C"

    entry = (await configure(hass, last, suggested(last)))["result"]
    await hass.async_block_till_done()
    assert (entry.data["cells"], entry.data["invert_current"]) == (4, False)
    assert entry.runtime_data.coordinator.raw.cell_voltages == tuple(CELLS)
    assert listed(await first_screen(hass)) == {}


@pytest.mark.parametrize(
    ("power", "words"),
    [
        ("1.2 kW", "discharging at 1.2 kW"),
        ("-0.3 kW", "charging at 300 W"),
        ("0 kW", "resting"),
        ("unavailable kW", "not showing a current or a power"),
    ],
)
async def test_a_powerwall_is_closed_and_its_mains_are_no_battery(hass, power, words):
    powerwall(hass, power)
    label = await pick(hass)
    assert suggested(label) == {"name": "Shed", "chemistry": "nmc"}
    last = await last_screen(hass, label, rated_capacity=13.5)
    assert last["description_placeholders"]["flow"] == words
    data = (await configure(hass, last, {}))["data"]
    assert (set(data["source"]), data["invert_current"]) == ({"type", "soc", "power"}, True)


async def test_a_long_string_is_counted_summed_up_and_rated_in_kwh(hass):
    towers = [{"m": module, "v": [3870] * 48} for module in (1, 2)]
    add_device(
        hass,
        "byd_battery_box",
        sensor("bydb_bat_voltage", "371.5 V"),
        sensor("bydb_current", "2 A"),
        sensor("bydb_bms1_avg_c_v", "3.87 V", cell_voltages=towers),
    )
    label = await pick(hass)
    assert suggested(label) == {"name": "Shed", "chemistry": "nmc", "rated_unit": "kWh"}
    last = await last_screen(hass, label)
    assert last["description_placeholders"]["cell_voltages"] == "96 (3.870 V)"
    assert "check the direction" in last["description_placeholders"]["sign"]
    data = (await configure(hass, last, suggested(last) | {"reverse": True}))["data"]
    assert (data["cells"], data["invert_current"]) == (96, True)


@pytest.mark.parametrize("add", [bms_ble, powerwall])
async def test_the_last_screen_leads_back_to_the_sensors(hass, add):
    add(hass)
    last = await last_screen(hass, await pick(hass), rated_capacity=280)
    form = await configure(hass, last, suggested(last) | {"change_sensors": True})
    label = await configure(hass, form, suggested(form) | {"soc": "sensor.other"})
    data = await accept(hass, label, rated_capacity=280)
    assert data["source"]["soc"] == "sensor.other"
    assert ("attributes" in data["source"]) is (add is bms_ble)


@pytest.mark.parametrize(
    ("typed", "error", "detail"),
    [
        ({"chemistry": "nmc"}, {"chemistry": "chemistry_contradicted"}, ""),
        ({"rated_unit": "kWh"}, {"rated_capacity": "rating_contradicted"}, "3.7 kWh"),
        ({"rated_capacity": 3.6}, {"rated_capacity": "rating_contradicted"}, "280 Ah"),
    ],
)
async def test_a_label_that_the_readings_contradict_is_queried_once(hass, typed, error, detail):
    bms_ble(hass)
    form = await last_screen(hass, await pick(hass), **typed)
    assert (form["errors"], form["description_placeholders"]["detail"]) == (error, detail)
    assert (await last_screen(hass, form))["step_id"] == "cells"


async def test_a_count_that_the_cells_contradict_is_queried_once(hass):
    bms_ble(hass, cells=CELLS * 4)
    form = await configure(hass, await last_screen(hass, await pick(hass)), {"cells": 15})
    assert form["errors"] == {"cells": "cells_contradicted"}
    assert form["description_placeholders"]["detail"] == "16"
    assert (await configure(hass, form, {"cells": 15}))["data"]["cells"] == 15


async def test_a_rating_in_ah_says_nothing_of_kwh_without_a_voltage(hass):
    readings = {"Battery level": "50 %", "Battery power": "9 W", "Rated capacity": "100 Ah"}
    add_device(hass, "other", *(sensor(*each) for each in readings.items()))
    label = await pick(hass)
    assert "rated_capacity" not in suggested(label)
    assert (await accept(hass, label, rated_capacity=5))["rated_capacity"] == 5


async def test_needed_sensors_are_enabled_if_the_owner_agrees(hass):
    inverter = sunsynk(hass, voltage=False, current=False)
    bms_ble(hass, name="Another")
    menu = await pick(hass, "found_2")
    assert menu["menu_options"] == ["enable", "do_with_less"]
    assert "`sensor.shed_voltage`" in menu["description_placeholders"]["sensors"]
    assert er.async_get(hass).async_get("sensor.shed_voltage").disabled

    data = await accept(hass, await inverter.enable(menu))
    assert (data["source"]["current"], data["cells"]) == ("sensor.shed_current", 16)


async def test_a_voltage_that_proves_to_be_the_mains_once_enabled_is_not_used(hass):
    mains = sensor("Battery voltage", "240 V", enabled=False)
    unit = add_device(hass, "other", mains, sensor("Battery current", "5 A"), sensor("SoC", "9 %"))
    assert (await unit.enable(await pick(hass)))["step_id"] == "cannot_measure"


async def test_a_sensor_that_stays_silent_is_not_waited_for_for_ever(hass):
    sunsynk(hass, temperature=False)
    with patch.object(picker, "ENABLING_SECONDS", 0):
        waiting = await configure(hass, await pick(hass), {"next_step_id": "enable"})
        await hass.async_block_till_done()
    assert (await configure(hass, waiting, None))["step_id"] == "battery"


@pytest.mark.parametrize(
    ("disabled", "option", "roles"),
    [
        (["temperature"], "do_without", {"voltage", "current"}),
        (["current"], "do_without", {"voltage", "power", "temperatures"}),
        (["voltage", "current"], "do_with_less", {"power", "temperatures"}),
    ],
)
async def test_the_owner_may_do_without_them(hass, disabled, option, roles):
    sunsynk(hass, **dict.fromkeys(disabled, False))
    data = await accept(hass, await configure(hass, await pick(hass), {"next_step_id": option}))
    assert set(data["source"]) == {"type", "soc", *roles}


async def test_there_is_no_doing_without_what_nothing_replaces(hass):
    sunsynk(hass, current=False, power=False)
    assert (await pick(hass))["menu_options"] == ["enable"]


async def test_a_ups_is_told_what_it_lacks_and_can_be_given_a_shunt(hass):
    readings = {"battery_charge": "64 %", "battery_voltage": "24.1 V", "ups_realpower": "180 W"}
    add_device(hass, "nut", *(sensor(key, at, key=key) for key, at in readings.items()))
    about = (await first_screen(hass))["description_placeholders"]["found_1_about"]
    assert about.endswith("cannot be measured")

    told = await pick(hass)
    assert "**current or power**" in told["description_placeholders"]["lack"]
    form = await configure(hass, told, {"next_step_id": "sensors"})
    label = await configure(hass, form, suggested(form) | {"current": "sensor.shunt"})
    data = await accept(hass, label)
    assert (data["chemistry"], data["cells"]) == ("agm", 12)


async def test_the_cables_are_one_screen_further(hass):
    menu = await configure(hass, await first_screen(hass), {"next_step_id": "cable"})
    assert (await configure(hass, menu, {"next_step_id": "modbus"}))["step_id"] == "modbus"


async def test_the_energy_dashboard_adds_batteries_and_what_it_knows_of_others(hass):
    powerwall(hass)
    same = {"stat_soc": "sensor.shed_charge", "stat_rate": "sensor.made", "capacity": 27}
    counters = {"stat_energy_to": "sensor.import", "stat_energy_from": "sensor.export"}
    await energy_dashboard(hass, BATTERY, BATTERY | same | counters)
    assert list(listed(await first_screen(hass)).values()) == ["Shed", "Wall"]
    assert suggested(await pick(hass))["rated_capacity"] == 27

    last = await last_screen(hass, await pick(hass, "found_2"))
    assert "reverse" not in last["data_schema"].schema
    assert (await configure(hass, last, {}))["data"]["source"] == {"type": "closed", **COUNTERS}


async def test_a_voltage_like_the_mains_is_queried(hass):
    device = {"device": powerwall(hass).device_ids[0]}
    form = await configure(hass, await start_flow(hass, "entities"), device)
    picked = suggested(form) | {"voltage": "sensor.shed_battery_instant_voltage"}
    form = await configure(hass, form, picked)
    assert form["errors"] == {"base": "voltage_like_mains"}
    assert (await configure(hass, form, picked))["step_id"] == "battery"


async def test_a_sensor_that_lists_the_cells_can_be_picked_by_hand(hass):
    bms_ble(hass)
    form = await configure(hass, await start_flow(hass, "entities"), {})
    picked = {"voltage": "sensor.shed_voltage", "current": "sensor.shed_current"}
    label = await configure(hass, form, picked | {"cell_sensors": {"cells": ["sensor.shed_delta"]}})
    assert (await accept(hass, label))["source"]["attributes"] == {"cells": "cell_voltages"}


async def test_another_health_sensor_is_read_by_its_state(hass):
    source = {"type": "closed", **COUNTERS, "bms_health": "sensor.level"}
    entry = await add_pack(hass, source | {"attributes": {"bms_health": "state_of_health"}})
    form = await start_flow(hass, "closed", entry)
    picked = suggested(form) | {"more": {"bms_health": "sensor.health"}}
    await finish_flow(hass, await configure(hass, form, picked))
    assert entry.data["source"] == source | {"bms_health": "sensor.health"}


async def test_a_closed_system_becomes_an_open_pack_and_keeps_its_measurements(hass):
    options = {"gate": {"fade_table": "0 0 4\n3650 9000 3", "blend": 0.5}}
    label = {"rated_capacity": 4, "rated_unit": "kWh"}
    entry = await add_pack(hass, {"type": "closed", **COUNTERS}, options=options, **label)
    pack = {"device_id": entry.runtime_data.coordinator.device_id}
    await hass.services.async_call(DOMAIN, "record_capacity", pack | {"capacity": 3.5}, True)

    device = {"device": bms_ble(hass).device_ids[0]}
    form = await configure(hass, await start_flow(hass, "entities", entry), device)
    label = await configure(hass, form, suggested(form))
    await finish_flow(hass, label, rated_capacity=280, rated_unit="Ah")

    assert (entry.title, entry.data["source"]["type"]) == ("Pack", "entities")
    assert entry.options == {"gate": {"blend": 0.5}}
    answer = await hass.services.async_call(DOMAIN, "get_report", pack, True, return_response=True)
    health = answer["health"]
    assert (health["unit"], health["measurements"]) == ("Ah", [])
    assert [each["capacity"] for each in health["measurements_while_closed"]] == [3.5]


async def test_an_open_pack_stays_open(hass):
    report(hass)
    form = await configure(hass, await start_flow(hass, "entities", await add_pack(hass)), {})
    form = await configure(hass, form, {"soc": "sensor.level", "power": "sensor.power"})
    assert form["errors"] == {"base": "stays_open"}


async def offers(hass, freezer):
    await advance(hass, freezer, SETTLE_SECONDS)
    await hass.async_block_till_done(wait_background_tasks=True)
    flows = hass.config_entries.flow.async_progress_by_handler(DOMAIN)
    return {flow["context"]["title_placeholders"]["name"]: flow for flow in flows}


async def test_further_batteries_are_offered_until_they_are_added(hass, freezer):
    bms_ble(hass, "a", name="First")
    bms_ble(hass, "b", name="Second")
    await accept(hass, await pick(hass))
    assert list(await offers(hass, freezer)) == ["Second"]

    bms_ble(hass, "c", name="Third")
    offered = await offers(hass, freezer)
    assert sorted(offered) == ["Second", "Third"]

    await accept(hass, await configure(hass, offered["Third"], None))
    await accept(hass, await pick(hass))
    assert await offers(hass, freezer) == {}
    assert {entry.unique_id for entry in hass.config_entries.async_entries(DOMAIN)} == {None}


async def test_an_offer_whose_battery_has_gone_says_so(hass, freezer):
    await add_pack(hass)
    device_id = bms_ble(hass).device_ids[0]
    offer = (await offers(hass, freezer))["Shed"]
    dr.async_get(hass).async_remove_device(device_id)
    await hass.async_block_till_done()
    assert (await configure(hass, offer, None))["reason"] == "no_longer_found"


async def test_an_ignored_offer_stays_away_and_upsets_nothing(hass, freezer):
    await add_pack(hass)
    bms_ble(hass)
    unique_id = (await offers(hass, freezer))["Shed"]["context"]["unique_id"]
    ignored = await hass.config_entries.flow.async_init(
        DOMAIN, context={"source": SOURCE_IGNORE}, data={"unique_id": unique_id, "title": "Shed"}
    )
    assert ignored["result"].supported_subentry_types == {}
    er.async_get(hass).async_update_entity("sensor.shed_level", new_entity_id="sensor.renamed")
    powerwall(hass)
    assert [flow["context"]["unique_id"] for flow in (await offers(hass, freezer)).values()] == [
        "powerwall:charge"
    ]
    await hass.config_entries.async_remove(ignored["result"].entry_id)


async def test_a_rating_in_ah_is_not_carried_into_a_closed_systems_kwh(hass):
    pack = sunsynk(hass)
    last = await last_screen(hass, await pick(hass), rated_capacity=280, rated_unit="Ah")
    form = await configure(hass, last, suggested(last) | {"change_sensors": True})
    closed = {"soc": suggested(form)["soc"], "power": pack.entity_ids["1_battery_power"]}
    label = await configure(hass, form, closed)
    assert label["step_id"] == "closed_battery"
    assert "rated_capacity" not in suggested(label)


async def test_the_power_switch_stays_with_a_pack_whatever_form_is_submitted(hass):
    picked = COUNTERS | {"more": {"power_switch": "switch.wall"}}
    form = await configure(hass, await start_flow(hass, "entities"), {})
    counters = {role: picked.pop(role) for role in ("charged_energy", "discharged_energy")}
    label = await configure(hass, form, picked | {"counters": counters})
    entry = (await finish_flow(hass, label))["result"]
    before = {**entry.data, "confirmed": ["rating"]}
    hass.config_entries.async_update_entry(entry, data=before)
    await hass.async_block_till_done()

    form = await start_flow(hass, "closed", entry)
    await finish_flow(hass, await configure(hass, form, suggested(form)))
    assert entry.data == before

    device = {"device": bms_ble(hass).device_ids[0]}
    form = await configure(hass, await start_flow(hass, "entities", entry), device)
    assert suggested(form)["more"] == {"power_switch": "switch.wall"}


async def test_a_list_of_cells_with_gaps_is_still_read_as_a_list(hass):
    pack = add_device(
        hass,
        "other",
        sensor("Voltage", "13.2 V"),
        sensor("Current", "1 A"),
        sensor("Delta", "0.01 V", cell_voltages=[3300, None, 3300, 3300, 0]),
    )
    form = await configure(hass, await start_flow(hass, "entities"), {"device": pack.device_ids[0]})
    cells = {"cell_sensors": {"cells": [pack.entity_ids["Delta"]]}}
    data = await accept(hass, await configure(hass, form, suggested(form) | cells))
    assert (data["source"]["attributes"], data["cells"]) == ({"cells": "cell_voltages"}, 4)
