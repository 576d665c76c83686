"""What the science hands out. Capacities are in Ah, or in kWh for a closed system."""

from dataclasses import dataclass
from enum import StrEnum


class Alert(StrEnum):
    """Conditions that need the user's attention."""

    END_OF_LIFE = "end_of_life"
    ABNORMAL_FADE = "abnormal_fade"
    STORAGE_STRESS = "storage_stress"
    WEAK_CELL = "weak_cell"
    UNBALANCED_CELL = "unbalanced_cell"
    SELF_DISCHARGE = "self_discharge"
    HIGH_RESISTANCE = "high_resistance"
    SUDDEN_CHANGE = "sudden_change"
    COLD_CHARGING = "cold_charging"
    HEAT_STRESS = "heat_stress"
    WARRANTY_CLAIM = "warranty_claim"


class Finding(StrEnum):
    """What is wrong with a cell."""

    WEAK = "weak"
    UNBALANCED = "unbalanced"
    SELF_DISCHARGE = "self_discharge"
    HIGH_RESISTANCE = "high_resistance"


# The gravest first.
CELL_ALERTS = {
    Finding.SELF_DISCHARGE: Alert.SELF_DISCHARGE,
    Finding.HIGH_RESISTANCE: Alert.HIGH_RESISTANCE,
    Finding.WEAK: Alert.WEAK_CELL,
    Finding.UNBALANCED: Alert.UNBALANCED_CELL,
}


class Status(StrEnum):
    """What the estimate is waiting for."""

    NO_READINGS = "no_readings"
    SOURCE_LOST = "source_lost"  # there were readings; only a live caller knows that they stopped
    NEEDS_FULL_CHARGE = "needs_full_charge"
    NEEDS_DEEP_DISCHARGE = "needs_deep_discharge"
    NEEDS_CALIBRATION = "needs_calibration"  # weeks of everyday use have measured nothing
    NEEDS_REST = "needs_rest"  # lead-acid, which is never sent deep in everyday use
    CHECK_CURRENT_SIGN = "check_current_sign"
    CHECK_CELL_COUNT = "check_cell_count"
    CONFIRMING = "confirming"  # the last measurement was rejected; the next will decide
    SUDDEN_CHANGE = "sudden_change"  # the figure has jumped, and nobody has said why
    UP_TO_DATE = "up_to_date"


class Remedy(StrEnum):
    """What would do most for the figure."""

    FULL_CHARGE = "full_charge"
    DEEPER_DISCHARGE = "deeper_discharge"
    REST = "rest"
    CALIBRATION = "calibration"


class Suspicion(StrEnum):
    """A setting that the data contradicts."""

    INVERTED_SIGN = "inverted_sign"
    CELL_COUNT = "cell_count"
    RATING = "rating"
    CURRENT_WRAPS = "current_wraps"  # past 32.8 or 327.7 A, it shows the other sign
    UNEQUAL_GAIN = "unequal_gain"  # the sensor counts a charge and a discharge differently


class Method(StrEnum):
    """How a measurement was made."""

    FULL_TO_EMPTY = "full_to_empty"
    PARTIAL = "partial"
    BMS_SOC = "bms_soc"
    CALIBRATION = "calibration"
    MANUAL = "manual"
    PILOT = "pilot"


class Verdict(StrEnum):
    """Why a measurement was accepted or rejected."""

    FIRST = "first"
    PLAUSIBLE = "plausible"
    REFERENCE = "reference"  # a calibration, or a figure that the user entered
    CONFIRMED_CHANGE = "confirmed_change"
    TOO_HIGH = "too_high"
    TOO_LOW = "too_low"
    TOO_UNCERTAIN = "too_uncertain"
    OUTSIDE_BAND = "outside_band"
    STEP_TOO_LARGE = "step_too_large"
    WITHDRAWN = "withdrawn"  # by the user
    SUPERSEDED = "superseded"  # made under a setting that has been corrected since


