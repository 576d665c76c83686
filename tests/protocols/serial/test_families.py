"""Each family's values and quirks, against its simulated device."""

from dataclasses import replace

import pytest

from custom_components.battery_pack_health.protocols.reading import BadReplyError, NoAnswerError
from custom_components.battery_pack_health.protocols.serial import FAMILIES, jbd, jk_uart
from custom_components.battery_pack_health.protocols.serial.detect import Hints, detect
from custom_components.battery_pack_health.protocols.serial.driver import (
    MISSES_BEFORE_BACKOFF,
    SOMETIMES,
)
from custom_components.battery_pack_health.protocols.serial.tilde import Frame
from custom_components.battery_pack_health.protocols.serial.vedirect import NotAMonitorError
from simulator.devices.serial_bus import words
from simulator.devices.serial_vedirect import block
from simulator.state import PackState
from tests.serial_helpers import ASKED, OTHER_PACK, PACK, Replay, driver_for, simulate, wired

pytest_plugins = ["tests.serial_fixtures"]
pytestmark = pytest.mark.usefixtures("hurry")


async def read(protocol, state=PACK, distort=None, **quirks):
    device = simulate(protocol, state)
    vars(device).update(quirks)
    async with wired(device) as (bus, line):
        bus.distort = distort or bus.distort
        return (await detect(line, Hints(protocol=protocol)))[1]


async def replay(protocol, replies, **hints):
    async with wired(Replay(replies)) as (_, line):
        return (await detect(line, Hints(protocol=protocol, **hints)))[1]


def jbd_reply(register, data, status=0):
    body = bytes([status, len(data)]) + data
    return bytes([0xDD, register]) + body + words(-sum(body)) + b"\x77"


def jk_reply(fields, kind=1):
    body = bytes.fromhex(fields)
    frame = b"NW" + words(len(body) + 18) + bytes([0, 0, 0, 0, 3, 0, kind]) + body + b"\0\0\0\0h"
    return frame + words(sum(frame), size=4)


def pack_bytes(protocol, state):
    return (
        b"\x10" + words(*state.cell_voltages, scale=1000) + simulate(protocol).measurements(state)
    )


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_values(protocol):
    reading = await read(protocol)
    assert (reading.voltage, reading.current, reading.soc) == pytest.approx((52.8, -12.5, 60))
    assert (reading.cycles, reading.alarms) == (12, ())
    if protocol == "vedirect":
        assert (reading.cell_voltages, reading.battery_temperatures) == ((), (-5,))
    else:
        assert reading.cell_voltages == PACK.cell_voltages
        assert set(reading.battery_temperatures) == {-5, 22}


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_a_frame_of_zeros_is_missing(protocol):
    reading = await read(protocol, PackState(cell_voltages=(0,) * 4, soc=0, temperatures=(0,)))
    assert (reading.voltage, reading.current, reading.soc) == (None, None, None)
    assert set(reading.cell_voltages + reading.temperatures) <= {None}


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_an_empty_pack_is_a_value(protocol):
    assert (await read(protocol, replace(PACK, soc=0))).soc == 0


@pytest.mark.parametrize("protocol", ["jbd", "pace_ascii", "seplos_v2", "eg4_lifepower4"])
async def test_a_capacity_that_tops_out_is_missing(protocol):
    reading = await read(protocol, replace(PACK, rated_ah=840))
    assert (reading.full_ah, reading.design_ah, reading.voltage) == (None, None, 52.8)


@pytest.mark.parametrize(
    ("protocol", "current"),
    [("vedirect", 2_147_483.647), ("daly", 3000), ("jk_uart", 327.67), ("jbd", 327.67)],
)
async def test_a_placeholder_current_is_missing(protocol, current):
    reading = await read(protocol, replace(PACK, current=current))
    assert (reading.current, reading.voltage) == (None, 52.8)


@pytest.mark.parametrize(
    ("protocol", "quirk", "alarms"),
    [
        ("jbd", {"protection_bits": 0x0402}, ("cell_undervoltage", "short_circuit")),
        ("daly", {"faults": b"\x02\0\0\x01\0\0\0\0"}, ("cell_imbalance", "cell_overvoltage")),
        ("jk_uart", {"alarm_bits": 0x0201}, ("undertemperature",)),
        ("vedirect", {"alarm_bits": 0x06}, ("pack_overvoltage",)),
        ("pylontech", {"alarm_bytes": b"\x10\x0e"}, ("overcurrent",)),
        ("pace_ascii", {"alarm_bytes": b"\0\x84\x26"}, ("undertemperature",)),
        ("seplos_v2", {"alarm_bytes": b"\x01\x40"}, ("bms_fault", "pack_undervoltage")),
        ("eg4_lifepower4", {"alarm_bytes": b"\x01\0\0\x01"}, ("overtemperature",)),
    ],
)
async def test_alarms(protocol, quirk, alarms):
    assert (await read(protocol, **quirk)).alarms == alarms


