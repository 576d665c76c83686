"""No bytes make a parser hang, grow without bound, or raise anything but its own error."""

from contextlib import suppress
from functools import partial

from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.protocols.reading import BadReplyError, Reading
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
from custom_components.battery_pack_health.protocols.serial.fields import (
    Fields,
    without_placeholders,
)
from custom_components.battery_pack_health.protocols.serial.framing import MAX_FRAME_BYTES
from tests.serial_helpers import driver_for, simulate

REQUESTS = {
    "jbd": jbd.request(jbd.STATUS),
    "daly": bytes.fromhex("a5409508000000000000000082"),
    "jk_uart": jk_uart.READ_ALL,
    "pylontech": b"~20024642E00202FD33\r",
    "pace_ascii": b"~25014642E00201FD30\r",
    "seplos_v2": b"~20014642E00201FD35\r",
    "eg4_lifepower4": b"~20014A420000FDA2\r",
}
SOUND = {
    name: simulate(name).answer(REQUESTS[name]) if name in REQUESTS else simulate(name).announce()
    for name in FAMILIES
}


def in_frame(decode):
    return lambda info: decode(tilde.Frame(0x20, 1, 0x46, 0, info))


def info_of(protocol):
    return tilde.Frame.parse(SOUND[protocol]).info


# Each decoder, and a sound input to damage: random bytes alone seldom get past the first field.
DECODERS = {
    "jbd_status": (jbd.decode_status, SOUND["jbd"][4:-3]),
    "jbd_cells": (jbd.decode_cells, bytes(8)),
    "daly_totals": (lambda data: daly.decode_totals(Fields(data)), bytes(8)),
    "daly_state": (lambda data: daly.decode_state(Fields(data)), bytes(8)),
    "daly_counts": (lambda data: daly.decode_counts(Fields(data)), bytes(8)),
    "daly_cells": (partial(daly.decode_cells, count=None, voltage=50), SOUND["daly"]),
    "daly_probes": (partial(daly.decode_probes, count=None), bytes(7)),
    "jk": (
        lambda body: jk_uart.decode(SOUND["jk_uart"][:11] + body + bytes(9)),
        SOUND["jk_uart"][11:-9],
    ),
    "vedirect": (lambda data: vedirect.decode(vedirect.decode_block(data)), SOUND["vedirect"]),
    "pylontech": (in_frame(partial(pylontech.decode_modules, stack=True)), info_of("pylontech")),
    "limits": (in_frame(pylontech.decode_limits), bytes(10)),
    "pace": (in_frame(pace_ascii.decode_stack), info_of("pace_ascii")),
    "seplos": (in_frame(seplos_v2.decode), info_of("seplos_v2")),
    "eg4": (in_frame(eg4_lifepower4.decode), info_of("eg4_lifepower4")),
    "maker": (in_frame(tilde.decode_maker), b"A" * 32),
    "alarms": (in_frame(partial(tilde.decode_alarms, skipped=3, layout=[()])), bytes(40)),
}


@st.composite
def damaged(draw, sound):
    data = bytearray(sound)
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(data)))
        data[at : at + draw(st.sampled_from([0, 1, 1, 2, 1000]))] = draw(st.binary(max_size=3))
    return bytes(data)


@pytest.mark.parametrize("name", DECODERS)
@given(st.data())
def test_a_decoder_raises_only_its_own_error(name, data):
    decode, sound = DECODERS[name]
    with suppress(BadReplyError):
        reading = decode(data.draw(damaged(sound) | st.binary(max_size=100)))
        if isinstance(reading, Reading):
            soc = without_placeholders(reading).soc
            assert soc is None or 0 <= soc <= 100


@pytest.mark.parametrize("protocol", FAMILIES)
@given(st.data())
def test_a_splitter_takes_any_bytes_and_recovers(protocol, data):
    sound = SOUND[protocol]
    driver = driver_for(None, simulate(protocol))
    splitter = driver.splitter()
    for chunk in data.draw(st.lists(damaged(sound) | st.binary(max_size=40), max_size=5)):
        assert all(driver.describe(frame) for frame in splitter.feed(chunk))
        assert len(splitter.pending) < MAX_FRAME_BYTES
    assert splitter.feed(sound * 2)[-1] == driver.splitter().feed(sound)[-1]


@pytest.mark.parametrize("protocol", FAMILIES)
@given(st.integers(1, 50))
def test_frames_do_not_depend_on_how_the_bytes_arrive(protocol, size):
    stream = SOUND[protocol] * 2
    splitter = FAMILIES[protocol].splitter()
    pieces = [stream[at : at + size] for at in range(0, len(stream), size)]
    assert b"".join(frame for piece in pieces for frame in splitter.feed(piece)) == stream


@pytest.mark.parametrize("protocol", FAMILIES)
@pytest.mark.parametrize("start", [b"\xdd\x03\0\xff", b"NW\xff\xff", b"~20024600FFFE", b"\r\nV\t"])
def test_a_frame_without_end_is_not_kept(protocol, start):
    splitter = FAMILIES[protocol].splitter()
    for chunk in [start, *[b"0" * 1000] * 6, *[start * 100] * 6]:
        assert splitter.feed(chunk) == []
        assert len(splitter.pending) < MAX_FRAME_BYTES
