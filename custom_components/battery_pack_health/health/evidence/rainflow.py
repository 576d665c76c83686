"""Cycles of the state of charge, counted as they close (rainflow counting, ASTM E1049)."""

from dataclasses import dataclass, field
from itertools import pairwise

MIN_DEPTH_PERCENT = 3.0  # a smaller turn is a gauge's rounding, or a cloud

type Cycle = tuple[float, float]  # its depth in %, and 1 or a half


@dataclass(slots=True)
class Rainflow:
    """The turning points whose cycles are still open. The last one may yet move on."""

    turns: list[float] = field(default_factory=list)

    def follow(self, soc_percent: float) -> list[Cycle]:
        """Take the next state of charge, and return the cycles that it closes."""
        turns = self.turns
        if len(turns) > 1 and (soc_percent - turns[-1]) * (turns[-1] - turns[-2]) > 0:
            turns[-1] = soc_percent
        elif not turns or abs(soc_percent - turns[-1]) >= MIN_DEPTH_PERCENT:
            turns.append(soc_percent)
        else:
            return []
        closed = []
        # With this slack the turns left open shrink by steps, so there are never many.
        while len(turns) > 2 and abs(turns[-1] - turns[-2]) + MIN_DEPTH_PERCENT > (
            depth := abs(turns[-2] - turns[-3])
        ):
            if len(turns) == 3:
                closed.append((depth, 0.5))
                del turns[0]
            else:
                closed.append((depth, 1.0))
                del turns[-3:-1]
        return closed

    def unclosed(self) -> list[Cycle]:
        """Return the half cycles that are still open."""
        return [(abs(b - a), 0.5) for a, b in pairwise(self.turns)]
