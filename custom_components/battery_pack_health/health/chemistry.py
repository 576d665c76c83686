"""What is known about each kind of cell before any reading arrives. Voltages are per cell.

Open-circuit curves are rounded means of the discharge branches named beside them. The fade
figures are this project's assumptions, in the range that datasheets give; the user's own fade
table replaces them.
"""

from dataclasses import dataclass

from .curve import Curve
from .spec import Chemistry

type CellCurve = tuple[tuple[float, float], ...]  # (SoC in %, open-circuit volts)

# Counts of cells in series that packs are sold with. Lead-acid comes in 6 V and 12 V blocks.
LITHIUM_COUNTS = (1, 2, 3, 4, 6, 7, 8, 10, 12, 13, 14, 16, 20, 24, 96)
LFP_COUNTS = (1, 2, 4, 8, 15, 16, 24, 32)
BLOCK_COUNTS = (1, 3, 6, 12, 18, 24)


@dataclass(frozen=True, slots=True, kw_only=True)
class Profile:
    """One chemistry."""

    nominal_v: float
    full_v: float  # the usual end of charge
    lowest_full_v: float  # a charge that tapers at or above this has filled the cell
    empty_v: float
    curve: CellCurve  # at rest, after a discharge
    hysteresis_v: float  # how much higher the cell rests after a charge
    # What a steady load takes off the voltage at once, per C, until it is learnt.
    volts_per_c: float = 0.1
    curve_error_v: float  # how far one make lies from the curve, one sigma
    curve_error_percent: float  # the same along the SoC axis, which rules where the curve is steep
    years_to_80: float  # under standard use, until 80 % is left
    cycles_to_80: float
    common_counts: tuple[int, ...] = LITHIUM_COUNTS
    tail_c: float = 0.1  # a current at the top of a charge has tapered once it is below this
    tail_hours: float = 0.05  # the charge that diffusion holds back is the current for this long
    full_error_percent: float = 0.15  # how much one complete charge differs from the next
    wander_percent: float = 0.25  # how much the true capacity moves from one cycle to the next
    loses_charge: bool = False  # charging makes gas and heat, so only discharges can be counted
    peukert: float | None = None


def _curve(socs: tuple[int, ...], *volts: float) -> CellCurve:
    return tuple(zip(socs, volts, strict=True))


_FINE = (0, 1, 2, 3, 4, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100)
_COARSE = (0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100)

