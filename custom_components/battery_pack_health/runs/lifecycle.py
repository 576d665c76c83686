"""What the tests of all packs share, from Home Assistant's start to its stop."""

import asyncio
from contextlib import suppress

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HassJob, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, ConfigEntryNotReady

from ..const import DOMAIN
from ..procedures.codes import Kind
from ..storage import PackStore
from . import history, recovery
from .claims import CLAIMS, Claims
from .notifier import Notifier
from .reports.view import ReportView
from .safe_state import async_watch_start
from .scheduler import Scheduler


@callback
def async_setup_runs(hass: HomeAssistant) -> None:
    """Start the scheduler, serve the reports, and see that no bench is left on at a stop."""
    claims = hass.data[CLAIMS] = Claims(hass)
    async_watch_start(hass)
    Scheduler(hass).async_start()
    hass.http.register_view(ReportView())

    async def stop_all() -> None:
        claims.closed = True
        await asyncio.gather(
            *(guard.async_attempt() for guards in claims.guards.values() for guard in guards),
            *(stop() for stop in claims.at_stop.values()),
        )

    # A shutdown job runs while the integrations that own the switches still work.
    hass.async_add_shutdown_job(HassJob(stop_all))


async def async_guard_disabled_packs(hass: HomeAssistant) -> None:
    """Switch off the bench of each pack that was disabled in the middle of a run."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        if entry.disabled_by:
            store = PackStore(hass, entry, recovery.STORE_NAME)
            with suppress(ConfigEntryError, ConfigEntryNotReady):
                await recovery.async_recover(hass, entry, store)


async def async_remove_runs(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete a pack's runs. A bench that was in use stays taken until it is confirmed off."""
    if (claims := hass.data.get(CLAIMS)) and (claim := claims.held.get(entry.entry_id)):
        claims.unsaved.pop(entry.entry_id, None)
        if claim.job.kind is not Kind.CALIBRATION or claim.job.has_controls:
            Notifier(hass, entry, claim.job).async_repair("test_abandoned", lasting=True)

        async def release() -> None:
            claims.guards.pop(entry.entry_id, None)
            claims.release(entry)

        if guards := claims.guarded(entry):
            guards[0].when_safe = release
        else:
            await release()
    for name in (recovery.STORE_NAME, history.STORE_NAME):
        await PackStore(hass, entry, name).async_remove()
