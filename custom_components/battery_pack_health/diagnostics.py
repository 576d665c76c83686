"""Diagnostics: everything that helps to find a fault, and nothing that identifies a home."""

from dataclasses import asdict
import re
from typing import Any, Final

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .const import CONF_SERIAL_NUMBER
from .logs import evidence
from .settings import is_bank

# A port's stable path holds the adapter's serial number, and a gateway's URL its host.
TO_REDACT: Final = {
    CONF_SERIAL_NUMBER,
    "device",
    "encryption_key",
    "host",
    "identity",
    "mac",
    "management_url",
    "noise_psk",
    "password",
    "port",
    "url",
}
# Entities are named after people, places and serial numbers.
_ENTITY_ID: Final = re.compile(r"\b([a-z_]{3,})\.[a-z0-9_]+\b")

# Years of evidence run to megabytes, and a fault shows in the newest of it.
MAX_ITEMS: Final = 150
MAX_CHARACTERS: Final = 200


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: ConfigEntry
) -> dict[str, Any]:
    """Return a pack's or a bank's settings, figures and state, and a pack's whole evidence."""
    if is_bank(entry.data):
        bank = entry.runtime_data
        state = _abridged(bank.bank.as_dict())
        return _redacted({"data": dict(entry.data), "snapshot": asdict(bank.data), "bank": state})
    pack = entry.runtime_data.coordinator
    # Reading `raw` counts a waiting sample, so it comes before the monitor's state.
    raw, state = pack.raw, pack.monitor.as_dict()
    about = {
        "data": dict(entry.data),
        "options": dict(entry.options),
        "tests": {each.subentry_type: dict(each.data) for each in entry.subentries.values()},
        "running_test": entry.runtime_data.tests.status(),
        "last_tests": entry.runtime_data.tests.results(),
        "source": pack.source.diagnostics(),
        "last_sample": raw and asdict(raw),
        "snapshot": asdict(pack.data)
        | {"alerts": sorted(pack.data.alerts), "suspicions": sorted(pack.data.suspicions)},
        "replaced_batteries": len(pack.health_store.retired),
    }
    whole = evidence.Evidence(dt_util.utcnow().timestamp(), pack.monitor.spec, state)
    # The monitor's state is numbers and codes alone, with nothing to redact.
    return _redacted(about) | {
        "monitor": _abridged(state | {"life": "(in the snapshot and the evidence)"}),
        evidence.KEY: await hass.async_add_executor_job(whole.packed),
    }


def _redacted(data: dict[str, Any]) -> dict[str, Any]:
    """Redact secrets, and number the entities, so that one in two roles still shows."""
    numbers: dict[str, int] = {}

    def alias(match: re.Match[str]) -> str:
        return f"{match[1]}.{REDACTED}_{numbers.setdefault(match[0], len(numbers) + 1)}"

    def anonymous(value: Any) -> Any:
        if isinstance(value, dict):
            return {anonymous(key): anonymous(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return list(map(anonymous, value))
        return _ENTITY_ID.sub(alias, value) if isinstance(value, str) else value

    redacted: dict[str, Any] = async_redact_data(anonymous(data), TO_REDACT)
    return redacted


def _abridged(value: Any) -> Any:
    """Return a state with the end of each list of records, and only the size of packed evidence."""
    if isinstance(value, dict):
        return {key: _abridged(each) for key, each in value.items()}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return list(map(_abridged, value[-MAX_ITEMS:]))
    if isinstance(value, str) and len(value) > MAX_CHARACTERS:
        return f"({len(value)} characters)"
    return value
