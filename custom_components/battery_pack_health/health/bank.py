"""Packs in parallel, perhaps under a reference sensor: their gains, their shares and their sum."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from math import hypot, isfinite, sqrt
from typing import Any

import numpy as np

from .codec import Codec
from .evidence.flows import MAX_STEP_SECONDS, SLOT_SECONDS, FlowLog, SlotCounter
from .fit.gains import Gains, fit_gains
from .fit.sensors import GAIN_SIGMA
from .fit.sharing import dropped_out, shares
from .gain import Gain
from .remaining import remaining
from .results import CELL_ALERTS, Estimate, Remaining, Snapshot
from .sample import Sample
from .units import HOUR, Z_90

# A slot waits this long for the slowest sensor: an hour's mean comes at its end.
WAIT_SECONDS, SLOW_WAIT_SECONDS = MAX_STEP_SECONDS, HOUR
SILENT_SECONDS = HOUR + MAX_STEP_SECONDS
FIT_SLOTS = 12
# As parts of a pack's fair share: below the first it is not pulling its weight, until the second.
LOW_SHARE, FAIR_AGAIN = 0.75, 0.85
WORN_SHARE = 0.7  # of the others' health: a pack that is not measured yet may hold this little
JUDGED_FLOW = 1.5  # capacities in and out, so that a charge and a discharge are both in it


class PackState(StrEnum):
    """How a pack takes part in its bank."""

    OK = "ok"
    LOW_SHARE = "low_share"
    DROPPED_OUT = "dropped_out"
    NO_READINGS = "no_readings"


class Reference(StrEnum):
    """What the reference sensor is doing."""

    NONE = "none"
    NO_READINGS = "no_readings"
    LEARNING = "learning"
    CORRECTING = "correcting"
    DISAGREES = "disagrees"


@dataclass(frozen=True, slots=True)
class Member:
    """One pack, as its own monitor sees it."""

    rated_ah: float
    snapshot: Snapshot | None  # None while it is not loaded
    reserve_percent: float = 0.0

    @property
    def estimate(self) -> Estimate | None:
        """Its measured capacity."""
        return self.snapshot.estimate if self.snapshot else None


@dataclass(frozen=True, slots=True)
class Part:
    """One pack's part in the bank."""

    state: PackState
    share_percent: float | None
    fair_share_percent: float


@dataclass(frozen=True, slots=True)
class WorstCell:
    """The cell of the whole bank that most needs attention."""

    pack: int
    number: int  # counted from 1


@dataclass(frozen=True, slots=True, kw_only=True)
class BankSnapshot:
    """The whole bank at one moment. Packs are counted from 0."""

    rated_ah: float
    estimate: Estimate | None
    usable_kwh: float | None
    soc_percent: float | None  # of the packs that are connected
    remaining: Remaining | None  # likewise
    parts: tuple[Part, ...]
    worst_pack: int | None
    worst_cell: WorstCell | None
    reference: Reference

    @property
    def health_percent(self) -> float | None:
        """The capacity against the rating."""
        return 100 * self.estimate.capacity / self.rated_ah if self.estimate else None


@dataclass(slots=True)
class BankState:
    """All that a bank remembers."""

    flows: FlowLog  # the packs, and then the reference
    states: list[PackState] = field(default_factory=list)
    shared_since: float = 0.0  # when a pack last dropped out or came back
    scale_since: float | None = None  # when a sensor's scale last took a step


# The keys are the stored format, as in schema.py.
_CODEC = Codec({BankState: "flows states shared_since scale_since", FlowLog: "sensors packed"})


