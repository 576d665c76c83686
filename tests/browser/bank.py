"""The demo's bank in the browser. test_card.py runs these, on its instance."""

import re

from playwright.async_api import expect

from demo.bank import NAME, PACKS
from demo.browser import card_of

from .set_up import owner_of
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
    await expect(card.locator(".notice")).to_have_text(
        [
            re.compile(r"Middle pack: UnbalancedCell 3 .* give back about (1[5-9]|2[0-3])\sAh"),
            re.compile("Bottom pack: High resistanceCell 6 .* Check its terminals"),
        ]
    )
    await expect(card).to_contain_text("The worst cell is number 6 of Bottom pack.")


async def test_a_bank_is_made_in_one_form(instance, visit):
    async with owner_of(instance, visit) as owner:
        await owner.choose("A bank, or a shunt that checks a pack")
        await owner.sees("A bank of packs")
        await owner.submit()
        await owner.sees("Choose at least two packs")
        for name in ("Shallow", "Reserve"):
            await owner.dialog.get_by_text(name, exact=True).click()
        await owner.submit()
        source = (await owner.finish("Battery bank"))["source"]
        assert (source["type"], len(source["packs"])) == ("bank", 2)
