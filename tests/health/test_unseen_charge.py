"""Charge that the current sensor did not count, and a BMS's SoC that cannot stand in for it."""

from dataclasses import replace
from math import nan

import pytest

from benchmarks.homes import spec_of
from custom_components.battery_pack_health.health.fit.track import follow
from custom_components.battery_pack_health.health.model.cell import CellModel
from custom_components.battery_pack_health.health.spec import Chemistry

from .helpers import DAY, HOUR, LFP, holds, home_log, replay, snapshot
from .test_real_homes import home, judged

AGM = replace(LFP, chemistry=Chemistry.AGM, cells=6)
NMC_HOME = {"chemistry": "nmc111", "floor_percent": 15, "charge_v": 4.2}
POOR_SOC = {
    "stuck": lambda sample: 80,
    "four bars": lambda sample: 25 * round(sample.soc / 25),
    "from 0 to 1": lambda sample: sample.soc / 100,
    "from the voltage": lambda sample: min(100, max(0, round(250 * (sample.voltage / 16 - 3)))),
}


def agm_log():
    return home_log(7, chemistry="agm", depth_of_discharge=0.5, step_seconds=180, load_rate=0.04)


def bypassed(samples):
    return [replace(s, current=min(0, s.current), soc=None) for s in samples]


@pytest.mark.parametrize("soc", POOR_SOC)
def test_a_soc_that_does_not_follow_the_count_bridges_no_gap(soc):
    def off_each_evening(samples):
        seen = (s for s in samples if not 19 < s.time % DAY / HOUR < 22)
        return [replace(s, soc=POOR_SOC[soc](s)) for s in seen]

    figures, raised, truth = judged(home(cells=16), off_each_evening)
    assert (holds(figures.estimate, truth), raised, figures.suspicions) == (True, set(), set())


def test_four_bars_cast_no_doubt_on_the_rating():
    def in_bars(samples):
        return [replace(s, soc=POOR_SOC["four bars"](s)) for s in samples]

    figures, _, _ = judged(home(top="short", ceiling_percent=75), in_bars)
    assert (figures.estimate, figures.suspicions) == (None, set())


def test_a_bms_does_not_vouch_for_what_is_lost_as_gas():
    bins = replay(agm_log()[0], AGM)._state.open.bins.read()
    vouched = follow(bins, CellModel(AGM)).variance[-1]
    bins["soc"] = nan
    assert vouched == pytest.approx(follow(bins, CellModel(AGM)).variance[-1], rel=0.1)


@pytest.mark.parametrize("traits", [{}, NMC_HOME], ids=["lfp", "nmc"])
def test_a_charger_that_bypasses_the_sensor_costs_no_capacity(traits):
    figures, raised, truth = judged(home(**traits), bypassed)
    assert (holds(figures.estimate, truth), raised) == (True, set())


def test_nor_does_it_on_lead_acid():
    samples, truth = agm_log()
    assert holds(snapshot(replay(bypassed(samples), AGM)).estimate, truth)


def test_a_fall_is_confirmed_though_no_charge_is_ever_counted():
    def one_of_three_packs_lost(samples):
        since = samples[0].time + 4.5 * DAY
        return [replace(s, current=s.current * (2 / 3 if s.time > since else 1)) for s in samples]

    van = home(days=8)
    figures, raised, truth = judged(van, lambda log: one_of_three_packs_lost(bypassed(log)))
    assert figures.estimate.capacity == pytest.approx(truth * 2 / 3, abs=spec_of(van).rated_ah / 20)
    assert raised == {"sudden_change"}
