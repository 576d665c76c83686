"""The set-up dialogs and the card, in Chromium on real Home Assistant.

One file, so that all of it shares one instance also when the suite runs in parallel.
"""

import asyncio
from itertools import pairwise
import json
import re
import signal
import time

from playwright.async_api import expect
import pytest

from demo.browser import card_of
from demo.config_dir import DOMAIN
from demo.dashboard import CARD, pack_devices
from demo.simulated_bench.rigs import dummy_switch_of, entity_id_of
from scripts.translations import TARGET

from .bank import *  # noqa: F403
from .pages import *  # noqa: F403
from .set_up import *  # noqa: F403
from .set_up import Owner, past_the_offers
from .stored_tests import meaning_of_test
from .world import DASHBOARD, HOSTILE, guest_tokens, report, show

pytestmark = [pytest.mark.asyncio(loop_scope="module"), pytest.mark.timeout(900)]

PHONE = {"viewport": {"width": 360, "height": 1500}, "has_touch": True, "is_mobile": True}
TALL = {"viewport": {"width": 1280, "height": 1100}}


def button(scope, name):
    return scope.get_by_role("button", name=name, exact=True)


def tab(scope, name):
    return scope.get_by_role("tab", name=name, exact=True)


def in_german(key, **details):
    """Return a text of the card. Home Assistant falls back on the English, and so does this."""
    paths = [path for path in (TARGET.with_stem("de"), TARGET) if path.exists()]
    texts = [json.loads(path.read_text(encoding="utf-8"))["common"] for path in paths]
    return next(each[f"card_{key}"] for each in texts if f"card_{key}" in each).format(**details)


def field(dialog, label):
    return dialog.locator("ha-selector", has_text=label).locator("input").first


async def pick_device(page, dialog, name):
    await dialog.locator("ha-device-picker").click()
    choices = page.locator("ha-picker-combo-box")
    # The list takes the focus once it is open, and drops a choice that is made before then.
    await expect(choices.locator("input").first).to_be_focused()
    await choices.get_by_text(name).first.click()
    await expect(choices).to_have_count(0)


async def pilot_load(instance):
    return (await instance.rest(f"/api/states/{entity_id_of('standby', 'load')}"))["state"]


async def entry_id_of(instance, title):
    entries = await instance.command("config_entries/get", domain=DOMAIN)
    return next(entry["entry_id"] for entry in entries if entry["title"] == title)


