"""Guided calibration over logs of real cells. `pytest -s` prints the errors."""

import csv
from datetime import datetime
import gzip
from itertools import pairwise
import json

import pytest

from custom_components.battery_pack_health.procedures.calibration import Calibration
from custom_components.battery_pack_health.procedures.codes import Phase, Reason
from custom_components.battery_pack_health.procedures.settings import CalibrationSettings
from custom_components.battery_pack_health.procedures.signals import Reading

LFP = [
    *(f"a123_aged_cell{number}" for number in ("01", "02", "04", "54")),
    *("calce_a123_lowcurrent_20c", "plett_a123_slow_25c_15c_5c"),
]
OTHERS = ["calce_cs2_35", "pan18650pf_new_1c", "leaf_cell_1c", "bboxx_leadacid_10days"]
LONGEST_STEP_SECONDS = 20


def time_of(row):
    return datetime.fromisoformat(row["timestamp"]).timestamp()


def calibrate(shared, name, step_volts=1e-6):
    """Return the result of the log's first discharge from full, and the reference beside it."""
    folder = shared / "data"
    cases = json.loads((folder / "measured/cases.json").read_text())
    case = next(case for case in cases if case["name"] == name)
    cells = case["cells"]
    settings = CalibrationSettings.from_dict(case | {"empty_volts": case["empty_voltage"] / cells})
    run = None
    with gzip.open(folder / case["log"], "rt") as log:
        for last, row in pairwise(csv.DictReader(log)):
            volts = round(float(row["voltage"]) / cells / step_volts) * step_volts * cells
            readings = {"voltage": Reading(volts), "current": Reading(float(row["current"]))}
            since, now = time_of(last), time_of(row)
            if run is None or run.state.phase is not Phase.DISCHARGING:
                run, since = Calibration(settings, readings, now), now
            steps = int((now - since) // LONGEST_STEP_SECONDS) + 1
            for step in range(1, steps + 1):
                run.step(since + (now - since) * step / steps, readings)
            if run.result.reason and run.state.charge_ah > 0.1 * settings.rated_ah:
                break
    references = csv.DictReader((folder / case["truth"]).read_text().splitlines())
    nearest = min(references, key=lambda reference: abs(time_of(reference) - now))
    return run.result, float(nearest["capacity_ah"])


@pytest.mark.parametrize("name", LFP + OTHERS)
def test_the_band_holds_the_reference(shared, name):
    result, truth = calibrate(shared, name)
    assert result.valid
    print(f"{name}: {result.capacity_ah / truth - 1:+.1%}, sigma {result.sigma_ah / truth:.1%}")  # noqa: T201
    assert abs(result.capacity_ah - truth) < 1.645 * result.sigma_ah


@pytest.mark.parametrize("step_volts", [0.001, 0.01, 0.05])
@pytest.mark.parametrize("name", LFP)
def test_a_real_plateau_is_not_taken_for_a_frozen_sensor(shared, name, step_volts):
    assert calibrate(shared, name, step_volts)[0].reason is Reason.COMPLETED
