"""A calibration with nothing set up: the user is told what to do, and nothing is switched."""

from homeassistant.config_entries import ConfigEntryDisabler
import pytest

from simulator.rigs.pair import household

from . import benches


@pytest.fixture
async def pack(lab):
    station = await benches.guided(lab)
    await lab.tick()
    return station


async def test_from_the_first_advice_to_a_result(lab, pack):
    truth = pack.rig.pack.true_capacity_ah
    pack.rig.house_a = lambda _: 4.0
    await lab.wait(600, step=20)
    assert pack.entity("test_phase") is None
    await pack.start()

    assert (pack.phase, pack.state("test_next_step")) == ("awaiting_full", "charge_to_full")
    (told,) = lab.notifications
    assert told["title"] == "pack: Calibration"
    assert told["message"].startswith("**Charge the battery fully**")
    assert await pack.refusal("continue_test") == "not_waiting"

    pack.rig.house_a = lambda _: -5.0
    await pack.reach("discharging", step=20)
    assert "The battery is full" in lab.heard("test_waiting")[-1]["message"]
    pack.rig.house_a = lambda _: 7.0
    await lab.wait(1200, step=20)
    (told,) = lab.notifications
    assert "Keep discharging" in told["message"]
    assert "Ah counted so far" in told["message"]
    assert int(pack.state("test_progress")) == pytest.approx(23, abs=1)

    record = await pack.finish(step=20)
    assert record["capacity_ah"] == pytest.approx(truth, rel=0.01)
    assert float(pack.state("full_charge_capacity")) == pytest.approx(truth, rel=0.015)
    steps = [event["next_step"] for event in lab.heard("test_waiting")]
    assert steps == ["charge_to_full", "start_discharge", "recharge_pack"]
    (told,) = lab.notifications
    assert "The battery holds" in told["message"]
    assert "Recharge the battery now" in told["message"]
    assert (lab.commands, pack.state("test_next_step")) == ([], "nothing")
    assert pack.entity("run_calibration", "button")
    assert pack.entity("continue_test", "button") is None


async def test_slow_sensors_and_a_restart_widen_the_band(lab, pack):
    truth = pack.rig.pack.true_capacity_ah
    await pack.start()
    pack.rig.house_a = household(10)

    def report_every_two_minutes():
        quiet = round(pack.rig.seconds) % 120 > 20
        pack.rig.silent = set(pack.rig.roles) if quiet else set()

    lab.each_tick.append(report_every_two_minutes)
    await lab.wait(3600, step=20)
    await lab.shut_down()
    assert lab.notifications == []
    await lab.crash(down_seconds=60)
    await lab.wait(120, step=20)
    assert "Keep discharging" in lab.notifications[0]["message"]

    record = await pack.finish(step=20)
    assert record["valid"]
    assert abs(record["capacity_ah"] - truth) < 1.645 * record["sigma_ah"] < 0.06 * truth


async def test_hours_that_a_wrong_clock_hid_void_the_run(lab, pack, set_clock):
    await pack.start()
    pack.rig.house_a = lambda _: 3.0
    await lab.wait(600, step=20)
    await lab.shut_down()
    pack.rig.advance(3600)
    await lab.crash(down_seconds=10)
    await lab.wait(60, step=20)
    set_clock(3600)
    await lab.wait(60, step=20)
    assert (pack.phase, pack.records[-1]["valid"]) == ("idle", False)
    assert "start the calibration again" in lab.notifications[0]["message"]


async def test_one_false_reading_does_not_pass_for_the_knee(lab, pack):
    await pack.start()
    pack.rig.house_a = lambda _: 5.0
    await lab.wait(1200, step=20)
    pack.rig.forced["cell_min"] = 2.7
    await lab.wait(40)
    pack.rig.forced.clear()
    await lab.wait(120)
    assert (pack.phase, pack.tests.runner.run.result.before_knee) == ("discharging", None)


async def test_an_abort_reminds_the_user_to_undo_what_it_asked_for(lab, pack):
    await pack.start()
    await lab.tick()
    await pack.call("abort_test")
    assert (await pack.finish())["reason"] == "aborted"
    (told,) = lab.notifications
    for message in (told["message"], lab.heard("test_failed")[0]["message"]):
        assert "Switch solar and grid charging back on" in message
    assert lab.repairs == set()


async def test_a_full_disk_does_not_end_it(lab, pack, full_disk):
    await pack.start()
    pack.rig.house_a = lambda _: 3.0
    with full_disk():
        await lab.wait(400, step=20)
    assert pack.phase == "discharging"


async def test_deleting_the_pack_leaves_nothing_behind(hass, lab, pack):
    await pack.start()
    await hass.config_entries.async_remove(pack.entry.entry_id)
    assert (lab.notifications, lab.repairs) == ([], set())


async def test_the_packs_own_empty_voltage_is_where_its_capacity_ends(hass, lab, pack):
    hass.config_entries.async_update_entry(pack.entry, options={"pack": {"empty_voltage": 12}})
    await lab.tick()
    await lab.tick()
    await pack.start()
    assert pack.tests.runner.run.settings.empty_volts == 3.0


async def test_a_partner_has_five_minutes_to_load_after_a_restart(lab):
    one, two = [await benches.guided(lab, name, group="home") for name in ("one", "two")]
    await lab.tick()
    await one.start()
    one.rig.house_a = lambda _: 3.0
    await lab.wait(100, step=20)
    await lab.hass.config_entries.async_set_disabled_by(
        two.entry.entry_id, ConfigEntryDisabler.USER
    )
    await lab.crash()
    await lab.wait(280, step=20)
    assert one.phase == "discharging"
    assert (await one.finish())["reason"] == "partner_lost"
