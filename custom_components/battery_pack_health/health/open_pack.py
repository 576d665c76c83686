"""A pack that gives its voltage and current."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from .cell_findings import LONGEST_WAIT_SECONDS, CellsState
from .evidence.bins import Bin, BinLog, Bins, each, starts
from .evidence.cells import CellLog
from .evidence.legs import Leg, LegFinder, LegState
from .evidence.totals import Totals
from .fit.capacity import Outcome, Situation, evidence_for, measure
from .fit.cells import Comparison, compare_cells
from .fit.gauge import Gauge, GaugeState
from .kind import Fit, Measured
from .model.cell import CellModel
from .results import Measurement
from .sample import Sample
from .signals.checks import Reading
from .signals.counter import Counter, CounterState
from .signals.sign import SignState

GAUGE_BINS = 200  # how far back the state of charge is worked out again


@dataclass(slots=True)
class OpenState:
    """The count, the evidence, and what the last fit made of it."""

    counter: CounterState = field(default_factory=CounterState)
    bins: BinLog = field(default_factory=BinLog)
    cells: CellLog = field(default_factory=CellLog)
    legs: LegState = field(default_factory=LegState)
    gauge: GaugeState = field(default_factory=GaugeState)
    situation: Situation = field(default_factory=Situation)
    each_cell: CellsState = field(default_factory=CellsState)

    def flip_sign(self, since: float) -> None:
        """Put right what has been read with the wrong sign since a time, and count afresh."""
        self.bins.flip_sign(since)
        self.cells.flip_sign(since)
        self.counter = CounterState(sign=SignState(right_until=self.counter.sign.right_until))
        self.gauge, self.situation = GaugeState(), Situation()

    def take_in(self, other: OpenState) -> None:
        """Add another history's evidence, and what this one has not learnt for itself yet."""
        self.bins.take_in(other.bins)
        self.cells.take_in(other.cells)
        self.counter.step_ohms[:0] = other.counter.step_ohms[len(self.counter.step_ohms) :]
        self.each_cell = self.each_cell if self.each_cell.compared else other.each_cell