# fmt: off
# A123 (Plett, University of Colorado; CALCE, University of Maryland), Lithium Werks APR18650M1B
# (Sunil, Piecewise-Battery-OCV) and Sony US26650 (Naumann, TU Munich 2018).
_LFP = _curve(
    _FINE, 2.3, 2.715, 2.85, 2.93, 2.99, 3.075, 3.137, 3.172, 3.195, 3.218, 3.237, 3.252, 3.277,
    3.284, 3.288, 3.298, 3.322, 3.33, 3.337, 3.36, 3.395, 3.55,
)
# LG M50T, Molicel P42A and Samsung 40T (Sunil), LG HG2 (Kollmeyer et al., McMaster 2020).
_NMC = _curve(
    _FINE, 2.6, 2.855, 2.97, 3.05, 3.11, 3.19, 3.255, 3.31, 3.407, 3.468, 3.517, 3.571, 3.642,
    3.722, 3.822, 3.914, 4.017, 4.077, 4.1, 4.133, 4.153, 4.185,
)
# Panasonic 18650PF (Kollmeyer, Wisconsin-Madison 2018) and NCR18650BD (Raj, Oxford 2020).
_NCA = _curve(
    _FINE, 2.5, 2.91, 3.05, 3.145, 3.21, 3.266, 3.295, 3.318, 3.39, 3.453, 3.502, 3.538, 3.595,
    3.656, 3.764, 3.855, 3.94, 4.049, 4.091, 4.125, 4.141, 4.175,
)
# CALCE CS2 (He, Williard, Osterman and Pecht 2011) at 1 C, with the drop under load added back.
_LCO = _curve(
    _COARSE, 3.0, 3.6, 3.68, 3.73, 3.76, 3.785, 3.815, 3.855, 3.91, 3.98, 4.06, 4.11, 4.185,
)
# Nissan Leaf cell, rested (Wiggins et al., Oak Ridge National Laboratory).
_LMO = _curve(
    _COARSE, 3.0, 3.48, 3.6, 3.749, 3.821, 3.879, 3.917, 3.955, 3.992, 4.051, 4.088, 4.115, 4.18,
)
# doi:10.3390/batteries5010031, as tabulated in Libre Solar's BMS firmware.
_LTO = _curve(
    _COARSE, 2.0, 2.105, 2.125, 2.154, 2.177, 2.198, 2.224, 2.259, 2.309, 2.376, 2.458, 2.513, 2.7,
)
# Hakadi 18650 (MaxMax-embedded 2023) at 0.5 C, with the drop under load added back.
_SODIUM = _curve(
    _COARSE, 1.7, 2.2, 2.44, 2.67, 2.74, 2.9, 3.09, 3.29, 3.47, 3.65, 3.84, 3.93, 4.08,
)
# The common deep-cycle table, which names no maker and stops at 10 %. Absorbed-glass-mat cells have
# stronger acid. Empty is where a BBOXX battery rests after a discharge (Sulzer et al. 2019).
_FLOODED: CellCurve = ((0, 1.84), (10, 1.918), (40, 1.993), (70, 2.062), (100, 2.122))
_AGM: CellCurve = tuple((soc, volts + 0.025) for soc, volts in _FLOODED)
# Panasonic BK-1100FHU, as tabulated in Zephyr's battery bindings.
_NIMH = _curve(
    _COARSE, 1.0, 1.1, 1.194, 1.231, 1.244, 1.254, 1.257, 1.263, 1.266, 1.274, 1.315, 1.367, 1.42,
)

