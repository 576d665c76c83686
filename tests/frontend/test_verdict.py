import pytest

from custom_components.battery_pack_health.frontend.verdict import Summary, summary
from custom_components.battery_pack_health.health.results import Alert, Estimate, Snapshot, Status


def verdict(
    capacity=180, margin=4, *, doubted=False, by_bms=False, status=Status.UP_TO_DATE, **figures
):
    estimate = capacity and Estimate(0, capacity, capacity - margin, capacity + margin)
    return summary(
        Snapshot(status=status, estimate=estimate, **figures), 200, 70, doubted, by_bms=by_bms
    )


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({}, Summary.GOOD),
        ({"alerts": {Alert.STORAGE_STRESS}}, Summary.GOOD),
        ({"capacity": 161}, Summary.GOOD),
        ({"capacity": 160}, Summary.WORN),
        ({"capacity": 144}, Summary.NEAR_END),
        ({"margin": 16}, Summary.ROUGH),
        ({"status": Status.NEEDS_CALIBRATION}, Summary.STALE),
        ({"status": Status.CONFIRMING}, Summary.CONFIRMING),
        ({"echoes_rating": True}, Summary.ECHO),
        ({"capacity": None}, Summary.UNMEASURED),
        ({"alerts": {Alert.UNBALANCED_CELL}}, Summary.UNBALANCED_CELL),
        ({"alerts": {Alert.SELF_DISCHARGE, Alert.ABNORMAL_FADE}}, Summary.SELF_DISCHARGE),
        ({"alerts": {Alert.WEAK_CELL}}, Summary.WEAK_CELL),
        ({"alerts": {Alert.WEAK_CELL, Alert.ABNORMAL_FADE}}, Summary.ABNORMAL_FADE),
        ({"alerts": set(Alert) - {Alert.SUDDEN_CHANGE}}, Summary.END_OF_LIFE),
        ({"alerts": set(Alert)}, Summary.SUDDEN_CHANGE),
        ({"alerts": {Alert.COLD_CHARGING, Alert.WARRANTY_CLAIM}}, Summary.COLD_CHARGING),
        ({"alerts": {Alert.WARRANTY_CLAIM, Alert.ABNORMAL_FADE}}, Summary.WARRANTY_CLAIM),
        ({"alerts": {Alert.HEAT_STRESS}}, Summary.HEAT_STRESS),
        ({"by_bms": True}, Summary.ECHO),
        ({"by_bms": True, "capacity": 170}, Summary.BY_BMS),
        ({"at_least": 176}, Summary.AT_LEAST),
        ({"status": Status.SOURCE_LOST}, Summary.SOURCE_LOST),
        ({"alerts": {Alert.END_OF_LIFE}, "capacity": None}, Summary.END_OF_LIFE),
        ({"alerts": {Alert.END_OF_LIFE}, "capacity": 100, "doubted": True}, Summary.CHECK_SETTINGS),
    ],
)
def test_the_verdict_says_no_more_than_the_figures_carry(facts, expected):
    assert verdict(**facts) is expected
