import asyncio
from contextlib import AsyncExitStack

from homeassistant.components.modbus.connection import async_get_connection_info
import pytest

from custom_components.battery_pack_health.bench import entity, instrument
from custom_components.battery_pack_health.bench.bench import Bench
from custom_components.battery_pack_health.procedures.codes import Kind
from simulator.devices.instruments import serve_instrument

from .common import Relays, add_numbers, commands, meter


def relay_bench(hass, entities=(), **states):
    relays = Relays(hass, **states)
    return relays, Bench(hass, Kind.PILOT, {"entities": relays.entities | dict(entities)})


async def test_off_comes_first_and_on_last_whatever_the_order_given(hass):
    await add_numbers(hass, amps=("A", 0, 10, 0.1))
    numbers = {"load_current": "input_number.amps"}
    relays, bench = relay_bench(hass, numbers, load="off", supply="on", contact="on")
    amps_at_switch_on = []

    async def look():
        amps_at_switch_on.append(hass.states.get("input_number.amps").state)

    relays.faults["load"] = look
    wanted = commands(load=True, load_current=2, contact=False, supply=False)
    assert await bench.async_apply(wanted) == {}
    assert relays.calls == [("supply", "off"), ("contact", "off"), ("load", "on")]
    assert amps_at_switch_on == ["2.0"]


async def raises():
    raise RuntimeError("broken")


@pytest.mark.parametrize("fault", [raises, asyncio.Event().wait, None])
async def test_one_failing_control_stops_no_other_from_going_off(hass, monkeypatch, caplog, fault):
    monkeypatch.setattr(entity, "CALL_TIMEOUT_SECONDS", 0.01)
    relays, bench = relay_bench(hass, load="on", supply="on", bleed_1="on", contact="off")
    relays.stuck.add("load")
    relays.faults = {"load": fault} if fault else {}
    for _ in range(2):
        wanted = commands(load=False, supply=False, bleed_1=False, contact=True)
        assert set(await bench.async_apply(wanted)) == {"load", "contact"}
    assert [relays.state(name) for name in ("supply", "bleed_1", "contact")] == ["off"] * 3
    assert caplog.text.count("load could not be set") == 1


@pytest.mark.parametrize("state", ["on", "unavailable"])
@pytest.mark.parametrize(
    ("role", "other"),
    [("load", "supply"), ("supply", "load"), ("contact", "load"), ("contact", "supply")],
)
async def test_interlocks(hass, role, other, state):
    relays, bench = relay_bench(hass, **{role: "off", other: state})
    assert other in (await bench.async_apply(commands(**{role: True})))[role]
    assert relays.calls == []


async def test_load_and_supply_cannot_be_asked_on_together(hass):
    relays, bench = relay_bench(hass, load="off", supply="off")
    assert set(await bench.async_apply(commands(load=True, supply=True))) == {"supply"}
    assert relays.state("supply") == "off"


async def test_failed_setpoint_keeps_the_load_off(hass):
    await add_numbers(hass, amps=("A", 0, 10, 0.1))
    relays, bench = relay_bench(hass, {"load_current": "input_number.amps"}, load="off")
    failures = await bench.async_apply(commands(load_current=50, load=True))
    assert set(failures) == {"load_current", "load"}
    assert relays.calls == []


@pytest.fixture
async def served(rig):
    async with AsyncExitStack() as stack:
        yield {
            switch: await stack.enter_async_context(serve_instrument(name, rig))
            for switch, name in (("load", "siglent_load"), ("supply", "riden"))
        }


@pytest.fixture
def data(served):
    return {"instruments": {switch: one.config for switch, one in served.items()}}


@pytest.fixture
async def bench(hass, data):
    bench = Bench(hass, Kind.PILOT, data)
    yield bench
    await bench.async_close()


async def test_nothing_is_contacted_until_it_is_used_nor_held_afterwards(hass, bench, served, rig):
    assert bench.control_ids == {"SDL1020X-E SIM0001", "RD6024 1"}
    assert not served["load"].server.lines
    assert async_get_connection_info(hass) == []
    assert await bench.async_apply(commands(load=True)) == {}
    assert len(async_get_connection_info(hass)) == 1
    await bench.async_close()
    assert async_get_connection_info(hass) == []
    assert rig.values["load"]


async def test_instruments_give_the_voltage_and_the_signed_current(bench):
    wanted = commands(load_cutoff=2.5, load_current=4, load=True)
    assert await bench.async_apply(wanted) == {}
    readings = await bench.async_read()
    assert set(readings) == bench.roles | {"load_meter", "supply_meter"}
    assert (readings["voltage"].value, readings["current"].value) == (3.3, -4)
    wanted = commands(
        supply=True, supply_trip=3.7, supply_voltage=3.6, supply_current=2, load=False
    )
    assert await bench.async_apply(wanted) == {}
    readings = await bench.async_read()
    assert (readings["current"].value, readings["supply_current"].resolution) == (2, 0.01)


async def test_a_sensor_is_preferred_and_half_a_bench_gives_no_current(hass, data):
    meter(hass, "sensor.volts", 2.1, "V")
    bench = Bench(hass, Kind.PILOT, data | {"entities": {"voltage": "sensor.volts"}})
    assert (await bench.async_read())["voltage"].value == 2.1
    await bench.async_close()
    assert {"voltage", "current"}.isdisjoint(Bench(hass, Kind.CALIBRATION, data).roles)
    del data["instruments"]["supply"]
    assert "current" not in Bench(hass, Kind.PILOT, data).roles


async def test_lost_instrument_ages_blocks_the_other_and_comes_back(bench, served, rig, caplog):
    first = (await bench.async_read())["load"]
    await served["load"].server.stop()
    assert (await bench.async_read())["load"].age_seconds > first.age_seconds
    assert "load may be on" in (await bench.async_apply(commands(supply=True)))["supply"]
    assert not rig.values["supply"]
    await served["load"].server.start()
    assert await bench.async_apply(commands(supply=True)) == {}
    assert caplog.text.count("load cannot be read") == caplog.text.count("answering again") == 1


async def test_an_old_off_does_not_outlive_a_command(bench, served, rig):
    assert not (await bench.async_read())["load"].value
    assert await bench.async_apply(commands(load=True)) == {}
    await served["load"].server.stop()
    rig.values["supply"] = True
    assert set(await bench.async_apply(commands(load=False, supply=False))) == {"load"}
    assert not rig.values["supply"]
    assert {"load", "voltage", "current"}.isdisjoint(await bench.async_read())
    assert set(await bench.async_apply(commands(load_current=0))) == {"load_current"}


async def test_off_is_sent_again_at_once_when_the_link_has_died(bench, served, rig):
    assert await bench.async_apply(commands(load=True)) == {}
    server = served["load"].server

    def lose_the_first_off(line):
        if "?" not in line:
            return None
        server.respond = served["load"].device
        return "garbage"

    server.respond = lose_the_first_off
    assert await bench.async_apply(commands(load=False)) == {}
    assert not rig.values["load"]


async def test_slow_instrument_does_not_hold_up_the_run(bench, served, monkeypatch, caplog):
    monkeypatch.setattr(instrument, "OPERATION_TIMEOUT_SECONDS", 0.05)
    served["load"].server.respond = lambda line: None
    assert "load" not in await bench.async_read()
    assert "too slow" in caplog.text
