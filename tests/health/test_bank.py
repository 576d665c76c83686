"""Packs in parallel: gains from a shunt, shares and drop-outs, on simulated banks."""

from dataclasses import replace
import json
from math import nan

import numpy as np
import pytest

from custom_components.battery_pack_health.health.bank import Bank, Member, PackState, Reference
from custom_components.battery_pack_health.health.evidence.flows import SLOT_SECONDS, SlotCounter
from custom_components.battery_pack_health.health.fit.gains import fit_gains
from custom_components.battery_pack_health.health.fit.sharing import dropped_out
from custom_components.battery_pack_health.health.gain import Gain
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.health.sample import Period, Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from demo.past import live_as_bank, members_of
from simulator import bank as simulated
from simulator.home import Home
from simulator.pack import Pack
from simulator.sensors import Sensor, Sensors


class House:
    """A simulated bank of 4-cell, 100 Ah packs with the science listening."""

    def __init__(self, healths, gains, *, chemistry="lfp", shunt=1.0, seed=0):
        self.packs = [Pack(chemistry, 4, health=h, seed=seed + n) for n, h in enumerate(healths)]
        self.wired = simulated.Bank(self.packs)
        self.sensors = [Sensors(current=Sensor(gain=g, noise=0.03, decimals=1)) for g in gains]
        meter = Sensors(current=Sensor(gain=shunt or 1.0, decimals=2))
        self.home = Home(pack=self.wired, sensors=meter, step_seconds=300, seed=seed)
        self.spec = PackSpec(chemistry=Chemistry(chemistry), cells=4, rated_ah=100)
        self.monitors = [HealthMonitor(self.spec) for _ in healths]
        self.bank = Bank(len(healths), reference=shunt is not None)
        self.seen = set()

    def members(self):
        return members_of(self.monitors, self.home.time)

    def live(self, days):
        logs = simulated.bank_rows(self.home, self.wired, self.sensors, days)
        self.seen |= live_as_bank(self.bank, self.monitors, logs)
        return self.bank.snapshot(self.home.time, self.members())


def states(whole):
    return [part.state for part in whole.parts]


def holds(estimate, truth):
    return estimate.low <= truth <= estimate.high


@pytest.mark.parametrize("chemistry", ["lfp", "nmc"])
def test_a_shunt_of_either_sign_corrects_each_pack_and_the_sum(chemistry):
    house = House((0.98, 0.92, 0.8), (0.9, 0.96, 0.92), chemistry=chemistry, shunt=-1.0)
    whole = house.live(6)
    assert whole.reference is Reference.CORRECTING
    assert whole.estimate.capacity == pytest.approx(house.wired.true_capacity_ah, rel=0.03)
    assert holds(whole.estimate, house.wired.true_capacity_ah)
    assert (whole.worst_pack, house.seen) == (2, {PackState.OK})
    members = house.members()
    assert whole.soc_percent == pytest.approx(
        100 * sum(m.snapshot.remaining.charge for m in members) / whole.estimate.capacity
    )
    for member, pack in zip(members, house.packs, strict=True):
        assert holds(member.estimate, pack.true_capacity_ah)
        assert member.snapshot.current_gain_margin > 0.02
        if (advice := member.snapshot.advice) and advice.expected_half_width:
            assert advice.expected_half_width > 100 * member.snapshot.current_gain_margin
    # What is not known of the separate gains cancels in the sum.
    assert whole.estimate.high < sum(member.estimate.high for member in members)


def test_a_shunt_on_one_pack_corrects_its_past_and_follows_a_recalibration():
    house = House((0.95,), (0.9,))
    house.bank = Bank(1, reference=False)
    assert not holds(house.live(4).estimate, truth := house.packs[0].true_capacity_ah)
    house.bank, monitor = Bank(1, reference=True), house.monitors[0]
    whole = house.live(3)
    assert whole.estimate.capacity == pytest.approx(truth, abs=2)
    assert monitor.snapshot(0).current_gain == pytest.approx(0.9, abs=0.003)
    assert monitor.trend[0].capacity == pytest.approx(truth, abs=4)

    house.live(2)
    house.sensors[0] = Sensors()
    whole = house.live(6)
    assert monitor.snapshot(0).current_gain == pytest.approx(1.0, abs=0.003)
    assert whole.estimate.capacity == pytest.approx(truth, abs=2)
    assert monitor.trend[0].capacity == pytest.approx(truth, abs=4)
    assert not monitor.snapshot(0).alerts


