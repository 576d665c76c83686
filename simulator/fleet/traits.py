"""All that makes one home differ from the next, and how a seed draws it.

The ranges are judgements of what homes have, not a survey. Rates are in C of the rating.
"""

from dataclasses import dataclass, replace
from random import Random
from typing import Any, Literal, get_args

type Chemistry = Literal["lfp", "nmc111", "nmc532", "nmc811"]
# A charge ends at `tail_c`, on reaching its voltage with much still flowing, or at its ceiling.
type Top = Literal["taper", "no_taper", "short"]
type CellReport = Literal["none", "extremes", "all"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Fault:
    """What is wrong with one cell, counted from 0. Percentages are of the pack's capacity."""

    cell: int
    capacity_loss_percent: float = 0.0  # both electrodes shrink; the cell is still full at the top
    lithium_loss_percent: float = 0.0  # of its lithium when new; it has aged ahead of the rest
    imbalance_percent: float = 0.0  # how far below the others it is; above them if negative
    self_discharge_percent_per_day: float = 0.0  # beyond what the balancer makes up
    joint_ohm: float = 0.0  # inside the span that its voltage is sensed over


@dataclass(frozen=True, slots=True, kw_only=True)
class Traits:
    """One home. Voltages are per cell, and drops are at 1 C and 25 °C."""

    seed: int
    chemistry: Chemistry
    cells: int
    rated_ah: float
    # Ageing
    health_percent: float  # on the first day, before any fault
    new_health_percent: float  # makers deliver a little more than the rating
    fade_percent_per_year: float
    graphite_loss_share: float  # graphite lost for each share of lithium lost
    # The open-circuit curve
    new_step_percent: float  # the SoC of graphite's last step when new
    formation_loss: float  # the share of the cathode's lithium that never came back
    graphite_mix: tuple[float, float, float, float]  # weights of `electrodes.GRAPHITES`
    graphite_blur: float  # how unevenly the electrode fills, as a share of it
    shelf_flatness: float  # of the shelf above the knee, from 0 as fitted to 1
    lfp_top_sharpness: float  # 1 as fitted; large cells leave the plateau later than that
    lfp_mix: float  # from one published LFP fit at 0 to the other at 1
    level_v: float
    tilt_v: float  # added across the cathode's whole range
    # Overpotentials
    ohmic_drop_v: float
    slow_drop_v: float
    slow_seconds: float
    end_rise: float  # how many times over the slow drop grows towards the end ahead
    diffusion_hours: float  # the particles' surface runs this far ahead of their bulk
    resistance_per_c: float
    hysteresis_v: float  # either side of the curve
    hysteresis_swing: float  # the share of the rating that moves it most of the way across
    # The string; spreads are standard deviations
    capacity_spread_percent: float
    balance_spread_percent: float
    resistance_spread_percent: float
    fault: Fault | None = None
    # Use
    floor_percent: float  # true SoC, give or take a point each day; 0 runs to the cut-off
    top: Top
    charge_v: float
    tail_c: float
    ceiling_percent: float
    standby_c: float  # drawn while the inverter is idle
    night_use: float  # a mean night's load over the charge above the floor
    solar_surplus: float  # a clear day's yield over a whole day's load
    cloudiness: float  # from 0 to 1
    temperature_c: float
    temperature_swing_c: float
    # Sensors
    row_minutes: int
    current_offset_c: float
    dead_band_c: float
    current_gain: float
    charge_gain: float  # on top of `current_gain`, while charging
    current_noise_c: float
    current_step_a: float
    voltage_gain: float
    voltage_noise_v: float
    voltage_step_v: float  # of the pack's voltage
    cable_drop_v: float
    cell_report: CellReport
    cell_offset_v: float  # the spread of the channels' own errors
    gaps_per_month: float
    bms_learning: float  # it counts against the rating at 0, and the first day's capacity at 1
    bms_drift_percent_per_day: float
    bms_full_at_ceiling: bool  # it calls a charge that stopped short 100 %

    def __post_init__(self) -> None:
        for name, kind in (("chemistry", Chemistry), ("top", Top), ("cell_report", CellReport)):
            if getattr(self, name) not in (choices := get_args(kind.__value__)):
                raise ValueError(f"{name} must be one of {', '.join(choices)}")
        if self.fault and not 0 <= self.fault.cell < self.cells:
            raise ValueError(f"the faulty cell must be from 0 to {self.cells - 1}")

    @property
    def is_lfp(self) -> bool:
        """Whether the cathode is LFP rather than NMC."""
        return self.chemistry == "lfp"

    @property
    def full_v(self) -> float:
        """The top of the rating. An NMC cell that is charged past 4.2 V is one rated for that."""
        return 3.65 if self.is_lfp else max(4.2, self.charge_v)

    @property
    def empty_v(self) -> float:
        """The bottom of the rating."""
        return 2.5 if self.is_lfp else 3.0


def draw(seed: int, **overrides: Any) -> Traits:
    """Draw a home. An override leaves the other draws as they were."""
    random = Random(seed)
    uniform, gauss, choice = random.uniform, random.gauss, random.choice

    def sometimes(chance: float, value: float, otherwise: float = 0.0) -> float:
        return value if random.random() < chance else otherwise

    drawn = random.choices(get_args(Chemistry.__value__), (75, 8, 8, 9))[0]
    chemistry = overrides.get("chemistry", drawn)
    lfp = chemistry == "lfp"
    health = overrides.get("health_percent", uniform(70, 104))
    # Large LFP cells in the field lie nearest to the first graphite. Silicon comes with 811.
    main, split, silicon = uniform(0.45, 1), random.random(), uniform(0, 3)
    mix = main, (1 - main) * split, (1 - main) * (1 - split), silicon * (chemistry == "nmc811")
    tops: list[Top] = ["taper", "taper", "taper", "no_taper", "short"]
    reports: list[CellReport] = ["none", "none", "extremes", "all"]
    traits = Traits(
        seed=seed,
        chemistry=chemistry,
        cells=choice((4, 8, 15, 16, 16, 16) if lfp else (4, 7, 12, 13, 14, 14)),
        rated_ah=choice((50.0, 100.0, 100.0, 200.0, 280.0, 560.0)),
        health_percent=health,
        new_health_percent=max(health, uniform(100, 106)),
        fade_percent_per_year=uniform(0.5, 6),
        graphite_loss_share=uniform(0.1, 0.9),
        new_step_percent=uniform(59, 68),
        formation_loss=uniform(0.06, 0.13),
        graphite_mix=mix,
        graphite_blur=uniform(0.004, 0.022),
        shelf_flatness=uniform(0.2, 0.8),
        lfp_top_sharpness=uniform(1, 3),
        lfp_mix=random.random(),
        level_v=gauss(0, 0.004 if lfp else 0.01),
        tilt_v=gauss(0, 0.005 if lfp else 0.03),
        ohmic_drop_v=uniform(0.05, 0.15),
        slow_drop_v=uniform(0.04, 0.14),
        slow_seconds=uniform(300, 2000),
        end_rise=uniform(0.5, 2.5),
        diffusion_hours=uniform(0.005, 0.05),
        resistance_per_c=uniform(0.015, 0.04),
        hysteresis_v=uniform(0.007, 0.018) if lfp else uniform(0.002, 0.008),
        hysteresis_swing=uniform(0.02, 0.12),
        capacity_spread_percent=uniform(0.2, 1.2),
        balance_spread_percent=uniform(0.05, 0.5),
        resistance_spread_percent=uniform(2, 8),
        floor_percent=choice((5, 10, 10, 15, 20, 20, 20, 25, 30, 35, 40, 45, 50)),
        top=choice(tops),
        charge_v=round(uniform(3.45, 3.58) if lfp else uniform(4.1, 4.3), 2),
        tail_c=uniform(0.005, 0.05),
        ceiling_percent=uniform(88, 99),
        standby_c=sometimes(0.5, uniform(0, 0.002)),
        night_use=uniform(0.8, 1.4),
        solar_surplus=uniform(1.3, 2.4),
        cloudiness=uniform(0.1, 0.6),
        temperature_c=uniform(10, 30),
        temperature_swing_c=uniform(0.5, 4),
        row_minutes=choice((1, 1, 2, 3, 5, 5)),
        current_offset_c=gauss(0, 0.0015),
        dead_band_c=sometimes(0.4, uniform(0.002, 0.008)),
        current_gain=gauss(1, 0.01),
        charge_gain=sometimes(0.25, gauss(1, 0.04), 1.0),
        current_noise_c=uniform(0.0002, 0.002),
        current_step_a=choice((0.01, 0.1)),
        voltage_gain=gauss(1, 0.0015),
        voltage_noise_v=uniform(0.0002, 0.001),
        voltage_step_v=choice((0.01, 0.01, 0.1)),
        cable_drop_v=sometimes(0.5, uniform(0.005, 0.06)),
        cell_report=choice(reports),
        cell_offset_v=uniform(0.0005, 0.003),
        gaps_per_month=sometimes(0.7, uniform(1, 8)),
        bms_learning=sometimes(0.4, uniform(0.5, 1.1)),
        bms_drift_percent_per_day=gauss(0, 0.7),
        bms_full_at_ceiling=random.random() < 0.5,
    )
    return replace(traits, **overrides)
