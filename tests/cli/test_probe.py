"""`battery-pack-health probe`."""

import argparse
import asyncio
from dataclasses import replace
import json

import pytest

from custom_components.battery_pack_health.cli import probe
from custom_components.battery_pack_health.protocols.serial import FAMILIES
from simulator.devices.modbus_packs import JkPb
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.serial_bus import SerialBus
from tests.serial_helpers import PACK, simulate

pytestmark = pytest.mark.usefixtures("socket_enabled")


async def run(*arguments):
    parser = argparse.ArgumentParser()
    probe.add_parser(parser.add_subparsers())
    args = parser.parse_args(["probe", *arguments])
    return await asyncio.to_thread(args.run, args)


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_json(protocol, capsys):
    async with SerialBus(device := simulate(protocol)) as bus:
        port, address = await bus.serve_socket(), str(device.address)
        assert (
            await run("--protocol", protocol, "--port", port, "--address", address, "--json") == 0
        )
    report = json.loads(capsys.readouterr().out)
    assert (report["voltage"], report["current"], report["soc"]) == (52.8, -12.5, 60)
    assert report["cell_voltages"] == ([] if protocol == "vedirect" else list(PACK.cell_voltages))
    assert -5 in report["temperatures"]


async def test_modbus(capsys):
    async with ModbusServer({1: JkPb(lambda: PACK)}, "rtu_over_tcp") as server:
        assert await run("--protocol", "jk_pb_modbus", "--port", server.url, "--json") == 0
    report = json.loads(capsys.readouterr().out)
    assert (report["protocol"], report["current"]) == ("jk_pb_modbus", -12.5)


async def test_summary(capsys):
    async with SerialBus(simulate("jbd", replace(PACK, cell_voltages=(3.3, 0, 3.4)))) as bus:
        assert (
            await run("--protocol", "jbd", "--port", await bus.serve_pty(), "--baud", "9600") == 0
        )
    lines = {" ".join(line.split()) for line in capsys.readouterr().out.splitlines()}
    assert lines >= {
        "baud rate 9600",
        "current -12.5 A (positive when charging)",
        "cell voltages 3.3 - 3.4 V",
        "full 100.0 Ah",
        "alarms none",
    }


async def test_the_protocol_can_be_left_out(capsys):
    async with SerialBus(simulate("vedirect")) as bus:
        assert await run("--port", await bus.serve_socket(), "--json") == 0
    assert json.loads(capsys.readouterr().out)["protocol"] == "vedirect"


async def test_silence_gets_advice(capsys, monkeypatch):
    monkeypatch.setattr(FAMILIES["jbd"], "answer_seconds", 0.01)
    async with SerialBus() as bus:
        assert await run("--protocol", "jbd", "--port", await bus.serve_socket(), "--json") == 1
    out, err = capsys.readouterr()
    assert not out
    assert "no answer from the device. Check the wiring" in err


async def test_a_missing_port(capsys, tmp_path):
    assert await run("--protocol", "jbd", "--port", str(tmp_path / "ttyUSB0")) == 1
    assert "No such file" in capsys.readouterr().err


async def test_a_frame_of_zeros_is_no_reading(capsys):
    async with SerialBus(simulate("jbd", replace(PACK, cell_voltages=(0,) * 4))) as bus:
        assert await run("--protocol", "jbd", "--port", await bus.serve_socket(), "--json") == 1
    out, err = capsys.readouterr()
    assert json.loads(out)["voltage"] is None
    assert "no voltage" in err


async def test_a_bad_baud_rate(capsys):
    with pytest.raises(SystemExit):
        await run("--port", "unused", "--baud", "0")
    assert "not a baud rate" in capsys.readouterr().err