async def test_a_cold_cache_shows_the_pack_and_its_name_as_text(instance, visit):
    page = await visit(**TALL)
    addresses = []
    page.on("request", lambda request: addresses.append(request.url))
    await show(instance, page, HOSTILE)

    card = card_of(page, HOSTILE)
    await expect(card.locator(".figure")).to_have_text(re.compile(r"^8[3-7]%$"))
    await expect(card).to_contain_text(re.compile(r"likely \d\d–\d\d%"))
    await expect(card).to_contain_text("Held back by one cell")
    await expect(card).to_contain_text("BMS claims 100%")
    await expect(card.locator(".alerts")).to_contain_text(
        re.compile(
            r"Cell 3 fills with the rest, but holds about 1\d% less. Replace it. "
            r"That would give back about 1\d\sAh"
        )
    )
    async with page.expect_popup() as opened:
        await button(card, "Health report").click()
    await expect((await opened.value).locator("body")).to_contain_text(HOSTILE)
    await (await opened.value).close()
    await expect(card.locator("polyline.promised")).to_have_attribute("points", re.compile(" "))
    await expect(card.locator("img")).to_have_count(0)
    assert all(address.startswith(instance.url) for address in addresses)

    chart = card.get_by_role("slider", name="Capacity measurements")
    tooltip = chart.locator(".tooltip")
    await chart.locator(".rejected").last.hover(force=True)
    await expect(tooltip).to_contain_text("Rejected: higher than")
    await page.mouse.move(0, 0)
    await expect(tooltip).to_have_count(0)
    await chart.focus()
    await expect(chart).to_have_attribute("aria-valuetext", re.compile("^140 ± .*Rejected"))
    await page.keyboard.press("Home")
    await expect(chart).to_have_attribute("aria-valuenow", "1")
    await page.keyboard.press("ArrowRight")  # past half a day's charge, which was too uncertain
    await expect(tooltip).to_contain_text("Accepted: the first measurement")
    await page.keyboard.press("Tab")
    await expect(button(card, "Measurements")).to_be_focused()

    await tab(card, "History").press("ArrowLeft")
    await expect(tab(card, "Tests")).to_be_focused()
    await page.keyboard.press("Home")
    await page.keyboard.press("ArrowRight")
    await expect(card.get_by_role("tab", selected=True)).to_have_text("Cells")
    await page.keyboard.press("Tab")
    await expect(card.get_by_role("tabpanel", name="Cells")).to_be_focused()
    await expect(card.locator(".cell")).to_have_count(4)
    for name, label, figure in (
        ("Voltage", "Voltage of each", r"3.262\sV"),
        ("Capacity", "Capacity of each", r"8\d.\d\sAh. likely"),
        ("Balance", "What each cell lacks", r"\d.\d\sAh short of full"),
        ("Resistance", "Resistance of each", r"[\d.]+\smΩ"),
    ):
        await button(card, name).press("Enter")
        chart = card.get_by_role("slider", name=label)
        await chart.press("ArrowLeft")
        await expect(chart).to_have_attribute(
            "aria-valuetext", re.compile(f"^Cell 3. {figure}.*Weak$")
        )

    await tab(card, "Ageing").click()
    await expect(card.locator(".ageing .chip")).to_have_text("Modelled")
    shares = await card.locator(".causes b").all_inner_texts()
    assert (len(shares), sum(int(share.rstrip("%")) for share in shares)) == (4, 100)
    await tab(card, "Use").click()
    await expect(card.get_by_role("slider", name="Hours by")).to_have_attribute(
        "aria-valuetext", re.compile(r"State of charge: 90 to 100%. Temperature: 20\s°C to 25\s°C$")
    )
    await tab(card, "Warranty").click()
    await expect(card.locator(".warranty")).to_contain_text(
        re.compile(r"Warranty used\d\d?%The warranty is running.*Promised today60%")
    )


async def test_two_faults_among_200_cells_can_be_read_on_a_phone(instance, visit):
    page = await visit(**PHONE)
    await show(instance, page, "Tower", grid_options={"rows": 4})

    card = card_of(page, "Tower")
    await expect(card.locator(".verdict")).to_be_in_viewport(ratio=1)
    await expect(button(card, "Health report")).not_to_be_in_viewport()
    rows, gaps = 4 * 56, 3 * 8
    assert (await card.locator("ha-card").bounding_box())["height"] == rows + gaps

    await tab(card, "Cells").tap()  # which scrolls the card
    cells = card.locator("section.cells")
    await expect(cells.locator(".finding")).to_have_text(
        [re.compile("Cell 131 .* Check its terminals"), re.compile("Cell 58 .* Balance it")]
    )
    await expect(button(cells, "Resistance")).to_have_attribute("aria-pressed", "true")
    await button(cells, "Balance").tap()
    await expect(cells.locator(".cell")).to_have_count(200)
    await expect(cells.locator(".x.marked")).to_have_text(["131", "58"])
    boxes = [await number.bounding_box() for number in await cells.locator(".x").all()]
    edges = sorted((box["x"], box["x"] + box["width"]) for box in boxes)
    assert all(left[1] < right[0] for left, right in pairwise(edges))