@pytest.mark.parametrize("protocol", ASKED)
async def test_only_the_first_request_needs_an_answer(protocol):
    asked = []

    def first_only(request, reply):
        asked.append(request)
        return [reply] if request == asked[0] else []

    assert (await read(protocol, distort=first_only)).current == -12.5


async def test_a_request_that_is_never_answered_stops_costing_time():
    asked = []
    async with wired(device := simulate("jbd")) as (bus, line):
        bus.distort = lambda request, reply: asked.append(request[2]) or [reply] * (request[2] == 3)
        driver = driver_for(line, device)
        for _ in range(MISSES_BEFORE_BACKOFF + 2):
            await driver.read()
    assert asked.count(jbd.MODEL) == MISSES_BEFORE_BACKOFF


async def test_alarms_are_asked_for_now_and_then_and_outlive_a_lost_frame():
    async with wired(device := simulate("eg4_lifepower4")) as (bus, line):
        driver = driver_for(line, device)
        await driver.read()
        device.alarm_bytes = b"\0\x01"
        bus.distort = lambda request, reply: [reply] * (Frame.parse(request).code != 0x44)
        assert [(await driver.read()).alarms for _ in range(SOMETIMES)] == [()] * SOMETIMES
        bus.distort = lambda _, reply: [reply]
        assert (await driver.read()).alarms == ("cell_overvoltage",)


async def test_jbd_wakes_up_and_may_not_name_its_register():
    asked = []

    def early_board(request, reply):
        asked.append(request)
        return [b"\xdd\xa5" + reply[2:]] if len(asked) > 1 else []

    assert await read("jbd", distort=early_board) == await read("jbd")


async def test_jbd_large_units_extra_bytes_and_a_short_list_of_cells():
    status = words(5300, -4000, 4200, 8400, 1, 0, 0, 0, 0) + bytes([0x21, 50, 0x83, 16, 0, 9, 9])
    replies = {jbd.request(3): jbd_reply(3, status), jbd.request(4): jbd_reply(4, words(3300))}
    reading = await replay("jbd", replies)
    assert (reading.current, reading.full_ah, reading.cell_voltages) == (-400, 840, ())


async def test_jbd_refusal():
    with pytest.raises(BadReplyError, match="refused"):
        await replay("jbd", {jbd.request(3): jbd_reply(3, b"", status=0x80)})


async def test_daly_behind_bluetooth_with_its_current_backwards():
    assert (await read("daly", first_sender=0x80, current_sign=1)).current == -12.5


async def test_daly_keeps_its_sign_when_the_flow_turns_between_two_replies():
    async with wired(device := simulate("daly")) as (bus, line):
        driver = driver_for(line, device)
        await driver.read()
        bus.distort = lambda _, reply: setattr(device, "state", lambda: OTHER_PACK) or [reply]
        assert (await driver.read()).current == -12.5


async def test_daly_gives_extremes_rather_than_cells_out_of_place():
    def lose_frames(request, reply):
        return {0x95: [reply[:13], reply[26:]], 0x96: []}.get(request[2], [reply])

    reading = await read("daly", distort=lose_frames)
    assert (reading.cell_voltages, reading.cell_min, reading.cell_max) == ((), 3.25, 3.35)
    assert reading.temperatures == (22, -5)


async def test_daly_pads_with_edges_and_falls_back_on_zeros():
    asked, heeded = [], {0xAA}

    def choosy(request, reply):
        asked.append(request[-2])
        return [reply] * (set(request[-9:-1]) <= heeded)

    async with wired(device := simulate("daly")) as (bus, line):
        bus.distort, driver = choosy, driver_for(line, device)
        first = await driver.read()
        assert set(asked) == {0xAA}
        heeded = {0}
        assert await driver.read() == first
        asked.clear()
        assert (await driver.read(), set(asked)) == (first, {0})
        heeded = set()
        with pytest.raises(NoAnswerError):
            await driver.read()
        asked.clear()
        heeded = {0, 0xAA}
        assert (await driver.read(), set(asked)) == (first, {0xAA})


async def test_daly_without_probes():
    assert (await read("daly", replace(PACK, temperatures=()))).temperatures == ()


@pytest.mark.parametrize(
    ("fields", "current"),
    [
        ("8314a0 8428a0", -4),  # no version: counted down from 10000
        ("8314a0 840190 c001", -4),
        ("8314a0 848190 bb0102 c001", 4),  # an unknown tag hides nothing that matters
        ("8314a0 848190 bb0102", None),
        ("8314a0 848190 c002", None),
    ],
)
def test_jk_current(fields, current):
    assert jk_uart.decode(jk_reply(fields)).current == current


