"""One feed for each device, shared by all its cards. It outlives reloads of its pack."""

import asyncio
from collections.abc import Callable
from functools import partial

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.json import json_bytes

from ..const import DOMAIN, LOGGER
from ..runtime import PackRuntime
from ..settings import is_bank
from .bank_parts import bank_parts
from .history_parts import HistoryCache
from .parts import pack_parts
from .payload import Parts
from .run_parts import run_parts

type Card = Callable[[bytes], None]  # takes parts as JSON
type Builder = Callable[[], Parts]
type Listen = Callable[[CALLBACK_TYPE], CALLBACK_TYPE]

_PASSING_STATES = (
    ConfigEntryState.NOT_LOADED,
    ConfigEntryState.SETUP_IN_PROGRESS,
    ConfigEntryState.UNLOAD_IN_PROGRESS,
)


class Feeds:
    """The feeds that have a card. They take turns, one in each pass of the event loop."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._feeds: dict[str, _Feed] = {}
        self._queue: list[_Feed] = []
        self._working = False
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed)

    @callback
    def async_subscribe(self, device_id: str, card: Card) -> CALLBACK_TYPE:
        """Send a card every part, and then each that changes. Return the way to stop that."""
        if (feed := self._feeds.get(device_id)) is None:
            feed = self._feeds[device_id] = _Feed(self._hass, device_id, self._async_queue)
        feed.async_add(card)

        @callback
        def unsubscribe() -> None:
            feed.cards.remove(card)
            if not feed.cards:
                self._feeds.pop(device_id).async_detach()

        return unsubscribe

    @callback
    def _async_entry_changed(self, change: ConfigEntryChange, entry: ConfigEntry) -> None:
        for feed in self._feeds.values():
            if feed.entry is entry:
                feed.async_attach()

    @callback
    def _async_queue(self, feed: _Feed) -> None:
        if feed not in self._queue:
            self._queue.append(feed)
        if not self._working:
            self._working = True
            self._hass.async_create_task(self._async_work(), f"{DOMAIN} cards", eager_start=False)

    async def _async_work(self) -> None:
        while self._queue:
            try:
                self._queue.pop(0).async_refresh()
            except Exception:  # noqa: BLE001 - one pack's fault must not freeze the others' cards
                LOGGER.exception("A card could not be brought up to date")
            await asyncio.sleep(0)
        self._working = False


class _Feed:
    """Builds a device's parts when their sources change, and encodes what differs once."""

    def __init__(self, hass: HomeAssistant, device_id: str, queue: Callable[[_Feed], None]) -> None:
        self._hass, self._device_id, self._queue = hass, device_id, queue
        self.cards: list[Card] = []
        self.entry: ConfigEntry | None = None
        self._sent: dict[str, object] = {}
        self._stale: list[Builder] = []
        self._listeners: list[CALLBACK_TYPE] = []
        self.async_attach()

    @callback
    def async_add(self, card: Card) -> None:
        """Give a card what the others have."""
        self.cards.append(card)
        if self._sent:
            card(json_bytes(self._sent))

    @callback
    def async_attach(self) -> None:
        """Follow the device as it is loaded now, or say why there is nothing to follow."""
        self.async_detach()
        _, entry = dr.async_get_device_and_config_entry_for_domain(
            self._hass, self._device_id, domain=DOMAIN
        )
        self.entry = entry
        if entry is None:
            self._async_send({"state": "unknown"})
        elif entry.disabled_by:
            self._async_send({"state": "disabled"})
        elif entry.state is not ConfigEntryState.LOADED:
            self._async_send({"state": "loading" if entry.state in _PASSING_STATES else "failed"})
        elif is_bank(entry.data):
            bank = entry.runtime_data
            self._async_follow(bank.async_add_listener, partial(bank_parts, bank))
        else:
            runtime: PackRuntime = entry.runtime_data
            pack, tests, importer = runtime.coordinator, runtime.tests, runtime.importer
            self._async_follow(
                pack.live.async_add_listener, partial(pack_parts, pack, HistoryCache())
            )
            self._async_follow(tests.async_add_listener, partial(run_parts, tests))
            self._async_follow(
                importer.async_add_listener, lambda: {"importing": importer.progress}
            )

    @callback
    def async_detach(self) -> None:
        """Stop following, and drop what was still to be built."""
        self._stale.clear()
        while self._listeners:
            self._listeners.pop()()

    @callback
    def async_refresh(self) -> None:
        """Build the parts whose sources have changed since the last turn."""
        if self._stale:
            parts: Parts = {"state": "ready"}
            for build in self._stale:
                parts.update(build())
            self._stale.clear()
            self._async_send(parts)

    @callback
    def _async_follow(self, listen: Listen, build: Builder) -> None:
        @callback
        def changed() -> None:
            if build not in self._stale:
                self._stale.append(build)
            self._queue(self)

        self._listeners.append(listen(changed))
        changed()

    @callback
    def _async_send(self, parts: Parts) -> None:
        changed = {name: part for name, part in parts.items() if self._sent.get(name, ...) != part}
        # Unchanged parts are stored too, as identical objects compare faster than equal ones.
        self._sent.update(parts)
        if changed:
            message = json_bytes(changed)
            for card in self.cards.copy():
                card(message)
