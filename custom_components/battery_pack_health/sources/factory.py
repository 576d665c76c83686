"""Choose the source for a config entry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_TYPE
from homeassistant.core import HomeAssistant

from ..const import CONF_SOURCE, SourceType
from .base import SampleListener, Source
from .entities import EntitySource
from .esphome import EsphomeSource
from .followed import async_follow_renames
from .modbus import ModbusSource
from .serial import SerialSource

_SOURCES: dict[SourceType, type[Source]] = {
    SourceType.ENTITIES: EntitySource,
    SourceType.CLOSED: EntitySource,
    SourceType.SERIAL: SerialSource,
    SourceType.MODBUS: ModbusSource,
    SourceType.ESPHOME: EsphomeSource,
}


def create_source(hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> Source:
    """Return the entry's source, not yet started."""
    async_follow_renames(hass)
    return _SOURCES[entry.data[CONF_SOURCE][CONF_TYPE]](hass, entry, deliver)
