"""The debug log shows why a pack has no figure, without a line for each sample."""

import logging

from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.const import LOGGER
from simulator.home import START, Home
from simulator.pack import Pack

from .common import CURRENT, TEMPERATURE, VOLTAGE, add_pack, advance, live, report


@pytest.fixture
def logged(caplog):
    """Enable debug logging, and return the way to take the lines that are new."""
    caplog.set_level(logging.DEBUG, LOGGER.name)

    def take():
        lines = [each.message for each in caplog.records if each.message.startswith("Pack: ")]
        caplog.clear()
        return lines

    return take


async def test_enabled_later_it_begins_with_the_settings_sensors_and_status(
    hass, freezer, request, caplog
):
    caplog.set_level(logging.INFO, LOGGER.name)
    report(hass, temperature=None)
    hass.states.async_set(CURRENT, "3", {"unit_of_measurement": "zaps"})
    await add_pack(hass)
    await advance(hass, freezer, 61)
    logged = request.getfixturevalue("logged")
    await advance(hass, freezer, 61)

    settings, source, status, estimate = logged()
    assert "cells=16" in settings
    assert f"voltage {VOLTAGE} reads in V" in source
    assert f"current {CURRENT} has the unknown unit zaps" in source
    assert f"temperatures {TEMPERATURE} is 'unavailable'" in source
    assert "status no_readings" in status
    assert estimate == "Pack: estimate None"

    await advance(hass, freezer, 61)
    assert logged() == []
    report(hass)
    await advance(hass, freezer, 1)
    await advance(hass, freezer, 61)
    source, status = logged()
    assert f"current {CURRENT} reads in A" in source
    assert "status needs_full_charge" in status


async def test_dropped_readings_are_summed_up_with_their_reason(hass, freezer, logged):
    report(hass, current=-5)
    await add_pack(hass)
    logged()
    for second in range(10):
        report(hass, voltage=53 + second / 100, current=6553.5, soc=20 if second == 9 else 60)
        await advance(hass, freezer, 3)
        await advance(hass, freezer, 1)
    await advance(hass, freezer, 21)
    assert [line for line in logged() if "×" in line] == [
        "Pack: dropped 10 × current as impossible, last 6553.5",
        "Pack: dropped 1 × soc as a spike, last 20.0",
    ]


async def test_each_fit_shows_with_its_measurement_and_verdict(hass, freezer, logged):
    rows = list(Home(pack=Pack(cells=16, health=0.9), step_seconds=120).rows(3))
    freezer.move_to(dt_util.utc_from_timestamp(START))
    entry = await add_pack(hass)
    await live(hass, freezer, entry, rows)

    lines, measurements = logged(), entry.runtime_data.coordinator.monitor.measurements
    assert measurements
    assert all(f"Pack: {each.verdict}: {each}" in lines for each in measurements)
    assert "Pack: a fit gave 1 measurements" in lines
    assert any("status up_to_date" in line for line in lines)
    assert len(lines) < len(rows) / 20
