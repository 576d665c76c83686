"""The warranty, the lifetime counters and what ages a pack, as an owner meets them."""

from datetime import timedelta

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util
import pytest

from custom_components.battery_pack_health.const import DOMAIN
from simulator.home import Home
from simulator.pack import Pack
from tests.common import (
    add_pack,
    advance,
    automate,
    call,
    device_id,
    live,
    report,
    state_of,
    suggested,
)
from tests.flows.test_options import submit

TERMS = {"years": 10, "discharged_mwh": 30, "promised_percent": 70}


def days_ago(days):
    return (dt_util.now() - timedelta(days=days)).date().isoformat()


async def test_a_pack_without_terms_has_no_warranty_entities(hass):
    entry = await add_pack(hass)
    assert state_of(hass, entry, "warranty_used") is None
    assert state_of(hass, entry, "warranty_claim", "binary_sensor") is None


async def test_terms_typed_in_the_options_give_entities_and_a_claim(hass):
    entry = await add_pack(hass, installed=days_ago(731), rated_capacity=200)
    claims = await automate(hass, "warranty_claim")
    typed = {"model": "Box 5", "serial_number": "A-1", "warranty": TERMS}
    await submit(hass, entry, typed | {"lifetime": {"lifetime_discharged_kwh": 12_000}})
    assert state_of(hass, entry, "warranty_throughput").state == "12000.0"
    used = state_of(hass, entry, "warranty_used")
    assert (used.state, used.attributes["limit"], used.attributes["promised"]) == (
        "40.0",
        "energy",
        70,
    )
    assert days_ago(-1095) <= state_of(hass, entry, "warranty_ends").state <= days_ago(-1100)
    device = dr.async_get(hass).async_get(device_id(entry))
    assert (device.model, device.serial_number) == ("Box 5", "A-1")

    await call(hass, entry, "record_capacity", capacity=132, uncertainty=2)
    assert state_of(hass, entry, "warranty_claim", "binary_sensor").state == "on"
    assert len(claims) == 1

    before = entry.options
    await submit(
        hass, entry, suggested(await hass.config_entries.options.async_init(entry.entry_id))
    )
    assert entry.options == before

    await call(hass, entry, "replace_battery")
    assert state_of(hass, entry, "warranty_throughput").state == "0.0"
    assert "serial_number" not in entry.options


@pytest.mark.parametrize(
    ("terms", "error"),
    [
        ({"years": 10}, "warranty_needs_date"),
        ({"cycles": 6000, "steps": "2 years 90 %"}, "warranty_needs_date"),
        ({"promised_percent": 70}, "warranty_needs_limit"),
        ({"cycles": 6000, "steps": "soon"}, "bad_table"),
    ],
)
async def test_terms_that_cannot_be_judged_are_refused(hass, terms, error):
    assert (await submit(hass, await add_pack(hass), {"warranty": terms}))["errors"] == {
        "base": error
    }


async def test_chosen_counters_give_the_lifetime_totals(hass, freezer):
    hass.states.async_set("sensor.out", "9.172", {"unit_of_measurement": "MWh"})
    hass.states.async_set("sensor.cycles", "unavailable")
    counters = {"energy_counter": "sensor.out", "cycle_counter": "sensor.cycles"}
    entry = await add_pack(hass, options={"lifetime": counters, "warranty": {"cycles": 6000}})
    await advance(hass, freezer, 61)
    assert state_of(hass, entry, "warranty_throughput").state == "9172.0"
    hass.states.async_set("sensor.cycles", "1500")
    await advance(hass, freezer, 61)
    assert state_of(hass, entry, "lifetime_cycles").state == "1500"
    assert state_of(hass, entry, "warranty_used").state == "25.0"

    for megawatt_hours in ("9.173", "9.174"):
        hass.states.async_set("sensor.out", megawatt_hours, {"unit_of_measurement": "MWh"})
        await advance(hass, freezer, 61)
    hass.states.async_set("sensor.right", "3000", {"unit_of_measurement": "kWh"})
    lifetime = {"energy_counter": "sensor.right"}
    await submit(hass, entry, {"lifetime": lifetime, "warranty": {"cycles": 6000}})
    await advance(hass, freezer, 61)
    assert state_of(hass, entry, "warranty_throughput").state == "3000.0"


async def test_a_claim_waits_for_a_doubted_rating_to_be_confirmed(hass):
    entry = await add_pack(hass, installed=days_ago(100), options={"warranty": TERMS})
    await call(hass, entry, "record_capacity", capacity=49, uncertainty=1)
    assert state_of(hass, entry, "warranty_claim", "binary_sensor").state == "off"
    hass.config_entries.async_update_entry(entry, data=entry.data | {"confirmed": ["rating"]})
    await hass.async_block_till_done()
    assert state_of(hass, entry, "warranty_claim", "binary_sensor").state == "on"


async def test_a_silent_packs_owner_is_reminded_until_it_is_tested(hass, freezer):
    entry = await add_pack(hass, installed=days_ago(3560), options={"warranty": TERMS})
    reminders, issues = await automate(hass, "warranty_ending"), ir.async_get(hass)
    issue = f"setting.{entry.entry_id}.warranty_ending"
    assert issues.async_get_issue(DOMAIN, issue) is None
    await advance(hass, freezer, 4 * 86400)
    ends = state_of(hass, entry, "warranty_ends").state
    assert issues.async_get_issue(DOMAIN, issue).translation_placeholders["date"] == ends
    await hass.config_entries.async_reload(entry.entry_id)
    await call(hass, entry, "record_capacity", capacity=85)
    assert issues.async_get_issue(DOMAIN, issue) is None
    assert len(reminders) == 1


async def test_a_hot_home_shows_what_ages_it_and_what_would_help(hass, freezer):
    home = Home(pack=Pack(), step_seconds=300, temperature_c=41, load_rate=0.005)
    freezer.move_to(dt_util.utc_from_timestamp(home.time))
    report(hass)
    entry, alerts = await add_pack(hass), await automate(hass, "heat_stress")
    await live(hass, freezer, entry, home.rows(8))
    cause = state_of(hass, entry, "ageing_cause")
    assert cause.state == "heat"
    assert any("°C cooler: about" in line for line in cause.attributes["advice"])
    assert state_of(hass, entry, "heat_stress", "binary_sensor").state == "on"
    assert len(alerts) == 1
