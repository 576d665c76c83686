"""Telling from the voltage, the SoC or a column of states which way a log's current is counted."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby, islice, pairwise
import re

from ..health.sample import Sample
from .errors import LogError
from .fields import DISCHARGING
from .names import Heading
from .phrases import phrase

type Reading = tuple[float, float, float]  # time, volts, current in C

FLOWING_RATE = 0.02  # in C: a current, or a change of one, that shows in the voltage
STEP_SECONDS = 900  # over longer, too much else moves the voltage
MIN_STEPS = 8  # fewer could go one way by chance
WRONG_WAY_SHARE = 0.8
RUN_SHARE = 0.2  # of the rating: this much charge moves the voltage even on LFP's plateau
RUN_VOLTAGE_SHARE = 0.02  # more than a cloud or a change of temperature explains
SOC_STEP_SECONDS = 7200  # over a longer gap, the flow that moved the SoC was not seen
SOC_STEP_PERCENT = (0.5, 25)  # less is noise; more is a glitch or a recalibration
SIGNED_ROWS = 20  # a tester that writes no sign may still give a few readings below zero
SEARCHED_ROWS = 200_000
_STATE_NAME = re.compile(
    r"((step|battery|charge|base|basic) )?"
    r"(state|status|mode|type|st|md|direction|zustand|état|estado|stato)"
)
_CHARGING = re.compile(r"carg|caric|charg|chg|c-c|laden|заряд|充电|^c$", re.IGNORECASE)
# A switch's position, as in "discharge enabled", says nothing of which way the current goes.
_PERMISSION = re.compile(r"abled?\b|allow|permit|forbid|\b(on|off|not?)\b", re.IGNORECASE)
_NOT_ZERO = re.compile(r"[^eE]*[1-9]")


def find_direction(headings: list[Heading], flow: int, rows: Iterable[list[str]]) -> int | None:
    """Return the column that says "charge" or "discharge", if the flow's own has no sign."""
    states = [i for i, heading in enumerate(headings) if _STATE_NAME.fullmatch(heading.name)]
    if not states:
        return None
    charging, discharging, negative = Counter[int](), Counter[int](), 0
    for row in islice(rows, SEARCHED_ROWS):
        if len(row) <= max(flow, *states) or not _NOT_ZERO.match(row[flow]):
            continue
        negative += row[flow].lstrip().startswith(("-", "−", "("))
        if negative >= SIGNED_ROWS:
            return None
        for index in states:
            if _PERMISSION.search(state := row[index].strip()):
                continue
            if DISCHARGING.search(state):
                discharging[index] += 1
            elif _CHARGING.search(state):
                charging[index] += 1
        if any(min(charging[i], discharging[i]) > 10 * SIGNED_ROWS for i in states):
            break
    best = max(states, key=lambda index: discharging[index])
    return best if discharging[best] > 10 * negative else None


def soc_disagrees(samples: list[Sample]) -> bool:
    """Tell whether the SoC mostly falls as the flow goes in, and rises as it goes out."""
    least, most = SOC_STEP_PERCENT
    wrong_way: list[bool] = []
    soc, moved = None, 0.0
    for before, sample in pairwise(samples):
        if not 0 <= (seconds := sample.time - before.time) <= SOC_STEP_SECONDS:
            soc = None
        moved += flow_of(sample) * seconds
        if sample.soc is not None and (soc is None or abs(sample.soc - soc) >= least):
            if soc is not None and moved and abs(sample.soc - soc) <= most:
                wrong_way.append((sample.soc - soc) * moved < 0)
            soc, moved = sample.soc, 0.0
    return _mostly(wrong_way)


def flow_of(sample: Sample) -> float:
    """Return the current, or a closed system's power."""
    return sample.current or sample.power or 0.0


def wrong_sign(evidence: str, roles: set[str]) -> LogError:
    """Say that the flow is counted the other way round, and what changes that."""
    if "direction" in roles:
        return LogError(
            phrase("sign_against_direction", evidence=evidence), None, "columns", "direction=NAME"
        )
    if inward := roles & {"charge_current", "charge_power"}:
        cause = phrase("directions_swapped", evidence=evidence)
        return LogError(cause, None, "columns", f"{min(inward)}=NAME")
    cause = phrase("sign_reversed", evidence=evidence)
    return LogError(cause, None, "positive", "discharging")


def check_sign(samples: list[Sample], rated_ah: float, roles: set[str], *, stated: bool) -> None:
    """Refuse a current that has no sign, or the wrong one unless the user has stated it."""
    readings = [
        (sample.time, sample.voltage, sample.current / rated_ah)
        for sample in samples
        if sample.voltage and sample.current is not None
    ]
    runs = set(_runs_agree(readings))
    rates = [rate for _, _, rate in readings]
    if runs == {True, False} and (min(rates) >= 0 or max(rates) <= 0):
        cause = phrase("no_sign")
        raise LogError(cause, None, "columns", "direction=NAME")
    if not stated and True not in runs and (runs or _steps_disagree(readings)):
        raise wrong_sign(phrase("voltage_falls"), roles)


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
    return _mostly(wrong_way)


def _mostly(wrong_way: list[bool]) -> bool:
    return len(wrong_way) >= MIN_STEPS and sum(wrong_way) > WRONG_WAY_SHARE * len(wrong_way)
