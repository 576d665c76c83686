"""Serve the card, and have dashboards load it for as long as there is a pack."""

import asyncio
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Final

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.components.lovelace.const import CONF_RESOURCE_TYPE_WS, LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ID, CONF_URL
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

FOLDER: Final = Path(__file__).parent / "card"
BASE_URL: Final = f"/{DOMAIN}/card/"
MAIN_MODULE: Final = "battery-pack-health-card.js"


@dataclass(slots=True)
class _Card:
    url: str
    # Packs are set up side by side, and must not each add a resource.
    lock: asyncio.Lock = field(default_factory=asyncio.Lock)


_CARD: HassKey[_Card] = HassKey(f"{DOMAIN}_card")


async def async_serve_card(hass: HomeAssistant) -> None:
    """Serve the files. The version is in the path, so that it also renews imported modules."""
    folder_url = BASE_URL + await hass.async_add_executor_job(_fingerprint)
    await hass.http.async_register_static_paths([StaticPathConfig(folder_url, str(FOLDER))])
    hass.data[_CARD] = _Card(f"{folder_url}/{MAIN_MODULE}")


async def async_offer_card(hass: HomeAssistant) -> None:
    """Have dashboards load this version of the card, and no other."""
    card = hass.data[_CARD]
    async with card.lock:
        if resources := await _async_stored_resources(hass):
            await _async_keep_only(resources, card.url)
        elif frontend.DATA_EXTRA_MODULE_URL in hass.data:
            frontend.add_extra_js_url(hass, card.url)


async def async_withdraw_card(hass: HomeAssistant, removed: ConfigEntry) -> None:
    """Take the card off the dashboards' list if the last pack has gone."""
    packs = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    if any(entry is not removed for entry in packs):
        return
    if resources := await _async_stored_resources(hass):
        await _async_keep_only(resources, None)
    elif modules := hass.data.get(frontend.DATA_EXTRA_MODULE_URL):
        for url in [url for url in modules.urls if url.startswith(BASE_URL)]:
            frontend.remove_extra_js_url(hass, url)


def _fingerprint() -> str:
    digest = sha256()
    for path in sorted(FOLDER.rglob("*.js")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


async def _async_stored_resources(hass: HomeAssistant) -> ResourceStorageCollection | None:
    """Return the dashboards' resources, unless they are kept in YAML."""
    lovelace = hass.data.get(LOVELACE_DATA)
    if lovelace is None or not isinstance(lovelace.resources, ResourceStorageCollection):
        return None
    await lovelace.resources.async_get_info()  # this loads the stored resources
    return lovelace.resources


async def _async_keep_only(resources: ResourceStorageCollection, url: str | None) -> None:
    ours = [item for item in resources.async_items() if item[CONF_URL].startswith(BASE_URL)]
    if url and [item[CONF_URL] for item in ours] == [url]:
        return
    for item in ours:
        await resources.async_delete_item(item[CONF_ID])
    if url:
        await resources.async_create_item({CONF_RESOURCE_TYPE_WS: "module", CONF_URL: url})
