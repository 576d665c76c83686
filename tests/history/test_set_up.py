"""What the set-up learns from the recorder."""

from unittest.mock import patch

import pytest
from sqlalchemy.exc import OperationalError

from custom_components.battery_pack_health.finder import past
from simulator.recorded import FIVE_MINUTES, write_states, write_statistics
from tests.common import configure, start_flow, suggested
from tests.flows.integrations import accept, add_device, last_screen, pick, sensor

from .common import at, lived, record

NAMES = {"voltage": "V", "current": "A", "power": "W", "level": "%"}


@pytest.fixture(autouse=True)
def entries_are_not_started():
    with (
        patch("custom_components.battery_pack_health.async_setup_entry", return_value=True),
        patch("custom_components.battery_pack_health.async_unload_entry", return_value=True),
    ):
        yield


def write_means(hass, moments):
    write_statistics(hass, moments, FIVE_MINUTES)


async def give_past(hass, freezer, write=write_means, volts=None, flow=float, chemistry="lfp"):
    """Record a day and a half of a 100 Ah pack of four cells, as a BMS_BLE device shows it."""
    moments = []
    for row in lived(1.5, chemistry)[0]:
        values = (volts or row.voltage, flow(row.current), flow(row.voltage * row.current), row.soc)
        shown = zip(NAMES.items(), values, strict=True)
        moments.append((row.time, {f"sensor.shed_{n}": (at, unit) for (n, unit), at in shown}))
    await record(hass, write, moments)
    freezer.move_to(at(1.5))
    sensors = [
        sensor("a-" + name.replace("level", "battery_level"), f"{value} {unit}", name)
        for name, (value, unit) in zip(NAMES, moments[-1][1].values(), strict=True)
    ]
    add_device(hass, "bms_ble", *sensors)


@pytest.mark.parametrize("write", [write_means, write_states])
async def test_the_past_gives_sign_chemistry_and_cells(recorder, hass, freezer, write):
    await give_past(hass, freezer, write, flow=lambda value: -value, chemistry="nmc")
    label = await last_screen(hass, await pick(hass), rated_capacity=1.4)
    assert label["errors"] == {"rated_capacity": "rating_contradicted"}
    assert float(label["description_placeholders"]["detail"][:-3]) == pytest.approx(88, abs=5)

    last = await last_screen(hass, label, rated_capacity=100)
    assert "opposite" in last["description_placeholders"]["sign"]
    last = await configure(hass, last, suggested(last) | {"reverse": True})
    assert last["errors"] == {"base": "sign_contradicted"}
    data = (await configure(hass, last, suggested(last) | {"reverse": False}))["data"]
    assert (data["chemistry"], data["cells"], data["invert_current"]) == ("nmc", 4, True)


async def test_a_voltage_that_does_not_follow_the_level_is_no_batterys(recorder, hass, freezer):
    await give_past(hass, freezer, volts=48.0)
    last = await last_screen(hass, await pick(hass), rated_capacity=1.28)
    assert (await configure(hass, last, {"reverse": True}))["errors"] == {
        "base": "sign_contradicted"
    }

    form = await configure(hass, await start_flow(hass, "entities"), {})
    picked = {role: f"sensor.shed_{role}" for role in ("voltage", "current")}
    form = await configure(hass, form, picked | {"soc": "sensor.shed_level"})
    assert form["errors"] == {"base": "voltage_not_battery"}


async def test_a_current_without_a_sign_is_queried(recorder, hass, freezer):
    await give_past(hass, freezer, flow=abs)
    last = await last_screen(hass, await pick(hass))
    assert (await configure(hass, last, suggested(last)))["errors"] == {"base": "flow_has_no_sign"}


async def test_a_recorder_that_fails_does_not_stop_the_set_up(recorder, hass, caplog):
    add_device(hass, "bms_ble", sensor("a-voltage", "13.1 V"), sensor("a-current", "1 A"))
    with patch.object(past, "read_statistics", side_effect=OperationalError("", (), OSError())):
        assert (await accept(hass, await pick(hass)))["cells"] == 4
    assert "could not be read" in caplog.text
