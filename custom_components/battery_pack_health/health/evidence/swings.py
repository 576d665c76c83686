"""A closed system's evidence: each swing of its BMS's SoC, with the energy that went in and out."""

from dataclasses import dataclass, field

from ..units import HOUR

MAX_SWINGS = 400
MIN_SWING_PERCENT = 30.0  # a BMS's SoC is not linear enough for less
TURN_PERCENT = 3.0  # a swing is over once the SoC has gone back by this much...
PATIENCE_SECONDS = 3 * HOUR  # ...or has gone no further for this long


@dataclass(frozen=True, slots=True)
class Point:
    """Where the counts stood when the SoC had just moved, so that its rounding cancels."""

    time: float
    soc: float  # less what it moved by while the energy was not counted
    charged_kwh: float
    discharged_kwh: float
    variance_kwh2: float
    blur_kwh: float  # how unsure the counts at this SoC are
    skips: int = 0  # how many such uncounted stretches there have been


@dataclass(frozen=True, slots=True)
class Swing:
    """One discharge or charge."""

    start: float
    time: float
    soc_change: float
    charged_kwh: float
    discharged_kwh: float
    variance_kwh2: float
    skips: int


@dataclass(slots=True)
class SwingLog:
    """The latest swings, and the one in progress."""

    swings: list[Swing] = field(default_factory=list)
    start: Point | None = None
    end: Point | None = None
    turn: Point | None = None  # the first step back, where the next swing may have begun
    rising: bool = False

    def follow(self, point: Point, *, rising: bool) -> Swing | None:
        """Take a move of the SoC, and return the swing that it ends."""
        if self.start is None or self.end is None:
            self.start, self.end, self.turn, self.rising = point, point, None, rising
            return None
        onwards = (point.soc - self.end.soc) * (1 if self.rising else -1)
        if onwards > 0:
            self.end, self.turn = point, None
            return None
        if rising is self.rising:
            return None
        if self.turn is None or (point.soc >= self.turn.soc) is self.rising:
            self.turn = point
        if -onwards < min(TURN_PERCENT, abs(self.end.soc - self.start.soc)):
            return None
        turn, ended = self.turn, self.finish()
        self.start, self.end, self.rising = turn, point, rising
        return ended

    def wait(self, time: float) -> Swing | None:
        """Return the swing in progress, if it is deep enough and has long stood still."""
        start, end = self.start, self.end
        if start is None or end is None or time - end.time < PATIENCE_SECONDS:
            return None
        return self.finish() if abs(end.soc - start.soc) >= MIN_SWING_PERCENT else None

    def finish(self) -> Swing | None:
        """End the swing in progress. Keep it and return it, if it is deep enough."""
        start, end, self.start, self.end, self.turn = self.start, self.end, None, None, None
        if start is None or end is None or end.time <= start.time:
            return None
        if abs(end.soc - start.soc) < MIN_SWING_PERCENT:
            return None
        swing = Swing(
            start.time,
            end.time,
            end.soc - start.soc,
            end.charged_kwh - start.charged_kwh,
            end.discharged_kwh - start.discharged_kwh,
            abs(end.variance_kwh2 - start.variance_kwh2) + start.blur_kwh**2 + end.blur_kwh**2,
            end.skips - start.skips,
        )
        self.swings = [*self.swings[1 - MAX_SWINGS :], swing]
        return swing
