"""Each family's map and quirks."""

from dataclasses import replace

from modbus_connection import IllegalDataValueError, ModbusConnectionError
import pytest

from custom_components.battery_pack_health.protocols.modbus import BUILT_IN_PROFILES
from custom_components.battery_pack_health.protocols.modbus.reader import (
    MISSES_BEFORE_REST,
    RECENT_BLOCKS,
    REST_POLLS,
)
from custom_components.battery_pack_health.protocols.reading import (
    BadReplyError,
    LinkError,
    NoAnswerError,
    Reading,
)
from tests.modbus_helpers import CELLS, DEVICES, PACK, Bus

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

WITH_CELLS = ["jk_pb_modbus", "pace_modbus", "seplos_v3", "eg4_ll_modbus"]
BASICS = Reading(voltage=52.82, current=-12.3, soc=57)
CLAIMS = replace(BASICS, cycles=12, health_percent=96, alarms=())
BMS = replace(CLAIMS, cell_voltages=CELLS, cell_count=16, full_ah=280, temperatures=(21, 22) * 2)
EXTREMES = {"cell_min": 3.29, "cell_max": 3.33}
EXPECTED = {
    "jk_pb_modbus": replace(
        BMS,
        temperatures=(21, 22),
        remaining_ah=159.6,
        design_ah=280,
        details={"balance_current": 0},
    ),
    "pace_modbus": replace(BMS, remaining_ah=159.6, design_ah=280),
    "seplos_v3": replace(
        BMS,
        remaining_ah=159.6,
        **EXTREMES,
        details={"ambient_temperature": 20, "mosfet_temperature": 30},
    ),
    "eg4_ll_modbus": replace(BMS, design_ah=280, model="LFP-51.2V", firmware="Z02T04"),
    "victron_gx": replace(CLAIMS, temperatures=(21,), **EXTREMES),
    "deye_sunsynk": replace(BASICS, temperatures=(21,)),
    "sunspec_802": replace(CLAIMS, design_ah=280, **EXTREMES),
    "pzem017": Reading(voltage=52.82, current=12.3, details={"power": 649.7, "energy_wh": 0}),
}
MODEL_802 = 40070


@pytest.mark.parametrize("name", BUILT_IN_PROFILES)
async def test_whole_reading(name):
    assert await Bus(name).read() == EXPECTED[name]


@pytest.mark.parametrize("name", [*WITH_CELLS, "deye_sunsynk"])
async def test_charging_from_empty_below_freezing(name):
    reading = await Bus(name, replace(PACK, current=40, soc=0, temperatures=(-7.0,))).read()
    assert (reading.current, reading.soc, set(reading.temperatures)) == (40, 0, {-7})


@pytest.mark.parametrize("name", WITH_CELLS)
@pytest.mark.parametrize("count", [4, 15])
async def test_shorter_string(name, count):
    reading = await Bus(name, replace(PACK, cell_voltages=CELLS[:count])).read()
    assert (reading.cell_voltages, reading.cell_count) == (CELLS[:count], count)


@pytest.mark.parametrize(
    ("name", "words", "alarms"),
    [
        ("jk_pb_modbus", {0x12A2: 0x4090}, ("cell_overvoltage", "short_circuit")),
        ("pace_modbus", {9: 0x8010, 10: 0x0400, 11: 0x0F00}, ("overcurrent", "undertemperature")),
        ("seplos_v3", {0x1249: 1, 0x1274: 1}, ("cell_imbalance", "cell_overvoltage")),
        ("eg4_ll_modbus", {26: 0x2008, 27: 0x0008}, ("cell_undervoltage",)),
        ("victron_gx", {269: 2, 322: 1}, ("cell_imbalance", "pack_overvoltage")),
        ("jk_pb_modbus", {0x12A0: 0x001C}, ("bms_fault",)),
        ("jk_pb_modbus", {0x12A0: 0x0020}, ("overtemperature",)),
        ("victron_gx", {275: 2, 279: 1}, ("cell_imbalance", "overtemperature")),
        *(("victron_gx", {register: 2}, ("bms_fault",)) for register in (278, 327, 328)),
        ("victron_gx", {329: 1, 327: 0xFFFF}, ("overcurrent",)),
        ("victron_gx", {320: 2, 327: None}, ("overcurrent",)),
        ("sunspec_802", {MODEL_802 + 27: 0b110}, ("overtemperature",)),
    ],
)
async def test_alarms(name, words, alarms):
    assert (await Bus(name, words=words).read()).alarms == alarms


