"""Every form of a pack that has sections, submitted in the browser. test_card.py runs these.

A test that posts to a flow cannot see what the frontend makes of a form's suggested values.
"""

import asyncio
from contextlib import asynccontextmanager
import json
import os
from pathlib import Path
import re

import aiohttp
from playwright.async_api import expect
import pytest

from demo.config_dir import DOMAIN
from simulator.devices.modbus_packs import Pace
from simulator.devices.modbus_server import ModbusServer
from simulator.devices.serial_binary import Jbd
from simulator.devices.serial_bus import SerialBus
from simulator.esphome.node import ESPHOME, Node, build
from simulator.pack import Pack
from tests.esphome.conftest import KEY, PACKS, SENSORS

TALL = {"viewport": {"width": 1280, "height": 1400}}


class Owner:
    """Works the dialogs of the integration's page."""

    def __init__(self, instance, page):
        self.instance, self.page = instance, page
        self.dialog = page.locator("dialog-data-entry-flow")
        self.entry_id = None
        self.screens = 0

    def field(self, label, section=None):
        scope = self.dialog
        if section:
            scope = scope.locator("ha-form-expandable", has_text=section).first
        return scope.locator("ha-selector", has_text=label).locator("input, textarea").first

    async def sees(self, words):
        """Wait for the next screen."""
        await expect(self.dialog).to_contain_text(words)
        self.screens += 1
        if folder := os.environ.get("BATTERY_PACK_HEALTH_SCREENSHOTS"):
            name = re.sub(r"\W+", "_", str(words))
            await self.page.screenshot(path=Path(folder, f"{name}.png"), animations="disabled")

    async def choose(self, option):
        await self.dialog.locator("step-flow-menu").get_by_text(option, exact=True).click()

    async def select(self, label, option):
        await self.dialog.locator("ha-selector", has_text=label).first.locator("ha-select").click()
        await self.dialog.get_by_role("menuitem", name=option).first.click()

    async def submit(self, *screens):
        """Submit the screen that is shown, and each of these as it comes."""
        button = self.dialog.get_by_role("button", name=re.compile("^(Submit|Next)$"))
        await button.click()
        for words in screens:
            await self.sees(words)
            await button.click()

    async def finish(self, title):
        await self.dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE)).click()
        entries = await self.instance.command("config_entries/get", domain=DOMAIN)
        self.entry_id = next(each["entry_id"] for each in entries if each["title"] == title)
        self.row = self.page.locator("ha-config-entry-row", has_text=title)
        await self.page.wait_for_url("**/config/devices/device/*")
        await self.page.go_back()
        return await self.stored()

    async def stored(self, part="data", since=None):
        """Return the entry as it is on disk, where it arrives a second after each change."""
        path = self.instance.config.path / ".storage/core.config_entries"
        async with asyncio.timeout(60):
            while True:
                entries = json.loads(path.read_text())["data"]["entries"]
                for entry in entries:
                    if entry["entry_id"] == self.entry_id and since in (None, entry["title"]):
                        return entry[part]
                await asyncio.sleep(0.1)

    async def stored_by_now(self, part="data"):
        """Rename the entry: once the new name is on disk, so is whatever came before."""
        title = f"{await self.stored('title')}+"
        await self.instance.command("config_entries/update", entry_id=self.entry_id, title=title)
        return await self.stored(part, since=title)

    async def pick(self, search):
        choices = self.page.locator("ha-picker-combo-box")
        # The list takes the focus once it is open, and drops a choice that is made before then.
        await expect(choices.locator("input").first).to_be_focused()
        await choices.locator("input").first.fill(search)
        await choices.get_by_text("Battery", exact=True).first.click()
        await expect(choices).to_have_count(0)

    async def reconfigure(self, way, first):
        await self.row.get_by_role("button", name="Menu").first.click()
        await self.row.get_by_role("menuitem", name="Reconfigure").click()
        await self.choose(way)
        await self.sees(first)

    async def close(self):
        await self.sees("Reconfiguration was successful")
        await self.dialog.get_by_role("button", name="Close").last.click()

    async def reconfigure_untouched(self, way, first, *screens):
        before = await self.stored()
        await self.reconfigure(way, first)
        await self.submit(*screens)
        await self.close()
        assert await self.stored_by_now() == before


