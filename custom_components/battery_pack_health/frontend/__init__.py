"""The dashboard card: its files, and the data that it subscribes to."""

from homeassistant.core import HomeAssistant

from .resource import async_offer_card, async_serve_card, async_withdraw_card
from .websocket import async_register_commands

__all__ = ["async_offer_card", "async_setup_card", "async_withdraw_card"]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Serve the card's files and its websocket API."""
    async_register_commands(hass)
    await async_serve_card(hass)
