"""`import_history` from a log file."""

from dataclasses import fields
from datetime import UTC, datetime
import gzip
from pathlib import Path
from zoneinfo import ZoneInfo

from homeassistant.exceptions import ServiceValidationError
import pytest

from custom_components.battery_pack_health.actions.history import IMPORT_SCHEMA
from custom_components.battery_pack_health.history import importer
from custom_components.battery_pack_health.logs import LogOptions, plausibility
from simulator.home import START

from .common import (
    add,
    at,
    begin,
    between,
    capacity,
    lived,
    monitor_of,
    notification,
    passed,
    run_import,
    throughput,
)

ROWS, TRUTH = between(lived(10)[0], 0, 4), lived(10)[1]


def iso(time):
    return datetime.fromtimestamp(time, UTC).isoformat()


def lines(header="time,voltage,current", stamp=iso, amps=1):
    return [header, *(f"{stamp(r.time)},{r.voltage},{amps * r.current:g}" for r in ROWS)]


@pytest.fixture
async def entry(hass, freezer, monkeypatch):
    monkeypatch.setattr(importer, "OPENING_SECONDS", 60)
    freezer.move_to(at(20))
    hass.config.allowlist_external_dirs = {hass.config.path("logs")}
    await hass.async_add_executor_job(Path(hass.config.path("logs")).mkdir)
    return await add(hass)


@pytest.fixture
def log(hass):
    def write(text_lines, encode=str.encode):
        Path(hass.config.path("logs/pack.csv")).write_bytes(encode("\n".join(text_lines) + "\n"))
        return "logs/pack.csv"

    return write


async def test_a_file_is_counted_once(hass, entry, log):
    path = hass.config.path(log(lines()))
    await run_import(hass, entry, path=path, end=at(2))
    assert throughput(entry) == pytest.approx(passed(between(ROWS, 0, 2)), rel=0.01)

    await run_import(hass, entry, path=path)
    assert "was added" in notification(hass)
    await run_import(hass, entry, path=path)

    assert "no readings to add" in notification(hass)
    assert throughput(entry) == pytest.approx(passed(ROWS), rel=0.01)
    assert capacity(hass, entry)[1] == pytest.approx(TRUTH, abs=3)


async def test_a_spreadsheets_export_in_local_time(hass, entry, log):
    def local(time):
        return f"{datetime.fromtimestamp(time, ZoneInfo(hass.config.time_zone)):%Y-%m-%d %H:%M:%S}"

    def encode(text):
        return gzip.compress(text.replace(",", ";").replace(".", ",").encode("utf-16"))

    header, *rows = lines("Time,Voltage (V),Current (mA)", local, 1000)
    await run_import(hass, entry, path=log([header, *reversed(rows)], encode))

    assert monitor_of(entry).covered == [(ROWS[0].time, ROWS[-1].time)]
    assert capacity(hass, entry)[1] == pytest.approx(TRUTH, abs=3)


@pytest.mark.parametrize(
    ("text", "settles"),
    [
        (lines("time,voltage,x1"), {"columns": {"current": 3}}),
        (lines(amps=1000), {"units": {"current": "mA"}}),
        (
            lines("time (s),voltage,current", lambda time: time - START),
            {"log_start": "2026-03-01T00:00:00Z"},
        ),
    ],
)
async def test_the_refusal_names_the_field_that_settles_it(hass, entry, log, text, settles):
    [field] = settles
    with pytest.raises(ServiceValidationError, match=f"Set the field “{field}”"):
        await begin(hass, entry, path=log(text))
    assert monitor_of(entry).covered == []

    await run_import(hass, entry, path=log(text), **settles)

    assert capacity(hass, entry)[1] == pytest.approx(TRUTH, abs=3)


async def test_a_fault_far_down_changes_nothing_and_is_shown_as_text(hass, entry, log, monkeypatch):
    monkeypatch.setattr(plausibility, "JUDGED_SAMPLES", 1000)  # or a short file is read at once
    text = lines()
    text[2500] = f"{iso(ROWS[2499].time)},<b>*x*,1"
    before = monitor_of(entry).as_dict()

    await run_import(hass, entry, path=log(text))

    assert monitor_of(entry).as_dict() == before
    assert "line 2501" in notification(hass)
    assert r"\<b\>\*x\*" in notification(hass)
    assert r"Set the field “skip\_bad\_rows”" in notification(hass)

    await run_import(hass, entry, path=log(text), skip_bad_rows=True)
    assert capacity(hass, entry)[1] == pytest.approx(TRUTH, abs=3)
    assert "line 2501" in notification(hass)


async def test_a_file_that_is_slow_to_open_reports_later(hass, entry, log, monkeypatch):
    monkeypatch.setattr(importer, "OPENING_SECONDS", 0)
    await run_import(hass, entry, path=log(["%PDF-1.7"]))
    assert "the file is a PDF" in notification(hass)


async def test_only_files_in_allowed_folders_are_read(hass, entry):
    outside = Path(hass.config.path("pack.csv"))
    await hass.async_add_executor_job(outside.write_text, "\n".join(lines()))
    await hass.async_add_executor_job(Path(hass.config.path("logs/link.csv")).symlink_to, outside)

    for path in (str(outside), "logs/../pack.csv", "logs/link.csv", "absent.csv"):
        with pytest.raises(ServiceValidationError, match="allowlist_external_dirs"):
            await begin(hass, entry, path=path)
    for path in ("logs", "logs/absent.csv", "logs/\0"):
        with pytest.raises(ServiceValidationError, match="There is no file"):
            await begin(hass, entry, path=path)


def test_the_action_has_every_option_that_a_message_can_name():
    options = {field.name for field in fields(LogOptions)} - {"need_dates", "local_zone", "start"}
    assert options | {"log_start"} <= set(map(str, IMPORT_SCHEMA.schema))
