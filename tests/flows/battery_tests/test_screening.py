import json

import pytest

from custom_components.battery_pack_health.bench.config import settings_values
from custom_components.battery_pack_health.procedures.settings import ScreeningSettings
from tests.bench.common import meter
from tests.common import SOURCE, add_pack, report, suggested

from .common import Wizard

CELLS = [f"sensor.bms_cell_{slot}" for slot in (1, 2, 3)]
BLEEDS = [f"switch.bleed_{slot}" for slot in (1, 2, 3)]
CONTROLS = {
    **{role: f"number.{role}" for role in ("load_current", "supply_current", "supply_voltage")},
    **{role: f"switch.{role}" for role in ("load", "supply")},
}


async def open_screening(hass, source=SOURCE):
    report(hass, voltage=9.9, cells=[3.3] * 3)
    entry = await add_pack(hass, source, cells=3, rated_capacity=10.0)
    return await Wizard.open(hass, entry, "screening")


async def test_cell_voltages_from_the_bms(hass):
    wizard = await open_screening(hass, SOURCE | {"cells": CELLS})
    usual = {"charge_a": 2, "discharge_a": 2, "charge_volts": 3.6, "end_volts": 2.5}
    assert suggested(wizard.result)["plan"] == [usual]
    await wizard.submit(plan=[usual, {"discharge_a": 10, "required_minutes": 45}], cycles=2)
    await (await wizard.submit()).submit(**CONTROLS, current="sensor.current")
    assert "| 3 | 3.300&nbsp;V | Cell 3 of the pack |" in wizard.slots
    await wizard.submit(has_cut_off=True)
    data = wizard.subentry.data
    assert data["from_pack"] == [*(f"cell_voltage_{slot}" for slot in (1, 2, 3)), "temperature"]
    settings = ScreeningSettings.from_dict(settings_values(wizard.entry, data))
    assert [line.required_seconds for line in settings.passes] == [0, 2700]


async def test_slots_are_counted_and_keep_their_order(hass):
    wizard = await open_screening(hass)
    for entity_id in BLEEDS:
        hass.states.async_set(entity_id, "off")
    await wizard.submit(plan={"charge_a": 1}, balancing="bleed", balance_a=0.5, dummies=["2"])
    await wizard.submit()
    assert wizard.fields["cell_voltage"]
    await wizard.submit(**CONTROLS, cell_voltage=CELLS[:2], bleed=BLEEDS)
    assert wizard.error == '"Cell voltages" needs one entity for each of the 3 slots, but has 2.'
    assert '"Cell voltages" is needed too' in (await wizard.submit(cell_voltage=[])).error
    await wizard.submit(cell_voltage=CELLS[::-1])
    assert '"Cell voltages" are not in the order of their numbers' in wizard.notes
    await wizard.submit(has_cut_off=True)
    data = wizard.subentry.data
    assert (data["entities"]["cell_voltage_1"], data["entities"]["bleed_3"]) == (
        CELLS[2],
        BLEEDS[2],
    )
    assert (data["settings"]["dummies"], data["settings"]["plan"]) == ([2], [{"charge_a": 1}])


async def test_sixteen_slots_keep_their_order_through_a_restart(hass):
    report(hass)
    entry = await add_pack(hass, cells=16, rated_capacity=10.0)
    cells = [f"sensor.slot_{slot}" for slot in range(1, 17)]
    for slot, entity_id in enumerate(cells, 1):
        meter(hass, entity_id, 3200 + slot, "mV")
    meter(hass, cells[1], "unavailable", "mV", friendly_name="<b>|[two]")
    wizard = await Wizard.open(hass, entry, "screening")
    await (await (await wizard.submit()).submit()).submit(**CONTROLS, cell_voltage=cells)
    await wizard.submit(has_cut_off=True)
    stored = json.loads(json.dumps(dict(wizard.subentry.data), sort_keys=True))
    for data in ({}, stored):  # an update to equal data would keep the old order of its keys
        hass.config_entries.async_update_subentry(entry, wizard.subentry, data=data)
        await hass.async_block_till_done()

    wizard = await Wizard.open(hass, entry, "screening", again=True)
    await (await (await wizard.submit()).submit()).submit()
    assert "| 10 | 3.210&nbsp;V | slot 10 |" in wizard.slots
    assert "| 2 | – | &#60;b&#62;&#124;&#91;two&#93; |" in wizard.slots
    assert "not in the order" not in wizard.notes
    await wizard.submit(has_cut_off=True)
    assert wizard.subentry.data == stored


async def test_balancer_that_cannot_drain_is_refused(hass):
    wizard = await open_screening(hass)
    setpoints = [f"number.balance_{slot}" for slot in (1, 2, 3)]
    for entity_id in setpoints:
        meter(hass, entity_id, 0, "A", min=0, max=2, step=0.01)
    await (await wizard.submit(balancing="setpoint", balance_a=1)).submit()
    await wizard.submit(**CONTROLS, cell_voltage=CELLS, balance_setpoint=setpoints)
    assert "need -1 A" in wizard.error


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"plan": [{"charge_volts": 4.2}]}, "from 2.5 to 3.65 V per cell"),
        ({"plan": [{"charge_a": 11}]}, "a charge at most 10 A"),
        ({"plan": []}, "from 1 to 6 stages"),
        ({"balancing": "bleed"}, '"Balancing current" needs a value'),
        ({"stop_at_required_time": True}, "needs a required time in every stage"),
    ],
)
async def test_plan_is_held_to_the_hard_bounds(hass, settings, message):
    wizard = await open_screening(hass)
    assert message in (await wizard.submit(**settings)).error


@pytest.mark.parametrize("cells", [1, 33])
async def test_cell_count(hass, cells):
    wizard = await Wizard.open(hass, await add_pack(hass, cells=cells), "screening")
    assert wizard.step == "cell_count"
