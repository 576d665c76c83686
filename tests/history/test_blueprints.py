"""The blueprints load and fire."""

from pathlib import Path
import shutil

from homeassistant.core import CoreState, State
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service, mock_restore_cache

from custom_components.battery_pack_health.const import DOMAIN, EVENT
from tests.common import add_pack, advance, device_id
from tests.runs import benches
from tests.runs.conftest import lab  # noqa: F401

from .common import notification

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
LIMIT, MEMORY = "input_number.limit", "input_text.memory"


async def use(hass, name, **inputs):
    folder = hass.config.path("blueprints")
    await hass.async_add_executor_job(
        lambda: shutil.copytree(BLUEPRINTS, folder, dirs_exist_ok=True)
    )
    automation = {"use_blueprint": {"path": f"{DOMAIN}/{name}.yaml", "input": inputs}}
    assert await async_setup_component(hass, "persistent_notification", {})
    assert await async_setup_component(hass, "automation", {"automation": automation})
    await hass.async_block_till_done()
    assert [state.state for state in hass.states.async_all("automation")] == ["on"]


async def wear_out(hass, entry):
    data = {"device_id": device_id(entry), "capacity": 60}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)
    await hass.async_block_till_done()


async def test_an_alert_of_any_battery_is_shown(hass):
    entry = await add_pack(hass)
    await use(hass, "notify_on_alert")
    await wear_out(hass, entry)
    assert notification(hass).endswith("end-of-life level. Plan to replace it.")


async def test_an_alert_of_a_chosen_battery_is_sent(hass):
    shed, other = await add_pack(hass, title="Shed"), await add_pack(hass)
    sent, more = (async_mock_service(hass, "notify", name) for name in ("send_message", "more"))
    also = [{"action": "notify.more", "data": {"text": "{{ title }}"}}]
    await use(hass, "notify_on_alert", packs=[device_id(shed)], recipients=["notify.a"], also=also)

    await wear_out(hass, other)
    await wear_out(hass, shed)

    assert [(call.data["entity_id"], call.data["title"]) for call in sent] == [
        (["notify.a"], "Shed: end of life")
    ]
    assert [call.data["text"] for call in more] == ["Shed: end of life"]


@pytest.mark.parametrize(
    ("alert", "cell", "said"),
    [
        ("abnormal_fade", None, "is now at 81.5 % of its rating"),
        ("storage_stress", None, "spent 25.0 % of its stored time"),
        ("sudden_change", 7, "has jumped to 81.5 % of its rating"),
        ("cold_charging", None, "charged below freezing"),
        ("heat_stress", None, "for most of a week"),
        ("warranty_claim", None, "less than its warranty promises"),
        ("warranty_ending", None, "Its warranty ends"),
        ("weak_cell", 7, "Cell 7 holds clearly less"),
        ("weak_cell", None, "One cell holds clearly less"),
        ("unbalanced_cell", 2, "Balance it, which would give back about 12.5 Ah."),
        ("self_discharge", 3, "Cell 3 falls further behind"),
        ("high_resistance", 4, "Cell 4 sags and rises"),
    ],
)
async def test_each_alert_has_its_advice(hass, alert, cell, said):
    await add_pack(hass)
    await use(hass, "notify_on_alert")
    figures = {"state_of_health": 81.5, "degradation_ratio": 25.0, "weakest_cell": 1}
    figures |= {"cells": [cell] if cell else [], "recoverable_ah": cell and 12.5}
    hass.bus.async_fire(EVENT, {"type": alert, "name": "Pack", **figures})
    await hass.async_block_till_done()
    assert said in notification(hass)


async def test_a_tests_result_or_failure_is_reported(hass, lab):  # noqa: F811
    pilot = await benches.pilot(lab)
    sent = async_mock_service(hass, "notify", "send_message")
    await use(hass, "report_test_result", recipients=["notify.phone"])

    await pilot.start()
    await lab.until(lambda: pilot.powered)
    await pilot.call("abort_test")
    await pilot.finish()
    await pilot.start()
    record = await pilot.finish()
    await hass.async_block_till_done()

    failed, finished = (call.data for call in sent)
    assert failed["title"].endswith(": pilot test failed")
    assert failed["message"] == lab.heard("test_failed")[0]["message"]
    assert finished["title"].endswith(": pilot test finished")
    assert f"{record['ratio_percent']:g} %" in finished["message"]


