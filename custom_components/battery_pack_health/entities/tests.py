"""The entities of battery tests. Most appear once a test is set up or started."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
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
from homeassistant.const import PERCENTAGE
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)
from homeassistant.helpers.typing import StateType

from ..const import AMPERE_HOURS, DOMAIN
from ..entity import PackEntity
from ..procedures.codes import Kind, Phase, Prompt, Reason
from ..runs.manager import PackTests
from ..runs.outcome import outcome, readable
from ..runs.readings import energy_roles
from ..settings import is_closed

IDLE = "idle"
NOTHING = "nothing"


def tested(tests: PackTests) -> bool:
    """Whether a test has been set up or started."""
    return bool(tests.kinds or tests.busy or tests.history.records)


@dataclass(frozen=True, kw_only=True)
class RunDescription(EntityDescription):
    """Something that is shown of a pack's tests."""

    has_fn: Callable[[PackTests], bool] = tested
    value_fn: Callable[[PackTests], Any]
    attributes_fn: Callable[[PackTests], dict[str, Any] | None] = lambda _: None


@dataclass(frozen=True, kw_only=True)
class RunSensorDescription(RunDescription, SensorEntityDescription):
    """A sensor."""


@dataclass(frozen=True, kw_only=True)
class RunBinarySensorDescription(RunDescription, BinarySensorEntityDescription):
    """A binary sensor."""


def _phase_attributes(tests: PackTests) -> dict[str, Any] | None:
    runner = tests.runner
    return {"kind": runner.job.kind.value, "run_id": runner.job.run_id} if runner else None


def _last_attributes(tests: PackTests) -> dict[str, Any] | None:
    record = tests.latest()
    return record and {**outcome(record), "started": readable(record["started"], "started")}


def _next_attributes(tests: PackTests) -> dict[str, Any] | None:
    kind = tests.due.next_run()[0]
    return {"kind": kind.value, "waiting_for": tests.due.waiting_for(kind)} if kind else None


def _pilot_attributes(tests: PackTests) -> dict[str, Any] | None:
    record = tests.latest(Kind.PILOT)
    return record and readable({key: record.get(key) for key in ("started", "understated")})


def _pilot_sensor(key: str, figure: str, unit: str) -> RunSensorDescription:
    return RunSensorDescription(
        key=key,
        native_unit_of_measurement=unit,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=1,
        has_fn=lambda tests: Kind.PILOT in tests.kinds,
        value_fn=lambda tests: (record := tests.latest(Kind.PILOT)) and record.get(figure),
        attributes_fn=_pilot_attributes,
    )


def startable(tests: PackTests) -> list[Kind]:
    """Return the tests that are offered. A guided calibration needs no set-up."""
    if is_closed(tests.pack.config_entry.data):
        return [Kind.CALIBRATION] if energy_roles(tests.pack.source.settings) else []
    return [kind for kind in Kind if kind in tests.kinds or kind is Kind.CALIBRATION]


def may_ask(tests: PackTests) -> bool:
    """Whether a test may wait for the user's word."""
    return has_bench(tests) or (is_closed(tests.pack.config_entry.data) and tested(tests))


def has_bench(tests: PackTests) -> bool:
    """Whether a test is set up, or was when the unfinished run began."""
    return bool(tests.kinds or (tests.history.unfinished and tests.history.unfinished.config))


