"""What the user tells us about a pack."""

from dataclasses import dataclass
from enum import StrEnum


class Chemistry(StrEnum):
    """Kinds of cell."""

    LFP = "lfp"
    NMC = "nmc"
    NCA = "nca"
    LCO = "lco"
    LMO = "lmo"
    LTO = "lto"
    SODIUM = "sodium"
    AGM = "agm"
    FLOODED = "flooded"
    NIMH = "nimh"
    CUSTOM = "custom"


class FixedTest(StrEnum):
    """The eight fixed plausibility tests."""

    BAND_DAYS = "band_days"
    BAND_INVERSE_DAYS = "band_inverse_days"
    STEP_DAYS = "step_days"
    STEP_INVERSE_DAYS = "step_inverse_days"
    BAND_THROUGHPUT = "band_throughput"
    BAND_INVERSE_THROUGHPUT = "band_inverse_throughput"
    STEP_THROUGHPUT = "step_throughput"
    STEP_INVERSE_THROUGHPUT = "step_inverse_throughput"


@dataclass(frozen=True, slots=True)
class FadePoint:
    """One row of a datasheet's or a warranty's fade table."""

    days: float
    throughput_ah: float
    capacity_ah: float


@dataclass(frozen=True, slots=True, kw_only=True)
class GateSettings:
    """How a measurement is judged and taken in. With no fixed tests, the policy is adaptive."""

    fixed_tests: tuple[FixedTest, ...] = ()
    band_percent: float = 5.0
    blend: float = 0.25  # α under the fixed tests; 1 replaces the estimate


@dataclass(frozen=True, slots=True, kw_only=True)
class StressSettings:
    """When stored time counts as hot and nearly full."""

    soc_percent: float = 70.0
    temperature_c: float = 35.0
    min_off_hours: float = 1.0
    max_voltage_change: float = 0.1
    max_temperature_change_c: float = 20.0
    max_soc_change: float = 10.0


@dataclass(frozen=True, slots=True, kw_only=True)
class AlertSettings:
    """The levels at which alerts are raised."""

    end_of_life_percent: float = 70.0
    abnormal_fade_points: float = 5.0  # loss beyond the standard curve, in points of the rating
    storage_stress_percent: float = 20.0
    weak_cell_percent: float = 10.0


@dataclass(frozen=True, slots=True)
class PercentPoint:
    """One row of a table as warranties state it: a share of the rating, at an age or at cycles."""

    percent: float
    days: float = 0.0
    cycles: float = 0.0


@dataclass(frozen=True, slots=True, kw_only=True)
class WarrantyTerms:
    """What the maker promises. It ends at the first limit that is reached."""

    years: float | None = None
    discharged_mwh: float | None = None
    cycles: float | None = None
    promised_percent: float | None = None  # of the rating
    steps: tuple[PercentPoint, ...] = ()  # where more is promised for a part of it

    @property
    def has_limit(self) -> bool:
        """Whether anything ends it. Without that, nobody can say that it runs."""
        return bool(self.years or self.discharged_mwh or self.cycles)


@dataclass(frozen=True, slots=True, kw_only=True)
class PackSpec:
    """A pack and the user's settings for it. Voltages are the pack's unless named per cell."""

    chemistry: Chemistry
    cells: int
    rated_ah: float
    # Set for a closed system, whose capacities are then in kWh and rest on the BMS's SoC.
    closed_rated_kwh: float | None = None
    full_voltage: float | None = None
    empty_voltage: float | None = None
    installed: float | None = None  # POSIX seconds
    has_switch: bool = False
    rated_hours: float = 20.0  # the hour rate of a lead-acid rating
    current_gain: float | None = None  # what the sensor shows for each true ampere, if known
    reserve_percent: float = 0.0  # where the time to empty ends
    cell_curve: tuple[tuple[float, float], ...] = ()  # (SoC in %, open-circuit volts per cell)
    fade_table: tuple[FadePoint, ...] = ()
    gate: GateSettings = GateSettings()
    stress: StressSettings = StressSettings()
    alerts: AlertSettings = AlertSettings()
    warranty: WarrantyTerms = WarrantyTerms()
    # Lifetime totals as they stood when they were given. They overrule the device's counters.
    lifetime_discharged_kwh: float | None = None
    lifetime_cycles: float | None = None
    # Fingerprints of the sensors that were chosen as those counters, in place of the source's own.
    energy_counter: int | None = None
    cycle_counter: int | None = None
    rating_confirmed: bool = False  # the user stands by it, however little is measured
    # For closed systems. The first is used where only the charging is metered, as by a wallbox.
    charge_efficiency_percent: float = 90.0
    meter_behind_inverter: bool = False  # the meter is on the AC side, and the rating is the cells'
