from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.battery_pack_health.const import EVENT
from simulator.home import DAY_SECONDS, START, Home
from simulator.pack import Pack
from tests.common import SOURCE, add_pack, advance, call, live, state_of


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
        ("record_capacity", {"capacity": "nan"}, "refused_invalid_value"),
        ("record_capacity", {"capacity": 90, "measured_at": "2999-01-01 00:00"}, "in_the_future"),
        ("replace_battery", {"installed": "2999-01-01"}, "in_the_future"),
        ("remove_measurement", {}, "no_entered_measurement"),
        ("remove_measurement", {"measured_at": "2025-01-01 00:00"}, "no_such_measurement"),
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
    (old,) = entry.runtime_data.coordinator.health_store.retired
    assert (old["rated_capacity"], old["measurements"][0]["capacity"]) == (100, 62)
    with pytest.raises(ServiceValidationError, match="before this battery"):
        await call(hass, entry, "record_capacity", capacity=270, measured_at="2020-01-01 00:00")


def capacities(entry):
    return [one.capacity for one in entry.runtime_data.coordinator.monitor.measurements]


def retired(entry):
    batteries = entry.runtime_data.coordinator.health_store.retired
    return [[one["capacity"] for one in battery["measurements"]] for battery in batteries]


@pytest.mark.parametrize("date", [{}, {"measured_at": "2025-06-01 12:00"}])
async def test_the_same_capacity_twice_counts_once(hass, freezer, date):
    entry = await add_pack(hass)
    for _ in range(2):
        await call(hass, entry, "record_capacity", capacity=85, **date)
        await advance(hass, freezer, 90)
    assert capacities(entry) == [85]
    await advance(hass, freezer, DAY_SECONDS)
    await call(hass, entry, "record_capacity", capacity=85)
    assert capacities(entry) == [85, 85]


@pytest.mark.parametrize("which", [{}, {"measured_at": "2026-03-01T10:00:00Z"}])
async def test_a_mistyped_capacity_is_removed_with_its_alerts(hass, freezer, which):
    freezer.move_to("2026-03-01T10:00:00.6Z")
    entry = await add_pack(hass)
    await call(hass, entry, "record_capacity", capacity=96, measured_at="2026-01-01 12:00")
    await call(hass, entry, "record_capacity", capacity=59)
    alerts = ("end_of_life", "abnormal_fade")
    assert {state_of(hass, entry, alert, "binary_sensor").state for alert in alerts} == {"on"}

    await call(hass, entry, "remove_measurement", **which)
    await hass.config_entries.async_reload(entry.entry_id)
    assert capacities(entry) == [96]
    assert float(state_of(hass, entry, "state_of_health").state) == pytest.approx(96, abs=1)
    assert {state_of(hass, entry, alert, "binary_sensor").state for alert in alerts} == {"off"}


async def test_an_earlier_date_gives_the_new_battery_the_data_since(hass, freezer):
    await hass.config.async_set_time_zone("UTC")
    freezer.move_to("2026-03-01T00:00:00Z")
    entry = await add_pack(hass)
    for day, health in ((0, 0.65), (2, 0.97)):
        home = Home(pack=Pack(health=health), step_seconds=300, time=START + day * DAY_SECONDS)
        await live(hass, freezer, entry, home.rows(2))
    await advance(hass, freezer, 3600)
    cycles = entry.runtime_data.coordinator.data.equivalent_cycles

    await call(hass, entry, "replace_battery", installed="2026-03-03")

    (old,), new = (
        entry.runtime_data.coordinator.health_store.retired,
        entry.runtime_data.coordinator.data,
    )
    assert old["state_of_health"] == pytest.approx(65, abs=4)
    assert max(retired(entry)[0]) < 72
    assert new.health_percent == pytest.approx(97, abs=4)
    assert min(capacities(entry)) > 90
    assert new.alerts == set()
    assert new.equivalent_cycles > old["equivalent_cycles"] > 0.5
    assert new.equivalent_cycles + old["equivalent_cycles"] == pytest.approx(cycles, abs=0.1)


async def test_a_second_replacement_corrects_the_first(hass, freezer):
    freezer.move_to("2026-03-20T18:00:00Z")
    entry = await add_pack(hass)
    await call(hass, entry, "record_capacity", capacity=62, measured_at="2026-02-01 12:00")
    await call(hass, entry, "record_capacity", capacity=99, measured_at="2026-03-15 12:00")
    for _ in range(2):
        await call(hass, entry, "replace_battery")
        await advance(hass, freezer, 60)
    assert (retired(entry), capacities(entry)) == ([[62, 99]], [])

    await call(hass, entry, "replace_battery", installed="2026-03-10")
    assert (retired(entry), capacities(entry)) == ([[62]], [99])
    assert entry.runtime_data.coordinator.health_store.retired[0]["state_of_health"] == 62

    await call(hass, entry, "replace_battery")
    assert (retired(entry), capacities(entry)) == ([[62], [99]], [])
    with pytest.raises(ServiceValidationError, match="before this battery"):
        await call(hass, entry, "replace_battery", installed="2026-03-01")


async def test_a_changed_alert_level_applies_at_once(hass):
    entry = await add_pack(hass)
    await call(hass, entry, "record_capacity", capacity=69.5)
    for level, expected in ((69, "off"), (70, "on")):
        options = {"alerts": {"end_of_life_percent": level}}
        hass.config_entries.async_update_entry(entry, options=options)
        await hass.async_block_till_done()
        assert state_of(hass, entry, "end_of_life", "binary_sensor").state == expected


@pytest.mark.parametrize("date", [{}, {"installed": "2026-03-03"}])
async def test_the_same_replacement_twice_files_one_battery(hass, freezer, date):
    await hass.config.async_set_time_zone("UTC")
    freezer.move_to("2026-03-01T00:00:00Z")
    entry = await add_pack(hass)
    await live(hass, freezer, entry, Home(pack=Pack(), step_seconds=300, time=START).rows(4))
    await call(hass, entry, "replace_battery", **date)
    once = retired(entry), len(capacities(entry))
    await advance(hass, freezer, 60)
    await call(hass, entry, "replace_battery", **date)
    assert (retired(entry), len(capacities(entry))) == once
    assert len(retired(entry)) == 1
