"""What the monitor asks of an open pack and of a closed system alike."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from .fit.estimator import is_derived
from .gain import Gain, corrected
from .results import Measurement
from .sample import Sample
from .signals.checks import Reading
from .signals.sign import SignState


@dataclass(frozen=True, slots=True)
class Measured:
    """New measurements, and which of the old ones they stand in for."""

    measurements: list[Measurement]
    replaces: Callable[[Measurement], bool] | None = None

    def in_place_of(self, old: list[Measurement], gain: Gain | None) -> list[Measurement]:
        """Return the old ones that are not replaced, and these, corrected for a gain."""
        kept = [m for m in old if not (is_derived(m) and self.replaces and self.replaces(m))]
        return kept + [corrected(m, gain) for m in self.measurements]


# Work that touches no state, and so may run in any thread. It returns the step that applies it.
type Fit = Callable[[], Callable[[], Measured]]


class Kind(Protocol):
    """Turns checked readings into evidence, and evidence into fits."""

    @property
    def soc(self) -> float | None:
        """The state of charge in %."""

    @property
    def counted_soc(self) -> float | None:
        """The same as of the last few minutes, if it has been counted from a full charge."""

    @property
    def metered_both_ways(self) -> bool:
        """Whether the discharging is metered as well as the charging."""

    @property
    def is_full(self) -> bool:
        """Whether the pack is full now."""

    @property
    def last_full(self) -> float | None:
        """When it last was."""

    @property
    def sign(self) -> SignState:
        """The votes on the current's sign."""

    @property
    def metered_since(self) -> float | None:
        """The time that the last sample's energy reaches back to, if a counter ran on unseen."""

    def add(self, sample: Sample, reading: Reading) -> bool:
        """Take a checked sample. Return whether it had anything to count."""

    def set_back(self, time: float) -> None:
        """End the count, because the clock has gone back to this time."""

    def conclude(self, *, unfinished: bool) -> None:
        """Measure a discharge that the readings left at its cut-off, or even short of it."""

    def remeasure(self, since: float) -> None:
        """Measure again all the evidence since a time."""
