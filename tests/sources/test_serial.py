"""A serial pack while it runs."""

import asyncio
from dataclasses import replace
import json

import pytest

from custom_components.battery_pack_health.diagnostics import async_get_config_entry_diagnostics
from custom_components.battery_pack_health.protocols.serial import FAMILIES
from custom_components.battery_pack_health.protocols.serial.jbd import STATUS
from custom_components.battery_pack_health.protocols.serial.line import Lines
from custom_components.battery_pack_health.sources import device as device_source
from simulator.devices.serial_bus import SerialBus
from tests.common import add_pack, state_of, until
from tests.serial_helpers import OTHER_PACK, PACK, driver_for, live_value, simulate

pytest_plugins = ["tests.serial_fixtures"]
pytestmark = pytest.mark.usefixtures("hurry", "unload")


@pytest.fixture(autouse=True)
def eager_polling(monkeypatch):
    monkeypatch.setattr(device_source, "POLL_SECONDS", 0.5)
    monkeypatch.setattr(device_source, "RETRY_SECONDS", 0.5)


async def add(hass, port, protocol, address=None):
    rate = FAMILIES[protocol].baud_rates[0]
    settings = {"port": port, "protocol": protocol, "baud_rate": rate, "address": address}
    return await add_pack(hass, {"type": "serial", **settings})


async def test_unplugged_and_plugged_in_again(hass, tmp_path, caplog):
    link = tmp_path / "ttyUSB0"
    async with SerialBus(simulate("jbd")) as bus:
        entry = await add(hass, await bus.serve_pty(link), "jbd")
        await live_value(hass, entry, "voltage")
        await bus.close()
        await until(lambda: state_of(hass, entry, "voltage").state == "unavailable")
        await asyncio.sleep(3)  # several more attempts
        assert state_of(hass, entry, "state_of_health").state != "unavailable"
        await bus.serve_pty(link)
        assert await live_value(hass, entry, "voltage") == 52.8
    assert caplog.text.count("Pack is unavailable") == 1
    assert caplog.text.count("Pack is answering again") == 1
    assert "ERROR" not in caplog.text


async def test_a_device_that_is_off_at_the_start(hass):
    async with SerialBus() as bus:
        entry = await add(hass, await bus.serve_socket(), "daly", 1)
        await until(lambda: entry.runtime_data.coordinator.source.diagnostics()["last_failure"])
        assert state_of(hass, entry, "degradation_ratio").state != "unavailable"
        bus.devices.append(simulate("daly"))
        assert await live_value(hass, entry, "current") == -12.5


async def test_the_port_outlives_one_of_its_packs_and_is_freed_by_the_last(hass):
    devices = simulate("daly"), simulate("daly", OTHER_PACK, address=2)
    async with SerialBus(*devices) as bus:
        port = await bus.serve_pty()
        first, second = [await add(hass, port, "daly", address) for address in (1, 2)]
        await live_value(hass, first, "current")
        await hass.config_entries.async_unload(first.entry_id)
        assert await live_value(hass, second, "current") == 7
        await hass.config_entries.async_unload(second.entry_id)
        async with Lines().use(port) as line:
            assert (await driver_for(line, devices[0]).read()).current == -12.5


async def test_the_bms_claim_and_its_alarms(hass):
    device = simulate("seplos_v2", replace(PACK, claimed_health=97))
    device.alarm_bytes = b"\0\x01"
    async with SerialBus(device) as bus:
        entry = await add(hass, await bus.serve_socket(), "seplos_v2", 1)
        assert await live_value(hass, entry, "bms_health") == 97
        assert state_of(hass, entry, "bms_alarm", "binary_sensor").state == "on"


