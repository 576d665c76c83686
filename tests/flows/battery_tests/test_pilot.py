import json

import pytest

from custom_components.battery_pack_health.bench.bench import Bench
from custom_components.battery_pack_health.bench.config import settings_values
from custom_components.battery_pack_health.procedures.codes import Kind
from custom_components.battery_pack_health.procedures.settings import PilotSettings
from custom_components.battery_pack_health.runs.claims import CLAIMS
from custom_components.battery_pack_health.runs.job import Job
from tests.bench.common import meter
from tests.common import suggested

from .common import PILOT, SENSORS, SWITCHES, Wizard, add_pilot, pilot_entities_step


async def test_what_is_stored_can_be_run(hass, string):
    wizard = await add_pilot(hass, string)
    assert (wizard.step, wizard.subentry.title) == ("done", "Pilot-cell test")
    data = json.loads(json.dumps(dict(wizard.subentry.data)))
    settings = PilotSettings.from_dict(settings_values(string, data))
    assert (settings.rated_ah, settings.pilot_ah, settings.end_of_life_percent) == (1000, 100, 70)
    bench = Bench(hass, Kind.PILOT, data)
    assert settings.missing_roles(await bench.async_read()) == data["from_pack"] == []
    assert {"interval_days", "management_url"}.isdisjoint(data)
    assert (await Wizard.open(hass, string, "pilot")).step == "already_configured"


async def test_cut_off_must_be_confirmed(hass, string):
    wizard = await pilot_entities_step(hass, string)
    await wizard.submit(**SENSORS, **SWITCHES)
    assert (
        "cannot switch anything while it is down" in wizard.texts["step"]["confirm"]["description"]
    )
    await wizard.submit()
    assert "cannot be set up without" in wizard.error
    assert not string.subentries


@pytest.mark.parametrize(
    ("settings", "warned"),
    [
        ({}, False),
        ({"string_current_a": 101}, True),
        ({"string_current_a": 1000, "datasheet_ah": 60}, False),
    ],
)
async def test_warning_above_the_rated_current(hass, string, settings, warned):
    wizard = await pilot_entities_step(hass, string, **settings)
    await wizard.submit(**SENSORS, **SWITCHES)
    assert ("Above 0.1 C" in wizard.notes) == warned
    assert "Ventilate" in wizard.notes
    assert "load has no cut-off" in wizard.notes


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (
            {"end_volts": 1.2},
            '"End voltage per cell": for this chemistry, voltages must be from 1.6',
        ),
        ({"recharge_volts": 13.8}, '"Recharge voltage per cell": for this chemistry'),
        ({"string_current_a": 9000}, "a discharge must be from 10 to 5000 A"),
        ({"pilot_ah": None}, '"Pilot rating" needs a value'),
        ({"pilot_ah": 2000}, '"Pilot rating" cannot be above the 1000 Ah'),
        ({"pilot_cells": 1.5}, '"Cells in the pilot" has a value that cannot be used'),
        *(
            ({"management_url": url}, '"Management address" must be a whole address')
            for url in ("ftp://a.test", "a.test/x", "http://", "http://a.test:x", "http://a b")
        ),
    ],
)
async def test_bad_settings_name_their_field_and_lose_nothing(hass, string, settings, message):
    wizard = await Wizard.open(hass, string, "pilot")
    await wizard.submit(**PILOT | settings, interval_days=90)
    assert message in wizard.error
    assert suggested(wizard.result)["schedule"]["interval_days"] == 90


async def test_reconfiguring_follows_a_rename_and_can_clear_fields(hass, string, entity_registry):
    entry = entity_registry.async_get_or_create("sensor", "test", "1", suggested_object_id="pilot")
    meter(hass, "sensor.pilot", 2.2, "V")
    wizard = await pilot_entities_step(
        hass, string, interval_days=90, time_of_day="03:30:00", management_url=" https://a.test/r "
    )
    await wizard.submit(**SENSORS | {"voltage": "sensor.pilot"}, **SWITCHES, inverted=["contact"])
    await wizard.submit(has_cut_off=True)
    data = wizard.subentry.data
    assert (data["interval_days"], data["time_of_day"]) == (90, "03:30:00")
    assert (data["management_url"], data["entities"]["voltage"]) == ("https://a.test/r", entry.id)

    entity_registry.async_update_entity("sensor.pilot", new_entity_id="sensor.renamed")
    meter(hass, "sensor.renamed", 2.2, "V")
    wizard = await Wizard.open(hass, string, "pilot", again=True)
    await (await wizard.submit(interval_days=None, management_url=None)).submit()
    assert suggested(wizard.result)["sensors"]["voltage"] == "sensor.renamed"
    await (await wizard.submit()).submit(has_cut_off=True)
    assert wizard.step == "reconfigure_successful"
    kept = {key: data[key] for key in data if key not in ("interval_days", "management_url")}
    assert wizard.subentry.data == kept

    entity_registry.async_remove("sensor.renamed")
    wizard = await Wizard.open(hass, string, "pilot", again=True)
    await (await wizard.submit()).submit()
    assert "voltage" not in suggested(wizard.result)["sensors"]


