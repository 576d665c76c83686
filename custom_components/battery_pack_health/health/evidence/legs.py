"""Cutting the bins into discharges and charges, and saying when one is ready to be measured."""

from dataclasses import dataclass

from ..model.cell import VOLTS_TOLERANCE, CellModel
from ..units import HOUR
from .bins import Bin

# As shares of the rating: what turns a discharge into a charge, and the least that is measured.
TURN_SHARE, MIN_SWING_SHARE = 0.05, 0.2
PATIENCE_SECONDS = 3 * HOUR  # a leg that has gone no further for this long is measured as it is


@dataclass(frozen=True, slots=True)
class Leg:
    """A discharge or a charge, as far as it has gone."""

    start: float
    since: float  # what came before this time has been measured already
    end: float
    discharging: bool
    emptied: bool = False  # it reached the empty voltage


@dataclass(slots=True)
class LegState:
    """The leg in progress. Charges are positions on the running net count."""

    net_ah: float = 0.0
    time: float | None = None
    discharging: bool = True
    start: float = 0.0
    start_ah: float = 0.0
    furthest: float = 0.0
    furthest_ah: float = 0.0
    moved: float = 0.0  # when it last went on by more than a trickle
    measured: float | None = None  # up to when this leg has been measured...
    measured_ah: float = 0.0  # ...and to where
    follows_measured: bool = False  # whether the leg before it was
    emptied_a: float | None = None  # the load under which it reached the empty voltage


def beyond_empty_ah(last: Bin, cell: CellModel) -> float | None:
    """Return how far past the empty voltage a bin's last sample was, if the discharge got there."""
    left_v, fall_v = last.last_v - cell.empty_v, max(0.0, last.fall_v)
    if not last.last_v or last.last_a >= 0:
        return None
    if left_v <= 1e-6:  # bins are rounded
        return last.step_ah * min(1.0, -left_v / fall_v) if fall_v else 0.0
    if not last.stopped or left_v - 1.5 * fall_v > 1.5 * VOLTS_TOLERANCE * cell.empty_v:
        return None
    # The cut-off fell just after it. The fall quickens, so a straight line would overshoot.
    return -last.step_ah * left_v / (left_v + fall_v) if fall_v else 0.0


class LegFinder:
    """Follows the bins one by one."""

    def __init__(self, cell: CellModel, state: LegState) -> None:
        self.state, self._cell, self._rated_ah = state, cell, cell.spec.rated_ah
        self._half_full_v, self._nearly_full_v = cell.curve.y_at(50), cell.curve.y_at(95)

    def follow(self, new: Bin) -> Leg | None:
        """Take the next bin, and return the leg that it makes ready."""
        state = self.state
        if state.time is None:
            state.start = state.furthest = state.moved = new.time - new.seconds
        elif self._was_charged_unseen(new, new.time - new.seconds - state.time):
            state.start = state.furthest = state.moved = new.time - new.seconds
            state.start_ah = state.furthest_ah = state.net_ah
            state.measured = state.emptied_a = None
        state.time = new.time
        step_ah = new.charged_ah - new.discharged_ah
        state.net_ah += step_ah
        onwards_ah = (state.net_ah - state.furthest_ah) * (-1 if state.discharging else 1)
        if onwards_ah > 0:
            state.furthest, state.furthest_ah = new.time, state.net_ah
            if onwards_ah * HOUR > 0.0045 * self._rated_ah * new.seconds:
                state.moved = new.time
        if state.discharging and self._empties(new):
            state.furthest, state.emptied_a = new.time, new.last_a
            return self._ready(emptied=True)
        if onwards_ah < -TURN_SHARE * self._rated_ah:
            return self._turn(new)
        return self.flush() if new.time - state.moved >= PATIENCE_SECONDS else None

    def resume(self, time: float) -> Leg | None:
        """Take note of a gap up to this time, and return the leg that it has cut short."""
        last = self.state.time
        return self.flush() if last is not None and time - last >= PATIENCE_SECONDS else None

    def flush(self) -> Leg | None:
        """Return the leg in progress, if enough of it has not been measured."""
        state = self.state
        if state.follows_measured and not state.discharging:
            return None  # this charge only repeats a discharge that was measured
        if state.emptied_a is not None or self._swing_ah < MIN_SWING_SHARE * self._rated_ah:
            return None
        fresh_ah = abs(state.furthest_ah - state.measured_ah)
        if state.measured is not None and fresh_ah < TURN_SHARE * self._rated_ah:
            return None
        return self._ready()

    @property
    def _swing_ah(self) -> float:
        return abs(self.state.furthest_ah - self.state.start_ah)

    def _was_charged_unseen(self, new: Bin, gap_seconds: float) -> bool:
        """Say whether a discharge has begun again, after a charge that nobody counted."""
        state = self.state
        if state.emptied_a is not None:
            return new.last_a < 0 and new.low_v > self._half_full_v
        if not state.discharging or state.measured is None:
            return False
        if state.start_ah - state.measured_ah > (1 + MIN_SWING_SHARE) * self._rated_ah:
            return True  # no one discharge gives that much
        return gap_seconds >= PATIENCE_SECONDS and new.top_v > self._nearly_full_v

    def _empties(self, new: Bin) -> bool:
        """Once empty, only a load of half the size can find more."""
        state = self.state
        if beyond_empty_ah(new, self._cell) is None or self._swing_ah < TURN_SHARE * self._rated_ah:
            return False
        return state.emptied_a is None or (
            new.last_a > state.emptied_a / 2
            and state.measured_ah - state.net_ah > 0.002 * self._rated_ah
        )

    def _ready(self, *, emptied: bool = False) -> Leg:
        state = self.state
        since = state.start if state.measured is None else state.measured
        state.measured, state.measured_ah = state.furthest, state.furthest_ah
        return Leg(state.start, since, state.furthest, state.discharging, emptied)

    def _turn(self, new: Bin) -> Leg | None:
        state, leg = self.state, self.flush()
        state.discharging, state.follows_measured = (
            not state.discharging,
            state.measured is not None,
        )
        state.start, state.start_ah = state.furthest, state.furthest_ah
        state.furthest = state.moved = new.time
        state.furthest_ah, state.measured, state.emptied_a = state.net_ah, None, None
        return leg
