"""A battery on Home Assistant's own pages. test_card.py runs these, on its instance."""

from playwright.async_api import expect

from demo.bank import NAME as BANK
from demo.config_dir import DOMAIN
from demo.dashboard import pack_devices

ANY_CUT_OFF = """parts => parts.some(
  part => getComputedStyle(part).textOverflow === "ellipsis" && part.scrollWidth > part.clientWidth
)"""


async def test_a_closed_systems_names_fit_on_its_device_page(instance, visit):
    page = await visit(viewport={"width": 1280, "height": 1100})
    await page.goto(f"/config/devices/device/{(await pack_devices(instance))['Wall box']}")
    rows = page.locator("hui-generic-entity-row")
    for name, unit in ("Usable energy", "kWh"), ("State of health", "%"):
        await expect(row := rows.filter(has_text=name)).to_contain_text(unit)
        assert not await row.locator("*").evaluate_all(ANY_CUT_OFF), name


async def test_a_triggers_chip_counts_its_battery(instance, visit):
    devices, names = await pack_devices(instance), ("Shallow", "Wall box", BANK)
    triggers = [{"trigger": f"{DOMAIN}.alert", "target": {"device_id": devices[n]}} for n in names]
    await instance.rest(
        "/api/config/automation/config/chips", {"triggers": triggers, "actions": []}
    )
    page = await visit()
    await page.goto("/config/automation/edit/chips")
    chips = page.locator("ha-automation-trigger-row ha-automation-row-targets")
    await expect(chips).to_contain_text([f"{name} (1)" for name in names])
