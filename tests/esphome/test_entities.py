"""A node that Home Assistant's own ESPHome integration already has."""

from unittest.mock import MagicMock

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.common import configure, finish_flow, start_flow, suggested, until

from .conftest import CELLS, KEY, PACKS


async def test_from_its_device_to_samples(hass, node, mock_async_zeroconf, monkeypatch):
    # What that integration wants for voice and Bluetooth has no part in sensors.
    hass.config.components.update({"assist_pipeline", "bluetooth", "intent"})
    monkeypatch.setattr("habluetooth.central_manager.CentralBluetoothManager.manager", MagicMock())
    link = {"host": "127.0.0.1", "port": node.port, "password": "", "noise_psk": KEY}
    theirs = MockConfigEntry(domain="esphome", data=link, unique_id="98:35:69:ab:f6:79")
    theirs.add_to_hass(hass)
    assert await hass.config_entries.async_setup(theirs.entry_id)

    def readings():
        states = (state.state for state in hass.states.async_all("sensor"))
        return {round(float(state), 2) for state in states if state[-1:].isdigit()}

    # They come one by one, and a sensor that has no state yet looks like a spare input.
    await until(lambda: readings() >= {13.22, 21.5, *(PACKS[cell] for cell in CELLS)})
    registry = er.async_get(hass)
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), theirs.entry_id)
    (device,) = (device for device in devices if device.name == "Shed battery")

    def names(*entity_ids):
        return [registry.async_get(entity_id).original_name for entity_id in entity_ids]

    result = await configure(hass, await start_flow(hass, "entities"), {"device": device.id})
    form = suggested(result)
    assert names(form["voltage"], form["current"], form["soc"]) == [
        "total voltage",
        "current",
        "state of charge",
    ]
    # The node's spare inputs are not the pack's.
    assert names(*form["cell_sensors"]["cells"]) == CELLS
    assert names(*form["temperatures"]) == ["temperature sensor 1"]

    entry = (await finish_flow(hass, await configure(hass, result, form)))["result"]
    assert (entry.title, entry.data["cells"]) == ("Shed battery", 4)
    pack = entry.runtime_data.coordinator
    node.publish({"current": 7.5})
    await until(lambda: pack.raw and pack.raw.current == 7.5)
    assert pack.raw.temperatures == (21.5,)

    await node.kill()
    await until(lambda: pack.raw.voltage is None)
    await hass.config_entries.async_unload(theirs.entry_id)
