"""Learning how far this pack's voltages lie above or below the chemistry's curve.

In the middle of a plateau the voltage hardly depends on the state of charge, so what is left is
the make of cell and the meter's calibration. Both shift the slope below it by about as much.
"""

from dataclasses import dataclass

from .units import HOUR

FLATTEST_PERCENT = (48.0, 60.0)
MAX_C_RATE = 0.15  # above this, the drop under load is the larger unknown
MAX_SHIFT_V = 0.04  # a larger difference is a fault, or a count that has gone astray
# The mean runs over about this much time on the plateau, and starts out as this much at zero.
MEMORY_SECONDS, PRIOR_SECONDS = 12 * HOUR, HOUR / 2
# On that slope, the published curves keep about this share of their difference.
SLOPE_SHARE = 0.75
# In the steep knee, makes differ along the SoC axis instead, and the shift fades out.
FADE_OUT_PERCENT = (6.0, 12.0)
# This far into a discharge from full, cells of any health have nearly one voltage. One that reads
# lower has a bad sense wire or joint, and would pass for a cell in the knee hours too early.
LEVEL_CELLS_PERCENT = (80.0, 97.0)
SAG_SECONDS = HOUR / 3


@dataclass(slots=True)
class Level:
    """The mean difference on the plateau, per cell."""

    shift_v: float = 0.0
    seconds: float = PRIOR_SECONDS
    sag_v: float = 0.0  # how far the lowest cell reads below the rest where it should not

    def shift_at(self, volts: float, fade_out_v: tuple[float, float]) -> float:
        """Return the shift that applies at a voltage."""
        gone_v, whole_v = fade_out_v
        if volts >= whole_v:
            return self.shift_v
        return self.shift_v * max(0.0, volts - gone_v) / (whole_v - gone_v or 1.0)

    def learn_sag(self, sag_v: float, seconds: float) -> None:
        """Take in a stretch just below full."""
        share = seconds / (seconds + SAG_SECONDS) if self.sag_v else 1.0
        self.sag_v += share * (sag_v - self.sag_v)

    def learn(self, difference_v: float, seconds: float) -> None:
        """Take in a stretch of plateau."""
        if abs(difference_v) <= MAX_SHIFT_V:
            share = seconds / (self.seconds + seconds)
            self.shift_v += share * (SLOPE_SHARE * difference_v - self.shift_v)
            self.seconds = min(self.seconds + seconds, MEMORY_SECONDS)
