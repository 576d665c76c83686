"""The sensors in Home Assistant's registry, whether they are enabled or not."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from math import isfinite
import re
from typing import Any, Final

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import IntegrationNotLoaded, async_get_loaded_integration

from ..const import AMPERE_HOURS, DOMAIN, KILOWATT_HOURS
from ..quantities.units import converter, quantity_of
from ..settings import MAX_RATING, MIN_RATING
from .battery import Rating

# These cannot be undone by enabling the sensor.
_GONE: Final = (er.RegistryEntryDisabler.CONFIG_ENTRY, er.RegistryEntryDisabler.DEVICE)


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Sensor:
    """One sensor, and what it reads now."""

    entity_id: str
    unique_id: str
    platform: str
    integration_name: str
    config_entry_id: str | None
    translation_key: str | None
    name: str
    device_id: str
    device_name: str
    manufacturer: str
    device_class: str | None
    unit: str | None
    enabled: bool
    state: str | None
    attributes: Mapping[str, Any]

    @property
    def quantity(self) -> str | None:
        """What it measures, going by its unit."""
        return quantity_of(self.unit)

    @property
    def value(self) -> float | None:
        """Its reading in V, A, W, kWh, °C or %, or else in its own unit."""
        try:
            number = float(self.state or "")
        except ValueError:
            return None
        convert = converter(quantity, self.unit) if (quantity := self.quantity) else None
        return (convert or float)(number) if isfinite(number) else None

    @property
    def rating(self) -> Rating | None:
        """Its reading as a battery's rating, if it can be one."""
        unit = KILOWATT_HOURS if self.quantity == "energy" else self.unit
        value = self.value
        if value and MIN_RATING <= value <= MAX_RATING and unit in (AMPERE_HOURS, KILOWATT_HOURS):
            return Rating(round(value, 3), unit)
        return None


@callback
def async_sensors(hass: HomeAssistant) -> list[Sensor]:
    """Return every other integration's sensors that belong to a device."""

    @cache
    def name_of(domain: str) -> str:
        try:
            return async_get_loaded_integration(hass, domain).name
        except IntegrationNotLoaded:
            return domain

    devices, sensors = dr.async_get(hass), []
    for entry in er.async_get(hass).entities.values():
        if (
            entry.domain != Platform.SENSOR
            or entry.platform == DOMAIN
            or entry.disabled_by in _GONE
        ):
            continue
        if (device := devices.async_get(entry.device_id or "")) is None:
            continue
        state = hass.states.get(entry.entity_id)
        attributes: Mapping[str, Any] = state.attributes if state else {}
        sensors.append(
            Sensor(
                entity_id=entry.entity_id,
                unique_id=str(entry.unique_id),
                platform=entry.platform,
                integration_name=name_of(entry.platform),
                config_entry_id=entry.config_entry_id,
                translation_key=entry.translation_key,
                name=entry.original_name or "",
                device_id=device.id,
                device_name=device.name_by_user or device.name or entry.platform,
                manufacturer=(isinstance(device, dr.DeviceEntry) and device.manufacturer) or "",
                device_class=attributes.get(ATTR_DEVICE_CLASS, entry.original_device_class),
                unit=attributes.get(ATTR_UNIT_OF_MEASUREMENT, entry.unit_of_measurement),
                enabled=not entry.disabled,
                state=state.state if state else None,
                attributes=attributes,
            )
        )
    return sensors


def grouped(sensors: Iterable[Sensor], *fields: str) -> list[list[Sensor]]:
    """Return the sensors in groups that are alike in those fields."""
    groups = defaultdict(list)
    for sensor in sensors:
        groups[tuple(getattr(sensor, name) for name in fields)].append(sensor)
    return list(groups.values())


def in_natural_order(sensors: Iterable[Sensor]) -> list[Sensor]:
    """Sort sensors so that cell 2 comes before cell 10."""
    return sorted(sensors, key=lambda each: re.sub(r"\d+", lambda n: n[0].zfill(9), each.unique_id))
