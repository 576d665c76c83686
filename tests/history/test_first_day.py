"""A newly added pack has its answer from what the recorder holds."""

import asyncio

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.battery_pack_health.const import EVENT
from simulator.recorded import (
    FIVE_MINUTES,
    HOUR,
    as_bms,
    as_closed_system,
    periods,
    write_states,
    write_statistics,
)
from tests.common import SOURCE, advance, play, state_of

from .common import (
    BY_COUNTERS,
    BY_POWER,
    DAY,
    add,
    at,
    between,
    capacity,
    lived,
    monitor_of,
    notification,
    passed,
    record,
    throughput,
)

RATED_KWH = 1.28


def true_kwh(rows, true_ah):
    drawn = [row for row in rows if row.current < -1]
    volts = sum(row.voltage * row.current for row in drawn) / sum(row.current for row in drawn)
    return true_ah * volts / 1000


async def add_closed(hass, source):
    return await add(hass, source, rated_capacity=RATED_KWH, rated_unit="kWh")


@pytest.mark.parametrize(("chemistry", "seed"), [("lfp", 0), ("nmc", 1)])
async def test_ten_days_of_states(recorder, hass, freezer, chemistry, seed):
    rows, truth = lived(10, chemistry, seed=seed)
    await record(hass, write_states, as_bms(rows))
    freezer.move_to(at(10))
    changes = async_capture_events(hass, EVENT_STATE_CHANGED)

    entry = await add(hass, chemistry=chemistry)

    low, figure, high = capacity(hass, entry)
    assert figure == pytest.approx(truth, abs=3)
    assert low < truth < high
    assert throughput(entry) == pytest.approx(passed(rows), rel=0.01)
    sensor = state_of(hass, entry, "history_import").entity_id
    shown = [int(e.data["new_state"].state) for e in changes if e.data["entity_id"] == sensor]
    assert shown[1:] == sorted(shown[1:])
    assert (shown[1], shown[-1]) == (0, 100)
    assert len(shown) > 50
    assert not notification(hass)


async def test_states_that_the_recorder_took_itself(recorder, hass, freezer):
    rows, truth = lived(2, step_seconds=300)
    await play(hass, freezer, rows)
    await async_wait_recording_done(hass)

    entry = await add(hass)

    assert capacity(hass, entry)[1] == pytest.approx(truth, abs=3)


async def test_a_year_of_hourly_statistics(recorder, hass, freezer):
    rows, truth = lived(365, health=0.95, fade=0.04, step_seconds=600)
    await record(hass, write_statistics, as_bms(rows))
    freezer.move_to(at(365))

    entry = await add(hass)

    low, _, high = capacity(hass, entry)
    assert low < truth < high
    assert high - low < 10
    assert monitor_of(entry).trend[0].time < at(10).timestamp()


async def test_statistics_that_cannot_measure_say_why(recorder, hass, freezer):
    rows, _ = lived(10, step_seconds=600, depth_of_discharge=0.15)
    await record(hass, write_statistics, as_bms(list(rows)[144:]))  # it starts half empty
    freezer.move_to(at(10))

    entry = await add(hass)

    assert state_of(hass, entry, "full_charge_capacity").state == "unknown"
    status = state_of(hass, entry, "status")
    assert status.state == "needs_deep_discharge"
    assert "down to about" in status.attributes["advice"]


@pytest.mark.parametrize("minutes", [15, 30])
async def test_a_slow_source_is_measured_from_its_states(recorder, hass, freezer, minutes):
    rows, truth = lived(4, step_seconds=60 * minutes)
    await record(hass, write_states, as_bms(rows))
    freezer.move_to(at(4))

    entry = await add(hass)

    low, _, high = capacity(hass, entry)
    assert low < truth < high
    assert throughput(entry) == pytest.approx(passed(rows), rel=0.03)


