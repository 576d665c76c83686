"""What is announced on the event bus."""

from enum import StrEnum
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID, ATTR_NAME, CONF_TYPE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.start import async_at_started
from homeassistant.util import dt as dt_util

from .const import DOMAIN, EVENT
from .health.results import (
    CELL_ALERTS,
    AlertChanged,
    Event,
    Measurement,
    PowerChanged,
    Snapshot,
    WarrantyEnding,
)


class EventType(StrEnum):
    """Types of event besides the alerts, which go by their own names."""

    ALERT_CLEARED = "alert_cleared"
    CAPACITY_MEASURED = "capacity_measured"
    POWERED_ON = "powered_on"
    WARRANTY_ENDING = "warranty_ending"
    PACK_DROPPED_OUT = "pack_dropped_out"
    LOW_SHARE = "low_share"
    TEST_STARTED = "test_started"
    TEST_WAITING = "test_waiting"
    TEST_FINISHED = "test_finished"
    TEST_FAILED = "test_failed"
    BENCH_UNSAFE = "bench_unsafe"


def _device(hass: HomeAssistant, entry: ConfigEntry) -> dr.DeviceEntry | None:
    identifier = (DOMAIN, entry.entry_id)
    return dr.async_get(hass).async_get_device_by_identifier(identifier, entry.entry_id)


def pack_name(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return what the user calls a pack now."""
    device = _device(hass, entry)
    return (device and device.name_by_user) or entry.title


@callback
def async_announce(
    hass: HomeAssistant, entry: ConfigEntry, event_type: str, data: dict[str, Any]
) -> None:
    """Fire an event about a pack."""
    device = _device(hass, entry)
    about = {
        CONF_TYPE: str(event_type),
        ATTR_DEVICE_ID: device and device.id,
        ATTR_NAME: pack_name(hass, entry),
    }
    # No automation listens until Home Assistant has started, and it often starts with the pack.
    async_at_started(hass, callback(lambda _: hass.bus.async_fire(EVENT, data | about)))


def rounded(value: float | None, digits: int) -> float | None:
    """Round a figure that may be missing."""
    return None if value is None else round(value, digits)


def local_date(time: float) -> str:
    """Return the date of a time, in Home Assistant's zone."""
    return dt_util.as_local(dt_util.utc_from_timestamp(time)).date().isoformat()


def three_figures(value: float) -> float:
    """Round an amount of any size to what is known of it."""
    return float(f"{value:.3g}")


def storage_advice(ratio_percent: float | None, alert_percent: float) -> str | None:
    """Return the key of the advice that goes with a degradation ratio."""
    if ratio_percent is None:
        return None
    if ratio_percent > alert_percent:
        return "store_cooler_or_emptier"
    return "watch_hot_storage" if ratio_percent > 0 else "stored_well"


def describe(
    event: Event, snapshot: Snapshot, alert_percent: float
) -> tuple[str, dict[str, Any]] | None:
    """Return the type and data with which an event of the science is announced, if it is."""
    match event:
        case AlertChanged(alert=alert, active=active):
            cells = [c for c in snapshot.cells if c.finding and CELL_ALERTS[c.finding] is alert]
            gains = [cell.recoverable_ah for cell in cells if cell.recoverable_ah]
            return alert.value if active else EventType.ALERT_CLEARED, {
                "alert": alert.value,
                "state_of_health": rounded(snapshot.health_percent, 1),
                "degradation_ratio": rounded(snapshot.degradation_ratio_percent, 1),
                "weakest_cell": snapshot.weakest_cell,
                "cells": [cell.number for cell in cells if cell.number],
                "recoverable_ah": rounded(max(gains, default=None), 1),
                "capacity": snapshot.estimate and round(snapshot.estimate.capacity, 3),
                "capacity_before": rounded(snapshot.capacity_before_change, 3),
            }
        case Measurement():
            return EventType.CAPACITY_MEASURED, {
                "capacity": round(event.capacity, 3),
                "method": event.method.value,
                "accepted": event.accepted,
                "verdict": event.verdict.value,
            }
        case WarrantyEnding():
            return EventType.WARRANTY_ENDING, {
                "ends": local_date(event.ends),
                "state_of_health": rounded(snapshot.health_percent, 1),
            }
        case PowerChanged(on=True):
            return EventType.POWERED_ON, {
                "degradation_ratio": rounded(event.ratio_percent, 1),
                "off_hours": rounded(event.off_hours, 2),
                "hot_and_full": event.stressed,
                "advice": storage_advice(event.ratio_percent, alert_percent),
            }
    return None
