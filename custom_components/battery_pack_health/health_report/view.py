"""Serve a pack's health report to a user who is logged in, or who has a signed link."""

from http import HTTPStatus
from typing import Final

from aiohttp import hdrs, web
from homeassistant.components.http.auth import async_sign_path
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView
from homeassistant.util import dt as dt_util

from ..const import CONF_CONFIRMED, CONF_MODEL, CONF_SERIAL_NUMBER, DOMAIN
from ..events import pack_name
from ..runs.reports.view import LINK_LIFETIME
from ..runtime import PackConfigEntry
from ..settings import is_bank
from .page import render_page, sheet_name
from .report import Identity, Report
from .sheet import render_sheet

PATH: Final = f"/api/{DOMAIN}/health_report"

_HEADERS: Final = {
    # The page is whole in itself. Whatever its text holds, it can run and load nothing.
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
    "Cache-Control": "no-store",
}


def signed_links(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, str]:
    """Return the paths of a pack's report, as `html` and `csv`, which open without a login."""
    return {
        suffix: async_sign_path(hass, f"{PATH}/{entry.entry_id}.{suffix}", LINK_LIFETIME)
        for suffix in ("html", "csv")
    }


class HealthReportView(HomeAssistantView):
    """One pack's health, as a printable page or as CSV."""

    url = PATH + "/{entry_id:[0-9A-Za-z_]+}.{suffix:csv|html}"
    name = f"api:{DOMAIN}:health_report"

    async def get(self, request: web.Request, entry_id: str, suffix: str) -> web.Response:
        """Return the report."""
        hass = request.app[KEY_HASS]
        entry = hass.config_entries.async_get_entry(entry_id)
        loaded = entry and entry.domain == DOMAIN and entry.state is ConfigEntryState.LOADED
        if not (entry and loaded) or is_bank(entry.data):
            return self.json_message("No such battery", HTTPStatus.NOT_FOUND)
        report = _report(hass, entry)
        if suffix == "html":
            page = await hass.async_add_executor_job(render_page, report, hass.config.language)
            return web.Response(text=page, content_type="text/html", headers=_HEADERS)
        sheet = await hass.async_add_executor_job(render_sheet, report)
        download = {hdrs.CONTENT_DISPOSITION: f'attachment; filename="{sheet_name(report)}"'}
        return web.Response(text=sheet, content_type="text/csv", headers=_HEADERS | download)


def _report(hass: HomeAssistant, entry: PackConfigEntry) -> Report:
    options = entry.options
    return Report.of(
        entry.runtime_data.coordinator.monitor,
        Identity(pack_name(hass, entry), options.get(CONF_MODEL), options.get(CONF_SERIAL_NUMBER)),
        dt_util.utcnow().timestamp(),
        dt_util.get_default_time_zone(),
        entry.data.get(CONF_CONFIRMED, ()),
    )