async def test_a_running_test_cannot_be_changed(hass, string):
    await add_pilot(hass, string)
    wizard = await Wizard.open(hass, string, "pilot", again=True)
    await (await (await wizard.submit(pilot_ah=50)).submit()).submit()
    hass.data[CLAIMS].take(string, Job.new(Kind.PILOT, wizard.subentry.data))
    assert (await wizard.submit(has_cut_off=True)).step == "test_running"
    assert wizard.subentry.data["settings"]["pilot_ah"] == 100
    assert (await Wizard.open(hass, string, "pilot", again=True)).step == "test_running"


async def test_manual_mode_needs_only_the_pilots_voltage_and_current(hass, string):
    wizard = await pilot_entities_step(hass, string, manual=True)
    required = {name for name, needed in wizard.fields.items() if needed}
    assert required == {"voltage", "current"}
    assert "load" not in wizard.fields
    await wizard.submit(voltage="sensor.voltage", current="sensor.current")
    assert '"Main cell voltage" has no sensor' in wizard.notes
    assert (await wizard.submit(has_cut_off=True)).step == "done"


async def test_a_contact_that_is_switched_needs_the_main_cell_measured(hass, string):
    wizard = await pilot_entities_step(hass, string, manual=True)
    await wizard.submit(
        voltage="sensor.voltage", current="sensor.current", contact="switch.contact"
    )
    assert '"Main cell voltage" is needed too' in wizard.error


async def test_automatic_charging_needs_a_temperature_in_manual_mode_too(hass, string):
    wizard = await Wizard.open(hass, string, "pilot")
    await (await wizard.submit(**PILOT, manual=True)).submit(supply="entities")
    assert wizard.fields["temperature"]


async def test_following_the_load_needs_its_sensor_and_a_setpoint(hass, string):
    meter(hass, "sensor.dc_load", 80, "A")
    wizard = await pilot_entities_step(hass, string, string_current_a=None, datasheet_ah=90)
    assert wizard.fields["string_current"]
    more = {"string_current": "sensor.dc_load", "load_current": "number.load_current"}
    await wizard.submit(**SENSORS, **SWITCHES, **more)
    assert "this test follows the load" in wizard.notes


@pytest.mark.parametrize(
    ("picked", "message"),
    [
        ({"main_voltage": "sensor.voltage"}, "sensor.voltage is picked twice"),
        ({"supply": "switch.load"}, 'the second time as "Supply"'),
        ({"temperature": "sensor.gone"}, '"Temperature" does not exist'),
        ({"voltage": "sensor.current"}, 'has the unit "A", which does not suit "Pilot voltage"'),
    ],
)
async def test_unusable_entities(hass, string, picked, message):
    wizard = await pilot_entities_step(hass, string)
    await wizard.submit(**SENSORS | SWITCHES | picked)
    assert wizard.step == "entities"
    assert message in wizard.error


@pytest.mark.parametrize(
    ("role", "unit", "attributes", "message"),
    [
        ("load_current", "mA", {"min": 0, "max": 5000}, "need 10 A, but the entity picked"),
        ("load_current", "A", {"step": 3}, "steps of 3 A"),
        ("supply_voltage", "V", {"step": 0.1}, "steps of 0.1 V"),
        ("supply_voltage", "V", {"min": 10, "max": 15}, "takes 10\N{EN DASH}15 V"),
    ],
)
async def test_number_that_cannot_do_the_job(hass, string, role, unit, attributes, message):
    meter(hass, "number.poor", 0, unit, **attributes)
    wizard = await pilot_entities_step(hass, string)
    await wizard.submit(**SENSORS, **SWITCHES, **{role: "number.poor"})
    assert wizard.step == "settings"
    assert message in wizard.error


async def test_silent_sensor_and_assumed_state_are_pointed_out(hass, string):
    meter(hass, "sensor.voltage", "unavailable", "V")
    hass.states.async_set("switch.load", "off", {"assumed_state": True})
    wizard = await pilot_entities_step(hass, string)
    await wizard.submit(**SENSORS, **SWITCHES)
    assert '"Pilot voltage" has not reported' in wizard.notes
    assert '"Load" only assumes its state' in wizard.notes


async def test_the_level_for_end_of_life_is_the_packs_alone(hass, string):
    hass.config_entries.async_update_entry(string, options={"alerts": {"end_of_life_percent": 80}})
    await hass.async_block_till_done()
    assert "end_of_life_percent" not in (await Wizard.open(hass, string, "pilot")).fields
    data = (await add_pilot(hass, string)).subentry.data
    assert PilotSettings.from_dict(settings_values(string, data)).end_of_life_percent == 80
