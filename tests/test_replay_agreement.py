"""Entity states and `battery-pack-health replay` go through the same science."""

import asyncio
import csv
import gzip
import json
import subprocess
import sys

from homeassistant.util import dt as dt_util
import pytest

from simulator.home import Home
from simulator.pack import Pack
from tests.common import add_pack, advance, automate, report, state_of

COMMAND = "import sys, battery_pack_health_launcher as launcher; sys.exit(launcher.main())"


def replayed(log, *arguments):
    command = [sys.executable, "-c", COMMAND, "replay", log, "--json", *map(str, arguments)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def rows_of(log):
    with (gzip.open if log.suffix == ".gz" else open)(log, "rt") as file:
        return list(csv.DictReader(file))


async def feed_with_a_restart(hass, freezer, rows, **settings):
    freezer.move_to(rows[0]["timestamp"])
    entry = await add_pack(hass, **settings)
    fired = await automate(hass, "end_of_life")
    hass.loop.set_debug(False)
    for number, row in enumerate(rows):
        freezer.move_to(dt_util.parse_datetime(row["timestamp"]))
        if number == len(rows) // 2:
            await hass.config_entries.async_reload(entry.entry_id)
        report(hass, row["voltage"], row["current"], row["temperature"] or None, row.get("soc"))
        await asyncio.sleep(0)
    await advance(hass, freezer, 1)
    return float(state_of(hass, entry, "full_charge_capacity").state), fired


async def test_a_measured_log(hass, freezer, shared):
    log = shared / "data/measured/a123_aged_cell54.csv.gz"
    expected = replayed(log, "--chemistry=lfp", "--cells=1", "--rated-ah=2.5", "--empty-voltage=2")
    options = {"pack": {"empty_voltage": 2}}
    capacity, fired = await feed_with_a_restart(
        hass, freezer, rows_of(log), cells=1, rated_capacity=2.5, options=options
    )
    assert capacity == pytest.approx(expected["estimates"][-1]["capacity_ah"], abs=0.001)
    assert [alert["type"] for alert in expected["alerts"]] == ["end_of_life"]
    assert [call.data["type"] for call in fired] == ["end_of_life"]


async def test_a_simulated_home(hass, freezer, tmp_path):
    log = tmp_path / "home.csv"
    Home(pack=Pack(cells=1, health=0.62), step_seconds=50).write_log(log, days=2)
    expected = replayed(log, "--chemistry=lfp", "--cells=1", "--rated-ah=100")
    capacity, fired = await feed_with_a_restart(hass, freezer, rows_of(log), cells=1)
    assert capacity == pytest.approx(expected["estimates"][-1]["capacity_ah"], abs=0.1)
    assert len(fired) == 1
