"""A pack that is set up, on a link that comes and goes."""

import asyncio
from dataclasses import replace
import json
import logging

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.components.modbus.connection import async_get_connection_info
from homeassistant.const import STATE_UNAVAILABLE
import pytest

from custom_components.battery_pack_health.diagnostics import async_get_config_entry_diagnostics
from custom_components.battery_pack_health.protocols.modbus.link import connection_params
from custom_components.battery_pack_health.sources.modbus import ModbusSource
from tests.common import add_pack, state_of, until
from tests.modbus_helpers import DEVICES, PACK, TRANSPORTS, shows, source_for

pytest_plugins = ["tests.modbus_fixtures"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

OTHER = replace(PACK, cell_voltages=(3.4,) * 16, current=7)


@pytest.fixture
def heard(monkeypatch):
    """The voltages that each pack has received, by title."""
    voltages = {}
    received = ModbusSource._received

    def record(source, reading):
        voltages.setdefault(source.entry.title, []).append(reading.voltage)
        received(source, reading)

    monkeypatch.setattr(ModbusSource, "_received", record)
    return voltages


def source_of(entry):
    return entry.runtime_data.coordinator.source


def requests_made(entry):
    return source_of(entry).diagnostics()["recent_blocks"]


@pytest.mark.parametrize("transport", TRANSPORTS)
async def test_a_lost_link_is_logged_once_and_comes_back(hass, serve, transport, caplog):
    caplog.set_level(logging.INFO)
    async with serve(transport) as server:
        entry = await add_pack(hass, source_for(server))
        await shows(hass, entry, voltage=52.82)
        await server.stop()
        await until(lambda: sum(" " not in block["reply"] for block in requests_made(entry)) > 6)
        assert state_of(hass, entry, "voltage").state == STATE_UNAVAILABLE
        assert state_of(hass, entry, "state_of_health").state != STATE_UNAVAILABLE
        assert entry.runtime_data.coordinator.raw.current is None  # a gap, not a held value
        await server.start()
        await shows(hass, entry, voltage=52.82)
    assert caplog.text.count("Pack is unavailable") == 1
    assert caplog.text.count("Pack is answering again") == 1


@pytest.mark.parametrize("transport", TRANSPORTS)
async def test_a_device_that_is_off_at_start_up(hass, serve, transport, caplog):
    caplog.set_level(logging.INFO)
    async with serve(transport, "sunspec_802") as server:
        await server.stop()
        entry = await add_pack(hass, source_for(server, "sunspec_802"))
        await until(lambda: "Pack is unavailable" in caplog.text)
        assert state_of(hass, entry, "degradation_ratio").state != STATE_UNAVAILABLE
        await server.start()
        await shows(hass, entry, voltage=52.82, current=-12.3)


@pytest.mark.parametrize("transport", TRANSPORTS)
async def test_two_packs_share_one_connection(hass, serve, transport, heard):
    async with serve(transport, "seplos_v3") as server:
        server.units[1] = DEVICES["seplos_v3"](lambda: OTHER)
        first = await add_pack(hass, source_for(server, "seplos_v3", unit=0), title="A")
        second = await add_pack(hass, source_for(server, "seplos_v3", unit=1), title="B")
        await until(lambda: all(len(heard.get(title, ())) > 3 for title in "AB"))
        assert (set(heard["A"]), set(heard["B"])) == ({52.82}, {54.4})
        (connection,) = async_get_connection_info(hass)
        assert connection.units == {first.entry_id: [0], second.entry_id: [1]}

        await hass.config_entries.async_unload(first.entry_id)
        heard.clear()
        await until(lambda: "B" in heard)
        await hass.config_entries.async_unload(second.entry_id)
        assert async_get_connection_info(hass) == []


@pytest.mark.usefixtures("impatient")
async def test_a_late_reply_never_reaches_the_other_pack(hass, serve, heard):
    late = []

    def unit_one_answers_during_the_next_request(reply):
        if reply[0] == 1:
            late.append(reply)
            return b""
        return (late.pop() if late else b"") + reply

    async with serve("rtu") as server:
        server.units[2] = DEVICES["pace_modbus"](lambda: OTHER)
        server.tamper = unit_one_answers_during_the_next_request
        await add_pack(hass, source_for(server), title="Slow")
        await add_pack(hass, source_for(server, unit=2), title="Quick")
        await until(lambda: len(heard.get("Quick", ())) > 4)
        assert set(heard["Quick"]) == {54.4}
        assert set(heard.get("Slow", ())) <= {52.82}


@pytest.mark.usefixtures("impatient")
async def test_a_connection_that_stays_open_but_dead_is_renewed(hass, serve):
    async with serve("tcp") as server:
        entry = await add_pack(hass, source_for(server))
        await shows(hass, entry, voltage=52.82)
        for connection in server.connections:
            connection.data_received = lambda data: None
        await until(lambda: source_of(entry).reading is None)
        await shows(hass, entry, voltage=52.82)


async def test_clashing_line_settings_heal_when_the_other_user_leaves(hass, serve, caplog):
    caplog.set_level(logging.INFO)
    async with serve("rtu") as server:
        server.units[2] = DEVICES["pace_modbus"](lambda: OTHER)
        first = await add_pack(hass, source_for(server))
        await shows(hass, first, voltage=52.82)
        second = await add_pack(hass, source_for(server, unit=2, baudrate=19200))
        await until(lambda: "other line settings" in caplog.text)
        assert requests_made(second) == []
        await hass.config_entries.async_unload(first.entry_id)
        await shows(hass, second, voltage=54.4)


async def test_a_frame_of_zeros_is_a_gap(hass, serve, heard):
    async with serve("tcp") as server:
        entry = await add_pack(hass, source_for(server))
        await shows(hass, entry, voltage=52.82)
        server.units[1].registers = lambda: dict.fromkeys(range(37), 0)
        await until(lambda: state_of(hass, entry, "soc").state == STATE_UNAVAILABLE)
        assert set(heard["Pack"]) == {52.82}


@pytest.mark.parametrize("transport", TRANSPORTS)
async def test_diagnostics_hold_registers_but_no_host_or_serial_number(hass, serve, transport):
    async with serve(transport, "eg4_ll_modbus") as server:
        server.units[1].serial_number = b"SECRET"
        entry = await add_pack(hass, source_for(server, "eg4_ll_modbus"))
        await until(lambda: len(requests_made(entry)) >= 2)
        measurements, identity = requests_made(entry)[:2]
        assert measurements["reply"].startswith("14a2 fb32 0cda")
        assert (identity["address"], identity["reply"]) == (105, "not recorded")
    await until(lambda: source_of(entry).reading is None)
    text = json.dumps(await async_get_config_entry_diagnostics(hass, entry), default=str)
    assert '"recent_blocks": [{' in text
    for private in ("127.0.0.1", server.url, "SECRET", b"SECRET".hex(" ", 2)):
        assert private not in text


async def test_unloading_lets_the_request_on_the_line_finish(hass, serve, heard):
    async with serve("rtu") as server:
        withheld = []
        server.tamper = lambda reply: withheld.append(reply) or b""
        entry = await add_pack(hass, source_for(server))
        await until(lambda: withheld)
        unloading = asyncio.create_task(hass.config_entries.async_unload(entry.entry_id))
        await asyncio.wait([unloading], timeout=0.05)
        assert not unloading.done()
        server.tamper = None
        (connection,) = server.connections
        connection.send(withheld[0])
        assert await unloading
        assert heard["Pack"] == [52.82]


@pytest.mark.usefixtures("impatient")
async def test_an_inverter_keeps_the_patience_that_its_own_integration_asked_for(hass, serve):
    async with serve("tcp", "sunspec_802") as server:
        source = source_for(server, "sunspec_802")
        async with async_get_temporary_unit(hass, connection_params(source), 1) as theirs:
            theirs.require_timeout(20)
            entry = await add_pack(hass, source)
            await shows(hass, entry, voltage=52.82)
            await hass.config_entries.async_unload(entry.entry_id)

            (connection,) = server.connections
            server.tamper = lambda reply: hass.loop.call_later(0.3, connection.send, reply) and b""
            assert await theirs.read_holding_registers(40000, 2) == [0x5375, 0x6E53]


async def test_changing_the_sign_leaves_the_energy_meters_where_they_were(hass, serve):
    def meters():
        entry.runtime_data.coordinator.async_publish()
        return [float(state_of(hass, entry, f"energy_{way}").state) for way in ("in", "out")]

    async with serve("tcp", pack=replace(PACK, current=-200)) as server:
        entry = await add_pack(hass, source_for(server), rated_capacity=280)
        await shows(hass, entry, current=-200)
        await until(lambda: meters()[1] >= 0.003)
        server.units[1].state = lambda: replace(PACK, current=0)
        await shows(hass, entry, current=0)
        before = meters()

        hass.config_entries.async_update_entry(entry, data=entry.data | {"invert_current": True})
        await hass.async_block_till_done()
        await shows(hass, entry, current=0)
        assert meters() == before

        server.units[1].state = lambda: replace(PACK, current=-200)
        assert await hass.config_entries.async_reload(entry.entry_id)
        await shows(hass, entry, current=200)
        await until(lambda: meters()[0] > 0)
        assert meters()[1] == before[1]
