from datetime import datetime
import json
import os
from pathlib import Path
import subprocess
import sys

import numpy as np
import pytest

from custom_components.battery_pack_health.cli import main, replay, replay_report
from custom_components.battery_pack_health.health.results import Alert, Status, Suspicion
from simulator.home import Home
from simulator.pack import Pack
from tests.conftest import ROOT
from tests.health_report.common import Page

PACK = ["--chemistry", "lfp", "--cells", "4", "--rated-ah", "100"]


def simulate(folder, **pack):
    home = Home(pack=Pack(cells=4, **pack), step_seconds=120, load_rate=0.08)
    home.write_log(folder / "home.csv", 8)
    return folder / "home.csv", home.pack.true_capacity_ah


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return simulate(tmp_path_factory.mktemp("home"), health=0.9, true_bms_soc=True)


def test_json_holds_the_true_capacity(run, home):
    path, true_ah = home
    status, out, _ = run(path, *PACK, "--json")
    result = json.loads(out)
    last = result["estimates"][-1]
    assert (status, result["alerts"], result["notes"]) == (0, [], [])
    assert last["capacity_ah"] == pytest.approx(true_ah, abs=3)
    assert last["low_ah"] <= true_ah <= last["high_ah"]
    assert datetime.fromisoformat(last["time"]) <= datetime.fromisoformat(result["log"]["end"])
    assert result["log"]["samples"] == 8 * 720


def test_the_summary_says_what_the_json_says(run, home):
    last = json.loads(run(home[0], *PACK, "--json")[1])["estimates"][-1]
    _, out, _ = run(home[0], *PACK, "--installed", "2023-01-01")
    assert f"Capacity      {last['capacity_ah']:.0f}"[:-1] in out
    assert "% of the rated 100 Ah" in out
    assert "'cell_1' to 'cell_4' in V" in " ".join(out.split())


def test_a_worn_pack_raises_its_alert(run, tmp_path):
    path, _ = simulate(tmp_path, health=0.6)
    alerts = json.loads(run(path, *PACK, "--json")[1])["alerts"]
    assert [alert["type"] for alert in alerts] == ["end_of_life"]
    assert f"end of life on {alerts[0]['time'][:10]}" in run(path, *PACK)[1]


def test_a_closed_system_is_in_kwh(run, home):
    closed = home[0], "--chemistry", "lfp", "--closed-kwh", "1.28"
    last = json.loads(run(*closed, "--json")[1])["estimates"][-1]
    assert last["capacity_kwh"] == pytest.approx(home[1] * 13 / 1000, rel=0.03)
    assert "Health        at least " in run(*closed)[1]
    assert "rests on the BMS's state of charge" in run(*closed[:-1], "1.6")[1]


@pytest.mark.parametrize(
    ("column", "flags", "kwh"),
    [
        ("wallbox (kW)", ("--column", "charge_power=3"), 45),
        ("meter", ("--column", "charged_energy=meter", "--charge-efficiency", "80"), 40),
    ],
)
def test_a_car_is_measured_by_its_wallbox(run, tmp_path, column, flags, kwh):
    lines, meter = [f"time,soc,{column}"], 0.0
    for step in range(4 * 144):  # each day, 30 kWh take it from 20 to 80 % in twelve hours
        charging = step % 144 < 72
        value = meter if column == "meter" else 2.5 * charging
        lines.append(f"{1772323200 + 600 * step},{80 - abs(step % 144 - 72) / 1.2:.0f},{value:.2f}")
        meter += charging * 2.5 / 6
    (path := tmp_path / "car.csv").write_text("\n".join(lines))
    found = json.loads(run(path, "--chemistry", "nmc", "--closed-kwh", "60", "--json", *flags)[1])
    assert found["estimates"][-1]["capacity_kwh"] == pytest.approx(kwh, rel=0.03)
    assert "--charge-efficiency" in found["notes"][-1]


def test_a_closed_system_says_how_deep_a_discharge_it_needs(run, tmp_path):
    path = tmp_path / "short.csv"
    path.write_text("time,power,soc\n2026-03-01 10:00,-500,80\n2026-03-01 10:01,-510,79\n")
    closed = path, "--chemistry", "lfp", "--closed-kwh", "10"
    assert "Advice        go down to about 60 % once" in run(*closed)[1]
    assert json.loads(run(*closed, "--json")[1])["advice"] == "go down to about 60 % once"


