"""Serve a run to a user who is logged in, or who has a signed link."""

from contextlib import suppress
from datetime import timedelta
from http import HTTPStatus
from typing import Final

from aiohttp import hdrs, web
from homeassistant.components.http.auth import async_sign_path
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.helpers.network import NoURLAvailableError, get_url

from ...const import DOMAIN
from ...events import pack_name
from ...settings import is_bank
from ...texts import Texts
from .page import render_page
from .sheet import render_sheet

PATH: Final = f"/api/{DOMAIN}/report"
# Long enough for a link in a notification to be opened that day.
LINK_LIFETIME: Final = timedelta(hours=24)

_HEADERS: Final = {
    # The page is whole in itself. Whatever its text holds, it can run and load nothing.
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
    "Cache-Control": "no-store",
}


def signed_links(hass: HomeAssistant, entry: ConfigEntry, run_id: str) -> dict[str, str]:
    """Return the paths of a run's two reports, which open without a login."""
    return {
        name: async_sign_path(hass, f"{PATH}/{entry.entry_id}/{run_id}.{suffix}", LINK_LIFETIME)
        for name, suffix in (("page", "html"), ("csv", "csv"))
    }


def base_url(hass: HomeAssistant) -> str:
    """Return what makes those paths whole addresses, where Home Assistant knows its own."""
    with suppress(NoURLAvailableError):
        return get_url(hass, require_current_request=True)
    with suppress(NoURLAvailableError):
        return get_url(hass)
    return ""


class ReportView(HomeAssistantView):
    """One run, as CSV or as a printable page."""

    url = PATH + "/{entry_id}/{run_id:[0-9A-Z]+}.{suffix:csv|html}"
    name = f"api:{DOMAIN}:report"

    async def get(
        self, request: web.Request, entry_id: str, run_id: str, suffix: str
    ) -> web.Response:
        """Return the report."""
        hass = request.app[KEY_HASS]
        entry = hass.config_entries.async_get_entry(entry_id)
        loaded = entry and entry.domain == DOMAIN and entry.state is ConfigEntryState.LOADED
        is_pack = entry and loaded and not is_bank(entry.data)
        if not (entry and is_pack and (record := entry.runtime_data.tests.find(run_id))):
            return self.json_message(Texts(hass)("no_such_run"), HTTPStatus.NOT_FOUND)
        name = pack_name(hass, entry)
        if suffix == "html":
            page = await hass.async_add_executor_job(render_page, Texts(hass), name, record)
            return web.Response(text=page, content_type="text/html", headers=_HEADERS)
        sheet = await hass.async_add_executor_job(render_sheet, name, record)
        download = {
            hdrs.CONTENT_DISPOSITION: f'attachment; filename="{record["kind"]}-{run_id}.csv"'
        }
        return web.Response(text=sheet, content_type="text/csv", headers=_HEADERS | download)
