from custom_components.battery_pack_health.protocols.esphome import Kind
from custom_components.battery_pack_health.sources.esphome_pack import ReportInterval

VOLTAGE = (Kind.NUMBER, "voltage")


def heard(*reports):
    rhythm = ReportInterval()
    for time, value in reports:
        rhythm.heard(VOLTAGE, value, time)
    return rhythm


def test_a_node_that_reports_only_changes_may_stay_silent():
    assert not heard((0, 13.0), (5, 13.1), (10, 13.2)).has_stopped(86400)


def test_three_missed_reports_are_a_stop():
    rhythm = heard((0, 13.0), (2, 13.0), (62, 13.0))
    assert not rhythm.has_stopped(62 + 179)
    assert rhythm.has_stopped(62 + 181)


def test_the_state_sent_on_connecting_sets_no_rhythm():
    assert not heard((0, 13.0), (2, 13.0)).has_stopped(60)


def test_neither_does_a_single_repeat_nor_a_missing_value():
    assert not heard((0, 13.0), (5, 13.1), (6, 13.1), (7, 13.2), (8, 13.2)).has_stopped(600)
    assert not heard((0, None), (5, None), (10, None), (15, 13.0)).has_stopped(600)


def test_a_fast_node_is_allowed_a_hiccup():
    assert not heard((0, 13.0), (1, 13.0), (2, 13.0)).has_stopped(12)


def test_reconnecting_does_not_revive_an_old_value():
    rhythm = heard((0, 13.0), (10, 13.0), (20, 13.0))
    rhythm.reconnected()
    rhythm.heard(VOLTAGE, 13.0, 500)
    assert rhythm.has_stopped(501)

    rhythm.heard(VOLTAGE, 13.0, 510)
    assert not rhythm.has_stopped(511)
