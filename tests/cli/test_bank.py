"""`battery-pack-health bank`."""

import json

import pytest

from custom_components.battery_pack_health.cli import main
from simulator.bank import Bank, bank_rows
from simulator.home import Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors

PACK = ["--chemistry", "lfp", "--cells", "4", "--rated-ah", "100"]


@pytest.fixture(scope="module")
def logs(tmp_path_factory):
    """Two packs of 95 and 80 Ah whose BMSs read 8 % low. The second drops out on the last day."""
    bank = Bank([Pack(cells=4, health=health) for health in (0.95, 0.8)])
    home = Home(pack=bank, step_seconds=300)
    sensors = [Sensors(current=Sensor(gain=0.92, decimals=2)) for _ in bank.packs]
    rows = list(bank_rows(home, bank, sensors, 3.6))
    bank.connected[1] = False
    rows += bank_rows(home, bank, sensors, 0.5)
    paths = [tmp_path_factory.mktemp("bank") / f"{name}.csv" for name in ("a", "b", "shunt")]
    for path, log in zip(paths, zip(*((*packs, s) for s, packs in rows), strict=True), strict=True):
        lines = (f"{row.time},{row.voltage},{row.current}\n" for row in log)
        path.write_text("timestamp,voltage,current\n" + "".join(lines))
    return list(map(str, paths))


def test_json_has_the_whole_and_each_pack(logs, capsys):
    assert main(["bank", *logs[:2], "--shunt", logs[2], *PACK, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["estimates"][-1]["capacity_ah"] == pytest.approx(174, abs=5)
    lasts = [pack["estimates"][-1]["capacity_ah"] for pack in result["packs"]]
    assert lasts == pytest.approx([95, 80], abs=4)
    assert [(one["pack"], one["state"]) for one in result["notices"]] == [(2, "dropped_out")]
    assert result["final"]["worst_pack"] == 2


def test_the_summary_names_the_drop_out_and_a_typed_gain(logs, capsys):
    assert main(["bank", *logs[:2], *PACK, "--current-gain", "0.92"]) == 0
    said = capsys.readouterr().out
    assert "of the rated 200 Ah" in said
    assert "dropped out" in said.partition("Pack 2")[2]
    assert "reads 0.920" in said


def test_a_bad_log_is_named(logs, tmp_path, capsys):
    (bad := tmp_path / "bad.csv").write_text("timestamp,voltage,current\n")
    assert main(["bank", logs[0], "--shunt", str(bad), *PACK]) == 1
    assert capsys.readouterr().err.startswith(f"{bad}: ")


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["a", "a", *PACK], "given twice"),
        (["a", "b", "--chemistry", "lfp", "--closed-kwh", "5"], "unrecognized arguments: --closed"),
        (["a", "--shunt", "b", "--current-gain", "0.9", *PACK], "either --shunt or"),
    ],
)
def test_arguments_that_make_no_bank_are_refused(words, reason, capsys):
    with pytest.raises(SystemExit):
        main(["bank", *words])
    assert reason in capsys.readouterr().err
