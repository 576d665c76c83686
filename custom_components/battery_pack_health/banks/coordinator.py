"""Carry the currents of a bank's packs and shunt to the science, and its findings back."""

from functools import partial
from typing import Any, Final, override

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from ..const import CONF_SOURCE, DOMAIN, LOGGER
from ..coordinator import HEALTH_INTERVAL, PackCoordinator
from ..events import EventType, async_announce, pack_name, rounded
from ..health.bank import Bank, BankSnapshot, Member, PackState
from ..runtime import PackConfigEntry
from ..settings import pack_spec
from ..sources.entities import EntitySource
from ..sources.followed import async_follow_renames
from ..storage import PackStore
from ..texts import Texts
from .members import CONF_PACKS, CONF_SHUNT

type BankConfigEntry = ConfigEntry[BankCoordinator]

STORE_NAME: Final = "bank"
_EVENTS: Final = {
    PackState.DROPPED_OUT: EventType.PACK_DROPPED_OUT,
    PackState.NO_READINGS: EventType.PACK_DROPPED_OUT,
    PackState.LOW_SHARE: EventType.LOW_SHARE,
}


class BankCoordinator(DataUpdateCoordinator[BankSnapshot]):
    """One bank. Its packs stay entries of their own, and may come and go."""

    config_entry: BankConfigEntry
    bank: Bank

    def __init__(
        self, hass: HomeAssistant, entry: BankConfigEntry, packs: list[PackConfigEntry]
    ) -> None:
        super().__init__(
            hass, LOGGER, config_entry=entry, name=entry.title, update_interval=HEALTH_INTERVAL
        )
        self.packs = packs
        self._store = PackStore(hass, entry, STORE_NAME)
        self._shunt: EntitySource | None = None
        shunt = entry.data[CONF_SOURCE].get(CONF_SHUNT)
        # Evidence is only of the sensors that it was counted from.
        self._sensors = [*(pack.entry_id for pack in packs), shunt]
        dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={(DOMAIN, entry.entry_id)},
            name=entry.title,
            model=Texts(hass)("bank_model", count=len(packs)),
        )

    async def async_start(self) -> None:
        """Load the evidence, and begin to listen."""
        hass, entry = self.hass, self.config_entry
        self.bank = await self._store.async_open(self._restore)
        if self._sensors[-1]:
            async_follow_renames(hass)
            self._shunt = EntitySource(hass, entry, self.bank.add_reference)
            await self._shunt.async_start()
        # The gains are needed even if every entity is disabled.
        entry.async_on_unload(self.async_add_listener(lambda: None))
        self.async_follow_packs()
        await self.async_refresh()

    async def async_stop(self) -> None:
        """Stop listening, and store the evidence."""
        for pack in filter(None, self.loaded()):
            pack.to_bank = None
        if self._shunt:
            await self._shunt.async_stop()
        await self._store.async_save(self._as_dict())

    @callback
    def async_follow_packs(self) -> None:
        """Listen to the packs that are loaded now, and add their figures up."""
        for index, pack in enumerate(self.loaded()):
            if pack:
                pack.to_bank = partial(self.bank.add, index)
        now = dt_util.utcnow().timestamp()
        self.async_set_updated_data(self.bank.snapshot(now, self.members()))

    def loaded(self) -> list[PackCoordinator | None]:
        """Return each pack's coordinator, if it has one now."""
        return [
            pack.runtime_data.coordinator if pack.state is ConfigEntryState.LOADED else None
            for pack in self.packs
        ]

    def members(self) -> list[Member]:
        """Return what each pack knows of itself."""
        members = []
        for entry, pack in zip(self.packs, self.loaded(), strict=True):
            spec = pack.spec if pack else pack_spec(entry.data, entry.options)
            members.append(Member(spec.rated_ah, pack.data if pack else None, spec.reserve_percent))
        return members

    def name_of(self, index: int) -> str:
        """Return what the user calls one of the packs."""
        return pack_name(self.hass, self.packs[index])

    @override
    async def _async_update_data(self) -> BankSnapshot:
        now = dt_util.utcnow().timestamp()
        if not self.bank.is_due(now):
            return self.bank.snapshot(now, self.members())
        before = self.data
        self.bank.review(now, self.members())
        for index, gain in enumerate(self.bank.gains):
            if (pack := self.loaded()[index]) and pack.monitor.correct_gain(gain, now):
                await pack.async_commit()
        snapshot = self.bank.snapshot(now, self.members())
        await self._store.async_save(self._as_dict())  # first, so that nothing is announced twice
        self._announce(before, snapshot)
        return snapshot

    def _announce(self, before: BankSnapshot, snapshot: BankSnapshot) -> None:
        for index, (old, new) in enumerate(zip(before.parts, snapshot.parts, strict=True)):
            entry, event = self.packs[index], _EVENTS.get(new.state)
            loaded = entry.state is ConfigEntryState.LOADED
            # A calibration takes its pack out of the bank on purpose.
            under_test = loaded and entry.runtime_data.tests.busy
            if event in (None, _EVENTS.get(old.state)) or under_test:
                continue
            data = {
                "pack": self.name_of(index),
                "state": new.state.value,
                "share": rounded(new.share_percent, 0),
                "fair_share": round(new.fair_share_percent),
            }
            async_announce(self.hass, self.config_entry, str(event), data)

    def _restore(self, stored: dict[str, Any] | None) -> Bank:
        state = stored["bank"] if stored and stored["sensors"] == self._sensors else None
        # A deleted pack may still be behind the shunt, and its current would pass for a gain.
        complete = len(self.packs) == len(self.config_entry.data[CONF_SOURCE][CONF_PACKS])
        return Bank(
            len(self.packs), reference=bool(self._sensors[-1]), state=state, complete=complete
        )

    def _as_dict(self) -> dict[str, Any]:
        return {"sensors": self._sensors, "bank": self.bank.as_dict()}
