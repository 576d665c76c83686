import asyncio
from contextlib import AsyncExitStack

import pytest

from custom_components.battery_pack_health.protocols import scpi_link
from custom_components.battery_pack_health.protocols.instrument import (
    NoSuchChannelError,
    NotObeyedError,
    OtherInstrumentError,
    Setting,
    UnknownModelError,
)
from custom_components.battery_pack_health.protocols.reading import (
    BadReplyError,
    LinkError,
    NoAnswerError,
)
from custom_components.battery_pack_health.protocols.scpi import ScpiInstrument
from simulator.devices.instruments import SCPI_DEVICES, serve_instrument

LOADS = ["rigol_load", "siglent_load"]


@pytest.fixture
async def connect(rig):
    async with AsyncExitStack() as stack:

        async def connect(name, channel=1):
            served = await stack.enter_async_context(serve_instrument(name, rig))
            config = served.config
            driver = ScpiInstrument(config["host"], config["port"], channel, config["identity"])
            stack.callback(driver.close)
            return driver, served

        yield connect


def answer(served, query, reply):
    served.server.respond = lambda line: reply if line == query else served.device(line)


@pytest.mark.parametrize("name", SCPI_DEVICES)
async def test_reading_sends_only_queries(connect, name):
    driver, served = await connect(name)
    status = await driver.read()
    assert (status.on, status.voltage, status.current) == (False, 3.3, 0)
    assert sorted(status.setpoints) == served.config["setpoints"]
    assert all("?" in line for line in served.server.lines)


@pytest.mark.parametrize("name", LOADS)
@pytest.mark.parametrize("amps", [0.5, 12.345])
async def test_load_discharges_with_its_own_cut_off_armed(connect, rig, name, amps):
    driver, served = await connect(name)
    await driver.set(Setting.CUT_OFF, 2.451)
    await driver.set(Setting.CURRENT, amps)
    await driver.switch(True)
    status = await driver.read()
    assert (status.on, status.current) == (True, amps)
    assert rig.values["load_cutoff"] == 2.46
    options = served.device.options
    assert (options["stop_on_charge"], options["stop_on_time"]) == ("0", "0")
    assert (float(options["current_range"]) <= 5) == (amps < 4)
    await driver.switch(False)
    assert not rig.values["load"]


@pytest.mark.parametrize("name", LOADS)
async def test_range_is_never_changed_under_current(connect, rig, name):
    driver, served = await connect(name)
    await driver.set(Setting.CURRENT, 1)
    await driver.switch(True)
    await driver.set(Setting.CURRENT, 2)
    with pytest.raises(NotObeyedError, match="did not take 10"):
        await driver.set(Setting.CURRENT, 10)
    assert rig.values["load_current"] == 2
    assert served.device.abuses == []


async def test_cut_off_that_was_already_right_is_still_armed(connect, rig):
    driver, served = await connect("rigol_load")
    served.device.options["cutoff"] = "2.5"
    await driver.switch(True)
    assert rig.values["load_cutoff"] == 2.5


@pytest.mark.parametrize(("name", "trip"), [("rigol_supply", 2.4), ("siglent_supply", 1000)])
async def test_supply_charges(connect, rig, name, trip):
    driver, served = await connect(name)
    if "cut_off" in served.config["setpoints"]:
        await driver.set(Setting.CUT_OFF, 2.4)
    await driver.set(Setting.VOLTAGE, 2.23)
    await driver.set(Setting.CURRENT, 1.5)
    await driver.switch(True)
    status = await driver.read()
    assert (status.on, status.current) == (True, 1.5)
    assert (rig.values["supply_voltage"], rig.values["supply_trip"]) == (2.23, trip)


async def test_voltage_between_steps_goes_down_and_trip_goes_up(connect, rig):
    driver, _ = await connect("rigol_supply")
    await driver.set(Setting.VOLTAGE, 4.199)
    await driver.set(Setting.CUT_OFF, 30.401)
    assert (rig.values["supply_voltage"], rig.values["supply_trip"]) == (4.19, 30.41)


async def test_factory_trip_can_be_put_back(connect, rig):
    driver, _ = await connect("rigol_supply")
    found = (await driver.read()).setpoints[Setting.CUT_OFF]
    await driver.set(Setting.CUT_OFF, 2.33)
    await driver.set(Setting.CUT_OFF, found)
    assert rig.values["supply_trip"] == 33


@pytest.mark.parametrize("amps", [3.4, -1, float("nan")])
async def test_refused_setpoint_keeps_the_output_off(connect, rig, amps):
    driver, _ = await connect("rigol_supply")
    with pytest.raises(NotObeyedError, match="cannot set its current"):
        await driver.set(Setting.CURRENT, amps)
    with pytest.raises(NotObeyedError, match="current is not as it must be"):
        await driver.switch(True)
    assert not rig.values["supply"]


async def test_knob_turned_after_setting_keeps_the_output_off(connect, rig):
    driver, _ = await connect("rigol_supply")
    await driver.set(Setting.VOLTAGE, 3.6)
    rig.values["supply_voltage"] = 12
    with pytest.raises(NotObeyedError, match="voltage"):
        await driver.switch(True)
    assert not rig.values["supply"]


async def test_load_that_lost_its_mode_stays_off(connect, rig):
    driver, served = await connect("rigol_load")
    await driver.set(Setting.CUT_OFF, 2.5)
    await driver.set(Setting.CURRENT, 1)
    served.device.options["mode"] = "FIX"
    with pytest.raises(NotObeyedError, match="wrong mode"):
        await driver.switch(True)
    assert not rig.values["load"]


