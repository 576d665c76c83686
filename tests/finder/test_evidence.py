"""What simulated homes' readings say of their settings."""

from dataclasses import replace
from functools import cache
from math import sin, tau
from random import Random

import pytest

from custom_components.battery_pack_health.finder.evidence import weigh
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry
from simulator.home import DAY_SECONDS, Home
from simulator.pack import Pack


@cache
def past(chemistry="lfp", cells=4):
    rows = Home(pack=Pack(chemistry, cells), step_seconds=300).rows(3)
    return [Sample(row.time, row.voltage, row.current, soc=row.soc) for row in rows]


def weighed(samples):
    return weigh(samples[-1], samples)


@pytest.mark.parametrize(
    ("chemistry", "cells"), [("lfp", 15), ("lfp", 16), ("nmc", 13), ("nmc", 14), ("agm", 24)]
)
def test_packs_of_48_v_are_told_apart(chemistry, cells):
    evidence = weighed(past(chemistry, cells))
    assert evidence.chemistry() == chemistry
    assert evidence.cells(Chemistry(chemistry)) == cells
    assert evidence.rules_out(Chemistry.LFP) is (chemistry != "lfp")
    assert (evidence.inverted, evidence.unsigned) == (False, False)
    assert evidence.voltage_follows_soc is True
    assert evidence.capacity == pytest.approx(100, rel=0.15)


@pytest.mark.parametrize(("chemistry", "cells"), [("agm", 6), ("agm", 12), ("nmc", 3), ("nmc", 7)])
def test_a_past_tells_lead_acid_from_nmc_of_the_same_voltage(chemistry, cells):
    assert weighed(past(chemistry, cells)).likely_chemistry() == chemistry


@pytest.mark.parametrize(
    ("volts", "soc", "likely"),
    [
        *((12.6, None, None), (13.6, None, None), (12.7, 100, None), (25.4, 100, None)),
        *((26.4, None, "lfp"), (13.2, 50, "lfp"), (400, 50, "lfp")),
    ],
)
def test_no_chemistry_is_suggested_for_one_voltage_that_may_be_lead_acids(volts, soc, likely):
    assert weigh(Sample(0, volts, soc=soc)).likely_chemistry() == likely


@pytest.mark.parametrize("volts", [240, 450])
@pytest.mark.parametrize("daily_swing", [0, 0.01])
def test_the_mains_and_a_dc_link_are_never_taken_for_cells(volts, daily_swing):
    """The mains is higher while the sun shines, which is also when the battery fills."""
    noise = Random(0)

    def mains(sample):
        sun = sin(tau * (sample.time / DAY_SECONDS - 0.25))
        return volts * (1 + daily_swing * sun + noise.gauss(0, 0.004))

    follows = weighed([replace(each, voltage=mains(each)) for each in past()]).voltage_follows_soc
    assert follows in ((False, None) if daily_swing else (False,))


@pytest.mark.parametrize("sign", [1, -1])
def test_without_a_level_the_steps_of_the_voltage_give_the_sign(sign):
    samples = [replace(each, soc=None, current=sign * each.current) for each in past()]
    assert weighed(samples).inverted is (sign < 0)


def test_a_short_past_shows_nothing():
    evidence = weighed(past()[:4])
    assert (evidence.inverted, evidence.capacity, evidence.voltage_follows_soc) == (None,) * 3
    assert not evidence.rules_out(Chemistry.NMC)


def test_a_battery_that_is_full_nearly_all_week_is_still_a_battery():
    noise, last = Random(0), past()[-1].time
    full = [
        Sample(last + 300 * step, noise.gauss(13.35, 0.03), 0.0, soc=noise.choice((99, 100)))
        for step in range(1, 8000)
    ]
    assert weighed(past()[:150] + full).voltage_follows_soc is not False


def test_a_bms_that_calls_a_lower_voltage_full_does_not_cost_a_cell():
    samples = [replace(each, soc=min(100, each.soc + 22)) for each in past("nmc", 14)]
    assert weighed(samples).cells(Chemistry.NMC) == 14
