"""The sensor platform."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.cells import async_add_for_cells
from .entities.health import SENSORS, HealthSensor
from .entities.history import ImportSensor
from .entities.live import LiveSensor, async_add_as_read, sensors_for
from .entities.tests import RUN_SENSORS, RunSensor, async_add_for_tests
from .runtime import PackConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: PackConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a pack's sensors."""
    pack = entry.runtime_data.coordinator
    async_add_entities(HealthSensor(pack, each) for each in SENSORS if each.has_fn(pack))
    async_add_entities([ImportSensor(entry.runtime_data)])
    async_add_for_cells(pack, async_add_entities)
    async_add_as_read(pack, async_add_entities, LiveSensor, sensors_for)
    async_add_for_tests(entry.runtime_data.tests, async_add_entities, RunSensor, RUN_SENSORS)