def test_a_log_that_stops_at_the_bottom_is_measured_with_its_times(run, tmp_path):
    path = tmp_path / "once.csv"
    rows = (f"{minute},-1000,{100 - minute // 6}\n" for minute in range(480))
    path.write_text("".join(["time (min),power,soc\n", *rows]))
    output = json.loads(run(path, "--chemistry", "lfp", "--closed-kwh", "12", "--json")[1])
    assert output["estimates"][-1]["capacity_kwh"] == pytest.approx(10)
    assert output["measurements"][0]["start"] == "2000-01-01T00:06:00Z"


def test_a_short_log_says_what_is_missing_and_what_was_assumed(run, tmp_path):
    path = tmp_path / "short.csv"
    path.write_text("time,voltage,current\n2026-03-01 10:00,13.2,-5\n2026-03-01 10:01,13.2,1e7\n")
    status, out, _ = run(path, *PACK)
    assert status == 0
    for part in "not known", "needs a full charge", "impossible", "--time-zone":
        assert part in out


def test_a_bad_file_names_its_line_cause_and_flag(run, tmp_path):
    path = tmp_path / "bad.csv"
    path.write_text("time_s,voltage,current\n0,13.2,-5\n1,13.2,\x1b[2J\n2,13.2,-5\n")
    cause = r"line 3: '\x1b[2J' in 'current' is not a number (settle this with --skip-bad-rows)"
    assert run(path, *PACK) == (1, "", f"{path}: {cause}\n")
    assert run(path, *PACK, "--skip-bad-rows", "--unit", "current=mA", "--column", "soc=")[0] == 0
    assert "No such file" in run(tmp_path / "absent", *PACK)[2]


def test_a_curve_and_a_fade_table_come_from_files(run, home, tmp_path):
    curve, fade = tmp_path / "curve", tmp_path / "fade"
    curve.write_text("0;2,5\n4;3,0\n10;3,18\n50;3,29\n98;3,38\n100;3,5\n", encoding="utf-16")
    fade.write_text("0,0,100\n3650,700000,80\n")
    custom = home[0], *PACK, "--chemistry", "custom", "--cell-curve", curve, "--fade-table", fade
    last = json.loads(run(*custom, "--json")[1])["estimates"][-1]
    assert last["capacity_ah"] == pytest.approx(home[1], abs=5)
    fade.write_text("0,0,100\n" * 20_000)
    assert "longer than" in run(*custom)[2]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--cells 0", "must be from 1 to 512"),
        ("--rated-ah nan", "must be from"),
        ("--closed-kwh 5", "either"),
        ("--chemistry custom", "go together"),
        ("--full-voltage 12 --empty-voltage 13", "must be above"),
        ("--full-voltage 3.65", "is for the whole pack"),
        ("--start yesterday", "write it like"),
        ("--column voltage", "write the role first"),
        ("--column volts=2", "'volts' is not one of"),
    ],
)
def test_arguments_that_make_no_sense(run, words, cause):
    status, _, error = run("log.csv", *PACK, *words.split())
    assert status == 2
    assert cause in error


def test_the_pack_must_be_described(run):
    assert "--cells and --rated-ah are required" in run("log.csv", "--chemistry", "lfp")[2]


