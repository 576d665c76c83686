from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.battery_pack_health.sources.roles import SampleBuilder, replace_entity
from tests.common import CURRENT, SOC, SOURCE, VOLTAGE, add_pack, advance, report, state_of

SWITCH = "switch.ignition"


def raw(entry):
    return entry.runtime_data.coordinator.raw


def sample_of(**states):
    builder = SampleBuilder({role: role for role in states})
    for role, text in states.items():
        state, _, unit = text.partition(" ")
        builder.set_state(role, state, unit or None)
    return builder.sample(0)


@pytest.mark.parametrize(
    ("states", "current"),
    [
        ({"current": "-1500 mA"}, -1.5),
        ({"power": "-1.5 kW"}, -30),
        ({"current": "unavailable A", "power": "500 W"}, 10),
        ({"power": "500 W", "direction": "Discharging"}, -10),
        ({"power": "500 W", "direction": "on"}, 10),
        ({"power": "500 W", "direction": "unknown"}, None),
        ({"power": "0 W", "direction": "unknown"}, 0),
        ({"charge_current": "0 A", "discharge_current": "7 A"}, -7),
        ({"charge_power": "0 W", "discharge_power": "-500 W"}, -10),
        ({"charge_current": "3 A", "discharge_current": "unknown A"}, None),
        ({"current": "nan A"}, None),
        ({"current": "3 furlongs"}, None),
        ({"power": "500 W", "voltage": "0 V"}, None),
    ],
)
def test_every_way_to_give_the_current(states, current):
    assert sample_of(**{"voltage": "50000 mV", **states}).current == current


def test_a_closed_system_keeps_its_power_and_counters():
    sample = sample_of(soc="0 %", power="2 kW", charged_energy="1500 Wh")
    assert (sample.soc, sample.power, sample.charged_kwh, sample.current) == (0, 2000, 1.5, None)


def test_a_given_unit_goes_with_its_entity():
    settings = {"voltage": "a", "temperatures": ["b", "c"], "units": {"b": "°F"}}
    assert replace_entity(settings, "b", "d")["units"] == {"d": "°F"}
    assert replace_entity(settings, "b", None) == {
        "voltage": "a",
        "temperatures": ["c"],
        "units": {},
    }


async def test_a_unit_may_change_while_running(hass, freezer):
    report(hass, current=2)
    entry = await add_pack(hass)
    hass.states.async_set(CURRENT, "2000", {"unit_of_measurement": "mA"})
    hass.states.async_set("sensor.bms_temperature", "68", {"unit_of_measurement": "°F"})
    await advance(hass, freezer, 1)
    assert (raw(entry).current, raw(entry).temperatures) == (2, (20,))


async def test_an_inverted_source_is_turned_round(hass):
    report(hass, current=5)
    assert raw(await add_pack(hass, invert_current=True)).current == -5


@pytest.mark.parametrize(
    ("roles", "expected"), [({"power": "sensor.power"}, (-300, 1, 2)), ({}, (None, 2, 1))]
)
async def test_an_inverted_closed_system_is_turned_round(hass, roles, expected):
    for name, state, unit in (("power", 300, "W"), ("in", 1, "kWh"), ("out", 2, "kWh")):
        hass.states.async_set(f"sensor.{name}", state, {"unit_of_measurement": unit})
    source = {"type": "closed", "charged_energy": "sensor.in", "discharged_energy": "sensor.out"}
    sample = raw(await add_pack(hass, source | roles, invert_current=True, rated_unit="kWh"))
    assert (sample.power, sample.charged_kwh, sample.discharged_kwh) == expected


