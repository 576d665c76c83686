import pytest

from custom_components.battery_pack_health.protocols import instrument
from simulator.devices.terminals import FixedRig


@pytest.fixture(autouse=True)
def no_settling(monkeypatch):
    monkeypatch.setattr(instrument, "SETTLE_SECONDS", 0)


@pytest.fixture
def rig(socket_enabled):
    return FixedRig()
