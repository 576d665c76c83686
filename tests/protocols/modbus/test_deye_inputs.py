"""A three-phase Deye with two battery inputs."""

from dataclasses import replace
from itertools import pairwise
import time

import pytest

from custom_components.battery_pack_health.protocols.modbus import read_once
from custom_components.battery_pack_health.protocols.reading import BadReplyError, NoAnswerError
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.modbus_systems import DeyeWithTwoInputs
from tests.modbus_helpers import PACK, Bus

BANK = replace(PACK, current=-100)
OTHER = replace(PACK, cell_voltages=(3.2,) * 15, current=8, soc=20, temperatures=(30.0,))


def bus_with(second, **settings):
    bus = Bus("deye_sunsynk", BANK, **settings)
    bus.device = DeyeWithTwoInputs(lambda: bus.pack)
    bus.device.second = second
    return bus


async def test_one_bank_on_both_inputs_over_a_serial_line_that_is_left_quiet(
    socket_enabled, tmp_path
):
    device, replied_at = DeyeWithTwoInputs(lambda: BANK), []
    assert (device.registers()[591], device.registers()[594]) == (5000, 5000)
    async with ModbusServer({1: device}, "rtu", link=tmp_path / "tty") as server:
        server.tamper = lambda reply: replied_at.append(time.monotonic()) or reply
        reading = await read_once("deye_sunsynk", server.url)
    assert (reading.voltage, reading.current) == (52.82, -100)
    assert min(later - earlier for earlier, later in pairwise(replied_at)) >= 0.05


@pytest.mark.parametrize(
    ("second", "wired_to", "expected"),
    [
        (replace(PACK, current=-40), "first", (52.82, -100, 57, (21,), 280)),
        (OTHER, "second", (48, 8, 20, (30,), None)),
        (OTHER, "all", (52.82, -100, 57, (21,), 280)),  # no one bank has two voltages
        (replace(PACK, cell_voltages=(0,), current=0), "all", (52.82, -100, 57, (21,), 280)),
    ],
)
async def test_a_battery_on_one_input(second, wired_to, expected):
    it = await bus_with(second, battery_input=wired_to).read()
    assert (it.voltage, it.current, it.soc, it.temperatures, it.design_ah) == expected


async def test_a_lost_reply_is_not_half_the_current():
    bus = bus_with(None)
    await bus.read()
    bus.silence(593)
    with pytest.raises(NoAnswerError):
        await bus.read()
    bus.silence()
    assert (await bus.read()).current == -100


async def test_a_single_phase_model_has_no_second_input():
    with pytest.raises(BadReplyError, match="only one battery input"):
        await Bus("deye_sunsynk", battery_input="second").read()
