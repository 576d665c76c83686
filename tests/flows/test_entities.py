from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.common import (
    CURRENT,
    SOC,
    SOURCE,
    TEMPERATURE,
    VOLTAGE,
    add_pack,
    configure,
    finish_flow,
    pack_entry,
    report,
    start_flow,
    state_of,
    suggested,
)

PICKED = {"voltage": VOLTAGE, "current": CURRENT}
LABEL = {"name": "Shed", "chemistry": "lfp", "rated_capacity": 100}


@pytest.fixture
def bms(hass):
    """Another integration's device, with the sensors that a BMS has."""
    owner = MockConfigEntry(domain="other")
    owner.add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=owner.entry_id, identifiers={("other", "bms")}, name="Garage BMS"
    )
    names = {"voltage": "Total voltage", "current": "Current", "temperature": "Temperature 1"}
    names |= {"soc": "State of charge", "limit": "Charge current limit"}
    for domain, key, name in [
        ("switch", "fet", "Charging"),
        *(("sensor", *n) for n in names.items()),
    ]:
        er.async_get(hass).async_get_or_create(
            domain, "other", key, device_id=device.id, original_name=name,
            suggested_object_id=f"bms_{key}", unit_of_measurement="A",
        )  # fmt: skip
    report(hass, soc=None)
    return device.id


async def sensors_form(hass, entry=None, **device):
    return await configure(hass, await start_flow(hass, "entities", entry), device)


async def battery_form(hass):
    return await configure(hass, await sensors_form(hass), PICKED)


async def test_a_device_is_set_up_by_accepting_what_is_suggested(hass, bms):
    form = await sensors_form(hass, device=bms)
    form = await configure(hass, form, suggested(form))
    assert suggested(form) == {"name": "Garage BMS", "chemistry": "lfp"}

    form = await configure(hass, form, suggested(form) | {"rated_capacity": 280})
    assert suggested(form) == {"cells": 16}
    result = await configure(hass, form, suggested(form))

    assert result["title"] == "Garage BMS"
    assert result["data"] == {
        "source": PICKED | {"type": "entities", "temperatures": [TEMPERATURE], "soc": SOC},
        "invert_current": False,
        "chemistry": "lfp",
        "rated_capacity": 280,
        "rated_unit": "Ah",
        "cells": 16,
    }
    assert state_of(hass, result["result"], "status").state == "needs_full_charge"


async def test_a_rating_in_kwh_becomes_ah(hass):
    report(hass)
    form = await battery_form(hass)
    result = await finish_flow(hass, form, rated_capacity=5.12, rated_unit="kWh")
    capacity = state_of(hass, result["result"], "full_charge_capacity")
    assert capacity.attributes["rated"] == pytest.approx(100)
    assert capacity.attributes["unit_of_measurement"] == "Ah"


@pytest.mark.parametrize(
    ("picked", "error"),
    [
        ({"voltage": VOLTAGE}, "needs_current"),
        ({"voltage": VOLTAGE, "unsigned": {"charge_current": CURRENT}}, "needs_current"),
        (PICKED | {"cell_sensors": {"cells": [VOLTAGE]}}, "entity_used_twice"),
        ({"voltage": CURRENT, "current": VOLTAGE}, "wrong_quantity"),
        (PICKED | {"soc": "sensor.pack_state_of_health"}, "own_entity"),
    ],
)
async def test_wrong_sensors_are_refused_and_can_be_corrected(hass, picked, error):
    report(hass)
    await add_pack(hass, SOURCE | {"voltage": "sensor.other"})
    form = await configure(hass, await sensors_form(hass), picked)
    assert form["errors"] == {"base": error}
    assert suggested(form)["voltage"] == picked["voltage"]

    result = await finish_flow(hass, await configure(hass, form, PICKED))
    assert result["type"] is FlowResultType.CREATE_ENTRY


async def test_the_same_battery_is_not_added_twice(hass):
    await add_pack(hass)
    assert (await battery_form(hass))["reason"] == "already_configured"


async def test_a_battery_that_is_off_gets_no_guess_at_its_cells(hass):
    form = await configure(hass, await battery_form(hass), LABEL)
    assert suggested(form) == {}
    assert (await configure(hass, form, {"cells": 4}))["data"]["cells"] == 4


