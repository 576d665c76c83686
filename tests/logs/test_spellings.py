"""The same readings, saved in the ways that people save them."""

import gzip
import re

from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.logs import LogError, LogOptions, open_log, text

HEADER = "timestamp,voltage,current,temperature °C\n"
ROWS = [
    "2026-03-01T00:00:00Z,13.25,-8.5,20.5\n",
    "2026-03-01T00:01:00Z,13.24,-9.25,20.5\n",
    "2026-03-01T00:02:00Z,13.41,12.5,21.5\n",
]
BODY = "".join(ROWS)
CLEAN = HEADER + BODY
START = 1772323200.0
SAMPLES = [
    Sample(START, 13.25, -8.5, (20.5,)),
    Sample(START + 60, 13.24, -9.25, (20.5,)),
    Sample(START + 120, 13.41, 12.5, (21.5,)),
]
SEMICOLONS = CLEAN.replace(",", ";")
SPELLINGS = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "gzip in two members": gzip.compress(HEADER.encode()) + gzip.compress(BODY.encode()),
    **{
        name: CLEAN.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "DOS code page": CLEAN.replace("°C", "(°C)").encode("cp437"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "semicolons": SEMICOLONS,
    "decimal commas": SEMICOLONS.replace(".", ","),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "both marks": SEMICOLONS.replace(".", ",").replace("-8,5", "-0.85E+01"),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(" °C", "").replace(",", "  "),
    "padded": CLEAN.replace(",", " , "),
    "trailing separators": CLEAN.replace("\n", ",\n") + ",,,,\n",
    "titles": 'sep=,\nMy "shed" log\nStart Time,3/1/2026 1:00 AM\nStep,Mode\n1,CC\n\n' + CLEAN,
    "group row": ",Battery,Battery,Battery\n" + CLEAN,
    "unit row": "Time,Voltage,Current,Temp\n-,[V],[A],[C]\n" + BODY,
    "comments and fences": f"```csv\n{HEADER}{ROWS[0]}# moved\n  \n{ROWS[1]}{ROWS[2]}```\n",
    "header again": HEADER + ROWS[0] + HEADER + ROWS[1] + ROWS[2],
    "zero bytes": HEADER + ROWS[0] + "\0" * 50 + ROWS[1] + ROWS[2],
    "stray quote": HEADER.replace("\n", ",note\n") + BODY.replace("\n", ',"5 inch\n'),
    "newest first": HEADER + "".join(reversed(ROWS)),
    "typographic minus": CLEAN.replace(",-", ",−"),
    "accountants' minus": CLEAN.replace("-8.5", "(8.5)").replace("-9.25", "9.25-"),
    "units after values": CLEAN.replace("13.25", "13.25 V").replace("-8.5", "-8500 mA"),
    "thousands": CLEAN.replace("-8.5", '"-8,500.0 mA"').replace("-9.25", "-9 250 mA"),
    "unnamed time": CLEAN.replace("timestamp", ""),
    "German": "Zeit,Spannung [V],Strom [A],Temperatur\n" + BODY,
    "symbols": "t,U/V,I/A,temp_c\n" + BODY,
    "camel case": "DateTime,packVoltage,packCurrent,Temp1\n" + BODY,
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_gives_the_clean_result(read, name):
    samples = read(SPELLINGS[name])
    assert samples == SAMPLES
    assert (samples.notes, samples.progress) == ([], 1)


def test_chunks_may_end_anywhere(read, monkeypatch):
    monkeypatch.setattr(text, "CHUNK_BYTES", 7)
    assert read(CLEAN.replace("\n", "\r\n").encode("utf-16")) == SAMPLES


def test_names_in_a_legacy_code_page_need_it_named(read, refused):
    content = ("Время,Напряжение,Ток,Температура\n" + BODY).encode("cp1251")
    assert refused(content).option == "encoding"
    assert read(content, encoding="cp1251") == SAMPLES
    assert refused(content, encoding="hex").option == "encoding"
    assert refused(CLEAN, encoding="utf-16").option == "encoding"


def test_a_file_without_a_header_needs_its_columns_numbered(read, refused):
    assert refused(BODY).option == "columns"
    assert read(BODY, columns={"voltage": "2", "current": "3", "temperatures": "4"}) == SAMPLES


@pytest.mark.parametrize(
    "ending", ["2026-03-01T00:0", "2026-03-01T00:03:00Z,13", "2026-03-01T00:03:00Z,13.4,12.5,2"]
)
def test_a_cut_off_last_row_is_left_out(read, ending):
    samples = read(CLEAN + ending)
    assert (samples, samples.notes) == (SAMPLES, [(5, None)])


def test_a_totals_row_is_left_out(read):
    samples = read(CLEAN + "Total,39.9,-5.25,62.5\n")
    assert (samples, samples.notes) == (SAMPLES, [(5, None)])


def test_a_cut_off_gzip_file_is_read_as_far_as_it_goes(read):
    samples = read(gzip.compress(CLEAN.encode(), compresslevel=0)[:-10])
    assert (samples, samples.notes) == (SAMPLES[:2], [(None, None)])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2026-03-01T00:00:30Z,about 13,1,20", "'about 13' in 'voltage' is not a number"),
        ("2026-03-01T00:00:30Z,13 kg,1,20", "unknown unit"),
        ("2026-03-01T00:00:30Z,13,2,1,5,20", "6 fields"),
        ("2026-03-01T00:00:30Z,13", "2 fields"),
        ("noon,13,1,20", "'noon' is not a time"),
        ("2026-03-01,13,1,20", "is not a time"),
        ("9999-03-01T00:00:30Z,13,1,20", "is not a time"),
    ],
)
def test_a_bad_row_is_named_or_skipped_on_request(read, refused, row, cause):
    content = f"{HEADER}{ROWS[0]}{row}\n{ROWS[1]}{ROWS[2]}"
    error = refused(content)
    assert (error.line, error.option) == (3, "skip_bad_rows")
    assert cause in str(error)
    samples = read(content, skip_bad_rows=True)
    assert (samples, samples.notes) == (SAMPLES, [(3, None)])


