"""Give a pack a past, and import it."""

from functools import cache

from homeassistant.components import persistent_notification
from homeassistant.components.recorder import get_instance
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.battery_pack_health.const import DOMAIN
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack
from tests.common import SOURCE, add_pack, device_id, state_of

DAY, HOUR = DAY_SECONDS, 3600
CELLS = 4
CLOSED = {"type": "closed", "soc": "sensor.home_soc"}
BY_POWER = CLOSED | {"power": "sensor.home_power"}
BY_COUNTERS = CLOSED | {
    "charged_energy": "sensor.home_charged",
    "discharged_energy": "sensor.home_discharged",
}


@cache
def lived(days, chemistry="lfp", *, health=0.88, fade=0.0, step_seconds=120, **home):
    """Return a home's rows from START on, and its pack's true capacity at the end."""
    seed = home.get("seed", 0)
    pack = Pack(chemistry, CELLS, health=health, fade_per_year=fade, true_bms_soc=True, seed=seed)
    rows = list(Home(pack=pack, step_seconds=step_seconds, **home).rows(days))
    return rows, pack.true_capacity_ah


def between(rows, first_day, last_day):
    return [row for row in rows if first_day <= (row.time - START) / DAY < last_day]


def at(day):
    return dt_util.utc_from_timestamp(START + day * DAY)


async def record(hass, write, *arguments):
    await async_wait_recording_done(hass)  # or both might add the same entity at once
    await get_instance(hass).async_add_executor_job(write, hass, *arguments)


async def finish(hass):
    await hass.async_block_till_done(wait_background_tasks=True)


async def add(hass, source=SOURCE, **settings):
    """Set up a pack, and wait for the import that follows."""
    entry = await add_pack(hass, source, **{"cells": CELLS} | settings)
    await finish(hass)
    return entry


async def begin(hass, entry, **fields):
    data = {"device_id": device_id(entry), **fields}
    await hass.services.async_call(DOMAIN, "import_history", data, blocking=True)


async def run_import(hass, entry, **fields):
    await begin(hass, entry, **fields)
    await finish(hass)


def monitor_of(entry):
    return entry.runtime_data.coordinator.monitor


def throughput(entry):
    return entry.runtime_data.coordinator.data.throughput


def passed(rows):
    """Return the Ah that went in and out."""
    return sum(abs(row.current) for row in rows) * (rows[1].time - rows[0].time) / HOUR


def capacity(hass, entry):
    """Return the low end of the band, the figure and the high end, as shown."""
    state = state_of(hass, entry, "full_charge_capacity")
    return state.attributes["low"], float(state.state), state.attributes["high"]


def notification(hass):
    shown = persistent_notification._async_get_or_create_notifications(hass)
    return "\n".join(each["message"] for each in shown.values())
