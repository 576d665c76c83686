"""Fits run off the event loop, and none is lost."""

import asyncio
from contextlib import contextmanager
import threading
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health.health import open_pack
from simulator.home import START, Home
from simulator.pack import Pack
from tests.common import add_pack, live, report, state_of


@pytest.fixture
def rows(freezer):
    freezer.move_to("2026-03-01T00:00:00Z")
    return list(Home(pack=Pack(health=0.9), step_seconds=300, time=START).rows(2))


@contextmanager
def before_each_fit(act):
    measure = open_pack.measure

    def watched(*arguments):
        act()
        return measure(*arguments)

    with patch.object(open_pack, "measure", watched):
        yield


async def test_a_fit_that_fails_is_logged_and_the_next_is_made(hass, freezer, rows, caplog):
    entry, threads = await add_pack(hass), []

    def fail_once():
        threads.append(threading.current_thread())
        if len(threads) == 1:
            raise FloatingPointError

    with before_each_fit(fail_once):
        await live(hass, freezer, entry, rows)
    assert threading.current_thread() not in threads
    assert caplog.text.count("A cycle of Pack could not be measured") == 1
    assert float(state_of(hass, entry, "state_of_health").state) == pytest.approx(90, abs=4)


async def test_fits_that_an_unload_cuts_short_are_made_at_the_next_start(hass, freezer, rows):
    entry, release = await add_pack(hass), threading.Event()
    hass.loop.set_debug(False)
    with before_each_fit(lambda: release.wait(60)):
        for row in rows:
            freezer.tick(300)
            report(hass, row.voltage, row.current, row.temperature, row.soc)
            await asyncio.sleep(0)
        assert state_of(hass, entry, "state_of_health").state == "unknown"
        await hass.config_entries.async_unload(entry.entry_id)
        release.set()
    await hass.config_entries.async_setup(entry.entry_id)
    assert float(state_of(hass, entry, "state_of_health").state) == pytest.approx(90, abs=4)