@pytest.mark.parametrize("tracking", [2, 3])
async def test_supply_with_joined_outputs_stays_off(connect, rig, tracking):
    driver, served = await connect("siglent_supply")
    served.device.tracking = tracking
    with pytest.raises(NotObeyedError, match="wrong mode"):
        await driver.switch(True)
    assert not rig.values["supply"]


async def test_stuck_output_is_reported(connect, rig):
    driver, _ = await connect("siglent_load")
    await driver.switch(True)
    rig.stuck.add("load")
    with pytest.raises(NotObeyedError, match="did not switch off"):
        await driver.switch(False)


async def test_late_stray_line_does_not_pass_for_off(connect, rig):
    driver, served = await connect("rigol_load")
    rig.values["load"] = True

    def stray_line_comes_with_the_next_reply(line):
        lines = served.server.lines
        stray = "0\n" if len(lines) > 1 and "MEAS" in lines[-2] else ""
        return stray + served.device(line).split("\n")[0]

    served.server.respond = stray_line_comes_with_the_next_reply
    assert (await driver.read()).on


@pytest.mark.parametrize(
    ("name", "query", "reply"),
    [
        ("siglent_load", ":MEAS:VOLT?", "9.9E+37"),
        ("siglent_load", ":MEAS:VOLT?", "nan"),
        ("siglent_load", ":MEAS:CURR?", "\N{SNOWMAN}"),
        ("siglent_load", ":MEAS:CURR?", "1" * 5000),
        ("siglent_load", ":INP?", "3.3"),
        ("siglent_load", "*IDN?", "HTTP/1.1 400 Bad Request"),
        ("siglent_supply", "SYST:STAT?", "on"),
    ],
    ids=range(7),
)
async def test_nonsense_is_an_error_and_the_link_recovers(connect, name, query, reply):
    driver, served = await connect(name)
    answer(served, query, reply)
    with pytest.raises(BadReplyError):
        await driver.read()
    served.server.respond = served.device
    assert (await driver.read()).voltage == 3.3


async def test_silence_times_out(connect, monkeypatch):
    driver, served = await connect("rigol_supply")
    answer(served, ":MEAS:CURR? CH1", None)
    with monkeypatch.context() as patch:
        patch.setattr(scpi_link, "TIMEOUT_SECONDS", 0.05)
        with pytest.raises(NoAnswerError):
            await driver.read()
    served.server.respond = served.device
    assert (await driver.read()).current == 0


async def test_pulled_cable_and_reconnection(connect):
    driver, served = await connect("rigol_load")
    await driver.read()
    answer(served, ":MEAS:VOLT?", None)
    reading = asyncio.create_task(driver.read())
    await asyncio.sleep(0)
    await served.server.stop()
    with pytest.raises(LinkError, match="closed the connection"):
        await reading
    with pytest.raises(LinkError, match="no connection"):
        await driver.read()
    served.server.respond = served.device
    await served.server.start()
    assert (await driver.read()).voltage == 3.3


def test_nothing_is_sent_before_the_instrument_is_identified():
    with pytest.raises(LinkError, match="lost"):
        scpi_link.ScpiLink("127.0.0.1", 0).send(":INP ON")


@pytest.mark.parametrize(
    ("change", "error"),
    [({"serial": "OTHER"}, OtherInstrumentError), ({"model": "DS1054Z"}, UnknownModelError)],
)
async def test_stranger_at_the_address_gets_no_command(connect, change, error):
    driver, served = await connect("rigol_load")
    vars(served.device).update(change)
    with pytest.raises(error):
        await driver.switch(True)
    assert list(served.server.lines) == ["*IDN?"]


async def test_second_channel(connect):
    driver, served = await connect("siglent_supply", channel=2)
    replies = {"SYST:STAT?": "0x0024", "*IDN?": served.device("*IDN?")}
    served.server.respond = lambda line: "1.5" if "CH2" in line else replies[line]
    status = await driver.read()
    assert (status.on, status.setpoints[Setting.VOLTAGE]) == (True, 1.5)


async def test_channel_that_does_not_exist(connect):
    driver, _ = await connect("siglent_supply", channel=3)
    with pytest.raises(NoSuchChannelError):
        await driver.read()


@pytest.mark.parametrize("name", LOADS)
@pytest.mark.parametrize(("before", "after"), [("10", 1.25), ("2.5", 1.25), ("2", 2)])
async def test_a_start_voltage_is_brought_below_the_cut_off(connect, name, before, after):
    driver, served = await connect(name)
    served.device.options["start_volts"] = before
    await driver.set(Setting.CUT_OFF, 2.5)
    assert float(served.device.options["start_volts"]) == after


async def test_an_over_current_trip_that_will_not_move_keeps_the_output_off(connect, rig):
    driver, served = await connect("rigol_supply")
    served.device.options["current_trip"] = "0.1"
    await driver.set(Setting.CURRENT, 1)
    assert served.device.options["current_trip"] == "1.100"
    answer(served, ":OUTP:OCP:VAL? CH1", "1.100")
    with pytest.raises(NotObeyedError, match="over-current trip is in the way"):
        await driver.set(Setting.CURRENT, 2)
    with pytest.raises(NotObeyedError):
        await driver.switch(True)
    assert not rig.values["supply"]