@pytest.mark.parametrize(
    ("name", "words"), [("pace_modbus", {15: 25000}), ("eg4_ll_modbus", {0: 10564})]
)
async def test_another_register_map_is_refused(name, words):
    with pytest.raises(BadReplyError, match="another register map"):
        await Bus(name, words=words).read()


async def test_pace_ignores_a_stale_sixteenth_cell():
    bus = Bus("pace_modbus", replace(PACK, cell_voltages=CELLS[:15]), {30: 3300})
    assert (await bus.read()).cell_count == 15


async def test_eg4_tells_freezing_probes_from_unused_ones():
    assert (await Bus("eg4_ll_modbus", words={34: 0}).read()).temperatures == (21, 22)
    freezing = Bus("eg4_ll_modbus", replace(PACK, temperatures=(1.0, 0.0)))
    assert (await freezing.read()).temperatures == (1, 0, 1, 0)


async def test_jk_that_refuses_long_reads():
    bus = Bus("jk_pb_modbus")
    bus.fails = lambda address, count: count > 5 and IllegalDataValueError()
    assert await bus.read() == replace(EXPECTED["jk_pb_modbus"], cell_voltages=())


async def test_jk_drops_an_unplugged_probe_and_never_reads_the_password():
    bus = Bus("jk_pb_modbus", words={0x129E: -2000})
    assert (await bus.read()).temperatures == (21,)
    assert max(bus.asked) < 0x1300


async def test_seplos_with_only_the_documented_requests():
    bus = Bus("seplos_v3", replace(PACK, cell_voltages=CELLS[:15]))
    bus.fails = lambda address, count: count not in (18, 26) and IllegalDataValueError()
    reading = await bus.read()
    assert (reading.current, reading.cell_count, reading.alarms) == (-12.3, 15, None)


async def test_victron_shunt_has_no_health_cells_or_temperature():
    lacking = dict.fromkeys((262, 304, 318, 319), 0) | dict.fromkeys((1290, 1291, 320))
    assert await Bus("victron_gx", words=lacking).read() == replace(BASICS, cycles=12, alarms=())


async def test_victron_charging_below_freezing():
    reading = await Bus("victron_gx", replace(PACK, current=40, temperatures=(-7.0,))).read()
    assert (reading.current, reading.temperatures) == (40, (-7,))


@pytest.mark.parametrize("unit", [225, 100])
async def test_victron_soc_of_zero_is_unknown_unless_it_fell_there(unit):
    bus, shown = Bus("victron_gx", unit=unit), []
    for soc in (0, 57, 0, 1, 0, 0, 40, 0):
        bus.pack = replace(PACK, soc=soc)
        shown.append((await bus.read()).soc)
    assert shown == [None, 57, None, 1, 0, 0, 40, None]


async def test_victron_bms_with_only_cell_temperatures():
    assert (await Bus("victron_gx", words={262: 0}).read()).temperatures == (21, 22)


async def test_victron_system_summary():
    assert await Bus("victron_gx", unit=100).read() == replace(BASICS, voltage=52.8)


@pytest.mark.parametrize(
    ("model", "changes"),
    [
        ({"steps_per_amp": 10}, {}),
        ({"device_type": 0x0200}, {}),
        (
            {"device_type": 0x0602, "first_register": 586, "power_register": 590}
            | {"steps_per_volt": 10, "watts_per_step": 10},
            {"voltage": 52.8},
        ),
        ({"device_type": 5, "first_register": 586, "power_register": 590}, {"design_ah": 280}),
        (
            {"device_type": 6, "first_register": 586, "power_register": 590}
            | {"steps_per_volt": 10, "watts_per_step": 10},
            {"voltage": 52.8},
        ),
    ],
)
async def test_deye_models(model, changes):
    bus = Bus("deye_sunsynk")
    vars(bus.device).update(model)
    assert await bus.read() == replace(EXPECTED["deye_sunsynk"], **changes)


