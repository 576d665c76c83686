"""One simulated home, exported in other ways, gives the clean file's capacity."""

from datetime import UTC, datetime
import gzip
from itertools import groupby
import json
from operator import attrgetter
from zoneinfo import ZoneInfo

import pytest

from custom_components.battery_pack_health.cli import main
from simulator.home import Home
from simulator.pack import Pack

BERLIN = ZoneInfo("Europe/Berlin")
BEFORE_CLOCKS_GO_BACK = datetime(2026, 10, 22, tzinfo=UTC).timestamp()


@pytest.fixture(scope="module")
def rows():
    pack = Pack(cells=4, health=0.9)
    home = Home(pack=pack, time=BEFORE_CLOCKS_GO_BACK, step_seconds=120, load_rate=0.08)
    return list(home.rows(5))


@pytest.fixture
def last_estimate(tmp_path, capsys):
    def last_estimate(content, *options):
        (tmp_path / "log").write_bytes(content)
        pack = ["--chemistry", "lfp", "--cells", "4", "--rated-ah", "100"]
        assert main(["replay", str(tmp_path / "log"), *pack, "--json", *options]) == 0
        return json.loads(capsys.readouterr().out)["estimates"][-1]

    return last_estimate


def iso(time):
    return datetime.fromtimestamp(time, UTC).isoformat()


@pytest.fixture
def clean(rows, last_estimate):
    lines = (f"{iso(row.time)},{row.voltage},{row.current}\n" for row in rows)
    return last_estimate("".join(["timestamp,voltage,current\n", *lines]).encode())


def test_a_german_spreadsheet_newest_first(rows, last_estimate, clean):
    lines = (
        f"{datetime.fromtimestamp(row.time, BERLIN):%d.%m.%Y;%H:%M};"
        + f"{row.voltage};{-row.voltage * row.current / 1000}\r\n".replace(".", ",")
        for row in reversed(rows)
    )
    text = "".join(["Speicher\r\nDatum;Uhrzeit;Spannung (V);Leistung (kW)\r\n", *lines])
    options = "--time-zone", "Europe/Berlin", "--positive", "discharging"
    estimate = last_estimate(gzip.compress(text.encode("utf-16")), *options)
    assert estimate == pytest.approx(clean, abs=0.01)


def test_a_history_export_of_changes_only(rows, last_estimate, clean):
    lines = ["entity_id,state,last_changed\n"]
    for name, delay in ("current", 0.02), ("voltage", 0):
        lines += [
            f"sensor.shed_battery_{name},{state},{iso(next(same).time + delay)}\n"
            for state, same in groupby(rows, attrgetter(name))
        ]
    estimate = last_estimate("".join(lines).encode())
    assert estimate["capacity_ah"] == pytest.approx(clean["capacity_ah"], abs=0.1)
