"""Modbus, USB and ESPHome are loaded only for the packs that use them."""

import subprocess
import sys

from benchmarks.imports import start
from tests.common import start_flow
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


def test_a_real_start_with_a_pack_of_entities_loads_none_of_them(socket_enabled):
    started = start(with_pack=True)
    assert (started.packs_loaded, started.device_libraries) == (1, [])


def test_a_slip_in_unrelated_modbus_yaml_stops_no_pack(socket_enabled):
    assert start(with_pack=True, yaml="modbus: [{name: pump, type: tpc}]").packs_loaded == 1


async def test_the_form_that_lists_serial_ports_brings_usb_with_it(hass):
    await start_flow(hass, "serial")
    assert "usb" in hass.config.components
