"""How much is left in a pack near empty, from its voltage under a changing load."""

from dataclasses import dataclass, field
from math import exp, hypot
from statistics import median

from ..health.chemistry import profile_for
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


class Knee:
    """The bottom of one pack's curve."""

    def __init__(self, settings: CalibrationSettings) -> None:
        self._settings = settings
        self.profile = profile_for(settings.chemistry, settings.cell_curve)
        curve = Curve(LEAD_ACID_KNEE if settings.limits.lead_acid else self.profile.curve)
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

    def left_percent(self, volts: float, discharge_a: float, load: LoadModel) -> float:
        """Return what is left in a cell that shows this voltage under this load."""
        return self._curve.x_at(volts + self._drop(discharge_a, load)[0])

    def sigma_percent(self, left_percent: float, discharge_a: float, load: LoadModel) -> float:
        """Return how far off such a reading may be, one sigma."""
        drop_volts, error_share = self._drop(discharge_a, load)
        error_volts = hypot(self.profile.curve_error_v, drop_volts * error_share)
        volts = self._curve.y_at(left_percent)
        spread = self._curve.x_at(volts + error_volts) - self._curve.x_at(volts - error_volts)
        return hypot(self.profile.curve_error_percent, spread / 2)

    def _drop(self, discharge_a: float, load: LoadModel) -> tuple[float, float]:
        settings, error_share = self._settings, MEASURED_DROP_ERROR
        if settings.resistance_ohm and len(load.ohms) < STEPS_TO_TRUST:
            ohm = settings.resistance_ohm / settings.cells
        elif load.ohms:
            ohm = median(load.ohms)
        else:
            ohm = TYPICAL_DROP_SHARE * self.profile.nominal_v / settings.rated_ah
            error_share = TYPICAL_DROP_ERROR
        return ohm * (discharge_a + SLOW_DROP_SHARE * load.slow_a), error_share
