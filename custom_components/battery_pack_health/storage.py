"""A pack's files: versioned, written atomically, and never overwritten when they cannot be read."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
import re
import time
from typing import Any, Final, cast, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import (
    ConfigEntryError,
    ConfigEntryNotReady,
    HomeAssistantError,
    UnsupportedStorageVersionError,
)
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import STORAGE_DIR, Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError

from .const import DOMAIN, LOGGER

STORAGE_VERSION: Final = 2
# What reading sound JSON of the wrong shape can raise.
_MALFORMED = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)
# Home Assistant writes each file under a random name first, and a kill leaves that behind.
_TEMPORARY_NAME: Final = re.compile(r"tmp[a-z0-9_]{8}")
# Every integration's have such names. Ours are known by the key with which they begin.
_OUR_HEAD: Final = re.compile(
    rb'\{\s*"version":\s*\d+,\s*"minor_version":\s*\d+,\s*"key":\s*"%b\.' % DOMAIN.encode()
)
# Allows for a file system whose times are coarse.
_SETTLED_SECONDS: Final = 5.0


@callback
def async_remove_leftovers(hass: HomeAssistant) -> None:
    """Delete our half-written files from before this start. Nothing waits for it."""
    folder, before = Path(hass.config.path(STORAGE_DIR)), time.time() - _SETTLED_SECONDS
    hass.async_add_executor_job(_remove_leftovers, folder, before)


def _remove_leftovers(folder: Path, before: float) -> None:
    for path in folder.glob("tmp*"):
        with suppress(OSError):
            if _TEMPORARY_NAME.fullmatch(path.name) and path.is_file() and _is_ours(path, before):
                path.unlink()
                LOGGER.debug("Removed %s, which an interrupted write had left", path)


def _is_ours(path: Path, before: float) -> bool:
    with path.open("rb") as file:
        return path.stat().st_mtime < before and bool(_OUR_HEAD.match(file.read(200)))


class PackStore(Store[dict[str, Any]]):
    """One file of one pack, which reports its troubles as repairs."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, name: str, *, gets_copies: bool = False
    ) -> None:
        """With `gets_copies`, nothing changes the data to save, so a thread can serialise it."""
        key = f"{DOMAIN}.{entry.entry_id}.{name}"
        super().__init__(
            hass, STORAGE_VERSION, key, atomic_writes=True, serialize_in_event_loop=not gets_copies
        )
        self._entry = entry
        self.last_write_failed = False
        self._just_migrated = False

    async def async_open[T](
        self, restore: Callable[[dict[str, Any] | None], T], *, in_executor: bool = False
    ) -> T:
        """Return `restore` of the stored data, or of None where there is none that can be used.

        Home Assistant itself sets aside a file that is not JSON, with a repair of its own.
        """
        try:
            stored = await self._async_load_content()
            if in_executor:
                restored = await self.hass.async_add_executor_job(restore, stored)
            else:
                restored = restore(stored)
        except UnsupportedStorageVersionError as error:
            self._report("storage_newer")
            raise ConfigEntryError(
                translation_domain=DOMAIN, translation_key="storage_newer"
            ) from error
        except HomeAssistantError as error:
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key="storage_unreadable",
                translation_placeholders={"error": str(error)},
            ) from error
        except _MALFORMED as error:
            await self._async_set_aside(error)
            restored = restore(None)
        ir.async_delete_issue(self.hass, DOMAIN, f"storage_newer.{self.key}")
        return restored

    async def _async_load_content(self) -> dict[str, Any] | None:
        stored = await self.async_load()
        if stored is None and await self.hass.async_add_executor_job(Path(self.path).exists):
            raise ValueError("the file holds no data")
        return stored

    async def _async_set_aside(self, error: Exception) -> None:
        kept = f"{self.path}.damaged.{dt_util.utcnow():%Y%m%dT%H%M%S%f}"
        await self.hass.async_add_executor_job(Path(self.path).rename, kept)
        await self.async_remove()  # forgets the cached copy
        LOGGER.error("%s is damaged (%r) and was kept as %s", self.path, error, kept)
        self._report("storage_damaged", lasting=True, kept=kept)

    def _report(self, problem: str, *, lasting: bool = False, **details: str) -> None:
        """Raise a repair. A lasting one stays, across restarts, until the user has read it."""
        ir.async_create_issue(
            self.hass,
            DOMAIN,
            f"{problem}.{self.key}",
            is_fixable=lasting,
            is_persistent=lasting,
            severity=ir.IssueSeverity.ERROR,
            translation_key=problem,
            translation_placeholders={"name": self._entry.title, "path": self.path, **details},
        )

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Any
    ) -> dict[str, Any]:
        # Saving a newer minor version under ours would drop whatever it added.
        if (old_major_version, old_minor_version) > (self.version, self.minor_version):
            raise UnsupportedStorageVersionError(self.key, old_major_version, self.version)
        if (old_major_version, old_minor_version) == (1, 1):
            # Only the monitor's state has another form, and the monitor reads both.
            self._just_migrated = True
            return cast(dict[str, Any], old_data)
        raise ValueError(f"version {old_major_version}.{old_minor_version} never existed")

    @override
    async def async_save(self, data: dict[str, Any]) -> None:
        # Store writes a migrated file at once. Ours stays as it is until it has been understood.
        if self._just_migrated:
            self._just_migrated = False
        else:
            await super().async_save(data)

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        if "data_func" in data:  # Store would call it in the thread, while samples arrive
            data["data"] = data.pop("data_func")()
        # Store only logs a failed write, and nobody reads the log until the history is gone.
        try:
            await super()._async_write_data(data)
        except (OSError, WriteError) as error:
            self.last_write_failed = True
            self._report("storage_unwritable", error=str(error))
            raise WriteError(error) from error
        self.last_write_failed = False
        ir.async_delete_issue(self.hass, DOMAIN, f"storage_unwritable.{self.key}")
