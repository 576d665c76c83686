from dataclasses import replace

import pytest

from custom_components.battery_pack_health.health.chemistry import (
    PROFILES,
    nominal_cell_voltage,
    suggest_cells,
)
from custom_components.battery_pack_health.health.curve import Curve
from custom_components.battery_pack_health.health.model.cell import CellModel
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import LFP, LINEAR, Script, replay, snapshot


@pytest.mark.parametrize(
    ("chemistry", "volts", "cells"),
    [
        ("lfp", 13.2, 4),
        ("lfp", 49.5, 15),
        ("lfp", 53.1, 16),
        ("lfp", 55.2, 16),
        ("lfp", 395, 120),
        ("nmc", 53.7, 14),
        ("agm", 12.7, 6),
        ("flooded", 54, 24),
        ("nimh", 0.1, 1),
    ],
)
def test_cell_count_is_suggested_from_the_voltage(chemistry, volts, cells):
    assert suggest_cells(Chemistry(chemistry), volts) == cells


def test_a_custom_chemistry_is_its_curve():
    assert nominal_cell_voltage(Chemistry.CUSTOM, LINEAR.cell_curve) == 3.5
    assert suggest_cells(Chemistry.CUSTOM, 18, LINEAR.cell_curve) == 5
    with pytest.raises(ValueError, match="needs a voltage curve"):
        nominal_cell_voltage(Chemistry.CUSTOM)


@pytest.mark.parametrize("chemistry", PROFILES)
def test_every_chemistry_is_measured_from_full_to_empty(chemistry):
    profile = PROFILES[chemistry]
    assert list(Curve(profile.curve).ys) == sorted({volts for _, volts in profile.curve})
    script = Script().run(1, 0.5, profile.full_v - 0.001, profile.full_v)
    for soc in range(99, 0, -1):
        script.run(0.1, -8, max(Curve(profile.curve).y_at(soc), profile.empty_v + 0.04 * soc**0.5))
    script.run(0.1, -8, profile.empty_v + 0.03, profile.empty_v)
    spec = replace(LFP, chemistry=chemistry, cells=1, empty_voltage=profile.empty_v)
    assert snapshot(replay(script.samples, spec)).estimate.capacity == pytest.approx(80, abs=0.5)


def test_the_plateau_rules_itself_out():
    cell = CellModel(LFP)
    assert cell.read(3.29, 0)[1] > 10
    assert cell.read(3.0, 0)[1] < 1


def test_the_users_limits_are_0_and_100_percent():
    cell = CellModel(replace(LINEAR, full_voltage=3.9, empty_voltage=3.1))
    assert [cell.read(volts, 0)[0] for volts in (3.1, 3.3, 3.9)] == pytest.approx([0, 25, 100])


def test_limits_for_another_cell_count_leave_the_curve_alone():
    cell = CellModel(replace(LINEAR, full_voltage=16, empty_voltage=12))
    assert cell.read(3.5, 0)[0] == 50
