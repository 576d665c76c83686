from http import HTTPStatus
from urllib.parse import urlsplit

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.health_report.view import PATH, signed_links
from tests.common import add_pack, call, device_id

from .common import IDENTITY_OPTIONS, Page


async def test_get_report_links_to_the_page_and_the_csv(hass, hass_client_no_auth):
    entry = await add_pack(hass, title="=Shed <b>", options=IDENTITY_OPTIONS)
    await call(hass, entry, "record_capacity", capacity=91)
    answer = await hass.services.async_call(
        DOMAIN, "get_report", {"device_id": device_id(entry)}, blocking=True, return_response=True
    )
    client = await hass_client_no_auth()

    async def get(name):
        link = urlsplit(answer["links"][name])
        return await client.get(f"{link.path}?{link.query}")

    response = await get("html")
    page = Page(await response.text())
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    assert "=Shed <b> Model Rack 5 Serial number SN-4711" in page["header"]
    assert "91.0 Ah" in page["capacity"]
    response = await get("csv")
    assert response.headers["Content-Disposition"].startswith('attachment; filename="battery-')
    assert '"\'=Shed <b>","Rack 5","SN-4711"' in await response.text()


async def test_it_needs_a_login_or_that_packs_signature(hass, hass_client_no_auth):
    entry, other = await add_pack(hass), await add_pack(hass, title="Other")
    client, link = await hass_client_no_auth(), signed_links(hass, entry)["html"]
    assert (await client.get(link)).status == HTTPStatus.OK
    for path in (link.partition("?")[0], link.replace(entry.entry_id, other.entry_id, 1)):
        assert (await client.get(path)).status == HTTPStatus.UNAUTHORIZED


async def test_only_a_loaded_pack_has_a_report(hass, hass_client):
    entry = await add_pack(hass)
    await hass.config_entries.async_unload(entry.entry_id)
    client = await hass_client()
    for entry_id in (entry.entry_id, "unknown"):
        assert (await client.get(f"{PATH}/{entry_id}.html")).status == HTTPStatus.NOT_FOUND
