"""The sensors that say how a pack is doing. They stay available while the pack is not."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, cast, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    PERCENTAGE,
    EntityCategory,
    UnitOfElectricCurrent,
    UnitOfElectricPotential,
    UnitOfTime,
)
from homeassistant.helpers.typing import StateType
from homeassistant.util import dt as dt_util

from ..advice import advice_text
from ..const import CONF_SOURCE, DOMAIN, KILOWATT_HOURS
from ..coordinator import PackCoordinator
from ..entity import PackEntity
from ..events import rounded, storage_advice
from ..health.results import Snapshot, Status
from ..health.spec import Chemistry
from ..sources.device import DeviceSource
from ..texts import Texts
from .paced import Figure, PacedSensor

# Figures that wander all day are recorded this seldom, to keep the database small.
RESTLESS_SECONDS = 15 * 60
SOC_SECONDS = 5 * 60
# The automation editor counts a target's entities without knowing their integration, so it would
# show "Battery (0)". One sensor of each device has this class, which triggers.yaml asks for too.
TRIGGER_TARGET = cast(SensorDeviceClass, DOMAIN)


@dataclass(frozen=True, kw_only=True)
class HealthSensorDescription(SensorEntityDescription):
    """A figure of the snapshot."""

    value_fn: Callable[[Snapshot], StateType | date | datetime]
    attributes_fn: Callable[[PackCoordinator], dict[str, Any]] | None = None
    has_fn: Callable[[PackCoordinator], bool] = lambda _: True
    in_capacity_unit: bool = False
    quiet_seconds: float = 0


def is_closed(pack: PackCoordinator) -> bool:
    """Whether the figures rest on the BMS's state of charge."""
    return pack.unit == KILOWATT_HOURS


def reads(pack: PackCoordinator, *roles: str) -> bool:
    """Whether the source may give any of these. A device cannot say until it is on."""
    settings = pack.config_entry.data[CONF_SOURCE]
    return isinstance(pack.source, DeviceSource) or any(settings.get(role) for role in roles)


def _basis(pack: PackCoordinator, scale: float, digits: int) -> dict[str, Any]:
    if not is_closed(pack):
        return {"basis": "independent"}
    proved = pack.data.at_least
    return {"basis": "bms_soc", "at_least": proved and round(proved * scale, digits)}


def _capacity_attributes(pack: PackCoordinator) -> dict[str, Any]:
    estimate = pack.data.estimate
    return {
        "low": estimate and round(estimate.low, 3),
        "high": estimate and round(estimate.high, 3),
        "rated": round(pack.spec.rated_ah, 3),
        **_basis(pack, 1.0, 3),
    }


def _health_attributes(pack: PackCoordinator) -> dict[str, Any]:
    estimate, percent = pack.data.estimate, 100 / pack.spec.rated_ah
    return {
        "low": estimate and round(estimate.low * percent, 1),
        "high": estimate and round(estimate.high * percent, 1),
        "bms_claim": rounded(pack.source.claimed_health_percent, 0),
        **_basis(pack, percent, 1),
    }


def _status_attributes(pack: PackCoordinator) -> dict[str, Any]:
    advice, text = pack.data.advice, advice_text(pack.data)
    return {
        "advice": text and Texts(pack.hass)(text[0], **text[1]),
        "remedy": advice and advice.remedy.value,
        "floor": advice and advice.floor_percent,
        "margin": advice and rounded(advice.half_width, 1),
        "expected_margin": advice and rounded(advice.expected_half_width, 1),
    }


def _ratio_attributes(pack: PackCoordinator) -> dict[str, Any]:
    snapshot = pack.data
    level = pack.spec.alerts.storage_stress_percent
    return {
        "advice": storage_advice(snapshot.degradation_ratio_percent, level),
        "storage_hours": round(snapshot.storage_hours, 1),
        "cells": [round(ratio, 1) for ratio in snapshot.cell_degradation_ratios],
    }


def _moment(time: float | None) -> datetime | None:
    return None if time is None else dt_util.utc_from_timestamp(time)


def local_day(time: float | None) -> date | None:
    """Return the date of a time, in Home Assistant's zone."""
    return None if time is None else dt_util.as_local(dt_util.utc_from_timestamp(time)).date()


def _thousandths(value: float | None, digits: int) -> float | None:
    return None if value is None else round(value * 1000, digits)


