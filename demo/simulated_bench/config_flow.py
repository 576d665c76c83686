"""The demo writes these entries itself."""

from homeassistant.config_entries import ConfigFlow

from .rigs import DOMAIN


class RigFlow(ConfigFlow, domain=DOMAIN):
    """Home Assistant loads no entry without a flow."""
