"""A battery's own lifetime counters, which know of the time before it was added."""

from contextlib import suppress
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant

from ..quantities.units import converter
from ..settings import CONF_CYCLE_COUNTER, CONF_ENERGY_COUNTER, SECTION_LIFETIME
from .base import Source
from .device import DeviceSource


class Counters(TypedDict):
    """As they stand now."""

    discharged_kwh: float | None
    cycles: float | None


def read_counters(hass: HomeAssistant, entry: ConfigEntry, source: Source) -> Counters:
    """Return those of the sensors chosen in the options, or else of a BMS that is read directly."""
    chosen = entry.options.get(SECTION_LIFETIME, {})
    kwh, unit = _number(hass, chosen.get(CONF_ENERGY_COUNTER))
    cycles = _number(hass, chosen.get(CONF_CYCLE_COUNTER))[0]
    if CONF_CYCLE_COUNTER not in chosen and isinstance(source, DeviceSource) and source.reading:
        cycles = source.reading.cycles
    to_kwh = converter("energy", unit) if unit else None
    return Counters(discharged_kwh=to_kwh(kwh) if to_kwh and kwh else None, cycles=cycles)


def _number(hass: HomeAssistant, entity_id: str | None) -> tuple[float | None, str | None]:
    if entity_id and (state := hass.states.get(entity_id)):
        with suppress(ValueError):
            return float(state.state), state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return None, None
