"""From the set-up forms to entity states, over real sockets and terminals."""

from dataclasses import replace
import json

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers.translation import async_get_translations
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.flows.modbus_map import (
    MAP_SCHEMA,
    QUANTITIES,
    map_from_form,
)
from custom_components.battery_pack_health.protocols.modbus import profile
from custom_components.battery_pack_health.protocols.modbus.link import connection_params
from scripts.translations import TARGET
from simulator.devices.modbus_systems import DeyeWithTwoInputs
from tests.common import add_pack, configure, finish_flow, start_flow, suggested
from tests.modbus_helpers import DEVICES, PACK, TRANSPORTS, link_form, shows, source_for

pytest_plugins = ["tests.modbus_fixtures"]
TEXTS = json.loads(TARGET.read_text(encoding="utf-8"))["common"]
pytestmark = pytest.mark.usefixtures("simulated_pace")

PACE_MAP = {name: {} for name in QUANTITIES} | {
    "voltage": {"address": "1"},
    "current": {"address": " 0x0000 "},
    "soc": {"address": "02"},
    "temperatures": {"address": "31", "count": 4},
    "cell_voltages": {"address": "0xF", "count": 16},
}


async def link_step(hass, server, name="pace_modbus", entry=None):
    result = await start_flow(hass, "modbus", entry)
    return await configure(hass, result, {"profile": name, "transport": server.transport})


async def connect(hass, server, name="pace_modbus", entry=None, **changes):
    result = await link_step(hass, server, name, entry)
    return await configure(hass, result, link_form(server) | changes)


async def assert_error(hass, result, step, reason):
    assert (result["step_id"], result["errors"]) == (step, {"base": reason})
    texts = await async_get_translations(hass, "en", "config", [DOMAIN])
    return texts[f"component.{DOMAIN}.config.error.{reason}"].format(
        **result["description_placeholders"]
    )


@pytest.mark.parametrize("transport", TRANSPORTS)
@pytest.mark.parametrize("name", DEVICES)
async def test_each_profile_reaches_its_entities(hass, serve, name, transport):
    async with serve(transport, name) as server:
        result = await connect(hass, server, name)
        shown = result["description_placeholders"]
        assert (shown["voltage"], shown["current"]) == ("52.82 V", "-12.30 A")
        entry = (await finish_flow(hass, result))["result"]
        assert (entry.title, entry.data["cells"]) == (TEXTS[f"default_name_{name}"], 16)
        await shows(hass, entry, voltage=52.82, current=-12.3)
        if name != "pzem017":
            await shows(hass, entry, soc=57)


@pytest.mark.parametrize(("rated_ah", "offered"), [(280, 280), (840, None)])
async def test_the_rating_is_offered_unless_the_register_overflows(hass, serve, rated_ah, offered):
    async with serve("tcp", pack=replace(PACK, rated_ah=rated_ah)) as server:
        result = await configure(hass, await connect(hass, server), {})
        assert suggested(result).get("rated_capacity") == offered
        entry = (await finish_flow(hass, result, rated_capacity=840))["result"]
        await shows(hass, entry, bms_health=96)
        assert entry.runtime_data.coordinator.spec.rated_ah == 840


async def test_failures_are_named_and_can_be_corrected(hass, serve):
    async with serve("tcp") as server:
        device = server.units[1]
        await server.stop()
        result = await connect(hass, server)
        await assert_error(hass, result, "modbus_link", "cannot_connect")
        await server.start()
        result = await configure(hass, result, link_form(server) | {"unit": 9})
        await assert_error(hass, result, "modbus_link", "unknown_unit")
        assert suggested(result)["unit"] == 9
        server.units[1] = DEVICES["seplos_v3"](lambda: PACK)
        result = await configure(hass, result, link_form(server))
        assert "no such register" in await assert_error(
            hass, result, "modbus_link", "modbus_refused"
        )
        server.units[1] = DEVICES["eg4_ll_modbus"](lambda: PACK)
        result = await configure(hass, result, link_form(server))
        await assert_error(hass, result, "modbus_link", "bad_reply")
        server.units[1] = device
        assert (await configure(hass, result, link_form(server)))["step_id"] == "confirm"


