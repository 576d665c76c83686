"""`import_history` from the recorder: repeats, interruptions and refusals."""

import asyncio
import logging
import re
from unittest.mock import patch

from homeassistant.core import Context, CoreState
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.util import dt as dt_util
import pytest
from sqlalchemy.exc import OperationalError

from custom_components.battery_pack_health.const import DOMAIN, LOGGER
from simulator.recorded import as_bms, write_states, write_statistics
from tests.common import add_pack, advance, device_id, play, state_of, until

from .common import (
    CELLS,
    add,
    at,
    begin,
    between,
    capacity,
    finish,
    lived,
    monitor_of,
    notification,
    passed,
    record,
    run_import,
    throughput,
)


@pytest.fixture
async def rows(recorder, hass, freezer):
    """Four recorded days, which end now."""
    rows = between(lived(10)[0], 0, 4)
    await record(hass, write_states, as_bms(rows))
    freezer.move_to(at(4))
    return rows


async def under_way(entry):
    importer, reached = entry.runtime_data.importer, asyncio.Event()
    stop = importer.async_add_listener(lambda: (importer.progress or 0) > 20 and reached.set())
    await reached.wait()
    stop()


async def replace_battery(hass, entry):
    data = {"device_id": device_id(entry)}
    await hass.services.async_call(DOMAIN, "replace_battery", data, blocking=True)


async def test_repeating_counts_nothing_twice(rows, hass):
    await record(hass, write_statistics, as_bms(rows))
    entry = await add(hass)
    before = throughput(entry), monitor_of(entry).measurements

    await run_import(hass, entry)

    assert (throughput(entry), monitor_of(entry).measurements) == before
    assert "no readings to add" in notification(hass)


async def test_what_was_counted_live_is_left_out(recorder, hass, freezer):
    rows = between(lived(10)[0], 0, 3)
    freezer.move_to(at(1))
    entry = await add(hass)
    await play(hass, freezer, between(rows, 1, 1.3))
    await hass.config_entries.async_unload(entry.entry_id)
    await record(hass, write_states, as_bms(between(rows, 0, 1) + between(rows, 1.3, 3)))
    await play(hass, freezer, rows[-1:])
    await hass.config_entries.async_setup(entry.entry_id)

    await run_import(hass, entry)

    assert len(monitor_of(entry).covered) == 1
    assert throughput(entry) == pytest.approx(passed(rows), rel=0.01)


async def test_reading_begins_when_the_pack_went_into_service_unless_told(rows, hass):
    await hass.config.async_set_time_zone("UTC")
    entry = await add(hass, installed="2026-03-04")
    assert throughput(entry) == pytest.approx(passed(between(rows, 3, 4)), rel=0.01)

    await run_import(hass, entry, start=at(1), end=at(2))

    expected = passed(between(rows, 1, 2) + between(rows, 3, 4))
    assert throughput(entry) == pytest.approx(expected, rel=0.01)
    assert "The history from 2026-03-02 to 2026-03-02 was added" in notification(hass)


async def test_an_import_that_is_cut_short_starts_again_and_then_never(rows, hass):
    entry = await add_pack(hass, cells=CELLS)
    await under_way(entry)
    importer = entry.runtime_data.importer

    assert await hass.config_entries.async_unload(entry.entry_id)
    assert importer.progress is None
    await hass.config_entries.async_setup(entry.entry_id)
    assert throughput(entry) == 0
    await finish(hass)
    assert throughput(entry) == pytest.approx(passed(rows), rel=0.01)

    await hass.config_entries.async_reload(entry.entry_id)
    assert entry.runtime_data.importer.progress is None


async def test_it_waits_until_home_assistant_has_started(rows, hass):
    hass.set_state(CoreState.not_running)
    entry = await add(hass)
    assert throughput(entry) == 0

    await hass.async_start()
    await finish(hass)

    assert throughput(entry) > 0


async def test_a_second_import_is_refused_while_one_runs(rows, hass):
    entry = await add_pack(hass, cells=CELLS)
    with pytest.raises(ServiceValidationError, match="already running"):
        await begin(hass, entry)
    await finish(hass)


async def test_a_battery_that_is_replaced_meanwhile_gets_none_of_the_old_data(rows, hass):
    today = dt_util.now().date().isoformat()
    # The settings stay as they are, so nothing reloads the pack.
    entry = await add_pack(hass, cells=CELLS, installed=today, confirmed=[])
    await finish(hass)
    await begin(hass, entry, start=at(0))
    await under_way(entry)

    await replace_battery(hass, entry)
    await finish(hass)
    assert "replaced in the meantime" in notification(hass)
    await run_import(hass, entry, start=at(0))

    assert throughput(entry) == 0
    with pytest.raises(ServiceValidationError, match="before this battery replaced"):
        await begin(hass, entry, end=at(3))