PROFILES = {
    Chemistry.LFP: Profile(
        nominal_v=3.2, full_v=3.65, lowest_full_v=3.43, empty_v=2.5, curve=_LFP,
        hysteresis_v=0.04, curve_error_v=0.012, curve_error_percent=0.8,
        years_to_80=12, cycles_to_80=4000, common_counts=LFP_COUNTS,
    ),
    Chemistry.NMC: Profile(
        nominal_v=3.65, full_v=4.2, lowest_full_v=4.17, empty_v=3.0, curve=_NMC,
        hysteresis_v=0.01, curve_error_v=0.015, curve_error_percent=1.0,
        years_to_80=9, cycles_to_80=1500,
    ),
    Chemistry.NCA: Profile(
        nominal_v=3.6, full_v=4.2, lowest_full_v=4.17, empty_v=2.8, curve=_NCA,
        hysteresis_v=0.015, curve_error_v=0.015, curve_error_percent=1.0,
        years_to_80=8, cycles_to_80=1000,
    ),
    Chemistry.LCO: Profile(
        nominal_v=3.7, full_v=4.2, lowest_full_v=4.17, empty_v=3.0, curve=_LCO,
        hysteresis_v=0.01, curve_error_v=0.03, curve_error_percent=2.5,
        years_to_80=4, cycles_to_80=500,
    ),
    Chemistry.LMO: Profile(
        nominal_v=3.75, full_v=4.2, lowest_full_v=4.17, empty_v=3.0, curve=_LMO,
        hysteresis_v=0.01, curve_error_v=0.02, curve_error_percent=2.0,
        years_to_80=6, cycles_to_80=1000,
    ),
    Chemistry.LTO: Profile(
        nominal_v=2.3, full_v=2.7, lowest_full_v=2.6, empty_v=1.8, curve=_LTO,
        hysteresis_v=0.01, curve_error_v=0.025, curve_error_percent=2.0,
        years_to_80=20, cycles_to_80=15000, common_counts=(1, 5, 6, 10, 11, 12, 20, 22, 24),
    ),
    Chemistry.SODIUM: Profile(
        nominal_v=3.1, full_v=4.0, lowest_full_v=3.93, empty_v=1.5, curve=_SODIUM,
        hysteresis_v=0.03, curve_error_v=0.06, curve_error_percent=2.0,
        years_to_80=10, cycles_to_80=3000, common_counts=LFP_COUNTS,
    ),
    Chemistry.AGM: Profile(
        nominal_v=2.0, full_v=2.4, lowest_full_v=2.23, empty_v=1.75, curve=_AGM,
        hysteresis_v=0.02, curve_error_v=0.02, curve_error_percent=4.0,
        years_to_80=5, cycles_to_80=500, common_counts=BLOCK_COUNTS,
        volts_per_c=0.3, tail_c=0.05, tail_hours=0.5, full_error_percent=0.5, wander_percent=1.5,
        loses_charge=True, peukert=1.12,
    ),
    Chemistry.FLOODED: Profile(
        nominal_v=2.0, full_v=2.45, lowest_full_v=2.2, empty_v=1.75, curve=_FLOODED,
        hysteresis_v=0.02, curve_error_v=0.02, curve_error_percent=4.0,
        years_to_80=6, cycles_to_80=800, common_counts=BLOCK_COUNTS,
        volts_per_c=0.3, tail_c=0.05, tail_hours=0.5, full_error_percent=0.5, wander_percent=1.5,
        loses_charge=True, peukert=1.25,
    ),
    Chemistry.NIMH: Profile(
        nominal_v=1.2, full_v=1.5, lowest_full_v=1.43, empty_v=1.0, curve=_NIMH,
        hysteresis_v=0.06, curve_error_v=0.03, curve_error_percent=3.0,
        years_to_80=5, cycles_to_80=500, common_counts=(1, 2, 3, 4, 5, 6, 8, 10, 20),
        tail_c=1.5, tail_hours=0.02, full_error_percent=2.0, wander_percent=1.5,
        loses_charge=True,
    ),
}
# fmt: on


def profile_for(chemistry: Chemistry, cell_curve: CellCurve = ()) -> Profile:
    """Return a chemistry's profile; for a custom one, what its curve implies."""
    if chemistry is not Chemistry.CUSTOM:
        return PROFILES[chemistry]
    if len(cell_curve) < 2:
        raise ValueError("a custom chemistry needs a voltage curve of at least two points")
    line = Curve(cell_curve)
    span_v = line.ys[-1] - line.ys[0]
    return Profile(
        nominal_v=line.y_at(50),
        full_v=line.ys[-1],
        lowest_full_v=line.ys[-1] - 0.02 * span_v,
        empty_v=line.ys[0],
        curve=cell_curve,
        hysteresis_v=0.0,
        curve_error_v=0.005 * span_v,  # the curve is this cell's own, so little but reading error
        curve_error_percent=1.0,
        years_to_80=10,
        cycles_to_80=3000,
        common_counts=(),
    )


def nominal_cell_voltage(chemistry: Chemistry, cell_curve: CellCurve = ()) -> float:
    """Return the voltage that turns a cell's Ah into Wh."""
    return profile_for(chemistry, cell_curve).nominal_v


def suggest_cells(chemistry: Chemistry, pack_voltage: float, cell_curve: CellCurve = ()) -> int:
    """Return the likeliest count of cells in series, a common one if any fits the voltage."""
    profile = profile_for(chemistry, cell_curve)
    line = Curve(profile.curve)
    fitting = [
        count
        for count in profile.common_counts
        if line.y_at(5) <= pack_voltage / count <= profile.full_v
    ]
    middle_v = line.y_at(60)
    if not fitting:
        return max(1, round(pack_voltage / middle_v))
    return min(fitting, key=lambda count: abs(pack_voltage / count - middle_v))
