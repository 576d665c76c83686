"""A small Home Assistant for the browser: the demo's benches, and packs in chosen states."""

from contextlib import suppress
import time

import aiohttp
from playwright.async_api import TimeoutError as PlaywrightTimeoutError

from benchmarks.homes import samples_of
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.settings import pack_spec
from demo.bank import DemoBank
from demo.benches import add_benches
from demo.config_dir import DOMAIN, ConfigDir
from demo.dashboard import CARD, pack_devices
from demo.left_to_add import add_stand_ins
from demo.past import live_through, store_past
from simulator.fleet import Fault, simulate
from simulator.home import DAY_SECONDS, Home
from simulator.pack import Pack

HOSTILE = "<img src=x onerror=alert(1)>"
DASHBOARD = "battery-cards"
CELL_VOLTS = (3.301, 3.302, 3.262, 3.303)
CELLS = [f"sensor.bms_cell_{number}" for number in range(1, 5)]
STATES = {
    "sensor.bms_voltage": (round(sum(CELL_VOLTS), 3), "V"),
    "sensor.tower_voltage": (660, "V"),
    "sensor.bms_current": (0, "A"),
    "sensor.bms_soc": (60, "%"),
    "sensor.bms_power": (0, "W"),
    "sensor.bms_health": (100, "%"),
} | {cell: (volts, "V") for cell, volts in zip(CELLS, CELL_VOLTS, strict=True)}
SOURCE = {"type": "entities", "voltage": "sensor.bms_voltage", "current": "sensor.bms_current"}
# The bank's packs show their past alone.
BANK_CELLS = [f"sensor.bank_cell_{number}" for number in range(1, 9)]
BANK_SOURCE = SOURCE | {"voltage": "sensor.bank_v", "current": "sensor.bank_a", "cells": BANK_CELLS}
STATES |= dict.fromkeys(("sensor.bank_v", *BANK_CELLS), ("unavailable", "V"))
STATES["sensor.bank_a"] = ("unavailable", "A")


def configure(folder):
    config = ConfigDir(folder)
    config.link()
    add_benches(config)
    add_stand_ins(config)

    source = SOURCE | {"cells": CELLS, "bms_health": "sensor.bms_health"}
    options = {"warranty": {"cycles": 100, "promised_percent": 60}}
    entry_id, monitor = _add(config, HOSTILE, source, options)
    _live(monitor, 12, Pack(cells=4, weak_cells={2: 0.85}))
    monitor.record_capacity(time.time() - 3600, 140, 1, Method.FULL_TO_EMPTY)
    store_past(config, entry_id, monitor)

    entry_id, monitor = _add(config, "Shallow", SOURCE)
    _live(monitor, 4, Pack(cells=4, soc=0.9), depth_of_discharge=0.15)
    store_past(config, entry_id, monitor)

    source = {"type": "closed", "soc": "sensor.bms_soc", "power": "sensor.bms_power"}
    entry_id, monitor = _add(config, "Wall box", source, rated_capacity=13.5, rated_unit="kWh")
    for days_ago in range(12, 0, -1):
        monitor.record_capacity(time.time() - days_ago * DAY_SECONDS, 13.5, 0.3, Method.BMS_SOC)
    store_past(config, entry_id, monitor)

    source = source | {"soc": "sensor.bms_health"}
    entry_id, monitor = _add(config, "Garage", source, rated_capacity=10, rated_unit="kWh")
    for step in range(4 * 144):  # from 90 to 30 % and back, each day
        soc, watts = 30 + abs(step % 144 - 72) / 1.2, 490 if step % 144 > 72 else -490
        monitor.add(Sample(time.time() - 4 * DAY_SECONDS + 600 * step, soc=soc, power=watts))
    store_past(config, entry_id, monitor)

    entry_id, monitor = _add(config, "Reserve", SOURCE)
    _live(monitor, 10, Pack(cells=4, health=0.92), depth_of_discharge=0.62)
    store_past(config, entry_id, monitor)

    entry_id, monitor = _add(config, "Two modules", SOURCE)
    _live(monitor, 4, Pack(cells=4, health=0.98), until_days_ago=3)
    _live(monitor, 3, Pack(cells=4, health=0.5))
    store_past(config, entry_id, monitor)

    source = SOURCE | {"voltage": "sensor.tower_voltage"}
    entry_id, monitor = _add(config, "Tower", source, cells=200)
    _live_as_a_tower(monitor)
    store_past(config, entry_id, monitor)
    DemoBank().add(config, [BANK_SOURCE] * 3)
    return config