RUN_SENSORS = (
    RunSensorDescription(
        key="test_phase",
        device_class=SensorDeviceClass.ENUM,
        options=[IDLE, *(phase.value for phase in Phase if phase is not Phase.FINISHED)],
        value_fn=lambda tests: now.phase.value if (now := tests.progress) else IDLE,
        attributes_fn=_phase_attributes,
    ),
    RunSensorDescription(
        key="test_progress",
        native_unit_of_measurement=PERCENTAGE,
        # Whole per cent: about a hundred rows in the recorder for a run.
        value_fn=lambda tests: int(now.percent) if (now := tests.progress) else None,
    ),
    RunSensorDescription(
        key="test_next_step",
        device_class=SensorDeviceClass.ENUM,
        options=[NOTHING, *(prompt.value for prompt in Prompt)],
        value_fn=lambda tests: str((tests.progress and tests.progress.prompt) or NOTHING),
        attributes_fn=lambda tests: (
            {"slots": list(now.slots)} if (now := tests.progress) and now.slots else None
        ),
    ),
    RunSensorDescription(
        key="last_test",
        device_class=SensorDeviceClass.ENUM,
        options=[reason.value for reason in Reason],
        value_fn=lambda tests: (record := tests.latest()) and record["reason"],
        attributes_fn=_last_attributes,
    ),
    RunSensorDescription(
        key="next_test",
        device_class=SensorDeviceClass.TIMESTAMP,
        has_fn=lambda tests: bool(tests.history.schedules),
        value_fn=lambda tests: tests.next_run,
        attributes_fn=_next_attributes,
    ),
    _pilot_sensor("pilot_capacity", "capacity_ah", AMPERE_HOURS),
    _pilot_sensor("pilot_ratio", "ratio_percent", PERCENTAGE),
)
RUN_BINARY_SENSORS = (
    RunBinarySensorDescription(
        key="bench_unsafe",
        device_class=BinarySensorDeviceClass.SAFETY,
        has_fn=has_bench,
        value_fn=lambda tests: tests.unsafe,
    ),
    RunBinarySensorDescription(
        key="calibration_due",
        has_fn=lambda tests: Kind.CALIBRATION in tests.kinds,
        value_fn=lambda tests: tests.due.urgency() >= 1,
        attributes_fn=lambda tests: {"waiting_for": tests.due.waiting_for(Kind.CALIBRATION)},
    ),
)


class RunEntity(PackEntity):
    """Written only when what it shows has changed, although a run steps every two seconds."""

    entity_description: RunDescription

    def __init__(self, tests: PackTests, description: RunDescription) -> None:
        super().__init__(tests.pack, description)
        self.tests = tests
        self.value: Any = None
        self._look()

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.async_on_remove(self.tests.async_add_listener(self._handle_coordinator_update))
        self._look()

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        if self._look():
            self.async_write_ha_state()

    def _look(self) -> bool:
        before = self.value, self.extra_state_attributes
        self.value = self.entity_description.value_fn(self.tests)
        self._attr_extra_state_attributes = self.entity_description.attributes_fn(self.tests) or {}
        return before != (self.value, self.extra_state_attributes)


class RunSensor(RunEntity, SensorEntity):
    """A figure or a state of the tests."""

    entity_description: RunSensorDescription

    @property
    @override
    def native_value(self) -> StateType | datetime:
        value: StateType | datetime = self.value
        return value


class RunBinarySensor(RunEntity, BinarySensorEntity):
    """A condition of the tests."""

    entity_description: RunBinarySensorDescription

    @property
    @override
    def is_on(self) -> bool:
        return bool(self.value)


@callback
def async_add_for_tests[DescriptionT: RunDescription](
    tests: PackTests,
    async_add_entities: AddConfigEntryEntitiesCallback,
    entity_type: Callable[[PackTests, DescriptionT], RunEntity],
    descriptions: Iterable[DescriptionT],
) -> None:
    """Add each entity once it has a use, and drop those of a test that is no longer set up."""
    entry, registry = tests.pack.config_entry, er.async_get(tests.pack.hass)
    platform = async_get_current_platform().domain
    waiting = list(descriptions)

    @callback
    def add_those_in_use() -> None:
        if ready := [each for each in waiting if each.has_fn(tests)]:
            waiting[:] = [each for each in waiting if each not in ready]
            async_add_entities([entity_type(tests, each) for each in ready])

    add_those_in_use()
    for each in waiting:
        if entity_id := registry.async_get_entity_id(
            platform, DOMAIN, f"{entry.entry_id}_{each.key}"
        ):
            registry.async_remove(entity_id)
    entry.async_on_unload(tests.async_add_listener(add_those_in_use))
