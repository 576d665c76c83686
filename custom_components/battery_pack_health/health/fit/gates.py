"""The eight fixed plausibility tests."""

from typing import NamedTuple

from ..model.fade import StandardFade
from ..results import Verdict
from ..spec import FixedTest, GateSettings

ROUNDING = 1e-9  # the limits themselves pass


class Aged(NamedTuple):
    """A capacity, and the pack's age on both axes when it was measured."""

    capacity: float
    days: float
    throughput: float


def failed_test(
    settings: GateSettings, fade: StandardFade, now: Aged, last: Aged | None
) -> Verdict | None:
    """Return why the first of the chosen tests to fail did so, or None if all pass."""
    band = settings.band_percent / 100 + ROUNDING
    for test in settings.fixed_tests:
        by_days = test.endswith("days")
        axis, age = (fade.days, now.days) if by_days else (fade.throughput, now.throughput)
        if test in (FixedTest.BAND_DAYS, FixedTest.BAND_THROUGHPUT):
            if abs(now.capacity - axis.capacity(age)) > band * axis.capacity(age):
                return Verdict.OUTSIDE_BAND
        elif test in (FixedTest.BAND_INVERSE_DAYS, FixedTest.BAND_INVERSE_THROUGHPUT):
            if abs(age - axis.age(now.capacity)) > band * axis.age(now.capacity):
                return Verdict.OUTSIDE_BAND
        elif last is not None:
            between = age - (last.days if by_days else last.throughput)
            change = abs(now.capacity - last.capacity)
            if test in (FixedTest.STEP_DAYS, FixedTest.STEP_THROUGHPUT):
                excess = change - (axis.new - axis.capacity(between))
            else:
                excess = axis.age(axis.new - change) - between
            if excess > ROUNDING:
                return Verdict.STEP_TOO_LARGE
    return None
