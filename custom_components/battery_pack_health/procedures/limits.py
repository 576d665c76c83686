"""Hard bounds, which no setting can widen. Voltages are per cell."""

from dataclasses import dataclass, replace

from ..health.spec import Chemistry

# No switching decision uses a reading older than this.
STALE_SECONDS = 30.0
# Room above the highest charge voltage for a supply's tolerance and one step's overshoot.
TRIP_MARGIN_VOLTS = 0.05
# Above these a test needs cooling and protection that a general bench cannot assume.
MAX_CHARGE_C = 1.0
MAX_DISCHARGE_C = 5.0
# No battery holds more than this share of its rating.
LARGEST_SHARE = 1.2
# The least that common datasheets allow for a discharge; the charge limits are narrower.
DISCHARGE_TEMPERATURES_C = (-20.0, 55.0)


@dataclass(frozen=True, slots=True)
class Limits:
    """What a chemistry may be put through, and its usual test voltages."""

    min_volts: float  # below this a run trips, and the cell is not charged
    lowest_end_volts: float  # the lowest end voltage that can be set
    end_volts: float
    charged_volts: float  # a cell on float or just off charge is above this
    charge_volts: float
    highest_charge_volts: float  # the highest that can be set
    charge_temperatures_c: tuple[float, float] = (0.0, 45.0)  # lithium plates below freezing
    max_charge_share: float = 1.2  # of the rating, in one charge
    lead_acid: bool = False

    @property
    def max_volts(self) -> float:
        """Above this a run trips."""
        return self.highest_charge_volts + TRIP_MARGIN_VOLTS


_LAYERED_OXIDE = Limits(2.3, 2.5, 3.0, 4.05, 4.2, 4.2)
_COBALT_OR_SPINEL = replace(_LAYERED_OXIDE, min_volts=2.5, lowest_end_volts=2.75)
# Lead-acid and NiMH turn part of every charge into gas and heat, so they need more of it.
_LEAD_ACID = Limits(1.45, 1.6, 1.8, 2.15, 2.4, 2.45, (-10.0, 45.0), 1.4, lead_acid=True)

_LIMITS = {
    Chemistry.LFP: Limits(2.0, 2.5, 2.5, 3.35, 3.6, 3.65),
    Chemistry.NMC: _LAYERED_OXIDE,
    Chemistry.NCA: _LAYERED_OXIDE,
    Chemistry.LCO: _COBALT_OR_SPINEL,
    Chemistry.LMO: _COBALT_OR_SPINEL,
    Chemistry.LTO: Limits(1.3, 1.5, 1.8, 2.55, 2.7, 2.8),
    Chemistry.SODIUM: Limits(1.3, 1.5, 2.0, 3.8, 3.9, 3.95),
    Chemistry.AGM: _LEAD_ACID,
    Chemistry.FLOODED: _LEAD_ACID,
    Chemistry.NIMH: Limits(0.8, 0.9, 1.0, 1.35, 1.45, 1.5, (0.0, 45.0), 1.6),
}


def limits_for(chemistry: Chemistry, cell_curve: tuple[tuple[float, float], ...] = ()) -> Limits:
    """Return a chemistry's bounds. A custom one stays within its curve, and within lithium's."""
    if chemistry is not Chemistry.CUSTOM:
        return _LIMITS[chemistry]
    empty = min(volts for _, volts in cell_curve)
    full = min(max(volts for _, volts in cell_curve), _LAYERED_OXIDE.highest_charge_volts)
    return Limits(0.9 * empty, empty, empty, full - 0.1 * (full - empty), full, full)


# The string's rate in C from which each lead-acid end voltage applies, fastest first.
_LEAD_ACID_END_VOLTS = ((0.6, 1.60), (0.23, 1.70), (0.16, 1.75), (0.0, 1.80))


def lead_acid_end_volts(c_rate: float) -> float:
    """Return the end voltage for a rate. Between two columns, the higher voltage applies."""
    return next(volts for rate, volts in _LEAD_ACID_END_VOLTS if round(c_rate, 6) >= rate)