async def test_each_time_is_counted_once_from_its_finest_table(recorder, hass, freezer):
    rows, truth = lived(10)
    await record(hass, write_statistics, as_bms(rows))
    await record(hass, write_statistics, as_bms(between(rows, 3.8, 10)), FIVE_MINUTES)
    await record(hass, write_states, as_bms(between(rows, 6.91, 10)))
    freezer.move_to(at(10))

    entry = await add(hass)

    [(start, end)] = monitor_of(entry).covered
    assert end - start == pytest.approx(10 * DAY, abs=200)
    # What went in and out again within one hour is not in its mean.
    hours = periods(as_bms(between(rows, 0, 92 / 24)), HOUR)
    by_hour = sum(abs(figures[SOURCE["current"]][1]["mean"]) for _, figures in hours)
    assert throughput(entry) == pytest.approx(
        by_hour + passed(between(rows, 92 / 24, 10)), rel=0.003
    )
    assert capacity(hass, entry)[1] == pytest.approx(truth, abs=3)


async def test_statistics_stand_in_for_a_sensor_whose_states_were_purged(recorder, hass, freezer):
    rows, truth = lived(10)
    await record(hass, write_statistics, as_bms(rows))
    voltages = ((row.time, {SOURCE["voltage"]: (row.voltage, "V")}) for row in rows)
    await record(hass, write_states, voltages)
    freezer.move_to(at(10))

    assert capacity(hass, await add(hass))[1] == pytest.approx(truth, abs=3)


async def test_a_discharge_that_began_before_set_up_is_finished_live(recorder, hass, freezer):
    rows, truth = lived(10)
    await record(hass, write_states, as_bms(between(rows, 0.4, 0.9)))
    first, *later = between(rows, 0.9, 1.35)
    await play(hass, freezer, [first])
    entry = await add(hass)
    before = len(monitor_of(entry).measurements)

    await play(hass, freezer, later)

    [measurement] = monitor_of(entry).measurements[before:]
    assert measurement.start < first.time < measurement.time
    assert measurement.capacity == pytest.approx(truth, abs=3)


async def test_only_an_alert_that_holds_at_the_end_is_announced(recorder, hass, freezer):
    await record(hass, write_states, as_bms(lived(5, health=0.6)[0]))
    freezer.move_to(at(5))
    events = async_capture_events(hass, EVENT)

    entry = await add(hass)
    await hass.config_entries.async_reload(entry.entry_id)
    await advance(hass, freezer, 60)

    assert len(monitor_of(entry).measurements) > 2
    assert [event.data["type"] for event in events] == ["end_of_life"]


@pytest.mark.parametrize("source", [BY_POWER, BY_COUNTERS])
@pytest.mark.parametrize("states_from", [0, 4.9, 10])
async def test_a_closed_system_from_history(recorder, hass, freezer, source, states_from):
    rows, true_ah = lived(10)
    moments = list(as_closed_system(rows))
    await record(hass, write_statistics, moments)
    await record(hass, write_states, [m for m in moments if m[0] > at(states_from).timestamp()])
    freezer.move_to(at(10))

    entry = await add_closed(hass, source)

    truth = true_kwh(rows, true_ah)
    assert capacity(hass, entry)[1] == pytest.approx(truth, abs=0.03 * RATED_KWH)
    # The change from sums to the counters' own values adds no energy to its discharge.
    assert all(m.capacity == pytest.approx(truth, rel=0.08) for m in monitor_of(entry).measurements)
    assert state_of(hass, entry, "state_of_health").attributes["basis"] == "bms_soc"


@pytest.mark.parametrize("source", [BY_POWER, BY_COUNTERS])
async def test_a_closed_system_live(hass, freezer, source):
    rows, true_ah = lived(10)
    hass.loop.set_debug(False)
    freezer.move_to(at(0))
    entry = await add_closed(hass, source)

    for time, shown in as_closed_system(between(rows, 0, 2.5)):
        freezer.move_to(dt_util.utc_from_timestamp(time))
        for entity_id, (value, unit) in shown.items():
            hass.states.async_set(entity_id, value, {"unit_of_measurement": unit})
        await asyncio.sleep(0)
    await advance(hass, freezer, 60)

    truth = true_kwh(rows, true_ah)
    assert capacity(hass, entry)[1] == pytest.approx(truth, abs=0.03 * RATED_KWH)
