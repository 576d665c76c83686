from contextlib import AsyncExitStack

import pytest

from custom_components.battery_pack_health.bench.bench import Bench
from custom_components.battery_pack_health.procedures.codes import Kind
from simulator.devices.instruments import serve_instrument
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.riden import RidenSupply
from simulator.devices.terminals import FixedRig

from .common import PILOT, SENSORS, SWITCHES, Wizard

REST = SENSORS | {"voltage": None, "current": None, "contact": "switch.contact"}


@pytest.fixture
async def serve(socket_enabled):
    async with AsyncExitStack() as stack:
        yield lambda name: stack.enter_async_context(serve_instrument(name, FixedRig(2.23)))


def address(served):
    return {"host": " 127.0.0.1 ", "port": served.server.port}


async def link_step(hass, entry, settings=(), **drivers):
    wizard = await Wizard.open(hass, entry, "pilot")
    await wizard.submit(**PILOT | dict(settings))
    return await wizard.submit(**drivers)


async def test_scpi_load_and_riden_are_only_read(hass, string, serve):
    load, supply = await serve("rigol_load"), await serve("riden")
    wizard = await link_step(hass, string, load="scpi", supply="riden")
    await wizard.submit(**address(load))
    await (await wizard.submit(transport="rtu_over_tcp")).submit(**address(supply))
    assert {"load", "supply_voltage"}.isdisjoint(wizard.fields)
    await wizard.submit(**REST)
    assert "The load is a DL3021, and measures 2.23 V" in wizard.notes
    assert "remote sensing" in wizard.notes
    assert "no cut-off" not in wizard.notes
    await wizard.submit(has_cut_off=True)
    assert all("?" in line for line in load.server.lines)
    assert not supply.device.written
    bench = Bench(hass, Kind.PILOT, wizard.subentry.data)
    assert bench.control_ids > {"DL3021 SIM0001", "RD6024 1"}
    assert set(await bench.async_read()) == bench.roles | {"load_meter", "supply_meter"}
    await bench.async_close()

    wizard = await Wizard.open(hass, string, "pilot", again=True)
    await (await wizard.submit()).submit(supply="entities")
    await wizard.submit()
    await wizard.submit(supply="switch.supply", current="sensor.current")
    await wizard.submit(has_cut_off=True)
    assert list(wizard.subentry.data["instruments"]) == ["load"]


async def test_riden_on_a_serial_port(hass, string, tmp_path):
    async with ModbusServer({1: RidenSupply(FixedRig())}, "rtu", link=tmp_path / "tty") as server:
        wizard = await link_step(hass, string, supply="riden")
        await (await wizard.submit()).submit(device=server.url)
    await wizard.submit(**SENSORS, contact="switch.contact", load="switch.load")
    await wizard.submit(has_cut_off=True)
    assert wizard.subentry.data["instruments"]["supply"]["baudrate"] == 115200


async def test_too_small_a_supply_goes_back_to_the_settings(hass, string, serve):
    wizard = await link_step(hass, string, supply="scpi")
    await wizard.submit(**address(await serve("siglent_supply")))
    assert "need 20 A, and the SPD3303X is rated for 3.2 A" in wizard.error
    await (await (await wizard.submit(recharge_c=0.03)).submit()).submit()
    await wizard.submit(**SENSORS, **{role: SWITCHES[role] for role in ("contact", "load")})
    assert "supply has no trip" in wizard.notes


async def test_load_must_take_the_power(hass, string, serve):
    settings = {"pilot_cells": 6, "string_current_a": 200}
    wizard = await link_step(hass, string, settings, load="scpi")
    await wizard.submit(**address(await serve("siglent_load")))
    assert "need 288 W, and the SDL1020X-E is rated for 200 W" in wizard.error


async def test_link_errors(hass, string, serve):
    load, supply = await serve("rigol_load"), await serve("rigol_supply")
    wizard = await link_step(hass, string, {"recharge_c": 0.03}, load="scpi", supply="scpi")
    assert (await wizard.submit(**address(supply))).error == "The DP832 is a supply, not a load."
    await load.server.stop()
    assert "Could not connect" in (await wizard.submit(**address(load))).error
    await load.server.start()
    load.device.model = "DS1054Z"
    assert "'DS1054Z' is not known" in (await wizard.submit()).error
    load.device.model = "DL3031A"
    assert (await wizard.submit()).step == "scpi_supply"
    assert "is a load, not a supply" in (await wizard.submit(**address(load))).error
    assert "has no channel 2" in (await wizard.submit(channel=2)).error
    assert (await wizard.submit(**address(supply), channel=1)).step == "entities"
