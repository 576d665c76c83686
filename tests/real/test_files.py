"""A really full disk, a damaged file and a newer one, in the newest Home Assistant."""

import errno
import json
import subprocess

from aiohttp import ClientResponseError
import pytest

from demo.config_dir import DOMAIN
from demo.instance import Instance

from .common import act, device_of, entry_states, report_of, run, small_config, storage_repairs
from .crash_lab.world import PACK

pytestmark = pytest.mark.timeout(900)


@pytest.fixture
def small_disk(tmp_path):
    """The .storage folder, on a file system of 2 MB."""
    folder = tmp_path / ".storage"
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=2m", "tmpfs", folder]
    done = subprocess.run(mount, capture_output=True, text=True, check=False)
    if done.returncode:
        pytest.skip(f"a small disk cannot be mounted here: {done.stderr.strip()}")
    yield folder
    run("umount", folder)


def fill(disk):
    with pytest.raises(OSError, match=f"Errno {errno.ENOSPC}"):
        (disk / "filler").write_bytes(bytes(3_000_000))


async def test_a_full_disk_gives_a_repair_and_destroys_nothing(small_disk):
    config = small_config(small_disk.parent)
    config.link()
    entry_id = config.add_entry(DOMAIN, "Pack", PACK)
    store = small_disk / f"{DOMAIN}.{entry_id}.health"
    async with Instance(config) as instance:
        device_id = await device_of(instance, entry_id)
        await act(instance, "record_capacity", device_id, capacity=91)
        before = store.read_bytes()

        fill(small_disk)
        with pytest.raises(ClientResponseError):
            await act(instance, "record_capacity", device_id, capacity=90)
        assert await storage_repairs(instance) == ["storage_unwritable"]
        assert store.read_bytes() == before

        (small_disk / "filler").unlink()
        await instance.rest(f"/api/config/config_entries/entry/{entry_id}/reload", {})
        assert await storage_repairs(instance) == []
        measurements = (await report_of(instance, device_id))["health"]["measurements"]
        assert [each["capacity"] for each in measurements] == [91]
    assert not list(small_disk.glob("tmp*"))


async def test_damaged_and_newer_files_give_repairs_and_are_kept(tmp_path):
    config = small_config(tmp_path)
    config.link()
    contents = {
        "Cut short": '{"version": 1, "data": {"moni',
        "Misshapen": json.dumps({"version": 1, "data": {"monitor": 7}}),
        "Newer": json.dumps({"version": 99, "data": {}}),
    }
    for title, content in contents.items():
        entry_id = config.add_entry(DOMAIN, title, PACK)
        (tmp_path / f".storage/{DOMAIN}.{entry_id}.health").write_text(content)

    async with Instance(config) as instance:
        assert await entry_states(instance) == ["loaded", "loaded", "setup_error"]
        repairs = sorted(await storage_repairs(instance))
        assert repairs == ["storage_corruption", "storage_damaged", "storage_newer"]
    kept = {file.read_text() for file in tmp_path.glob(f".storage/{DOMAIN}.*")}
    assert kept >= set(contents.values())
