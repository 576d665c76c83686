import pytest

from tests.bench.common import Relays, meter
from tests.common import add_pack, report


@pytest.fixture
async def pack(hass):
    """A 16-cell 100 Ah LFP pack with a temperature."""
    report(hass)
    return await add_pack(hass)


@pytest.fixture
async def string(hass):
    """A standby string of 1,000 Ah cells."""
    return await add_pack(hass, chemistry="agm", cells=24, rated_capacity=1000.0)


@pytest.fixture(autouse=True)
def _bench_entities(hass):
    Relays(hass, contact="on", load="off", supply="off")
    hass.states.async_set("binary_sensor.mains", "on")
    for name, unit in {"voltage": "V", "main_voltage": "V", "current": "A"}.items():
        meter(hass, f"sensor.{name}", 2.2, unit)
    meter(hass, "sensor.temperature", 20, "°C")
    for name, unit in {"load_current": "A", "supply_current": "A", "supply_voltage": "V"}.items():
        meter(hass, f"number.{name}", 0, unit, min=0, max=60, step=0.01)
