import json

from hypothesis import given
from hypothesis import strategies as st
import pytest

from custom_components.battery_pack_health.health.codec import to_plain
from custom_components.battery_pack_health.health.spec import Chemistry
from custom_components.battery_pack_health.procedures.catalogue import PROCEDURES, restore
from custom_components.battery_pack_health.procedures.codes import Kind, Reason
from custom_components.battery_pack_health.procedures.limits import limits_for
from custom_components.battery_pack_health.procedures.settings import SettingsError
from custom_components.battery_pack_health.procedures.thinning import thin

from . import benches

GOOD = {
    "pilot": {"chemistry": "agm", "rated_ah": 1000, "pilot_ah": 100, "string_current_a": 100},
    "calibration": {"chemistry": "lfp", "cells": 16, "rated_ah": 100},
    "screening": {"chemistry": "lfp", "cells": 2.0, "rated_ah": 10},
}


def build(kind, **changes):
    return PROCEDURES[Kind(kind)].settings_type.from_dict(GOOD[kind] | changes)


@pytest.mark.parametrize(
    ("kind", "changes", "error"),
    [
        ("pilot", {"pilot_ah": None}, "pilot_ah: required"),
        ("pilot", {"pilot_ah": "100"}, "pilot_ah: invalid_value"),
        ("pilot", {"pilot_ah": float("nan")}, "pilot_ah: invalid_value"),
        ("pilot", {"pilot_ah": 10**400}, "pilot_ah: invalid_value"),
        ("pilot", {"pilot_ah": 0}, "pilot_ah: out_of_range"),
        ("pilot", {"pilot_ah": 2000}, "pilot_ah: pilot_above_rating"),
        ("pilot", {"manual": "no"}, "manual: invalid_value"),
        ("pilot", {"chemistry": "steam"}, "chemistry: invalid_value"),
        ("pilot", {"chemistry": "lfp"}, "end_volts: required"),
        ("pilot", {"chemistry": "custom"}, "cell_curve: required"),
        ("pilot", {"datasheet_ah": 600}, "datasheet_ah: out_of_range"),
        ("pilot", {"string_current_a": 0}, "string_current_a: current_out_of_bounds"),
        ("pilot", {"end_volts": 1.5}, "end_volts: voltage_out_of_bounds"),
        ("pilot", {"end_volts": 2.2}, "end_volts: end_above_charge"),
        ("pilot", {"recharge_volts": 2.6}, "recharge_volts: voltage_out_of_bounds"),
        ("pilot", {"recharge_volts": 2.0}, "recharge_volts: recharge_below_full"),
        ("pilot", {"reconnect_volts": 0.06}, "reconnect_volts: out_of_range"),
        ("pilot", {"recharge_c": 0.02}, "taper_c: taper_above_charge"),
        ("pilot", {"max_temperature_c": 70}, "max_temperature_c: out_of_range"),
        ("calibration", {"window_c": 1.1}, "window_c: out_of_range"),
        ("calibration", {"window_c": 0.1}, "discharge_c: aim_outside_window"),
        ("calibration", {"after_knee_percent": 9}, "after_knee_percent: knee_order"),
        (
            "calibration",
            {"before_knee_volts": 3.0, "after_knee_volts": 3.1},
            "after_knee_volts: knee_order",
        ),
        ("screening", {"cells": 1}, "cells: out_of_range"),
        ("screening", {"cells": 2.5}, "cells: invalid_value"),
        ("screening", {"dummies": [1, 2]}, "dummies: out_of_range"),
        ("screening", {"dummies": [3]}, "dummies: out_of_range"),
        ("screening", {"balancing": "bleed"}, "balance_a: required"),
        ("screening", {"plan": []}, "plan: plan_length"),
        ("screening", {"plan": [{}, {}], "cycles": 13}, "plan: plan_length"),
        ("screening", {"plan": [3]}, "plan: invalid_value"),
        ("screening", {"plan": [{"charge_volt": 3.5}]}, "plan: invalid_value"),
        ("screening", {"plan": [{"charge_volts": 3.7}]}, "plan: voltage_out_of_bounds"),
        ("screening", {"plan": [{"end_volts": 3.6}]}, "plan: end_above_charge"),
        ("screening", {"plan": [{"charge_a": 11}]}, "plan: current_out_of_bounds"),
        ("screening", {"plan": [{"charge_a": 0.1}]}, "plan: taper_above_charge"),
        ("screening", {"plan": [{"required_ah": -1}]}, "plan: out_of_range"),
        (
            "screening",
            {"stop_at_required_time": True},
            "stop_at_required_time: needs_required_time",
        ),
        ("screening", {"hold_end_voltage": True}, "hold_end_voltage: needs_setpoints"),
    ],
)
def test_a_bad_setting_is_named(kind, changes, error):
    with pytest.raises(SettingsError) as caught:
        build(kind, **changes)
    assert str(caught.value) == error


JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("charge_a"), inner),
    max_leaves=4,
)


@given(kind=st.sampled_from(sorted(GOOD)), data=st.data())
def test_any_json_gives_settings_that_can_be_stored_or_a_settings_error(kind, data):
    names = st.sampled_from(sorted(to_plain(build(kind))))
    try:
        settings = build(kind, **data.draw(st.dictionaries(names, JSON_VALUES, max_size=2)))
    except SettingsError:
        return
    assert type(settings).from_dict(json.loads(json.dumps(to_plain(settings)))) == settings


@pytest.mark.parametrize("chemistry", Chemistry)
def test_each_chemistrys_defaults_lie_within_its_bounds(chemistry):
    settings = build("screening", chemistry=chemistry, cell_curve=[[0, 1.0], [100, 2.7]])
    limits = settings.limits
    assert limits.min_volts < limits.lowest_end_volts <= limits.end_volts < limits.charged_volts
    assert limits.charged_volts < limits.charge_volts < limits.max_volts
    if chemistry not in ("agm", "flooded", "nimh"):
        assert (limits.charge_temperatures_c, limits.max_charge_share) == ((0, 45), 1.2)
    assert settings.warnings() == []


def test_a_custom_curve_cannot_widen_the_bounds_beyond_lithium():
    assert limits_for(Chemistry.CUSTOM, ((0, 3.0), (100, 9.0))).highest_charge_volts == 4.2


def test_a_higher_temperature_setting_does_not_apply_to_charging():
    bench = benches.screening(max_temperature_c=55)
    bench.rig.temperature_c = 46
    assert bench.refusal() == "over_temperature"


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({}, []),
        ({"string_current_a": 101}, ["rate_above_rating"]),
        ({"string_current_a": None}, ["rate_above_rating"]),
        ({"string_current_a": 1000, "datasheet_ah": 60}, []),
        ({"string_current_a": None, "datasheet_ah": 60}, ["datasheet_rate_varies"]),
        ({"string_current_a": 1000, "chemistry": "lfp", "end_volts": 2.5}, []),
    ],
)
def test_warns_above_a_tenth_of_c(changes, warnings):
    assert build("pilot", **changes).warnings() == warnings


@pytest.mark.parametrize(
    ("kind", "changes", "bound", "missing"),
    [
        ("pilot", {"manual": True}, ["main_voltage", "mains"], []),
        ("pilot", {"manual": True}, ["main_voltage", "mains", "supply"], ["temperature"]),
        (
            "pilot",
            {"string_current_a": None},
            ["main_voltage", "mains", "contact", "load", "supply", "temperature"],
            ["string_current", "load_current"],
        ),
        ("calibration", {}, [], []),
        ("calibration", {}, ["load_current"], ["load"]),
        ("calibration", {}, ["contact"], ["load", "supply", "partner_voltage", "temperature"]),
    ],
)
def test_what_a_bench_still_lacks(kind, changes, bound, missing):
    assert build(kind, **changes).missing_roles(["voltage", "current", *bound]) == missing


def test_a_run_needs_its_roles():
    with pytest.raises(SettingsError, match="current: required"):
        PROCEDURES[Kind.CALIBRATION](build("calibration"), ["voltage"], 0)


@pytest.mark.parametrize(
    "damage", [{"kind": "other"}, {"state": {}}, {"state": None}, {"roles": []}, {"settings": 1}]
)
def test_a_damaged_run_is_refused(damage):
    with pytest.raises(ValueError, match=r"\w"):
        restore(benches.pilot().run.as_dict() | damage)


def test_a_finished_run_stays_as_it_is():
    bench = benches.in_service().finish()
    bench.run.abort()
    assert restore(bench.stored).as_dict() == bench.run.as_dict() == bench.stored


@pytest.mark.parametrize("make", [benches.pilot, benches.guided])
def test_an_abort_before_the_first_step_touches_nothing(make):
    bench = make()
    bench.run.abort()
    assert (bench.finish().result.reason, bench.commands) == (Reason.ABORTED, [])


def test_thinning_keeps_the_ends_and_a_short_dip():
    points = [(x, 1.0 if x == 500 else 3.3) for x in range(1000)]
    thin(points, 10)
    assert len(points) == 10
    assert {(0, 3.3), (499, 3.3), (500, 1.0), (501, 3.3), (999, 3.3)} <= set(points)


@pytest.mark.parametrize("missing", ["kind", "roles", "settings"])
def test_a_stored_run_that_lacks_a_part_is_called_damaged(missing):
    stored = {"kind": "pilot", "roles": [], "settings": {}, "state": {}}
    del stored[missing]
    with pytest.raises(ValueError, match=f"damaged.*{missing}"):
        restore(stored)