async def test_on_a_phone_in_the_dark_and_in_german(instance, visit):
    page = await visit(color_scheme="dark", locale="de-DE", **PHONE)
    await page.add_init_script("localStorage.selectedLanguage = '\"de\"'")
    await show(instance, page, "Wall box", HOSTILE, "gone", view="masonry")

    closed = card_of(page, "Wall box")
    await expect(closed).to_contain_text(in_german("holds", capacity="13,5", rated="13,5 kWh"))
    await expect(closed).to_contain_text(in_german("verdict_echo"))
    await expect(closed).to_contain_text(in_german("basis_echo"))
    await expect(page.locator(CARD).last).to_contain_text(in_german("state_unknown"))
    await page.locator(CARD).last.evaluate("card => card.setConfig({ show_cells: 'no' })")
    wrong = in_german("option_needs_switch", option="show_cells")
    await expect(page.locator(CARD).last).to_contain_text(wrong)
    card = card_of(page, HOSTILE)
    await card.locator(".field .rejected").last.tap(force=True)
    await expect(card.locator(".tooltip")).to_contain_text(in_german("reason_too_high"))
    await expect(card.get_by_role("tab")).to_have_count(6)
    for each in await card.get_by_role("tab").all():
        await each.tap()
        assert await card.locator("ha-card").evaluate(
            "card => card.scrollWidth <= card.clientWidth"
        )


async def test_a_wide_band_has_advice_and_a_closed_system_says_at_least(instance, visit):
    page = await visit(viewport={"width": 1280, "height": 1500})
    await show(instance, page, "Reserve", "Garage", "Two modules", "Shallow", view="masonry")
    narrow = re.compile(r"Go down to about \d+ % once to narrow this from ±\d+ to ±\d")
    await expect(card_of(page, "Reserve")).to_contain_text(narrow)
    closed = card_of(page, "Garage")
    await expect(closed.locator(".figure")).to_have_text(re.compile(r"^at least5\d%$"))
    await expect(closed).to_contain_text("Only this much is proved")
    await expect(card_of(page, "Two modules")).to_contain_text(re.compile(r"from 9\d% to \d\d%"))

    await report(instance)
    await tab(closed, "Tests").click()
    await button(closed, "Start guided calibration").click()
    await button(page.locator("dialog-box"), "Start").click()
    await expect(closed.locator(".run .facts")).to_contain_text(re.compile(r"Counted0.00\skWh"))
    await expect(closed.locator(".run")).not_to_contain_text(re.compile(r"\d\s(Ah?|V)"))
    garage = {"device_id": (await pack_devices(instance))["Garage"]}
    await instance.rest(f"/api/services/{DOMAIN}/abort_test", garage)


async def test_a_sudden_change_is_answered_and_a_measurement_removed(instance, visit):
    page = await visit(**TALL)
    await show(instance, page, "Two modules")
    card = card_of(page, "Two modules")
    await expect(card).to_contain_text("Changed suddenly")
    await card.get_by_role("link", name="Open Repairs").click()
    repair = page.get_by_text("The capacity of Two modules has changed")
    await expect(repair).to_be_visible()
    await repair.click(force=True)  # the text lies under its list item's button
    dialog = page.locator("dialog-data-entry-flow")
    await expect(dialog).to_contain_text(re.compile(r"It went from 9\d % to \d\d %"))
    await dialog.get_by_text("A module, a sensor or a setting").click()
    await expect(page.get_by_text("The capacity of Two modules")).to_have_count(0)

    await page.goto(f"/{DASHBOARD}/0")
    await expect(card).to_contain_text("In good health")
    data = {"device_id": (await pack_devices(instance))["Two modules"], "capacity": 59}
    await instance.rest(f"/api/services/{DOMAIN}/record_capacity", data)
    await expect(card).to_contain_text("Time to replace it")
    await button(card, "Measurements").click()
    await button(card.locator(".measurement", has_text="entered by hand"), "Remove").click()
    await button(page.locator("dialog-box"), "Remove").click()
    await expect(card).to_contain_text("In good health")
    await expect(card).not_to_contain_text("entered by hand")


