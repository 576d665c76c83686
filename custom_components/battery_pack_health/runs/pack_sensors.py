"""The pack's own sensors as a run reads them: raw, each with its own age, and as at its start."""

from collections.abc import Iterator, Mapping
from math import inf
import time
from typing import Any, Final, cast

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_TYPE, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..bench.freshness import Freshness
from ..const import CONF_INVERT_CURRENT, CONF_SOURCE, SourceType
from ..health.sample import Sample
from ..procedures.codes import Kind
from ..procedures.roles import Role, slot_role
from ..procedures.signals import Reading
from ..sources.entities import take_state
from ..sources.roles import FLOW_ROLES, SampleBuilder, entity_roles, replace_entity
from ..sources.settings import SensorRoles
from ..sources.sign import inverter
from .job import Job

_SECRETS: Final = frozenset({"encryption_key"})  # may be renewed during a run, and is not stored
_NO_VALUE: Final = (STATE_UNAVAILABLE, STATE_UNKNOWN)
_ROLES: Final = dict.fromkeys(FLOW_ROLES, Role.CURRENT) | {
    "voltage": Role.VOLTAGE,
    "temperatures": Role.TEMPERATURE,
    "cells": Role.CELL_VOLTAGE,
    "cell_min": Role.CELL_MIN,
    "cell_max": Role.CELL_MAX,
}


def pin(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Return a pack's source and sign, with its entities named so that a rename changes nothing."""
    source = {key: value for key, value in data[CONF_SOURCE].items() if key not in _SECRETS}
    return {
        CONF_SOURCE: _renamed(hass, source, "id"),
        CONF_INVERT_CURRENT: data.get(CONF_INVERT_CURRENT, False),
    }


def _renamed(hass: HomeAssistant, source: dict[str, Any], by: str) -> dict[str, Any]:
    registry = er.async_get(hass)
    for name in dict(entity_roles(source)):
        if known := registry.async_get(name):
            source = replace_entity(source, name, getattr(known, by))
    return source


class ReportClock:
    """The age of a source's last report, on a clock that cannot be set."""

    def __init__(self) -> None:
        self._reported: float | None = None
        self._looked_at = self.reported_at = -inf

    def age(self, reported: float) -> float:
        """Return the seconds since a report that the wall clock has stamped."""
        now = time.monotonic()
        if reported != self._reported:
            by_wall_clock = abs(dt_util.utcnow().timestamp() - reported)
            self.reported_at = now - min(by_wall_clock, now - self._looked_at)
        self._reported, self._looked_at = reported, now
        return now - self.reported_at


class PackSensors:
    """Entities are read from their states, so those serve also while the pack is not loaded."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, job: Job) -> None:
        self._hass = hass
        self._entry = entry
        self._job = job
        self._pinned = job.pinned or pin(hass, entry.data)
        self._freshness = Freshness(hass)
        self._clock = ReportClock()
        self.has_entities: bool = self._pinned[CONF_SOURCE][CONF_TYPE] == SourceType.ENTITIES

    def read(self) -> dict[str, Reading]:
        """Return each reading that is known."""
        if self.has_entities:
            return self._read_entities()
        runtime = getattr(self._entry, "runtime_data", None)
        if runtime is None or pin(self._hass, self._entry.data) != self._pinned:
            return {}  # another source may be another battery
        sample, heard_at = runtime.coordinator.raw, runtime.coordinator.source.heard_at
        if sample is None or heard_at is None:
            return {}
        age = self._clock.age(heard_at)
        return {role: Reading(value, age) for role, value in self.values(sample).items()}

    def values(self, sample: Sample) -> dict[str, float]:
        """Return a sample's values by role."""
        return {role: value for role, value in self._values(sample) if value is not None}

    def _read_entities(self) -> dict[str, Reading]:
        source = _renamed(self._hass, self._pinned[CONF_SOURCE], "entity_id")
        builder = SampleBuilder(cast(SensorRoles, source))
        sensors: dict[tuple[Role, str], tuple[Role, State]] = {}
        for entity_id, name in entity_roles(source):
            if state := self._hass.states.get(entity_id):
                take_state(builder, entity_id, state)
                if (role := _ROLES.get(name)) and state.state not in _NO_VALUE:
                    sensors[role, entity_id] = role, state
        sample = builder.sample(dt_util.utcnow().timestamp())
        if invert := inverter(self._pinned):
            invert(sample)
        ages: dict[str, list[float]] = {}
        cells = source.get("cells", [])
        for (role, entity_id), age in self._freshness.ages(sensors).items():
            ages.setdefault(role, []).append(age)
            if role is Role.CELL_VOLTAGE and len(cells) == len(sample.cell_voltages):
                ages[slot_role(role, cells.index(entity_id) + 1)] = [age]
        return {role: Reading(it, _age(role, ages)) for role, it in self.values(sample).items()}

    def _values(self, sample: Sample) -> Iterator[tuple[str, float | None]]:
        yield Role.VOLTAGE, sample.voltage
        yield Role.CURRENT, sample.current
        probes = [celsius for celsius in sample.temperatures if celsius is not None]
        self._job.probes = most = max(self._job.probes, len(probes))
        if probes and len(probes) == most:  # the one that fell silent may be the hottest
            yield Role.TEMPERATURE, max(probes)
            yield Role.TEMPERATURE_LOW, min(probes)
        if self._job.kind is Kind.SCREENING:
            for slot, volts in enumerate(sample.cell_voltages, 1):
                yield slot_role(Role.CELL_VOLTAGE, slot), volts
        elif self._job.kind is Kind.CALIBRATION:
            cells = [volts for volts in sample.cell_voltages if volts is not None]
            complete = cells and len(cells) == len(sample.cell_voltages)
            yield Role.CELL_MIN, min(cells) if complete else sample.cell_min
            yield Role.CELL_MAX, max(cells) if complete else sample.cell_max


def _age(role: str, ages: Mapping[str, list[float]]) -> float:
    """Return the age of the oldest sensor that a role's value rests on."""
    if role == Role.CURRENT:  # of a pair for the two directions, one stands still
        return min(ages.get(role, [inf]))
    if role == Role.TEMPERATURE_LOW:
        role = Role.TEMPERATURE
    return max(ages.get(role) or ages.get(Role.CELL_VOLTAGE) or [inf])
