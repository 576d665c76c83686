"""The sensors that say what is left right now, for a pack and for a bank alike."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import UnitOfTime

from ..const import AMPERE_HOURS, KILOWATT_HOURS
from ..coordinator import PackCoordinator
from ..entity import PackEntity
from ..events import three_figures
from ..health.bank import BankSnapshot
from ..health.remaining import readable_minutes
from ..health.results import Remaining, Snapshot
from .paced import Figure, PacedSensor

QUIET_SECONDS = 10 * 60


@dataclass(frozen=True, kw_only=True)
class RemainingDescription(SensorEntityDescription):
    """A figure that a pack and a bank both have."""

    value_fn: Callable[[Snapshot | BankSnapshot], float | None]
    needs_current: bool = False


def _time(key: str, seconds_fn: Callable[[Remaining], float | None]) -> RemainingDescription:
    return RemainingDescription(
        key=key,
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.MINUTES,
        suggested_unit_of_measurement=UnitOfTime.HOURS,
        suggested_display_precision=1,
        value_fn=lambda s: readable_minutes(seconds_fn(s.remaining)) if s.remaining else None,
    )


REMAINING_SENSORS = (
    RemainingDescription(
        key="remaining_charge",
        native_unit_of_measurement=AMPERE_HOURS,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda s: three_figures(s.remaining.charge) if s.remaining else None,
        needs_current=True,
    ),
    RemainingDescription(
        key="remaining_energy",
        device_class=SensorDeviceClass.ENERGY_STORAGE,
        native_unit_of_measurement=KILOWATT_HOURS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        value_fn=lambda s: three_figures(s.remaining.kwh) if s.remaining else None,
    ),
    RemainingDescription(
        key="usable_energy",
        device_class=SensorDeviceClass.ENERGY_STORAGE,
        native_unit_of_measurement=KILOWATT_HOURS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        value_fn=lambda s: s.usable_kwh and three_figures(s.usable_kwh),
        needs_current=True,
    ),
    _time("time_to_empty", lambda left: left.seconds_to_empty),
    _time("time_to_full", lambda left: left.seconds_to_full),
)


class RemainingSensor(PacedSensor, PackEntity):
    """One of a pack's."""

    entity_description: RemainingDescription

    def __init__(self, pack: PackCoordinator, description: RemainingDescription) -> None:
        PackEntity.__init__(self, pack, description)
        self._begin(QUIET_SECONDS)

    @override
    def _figure(self) -> Figure:
        return self.entity_description.value_fn(self.pack.data), None


def remaining_sensors(pack: PackCoordinator) -> list[RemainingSensor]:
    """Return those that a pack can have."""
    is_open = pack.unit == AMPERE_HOURS
    return [
        RemainingSensor(pack, each)
        for each in REMAINING_SENSORS
        if is_open or not each.needs_current
    ]
