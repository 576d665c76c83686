"""Schedules and due rules: on time, once, and whatever the clock does."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from custom_components.battery_pack_health.runs.schedule import Schedule
from simulator.rigs.pair import INVERTER_ROLES

from . import benches

LONDON = ZoneInfo("Europe/London")
DAY = 86400


async def weekly(lab):
    """A pilot that is first due on Monday 1 March at nine, an hour from now."""
    return await benches.pilot(lab, interval_days=7, time_of_day="09:00:00")


async def skip(lab, seconds):
    await lab.tick(0)
    lab.freezer.tick(seconds)
    await lab.wait(180, step=30)


def starts(lab):
    return [event["origin"] for event in lab.heard("test_started")]


async def test_it_runs_on_time_and_remembers_that_through_a_crash(lab):
    pilot = await weekly(lab)
    assert pilot.state("next_test") == "2027-03-01T09:00:00+00:00"
    await skip(lab, 3400)
    assert starts(lab) == []
    await lab.wait(40)
    assert starts(lab) == ["schedule"]

    await lab.crash()
    await pilot.finish()
    await skip(lab, 6 * DAY)
    assert (starts(lab), pilot.state("next_test")) == (["schedule"], "2027-03-08T09:00:00+00:00")


async def test_missed_tests_are_made_up_by_one(lab):
    pilot = await weekly(lab)
    await lab.shut_down()
    await lab.crash(meanwhile=lambda: lab.freezer.tick(timedelta(days=30)))
    await lab.until(lambda: starts(lab))
    await pilot.finish()
    await skip(lab, 3600)
    assert starts(lab) == ["schedule"]
    assert pilot.state("next_test") == "2027-04-05T08:00:00+00:00"  # a Monday, in summer time


async def test_a_refused_test_waits_for_its_moment(lab):
    pilot = await weekly(lab)
    pilot.rig.mains = False
    await skip(lab, 3600)
    assert pilot.entity("next_test").attributes["waiting_for"] == "mains_lost"
    assert "test_overdue" not in lab.repairs
    await skip(lab, DAY)
    assert (starts(lab), "test_overdue" in lab.repairs) == ([], True)

    pilot.rig.mains = True
    await lab.until(lambda: starts(lab), step=30)
    assert "test_overdue" not in lab.repairs


async def test_a_run_that_is_under_way_stands_in_for_the_scheduled_one(lab):
    pilot = await weekly(lab)
    await skip(lab, 3300)
    await pilot.start()
    await pilot.finish()
    await skip(lab, 600)
    assert starts(lab) == ["request"]


async def edit(station, **changes):
    (subentry,) = station.entry.subentries.values()
    data = subentry.data | changes
    station.lab.hass.config_entries.async_update_subentry(station.entry, subentry, data=data)
    await station.lab.settle()
    await station.lab.wait(180, step=30)


async def test_moving_the_time_to_earlier_in_the_day_starts_nothing(lab):
    pilot = await benches.pilot(lab, interval_days=7, time_of_day="23:00:00")
    await skip(lab, 7 * 3600)
    await edit(pilot, time_of_day="03:00:00")
    assert (starts(lab), pilot.state("next_test")) == ([], "2027-03-02T03:00:00+00:00")
    await skip(lab, 12 * 3600)
    assert starts(lab) == ["schedule"]


async def test_shortening_the_interval_starts_nothing(lab):
    pilot = await weekly(lab)
    await skip(lab, 3600)
    await pilot.finish()
    await skip(lab, 4 * DAY)
    await edit(pilot, interval_days=2)
    assert (starts(lab), pilot.state("next_test")) == (["schedule"], "2027-03-06T09:00:00+00:00")


async def test_putting_right_what_kept_a_test_waiting_does_not_start_it(lab):
    pilot = await benches.pilot(lab, settings={"full_volts": 2.3}, interval_days=7)
    await skip(lab, 3600)
    await pilot.reload()  # no edit, so it stays due
    await lab.wait(60, step=30)
    assert pilot.entity("next_test").attributes["waiting_for"] == "not_full"
    await edit(pilot, settings=benches.PILOT)
    assert (starts(lab), pilot.state("next_test")) == ([], "2027-03-02T09:00:00+00:00")
    assert pilot.entity("next_test").attributes["waiting_for"] is None


async def test_allowing_a_due_calibration_to_start_holds_it_until_its_time_of_day(lab):
    pack = await benches.limited(lab, settings={"due_days": 1})
    await skip(lab, DAY + 7200)
    await edit(pack, start_when_due=True)
    await pack.reload()
    await lab.wait(60, step=30)
    (upcoming,) = pack.tests.due.upcoming()
    assert (starts(lab), upcoming.time.isoformat()) == ([], "2027-03-03T09:00:00+00:00")
    await skip(lab, DAY - 3600)
    assert starts(lab) == ["due"]


def test_an_edit_in_an_hour_that_comes_twice_starts_nothing():
    now = datetime(2027, 10, 31, 1, 10, fold=1, tzinfo=LONDON)
    assert Schedule.begin(1, "01:30:00", now).overdue_seconds(now) < 0


@pytest.mark.parametrize("jump", [-3 * DAY, 3600, 400 * DAY])
async def test_a_clock_jump_in_a_run_adds_no_charge(lab, set_clock, jump):
    pilot = await benches.pilot(lab)
    truth = pilot.rig.true_capacity_ah(30, 1.6)
    await pilot.start()
    await lab.wait(90, step=2)
    set_clock(jump)
    await pilot.reach("awaiting_recharge", step=2)
    assert float(pilot.state("pilot_capacity")) == pytest.approx(truth, rel=0.01)


async def test_a_clock_that_is_set_back_causes_no_second_run(lab, set_clock):
    pilot = await weekly(lab)
    await skip(lab, 3600)
    await pilot.finish()
    for jump in (-3600, -2000 * DAY, 2000 * DAY + 3600):
        set_clock(jump)
        await skip(lab, 3600)
    assert (starts(lab), pilot.state("next_test")) == (["schedule"], "2027-03-08T09:00:00+00:00")


def test_a_run_under_a_clock_years_ahead_does_not_stop_the_schedule():
    now = datetime(2027, 3, 1, 8, tzinfo=LONDON)
    schedule = Schedule.begin(7, "09:00:00", now).served(now.replace(year=2036))
    assert schedule.corrected(now).next_run(LONDON) == datetime(2027, 3, 8, 9, tzinfo=LONDON)


@pytest.mark.parametrize("eve", ["2027-03-27T00:00Z", "2027-10-29T23:00Z"])
def test_an_hour_that_is_skipped_or_repeated_is_due_once(eve):
    now = datetime.fromisoformat(eve)
    schedule, days = Schedule.begin(1, "01:30:00", now.astimezone(LONDON)), []
    for _ in range(3 * 24 * 6 - 12):
        local = (now := now + timedelta(minutes=10)).astimezone(LONDON)
        if schedule.overdue_seconds(local) >= 0:
            schedule = schedule.served(local)
            days.append(local.toordinal())
    assert [day - days[0] for day in days] == [0, 1, 2]


def test_a_new_interval_counts_from_the_last_run():
    now = datetime(2027, 3, 1, 8, tzinfo=LONDON)
    fresh = Schedule.begin(7, "09:00:00", now)
    assert fresh.changed(30, "10:00:00").next_run(LONDON) == now.replace(hour=10)
    changed = fresh.served(now).changed(30, "10:00:00")
    assert changed.next_run(LONDON) == now.replace(day=31, hour=10)


async def in_group(lab, name, days, **config):
    settings = {"due_days": days, "min_days_between": 5}
    pack = await benches.limited(lab, name, settings=settings, group="home", **config)

    def report_soc():
        percent = f"{100 * pack.rig.pack.true_soc:.0f}"
        lab.hass.states.async_set(f"sensor.{name}_soc", percent, {"unit_of_measurement": "%"})

    lab.each_tick.append(report_soc)
    return pack


async def test_a_due_calibration_only_says_so_unless_it_may_start(lab):
    pack = await in_group(lab, "one", 10)
    assert pack.state("calibration_due", "binary_sensor") == "off"
    await skip(lab, 10 * DAY)
    assert (pack.state("calibration_due", "binary_sensor"), starts(lab)) == ("on", [])


async def test_a_group_takes_turns_and_the_most_overdue_goes_first(lab):
    one = await in_group(lab, "one", 10, start_when_due=True)
    two = await in_group(lab, "two", 8, start_when_due=True)
    one.rig.reserve = two.rig.reserve = False
    await skip(lab, 11 * DAY)
    due = one.entity("calibration_due", "binary_sensor")
    assert (due.attributes["waiting_for"], starts(lab)) == ("reserve_not_ready", [])

    one.rig.reserve = two.rig.reserve = True
    await lab.wait(120)
    assert (one.phase, two.phase) == ("idle", "discharging")
    assert await one.refusal() == "partner_under_test"
    assert (await two.finish(step=15))["valid"]
    await lab.wait(120)
    assert await one.refusal() == "partner_not_ready"  # its partner is empty

    two.rig.house_a = lambda _: -10.0
    one.rig.house_a = lambda _: -1.0 if one.rig.controls["charge_limit"] else 8.0
    await lab.until(lambda: one.tests.busy, step=15, most_hours=2)
    await one.reach("discharging")
    assert starts(lab) == ["due", "due"]
    assert two.state("calibration_due", "binary_sensor") == "off"

    two.rig.silent.update(two.rig.roles)
    assert (await one.finish())["reason"] == "partner_lost"
    two.rig.silent.clear()
    for cell in one.rig.pack.cells:
        cell.soc = 1.0
    await skip(lab, DAY)
    assert len(starts(lab)) == 2  # a failure is not retried at once


async def test_a_pack_whose_group_has_no_other_member_starts_only_on_request(lab):
    pack = await in_group(lab, "one", 1, start_when_due=True)
    await skip(lab, 2 * DAY)
    assert starts(lab) == []
    assert await pack.start()


async def test_a_pack_rejoins_only_when_it_matches_every_partner(lab):
    """One partner is off the bus, so the mean of the two is no voltage that is really there."""
    pack = await benches.calibration(lab, "one", (*INVERTER_ROLES, "partner_voltage"), group="home")
    partners = [await in_group(lab, name, 100) for name in ("two", "three")]
    await lab.tick()
    await pack.start()
    await pack.reach("discharging")
    for partner, volts in zip(partners, (14.0, 12.8), strict=True):
        partner.rig.forced["voltage"] = volts
    await pack.reach("reconnecting", step=15)
    await lab.wait(600, step=15)
    assert (pack.phase, pack.rig.controls["contact"]) == ("reconnecting", False)

    for partner in partners:
        partner.rig.forced["voltage"] = pack.rig.pack.voltage
    assert (await pack.finish())["valid"]
    assert pack.rig.controls["contact"]


async def test_a_silent_bench_is_not_asked_again_at_once(lab):
    pilot = await weekly(lab)
    pilot.rig.silent.add("voltage")
    await skip(lab, 3600)
    assert pilot.entity("next_test").attributes["waiting_for"] == "stale_reading"
    pilot.rig.silent.clear()
    await lab.wait(120, step=30)
    assert starts(lab) == []
    await lab.wait(480, step=30)
    assert starts(lab) == ["schedule"]
