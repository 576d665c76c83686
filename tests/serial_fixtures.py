"""A clock that hurries through the silences of a serial line."""

import asyncio
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health.const import DOMAIN

# After this much real time with nothing to do, the clock moves on by at most the second figure.
IDLE_SECONDS, LEAP_SECONDS = 0.004, 0.05


@pytest.fixture
async def hurry(socket_enabled):
    """Speed up the running loop's time, but only while it and its threads are idle."""
    loop = asyncio.get_running_loop()
    select, run_in_executor = loop._selector.select, loop.run_in_executor
    now = loop.time()
    jobs = set()

    def hurried_select(timeout):
        nonlocal now
        events = select(IDLE_SECONDS if timeout is None else min(timeout, IDLE_SECONDS))
        if timeout and not events:
            now += min(timeout, IDLE_SECONDS if jobs else LEAP_SECONDS)
        return events

    def watched(*args):
        jobs.add(job := run_in_executor(*args))
        job.add_done_callback(jobs.discard)
        return job

    with (
        patch.object(loop._selector, "select", hurried_select),
        patch.object(loop, "time", lambda: now),
        patch.object(loop, "run_in_executor", watched),
    ):
        yield


@pytest.fixture
async def unload(hass, hurry):
    """Stop the packs while the hurried clock still runs."""
    yield
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)
