"""Run real programs, and talk to a real Home Assistant, as a user would."""

import asyncio
import os
from pathlib import Path
import re
import subprocess
import sys

import pytest

from demo.config_dir import DOMAIN, ConfigDir
from demo.instance import NEWEST_PYTHON

_LOG_RECORD = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:)", re.MULTILINE)
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_OURS = re.compile(r"battery_pack_health|Battery Pack Health|blocking call|[Dd]eprecat")
_NOTICE = "which has not been tested by Home Assistant"
# The tests' own environment has a checkout on its path, which would stand in for what is installed.
_HIDE_CHECKOUT = """\
import os, sys
sys.path[:] = [path for path in sys.path if not os.path.isdir(f"{path}/custom_components")]
"""

each_version = pytest.mark.parametrize(
    "python", [Path(sys.executable), NEWEST_PYTHON], ids=["oldest", "newest"]
)


def run(*command, cwd=None, **environment):
    """Return what a command prints. It must succeed."""
    done = subprocess.run(
        command, capture_output=True, text=True, check=False, cwd=cwd, env=os.environ | environment
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def run_with_packages(*command):
    """Run a command that uses uv, with no network if uv's cache has what it needs."""
    try:
        run(*command, UV_OFFLINE="1")
    except AssertionError:
        run(*command)


def small_config(folder, yaml=""):
    """Return a configuration that starts quickly."""
    config = ConfigDir(folder)
    (folder / "configuration.yaml").write_text(yaml)
    (folder / "lib").mkdir(exist_ok=True)
    (folder / "lib/sitecustomize.py").write_text(_HIDE_CHECKOUT)
    return config


def complaints(instance):
    """Return the warnings and errors that name the integration, a blocking call or deprecation."""
    records = _LOG_RECORD.split(_COLOUR.sub("", instance.log.read_text()))
    return [record for record in records if _OURS.search(record) and _NOTICE not in record]


async def device_of(instance, entry_id):
    devices = await instance.command("config/device_registry/list")
    return next(device["id"] for device in devices if entry_id in device["config_entries"])


async def act(instance, action, device_id, **data):
    await instance.rest(f"/api/services/{DOMAIN}/{action}", {"device_id": device_id, **data})


async def report_of(instance, device_id, **data):
    path = f"/api/services/{DOMAIN}/get_report?return_response"
    return (await instance.rest(path, {"device_id": device_id, **data}))["service_response"]


async def diagnostics_of(instance, entry_id):
    return (await instance.rest(f"/api/diagnostics/config_entry/{entry_id}"))["data"]


async def entry_states(instance):
    entries = await instance.rest(f"/api/config/config_entries/entry?domain={DOMAIN}")
    return [entry["state"] for entry in entries]


async def storage_repairs(instance):
    """Return the kinds of repair about files, Home Assistant's own included."""
    issues = (await instance.command("repairs/list_issues"))["issues"]
    return [key for issue in issues if (key := issue["translation_key"]).startswith("storage")]


async def eventually(check):
    """Wait until an awaitable check holds. The test's own timeout is the limit."""
    while not await check():  # noqa: ASYNC110
        await asyncio.sleep(0.2)
