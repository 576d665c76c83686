"""The card's websocket API."""

from typing import Any, Final

from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.messages import construct_event_message
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util.hass_dict import HassKey
import voluptuous as vol

from ..const import DOMAIN
from ..health_report import view as health_report
from ..runs.reports import view as run_report
from ..runtime import pack_of_device
from .feeds import Feeds
from .run_parts import past_runs

MOST_RUNS: Final = 200
_FEEDS: HassKey[Feeds] = HassKey(f"{DOMAIN}_feeds")


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the card's websocket API."""
    hass.data[_FEEDS] = Feeds(hass)
    websocket_api.async_register_command(hass, _subscribe)
    websocket_api.async_register_command(hass, _runs)
    websocket_api.async_register_command(hass, _report_link)
    websocket_api.async_register_command(hass, _health_report_link)


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/subscribe", vol.Required(ATTR_DEVICE_ID): str}
)
@callback
def _subscribe(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Send every part of a pack's card, and then each part that changes."""

    @callback
    def send(parts: bytes) -> None:
        connection.send_message(construct_event_message(msg["id"], parts))

    connection.send_result(msg["id"])
    connection.subscriptions[msg["id"]] = hass.data[_FEEDS].async_subscribe(
        msg[ATTR_DEVICE_ID], send
    )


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
        raise ServiceValidationError(
            translation_domain=DOMAIN,
            translation_key="unknown_run",
            translation_placeholders={"run_id": msg["run_id"]},
        )
    connection.send_result(msg["id"], run_report.signed_links(hass, entry, msg["run_id"]))


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/health_report_link", vol.Required(ATTR_DEVICE_ID): str}
)
@callback
def _health_report_link(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Return the paths of a pack's health report, signed for the user who asks."""
    entry = pack_of_device(hass, msg[ATTR_DEVICE_ID])
    connection.send_result(msg["id"], health_report.signed_links(hass, entry))
