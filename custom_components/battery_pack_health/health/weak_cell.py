"""How much less charge the weakest cell holds than the rest."""

from dataclasses import dataclass, field
from statistics import median_low

from .anchors import Means
from .cell import CellModel
from .sample import Sample

# One discharge may mislead; the middle of three does not.
FINDINGS_KEPT, FINDINGS_NEEDED = 3, 2
# The lowest cell must be this well placed on the curve, which on LFP means in the knee.
MAX_SIGMA_PERCENT = 3.5


@dataclass(frozen=True, slots=True)
class Finding:
    """The cells at the bottom of one discharge."""

    deficit_percent: float
    at_least_percent: float  # with the curve's error in the cell's favour
    cell: int | None = None  # counted from 1


@dataclass(slots=True)
class WeakCellState:
    """The last few findings, and the one of the discharge in progress."""

    findings: list[Finding] = field(default_factory=list)
    pending: Finding | None = None

    def commit(self) -> None:
        """Keep the pending finding, now that its discharge has given a measurement."""
        if self.pending is not None:
            self.findings = [*self.findings[1 - FINDINGS_KEPT :], self.pending]
            self.pending = None

    @property
    def typical(self) -> Finding | None:
        """The middle one of the findings."""
        if not self.findings:
            return None
        middle = median_low(finding.deficit_percent for finding in self.findings)
        return next(finding for finding in self.findings if finding.deficit_percent == middle)

    @property
    def proven_percent(self) -> float | None:
        """The deficit that repeated findings leave no doubt about."""
        if len(self.findings) < FINDINGS_NEEDED:
            return None
        return median_low(finding.at_least_percent for finding in self.findings)


def compare_cells(
    cell: CellModel, count: int, means: Means, sample: Sample, top_soc: float, doubt_v: float
) -> Finding | None:
    """Compare the lowest cell with the mean of the rest, by charge and not by voltage.

    The same charge has left every cell since the top, so their capacities are in inverse
    proportion to the SoC that each has lost.
    """
    if count < 2 or means.low_v == means.mean_v:
        return None
    low_soc, low_sigma = cell.read(means.low_v - means.lift_v, doubt_v)
    if low_sigma > MAX_SIGMA_PERCENT or low_soc >= top_soc:
        return None
    known = [volts for volts in sample.cell_voltages if volts is not None]
    count = max(count, len(known))
    rest_v = (means.mean_v * count - means.low_v) / (count - 1)
    if means.high_v != means.mean_v:  # the pack's meter may not agree with the cells'
        rest_v = min(rest_v, means.high_v)
    rest_v -= means.lift_v

    def deficit(volts: float) -> float:
        return max(0.0, 100 * (cell.curve.x_at(volts) - low_soc) / (top_soc - low_soc))

    number = sample.cell_voltages.index(min(known)) + 1 if known else None
    return Finding(deficit(rest_v), deficit(rest_v - cell.profile.curve_error_v - doubt_v), number)
