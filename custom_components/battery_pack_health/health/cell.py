"""What one cell's open-circuit voltage says about its state of charge."""

from math import hypot

from .chemistry import profile_for
from .curve import Curve
from .spec import PackSpec

# A voltage that fixes the SoC no better than this is no anchor.
MAX_ANCHOR_SIGMA_PERCENT = 6.0
# Chargers and meters disagree by about this share of the voltage.
FULL_TOLERANCE = 0.007
# Makes agree best at the ends of the curve, where this share of their difference is left...
END_ERROR_SHARE = 0.4
# ...and it has grown to its whole size this far from either end.
END_ZONE_PERCENT = 15.0
# A curve that rises by less than this through its middle quarter is flat.
FLAT_V = 0.03
# Allowances in volts are given for a cell of this voltage, and scaled to others.
REFERENCE_CELL_V = 3.2


class CellModel:
    """A chemistry's curve, stretched between the user's full and empty voltages."""

    def __init__(self, spec: PackSpec) -> None:
        self.profile = profile = profile_for(spec.chemistry, spec.cell_curve)
        self.scale = profile.nominal_v / REFERENCE_CELL_V
        curve = Curve(spec.cell_curve or profile.curve)
        self.full_v = spec.full_voltage / spec.cells if spec.full_voltage else curve.ys[-1]
        self.empty_v = spec.empty_voltage / spec.cells if spec.empty_voltage else profile.empty_v
        top = curve.x_at(self.full_v)
        bottom = curve.x_at(self.empty_v) if spec.empty_voltage else curve.xs[0]
        if top <= bottom:  # the limits belong to another cell count, which the readings will show
            bottom, top = 0.0, 100.0
        inner = [(x, y) for x, y in zip(curve.xs, curve.ys, strict=True) if bottom < x < top]
        self.curve = Curve(
            (100 * (soc - bottom) / (top - bottom), volts)
            for soc, volts in [(bottom, curve.y_at(bottom)), *inner, (top, curve.y_at(top))]
        )
        if profile.loses_charge:
            self.absorption_v = 0.97 * (self.full_v if spec.full_voltage else profile.full_v)
            self.top_v = min(profile.lowest_full_v, self.absorption_v)
        else:
            self.top_v = self.absorption_v = self.full_v * (1 - FULL_TOLERANCE)
        self.plateau_v = self._find_plateau()
        self.is_flat = self.curve.y_at(65) - self.curve.y_at(40) < FLAT_V * self.scale

    def read(self, volts: float, doubt_v: float) -> tuple[float, float]:
        """Return the SoC at an open-circuit voltage and its sigma, both in %.

        The sigma comes from the worse of two secants, since a local slope would trust the small
        steps in a plateau.
        """
        profile, soc_at = self.profile, self.curve.x_at
        reach_v = 2 * hypot(profile.curve_error_v, doubt_v)
        soc = soc_at(volts)
        spread = max(soc - soc_at(volts - reach_v), soc_at(volts + reach_v) - soc) / 2
        # Lead-acid and NiMH have no knee at rest: where empty lies depends on the last load.
        from_empty = END_ZONE_PERCENT if profile.loses_charge else soc
        from_end = min(from_empty, 100 - soc, END_ZONE_PERCENT) / END_ZONE_PERCENT
        share = END_ERROR_SHARE + (1 - END_ERROR_SHARE) * from_end
        return soc, hypot(spread, profile.curve_error_percent * share)

    def _find_plateau(self) -> tuple[float, float]:
        """Return the voltages between which even a perfect rest says nothing."""
        middle_v = self.curve.y_at(55)
        low_v = high_v = middle_v
        step_v = (self.curve.ys[-1] - self.curve.ys[0]) / 500
        while low_v > self.curve.ys[0] and self.read(low_v, 0)[1] > MAX_ANCHOR_SIGMA_PERCENT:
            low_v -= step_v
        while high_v < self.curve.ys[-1] and self.read(high_v, 0)[1] > MAX_ANCHOR_SIGMA_PERCENT:
            high_v += step_v
        return low_v, high_v
