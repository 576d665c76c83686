"""Files that could pass for what they are not: another unit, sign, circuit, time or pack."""

from datetime import UTC, datetime
from io import BytesIO

from openpyxl import Workbook
import pytest

from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec

TEN = datetime(2026, 3, 14, 10, tzinfo=UTC).timestamp()


def table(names, values, time="2026-03-14 10:{:02}:00"):
    return f"Time,{names}\n" + "".join(f"{time.format(n)},{values}\n" for n in range(4))


@pytest.mark.parametrize(
    ("content", "amps"),
    [
        (table("voltagemV,currentmA", "52000,300"), 0.3),
        (",V,mA\n" + table("Voltage,Current", "52,300"), 0.3),
        (table("Voltage (V DC),Current (A AC),Current (A DC)", "52,1,3"), 3),
        (table("Voltage,Current (A; + = charging)", "52,3"), 3),
        (table("Voltage,Current (A avg)", "52,3"), 3),
        (table("House bank voltage,House bank current", "52,3"), 3),
        (table("Battery voltage,Meter power (W),Power (W)", "52,900,104"), 2),
        *(
            (table("Voltage,Current,Status", f"52,3,{word}"), -3)
            for word in ("Décharge", "Ontladen", "Descargando", "Scarica", "Entlädt")
        ),
        (table("Voltage,Current,Status", "52,3,Discharge enabled"), 3),
    ],
)
def test_the_current_is_read_in_its_unit_and_direction(read, content, amps):
    assert {(each.voltage, each.current) for each in read(content)} == {(52, amps)}


@pytest.mark.parametrize(
    ("name", "option"),
    [
        ("Current [A*10]", "units"),
        ("Current (A x 10)", "units"),
        ("Current (A AC)", "columns"),
        ("Current (A max)", "columns"),
        ("Current (A; discharge positive)", "columns"),
        ("Meter power (W)", "columns"),
        ("Home power (W)", "columns"),
        ("EPS current", "columns"),
    ],
)
def test_a_flow_that_is_scaled_or_of_something_else_is_asked_about(refused, name, option):
    assert refused(table(f"Battery voltage,{name}", "52,3")).option == option


@pytest.mark.parametrize("time", ["2026031410{:02}00", "2026031410{:02}"])
def test_a_date_and_time_of_digits_alone(read, time):
    assert read(table("Voltage,Current", "52,3", time)).field("time")[:2] == [TEN, TEN + 60]


def test_times_that_a_spreadsheet_has_rounded_are_refused(refused):
    assert "rounded" in refused(table("Voltage,Current", "52,3", "1.77348E+12")).cause


def test_a_date_of_digits_is_not_its_own_time_of_day(refused):
    assert refused(table("Voltage,Current", "52,3", "2026031{}").replace("Time", "Date")).line


def packs(*rows):
    lines = (f"2026-03-14 10:{minute:02}:00,{pack},52,3\n" for minute, pack in rows)
    return "Time,Pack,Voltage,Current\n" + "".join(lines)


@pytest.mark.parametrize(
    "rows",
    [
        [(0, 1), (0, 2), (1, 1), (1, 2)],
        [(0, 1), (1, 2), (2, 1), (3, 2)],
        [(minute, pack) for pack in "AB" for minute in range(30)],
    ],
)
def test_rows_of_two_packs_are_not_read_as_one(refused, rows):
    assert "one battery's rows" in refused(packs(*rows)).cause


def test_a_pack_may_be_renamed(read):
    assert len(read(packs((0, "old"), (1, "old"), (2, "new"), (3, "new")))) == 4


def values(*rows):
    lines = (f"2026-03-14 10:0{minute}:00,{row}\n" for minute, some in rows for row in some)
    return "time,battery,sensor,value\n" + "".join(lines)


def test_two_packs_with_a_row_for_each_value_are_kept_apart(read, refused):
    both = ("a,voltage,52", "a,current,1", "b,voltage,53", "b,current,2")
    content = values((0, both), (1, both))
    assert "more than one" in refused(content).cause
    chosen = read(content, columns={"voltage": "b voltage", "current": "b current"})
    assert {(each.voltage, each.current) for each in chosen} == {(53, 2)}


def test_a_series_is_one_however_its_accents_are_encoded(read):
    names = "K\u00fcche", "Ku\u0308che"
    content = values(
        *((n, (f"{at},voltage,52", f"{at},current,{n}")) for n, at in enumerate(names))
    )
    assert read(content).field("current") == [0, 1]


@pytest.mark.parametrize(
    ("value", "style"), [(1.04, '0.0\\ "kW"'), (1.04, '#,##0" kW";-#,##0" kW"'), (1040, '0.0,"kW"')]
)
def test_a_unit_in_a_workbooks_number_format(read, value, style):
    book, saved = Workbook(), BytesIO()
    book.active.append(["Time", "Voltage", "Power"])
    for minute in range(3):
        book.active.append([f"2026-03-14 10:0{minute}", 52, value])
        book.active.cell(minute + 2, 3).number_format = style
    book.save(saved)
    assert read(saved.getvalue()).field("current") == [20] * 3


def test_a_state_of_charge_in_tenths_is_asked_about(read, refused):
    content = table("Voltage,Current,SoC", "52,1,650")
    pack = PackSpec(chemistry=Chemistry.LFP, cells=16, rated_ah=100)
    assert refused(content, pack).example == "soc=0.1%"
    assert read(content, pack, units={"soc": "0.1%"})[0].soc == 65


def test_series_side_by_side_are_read_only_if_their_times_agree(read, refused):
    def content(step):
        rows = (f"2026-03-14 10:0{n},52,2026-03-14 10:{n * step:02},3\n" for n in range(4))
        return "Time,Voltage,Time,Current\n" + "".join(rows)

    assert len(read(content(1))) == 4
    assert "different times" in refused(content(5)).cause
    assert len(read(content(5), columns={"time": "1"})) == 4