SENSORS = (
    HealthSensorDescription(
        key="full_charge_capacity",
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        in_capacity_unit=True,
        value_fn=lambda s: round(s.estimate.capacity, 3) if s.estimate else None,
        attributes_fn=_capacity_attributes,
    ),
    HealthSensorDescription(
        key="state_of_health",
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda s: rounded(s.health_percent, 1),
        attributes_fn=_health_attributes,
    ),
    HealthSensorDescription(
        key="status",
        device_class=SensorDeviceClass.ENUM,
        options=[status.value for status in Status],
        value_fn=lambda s: s.status.value,
        attributes_fn=_status_attributes,
    ),
    HealthSensorDescription(
        key="degradation_ratio",
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda s: rounded(s.degradation_ratio_percent, 1),
        attributes_fn=_ratio_attributes,
        has_fn=lambda pack: reads(pack, "temperatures"),
    ),
    HealthSensorDescription(
        key="end_of_life_date",
        device_class=SensorDeviceClass.DATE,
        value_fn=lambda s: local_day(s.end_of_life),
    ),
    HealthSensorDescription(
        key="fade_per_year",
        entity_category=EntityCategory.DIAGNOSTIC,
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: rounded(s.fade_percent_per_year, 1),
    ),
    HealthSensorDescription(
        key="stress_hours",
        entity_category=EntityCategory.DIAGNOSTIC,
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.HOURS,
        state_class=SensorStateClass.TOTAL_INCREASING,
        suggested_display_precision=1,
        value_fn=lambda s: round(s.stress_hours, 1),
        has_fn=lambda pack: reads(pack, "temperatures"),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="equivalent_cycles",
        entity_category=EntityCategory.DIAGNOSTIC,
        state_class=SensorStateClass.TOTAL_INCREASING,
        value_fn=lambda s: round(s.equivalent_cycles, 1),
    ),
    HealthSensorDescription(
        key="throughput",
        entity_category=EntityCategory.DIAGNOSTIC,
        state_class=SensorStateClass.TOTAL_INCREASING,
        suggested_display_precision=0,
        in_capacity_unit=True,
        value_fn=lambda s: round(s.throughput, 1),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="last_measured",
        entity_category=EntityCategory.DIAGNOSTIC,
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=lambda s: _moment(s.last_measured),
    ),
    HealthSensorDescription(
        key="estimated_soc",
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: None if s.soc_percent is None else round(s.soc_percent),
        has_fn=lambda pack: not is_closed(pack),
        quiet_seconds=SOC_SECONDS,
    ),
    HealthSensorDescription(
        key="bms_soc_error",
        entity_category=EntityCategory.DIAGNOSTIC,
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: None if s.bms_soc_error is None else round(s.bms_soc_error),
        has_fn=lambda pack: not is_closed(pack) and reads(pack, "soc"),
        quiet_seconds=2 * RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="current_gain",
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        value_fn=lambda s: rounded(s.current_gain, 3),
        attributes_fn=lambda pack: {"margin": rounded(pack.data.current_gain_margin, 3)},
        has_fn=lambda pack: not is_closed(pack),
    ),
    HealthSensorDescription(
        key="cell_imbalance",
        entity_category=EntityCategory.DIAGNOSTIC,
        device_class=SensorDeviceClass.VOLTAGE,
        native_unit_of_measurement=UnitOfElectricPotential.MILLIVOLT,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda s: _thousandths(s.cell_imbalance_v, 0),
        has_fn=lambda pack: reads(pack, "cells", "cell_min"),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="weakest_cell",
        entity_category=EntityCategory.DIAGNOSTIC,
        value_fn=lambda s: s.weakest_cell,
        attributes_fn=lambda pack: {"deficit": rounded(pack.data.weakest_cell_deficit_percent, 1)},
        has_fn=lambda pack: reads(pack, "cells"),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="capacity_at_rated_hours",
        entity_category=EntityCategory.DIAGNOSTIC,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        in_capacity_unit=True,
        value_fn=lambda s: rounded(s.capacity_at_rated_hours, 3),
        has_fn=lambda pack: (
            pack.spec.chemistry in (Chemistry.AGM, Chemistry.FLOODED) and not is_closed(pack)
        ),
    ),
    HealthSensorDescription(
        key="resistance",
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        native_unit_of_measurement="mΩ",
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: _thousandths(s.resistance_ohm, 1),
        has_fn=lambda pack: not is_closed(pack),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="current_offset",
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        device_class=SensorDeviceClass.CURRENT,
        native_unit_of_measurement=UnitOfElectricCurrent.AMPERE,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: rounded(s.current_offset_a, 3),
        has_fn=lambda pack: not is_closed(pack),
    ),
    HealthSensorDescription(
        key="dropped_readings",
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        state_class=SensorStateClass.TOTAL_INCREASING,
        value_fn=lambda s: s.dropped_readings,
        quiet_seconds=RESTLESS_SECONDS,
    ),
)


class HealthSensor(PacedSensor, PackEntity):
    """One figure of the snapshot."""

    entity_description: HealthSensorDescription
    _unrecorded_attributes = frozenset({"cells"})

    def __init__(self, pack: PackCoordinator, description: HealthSensorDescription) -> None:
        PackEntity.__init__(self, pack, description)
        if description.in_capacity_unit:
            self._attr_native_unit_of_measurement = pack.unit
        if is_closed(pack) and description.key in ("full_charge_capacity", "state_of_health"):
            self._attr_translation_key = f"{description.key}_by_bms_soc"
        self._begin(description.quiet_seconds)

    @override
    def _figure(self) -> Figure:
        description = self.entity_description
        attributes = description.attributes_fn(self.pack) if description.attributes_fn else None
        return description.value_fn(self.pack.data), attributes
