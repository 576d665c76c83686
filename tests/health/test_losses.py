"""Standby loss, and the round trip month by month."""

from dataclasses import replace
from random import Random

import pytest

from custom_components.battery_pack_health.health.sample import Sample

from .helpers import LFP, START, replay, snapshot
from .lives import CLOSED, KWH


def days_of(count, standby_kw, efficiency, *, seed=0, step_hours=1 / 6):
    """Yield time, metered kW and SoC. Evenings take a random share, and the morning refills."""
    random, stored = Random(seed), KWH
    for step in range(round(count * 24 / step_hours)):
        hour = step * step_hours % 24
        if hour < step_hours / 2:
            floor = KWH * (1 - random.uniform(0.1, 1) * 0.8)
        if 6 <= hour < 12:
            kw = min(2.0, (KWH - stored) / step_hours / efficiency)
            kw = kw if kw > 0.2 else 0.0
        else:
            kw = -1.5 if hour >= 17 and stored > floor else 0.0
        stored += (kw * efficiency if kw > 0 else kw) * step_hours - standby_kw * step_hours
        yield START + (step + 1) * step_hours * 3600, kw, 100 * stored / KWH


def closed(*life, **more):
    rows = days_of(*life, **more)
    return snapshot(
        replay([Sample(t, soc=round(soc), power=1000 * kw) for t, kw, soc in rows], CLOSED)
    )


@pytest.mark.parametrize("watts", [0, 12, 40])
@pytest.mark.parametrize("seed", range(2))
def test_a_closed_systems_standby_loss_is_told_from_its_losses_in_use(watts, seed):
    at_the_meter = pytest.approx(watts / 0.9, abs=2)
    assert closed(40, watts / 1000, 0.9, seed=seed).standby_loss_w == at_the_meter


def test_there_is_no_figure_after_a_few_days_or_where_only_the_charging_is_metered():
    assert closed(4, 0.02, 0.9).standby_loss_w is None
    rows = [Sample(t, soc=round(s), power=max(0, 1000 * kw)) for t, kw, s in days_of(30, 0.02, 0.9)]
    wallbox = snapshot(replay(rows, CLOSED))
    assert (wallbox.standby_loss_w, wallbox.monthly_round_trip) == (None, ())


@pytest.mark.parametrize("offset_a", [0.0, 0.3, -0.3])
def test_an_open_packs_standby_loss_is_not_its_sensors_offset(offset_a):
    volts = 52.0
    spec = replace(LFP, cells=16, rated_ah=1000 * KWH / volts)
    rows = [
        Sample(t, 51.3 + soc / 50 + kw / 4, 1000 * kw / volts + offset_a, soc=round(soc))
        for t, kw, soc in days_of(25, 0.015, 1.0, step_hours=1 / 30)
    ]
    assert snapshot(replay(rows, spec)).standby_loss_w == pytest.approx(15, abs=2)


def test_each_month_has_its_own_round_trip():
    first = list(days_of(31, 0.0, 0.92))
    second = [(t + 31 * 86400, kw, soc) for t, kw, soc in days_of(30, 0.0, 0.84)]
    rows = [Sample(t, soc=round(soc), power=1000 * kw) for t, kw, soc in first + second]
    months = {m.month: m.percent for m in snapshot(replay(rows, CLOSED)).monthly_round_trip}
    assert months == pytest.approx({"2026-03": 92, "2026-04": 84}, abs=1)