async def test_a_cell_count_that_the_voltage_rules_out_is_refused(hass):
    report(hass)
    form = await configure(hass, await battery_form(hass), LABEL)
    form = await configure(hass, form, {"cells": 4})
    assert form["errors"] == {"cells": "cells_do_not_fit"}
    assert (await configure(hass, form, {"cells": 15}))["data"]["cells"] == 15


@pytest.mark.parametrize(
    ("day", "error"), [("2999-01-01", "in_the_future"), ("0024-05-01", "too_long_ago")]
)
async def test_a_date_that_cannot_be_right_is_refused(hass, day, error):
    form = await configure(hass, await battery_form(hass), LABEL | {"installed": day})
    assert form["errors"] == {"installed": error}
    result = await finish_flow(hass, form, installed="2020-05-01")
    assert result["result"].runtime_data.coordinator.spec.installed is not None


async def test_a_custom_chemistry_asks_for_its_curve(hass):
    report(hass, voltage=12.0)
    form = await configure(hass, await battery_form(hass), LABEL | {"chemistry": "custom"})
    form = await configure(hass, form, {"cell_curve": "0;1,35\n50;two\n100;2,7"})
    assert form["errors"] == {"cell_curve": "bad_table"}
    assert "2" in form["description_placeholders"]["detail"]

    form = await configure(hass, form, {"cell_curve": "0;1,35\n50;2,0\n100;2,7"})
    result = await configure(hass, form, {"cells": 6})
    assert result["result"].runtime_data.coordinator.spec.cell_curve[-1] == (100, 2.7)


async def test_reconfiguring_the_sensors_keeps_the_history(hass):
    report(hass)
    entry = await add_pack(hass, SOURCE | {"units": {SOC: "%"}}, invert_current=True)
    pack = {"device_id": entry.runtime_data.coordinator.device_id}
    await hass.services.async_call(entry.domain, "record_capacity", pack | {"capacity": 91}, True)

    form = await sensors_form(hass, entry)
    assert suggested(form)["invert_current"] is True
    form = await configure(hass, form, suggested(form) | {"current": "sensor.shunt"})
    result = await finish_flow(hass, form)

    assert result["reason"] == "reconfigure_successful"
    assert entry.data["source"] == SOURCE | {"current": "sensor.shunt", "units": {SOC: "%"}}
    assert state_of(hass, entry, "full_charge_capacity").state == "91.0"


@pytest.mark.parametrize("device_again", [False, True])
async def test_an_untouched_form_changes_nothing(hass, bms, device_again):
    inside = {"cells": ["sensor.one"], "direction": "sensor.way", "power_switch": "switch.on"}
    entry = await add_pack(hass, SOURCE | inside, invert_current=True)
    before = dict(entry.data)
    form = await sensors_form(hass, entry, **({"device": bms} if device_again else {}))
    await finish_flow(hass, await configure(hass, form, suggested(form)))
    assert entry.data == before


async def test_picking_another_device_keeps_the_name(hass, bms):
    entry = await add_pack(hass, SOURCE | {"voltage": "sensor.old"})
    form = await sensors_form(hass, entry, device=bms)
    await finish_flow(hass, await configure(hass, form, suggested(form)))
    assert (entry.title, entry.data["source"]["voltage"]) == ("Pack", VOLTAGE)


async def test_reconfiguring_loads_an_entry_that_was_not_loaded(hass):
    entry = pack_entry()
    entry.add_to_hass(hass)
    await finish_flow(hass, await start_flow(hass, "battery", entry), rated_capacity=200)
    assert entry.state is ConfigEntryState.LOADED
    assert entry.runtime_data.coordinator.spec.rated_ah == 200


async def test_new_details_are_checked_against_the_live_voltage(hass):
    report(hass)
    form = await start_flow(hass, "battery", await add_pack(hass))
    form = await configure(hass, await configure(hass, form, LABEL), {"cells": 4})
    assert form["errors"] == {"cells": "cells_do_not_fit"}


@pytest.mark.parametrize(("source", "offered"), [(SOURCE, True), ({"type": "closed"}, False)])
async def test_tests_are_offered_only_where_voltage_and_current_are_known(hass, source, offered):
    assert bool((await add_pack(hass, source)).supported_subentry_types) is offered
