"""What importing a year costs the event loop. Exits 1 if it is ever held for too long."""

import asyncio
from collections.abc import Awaitable
import sys
from time import perf_counter, process_time
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance

from demo.config_dir import DOMAIN
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack
from simulator.recorded import as_bms, write_states, write_statistics

from .core import Bms, new_config, run, running, skipping_loop
from .report import report

DAYS, STATE_DAYS = 365, 10
CELLS = 4
MAX_HELD_MS = 50
BEAT_SECONDS = 0.001
IDLE_SECONDS = 3


def home(step_seconds: float) -> Home:
    """Return a home whose pack wears over the year."""
    return Home(pack=Pack(cells=CELLS, fade_per_year=0.04), step_seconds=step_seconds)


def fill_recorder(hass: HomeAssistant) -> None:
    """Record a year of hourly statistics, and its last days' states."""
    year = home(step_seconds=600)
    write_statistics(hass, as_bms(year.rows(DAYS - STATE_DAYS), cells=True))
    year.step_seconds = 30
    write_states(hass, as_bms(year.rows(STATE_DAYS), cells=True))


class Cost(NamedTuple):
    """The longest that a task which is always due was kept waiting, and the job's own time."""

    held_ms: float  # in this process's processor time, which other programs do not add to
    waited_ms: float  # by the clock
    seconds: float


async def cost(job: Awaitable[object]) -> Cost:
    """Watch the event loop during a job."""
    began = busy = process_time()
    clock, held, waited = perf_counter(), 0.0, 0.0
    task = asyncio.ensure_future(job)
    while not task.done():
        await asyncio.sleep(BEAT_SECONDS)
        held, busy = max(held, process_time() - busy), process_time()
        waited, clock = max(waited, perf_counter() - clock), perf_counter()
    await task
    return Cost(1000 * held, 1000 * waited, process_time() - began)


async def import_year(hass: HomeAssistant, entry: ConfigEntry, **fields: str) -> None:
    """Call the action, and wait until its result and its statistics are stored."""
    pack = entry.runtime_data.coordinator
    data = {"device_id": pack.device_id, **fields}
    await hass.services.async_call(DOMAIN, "import_history", data, blocking=True)
    while entry.runtime_data.importer.progress is not None:  # noqa: ASYNC110
        await asyncio.sleep(0.1)
    await get_instance(hass).async_block_till_done()
    if len(pack.monitor.measurements) < DAYS / 2:
        raise RuntimeError("the year was not imported")


async def measure() -> dict[str, Cost]:
    """Import a year into one pack from the recorder, and into another from a file."""
    pack = Bms(cells=CELLS).entry_data | {"cells": CELLS}
    with new_config() as config:
        for title in ("Recorder", "File"):
            config.add_entry(DOMAIN, title, pack)
        log = config.path / "www" / "year.csv"
        log.parent.mkdir()
        home(step_seconds=300).write_log(log, DAYS)
        async with running(config, {"recorder": {"auto_purge": False}, DOMAIN: None}) as hass:
            skipping_loop().keep_time()
            await hass.async_block_till_done(wait_background_tasks=True)
            await get_instance(hass).async_add_executor_job(fill_recorder, hass)
            first, second = hass.config_entries.async_entries(DOMAIN)
            return {
                "Baseline: nothing imported": await cost(asyncio.sleep(IDLE_SECONDS)),
                "From the recorder": await cost(import_year(hass, first)),
                "From a file": await cost(import_year(hass, second, path=str(log))),
            }


def main() -> int:
    """Print each figure beside its target."""
    print("Longest hold of the event loop while importing a year")
    met = True
    for name, each in run(START + DAYS * DAY_SECONDS, measure()).items():
        detail = f"{each.waited_ms:.0f} ms by the clock; {each.seconds:.1f} s of work in all"
        met &= report(name, each.held_ms, "ms", MAX_HELD_MS, detail)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