async def test_serial_failures(hass, serve, monkeypatch):
    server = serve("rtu")
    result = await connect(hass, server)
    await assert_error(hass, result, "modbus_link", "no_port")
    async with server:
        server.tamper = lambda reply: reply[:-2] + b"\0\0"
        result = await configure(hass, result, link_form(server))
        await assert_error(hass, result, "modbus_link", "bad_checksum")
        monkeypatch.setattr(profile, "TIMEOUT_SECONDS", 0.5)
        result = await configure(hass, result, link_form(server) | {"unit": 2})
        await assert_error(hass, result, "modbus_link", "no_answer")


async def test_each_input_of_an_inverter_can_be_a_pack(hass, serve):
    async with serve("tcp", "deye_sunsynk") as server:
        server.units[1] = DeyeWithTwoInputs(lambda: PACK)
        server.units[1].second = replace(PACK, current=5)
        for wired_to, current in (("first", -12.3), ("second", 5)):
            result = await connect(hass, server, "deye_sunsynk", battery_input=wired_to)
            await shows(hass, (await finish_flow(hass, result))["result"], current=current)
        for wired_to in ("all", "second"):
            result = await connect(hass, server, "deye_sunsynk", battery_input=wired_to)
            assert result["reason"] == "already_configured"


async def test_a_unit_is_added_once_however_its_link_is_spelt(hass, serve):
    async with serve("rtu_over_tcp") as server:
        await add_pack(hass)
        await shows(hass, await add_pack(hass, source_for(server)), voltage=52.82)
        result = await connect(hass, server, host=" 127.0.0.1 ")
        assert result["reason"] == "already_configured"
        result = await start_flow(hass, "modbus")
        result = await configure(hass, result, {"profile": "pace_modbus", "transport": "rtu"})
        result = await configure(hass, result, {"device": server.url})
        assert result["reason"] == "already_configured"


async def test_a_second_pack_joins_the_line_but_only_at_its_speed(hass, serve):
    async with serve("rtu") as server:
        server.units[2] = DEVICES["pace_modbus"](lambda: replace(PACK, current=5))
        first = await add_pack(hass, source_for(server))
        await shows(hass, first, current=-12.3)
        result = await connect(hass, server, unit=2, baudrate=19200)
        await assert_error(hass, result, "modbus_link", "modbus_settings_clash")
        result = await configure(hass, result, link_form(server) | {"unit": 2})
        await shows(hass, (await finish_flow(hass, result))["result"], current=5)


async def test_reconfiguring_the_speed_of_a_port_in_use(hass, serve):
    async with serve("rtu") as server:
        entry = await add_pack(hass, source_for(server))
        await shows(hass, entry, voltage=52.82)
        result = await link_step(hass, server, entry=entry)
        assert suggested(result)["device"] == server.url
        result = await configure(hass, result, link_form(server) | {"baudrate": 19200})
        assert entry.state is ConfigEntryState.LOADED  # in case the user goes no further
        assert (await finish_flow(hass, result))["reason"] == "reconfigure_successful"
        assert entry.data["source"]["baudrate"] == 19200
        await shows(hass, entry, voltage=52.82)


async def test_custom_map_from_form_to_entities(hass, serve):
    async with serve("tcp") as server:
        result = await configure(hass, await connect(hass, server, "custom_map"), PACE_MAP)
        assert result["description_placeholders"]["cells"].startswith("3.290 V, 3.300 V")
        entry = (await finish_flow(hass, result))["result"]
        await shows(hass, entry, voltage=52.82, current=-12.3, soc=57, temperature=22)


