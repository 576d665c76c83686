import json

from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.battery_pack_health.const import DOMAIN
from demo.past import live_through
from simulator.home import Home
from tests.common import add_pack, device_id, report


async def test_diagnostics_hold_the_state_and_no_address(hass, hass_client):
    report(hass, voltage=52.8)
    test = {"subentry_type": "calibration", "title": "Calibration", "unique_id": "calibration"}
    test["data"] = {"management_url": "https://fleet.example/secret"}
    entry = await add_pack(hass, subentries=[test])
    data = {"device_id": device_id(entry), "capacity": 69}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)

    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)

    assert diagnostics["snapshot"]["alerts"] == ["end_of_life"]
    assert ["voltage", 52.8] in diagnostics["source"]["values"]
    stored = entry.runtime_data.coordinator.monitor.as_dict()
    assert (
        diagnostics["monitor"]["estimator"]["measurements"] == stored["estimator"]["measurements"]
    )
    assert "fleet.example" not in str(diagnostics)


async def test_diagnostics_leave_the_evidence_out(hass, hass_client):
    entry = await add_pack(hass)
    monitor = entry.runtime_data.coordinator.monitor
    live_through(monitor, Home(step_seconds=300).rows(10))

    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)

    assert len(json.dumps(diagnostics)) < 20_000 < len(json.dumps(monitor.as_dict()))
