"""Every entity of each kind of battery, as the registry and the state machine have it."""

import re

from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
from pytest_homeassistant_custom_component.syrupy import HomeAssistantSnapshotExtension

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.protocols.reading import Reading
from custom_components.battery_pack_health.sources.serial import SerialSource

from .common import SOC, SOURCE, add_pack, advance, report

ULID = "[0-9A-Z]{26}"
CELLS = (3.31, 3.3, 3.32, 3.3)
OPEN = SOURCE | {"cells": [f"sensor.bms_cell_{number}" for number in range(1, 5)]}
CLOSED = {"type": "closed", "soc": SOC, "power": "sensor.bms_power"}
SERIAL = {"type": "serial", "port": "/dev/ttyUSB0", "protocol": "jbd", "baud_rate": 9600}
READING = Reading(
    voltage=13.23,
    current=-10.0,
    soc=60.0,
    cell_voltages=CELLS,
    temperatures=(20.0,),
    health_percent=99.0,
    alarms=(),
)

pytestmark = pytest.mark.every_case


@pytest.fixture
def snapshot(snapshot):
    return snapshot.use_extension(HomeAssistantSnapshotExtension)


@pytest.fixture(autouse=True)
def battery(hass, freezer, monkeypatch):
    """One battery, as sensors and behind a cable, with all of our entities enabled."""

    async def read(_):
        return READING

    freezer.move_to("2027-03-01 12:00:00+00:00")
    monkeypatch.setattr(SerialSource, "_async_read", read)
    enabled = "homeassistant.helpers.entity.Entity.entity_registry_enabled_default"
    monkeypatch.setattr(enabled, True)
    report(hass, READING.voltage, READING.current, cells=CELLS)
    hass.states.async_set(CLOSED["power"], "-132", {"unit_of_measurement": "W"})


async def measured_pack(hass, source, capacity, **settings):
    entry = await add_pack(hass, source, cells=4, **settings)
    now = dt_util.utcnow().timestamp()
    await entry.runtime_data.coordinator.async_change(
        lambda monitor: monitor.record_capacity(now, capacity, capacity / 100, Method.MANUAL)
    )
    return entry


def entities_of(hass, entry):
    """Return what a user or an automation can depend on, by entity id."""
    return {
        each.entity_id: {
            "unique_id": re.sub(ULID, "ENTRY", each.unique_id),
            "category": each.entity_category,
            "state": (state := hass.states.get(each.entity_id)).state,
            "attributes": {str(name): value for name, value in state.attributes.items()},
        }
        for each in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    }


@pytest.mark.parametrize(
    ("source", "capacity", "settings"),
    [(OPEN, 90, {}), (CLOSED, 9, {"rated_capacity": 10, "rated_unit": "kWh"}), (SERIAL, 90, {})],
    ids=["open", "closed", "serial"],
)
async def test_a_pack(hass, freezer, snapshot, source, capacity, settings):
    entry = await measured_pack(hass, source, capacity, **settings)
    await advance(hass, freezer, 61)
    assert entities_of(hass, entry) == snapshot
    await hass.config_entries.async_unload(entry.entry_id)


async def add_bank(hass, **capacities):
    packs = [await measured_pack(hass, OPEN, ah, title=title) for title, ah in capacities.items()]
    source = {"type": "bank", "packs": [pack.entry_id for pack in packs]}
    bank = MockConfigEntry(domain=DOMAIN, title="Bank", data={"source": source})
    bank.add_to_hass(hass)
    assert await hass.config_entries.async_setup(bank.entry_id)
    return bank


async def test_a_bank(hass, freezer, snapshot):
    bank = await add_bank(hass, Left=90, Right=90)
    await advance(hass, freezer, 61)
    assert entities_of(hass, bank) == snapshot


@pytest.mark.parametrize("language", ["de", "nl", "fr"])
async def test_entity_ids_are_english_in_every_language(hass, freezer, language):
    async def names_by_id():
        await add_bank(hass, Left=90, Right=90)
        await measured_pack(hass, CLOSED, 9, title="Wall", rated_capacity=10, rated_unit="kWh")
        await measured_pack(hass, SERIAL, 90, title="Rack")
        await advance(hass, freezer, 61)
        names = {one.entity_id: one.original_name for one in er.async_get(hass).entities.values()}
        for entry in reversed(hass.config_entries.async_entries(DOMAIN)):
            await hass.config_entries.async_remove(entry.entry_id)
        return names

    english = await names_by_id()
    await hass.config.async_update(language=language)
    await hass.async_block_till_done()
    other = await names_by_id()
    assert other.keys() == english.keys()
    assert other["sensor.left_state_of_health"] != english["sensor.left_state_of_health"]
    assert "sensor.wall_usable_energy_by_bms_soc" in other
