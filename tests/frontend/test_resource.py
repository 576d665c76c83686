from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.setup import async_setup_component

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.frontend import resource
from tests.common import add_pack, pack_entry

OTHER_CARD = "/local/other-card.js"


def resources(hass):
    return [item["url"] for item in hass.data[LOVELACE_DATA].resources.async_items()]


async def test_one_resource_replaces_an_old_version_and_goes_with_the_last_pack(hass, hass_storage):
    urls = (OTHER_CARD, f"{resource.BASE_URL}old/{resource.MAIN_MODULE}")
    items = [{"id": url, "type": "module", "url": url} for url in urls]
    hass_storage["lovelace_resources"] = {"version": 1, "data": {"items": items}}
    assert await async_setup_component(hass, "frontend", {})
    first, second = pack_entry(), pack_entry(title="Second")
    first.add_to_hass(hass)
    second.add_to_hass(hass)
    assert await async_setup_component(hass, DOMAIN, {})
    await hass.async_block_till_done()

    other, ours = resources(hass)
    assert other == OTHER_CARD
    assert ours.startswith(resource.BASE_URL)
    assert ours not in urls
    assert not hass.data[DATA_EXTRA_MODULE_URL].urls

    await hass.config_entries.async_remove(first.entry_id)
    assert resources(hass) == [OTHER_CARD, ours]
    await hass.config_entries.async_remove(second.entry_id)
    assert resources(hass) == [OTHER_CARD]
    await add_pack(hass)
    assert resources(hass) == [OTHER_CARD, ours]


async def test_yaml_resources_get_an_extra_module(hass, hass_client_no_auth):
    assert await async_setup_component(hass, "frontend", {"lovelace": {"resource_mode": "yaml"}})
    entry = await add_pack(hass)
    (url,) = hass.data[DATA_EXTRA_MODULE_URL].urls

    client = await hass_client_no_auth()
    for address in (url, url.replace(resource.MAIN_MODULE, "parts/health.js")):
        response = await client.get(address)
        assert response.content_type == "text/javascript"
        assert "max-age" in response.headers["Cache-Control"]

    await hass.config_entries.async_remove(entry.entry_id)
    assert not hass.data[DATA_EXTRA_MODULE_URL].urls


async def test_a_home_assistant_without_a_frontend_needs_no_card(hass):
    entry = await add_pack(hass)
    await hass.config_entries.async_remove(entry.entry_id)
    assert DATA_EXTRA_MODULE_URL not in hass.data


def test_the_version_changes_with_any_imported_module(monkeypatch, tmp_path):
    monkeypatch.setattr(resource, "FOLDER", tmp_path)
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/health.js").write_text("1")
    before = resource._fingerprint()
    (tmp_path / "parts/health.js").write_text("2")
    assert resource._fingerprint() != before
