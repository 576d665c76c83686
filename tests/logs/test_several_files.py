"""Several files, zip archives and workbooks."""

from datetime import UTC, datetime, timedelta
import gzip
from io import BytesIO
import sys
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
import pytest

from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.logs import (
    LogError,
    archives,
    open_log,
    parts,
    text,
    workbook,
)

from .test_columns import START
from .test_history import export

MIDNIGHT = datetime(2026, 3, 1)  # noqa: DTZ001
HEADER = ["Time", "Voltage", "Current"]


def hours(first, last, style="%Y-%m-%dT%H:%MZ", volts=13):
    moments = ((n, MIDNIGHT + timedelta(hours=n)) for n in range(first, last))
    return "time,voltage,current\n" + "".join(f"{at:{style}},{volts},{n}\n" for n, at in moments)


def zipped(members, method=ZIP_DEFLATED):
    with ZipFile(content := BytesIO(), "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def book(formats=None, **sheets):
    made = Workbook()
    made.remove(made.active)
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell, style in (formats or {}).items():
            sheet[cell].number_format = style
    made.save(content := BytesIO())
    return content.getvalue()


def with_member(content, name, change):
    with ZipFile(BytesIO(content)) as archive:
        members = {each: archive.read(each) for each in archive.namelist()}
    return zipped(members | {name: change(members[name])})


def test_files_in_any_order_with_other_columns(tmp_path):
    later = f"time,current (mA),voltage\n{START + 2 * 3600},2000,13\n"
    for name, content in ("a.csv", later), ("b.csv", hours(0, 2)):
        (tmp_path / name).write_text(content)
    with open_log(sorted(tmp_path.iterdir())) as log:
        assert [sample.current for sample in log] == [0, 1, 2]
        assert (log.progress, log.notes) == (1, [])


def test_an_archive_of_daily_files_and_other_things(read):
    day = [HEADER, [MIDNIGHT + timedelta(hours=48), 13, 48]]
    members = {
        "logs/": "",
        "logs/day 10.csv.gz": gzip.compress(hours(24, 48).encode()),
        "logs/day 9.csv": hours(0, 24),
        "logs/day 11.xlsx": book(Log=day),
        "__MACOSX/logs/._day 9.csv": b"\0\5\26\7",
        "chart.png": b"\x89PNG",
    }
    samples = read(zipped(members), time_zone="UTC")
    assert samples.field("current") == list(range(49))
    assert len(samples.notes) == 1


def test_daily_files_settle_the_order_of_their_dates_between_them(read, refused):
    days = {f"{n}.csv": hours(24 * n, 24 * n + 24, "%d/%m/%Y %H:%M") for n in range(2)}
    assert read(zipped(days)).field("time") == [START + 3600 * n for n in range(48)]
    del days["1.csv"]
    assert refused(zipped(days)).option == "date_order"


def test_times_that_two_files_cover_count_once(read):
    header, *rows = hours(0, 400).splitlines(keepends=True)
    members = {"a": hours(380, 420), "b": "".join([header, *reversed(rows)]), "c": hours(200, 230)}
    samples = read(zipped(members))
    assert (samples.field("current"), len(samples.notes)) == (list(range(420)), 1)


def test_two_packs_or_two_undated_tests_are_not_joined(refused):
    assert "one battery's" in str(refused(zipped({"a": hours(0, 30), "b": hours(0, 30, volts=12)})))
    tests = {name: f"time_s,voltage,current\n0,3,{name}\n9,3,{name}\n" for name in "12"}
    assert "no dates" in str(refused(zipped(tests)))


def test_a_fault_names_its_file_and_many_notes_are_counted(read, refused):
    members = {"good.csv": hours(0, 3), "bad.csv": hours(3, 6).replace(",4\n", ",x\n")}
    assert str(refused(zipped(members))).startswith("'bad.csv': line 3: 'x'")
    assert (
        len(read(zipped({"log": hours(0, 3)} | dict.fromkeys(map(str, range(20)), ""))).notes) == 13
    )
    unnamed = {"readme": "Hello", "log": hours(0, 3).replace("current", "x")}
    assert str(refused(zipped(unnamed))).startswith("'log': line 1: no current")


def test_a_file_for_each_sensor(read):
    volts, amps = export(voltage={0: 13, 60: 14}), export(current={0: 1})
    samples = read(zipped({"a": volts, "b": amps, "again": volts}))
    assert samples == [Sample(START, 13, 1), Sample(START + 60, 14, 1)]


def test_a_sheet_for_each_quantity(read):
    def sheet(header, *rows):
        return [[None, *header], *([MIDNIGHT + timedelta(minutes=m), *row] for m, *row in rows)]

    cells = ["Cell 1", "Cell 2"]
    content = book(
        Voltage=sheet(cells, [0, 3.25, 3.5], [60, 3.25, 3.25]),
        Current=sheet(["Battery 1"], [0, -2, "a remark"]),
        Temperature=sheet(cells, [0, 20, 21]),
        Balancing=sheet(cells, [0, "Y", "N"]),
    )
    first, later = read(content)
    assert first == Sample(START, 6.75, -2, (20, 21), cell_voltages=(3.25, 3.5))
    assert (later.voltage, later.current) == (6.5, None)


def test_a_workbooks_own_kinds_of_value(read):
    rows = [
        ["Shed, 2026"],
        ["Date", "Time", "Voltage", "Current", "SoC"],
        [MIDNIGHT, datetime.min.time(), 13.125, "-2,5", 0.55],
        [MIDNIGHT, (MIDNIGHT + timedelta(minutes=1)).time(), 13, "#N/A", 54],
    ]
    content = book({"E3": "0%", "E4": '0"%"'}, Log=rows)
    assert read(content) == [Sample(START, 13.125, -2.5, soc=55), Sample(START + 60, 13, soc=54)]
    elapsed = [HEADER, [timedelta(0), 3, 1], [timedelta(hours=25, seconds=1), 3, 1]]
    start = datetime.fromtimestamp(START, UTC)
    assert read(book(Log=elapsed), start=start)[1].time == START + 90_001


def test_csv_that_was_opened_into_one_column(read):
    assert len(read(book(Log=[[line] for line in hours(0, 3).splitlines()]))) == 3


SHEET = "xl/worksheets/sheet1.xml"
BOOK = book(Log=[HEADER, [MIDNIGHT, 13, 1], [MIDNIGHT, 13, 2]])
NOTHING = gzip.compress(b"")
STORED = zipped({"a": hours(0, 3)}, 0)


def test_a_sheet_that_declares_too_few_rows_is_read_whole(read):
    assert len(read(with_member(BOOK, SHEET, lambda xml: xml.replace(b"A1:C3", b"A1:A1")))) == 2


REFUSED = {
    "zero bytes": (lambda: bytes(33 * 2**20), "zero bytes"),
    "blank lines": (lambda: hours(0, 3).encode() + b",,\n" * 12 * 2**20, "blanks"),
    "comments": (lambda: hours(0, 3) + "#1\n" * 100_001, "no reading"),
    "empty gzip members": (lambda: NOTHING * 100_000, "without any text"),
    "gzip padding": (
        lambda: gzip.compress(hours(0, 3).encode()) + bytes(2**20),
        "without any text",
    ),
    "zip that swells": (lambda: zipped({"a": bytes(2**23)}), "250 times"),
    "empty zip": (lambda: zipped({}), "no file"),
    "zip in a zip": (lambda: zipped({"a": STORED}), "inside another"),
    "zip cut short": (lambda: STORED[:-30], "cut short"),
    "zip with a changed byte": (lambda: STORED.replace(b",13,1", b",14,1"), "damaged"),
    "bzip2 in a zip": (lambda: zipped({"a": hours(0, 3)}, ZIP_BZIP2), "unusual method"),
    "password": (lambda: STORED.replace(b"\1\2\x14\3\x14\0\0", b"\1\2\x14\3\x14\0\1"), "password"),
    "ods": (lambda: zipped({"content.xml": "<a/>"}), "another kind"),
    "sheet that swells": (
        lambda: with_member(BOOK, SHEET, lambda x: x + b" " * 2**23),
        "250 times",
    ),
    "endless row": (lambda: with_member(BOOK, SHEET, lambda x: x + b" " * 2**21), "a row of over"),
    "broken sheet": (lambda: with_member(BOOK, SHEET, lambda x: x[:-200]), "damaged"),
    "long cells": (lambda: book(Log=[["a" * 30_000] * 3]), "line is longer"),
    "wide sheet": (lambda: book(Log=[["a"] * 2001]), "2,000 columns"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_huge_endless_or_damaged_is_refused(refused, name):
    make, cause = REFUSED[name]
    assert cause in refused(make()).cause


@pytest.mark.parametrize(
    ("module", "limit", "content", "cause"),
    [
        (archives, "MAX_PARTS", BOOK, "archive holds more"),
        (archives, "MAX_ZIP_DIRECTORY_BYTES", STORED, "files"),
        (parts, "MAX_PARTS", book(A=[], B=[]), "files and sheets"),
        (parts, "MAX_WORKBOOK_BYTES", BOOK, "workbook is larger"),
        (text, "MAX_TEXT_BYTES", BOOK, "log is larger"),
        (workbook, "MAX_WORKBOOK_INDEX_BYTES", BOOK, "beside its sheets"),
        (workbook, "MAX_SHEET_ROWS", BOOK, "rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_other_limits(refused, monkeypatch, module, limit, content, cause):
    monkeypatch.setattr(module, limit, 1)
    assert cause in refused(content).cause


def test_a_logger_may_pack_each_row_by_itself_and_a_spreadsheet_may_add_empty_ones(read, refused):
    assert len(read(b"".join(map(gzip.compress, hours(0, 9000).encode().splitlines(True))))) == 9000
    assert len(read(hours(0, 3) + ",,\n" * 2**20)) == 3
    assert refused(hours(0, 1) + "\n" * 90_000 + hours(1, 3).replace(",1\n", ",x\n")).line == 90_004


def test_a_missing_library_is_named(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    (path := tmp_path / "log.xlsx").write_bytes(BOOK)
    with pytest.raises(LogError, match="needs the openpyxl package"), open_log(path):
        pass
