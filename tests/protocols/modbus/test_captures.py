"""Captured frames, replayed byte for byte by a device that ignores every other request."""

import asyncio
from contextlib import asynccontextmanager, suppress
import json

from pymodbus.framer import FramerRTU
import pytest

from custom_components.battery_pack_health.protocols.modbus import read_once
from custom_components.battery_pack_health.protocols.modbus.link import RefusedError
from simulator.devices.modbus_server import ModbusDevice, ModbusServer

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

REQUEST_BYTES = 8
RENAMED = {"soh": "health_percent", "current_magnitude": "current"}


@pytest.fixture
def frames(shared):
    return lambda name: json.loads((shared / f"protocols/frames/{name}.json").read_text())


def assert_stated(reading, expected):
    for key, value in expected.items():
        if key == "alarm_bits":
            assert (value, reading.alarms) == (1 << 19, ())  # only the password reminder
        else:
            found = reading.details.get(key) or getattr(reading, RENAMED.get(key, key))
            assert found == pytest.approx(value), key


@asynccontextmanager
async def replaying(replies):
    """Answer known requests with their captured bytes, and refuse the rest."""

    async def serve(reader, writer):
        with suppress(asyncio.IncompleteReadError):
            while request := await reader.readexactly(REQUEST_BYTES):
                refusal = bytes([request[0], request[1] | 0x80, 2])
                refusal += FramerRTU.compute_CRC(refusal).to_bytes(2)
                writer.write(bytes.fromhex(replies.get(request.hex(), refusal.hex())))
        writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        yield f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"


def replies_of(captures):
    return {capture["request_hex"]: capture["response_hex"] for capture in captures}


@pytest.mark.parametrize(
    ("name", "count"),
    [("eg4_ll_modbus", 2), ("seplos_v3", 2), ("pzem017", 1), ("jk_pb_modbus", 4)],
)
async def test_captured_reads(frames, name, count):
    captures = frames(name)[:count]
    async with replaying(replies_of(captures)) as url:
        reading = await read_once(name, url, address=int(captures[0]["request_hex"][:2], 16))
    for capture in captures:
        assert_stated(reading, capture["expected"])


@pytest.mark.parametrize(
    ("name", "unit", "request_hex"),
    [("pace_modbus", 1, "0103000000258411"), ("seplos_v3", 0, "0004100000127516")],
)
async def test_captured_refusals_to_the_documented_request(frames, name, unit, request_hex):
    capture = frames(name)[-1]
    async with replaying({request_hex: capture["response_hex"]}) as url:
        with pytest.raises(RefusedError, match=f"exception {capture['expected']['exception']}"):
            await read_once(name, url, address=unit)


async def test_jk_bulk_record_holds_the_same_fields(frames):
    """The record is the memory from 0x1200 on, but with the low byte of each field first."""
    capture = frames("jk_pb_modbus")[-1]
    del capture["expected"]["mosfet_temperature"]  # at 0x128A, which is not worth a request
    memory = bytes.fromhex(capture["response_hex"])[6:]
    sizes = dict.fromkeys([*range(0x00, 0x40, 2), 0x9C, 0x9E], 2)
    sizes |= dict.fromkeys([0x90, 0x94, 0x98, 0xA0, 0xA8, 0xAC, 0xB0], 4)
    image = bytearray(memory)
    for at, size in sizes.items():
        image[at : at + size] = memory[at : at + size][::-1]
    board = ModbusDevice()
    board.stride = 2
    board.registers = lambda: {
        0x1200 + at: int.from_bytes(image[at : at + 2]) for at in range(0, 0x100, 2)
    }
    async with ModbusServer({1: board}, "rtu_over_tcp") as server:
        assert_stated(await read_once("jk_pb_modbus", server.url), capture["expected"])
    assert [request.hex() for request in server.requests[:2]] == [
        "01031290001ac154",
        "010312000020416a",
    ]
