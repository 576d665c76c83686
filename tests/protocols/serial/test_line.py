"""What real lines do to frames, over real sockets and ptys."""

import asyncio
import os
from unittest.mock import patch

import pytest

from custom_components.battery_pack_health.protocols.reading import (
    BadChecksumError,
    LinkError,
    NoAnswerError,
    NoPortError,
    PortBusyError,
)
from custom_components.battery_pack_health.protocols.serial import FAMILIES
from custom_components.battery_pack_health.protocols.serial.line import (
    INBOX_BYTES,
    REOPEN_AFTER_SILENT_SECONDS,
    Line,
    Lines,
)
from simulator.devices.serial_bus import SerialBus
from tests.serial_helpers import ADDRESSED, ASKED, OTHER_PACK, PACK, driver_for, simulate, wired

pytest_plugins = ["tests.serial_fixtures"]
pytestmark = pytest.mark.usefixtures("hurry")

# Holds the start of a long frame of each family.
NOISE = b"\x00\xff\xdd\x03\x00\xf0\xa5\x01\x90\x08NW\x03\x00~20024600FFFE\x55"

HARMLESS = {
    "split": lambda _, reply: [reply[at : at + 11] for at in range(0, len(reply), 11)],
    "joined": lambda _, reply: [reply * 2],
    "noise": lambda _, reply: [NOISE, reply + NOISE],
    "echo": lambda request, reply: [request, reply],
    "cut_off_then_whole": lambda _, reply: [reply[:-5], reply * 2],
}


def assert_is(reading, pack):
    assert (reading.voltage, reading.current) == pytest.approx((pack.voltage, pack.current))


@pytest.mark.parametrize("fault", HARMLESS)
@pytest.mark.parametrize("protocol", FAMILIES)
async def test_the_reading_is_unchanged(protocol, fault):
    async with wired(device := simulate(protocol)) as (bus, line):
        clean = await driver_for(line, device).read()
        bus.distort = HARMLESS[fault]
        assert await driver_for(line, device).read() == clean
    assert_is(clean, PACK)


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_silence_is_no_answer_even_with_an_echo(protocol):
    async with wired(device := simulate(protocol)) as (bus, line):
        bus.distort = lambda request, _: [request + b"\0"]
        with pytest.raises(NoAnswerError):
            await driver_for(line, device).read()


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_a_flipped_bit_is_a_bad_checksum(protocol):
    async with wired(device := simulate(protocol)) as (bus, line):
        bus.distort = lambda _, reply: [reply[:7] + bytes([reply[7] ^ 1]) + reply[8:]]
        with pytest.raises(BadChecksumError):
            await driver_for(line, device).read()


async def test_a_line_that_never_falls_quiet_is_given_up_on():
    async def babble():
        while True:
            line.data_received(b"~25014600FFFE" + b"0" * 500)
            await asyncio.sleep(0.04)

    async with wired() as (_, line):
        babbling = asyncio.create_task(babble())
        with pytest.raises(BadChecksumError):
            await driver_for(line, simulate("pace_ascii")).read()
        babbling.cancel()


async def test_a_reply_that_takes_longer_than_the_wait_for_its_start():
    async with wired(device := simulate("pace_ascii")) as (bus, line):
        bus.distort = HARMLESS["split"]
        with patch("simulator.devices.serial_bus.PIECE_SECONDS", 0.15):
            assert_is(await driver_for(line, device).read(), PACK)


@pytest.mark.parametrize("protocol", ADDRESSED)
async def test_two_packs_share_a_line(protocol):
    devices = simulate(protocol, address=2), simulate(protocol, OTHER_PACK, address=3)
    async with wired(*devices) as (_, line):
        first, second = await asyncio.gather(*(driver_for(line, d).read() for d in devices))
    assert_is(first, PACK)
    assert_is(second, OTHER_PACK)


@pytest.mark.parametrize("protocol", ADDRESSED)
async def test_a_late_reply_from_another_address_is_not_taken(protocol):
    slow, prompt = simulate(protocol, OTHER_PACK, address=3), simulate(protocol, address=2)
    late = []
    async with wired(slow, prompt) as (bus, line):
        bus.distort = lambda _, reply: late.append(reply) or []
        with pytest.raises(NoAnswerError):
            await driver_for(line, slow).read()

        bus.distort = lambda _, reply: late
        with pytest.raises(NoAnswerError):
            await driver_for(line, prompt).read()

        bus.distort = lambda _, reply: [*late, reply + late[0]]
        assert_is(await driver_for(line, prompt).read(), PACK)


