"""How far a working cell's voltage is from its resting one."""

from dataclasses import dataclass, field
from math import exp
from statistics import median

from .cell import CellModel
from .units import HOUR, MINUTE

# Until it is learnt, a cell is taken to drop this many volts per C, give or take all of that.
DEFAULT_V_PER_C = 0.1
# Diffusion adds about as much again as the step resistance, building up over this time.
SLOW_SECONDS = 20 * MINUTE
SLOW_SHARE = 1.0
# The share of the drop that stays in doubt, with a learnt resistance and without.
LEARNT_DOUBT, DEFAULT_DOUBT = 0.35, 0.8
# What the pack is assumed to have been doing while nobody watched.
UNKNOWN_PAST_C = 0.1
# A smaller step drowns in the voltage's resolution; over a longer time the SoC moves it as well.
MIN_STEP_C = 0.08
MAX_STEP_SECONDS = 6 * MINUTE
# The median of this many steps shrugs off bad ones and still follows the temperature.
STEPS_KEPT, STEPS_NEEDED = 15, 3
# This share of the rating takes a cell from one branch of its curve to the other.
BRANCH_SHARE = 0.08


@dataclass(slots=True)
class PolarisationState:
    """The recent current, and the resistances that its steps showed."""

    step_ohms: list[float] = field(default_factory=list)  # per cell
    slow_a: float = 0.0
    slow_size_a: float = 0.0  # the same filter over the current's size, which cannot cancel
    branch: float = 0.5  # 0 after a discharge, 1 after a charge


class Polarisation:
    """Follows the current, and gives the drop to add back and the doubt about it."""

    def __init__(self, rated_ah: float, cell: CellModel, state: PolarisationState) -> None:
        self.state, self._rated_ah, self._cell = state, rated_ah, cell
        self._hysteresis_v = cell.profile.hysteresis_v
        self._refresh()

    def restart(self, current: float) -> None:
        """Begin again after a stretch in which anything may have happened."""
        state = self.state
        state.slow_a, state.branch = current, 0.5
        state.slow_size_a = abs(current) + UNKNOWN_PAST_C * self._rated_ah

    def follow(self, current: float, seconds: float) -> None:
        """Let a mean current act for a time."""
        state = self.state
        share = 1 - exp(-seconds / SLOW_SECONDS)
        state.slow_a += share * (current - state.slow_a)
        state.slow_size_a += share * (abs(current) - state.slow_size_a)
        branch = state.branch + current * seconds / (HOUR * BRANCH_SHARE * self._rated_ah)
        state.branch = 0.0 if branch < 0 else 1.0 if branch > 1 else branch

    def learn_step(self, step_a: float, step_v: float) -> None:
        """Take in the voltage's answer to a step in current."""
        self.state.step_ohms = [*self.state.step_ohms[1 - STEPS_KEPT :], step_v / step_a]
        self._refresh()

    def lift_v(self, current: float) -> float:
        """Return how far the voltage is above the curve for a rest after discharge."""
        state = self.state
        drop_v = self._ohms * (current + SLOW_SHARE * state.slow_a)
        return drop_v + self._hysteresis_v * state.branch

    def doubt_v(self, current: float) -> float:
        """Return the sigma of `lift_v`."""
        state = self.state
        drop_v = self._ohms * (abs(current) + SLOW_SHARE * state.slow_size_a)
        # Between the branches the cell may be on either; the upper one is known to a quarter.
        between = state.branch * (1.25 - state.branch)
        return self._doubt * drop_v + self._hysteresis_v * between

    def _refresh(self) -> None:
        steps = self.state.step_ohms
        learnt = median(steps) if len(steps) >= STEPS_NEEDED else 0.0
        self.learnt_ohms = learnt if learnt > 0 else None
        self._ohms = self.learnt_ohms or DEFAULT_V_PER_C * self._cell.scale / self._rated_ah
        self._doubt = LEARNT_DOUBT if self.learnt_ohms else DEFAULT_DOUBT