@dataclass(frozen=True, slots=True)
class Estimate:
    """The published capacity and its 90 % band."""

    time: float
    capacity: float
    low: float
    high: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Measurement:
    """One capacity measurement with its verdict."""

    time: float
    capacity: float
    sigma: float
    method: Method
    accepted: bool
    verdict: Verdict
    throughput: float = 0.0  # lifetime total at the time
    c_rate: float | None = None
    temperature_c: float | None = None
    bias: float = 0.0  # the part of sigma that repeating the measurement would not average out
    start: float | None = None  # when the counted span began
    delivered: float = 0.0  # what a closed system really gave, whatever its BMS made of that
    gain: float = 1.0  # of the current sensor, for which it has been corrected
    gain_sigma: float = 0.0  # as a share; part of both `sigma` and `bias`

    @property
    def emptying_rate(self) -> float | None:
        """The C-rate, if the discharge ran to an end voltage, which a faster one reaches sooner."""
        return self.c_rate if self.method in (Method.FULL_TO_EMPTY, Method.CALIBRATION) else None


@dataclass(frozen=True, slots=True)
class Advice:
    """The one thing that would help most. Widths are the band's half, in points of the rating."""

    remedy: Remedy
    floor_percent: int | None = None  # how far down to go
    half_width: float | None = None  # now, if there is a figure
    expected_half_width: float | None = None  # afterwards, where the model can say


@dataclass(frozen=True, slots=True, kw_only=True)
class CellHealth:
    """One cell of the string. None means that the data cannot carry it yet."""

    number: int | None  # counted from 1; None for the lowest cell of a BMS that names no cells
    finding: Finding | None = None
    capacity_ah: float | None = None
    low_ah: float | None = None  # the 90 % band; alone, it means "at least"
    high_ah: float | None = None
    deficit_percent: float | None = None  # how much less it holds than the typical cell
    below_top_ah: float | None = None  # what it lacks when the first cell is full
    resistance_ohm: float | None = None  # with its joints
    excess_resistance_percent: float | None = None  # over the typical cell's
    drift_ah_per_week: float | None = None  # positive as it falls behind the rest
    recoverable_ah: float | None = None  # what the pack would gain if it were put right


@dataclass(frozen=True, slots=True)
class AlertChanged:
    """An alert was raised or cleared."""

    time: float
    alert: Alert
    active: bool


@dataclass(frozen=True, slots=True)
class PowerChanged:
    """The pack went off, or came on and has its new degradation ratio."""

    time: float
    on: bool
    ratio_percent: float | None = None
    off_hours: float | None = None
    stressed: bool = False  # this off period counted as hot and nearly full


@dataclass(frozen=True, slots=True)
class Remaining:
    """What is left now. There is a time only for the way that the charge is going."""

    charge: float  # in the unit of the capacity
    kwh: float
    flow: float | None  # smoothed, per hour, positive when charging
    seconds_to_empty: float | None  # or to the reserve
    seconds_to_full: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Use:
    """How a pack has lived while it was watched. Bins of SoC and of depth are tenths, from 0."""

    hours: float
    hours_by_soc: tuple[float, ...] = ()
    # Each row is a tenth of SoC, with a column for each 5 °C from -10 to 55. The outer are open.
    hours_by_soc_and_temperature: tuple[tuple[float, ...], ...] = ()
    cycles_by_depth: tuple[float, ...] = ()
    # (upper C-rate, per cent of the charge that moved at up to that rate and above the last)
    percent_by_rate: tuple[tuple[float, float], ...] = ()
    mean_soc_percent: float | None = None
    mean_temperature_c: float | None = None
    mean_depth_percent: float | None = None
    mean_c_rate: float | None = None
    cycles_per_year: float | None = None
    cold_charge: float | None = None  # taken below freezing, in the unit of the capacity


class Cause(StrEnum):
    """What ages a battery."""

    TIME = "time"  # what it would lose even if it were kept cool and half full
    HEAT = "heat"
    FULL = "full"
    CYCLING = "cycling"


class Habit(StrEnum):
    """What an owner can change."""

    COOLER = "cooler"  # by so many degrees
    LESS_TIME_FULL = "less_time_full"  # wait at so many per cent, and still fill up now and then
    LOWER_LIMIT = "lower_limit"  # charge to so many per cent; never for LFP
    SHALLOWER = "shallower"  # cycle by so many per cent at most


class Untested(StrEnum):
    """How a pack's life lies outside the tests that its ageing model was fitted to."""

    COLD = "cold"
    HOT = "hot"
    SHALLOW = "shallow"
    FAST = "fast"


