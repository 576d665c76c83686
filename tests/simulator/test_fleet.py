"""The two-electrode homes behave as cells, inverters and sensors do."""

from dataclasses import replace

import numpy as np
import pytest

from simulator.fleet import Fault, simulate
from simulator.fleet.string import String, ends_ah
from simulator.fleet.traits import draw

PERFECT = {
    "row_minutes": 1,
    "current_offset_c": 0,
    "dead_band_c": 0,
    "current_gain": 1,
    "charge_gain": 1,
    "current_noise_c": 0,
    "current_step_a": 0.001,
    "voltage_gain": 1,
    "cable_drop_v": 0,
    "cell_offset_v": 0,
    "gaps_per_month": 0,
    "cell_report": "all",
}
PLAIN = PERFECT | {
    "chemistry": "lfp",
    "cells": 4,
    "rated_ah": 100,
    "health_percent": 90,
    "floor_percent": 20,
    "top": "taper",
    "night_use": 1.4,
    "solar_surplus": 2.4,
    "standby_c": 0,
}


def plain(days=3, **overrides):
    return simulate(1, days, **PLAIN | overrides)


def features(seed=1, **overrides):
    """Return an LFP string's capacity, and its step's and shoulder's Ah from empty."""
    traits = draw(seed, chemistry="lfp", rated_ah=100, **overrides)
    charge, volts = String(traits, np.random.default_rng(seed)).on_day(0).table()
    empty, full = ends_ah(traits, charge, volts)
    charge, volts, capacity = charge - empty, volts.mean(axis=0), full - empty
    middle = (charge > 45) & (charge < capacity - 5)
    step = charge[middle][np.gradient(volts)[middle].argmax()]
    return capacity, step, np.interp(np.interp(45, charge, volts) - 0.02, volts, charge)


@pytest.mark.parametrize("seed", range(8))
def test_new_lfp_has_its_features_where_large_cells_do(seed):
    capacity, step, shoulder = features(seed, health_percent=100)
    assert capacity == pytest.approx(100, abs=0.1)
    assert 58 < step < 77
    assert 20 < shoulder < 35


def test_losing_lithium_cuts_off_the_top_and_losing_graphite_draws_the_features_in():
    _, *new = features(health_percent=100, new_health_percent=100)
    aged = {"health_percent": 80, "new_health_percent": 100}
    assert features(**aged, graphite_loss_share=0) == pytest.approx([80, *new], abs=0.5)
    assert features(**aged, graphite_loss_share=0.5)[1] == pytest.approx(0.9 * new[0], abs=0.5)


@pytest.mark.parametrize("chemistry", ["lfp", "nmc111", "nmc532", "nmc811"])
def test_a_cycle_from_full_to_cut_off_gives_the_true_capacity(chemistry):
    charge_v = 3.6 if chemistry == "lfp" else 4.25
    home = plain(chemistry=chemistry, floor_percent=0, charge_v=charge_v, tail_c=0.005)
    counted = np.cumsum(home.log.current) / 60
    assert np.ptp(counted) == pytest.approx(home.true_capacity_ah(home.minutes[-1]), rel=0.02)
    assert home.log.cell_voltages.min() == pytest.approx(home.traits.empty_v, abs=0.03)


def test_capacity_fades_at_its_rate():
    home = plain(days=5, fade_percent_per_year=365.25)
    assert home.daily_capacity_ah == pytest.approx([90, 89, 88, 87, 86], abs=0.15)


def test_the_inverter_keeps_to_its_floor_and_its_top():
    def minutes_held(home):
        return (home.log.voltage > 4 * 3.495).sum()

    taper = plain(tail_c=0.01, charge_v=3.5)
    assert taper.soc_percent.min() == pytest.approx(20, abs=1.5)
    assert taper.log.voltage.max() == pytest.approx(4 * 3.5, abs=0.03)
    assert minutes_held(taper) > 3 * minutes_held(plain(top="no_taper", charge_v=3.5)) > 0
    assert plain(top="short", ceiling_percent=90).soc_percent.max() == pytest.approx(90, abs=1.5)


def test_sensors_spoil_the_log_and_not_the_truth():
    true = plain()
    seen = plain(current_gain=1.02, charge_gain=1.05, current_offset_c=0.002, dead_band_c=0.005)
    amps = true.log.current
    expected = amps * 1.02 * np.where(amps > 0, 1.05, 1) + 0.2
    assert np.allclose(seen.log.current, np.where(abs(expected) < 0.5, 0, expected), atol=0.01)
    assert np.array_equal(seen.soc_percent, true.soc_percent)

    sparse = plain(row_minutes=5, gaps_per_month=50, cell_report="extremes").log
    assert np.diff(sparse.time).min() == 300 < np.diff(sparse.time).max()
    assert sparse.cell_voltages is None
    assert (sparse.cell_min <= sparse.cell_max).all()


@pytest.mark.parametrize(
    ("fault", "lost_ah"),
    [
        (Fault(cell=2, capacity_loss_percent=10), 9),
        (Fault(cell=2, imbalance_percent=10), 9),
        (Fault(cell=2, self_discharge_percent_per_day=5), 9),
        (Fault(cell=2, joint_ohm=0.002), 0),
    ],
)
def test_a_faulty_cell_is_the_lowest_and_costs_what_it_should(fault, lost_ah):
    home = plain(fault=fault, capacity_spread_percent=0, balance_spread_percent=0)
    assert home.daily_capacity_ah[-1] == pytest.approx(90 - lost_ah, abs=0.3)
    low = (home.soc_percent < 30) & (home.log.current < 0)
    cell_v = home.log.cell_voltages[low].mean(axis=0)
    assert cell_v[2] < np.delete(cell_v, 2).min() - 0.005


def test_a_seed_gives_one_home_and_an_override_changes_only_itself():
    assert np.array_equal(simulate(5, 1).log.voltage, simulate(5, 1).log.voltage)
    assert draw(5, floor_percent=33) == replace(draw(5), floor_percent=33)
    with pytest.raises(TypeError, match="flor"):
        draw(5, flor=20)
    with pytest.raises(ValueError, match="chemistry must be one of lfp, nmc111"):
        draw(5, chemistry="nmc")