async def past_the_offers(page):
    """Home Assistant puts a list of its own before the first screen, once it has discoveries."""
    another = page.locator("ha-list-item-button", has_text="Set up another instance")
    await expect(another.or_(page.locator("step-flow-menu")).first).to_be_visible()
    if await another.is_visible():
        await another.click()


@asynccontextmanager
async def owner_of(instance, visit):
    """Open the integration's page, and afterwards remove the battery that was added."""
    owner = Owner(instance, await visit(**TALL))
    await owner.page.goto(f"/config/integrations/integration/{DOMAIN}")
    await owner.page.get_by_role("button", name="Add device").first.click()
    await past_the_offers(owner.page)
    try:
        yield owner
    finally:
        if owner.entry_id:
            url = f"{instance.url}/api/config/config_entries/entry/{owner.entry_id}"
            headers = {"Authorization": f"Bearer {instance.token}"}
            async with aiohttp.request("DELETE", url, headers=headers, raise_for_status=True):
                pass


LABEL, LAST, CONFIRM = "What does its label say?", "Does this look right?", "Is this your battery?"


async def test_a_bms_ble_pack_takes_three_screens_and_keeps_its_settings(instance, visit):
    async with owner_of(instance, visit) as owner:
        await owner.sees("Pick your battery")
        await owner.choose("Boat battery")
        await owner.sees(LABEL)
        await owner.submit()
        await owner.sees(re.compile(r"charging at [\d.]+ A|resting"))
        await expect(owner.dialog).to_contain_text("Cells: 4 (3.")
        await owner.submit()
        data = await owner.finish("Boat battery")
        assert owner.screens == 3
        assert (data["chemistry"], data["cells"], data["rated_capacity"]) == ("lfp", 4, 280)
        assert data["source"]["cells"] == ["sensor.boat_battery_delta_cell_voltage"]

        way = "Sensors that Home Assistant already has"
        await owner.reconfigure_untouched(way, "Device", "Confirm the sensors", LABEL, LAST)

        async def options(**typed):
            await owner.row.get_by_role("button", name="Configure").click()
            await owner.sees("Battery settings")
            if typed:
                await owner.field("Serial number").fill("=B-7")
                await owner.dialog.get_by_text("Warranty", exact=True).click()
                await owner.field("Cycles", "Capacity promised").fill("6000")
                await owner.field("Promised in steps").fill("3000 cycles 80 %")
                await owner.dialog.get_by_text("Use so far").click()
                await owner.field("Cycles so far").fill("400")
                await owner.dialog.get_by_text("Full and empty").click()
                await owner.field("Full voltage").fill(typed["full"])
            await owner.submit()
            await owner.dialog.get_by_role("button", name="Finish").click()
            return await owner.stored_by_now("options")

        assert await options() == {}
        changed = await options(full="14.2")
        assert changed["pack"]["full_voltage"] == 14.2
        assert changed["warranty"] == {"cycles": 6000, "steps": "3000 cycles 80 %"}
        assert (changed["serial_number"], changed["lifetime"]) == ("=B-7", {"lifetime_cycles": 400})
        assert await options() == changed


async def test_a_powerwall_takes_three_screens_and_keeps_its_settings(instance, visit):
    async with owner_of(instance, visit) as owner:
        await owner.sees("Tesla Powerwall")
        await owner.choose("Powerwall")
        await owner.sees("Usable energy when new")
        await expect(owner.field("Usable energy")).to_have_value("")
        await owner.submit()
        await expect(owner.dialog).to_contain_text("Not all required fields")
        await owner.field("Usable energy").fill("13.5")
        await owner.submit("will rest on its own state of charge")
        data = await owner.finish("Powerwall")
        assert owner.screens == 3
        assert (data["source"]["type"], data["invert_current"]) == ("closed", True)
        assert (data["chemistry"], data["rated_capacity"]) == ("nmc", 13.5)

        way = "Its power, energy and state of charge sensors"
        await owner.reconfigure(way, "Energy charged")
        await owner.dialog.get_by_text("Temperature and the battery's own").click()
        await owner.dialog.locator("ha-selector", has_text="Health according").first.click()
        await owner.pick("Boat battery Battery")
        await owner.submit(LABEL)
        await owner.close()
        assert (await owner.stored_by_now())["source"]["bms_health"].startswith("sensor.boat")
        await owner.reconfigure_untouched(way, "Energy charged", LABEL)


