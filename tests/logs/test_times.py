from datetime import UTC, datetime
from random import Random
from zoneinfo import ZoneInfo

import pytest

MOMENT = datetime(2026, 3, 21, 13, 4, 5, tzinfo=UTC).timestamp()
BERLIN = ZoneInfo("Europe/Berlin")
SPRING = datetime(2026, 3, 28, 22, tzinfo=UTC).timestamp()
AUTUMN = datetime(2026, 10, 24, 22, tzinfo=UTC).timestamp()


def log(*times, heading="time"):
    return f"{heading};voltage;current\n" + "".join(f"{time};13.2;1\n" for time in times)


def local(times):
    return log(*(f"{datetime.fromtimestamp(time, BERLIN):%Y-%m-%d %H:%M:%S}" for time in times))


@pytest.mark.parametrize(
    "text",
    [
        "2026-03-21T13:04:05Z",
        "2026-03-21 18:34:05+05:30",
        "2026-03-21 13:04:05 UTC",
        "2026-03-21 14:04:05 +0100",
        "2026/3/21 13:04:05",
        "21.03.2026 13:04:05,000",
        "21.03.26 13.04.05",
        "3/21/2026 1:04:05 PM",
        "21/03/2026, 13:04:05",
        "21-Mar-2026 13:04:05",
        "Sat, March 21, 2026 1:04:05 p.m.",
        "1774098245",
        "1774098245.0",
        "1774098245000",
        "1774098245000000",
        "1774098245000000000",
    ],
)
def test_spellings_of_one_moment(read, text):
    assert read(log(text)).field("time") == [MOMENT]


def test_twelve_at_night_and_at_noon(read):
    night, noon = read(log("3/21/2026 12:00 AM", "3/21/2026 12:00 PM")).field("time")
    assert (night % 86400, noon - night) == (0, 43200)


def test_date_and_time_in_columns_of_their_own(read):
    rows = "Date;Time;voltage;current\n21/03/2026;13:04:05;13.2;1\n"
    assert read(rows).field("time") == [MOMENT]
    named = rows.replace("Date;Time", "Dag;Klokke")
    assert read(named, columns={"date": "Dag", "time": "Klokke"}).field("time") == [MOMENT]


def test_a_date_that_reads_two_ways(read, refused):
    error = refused(log("01/02/2026 10:00"))
    assert str(error) == "line 2: '01/02/2026' could be 1 February 2026 or 2 January 2026"
    assert error.option == "date_order"
    second_of_january = datetime(2026, 1, 2, 10, tzinfo=UTC).timestamp()
    assert read(log("01/02/2026 10:00"), date_order="mdy")[0].time == second_of_january
    settled_late = log(*["01/02/2026 10:00"] * 400, "01/13/2026 10:00", "01/14/2026 10:00")
    assert read(settled_late)[0].time == second_of_january


@pytest.mark.parametrize("start", [SPRING, AUTUMN])
@pytest.mark.parametrize("step", [60, 600, 3600])
@pytest.mark.parametrize("order", [1, -1])
def test_a_change_of_the_clocks(read, refused, start, step, order):
    times = [start + seconds for seconds in range(0, 6 * 3600, step)]
    content = local(times[::order])
    assert read(content, time_zone="Europe/Berlin").field("time") == times
    error = refused(content)
    assert error.option == "time_zone"
    assert error.line > 2


def test_local_times_without_a_change_are_read_with_a_note(read):
    assert read(local([MOMENT, MOMENT + 3660])).notes == [(None, "time_zone")]
    assert read(local([MOMENT]), time_zone="Europe/Berlin").notes == []


def test_a_log_may_begin_in_the_hour_that_comes_twice(read):
    times = [AUTUMN + 2.5 * 3600, AUTUMN + 3.25 * 3600, AUTUMN + 4 * 3600, AUTUMN + 5 * 3600]
    assert read(local(times), time_zone="Europe/Berlin").field("time") == times


def test_a_wrong_or_unknown_zone(refused):
    assert "never happened" in str(refused(log("2026-03-29 02:30"), time_zone="Europe/Berlin"))
    for name in "Mars/Olympus", "../Berlin", "Europe":
        assert refused(log("2026-03-29 02:30"), time_zone=name).option == "time_zone"


@pytest.mark.parametrize(
    ("heading", "times"),
    [
        ("Time(S)", (0, 90)),
        ("time_ms", (0, 90000)),
        ("Test Time [min]", (0, 1.5)),
        ("hours", (0, 0.025)),
        ("Prog Time", ("00:00:00.000", "00:01:30.000")),
        ("Total Time", ("0d 00:00:00", "0d 00:01:30")),
    ],
)
def test_elapsed_times(read, refused, heading, times):
    content = log(*times, heading=heading)
    start = datetime(2026, 3, 21, 14, 4, 5)  # noqa: DTZ001
    dated = read(content, start=start, time_zone="Europe/Berlin")
    assert (dated.field("time"), dated.notes) == ([MOMENT, MOMENT + 90], [])
    assert read(content).notes == [(None, "start")]
    assert refused(content, need_dates=True).option == "start"


def test_a_bare_number_needs_its_unit(read, refused):
    content = log(46102.5, 46102.75)
    assert refused(content).option == "units"
    first, second = read(content, units={"time": "s"}).field("time")
    assert second - first == 0.25
    noon = datetime(2026, 3, 21, 12, tzinfo=UTC).timestamp()
    assert read(content, units={"time": "spreadsheet"}).field("time") == [noon, noon + 6 * 3600]


def test_a_time_of_day_runs_on_past_midnight(read):
    times = read(log("23:58:00", "23:59:00", "00:00:00", "00:01:00")).field("time")
    assert [time - times[0] for time in times] == [0, 60, 120, 180]


def test_an_elapsed_time_that_starts_again_is_refused(refused):
    error = refused(log(0, 10, 20, 0, 10, heading="time_s"))
    assert (error.line, error.option) == (5, "columns")


def test_the_date_is_preferred_to_a_testers_own_times(read):
    content = "Step Time,Time,Real Clock,voltage,current\n0,00:00:00,2026-03-21 13:04:05,13.2,1\n"
    assert read(content).field("time") == [MOMENT]


@pytest.mark.parametrize("content", [log("2026-03-21"), "a;voltage;current\n1;2;3\n", log("5 kg")])
def test_no_time(refused, content):
    assert refused(content).example == "time=NAME"


def test_rows_in_no_order_are_sorted(read):
    times = [MOMENT + second for second in range(50)]
    assert read(log(*Random(0).sample(times, 50))).field("time") == times


def test_one_step_back_is_passed_on_with_a_note_or_sorted_on_request(read):
    times = [MOMENT + minute * 60 for minute in (5, 6, 7, 8, 0, 1, 2)]
    samples = read(log(*times))
    assert (samples.field("time"), samples.notes) == (times, [(6, "sort")])
    samples = read(log(*times), sort=True)
    assert (samples.field("time"), samples.notes) == (sorted(times), [])