@pytest.mark.parametrize(("terminal", "end"), [(False, "\n"), (True, "\r")])
def test_progress_goes_to_standard_error(run, home, monkeypatch, terminal, end):
    monkeypatch.setattr(replay, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    _, out, error = run(home[0], *PACK, "--json")
    assert f"Reading: 100 %{end}" in error
    assert json.loads(out)["estimates"]


def test_ctrl_c_ends_quietly(run, home, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(replay, "replay", interrupt)
    assert run(home[0], *PACK) == (130, "", "")


def test_the_summary_has_words_for_everything():
    assert set(replay_report.STATUSES) == set(Status)
    assert set(replay_report.SUSPICIONS) == set(Suspicion)
    assert set(replay_report.ALERTS) == set(Alert)


def test_help_lists_both_commands(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    assert {"replay", "probe"} <= set(capsys.readouterr().out.split())


def launch(path, **streams):
    """Run the launcher with no installed package in reach but numpy."""
    if not (reach := path.parent / "packages").exists():
        reach.mkdir()
        for folder in Path(np.__file__).parent.parent.glob("numpy*"):
            (reach / folder.name).symlink_to(folder)
    code = "import sys, battery_pack_health_launcher as launcher; sys.exit(launcher.main())"
    words = [sys.executable, "-S", "-c", code, "replay", path, *PACK]
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONPATH": str(reach)}
    return subprocess.run(words, cwd=ROOT, env=environment, check=False, text=True, **streams)


def test_it_needs_only_numpy_and_runs_on_any_console(home):
    done = launch(home[0], capture_output=True)
    assert done.returncode == 0
    assert "90 % band" in done.stdout


def test_a_closed_pipe_is_no_traceback(home):
    reading, writing = os.pipe()
    os.close(reading)
    done = launch(home[0], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert done.returncode == 141
    assert "Error" not in done.stderr


def test_a_report_is_written_beside_the_summary(run, home, tmp_path):
    about = "--name", "Shed <b>", "--model", "Rack 5", "--serial-number", "SN-4711"
    status, out, err = run(home[0], *PACK, *about, "--report", tmp_path / "r.html", "--json")
    page = Page((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert (status, "translation" in err) == (0, False)
    assert "Shed <b> Model Rack 5 Serial number SN-4711" in page["header"]
    assert f"{json.loads(out)['estimates'][-1]['capacity_ah']:.1f} Ah" in page["capacity"]
    assert run(home[0], *PACK, "--report", tmp_path / "r.csv")[0] == 0
    assert (tmp_path / "r.csv").read_text(encoding="utf-8-sig").startswith('"time","capacity"')
    assert "English" in run(home[0], *PACK, "--report", tmp_path / "r.html", "--language", "xx")[2]


def test_a_report_never_replaces_a_log(run, home, tmp_path):
    (other := tmp_path / "other.csv").write_text("kept")
    size = home[0].stat().st_size
    for target in (home[0], other, tmp_path, tmp_path / "missing/r.html"):
        status, _, err = run(home[0], *PACK, "--report", target)
        assert (status, "error: --report" in err) == (2, True)
    assert (other.read_text(), home[0].stat().st_size) == ("kept", size)


def test_the_warranty_is_judged_with_what_was_used_before_the_log(run, home):
    terms = "--warranty-years", "10", "--warranty-mwh", "1.6", "--warranty-percent", "97"
    words = home[0], *PACK, *terms, "--installed", "2025-03-01", "--lifetime-kwh", "790"
    final = json.loads(run(*words, "--json")[1])["final"]
    assert final["warranty"]["used_percent"] == pytest.approx(50, abs=0.5)
    assert datetime.fromisoformat(final["warranty"]["ends"]).year < 2035
    assert final["alerts"] == ["warranty_claim"]
    assert "Warranty      50 % used; ends by its energy on 20" in run(*words)[1]
    for incomplete, remedy in ((terms[:2], "--installed"), (terms[4:], "--warranty-years")):
        assert remedy in run(home[0], *PACK, *incomplete)[2].splitlines()[-1]


def test_a_hot_pack_gets_its_ageing_and_advice_in_words(run, tmp_path):
    Home(pack=Pack(cells=4), step_seconds=300, temperature_c=38).write_log(tmp_path / "hot.csv", 9)
    final = json.loads(run(tmp_path / "hot.csv", *PACK, "--json")[1])["final"]
    shares, best = final["ageing"]["shares"], final["ageing"]["advice"][0]
    assert set(shares) == {"time", "heat", "full", "cycling"}
    assert sum(shares.values()) == pytest.approx(1)
    assert best["habit"] == "cooler"
    assert best["text"].startswith(f"{best['amount']} °C cooler: about {best['years_low']:g} to")
    assert final["use"]["mean_temperature_c"] == pytest.approx(38, abs=1)
    assert {"standby_loss_w", "monthly_round_trip"} <= set(final)
    assert f"Longer life   {best['text']}" in run(tmp_path / "hot.csv", *PACK)[1]
