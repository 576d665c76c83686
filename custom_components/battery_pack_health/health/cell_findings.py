"""What is wrong with each cell, if anything, and its figures in Ah."""

from dataclasses import dataclass, field, replace
from math import hypot

from .fit.cells import MIN_DRIFT_WEEKS, ComparedCell, Comparison, Figure
from .model.cell import CellModel
from .results import CellHealth, Estimate, Finding
from .units import DAY, Z_90

# Shares of the typical cell's capacity, and of its resistance.
UNBALANCED_SHARE, DRIFT_SHARE_PER_WEEK, RESISTANCE_SHARE = 0.04, 0.005, 0.5
SURE_CHANCE = 0.8
CLEAR_SHARE = 0.75  # a finding stands until the cell is surely under this share of its level
MAX_CAPACITY_SIGMA = 0.06  # a vaguer capacity is given as "at least"
LONGEST_WAIT_SECONDS = 4 * DAY  # between comparisons; a young log waits half its age
ZERO = Figure(0.0, 0.0)


@dataclass(slots=True)
class CellsState:
    """The last comparison, and each of its cells' findings."""

    compared: list[ComparedCell] = field(default_factory=list)
    findings: list[Finding | None] = field(default_factory=list)
    typical_ohm: float = 0.0
    due: float = 0.0  # when the next comparison is

    def take(self, new: Comparison) -> None:
        """Take a comparison. What it could not see of a cell stays as it was last seen."""
        if not new.cells:
            return
        before = {one.number: one for one in self.compared}
        found = {one.number: what for one, what in zip(self.compared, self.findings, strict=True)}
        self.compared = [_updated(before.get(one.number, one), one) for one in new.cells]
        self.findings = [found.get(one.number) for one in new.cells]
        self.typical_ohm = new.typical_ohm

    def judge(self, weak_percent: float, *, afresh: bool) -> None:
        """Bring the findings up to date. `afresh` says that the level of `weak` has changed."""
        self.findings = [
            _finding(
                one, None if afresh and old is Finding.WEAK else old, weak_percent, self.typical_ohm
            )
            for one, old in zip(self.compared, self.findings, strict=True)
        ]

    def weakest(self) -> tuple[int | None, float | None]:
        """Return the smallest cell's number, and how much less it holds than the rest in %."""
        known = [(one.deficit.mean, one.number) for one in self.compared if one.deficit]
        if not known:
            return None, None
        deficit, number = max(known, key=lambda pair: pair[0])
        return number, max(0.0, 100 * deficit)


def _updated(old: ComparedCell, new: ComparedCell) -> ComparedCell:
    return replace(new if new.deficit else old, excess_ohm=new.excess_ohm or old.excess_ohm)


def _finding(
    one: ComparedCell, old: Finding | None, weak_percent: float, typical_ohm: float
) -> Finding | None:
    def shows(finding: Finding, figure: Figure, level: float, *, sure: bool) -> bool:
        if finding is old:
            return figure.mean + figure.sigma >= CLEAR_SHARE * level
        return sure and figure.mean >= level

    deficit, behind, drift, excess = (
        figure or ZERO for figure in (one.deficit, one.behind, one.drift, one.excess_ohm)
    )
    small, unbalanced = one.small_chance >= SURE_CHANCE, one.unbalanced_chance > 0.5
    weak = shows(Finding.WEAK, deficit, weak_percent / 100, sure=small)
    # A failing cell drifts too, but mostly at the bottom.
    lags = unbalanced and one.drift is not None and behind.mean > (deficit.mean if weak else 0.0)
    # So does one that was too full and is being bled, but a leak has left its cell behind.
    leaked = drift.least > 0 and behind.mean + behind.sigma > MIN_DRIFT_WEEKS * drift.mean
    joint_ohm = RESISTANCE_SHARE * typical_ohm
    in_order = {
        Finding.SELF_DISCHARGE: lags
        and shows(
            Finding.SELF_DISCHARGE,
            drift,
            DRIFT_SHARE_PER_WEEK,
            sure=leaked and one.unbalanced_chance >= SURE_CHANCE,
        ),
        Finding.WEAK: weak,
        Finding.HIGH_RESISTANCE: one.excess_ohm is not None
        and shows(
            Finding.HIGH_RESISTANCE, excess, joint_ohm, sure=excess.least > CLEAR_SHARE * joint_ohm
        ),
        # Balancing is cheap, and settles which it is. So the likelier explanation is enough.
        Finding.UNBALANCED: shows(
            Finding.UNBALANCED,
            Figure(abs(behind.mean), behind.sigma),
            UNBALANCED_SHARE,
            sure=unbalanced and one.small_chance + one.unbalanced_chance >= SURE_CHANCE,
        ),
    }
    return next((finding for finding, holds in in_order.items() if holds), None)


