"""Find the bench of an unfinished run, and have it guarded, whatever state the files are in."""

from copy import deepcopy
from datetime import datetime
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, ConfigEntryNotReady
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later

from ..bench.config import settings_values
from ..procedures.catalogue import Run, restore
from ..procedures.codes import Kind
from ..procedures.supervisor import Memory
from ..storage import PackStore
from .claims import CLAIMS
from .history import STORE_NAME as HISTORY_NAME
from .history import History
from .job import Job
from .safe_state import Guard

STORE_NAME: Final = "run"
# A file that takes longer to read is as good as unreadable, even during a slow start.
READ_SECONDS: Final = 30.0

type Unfinished = tuple[Job, Run] | None


def stored_run(stored: dict[str, Any] | None) -> Unfinished:
    """Return the run in a run's file, already interrupted."""
    return None if stored is None else (Job.from_dict(stored["job"]), restore(stored["run"]))


async def async_recover(
    hass: HomeAssistant, entry: ConfigEntry, store: PackStore
) -> tuple[Unfinished, History]:
    """Open both files. Raises as they do, but only once the bench has a guard.

    The bench is in the run's file, and again in the history's. If neither can say whether a run was
    under way, every bench that is set up for the pack is switched off.
    """

    @callback
    def too_slow(_: datetime) -> None:
        if entry.entry_id not in hass.data[CLAIMS].guards:
            _guard_every_bench(hass, entry)

    cancel = async_call_later(hass, READ_SECONDS, too_slow)
    try:
        return await _async_open_both(hass, entry, store)
    finally:
        cancel()


async def _async_open_both(
    hass: HomeAssistant, entry: ConfigEntry, store: PackStore
) -> tuple[Unfinished, History]:
    claims, known_damage = hass.data[CLAIMS], _damage(hass, entry)
    stored: Unfinished = None
    failure: ConfigEntryError | ConfigEntryNotReady | None = None
    try:
        stored = await store.async_open(stored_run)
    except (ConfigEntryError, ConfigEntryNotReady) as error:
        failure = error
    # The file may be from before an abort.
    stored = stored_run(claims.unsaved.get(entry.entry_id)) or stored
    if stored and stored[0].has_controls and not claims.guarded(entry):
        job, state = stored[0], stored[1].state
        claims.post(entry, Guard(hass, entry, job, state.found, deepcopy(state.memory)))
    try:
        history = await History.async_open(hass, entry)
    except ConfigEntryError, ConfigEntryNotReady:
        if entry.entry_id not in claims.guards:
            _guard_every_bench(hass, entry)
        raise
    if not (stored or claims.guarded(entry)):
        if history.unfinished:
            if history.unfinished.has_controls:
                claims.post(entry, Guard(hass, entry, history.unfinished, {}, None))
        elif _damage(hass, entry) - known_damage:
            _guard_every_bench(hass, entry)
    if failure:
        raise failure
    return stored, history


def _guard_every_bench(hass: HomeAssistant, entry: ConfigEntry) -> None:
    jobs = _configured(entry)
    guards = (Guard(hass, entry, job, {}, Memory()) for job in jobs if job.has_controls)
    hass.data[CLAIMS].post(entry, *guards)


def _configured(entry: ConfigEntry) -> list[Job]:
    jobs = []
    for test in entry.subentries.values():
        values = settings_values(entry, test.data)
        rated_ah = values.get("pilot_ah", values["rated_ah"])
        jobs.append(Job.new(Kind(test.subentry_type), test.data, rated_ah=rated_ah))
    return jobs


def _damage(hass: HomeAssistant, entry: ConfigEntry) -> set[tuple[str, str]]:
    """Return the repairs that name either file. One is raised whenever a file is set aside."""
    keys = [f"{entry.entry_id}.{name}" for name in (STORE_NAME, HISTORY_NAME)]
    return {issue for issue in ir.async_get(hass).issues if any(key in issue[1] for key in keys)}
