import time
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.exceptions import ConfigEntryError
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.battery_pack_health.const import DOMAIN
from custom_components.battery_pack_health.frontend import feeds, history_parts
from custom_components.battery_pack_health.health.results import Method
from custom_components.battery_pack_health.procedures.results import (
    CellDischarge,
    CellResult,
    ScreeningResult,
)
from custom_components.battery_pack_health.runs.job import Job
from custom_components.battery_pack_health.runs.records import record_of
from tests.common import SOURCE, add_pack, device_id, report

DAY = 86400


class Card:
    """Merges the parts that it is sent, as the real one does."""

    def __init__(self, hass, client):
        self.hass, self.client, self.data = hass, client, {}

    async def ask(self, kind, **fields):
        """Send a command, and return its reply and the events that came before it."""
        await self.client.send_json_auto_id({"type": kind, **fields})
        events = []
        while (message := await self.client.receive_json())["type"] == "event":
            events.append(message["event"])
            self.data |= message["event"]
        return message, events

    async def news(self):
        await self.hass.async_block_till_done()
        return (await self.ask("ping"))[1]


@pytest.fixture
def open_card(hass, hass_ws_client, hass_read_only_access_token):
    """Subscribe as a user who may only look."""

    async def open_card(device):
        card = Card(hass, await hass_ws_client(hass, hass_read_only_access_token))
        assert (await card.ask(f"{DOMAIN}/subscribe", device_id=device))[0]["success"]
        await card.news()
        return card

    return open_card


async def measure(entry, *points):
    pack = entry.runtime_data.coordinator
    for days_ago, capacity in points:
        when = time.time() - days_ago * DAY
        pack.monitor.record_capacity(when, capacity, 0.5, Method.FULL_TO_EMPTY)
    await pack.async_commit()


async def test_a_new_pack_says_what_it_waits_for_and_then_only_what_changes(hass, open_card):
    entry = await add_pack(hass)
    card = await open_card(device_id(entry))
    assert card.data["state"] == "ready"
    assert card.data["health"]["verdict"] == "unmeasured"
    assert card.data["history"] is card.data["run"] is card.data["importing"] is None

    entry.runtime_data.coordinator.async_publish()
    assert await card.news() == []

    await measure(entry, (1, 90))
    (event,) = await card.news()
    assert event.keys() == {"health", "history", "outlook"}
    capacity, low, high = event["health"]["capacity"]
    assert low < capacity == 90 < high


async def test_the_history_has_every_verdict_the_standard_curve_and_a_forecast(hass, open_card):
    entry = await add_pack(hass)
    await measure(entry, *[(400 - 40 * n, 98 - 0.5 * n) for n in range(10)], (1, 140))
    data = (await open_card(device_id(entry))).data

    history = data["history"] | data["outlook"]
    assert [one["accepted"] for one in history["measurements"]] == [True] * 10 + [False]
    assert history["measurements"][-1]["verdict"] == "too_high"
    assert history["measurements"][-1]["margin"] == pytest.approx(1.645 * 0.5, abs=0.001)
    assert history["forecast"][0] == history["trend"][-1]
    assert history["forecast"][-1][:2] == [round(data["health"]["end_of_life"]), 70]
    assert history["standard"][0][0] < history["measurements"][0]["time"]
    assert history["standard"][-1][0] == history["forecast"][-1][0]


@pytest.mark.parametrize(
    ("confirmed", "verdict"), [([], "check_settings"), (["rating"], "end_of_life")]
)
async def test_half_the_rating_is_a_doubt_until_confirmed(hass, open_card, confirmed, verdict):
    entry = await add_pack(hass, confirmed=confirmed)
    await measure(entry, (1, 50))
    assert (await open_card(device_id(entry))).data["health"]["verdict"] == verdict


async def test_cells_are_sent_in_order_with_gaps(hass, open_card):
    report(hass, 13.2, cells=(3.3, None, 3.28, 3.31))
    cells = [f"sensor.bms_cell_{number}" for number in range(1, 5)]
    entry = await add_pack(hass, SOURCE | {"cells": cells}, cells=4)
    entry.runtime_data.coordinator.async_publish()
    card = await open_card(device_id(entry))
    assert card.data["voltages"]["each"] == [3.3, None, 3.28, 3.31]


async def test_the_subscription_outlives_whatever_happens_to_its_pack(hass, open_card):
    entry = await add_pack(hass)
    card = await open_card(device_id(entry))
    MockConfigEntry(domain="other").mock_state(hass, entry.state)

    await hass.config_entries.async_reload(entry.entry_id)
    assert [event["state"] for event in await card.news()] == ["loading", "ready"]
    await measure(entry, (1, 90))
    await card.news()
    assert card.data["health"]["percent"] == 90

    await hass.config_entries.async_set_disabled_by(entry.entry_id, ConfigEntryDisabler.USER)
    assert (await card.news())[-1] == {"state": "disabled"}
    with patch(f"custom_components.{DOMAIN}.async_setup_entry", side_effect=ConfigEntryError):
        await hass.config_entries.async_set_disabled_by(entry.entry_id, None)
    assert (await card.news())[-1] == {"state": "failed"}
    await hass.config_entries.async_remove(entry.entry_id)
    assert (await card.news())[-1] == {"state": "unknown"}