async def test_a_new_user_adds_a_pack(instance, visit):
    page = await visit(**TALL)
    await page.goto("/config/integrations/dashboard")
    await button(page, "Add integration").click()
    await page.locator("dialog-add-integration input").first.fill("Battery Pack")
    await page.locator("dialog-add-integration").get_by_text("Battery Pack Health").last.click()
    await past_the_offers(page)

    dialog = page.locator("dialog-data-entry-flow")
    submit = dialog.get_by_role("button", name=re.compile("^(Submit|Next)$"))
    await dialog.get_by_text("Choose sensors myself").click()
    await pick_device(page, dialog, "Camper BMS")
    await submit.click()
    await expect(dialog).to_contain_text("Confirm the sensors")
    await expect(dialog.locator("ha-entity-picker").first).to_contain_text("Camper BMS")
    await submit.click()
    await field(dialog, "Rated capacity").fill("100")
    await submit.click()
    await expect(field(dialog, "Number of cells")).to_have_value("4")
    await submit.click()
    await dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()

    owner = Owner(instance, page)
    owner.entry_id = await entry_id_of(instance, "Camper BMS")
    assert {"cell_min", "cell_max"} <= (await owner.stored())["source"].keys()  # from a section

    await show(instance, page, "Camper BMS")
    card = card_of(page, "Camper BMS")
    await expect(card).to_contain_text("LFP · 100 Ah · 4 cells")
    await expect(card).to_contain_text("Not measured yet")
    await expect(card.locator("[aria-current=step]")).to_contain_text(re.compile("full|discharge"))


async def test_the_picker_previews_the_card_and_the_editor_changes_it(instance, visit):
    page = await visit(**TALL)
    await show(instance, page)
    await page.goto(f"/{DASHBOARD}/0?edit=1")
    await button(page, "Add card").click()
    await page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    await picker.locator("input").first.fill("Battery Pack Health")
    await expect(picker.locator(f"{CARD} section").first).to_be_visible()
    await picker.locator(".card", has=page.locator(CARD)).locator(".overlay").click()

    dialog = page.locator("hui-dialog-edit-card")
    name = dialog.get_by_role("textbox", name="Name (optional)")
    while await name.input_value() != "Loft":  # an opening dialog may take the focus away
        await name.fill("Loft")
    preview = card_of(page, "Loft")
    await pick_device(page, dialog, "Shallow")  # any pack may be the one that is offered first
    await expect(preview).to_contain_text("Not measured yet")
    await pick_device(page, dialog, "Wall box")
    await expect(preview).to_contain_text("Capacity (kWh)")
    await (
        dialog.locator("ha-selector-boolean", has_text="Show capacity").locator("ha-switch").click()
    )
    await expect(preview).not_to_contain_text("Capacity (kWh)")
    await button(dialog, "Save").click()
    await expect(page.locator(f"#view {CARD}")).to_contain_text("Loft")

    saved = await instance.command("lovelace/config", url_path=DASHBOARD)
    assert saved["views"][0]["sections"][0]["cards"] == [
        {
            "type": f"custom:{CARD}",
            "device_id": (await pack_devices(instance))["Wall box"],
            "name": "Loft",
            "show_history": False,
        }
    ]


@pytest.mark.parametrize(
    ("pack", "kind"),
    [("Standby string", "pilot"), ("Pack A", "calibration"), ("Cells to screen", "screening")],
)
async def test_a_tests_untouched_forms_change_nothing(instance, visit, pack, kind):
    before = await meaning_of_test(instance, pack)
    page = await visit(**TALL)
    await page.goto(f"/config/integrations/integration/{DOMAIN}")
    row = page.locator("ha-config-entry-row", has_text=pack).locator("ha-config-sub-entry-row")
    await row.get_by_role("button", name=re.compile("^Change")).first.click()

    dialog = page.locator("dialog-data-entry-flow")
    submit = dialog.get_by_role("button", name=re.compile("^(Submit|Next)$"))
    if kind == "calibration":
        await dialog.get_by_text("Automatic").click()
    for words in ("Reporting", "The load discharges the battery", "Pick what you have"):
        await expect(dialog).to_contain_text(words)
        await submit.click()
    await expect(dialog).to_contain_text("Before any current flows")
    if kind == "screening":
        last_slot = re.compile(r"8\s*3\.\d{3}\sV.*Cell voltage 8.*Bleed 8", re.DOTALL)
        await expect(dialog.locator("tr").last).to_have_text(last_slot)
    await dialog.locator("ha-switch").click()
    await submit.click()
    await expect(dialog).to_contain_text("Reconfiguration was successful")
    assert await meaning_of_test(instance, pack, resaved=True) == before


