from datetime import timedelta
from unittest.mock import patch

from homeassistant.components.number import NumberEntity
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.battery_pack_health.bench.bench import Bench
from custom_components.battery_pack_health.procedures.codes import Kind
from custom_components.battery_pack_health.procedures.signals import Reading

from .common import Relays, add_numbers, commands, meter


def bench_of(hass, inverted=(), **entities):
    data = {"entities": entities, "inverted": inverted, "nominal_volts": 51.2}
    return Bench(hass, Kind.PILOT, data)


@pytest.mark.parametrize(
    ("role", "state", "unit", "value"),
    [
        ("voltage", 2230, "mV", 2.23),
        ("cell_voltage_12", 3.3, "V", 3.3),
        ("current", -1500, "mA", -1.5),
        ("temperature", 77, "°F", 25),
        ("temperature", 250, "°C", 250),
    ],
)
async def test_sensors_are_converted_and_left_raw(hass, role, state, unit, value):
    meter(hass, "sensor.one", state, unit)
    readings = await bench_of(hass, **{role: "sensor.one"}).async_read()
    assert readings[role].value == pytest.approx(value)


@pytest.mark.parametrize(
    ("state", "unit"),
    [("unavailable", "V"), ("unknown", "V"), ("nan", "V"), ("inf", "V"), (2, "A"), (2, None)],
)
async def test_what_is_not_known_is_left_out(hass, state, unit):
    meter(hass, "sensor.one", state, unit)
    hass.states.async_set("switch.load", "unavailable")
    bench = bench_of(hass, voltage="sensor.one", current="sensor.gone", load="switch.load")
    assert await bench.async_read() == {}


async def test_inverted_contact_and_current(hass):
    relays = Relays(hass, contact="off")
    meter(hass, "sensor.amps", 5, "A")
    bench = bench_of(hass, ["contact", "current"], current="sensor.amps", **relays.entities)
    readings = await bench.async_read()
    assert (readings["contact"].value, readings["current"].value) == (True, -5)
    assert await bench.async_apply(commands(contact=False)) == {}
    assert relays.state("contact") == "on"


async def test_input_boolean(hass):
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"load": {}}})
    bench = bench_of(hass, load="input_boolean.load")
    assert await bench.async_apply(commands(load=True)) == {}
    assert await bench.async_read() == {"load": Reading(True)}


@pytest.mark.parametrize(
    ("role", "number", "value", "state"),
    [
        ("load_current", ("mA", 0, 5000, 10), 1.239, 1230),
        ("supply_voltage", ("V", 0, 5, 0.01), 2.23, 2.23),
        ("supply_voltage", ("V", 0, 5, 0.05), 3.649, 3.6),
        ("load_cutoff", ("V", 0, 5, 0.05), 1.51, 1.55),
        ("balance_setpoint_2", ("A", -1, 1, 0.001), -0.25, -0.25),
        ("discharge_limit", ("kW", 0, 5, 0.1), 20, 1.0),
    ],
)
async def test_numbers_keep_to_their_unit_and_step(hass, role, number, value, state):
    await add_numbers(hass, one=number)
    bench = bench_of(hass, **{role: "input_number.one"})
    assert await bench.async_apply(commands(**{role: value})) == {}
    assert float(hass.states.get("input_number.one").state) == state
    reading = (await bench.async_read())[role]
    assert abs(reading.value - value) < reading.resolution


async def test_limit_in_watts_goes_back_exactly(hass):
    await add_numbers(hass, one=("W", 0, 9000, 1))
    await hass.services.async_call(
        "input_number", "set_value", {"entity_id": "input_number.one", "value": 4321}, True
    )
    bench = bench_of(hass, charge_limit="input_number.one")
    found = (await bench.async_read())["charge_limit"].value
    for value, state in ((0, "0.0"), (found, "4321.0")):
        assert await bench.async_apply(commands(charge_limit=value)) == {}
        assert hass.states.get("input_number.one").state == state


@pytest.mark.parametrize(
    ("unit", "value", "cause"),
    [("A", 11, "outside the range"), ("A", 0.5, "outside the range"), ("W", 5, "no known unit")],
)
async def test_setpoint_is_refused_rather_than_clamped(hass, unit, value, cause):
    await add_numbers(hass, one=(unit, 1, 10, 0.5))
    bench = bench_of(hass, load_current="input_number.one")
    assert cause in (await bench.async_apply(commands(load_current=value)))["load_current"]
    assert hass.states.get("input_number.one").state == "1.0"


async def test_rename_is_followed_and_removal_is_reported(hass, entity_registry):
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"load": {}}})
    stored = entity_registry.async_get("input_boolean.load").id
    bench = bench_of(hass, load=stored, voltage="sensor.volts")
    assert bench.control_ids == bench_of(hass, supply="input_boolean.load").control_ids == {stored}
    entity_registry.async_update_entity("input_boolean.load", new_entity_id="input_boolean.sink")
    await hass.async_block_till_done()
    assert await bench.async_apply(commands(load=True)) == {}
    assert hass.states.get("input_boolean.sink").state == "on"
    entity_registry.async_remove("input_boolean.sink")
    await hass.async_block_till_done()
    assert await bench.async_apply(commands(load=False)) == {"load": "its entity no longer exists"}


async def ages(bench):
    return {role: round(one.age_seconds) for role, one in (await bench.async_read()).items()}


