"""What a run stores, and what it asks of its bench in each phase."""

from dataclasses import dataclass, field
from math import inf

from .codes import Phase, Prompt, Reason
from .guards import Trip
from .results import Fault, Result
from .supervisor import Memory
from .thinning import thin

# These two keep a stored run to about 10 kB.
MAX_CURVE_POINTS = 240
MAX_FAULTS = 20
# One restart is reported at the shutdown, and again at the start.
SAME_RESTART_SECONDS = 30.0
# A new point is drawn after this share of the phase so far, or this change in voltage.
POINT_TIME_SHARE = 0.02
POINT_VOLTAGE_SHARE = 0.005

# In these phases the bench is to be in its safe state, so a fault has nothing left to stop.
QUIET_PHASES = frozenset(
    {Phase.STOPPING, Phase.AWAITING_RECHARGE, Phase.PAUSED, Phase.RESTORING, Phase.FINISHED}
)


@dataclass(frozen=True, slots=True)
class Demand:
    """What a phase wants beyond the safe state, and the bounds that it must stay within."""

    controls: dict[str, float] = field(default_factory=dict)
    current_a: tuple[float, float] = (-inf, inf)  # what flows if the controls obey
    seconds: float = inf


@dataclass(kw_only=True)
class RunState:
    """All of a run that has to survive a restart."""

    result: Result
    now: float
    begun: bool = False
    phase: Phase = Phase.PREPARING
    phase_seconds: float = 0.0
    charge_ah: float = 0.0  # taken out by the present or the last discharge
    found: dict[str, float] = field(default_factory=dict)  # limits and setpoints at the start
    by_hand: dict[str, bool | None] = field(default_factory=dict)
    prompt: Prompt | None = None  # as last announced
    unsafe: bool = False
    memory: Memory = field(default_factory=Memory)

    def note(self, trip: Trip) -> None:
        """Keep a fault. Of very many, the earliest and the latest are kept."""
        faults = self.result.faults
        if (
            faults
            and faults[-1].reason is trip.reason is Reason.RESTARTED
            and self.now - faults[-1].time < SAME_RESTART_SECONDS
        ):
            return
        faults.append(Fault(self.now, self.phase, trip.reason, trip.role))
        if len(faults) > MAX_FAULTS:
            del faults[MAX_FAULTS // 2]

    def end_measurement(self, reason: Reason) -> None:
        """Say why the measurement ended, unless it already has."""
        self.result.reason = self.result.reason or reason

    def draw(self, volts: float, current_a: float, taken: float | None = None) -> None:
        """Add to the curve, if enough has changed. `taken` is for a count that is not in Ah."""
        taken = self.charge_ah if taken is None else taken
        curve = self.result.curve
        seconds = round(self.now - self.result.started, 1)
        if curve:
            last_seconds, last_volts = curve[-1][:2]
            if seconds <= last_seconds or (
                seconds - last_seconds < POINT_TIME_SHARE * self.phase_seconds
                and abs(volts - last_volts) <= POINT_VOLTAGE_SHARE * last_volts
            ):
                return
        curve.append((seconds, round(volts, 3), round(current_a, 3), round(taken, 4)))
        if len(curve) > MAX_CURVE_POINTS:
            thin(curve, MAX_CURVE_POINTS * 3 // 4)