async def test_a_custom_map_can_be_corrected_later(hass, serve):
    async with serve("tcp") as server:
        registers = map_from_form(MAP_SCHEMA(PACE_MAP))
        entry = await add_pack(hass, source_for(server, "custom_map", registers=registers))
        result = await connect(hass, server, "custom_map", entry)
        form = suggested(result)
        assert (form["cell_voltages"]["address"], form["cell_voltages"]["count"]) == ("15", 16)
        form["current"]["inverted"] = True
        await finish_flow(hass, await configure(hass, result, form))
        await shows(hass, entry, current=12.3)


@pytest.mark.parametrize(
    ("change", "reason", "text"),
    [
        ({"voltage": {}}, "modbus_map_incomplete", "voltage"),
        ({"current": {"address": " "}}, "modbus_map_incomplete", "current"),
        ({"soc": {"address": "12A6"}}, "modbus_bad_address", "12A6"),
        ({"soc": {"address": "65535", "data_type": "int32"}}, "modbus_bad_address", "65535"),
        ({"soc": {"address": "2", "scale": 0}}, "modbus_bad_scale", "address 2"),
        ({"soc": {"address": "40003"}}, "modbus_refused", "holding 40003"),
        ({"voltage": {"address": "8"}, "cell_voltages": {}}, "bad_reply", "answered"),
    ],
)
async def test_a_mistake_in_the_map_is_named_and_nothing_is_lost(hass, serve, change, reason, text):
    async with serve("tcp") as server:
        result = await configure(hass, await connect(hass, server, "custom_map"), PACE_MAP | change)
        assert text in await assert_error(hass, result, "modbus_map", reason)
        assert suggested(result)["temperatures"]["count"] == 4
        assert (await configure(hass, result, PACE_MAP))["step_id"] == "confirm"


async def test_a_wrong_link_does_not_cost_the_map(hass, serve):
    async with serve("tcp") as server:
        result = await connect(hass, server, "custom_map", unit=9)
        result = await configure(hass, result, PACE_MAP)
        await assert_error(hass, result, "modbus_link", "unknown_unit")
        assert (await configure(hass, result, link_form(server)))["step_id"] == "confirm"


async def test_a_stable_path_is_kept_and_shared(hass, serve, stable_folders):
    async with serve("rtu") as server:
        server.units[2] = DEVICES["pace_modbus"](lambda: replace(PACK, current=5))
        (stable := stable_folders[0] / "adapter").symlink_to(server.url)
        first = (await finish_flow(hass, await connect(hass, server)))["result"]
        second = (await finish_flow(hass, await connect(hass, server, unit=2)))["result"]
        assert {entry.data["source"]["device"] for entry in (first, second)} == {str(stable)}
        await shows(hass, first, current=-12.3)
        await shows(hass, second, current=5)
        assert (await connect(hass, server))["reason"] == "already_configured"


async def test_a_port_is_named_as_the_integration_that_holds_it_names_it(
    hass, serve, stable_folders
):
    async with serve("rtu") as server:
        (stable := stable_folders[0] / "adapter").symlink_to(server.url)
        async with async_get_temporary_unit(hass, connection_params(source_for(server)), 1) as held:
            await held.read_holding_registers(0, 1)
            confirm = await connect(hass, server, device=str(stable))
            entry = (await finish_flow(hass, confirm))["result"]
            await shows(hass, entry, voltage=52.82)
        assert entry.data["source"]["device"] == server.url


@pytest.mark.parametrize("transport", ["tcp", "rtu_over_tcp"])
@pytest.mark.parametrize("host", [" ", "127.0.0.1:502", "tcp://127.0.0.1"])
async def test_what_is_not_a_host_is_named(hass, serve, transport, host):
    async with serve(transport) as server:
        result = await connect(hass, server, host=host)
        await assert_error(hass, result, "modbus_link", "bad_host")
        assert (await configure(hass, result, link_form(server)))["step_id"] == "confirm"


@pytest.mark.parametrize("port", ["", "a\0b", "nothing://x"])
async def test_what_is_not_a_port_gets_a_message(hass, serve, port):
    result = await connect(hass, serve("rtu"), device=port)
    assert result["errors"]["base"] in ("no_port", "cannot_connect")
