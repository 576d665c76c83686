"""Runs inside real Home Assistant: uses a pack, notes all that it is told, and sends the SIGKILL.

The moment of the kill is set in simulated time or by file operations, so load cannot move it.
"""

import asyncio
from collections import deque
import json
import os
from pathlib import Path
import pickle
from random import Random
import signal
import sys
import time

from homeassistant.core import callback

from .world import END_VOLTS, STEP_SECONDS, World

DOMAIN = "battery_pack_health"
HOUR, DAY = 3600, 86400
RECORD_EVERY_SECONDS = HOUR  # on average
LONGEST_LIFE_SECONDS = 3 * DAY


def _load_world(folder):
    saved = folder / "world.pickle"
    return pickle.loads(saved.read_bytes()) if saved.exists() else World()


async def async_setup(hass, config):
    folder = Path(hass.config.config_dir)
    world = await hass.async_add_executor_job(_load_world, folder)
    world.attach(hass)

    async def run_rig():
        while True:
            world.show_rig(hass)
            await asyncio.sleep(STEP_SECONDS)
            world.rig.advance(STEP_SECONDS)

    @callback
    def live(call):
        hass.async_create_background_task(Life(hass, world, **call.data).live(), "life")

    hass.async_create_background_task(run_rig(), "rig")
    hass.services.async_register("crash_lab", "live", live)
    return True


def _store_being_written():
    frame = sys._getframe()
    while frame := frame.f_back:
        path = getattr(frame.f_locals.get("self"), "path", None)
        if isinstance(path, str) and f".storage/{DOMAIN}." in path:
            return path.rpartition(".")[2]
    return None


class Life:
    """Waits `seconds`, then for `cue`, then for `operations` steps of the pack's writes."""

    def __init__(self, hass, world, seconds, cue, operations, seed):
        self.hass, self.world, self.cue, self.operations = hass, world, cue, operations
        self.seconds, self.random = seconds, Random(seed)
        (self.entry,) = hass.config_entries.async_loaded_entries(DOMAIN)
        self.told = []
        self.counted = deque(maxlen=100)
        self.run_id = None
        self.ripe = self.cued = False

    async def live(self):
        hass, home = self.hass, self.world.home
        await asyncio.sleep(0.1)  # the reply to the call that began this life
        hass.loop.skip_waits()
        if not home.time:  # every run of the test begins at the same hour
            home.time = (time.time() // DAY + 1) * DAY
            await asyncio.sleep(home.time - time.time())
        hass.bus.async_listen(f"{DOMAIN}_event", self.announced)
        hass.bus.async_listen("state_changed", self.state_changed)
        sys.addaudithook(self.audit)
        hass.loop.call_later(self.seconds, self.ripen)
        hass.loop.call_later(LONGEST_LIFE_SECONDS, self.die, "the cue never came")
        try:
            while True:
                await self.step()
        except Exception as error:  # noqa: BLE001
            self.die(repr(error))

    async def step(self):
        pack, tests = self.entry.runtime_data.coordinator, self.entry.runtime_data.tests
        self.world.report_pack(self.hass)
        await asyncio.sleep(STEP_SECONDS / 2)
        self.counted.append((time.time(), pack.monitor.snapshot(time.time()).throughput))
        if self.random.random() < STEP_SECONDS / RECORD_EVERY_SECONDS:
            capacity = round(self.random.gauss(90, 1), 3)
            self.reach("recording")
            await self.call("record_capacity", capacity=capacity, uncertainty=10)
            self.told.append({"acknowledged": capacity})
            self.reach("acknowledged")
        if status := tests.status():
            self.run_id = status["run_id"]
            if status["can_continue"]:
                await self.call("continue_test")
        elif not tests.busy and self.cue.startswith("test") and self.ripe:
            self.reach("test starting")
            self.run_id = (await self.call("run_pilot_test", respond=True))["run_id"]
            self.told.append({"started": self.run_id})
        await asyncio.sleep(STEP_SECONDS / 2)

    async def call(self, action, respond=False, **data):
        data["device_id"] = self.entry.runtime_data.coordinator.device_id
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=respond
        )

    @callback
    def announced(self, event):
        self.told.append(dict(event.data))
        self.reach(event.data["type"])
        if event.data.get("method", "manual") != "manual":
            self.reach("measured in use")

    @callback
    def state_changed(self, event):
        entity_id, state = event.data["entity_id"], event.data["new_state"]
        if entity_id == "sensor.rig_voltage" and float(state.state) <= END_VOLTS:
            self.reach("test result")
        elif entity_id == "switch.rig_contact" and state.state == "on":
            self.reach("test ending")
        elif entity_id.endswith("pilot_capacity") and state.state[0].isdigit():
            self.told.append({"shown": float(state.state), "run_id": self.run_id})
            self.reach("test shown")

    def ripen(self):
        self.ripe = True
        self.reach("any time")

    def reach(self, cue):
        if self.ripe and cue == self.cue:
            self.cued = True
            if not self.operations:
                self.die()

    def audit(self, event, _):
        """See each step of a write just before it is taken, in the thread that takes it."""
        if self.cued and event in ("open", "os.rename") and (store := _store_being_written()):
            self.operations -= 1
            if not self.operations:
                self.die(writing=store)

    def die(self, fault=None, writing=None):
        self.cued = False
        last_words = {
            "time": time.time(),
            "fault": fault,
            "writing": writing,
            "told": self.told,
            "counted": list(self.counted),
        }
        # Opened in no way that Home Assistant would report as a blocking call.
        for name, content in (
            ("world.pickle", pickle.dumps(self.world)),
            ("last_words.json", json.dumps(last_words).encode()),
        ):
            flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC
            os.write(os.open(self.hass.config.path(name), flags), content)
        os.kill(os.getpid(), signal.SIGKILL)