@pytest.mark.parametrize(
    ("wrong", "told"),
    [({"invert_current": True}, "Positive means"), ({"cells": 3}, "number of cells")],
)
async def test_the_past_is_kept_for_when_a_wrong_setting_is_corrected(rows, hass, wrong, told):
    entry = await add(hass, **wrong)
    assert told in notification(hass)
    assert throughput(entry) == 0

    right = entry.data | {"invert_current": False, "cells": CELLS}
    hass.config_entries.async_update_entry(entry, data=right)
    await finish(hass)

    assert capacity(hass, entry)[1] == pytest.approx(lived(10)[1], abs=3)
    assert not notification(hass)


async def test_a_failing_database_is_reported_and_tried_again(rows, hass):
    error = OperationalError("SELECT", {}, Exception("disk I/O error"))
    with patch(
        "homeassistant.components.recorder.history.get_significant_states", side_effect=error
    ):
        entry = await add(hass)
    assert "could not be read" in notification(hass)

    await hass.config_entries.async_reload(entry.entry_id)
    await finish(hass)
    assert throughput(entry) > 0


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({}, "recorder is not running"),
        ({"start": at(2), "end": at(1)}, "end must be after"),
        ({"start": at(5)}, "in the future"),
    ],
)
async def test_refusals(hass, freezer, fields, reason):
    freezer.move_to(at(4))
    entry = await add(hass)
    assert state_of(hass, entry, "history_import").state == "100"
    with pytest.raises(ServiceValidationError, match=reason):
        await begin(hass, entry, **fields)


async def test_a_pack_that_is_read_directly_needs_a_file(recorder, hass, tmp_path):
    source = {"type": "serial", "port": str(tmp_path / "tty"), "protocol": "jbd"}
    entry = await add_pack(hass, source | {"baud_rate": 9600, "address": None})
    # A failing open that is cancelled half-way makes asyncio log an error.
    await until(lambda: entry.runtime_data.coordinator.source.diagnostics()["last_failure"])
    with pytest.raises(ServiceValidationError, match="read directly"):
        await begin(hass, entry)
    await hass.config_entries.async_unload(entry.entry_id)


async def test_only_an_administrator_may_import(hass, hass_read_only_user):
    data = {"device_id": device_id(await add(hass))}
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call(DOMAIN, "import_history", data, True, context)


@pytest.mark.parametrize(
    ("action", "fields", "told"),
    [
        ("import_history", {"start": "9999-12-31 23:59"}, "in the future"),
        ("record_capacity", {"capacity": 90, "measured_at": "0024-05-01 12:00"}, "too long ago"),
        ("replace_battery", {"installed": "0024-05-01"}, "too long ago"),
    ],
)
async def test_a_slip_in_the_year_is_refused(hass, action, fields, told):
    data = {"device_id": device_id(await add_pack(hass)), **fields}
    with pytest.raises(ServiceValidationError, match=told):
        await hass.services.async_call(DOMAIN, action, data, blocking=True)


async def test_an_import_shows_at_once_in_sensors_that_hold_their_value(recorder, hass, freezer):
    rows = between(lived(10)[0], 0, 2)
    freezer.move_to(at(1.7))
    entry = await add(hass)
    await play(hass, freezer, between(rows, 1.7, 1.8))
    await advance(hass, freezer, 61)
    before = float(state_of(hass, entry, "throughput").state)
    await record(hass, write_states, as_bms(between(rows, 0, 1.7)))

    await run_import(hass, entry)

    assert throughput(entry) > before + 100
    shown = float(state_of(hass, entry, "throughput").state)
    assert shown == pytest.approx(throughput(entry), abs=1)


async def test_a_deleted_battery_takes_its_notification_with_it(rows, hass):
    entry = await add(hass)
    await run_import(hass, entry)
    assert notification(hass)
    await hass.config_entries.async_remove(entry.entry_id)
    assert notification(hass) == ""


async def test_the_debug_log_says_what_an_import_read_and_measured(rows, hass, caplog):
    caplog.set_level(logging.DEBUG, LOGGER.name)
    entry = await add(hass)
    assert "Pack: importing from the recorder for [1970-01-01 00:00:00 to " in caplog.text
    assert f"Reading states for {at(0):%F}" in caplog.text
    assert re.search(r"Pack: import read \d{4} samples, \d{4} of them new", caplog.text)
    last = monitor_of(entry).measurements[-1]
    assert f"{last.verdict}: {last}" in caplog.text
