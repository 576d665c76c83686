"""The subscription that feeds a card. It outlives reloads of its pack."""

from typing import Any, Final

from homeassistant.components import websocket_api
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import voluptuous as vol

from ..const import DOMAIN
from ..runs.reports.view import signed_links
from ..runtime import PackRuntime, pack_of_device
from ..settings import is_bank
from .bank_parts import bank_parts
from .parts import Parts, pack_parts
from .run_parts import past_runs, run_parts

MOST_RUNS: Final = 200
_PASSING_STATES: Final = (
    ConfigEntryState.NOT_LOADED,
    ConfigEntryState.SETUP_IN_PROGRESS,
    ConfigEntryState.UNLOAD_IN_PROGRESS,
)


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the card's websocket API."""
    websocket_api.async_register_command(hass, _subscribe)
    websocket_api.async_register_command(hass, _runs)
    websocket_api.async_register_command(hass, _report_link)


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/subscribe", vol.Required(ATTR_DEVICE_ID): str}
)
@callback
def _subscribe(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send every part of a pack's card, and then each part that changes."""
    feed = _Feed(hass, connection, msg["id"], msg[ATTR_DEVICE_ID])
    connection.subscriptions[msg["id"]] = feed.async_close
    connection.send_result(msg["id"])
    feed.async_attach()


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/runs",
        vol.Required(ATTR_DEVICE_ID): str,
        vol.Optional("offset", default=0): vol.All(int, vol.Range(min=0)),
        vol.Optional("limit", default=10): vol.All(int, vol.Range(min=1, max=MOST_RUNS)),
    }
)
@callback
def _runs(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Return some of a pack's past runs, newest first."""
    entry = pack_of_device(hass, msg[ATTR_DEVICE_ID])
    runs = past_runs(entry.runtime_data.tests, msg["offset"], msg["limit"])
    connection.send_result(msg["id"], {"runs": runs})


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/report_link",
        vol.Required(ATTR_DEVICE_ID): str,
        vol.Required("run_id"): str,
    }
)
@callback
def _report_link(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Return the paths of a run's reports, signed for the user who asks."""
    entry = pack_of_device(hass, msg[ATTR_DEVICE_ID])
    if entry.runtime_data.tests.find(msg["run_id"]) is None:
        connection.send_error(msg["id"], websocket_api.ERR_NOT_FOUND, "No such run")
    else:
        connection.send_result(msg["id"], signed_links(hass, entry, msg["run_id"]))


class _Feed:
    """One card's subscription."""

    def __init__(
        self,
        hass: HomeAssistant,
        connection: websocket_api.ActiveConnection,
        message_id: int,
        device_id: str,
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._message_id = message_id
        self._device_id = device_id
        self._sent: Parts = {}
        self._listeners: list[CALLBACK_TYPE] = []
        self._stop_watching = async_dispatcher_connect(
            hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed
        )

    @callback
    def async_close(self) -> None:
        """End the subscription."""
        self._stop_watching()
        self._async_detach()

    @callback
    def async_attach(self) -> None:
        """Follow the pack as it is loaded now, or say why there is nothing to follow."""
        self._async_detach()
        _, entry = dr.async_get_device_and_config_entry_for_domain(
            self._hass, self._device_id, domain=DOMAIN
        )
        if entry is None:
            self._async_send({"state": "unknown"})
        elif entry.disabled_by:
            self._async_send({"state": "disabled"})
        elif entry.state is not ConfigEntryState.LOADED:
            self._async_send({"state": "loading" if entry.state in _PASSING_STATES else "failed"})
        elif is_bank(entry.data):
            bank = entry.runtime_data
            self._listeners = [bank.async_add_listener(lambda: self._async_send(bank_parts(bank)))]
            self._async_send({"state": "ready"} | bank_parts(bank))
        else:
            self._async_follow(entry.runtime_data)

    @callback
    def _async_follow(self, runtime: PackRuntime) -> None:
        pack, tests, importer = runtime.coordinator, runtime.tests, runtime.importer
        self._listeners = [
            pack.live.async_add_listener(lambda: self._async_send(pack_parts(pack))),
            tests.async_add_listener(lambda: self._async_send(run_parts(tests))),
            importer.async_add_listener(lambda: self._async_send({"importing": importer.progress})),
        ]
        ready = {"state": "ready", "importing": importer.progress}
        self._async_send(ready | pack_parts(pack) | run_parts(tests))

    @callback
    def _async_detach(self) -> None:
        while self._listeners:
            self._listeners.pop()()

    @callback
    def _async_entry_changed(self, change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self.async_attach()

    @callback
    def _async_send(self, parts: Parts) -> None:
        changed = {name: part for name, part in parts.items() if self._sent.get(name, ...) != part}
        if changed:
            self._sent |= changed
            self._connection.send_event(self._message_id, changed)
