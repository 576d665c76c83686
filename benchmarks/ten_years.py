"""Ten simulated years of one pack with a test each month: its files, memory and writes."""

import asyncio
from collections import Counter
import gc
from itertools import cycle, pairwise
from pathlib import Path
import sys
import time
from types import FunctionType, ModuleType
from typing import Any

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.procedures.catalogue import PROCEDURES
from custom_components.battery_pack_health.procedures.codes import Kind
from custom_components.battery_pack_health.runs import archive
from custom_components.battery_pack_health.runs.job import Job
from custom_components.battery_pack_health.runs.records import Record, record_of
from demo.config_dir import DOMAIN
from demo.past import live_through, store_past
from simulator.home import Home
from simulator.pack import Pack
from simulator.rigs.drive import drive
from simulator.rigs.pair import INVERTER_ROLES, PairRig
from simulator.rigs.pilot import PilotRig
from simulator.rigs.rig import Rig
from simulator.rigs.string import StringRig

from .core import CELLS, Bms, new_config, new_monitor, run, running
from .report import report

YEARS = 10
MONTH_DAYS = 365.25 / 12
STEP_SECONDS = 300
LAST_DAYS, LAST_STEP_SECONDS = 3, 20  # lived in Home Assistant
MAX_STORE_KB = 2000
MAX_MEMORY_GROWTH = 1.1  # the histories fill up and are thinned in turn, so it is never quite 1
ROUTINE_SECONDS = 300


def _bench(kind: Kind, health: float, seed: int) -> tuple[Rig, dict[str, Any]]:
    if kind is Kind.PILOT:
        pilot = {"pilot_ah": 100, "string_current_a": 600, "recharge_c": 1}
        return PilotRig("agm", 100 * health), pilot | {"chemistry": "agm", "rated_ah": 1000}
    if kind is Kind.CALIBRATION:
        return PairRig(health=health, without=INVERTER_ROLES, seed=seed), {}
    plan = {"plan": [{"charge_a": 5, "discharge_a": 5}], "balancing": "bleed", "balance_a": 1}
    return StringRig(cells=CELLS, seed=seed), plan | {"rated_ah": 10}


def _run_test(kind: Kind, home: Home, seed: int) -> Record:
    rig, settings = _bench(kind, home.pack.true_capacity_ah / home.pack.rated_ah, seed)
    settings = {"chemistry": "lfp", "cells": CELLS, "rated_ah": 100} | settings
    procedure = PROCEDURES[kind]
    test = procedure(procedure.settings_type.from_dict(settings), rig.roles, home.time)
    drive(test, rig, seconds=15)
    if not test.result.valid:
        raise RuntimeError(f"a {kind} ended with {test.result.reason}")
    return record_of(Job.new(kind, {}), test.result)


def kilobytes_held(root: object) -> float:
    """Return the size of all the data that an object reaches."""
    sizes: dict[int, int] = {}
    waiting = [root]
    while waiting:
        item = waiting.pop()
        if id(item) not in sizes and not isinstance(item, type | ModuleType | FunctionType):
            sizes[id(item)] = sys.getsizeof(item)
            waiting += gc.get_referents(item)
    return sum(sizes.values()) / 1000


def _live_ten_years(home: Home) -> tuple[HealthMonitor, list[Record], list[list[float]]]:
    """Return the science and the test records, and the memory of each at every month's end."""
    monitor = new_monitor()
    records: list[Record] = []
    held: list[list[float]] = [[], []]
    for month, kind in zip(range(12 * YEARS), cycle(Kind), strict=False):
        live_through(monitor, home.rows(MONTH_DAYS))
        records = archive.bounded([*records, _run_test(kind, home, month)])
        for sizes, part in zip(held, (monitor, records), strict=True):
            sizes.append(kilobytes_held(part))
    return monitor, records, held


async def _live_on(
    home: Home, monitor: HealthMonitor, records: list[Record]
) -> tuple[list[float], list[float], Counter[str]]:
    """Return the times of routine writes and of the others, and each file's size in bytes."""
    writes: list[float] = []
    commits: list[float] = []

    def note_write(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "os.rename" and f"/{DOMAIN}." in str(arguments[1]):
            writes.append(time.time())

    bms, home.step_seconds = Bms(), LAST_STEP_SECONDS
    with new_config() as config:
        entry_id = config.add_entry(DOMAIN, "Pack", bms.entry_data)
        store_past(config, entry_id, monitor, records)
        async with running(config, {DOMAIN: None}) as hass:
            pack = hass.config_entries.async_get_known_entry(entry_id).runtime_data
            await pack.tests.history.async_save()  # in Home Assistant's own layout
            announce = pack.coordinator.async_announce

            async def noted_announce(events: Any) -> None:
                commits.append(time.time())
                await announce(events)

            pack.coordinator.async_announce = noted_announce
            sys.addaudithook(note_write)
            for row in home.rows(LAST_DAYS):
                bms.report(hass, row)
                await asyncio.sleep(LAST_STEP_SECONDS)
            routine = [
                moment for moment in writes if not any(abs(moment - at) < 1 for at in commits)
            ]
            return routine, commits, await hass.async_add_executor_job(_sizes, config.path)


def _sizes(folder: Path) -> Counter[str]:
    files = folder.glob(f".storage/{DOMAIN}.*")
    return Counter({file.suffix[1:]: file.stat().st_size for file in files})


def main() -> int:
    """Live the years through the science alone, and then some days in Home Assistant."""
    print(f"{YEARS} simulated years of a {CELLS}-cell pack, with a test each month")
    pack = Pack(cells=CELLS, fade_per_year=0.01, fade_per_cycle=3e-5)
    home = Home(pack=pack, step_seconds=STEP_SECONDS)
    monitor, records, held = _live_ten_years(home)
    routine, others, sizes = run(home.time, _live_on(home, monitor, records))

    files = ", ".join(f"{name} {size // 1000}" for name, size in sizes.items())
    met = [report("all of its files", sizes.total() // 1000, "kB", MAX_STORE_KB, files)]
    (early, late), (early_tests, late_tests) = (
        (max(months[: 6 * YEARS]), max(months[6 * YEARS :])) for months in held
    )
    detail = f"{late:.0f} against {early:.0f} kB"
    met.append(
        report(
            "health memory, years 6-10 against 1-5", late / early, "x", MAX_MEMORY_GROWTH, detail
        )
    )
    detail = f"{late_tests:.0f} against {early_tests:.0f} kB: every result's figures are kept"
    report("the same of the test results", late_tests / early_tests, "x", None, detail)
    closest = min(later - earlier for earlier, later in pairwise(routine))
    detail = f"{len(routine) / LAST_DAYS:.0f} a day"
    met.append(report("routine writes in five minutes", ROUTINE_SECONDS / closest, "", 1, detail))
    report("other writes a day", len(others) / LAST_DAYS, "", None, "measurements, alerts, power")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
