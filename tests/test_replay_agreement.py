"""Entity states and `battery-pack-health replay` go through the same science."""

import csv
import gzip
import json
import subprocess
import sys

from homeassistant.util import dt as dt_util
import pytest

from simulator.fleet import simulate
from simulator.sensors import Row
from tests.common import SOURCE, add_pack, automate, play, state_of

COMMAND = "import sys, battery_pack_health_launcher as launcher; sys.exit(launcher.main())"


def replayed(log, *arguments):
    command = [sys.executable, "-c", COMMAND, "replay", log, "--json", *map(str, arguments)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def rows_of(log):
    with (gzip.open if log.suffix == ".gz" else open)(log, "rt") as file:
        return [
            Row(
                time=dt_util.parse_datetime(row["timestamp"]).timestamp(),
                voltage=row["voltage"],
                current=row["current"],
                temperature=row["temperature"] or None,
                soc=row.get("soc"),
                cell_voltages=[volts for name, volts in row.items() if name.startswith("cell_")],
            )
            for row in csv.DictReader(file)
        ]


async def agree(hass, freezer, log, arguments, **settings):
    """Feed a log as entity states with a restart in the middle, and compare with its replay."""
    rows, expected = rows_of(log), replayed(log, "--chemistry=lfp", *arguments.split())
    freezer.move_to(dt_util.utc_from_timestamp(rows[0].time))
    cells = [f"sensor.bms_cell_{n + 1}" for n in range(len(rows[0].cell_voltages))]
    entry = await add_pack(hass, SOURCE | {"cells": cells}, **settings)
    fired = await automate(hass, "alert")
    await play(hass, freezer, rows[: len(rows) // 2])
    await hass.config_entries.async_reload(entry.entry_id)
    await play(hass, freezer, rows[len(rows) // 2 :])

    capacity, last = state_of(hass, entry, "full_charge_capacity"), expected["estimates"][-1]
    shown = (float(capacity.state), capacity.attributes["low"], capacity.attributes["high"])
    assert shown == pytest.approx((last["capacity_ah"], last["low_ah"], last["high_ah"]), rel=1e-3)
    assert len(entry.runtime_data.coordinator.monitor.measurements) == len(expected["measurements"])
    assert state_of(hass, entry, "status").state == expected["final"]["status"]
    alerts = [call.data["type"] for call in fired]
    assert alerts == [alert["type"] for alert in expected["alerts"]]
    return alerts


async def test_a_measured_log(hass, freezer, shared):
    log = shared / "data/measured/a123_aged_cell54.csv.gz"
    arguments = "--cells=1 --rated-ah=2.5 --empty-voltage=2"
    settings = {"cells": 1, "rated_capacity": 2.5, "options": {"pack": {"empty_voltage": 2}}}
    assert await agree(hass, freezer, log, arguments, **settings) == ["end_of_life"]


async def test_a_real_home(hass, freezer, shared):
    log = shared / "data/field/eve560_home_5min.csv.gz"
    await agree(hass, freezer, log, "--cells=8 --rated-ah=560", cells=8, rated_capacity=560)


async def test_a_simulated_home(hass, freezer, tmp_path):
    traits = {"chemistry": "lfp", "cells": 4, "rated_ah": 100, "health_percent": 60}
    home = simulate(1, 5, floor_percent=10, row_minutes=5, top="taper", **traits).log
    columns = (home.time, home.voltage, home.current, home.temperature, home.soc)
    lines = (
        ",".join([dt_util.utc_from_timestamp(time).isoformat(), *(f"{x:.3f}" for x in values)])
        for time, *values in zip(*columns, strict=True)
    )
    log = tmp_path / "home.csv"
    log.write_text("\n".join(["timestamp,voltage,current,temperature,soc", *lines]))
    assert await agree(hass, freezer, log, "--cells=4 --rated-ah=100", cells=4) == ["end_of_life"]