def _live_as_a_tower(monitor):
    """Five days of 200 cells: number 58 is out of balance, and number 131 has a bad joint."""
    traits = {"chemistry": "lfp", "rated_ah": 100, "health_percent": 98, "floor_percent": 15}
    traits |= {"top": "taper", "row_minutes": 5, "gaps_per_month": 0, "cell_report": "all"}
    home = simulate(1, 5, cells=200, fault=Fault(cell=57, imbalance_percent=10), **traits)
    home.log.cell_voltages[:, 130] += 0.002 * home.log.current
    home.log.time[:] += time.time() - 3600 - home.log.time[-1]
    for sample in samples_of(home):
        monitor.add(sample)


def _add(config, title, source, options=None, **label):
    battery = {"chemistry": "lfp", "cells": 4, "rated_capacity": 100, "rated_unit": "Ah"}
    data = {"source": source} | battery | label
    entry_id = config.add_entry(DOMAIN, title, data, options=options or {})
    return entry_id, HealthMonitor(pack_spec(data, options or {}))


def _live(monitor, days, pack, until_days_ago=0, **habits):
    # Until yesterday's noon: from another hour, the same weather gives other measurements.
    start = (time.time() // DAY_SECONDS - days - until_days_ago - 0.5) * DAY_SECONDS
    live_through(monitor, Home(pack=pack, time=start, step_seconds=240, **habits).rows(days))


async def report(instance):
    """Give the packs fresh readings."""
    for entity_id, (state, unit) in STATES.items():
        body = {"state": state, "attributes": {"unit_of_measurement": unit}}
        await instance.rest(f"/api/states/{entity_id}", body)


async def furnish(instance):
    """Give the packs their readings, and add an empty dashboard."""
    await report(instance)
    await instance.command("lovelace/dashboards/create", url_path=DASHBOARD, title="Cards")


async def show(instance, page, *names, view="sections", **options):
    """Open a dashboard with a card for each pack. A name that is no pack's is used as an id."""
    devices = await pack_devices(instance)
    cards = [{"type": f"custom:{CARD}", "device_id": devices.get(name, name)} for name in names]
    cards = [card | options for card in cards]
    layout = (
        {"sections": [{"type": "grid", "cards": cards}]} if view == "sections" else {"cards": cards}
    )
    config = {"views": [{"type": view, **layout}]}
    await instance.command("lovelace/config/save", url_path=DASHBOARD, config=config)
    # A dialog that closes goes back in the history, which would undo the navigation.
    with suppress(PlaywrightTimeoutError):  # a repair's dialog leaves its state behind
        await page.wait_for_function("!history.state?.dialog", timeout=5000)
    await page.goto(f"/{DASHBOARD}/0")


async def guest_tokens(instance):
    """Add a user who is no administrator, and log in as that user."""
    user = await instance.command("config/auth/create", name="Guest", group_ids=["system-users"])
    login = {"username": "guest", "password": "guest"}
    provider = "config/auth_provider/homeassistant/create"
    await instance.command(provider, user_id=user["user"]["id"], **login)
    client = {"client_id": f"{instance.url}/"}
    start = {"handler": ["homeassistant", None], "redirect_uri": f"{instance.url}/"}
    flow = await instance.rest("/auth/login_flow", client | start)
    done = await instance.rest(f"/auth/login_flow/{flow['flow_id']}", client | login)
    grant = client | {"grant_type": "authorization_code", "code": done["result"]}
    async with aiohttp.request("POST", f"{instance.url}/auth/token", data=grant) as response:
        return instance.browser_tokens() | {"access_token": (await response.json())["access_token"]}
