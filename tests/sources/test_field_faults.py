"""Sensors as people really have them, from the set-up form to what is counted."""

from homeassistant.helpers import entity_registry as er
import pytest

from tests.common import (
    CURRENT,
    SOC,
    TEMPERATURE,
    VOLTAGE,
    add_pack,
    advance,
    configure,
    finish_flow,
    pack_entry,
    report,
    start_flow,
)

FLOW, INWARD, OUTWARD = "sensor.flow", "sensor.inward", "sensor.outward"
DIRECTION = "binary_sensor.charging"


def show(hass, states):
    for entity_id, text in states.items():
        state, _, unit = text.partition(" ")
        hass.states.async_set(entity_id, state, {"unit_of_measurement": unit} if unit else {})


async def set_up(hass, **picked):
    form = await configure(hass, await start_flow(hass, "entities"), {})
    form = await configure(hass, form, {"voltage": VOLTAGE, **picked})
    return (await finish_flow(hass, form))["result"]


async def an_hour(hass, freezer, states):
    """The voltage wavers about 53 V, as that of a pack in use does."""
    show(hass, states)
    for minute in range(60):
        show(hass, {VOLTAGE: f"{53_000 + minute % 2} mV"})
        await advance(hass, freezer, 60)


def counted_kwh(entry):
    snapshot = entry.runtime_data.coordinator.data
    return snapshot.charged_kwh, snapshot.discharged_kwh


@pytest.mark.parametrize(
    ("picked", "charging", "discharging"),
    [
        (
            {"power": FLOW, "unsigned": {"direction": DIRECTION}},
            {FLOW: "1060 W", DIRECTION: "on"},
            {FLOW: "530 W", DIRECTION: "off"},
        ),
        (
            {"unsigned": {"charge_power": INWARD, "discharge_power": OUTWARD}},
            {INWARD: "1.06 kW", OUTWARD: "0 kW"},
            {INWARD: "0 kW", OUTWARD: "0.53 kW"},
        ),
        (
            {"unsigned": {"charge_current": INWARD, "discharge_current": OUTWARD}},
            {INWARD: "20 A", OUTWARD: "0 A"},
            {INWARD: "0 A", OUTWARD: "10 A"},
        ),
        ({"power": FLOW}, {FLOW: "1.06 kW"}, {FLOW: "-530 W"}),
        ({"current": FLOW}, {FLOW: "20 A"}, {FLOW: "-10000 mA"}),
    ],
    ids=["direction", "two powers", "two currents", "kW then W", "A then mA"],
)
async def test_each_way_and_unit_counts_the_same(hass, freezer, picked, charging, discharging):
    show(hass, {VOLTAGE: "53 V", **charging})
    entry = await set_up(hass, **picked)
    await an_hour(hass, freezer, charging)
    await an_hour(hass, freezer, discharging)
    assert counted_kwh(entry) == pytest.approx((1.06, 0.53), abs=0.03)
    assert entry.runtime_data.coordinator.data.throughput == pytest.approx(30, abs=1)


@pytest.mark.parametrize(("shown", "hours"), [("104 °F", 1), ("40 ˚C", 1), ("86 °F", 0)])
async def test_heat_is_judged_in_celsius(hass, freezer, shown, hours):
    show(hass, {VOLTAGE: "53 V", CURRENT: "0 A", SOC: "90 %", TEMPERATURE: shown})
    entry = await set_up(hass, current=CURRENT, soc=SOC, temperatures=[TEMPERATURE])
    await an_hour(hass, freezer, {})
    assert entry.runtime_data.coordinator.data.stress_hours == pytest.approx(hours, abs=0.2)


@pytest.fixture
def rename(hass):
    """Give one of the BMS's registered sensors a new id, with its state."""
    registry = er.async_get(hass)
    for name in ("voltage", "current", "temperature", "soc"):
        registry.async_get_or_create("sensor", "other", name, suggested_object_id=f"bms_{name}")
    report(hass, current=3)

    def renamed(entity_id):
        state, new = hass.states.get(entity_id), entity_id.replace("bms", "shed")
        registry.async_update_entity(entity_id, new_entity_id=new)
        hass.states.async_remove(entity_id)
        hass.states.async_set(new, state.state, state.attributes)

    return renamed


async def assert_all_followed(hass, freezer, entry):
    await advance(hass, freezer, 1)
    sample = entry.runtime_data.coordinator.raw
    assert (sample.voltage, sample.current, sample.temperatures, sample.soc) == (53, 3, (20,), 60)
    assert not list(entry.runtime_data.coordinator.source.problems())


async def test_sensors_that_are_renamed_faster_than_the_pack_reloads(hass, freezer, rename):
    entry = await add_pack(hass)
    waiting = [CURRENT, TEMPERATURE, SOC]
    entry.async_on_state_change(lambda: waiting and rename(waiting.pop()))
    rename(VOLTAGE)
    hass.config_entries.async_schedule_reload(entry.entry_id)
    await hass.async_block_till_done()
    assert not waiting
    await assert_all_followed(hass, freezer, entry)


async def test_a_sensor_that_is_renamed_while_the_pack_is_being_set_up(
    hass, freezer, rename, monkeypatch
):
    forward = hass.config_entries.async_forward_entry_setups

    async def rename_and_forward(*arguments):
        if hass.states.get(CURRENT):
            rename(CURRENT)
        await forward(*arguments)

    monkeypatch.setattr(hass.config_entries, "async_forward_entry_setups", rename_and_forward)
    (entry := pack_entry()).add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()
    await assert_all_followed(hass, freezer, entry)


async def test_a_sensor_that_is_renamed_while_the_pack_is_not_running(hass, freezer, rename):
    entry = await add_pack(hass)
    await hass.config_entries.async_unload(entry.entry_id)
    rename(VOLTAGE)
    await hass.config_entries.async_setup(entry.entry_id)
    await assert_all_followed(hass, freezer, entry)
