import pytest

from custom_components.battery_pack_health.sources.attributes import list_attribute, read_attribute
from tests.common import SOC, SOURCE, add_pack, advance, report


@pytest.mark.parametrize(
    ("value", "volts"),
    [
        ([3.3, "3.31", 3320], (3.3, 3.31, 3.32)),
        ([{"m": 1, "v": [3300, 3310]}, {"m": 2, "v": [3320]}], (3.3, 3.31, 3.32)),
        ([3.3, None, "nan", "off", 10**400, 0], (3.3, None, None, None, None, 0)),
    ],
)
def test_cells_come_in_volts_or_millivolts_and_keep_their_places(value, volts):
    assert read_attribute("cells", value) == volts


def test_only_a_list_that_can_be_the_cells_is_taken_for_them():
    others = {"cell_number": [1, 2], "cell_temps": [3, 4], "cells": 4, "voltages": [230, 231]}
    assert list_attribute("cells", others) is None
    assert list_attribute("cells", others | {"Cell voltages": [3.3, 3.3]}) == "Cell voltages"
    assert list_attribute("temperatures", others) == "cell_temps"


async def test_lists_are_followed_live_and_a_lost_one_is_missing(hass, freezer):
    async def after(entity_id, state, **attributes):
        hass.states.async_set(entity_id, state, attributes)
        await advance(hass, freezer, 20)
        return pack.raw.cell_voltages

    report(hass)
    source = SOURCE | {"cells": ["sensor.lower", "sensor.upper"], "bms_health": SOC}
    source["attributes"] = {"cells": "volts", "bms_health": "health"}
    pack = (await add_pack(hass, source)).runtime_data.coordinator

    assert await after("sensor.upper", "0.01", volts=[3.3, 3.4]) == ()
    assert await after("sensor.lower", "0.01", volts=[3.1, 3.2]) == (3.1, 3.2, 3.3, 3.4)
    assert await after("sensor.lower", "unavailable", volts=[3.1, 3.2]) == (None, None, 3.3, 3.4)
    await after(SOC, "60", unit_of_measurement="%", health=97)
    assert (pack.raw.soc, pack.source.claimed_health_percent) == (60, 97)
    assert not list(pack.source.problems())
