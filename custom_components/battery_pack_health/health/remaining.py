"""What is left right now, and how long it will last."""

from dataclasses import dataclass
from math import exp

from .evidence.totals import Totals
from .results import Remaining
from .signals.timeline import MAX_BRIDGE_SECONDS
from .units import DAY, HOUR, MINUTE

SMOOTHING_SECONDS = 45 * MINUTE  # longer than a kettle or a cloud, shorter than an evening
# A flow that starts, stops or turns more often than this is a pulsing load, and is smoothed longer.
STEADY_SECONDS, PULSE_SMOOTHING_SECONDS = HOUR, 3 * HOUR
LONGEST_SECONDS = 7 * DAY  # a slower flow is no more than a sensor's offset


@dataclass(slots=True)
class MeanFlow:
    """The net flow into the pack, per hour, smoothed since a steady direction last ended."""

    time: float | None = None
    net: float = 0.0  # the lifetime total then
    mean: float = 0.0
    weight: float = 0.0  # of what the mean rests on, up to 1
    run_seconds: float = 0.0  # for how long it has kept its direction, or stood still...
    run_net: float = 0.0  # ...and what has flowed in that time

    def follow(self, time: float, totals: Totals, *, closed: bool) -> None:
        """Look at the totals again, every few minutes."""
        charged = totals.charged_kwh if closed else totals.charged_ah
        seconds, before = 0.0 if self.time is None else time - self.time, self.net
        self.time, self.net = time, 2 * charged - totals.throughput(closed)
        if not 0 < seconds <= 2 * MAX_BRIDGE_SECONDS:
            self.weight = self.run_seconds = self.run_net = 0.0
            return
        moved, was_steady = self.net - before, self.run_seconds >= STEADY_SECONDS
        # A coarse energy meter that stands still may only be between two steps.
        if _sign(moved) != _sign(self.run_net) and (moved or not closed):
            self.weight *= not was_steady
            self.run_seconds, self.run_net, was_steady = 0.0, 0.0, False
        self.run_seconds, self.run_net = self.run_seconds + seconds, self.run_net + moved
        if self.run_seconds >= STEADY_SECONDS and not was_steady:  # the pulses are over
            self.mean = self.run_net * HOUR / self.run_seconds
            self.weight = 1 - exp(-self.run_seconds / SMOOTHING_SECONDS)
            return
        kept = exp(-seconds / (SMOOTHING_SECONDS if was_steady else PULSE_SMOOTHING_SECONDS))
        self.weight = max(0.0, self.weight) * kept + 1 - kept
        self.mean += (moved * HOUR / seconds - self.mean) * (1 - kept) / self.weight

    def at(self, now: float) -> float | None:
        """Return it, unless it is out of date."""
        fresh = self.time is not None and now - self.time <= MAX_BRIDGE_SECONDS
        return self.mean if fresh and self.weight else None


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)


def remaining(
    capacity: float, soc_percent: float, kwh: float, flow: float | None, reserve_percent: float
) -> Remaining:
    """Return what is left of a capacity, and when a steady flow would empty or fill it."""
    to_empty = to_full = None
    if flow and abs(flow) * LONGEST_SECONDS / HOUR >= capacity:
        seconds_per_point = capacity / 100 / abs(flow) * HOUR
        if flow < 0:
            to_empty = max(0.0, soc_percent - reserve_percent) * seconds_per_point
        else:
            to_full = (100 - soc_percent) * seconds_per_point
    return Remaining(capacity * soc_percent / 100, kwh, flow, to_empty, to_full)


def readable_minutes(seconds: float | None) -> int | None:
    """Round a time to a step of about a tenth of it, as the load ahead is not known better."""
    if seconds is None:
        return None
    minutes = seconds / MINUTE
    step = next((step for step in (5, 15, 30, 60) if minutes <= 18 * step), 180)
    return step * round(minutes / step)
