"""A bank's entities. Each pack's health stays on the pack's own device."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import PERCENTAGE, EntityCategory
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import EntityDescription

from ..banks.coordinator import BankCoordinator
from ..const import AMPERE_HOURS
from ..entity import DeviceEntity
from ..events import EventType, rounded
from ..health.bank import PackState, Reference
from .health import RESTLESS_SECONDS, SOC_SECONDS, TRIGGER_TARGET
from .paced import Figure, PacedSensor
from .remaining import QUIET_SECONDS, REMAINING_SENSORS, RemainingDescription

NOTICES = {
    EventType.PACK_DROPPED_OUT: (PackState.DROPPED_OUT, PackState.NO_READINGS),
    EventType.LOW_SHARE: (PackState.LOW_SHARE,),
}


@dataclass(frozen=True, kw_only=True)
class BankSensorDescription(SensorEntityDescription):
    """A figure of the bank."""

    figure_fn: Callable[[BankCoordinator], Figure]
    quiet_seconds: float = 0


def _capacity(bank: BankCoordinator, *, percent: bool) -> Figure:
    estimate, rated = bank.data.estimate, bank.data.rated_ah
    scale, digits = (100 / rated, 1) if percent else (1.0, 3)
    figures = (estimate.capacity, estimate.low, estimate.high) if estimate else (None,) * 3
    value, low, high = (one and round(one * scale, digits) for one in figures)
    return value, {"low": low, "high": high} | ({} if percent else {"rated": round(rated, 3)})


def _worst_pack(bank: BankCoordinator) -> Figure:
    if (index := bank.data.worst_pack) is None or (pack := bank.loaded()[index]) is None:
        return None, {"state_of_health": None}
    return bank.name_of(index), {"state_of_health": rounded(pack.data.health_percent, 1)}


def _worst_cell(bank: BankCoordinator) -> Figure:
    if (worst := bank.data.worst_cell) is None:
        return None, {"pack": None}
    return worst.number, {"pack": bank.name_of(worst.pack)}


def _share(index: int, bank: BankCoordinator) -> Figure:
    part = bank.data.parts[index]
    share = None if part.share_percent is None else round(part.share_percent)
    return share, {"fair_share": round(part.fair_share_percent)}


def _soc(bank: BankCoordinator) -> Figure:
    return None if (soc := bank.data.soc_percent) is None else round(soc), None


def _left(description: RemainingDescription, bank: BankCoordinator) -> Figure:
    return description.value_fn(bank.data), None


_WHOLE = (
    BankSensorDescription(
        key="full_charge_capacity",
        native_unit_of_measurement=AMPERE_HOURS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        figure_fn=partial(_capacity, percent=False),
    ),
    BankSensorDescription(
        key="state_of_health",
        device_class=TRIGGER_TARGET,
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        figure_fn=partial(_capacity, percent=True),
    ),
    BankSensorDescription(
        key="estimated_soc",
        native_unit_of_measurement=PERCENTAGE,
        state_class=SensorStateClass.MEASUREMENT,
        figure_fn=_soc,
        quiet_seconds=SOC_SECONDS,
    ),
    BankSensorDescription(key="worst_cell", figure_fn=_worst_cell, quiet_seconds=RESTLESS_SECONDS),
)
_WORST_PACK = BankSensorDescription(key="worst_pack", figure_fn=_worst_pack)
_SHUNT = BankSensorDescription(
    key="shunt",
    entity_category=EntityCategory.DIAGNOSTIC,
    device_class=SensorDeviceClass.ENUM,
    options=[state.value for state in Reference if state is not Reference.NONE],
    figure_fn=lambda bank: (bank.data.reference.value, None),
)


class BankEntity(DeviceEntity[BankCoordinator]):
    """An entity on the bank's device."""

    def __init__(self, bank: BankCoordinator, description: EntityDescription) -> None:
        super().__init__(bank, bank.config_entry.entry_id, description)


class BankSensor(PacedSensor, BankEntity):
    """One figure."""

    def __init__(
        self,
        bank: BankCoordinator,
        description: SensorEntityDescription,
        figure_fn: Callable[[BankCoordinator], Figure],
        quiet_seconds: float,
    ) -> None:
        BankEntity.__init__(self, bank, description)
        self._figure_fn = figure_fn
        self._begin(quiet_seconds)

    @override
    def _figure(self) -> Figure:
        return self._figure_fn(self.coordinator)


class BankNotice(BankEntity, BinarySensorEntity):
    """On while any pack is in one of some states."""

    def __init__(self, bank: BankCoordinator, notice: EventType) -> None:
        problem = BinarySensorDeviceClass.PROBLEM
        super().__init__(
            bank, BinarySensorEntityDescription(key=notice.value, device_class=problem)
        )
        self._states = NOTICES[notice]

    @property
    def _packs(self) -> list[str]:
        bank = self.coordinator
        return [bank.name_of(i) for i, it in enumerate(bank.data.parts) if it.state in self._states]

    @property
    @override
    def is_on(self) -> bool:
        return bool(self._packs)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"packs": self._packs}


def bank_notices(bank: BankCoordinator) -> list[BankNotice]:
    """Return a bank's problem sensors. One pack alone has nothing to share."""
    notices = [BankNotice(bank, notice) for notice in NOTICES if len(bank.packs) > 1]
    _forget_all_but(bank, "binary_sensor", notices)
    return notices


def bank_sensors(bank: BankCoordinator) -> list[BankSensor]:
    """Return a bank's sensors."""
    sensors = [BankSensor(bank, it, it.figure_fn, it.quiet_seconds) for it in _descriptions(bank)]
    sensors += [BankSensor(bank, it, partial(_left, it), QUIET_SECONDS) for it in REMAINING_SENSORS]
    _forget_all_but(bank, "sensor", sensors)
    return sensors


def _descriptions(bank: BankCoordinator) -> Iterator[BankSensorDescription]:
    yield from _WHOLE
    if bank.data.reference is not Reference.NONE:
        yield _SHUNT
    if len(bank.packs) > 1:
        yield _WORST_PACK
        for index, pack in enumerate(bank.packs):
            yield BankSensorDescription(
                key=f"share_{pack.entry_id}",
                translation_key="share",
                translation_placeholders={"pack": bank.name_of(index)},
                native_unit_of_measurement=PERCENTAGE,
                state_class=SensorStateClass.MEASUREMENT,
                figure_fn=partial(_share, index),
            )


def _forget_all_but(bank: BankCoordinator, platform: str, kept: Sequence[BankEntity]) -> None:
    """Remove the entities of a pack or a shunt that has left the bank."""
    registry, wanted = er.async_get(bank.hass), {entity.unique_id for entity in kept}
    for old in er.async_entries_for_config_entry(registry, bank.config_entry.entry_id):
        if old.domain == platform and old.unique_id not in wanted:
            registry.async_remove(old.entity_id)
