"""The sensors, with the unique ids and translation keys of the real integrations."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
import time
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from simulator.home import Home
from simulator.pack import Pack
from simulator.sensors import Row

SCAN_INTERVAL = timedelta(seconds=10)
MAINS_VOLTS = 240.3
_CLASSES = {
    "V": SensorDeviceClass.VOLTAGE,
    "A": SensorDeviceClass.CURRENT,
    "kW": SensorDeviceClass.POWER,
    "%": SensorDeviceClass.BATTERY,
    "°C": SensorDeviceClass.TEMPERATURE,
}


@dataclass(frozen=True)
class Reading:
    """One sensor."""

    key: str
    name: str
    unit: str
    value: Callable[[Row], float | None]
    lists_cells: bool = False


READINGS = {
    "bms_ble": (
        Reading("voltage", "Voltage", "V", lambda row: row.voltage),
        Reading("current", "Current", "A", lambda row: row.current),
        Reading("battery_level", "Battery", "%", lambda row: row.soc),
        Reading("temperature", "Temperature", "°C", lambda row: row.temperature),
        Reading("design_capacity", "Design capacity", "Ah", lambda _: 280),
        Reading(
            "delta_cell_voltage",
            "Delta cell voltage",
            "V",
            lambda row: max(row.cell_voltages) - min(row.cell_voltages),
            lists_cells=True,
        ),
    ),
    "powerwall": (
        Reading("charge", "Charge", "%", lambda row: row.soc),
        Reading(
            "battery_instant_power",
            "Battery power",
            "kW",
            lambda row: -row.voltage * row.current / 1000,
        ),
        Reading("battery_instant_voltage", "Battery voltage", "V", lambda _: MAINS_VOLTS),
    ),
}
PACKS: dict[str, Callable[[], Pack]] = {
    "bms_ble": lambda: Pack("lfp", 4, rated_ah=280, soc=0.64),
    "powerwall": lambda: Pack("nmc", 14, rated_ah=265, soc=0.64),
}


class LivingHome:
    """A simulated home that is brought up to the present whenever it is read."""

    def __init__(self, pack: Pack) -> None:
        self._home = Home(pack=pack, time=time.time())
        self._row: Row | None = None

    def row(self) -> Row:
        """Return the latest readings."""
        while (seconds := time.time() - self._home.time) >= 1 or self._row is None:
            self._home.step_seconds = max(seconds, 1)
            self._row = self._home.step()
        return self._row


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add them."""
    home = LivingHome(PACKS[entry.domain]())
    add_entities(StandInSensor(entry, home, reading) for reading in READINGS[entry.domain])


class StandInSensor(SensorEntity):
    """One reading."""

    _attr_has_entity_name = True
    _attr_state_class = SensorStateClass.MEASUREMENT

    def __init__(self, entry: ConfigEntry, home: LivingHome, reading: Reading) -> None:
        self._home, self._reading = home, reading
        self._attr_unique_id = f"{entry.domain}-simulated-{reading.key}"
        self._attr_translation_key = reading.key
        self._attr_name = reading.name
        self._attr_native_unit_of_measurement = reading.unit
        self._attr_device_class = _CLASSES.get(reading.unit)
        self._attr_device_info = DeviceInfo(
            identifiers={(entry.domain, entry.entry_id)}, name=entry.title, model="Simulated"
        )

    @property
    @override
    def native_value(self) -> float | None:
        value = self._reading.value(self._home.row())
        return None if value is None else round(value, 3)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        cells = list(self._home.row().cell_voltages)
        return {"cell_voltages": cells} if self._reading.lists_cells else None