async def test_a_schedule_typed_into_a_section_is_kept_and_shown(instance, visit):
    page = await visit(**TALL)
    await page.goto(f"/config/integrations/integration/{DOMAIN}")
    await button(page, "Add calibration").click()
    await page.locator("dialog-pick-config-entry").get_by_role("button", name=HOSTILE).click()
    dialog = page.locator("dialog-data-entry-flow")
    submit = dialog.get_by_role("button", name=re.compile("^(Submit|Next)$"))
    await dialog.get_by_text("Guided", exact=True).click()
    await dialog.get_by_text("Schedule", exact=True).click()
    await field(dialog, "Run every").fill("90")
    await dialog.get_by_role("spinbutton", name="hh").fill(
        str(hour := (time.gmtime()[3] + 12) % 24)
    )
    await submit.click()
    await expect(dialog).to_contain_text("Pick what you have")
    await submit.click()
    await dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()

    stored = await meaning_of_test(instance, HOSTILE, resaved=True)
    assert (stored["interval_days"], stored["time_of_day"]) == (90, f"{hour:02}:00:00")
    await show(instance, page, HOSTILE)
    when = re.compile(rf"Next: \d+ \w+ 20\d\d, 0?{hour}:00")
    await tab(card_of(page, HOSTILE), "Tests").click()
    await expect(card_of(page, HOSTILE).locator(".upcoming")).to_contain_text(when)


async def test_a_screening_shows_its_own_cells_and_every_report_opens_on_a_phone(instance, visit):
    page = await visit(**PHONE)
    await show(instance, page, "Cells to screen")
    card = card_of(page, "Cells to screen")
    await expect(card.locator(".reasons")).to_contain_text(re.compile("Cell 3.*8 Ah were required"))
    await expect(button(card, "Start guided calibration")).to_be_visible()

    await instance.rest("/api/services/switch/turn_on", {"entity_id": dummy_switch_of(3)})
    meter = f"/api/states/{entity_id_of('screening', 'cell_voltage_3')}"
    while float((await instance.rest(meter))["state"]):  # noqa: ASYNC110
        await asyncio.sleep(0.2)
    start = {"device_id": (await pack_devices(instance))["Cells to screen"], "dummies": [3]}
    await instance.rest(f"/api/services/{DOMAIN}/run_screening", start)
    await expect(card.locator(".run .slots li").nth(2)).to_contain_text("Dummy")
    await expect(card.locator(".slots li")).to_have_count(8)
    await expect(card.locator(".reasons")).to_have_count(0)
    await button(card, "Abort test").click()

    await button(card, "Earlier runs (1)").click()
    earlier = card.locator(".result", has_text="7 of 8 cells passed")
    await expect(earlier).to_contain_text(re.compile(r"20\d\d"))
    async with page.expect_download() as download:
        await button(earlier, "CSV").click()
    assert '"low_capacity"' in (await (await download.value).path()).read_text(encoding="utf-8")
    async with page.expect_popup() as opened:
        await button(earlier, "Report").click()
    report = await opened.value
    await expect(report.locator(".bad")).to_contain_text("8 Ah were required")
    assert await report.evaluate("document.documentElement.scrollWidth") == 360
    assert (await report.locator(".plot .x").first.bounding_box())["height"] >= 12


