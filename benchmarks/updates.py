"""Event-loop time per source update, against Home Assistant's Riemann sum, and for many packs."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
import gc
from itertools import batched
from random import Random
import sys
from time import thread_time

from homeassistant.core import HomeAssistant

from custom_components.battery_pack_health.health.fit.estimator import MAX_MEASUREMENTS
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from demo.config_dir import DOMAIN, ConfigDir
from demo.past import live_through, store_past
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack
from simulator.sensors import Row

from .core import CELLS, Bms, monitors, new_config, new_monitor, run, running
from .report import report

ROUNDS = 5  # for each minute the quickest counts: other work on the machine only ever adds time
WARM_UP_SECONDS = 301  # one routine write
FEW_PACKS, MANY_PACKS = 5, 50
MAX_GROWTH = 11
BEGIN = START + 3.8 * DAY_SECONDS  # an evening, with the battery at work

type Update = tuple[str, str, Mapping[str, str]]
type Install = Callable[[ConfigDir, Sequence[Bms]], dict[str, None]]


@dataclass(frozen=True)
class Case:
    """Which of a pack's sensors are written in each second."""

    title: str
    cells: int
    pick: Callable[[int, list[Update]], list[Update]]
    seconds: int = 1800  # a whole number of routine writes
    packs: int = 1
    max_ratio: float = 1


def _mostly_current(second: int, updates: list[Update]) -> list[Update]:
    """Pick the current, which always makes a sample, and every fifth second a voltage."""
    voltages = [updates[0], *updates[4:]]
    return [updates[1] if second % 5 else voltages[second // 5 % len(voltages)]]


def _all(_: int, updates: list[Update]) -> list[Update]:
    return updates


CASES = (
    Case("one update a second, no cells", 0, _mostly_current),
    Case("one update a second, 16 cells", CELLS, _mostly_current, max_ratio=0.5),
    Case("20 updates at once, every second", CELLS, _all, seconds=600),
)


@cache
def past_and_rows() -> tuple[HealthMonitor, list[Row]]:
    """Return a pack whose history is as long as one gets, and its next readings at 1 Hz."""
    monitor, random = new_monitor(), Random(0)
    for day in range(MAX_MEASUREMENTS - 10, 0, -1):
        capacity = 90 + day / 200 + random.gauss(0, 0.3)
        monitor.record_capacity(START - day * DAY_SECONDS, capacity, 1.0, Method.MANUAL)
    home = Home(pack=Pack(cells=CELLS, health=0.9))
    live_through(monitor, home.rows((BEGIN - START) / DAY_SECONDS))
    home.step_seconds = 1
    return monitor, list(home.rows(1 / 24))


def nothing(_config: ConfigDir, _packs: Sequence[Bms]) -> dict[str, None]:
    """Install no listener: what is left is the cost of writing the states."""
    return {}


def riemann_sums(config: ConfigDir, packs: Sequence[Bms]) -> dict[str, None]:
    """Install an `integration` helper, with its defaults, on every sensor."""
    for source in (entity_id for bms in packs for entity_id in bms.sensors):
        options = {"name": source, "source": source, "method": "trapezoidal", "unit_time": "h"}
        config.add_entry("integration", f"{source} sum", {}, options=options)
    return {"integration": None}


def ours(config: ConfigDir, packs: Sequence[Bms]) -> dict[str, None]:
    """Install this integration, with a long history for each pack."""
    for number, bms in enumerate(packs):
        entry_id = config.add_entry(DOMAIN, f"Pack {number}", bms.entry_data)
        store_past(config, entry_id, past_and_rows()[0])
    return {DOMAIN: None}


async def _feed(hass: HomeAssistant, script: Iterable[list[Update]]) -> float:
    """Write each second's updates, and return the CPU time that the event loop's thread took."""
    began = thread_time()
    for updates in script:
        for update in updates:
            hass.states.async_set(*update)
        await asyncio.sleep(1)
    return thread_time() - began


async def _round(case: Case, install: Install) -> list[float]:
    """Return each simulated minute's share of the time per update, in µs."""
    rows = past_and_rows()[1][: WARM_UP_SECONDS + case.seconds]
    packs = [Bms(f"bms_{number}", case.cells) for number in range(case.packs)]
    script = [
        [update for bms in packs for update in case.pick(second, bms.updates(row))]
        for second, row in enumerate(rows)
    ]
    warm_up, timed = script[:WARM_UP_SECONDS], script[WARM_UP_SECONDS:]

    def first_states(hass: HomeAssistant) -> None:
        for bms in packs:
            bms.report(hass, rows[0])

    with new_config() as config:
        async with running(config, install(config, packs), first_states) as hass:
            await _feed(hass, warm_up)
            # As in a process that has long been up, set-up's objects are not collected again.
            gc.collect()
            gc.freeze()
            minutes = [await _feed(hass, minute) for minute in batched(timed, 60, strict=True)]
            gc.unfreeze()
            if not all(each.latest and each.latest.current for each in monitors(hass)):
                raise RuntimeError("a pack was not counting")
    return [1e6 * seconds / sum(map(len, timed)) for seconds in minutes]


def added_microseconds(*jobs: tuple[Case, Install]) -> list[float]:
    """Run jobs in turns, and return what each adds to an update that nothing listens to."""
    bare = [(case, nothing) for case, _ in jobs]
    rounds: dict[tuple[Case, Install], list[list[float]]] = {job: [] for job in (*bare, *jobs)}
    for _ in range(ROUNDS):
        for job, results in rounds.items():
            results.append(run(BEGIN, _round(*job)))
    # Every round does the same work in the same minute, so no rare cost is left out.
    best = {job: sum(map(min, zip(*results, strict=True))) for job, results in rounds.items()}
    return [best[job] - best[without] for job, without in zip(jobs, bare, strict=True)]


def main() -> int:
    """Measure every case."""
    print("Event-loop time per source update, against the Riemann sum sensor")
    met = []
    for case in CASES:
        our_us, their_us = added_microseconds((case, ours), (case, riemann_sums))
        detail = f"{our_us:.1f} against {their_us:.1f} µs"
        met.append(report(case.title, our_us / their_us, "x", case.max_ratio, detail))
    few_us, many_us = added_microseconds(
        *((Case("", 0, _mostly_current, 600, packs), ours) for packs in (FEW_PACKS, MANY_PACKS))
    )
    growth = many_us * MANY_PACKS / (few_us * FEW_PACKS)
    detail = f"{many_us:.1f} against {few_us:.1f} µs an update"
    met.append(report(f"{MANY_PACKS} packs against {FEW_PACKS}", growth, "x", MAX_GROWTH, detail))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
