"""The sensors for what ages a pack, what it loses, and its warranty."""

from typing import Any

from homeassistant.components.sensor import SensorDeviceClass, SensorStateClass
from homeassistant.const import PERCENTAGE, EntityCategory, UnitOfEnergy, UnitOfPower

from ..advice import ageing_advice
from ..coordinator import PackCoordinator
from ..events import rounded
from ..health.model.ageing import MODELS
from ..health.results import Cause, Snapshot
from ..texts import Texts
from .health import (
    RESTLESS_SECONDS,
    TRIGGER_TARGET,
    HealthSensorDescription,
    is_closed,
    local_day,
    reads,
)

SLOW_SECONDS = 8 * RESTLESS_SECONDS


def has_warranty(pack: PackCoordinator) -> bool:
    """Whether the user has said when the warranty ends."""
    return pack.spec.warranty.has_limit


def _main_cause(snapshot: Snapshot) -> str | None:
    shares = snapshot.ageing.shares if snapshot.ageing else {}
    return max(shares, key=shares.__getitem__).value if shares else None


def _ageing_attributes(pack: PackCoordinator) -> dict[str, Any]:
    texts, ageing = Texts(pack.hass), pack.data.ageing
    return {
        **{cause.value: ageing and round(100 * ageing.shares[cause]) for cause in Cause},
        "advice": [texts(key, **figures) for key, figures in ageing_advice(pack.data)],
    }


def _warranty_attributes(pack: PackCoordinator) -> dict[str, Any]:
    warranty = pack.data.warranty
    return {
        "limit": warranty and warranty.limit and warranty.limit.value,
        "promised": warranty and warranty.promised_percent,
    }


LIFE_SENSORS = (
    HealthSensorDescription(
        key="ageing_cause",
        device_class=SensorDeviceClass.ENUM,
        options=[cause.value for cause in Cause],
        value_fn=_main_cause,
        attributes_fn=_ageing_attributes,
        has_fn=lambda pack: pack.spec.chemistry in MODELS and reads(pack, "temperatures"),
    ),
    HealthSensorDescription(
        key="standby_loss",
        entity_category=EntityCategory.DIAGNOSTIC,
        device_class=SensorDeviceClass.POWER,
        native_unit_of_measurement=UnitOfPower.WATT,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda s: rounded(s.standby_loss_w, 1),
        quiet_seconds=SLOW_SECONDS,
    ),
    HealthSensorDescription(
        key="round_trip_efficiency",
        entity_category=EntityCategory.DIAGNOSTIC,
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: rounded(s.round_trip_percent, 1),
        attributes_fn=lambda pack: {
            "months": {one.month: round(one.percent) for one in pack.data.monthly_round_trip}
        },
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="warranty_throughput",
        entity_category=EntityCategory.DIAGNOSTIC,
        device_class=SensorDeviceClass.ENERGY,
        native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
        state_class=SensorStateClass.TOTAL,  # a counter or the user may put it right, either way
        suggested_display_precision=0,
        value_fn=lambda s: round(s.lifetime_discharged_kwh, 1),
        has_fn=lambda pack: is_closed(pack) or has_warranty(pack),
        quiet_seconds=RESTLESS_SECONDS,
    ),
    HealthSensorDescription(
        key="lifetime_cycles",
        device_class=TRIGGER_TARGET,
        entity_category=EntityCategory.DIAGNOSTIC,
        state_class=SensorStateClass.TOTAL,
        value_fn=lambda s: int(s.lifetime_cycles),
    ),
    HealthSensorDescription(
        key="warranty_used",
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda s: rounded(s.warranty.used_percent, 1) if s.warranty else None,
        attributes_fn=_warranty_attributes,
        has_fn=has_warranty,
    ),
    HealthSensorDescription(
        key="warranty_ends",
        device_class=SensorDeviceClass.DATE,
        value_fn=lambda s: local_day(s.warranty.ends) if s.warranty else None,
        has_fn=has_warranty,
        quiet_seconds=SLOW_SECONDS,
    ),
)