async def test_a_sensor_ages_until_it_reports_but_a_switch_does_not(hass, freezer):
    meter(hass, "sensor.volts", 2.2, "V")
    bench = bench_of(hass, voltage="sensor.volts", **Relays(hass, load="off").entities)
    freezer.tick(40)
    assert await ages(bench) == {"voltage": 40, "load": 0}
    freezer.tick(1)
    meter(hass, "sensor.volts", 2.2, "V")
    freezer.tick(3)
    assert await ages(bench) == {"voltage": 3, "load": 0}


@pytest.mark.parametrize("jump_seconds", [-3600, 3600])
async def test_setting_the_clock_does_not_change_an_age(hass, freezer, jump_seconds):
    meter(hass, "sensor.volts", 2.2, "V")
    meter(hass, "sensor.amps", 1, "A")
    bench = bench_of(hass, voltage="sensor.volts", current="sensor.amps")
    freezer.tick(40)
    await bench.async_read()
    freezer.tick(2)
    meter(hass, "sensor.amps", 2, "A")
    now = dt_util.utcnow() + timedelta(seconds=jump_seconds)
    with patch("homeassistant.util.dt.utcnow", return_value=now):
        assert await ages(bench) == {"voltage": 42, "current": 2}


@pytest.fixture
def one_device(hass, device_registry, entity_registry, freezer):
    """A bench whose three sensors are on one device, and have each just reported."""
    entry = MockConfigEntry()
    entry.add_to_hass(hass)
    device = device_registry.async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("test", "rig")}
    )
    entities = {}
    for role, unit in (("voltage", "V"), ("current", "A"), ("temperature", "°C")):
        entities[role] = entity_registry.async_get_or_create(
            "sensor", "test", role, device_id=device.id, suggested_object_id=role
        ).entity_id
        meter(hass, entities[role], 2, unit)
    return bench_of(hass, **entities)


async def test_steady_sensors_are_as_fresh_as_their_device(hass, freezer, one_device):
    freezer.tick(600)
    meter(hass, "sensor.voltage", 1.9, "V")
    freezer.tick(5)
    assert await ages(one_device) == {"voltage": 5, "current": 5, "temperature": 5}


async def test_nothing_speaks_for_a_silent_voltage(hass, freezer, one_device):
    freezer.tick(60)
    meter(hass, "sensor.current", 3, "A")
    assert (await ages(one_device))["voltage"] == 60


async def test_nothing_speaks_for_a_sensor_that_used_to_repeat_itself(hass, freezer, one_device):
    for _ in range(2):
        freezer.tick(1)
        meter(hass, "sensor.temperature", 2, "°C")
        await one_device.async_read()
    meter(hass, "sensor.temperature", 3, "°C")
    freezer.tick(60)
    meter(hass, "sensor.voltage", 1.9, "V")
    assert await ages(one_device) == {"voltage": 0, "current": 0, "temperature": 60}


async def look_every(seconds, times, hass, freezer, bench, **values):
    for n in range(times):
        freezer.tick(seconds)
        meter(hass, "sensor.voltage", 2 + n / 1000, "V")
        if "celsius" in values:
            meter(hass, "sensor.temperature", values["celsius"](n), "°C")
        found = await ages(bench)
    return found


async def test_one_repeated_write_does_not_make_a_steady_sensor_stale(hass, freezer, one_device):
    await look_every(10, 1, hass, freezer, one_device)
    await look_every(10, 1, hass, freezer, one_device, celsius=lambda _: 2)
    assert (await look_every(10, 60, hass, freezer, one_device))["temperature"] == 0


async def test_nor_does_labelling_it_before_the_run(hass, freezer, one_device, entity_registry):
    freezer.tick(60)
    entity_registry.async_update_entity("sensor.temperature", labels={"garage"})
    meter(hass, "sensor.temperature", 2, "°C")
    assert (await look_every(60, 2, hass, freezer, one_device))["temperature"] == 0


async def test_a_probe_that_falls_out_of_its_rhythm_has_its_own_age(hass, freezer, one_device):
    await look_every(5, 12, hass, freezer, one_device, celsius=lambda n: 20 + n / 100)
    assert await look_every(10, 4, hass, freezer, one_device) == {
        "voltage": 0,
        "current": 0,
        "temperature": 40,
    }


async def test_a_limit_in_watts_that_is_shown_in_kilowatts(hass, entity_registry):
    class Limit(NumberEntity):
        _attr_unique_id, _attr_name, _attr_device_class = "limit", "limit", "power"
        _attr_native_unit_of_measurement, _attr_native_step = "W", 10
        _attr_native_max_value = _attr_native_value = 5000

        async def async_set_native_value(self, value):
            self._attr_native_value = value
            self.async_write_ha_state()

    assert await async_setup_component(hass, "number", {})
    await hass.data["number"].async_add_entities([limit := Limit()])
    entity_registry.async_update_entity_options(
        limit.entity_id, "number", {"unit_of_measurement": "kW"}
    )
    await hass.async_block_till_done()
    data = {"entities": {"discharge_limit": limit.entity_id}, "nominal_volts": 51.2}
    bench = Bench(hass, Kind.CALIBRATION, data)
    assert hass.states.get(limit.entity_id).state == "5.0"
    assert await bench.async_apply(commands(discharge_limit=20)) == {}
    assert limit.native_value == pytest.approx(1020)
