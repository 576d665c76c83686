"""Modbus servers, and a pace that suits simulated devices."""

import pytest

from custom_components.battery_pack_health.protocols import modbus
from custom_components.battery_pack_health.protocols.modbus import profile
from custom_components.battery_pack_health.sources import device
from simulator.devices.modbus_server import ModbusServer
from tests.modbus_helpers import DEVICES, PACK

# So long that a loaded machine cannot cause a timeout. Tests of silence set their own.
PATIENT_SECONDS = 20


@pytest.fixture
def simulated_pace(monkeypatch, socket_enabled):
    for family in modbus.PROFILES.values():
        monkeypatch.setattr(family, "gap_seconds", 0)
    monkeypatch.setattr(modbus, "ONE_OFF_TIMEOUT_SECONDS", PATIENT_SECONDS)
    monkeypatch.setattr(profile, "TIMEOUT_SECONDS", PATIENT_SECONDS)
    monkeypatch.setattr(device, "POLL_SECONDS", 0.02)
    monkeypatch.setattr(device, "RETRY_SECONDS", 0.02)


@pytest.fixture
def impatient(monkeypatch, simulated_pace):
    monkeypatch.setattr(profile, "TIMEOUT_SECONDS", 0.1)


@pytest.fixture
def serve(tmp_path):
    """Make a server with one device at its usual unit."""

    def server(transport, name="pace_modbus", pack=PACK):
        units = {modbus.PROFILES[name].unit: DEVICES[name](lambda: pack)}
        return ModbusServer(units, transport, link=tmp_path / "tty" if transport == "rtu" else None)

    return server
