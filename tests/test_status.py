"""The status: its advice, a source that is slow or gone, and what a closed system has proved."""

from dataclasses import replace

from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.advice import advice_text
from custom_components.battery_pack_health.health.results import Advice, Remedy, Snapshot, Status
from custom_components.battery_pack_health.texts import Texts
from simulator.home import START, Home
from simulator.pack import Pack
from tests.common import add_pack, advance, call, live, report, state_of

CLOSED = {"type": "closed", "soc": "sensor.level"}
TEN_KWH = {"rated_capacity": 10, "rated_unit": "kWh"}


@pytest.fixture(autouse=True)
def at_the_start(freezer):
    freezer.move_to(dt_util.utc_from_timestamp(START))


@pytest.mark.parametrize(
    ("advice", "at_least", "words"),
    [
        (Advice(Remedy.DEEPER_DISCHARGE, 25, 7.6, 2.4), None, "to narrow this from ±8 to ±3"),
        (Advice(Remedy.DEEPER_DISCHARGE, 25, None, 2.4), None, "25 % once to get a first figure"),
        (Advice(Remedy.DEEPER_DISCHARGE, 25, 2.2, 2.4), None, "25 % once to bring this up to date"),
        (Advice(Remedy.DEEPER_DISCHARGE, 5, 20), 6.0, "5 % once to prove more"),
        (Advice(Remedy.FULL_CHARGE), None, "charge to full"),
        (Advice(Remedy.REST), None, "with no load"),
        (Advice(Remedy.CALIBRATION), None, "Run a calibration"),
    ],
)
async def test_each_advice_is_a_sentence(hass, advice, at_least, words):
    await add_pack(hass)
    key, figures = advice_text(Snapshot(status=Status.UP_TO_DATE, advice=advice, at_least=at_least))
    assert words in Texts(hass)(key, **figures)


@pytest.mark.parametrize(("chemistry", "deeper"), [("lfp", True), ("agm", False)])
async def test_a_shallow_home_is_told_what_would_help(hass, freezer, chemistry, deeper):
    entry = await add_pack(hass, chemistry=chemistry)
    pack = Pack(chemistry, soc=0.9)
    home = Home(pack=pack, step_seconds=600, depth_of_discharge=0.2)
    await live(hass, freezer, entry, home.rows(3))
    status = state_of(hass, entry, "status").attributes
    assert (status["remedy"] == "deeper_discharge") is deeper
    assert (f"Go down to about {status['floor']} % once" in status["advice"]) is deeper


async def test_the_status_says_when_the_source_is_gone(hass, freezer):
    report(hass)
    entry = await add_pack(hass)
    await call(hass, entry, "record_capacity", capacity=90)
    seen = []
    for readings, seconds in (((None,) * 4, 120), ((None,) * 4, 300), ((), 1), ((53, None), 2000)):
        report(hass, *readings)
        await advance(hass, freezer, 1)
        await advance(hass, freezer, seconds)
        seen.append(state_of(hass, entry, "status").state)
    assert seen == ["up_to_date", "source_lost", "up_to_date", "source_lost"]
    assert state_of(hass, entry, "state_of_health").state == "90.0"


@pytest.mark.parametrize("minutes", [15, 30])
async def test_a_slow_source_is_measured(hass, freezer, minutes):
    entry = await add_pack(hass)
    rows = list(Home(pack=Pack(health=0.9), step_seconds=60 * minutes).rows(4))
    # In between, the integration counts on with the values that the entities hold.
    held = (replace(row, time=row.time + 60 * minute) for row in rows for minute in range(minutes))
    await live(hass, freezer, entry, held)
    snapshot = entry.runtime_data.coordinator.data
    assert snapshot.estimate.low < 90 < snapshot.estimate.high
    assert snapshot.status == "up_to_date"
    passed_ah = sum(abs(row.current) for row in rows) * minutes / 60
    assert snapshot.throughput == pytest.approx(passed_ah, rel=0.02)


async def swing(hass, freezer, role, *, kwh, minutes=5):
    """Take a battery of that size from 90 to 30 % and back twice, in six hours each way."""
    hass.loop.set_debug(False)
    level, meter, steps = 90.0, 0.0, 360 // minutes
    for way in (-1, 1) * 2:
        for step in range(steps):
            level += way * 60 / steps
            meter += max(0, way) * 0.6 * kwh / steps
            watts = way * 100 * kwh + step % 2
            value = {"power": watts, "charge_power": max(0, watts), "charged_energy": meter}[role]
            unit = "kWh" if role == "charged_energy" else "W"
            hass.states.async_set("sensor.level", round(level), {"unit_of_measurement": "%"})
            hass.states.async_set("sensor.flow", round(value, 2), {"unit_of_measurement": unit})
            for _ in range(minutes // 5):
                await advance(hass, freezer, 300)


@pytest.mark.parametrize("minutes", [5, 30])
async def test_a_closed_system_near_its_rating_shows_what_it_has_proved(hass, freezer, minutes):
    entry = await add_pack(hass, CLOSED | {"power": "sensor.flow"}, **TEN_KWH)
    await swing(hass, freezer, "power", kwh=10, minutes=minutes)
    health = state_of(hass, entry, "state_of_health")
    assert float(health.state) == pytest.approx(100, abs=5)
    assert 45 < health.attributes["at_least"] == health.attributes["low"] <= 60
    assert "once to prove more" in state_of(hass, entry, "status").attributes["advice"]


@pytest.mark.parametrize(
    ("role", "metering", "kwh"),
    [
        ("charged_energy", {"charge_efficiency_percent": 80}, 6.4),
        ("charge_power", {"charge_efficiency_percent": 95}, 7.6),
        ("power", {"meter_behind_inverter": True}, 8 / 0.925),
    ],
)
async def test_the_metering_options_correct_a_closed_system(hass, freezer, role, metering, kwh):
    entry = await add_pack(hass, CLOSED | {role: "sensor.flow"}, **TEN_KWH)
    await swing(hass, freezer, role, kwh=8, minutes=10)
    form = await hass.config_entries.options.async_init(entry.entry_id)
    await hass.config_entries.options.async_configure(form["flow_id"], {"metering": metering})
    await hass.async_block_till_done()
    capacity = state_of(hass, entry, "full_charge_capacity")
    assert float(capacity.state) == pytest.approx(kwh, rel=0.03)
