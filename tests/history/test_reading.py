"""What the recorder's rows become."""

from homeassistant.components.recorder.db_schema import RecorderRuns
from homeassistant.helpers.recorder import session_scope
from homeassistant.util import dt as dt_util
from hypothesis import given
from hypothesis import strategies as st
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.battery_pack_health.history.recorded import read_recorder
from custom_components.battery_pack_health.history.spans import Span
from simulator.home import START
from simulator.recorded import write_states, write_statistics

from .common import HOUR, record

V, A, B, SWITCH = "sensor.v", "sensor.a", "sensor.b", "switch.ignition"
PLAIN = {"voltage": V, "current": A}


def moments(*changes):
    """Each change is seconds from START, and entities with their states."""
    return [(START + seconds, shown) for seconds, shown in changes]


async def read(recorder, source, start=0, end=HOUR, **data):
    data["source"] = {"type": "entities", **source}
    chunks = read_recorder(recorder.hass, data, [Span(START + start, START + end)])
    return [s for chunk in await recorder.async_add_executor_job(list, chunks) for s in chunk[1]]


def brief(samples):
    return [(round(s.time - START), s.voltage, s.current) for s in samples]


async def test_bursts_heartbeats_units_and_lost_sensors(recorder, hass):
    past = moments(
        (0, {V: (13.2, "V"), A: (5, "A")}),
        (60, {V: (13300, "mV"), A: (6, "A")}),  # on the border between two queries
        (200, {A: ("unavailable", None)}),
    )
    await record(hass, write_states, past)

    assert brief(await read(recorder, PLAIN, end=200.1)) == [
        (0, 13.2, 5),
        (60, 13.3, 6),
        (120, 13.3, 6),
        (180, 13.3, 6),
        (200, 13.3, None),
    ]


async def test_a_span_begins_with_what_was_held_and_the_sign_is_corrected(recorder, hass):
    await record(hass, write_states, moments((0, {V: (13.2, "V"), A: (5, "A")})))

    samples = await read(recorder, PLAIN, start=500, end=530, invert_current=True)

    assert brief(samples) == [(500, 13.2, -5)]


@pytest.mark.parametrize(("crashed", "last"), [(False, 180), (True, 60)])
async def test_nothing_is_held_while_home_assistant_was_down(recorder, hass, crashed, last):
    def write_runs(hass):
        def moment(seconds):
            return dt_util.utc_from_timestamp(START + seconds)

        with session_scope(hass=hass) as session:
            session.query(RecorderRuns).update({"start": moment(1000)})
            end = moment(1000 if crashed else 200)
            session.add(RecorderRuns(start=moment(-10), end=end, closed_incorrect=crashed))
            session.add(RecorderRuns(start=moment(-30), end=moment(-20), closed_incorrect=True))

    await record(hass, write_runs)
    past = moments(
        (0, {V: (13.2, "V"), A: (5, "A")}),
        (100, {"sensor.other": (1, None)}),
        (1010, {V: (13.4, "V")}),
    )
    await record(hass, write_states, past)

    samples = brief(await read(recorder, PLAIN, end=1020))

    assert samples[-2:] == [(last, 13.2, 5), (1010, 13.4, None)]


async def test_states_left_over_from_before_the_time_off_are_not_readings(recorder, hass):
    past = moments(
        (0, {V: (13.2, "V"), A: (0, "A"), B: (40, "°C"), SWITCH: ("off", None)}),
        (600, {SWITCH: ("on", None)}),
        (610, {V: (13.1, "V")}),
        (645, {V: (13.0, "V")}),
    )
    await record(hass, write_states, past)

    samples = await read(recorder, PLAIN | {"temperatures": [B], "power_switch": SWITCH}, end=650)

    assert [(s.switched_on, s.voltage) for s in samples[-4:]] == [
        (False, 13.2),
        (True, None),
        (True, None),
        (True, 13.0),
    ]


