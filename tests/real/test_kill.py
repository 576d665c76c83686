"""SIGKILL for a real Home Assistant, twenty times, on the same files.

The integration runs as shipped. The process's clock skips its idle time, so that hours pass.
"""

from collections import Counter
import json
from pathlib import Path
from random import Random
import signal
import time

import pytest

from demo.config_dir import DOMAIN, ROOT
from demo.instance import Instance

from .common import (
    complaints,
    device_of,
    diagnostics_of,
    entry_states,
    report_of,
    small_config,
    storage_repairs,
)
from .crash_lab.world import PACK, PILOT

KILLS = 20
MOST_LOST_SECONDS = 300
DOWN_SECONDS = 20
STEPS_OF_A_WRITE = 4  # make a temporary file, fill it, rename it, sync the folder
# What each kill waits for after its random time, and in how many writes from then it may fall.
AIMS = [
    *[("any time", 0)] * 5,
    *[("any time", 1)] * 3,
    *[("recording", 1)] * 2,
    ("acknowledged", 0),
    ("measured in use", 0),
    ("test starting", 2),
    *[("test result", 3)] * 3,
    ("test shown", 0),
    *[("test ending", 3)] * 2,
    ("test_finished", 0),
]
CLOCK = """\
import asyncio, functools
from benchmarks.clock import SkippingLoop
asyncio.EventLoop = functools.partial(SkippingLoop, {start})
"""


def plans():
    random = Random(6)
    for cue, writes in random.sample(AIMS, KILLS):
        yield {
            "seconds": random.uniform(600, 7200),
            "cue": cue,
            "operations": writes and random.randint(2, writes * STEPS_OF_A_WRITE),
            "seed": random.getrandbits(32),
        }


def assert_nothing_finished_is_lost(told, report):
    kept = Counter(round(each["capacity"], 3) for each in report["health"]["measurements"])
    announced = Counter(word["capacity"] for word in told if "verdict" in word)
    acknowledged = Counter(word["acknowledged"] for word in told if "acknowledged" in word)
    assert kept >= announced | acknowledged
    runs = {run["run_id"]: run for run in report["runs"]}
    for word in told:
        if "started" in word and "type" not in word:
            assert word["started"] in runs
        elif "shown" in word:
            run = runs[word["run_id"]]
            assert run["valid"]
            assert run["capacity_ah"] == pytest.approx(word["shown"], abs=0.01)
        elif word.get("type") in ("test_finished", "test_failed"):
            run = runs[word["run_id"]]
            assert run["ended"]
            assert (run["reason"], run["valid"]) == (word["reason"], word["valid"])


def seconds_lost(death, kept_ah):
    """Return how long before the kill the oldest charge that is now missing had been counted."""
    return max((death["time"] - at for at, ah in death["counted"] if ah > kept_ah), default=0)


@pytest.mark.timeout(2400)
async def test_twenty_kills_lose_nothing_finished_and_at_most_five_minutes(tmp_path):
    config = small_config(tmp_path, "crash_lab:\n")
    config.link()
    config.link(Path(__file__).parent / "crash_lab")
    config.lend(ROOT / "simulator")
    config.lend(ROOT / "benchmarks")
    entry_id = config.add_entry(DOMAIN, "Pack", PACK, [("pilot", "Pilot", PILOT)])
    clock, last_words = tmp_path / "lib/sitecustomize.py", tmp_path / "last_words.json"
    clock.write_text(CLOCK.format(start=time.time()))
    instance, told, deaths, losses = Instance(config), [], [], []

    async with instance:
        for plan in plans():
            await instance.rest("/api/services/crash_lab/live", plan)
            assert await instance.wait() == -signal.SIGKILL
            deaths.append(death := json.loads(last_words.read_text()))
            last_words.unlink()
            assert death["fault"] is None, plan
            told += death["told"]

            clock.write_text(CLOCK.format(start=death["time"] + DOWN_SECONDS))
            await instance.start()
            assert await entry_states(instance) == ["loaded"]
            assert await storage_repairs(instance) == []
            device_id = await device_of(instance, entry_id)
            assert_nothing_finished_is_lost(told, await report_of(instance, device_id))
            snapshot = (await diagnostics_of(instance, entry_id))["snapshot"]
            losses.append(seconds_lost(death, snapshot["throughput"]))
            assert losses[-1] <= MOST_LOST_SECONDS, plan

    # A load that was on at the kill may be reported until its current reads zero.
    assert [each for each in complaints(instance) if "cannot be confirmed off" not in each] == []
    # The kills met what they were aimed at.
    assert max(losses) > MOST_LOST_SECONDS / 2
    in_writes = [death["writing"] for death in deaths if death["writing"]]
    assert set(in_writes) == {"health", "run", "tests"}
    # A write that is cut short leaves its temporary file, as Home Assistant's own do.
    assert len(list(tmp_path.glob(".storage/tmp*"))) <= KILLS
