"""What is left right now, and how long it will last."""

from dataclasses import dataclass
from math import exp

from .evidence.totals import Totals
from .results import Remaining
from .signals.timeline import MAX_BRIDGE_SECONDS
from .units import DAY, HOUR, MINUTE

SMOOTHING_SECONDS = 45 * MINUTE  # longer than a kettle or a cloud, shorter than an evening
LONGEST_SECONDS = 7 * DAY  # a slower flow is no more than a sensor's offset


@dataclass(slots=True)
class MeanFlow:
    """The net flow into the pack, per hour, smoothed since it last changed direction."""

    time: float | None = None
    net: float = 0.0  # the lifetime total then
    mean: float = 0.0
    weight: float = 0.0  # of what the mean rests on, up to 1

    def follow(self, time: float, totals: Totals, *, closed: bool) -> None:
        """Look at the totals again, every few minutes."""
        charged = totals.charged_kwh if closed else totals.charged_ah
        seconds, before = 0.0 if self.time is None else time - self.time, self.net
        self.time, self.net = time, 2 * charged - totals.throughput(closed)
        if not 0 < seconds <= 2 * MAX_BRIDGE_SECONDS:
            self.weight = 0.0
            return
        flow, kept = (self.net - before) * HOUR / seconds, exp(-seconds / SMOOTHING_SECONDS)
        # A count that stands still has stopped, but a coarse energy meter may be between steps.
        goes_on = flow * self.mean > 0 or (closed and not flow)
        self.weight = max(0.0, self.weight) * kept * goes_on + 1 - kept
        self.mean += (flow - self.mean) * (1 - kept) / self.weight

    def at(self, now: float) -> float | None:
        """Return it, unless it is out of date."""
        fresh = self.time is not None and now - self.time <= MAX_BRIDGE_SECONDS
        return self.mean if fresh and self.weight else None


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