class CellFigures:
    """Keeps the result of `cell_health`, which is asked for each minute and changes each day."""

    def __init__(self, cell: CellModel) -> None:
        self._cell = cell
        self._basis: object = None
        self._figures: tuple[CellHealth, ...] = ()

    def of(
        self, state: CellsState, pack: Estimate | None, *, has_resistance: bool
    ) -> tuple[CellHealth, ...]:
        """Return each cell's figures."""
        basis = (*state.compared, *state.findings, state.typical_ohm, pack, has_resistance)
        if basis != self._basis:
            self._basis = basis
            self._figures = cell_health(state, pack, self._cell, has_resistance=has_resistance)
        return self._figures


def cell_health(
    state: CellsState, pack: Estimate | None, cell: CellModel, *, has_resistance: bool
) -> tuple[CellHealth, ...]:
    """Return each cell's figures, on the scale of the pack's capacity."""
    tops = [(one.behind or ZERO).mean for one in state.compared]
    ends = [top + (one.deficit or ZERO).mean for top, one in zip(tops, state.compared, strict=True)]
    if len(tops) < 2:  # the rest, which are not seen one by one
        tops, ends = [*tops, 0.0], [*ends, 0.0]

    def usable(tops: list[float], ends: list[float]) -> float:
        """Return the share from the first cell full to the first one empty."""
        return max(0.1, 1 - max(ends) + min(tops))

    share, first_full = usable(tops, ends), min(tops)
    typical_ah = (pack.capacity if pack else cell.spec.rated_ah) / share
    last = next(
        (one for one, end in zip(state.compared, ends, strict=False) if end == max(ends)), None
    )
    # The pack's capacity is that of the cell which ends it, so the others are known through it.
    link = max((last.deficit or ZERO).sigma, (last.behind or ZERO).sigma) if last else 0.0
    cells = []
    for index, (one, finding) in enumerate(zip(state.compared, state.findings, strict=True)):
        health = CellHealth(
            number=one.number,
            finding=finding,
            deficit_percent=100 * one.deficit.mean if one.deficit else None,
            below_top_ah=(one.behind.mean - first_full) * typical_ah if one.behind else None,
            drift_ah_per_week=one.drift.mean * typical_ah if one.drift else None,
        )
        if one.excess_ohm and has_resistance:
            health = replace(
                health,
                resistance_ohm=max(0.0, state.typical_ohm + one.excess_ohm.mean),
                excess_resistance_percent=100 * one.excess_ohm.mean / state.typical_ohm,
            )
        if pack and finding and finding is not Finding.HIGH_RESISTANCE:
            new_tops, new_ends = tops.copy(), ends.copy()
            new_tops[index] = 0.0
            new_ends[index] = ends[index] - tops[index] if finding is Finding.UNBALANCED else 0.0
            gain_ah = max(0.0, usable(new_tops, new_ends) - share) * typical_ah
            health = replace(health, recoverable_ah=gain_ah)
        if pack:
            sigma = (
                (one.behind or ZERO).sigma
                if one is last
                else hypot(link, (one.deficit or ZERO).sigma)
            )
            never_fills = cell.is_flat and one.unbalanced_chance > 0.5 and tops[index] > 0
            health = _with_capacity(health, one, pack, typical_ah, sigma, vague=never_fills)
        cells.append(health)
    return tuple(cells)


def _with_capacity(
    health: CellHealth,
    one: ComparedCell,
    pack: Estimate,
    typical_ah: float,
    sigma: float,
    *,
    vague: bool,
) -> CellHealth:
    """Add the capacity with its band. Every cell holds at least what the pack gives."""
    if one.deficit is None:
        return replace(health, low_ah=pack.low)
    capacity_ah = (1 - one.deficit.mean) * typical_ah
    scale, own_ah = capacity_ah / pack.capacity, Z_90 * sigma * typical_ah
    low_ah = max(pack.low, capacity_ah - hypot(scale * (pack.capacity - pack.low), own_ah))
    if vague or sigma > MAX_CAPACITY_SIGMA:
        return replace(health, low_ah=low_ah)
    high_ah = capacity_ah + hypot(scale * (pack.high - pack.capacity), own_ah)
    return replace(health, capacity_ah=capacity_ah, low_ah=low_ah, high_ah=high_ah)
