"""Who may start a test, and why one is refused."""

import asyncio
from dataclasses import replace
from random import Random

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.helpers.storage import Store
from homeassistant.helpers.translation import async_get_translations
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events
import voluptuous as vol

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.procedures import codes
from custom_components.battery_pack_health.runs.admission import RefusedError

from . import benches

ACTIONS = (
    *("run_pilot_test", "run_calibration", "run_screening"),
    *("continue_test", "abort_test", "get_report"),
)


async def test_only_an_administrator_may_switch_anything_on(hass, lab, hass_read_only_user):
    pilot = await benches.pilot(lab)
    hass_read_only_user.mock_policy({"entities": True})
    user = Context(user_id=hass_read_only_user.id)

    async def press(key):
        target = {"entity_id": pilot.entity(key, "button").entity_id}
        await hass.services.async_call("button", "press", target, blocking=True, context=user)

    for action in ACTIONS:
        with pytest.raises(Unauthorized):
            await pilot.call(action, context=user)
    with pytest.raises(Unauthorized):
        await press("run_pilot_test")
    assert lab.commands == []

    await pilot.start()
    await lab.until(lambda: pilot.powered)
    await press("abort_test")
    assert pilot.powered == set()


async def test_refusals_name_their_reason_and_touch_nothing(lab):
    pilot = await benches.pilot(lab)
    assert await pilot.refusal("run_screening") == "not_set_up"
    assert await pilot.refusal("run_calibration") == "stale_reading"
    assert await pilot.refusal("abort_test") == "not_running"
    assert await pilot.refusal("continue_test") == "not_running"
    assert await pilot.refusal("get_report", run_id="X") == "unknown_run"
    pilot.rig.mains = False
    await lab.tick()
    assert await pilot.refusal() == "mains_lost"
    assert (lab.commands, lab.events, pilot.file("run"), pilot.file("tests")) == (
        [],
        [],
        None,
        None,
    )


async def test_a_test_that_no_longer_fits_its_pack_is_refused(hass, lab):
    cells = await benches.screening(lab)
    for change, reason in (({"cells": 4}, "roles_missing"), ({"rated_capacity": 0.1}, "settings")):
        hass.config_entries.async_update_entry(cells.entry, data=cells.entry.data | change)
        await lab.settle()
        assert await cells.refusal() == reason


async def test_a_pack_whose_current_has_the_wrong_sign_is_not_calibrated(lab):
    pack = await benches.guided(lab)
    await lab.tick()
    coordinator = pack.entry.runtime_data.coordinator
    coordinator.data = replace(coordinator.data, suspicions=frozenset({"inverted_sign"}))
    assert await pack.refusal() == "doubted_settings"


async def test_a_closed_system_has_no_test_with_a_bench(lab):
    source = {"type": "closed", "power": "sensor.power", "soc": "sensor.soc"}
    closed = await lab.add("wall", None, source, "screening", {}, rated_unit="kWh")
    assert await closed.refusal() == "closed_system"


async def test_no_plan_can_pass_the_hard_bounds(lab):
    cells = await benches.screening(lab)
    for plan, reason in (
        ([{"charge_volts": 4.2}], "voltage_out_of_bounds"),
        ([{"discharge_a": 500}], "current_out_of_bounds"),
        ([{"charge_a": "nan"}], "invalid_value"),
        ([], "plan_length"),
    ):
        assert await cells.refusal(plan=plan) == reason
    assert await cells.refusal(dummies=[9]) == "out_of_range"
    with pytest.raises(vol.Invalid):
        await cells.start(plan=[{"amps": 1}])
    assert lab.commands == []


async def test_replacing_the_battery_waits_for_the_run_and_clears_its_result(hass, lab):
    pilot = await benches.pilot(lab)
    replace = DOMAIN, "replace_battery", {"device_id": pilot.device_id}
    await pilot.start()
    assert await pilot.refusal() == "already_running"
    with pytest.raises(Exception, match="under way"):
        await hass.services.async_call(*replace, blocking=True)
    await pilot.finish()

    await hass.services.async_call(*replace, blocking=True)
    await lab.settle()
    assert (pilot.state("pilot_capacity"), pilot.state("last_test")) == ("unknown", "unknown")
    assert pilot.state("end_of_life", "binary_sensor") == "off"
    report = await pilot.call("get_report")
    assert report["replaced_batteries"][0]["retired"].startswith("2027-03-01T")
    assert report["run_count"] == 1