@dataclass(frozen=True, slots=True)
class LifeAdvice:
    """A change of habit, and the years that the model says it would add."""

    habit: Habit
    amount: int
    years_low: float
    years_high: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Ageing:
    """What a published model makes of the pack's life. All of it is modelled, not measured."""

    shares: dict[Cause, float]  # of the fade until the end of its life; they sum to 1
    fade_percent_per_year: float  # in the year to come
    fade_percent: float = 0.0  # since it was new, before any scaling
    days: float = 0.0  # of use that it rests on, which is a year at most
    advice: tuple[LifeAdvice, ...] = ()  # the best first; none if nothing is worth changing
    cell: str  # the cell that the model was fitted to
    source: str  # its paper
    scale: float | None = None  # measured fade over the model's, once that is known
    untested: tuple[Untested, ...] = ()


class NoAgeing(StrEnum):
    """Why there is no modelled ageing."""

    NO_MODEL = "no_model"  # for this chemistry
    NO_TEMPERATURE = "no_temperature"
    NO_SOC = "no_soc"  # or one that stands still while the charge flows
    TOO_EARLY = "too_early"


@dataclass(frozen=True, slots=True)
class MonthlyEfficiency:
    """The energy that came out in a calendar month (UTC), over what went in."""

    month: str  # such as "2026-11"
    percent: float


class WarrantyLimit(StrEnum):
    """What can end a warranty."""

    YEARS = "years"
    ENERGY = "energy"
    CYCLES = "cycles"


@dataclass(frozen=True, slots=True, kw_only=True)
class Warranty:
    """Where a pack stands against its warranty."""

    running: bool
    used_percent: float | None = None  # of the limit that is nearest
    limit: WarrantyLimit | None = None  # the one that ends it, or is expected to
    ends: float | None = None  # POSIX seconds; a forecast unless the limit is years
    promised_percent: float | None = None  # of the rating, today
    ends_soon: bool = False
    needs_test: bool = False  # it ends soon, and no reference test has been made for that


@dataclass(frozen=True, slots=True)
class WarrantyEnding:
    """The warranty has 90 days or less to run, so now is the time for a test."""

    time: float
    ends: float


type Event = Estimate | Measurement | AlertChanged | PowerChanged | WarrantyEnding


@dataclass(frozen=True, slots=True, kw_only=True)
class Snapshot:
    """Every figure at one moment. None means that the data cannot carry it yet."""

    status: Status
    estimate: Estimate | None = None
    health_percent: float | None = None
    capacity_at_rated_hours: float | None = None  # lead-acid, by Peukert
    last_measured: float | None = None
    soc_percent: float | None = None
    bms_soc_error: float | None = None  # by how many points the BMS's is higher
    usable_kwh: float | None = None  # an open pack's, from full to empty
    remaining: Remaining | None = None
    current_gain: float | None = None  # typed in, or shown by a reference
    current_gain_sigma: float = 0.0  # what the comparison leaves open, as a share
    current_gain_margin: float | None = None  # of its 90 % band, with the reference's own error
    equivalent_cycles: float = 0.0
    throughput: float = 0.0  # charged plus discharged
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    round_trip_percent: float | None = None
    resistance_ohm: float | None = None
    current_offset_a: float | None = None
    cell_imbalance_v: float | None = None
    weakest_cell: int | None = None  # counted from 1
    weakest_cell_deficit_percent: float | None = None
    cells: tuple[CellHealth, ...] = ()
    fade_percent_per_year: float | None = None
    end_of_life: float | None = None  # POSIX seconds
    degradation_ratio_percent: float | None = None
    cell_degradation_ratios: tuple[float, ...] = ()
    storage_hours: float = 0.0
    stress_hours: float = 0.0
    dropped_readings: int = 0
    alerts: frozenset[Alert] = frozenset()
    suspicions: frozenset[Suspicion] = frozenset()
    suggested_cells: int | None = None
    echoes_rating: bool = False  # a closed system's SoC seems only to repeat its nameplate
    advice: Advice | None = None
    # Set where a closed system has proved no more than this, the bottom of its band.
    at_least: float | None = None
    capacity_before_change: float | None = None  # while a sudden change waits for an answer
    charge_gain_percent: float | None = None  # how much more the sensor counts in than out
    wraps_at_a: float | None = None
    unmeasurable_percent: float | None = None  # of a far too large rating, by the BMS
    use: Use | None = None
    ageing: Ageing | None = None
    no_ageing: NoAgeing | None = None
    standby_loss_w: float | None = None
    monthly_round_trip: tuple[MonthlyEfficiency, ...] = ()  # oldest first
    # With what the battery did before it was watched, where a counter or the user says.
    lifetime_discharged_kwh: float = 0.0
    lifetime_cycles: float = 0.0
    warranty: Warranty | None = None
