"""Lifetime sums. All of them add up when two histories are joined."""

from dataclasses import dataclass, fields


@dataclass(slots=True)
class Totals:
    """What has passed through the pack, and under what conditions."""

    charged_ah: float = 0.0
    discharged_ah: float = 0.0
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    soc_gained: float = 0.0  # a closed system's net change of SoC while its energy was counted
    uses: int = 0
    dropped_readings: int = 0
    observed_hours: float = 0.0
    heat_hours: float = 0.0  # the extra ageing that heat caused, as hours at 25 °C
    stress_hours: float = 0.0

    @property
    def heat_factor(self) -> float:
        """How many times faster than at 25 °C the pack has aged."""
        return 1 + self.heat_hours / self.observed_hours if self.observed_hours > 0 else 1.0

    def throughput(self, closed: bool) -> float:
        """Return charged plus discharged, in the unit of the pack's capacity."""
        if closed:
            return self.charged_kwh + self.discharged_kwh
        return self.charged_ah + self.discharged_ah

    def add(self, other: Totals, share: float) -> None:
        """Add a share of another history's sums."""
        for name, kind in ((one.name, one.type) for one in fields(self)):
            extra = getattr(other, name) * share
            setattr(self, name, getattr(self, name) + (int(extra) if kind is int else extra))

    def swap_directions(self) -> None:
        """Put right what was counted with the wrong sign."""
        self.charged_ah, self.discharged_ah = self.discharged_ah, self.charged_ah
        self.charged_kwh, self.discharged_kwh = self.discharged_kwh, self.charged_kwh
