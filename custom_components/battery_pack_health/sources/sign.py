"""Correct a source that counts discharging as positive."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..const import CONF_INVERT_CURRENT, CONF_SOURCE
from ..health.sample import Sample
from ..settings import is_closed
from .base import SampleListener
from .roles import has_flow


def inverter(data: Mapping[str, Any]) -> SampleListener | None:
    """Return what turns a pack's samples the right way round, in place, if they need it."""
    if not data.get(CONF_INVERT_CURRENT):
        return None
    if is_closed(data) and not has_flow(data[CONF_SOURCE]):
        return _swap_counters
    return _negate


def _negate(sample: Sample) -> None:
    if sample.current is not None:
        sample.current = 0.0 - sample.current  # not -0.0, which a sensor would show
    if sample.power is not None:
        sample.power = 0.0 - sample.power
    if sample.period and (extremes := sample.period.current):
        sample.period = replace(sample.period, current=(-extremes[1], -extremes[0]))


def _swap_counters(sample: Sample) -> None:
    sample.charged_kwh, sample.discharged_kwh = sample.discharged_kwh, sample.charged_kwh
