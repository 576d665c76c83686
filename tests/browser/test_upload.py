"""Uploading a log, as an owner does."""

from datetime import UTC, datetime
from io import BytesIO
from itertools import groupby
from zipfile import ZIP_DEFLATED, ZipFile

from playwright.async_api import expect
import pytest
import pytest_asyncio
import pytest_socket

from demo.config_dir import DOMAIN, ConfigDir
from demo.instance import Instance
from simulator.home import DAY_SECONDS, Home
from simulator.pack import Pack
from tests.real.common import complaints
from tests.real.crash_lab.world import PACK

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def instance(tmp_path_factory):
    pytest_socket.enable_socket()
    config = ConfigDir(tmp_path_factory.mktemp("config"))
    config.link()
    config.add_entry(DOMAIN, "Shed", PACK)
    async with Instance(config) as instance:
        yield instance


def daily_files():
    rows = Home(pack=Pack(cells=PACK["cells"]), step_seconds=300).rows(4)
    with ZipFile(content := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for day, of_day in groupby(rows, lambda row: row.time // DAY_SECONDS):
            lines = (
                f"{datetime.fromtimestamp(row.time, UTC)},{row.voltage},{row.current}\n"
                for row in of_day
            )
            archive.writestr(f"{day}.csv", "".join(["time,voltage,*ch_2*\n", *lines]))
    return {"name": "days.zip", "mimeType": "application/zip", "buffer": content.getvalue()}


async def test_an_archive_is_uploaded_and_a_column_picked(instance, visit):
    page = await visit()
    await page.goto(f"/config/integrations/integration/{DOMAIN}")
    await page.locator("ha-config-entry-row").get_by_role("button", name="Menu").first.click()
    await page.get_by_role("menuitem", name="Reconfigure").click()
    await page.get_by_text("Import a log file").click()

    async def send(file):
        async with page.expect_response("**/api/file_upload"):
            await page.locator("input[type=file]").set_input_files(file)
        await expect(page.get_by_text(file["name"])).to_be_visible()
        await page.get_by_role("button", name="Import", exact=True).click()

    await send({"name": "manual.csv", "mimeType": "text/csv", "buffer": b"%PDF-1.7"})
    await expect(page.get_by_text("the file is a PDF")).to_be_visible()
    await send(daily_files())
    await expect(page.get_by_text("'*ch_2*'")).to_be_visible()
    await page.get_by_role("button", name="Try again").click()
    await expect(page.get_by_text("without an answer")).to_be_visible()
    await page.locator("step-flow-form ha-selector-select").click()
    await page.get_by_text("*ch_2*", exact=True).last.click()
    await page.get_by_role("button", name="Try again").click()

    await expect(page.get_by_text("was added")).to_be_visible()
    assert complaints(instance) == []
