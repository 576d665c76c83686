"""Which config entries are banks, and which packs are in them."""

from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_SOURCE, DOMAIN
from ..runtime import PackConfigEntry
from ..settings import is_bank, is_closed

# A bank's source is {"type": "bank", "packs": [entry ids]}. Its shunt goes under the role that
# any current sensor has, and so is read, converted and followed through renames like one.
CONF_PACKS: Final = "packs"
CONF_SHUNT: Final = "current"


def open_packs(hass: HomeAssistant) -> dict[str, PackConfigEntry]:
    """Return the packs that give their current, and so can be in a bank, by their entry ids."""
    return {
        entry.entry_id: entry
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if not is_bank(entry.data) and not is_closed(entry.data)
    }


def packs_of(hass: HomeAssistant, bank: ConfigEntry) -> list[PackConfigEntry]:
    """Return a bank's packs, loaded or not. One that has been deleted is left out."""
    packs = open_packs(hass)
    return [packs[entry_id] for entry_id in bank.data[CONF_SOURCE][CONF_PACKS] if entry_id in packs]