def test_a_shunt_that_carries_another_pack_too_is_not_used():
    house = House((1.0, 1.0), (1.0, 1.0), shunt=1.5)
    assert house.live(0.3).reference is Reference.LEARNING
    assert house.live(2).reference is Reference.DISAGREES
    assert house.monitors[0].snapshot(0).current_gain is None


def test_a_pack_that_drops_out_is_named_and_is_no_fade():
    house = House((0.95, 0.95, 0.95), (1, 1, 1), shunt=None)
    before = house.live(3.6)
    house.wired.connected[1] = False
    whole = house.live(0.4)
    assert states(whole) == [PackState.OK, PackState.DROPPED_OUT, PackState.OK]
    whole = house.live(2)
    assert [round(part.share_percent, -1) for part in whole.parts] == [50, 0, 50]
    assert whole.estimate.capacity == pytest.approx(before.estimate.capacity, rel=0.02)
    assert whole.remaining.charge == pytest.approx(house.wired.stored_ah, abs=8)
    assert not any(member.snapshot.alerts for member in house.members())

    house.bank = Bank(3, reference=False, state=json.loads(json.dumps(house.bank.as_dict())))
    assert states(house.live(0.1))[1] is PackState.DROPPED_OUT
    house.wired.connected[1] = True
    assert set(states(house.live(2))) == {PackState.OK}
    assert PackState.LOW_SHARE not in house.seen


def test_a_bad_cable_is_a_low_share_and_a_silent_pack_hides_what_is_left():
    house = House((0.95, 0.95, 0.95), (1, 1, 1), shunt=None)
    house.wired.cable_ohms[2] = 0.025
    assert states(house.live(4)) == [PackState.OK, PackState.OK, PackState.LOW_SHARE]
    house.wired.cable_ohms[2] = 0.001
    assert set(states(house.live(3))) == {PackState.OK}
    house.sensors[0].gaps = ((house.home.time, 1e12),)
    whole = house.live(0.1)
    assert states(whole)[0] is PackState.NO_READINGS
    assert whole.remaining is None
    assert whole.soc_percent is not None


def watched(packs, read, shunt, *, minutes=5, days=4, members=None):
    """Return a bank of like packs, whose sensors make something of their true currents."""
    bank, random = Bank(packs, reference=True), np.random.default_rng(0)
    members = members or [Member(100, None)] * packs
    for minute in range(0, days * 1440, minutes):
        now, hour = 60.0 * minute, minute / 60 % 24
        if minute % 60 == 0:
            size = random.uniform(0.5, 1.5)
        true = np.full(packs, size * (16 if 9 <= hour < 15 else 0 if 6 <= hour < 18 else -8))
        for index, amperes in enumerate(read(true)):
            bank.add(index, Sample(now, current=amperes))
        bank.add_reference(Sample(now, current=shunt(true.sum())))
        if bank.is_due(now):
            bank.review(now, members)
    return bank.snapshot(now, members), bank.gains


@pytest.mark.parametrize("signs", [(1, -1), (1, 1, -1)])
def test_a_pack_with_the_wrong_sign_keeps_its_share_and_gets_no_gain(signs):
    whole, gains = watched(len(signs), lambda true: true * signs, lambda total: total)
    assert [part.share_percent for part in whole.parts] == pytest.approx(
        [100 / len(signs)] * len(signs)
    )
    assert (whole.reference, gains) == (Reference.DISAGREES, ())


@pytest.mark.parametrize("through", [0.0, 0.6])
def test_a_shunt_that_a_charger_bypasses_is_not_used(through):
    whole, _ = watched(3, lambda true: true, lambda total: min(total, through * total))
    assert whole.reference is Reference.DISAGREES


def test_a_load_that_only_the_shunt_sees_widens_the_gains_band():
    rows = Home(pack=Pack(cells=1), step_seconds=300, seed=2).rows(10)
    pack_ah = np.array([row.current for row in rows]).reshape(-1, 6).mean(axis=1) / 2
    slots = np.arange(float(len(pack_ah)))
    net_ah = np.column_stack([pack_ah, pack_ah - 0.5 * ((slots + 12) % 48 < 24)])  # 1 A at night
    (gain,) = fit_gains(slots * SLOT_SECONDS, 0 * slots, net_ah, 100).packs
    assert abs(gain.value - 1) < 3 * gain.sigma


def test_sensors_that_report_every_quarter_of_an_hour_are_compared():
    _, (gain,) = watched(1, lambda true: 0.9 * true, lambda total: total, minutes=15)
    assert gain.value == pytest.approx(0.9, abs=0.005)


