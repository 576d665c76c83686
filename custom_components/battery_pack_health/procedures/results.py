"""What a run leaves behind. It is filled in as the run goes, so it also feeds a live chart."""

from dataclasses import dataclass, field

from .codes import CellVerdict, Kind, Phase, Reason


@dataclass(frozen=True, slots=True)
class Fault:
    """Something that interrupted a run."""

    time: float
    phase: Phase
    reason: Reason
    role: str | None = None  # the sensor or control concerned


@dataclass(slots=True, kw_only=True)
class Result:
    """What all three tests report. Times are POSIX seconds."""

    kind: Kind
    started: float
    ended: float | None = None
    reason: Reason | None = None  # why the measurement ended
    valid: bool = False
    faults: list[Fault] = field(default_factory=list)  # including those during the recharge
    left_isolated: bool = False  # the user has to recharge and reconnect it
    rejoin_unconfirmed: bool = False  # the contact reports closed, but no meter has shown it
    # Seconds since the start, V, A, and Ah taken out by the present discharge.
    curve: list[tuple[float, float, float, float]] = field(default_factory=list)


@dataclass(slots=True, kw_only=True)
class PilotResult(Result):
    """A pilot-cell test. The capacity and the ratio are only given for a valid run."""

    kind: Kind = Kind.PILOT
    current_a: float | None = None  # Is
    end_volts: float | None = None  # Es, per cell
    discharge_seconds: float | None = None
    temperature_c: float | None = None  # at the start of the discharge
    capacity_ah: float | None = None
    reference_ah: float | None = None  # the divisor: the datasheet's capacity, or the rating
    ratio_percent: float | None = None
    end_of_life: bool = False
    understated: bool = False  # lead-acid above 0.1 C, judged against its rating


@dataclass(frozen=True, slots=True)
class VoltagePoint:
    """The pack's voltage as measured, and the charge taken out until then."""

    volts: float
    charge_ah: float


@dataclass(slots=True, kw_only=True)
class CalibrationResult(Result):
    """A calibration. The capacity is only given for a valid run."""

    kind: Kind = Kind.CALIBRATION
    guided: bool = False
    full: VoltagePoint | None = None
    before_knee: VoltagePoint | None = None
    after_knee: VoltagePoint | None = None
    left_percent: float | None = None  # Y, as found at the last point
    outside_percent: float = 0.0  # of the charge, outside the current window
    capacity_ah: float | None = None
    sigma_ah: float | None = None
    c_rate: float | None = None
    temperature_c: float | None = None


@dataclass(slots=True, kw_only=True)
class EnergyResult(Result):
    """A closed system's calibration. Its curve has seconds, SoC in %, kW, and kWh delivered."""

    kind: Kind = Kind.CALIBRATION
    guided: bool = True
    rated_kwh: float
    meter_behind_inverter: bool = False  # then the capacity is the cells', before the inverter
    capacity_kwh: float | None = None
    sigma_kwh: float | None = None  # None for a lower bound
    at_least: bool = False  # it was not emptied, so the capacity is a lower bound
    delivered_kwh: float | None = None  # at the meter, net of any charging in between
    recharged_kwh: float | None = None  # that charging
    end_soc_percent: float | None = None
    discharge_seconds: float | None = None
    c_rate: float | None = None


@dataclass(slots=True, kw_only=True)
class CellDischarge:
    """One cell in one discharge of a screening."""

    stage: int  # of the plan, counted from 1
    cycle: int
    current_a: float
    capacity_ah: float
    at_least: bool  # it did not reach the end voltage, so it holds more than this
    total_ah: float | None = None  # with what it gave while held at the end voltage
    resistance_ohm: float | None = None
    curve: list[tuple[float, float]] = field(default_factory=list)  # Ah, V; latest cycle only
    charged_ah: float | None = None  # what it took in the charge before
    charged_from_empty: bool = False  # only then is that its whole charge capacity


@dataclass(frozen=True, slots=True)
class Shortfall:
    """What a rejected cell reached, and what was required of it."""

    quantity: str  # "ah" or "minutes" of a discharge, "volts" of a charge
    reached: float
    required: float


@dataclass(slots=True, kw_only=True)
class CellResult:
    """One slot of a screening."""

    slot: int
    verdict: CellVerdict = CellVerdict.UNTESTED
    discharges: list[CellDischarge] = field(default_factory=list)
    fade_percent: float | None = None  # first to last cycle, where both gave a figure
    shortfall: Shortfall | None = None


@dataclass(slots=True, kw_only=True)
class ScreeningResult(Result):
    """A screening. What was measured before an interruption is kept."""

    kind: Kind = Kind.SCREENING
    cells: list[CellResult] = field(default_factory=list)
    balancing_unmeasured: bool = False  # each `charged_ah` includes what a BMS bled off
