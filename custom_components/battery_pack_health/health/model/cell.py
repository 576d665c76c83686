"""One cell: its limits, and what its voltage says about its state of charge."""

from collections.abc import Callable
from functools import cache, cached_property
from itertools import accumulate
from math import hypot

from ..chemistry import profile_for
from ..curve import Curve
from ..spec import Chemistry, PackSpec
from .family import Family, family_of

# Chargers, cut-offs and meters disagree by about this share of the voltage.
VOLTS_TOLERANCE = 0.007
HIGHEST_FULL = 1.05  # against the usual full voltage: 4.4 V for NMC
# Allowances in volts are given for a cell of this voltage, and scaled to others.
REFERENCE_CELL_V = 3.2


class CellModel:
    """A chemistry's curve, stretched between the user's full and empty voltages."""

    def __init__(self, spec: PackSpec) -> None:
        self.spec = spec
        self.profile = profile = profile_for(spec.chemistry, spec.cell_curve)
        self.scale = profile.nominal_v / REFERENCE_CELL_V
        curve = Curve(spec.cell_curve or profile.curve)
        self.full_v = spec.full_voltage / spec.cells if spec.full_voltage else curve.ys[-1]
        self.empty_v = spec.empty_voltage / spec.cells if spec.empty_voltage else profile.empty_v
        top = curve.x_at(self.full_v)
        bottom = curve.x_at(self.empty_v) if spec.empty_voltage else curve.xs[0]
        if top <= bottom:  # the limits belong to another cell count, which the readings will show
            bottom, top = 0.0, 100.0
        # What the user's limits leave of the whole cell, on which its rating rests.
        self.window = 1.0 if profile.loses_charge or top - bottom > 95 else (top - bottom) / 100
        self.cuts_off_high = bottom > 8 and not profile.loses_charge
        inner = [(x, y) for x, y in zip(curve.xs, curve.ys, strict=True) if bottom < x < top]
        self.curve = Curve(
            (100 * (soc - bottom) / (top - bottom), volts)
            for soc, volts in [(bottom, curve.y_at(bottom)), *inner, (top, curve.y_at(top))]
        )
        self.is_flat = spec.chemistry is Chemistry.LFP and not spec.cell_curve
        # A charge that reaches this and tapers has filled the cell.
        self.top_v = self.full_v * (1 - VOLTS_TOLERANCE)
        if profile.loses_charge:
            self.top_v = min(profile.lowest_full_v, self.top_v if spec.full_voltage else 1e3)
        # Below this, a discharge may reach empty by the next sample.
        self.knee_v = max(self.curve.y_at(10) - 0.05 * self.scale, self.empty_v * 1.05)
        # Outside these, the voltage moves too much with the SoC to show a resistance.
        self.step_range_v = (self.curve.y_at(8), self.curve.y_at(97) + 2 * profile.hysteresis_v)

    @cached_property
    def family(self) -> Family:
        """The curves that such a cell may have."""
        return self.family_to(self.full_v)

    @cached_property
    def kwh_per_ah(self) -> Curve:
        """The pack's energy below each SoC in %, for each Ah of its capacity, at open circuit."""
        points = (self.curve.y_at(soc + 0.5) * self.spec.cells / 100 / 1000 for soc in range(100))
        return Curve(enumerate(accumulate(points, initial=0.0)))

    @cached_property
    def floor_sigma(self) -> Callable[[int], float]:
        """How well the voltage places the pack at a SoC in %. Every snapshot asks."""
        family = self.family
        return cache(lambda percent: family.position_sigma(percent / 100))

    def family_to(self, highest_v: float) -> Family:
        """Return the family for cells that are seen to rest this high, as some are made to."""
        spec, curve_top_v = self.spec, (self.spec.cell_curve or self.profile.curve)[-1][1]
        full_v = self.full_v
        if self.profile.loses_charge:  # its limits are under charge and load, off the rested curve
            return family_of(spec.chemistry, spec.cell_curve, 0.0, curve_top_v)
        if not spec.full_voltage and not spec.cell_curve and not self.is_flat:
            full_v = max(full_v, round(min(highest_v, HIGHEST_FULL * full_v), 2))
        # Without a setting, empty is where datasheets put it, at the very end of the curve.
        empty_v = self.empty_v if spec.empty_voltage or self.is_flat else 0.0
        return family_of(spec.chemistry, spec.cell_curve, empty_v, full_v)

    def read(self, volts: float, sigma_v: float) -> tuple[float, float]:
        """Return the SoC at an open-circuit voltage and its sigma, both in %.

        The sigma comes from the worse of two secants, since a local slope would trust the small
        steps in a plateau.
        """
        profile, soc_at = self.profile, self.curve.x_at
        reach_v = 2 * hypot(profile.curve_error_v, sigma_v)
        soc = soc_at(volts)
        spread = max(soc - soc_at(volts - reach_v), soc_at(volts + reach_v) - soc) / 2
        return soc, hypot(spread, profile.curve_error_percent / 2)
