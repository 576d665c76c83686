"""Keep a pack's settings as they are while a test relies on them."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.data_entry_flow import AbortFlow

from ..bench.config import CONF_GROUP
from .claims import CLAIMS
from .group import members


@callback
def async_abort_if_under_test(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """End a form, a repair or the options if the pack, or a partner that it covers for, is tested.

    Call it when the flow opens, and again before it stores: a test may have started in between.
    """
    for claim in claims.held.values() if (claims := hass.data.get(CLAIMS)) else ():
        if entry in (claim.entry, *members(hass, claim.entry, claim.job.config.get(CONF_GROUP))):
            raise AbortFlow("test_running", {"name": claim.entry.title})
