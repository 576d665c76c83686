import pytest

from custom_components.battery_pack_health.bench.instrument import async_open_instrument
from custom_components.battery_pack_health.protocols.instrument import (
    NotObeyedError,
    OtherInstrumentError,
    Setting,
    UnknownModelError,
)
from custom_components.battery_pack_health.protocols.reading import BadReplyError, LinkError
from simulator.devices.instruments import serve_instrument


@pytest.fixture
async def served(rig):
    async with serve_instrument("riden", rig, serial=70001) as served:
        yield served


@pytest.fixture
async def riden(hass, served):
    """A driver that accepts any model."""
    async with async_open_instrument(hass, served.config | {"identity": None}) as driver:
        yield driver


@pytest.mark.parametrize(
    ("model_id", "current_range", "model", "amps"),
    [
        (60062, 0, "RD6006", 1.234),
        (60065, 0, "RD6006P", 1.2345),
        (60121, 0, "RD6012", 1.23),
        (60125, 0, "RD6012P", 1.2345),
        (60125, 1, "RD6012P", 1.234),
        (60181, 0, "RD6018", 1.23),
        (60241, 0, "RD6024", 1.23),
    ],
)
async def test_each_model_has_its_own_scale(
    riden, served, rig, model_id, current_range, model, amps
):
    served.device.model_id, served.device.current_range = model_id, current_range
    assert (await riden.describe()).identity == f"{model} 70001"
    await riden.set(Setting.CUT_OFF, 3.7)
    await riden.set(Setting.VOLTAGE, 3.6)
    await riden.set(Setting.CURRENT, 1.23456)
    await riden.switch(True)
    status = await riden.read()
    assert (status.on, status.voltage, status.current) == (True, 3.3, amps)
    assert (rig.values["supply_voltage"], rig.values["supply_trip"]) == (3.6, 3.7)
    await riden.switch(False)
    assert not rig.values["supply"]
    assert served.device.written == {8, 9, 18, 82}


async def test_unknown_model_is_never_written_to(riden, served):
    served.device.model_id = 60301
    with pytest.raises(UnknownModelError, match="60301"):
        await riden.set(Setting.CURRENT, 1)
    assert not served.device.written


async def test_swapped_port_is_never_written_to(hass, served):
    served.device.serial += 1
    async with async_open_instrument(hass, served.config) as riden:
        with pytest.raises(OtherInstrumentError):
            await riden.switch(True)
    assert not served.device.written


async def test_setpoint_that_does_not_take_keeps_the_output_off(riden, rig):
    rig.values["supply_voltage"] = 48
    rig.stuck.add("supply_voltage")
    with pytest.raises(NotObeyedError, match=r"did not take 3\.6"):
        await riden.set(Setting.VOLTAGE, 3.6)
    with pytest.raises(NotObeyedError):
        await riden.switch(True)
    assert not rig.values["supply"]


async def test_setpoint_never_wraps_round(riden, served):
    served.device.model_id = 60065
    with pytest.raises(NotObeyedError, match="does not fit"):
        await riden.set(Setting.VOLTAGE, 65.9)
    assert not served.device.written


async def test_register_without_a_value(riden, rig):
    rig.values["supply_voltage"] = 655.35
    with pytest.raises(BadReplyError, match="no voltage"):
        await riden.read()


async def test_one_dropped_request_is_repeated(hass, served):
    def drop_once(packet):
        served.server.tamper = None
        return b""

    served.server.tamper = drop_once
    async with async_open_instrument(hass, served.config) as riden:
        assert (await riden.describe()).model == "RD6024"


async def test_link_comes_back(riden, served):
    await riden.read()
    await served.server.stop()
    with pytest.raises(LinkError):
        await riden.read()
    await served.server.start()
    assert not (await riden.read()).on


@pytest.mark.parametrize("model_id", [60060, 60063, 60120, 60126, 60185])
async def test_a_neighbouring_model_id_is_not_taken_for_a_known_one(riden, served, model_id):
    served.device.model_id = model_id
    with pytest.raises(UnknownModelError, match=str(model_id)):
        await riden.set(Setting.VOLTAGE, 3.65)
    assert not served.device.written


async def test_a_leftover_over_current_trip_is_raised_just_enough(riden, served, rig):
    served.device.trip_a = 0.5
    await riden.set(Setting.CURRENT, 2)
    await riden.switch(True)
    assert (served.device.trip_a, rig.values["supply"]) == (2.2, True)
    await riden.set(Setting.CURRENT, 1)
    assert served.device.trip_a == 2.2


async def test_it_sees_the_battery_while_it_is_off(riden):
    status = await riden.read()
    assert (status.on, status.voltage) == (False, 3.3)