class OpenPack:
    """Fills the bins, and hands each finished leg to a fit."""

    metered_since = None
    metered_both_ways = True

    def __init__(
        self,
        cell: CellModel,
        state: OpenState,
        totals: Totals,
        submit: Callable[[Fit, float], None],
    ) -> None:
        self._cell, self._state, self._totals, self._submit = cell, state, totals, submit
        self.gauge, self._legs = Gauge(cell), LegFinder(cell, state.legs)
        self._counter = Counter(
            cell.spec, cell, state.counter, state.bins, totals, self._on_bin, self._on_gap
        )
        self._sample = Sample(0.0)

    @property
    def soc(self) -> float | None:
        """The state of charge in %, without the BMS's help."""
        return self.gauge.soc_percent(self._now)

    @property
    def counted_soc(self) -> float | None:
        """The same as of the last few minutes, if it has been counted from a full charge."""
        gauge, since = self._state.gauge, self._state.counter.open
        if not gauge.from_top or (soc := self.gauge.soc_percent(gauge)) is None:
            return None
        moved = 100 * (since.charged_ah - since.discharged_ah) / self.gauge.capacity_ah
        return max(0.0, min(100.0, soc + moved))

    @property
    def is_full(self) -> bool:
        """Whether the pack reached full and has given next to nothing since."""
        return self.gauge.is_full(self._now)

    @property
    def last_full(self) -> float | None:
        """When it last was."""
        return self._now.last_full

    @property
    def sign(self) -> SignState:
        """The votes on the current's sign."""
        return self._state.counter.sign

    def add(self, sample: Sample, reading: Reading) -> bool:
        """Take a checked sample. Return whether it had anything to count."""
        if (current := reading.current) is not None:
            self._sample = sample
            self._counter.count(reading, current, sample.period)
            return True
        if reading.still_seconds:  # frozen
            self._counter.take_back(reading.time - reading.still_seconds)
        elif not reading.low_v and 0.0 < self._state.counter.low_v < self._cell.knee_v:
            self._counter.close(stopped=True)  # a BMS may go silent as it cuts off
        return False

    def close_bin(self) -> None:
        """Move what has been counted into the evidence."""
        self._counter.close()

    def set_back(self, time: float) -> None:
        """End the count, because the clock has gone back to this time."""
        self._counter.interrupt()
        self._queue(self._legs.flush())
        # With an hour between, since the clock no longer says how long it was.
        self._state.bins.end_before(time - 3600)
        self._find_legs()

    def conclude(self, *, unfinished: bool) -> None:
        """Measure a discharge that the readings left at its cut-off, or even short of it."""
        self._counter.close(stopped=True)
        if unfinished:
            self._queue(self._legs.flush())

    def remeasure(self, since: float) -> None:
        """Measure again all the legs that ended since a time."""
        self._state.bins.recount(self._cell.spec.cells)
        bins, legs = self._find_legs()
        spans = np.column_stack([starts(bins), bins["time"]]).ravel()
        if (thinned := self._state.bins.whole_since) and since >= thinned:
            # Thinning may have cut the next leg short, so what was measured of it then stands.
            since = max(since, next((leg.end + 1 for leg, _ in legs if leg.end > thinned), since))

        def has_evidence(old: Measurement) -> bool:
            before, after = np.searchsorted(spans, [old.time - 1, old.time + 1])
            return old.time >= since and bool(before % 2 or after > before)

        if len(bins):
            self._fit(bins, [one for one in legs if one[0].end >= since], since, has_evidence)

    @property
    def _now(self) -> GaugeState:
        return self.gauge.including(self._state.gauge, self._counter.peek())

    def _find_legs(self) -> tuple[Bins, list[tuple[Leg, int]]]:
        """Go through all the bins again. Return them, and each leg with how many bins it knew."""
        state, bins = self._state, self._state.bins.read()
        state.legs = LegState()
        self._legs, legs = LegFinder(self._cell, state.legs), []
        if len(bins):
            state.gauge = GaugeState(last_full=state.gauge.last_full, faults=state.gauge.faults)
        for index, one in enumerate(each(bins)):
            if leg := self._legs.resume(one.time - one.seconds):
                legs.append((leg, index))
            if leg := self._legs.follow(one):
                legs.append((leg, index + 1))
            if index >= len(bins) - GAUGE_BINS:
                self.gauge.follow(state.gauge, one)
        return bins, legs

    def _on_bin(self, new: Bin) -> None:
        state, sample = self._state, self._sample
        if sample.cell_voltages and sample.time == new.time:
            state.cells.append(new.time, new.last_a, sample.cell_voltages)
        self.gauge.follow(state.gauge, new)
        self._queue(self._legs.follow(new))
        state.bins.thin()

    def _on_gap(self, time: float) -> None:
        self._queue(self._legs.resume(time))

    def _queue(self, leg: Leg | None) -> None:
        if leg is not None:
            bins = evidence_for(self._state.bins.view(), self._state.situation.deepest).copy()
            self._fit(bins, [(leg, len(bins))], leg.end, None)

    def _fit(
        self,
        bins: Bins,
        legs: list[tuple[Leg, int]],
        since: float,
        replaces: Callable[[Measurement], bool] | None,
    ) -> None:
        cell, smallest_a = self._cell, self._state.bins.smallest_a
        throughput = self._totals.throughput(closed=False)
        cells = self._state.cells.read() if self._cells_due(bins, anyway=bool(replaces)) else None

        # Measuring again starts from nothing, so that the result rests on the evidence alone.
        known = None if replaces else self._state.situation.deepest

        def fit() -> Callable[[], Measured]:
            flowed = np.cumsum(bins["charged_ah"].astype(float) + bins["discharged_ah"])
            outcomes, deepest = [], known
            for leg, size in legs:
                outcome = measure(evidence_for(bins[:size], deepest), leg, cell, smallest_a)
                outcomes.append(
                    (outcome, max(0.0, throughput - float(flowed[-1] - flowed[size - 1])))
                )
                deepest = outcome.situation.deepest or deepest
            compared = Comparison([])
            if cells is not None:
                figures = [one.measurement.capacity for one, _ in outcomes if one.measurement]
                capacity_ah = figures[-1] if figures else cell.spec.rated_ah
                compared = compare_cells(bins, cells, cell, capacity_ah, smallest_a)
            return partial(self._apply, outcomes, compared, replaces)

        self._submit(fit, since)

    def _cells_due(self, bins: Bins, *, anyway: bool) -> bool:
        """Say whether to compare the cells, which change too slowly to need it at every leg."""
        state, (first, now) = self._state.each_cell, bins["time"][[0, -1]].tolist()
        if not anyway and 0 < state.due - now <= LONGEST_WAIT_SECONDS:
            return False
        state.due = now + min(LONGEST_WAIT_SECONDS, (now - first) / 2)
        return True

    def _apply(
        self,
        outcomes: list[tuple[Outcome, float]],
        compared: Comparison,
        replaces: Callable[[Measurement], bool] | None,
    ) -> Measured:
        state, measurements = self._state, []
        for outcome, throughput in outcomes:
            state.situation = outcome.situation
            if outcome.measurement is not None:
                measurements.append(replace(outcome.measurement, throughput=throughput))
        state.each_cell.take(compared)
        if outcomes:
            self._fix_gauge(outcomes[-1][0])
        return Measured(measurements, replaces)

    def _fix_gauge(self, outcome: Outcome) -> None:
        """Take the depth from a fit, and count on through the bins that have ended since."""
        gauge = self._state.gauge
        gauge.faults = outcome.faults.mean.tolist()
        if outcome.depth_ah is None:
            return
        bins = self._state.bins.read(GAUGE_BINS)
        later = each(bins[bins["time"] >= outcome.time])
        if not later or later[0].time != outcome.time:
            return
        fixed = replace(gauge, depth_ah=max(0.0, outcome.depth_ah), sigma_ah=outcome.depth_sigma_ah)
        fixed.time, fixed.bms_soc = (
            outcome.time,
            later[0].soc if np.isfinite(later[0].soc) else None,
        )
        for one in later[1:]:
            self.gauge.follow(fixed, one)
        if gauge.depth_ah is None or fixed.sigma_ah < gauge.sigma_ah:
            self._state.gauge = fixed
