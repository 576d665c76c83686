from dataclasses import replace

import pytest

from custom_components.battery_pack_health.procedures.due import (
    Partner,
    Usage,
    partner_readings,
    too_soon,
    urgency,
    whose_turn,
)
from custom_components.battery_pack_health.procedures.settings import CalibrationSettings

PACK = {"chemistry": "lfp", "cells": 16, "rated_ah": 100}
RULES = CalibrationSettings.from_dict(PACK | {"due_cycles": 50, "due_uses": 200, "due_days": 90})
PARTNER = Partner(voltage=53.0, current_a=-30, soc_percent=80, max_current_a=100)


@pytest.mark.parametrize(
    ("usage", "due"),
    [
        (Usage(cycles=49, uses=199, days=89), False),
        (Usage(cycles=50), True),
        (Usage(uses=200), True),
        (Usage(days=90), True),
        (Usage(cycles=500, days_since_calibration=29), False),
        (Usage(cycles=500, days_since_calibration=30), True),
    ],
)
def test_any_rule_makes_it_due_but_not_within_the_frequency_limit(usage, due):
    assert (urgency(RULES, usage) >= 1) == due
    assert too_soon(RULES, usage) == (usage.days_since_calibration == 29)


def test_nothing_is_due_until_a_rule_is_set():
    assert urgency(CalibrationSettings.from_dict(PACK), Usage(cycles=9999, days=9999)) == 0


def test_the_most_overdue_pack_goes_first():
    assert whose_turn({"a": 1.1, "b": 2.0, "c": 0.5}) == "b"
    assert whose_turn({"b": 1.0, "a": 1.0}) == "a"
    assert whose_turn({"a": 0.9}) is None


@pytest.mark.parametrize(
    ("changes", "own_a", "running", "ready"),
    [
        ({}, -70, False, True),
        ({}, -71, False, False),
        ({}, -71, True, True),
        ({"current_a": -101}, 0, True, False),
        ({"soc_percent": 49}, 0, False, False),
        ({"soc_percent": 49}, 0, True, True),
        ({"soc_percent": 9}, 0, True, False),
        ({"soc_percent": None}, 0, False, False),
        ({"voltage": None}, 0, False, False),
        ({"under_test": True}, 0, False, False),
    ],
)
def test_the_partners_must_be_able_to_carry_the_load(changes, own_a, running, ready):
    partner = replace(PARTNER, **changes)
    readings = partner_readings(
        RULES, [partner], own_volts=53, own_current_a=own_a, running=running
    )
    assert readings["partner_ready"].value is ready
    assert readings["partner_under_test"].value is partner.under_test


def test_partners_share_the_load_and_the_furthest_gives_their_voltage():
    partners = [PARTNER, replace(PARTNER, voltage=53.2), replace(PARTNER, voltage=None)]
    readings = partner_readings(RULES, partners, own_volts=53.05, own_current_a=-120, running=False)
    assert readings["partner_ready"].value
    assert readings["partner_voltage"].value == 53.2
