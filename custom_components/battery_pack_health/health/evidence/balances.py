"""What went in and never came out again, between two moments at which the pack was full."""

from dataclasses import dataclass, field

FULL_PERCENT = 98.0
MIN_HOURS, MAX_HOURS = 20.0, 14 * 24.0
MAX_BALANCES = 60


@dataclass(slots=True)
class Balance:
    """One span. Flows are in the unit of the capacity."""

    start: float
    soc_change: float  # in points; while the span is open, less the SoC at its end
    hours: float = 0.0
    idle_hours: float = 0.0
    idle_flow: float = 0.0  # what the sensor showed in those hours, positive into the pack
    charged: float = 0.0
    discharged: float = 0.0


@dataclass(slots=True)
class BalanceLog:
    """The last spans, and the one in progress."""

    balances: list[Balance] = field(default_factory=list)
    open: Balance | None = None

    def mark(self, time: float, soc_percent: float, *, anywhere: bool) -> None:
        """End a span and begin the next, if this is a good place.

        A gauge that counts current misses a loss until the next full charge. Only a closed
        system, whose gauge is all there is, may be taken `anywhere` once it has waited long.
        """
        span, full = self.open, soc_percent >= FULL_PERCENT
        if span is not None:
            if span.hours < MIN_HOURS or not (full or (anywhere and span.hours >= MAX_HOURS)):
                return
            span.soc_change += soc_percent
            self.balances = [*self.balances, span][-MAX_BALANCES:]
        if full or anywhere:
            self.open = Balance(time, -soc_percent)

    def take_in(self, other: BalanceLog) -> None:
        """Add another history's spans from the times before these."""
        first = self.balances[0].start if self.balances else float("inf")
        earlier = [one for one in other.balances if one.start < first]
        self.balances = [*earlier, *self.balances][-MAX_BALANCES:]