@pytest.mark.parametrize("seed", range(4))
async def test_a_control_belongs_to_one_run_at_a_time(hass, lab, seed):
    random = Random(seed)
    setpoints = {name: f"number.shared{name}_load_cutoff" for name in "ab"}
    for name in setpoints:
        lab.wire(f"shared{name}", benches.PilotRig())
    shares = dict(zip(("one", "two", "three", "four"), "aabb", strict=True))
    pilots = [
        await benches.pilot(lab, name, entities={"load_cutoff": setpoints[shared]})
        for name, shared in shares.items()
    ]
    most_at_once = rivals_refused = 0
    for _ in range(25):
        match random.choice(["start", "start", "abort", "wait", "reload", "crash"]):
            case "start":
                starts = [
                    one.tests.async_run(codes.Kind.PILOT) for one in random.choices(pilots, k=4)
                ]
                for result in await asyncio.gather(*starts, return_exceptions=True):
                    assert isinstance(result, str | RefusedError)
                    rivals_refused += getattr(result, "reason", None) == "control_taken"
            case "abort" if busy := [one for one in pilots if one.tests.runner]:
                await random.choice(busy).call("abort_test")
            case "reload":
                await random.choice(pilots).reload()
            case "crash":
                await lab.crash()
        await lab.wait(random.choice([0, 10, 60]))
        in_use = [shares[one.entry.title] for one in pilots if one.tests.busy]
        assert len(in_use) == len(set(in_use))
        most_at_once = max(most_at_once, len(in_use))
    assert most_at_once == 2
    assert rivals_refused


async def test_a_restored_run_waits_for_a_control_that_another_has_taken(hass, lab):
    one = await benches.pilot(lab, "one")
    two = await benches.pilot(lab, "two", entities={"load_cutoff": "number.one_load_cutoff"})
    await one.start()
    await lab.until(lambda: one.powered)
    await hass.config_entries.async_set_disabled_by(one.entry.entry_id, ConfigEntryDisabler.USER)
    assert await two.refusal() == "control_taken"
    await lab.crash()
    await two.start()

    await hass.config_entries.async_set_disabled_by(one.entry.entry_id, None)
    await lab.wait(120)
    assert (one.phase, one.powered) == ("stopping", set())
    assert (await two.finish())["valid"]
    await one.finish()
    assert one.rig.controls["contact"]


async def test_a_pack_without_tests_only_offers_a_guided_calibration(hass, lab):
    pack = await benches.guided(lab)
    await lab.wait(600, step=60)
    entities = er.async_entries_for_config_entry(er.async_get(hass), pack.entry.entry_id)
    ours = [one for one in entities if "test" in one.unique_id or one.domain == "button"]
    assert [one.translation_key for one in ours] == ["run_calibration"]
    assert (pack.file("tests"), pack.tests.status(), pack.tests.next_run) == (None, None, None)
    await hass.services.async_call(
        "button", "press", {"entity_id": ours[0].entity_id}, blocking=True
    )
    assert pack.tests.status()["guided"]


async def test_a_run_writes_little(hass, lab):
    pilot = await benches.pilot(lab)
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    await pilot.start()
    lab.each_tick.clear()
    await pilot.reach("recharging", step=2)
    await lab.wait(6, step=2)  # the charging current is stored as soon as it is known
    Store._async_write_data.reset_mock()
    await lab.wait(590, step=2)
    keys = [call.args[0].key for call in Store._async_write_data.call_args_list]
    assert len([key for key in keys if key.endswith((".run", ".tests"))]) == 1

    await pilot.finish()
    ours = er.async_get(hass).entities
    assert len([event for event in changes if event.data["entity_id"] in ours]) < 100


async def test_every_action_and_code_has_its_text(hass, lab):
    await benches.pilot(lab)
    described = (await async_get_all_descriptions(hass))[DOMAIN]
    texts = {}
    for category in ("common", "entity", "exceptions", "services"):
        texts |= await async_get_translations(hass, "en", category, [DOMAIN])
    keys = [f"exceptions.refused_{refusal}.message" for refusal in codes.Refusal]
    keys += [f"entity.sensor.last_test.state.{reason}" for reason in codes.Reason]
    keys += [f"entity.sensor.test_next_step.state.{prompt}" for prompt in codes.Prompt]
    keys += [f"entity.sensor.test_phase.state.{one}" for one in codes.Phase if one != "finished"]
    keys += [f"common.how_{prompt}" for prompt in codes.Prompt]
    keys += [f"common.verdict_{verdict}" for verdict in codes.CellVerdict]
    for action in ACTIONS:
        assert all("selector" in field for field in described[action]["fields"].values())
        keys += [f"services.{action}.fields.{name}.name" for name in described[action]["fields"]]
    assert [key for key in keys if f"component.{DOMAIN}.{key}" not in texts] == []
