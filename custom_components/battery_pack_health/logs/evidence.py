"""A pack's settings and evidence, as its diagnostics carry them."""

from base64 import b64decode, b64encode
from codecs import BOM_UTF8
from contextlib import suppress
from dataclasses import dataclass
import json
from pathlib import Path
from typing import Any, Final
import zlib

from ..health.codec import from_plain, to_plain
from ..health.spec import PackSpec
from .errors import LogError

KEY: Final = "evidence"
MAX_BYTES: Final = 64 * 2**20  # of the file, and of its evidence unpacked; ten years take 2 MiB
_LAST_TIME: Final = 2**32


@dataclass(frozen=True, slots=True)
class Evidence:
    """All that a monitor needs to work its figures out again."""

    time: float
    spec: PackSpec
    state: dict[str, Any]  # as `HealthMonitor.as_dict` gives it

    def packed(self) -> dict[str, Any]:
        """Return it as JSON-safe data. That takes a while for years of it."""
        state = b64encode(zlib.compress(json.dumps(self.state).encode())).decode()
        return {"time": self.time, "spec": to_plain(self.spec), "state": state}


def is_diagnostics(path: Path) -> bool:
    """Say whether a file is a JSON object, which no log is."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                start = file.read(256).removeprefix(BOM_UTF8).lstrip()
            return start[:1] == b"{" and start[1:].lstrip()[:1] in b'"}'
    return False


def read_evidence(path: Path) -> Evidence:
    """Return the evidence in a diagnostics file, with or without Home Assistant's wrapper."""
    if path.stat().st_size > MAX_BYTES:
        raise LogError("the file is too large to be a battery's diagnostics")
    try:
        whole = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise LogError(f"the JSON is damaged or cut short: {error}") from error
    data = whole.get("data") if "home_assistant" in whole else whole
    if not isinstance(data, dict) or "snapshot" not in data:
        raise LogError("this JSON is not the diagnostics of a battery in Battery Pack Health")
    if "bank" in data:
        raise LogError("these are a bank's diagnostics: download those of one of its packs")
    if KEY not in data:
        raise LogError("these diagnostics have no evidence: update, and download them again")
    try:
        return _unpacked(data[KEY])
    except (ValueError, TypeError, KeyError, RecursionError, zlib.error) as error:
        raise damaged(error) from error


def damaged(cause: Exception) -> LogError:
    """Return the error for evidence that cannot be used."""
    return LogError(f"the evidence is damaged, or from a newer version: {cause}")


def _unpacked(packed: dict[str, Any]) -> Evidence:
    state = json.loads(zlib.decompressobj().decompress(b64decode(packed["state"]), MAX_BYTES))
    if not isinstance(state, dict) or not 0 <= packed["time"] < _LAST_TIME:
        raise ValueError("it has no state, or no time")
    return Evidence(packed["time"], from_plain(PackSpec, packed["spec"], "spec"), state)
