"""`scripts/demo`, as a visitor runs it."""

import asyncio
import signal

import aiohttp
import pytest

from demo.config_dir import DOMAIN, LOOPBACK, ROOT
from demo.instance import START_SECONDS, free_port

PILOT_SECONDS = 600
TESTS = {
    "standby_string": "run_pilot_test",
    "pack_a": "run_calibration",
    "cells_to_screen": "run_screening",
}


class Visitor:
    def __init__(self, session):
        self.session = session

    async def state(self, name):
        async with self.session.get(f"/api/states/sensor.{name}") as response:
            return (await response.json()).get("state")

    async def until(self, name, wanted, seconds=60):
        async with asyncio.timeout(seconds):
            while not wanted(await self.state(name)):  # noqa: ASYNC110
                await asyncio.sleep(1)

    async def call(self, action, pack):
        template = {"template": f"{{{{ device_id('sensor.{pack}_status') }}}}"}
        async with self.session.post("/api/template", json=template) as response:
            data = {"device_id": await response.text()}
        async with self.session.post(f"/api/services/{DOMAIN}/{action}", json=data) as response:
            assert response.ok, await response.text()


def is_number(state):
    return state not in (None, "unknown", "unavailable")


async def look_around(visitor):
    for pack in ("house_battery", "garage_battery"):
        for figure in ("full_charge_capacity", "state_of_health", "degradation_ratio"):
            assert is_number(await visitor.state(f"{pack}_{figure}"))
        await visitor.until(f"{pack}_voltage", is_number)

    earlier = await visitor.state("standby_string_pilot_capacity")
    for pack, action in TESTS.items():
        assert await visitor.state(f"{pack}_last_test") == "completed"
        await visitor.call(action, pack)
        await visitor.until(f"{pack}_test_phase", lambda phase: phase.endswith("charging"))
    await visitor.until("standby_string_pilot_capacity", lambda now: now != earlier, PILOT_SECONDS)
    assert 0 < float(await visitor.state("standby_string_pilot_capacity")) < float(earlier)


@pytest.mark.timeout(1500)
async def test_the_demo_shows_figures_runs_each_test_and_stops(tmp_path, socket_enabled):
    port = free_port()
    arguments = ("--port", str(port), "--folder", tmp_path)
    demo = await asyncio.create_subprocess_exec(
        ROOT / "scripts/demo", *arguments, stdout=asyncio.subprocess.PIPE
    )
    try:
        said = await asyncio.wait_for(demo.stdout.readuntil(b"Ctrl-C"), 2 * START_SECONDS)
        assert f"http://{LOOPBACK}:{port}" in said.decode()
        headers = {"Authorization": f"Bearer {(tmp_path / 'token').read_text()}"}
        async with aiohttp.ClientSession(f"http://{LOOPBACK}:{port}", headers=headers) as session:
            await look_around(Visitor(session))
    finally:
        if demo.returncode is None:
            demo.send_signal(signal.SIGTERM)
        await demo.communicate()
    assert demo.returncode == 0
    assert free_port(port) == port
