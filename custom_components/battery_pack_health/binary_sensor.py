"""The binary sensor platform."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.alerts import AlertSensor, alerts_for
from .entities.live import BmsAlarm, alarms_for, async_add_as_read
from .entities.tests import RUN_BINARY_SENSORS, RunBinarySensor, async_add_for_tests
from .runtime import PackConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: PackConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a pack's alerts."""
    pack = entry.runtime_data.coordinator
    async_add_entities(AlertSensor(pack, alert) for alert in alerts_for(pack))
    async_add_as_read(pack, async_add_entities, BmsAlarm, alarms_for)
    tests = entry.runtime_data.tests
    async_add_for_tests(tests, async_add_entities, RunBinarySensor, RUN_BINARY_SENSORS)
