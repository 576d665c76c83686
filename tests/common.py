"""Set packs up and feed them, as a user's Home Assistant would."""

import asyncio
from datetime import timedelta

from homeassistant.config_entries import SOURCE_RECONFIGURE, SOURCE_USER
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_fire_time_changed,
    async_mock_service,
)

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.health.sample import Sample

VOLTAGE, CURRENT, TEMPERATURE, SOC = (
    f"sensor.bms_{name}" for name in ("voltage", "current", "temperature", "soc")
)
SOURCE = {
    "type": "entities",
    "voltage": VOLTAGE,
    "current": CURRENT,
    "temperatures": [TEMPERATURE],
    "soc": SOC,
}
BATTERY = {"chemistry": "lfp", "cells": 16, "rated_capacity": 100.0, "rated_unit": "Ah"}


def pack_entry(source=SOURCE, *, title="Pack", options=None, subentries=(), **battery):
    return MockConfigEntry(
        domain=DOMAIN,
        title=title,
        data={"source": source, **BATTERY, **battery},
        options=options or {},
        subentries_data=subentries,
    )


async def add_pack(hass, source=SOURCE, **settings):
    """Set up a 16-cell 100 Ah LFP pack named Pack, unless told otherwise."""
    entry = pack_entry(source, **settings)
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    return entry


def device_id(entry):
    return entry.runtime_data.coordinator.device_id


def state_of(hass, entry, key, platform="sensor"):
    """Return the state of the pack's entity with that key, or None."""
    entity_id = er.async_get(hass).async_get_entity_id(platform, DOMAIN, f"{entry.entry_id}_{key}")
    return entity_id and hass.states.get(entity_id)


def report(hass, voltage=53.0, current=0.0, temperature=20.0, soc=60.0, cells=()):
    """Write the states of the BMS in SOURCE."""
    readings = [(VOLTAGE, voltage, "V"), (CURRENT, current, "A")]
    readings += [(TEMPERATURE, temperature, "°C"), (SOC, soc, "%")]
    readings += [(f"sensor.bms_cell_{n}", volts, "V") for n, volts in enumerate(cells, 1)]
    for entity_id, value, unit in readings:
        state = "unavailable" if value is None else str(value)
        hass.states.async_set(entity_id, state, {"unit_of_measurement": unit})


async def advance(hass, freezer, seconds):
    """Move the frozen clock on, and run what falls due."""
    freezer.tick(timedelta(seconds=seconds))
    async_fire_time_changed(hass)
    await hass.async_block_till_done()


async def play(hass, freezer, rows):
    """Report a simulated home's rows, each at its own time."""
    hass.loop.set_debug(False)  # a traceback for each of many thousand timers is slow
    loaded = hass.config_entries.async_loaded_entries
    for row in rows:
        freezer.move_to(dt_util.utc_from_timestamp(row.time))
        report(hass, row.voltage, row.current, row.temperature, row.soc, row.cell_voltages)
        await asyncio.sleep(0)
        if any(entry.runtime_data.coordinator.monitor.next_fit() for entry in loaded(DOMAIN)):
            await hass.async_block_till_done()  # a real fit is over long before the next row
    await advance(hass, freezer, 1)


async def live(hass, freezer, entry, rows):
    """As `play`, but straight to one pack: far quicker, where its entities are not the point."""
    pack = entry.runtime_data.coordinator
    hass.loop.set_debug(False)
    for row in rows:
        pack.source._deliver(
            Sample(row.time, row.voltage, row.current, (row.temperature,), row.soc)
        )
        if pack.monitor.next_fit():
            freezer.move_to(dt_util.utc_from_timestamp(row.time))
            await hass.async_block_till_done()
    freezer.move_to(dt_util.utc_from_timestamp(row.time))
    await pack.async_commit()


async def call(hass, entry, action, context=None, **data):
    """Perform one of our actions on a pack."""
    data["device_id"] = device_id(entry)
    await hass.services.async_call(DOMAIN, action, data, blocking=True, context=context)
    await hass.async_block_till_done()


async def until(condition, seconds=30):
    """Wait in real time for something that real sockets bring about."""
    async with asyncio.timeout(seconds):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.01)


async def automate(hass, trigger, **config):
    """Add an automation on one of our triggers, and return the calls that it makes."""
    calls = async_mock_service(hass, "test", "fired")
    data = {"name": "{{ trigger.name }}", "type": "{{ trigger.type }}"}
    automation = {
        "triggers": {"trigger": f"{DOMAIN}.{trigger}", **config},
        "actions": {"action": "test.fired", "data": data},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    return calls


async def configure(hass, result, user_input):
    return await hass.config_entries.flow.async_configure(result["flow_id"], user_input)


async def reconfigure_menu(hass, entry):
    context = {"source": SOURCE_RECONFIGURE, "entry_id": entry.entry_id}
    return await hass.config_entries.flow.async_init(DOMAIN, context=context)


async def start_flow(hass, branch, entry=None):
    """Open the set-up, or an entry's reconfiguring, and choose a branch from the menu."""
    if entry is None:
        menu = await hass.config_entries.flow.async_init(DOMAIN, context={"source": SOURCE_USER})
    else:
        menu = await reconfigure_menu(hass, entry)
    return await configure(hass, menu, {"next_step_id": branch})


def suggested(result):
    """Return what a form comes filled in with, sections and all, as the frontend works it out."""

    def values(schema):
        found = {}
        for key, field in schema.schema.items():
            if hasattr(field, "schema") and hasattr(field, "options"):
                found[str(key)] = key.default() if callable(key.default) else values(field.schema)
            elif (value := (key.description or {}).get("suggested_value")) not in (None, ""):
                found[str(key)] = value
        return found

    return values(result["data_schema"])


async def finish_flow(hass, result, **label):
    """Accept what the last steps suggest, and return the final result."""
    if result["step_id"] == "confirm":
        result = await configure(hass, result, {})
    assert result["step_id"] in ("battery", "closed_battery"), result
    typed = {"chemistry": "lfp", "rated_capacity": 100}
    result = await configure(hass, result, typed | suggested(result) | label)
    if result.get("step_id") == "closed_readings":
        result = await configure(hass, result, {})
    elif result["type"] is FlowResultType.FORM:
        assert result["step_id"] == "cells", result
        result = await configure(hass, result, {"cells": 16, **suggested(result)})
    await hass.async_block_till_done()
    return result
