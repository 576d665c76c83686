import os
from pathlib import Path

from playwright.async_api import expect
import pytest
import pytest_asyncio
import pytest_socket

from demo.browser import PATIENCE_MS, chromium, open_page
from demo.instance import Instance

from . import world


@pytest.fixture
def verify_cleanup():
    """Replace the harness's check: the instance and the browser outlive each test on purpose."""


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def instance(tmp_path_factory):
    pytest_socket.enable_socket()
    async with Instance(world.configure(tmp_path_factory.mktemp("config"))) as instance:
        await world.furnish(instance)
        yield instance


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def browser():
    expect.set_options(timeout=PATIENCE_MS)
    async with chromium() as browser:
        yield browser


@pytest_asyncio.fixture(loop_scope="module")
async def visit(request, socket_enabled, instance, browser):
    """Open pages with a cold cache. Any console error, exception or alert() fails the test."""
    pages, faults = [], []

    def logged(message):
        if message.type == "error":
            faults.append(f"{message.text} at {message.location['url']}")

    async def visit(tokens=None, **options):
        page = await open_page(browser, tokens or instance.browser_tokens(), **options)
        page.faults = faults
        page.on("console", logged)
        page.on("pageerror", lambda error: faults.append(f"{error} {error.stack}"))
        page.on("dialog", lambda dialog: faults.append(f"alert({dialog.message})"))
        pages.append(page)
        return page

    yield visit
    for page in pages:
        if folder := os.environ.get("BATTERY_PACK_HEALTH_SCREENSHOTS"):
            await page.screenshot(path=Path(folder, f"{request.node.name}.png"))
        await page.close()
    assert faults == []
