"""After a setting is put right, a pack shows what one that was set up right shows."""

from homeassistant.data_entry_flow import FlowResultType
import pytest

from simulator.home import START, Home
from simulator.pack import Pack
from tests.common import add_pack, configure, live, report, start_flow, state_of, suggested

# 250 Ah of the 279 that 14.3 kWh are.
ROWS = list(Home(pack=Pack(rated_ah=279.3, health=0.895), step_seconds=300, time=START).rows(4))
RIGHT = {"chemistry": "lfp", "cells": 16, "rated_capacity": 14.3, "rated_unit": "kWh"}
MISTAKES = {
    "unit": {"rated_unit": "Ah"},
    "rating": {"rated_capacity": 7.15},
    "sign": {"invert_current": True},
    "chemistry": {"chemistry": "nmc", "cells": 14},
    "cells": {"cells": 15},
    "half the cells": {"cells": 8},
}


async def put_right(hass, entry):
    result = await start_flow(hass, "entities", entry)
    while result["type"] is FlowResultType.FORM:
        assert not result["errors"], result
        fields = set(map(str, result["data_schema"].schema)) if result["data_schema"] else set()
        answers = {"invert_current": False} | (RIGHT if "voltage" not in fields else {})
        given = {key: answer for key, answer in answers.items() if key in fields}
        result = await configure(hass, result, suggested(result) | given)
    assert result["reason"] == "reconfigure_successful"
    await hass.async_block_till_done()


def figures(hass, entry):
    health = state_of(hass, entry, "state_of_health")
    if health.state == "unknown":
        return None
    return float(health.state), health.attributes["low"], health.attributes["high"]


async def lived_in(hass, freezer, **settings):
    freezer.move_to("2026-03-01T00:00:00Z")
    report(hass, None, None, None, None)
    entry = await add_pack(hass, **RIGHT | settings)
    await live(hass, freezer, entry, ROWS)
    return entry


def findings(entry):
    snapshot = entry.runtime_data.coordinator.data
    return snapshot.status, snapshot.alerts, snapshot.suspicions


@pytest.mark.parametrize("mistake", MISTAKES)
async def test_a_mistake_is_undone_by_reconfiguring(hass, freezer, mistake):
    right = await lived_in(hass, freezer)
    expected, found = figures(hass, right), findings(right)
    assert expected[1] < 89.5 < expected[2]
    await hass.config_entries.async_remove(right.entry_id)

    entry = await lived_in(hass, freezer, **MISTAKES[mistake])
    await put_right(hass, entry)
    assert figures(hass, entry) == pytest.approx(expected, abs=1)
    assert findings(entry) == found
