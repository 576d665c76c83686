"""The demo writes these entries itself."""

from homeassistant.config_entries import ConfigFlow


class StandInFlow(ConfigFlow, domain=__name__.split(".")[-2]):
    """Home Assistant loads no entry without a flow."""