class Charger:
    """A battery's sensors and a charge limit of 50, under the blueprint."""

    def __init__(self, hass, freezer):
        self.hass, self.freezer = hass, freezer

    async def start(self):
        config = {
            "input_number": {"limit": {"min": 2, "max": 100}},
            "input_text": {"memory": {}},
        }
        for domain in ("homeassistant", *config):
            assert await async_setup_component(self.hass, domain, config)
        await use(
            self.hass,
            "limit_charging_when_hot",
            temperature_sensor="sensor.temperature",
            soc_sensor="sensor.soc",
            limit_entity=LIMIT,
            reduced_limit=0,
            memory=MEMORY,
        )

    async def set(self, value):
        data = {"entity_id": LIMIT, "value": value}
        await self.hass.services.async_call("input_number", "set_value", data, blocking=True)

    async def limit_at(self, temperature, soc, unit="°C"):
        self.hass.states.async_set("sensor.temperature", temperature, {"unit_of_measurement": unit})
        self.hass.states.async_set("sensor.soc", soc)
        for _ in range(2):
            await advance(self.hass, self.freezer, 61)
        return float(self.hass.states.get(LIMIT).state)


@pytest.fixture
async def charger(hass, freezer):
    mock_restore_cache(hass, [State(LIMIT, "50")])
    yield Charger(hass, freezer)
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, blocking=True)


async def test_charging_is_limited_while_hot_and_full(hass, charger, hass_storage):
    await charger.start()
    assert await charger.limit_at(40, 60) == 50
    assert await charger.limit_at(90, 90, "°F") == 50
    assert await charger.limit_at(100, 90, "°F") == 2  # the lowest that the charger takes
    saved = [each["state"] for each in hass_storage["core.restore_state"]["data"]]
    assert [each["state"] for each in saved if each["entity_id"] == MEMORY] == ["50.0"]
    assert await charger.limit_at(34, 68) == 2
    assert await charger.limit_at("unavailable", "unavailable") == 2
    assert await charger.limit_at(32, 90) == 50
    assert hass.states.get(MEMORY).state == ""
    assert await charger.limit_at(40, 90) == 2
    assert await charger.limit_at(40, 65) == 50


async def test_a_limit_that_someone_has_set_meanwhile_is_kept(charger):
    await charger.start()
    await charger.limit_at(40, 90)
    await charger.set(30)
    assert await charger.limit_at(20, 90) == 30


async def test_the_limit_is_put_back_after_a_restart(hass, charger):
    mock_restore_cache(hass, [State(LIMIT, "2"), State(MEMORY, "42.0")])
    hass.set_state(CoreState.not_running)
    hass.states.async_set("sensor.temperature", 20)
    await charger.start()

    await hass.async_start()
    await hass.async_block_till_done()

    assert hass.states.get(LIMIT).state == "42.0"


@pytest.mark.parametrize(
    ("ratio", "hours", "advice", "said"),
    [
        (
            25.0,
            30,
            "store_cooler_or_emptier",
            "25.0 % of its stored time hot and nearly full. Store it",
        ),
        (0.0, 30, "stored_well", "It is stored well."),
        (25.0, 1, "store_cooler_or_emptier", None),
        (None, 30, None, None),
    ],
)
async def test_the_ratio_and_its_advice_are_told_at_power_on(hass, ratio, hours, advice, said):
    entry, sent = await add_pack(hass), async_mock_service(hass, "notify", "send_message")
    await use(hass, "advise_at_power_on", recipients=["notify.a"])
    about = {"type": "powered_on", "device_id": device_id(entry), "name": "Van"}
    hass.bus.async_fire(
        EVENT, about | {"degradation_ratio": ratio, "off_hours": hours, "advice": advice}
    )
    await hass.async_block_till_done()
    assert [said in call.data["message"] for call in sent] == [True] * bool(said)