@pytest.mark.parametrize(
    "soc_at",
    [lambda _: None, lambda minute: 30 + minute // 6, lambda _: 60],
    ids=["no SoC", "SoC rises", "SoC silent too"],
)
async def test_a_sensor_that_reports_only_changes_is_counted(hass, freezer, soc_at):
    report(hass, voltage=52.6, current=10, soc=soc_at(0))
    entry = await add_pack(hass)
    for minute in range(1, 301):
        await advance(hass, freezer, 60)
        hass.states.async_set(VOLTAGE, round(52.6 + minute / 300, 2), {"unit_of_measurement": "V"})
        if soc_at(minute) != soc_at(minute - 1):
            hass.states.async_set(SOC, soc_at(minute), {"unit_of_measurement": "%"})
    report(hass, voltage=53.5, current=0, soc=soc_at(300))
    await advance(hass, freezer, 1000)
    assert float(state_of(hass, entry, "throughput").state) == pytest.approx(50, abs=0.2)


async def test_a_frozen_source_is_a_gap(hass, freezer):
    report(hass, voltage=52.6, current=10)
    entry = await add_pack(hass)
    for _ in range(300):
        await advance(hass, freezer, 60)
    report(hass, voltage=53.5, current=0)
    await advance(hass, freezer, 1000)
    assert float(state_of(hass, entry, "throughput").state) < 10


async def test_a_renamed_source_is_followed(hass, freezer):
    registry = er.async_get(hass)
    registry.async_get_or_create("sensor", "other", "v", suggested_object_id="bms_voltage")
    entry = await add_pack(hass)
    registry.async_update_entity(VOLTAGE, name="Only the name")
    registry.async_update_entity(VOLTAGE, new_entity_id="sensor.volts")
    await hass.async_block_till_done()
    hass.states.async_set("sensor.volts", "51", {"unit_of_measurement": "V"})
    await advance(hass, freezer, 1)
    assert (entry.data["source"]["voltage"], raw(entry).voltage) == ("sensor.volts", 51)


async def switched_off_hot(hass, freezer):
    report(hass, temperature=38, soc=85)
    hass.states.async_set(SWITCH, "on")
    entry = await add_pack(hass, SOURCE | {"power_switch": SWITCH})
    await advance(hass, freezer, 60)
    hass.states.async_set(SWITCH, "off")
    for _ in range(10):
        await advance(hass, freezer, 60)
    return entry


async def test_states_from_before_the_time_off_are_not_taken_as_fresh(hass, freezer):
    entry = await switched_off_hot(hass, freezer)
    await advance(hass, freezer, 36000)
    hass.states.async_set(SWITCH, "on")
    await advance(hass, freezer, 20)
    assert (raw(entry).switched_on, raw(entry).voltage) == (True, None)

    report(hass, temperature=25, soc=85)
    await advance(hass, freezer, 1)
    assert state_of(hass, entry, "degradation_ratio").state == "0.0"


async def test_a_sensor_that_stays_silent_once_the_bms_is_awake_is_unchanged(hass, freezer):
    entry = await switched_off_hot(hass, freezer)
    await hass.config_entries.async_unload(entry.entry_id)
    await advance(hass, freezer, 36000)
    await hass.config_entries.async_setup(entry.entry_id)
    hass.states.async_set(SWITCH, "on")
    hass.states.async_set(VOLTAGE, "52.9", {"unit_of_measurement": "V"})
    await advance(hass, freezer, 1)
    assert raw(entry).voltage is None

    await advance(hass, freezer, 40)
    assert state_of(hass, entry, "degradation_ratio").state == "100.0"


async def reporting_steadily(hass, freezer):
    report(hass)
    hass.states.async_set(SWITCH, "on")
    entry = await add_pack(hass, SOURCE | {"power_switch": SWITCH})
    for current in (1, 2, 3):
        await advance(hass, freezer, 1)
        report(hass, current=current)
    return entry.runtime_data.coordinator


async def test_a_safety_trip_need_not_wait_for_a_steady_source_to_report_again(hass, freezer):
    pack = await reporting_steadily(hass, freezer)
    assert pack.raw.current == 2  # the rest of the reading may yet come
    await advance(hass, freezer, 1)
    assert pack.raw.current == 3


async def test_the_last_reading_of_a_steady_source_is_not_left_waiting(hass, freezer):
    pack = await reporting_steadily(hass, freezer)
    await advance(hass, freezer, 10)
    assert pack.monitor.latest.current == 3


async def test_switching_off_a_steady_source_is_seen_at_once(hass, freezer):
    pack = await reporting_steadily(hass, freezer)
    hass.states.async_set(SWITCH, "off")
    await advance(hass, freezer, 1)
    assert pack.monitor.latest.switched_on is False


async def test_a_write_holds_the_readings_that_were_waiting(hass, freezer):
    pack = await reporting_steadily(hass, freezer)
    await pack.health_store.async_save()
    assert pack.monitor.latest.current == 2
