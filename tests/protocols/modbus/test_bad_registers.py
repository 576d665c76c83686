"""Registers that hold no value, or anything at all."""

import asyncio
from dataclasses import asdict, replace
import json

from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.protocols.modbus import BUILT_IN_PROFILES
from custom_components.battery_pack_health.protocols.modbus.custom_map import (
    WORDS_OF_TYPE,
    CustomMap,
)
from custom_components.battery_pack_health.protocols.reading import BadReplyError, LinkError
from tests.modbus_helpers import PACK, Bus

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

WORDS = st.sampled_from([0, 1, 0x7FFF, 0x8000, 0xFFFF, 0x7F80, 802]) | st.integers(0, 0xFFFF)
# What a device must get right before its measurements are looked at.
IDENTITY = {"deye_sunsynk": range(1), "sunspec_802": range(40000, 40072)}


@pytest.mark.parametrize("name", BUILT_IN_PROFILES)
@pytest.mark.parametrize("word", [0, 0xFFFF])
async def test_a_sound_frame_of_zeros_or_ones_is_no_reading(name, word):
    bus = Bus(name)
    bus.words = {at: word for at in bus.device.registers() if at not in IDENTITY.get(name, ())}
    with pytest.raises(BadReplyError, match="no battery voltage"):
        await bus.read()


@pytest.mark.parametrize(
    ("name", "words", "missing"),
    [
        ("jk_pb_modbus", {0x1298: 0x7FFF, 0x129A: 0xFFFF}, "current"),  # 2,147,483 A
        ("jk_pb_modbus", {0x12A6: 0xFFFF}, "soc"),
        ("jk_pb_modbus", {0x12A0: 0xFFFF, 0x12A2: 0xFFFF}, "alarms"),
        ("pace_modbus", {1: 0xFFFF}, "voltage"),
        ("pace_modbus", {2: 2500}, "soc"),
        ("seplos_v3", {0x1001: 0x8000}, "current"),
        ("eg4_ll_modbus", {23: 0xFFFF}, "health_percent"),
        ("victron_gx", {1290: 0xFFFF}, "cell_min"),
        ("deye_sunsynk", {191: 0x7FFF}, "current"),
        ("sunspec_802", {40081: 0xFFFF}, "soc"),
        ("pzem017", {1: 0xFFFF}, "current"),
    ],
)
async def test_one_register_without_a_value_costs_only_that_value(name, words, missing):
    assert await Bus(name, words=words).read() == replace(await Bus(name).read(), **{missing: None})


@pytest.mark.parametrize(
    ("name", "last_cell"),
    [("jk_pb_modbus", 0x121E), ("pace_modbus", 30), ("seplos_v3", 0x110F), ("eg4_ll_modbus", 17)],
)
@pytest.mark.parametrize("word", [0, 0xFFFF])
async def test_a_cell_without_a_value_keeps_its_place(name, last_cell, word):
    reading = await Bus(name, words={last_cell: word}).read()
    assert reading.cell_voltages == (*PACK.cell_voltages[:15], None)


async def test_all_ones_is_a_real_current_but_no_temperature():
    reading = await Bus("pace_modbus", words={0: 0xFFFF, 31: 0xFFFF}).read()
    assert (reading.current, reading.temperatures) == (-0.01, (None, 22, 21, 22))


@pytest.mark.parametrize("name", ["pace_modbus", "seplos_v3"])
async def test_a_capacity_stuck_at_655_35_ah_is_not_given(name):
    reading = await Bus(name, replace(PACK, rated_ah=840)).read()
    assert (reading.full_ah, reading.design_ah, reading.voltage) == (None, None, 52.82)


def read_sanely(profile):
    """Poll twice, so that what the first poll learnt is used too."""

    async def poll():
        for _ in range(2):
            try:
                reading = await profile.read()
            except LinkError:
                continue
            json.dumps(asdict(reading), allow_nan=False, default=list)
            assert reading.voltage is None or reading.voltage > 0
            assert reading.soc is None or 0 <= reading.soc <= 100
            assert len(reading.cell_voltages) <= 32

    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(poll())


@pytest.mark.parametrize("name", BUILT_IN_PROFILES)
@given(data=st.data())
def test_no_contents_raise_anything_but_a_link_error(name, data):
    bus = Bus(name)
    addresses = sorted(bus.device.registers())
    if data.draw(st.booleans()):
        noise = data.draw(st.randoms(use_true_random=True))
        kept = IDENTITY.get(name, ())
        bus.words = {at: noise.getrandbits(16) for at in addresses if at not in kept}
    bus.words |= data.draw(st.dictionaries(st.sampled_from(addresses), WORDS | st.none()))
    read_sanely(bus.profile)


FIELDS = st.fixed_dictionaries(
    {
        "address": st.integers(0, 6),
        "data_type": st.sampled_from(list(WORDS_OF_TYPE)),
        "word_order": st.sampled_from(["big", "little"]),
        "scale": st.sampled_from([1e-6, 0.01, 1e6]),
        "inverted": st.booleans(),
    }
)


@given(
    registers=st.fixed_dictionaries({"voltage": FIELDS, "power": FIELDS, "soc": FIELDS}),
    words=st.lists(WORDS, min_size=8, max_size=8),
)
def test_no_contents_break_a_custom_map(registers, words):
    bus = Bus("pace_modbus", words=dict(enumerate(words)))
    read_sanely(CustomMap(bus, {"unit": 1, "registers": registers}))
