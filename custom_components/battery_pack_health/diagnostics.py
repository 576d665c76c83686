"""Diagnostics: everything that helps to find a fault, and nothing that identifies a home."""

from dataclasses import asdict
from typing import Any, Final

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .settings import is_bank

# A port's stable path holds the adapter's serial number, and a gateway's URL its host.
TO_REDACT: Final = {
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

# Years of evidence run to megabytes, and a fault shows in the newest of it.
MAX_ITEMS: Final = 150
MAX_CHARACTERS: Final = 200


def _abridged(value: Any) -> Any:
    """Return a state with the end of each list of records, and only the size of packed evidence."""
    if isinstance(value, dict):
        return {key: _abridged(each) for key, each in value.items()}
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return list(map(_abridged, value[-MAX_ITEMS:]))
    if isinstance(value, str) and len(value) > MAX_CHARACTERS:
        return f"({len(value)} characters)"
    return value


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: ConfigEntry
) -> dict[str, Any]:
    """Return a pack's or a bank's settings, figures and state."""
    if is_bank(entry.data):
        bank = entry.runtime_data
        state = _abridged(bank.bank.as_dict())
        return {"data": dict(entry.data), "snapshot": asdict(bank.data), "bank": state}
    pack = entry.runtime_data.coordinator
    return async_redact_data(
        {
            "data": dict(entry.data),
            "options": dict(entry.options),
            "tests": {each.subentry_type: dict(each.data) for each in entry.subentries.values()},
            "running_test": entry.runtime_data.tests.status(),
            "last_tests": entry.runtime_data.tests.results(),
            "source": pack.source.diagnostics(),
            "last_sample": pack.raw and asdict(pack.raw),
            "snapshot": asdict(pack.data)
            | {"alerts": sorted(pack.data.alerts), "suspicions": sorted(pack.data.suspicions)},
            "monitor": _abridged(pack.monitor.as_dict()),
            "replaced_batteries": len(pack.health_store.retired),
        },
        TO_REDACT,
    )
