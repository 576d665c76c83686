"""How much less charge the weakest cell holds than the rest."""

from dataclasses import dataclass, field
from statistics import median_low

import numpy as np

from ..evidence.bins import Bins
from ..model.cell import CellModel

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
    """The last few findings."""

    findings: list[Finding] = field(default_factory=list)

    def add(self, finding: Finding) -> None:
        """Keep a finding."""
        self.findings = [*self.findings[1 - FINDINGS_KEPT :], finding]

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


def compare_cells(discharge: Bins, cell: CellModel, volts_per_c: float) -> Finding | None:
    """Compare the lowest cell with the mean of the rest, by charge and not by voltage.

    The same charge has left every cell since the top, so their capacities are in inverse
    proportion to the SoC that each has lost.
    """
    bins, count = discharge[discharge["low_v"] > 0], cell.spec.cells
    if count < 2 or len(bins) < 6 or (bins["low_v"] == bins["mean_v"]).all():
        return None
    drop_v = 2 * volts_per_c * bins["current_a"] / cell.spec.rated_ah
    # The pack's meter may not agree with the cells'.
    rest_v = np.minimum((bins["mean_v"] * count - bins["low_v"]) / (count - 1), bins["high_v"])
    # What the lowest cell lacks high up is its meter's or its joint's.
    sag_v = float(np.median((rest_v - bins["low_v"])[: len(bins) // 3]))
    at = int(np.argmin(bins["low_v"] - drop_v))
    doubt_v = abs(float(drop_v[at])) / 3 + sag_v / 4
    low_soc, low_sigma = cell.read(float(bins["low_v"][at] - drop_v[at]) + sag_v, doubt_v)
    if low_sigma > MAX_SIGMA_PERCENT or low_soc > 50:
        return None

    def deficit(volts: float) -> float:
        return max(0.0, 100 * (cell.curve.x_at(volts) - low_soc) / (100 - low_soc))

    others_v = float(rest_v[at] - drop_v[at])
    return Finding(deficit(others_v), deficit(others_v - cell.profile.curve_error_v - doubt_v))
