"""Write the sample of a new format version: `pytest tests/formats/make_sample.py`."""

import json

from homeassistant.util import dt as dt_util

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.flows.modbus_map import MAP_SCHEMA, map_from_form
from simulator.home import Home
from simulator.pack import Pack
from tests.common import SOURCE, add_pack, device_id, play, report
from tests.esphome.conftest import KEY, MAC, SENSORS
from tests.flows.test_modbus import PACE_MAP
from tests.runs import benches

from .samples import NEWEST, public_names, shown

SWITCH = "input_boolean.ignition"
URL = "http://127.0.0.1:1/results"
OPTIONS = {
    "alerts": {"end_of_life_percent": 80},
    "pack": {"empty_voltage": 10.0},
    "stress": {"soc_percent": 60},
    "gate": {"fade_table": "0 0 100\n365 7300 98,5", "fixed_tests": []},
}
LINK = {"host": "127.0.0.1", "port": 1}
DEVICES = {
    "serial": {"protocol": "pace_ascii", "port": "/dev/ttyUSB0", "baud_rate": 9600, "address": 1}
    | {"dialect": "standard", "capacity_unit_mah": None},
    "modbus": {"profile": "custom_map", "transport": "tcp", "unit": 1, **LINK}
    | {"registers": map_from_form(MAP_SCHEMA(PACE_MAP))},
    "esphome": {"mac": MAC, "encryption_key": KEY, **LINK, **SENSORS},
}


async def act(hass, entry, action, **data):
    data["device_id"] = device_id(entry)
    await hass.services.async_call(DOMAIN, action, data, blocking=True)


async def add_house(hass, freezer):
    """A replaced battery, and one with measurements and alerts that is switched off when hot."""
    hass.states.async_set(SWITCH, "on")
    cells = [f"sensor.bms_cell_{number}" for number in range(1, 5)]
    source = SOURCE | {"cells": cells, "power_switch": SWITCH}
    entry = await add_pack(hass, source, title="House", cells=4, options=OPTIONS)
    await act(hass, entry, "record_capacity", capacity=66)
    freezer.tick(60)
    await act(hass, entry, "replace_battery")
    await hass.async_block_till_done()
    pack = Pack(cells=4, health=0.9, weak_cells={2: 0.8})
    home = Home(pack=pack, time=dt_util.utcnow().timestamp(), step_seconds=240, load_rate=0.1)
    await play(hass, freezer, home.rows(4))
    for state, hours in ("on", 1), ("off", 30), ("on", 1), ("off", 1):
        hass.states.async_set(SWITCH, state)
        report(hass, 13.4, 0, 38, 85, [3.35] * 4)
        for seconds in (1, 3600 * hours):
            await hass.async_block_till_done()
            freezer.tick(seconds)


async def add_closed(hass):
    source = {"type": "closed", "soc": "sensor.level", "power": "sensor.power"}
    entry = await add_pack(hass, source, title="Wall", rated_capacity=13.5, rated_unit="kWh")
    await act(hass, entry, "record_capacity", capacity=12.4)


async def add_benches(lab):
    """A finished run of each kind, a result that is not yet sent, and a pilot under load."""
    for station in await benches.calibration(lab), await benches.screening(lab):
        await lab.tick()
        await station.start()
        await station.finish(step=15)
    schedule = {"interval_days": 7, "time_of_day": "03:00:00"}
    pilot = await benches.pilot(lab, management_url=URL, **schedule)
    await pilot.start()
    await pilot.finish()
    await pilot.start()
    await lab.until(lambda: pilot.powered == {"load"})
    await lab.wait(60)


async def test_make_sample(hass, lab, freezer, hass_storage, aioclient_mock):
    assert not NEWEST.exists(), "a stored sample is never changed"
    aioclient_mock.post(URL, status=503)
    await add_house(hass, freezer)
    await add_closed(hass)
    await add_benches(lab)
    for entry in hass.config_entries.async_entries(DOMAIN):
        await entry.runtime_data.coordinator.async_commit()
    files = json.loads(json.dumps({k: v for k, v in hass_storage.items() if k.startswith(DOMAIN)}))
    await lab.crash()  # so that every figure is shown afresh from the files

    keys = ("entry_id", "title", "version", "minor_version", "data", "options", "subentries")
    entries = hass.config_entries.async_entries(DOMAIN)
    battery = {"chemistry": "lfp", "cells": 16, "rated_capacity": 280.0, "rated_unit": "Ah"}
    sample = {
        "time": dt_util.utcnow().isoformat(),
        "names": public_names(),
        "entries": [{key: entry.as_dict()[key] for key in keys} for entry in entries],
        "devices": {
            kind: battery | {"source": {"type": kind, **source}} for kind, source in DEVICES.items()
        },
        "files": files,
        "shown": {entry.title: await shown(hass, entry) for entry in entries},
    }
    NEWEST.write_text(json.dumps(sample, separators=(",", ":")) + "\n")
