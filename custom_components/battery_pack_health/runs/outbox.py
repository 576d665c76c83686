"""Send each result to the management address. No test ever waits for this."""

import asyncio
from datetime import datetime
from typing import Any, Final

from aiohttp import ClientError, ClientTimeout
from homeassistant.core import CALLBACK_TYPE, HassJob, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.helpers.event import async_call_later

from ..bench.config import CONF_MANAGEMENT_URL
from ..const import DOMAIN, LOGGER
from ..coordinator import PackCoordinator
from ..procedures.codes import Kind
from .admission import subentry_of
from .archive import without_curves
from .history import History
from .outcome import readable
from .records import Record

TIMEOUT: Final = ClientTimeout(total=15)
FIRST_WAIT_SECONDS: Final = 60
LONGEST_WAIT_SECONDS: Final = 6 * 3600
# About four hours of trying: longer than a server's maintenance.
FAILURES_BEFORE_REPAIR: Final = 8
# A year of daily tests. Older results stay in the history, and are no longer sent.
MAX_WAITING: Final = 400


class Outbox:
    """The address is looked up at each attempt, so correcting it delivers what was waiting."""

    def __init__(self, pack: PackCoordinator, history: History) -> None:
        self._pack = pack
        self._hass = pack.hass
        self._history = history
        self._issue_id = f"management_unreachable.{pack.config_entry.entry_id}"
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._sending: asyncio.Task[None] | None = None

    def add(self, record: Record) -> None:
        """Note a run as owed, where there is an address. It is stored along with the run."""
        outbox = self._history.outbox
        if self._url(record) and record["run_id"] not in outbox:
            outbox.append(record["run_id"])
            del outbox[:-MAX_WAITING]

    @callback
    def async_send(self, _: datetime | None = None) -> None:
        """Send what is owed, in the background."""
        if self._history.outbox and (self._sending is None or self._sending.done()):
            self.async_stop()
            self._sending = self._pack.config_entry.async_create_background_task(
                self._hass, self._async_send_all(), "send test results"
            )

    @callback
    def async_stop(self) -> None:
        """Stop trying."""
        if self._cancel_timer:
            self._cancel_timer()
        if self._sending:
            self._sending.cancel()
        self._cancel_timer = self._sending = None

    async def _async_send_all(self) -> None:
        history = self._history
        failures: dict[str, str] = {}
        while run_id := next((one for one in history.outbox if one not in failures), None):
            record = history.find(run_id)
            if record and (url := self._url(record)) and (why := await self._post(url, record)):
                failures[run_id] = why
            else:
                history.outbox = [one for one in history.outbox if one != run_id]
        if failures:
            self._back_off(failures.popitem()[1])
        else:
            history.failed_sends = 0
            ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)
        history.async_save_later()

    async def _post(self, url: str, record: Record) -> str | None:
        """Return why it failed. That never names the address, which may hold a secret."""
        try:
            async with async_get_clientsession(self._hass).post(
                url, json=self._payload(record), timeout=TIMEOUT, allow_redirects=False
            ) as response:
                return None if response.status // 100 == 2 else f"HTTP {response.status}"
        except (ClientError, TimeoutError, ValueError) as error:
            return type(error).__name__

    def _back_off(self, why: str) -> None:
        history, name = self._history, self._pack.config_entry.title
        if not history.failed_sends:
            LOGGER.warning("A result of %s could not be sent, and will be retried: %s", name, why)
        wait_seconds = min(FIRST_WAIT_SECONDS << history.failed_sends, LONGEST_WAIT_SECONDS)
        history.failed_sends += 1
        retry = HassJob(self.async_send, cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(self._hass, wait_seconds, retry)
        if history.failed_sends >= FAILURES_BEFORE_REPAIR:
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                self._issue_id,
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING,
                translation_key="management_unreachable",
                translation_placeholders={"name": name, "error": why},
            )

    def _url(self, record: Record) -> str | None:
        subentry = subentry_of(self._pack.config_entry, Kind(record["kind"]))
        return subentry.data.get(CONF_MANAGEMENT_URL) if subentry else None

    def _payload(self, record: Record) -> dict[str, Any]:
        about = {"name": self._pack.config_entry.title, "device_id": self._pack.device_id}
        return about | dict(readable(without_curves(record)))
