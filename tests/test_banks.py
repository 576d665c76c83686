"""A bank in Home Assistant: its form, entities, events and card."""

from homeassistant.config_entries import SOURCE_USER, ConfigEntryState
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.diagnostics import async_get_config_entry_diagnostics
from simulator.bank import Bank, bank_rows
from simulator.home import START, Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors

from .common import (
    add_pack,
    advance,
    automate,
    configure,
    reconfigure_menu,
    start_flow,
    state_of,
    suggested,
)

SHUNT = "sensor.shunt"


async def add_packs(hass, *names, cells=4):
    hass.states.async_set(SHUNT, "0", {"unit_of_measurement": "mA"})
    return [
        await add_pack(
            hass,
            {"type": "entities", "voltage": f"sensor.{name}_v", "current": f"sensor.{name}_a"},
            title=name.title(),
            cells=cells,
        )
        for name in names
    ]


def ids(packs):
    return [pack.entry_id for pack in packs]


async def add_bank(hass, packs, **more):
    result = await configure(hass, await start_flow(hass, "bank"), {"packs": ids(packs), **more})
    await hass.async_block_till_done()
    return result["result"]


def device_of(hass, entry):
    return dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)[0].id


async def test_a_bank_corrects_its_packs_adds_them_up_and_announces_a_drop_out(
    hass, freezer, hass_ws_client, hass_admin_user
):
    freezer.move_to(dt_util.utc_from_timestamp(START))
    wired = Bank([Pack(cells=4, health=health) for health in (0.95, 0.8)])
    home = Home(pack=wired, step_seconds=600)
    sensors = [Sensors(current=Sensor(gain=0.9, decimals=2)) for _ in wired.packs]
    packs = await add_packs(hass, "left", "right")
    bank = await add_bank(hass, packs, current=SHUNT)
    calls = await automate(hass, "pack_dropped_out")
    hass.loop.set_debug(False)

    async def live(days):
        for shunt, rows in bank_rows(home, wired, sensors, days):
            freezer.move_to(dt_util.utc_from_timestamp(shunt.time))
            hass.states.async_set(SHUNT, -1000 * shunt.current, {"unit_of_measurement": "mA"})
            for name, row in zip(("left", "right"), rows, strict=True):
                hass.states.async_set(f"sensor.{name}_v", row.voltage, {"unit_of_measurement": "V"})
                hass.states.async_set(f"sensor.{name}_a", row.current, {"unit_of_measurement": "A"})
            await advance(hass, freezer, 1)

    def number(entry, key):
        return float(state_of(hass, entry, key).state)

    assert state_of(hass, bank, "shunt").state == "learning"
    await live(2.84)
    true_soc, stored_ah = wired.true_soc, wired.stored_ah  # the bank's figures are a row behind
    await live(1 / 144)
    assert state_of(hass, bank, "shunt").state == "correcting"
    assert number(bank, "full_charge_capacity") == pytest.approx(174, abs=7)
    assert number(packs[0], "full_charge_capacity") == pytest.approx(95, abs=5)
    assert number(bank, "estimated_soc") == pytest.approx(100 * true_soc, abs=5)
    assert number(bank, "remaining_charge") == pytest.approx(stored_ah, abs=10)
    assert number(bank, "usable_energy") == pytest.approx(2.27, abs=0.1)
    assert number(packs[0], "remaining_energy") < number(packs[0], "usable_energy")
    assert 2 < number(bank, "time_to_empty") < 24
    assert state_of(hass, packs[0], "time_to_full").state == "unknown"
    assert state_of(hass, bank, "worst_pack").state == "Right"
    assert number(bank, f"share_{packs[0].entry_id}") == pytest.approx(54, abs=3)

    assert await hass.config_entries.async_reload(packs[1].entry_id)
    wired.connected[0] = False
    await live(0.3)
    assert state_of(hass, bank, "pack_dropped_out", "binary_sensor").attributes["packs"] == ["Left"]
    assert await hass.config_entries.async_reload(bank.entry_id)
    await live(0.05)
    assert state_of(hass, bank, "pack_dropped_out", "binary_sensor").state == "on"
    assert [call.data["name"] for call in calls] == ["Battery bank"]

    refresh = await hass.auth.async_create_refresh_token(hass_admin_user, "https://example.com")
    client = await hass_ws_client(hass, hass.auth.async_create_access_token(refresh))
    await client.send_json_auto_id(
        {"type": f"{DOMAIN}/subscribe", "device_id": device_of(hass, bank)}
    )
    assert (await client.receive_json())["success"]
    parts = (await client.receive_json())["event"]
    assert [(one["name"], one["state"]) for one in parts["packs"]] == [
        ("Left", "dropped_out"),
        ("Right", "ok"),
    ]
    assert parts["packs"][1]["gain"] == pytest.approx(0.9, abs=0.02)
    diagnostics = await async_get_config_entry_diagnostics(hass, bank)
    assert diagnostics["snapshot"]["reference"] == "correcting"


