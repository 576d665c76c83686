"""The integration's actions, one file per subject."""

from homeassistant.core import HomeAssistant, callback

from . import upkeep


@callback
def async_setup_actions(hass: HomeAssistant) -> None:
    """Register every action."""
    upkeep.async_register(hass)
