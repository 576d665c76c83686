"""The one line that sums a pack up. It never says more than the figures can carry."""

from enum import StrEnum
from typing import Final

from ..health.fit.estimator import ECHO_SHARE
from ..health.results import Snapshot, Status

# A band this wide, in points of the rating, spans both a good battery and a worn one.
ROUGH_BAND_POINTS: Final = 15.0
# This close to the end-of-life level, a replacement is a few years away at most.
WORN_MARGIN_POINTS: Final = 10.0


class Summary(StrEnum):
    """In order of precedence."""

    CHECK_SETTINGS = "check_settings"
    SUDDEN_CHANGE = "sudden_change"
    END_OF_LIFE = "end_of_life"
    SELF_DISCHARGE = "self_discharge"
    HIGH_RESISTANCE = "high_resistance"
    COLD_CHARGING = "cold_charging"
    WARRANTY_CLAIM = "warranty_claim"
    ABNORMAL_FADE = "abnormal_fade"
    WEAK_CELL = "weak_cell"
    UNBALANCED_CELL = "unbalanced_cell"
    HEAT_STRESS = "heat_stress"
    UNMEASURED = "unmeasured"
    AT_LEAST = "at_least"
    ECHO = "echo"
    CONFIRMING = "confirming"
    SOURCE_LOST = "source_lost"
    STALE = "stale"
    ROUGH = "rough"
    NEAR_END = "near_end"
    WORN = "worn"
    BY_BMS = "by_bms"
    GOOD = "good"


def summary(
    snapshot: Snapshot,
    rated: float,
    end_of_life_percent: float,
    doubted: bool,
    *,
    by_bms: bool = False,
) -> Summary:
    """Return the verdict.

    `doubted` says that the data contradicts a setting, and `by_bms` that nothing but the BMS's
    state of charge stands behind the figure.
    """
    if doubted:
        return Summary.CHECK_SETTINGS
    raised = {alert.value for alert in snapshot.alerts}
    for verdict in Summary:
        if verdict.value in raised:
            return verdict
    if (estimate := snapshot.estimate) is None:
        return Summary.UNMEASURED
    low, health, high = (100 * x / rated for x in (estimate.low, estimate.capacity, estimate.high))
    applies = {
        Summary.AT_LEAST: snapshot.at_least is not None,
        Summary.ECHO: snapshot.echoes_rating or (by_bms and health >= 100 * ECHO_SHARE),
        Summary.CONFIRMING: snapshot.status is Status.CONFIRMING,
        Summary.SOURCE_LOST: snapshot.status is Status.SOURCE_LOST,
        Summary.STALE: snapshot.status is not Status.UP_TO_DATE,
        Summary.ROUGH: high - low > ROUGH_BAND_POINTS,
        Summary.NEAR_END: low <= end_of_life_percent,
        Summary.WORN: health <= end_of_life_percent + WORN_MARGIN_POINTS,
        Summary.BY_BMS: by_bms,
    }
    return next((verdict for verdict, holds in applies.items() if holds), Summary.GOOD)
