"""The HACS zip, unzipped into a new configuration of each supported Home Assistant."""

import json
from statistics import median
import time
from zipfile import ZipFile

from aiohttp import ClientSession
import pytest

from demo.config_dir import DOMAIN, ROOT
from demo.instance import NEWEST_PYTHON, Instance
from simulator.home import Home
from simulator.pack import Pack
from tests.health_report.common import Page

from .common import (
    act,
    complaints,
    device_of,
    diagnostics_of,
    each_version,
    entry_states,
    eventually,
    report_of,
    run,
    small_config,
)

pytestmark = pytest.mark.timeout(900)

FLOWS = "/api/config/config_entries/flow"
SENSORS = {"voltage": "sensor.bms_voltage", "current": "sensor.bms_current"}
STATUS = {"entity_id": "sensor.shed_status"}  # updated on request, or else only once a minute
MARKETPLACE_CHECKS = """\
import json, pathlib, sys, zipfile
from homeassistant.components.marketplace.repositories import base, integration
from homeassistant.components.marketplace.utils.validate import REPOSITORY_MANIFEST_VALUES

release, hacs_json, folder = map(pathlib.Path, sys.argv[1:])
hacs = {
    key: REPOSITORY_MANIFEST_VALUES[key](value)
    for key, value in json.loads(hacs_json.read_text()).items()
}
with zipfile.ZipFile(release / hacs["filename"]) as archive:
    base._check_archive_size(archive)
    for member in archive.namelist():
        base.resolve_in_directory(str(folder), member)
    archive.extractall(folder)
integration._check_loadable_manifest(folder, integration._validated_domain(folder.name))
manifest = json.loads((folder / "manifest.json").read_text())
for key, check in integration.INTEGRATION_MANIFEST_VALUES.items():
    check(manifest[key])
print(json.dumps(hacs))
"""


def unzip(release, config):
    with ZipFile(release / f"{DOMAIN}.zip") as archive:
        archive.extractall(config.path / "custom_components" / DOMAIN)


async def feed(instance, voltage, current):
    for role, value, unit in (("voltage", voltage, "V"), ("current", current, "A")):
        state = {"state": value, "attributes": {"unit_of_measurement": unit}}
        await instance.rest(f"/api/states/{SENSORS[role]}", state)


async def add_pack(instance):
    flow = await instance.rest(FLOWS, {"handler": DOMAIN})
    label = {"name": "Shed", "chemistry": "lfp", "rated_capacity": 100}
    for answer in ({"next_step_id": "entities"}, {}, SENSORS, label, {"cells": 16}):
        flow = await instance.rest(f"{FLOWS}/{flow['flow_id']}", answer)
    assert flow["type"] == "create_entry", flow
    return flow["result"]["entry_id"]


async def measure_a_home(instance, config, device_id, entry_id):
    """The main job: from a simulated log to a capacity, and on to its report."""
    home = Home(pack=Pack(health=0.9), time=time.time() - 7 * 86400, step_seconds=300)
    (config.path / "www").mkdir(exist_ok=True)
    home.write_log(config.path / "www/home.csv", days=6)
    await act(instance, "import_history", device_id, path="www/home.csv")

    async def measured():
        return (await report_of(instance, device_id))["health"]["measurements"][:-1]

    await eventually(measured)
    capacities = [one["capacity"] for one in await measured() if one["accepted"]]
    assert median(capacities) == pytest.approx(home.pack.true_capacity_ah, abs=3)
    link = (await report_of(instance, device_id))["links"]["html"]
    assert entry_id in link
    async with ClientSession() as session, session.get(link) as response:
        assert "Part of a cycle" in Page(await response.text())["measurements"]


@each_version
async def test_it_sets_up_and_runs_without_a_warning(release, tmp_path, python):
    config = small_config(tmp_path, "recorder:\n")
    unzip(release, config)
    async with Instance(config, python=python) as instance:
        await feed(instance, 52.8, -20)
        entry_id = await add_pack(instance)
        device_id = await device_of(instance, entry_id)

        async def has_counted():
            await feed(instance, 52.7, -21)
            await instance.rest("/api/services/homeassistant/update_entity", STATUS)
            pack = await diagnostics_of(instance, entry_id)
            return pack["last_sample"]["current"] == -21 and pack["snapshot"]["throughput"] > 0

        await eventually(has_counted)
        await act(instance, "record_capacity", device_id, capacity=91)
        await instance.rest(f"/api/config/config_entries/entry/{entry_id}/reload", {})
        assert await entry_states(instance) == ["loaded"]
        health = await instance.rest("/api/states/sensor.shed_state_of_health")
        assert float(health["state"]) == pytest.approx(91, abs=0.5)
        assert len((await report_of(instance, device_id))["health"]["measurements"]) == 1
        await measure_a_home(instance, config, device_id, entry_id)
        # Home Assistant reads these files only when the UI asks.
        assert "record_capacity" in (await instance.command("get_services"))[DOMAIN]
        icons = await instance.command("frontend/get_icons", category="entity", integration=DOMAIN)
        assert icons["resources"][DOMAIN]

    assert await instance.wait() == 0
    assert complaints(instance) == []


def test_it_passes_the_checks_of_the_marketplace(release, tmp_path):
    arguments = (release, ROOT / "hacs.json", tmp_path / DOMAIN)
    hacs = json.loads(run(NEWEST_PYTHON, "-P", "-c", MARKETPLACE_CHECKS, *arguments))
    assert hacs["zip_release"]
    for needed in ("translations/en.json", "brand/icon.png", "services.yaml", "LICENSE"):
        assert (tmp_path / DOMAIN / needed).is_file()
