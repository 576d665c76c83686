"""Retake the pictures in docs/images from the demo: .venv/bin/python -m demo.screenshots."""

import asyncio
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.async_api import Browser, Page

from .browser import card_of, chromium, open_page
from .config_dir import DOMAIN, ROOT
from .dashboard import CARD, URL_PATH, pack_devices
from .instance import Instance
from .world import running

IMAGES = ROOT / "docs/images"
MARGIN_PIXELS = 16
# Icons and fonts arrive after the card itself.
SETTLE_SECONDS = 3
# Far enough into the demo's pilot test for its curve to bend.
DISCHARGE_SECONDS = 240


async def take_all(instance: Instance, browser: Browser) -> None:
    """Save the home view in both themes, and the tests with one under way."""
    pilot = {"device_id": (await pack_devices(instance))["Standby string"]}
    await instance.rest(f"/api/services/{DOMAIN}/run_pilot_test", pilot)
    discharged = asyncio.create_task(asyncio.sleep(DISCHARGE_SECONDS))

    for theme in ("light", "dark"):
        page = await _open(instance, browser, "home", theme)
        chart = card_of(page, "House battery").get_by_role("slider", name="Capacity")
        await card_of(page, "Garage battery").get_by_role("tab", name="Cells").click()
        if theme == "light":
            await chart.locator(".rejected").last.hover(force=True)
        else:
            await card_of(page, "House battery").get_by_role("button", name="Outlook").click()
        await _save(page, f"card-{theme}.png")

    await discharged
    await _save(await _open(instance, browser, "tests", "light"), "card-test.png")


async def _open(instance: Instance, browser: Browser, view: str, theme: str) -> Page:
    page = await open_page(
        browser,
        instance.browser_tokens(),
        color_scheme=theme,
        reduced_motion="reduce",
        device_scale_factor=2,
        viewport={"width": 1260 if view == "home" else 1520, "height": 1400},
    )
    await page.goto(f"/{URL_PATH}/{view}")
    await page.locator(f"{CARD} .hero").first.wait_for()
    await asyncio.sleep(SETTLE_SECONDS)
    return page


async def _save(page: Page, name: str) -> None:
    """Save the part of the page that its first row of cards covers, and close it."""
    boxes = [box for card in await page.locator(CARD).all() if (box := await card.bounding_box())]
    boxes = [box for box in boxes if box["y"] == boxes[0]["y"]]
    left, top = (min(box[side] for box in boxes) - MARGIN_PIXELS for side in ("x", "y"))
    right = max(box["x"] + box["width"] for box in boxes) + MARGIN_PIXELS
    bottom = max(box["y"] + box["height"] for box in boxes) + MARGIN_PIXELS
    await page.screenshot(
        path=IMAGES / name,
        clip={"x": left, "y": top, "width": right - left, "height": bottom - top},
    )
    await page.close()


async def main() -> None:
    """Run a demo of its own for as long as the pictures take."""
    with TemporaryDirectory() as folder:
        async with running(Path(folder)) as instance, chromium() as browser:
            await take_all(instance, browser)


if __name__ == "__main__":
    asyncio.run(main())