def test_many_bad_rows_at_the_end_are_no_footer(refused):
    assert refused(CLEAN + "noon,13,1,20\n" * 11).line == 5


@pytest.mark.parametrize("marker", ["", "NaN", "inf", "n/a", "#DIV/0!", "unavailable", "-"])
def test_a_missing_value_is_not_a_number(read, marker):
    assert read(CLEAN.replace("-9.25", marker)).field("current") == [-8.5, None, 12.5]


def test_three_digits_after_a_mark_need_proof(read, refused):
    content = "time;voltage;current\n1772323200;3,300;1,500\n"
    assert refused(content).option == "decimal"
    assert read(content, decimal="comma").field("voltage") == [3.3]
    assert read(content, decimal="point").field("voltage") == [3300]
    assert read(content + "1772323201;3,300;0,500\n").field("voltage") == [3.3, 3.3]
    assert read(content.replace(",", ".").replace(";", ",")).field("voltage") == [3.3]


def test_a_comma_after_many_whole_numbers_is_not_guessed(refused):
    error = refused("time;voltage;current\n" + "1772323200;13;1\n" * 400 + "1772323201;13;1,500\n")
    assert (error.line, error.option) == (402, "decimal")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (HEADER, "no table"),
        (HEADER + "2026-03-01T00:00:00Z,1,2,3,4\n", "5 fields"),
        (HEADER + "2026-03-01T00:00:00Z,,,20\n", "no readings"),
        (b"PK\x03\x04 and so on", "spreadsheet"),
        (b"\x1f\x8b and no more gzip", "damaged"),
        (HEADER + "1" * 70_000, "line 2: the line is longer"),
        ("a," * 3000, "2,000 columns"),
        (gzip.compress(CLEAN.encode() + b"\0" * 2**23), "250 times"),
        ("time,current," + ",".join(f"cell_{n}" for n in range(513)) + "\n1,2", "512 cells"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_what_is_no_log_is_refused(refused, content, cause):
    assert cause in str(refused(content))


def test_the_size_is_limited(refused, monkeypatch):
    monkeypatch.setattr(text, "MAX_TEXT_BYTES", 100)
    assert "larger than" in str(refused(gzip.compress(CLEAN.encode())))


@pytest.mark.parametrize(("name", "cause"), [("", "not a file"), ("absent", "No such file")])
def test_a_path_that_is_no_file(tmp_path, name, cause):
    with pytest.raises(LogError, match=cause), open_log(tmp_path / name):
        pass


def test_an_unknown_option_value_is_refused():
    with pytest.raises(LogError, match="'volts' is not one of"):
        LogOptions(columns={"volts": "2"})


@given(
    st.sampled_from([content for content in SPELLINGS.values() if isinstance(content, str)]),
    st.lists(st.tuples(st.integers(0, 200), st.text('0123456789.,;:-+eZ"\n (', max_size=4))),
)
def test_damage_gives_samples_or_a_log_error(read, content, damage):
    for at, scribble in damage:
        content = content[:at] + scribble + content[at + 1 :]
    try:
        samples = read(content)
    except LogError as error:
        samples = error.cause
    assert samples