async def test_cards_share_one_history_that_only_a_measurement_builds_again(hass, open_card):
    entry, other = await add_pack(hass), await add_pack(hass, title="Other")
    await measure(entry, (2, 90))
    with patch.object(history_parts, "_history", wraps=history_parts._history) as built:
        first, second = [await open_card(device_id(entry)) for _ in range(2)]
        assert first.data == second.data
        entry.runtime_data.coordinator.async_publish()
        await hass.config_entries.async_reload(other.entry_id)
        assert await first.news() == await second.news() == []
        assert built.call_count == 1

        assert (await first.ask("unsubscribe_events", subscription=1))[0]["success"]
        await measure(entry, (1, 91))
        await second.news()
        assert len(second.data["history"]["measurements"]) == built.call_count == 2
        assert await first.news() == []


async def test_a_burst_of_changes_is_built_once(hass, open_card):
    entry = await add_pack(hass)
    card = await open_card(device_id(entry))
    with patch.object(feeds, "pack_parts", wraps=feeds.pack_parts) as built:
        await hass.config_entries.async_reload(entry.entry_id)
        await card.news()
        for _ in range(10):
            entry.runtime_data.coordinator.async_publish()
        await card.news()
    assert built.call_count == 2


async def test_a_fault_in_one_packs_parts_leaves_the_others_cards_alive(hass, open_card, caplog):
    entry, other = await add_pack(hass), await add_pack(hass, title="Other")
    card = await open_card(device_id(entry))
    with patch.object(feeds, "run_parts", side_effect=KeyError):
        assert (await open_card(device_id(other))).data == {}
    assert "A card could not be brought up to date" in caplog.text
    await measure(entry, (1, 90))
    await card.news()
    assert card.data["health"]["percent"] == 90


async def test_any_user_gets_the_health_report(hass, open_card, hass_client_no_auth):
    entry = await add_pack(hass)
    card, client = await open_card(device_id(entry)), await hass_client_no_auth()
    links, _ = await card.ask(f"{DOMAIN}/health_report_link", device_id=device_id(entry))
    for form in ("html", "csv"):
        assert (await client.get(links["result"][form])).content_type == f"text/{form}"


async def test_an_unknown_device_and_an_ended_subscription(hass, open_card):
    entry = await add_pack(hass)
    assert (await open_card("nothing")).data == {"state": "unknown"}

    card = await open_card(device_id(entry))
    assert (await card.ask("unsubscribe_events", subscription=1))[0]["success"]
    await measure(entry, (1, 90))
    await hass.config_entries.async_reload(entry.entry_id)
    assert await card.news() == []


async def test_a_test_is_followed_to_its_report(hass, open_card, hass_client_no_auth):
    report(hass)
    entry = await add_pack(hass)
    card = await open_card(device_id(entry))
    assert card.data["tests"]["guided"]
    target = {"device_id": device_id(entry)}

    await hass.services.async_call(DOMAIN, "run_calibration", target, blocking=True)
    await card.news()
    run_id = card.data["run"]["run_id"]
    assert card.data["tests"]["busy"]

    link, _ = await card.ask(f"{DOMAIN}/report_link", run_id=run_id, **target)
    assert (await (await hass_client_no_auth()).get(link["result"]["page"])).status == 200
    link, _ = await card.ask(f"{DOMAIN}/report_link", run_id="OTHER", **target)
    assert link["error"]["translation_key"] == "unknown_run"
    link, _ = await card.ask(f"{DOMAIN}/report_link", run_id=run_id, device_id="nothing")
    assert link["error"]["translation_key"] == "service_device_not_found"


async def test_a_screening_gives_each_tested_slot(hass, open_card):
    entry = await add_pack(hass)
    discharge = CellDischarge(stage=1, cycle=1, current_a=5, capacity_ah=9.5, at_least=True)
    cells = [
        CellResult(slot=1, verdict="passed", discharges=[discharge]),
        CellResult(slot=2, verdict="not_charged"),
        CellResult(slot=3, verdict="dummy"),
    ]
    result = ScreeningResult(started=time.time(), reason="completed", valid=True, cells=cells)
    await entry.runtime_data.tests.history.async_file(record_of(Job.new(result.kind, {}), result))

    assert (await open_card(device_id(entry))).data["tests"]["screening"]["slots"] == [
        {"slot": 1, "verdict": "passed", "capacity_ah": 9.5, "at_least": True},
        {"slot": 2, "verdict": "not_charged"},
    ]


async def test_every_past_run_can_be_listed(hass, open_card):
    entry = await add_pack(hass)
    for started in range(1, 4):  # long before this battery was fitted
        result = ScreeningResult(started=started, reason="aborted")
        await entry.runtime_data.tests.history.async_file(
            record_of(Job.new(result.kind, {}), result)
        )
    card, target = await open_card(device_id(entry)), {"device_id": device_id(entry)}
    assert card.data["tests"]["run_count"] == 3
    for page, times in (({"limit": 2}, [3, 2]), ({"offset": 2}, [1]), ({"offset": 3}, [])):
        reply, _ = await card.ask(f"{DOMAIN}/runs", **target, **page)
        assert [run["started"] for run in reply["result"]["runs"]] == times
    reply, _ = await card.ask(f"{DOMAIN}/runs", **target, offset=-1)
    assert reply["error"]["code"] == "invalid_format"
