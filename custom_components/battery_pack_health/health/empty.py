"""Finding the moment at which a discharge reached the empty voltage."""

from dataclasses import dataclass

from .anchors import Anchor
from .cell import CellModel
from .counter import Tally

# Cut-offs and meters disagree by about this share of the voltage.
CUTOFF_TOLERANCE = 0.01
# A smaller current is no discharge.
MIN_C_RATE = 0.003
# The voltage falls so steeply here that little charge depends on the exact moment.
EMPTY_SIGMA_PERCENT = 0.1
# Only a cell that is below this SoC on its curve can reach empty by the next sample.
KNEE_PERCENT = 25.0
# Samples closer than this say more about noise than about the slope.
SLOPE_SECONDS = 4.0
# Once empty, only a load this much lighter can find more, and at least this share of the rating.
LIGHTER_LOAD, MORE_SHARE = 0.5, 0.002


@dataclass(slots=True)
class Descent:
    """The lowest sample so far of a discharge in the knee."""

    time: float
    volts: float
    current: float
    tally: Tally
    # What the step to this sample cost; the next step is expected to do at least the same.
    fall_v: float = 0.0
    step_ah: float = 0.0


@dataclass(slots=True)
class EmptyState:
    """The descent in progress, and the last one that reached empty."""

    descent: Descent | None = None
    reached: Descent | None = None


class EmptyFinder:
    """Watches every sample in the knee, since the cut-off seldom waits for a minute to end."""

    def __init__(self, rated_ah: float, cell: CellModel, state: EmptyState) -> None:
        self.state, self._rated_ah = state, rated_ah
        self._empty_v = cell.empty_v
        self._soc = cell.curve.x_at(cell.empty_v)
        self.knee_v = cell.curve.y_at(KNEE_PERCENT)

    def watch(self, time: float, volts: float, current: float, tally: Tally) -> Anchor | None:
        """Take a sample whose lowest cell is in the knee; return an anchor if it is empty."""
        last = self.state.descent
        if current > -MIN_C_RATE * self._rated_ah or (last and current > last.current / 2):
            return self.stop()
        if last is None:
            self.state.descent = Descent(time, volts, current, tally.copy())
            return None
        if volts <= self._empty_v:
            fall_v = last.volts - volts
            beyond = min(1.0, (self._empty_v - volts) / fall_v) if fall_v > 0 else 0.0
            now = Descent(time, volts, current, tally.copy())
            return self._reach(now, beyond * (last.tally.net_ah - tally.net_ah))
        if volts < last.volts and time - last.time >= SLOPE_SECONDS:
            steady = abs(current - last.current) < -current / 10
            fall_v = last.volts - volts if steady else 0.0
            step_ah = last.tally.net_ah - tally.net_ah
            self.state.descent = Descent(time, volts, current, tally.copy(), fall_v, step_ah)
        return None

    def stop(self) -> Anchor | None:
        """End the descent; return an anchor if its cut-off fell just after the last sample."""
        last, self.state.descent = self.state.descent, None
        if last is None or last.volts - 1.5 * last.fall_v > self._empty_v * (1 + CUTOFF_TOLERANCE):
            return None
        left_v = max(0.0, last.volts - self._empty_v)
        # The fall quickens, so a straight line would overshoot.
        steps = left_v / (left_v + last.fall_v) if last.fall_v else 0.0
        return self._reach(last, -steps * last.step_ah)

    def _reach(self, descent: Descent, shift_ah: float) -> Anchor | None:
        state, earlier = self.state, self.state.reached
        state.descent = None
        if earlier is not None and (
            descent.current < LIGHTER_LOAD * earlier.current
            or earlier.tally.net_ah - descent.tally.net_ah < MORE_SHARE * self._rated_ah
        ):
            return None
        state.reached = descent
        sigma = EMPTY_SIGMA_PERCENT + self._soc / 2 + 25 * abs(shift_ah) / self._rated_ah
        return Anchor(descent.time, self._soc, sigma, descent.tally.copy(shift_ah))
