"""Every captured frame decodes to the values that are stated for it."""

from dataclasses import asdict
import json

import pytest

from custom_components.battery_pack_health.protocols.reading import BadReplyError
from custom_components.battery_pack_health.protocols.serial import (
    FAMILIES,
    daly,
    eg4_lifepower4,
    jbd,
    jk_uart,
    pace_ascii,
    pylontech,
    seplos_v2,
    tilde,
    vedirect,
)
from custom_components.battery_pack_health.protocols.serial.detect import Hints, detect
from custom_components.battery_pack_health.protocols.serial.driver import Device
from custom_components.battery_pack_health.protocols.serial.fields import Fields, text
from tests.serial_helpers import Replay, wired

pytest_plugins = ["tests.serial_fixtures"]


def captures(shared, protocol):
    paths = sorted(shared.glob(f"protocols/frames*/{protocol}.json"))
    entries = [entry for path in paths for entry in json.loads(path.read_text())]
    assert entries
    return [
        (bytes.fromhex(entry["request_hex"] or ""), bytes.fromhex(entry["response_hex"]), entry)
        for entry in entries
    ]


def named(reading):
    return asdict(reading) | dict(reading.details) | {"soh": reading.health_percent}


def decode_jbd(request, frames, _):
    if request[2] == jbd.STATUS:
        status = jbd.reply_to(jbd.STATUS, jbd.decode_status)(*frames)
        return named(status) | {"protection_bits": len(status.alarms)}
    key, decode = {4: ("cell_voltages", jbd.decode_cells), 5: ("model", text)}[request[2]]
    return {key: jbd.reply_to(request[2], decode)(*frames)}


def decode_daly(request, frames, entry):
    fields = Fields(frames[0][4:-1])
    series = daly.Series(6 if request[2] == daly.CELLS else 7, 0)
    for frame in frames:
        series.add(Fields(frame[4:-1]))
    match request[2]:
        case daly.TOTALS:
            return named(daly.decode_totals(fields))
        case daly.CELL_RANGE:
            return daly.decode_cell_range(fields)
        case daly.PROBE_RANGE:
            highest, lowest = daly.decode_probe_range(fields)
            return {"max_temperature": highest, "min_temperature": lowest}
        case daly.STATE:
            direction, remaining_ah = daly.decode_state(fields)
            state = {-1: "discharging", 0: "idle", 1: "charging"}[direction]
            return {"state": state, "remaining_ah": remaining_ah}
        case daly.COUNTS:
            cells, probes, cycles = daly.decode_counts(fields)
            return {"cell_count": cells, "temperature_count": probes, "cycles": cycles}
        case daly.CELLS:
            return {"cell_voltages": daly.decode_cells(series.joined, entry["cell_count"], None)}
    return {"temperatures": daly.decode_probes(series.joined, entry["temperature_count"])}


def decode_vedirect(_, frames, __):
    values = {key: value for frame in frames for key, value in vedirect.decode_block(frame).items()}
    return named(vedirect.decode(values)) | {"valid_blocks": len(frames)}


def tilde_decoder(decode_packs):
    def decode(request, frames, _):
        asked, reply = tilde.Frame.parse(request), tilde.Frame.parse(*frames)
        assert asked.encode() == request
        if reply.code:
            return {"error_code": reply.code}
        if asked.code == tilde.MAKER:
            return named(tilde.decode_maker(reply))
        if asked.code == pylontech.LIMITS:
            return pylontech.decode_limits(reply)
        if asked.code == pace_ascii.FIRMWARE:
            return {"firmware": pace_ascii.decode_firmware(reply)}
        packs = [named(pack) for pack in decode_packs(reply, asked.info == tilde.ALL_PACKS)]
        return packs[0] | {"packs": packs}

    return decode


DECODERS = {
    "jbd": decode_jbd,
    "daly": decode_daly,
    "jk_uart": lambda _, frames, __: named(jk_uart.decode(*frames)),
    "vedirect": decode_vedirect,
    "pylontech": tilde_decoder(pylontech.decode_modules),
    "pace_ascii": tilde_decoder(
        lambda reply, stack: (
            pace_ascii.decode_stack(reply)
            if stack
            else [pace_ascii.decode_pack(tilde.payload(reply))]
        )
    ),
    "seplos_v2": tilde_decoder(lambda reply, _: [seplos_v2.decode(reply)]),
    "eg4_lifepower4": tilde_decoder(lambda reply, _: [eg4_lifepower4.decode(reply)]),
}


def assert_stated(decoded, expected):
    for key, value in expected.items():
        if key == "packs":
            for pack, stated in zip(decoded[key], value, strict=True):
                assert_stated(pack, stated)
        elif key == "protection_bits":  # an alarm for each
            assert decoded[key] == value.bit_count()
        else:
            assert decoded[key] == pytest.approx(value), key


@pytest.mark.parametrize("protocol", FAMILIES)
def test_every_frame_decodes_to_its_stated_values(shared, protocol):
    for request, reply, entry in captures(shared, protocol):
        frames = FAMILIES[protocol].splitter().feed(reply)
        assert_stated(DECODERS[protocol](request, frames, entry), entry["expected"])


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_a_device_that_knows_only_one_captured_request_is_read(shared, hurry, protocol):
    first_address = {"pylontech": 2, "pace_ascii": 1}.get(protocol)
    for request, reply, entry in captures(shared, protocol):
        for position, stated in enumerate(entry["expected"].get("packs", [entry["expected"]])):
            if not stated.get("voltage"):
                continue
            address = first_address + position if position else None
            async with wired(Replay({request: reply})) as (_, line):
                hints = Hints(protocol=protocol, address=address)
                if b"\r\nVPV\t" in reply:  # a solar charger
                    with pytest.raises(vedirect.NotAMonitorError):
                        await detect(line, hints)
                    continue
                _, reading = await detect(line, hints)
            live = stated.keys() & {"voltage", "current", "soc", "cell_voltages", "temperatures"}
            assert_stated(named(reading), {key: stated[key] for key in live})


@pytest.mark.parametrize("unanswered", [None, daly.COUNTS])
async def test_a_whole_daly_poll(shared, hurry, unanswered):
    poll = captures(shared, "daly")[:7]
    replies = {request: reply for request, reply, _ in poll if request[2] != unanswered}
    async with wired(Replay(replies)) as (_, line):
        _, reading = await detect(line, Hints(protocol="daly"))
    assert (reading.voltage, reading.current, reading.temperatures) == (53.2, -2.1, (15,))
    assert reading.cell_voltages == pytest.approx(poll[5][2]["expected"]["cell_voltages"])


def test_the_captured_refusal_is_named(shared):
    request, reply, _ = captures(shared, "seplos_v2")[2]
    driver = seplos_v2.SeplosV2(None, Device(protocol="seplos_v2", baud_rate=9600, address=0))
    sent, decoder = driver.exchange(0x93, seplos_v2.decode, b"")
    assert sent == request
    with pytest.raises(BadReplyError, match="unknown command"):
        decoder(reply)
