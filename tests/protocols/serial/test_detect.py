"""Finding the protocol and the baud rate."""

import pytest

from custom_components.battery_pack_health.protocols.reading import BadReplyError, NoAnswerError
from custom_components.battery_pack_health.protocols.serial import FAMILIES
from custom_components.battery_pack_health.protocols.serial.detect import (
    BadAddressError,
    Hints,
    NotDetectedError,
    candidates,
    detect,
)
from custom_components.battery_pack_health.protocols.serial.line import Lines
from custom_components.battery_pack_health.protocols.serial.tilde import Frame
from simulator.devices.serial_bus import SerialBus, SerialDevice
from tests.serial_helpers import Replay, simulate, wired

pytest_plugins = ["tests.serial_fixtures"]
pytestmark = pytest.mark.usefixtures("hurry")


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_protocol_and_rate_are_found(protocol):
    simulated = simulate(protocol)
    simulated.baud_rate = FAMILIES[protocol].baud_rates[-1]
    async with SerialBus(simulated) as bus, Lines().use(await bus.serve_pty()) as line:
        device, reading = await detect(line, Hints())
    assert (device.protocol, device.baud_rate) == (protocol, simulated.baud_rate)
    assert reading.current == -12.5


@pytest.mark.parametrize(
    ("real", "chosen"), [("seplos_v2", "pylontech"), ("pylontech", "seplos_v2")]
)
async def test_dialects_that_share_a_request_are_told_apart(real, chosen):
    async with wired(simulate(real, address=2)) as (_, line):
        with pytest.raises(BadReplyError, match="another protocol"):
            await detect(line, Hints(protocol=chosen, address=2))
        assert (await detect(line, Hints(address=2)))[0].protocol == real


async def test_a_pace_port_in_pylontech_mode_is_not_read_at_the_wrong_scale():
    reply = simulate("pylontech", address=1).answer(Frame(0x20, 1, 0x46, 0x42, b"\1").encode())
    async with wired(Replay({b"~25014642E00201FD30\r": reply})) as (_, line):
        with pytest.raises(BadReplyError, match="version 20"):
            await detect(line, Hints(protocol="pace_ascii", address=1))


async def test_only_read_requests_are_sent():
    heard_so_far = [b""]

    class Listener(SerialDevice):
        def answer(self, heard):
            heard_so_far.append(heard)
            return b"\0"

    async with wired(Listener(None)) as (_, line):
        with pytest.raises(NoAnswerError):
            await detect(line, Hints())
    assert {request for request in heard_so_far if request[:1] != b"~"} == {
        b"",
        bytes.fromhex("dda50300fffd77"),
        bytes.fromhex("a540900800000000000000007d"),
        bytes.fromhex("a58090080000000000000000bd"),
        bytes.fromhex("a5409008aaaaaaaaaaaaaaaacd"),
        bytes.fromhex("a5809008aaaaaaaaaaaaaaaa0d"),
        bytes.fromhex("4e5700130000000006030000000000006800000129"),
    }
    assert {Frame.parse(r).code for r in heard_so_far if r[:1] == b"~"} == {0x42}


async def test_an_unknown_talker_is_not_detected():
    async with wired(Replay({b"\r": b"Unknown command, try help\n"})) as (_, line):
        with pytest.raises(NotDetectedError):
            await detect(line, Hints(address=100))


async def test_one_damaged_frame_does_not_fail_the_test_of_a_link():
    damage = [b"?"]
    async with wired(simulate("eg4_lifepower4")) as (bus, line):
        bus.distort = lambda _, reply: [damage.pop() + reply[1:] if damage else reply]
        assert (await detect(line, Hints(protocol="eg4_lifepower4")))[1].current == -12.5


async def test_an_address_that_the_protocol_lacks():
    async with wired() as (_, line):
        with pytest.raises(BadAddressError, match="no address 16"):
            await detect(line, Hints(protocol="pace_ascii", address=16))


def test_hints_narrow_the_search():
    [device] = candidates(Hints(protocol="jbd", baud_rate=19200, address=3))
    assert (device.baud_rate, device.address) == (19200, None)


@pytest.mark.parametrize("protocol", ["jbd", "pylontech", "vedirect"])
async def test_the_rate_is_found_over_rfc_2217(protocol):
    # JBD's request and every negative current hold the byte FF, which Telnet must escape.
    simulated = simulate(protocol)
    simulated.baud_rate = FAMILIES[protocol].baud_rates[-1]
    async with SerialBus(simulated) as bus, Lines().use(await bus.serve_rfc2217()) as line:
        device, reading = await detect(line, Hints(protocol=protocol))
    assert (device.baud_rate, reading.current) == (simulated.baud_rate, -12.5)


async def test_a_lone_pack_that_answers_under_its_own_address():
    own_request = Frame(0x25, 5, 0x46, 0x42, b"\5").encode()
    reply = simulate("pace_ascii", address=5).answer(own_request)
    async with wired(Replay({b"\r": reply})) as (_, line):
        device, reading = await detect(line, Hints(protocol="pace_ascii"))
        assert (device.address, reading.current) == (5, -12.5)
        # Whoever names an address never gets another pack.
        with pytest.raises(BadReplyError):
            await detect(line, Hints(protocol="pace_ascii", address=1))