def test_a_worn_pack_that_is_not_measured_yet_has_no_low_share():
    spec = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
    members = members_of([HealthMonitor(spec) for _ in range(3)], 0.0)
    for carried, state in ((0.6, PackState.OK), (0.3, PackState.LOW_SHARE)):
        read = np.array([1, 1, carried]).__mul__
        whole, _ = watched(3, read, lambda total: total, members=members)
        assert states(whole)[2] is state


def test_a_bank_at_rest_has_no_drop_out():
    offsets = np.tile([0.1, 0.0, -0.05], (1000, 1))
    assert not dropped_out(offsets, np.full(3, 100.0), np.zeros(3, bool)).any()


def test_the_bands_of_the_gains_hold_the_truth_where_the_currents_are_nearly_proportional():
    random, inside, total_errors = np.random.default_rng(1), [], []
    for _ in range(60):
        gains, spread = random.normal(1, 0.04, 3), random.choice([0.0, 0.01, 0.05])
        true = random.normal(0, 5, (600, 1)) * random.normal(1, spread, (600, 3))
        read = true * gains + random.normal(0, 0.03, true.shape)
        net_ah = np.column_stack([read, true.sum(axis=1)])
        found = fit_gains(np.arange(600.0), np.zeros(600), net_ah, 300).packs
        pairs = zip(gains, found, strict=True)
        inside += [abs(g / f.value - 1) < 1.645 * f.sigma for g, f in pairs]
        total_errors.append(np.mean(gains / [f.value for f in found]) - 1)
    assert np.mean(inside) >= 0.9
    assert np.abs(total_errors).max() < 0.005


def test_slots_take_hourly_means_and_refuse_gaps_and_nonsense():
    counter = SlotCounter()
    for hour in range(3):
        counter.add(3600 * hour, 10.0, 3600)
    assert counter.take(2)[0] == pytest.approx(5.0)
    for minute, current in ((121, nan), (122, 1e9), (140, 10.0), (150, 10.0)):
        counter.add(60 * minute, current)
    assert np.isnan(counter.take(4)[0])

    bank = Bank(1, reference=False)
    bank.add(0, Sample(0, current=1.0, period=Period(3600)))
    bank.review(3600, [Member(100, None)])
    assert not bank.is_due(3600 + SLOT_SECONDS - 1)


@pytest.mark.parametrize("packed", ["AAAA", 7])
def test_a_damaged_state_is_refused(packed):
    state = Bank(2, reference=True).as_dict()
    with pytest.raises(ValueError, match="number of packs"):
        Bank(3, reference=True, state=state)
    state["flows"]["packed"] = packed
    with pytest.raises(ValueError, match=r"size|packed"):
        Bank(2, reference=True, state=state)


def test_a_typed_gain_corrects_the_past_outranks_a_shunt_and_can_be_taken_back():
    spec = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
    monitor = HealthMonitor(spec)
    monitor.record_capacity(1e9, 99, 3, Method.MANUAL)
    monitor.record_capacity(1e9 + 10, 90, 1, Method.CALIBRATION)
    typed = HealthMonitor(replace(spec, current_gain=0.9), monitor.as_dict())
    assert not typed.correct_gain(Gain(1.1, 0.01), 1e9)
    typed.record_capacity(1e9 + 10, 90, 1, Method.CALIBRATION)  # again, as after a crash
    assert [m.capacity for m in typed.measurements] == pytest.approx([99, 100])
    assert typed.snapshot(1e9).estimate.capacity == pytest.approx(100, abs=0.5)
    undone = HealthMonitor(spec, typed.as_dict())
    assert [m.capacity for m in undone.measurements] == pytest.approx([99, 90])
    assert undone.snapshot(1e9).current_gain is None


@pytest.mark.parametrize(
    ("capacities", "worst"),
    [((90, 90), None), ((91, 89), None), ((95, 80), 1), ((81, 95, 80), 2), ((80, None), None)],
)
def test_a_pack_is_the_worst_only_by_more_than_the_bands(capacities, worst):
    spec = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
    monitors = [HealthMonitor(spec) for _ in capacities]
    for monitor, capacity in zip(monitors, capacities, strict=True):
        if capacity:
            monitor.record_capacity(1e9, capacity, 1.5, Method.MANUAL)
    bank = Bank(len(monitors), reference=False)
    assert bank.snapshot(1e9, members_of(monitors, 1e9)).worst_pack == worst
