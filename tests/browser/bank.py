"""The demo's bank in the browser. test_card.py runs these, on its instance."""

import re

from playwright.async_api import expect

from demo.bank import NAME, PACKS
from demo.browser import card_of

from .world import show


async def test_a_bank_shows_its_packs_side_by_side(instance, visit):
    page = await visit(viewport={"width": 1280, "height": 1100})
    await show(instance, page, NAME)
    card = card_of(page, NAME)
    await expect(card).to_contain_text("3 packs in parallel")
    await expect(card.locator(".figure")).to_have_text(re.compile(r"^(8[89]|9[0-4])%$"))
    await expect(card).to_contain_text("The capacities are corrected by the shunt.")
    tiles = card.locator(".side-by-side li")
    await expect(tiles.locator("b")).to_have_text(list(PACKS))
    await expect(tiles.first).to_contain_text(re.compile(r"Share of current3\d%"))
    await expect(tiles.first).to_contain_text(re.compile(r"BMS current error-[5-9] ±\d%"))
    assert len({(await tile.bounding_box())["y"] for tile in await tiles.all()}) == 1
