"""Rows that a pack adds to a real recorder database in a day, with 16 cells read every second."""

import asyncio
from collections import Counter
from contextlib import closing
from pathlib import Path
import sqlite3
import sys

from homeassistant.components.recorder import get_instance
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from custom_components.battery_pack_health.entities import live
from demo.config_dir import DOMAIN
from demo.past import live_through, store_past
from simulator.devices.serial_binary import Jbd
from simulator.devices.serial_bus import SerialBus
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack

from .core import BATTERY, CELLS, Bms, new_config, new_monitor, run, running, skipping_loop
from .report import report

MAX_ROWS = 1000
PAST_DAYS = 30  # so that every figure is known, and can change
HOT_C = 36  # so that the stress hours count too
_LIVE_KEYS = {description.key for description in (*live.SENSORS, live.BMS_ALARM)}
_ROWS = """SELECT states_meta.entity_id, COUNT(*) FROM states
    JOIN states_meta USING (metadata_id) GROUP BY 1"""


def _count_rows(database: Path) -> Counter[str]:
    with closing(sqlite3.connect(database)) as connection:
        return Counter(dict(connection.execute(_ROWS)))


async def _rows_by_key(hass: HomeAssistant, entry_id: str) -> Counter[str]:
    await get_instance(hass).async_block_till_done()
    database = Path(hass.config.path("home-assistant_v2.db"))
    rows = await hass.async_add_executor_job(_count_rows, database)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry_id)
    return Counter({e.unique_id.removeprefix(f"{entry_id}_"): rows[e.entity_id] for e in entities})


async def _live_a_day() -> list[Counter[str]]:
    """Return the rows of one pack that is known as entities, and of the same on a serial line."""
    home = Home(pack=Pack(cells=CELLS, health=0.9), temperature_c=HOT_C)
    monitor, bms = new_monitor(), Bms()
    live_through(monitor, home.rows(PAST_DAYS))
    home.step_seconds = 1
    domains = {"recorder": {"exclude": {"entity_globs": ["sensor.bms_*"]}}, DOMAIN: None}
    async with SerialBus(Jbd(home.pack.state)) as bus:
        line = {"port": await bus.serve_socket(), "protocol": "jbd", "baud_rate": 9600}
        serial = BATTERY | {"source": {"type": "serial", "address": None, **line}}
        with new_config() as config:
            entry_ids = [
                config.add_entry(DOMAIN, "Pack", pack) for pack in (bms.entry_data, serial)
            ]
            for entry_id in entry_ids:
                store_past(config, entry_id, monitor)
            async with running(config, domains) as hass:
                for row in home.rows(1):
                    bms.report(hass, row)
                    await asyncio.sleep(1)
                skipping_loop().keep_time()
                return [await _rows_by_key(hass, entry_id) for entry_id in entry_ids]


def _report(measure: str, rows: Counter[str], most: int | None) -> bool:
    busiest = ", ".join(f"{key} {count}" for key, count in rows.most_common(3))
    return report(measure, rows.total(), "", most, busiest)


def main() -> int:
    """Count the rows, those of the start-up included."""
    print("Rows in the recorder's states table in one day")
    by_entities, by_serial = run(START + PAST_DAYS * DAY_SECONDS, _live_a_day())
    readings = Counter({key: by_serial[key] for key in _LIVE_KEYS})
    if not (by_entities["last_measured"] > 1 and by_serial["last_measured"] > 1):
        raise RuntimeError("the packs were not measured during the day")
    met = [
        _report("health entities, from entities", by_entities, MAX_ROWS),
        _report("health entities, read directly", by_serial - readings, MAX_ROWS),
        _report("live entities, read directly", readings, None),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