async def test_the_serial_form_keeps_its_unusual_settings(instance, visit):
    async with SerialBus(Jbd(Pack().state)) as bus, owner_of(instance, visit) as owner:
        url = await bus.serve_socket()
        await owner.choose("A battery on a cable or the network")
        await owner.choose("A BMS on a serial cable")
        await owner.dialog.locator("ha-selector-serial_port").click()
        await owner.page.get_by_text("Enter manually", exact=True).click()
        await owner.dialog.get_by_role("textbox", name="Serial port").fill(url)
        await owner.select("Device", "JBD")
        await owner.dialog.get_by_text("Unusual settings").click()
        await owner.select("Baud rate", "2400")
        await owner.submit(CONFIRM)
        await owner.field("Name").fill("Wired")
        await owner.submit(LAST)
        data = await owner.finish("Wired")
        assert data["source"]["baud_rate"] == 2400

        way = "A BMS on a serial cable"
        await owner.reconfigure_untouched(way, "Unusual settings", CONFIRM, LABEL, LAST)


async def test_a_register_map_keeps_its_sections(instance, visit):
    server = ModbusServer({1: Pace(Pack().state)}, "tcp")
    async with server, owner_of(instance, visit) as owner:
        await owner.choose("A battery on a cable or the network")
        await owner.choose("A BMS or inverter over Modbus")
        await owner.select("Device", "Custom register map")
        await owner.dialog.get_by_text("Network (Modbus TCP)").click()
        await owner.submit()
        await owner.field("Host").fill("127.0.0.1")
        await owner.field("Port").fill(str(server.port))
        await owner.submit()
        await owner.dialog.get_by_text("State of charge (%)").click()
        for section, address in {"Voltage (V)": 1, "Current (A)": 0, "State of charge": 2}.items():
            await owner.field("Address", section).fill(str(address))
        await owner.submit(CONFIRM)
        await owner.field("Name").fill("Mapped")
        await owner.field("Rated capacity").fill("100")
        await owner.submit(LAST)
        registers = (await owner.finish("Mapped"))["source"]["registers"]
        addresses = {name: register["address"] for name, register in registers.items()}
        assert addresses == {"voltage": 1, "current": 0, "soc": 2}

        screens = ("Modbus device", "Modbus connection", "Register map", CONFIRM, LABEL, LAST)
        await owner.reconfigure_untouched("A BMS or inverter over Modbus", *screens)


@pytest.mark.skipif(not ESPHOME.exists(), reason="ESPHome is not installed")
async def test_an_esphome_nodes_form_keeps_its_sections(instance, visit, tmp_path):
    node = Node(await asyncio.to_thread(build, "bms"), tmp_path, KEY)
    await node.start(PACKS)
    try:
        async with owner_of(instance, visit) as owner:
            way = "An ESPHome device, read directly"
            await owner.choose("A battery on a cable or the network")
            await owner.choose(way)
            for label, text in {"Host": "127.0.0.1", "Port": node.port, "Encryption": KEY}.items():
                await owner.field(label).fill(str(text))
            await owner.submit("The battery's sensors", CONFIRM)
            await owner.field("Name").fill("Node")
            await owner.submit(LAST)
            assert (await owner.finish("Node"))["source"].items() >= SENSORS.items()

            screens = ("Encryption key", "The battery's sensors", CONFIRM, LABEL, LAST)
            await owner.reconfigure_untouched(way, *screens)
    finally:
        await node.kill()
