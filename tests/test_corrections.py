"""After a setting is put right, a pack shows what one that was set up right shows."""

from homeassistant.data_entry_flow import FlowResultType
import pytest

from simulator.home import START, Home
from simulator.pack import Pack
from tests.common import (
    SOURCE,
    add_pack,
    advance,
    configure,
    play,
    report,
    start_flow,
    state_of,
    suggested,
)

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


async def test_each_mistake_is_undone_by_reconfiguring(hass, freezer):
    freezer.move_to("2026-03-01T00:00:00Z")
    report(hass, None, None, None, None)
    right = await add_pack(hass, **RIGHT)
    wrong = {
        name: await add_pack(hass, title=name, **RIGHT | mistake)
        for name, mistake in MISTAKES.items()
    }
    home = Home(pack=Pack(rated_ah=279.3, health=250 / 279.3), step_seconds=300, time=START)
    await play(hass, freezer, home.rows(4))
    expected, status = figures(hass, right), state_of(hass, right, "status").state
    assert expected[1] < 89.5 < expected[2]
    await hass.config_entries.async_remove(right.entry_id)

    shown = {}
    for name, entry in wrong.items():
        # One at a time on these sensors, as the flow refuses a battery that is already set up.
        for other in wrong.values():
            source = SOURCE if other is entry else SOURCE | {"current": "sensor.other"}
            hass.config_entries.async_update_entry(other, data=other.data | {"source": source})
        await hass.async_block_till_done()
        await put_right(hass, entry)
        await advance(hass, freezer, 1)
        snapshot = entry.runtime_data.coordinator.data
        shown[name] = figures(hass, entry), snapshot.status, snapshot.alerts | snapshot.suspicions
    assert shown == dict.fromkeys(MISTAKES, (pytest.approx(expected, abs=1), status, set()))