def test_jk_frames_that_are_no_reading():
    assert jk_uart.decode(jk_reply("8314a0", kind=0)) is None
    with pytest.raises(BadReplyError):
        jk_uart.decode(jk_reply("8510"))


@pytest.mark.parametrize(
    ("protocol", "master", "version"), [("pylontech", 2, 0x20), ("pace_ascii", 1, 0x25)]
)
async def test_a_master_that_answers_only_for_all_packs(protocol, master, version):
    request = Frame(version, 2 if master == 2 else 0, 0x46, 0x42, b"\xff").encode()
    info = b"\x10\x02" + pack_bytes(protocol, PACK) + pack_bytes(protocol, OTHER_PACK)
    replies = {request: Frame(version, master, 0x46, 0, info).encode()}
    assert (await replay(protocol, replies, address=master + 1)).current == 7
    with pytest.raises(BadReplyError, match="no pack at this address"):
        await replay(protocol, replies, address=master + 2)


async def test_pace_packs_of_different_lengths_are_not_guessed_at():
    info = b"\0\x02" + pack_bytes("pace_ascii", PACK) * 2 + b"\0"
    replies = {b"~25004642E002FFFD06\r": Frame(0x25, 1, 0x46, 0, info).encode()}
    with pytest.raises(BadReplyError, match="differ"):
        await replay("pace_ascii", replies)


@pytest.mark.parametrize(
    ("flag", "unit", "full_ah"), [(0, None, 314), (0x10, None, 31.4), (0, 1, 31.4), (0x10, 10, 314)]
)
async def test_pylontech_capacity_unit(flag, unit, full_ah):
    module = pack_bytes("pylontech", PACK)[:-13] + words(15700) + b"\x02" + words(31400, 1)
    replies = {
        b"~20024642E00202FD33\r": Frame(0x20, 2, 0x46, 0, bytes([flag, 2]) + module).encode(),
        b"~20024692E00202FD2E\r": Frame(
            0x20, 2, 0x46, 0, b"\2" + words(1, 2, 3, 4) + b"\0"
        ).encode(),
    }
    reading = await replay("pylontech", replies, capacity_unit_mah=unit)
    assert (reading.full_ah, reading.soc) == (full_ah, 50)
    assert reading.details["charge_current_limit"] == 0.3


async def test_a_pace_board_in_pylontech_mode_has_its_status_at_the_end():
    captured = (
        b"~2002460060460002100000000000000000000000000000000005000000000000060000000206800000F064\r"
    )

    def as_pace(request, reply):
        return [captured if Frame.parse(request).code == 0x44 else reply]

    assert (await read("pylontech", distort=as_pace)).alarms == ("cell_undervoltage",)


@pytest.mark.parametrize("protocol", ["vedirect", None])
@pytest.mark.parametrize(
    "fields",
    [{"PID": "0xA042", "VPV": 32790, "CS": 3}, {"PID": "0xA231", "CS": 9}, {"MON": -9}],
    ids=["solar charger", "inverter", "DC meter"],
)
async def test_vedirect_devices_that_do_not_see_the_batterys_current(protocol, fields):
    with pytest.raises(NotAMonitorError):
        await replay(protocol, {b"": block({"V": 12540, "I": 650} | fields)})


async def test_boqiang_with_a_short_tail_an_unplugged_probe_and_linked_packs():
    def shorten(request, reply):
        frame = Frame.parse(reply)
        if request.endswith(b"~26014642E00201FD2F\r"):
            frame = frame._replace(info=frame.info[:-21] + b"\x02" + words(10000, 1))
        return [Frame(0x26, 1, 0x46, 0x5A, b"\x01").encode(), frame.encode()]

    reading = await read("seplos_v2", replace(PACK, temperatures=(-60, 20)), shorten, version=0x26)
    assert (reading.soc, reading.health_percent) == (60, None)
    assert reading.battery_temperatures == (None, 20, None, 20)


@pytest.mark.parametrize("at", [0, 1, 9, -5, -2])
async def test_vedirect_hex_messages_anywhere(at):
    live = block({"V": 12800, "I": -500, "SOC": "---"})
    reading = await replay("vedirect", {b"": live[:at] + b":A0102000543\n" * 2 + live[at:]})
    assert (reading.voltage, reading.current, reading.soc) == (12.8, -0.5, None)


def test_vedirect_checksum_can_be_any_byte():
    blocks = [block({"V": 1, "X": "!" * a + chr(b)}) for a in range(16) for b in range(65, 123)]
    assert len({each[-1] for each in blocks}) == 256
    assert FAMILIES["vedirect"].splitter().feed(b"".join(blocks)) == blocks
