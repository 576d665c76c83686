"""A closed system's guided test, against a simulated battery whose capacity is known."""

import json
from random import Random

import pytest

from custom_components.battery_pack_health.health.spec import Chemistry
from custom_components.battery_pack_health.procedures.catalogue import restore
from custom_components.battery_pack_health.procedures.full_to_empty import FullToEmpty
from custom_components.battery_pack_health.procedures.settings import EnergySettings
from custom_components.battery_pack_health.procedures.signals import Reading
from simulator.rigs.closed import ClosedBattery, home_load

POWER, COUNTERS = ["soc", "power"], ["soc", "charged_energy", "discharged_energy"]
HOUR = 3600
either_meter = pytest.mark.parametrize("roles", [POWER, COUNTERS], ids=["power", "counters"])


def sun(_):
    return -2500.0


def night(_):
    return 0.0


class Owner:
    """Has a battery rated 10 kWh, which holds 9."""

    def __init__(self, roles, *, behind=False, seed=1, **battery):
        self.battery, self.load = ClosedBattery(**battery), home_load(seed, 900)
        settings = EnergySettings(
            chemistry=Chemistry.LFP, rated_ah=10.0, meter_behind_inverter=behind
        )
        self.run = FullToEmpty(settings, roles, 0.0)
        self.prompts = []
        self.step()

    def step(self, seconds=30):
        self.battery.advance(seconds)
        readings = {role: Reading(value) for role, value in self.battery.read().items()}
        assert self.run.step(self.battery.seconds, readings).commands == ()
        if self.prompt and [self.prompt] != self.prompts[-1:]:
            self.prompts.append(self.prompt)

    @property
    def prompt(self):
        return self.run.progress.prompt

    def wait(self, hours, house=None, until=lambda: False):
        self.battery.house_w = house or self.battery.house_w
        for _ in range(round(hours * 120)):
            if until() or self.run.finished:
                break
            self.step()
        return self

    def charge(self):
        self.wait(8, sun, lambda: self.prompt == "run_to_empty")
        assert self.prompt == "run_to_empty"
        return self

    def down_to(self, soc):
        return self.wait(24, self.load, lambda: self.battery.soc <= soc)

    def restart(self, hours):
        self.run = restore(json.loads(json.dumps(self.run.as_dict())))
        self.step(hours * HOUR)

    def finish(self):
        self.wait(24, self.load, lambda: self.prompt == "confirm_empty").wait(3, sun)
        assert self.run.finished
        return self.run.result

    def assert_measured(self, within):
        result, truth = self.finish(), self.battery.capacity_kwh
        assert (result.valid, result.at_least) == (True, False)
        assert abs(result.capacity_kwh - truth) <= 1.645 * result.sigma_kwh <= within * truth
        return result


@either_meter
def test_the_owner_is_led_from_full_to_empty(roles):
    owner = Owner(roles).charge()
    assert owner.assert_measured(0.04).capacity_kwh == pytest.approx(9, rel=0.005)
    assert owner.prompts == ["charge_to_full", "run_to_empty", "keep_discharging", "recharge_pack"]


@either_meter
def test_energy_counts_while_the_soc_stands_at_100_and_at_0(roles):
    owner = Owner(roles, hidden_top=0.05, hidden_bottom=0.07).charge()
    assert owner.battery.stored_kwh == pytest.approx(9)
    assert owner.assert_measured(0.04).capacity_kwh == pytest.approx(9, rel=0.005)


def test_a_meter_behind_the_inverter_gives_the_cells_energy():
    result = Owner(COUNTERS, behind=True, inverter_efficiency=0.93).charge().assert_measured(0.05)
    assert result.delivered_kwh == pytest.approx(9 * 0.93, rel=0.005)


@either_meter
def test_a_bms_that_counts_against_its_nameplate_is_found_out(roles):
    owner = Owner(roles, capacity_kwh=7.5, stored_kwh=6, nameplate_kwh=10).charge()
    assert owner.assert_measured(0.04).capacity_kwh == pytest.approx(7.5, rel=0.01)
    assert "confirm_empty" in owner.prompts


