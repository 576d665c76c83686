"""Modbus, USB and ESPHome are loaded only for the packs that use them."""

import subprocess
import sys

from homeassistant.config_entries import ConfigEntryState
from homeassistant.setup import async_setup_component

from custom_components.battery_pack_health.const import DOMAIN
from tests.common import pack_entry, report, start_flow
from tests.conftest import ROOT

IMPORT_EVERYTHING = """
import importlib, sys
package = "custom_components.battery_pack_health"
for platform in "config_flow sensor binary_sensor button repairs diagnostics trigger".split():
    importlib.import_module(f"{package}.{platform}")
libraries = "aioesphomeapi modbus_connection pymodbus serial serialx tmodbus".split()
libraries += [f"homeassistant.components.{name}" for name in ("esphome", "modbus", "usb")]
print([name for name in libraries if name in sys.modules])
"""


def test_a_user_of_entities_imports_none_of_them():
    command = [sys.executable, "-c", IMPORT_EVERYTHING]
    assert subprocess.check_output(command, cwd=ROOT, text=True).strip() == "[]"


async def test_a_slip_in_unrelated_modbus_yaml_stops_nothing(hass):
    report(hass)
    entry = pack_entry()
    entry.add_to_hass(hass)
    assert await async_setup_component(hass, DOMAIN, {"modbus": [{"name": "pump", "type": "tpc"}]})
    assert entry.state is ConfigEntryState.LOADED
    assert not hass.config.components & {"esphome", "modbus", "usb"}


async def test_the_form_that_lists_serial_ports_brings_usb_with_it(hass):
    await start_flow(hass, "serial")
    assert "usb" in hass.config.components
