"""Names shared across the integration."""

from enum import StrEnum
import logging
from typing import Final

DOMAIN: Final = "battery_pack_health"
LOGGER = logging.getLogger(__package__)

# A config entry's data is {"source": {"type": ..., and that source's settings}, and the rest below}.
CONF_SOURCE: Final = "source"
CONF_CHEMISTRY: Final = "chemistry"
CONF_CELLS: Final = "cells"
CONF_RATED_CAPACITY: Final = "rated_capacity"
CONF_RATED_UNIT: Final = "rated_unit"
CONF_INVERT_CURRENT: Final = "invert_current"


class SourceType(StrEnum):
    """Ways to read a pack."""

    ENTITIES = "entities"
    CLOSED = "closed"
    SERIAL = "serial"
    MODBUS = "modbus"
    ESPHOME = "esphome"
