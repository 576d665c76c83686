"""The integration's actions, one file per subject."""

from homeassistant.core import HomeAssistant, callback

from . import history, report, tests, upkeep


@callback
def async_setup_actions(hass: HomeAssistant) -> None:
    """Register every action."""
    history.async_register(hass)
    report.async_register(hass)
    tests.async_register(hass)
    upkeep.async_register(hass)