class Bank:
    """Counts every sensor into the same slots, and compares them as each slot ends."""

    def __init__(
        self,
        packs: int,
        *,
        reference: bool,
        state: dict[str, Any] | None = None,
        complete: bool = True,
    ) -> None:
        """Start afresh, or from `as_dict()`. A malformed state raises ValueError.

        Unless the bank is `complete`, the reference may also carry a pack that is not counted.
        """
        self._packs, self._has_reference, self._complete = packs, reference, complete
        fresh = BankState(FlowLog(packs + 1), [PackState.OK] * packs)
        self._state = fresh if state is None else _CODEC.decode(BankState, state)
        if (self._state.flows.sensors, len(self._state.states)) != (packs + 1, packs):
            raise ValueError("the state is of a bank with another number of packs")
        self._state.flows.read()  # raises if it is cut short
        self._counters = [SlotCounter() for _ in range(packs + 1)]
        self._wait = WAIT_SECONDS
        self._slot: int | None = None  # the oldest that is still open
        self._started = 0.0
        self._gains: Gains | None = None if complete else Gains()
        self._shares: list[float | None] = [None] * packs

    def add(self, pack: int, sample: Sample) -> None:
        """Take a pack's checked sample."""
        counter = self._counters[pack]
        mean_seconds = sample.period.seconds if sample.period else 0.0
        counter.add(sample.time, sample.current, mean_seconds)
        if counter.is_slow or mean_seconds > WAIT_SECONDS:
            self._wait = SLOW_WAIT_SECONDS

    def add_reference(self, sample: Sample) -> None:
        """Take a sample of the reference, with either sign for charging."""
        self.add(self._packs, sample)

    def is_due(self, now: float) -> bool:
        """Say whether `review` has anything to do."""
        return (now - self._wait) // SLOT_SECONDS != self._slot

    def review(self, now: float, members: Sequence[Member]) -> None:
        """End the slots that every sensor has had time to fill, and judge the packs again."""
        first, open_slot = self._slot, int((now - self._wait) // SLOT_SECONDS)
        self._slot = open_slot
        if first is None or not 0 <= open_slot - first <= FIT_SLOTS:  # a start, a gap, a new clock
            self._started, ended = now, range(0)
            for counter in self._counters:
                counter.forget()
        else:
            ended = range(first, open_slot)
        for slot in ended:
            counts = [counter.take(slot) for counter in self._counters]
            if any(isfinite(net_ah) for net_ah, _ in counts[:-1]):
                self._state.flows.append((slot + 1) * SLOT_SECONDS, counts)
        fit_due = not ended or any(slot % FIT_SLOTS == 0 for slot in ended)
        if self._has_reference and self._complete and fit_due:
            self._fit_gains(sum(member.rated_ah for member in members))
        self._judge(now, members)

    @property
    def gains(self) -> tuple[Gain, ...]:
        """Each pack's, once the reference has shown them."""
        found = self._gains.packs if self._gains else ()
        return tuple(replace(gain, since=self._state.scale_since) for gain in found)

    def snapshot(self, now: float, members: Sequence[Member]) -> BankSnapshot:
        """Return every figure."""
        states, capacities = self._state.states, _capacities(members)
        absent = (PackState.DROPPED_OUT, PackState.NO_READINGS)
        connected = [m for m, state in zip(members, states, strict=True) if state not in absent]
        usable = [m.snapshot.usable_kwh if m.snapshot else None for m in members]
        fair = [100 * capacity / sum(capacities) for capacity in capacities]
        soc_percent = _soc_percent(connected)
        left = None
        # A silent pack may still be in use, or may not.
        if soc_percent is not None and PackState.NO_READINGS not in states:
            left = _remaining(connected, soc_percent)
        return BankSnapshot(
            rated_ah=sum(member.rated_ah for member in members),
            estimate=_total(members, self._gains.total_sigma if self._gains else 0.0),
            usable_kwh=sum(filter(None, usable)) if all(usable) else None,
            soc_percent=soc_percent,
            remaining=left,
            parts=tuple(map(Part, states, self._shares, fair, strict=True)),
            worst_pack=_worst_pack(members),
            worst_cell=_worst_cell(members),
            reference=self._reference(now),
        )

    def as_dict(self) -> dict[str, Any]:
        """Return a fresh, JSON-safe copy of all that the bank remembers."""
        state: dict[str, Any] = _CODEC.encode(self._state)
        return state

    def _reference(self, now: float) -> Reference:
        if not self._has_reference:
            return Reference.NONE
        if now - max(self._counters[-1].heard, self._started) > SILENT_SECONDS:
            return Reference.NO_READINGS
        if self._gains is None:
            return Reference.LEARNING
        return Reference.CORRECTING if self._gains.packs else Reference.DISAGREES

    def _fit_gains(self, rated_ah: float) -> None:
        state = self._state
        times, variances, net_ah = state.flows.read()
        while True:
            rows = times > (state.scale_since or 0.0)
            self._gains = fit_gains(times[rows], variances[rows], net_ah[rows], rated_ah)
            if self._gains is None or self._gains.changed is None:
                return
            state.scale_since = self._gains.changed

    def _judge(self, now: float, members: Sequence[Member]) -> None:
        state, capacities = self._state, np.array(_capacities(members))
        before = np.array(state.states)
        times, _, net_ah = state.flows.read()
        gains = [(m.snapshot and m.snapshot.current_gain) or 1.0 for m in members]
        net_ah = net_ah[:, :-1] / gains
        dropped = dropped_out(net_ah, capacities, before == PackState.DROPPED_OUT)
        if (dropped != (before == PackState.DROPPED_OUT)).any():
            state.shared_since = now
        heard = np.array([counter.heard for counter in self._counters[:-1]])
        # A start proves nothing either way: a pack stays as it was until it is heard or overdue.
        overdue = now - np.maximum(heard, self._started) > SILENT_SECONDS
        silent = overdue | ((before == PackState.NO_READINGS) & (heard < self._started))

        present = ~dropped & ~silent
        low = before == PackState.LOW_SHARE
        percents = np.where(dropped, 0.0, np.nan)
        capacity = float(capacities[present].sum())
        if capacity and (found := shares(net_ah[times > state.shared_since][:, present], capacity)):
            percents[present] = 100 * found[0]
            if found[1] >= JUDGED_FLOW and all(member.snapshot for member in members):
                least = capacities * [1.0 if m.estimate else WORN_SHARE for m in members]
                limits = np.where(low, FAIR_AGAIN, LOW_SHARE) * least / capacity
                low[present] = found[0] < limits[present]
        self._shares = [percent if isfinite(percent) else None for percent in percents.tolist()]
        faults = (PackState.DROPPED_OUT, PackState.NO_READINGS, PackState.LOW_SHARE)
        chosen = np.select([dropped, silent, low], faults, PackState.OK)
        state.states = list(map(PackState, chosen.tolist()))


def _capacities(members: Sequence[Member]) -> list[float]:
    """Return the packs' capacities. One that is not measured yet is taken to be like the rest."""
    healths = [m.estimate.capacity / m.rated_ah for m in members if m.estimate]
    usual = sum(healths) / len(healths) if healths else 1.0
    return [m.estimate.capacity if m.estimate else usual * m.rated_ah for m in members]


def _total(members: Sequence[Member], total_sigma: float) -> Estimate | None:
    """Add the capacities up.

    Packs in one home have like errors, so their bands add. The errors of their separate gains are
    left out: the reference fixes the sum, so if one gain is too high, another is too low.
    """
    capacity = below = above = time = 0.0
    for member in members:
        if member.snapshot is None or (one := member.estimate) is None:
            return None
        apart = Z_90 * member.snapshot.current_gain_sigma * one.capacity if total_sigma else 0.0
        least = Z_90 * GAIN_SIGMA * one.capacity
        down, up = (
            sqrt(max(reach**2 - apart**2, min(reach, least) ** 2))
            for reach in (one.capacity - one.low, one.high - one.capacity)
        )
        capacity, below, above = capacity + one.capacity, below + down, above + up
        time = max(time, one.time)
    shared = Z_90 * total_sigma * capacity
    return Estimate(
        time, capacity, capacity - hypot(below, shared), capacity + hypot(above, shared)
    )


def _worst_pack(members: Sequence[Member]) -> int | None:
    """Return the pack of the lowest health, if it trails another by more than their bands allow."""
    healths = [
        (one.capacity / m.rated_ah, (one.high - one.low) / 2 / m.rated_ah, index)
        for index, m in enumerate(members)
        if (one := m.estimate)
    ]
    if not healths:
        return None
    lowest, its_margin, worst = min(healths)
    trails = any(health - lowest > hypot(margin, its_margin) for health, margin, _ in healths)
    return worst if trails else None


def _worst_cell(members: Sequence[Member]) -> WorstCell | None:
    """Return the cell with the gravest finding, or else the weakest in any pack."""
    gravity = {finding: -rank for rank, finding in enumerate((*CELL_ALERTS, None))}
    cells = []
    for index, member in enumerate(members):
        if (now := member.snapshot) is None:
            continue
        if now.weakest_cell:
            deficit = now.weakest_cell_deficit_percent or 0.0
            cells.append((gravity[None], deficit, index, now.weakest_cell))
        cells += (
            (gravity[cell.finding], cell.deficit_percent or 0.0, index, cell.number)
            for cell in now.cells
            if cell.finding and cell.number
        )
    return WorstCell(*max(cells)[2:]) if cells else None


def _soc_percent(members: Sequence[Member]) -> float | None:
    socs = [m.snapshot.soc_percent if m.snapshot else None for m in members]
    known = [soc for soc in socs if soc is not None]
    if not known or len(known) < len(socs):
        return None
    return float(np.average(known, weights=_capacities(members)))


def _remaining(members: Sequence[Member], soc_percent: float) -> Remaining | None:
    parts = [m.snapshot.remaining for m in members if m.snapshot and m.snapshot.remaining]
    if len(parts) < len(members):
        return None
    flows = [part.flow for part in parts if part.flow is not None]
    return remaining(
        sum(_capacities(members)),
        soc_percent,
        sum(part.kwh for part in parts),
        sum(flows) if len(flows) == len(parts) else None,
        max(member.reserve_percent for member in members),
    )
