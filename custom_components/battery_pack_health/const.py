"""Names shared across the integration."""

from enum import StrEnum
import logging
from typing import Final

DOMAIN: Final = "battery_pack_health"
LOGGER = logging.getLogger(__package__)

# Every announcement is this one event, told apart by its "type".
EVENT: Final = f"{DOMAIN}_event"
# A dispatcher signal, by entry id: an import, a test or the user has changed the figures.
HISTORY_CHANGED: Final = f"{DOMAIN}_history_changed_{{}}"

# An entry's data is {"source": {"type": ..., and that source's settings}, and the rest below}.
CONF_SOURCE: Final = "source"
CONF_CHEMISTRY: Final = "chemistry"
CONF_CELLS: Final = "cells"
CONF_CELL_CURVE: Final = "cell_curve"
CONF_RATED_CAPACITY: Final = "rated_capacity"
CONF_RATED_UNIT: Final = "rated_unit"
CONF_INSTALLED: Final = "installed"
CONF_INVERT_CURRENT: Final = "invert_current"
CONF_POWER_SWITCH: Final = "power_switch"
# Settings that the data seems to contradict, but that the user has said are right.
CONF_CONFIRMED: Final = "confirmed"

AMPERE_HOURS: Final = "Ah"
KILOWATT_HOURS: Final = "kWh"


class SourceType(StrEnum):
    """Ways to read a pack."""

    ENTITIES = "entities"
    CLOSED = "closed"
    SERIAL = "serial"
    MODBUS = "modbus"
    ESPHOME = "esphome"
    BANK = "bank"  # other entries' packs, in parallel


CONF_MODEL: Final = "model"
CONF_SERIAL_NUMBER: Final = "serial_number"
