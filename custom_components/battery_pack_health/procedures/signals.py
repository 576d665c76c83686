"""What goes into a procedure at each step, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass
import math

from .codes import Notice, Phase, Prompt
from .limits import STALE_SECONDS


@dataclass(frozen=True, slots=True)
class Reading:
    """A sensor's raw value, before any spike filter, or the state that a control reports."""

    value: float  # a bool for switches and binary sensors
    age_seconds: float = 0.0  # since the value was last known to be true
    resolution: float = 0.0  # the step of a number, to which it may round what it is told


# By role. A role that is unavailable is left out.
type Readings = Mapping[str, Reading]


def fresh(readings: Readings, role: str) -> float | None:
    """Return a role's value, unless it is missing, stale or not a number."""
    reading = readings.get(role)
    if reading and reading.age_seconds <= STALE_SECONDS and math.isfinite(reading.value):
        return reading.value
    return None


@dataclass(frozen=True, slots=True)
class Command:
    """Set one control."""

    role: str
    value: float  # a bool for switches


@dataclass(frozen=True, slots=True)
class Step:
    """What to do now: store the run if asked, then send the commands in order, then announce."""

    store: bool
    commands: tuple[Command, ...]
    notices: tuple[Notice, ...]


@dataclass(frozen=True, slots=True)
class Chore:
    """Something that a person sets or checks, where the bench has no control or sensor for it."""

    role: str
    figures: dict[str, float]  # what to set, or to compare with


@dataclass(frozen=True, slots=True, kw_only=True)
class Progress:
    """Where a run stands."""

    phase: Phase
    percent: float  # of the measurement, by the rating; 100 only once it has a result
    charge_ah: float  # taken out by the present or the last discharge
    prompt: Prompt | None
    can_continue: bool  # the prompt waits for the user's confirmation
    slots: tuple[int, ...]  # the rejected cells that the prompt is about
    unsafe: bool
    energy_kwh: float | None = None  # what a closed system has given, in place of the charge
    chores: tuple[Chore, ...] = ()  # to be done before following the prompt
