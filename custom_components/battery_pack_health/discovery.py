"""Offer the other batteries in this Home Assistant as discovered, once one has been added."""

from datetime import datetime
from typing import Final

from homeassistant.config_entries import SOURCE_INTEGRATION_DISCOVERY, ConfigFlowContext
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, Event, HassJob, HomeAssistant, callback
from homeassistant.helpers import discovery_flow
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.start import async_at_started

from .const import DOMAIN
from .finder.search import async_new_known_batteries

# An integration adds its sensors one by one, and they take a moment to get their readings.
SETTLE_SECONDS: Final = 10


@callback
def async_setup_discovery(hass: HomeAssistant) -> None:
    """Look once Home Assistant runs, and again whenever sensors have come or gone."""
    cancel: CALLBACK_TYPE | None = None

    async def look(_: datetime) -> None:
        nonlocal cancel
        cancel = None
        await _async_offer(hass)

    @callback
    def look_soon(_: object) -> None:
        nonlocal cancel
        job = HassJob(look, cancel_on_shutdown=True)
        cancel = cancel or async_call_later(hass, SETTLE_SECONDS, job)

    @callback
    def registry_updated(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        # This includes a new pack's own sensors, whereupon its offer is withdrawn.
        change = event.data
        if change["action"] != "update" and change["entity_id"].startswith(f"{Platform.SENSOR}."):
            look_soon(event)

    @callback
    def started(_: HomeAssistant) -> None:
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, registry_updated)
        look_soon(None)

    async_at_started(hass, started)


async def _async_offer(hass: HomeAssistant) -> None:
    names = {battery.key: battery.name for battery in await async_new_known_batteries(hass)}
    flows = hass.config_entries.flow
    offers = flows.async_progress_by_handler(
        DOMAIN, match_context={"source": SOURCE_INTEGRATION_DISCOVERY}
    )
    for offer in offers:
        if (key := offer["context"].get("unique_id")) in names:
            del names[key]
        else:
            flows.async_abort(offer["flow_id"])
    for key, name in names.items():
        context = ConfigFlowContext(source=SOURCE_INTEGRATION_DISCOVERY)
        discovery_flow.async_create_flow(hass, DOMAIN, context, {"key": key, "name": name})
