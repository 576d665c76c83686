from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.battery_pack_health.const import DOMAIN, EVENT
from tests.common import SOURCE, add_pack, advance, device_id, state_of


async def call(hass, entry, action, context=None, **data):
    data["device_id"] = device_id(entry)
    await hass.services.async_call(DOMAIN, action, data, blocking=True, context=context)
    await hass.async_block_till_done()


async def test_a_recorded_capacity_stands_beside_the_bms_claim(hass):
    hass.states.async_set("sensor.claim", "100", {"unit_of_measurement": "%"})
    entry = await add_pack(hass, SOURCE | {"bms_health": "sensor.claim"})
    await call(hass, entry, "record_capacity", capacity=85)
    health = state_of(hass, entry, "state_of_health")
    assert (health.state, health.attributes["bms_claim"]) == ("85.0", 100)
    assert health.attributes["low"] <= 85 * 0.98 + 0.1
    assert health.attributes["high"] >= 85 * 1.02 - 0.1


@pytest.mark.parametrize(
    ("action", "data", "reason"),
    [
        ("record_capacity", {"capacity": 90000}, "capacity_implausible"),
        ("record_capacity", {"capacity": 4.8}, "capacity_implausible"),
        ("record_capacity", {"capacity": "nan"}, "capacity_implausible"),
        ("record_capacity", {"capacity": 90, "measured_at": "2999-01-01 00:00"}, "in_the_future"),
        ("replace_battery", {"installed": "2999-01-01"}, "in_the_future"),
    ],
)
async def test_what_cannot_be_right_is_refused(hass, action, data, reason):
    entry = await add_pack(hass)
    with pytest.raises(ServiceValidationError) as refused:
        await call(hass, entry, action, **data)
    assert refused.value.translation_key == reason
    assert state_of(hass, entry, "full_charge_capacity").state == "unknown"


async def test_only_an_administrator_may_replace_the_battery(hass, hass_read_only_user):
    entry = await add_pack(hass)
    with pytest.raises(Unauthorized):
        await call(hass, entry, "replace_battery", Context(user_id=hass_read_only_user.id))


async def test_a_replaced_battery_starts_anew_and_the_old_history_stays(hass, freezer):
    entry = await add_pack(hass)
    await call(hass, entry, "record_capacity", capacity=62)
    await advance(hass, freezer, 60)
    events = async_capture_events(hass, EVENT)
    await call(hass, entry, "replace_battery", rated_capacity=280)

    capacity = state_of(hass, entry, "full_charge_capacity")
    assert (capacity.state, capacity.attributes["rated"]) == ("unknown", 280)
    assert [(each.data["type"], each.data["alert"]) for each in events] == [
        ("alert_cleared", "end_of_life")
    ]
    (old,) = entry.runtime_data.coordinator.ledger.retired
    assert (old["rated_capacity"], old["measurements"][0]["capacity"]) == (100, 62)
    with pytest.raises(ServiceValidationError, match="before this battery"):
        await call(hass, entry, "record_capacity", capacity=270, measured_at="2020-01-01 00:00")
