import pytest

from custom_components.battery_pack_health.config_flow import PackConfigFlow
from tests.bench.common import meter
from tests.common import SOURCE, add_pack, pack_entry, report

from .common import SWITCHES, Wizard


async def automatic(hass, entry, settings=(), **drivers):
    wizard = await Wizard.open(hass, entry, "calibration")
    await (await wizard.choose("settings")).submit(**dict(settings))
    return await wizard.submit(**drivers)


async def test_guided_needs_nothing(hass, pack):
    wizard = await Wizard.open(hass, pack, "calibration")
    await (await wizard.choose("guided")).submit()
    assert wizard.fields == {"mains": False, "reserve": False, "inverted": False}
    assert (await wizard.submit()).step == "done"
    data = wizard.subentry.data
    assert (data["entities"], data["from_pack"]) == ({}, ["current", "voltage"])
    assert {"interval_days", "start_when_due", "group"}.isdisjoint(data)


async def test_starting_when_due_needs_a_rule(hass, pack):
    wizard = await Wizard.open(hass, pack, "calibration")
    await (await wizard.choose("guided")).submit(start_when_due=True)
    assert wizard.error == '"Start when due" needs a number of days, cycles or uses.'


async def test_inverter_limits_with_due_rules_and_then_back_to_guided(hass, pack):
    meter(hass, "number.limit", 5000, "W", min=0, max=5000, step=50)
    settings = {"due_days": 180, "start_when_due": True, "group": " Garage "}
    wizard = await automatic(hass, pack, settings)
    assert "at least one control" in (await wizard.submit()).error
    grid = {"mains": "binary_sensor.mains", "reserve": "binary_sensor.mains"}
    await wizard.submit(discharge_limit="number.limit", **grid)
    await wizard.submit(has_cut_off=True)
    data = wizard.subentry.data
    assert (data["settings"]["due_days"], data["start_when_due"]) == (180, True)
    assert (data["group"], data["nominal_volts"]) == ("garage", 51.2)

    wizard = await Wizard.open(hass, pack, "calibration", again=True)
    await (await (await wizard.choose("guided")).submit()).submit()
    assert wizard.subentry.data["entities"] == grid


async def test_isolated_pack_needs_a_partner_voltage_or_a_group(hass, pack):
    drivers = {"load": "entities", "supply": "entities"}
    wizard = await automatic(hass, pack, **drivers)
    assert '"Partner voltage" is needed too' in (await wizard.submit(**SWITCHES)).error
    wizard = await automatic(hass, pack, {"group": "garage"}, **drivers)
    await (await wizard.submit(**SWITCHES)).submit(has_cut_off=True)
    assert wizard.subentry.data["from_pack"] == ["current", "temperature", "voltage"]


async def test_contact_alone_is_refused(hass, pack):
    wizard = await automatic(hass, pack)
    assert "its own load and supply" in (await wizard.submit(contact="switch.contact")).error


@pytest.mark.parametrize("loaded", [True, False])
async def test_charging_needs_a_temperature_where_the_pack_shows_none(hass, loaded):
    report(hass)
    entry = await add_pack(hass, SOURCE | {"temperatures": []})
    if not loaded:
        await hass.config_entries.async_unload(entry.entry_id)
    wizard = await automatic(hass, entry, load="entities", supply="entities")
    assert wizard.fields["temperature"]


def test_closed_systems_are_offered_no_test():
    offered = PackConfigFlow.async_get_supported_subentry_types
    assert set(offered(pack_entry())) == {"pilot", "calibration", "screening"}
    assert offered(pack_entry({"type": "closed"})) == {}
