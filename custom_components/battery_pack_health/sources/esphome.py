"""A pack behind an ESPHome node, whose pushed states never become entities of their own."""

import asyncio
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NoReturn, override

from homeassistant.components import zeroconf
from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from zeroconf.asyncio import AsyncZeroconf

from ..const import DOMAIN
from ..protocols.esphome import Entity, Kind, State, connect
from ..protocols.reading import LinkError, WrongKeyError
from .base import SampleListener
from .device import DeviceSource
from .esphome_pack import (
    BmsOfflineError,
    ReportInterval,
    chosen_entities,
    pack_reading,
    unusable_entities,
)
from .settings import EsphomeSettings

if TYPE_CHECKING:
    from ..protocols.esphome_client import Connection

# A node sends a BMS's sensors one by one, in batches 0.1 s apart. This makes them one reading.
BURST_SECONDS = 0.5
# After this long without news the node is pinged, and the steady reading is delivered again.
HEARTBEAT_SECONDS = 5.0


@callback
def shared_zeroconf(hass: HomeAssistant) -> AsyncZeroconf | None:
    """Return Home Assistant's resolver of .local names, if it runs one."""
    if "zeroconf" not in hass.config.components:
        return None
    return zeroconf.async_get_async_zeroconf(hass)


class EsphomeSource(DeviceSource[EsphomeSettings]):
    """Follows a node's states, and connects again whenever the link is lost."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        super().__init__(hass, entry, deliver)
        self._roles = dict(chosen_entities(self.settings))
        self._states: dict[Entity, State] = {}
        self._interval = ReportInterval()
        self._news = asyncio.Event()
        self._connection: Connection | None = None
        self._issue_id = f"esphome_sensors.{entry.entry_id}"

    @override
    async def async_stop(self) -> None:
        await super().async_stop()
        ir.async_delete_issue(self.hass, DOMAIN, self._issue_id)

    @override
    def diagnostics(self) -> dict[str, Any]:
        node = self._connection
        return super().diagnostics() | {
            "connected": node is not None,
            "esphome_version": node and node.version,
            "states": [
                [role, self._states.get(entity), node and node.units.get(entity)]
                for entity, role in self._roles.items()
            ],
        }

    @override
    async def _async_follow(self) -> NoReturn:
        try:
            async with connect(self.settings, shared_zeroconf(self.hass), self._closed) as node:
                await self._async_listen(node)
        except WrongKeyError:
            self.entry.async_start_reauth(self.hass)
            raise

    async def _async_listen(self, node: Connection) -> NoReturn:
        self._connection = node
        self._review_entities(node)
        for flow in list(self.entry.async_get_active_flows(self.hass, {SOURCE_REAUTH})):
            self.hass.config_entries.flow.async_abort(flow["flow_id"])  # the key works after all
        self._states.clear()
        self._interval.reconnected()
        self._news.clear()
        node.subscribe(self._heard)
        try:
            while True:
                await self._async_next_burst(node)
                self._deliver_reading(node)
        finally:
            self._connection = None

    async def _async_next_burst(self, node: Connection) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._news.wait(), HEARTBEAT_SECONDS)
        if self._news.is_set():
            await asyncio.sleep(BURST_SECONDS)
            self._news.clear()
        else:
            await node.ping()
        if self._connection is None:
            raise LinkError("the node closed the connection")

    def _deliver_reading(self, node: Connection) -> None:
        if self._interval.has_stopped(self.hass.loop.time()):
            self._lost(BmsOfflineError("the node has stopped reporting the pack"))
            return
        try:
            reading = pack_reading(self.settings, self._states, node.units)
        except BmsOfflineError as error:
            self._lost(error)
        else:
            self._received(reading)

    @callback
    def _heard(self, entity: Entity, state: State) -> None:
        if entity in self._roles:
            self._states[entity] = state
            if entity[0] is Kind.NUMBER:
                self._interval.heard(entity, state, self.hass.loop.time())
            self._news.set()

    @callback
    def _closed(self) -> None:
        self._connection = None
        self._news.set()

    def _review_entities(self, node: Connection) -> None:
        if not (unusable := unusable_entities(self.settings, node.units)):
            ir.async_delete_issue(self.hass, DOMAIN, self._issue_id)
            return
        ir.async_create_issue(
            self.hass,
            DOMAIN,
            self._issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key="esphome_sensors",
            translation_placeholders={"name": self.entry.title, "sensors": ", ".join(unusable)},
        )