async def test_a_power_mean_goes_with_the_voltage_mean_in_any_units(recorder, hass):
    cells = ["sensor.c1", "sensor.c2"]

    def shown(millivolts, kilowatts, fahrenheit, *volts):
        pack = {V: (millivolts, "mV"), A: (kilowatts, "kW"), B: (fahrenheit, "°F")}
        return pack | {cell: (each, "V") for cell, each in zip(cells, volts, strict=True)}

    past = moments((0, shown(49000, -1, 59, 3.1, 3.3)), (1800, shown(51000, 2, 77, 3.3, 3.5)))
    await record(hass, write_statistics, past)
    hass.states.async_set(A, 0, {"unit_of_measurement": "W"})  # shown in another unit today

    source = {"voltage": V, "power": A, "temperatures": [B], "cells": cells}
    [sample] = await read(recorder, source)

    assert (sample.time, sample.voltage, sample.current) == (START + HOUR, 50, 10)
    assert sample.temperatures == pytest.approx((20,))
    assert sample.cell_voltages == pytest.approx((3.2, 3.4))
    period = sample.period
    assert (period.seconds, period.voltage, period.current) == (HOUR, (49, 51), (-20, 40))
    assert (period.cell_min, period.cell_max) == (3.1, 3.5)


@pytest.mark.parametrize("sign", [1, -1])
async def test_an_unsigned_pair_gives_a_mean_and_a_range(recorder, hass, sign):
    past = moments(
        (0, {V: (13, "V"), A: (10, "A"), B: (0, "A")}),
        (1800, {V: (13, "V"), A: (0, "A"), B: (sign * 4, "A")}),
        (HOUR, {V: (13, "V"), A: (3, "A")}),
    )
    await record(hass, write_statistics, past)

    source = {"voltage": V, "charge_current": A, "discharge_current": B}
    both, one = await read(recorder, source, end=2 * HOUR)

    assert (both.current, both.period.current) == (3, (-4, 10))
    assert (one.current, one.period.current) == (None, None)


async def test_the_range_of_a_current_turns_round_with_its_sign(recorder, hass):
    past = moments((0, {V: (13, "V"), A: (10, "A")}), (1800, {V: (13, "V"), A: (-4, "A")}))
    await record(hass, write_statistics, past)
    [sample] = await read(recorder, PLAIN, invert_current=True)
    assert (sample.current, sample.period.current) == (-3, (-10, 4))


async def test_a_mean_without_its_direction_is_not_used(recorder, hass):
    past = moments((0, {V: (13, "V"), A: (10, "A")}), (1800, {V: (13.1, "V"), A: (0, "A")}))
    await record(hass, write_statistics, past)

    assert await read(recorder, PLAIN | {"direction": "binary_sensor.charging"}) == []


async def test_hours_in_which_charge_flowed_and_nothing_moved_are_gaps(recorder, hass):
    past = moments(
        (0, {V: (13, "V"), A: (10, "A")}),
        (HOUR, {V: (13, "V"), A: (0, "A")}),
        (2 * HOUR, {V: (13, "V"), A: (0, "A")}),  # cut by the end of the span
    )
    await record(hass, write_statistics, past)

    assert brief(await read(recorder, PLAIN, end=2.5 * HOUR)) == [(2 * HOUR, 13, 0)]


spans = st.tuples(st.integers(0, 30), st.integers(0, 30))


@given(spans, st.lists(spans.map(sorted).map(tuple)))
def test_a_span_without_others_keeps_exactly_the_rest(whole, taken):
    left = [second for part in Span(*whole).without(taken) for second in range(*part)]
    assert left == [s for s in range(*whole) if not any(a <= s < b for a, b in taken)]


async def test_lists_are_read_where_the_recorder_has_them(recorder, hass, freezer):
    cells, probes = "sensor.delta", "sensor.temperature"
    for seconds, volts, celsius in ((1, [3.3, 3.31], None), (20, [3.4, 3.41], [20, 22])):
        freezer.move_to(dt_util.utc_from_timestamp(START + seconds))
        hass.states.async_set(V, "6.6", {"unit_of_measurement": "V"})
        hass.states.async_set(A, "1", {"unit_of_measurement": "A"})
        hass.states.async_set(cells, "0.01", {"unit_of_measurement": "V", "cells": volts})
        hass.states.async_set(probes, "21", {"unit_of_measurement": "°C", "probes": celsius})
    await async_wait_recording_done(hass)

    source = PLAIN | {"cells": [cells], "temperatures": [probes]}
    source["attributes"] = {"cells": "cells", "temperatures": "probes"}
    samples = await read(recorder, source, end=30)

    assert [(each.cell_voltages, each.temperatures) for each in samples] == [
        ((3.3, 3.31), (21,)),
        ((3.4, 3.41), (20, 22)),
    ]