async def test_a_pilot_test_is_started_watched_and_aborted(instance, visit):
    page = await visit(**TALL)
    await show(instance, page, "Standby string")
    card = card_of(page, "Standby string")
    dialog = page.locator("dialog-box")

    await button(card, "Start pilot test").click()
    await expect(dialog).to_contain_text("It switches real current")
    await button(dialog, "Cancel").click()
    await expect(button(card, "Start pilot test")).to_be_enabled()
    await expect(card.locator(".run")).to_have_count(0)

    await button(card, "Start pilot test").click()
    await button(dialog, "Start").click()
    await expect(card.locator(".phase")).to_have_text("Discharging")
    await expect(card.get_by_role("slider", name="Voltage during the test")).to_be_visible()
    await expect(button(card, "Start pilot test")).to_have_count(0)

    await expect(card.locator(".run")).to_contain_text(re.compile(r"Current-\d{3}\sA"))
    assert await pilot_load(instance) == "on"

    guest = await visit(await guest_tokens(instance), **TALL)
    await guest.goto(f"/{DASHBOARD}/0")
    await expect(guest.locator(".phase")).to_have_text("Discharging")
    reports = ["Report", "CSV", "Health report", "Measurements as CSV"]
    await expect(guest.locator(CARD).get_by_role("button")).to_have_text(reports)

    await button(card, "Abort test").click()
    await expect(card.locator(".phase")).to_have_text(re.compile("recharg", re.IGNORECASE))
    assert await pilot_load(instance) == "off"


async def test_a_guided_calibration_is_offered_and_leaves_a_report(instance, visit):
    page = await visit(**TALL)
    await show(instance, page, "Shallow")
    card = card_of(page, "Shallow")
    dialog = page.locator("dialog-box")

    await report(instance)  # the tests before this one may have taken minutes
    await tab(card, "Tests").click()
    await button(card, "Start guided calibration").click()
    await expect(dialog).to_contain_text("Nothing is switched")
    await button(dialog, "Start").click()
    await expect(card.locator(".run .notice")).to_contain_text("full")
    await button(card, "Abort test").click()
    await button(dialog, "Abort test").click()
    await expect(card.locator(".result")).to_contain_text("No result: Aborted")
    await expect(card).to_contain_text("Switch solar and grid charging back on")

    async with page.expect_popup() as opened:
        await button(card, "Report").click()
    await expect((await opened.value).locator("body")).to_contain_text("Shallow")


async def test_a_refused_start_says_why(instance, visit):
    page = await visit(**TALL)
    await show(instance, page, "Pack B", "Cells to screen")
    await expect(card_of(page, "Cells to screen").locator(".slots li")).to_have_count(8)
    partner = {"device_id": (await pack_devices(instance))["Pack A"]}
    await instance.rest(f"/api/services/{DOMAIN}/run_calibration", partner)

    await tab(card_of(page, "Pack B"), "Tests").click()
    await button(card_of(page, "Pack B"), "Start calibration").click()
    await button(page.locator("dialog-box"), "Start").click()
    await expect(page.locator("dialog-box")).to_contain_text("Another battery of the group")
    await expect(page.locator(".run")).to_have_count(0)


async def test_the_card_follows_a_power_cut_and_a_disabled_pack(instance, visit):
    page = await visit(**TALL)
    await show(instance, page, "Pack B")
    card = card_of(page, "Pack B")
    await expect(card).to_contain_text("In good health")

    await tab(card, "Tests").click()
    await expect(button(card, "Start calibration")).to_be_visible()
    assert page.faults == []
    await instance.stop(signal.SIGKILL)
    await expect(card).to_contain_text("Reconnecting")
    await expect(button(card, "Start calibration")).to_have_count(0)
    await instance.start()
    await expect(button(card, "Start calibration")).to_be_visible()
    # The frontend itself complains while its server is away.
    page.faults[:] = [fault for fault in page.faults if DOMAIN in fault]

    entry_id = await entry_id_of(instance, "Pack B")
    await instance.command("config_entries/disable", entry_id=entry_id, disabled_by="user")
    await expect(card).to_contain_text("This battery is disabled")
    await instance.command("config_entries/disable", entry_id=entry_id, disabled_by=None)
    await expect(button(card, "Start calibration")).to_be_visible()


async def test_no_warning_names_the_integration(instance):
    records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", instance.log.read_text())
    ours = [one for one in records if DOMAIN in one and re.search(" (WARNING|ERROR) ", one)]
    assert [one for one in ours if "We found a custom integration" not in one] == []
    assert ours, "the log was not read"
