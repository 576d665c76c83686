"""Who is using which control: one run to a pack, and one run to a control, across all packs."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .job import Job
from .safe_state import Guard

CLAIMS: Final[HassKey[Claims]] = HassKey(f"{DOMAIN}_claims")


@dataclass(frozen=True, slots=True)
class Claim:
    """An unfinished run's hold on its bench."""

    entry: ConfigEntry
    job: Job


@dataclass
class Claims:
    """Outlasts the packs: a bench stays taken, and guarded, while its pack is unloaded."""

    hass: HomeAssistant
    held: dict[str, Claim] = field(default_factory=dict)  # by entry id, as are the next three
    guards: dict[str, list[Guard]] = field(default_factory=dict)
    at_stop: dict[str, Callable[[], Awaitable[None]]] = field(default_factory=dict)
    unsaved: dict[str, dict[str, Any]] = field(default_factory=dict)  # runs that the disk refused
    closed: bool = False  # Home Assistant is stopping

    def rival(self, entry: ConfigEntry, job: Job) -> ConfigEntry | None:
        """Return another pack whose run has one of a job's controls."""
        wanted = job.bench(self.hass).control_ids
        for claim in self.held.values():
            if claim.entry is not entry and wanted & claim.job.bench(self.hass).control_ids:
                return claim.entry
        return None

    def take(self, entry: ConfigEntry, job: Job) -> bool:
        """Hold a job's controls, unless another pack has one of them."""
        if (claim := self.held.get(entry.entry_id)) and claim.job is job:
            return True
        if self.rival(entry, job):
            return False
        self.held[entry.entry_id] = Claim(entry, job)
        return True

    def release(self, entry: ConfigEntry) -> None:
        """Free a pack's bench."""
        self.held.pop(entry.entry_id, None)

    def post(self, entry: ConfigEntry, *guards: Guard) -> None:
        """Keep the guards of a pack's benches. That takes no claim: switching off needs none."""
        self.guards[entry.entry_id] = [*self.guarded(entry), *guards]

    def guarded(self, entry: ConfigEntry) -> list[Guard]:
        """Return a pack's guards that are still at work."""
        return [guard for guard in self.guards.get(entry.entry_id, ()) if guard.on_duty]

    async def async_relieve_guard(self, entry: ConfigEntry) -> None:
        """Stop a pack's guards."""
        for guard in self.guards.pop(entry.entry_id, ()):
            await guard.async_relieve()