async def test_a_bank_outlives_a_reload_and_the_removal_of_its_packs(hass, hass_storage):
    packs = await add_packs(hass, "left", "right")
    bank = await add_bank(hass, packs)
    assert (bank.supports_options, bank.supported_subentry_types) == (False, {})
    assert state_of(hass, bank, "shunt") is None
    assert await hass.config_entries.async_unload(packs[0].entry_id)
    await bank.runtime_data.async_refresh()
    assert state_of(hass, bank, "full_charge_capacity").attributes["rated"] == 200
    with pytest.raises(ServiceValidationError, match="is a bank"):
        await hass.services.async_call(
            DOMAIN, "abort_test", {"device_id": device_of(hass, bank)}, blocking=True
        )

    await hass.config_entries.async_remove(packs[0].entry_id)
    await hass.async_block_till_done()
    assert state_of(hass, bank, "full_charge_capacity").attributes["rated"] == 100
    assert state_of(hass, bank, f"share_{packs[0].entry_id}") is None
    await hass.config_entries.async_remove(packs[1].entry_id)
    await hass.async_block_till_done()
    assert bank.state is ConfigEntryState.SETUP_ERROR
    await hass.config_entries.async_remove(bank.entry_id)
    assert not [key for key in hass_storage if key.startswith(DOMAIN)]


async def test_the_shunt_is_not_used_after_a_pack_is_deleted_until_the_bank_is_reconfigured(hass):
    packs = await add_packs(hass, "left", "right")
    bank = await add_bank(hass, packs, current=SHUNT)
    await hass.config_entries.async_remove(packs[0].entry_id)
    await hass.async_block_till_done()
    assert state_of(hass, bank, "shunt").state == "disagrees"
    form = await reconfigure_menu(hass, bank)
    await configure(hass, form, {"packs": ids(packs[1:]), "current": SHUNT})
    await hass.async_block_till_done()
    assert state_of(hass, bank, "shunt").state == "learning"


async def test_a_renamed_shunt_is_followed(hass):
    registry = er.async_get(hass)
    registry.async_get_or_create("sensor", "test", "1", suggested_object_id="shunt")
    bank = await add_bank(hass, await add_packs(hass, "only"), current=SHUNT)
    registry.async_update_entity(SHUNT, new_entity_id="sensor.smart")
    await hass.async_block_till_done()
    assert bank.runtime_data._shunt.settings["current"] == "sensor.smart"
    assert state_of(hass, bank, "pack_dropped_out", "binary_sensor") is None


async def test_the_form_refuses_what_is_no_bank_and_can_be_opened_again(hass):
    assert (await start_flow(hass, "bank"))["reason"] == "no_packs_for_bank"
    left, right = await add_packs(hass, "left", "right")
    (big,) = await add_packs(hass, "big", cells=16)
    own = state_of(hass, left, "throughput").entity_id
    form = await start_flow(hass, "bank")
    for packs, shunt, error in (
        ([left], None, "bank_too_small"),
        ([left, big], None, "bank_not_parallel"),
        ([left, right], "sensor.left_a", "shunt_is_a_pack"),
        ([left, right], own, "shunt_is_a_pack"),
        ([left, right], "sensor.none", "shunt_not_current"),
    ):
        answer = {"packs": ids(packs)} | ({"current": shunt} if shunt else {})
        assert (await configure(hass, form, answer))["errors"] == {"base": error}
    bank = await add_bank(hass, [left, right], current=SHUNT)
    offered = (await start_flow(hass, "bank"))["data_schema"].schema["packs"].config["options"]
    assert [option["label"] for option in offered] == ["Big"]
    menu = await hass.config_entries.flow.async_init(DOMAIN, context={"source": SOURCE_USER})
    assert "bank" in menu["menu_options"]

    form = await reconfigure_menu(hass, bank)
    assert suggested(form) == {"packs": ids([left, right]), "current": SHUNT}
    assert (await configure(hass, form, {"packs": ids([left, right])}))["type"] == "abort"
    await hass.async_block_till_done()
    assert bank.state is ConfigEntryState.LOADED
    assert state_of(hass, bank, "shunt") is None