def test_the_owner_can_vouch_for_a_leap_to_zero():
    owner = Owner(COUNTERS, capacity_kwh=7.5, stored_kwh=6, nameplate_kwh=10).charge()
    assert owner.run.proceed({}) == "not_waiting"
    owner.wait(24, owner.load, lambda: owner.prompt == "confirm_empty")
    assert owner.run.proceed({}) is None
    owner.assert_measured(0.04)


@pytest.mark.parametrize("nameplate_kwh", [None, 9.45])
def test_a_reserve_of_5_percent_is_inside_the_band_whether_or_not_it_is_there(nameplate_kwh):
    Owner(COUNTERS, reserve_percent=5, nameplate_kwh=nameplate_kwh).charge().assert_measured(0.05)


@either_meter
@pytest.mark.parametrize("reserve", [10, 20])
def test_a_larger_reserve_gives_a_lower_bound(roles, reserve):
    result = Owner(roles, reserve_percent=reserve).charge().finish()
    assert (result.at_least, result.sigma_kwh, result.end_soc_percent) == (True, None, reserve)
    assert result.delivered_kwh == pytest.approx(9 * (1 - reserve / 100), rel=0.01)
    assert 0.95 * result.delivered_kwh < result.capacity_kwh < result.delivered_kwh


def test_a_reserve_that_is_lowered_late_costs_nothing():
    owner = Owner(COUNTERS, reserve_percent=20).charge()
    owner.wait(24, owner.load, lambda: owner.prompt == "confirm_empty").wait(2)
    owner.battery.reserve_percent = 0
    owner.wait(0.5).assert_measured(0.04)


def test_a_high_reserve_ends_the_test_only_on_the_owners_word():
    owner = Owner(POWER, reserve_percent=40).charge().down_to(40).wait(3)
    assert (owner.prompt, owner.run.progress.can_continue) == ("confirm_empty", True)
    owner.run.proceed({})
    assert owner.finish().at_least


@either_meter
def test_some_sun_in_the_middle_is_netted_off_and_widens_the_band(roles):
    owner = Owner(roles).charge().down_to(50).wait(0.8, sun)
    assert owner.prompt == "stop_charging"
    result = owner.assert_measured(0.06)
    assert result.recharged_kwh == pytest.approx(2, rel=0.02)
    assert result.sigma_kwh > 0.025 * 9


@either_meter
@pytest.mark.parametrize("soc", [90, 50])
def test_a_sunny_day_starts_the_count_again(roles, soc):
    owner = Owner(roles).charge().down_to(soc).wait(5, sun)
    assert owner.prompt == "run_to_empty"
    assert owner.assert_measured(0.04).recharged_kwh == 0


def test_a_sunny_day_just_short_of_empty_leaves_a_lower_bound():
    result = Owner(COUNTERS).charge().down_to(15).wait(3, sun).run.result
    assert (result.valid, result.at_least) == (True, True)


def test_a_battery_that_recharges_itself_at_once_has_still_been_measured():
    Owner(COUNTERS).charge().down_to(0).wait(1, sun).assert_measured(0.06)


def test_a_start_at_100_percent_allows_for_what_may_have_left_already():
    owner = Owner(COUNTERS, stored_kwh=8.7, hidden_top=0.04)
    assert owner.prompt == "run_to_empty"
    owner.assert_measured(0.06)


def test_an_hourly_counter_s_last_charge_is_not_taken_for_sun_in_the_middle():
    owner = Owner(COUNTERS, counter_seconds=HOUR, stored_kwh=5.1)
    owner.wait(4, sun, lambda: owner.battery.stored_kwh > 8.999)
    assert owner.assert_measured(0.16).capacity_kwh == pytest.approx(9, rel=0.01)


@pytest.mark.parametrize(("roles", "hours"), [(POWER, 0.1), (POWER, 0.62), (COUNTERS, 4)])
def test_a_restart_is_bridged(roles, hours):
    owner = Owner(roles).charge().down_to(70)
    owner.restart(hours)
    assert [fault.reason for fault in owner.assert_measured(0.07).faults] == ["restarted"]


