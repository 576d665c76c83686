"""How much is left in a pack near empty, from its voltage under a changing load."""

from dataclasses import dataclass, field
from math import exp, hypot
from statistics import median

from ..health.curve import Curve
from .settings import CalibrationSettings

# A smaller step in the current moves the voltage by little more than a meter's last digit.
STEP_C = 0.05
# Steps are judged over this time, in which sensors that report separately have both caught up.
PROBE_SECONDS = 10.0
STEPS_KEPT = 15
STEPS_TO_TRUST = 3
# Beyond the immediate drop, a steady current builds up a slow one of about this share of it.
SLOW_DROP_SHARE = 0.6
SLOW_DROP_SECONDS = 600.0
# The immediate drop at 1 C as a share of the voltage, where nothing better is known.
TYPICAL_DROP_SHARE = 0.03
# How wrong the whole drop may be, one sigma: with a measured resistance, and with a typical one.
MEASURED_DROP_ERROR = 0.4
TYPICAL_DROP_ERROR = 1.0
# Lead-acid at rest has no knee. Under load it has one, as the acid in the plates runs out; this
# is that knee with the drop added back, assumed from the usual 1.75 V at the end.
LEAD_ACID_KNEE = ((0.0, 1.78), (4.0, 1.85), (8.0, 1.89), (30.0, 1.97), (100.0, 2.12))
# Makes differ mostly in how long their knee is, and less in its shape: this share of their
# difference is left once the curve has been stretched to fit the charge between two points.
SHAPE_ERROR_SHARE = 0.5
# Two points that are closer than this say nothing of that length.
LEAST_SPAN_PERCENT = 1.0


def full_charge_capacity(charge_ah: float, left_percent: float) -> float:
    """Return the capacity of a pack that gave this charge, from full down to this much left."""
    return charge_ah * 100 / (100 - left_percent)


@dataclass(kw_only=True)
class LoadModel:
    """The voltage that a load takes off a cell, learnt from steps in the current."""

    ohms: list[float] = field(default_factory=list)
    slow_a: float = 0.0
    probe: tuple[float, float] | None = None  # V and A
    probe_seconds: float = 0.0

    def update(self, volts: float, discharge_a: float, seconds: float, rated_ah: float) -> None:
        """Take in one reading of a cell."""
        self.slow_a += (discharge_a - self.slow_a) * (1 - exp(-seconds / SLOW_DROP_SECONDS))
        self.probe_seconds += seconds
        if self.probe:
            if self.probe_seconds < PROBE_SECONDS:
                return
            step_a = discharge_a - self.probe[1]
            if abs(step_a) >= STEP_C * rated_ah and (ohm := (self.probe[0] - volts) / step_a) > 0:
                self.ohms = [*self.ohms[1 - STEPS_KEPT :], ohm]
        self.probe, self.probe_seconds = (volts, discharge_a), 0.0


@dataclass(frozen=True, slots=True)
class KneePoint:
    """One reading of the curve."""

    charge_ah: float  # taken out until then
    left_percent: float
    drop_error_volts: float  # how wrong the drop that was added back may be, one sigma


class Knee:
    """The bottom of one pack's curve."""

    def __init__(self, settings: CalibrationSettings) -> None:
        self._settings = settings
        curve = Curve(LEAD_ACID_KNEE) if settings.limits.lead_acid else settings.curve
        if settings.empty_volts:
            curve = _emptied_at(curve, settings.empty_volts)
        # The user's voltages bend the curve through themselves; one alone shifts it.
        shifts = [
            (percent, volts - curve.y_at(percent))
            for percent, volts in (
                (settings.after_knee_percent, settings.after_knee_volts),
                (settings.before_knee_percent, settings.before_knee_volts),
            )
            if volts
        ]
        shift = Curve(shifts or [(0.0, 0.0)])
        percents = {*curve.xs, *shift.xs}
        self._curve = Curve((x, curve.y_at(x) + shift.y_at(x)) for x in percents)

    def point(
        self, charge_ah: float, volts: float, discharge_a: float, load: LoadModel
    ) -> KneePoint:
        """Return what is left in a cell that shows this voltage under this load."""
        drop_volts, error_share = self._drop(discharge_a, load)
        return KneePoint(charge_ah, self._curve.x_at(volts + drop_volts), drop_volts * error_share)

    def left_percent(self, before: KneePoint, after: KneePoint) -> tuple[float, float]:
        """Return what was left at the second of two points, and its sigma.

        Its voltage says so, and so does the charge between the two: a knee that was passed sooner
        than the curve has it will also end sooner. Each counts by its precision.
        """
        profile, settings, left = self._settings.profile, self._settings, after.left_percent
        error_volts = hypot(profile.curve_error_v, after.drop_error_volts)
        sigma = hypot(profile.curve_error_percent, self._spread(after, error_volts))
        span = before.left_percent - left
        if span < LEAST_SPAN_PERCENT or settings.before_knee_volts or settings.after_knee_volts:
            return left, sigma
        passed = (100 - left) * (1 - before.charge_ah / after.charge_ah)
        # An error of the voltage that both points share mostly cancels, where the knee is round.
        at_before, at_after = self._spread(before, error_volts), self._spread(after, error_volts)
        unshared = self._spread(before, abs(before.drop_error_volts - after.drop_error_volts))
        stretch_sigma = hypot(
            (at_before - at_after) * left / span - at_after,
            hypot(SHAPE_ERROR_SHARE * profile.curve_error_percent, unshared) * left / span,
        )
        weight = sigma**2 / (sigma**2 + stretch_sigma**2)
        correction = weight * left * (passed / span - 1)
        # A cell that is far from the curve here may be as far from it in what is still to come.
        return left + correction, max(sigma, abs(correction))

    def _spread(self, point: KneePoint, error_volts: float) -> float:
        """Return what an error of the voltage comes to at a point, in per cent."""
        curve = self._curve
        volts = curve.y_at(point.left_percent)
        return (curve.x_at(volts + error_volts) - curve.x_at(volts - error_volts)) / 2

    def _drop(self, discharge_a: float, load: LoadModel) -> tuple[float, float]:
        settings, error_share = self._settings, MEASURED_DROP_ERROR
        if settings.resistance_ohm and len(load.ohms) < STEPS_TO_TRUST:
            ohm = settings.resistance_ohm / settings.cells
        elif load.ohms:
            ohm = median(load.ohms)
        else:
            ohm = TYPICAL_DROP_SHARE * settings.profile.nominal_v / settings.rated_ah
            error_share = TYPICAL_DROP_ERROR
        return ohm * (discharge_a + SLOW_DROP_SHARE * load.slow_a), error_share


def _emptied_at(curve: Curve, volts: float) -> Curve:
    """Return the part of a curve above a voltage, as 0 to 100 %."""
    bottom = curve.x_at(volts)
    percents = [bottom, *(percent for percent in curve.xs if percent > bottom)]
    return Curve((100 * (x - bottom) / (100 - bottom), curve.y_at(x)) for x in percents)
