"""Home Assistant's history export."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
import sqlite3

import pytest

from custom_components.battery_pack_health.health.sample import Period, Sample
from custom_components.battery_pack_health.logs import LogError, history, open_log
from custom_components.battery_pack_health.logs.sorting import Sorter

START = 1772323200


def export(**entities):
    return "entity_id,state,last_changed\n" + "".join(
        f"sensor.{entity},{state},{datetime.fromtimestamp(START + seconds, UTC).isoformat()}\n"
        for entity, states in entities.items()
        for seconds, state in states.items()
    )


def test_entities_are_merged_in_order_of_time(read):
    samples = read(
        export(
            bms_cell_voltage_10={0.2: 3.4},
            bms_cell_voltage_2={0.1: 3.3},
            bms_current={0.05: 10, 60: "unavailable", 90: -5, 90.2: -6},
            bms_delta_cell_voltage={0: 0.1, 45: 0.2},
            bms_operation_status={0: "Charging"},
            bms_total_voltage={0: 13.2, 30: 13.3},
        )
    )
    assert samples == [
        Sample(START + seconds, volts, amps, cell_voltages=(3.3, 3.4))
        for seconds, volts, amps in (
            (0, 13.2, 10),
            (30, 13.3, 10),
            (60, 13.3, None),
            (90, 13.3, -5),
            (90.2, 13.3, -6),
        )
    ]
    assert samples.progress == 1


@pytest.mark.parametrize("states_after", [{}, {7300: 1, 10800: 2}])
def test_hourly_statistics_are_marked_as_means(read, states_after):
    values = {0: 1, 3600: 2, 7200: 3} | states_after
    periods = read(export(voltage=values, current=values)).field("period")
    assert periods == [Period(3600)] * 3 + [None] * len(states_after)


def test_a_missing_entity_and_a_bad_state(read, refused):
    assert "'sensor.ups_voltage'" in str(refused(export(ups_voltage={0: 13})))
    content = export(voltage={0: 13}, current={0: 1, 10: "high"})
    assert (refused(content).line, refused(content).option) == (4, "skip_bad_rows")
    assert read(content, skip_bad_rows=True).field("current") == [1, None]


def test_the_entities_are_limited(refused, monkeypatch):
    monkeypatch.setattr(history, "MAX_COLUMNS", 1)
    assert refused(export(voltage={0: 13}, current={0: 1})).line == 3


def test_a_log_may_be_read_from_any_thread_and_left_early(tmp_path):
    path = tmp_path / "history.csv"
    path.write_text(export(voltage={0: 13, 10: 14}, current={0: 1}))
    with open_log(path) as log, ThreadPoolExecutor(1) as executor:
        assert executor.submit(next, iter(log)).result().voltage == 13
    assert list(log) == []


def test_a_full_disk_is_reported():
    def rows():
        yield 0.0, ()
        raise sqlite3.OperationalError("database or disk is full")

    sorter = Sorter()
    with pytest.raises(LogError, match="disk is full"):
        sorter.add(rows())
    sorter.close()