@pytest.mark.parametrize("fault", ["unavailable", "zero"])
def test_hours_without_a_power_void_the_run(fault):
    owner = Owner(POWER).charge().down_to(70)
    owner.battery.forced = {"power": None if fault == "unavailable" else 0}
    owner.wait(3)
    assert (owner.prompt == "check_sensors") is (fault == "unavailable")
    owner.battery.forced = {}
    result = owner.finish()
    assert (result.valid, result.reason, result.capacity_kwh) == (False, "stale_reading", None)


@pytest.mark.parametrize("true_w", [100, 700, 1000, 1400, 2000])
def test_a_frozen_power_voids_the_run_or_widens_the_band(true_w):
    owner = Owner(POWER).charge().wait(2, lambda _: 1000.0)
    owner.battery.frozen = True
    owner.wait(3, lambda _: true_w)
    owner.battery.frozen = False
    result = owner.finish()
    assert not result.valid or abs(result.capacity_kwh - 9) <= 1.645 * result.sigma_kwh
    assert result.valid or true_w != 1000


def test_counters_that_begin_again_at_midnight_lose_nothing():
    owner = Owner(COUNTERS, report_seconds=900).charge().down_to(60)
    owner.battery.charged_kwh = owner.battery.discharged_kwh = 0.0
    owner.assert_measured(0.05)


def test_a_cloud_that_shows_zeros_is_not_an_empty_battery():
    owner = Owner(COUNTERS).charge().down_to(60)
    owner.battery.frozen, owner.battery.forced = True, {"soc": 0}
    owner.wait(2)
    owner.battery.frozen, owner.battery.forced = False, {}
    owner.wait(0.1).assert_measured(0.04)


def test_a_battery_that_is_empty_at_the_start_is_charged_first():
    owner = Owner(COUNTERS, capacity_kwh=7.5, stored_kwh=0.2, nameplate_kwh=10)
    owner.wait(1, owner.load).wait(1, sun)
    assert owner.prompts == ["charge_to_full"]


def test_sun_soon_after_the_start_is_not_lost():
    owner = Owner(COUNTERS).charge().wait(0.1, lambda _: 9000.0).wait(0.3, sun)
    assert owner.assert_measured(0.04).capacity_kwh == pytest.approx(9, rel=0.01)


def test_a_false_100_percent_is_not_a_full_battery():
    owner = Owner(COUNTERS, stored_kwh=5, forced={"soc": 100})
    owner.battery.forced = {}
    assert owner.wait(0.1, night).prompt == "charge_to_full"


def test_a_counter_that_dies_on_the_way_gives_only_a_lower_bound():
    owner = Owner(COUNTERS).charge().down_to(30)
    owner.battery.forced = {"discharged_energy": owner.battery.read()["discharged_energy"]}
    assert owner.wait(8).run.result.at_least


def test_a_meter_that_shows_no_discharge_gives_no_result():
    owner = Owner(POWER, stored_kwh=9, forced={"power": 0})
    assert owner.wait(12, owner.load).run.result.reason == "not_metered"


def test_a_power_every_half_hour_is_too_little_to_count_a_house_by():
    assert Owner(POWER, report_seconds=1800).charge().finish().reason == "too_uncertain"


def test_it_does_not_wait_for_ever():
    owner = Owner(POWER)
    owner.step(15 * 24 * HOUR)
    assert owner.run.result.reason == "time_limit"


@pytest.mark.parametrize(("roles", "minutes", "widest"), [(COUNTERS, 30, 0.06), (POWER, 5, 0.13)])
def test_the_band_covers_the_truth_behind_a_cloud(roles, minutes, widest):
    errors, bands = [], []
    for seed in range(20):
        gain = Random(seed).gauss(1, 0.015)
        owner = Owner(roles, seed=seed, report_seconds=60 * minutes, meter_gain=gain)
        result = owner.charge().finish()
        errors.append(abs(result.capacity_kwh / 9 - 1))
        bands.append(1.645 * result.sigma_kwh / 9)
    covered = sum(error <= band for error, band in zip(errors, bands, strict=True))
    assert covered >= 17
    assert max(bands) < widest
