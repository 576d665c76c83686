from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.battery_pack_health.const import DOMAIN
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
    assert diagnostics["monitor"] == entry.runtime_data.coordinator.monitor.as_dict()
    assert "fleet.example" not in str(diagnostics)
