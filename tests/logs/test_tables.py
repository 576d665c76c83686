from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.health.spec import FadePoint
from custom_components.battery_pack_health.logs.tables import (
    TableError,
    parse_cell_curve,
    parse_fade_table,
)

FADE = (FadePoint(0, 0, 45), FadePoint(1461, 22000, 38.5))
CURVE = ((0, 2.5), (50, 3.3), (100, 3.45))


@pytest.mark.parametrize(
    "text",
    [
        "0,0,45\n1461,22000,38.5",
        "\ufeff0, 0, 45\r\n\r\n1461, 22000, 38,5\r\n",
        "1461\t22000\t38,5\n0\t0\t45",
        "0;0;45;\n1.461;22.000;38,5;",
        "years,throughput,capacity,source\n0,0,45,data sheet\n4,22000,38.5,warranty",
        "0 0 45\n1,461 22,000 38.5",
        '"0","0","45"\n"1461","22000","38,5"',
        "0 days 0 Ah 45 Ah\n4 years 22 kAh 38.5 Ah",
        "Warranty\nCapacity (Ah);Age (years);Throughput (kAh)\n45;0;0\n38,5;4;22",
        "age,throughput,capacity\nmonths,Ah,mAh\n0,0,45000\n48,22000,38500",
        "| Days | Throughput | Capacity |\n|---|---|---|\n| 0 | 0 | 45 |\n| 1461 | 22 000 | 38.5 |",
    ],
)
def test_fade_tables(text):
    assert parse_fade_table(text) == FADE


@pytest.mark.parametrize(
    "text",
    [
        "soc,voltage\n0,2.5\n50,3.3\n100,3.45",
        "100 % 3,45 V\n50 % 3,3 V\n0 % 2,5 V",
        "0: 2.500\n50: 3.300\n100: 3.450",
        "0;2,500\n50;3,300\n100;3,450",
        "OCV [mV]\tSoC [%]\n2500\t0\n3300\t50\n3450\t100",
        "```\n2.5 0\n3.3 50\n3.45 100\n```",
    ],
)
def test_curves(text):
    assert parse_cell_curve(text) == CURVE


def test_a_measured_plateau_may_wobble():
    assert parse_cell_curve("0 2.5\n40 3.301\n50 3.3\n100 3.5")[2] == (50, 3.301)


@pytest.mark.parametrize("parse", [parse_fade_table, parse_cell_curve])
def test_blank_text_is_no_table(parse):
    assert parse(" \n") == ()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("days,throughput,capacity", "line 1: there are no rows"),
        ("0,0,45", "line 1: a table needs at least two rows"),
        ("0,0,45\n365,7300,42,5", "line 2: '365,7300,42,5' should be 3 numbers"),
        ("0;0;45\n365;7,300;42", "line 2: '7,300' can be read in two ways: write 7300 or 7.3000"),
        ("0;0;45.5\n365;7300;4.2.5", "line 2: '4.2.5' is not a number"),
        ("0,0,45\n365,7300,80 %", "line 2: '%' is not a unit of capacity"),
        ("days,cycles,capacity\n0,0,45\n1,1,44", "line 1: the column of throughput in Ah is in"),
        ("0,0,45\n365,7300,-42", "line 2: '-42' is not possible"),
        ("0,0,45\n0,7300,42", "line 2: it has the same age as line 1"),
        ("0,10,45\n365,5,42", "line 2: the throughput must grow"),
        ("0,0,45\n365,7300,46", "line 2: the capacity must not grow"),
        ("0,0,45\n365,7300,0", "line 2: the capacity must be above zero"),
        ("0,0,45\n" * 1002, "more than 1,001 rows"),
        ("1" * 100_001, "longer than"),
    ],
    ids=lambda text: text[:40],
)
def test_bad_fade_tables(text, message):
    with pytest.raises(TableError) as caught:
        parse_fade_table(text)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 2.5\n0.5 3.3\n1 3.45", "from 10 % or less to 90 % or more"),
        ("soc,volts\nn/a,2.5\n5,3\n100,3.5", "line 2: 'n/a,2.5' should be 2 numbers"),
        ("0 2.5\n110 3.45", "line 2: a state of charge of 110"),
        ("0 2500\n100 3450", "line 1: 2500 V is too high"),
        ("0 3.45\n100 2.5", "line 2: the voltage must rise"),
        ("0 3.3\n100 3.3", "line 2: the voltage must rise"),
    ],
)
def test_bad_curves(text, message):
    with pytest.raises(TableError, match=message):
        parse_cell_curve(text)


@given(st.text('0123456789.,; \t\n%Ve-"', max_size=40))
def test_any_text_gives_a_rising_curve_or_a_table_error(text):
    try:
        curve = parse_cell_curve(text)
    except TableError:
        return
    assert [volts for _, volts in curve] == sorted(volts for _, volts in curve)