async def test_deye_keeps_its_current_unit_at_low_power_and_through_a_glitch():
    bus = Bus("deye_sunsynk")
    bus.device.steps_per_amp = 10
    await bus.read()
    await bus.read()
    bus.words = {190: 65}  # the power of a moment ago, by chance a tenth of the present one
    assert (await bus.read()).current == -12.3
    bus.words, bus.pack = {182: 0}, replace(PACK, current=0.4)
    assert await bus.read() == replace(BASICS, current=0.4)


@pytest.mark.parametrize("words", [{0: 2}, {0: 0x0200, 183: 0}, {0: 0x0200, 183: 23000}])
async def test_deye_of_an_unknown_family_is_not_guessed_at(words):
    with pytest.raises(BadReplyError, match=f"0x{words[0]:04X}"):
        await Bus("deye_sunsynk", words=words).read()


@pytest.mark.parametrize("base", [40000, 0, 50000])
@pytest.mark.parametrize("charging_sign", [1, -1])
async def test_sunspec_finds_its_base_and_its_sign(base, charging_sign):
    bus = Bus("sunspec_802")
    vars(bus.device).update(base=base, charging_sign=charging_sign)
    bus.silence(*{40000} - {base})
    assert await bus.read() == EXPECTED["sunspec_802"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ({40000: 1}, "no SunSpec marker"),
        ({MODEL_802: 124}, "no battery model"),
        ({MODEL_802: None}, "no battery model"),
        ({40003: 30000}, "no battery model"),
        (dict.fromkeys(range(40002, 41000), 0), "no battery model"),
    ],
)
async def test_sunspec_without_a_battery(words, message):
    with pytest.raises(BadReplyError, match=message):
        await Bus("sunspec_802", words=words).read()


async def test_sunspec_that_is_silent():
    bus = Bus("sunspec_802")
    bus.silence(40000, 0, 50000)
    with pytest.raises(NoAnswerError):
        await bus.read()


async def test_sunspec_follows_a_model_that_moved():
    bus = Bus("sunspec_802")
    await bus.read()
    bus.device.base, bus.words = 0, dict.fromkeys(range(40000, 40200), 7)
    with pytest.raises(BadReplyError, match="moved"):
        await bus.read()
    assert await bus.read() == EXPECTED["sunspec_802"]


@pytest.mark.parametrize("factor", [0x8000, 11])
async def test_sunspec_value_without_a_usable_scale_factor(factor):
    assert (await Bus("sunspec_802", words={MODEL_802 + 61: factor}).read()).current is None


async def test_pzem_wired_to_see_discharge():
    assert (await Bus("pzem017", sees_discharge=True).read()).current == -12.3


async def test_an_absent_block_is_rested_and_then_tried_again():
    bus = Bus("seplos_v3")
    bus.silence(0x1200)
    for _ in range(MISSES_BEFORE_REST + REST_POLLS):
        assert (await bus.read()).alarms is None
    assert bus.asked.count(0x1200) == MISSES_BEFORE_REST
    bus.silence()
    assert (await bus.read()).alarms == ()
    assert len(bus.profile.reader.recent()) == RECENT_BLOCKS


async def test_a_setting_is_read_seldom_but_a_change_is_seen():
    bus = Bus("jk_pb_modbus")
    await bus.read()
    bus.pack = replace(PACK, rated_ah=314)
    ratings = [(await bus.read()).design_ah for _ in range(REST_POLLS + 1)]
    assert ratings == [280] * REST_POLLS + [314]


async def test_a_link_that_drops_during_a_poll_fails_it():
    bus = Bus("seplos_v3")
    bus.fails = lambda address, count: address == 0x1100 and ModbusConnectionError("gone")
    with pytest.raises(LinkError, match="gone"):
        await bus.read()


def test_every_profile_has_a_simulated_device():
    assert set(DEVICES) == set(BUILT_IN_PROFILES)