@pytest.mark.parametrize("protocol", FAMILIES)
async def test_diagnostics_hold_frames_and_no_secrets(hass, protocol):
    async with SerialBus(device := simulate(protocol)) as bus:
        entry = await add(hass, await bus.serve_socket(), protocol, device.address)
        await live_value(hass, entry, "voltage")
        diagnostics = await async_get_config_entry_diagnostics(hass, entry)
    assert diagnostics["source"]["port_kind"] == "socket"
    assert any(frame.startswith("< ") for frame in diagnostics["source"]["frames"])
    dump = json.dumps(diagnostics, default=str).lower()
    for secret in ("127.0.0.1", "583920", "SIM3072", "HQ0000", "SIMULATED-1"):
        assert secret.encode().hex() not in dump
        assert secret.lower() not in json.dumps(diagnostics["source"]).lower()
    assert "127.0.0.1" not in dump


async def test_a_damaged_frame_does_not_give_the_password_away(hass):
    async with SerialBus(device := simulate("jk_uart")) as bus:
        bus.distort = lambda _, reply: [reply[:20] + reply[21:]]
        entry = await add(hass, await bus.serve_socket(), "jk_uart")
        source = entry.runtime_data.coordinator.source
        await until(lambda: source.diagnostics()["last_failure"] == "bad_checksum")
    assert "in no sound frame" in str(source.diagnostics())
    assert device.password.hex() not in str(source.diagnostics())


@pytest.mark.parametrize(
    ("protocol", "frame"),
    [("jbd", b"\xdd\xa2\0\x06SERIAL\0\0w"), ("daly", b"\xa5\1\x57\x08SERIAL00\0")],
)
def test_replies_to_another_programs_requests_are_left_out(protocol, frame):
    assert b"SERIAL".hex() not in driver_for(None, simulate(protocol)).describe(frame)


async def test_an_rfc_2217_server_that_restarts(hass):
    async with SerialBus(simulate("jbd")) as bus:
        entry = await add(hass, url := await bus.serve_rfc2217(), "jbd")
        await live_value(hass, entry, "voltage")
        await bus.close()
        await until(lambda: state_of(hass, entry, "voltage").state == "unavailable")
        await bus.serve_rfc2217(int(url.rpartition(":")[2]))
        assert await live_value(hass, entry, "current") == -12.5


async def test_a_frame_of_zeros_is_a_gap_whatever_the_cells_say(hass):
    async with SerialBus(device := simulate("jbd")) as bus:
        entry = await add(hass, await bus.serve_socket(), "jbd")
        await live_value(hass, entry, "voltage")
        waking = simulate("jbd", replace(PACK, cell_voltages=(0,) * 16)).answer
        bus.distort = lambda asked, reply: [waking(asked) if reply[1] == STATUS else reply]
        await until(lambda: state_of(hass, entry, "voltage").state in ("unknown", "unavailable"))
        assert state_of(hass, entry, "voltage").state == "unavailable"
        assert entry.runtime_data.coordinator.raw.cell_voltages == ()
        bus.distort = lambda asked, _: [device.answer(asked)]
        assert await live_value(hass, entry, "voltage") == 52.8


@pytest.mark.parametrize("protocol", ["daly", "pace_ascii"])
async def test_a_late_reply_never_reaches_the_other_pack(hass, protocol):
    slow, prompt = simulate(protocol, OTHER_PACK, address=3), simulate(protocol, address=2)
    late, overtaken = [], []

    def the_slow_one_answers_in_the_others_turn(request, reply):
        if slow.answer(request):
            late.append(reply)
            return []
        overtaken.extend(late)
        pieces, late[:] = [*late, reply], []
        return pieces

    async with SerialBus(slow, prompt) as bus:
        bus.distort = the_slow_one_answers_in_the_others_turn
        port = await bus.serve_pty()
        entries = [await add(hass, port, protocol, address) for address in (3, 2)]
        packs = [entry.runtime_data.coordinator for entry in entries]
        seen = set()

        def often_overtaken():
            seen.update((at, pack.raw.current) for at, pack in enumerate(packs) if pack.raw)
            return len(overtaken) > 4

        await until(often_overtaken)
        assert await live_value(hass, entries[1], "current") == -12.5
    assert seen - {(0, None)} == {(1, -12.5)}
