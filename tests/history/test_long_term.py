"""The health history in long-term statistics."""

import asyncio
from threading import Event
from unittest.mock import patch

from homeassistant.components.recorder.statistics import statistics_during_period
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.history import long_term
from custom_components.battery_pack_health.history.long_term import HOLD_DAYS, statistic_id
from simulator.recorded import as_bms, write_statistics
from tests.common import SOURCE, advance, device_id

from .common import BY_POWER, DAY, add, at, finish, lived, monitor_of, record


async def rows_of(recorder, entry, figure):
    await async_wait_recording_done(recorder.hass)
    key = statistic_id(entry, figure)
    query = (at(-100), None, {key}, "hour", None, {"mean", "min", "max"})
    found = await recorder.async_add_executor_job(statistics_during_period, recorder.hass, *query)
    return found.get(key, [])


async def test_the_days_before_set_up_have_the_estimate_and_its_band(recorder, hass, freezer):
    await record(hass, write_statistics, as_bms(lived(10)[0]))
    freezer.move_to(at(10))

    entry = await add(hass, rated_capacity=110)

    capacity, health = [await rows_of(recorder, entry, each) for each in ("capacity", "health")]
    assert [row["start"] for row in capacity] == [at(day).timestamp() for day in range(1, 11)]
    last = monitor_of(entry).trend[-1]
    for key, expected in (("min", last.low), ("mean", last.capacity), ("max", last.high)):
        assert capacity[-1][key] == expected
        assert health[-1][key] == pytest.approx(expected / 1.1)

    await hass.config_entries.async_remove(entry.entry_id)
    assert await rows_of(recorder, entry, "capacity") == []


async def test_they_go_on_live_until_the_estimate_is_old(recorder, hass, freezer):
    freezer.move_to(at(0))
    entry = await add(hass)
    data = {"device_id": device_id(entry), "capacity": 91}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)
    assert [round(row["mean"]) for row in await rows_of(recorder, entry, "capacity")] == [91]

    await advance(hass, freezer, 2 * DAY)
    assert len(await rows_of(recorder, entry, "capacity")) == 3
    await advance(hass, freezer, 60 * DAY)
    assert len(await rows_of(recorder, entry, "capacity")) == HOLD_DAYS


async def test_a_corrected_rating_corrects_the_whole_history(recorder, hass, freezer):
    await record(hass, write_statistics, as_bms(lived(10)[0]))
    freezer.move_to(at(100))
    entry = await add(hass, rated_capacity=140)

    hass.config_entries.async_update_entry(entry, data=entry.data | {"rated_capacity": 100})
    await finish(hass)

    capacity, health = [await rows_of(recorder, entry, each) for each in ("capacity", "health")]
    assert len(health) > HOLD_DAYS
    assert [row["mean"] for row in health] == pytest.approx([row["mean"] for row in capacity])

    with patch.object(long_term, "async_add_external_statistics") as write:
        await hass.config_entries.async_reload(entry.entry_id)
        await finish(hass)
    write.assert_not_called()


async def test_a_read_that_is_under_way_ends_before_the_pack_stops(recorder, hass):
    entry, reading, release = await add(hass), asyncio.Event(), Event()

    def slow_read(*_):
        hass.loop.call_soon_threadsafe(reading.set)
        release.wait()
        return {}

    with patch.object(long_term, "statistics_during_period", slow_read):
        await hass.config_entries.async_reload(entry.entry_id)
        await reading.wait()
        unloading = asyncio.create_task(hass.config_entries.async_unload(entry.entry_id))
        ended_early, _ = await asyncio.wait([unloading], timeout=0.2)
        release.set()

    assert not ended_early
    assert await unloading


async def test_a_closed_systems_kwh_stay_readable_once_it_is_an_open_pack(recorder, hass):
    entry = await add(hass, BY_POWER, rated_capacity=1.28, rated_unit="kWh")
    pack = {"device_id": device_id(entry)}
    await hass.services.async_call(DOMAIN, "record_capacity", pack | {"capacity": 1.2}, True)
    before = await rows_of(recorder, entry, "capacity")

    hass.config_entries.async_update_entry(entry, data=entry.data | {"source": SOURCE})
    await finish(hass)
    await hass.services.async_call(DOMAIN, "record_capacity", pack | {"capacity": 91}, True)

    assert before[0]["mean"] == pytest.approx(1.2)
    assert await rows_of(recorder, entry, "capacity_while_closed") == before
    assert (await rows_of(recorder, entry, "capacity"))[0]["mean"] == pytest.approx(91)
