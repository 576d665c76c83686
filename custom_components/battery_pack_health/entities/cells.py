"""Each cell's capacity, balance and resistance. They are many, so they are off by default."""

from collections.abc import Callable, Iterator
from typing import Any

from homeassistant.components.sensor import SensorStateClass
from homeassistant.const import EntityCategory
from homeassistant.core import callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..coordinator import PackCoordinator
from ..events import rounded
from ..health.results import CellHealth, Snapshot
from .health import HealthSensor, HealthSensorDescription


def _descriptions(number: int) -> Iterator[HealthSensorDescription]:
    def cell(snapshot: Snapshot) -> CellHealth:
        found = (one for one in snapshot.cells if one.number == number)
        return next(found, None) or CellHealth(number=number)

    def describe(
        name: str,
        unit: str,
        digits: int,
        value_fn: Callable[[CellHealth], float | None],
        attributes_fn: Callable[[CellHealth], dict[str, Any]],
    ) -> HealthSensorDescription:
        return HealthSensorDescription(
            key=f"{name}_{number}",
            translation_key=name,
            translation_placeholders={"number": str(number)},
            entity_category=EntityCategory.DIAGNOSTIC,
            entity_registry_enabled_default=False,
            native_unit_of_measurement=unit,
            state_class=SensorStateClass.MEASUREMENT,
            suggested_display_precision=digits,
            value_fn=lambda snapshot: rounded(value_fn(cell(snapshot)), digits + 1),
            attributes_fn=lambda pack: attributes_fn(cell(pack.data)),
        )

    yield describe(
        "cell_capacity",
        "Ah",
        1,
        lambda one: one.capacity_ah,
        lambda one: {
            "low": rounded(one.low_ah, 2),
            "high": rounded(one.high_ah, 2),
            "finding": one.finding and one.finding.value,
            "recoverable": rounded(one.recoverable_ah, 1),
        },
    )
    yield describe(
        "cell_below_top",
        "Ah",
        1,
        lambda one: one.below_top_ah,
        lambda one: {"drift": rounded(one.drift_ah_per_week, 2)},
    )
    yield describe(
        "cell_resistance",
        "mΩ",
        2,
        lambda one: one.resistance_ohm and 1000 * one.resistance_ohm,
        lambda one: {"excess": rounded(one.excess_resistance_percent, 0)},
    )


@callback
def async_add_for_cells(
    pack: PackCoordinator, add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a cell's sensors once it has been compared with the rest."""
    added: set[int] = set()

    @callback
    def add_new() -> None:
        if new := sorted({one.number for one in pack.data.cells if one.number} - added):
            added.update(new)
            add_entities(HealthSensor(pack, each) for n in new for each in _descriptions(n))

    add_new()
    pack.config_entry.async_on_unload(pack.async_add_listener(add_new))
