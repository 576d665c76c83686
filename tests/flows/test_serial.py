"""From the serial set-up to entity states, over real ptys and sockets."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowResultType
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)

from custom_components.battery_pack_health.protocols.serial import FAMILIES
from custom_components.battery_pack_health.protocols.serial.line import Lines
from simulator.devices.serial_bus import SerialBus
from simulator.devices.serial_vedirect import block
from tests.common import (
    add_pack,
    configure,
    device_id,
    finish_flow,
    start_flow,
    state_of,
    suggested,
)
from tests.serial_helpers import OTHER_PACK, PACK, Replay, live_value, simulate

pytest_plugins = ["tests.serial_fixtures"]
pytestmark = pytest.mark.usefixtures("hurry", "unload")


async def submit(hass, form, **entered):
    progress = await configure(hass, form, entered)
    if progress["type"] is not FlowResultType.SHOW_PROGRESS:
        return progress
    await hass.async_block_till_done()
    return await configure(hass, progress, None)


async def search(hass, entry=None, **entered):
    return await submit(hass, await start_flow(hass, "serial", entry), **entered)


async def add(hass, **entered):
    return (await finish_flow(hass, await search(hass, **entered)))["result"]


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_from_the_form_to_entity_states(hass, protocol):
    async with SerialBus(simulate(protocol)) as bus:
        confirm = await search(hass, port=await bus.serve_pty(), protocol=protocol)
        shown = confirm["description_placeholders"]
        assert (shown["voltage"], shown["current"]) == ("52.80 V", "-12.50 A")
        entry = (await finish_flow(hass, confirm))["result"]
        assert entry.data["cells"] == 16
        for key, value in {"voltage": 52.8, "current": -12.5, "power": -660, "soc": 60}.items():
            assert await live_value(hass, entry, key) == pytest.approx(value)


async def test_the_device_is_found_and_its_rating_suggested(hass):
    async with SerialBus(simulate("pace_ascii", replace(PACK, rated_ah=280))) as bus:
        entry = await add(hass, port=(port := await bus.serve_socket()))
    assert (entry.title, entry.data["rated_capacity"]) == ("PACE BMS 1", 280)
    assert entry.data["source"] == {
        "type": "serial",
        "port": port,
        "protocol": "pace_ascii",
        "baud_rate": 9600,
        "address": 1,
        "dialect": "standard",
        "capacity_unit_mah": None,
    }


async def test_the_users_rating_stands_where_the_bms_tops_out(hass):
    async with SerialBus(simulate("jbd", replace(PACK, rated_ah=840))) as bus:
        confirm = await search(hass, port=await bus.serve_socket(), protocol="jbd")
        battery = await configure(hass, confirm, {})
        assert "rated_capacity" not in suggested(battery)
        entry = (await finish_flow(hass, battery, rated_capacity=840))["result"]
        await live_value(hass, entry, "voltage")
    assert entry.runtime_data.coordinator.spec.rated_ah == 840


@pytest.mark.parametrize(
    ("error", "device", "entered"),
    [
        ("no_answer", simulate("daly"), {"protocol": "jbd"}),
        ("bad_checksum", simulate("vedirect"), {"protocol": "jk_uart"}),
        ("bad_reply", simulate("pylontech"), {"protocol": "pace_ascii", "address": 2}),
        ("bad_address", simulate("daly"), {"protocol": "daly", "address": 0}),
        ("not_detected", simulate("vedirect"), {"protocol": "auto", "address": 3}),
        (
            "not_a_monitor",
            Replay({b"": block({"V": 12540, "VPV": 32790})}),
            {"protocol": "vedirect"},
        ),
        ("no_voltage", simulate("jbd", replace(PACK, cell_voltages=(0,))), {"protocol": "jbd"}),
    ],
)
async def test_each_failure_has_its_message_and_can_be_put_right(hass, error, device, entered):
    async with SerialBus(device) as bus:
        port = await bus.serve_socket()
        form = await search(hass, port=port, **entered)
        assert form["errors"] == {"base": error}
        assert suggested(form).items() >= (entered | {"port": port}).items()
        bus.devices = [simulate("jbd")]
        assert (await submit(hass, form, port=port, protocol="jbd"))["step_id"] == "confirm"


async def test_a_missing_port_and_a_gateway_that_is_off(hass, tmp_path):
    async with SerialBus() as bus:
        gone = await bus.serve_socket()
    assert (await search(hass, port=gone))["errors"] == {"base": "cannot_connect"}
    assert (await search(hass, port=str(tmp_path / "tty")))["errors"] == {"base": "no_port"}


async def test_a_port_that_another_program_has_locked(hass):
    async with SerialBus(simulate("jbd")) as bus:
        port = await bus.serve_pty()
        async with Lines().use(port) as rival, rival.turn(9600):
            assert (await search(hass, port=port))["errors"] == {"base": "port_busy"}


async def test_a_port_that_another_integration_is_set_up_on(hass):
    mock_integration(hass, MockModule("radio", dependencies=["usb"]))
    async with SerialBus(simulate("jbd")) as bus:
        port = await bus.serve_socket()
        radio = MockConfigEntry(domain="radio", data={"device": port})
        radio.add_to_hass(hass)
        radio.mock_state(hass, ConfigEntryState.SETUP_RETRY)
        assert (await search(hass, port=port))["errors"] == {"base": "port_busy"}
        radio.mock_state(hass, ConfigEntryState.NOT_LOADED)
        assert (await search(hass, port=port, protocol="jbd"))["step_id"] == "confirm"


@pytest.mark.parametrize("protocol", ["jbd", "pace_ascii"])
async def test_a_pack_cannot_be_added_twice_by_any_name(hass, protocol, tmp_path):
    async with SerialBus(simulate(protocol)) as bus:
        link = tmp_path / "ttyUSB0"
        await add(hass, port=await bus.serve_pty(link), protocol=protocol)
        again = await search(hass, port=str(link.resolve()), protocol=protocol)
    assert again["reason"] == "already_configured"


async def test_two_packs_on_one_line(hass):
    devices = simulate("pace_ascii"), simulate("pace_ascii", OTHER_PACK, address=2)
    async with SerialBus(*devices) as bus:
        port = await bus.serve_pty()
        first, second = [
            await add(hass, port=port, protocol="pace_ascii", address=n) for n in (1, 2)
        ]
        assert await live_value(hass, first, "current") == -12.5
        assert await live_value(hass, second, "current") == 7


@pytest.mark.parametrize(
    ("links", "picked", "kept"),
    [
        (["by-id/a", "by-path/b"], "ttyUSB0", "by-id/a"),
        (["by-path/b"], "ttyUSB0", "by-path/b"),
        (["by-id/a", "by-path/b"], "by-path/b", "by-path/b"),
    ],
)
async def test_a_stable_path_is_kept(hass, tmp_path, stable_folders, links, picked, kept):
    (stable_folders[0] / "0-another").symlink_to(tmp_path / "ttyUSB1")
    async with SerialBus(simulate("jk_uart")) as bus:
        port = await bus.serve_pty(tmp_path / "ttyUSB0")
        for link in links:
            (tmp_path / link).symlink_to(port)
        entry = await add(hass, port=str(tmp_path / picked), protocol="jk_uart")
    assert entry.data["source"]["port"] == str(tmp_path / kept)


async def test_packs_whose_ports_have_swapped_are_put_right_and_keep_their_history(hass, tmp_path):
    ports = tmp_path / "ttyUSB0", tmp_path / "ttyUSB1"
    async with SerialBus(simulate("jk_uart")) as a, SerialBus(simulate("jk_uart", OTHER_PACK)) as b:
        first = await add(hass, port=await a.serve_pty(ports[0]), protocol="jk_uart")
        second = await add(hass, port=await b.serve_pty(ports[1]), protocol="jk_uart")
        for entry, capacity in ((first, 91), (second, 85)):
            data = {"device_id": device_id(entry), "capacity": capacity}
            await hass.services.async_call(entry.domain, "record_capacity", data, blocking=True)
        a.devices, b.devices = b.devices, a.devices
        for entry, port in ((first, ports[1]), (second, ports[0])):
            confirm = await search(hass, entry, port=str(port), protocol="jk_uart")
            assert (await finish_flow(hass, confirm))["reason"] == "reconfigure_successful"
        assert await live_value(hass, first, "current") == -12.5
        assert await live_value(hass, second, "current") == 7
    kept = [state_of(hass, entry, "full_charge_capacity").state for entry in (first, second)]
    assert kept == ["91.0", "85.0"]


@pytest.mark.parametrize(("rate", "offered"), [(9600, {}), (38400, {"baud_rate": "38400"})])
async def test_reconfiguring_offers_what_was_chosen(hass, rate, offered):
    (device := simulate("pylontech", address=3)).baud_rate = rate
    async with SerialBus(device) as bus:
        entered = {"port": await bus.serve_pty(), "protocol": "pylontech", "address": 3}
        advanced = {"baud_rate": str(rate), "capacity_unit_mah": "10"}
        entry = await add(hass, **entered, advanced=advanced)
        form = await start_flow(hass, "serial", entry)
    assert suggested(form) == entered | {"advanced": {"capacity_unit_mah": "10"} | offered}


async def test_the_sign_of_one_source_is_not_suggested_for_another(hass):
    entry = await add_pack(hass, invert_current=True)
    hass.states.async_set("switch.ignition", "on")
    answer = {"invert_current": True, "power_switch": "switch.ignition"}
    async with SerialBus(simulate("jbd")) as bus:
        entered = {"port": await bus.serve_socket(), "protocol": "jbd"}
        confirm = await search(hass, entry, **entered)
        assert not suggested(confirm).get("invert_current")
        await finish_flow(hass, await configure(hass, confirm, answer))
        assert await live_value(hass, entry, "current") == 12.5
        assert entry.runtime_data.coordinator.raw.switched_on is True
        assert suggested(await search(hass, entry, **entered)) == answer


@pytest.mark.parametrize("port", ["", " ", "a\0b", "nothing://x"])
async def test_what_is_not_a_port_gets_a_message(hass, port):
    form = await search(hass, port=port)
    assert form["errors"]["base"] in ("no_port", "cannot_connect")
