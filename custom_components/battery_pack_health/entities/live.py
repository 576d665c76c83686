"""The readings of a pack that we read ourselves, after checking. They go with the link."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    PERCENTAGE,
    EntityCategory,
    UnitOfElectricCurrent,
    UnitOfElectricPotential,
    UnitOfEnergy,
    UnitOfPower,
    UnitOfTemperature,
)
from homeassistant.core import callback
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..coordinator import PackCoordinator
from ..entity import PackEntity
from ..events import rounded
from ..health.sample import Sample
from ..protocols.reading import Reading
from ..sources.device import DeviceSource


@dataclass(frozen=True, kw_only=True)
class LiveSensorDescription(SensorEntityDescription):
    """A reading. `has_fn` says whether the device gives it at all."""

    value_fn: Callable[[Sample, PackCoordinator], float | None]
    has_fn: Callable[[Reading], bool] = lambda _: True
    state_class: SensorStateClass = SensorStateClass.MEASUREMENT


def _power(sample: Sample) -> float | None:
    if sample.voltage is None or sample.current is None:
        return None
    return sample.voltage * sample.current


def _hottest(sample: Sample) -> float | None:
    return max((probe for probe in sample.temperatures if probe is not None), default=None)


def _energy(
    key: str, value_fn: Callable[[Sample, PackCoordinator], float]
) -> LiveSensorDescription:
    return LiveSensorDescription(
        key=key,
        device_class=SensorDeviceClass.ENERGY,
        native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
        state_class=SensorStateClass.TOTAL_INCREASING,
        suggested_display_precision=1,
        value_fn=value_fn,
    )


def _cell(index: int) -> LiveSensorDescription:
    return LiveSensorDescription(
        key=f"cell_voltage_{index + 1}",
        translation_key="cell_voltage",
        translation_placeholders={"number": str(index + 1)},
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        device_class=SensorDeviceClass.VOLTAGE,
        native_unit_of_measurement=UnitOfElectricPotential.VOLT,
        suggested_display_precision=3,
        value_fn=lambda s, _: s.cell_voltages[index] if index < len(s.cell_voltages) else None,
    )


SENSORS = (
    LiveSensorDescription(
        key="voltage",
        device_class=SensorDeviceClass.VOLTAGE,
        native_unit_of_measurement=UnitOfElectricPotential.VOLT,
        suggested_display_precision=2,
        value_fn=lambda sample, _: sample.voltage,
    ),
    LiveSensorDescription(
        key="current",
        device_class=SensorDeviceClass.CURRENT,
        native_unit_of_measurement=UnitOfElectricCurrent.AMPERE,
        suggested_display_precision=1,
        value_fn=lambda sample, _: sample.current,
    ),
    LiveSensorDescription(
        key="power",
        device_class=SensorDeviceClass.POWER,
        native_unit_of_measurement=UnitOfPower.WATT,
        suggested_display_precision=0,
        value_fn=lambda sample, _: rounded(_power(sample), 1),
    ),
    LiveSensorDescription(
        key="soc",
        device_class=SensorDeviceClass.BATTERY,
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        value_fn=lambda sample, _: sample.soc,
        has_fn=lambda reading: reading.soc is not None,
    ),
    LiveSensorDescription(
        key="temperature",
        device_class=SensorDeviceClass.TEMPERATURE,
        native_unit_of_measurement=UnitOfTemperature.CELSIUS,
        suggested_display_precision=1,
        value_fn=lambda sample, _: _hottest(sample),
        has_fn=lambda reading: any(probe is not None for probe in reading.battery_temperatures),
    ),
    LiveSensorDescription(
        key="bms_health",
        entity_category=EntityCategory.DIAGNOSTIC,
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        value_fn=lambda _, pack: pack.source.claimed_health_percent,
        has_fn=lambda reading: reading.health_percent is not None,
    ),
    _energy("energy_in", lambda _, pack: pack.health_store.metered_kwh(pack.live.data)[0]),
    _energy("energy_out", lambda _, pack: pack.health_store.metered_kwh(pack.live.data)[1]),
)
BMS_ALARM = BinarySensorEntityDescription(
    key="bms_alarm",
    entity_category=EntityCategory.DIAGNOSTIC,
    device_class=BinarySensorDeviceClass.PROBLEM,
)


class LiveEntity(PackEntity):
    """An entity that is available while the device answers."""

    def __init__(
        self, pack: PackCoordinator, source: DeviceSource, description: EntityDescription
    ) -> None:
        super().__init__(pack, description, live=True)
        self.source = source

    @property
    @override
    def available(self) -> bool:
        return self.source.reading is not None


class LiveSensor(LiveEntity, SensorEntity):
    """One reading."""

    entity_description: LiveSensorDescription

    @property
    @override
    def native_value(self) -> float | None:
        sample = self.pack.monitor.latest or Sample(0)
        return rounded(self.entity_description.value_fn(sample, self.pack), 3)


class BmsAlarm(LiveEntity, BinarySensorEntity):
    """Whether the BMS itself reports an alarm."""

    @property
    def _alarms(self) -> tuple[str, ...] | None:
        return self.source.reading.alarms if self.source.reading else None

    @property
    @override
    def is_on(self) -> bool | None:
        return None if self._alarms is None else bool(self._alarms)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"alarms": list(self._alarms or ())}


def sensors_for(reading: Reading) -> Iterator[LiveSensorDescription]:
    """Yield the sensors that a device gives."""
    yield from (description for description in SENSORS if description.has_fn(reading))
    yield from map(_cell, range(len(reading.cell_voltages)))


def alarms_for(reading: Reading) -> list[BinarySensorEntityDescription]:
    """Return the alarm sensor, if the device has alarms."""
    return [] if reading.alarms is None else [BMS_ALARM]


@callback
def async_add_as_read(
    pack: PackCoordinator,
    add_entities: AddConfigEntryEntitiesCallback,
    entity_class: type[LiveEntity],
    descriptions_for: Callable[[Reading], Iterable[EntityDescription]],
) -> None:
    """Add each entity once the device has shown that it has the reading."""
    if not isinstance(source := pack.source, DeviceSource):
        return
    added: set[str] = set()

    @callback
    def add_new() -> None:
        if source.reading is not None:
            new = [each for each in descriptions_for(source.reading) if each.key not in added]
            added.update(each.key for each in new)
            if new:
                add_entities(entity_class(pack, source, each) for each in new)

    add_new()
    pack.config_entry.async_on_unload(pack.live.async_add_listener(add_new))
