"""Real sockets and terminals, and what goes wrong on them."""

import asyncio
import fcntl
import os
import socket

from modbus_connection import ModbusConnectionError, ModbusTimeoutError
import pytest

from custom_components.battery_pack_health.protocols import modbus
from custom_components.battery_pack_health.protocols.modbus import profile, read_once
from custom_components.battery_pack_health.protocols.modbus.link import (
    connection_params,
    link_errors,
    link_id,
    settings_from_url,
)
from custom_components.battery_pack_health.protocols.reading import (
    BadChecksumError,
    BadReplyError,
    LinkError,
    NoAnswerError,
    PortBusyError,
    UnknownUnitError,
)
from tests.modbus_helpers import DEVICES, TRANSPORTS, Bus

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")


@pytest.mark.parametrize("transport", TRANSPORTS)
@pytest.mark.parametrize("name", DEVICES)
async def test_every_profile_on_every_transport_only_reads(serve, transport, name):
    async with serve(transport, name) as server:
        assert await read_once(name, server.url) == await Bus(name).read()
    function_at = 7 if transport == "tcp" else 1
    assert {request[function_at] for request in server.requests} <= {1, 3, 4}


async def test_silence(serve, monkeypatch):
    monkeypatch.setattr(modbus, "ONE_OFF_TIMEOUT_SECONDS", 0.5)
    async with serve("rtu") as server:
        with pytest.raises(NoAnswerError, match="no answer to the read of holding 0"):
            await read_once("pace_modbus", server.url, address=2, baudrate=19200)


async def test_unknown_unit_behind_a_gateway(serve):
    async with serve("tcp") as server:
        with pytest.raises(UnknownUnitError):
            await read_once("pace_modbus", server.url, address=2)


async def test_without_an_address_the_usual_ones_are_tried(serve):
    async with serve("tcp", "eg4_ll_modbus") as server:
        server.units[16] = server.units.pop(1)
        assert (await read_once("eg4_ll_modbus", server.url)).voltage == 52.82
        with pytest.raises(UnknownUnitError):
            await read_once("eg4_ll_modbus", server.url, address=1)


async def test_damaged_frames(serve):
    async with serve("rtu_over_tcp") as server:
        server.tamper = lambda reply: reply[:-2] + b"\0\0"
        with pytest.raises(BadChecksumError):
            await read_once("pace_modbus", server.url)


async def test_one_damaged_frame_is_forgiven(serve):
    async with serve("rtu_over_tcp") as server:
        server.tamper = lambda reply: reply if server.requests[1:] else reply[:-2] + b"\0\0"
        assert (await read_once("pace_modbus", server.url)).voltage == 52.82


async def test_a_reply_of_the_wrong_length(serve):
    async with serve("tcp") as server:
        server.tamper = lambda reply: reply[:4] + bytes.fromhex("0005 01 03 02 1234")
        with pytest.raises(BadReplyError, match="does not fit"):
            await read_once("pace_modbus", server.url)


@pytest.mark.parametrize("before", ["noise", "echo"])
async def test_a_reply_joined_to_other_bytes(serve, before):
    async with serve("rtu") as server:
        noise = b"\x00\xff\x55~25"
        server.tamper = lambda reply: (noise if before == "noise" else server.requests[-1]) + reply
        assert await read_once("pace_modbus", server.url) == await Bus("pace_modbus").read()


async def test_a_reply_that_trickles_in(serve):
    async def relay(reader, writer):
        device_reader, device_writer = await asyncio.open_connection("127.0.0.1", server.port)
        device_writer.write(await reader.readexactly(8))
        for byte in await device_reader.readexactly(5 + 2 * 37):
            writer.write(bytes([byte]))
            await asyncio.sleep(0)
        await reader.read()
        device_writer.close()
        writer.close()

    async with (
        serve("rtu_over_tcp") as server,
        await asyncio.start_server(relay, "127.0.0.1", 0) as gateway,
    ):
        url = f"socket://127.0.0.1:{gateway.sockets[0].getsockname()[1]}"
        assert await read_once("pace_modbus", url) == await Bus("pace_modbus").read()


async def test_a_device_that_stays_busy(serve, monkeypatch):
    monkeypatch.setattr(profile, "FIRST_READING_SECONDS", 0.2)
    async with serve("tcp") as server:
        server.tamper = lambda reply: reply[:4] + bytes.fromhex("0003 01 83 06")
        with pytest.raises(NoAnswerError, match="busy"):
            await read_once("pace_modbus", server.url)


async def test_a_port_that_another_program_holds(serve):
    async with serve("rtu") as server:
        with os.fdopen(os.open(server.link, os.O_RDONLY | os.O_NOCTTY), "rb", 0) as holder:
            fcntl.flock(holder, fcntl.LOCK_EX)
            with pytest.raises(PortBusyError):
                await read_once("pace_modbus", server.url)


@pytest.mark.parametrize(
    ("transport", "cause", "reason"),
    [
        ("tcp", "refused", "cannot_connect"),
        ("rtu_over_tcp", "refused", "cannot_connect"),
        ("rtu", "No such file", "no_port"),
    ],
)
async def test_nothing_there(serve, transport, cause, reason):
    async with serve(transport) as server:
        pass
    with pytest.raises(LinkError, match=cause) as caught:
        await read_once("pace_modbus", server.url)
    assert caught.value.reason == reason


@pytest.mark.parametrize(
    ("url", "options", "message"),
    [
        ("tcp://", {}, "names no host"),
        ("tcp://127.0.0.1:port", {}, "not a valid address"),
        ("nonsense://port", {}, "could not open"),
        ("no-such-port", {"address": 256}, "between 0 and 255"),
        ("no-such-port", {"baudrate": 0}, "not a baud rate"),
    ],
)
async def test_bad_arguments(url, options, message):
    with pytest.raises(LinkError, match=message):
        await read_once("pace_modbus", url, **options)


def test_failures_to_connect_are_told_from_silence():
    unresolved = ModbusConnectionError("could not connect to gx:502")
    unresolved.__cause__ = socket.gaierror(socket.EAI_NONAME, "Name not known")
    for error, text in (
        (unresolved, "Name not known"),
        (ModbusTimeoutError("could not connect to gx:502"), "timed out"),
        (BrokenPipeError(32, "Broken pipe"), "Broken pipe"),
    ):
        with pytest.raises(LinkError, match=text) as caught, link_errors():
            raise error
        assert caught.value.reason == "cannot_connect"


@pytest.mark.parametrize(("host", "url"), [("Gateway", "gateway"), ("FD00::1", "[fd00::1]")])
def test_both_spellings_of_a_gateway_are_one_link(host, url):
    by_host = {"transport": "rtu_over_tcp", "host": host, "port": 8899, "unit": 1}
    by_url = settings_from_url(f"socket://{url}:8899") | {"baudrate": 9600, "unit": 1}
    assert connection_params(by_host) == connection_params(by_url)
    assert link_id(by_host) == link_id(by_url) != link_id(by_url | {"unit": 2})


async def test_an_eg4_pack_behind_a_master_is_found(serve):
    async with serve("tcp", "eg4_ll_modbus") as server:
        server.units[2] = server.units.pop(1)
        assert (await read_once("eg4_ll_modbus", server.url)).current == -12.3
