"""Telling from the voltage which way a log's current is counted."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ..health.sample import Sample
from .errors import LogError

type Reading = tuple[float, float, float]  # time, volts, current in C

FLOWING_RATE = 0.02  # in C: a current, or a change of one, that shows in the voltage
STEP_SECONDS = 900  # over longer, too much else moves the voltage
MIN_STEPS = 8  # fewer could go one way by chance
WRONG_WAY_SHARE = 0.8
RUN_SHARE = 0.2  # of the rating: this much charge moves the voltage even on LFP's plateau
RUN_VOLTAGE_SHARE = 0.02  # more than a cloud or a change of temperature explains


def check_sign(samples: list[Sample], rated_ah: float, *, stated: bool) -> None:
    """Refuse a current that has no sign, or the wrong one unless the user has stated it."""
    readings = [
        (sample.time, sample.voltage, sample.current / rated_ah)
        for sample in samples
        if sample.voltage and sample.current is not None
    ]
    runs = set(_runs_agree(readings))
    rates = [rate for _, _, rate in readings]
    if runs == {True, False} and (min(rates) >= 0 or max(rates) <= 0):
        cause = "the current has the same sign while charging and while discharging"
        raise LogError(cause, None, "columns", "direction=NAME")
    if not stated and True not in runs and (runs or _steps_disagree(readings)):
        cause = "the voltage falls while the current is positive, so that seems to be a discharge"
        raise LogError(cause, None, "positive", "discharging")


def _runs_agree(readings: list[Reading]) -> Iterator[bool]:
    """For each long run of current one way, tell whether the voltage went that way too."""

    def way(pair: tuple[Reading, Reading]) -> int:
        before, (time, _, rate) = pair
        if not 0 <= time - before[0] <= STEP_SECONDS:
            return 0
        return (rate > FLOWING_RATE) - (rate < -FLOWING_RATE)

    for direction, run in groupby(pairwise(readings), way):
        pairs = list(run)
        moved = sum((later[0] - earlier[0]) * later[2] for earlier, later in pairs) / 3600
        rise = pairs[-1][1][1] / pairs[0][0][1] - 1
        if moved * direction > RUN_SHARE and abs(rise) > RUN_VOLTAGE_SHARE:
            yield rise * direction > 0


def _steps_disagree(readings: list[Reading]) -> bool:
    """Tell whether the voltage mostly steps down as the current steps up."""
    wrong_way = [
        (volts - volts_before) * (rate - rate_before) < 0
        for (time_before, volts_before, rate_before), (time, volts, rate) in pairwise(readings)
        if abs(rate - rate_before) > FLOWING_RATE
        and time - time_before <= STEP_SECONDS
        and volts != volts_before
    ]
    return len(wrong_way) >= MIN_STEPS and sum(wrong_way) > WRONG_WAY_SHARE * len(wrong_way)
