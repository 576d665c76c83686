"""What the first release stored, opened by each supported Home Assistant."""

import json

from aiohttp import web
from aiohttp.test_utils import TestServer as Server
import pytest

from demo.config_dir import DOMAIN, LOOPBACK
from demo.instance import Instance
from tests.formats.make_sample import URL
from tests.formats.samples import FOLDER, part_of

from .common import (
    complaints,
    device_of,
    each_version,
    entry_states,
    eventually,
    report_of,
    small_config,
    storage_repairs,
)

pytestmark = pytest.mark.timeout(900)

# The other figures move with the clock, which cannot be set back to the sample's here.
LASTING = ("measurements", "state_of_health", "throughput", "equivalent_cycles", "stress_hours")


@pytest.fixture
async def management(socket_enabled):
    """A management address, and the results that it has been sent."""
    results = []

    async def take(request):
        results.append(await request.json())
        return web.Response()

    app = web.Application()
    app.router.add_post("/", take)
    async with Server(app, host=LOOPBACK) as server:
        yield str(server.make_url("/")), results


def install(sample, config):
    config.link()
    for entry in sample["entries"]:
        subentries = [(at["subentry_type"], at["title"], at["data"]) for at in entry["subentries"]]
        more = {key: entry[key] for key in ("entry_id", "version", "minor_version", "options")}
        config.add_entry(DOMAIN, entry["title"], entry["data"], subentries, **more)
    for key, content in sample["files"].items():
        (config.path / ".storage" / key).write_text(json.dumps(content))


async def check_pack(instance, entry_id, then):
    entities = {
        each["unique_id"].removeprefix(f"{entry_id}_"): each["entity_id"]
        for each in await instance.command("config/entity_registry/list")
        if each["config_entry_id"] == entry_id
    }
    device_id = await device_of(instance, entry_id)
    now = await report_of(instance, device_id) | {"entities": entities}
    now["runs"] = {
        run_id: (await report_of(instance, device_id, run_id=run_id))["runs"][0]
        for run_id in then["runs"]
    }
    kept = {key: then[key] for key in ("entities", "runs", "run_count", "replaced_batteries")}
    kept["health"] = {key: then["health"][key] for key in LASTING}
    assert part_of(now, kept) == kept


@each_version
async def test_it_opens_whole_and_again_once_it_has_been_rewritten(tmp_path, management, python):
    url, sent = management
    sample = json.loads((FOLDER / "version_1.json").read_text().replace(URL, url))
    install(sample, config := small_config(tmp_path))

    async def has_sent():
        return sent

    instance = Instance(config, python=python)
    for _ in range(2):
        async with instance:
            assert await entry_states(instance) == ["loaded"] * len(sample["entries"])
            for entry in sample["entries"]:
                await check_pack(instance, entry["entry_id"], sample["shown"][entry["title"]])
            assert (
                "T03:00:00" in (await instance.rest("/api/states/sensor.string_next_test"))["state"]
            )
            assert await storage_repairs(instance) == []
            await eventually(has_sent)

    assert sent[0]["run_id"] in sample["shown"]["string"]["runs"]
    files = [json.loads(path.read_text()) for path in tmp_path.glob(f".storage/{DOMAIN}.*.health")]
    assert [file["version"] > 1 for file in files] == [True] * len(sample["entries"])
    # The sample has a pilot test under way. It is taken up, though its bench is not here.
    assert complaints(instance)
    assert [each for each in complaints(instance) if "The bench's " not in each] == []
