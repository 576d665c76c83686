"""Look at a running Home Assistant in Chromium, logged in and kept to its own address."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from http import HTTPStatus
import json
import re
import shutil
from typing import Any

from playwright.async_api import Browser, Locator, Page, async_playwright

from .config_dir import DOMAIN, LOOPBACK
from .dashboard import CARD

# Generous, for a small machine that is also running the tests.
PATIENCE_MS = 90_000
_OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}",
]


def find_chromium() -> str | None:
    """Return the machine's own Chromium, if it has one."""
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@asynccontextmanager
async def chromium() -> AsyncIterator[Browser]:
    """Start the machine's Chromium, or else the one that Playwright has installed."""
    async with (
        async_playwright() as playwright,
        await playwright.chromium.launch(executable_path=find_chromium(), args=_OFFLINE) as browser,
    ):
        yield browser


async def open_page(browser: Browser, tokens: Mapping[str, Any], **options: Any) -> Page:
    """Return a page with an empty cache, for the user whose tokens these are."""
    options = {"locale": "en-GB", "timezone_id": "UTC", "service_workers": "block"} | options
    page = await browser.new_page(base_url=tokens["hassUrl"], **options)
    page.set_default_timeout(PATIENCE_MS)
    await page.add_init_script(f"localStorage.hassTokens = {json.dumps(json.dumps(tokens))}")
    # Other integrations' logos and the built-in cards' sample pictures come from the internet.
    outside = re.compile(rf"^https://|/api/brands/(?!integration/{DOMAIN}/)")
    await page.route(outside, lambda route: route.fulfill(status=HTTPStatus.NO_CONTENT))
    return page


def card_of(page: Page, name: str) -> Locator:
    """Return the card of the pack with that name."""
    return page.locator(CARD).filter(has=page.get_by_role("heading", name=name, exact=True))
