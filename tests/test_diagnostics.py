from dataclasses import replace
import json

from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.battery_pack_health.cli import main
from custom_components.battery_pack_health.const import DOMAIN
from demo.past import live_through
from simulator.home import Home
from simulator.pack import Pack
from tests.common import SOURCE, add_pack, device_id, report
from tests.health_report.common import IDENTITY_OPTIONS


async def test_diagnostics_hold_the_state_and_no_address(hass, hass_client):
    report(hass, voltage=52.8)
    test = {"subentry_type": "calibration", "title": "Calibration", "unique_id": "calibration"}
    test["data"] = {"management_url": "https://fleet.example/secret"}
    entry = await add_pack(hass, subentries=[test])
    data = {"device_id": device_id(entry), "capacity": 69}
    await hass.services.async_call(DOMAIN, "record_capacity", data, blocking=True)

    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)

    assert diagnostics["snapshot"]["alerts"] == ["end_of_life"]
    assert ["voltage", 52.8] in diagnostics["source"]["values"]
    stored = entry.runtime_data.coordinator.monitor.as_dict()
    assert (
        diagnostics["monitor"]["estimator"]["measurements"] == stored["estimator"]["measurements"]
    )
    assert "fleet.example" not in str(diagnostics)


async def test_diagnostics_name_no_serial_number_and_no_entity(hass, hass_client):
    source = SOURCE | {"voltage": "sensor.elm_street_12_volts", "soc": SOURCE["current"]}
    entry = await add_pack(hass, source, title="Elm Street", options=IDENTITY_OPTIONS)

    diagnostics = await get_diagnostics_for_config_entry(hass, hass_client, entry)

    # The download also lists the repairs, and this pack has one for each missing sensor.
    download = await (await hass_client()).get(f"/api/diagnostics/config_entry/{entry.entry_id}")
    text = (await download.text()).lower()
    assert "missing_source" in text
    assert [word for word in ("elm street", "elm_street", "sn-4711") if word in text] == []
    shown = diagnostics["data"]["source"]
    assert shown["soc"] == shown["current"] != shown["voltage"]
    assert shown["voltage"].startswith("sensor.")


@pytest.fixture
def download(hass, hass_client, tmp_path):
    async def download(entry):
        """Save the file as the browser does, with Home Assistant's wrapper."""
        assert await async_setup_component(hass, "diagnostics", {})
        await entry.runtime_data.coordinator.async_commit()
        client = await hass_client()
        response = await client.get(f"/api/diagnostics/config_entry/{entry.entry_id}")
        (path := tmp_path / "config_entry.json").write_bytes(await response.read())
        return path

    return download


def replayed(capsys, *words):
    assert main(["replay", *map(str, words), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def ten_days():
    start = dt_util.utcnow().timestamp() - 10 * 86400
    return Home(pack=Pack(health=0.9), time=start, step_seconds=300).rows(10)


async def test_replay_fits_the_figure_again_from_the_downloaded_file(hass, download, capsys):
    entry = await add_pack(hass)
    pack = entry.runtime_data.coordinator
    live_through(pack.monitor, ten_days())
    path = await download(entry)

    found = replayed(capsys, path)

    last, shown = found["estimates"][-1], pack.data.estimate
    assert (last["capacity_ah"], last["low_ah"], last["high_ah"]) == pytest.approx(
        (shown.capacity, shown.low, shown.high), abs=0.2
    )
    assert len(found["measurements"]) == len(pack.monitor.measurements) > 5
    data = json.loads(path.read_text())["data"]
    assert len(json.dumps(data["monitor"])) < 20_000
    assert len(data["evidence"]["state"]) < len(json.dumps(pack.monitor.as_dict()))


async def test_replay_says_why_the_diagnostics_hold_no_figure(hass, download, capsys):
    entry = await add_pack(hass)
    rows = (replace(row, current=-row.current) for row in ten_days())
    live_through(entry.runtime_data.coordinator.monitor, rows)
    path = await download(entry)

    found = replayed(capsys, path)
    assert (found["estimates"], found["final"]["status"]) == ([], "check_current_sign")
    assert "--positive discharging" in found["notes"][-1]

    mended = replayed(capsys, path, "--positive", "discharging")
    assert mended["estimates"][-1]["capacity_ah"] == pytest.approx(90, abs=4)
