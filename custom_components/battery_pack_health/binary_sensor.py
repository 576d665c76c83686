"""The binary sensor platform."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.alerts import AlertSensor, alerts_for
from .entities.bank import bank_notices
from .entities.live import BmsAlarm, alarms_for, async_add_as_read
from .entities.tests import RUN_BINARY_SENSORS, RunBinarySensor, async_add_for_tests
from .runtime import PackRuntime
from .settings import is_bank

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a pack's alerts, or a bank's."""
    if is_bank(entry.data):
        async_add_entities(bank_notices(entry.runtime_data))
        return
    runtime: PackRuntime = entry.runtime_data
    pack = runtime.coordinator
    async_add_entities(AlertSensor(pack, alert) for alert in alerts_for(pack))
    async_add_as_read(pack, async_add_entities, BmsAlarm, alarms_for)
    tests = runtime.tests
    async_add_for_tests(tests, async_add_entities, RunBinarySensor, RUN_BINARY_SENSORS)
