from homeassistant.components.energy.data import async_get_manager
import pytest

from tests.common import (
    add_pack,
    configure,
    finish_flow,
    reconfigure_menu,
    start_flow,
    state_of,
    suggested,
)

BATTERY = {
    "type": "battery",
    "name": "Wall",
    "stat_energy_from": "sensor.out",
    "stat_energy_to": "sensor.in",
    "stat_soc": "sensor.level",
    "capacity": 13.5,
}
COUNTERS = {"soc": "sensor.level", "charged_energy": "sensor.in", "discharged_energy": "sensor.out"}


async def energy_dashboard(hass, *sources):
    (await async_get_manager(hass)).data = {"energy_sources": list(sources)}


async def test_the_energy_dashboards_battery_comes_filled_in(hass):
    await energy_dashboard(hass, {"type": "solar"}, BATTERY | {"stat_rate": "sensor.power"})
    form = await start_flow(hass, "closed")
    form = await configure(hass, form, suggested(form))
    result = await finish_flow(hass, form)

    assert result["title"] == "Wall"
    assert result["data"] == {
        "source": {"type": "closed", "power": "sensor.power", **COUNTERS},
        "invert_current": True,
        "chemistry": "lfp",
        "rated_capacity": 13.5,
        "rated_unit": "kWh",
    }
    usable = state_of(hass, result["result"], "full_charge_capacity")
    assert usable.name == "Wall Usable energy (by SoC)"
    assert usable.entity_id == "sensor.wall_usable_energy_by_bms_soc"  # as released
    assert (usable.attributes["unit_of_measurement"], usable.attributes["basis"]) == (
        "kWh",
        "bms_soc",
    )


async def test_one_of_several_batteries_is_picked(hass):
    other = {"type": "battery", "stat_energy_from": "cloud:out", "stat_energy_to": "cloud:in"}
    other["power_config"] = {"stat_rate_inverted": "sensor.power"}
    await energy_dashboard(hass, BATTERY, other)
    form = await configure(hass, await start_flow(hass, "closed"), {"energy_battery": "1"})
    filled = suggested(form)
    assert (filled["power"], filled["invert_current"]) == ("sensor.power", False)
    assert "charged_energy" not in filled


@pytest.mark.parametrize(
    ("picked", "error"),
    [
        ({"soc": "sensor.level", "discharged_energy": "sensor.in"}, "needs_energy"),
        (COUNTERS | {"power": "sensor.in"}, "entity_used_twice"),
    ],
)
async def test_wrong_sensors_are_refused_and_can_be_corrected(hass, picked, error):
    form = await configure(hass, await start_flow(hass, "closed"), picked)
    assert form["errors"] == {"base": error}
    result = await finish_flow(hass, await configure(hass, form, COUNTERS))
    assert result["data"]["source"] == {"type": "closed", **COUNTERS}


async def test_a_closed_system_is_reconfigured_on_its_own_form(hass):
    form = await configure(hass, await start_flow(hass, "closed"), COUNTERS)
    entry = (await finish_flow(hass, form))["result"]
    options = (await reconfigure_menu(hass, entry))["menu_options"]
    assert options == ["battery", "closed", "entities", "serial", "modbus", "esphome", "upload"]

    form = await start_flow(hass, "closed", entry)
    await finish_flow(hass, await configure(hass, form, suggested(form) | {"soc": "sensor.new"}))
    assert entry.data["source"] == {"type": "closed", **COUNTERS, "soc": "sensor.new"}


async def test_counters_are_not_swapped_for_the_sign_of_a_power_that_was_left_out(hass):
    await energy_dashboard(hass, BATTERY | {"stat_rate": "sensor.power"})
    form = await start_flow(hass, "closed")
    picked = suggested(form)
    del picked["power"]
    result = await finish_flow(hass, await configure(hass, form, picked))
    assert result["data"]["invert_current"] is False


async def test_counters_that_a_repair_has_swapped_stay_so(hass):
    entry = await add_pack(hass, {"type": "closed", **COUNTERS}, invert_current=True)
    form = await start_flow(hass, "closed", entry)
    await finish_flow(hass, await configure(hass, form, suggested(form)))
    assert entry.data["invert_current"] is True


async def test_a_power_sensor_for_each_direction_comes_filled_in(hass):
    pair = {"stat_rate_to": "sensor.filling", "stat_rate_from": "sensor.emptying"}
    await energy_dashboard(hass, BATTERY | {"power_config": pair, "stat_rate": "sensor.made"})
    assert suggested(await start_flow(hass, "closed")) == COUNTERS | {
        "invert_current": False,
        "unsigned": {"charge_power": "sensor.filling", "discharge_power": "sensor.emptying"},
        "more": {},
    }


async def test_a_battery_that_is_metered_by_direction(hass):
    """From Home Assistant 2026.12 it need have no totals. One of two directions is no total."""
    split = {
        "type": "battery",
        "stat_energy_from_grid": "sensor.from_grid",
        "stat_energy_from_solar": "sensor.from_solar",
        "stat_energy_to_home": "sensor.to_home",
    }
    await energy_dashboard(hass, BATTERY, split)
    form = await start_flow(hass, "closed")
    options = form["data_schema"].schema["energy_battery"].config["options"]
    assert [option["label"] for option in options] == ["Wall", "sensor.to_home"]
    filled = suggested(await configure(hass, form, {"energy_battery": "1"}))
    assert (filled.get("charged_energy"), filled["discharged_energy"]) == (None, "sensor.to_home")


@pytest.mark.parametrize(
    "meter", [{"charged_energy": "sensor.in"}, {"unsigned": {"charge_power": "sensor.power"}}]
)
async def test_a_car_is_added_with_its_wallbox_alone(hass, meter):
    form = await configure(hass, await start_flow(hass, "closed"), {"soc": "sensor.level"} | meter)
    source = (await finish_flow(hass, form))["data"]["source"]
    assert source == {"type": "closed", "soc": "sensor.level"} | meter.get("unsigned", meter)
