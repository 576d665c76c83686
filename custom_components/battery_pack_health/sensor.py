"""The sensor platform."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.bank import bank_sensors
from .entities.cells import async_add_for_cells
from .entities.health import SENSORS, HealthSensor
from .entities.history import ImportSensor
from .entities.life import LIFE_SENSORS
from .entities.live import LiveSensor, async_add_as_read, sensors_for
from .entities.remaining import remaining_sensors
from .entities.tests import RUN_SENSORS, RunSensor, async_add_for_tests
from .runtime import PackRuntime
from .settings import is_bank

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a pack's sensors, or a bank's."""
    if is_bank(entry.data):
        async_add_entities(bank_sensors(entry.runtime_data))
        return
    runtime: PackRuntime = entry.runtime_data
    pack = runtime.coordinator
    async_add_entities(
        HealthSensor(pack, each) for each in (*SENSORS, *LIFE_SENSORS) if each.has_fn(pack)
    )
    async_add_entities(remaining_sensors(pack))
    async_add_entities([ImportSensor(runtime)])
    async_add_for_cells(pack, async_add_entities)
    async_add_as_read(pack, async_add_entities, LiveSensor, sensors_for)
    async_add_for_tests(runtime.tests, async_add_entities, RunSensor, RUN_SENSORS)
