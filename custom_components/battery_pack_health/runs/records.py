"""A run as it is stored and reported: its result in plain values. Times are POSIX seconds.

`procedures/results.py` says what each figure means.
"""

from typing import Any, Final, NotRequired, TypedDict, cast

from ..health.codec import to_plain
from ..procedures.codes import Kind
from ..procedures.results import Result
from .job import Job

# Finer than any bench measures; more digits would only fill the file.
SIGNIFICANT_DIGITS: Final = 5
_TIMES: Final = frozenset({"started", "ended", "time"})

type Curve = list[list[float]]


class FaultRecord(TypedDict):
    """Something that interrupted a run."""

    time: int
    phase: str
    reason: str
    role: str | None


class PointRecord(TypedDict):
    """A point of a calibration's knee."""

    volts: float
    charge_ah: float


class ShortfallRecord(TypedDict):
    """What a rejected cell reached, and what was required."""

    quantity: str
    reached: float
    required: float


class DischargeRecord(TypedDict):
    """One cell in one discharge of a screening."""

    stage: int
    cycle: int
    current_a: float
    capacity_ah: float
    at_least: bool
    total_ah: float | None
    resistance_ohm: float | None
    curve: Curve
    charged_ah: NotRequired[float | None]
    charged_from_empty: NotRequired[bool]


class CellRecord(TypedDict):
    """One slot of a screening."""

    slot: int
    verdict: str
    discharges: list[DischargeRecord]
    fade_percent: float | None
    shortfall: NotRequired[ShortfallRecord | None]


class _Figures(TypedDict, total=False):
    """What only some tests report. A figure is None unless the run got as far as measuring it."""

    capacity_ah: float | None
    temperature_c: float | None
    discharge_seconds: float | None
    # A pilot test.
    current_a: float | None
    end_volts: float | None
    reference_ah: float | None
    ratio_percent: float | None
    end_of_life: bool
    understated: bool
    # A calibration.
    guided: bool
    c_rate: float | None
    full: PointRecord | None
    before_knee: PointRecord | None
    after_knee: PointRecord | None
    left_percent: float | None
    outside_percent: float
    sigma_ah: float | None
    # A closed system's calibration.
    rated_kwh: float
    meter_behind_inverter: bool
    capacity_kwh: float | None
    sigma_kwh: float | None
    at_least: bool
    delivered_kwh: float | None
    recharged_kwh: float | None
    end_soc_percent: float | None
    # A screening.
    cells: list[CellRecord]
    balancing_unmeasured: bool


class Record(_Figures):
    """One run."""

    run_id: str
    kind: str
    origin: str
    rated_ah: float | None
    started: int
    ended: int | None
    reason: str | None
    valid: bool
    faults: list[FaultRecord]
    left_isolated: bool
    rejoin_unconfirmed: NotRequired[bool]
    curve: Curve


class RunStatus(TypedDict):
    """The run under way. Its curve is seconds, V and A; for a closed system, seconds, % and kW."""

    run_id: str
    kind: Kind
    guided: bool
    started: float
    phase: str
    progress: float
    unit: str
    charge_ah: NotRequired[float]
    delivered_kwh: NotRequired[float]
    next_step: str | None
    can_continue: bool
    slots: list[int]
    unsafe: bool
    curve: Curve


def record_of(job: Job, result: Result) -> Record:
    """Return a run as it is kept."""
    about = {"run_id": job.run_id, "origin": job.origin.value, "rated_ah": job.rated_ah or None}
    return cast(Record, _rounded(about | to_plain(result)))


def is_in_kwh(record: Record) -> bool:
    """Whether a run is a closed system's, whose figures and curve are of energy."""
    return "rated_kwh" in record


def _rounded(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _rounded(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_rounded(item) for item in value]
    if isinstance(value, float):
        return int(value) if key in _TIMES else float(f"{value:.{SIGNIFICANT_DIGITS}g}")
    return value
