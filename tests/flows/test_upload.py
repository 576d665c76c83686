"""Uploading a log file."""

import asyncio
from datetime import UTC, datetime
from threading import Event

from aiohttp import FormData
from homeassistant.components import file_upload
import pytest

from custom_components.battery_pack_health.history.replay import Replay
from simulator.home import START
from tests.common import start_flow
from tests.history.common import add, at, between, finish, lived, monitor_of, notification, passed
from tests.history.common import throughput as throughput_of

ROWS = between(lived(10)[0], 0, 1)


def iso(time):
    return datetime.fromtimestamp(time, UTC).isoformat()


def log(header="time,voltage,current", stamp=iso, amps=1):
    rows = (f"{stamp(row.time)},{row.voltage},{amps * row.current:g}\n" for row in ROWS)
    return f"{header}\n{''.join(rows)}"


@pytest.fixture
async def entry(hass, freezer):
    freezer.move_to(at(400))
    return await add(hass)


@pytest.fixture
def upload(hass, entry, hass_client, tmp_path, monkeypatch):
    """Send a file as the browser does, and submit the form."""
    monkeypatch.setattr(file_upload.tempfile, "gettempdir", lambda: str(tmp_path))

    async def upload(content, form=None):
        form = form or await start_flow(hass, "upload", entry)
        data = FormData()
        data.add_field(
            "file", content if isinstance(content, bytes) else content.encode(), filename="log.csv"
        )
        response = await (await hass_client()).post("/api/file_upload", data=data)
        return await submit(hass, form, file=(await response.json())["file_id"])

    return upload


async def submit(hass, form, **answer):
    return await hass.config_entries.flow.async_configure(form["flow_id"], answer)


async def ended(hass, progress):
    assert progress["progress_action"] == "upload_reading"
    await finish(hass)
    result = await hass.config_entries.flow.async_configure(progress["flow_id"])
    await finish(hass)
    return result


def kept_files(hass):
    return list(hass.data["file_upload"].temp_dir.iterdir())


@pytest.fixture
def gate(monkeypatch):
    """Hold any import at its first step until this is set."""
    gate, step = Event(), Replay.step
    monkeypatch.setattr(Replay, "step", lambda replay: gate.wait(30) and step(replay))
    yield gate
    gate.set()


async def test_a_file_is_imported_and_then_deleted(hass, entry, upload):
    done = await ended(hass, await upload(log()))

    assert done["reason"] == "upload_done"
    assert "was added" in done["description_placeholders"]["outcome"]
    assert throughput_of(entry) == pytest.approx(passed(ROWS), rel=0.01)
    assert (kept_files(hass), notification(hass)) == ([], "")


def us_date(time):
    return f"{datetime.fromtimestamp(time, UTC):%m/%d/%Y %H:%M}Z"


def spring_night(time):
    return f"{datetime.fromtimestamp(time + 7 * 86400, UTC):%Y-%m-%d %H:%M}"


@pytest.mark.parametrize(
    ("content", "answers"),
    [
        (log("time,x_1,x_2", amps=1000), [{"columns": "x_1"}, {"columns": "x_2"}, {"units": "mA"}]),
        (log(amps=-1), [{"positive": "discharging"}]),
        (log(stamp=lambda time: time - START), [{"units": "s"}, {"start": "2026-03-01 00:00:00"}]),
        (log(stamp=us_date), [{"date_order": "mdy"}]),
        (log(stamp=spring_night), [{"time_zone": "UTC"}]),
        (log("Время,Напряжение,Ток").encode("cp1251"), [{"encoding": "cp1251"}]),
        (log() + f"{iso(START + 86_500)},<b>,1\n", [{"skip_bad_rows": True}]),
    ],
    ids=lambda value: "+".join(next(iter(each)) for each in value) if type(value) is list else "",
)
async def test_each_doubt_is_one_question(hass, entry, upload, content, answers):
    result = await ended(hass, await upload(content))
    for answer in answers:
        assert (list(result["data_schema"].schema), monitor_of(entry).covered) == ([*answer], [])
        assert "<b>" not in result["description_placeholders"]["cause"]
        assert (await submit(hass, result))["errors"] == {"base": "upload_unanswered"}
        result = await ended(hass, await submit(hass, result, **answer))

    assert result["reason"] == "upload_done"
    assert throughput_of(entry) == pytest.approx(passed(ROWS), rel=0.01)


async def test_a_file_that_nothing_settles_can_be_replaced(hass, upload):
    form = await ended(hass, await upload("%PDF-1.7"))
    assert (form["errors"], kept_files(hass)) == ({"base": "upload_unreadable"}, [])
    assert "a PDF" in form["description_placeholders"]["cause"]

    form = await submit(hass, form, file="0" * 32)
    assert form["errors"] == {"base": "upload_gone"}
    assert (await ended(hass, await upload(log(), form)))["reason"] == "upload_done"


async def test_the_import_outlives_its_dialog_and_keeps_others_out(hass, entry, upload, gate):
    progress = await upload(log())
    assert (await hass.config_entries.flow.async_configure(progress["flow_id"]))[
        "type"
    ] == "progress"
    hass.config_entries.flow.async_abort(progress["flow_id"])
    assert (await start_flow(hass, "upload", entry))["reason"] == "upload_busy"
    gate.set()
    await finish(hass)

    assert "was added" in notification(hass)
    assert kept_files(hass) == []


async def test_an_unload_ends_the_import(hass, entry, upload, gate):
    progress = await upload(log())
    await asyncio.sleep(0)
    await hass.config_entries.async_unload(entry.entry_id)
    gate.set()

    done = await ended(hass, progress)
    assert done["description_placeholders"]["outcome"] == "Nothing was imported."
    assert (await start_flow(hass, "upload", entry))["reason"] == "upload_not_loaded"