@pytest.mark.parametrize("protocol", ASKED)
async def test_a_late_reply_to_the_last_request_is_not_taken(protocol):
    last = [b""]

    def repeat_the_last(_, reply):
        last.append(reply)
        return last[-2:]

    async with wired(device := simulate(protocol)) as (bus, line):
        clean = await driver_for(line, device).read()
        bus.distort = repeat_the_last
        assert await driver_for(line, device).read() == clean


async def test_packs_with_different_rates_share_a_port():
    devices = simulate("pace_ascii"), simulate("seplos_v2", OTHER_PACK, address=2)
    async with SerialBus(*devices) as bus, Lines().use(await bus.serve_pty()) as line:
        assert_is(await driver_for(line, devices[0]).read(), PACK)
        assert_is(await driver_for(line, devices[1]).read(), OTHER_PACK)


@pytest.mark.parametrize("protocol", ["jbd", "vedirect"])
async def test_an_unplugged_adapter_is_read_again_once_it_is_back(protocol, tmp_path):
    link = tmp_path / "ttyUSB0"
    async with SerialBus(device := simulate(protocol)) as bus, Lines().use(str(link)) as line:
        driver = driver_for(line, device)
        await bus.serve_pty(link)
        await driver.read()
        await bus.close()
        await asyncio.sleep(1)
        with pytest.raises(NoPortError):
            await driver.read()
        await bus.serve_pty(link)
        assert_is(await driver.read(), PACK)


async def test_a_gateway_that_goes_away_during_a_request():
    async with wired() as (bus, line):
        reading = asyncio.create_task(driver_for(line, simulate("jk_uart")).read())
        await asyncio.sleep(1)
        await bus.close()
        with pytest.raises(LinkError, match="disconnected"):
            await reading


async def test_a_failed_write_is_a_link_error():
    async with wired(device := simulate("jbd")) as (_, line):
        driver = driver_for(line, device)
        await driver.read()
        with (
            patch.object(line._transport, "write", side_effect=OSError(5, "I/O error")),
            pytest.raises(LinkError, match="Input/output error"),
        ):
            await driver.read()
        assert_is(await driver.read(), PACK)


async def test_a_connection_that_has_long_been_silent_is_made_anew():
    async with wired(device := simulate("jbd")) as (_, line):
        driver = driver_for(line, device)
        await driver.read()
        before = line._transport
        line._heard_at -= REOPEN_AFTER_SILENT_SECONDS + 1
        await driver.read()
        assert before.is_closing()


async def test_a_port_is_held_until_its_last_user_leaves():
    lines = Lines()
    async with SerialBus(device := simulate("jk_uart")) as bus:
        port = await bus.serve_pty()
        async with Lines().use(port) as rival:
            async with lines.use(port) as first:
                async with lines.use(port) as second:
                    await driver_for(second, device).read()
                assert first is second
                with pytest.raises(PortBusyError):
                    await driver_for(rival, device).read()
            assert_is(await driver_for(rival, device).read(), PACK)


async def test_a_user_who_comes_while_the_port_closes_keeps_it():
    lines = Lines()
    async with SerialBus(device := simulate("jk_uart")) as bus:
        port = await bus.serve_pty()
        leaving = lines.use(port)
        await driver_for(await leaving.__aenter__(), device).read()
        closing = asyncio.create_task(leaving.__aexit__(None, None, None))
        await asyncio.sleep(0)
        async with lines.use(port) as line:
            assert_is(await driver_for(line, device).read(), PACK)
            await closing
            async with lines.use(port) as third:
                assert third is line


@pytest.mark.parametrize("url", ["nonsense://x", "socket://", os.devnull])
async def test_what_is_not_a_port_is_a_link_error(url):
    async with Lines().use(url) as line:
        with pytest.raises(LinkError, match="cannot use the port"):
            await driver_for(line, simulate("jbd")).read()


async def test_unread_bytes_do_not_pile_up():
    line = Line("unused")
    for _ in range(100):
        line.data_received(bytes(1000))
    assert len(line.take()) == INBOX_BYTES


async def test_a_pack_that_is_stopped_while_the_port_closes_does_not_stop_the_next():
    async with wired(device := simulate("jbd")) as (_, line):
        await driver_for(line, device).read()
        closing = asyncio.create_task(line.close())
        await asyncio.sleep(0)
        closing.cancel()
        await asyncio.wait([closing])
        assert closing.cancelled()
        assert (await driver_for(line, device).read()).current == -12.5
