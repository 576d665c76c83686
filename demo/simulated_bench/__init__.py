"""The demo's stand-in for other integrations: simulated rigs as devices with entities."""

from datetime import datetime, timedelta
import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_time_interval

from .rigs import PLATFORMS, RIGS

STEP = timedelta(seconds=1)


async def async_setup_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Run one rig in real time."""
    rig = entry.runtime_data = RIGS[entry.data["rig"]]()
    stepped_at = time.monotonic()

    @callback
    def step(_: datetime) -> None:
        nonlocal stepped_at
        seconds = time.monotonic() - stepped_at
        stepped_at += seconds
        rig.advance(seconds)
        async_dispatcher_send(hass, entry.entry_id, rig.read())

    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    entry.async_on_unload(async_track_time_interval(hass, step, STEP))
    return True


async def async_unload_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Stop one rig."""
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)
