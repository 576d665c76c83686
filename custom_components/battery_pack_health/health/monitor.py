"""One pack's health: samples in, events and figures out."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import inf, isclose, isfinite
from typing import Any

from . import schema, snapshot
from .alerts import exposure_alerts_change, update_alerts
from .cell_findings import CellFigures
from .closed_system import ClosedSystem
from .codec import RowCache
from .fit.estimator import Estimator
from .fit_queue import FitQueue
from .gain import Gain, corrected
from .joining import join
from .kind import Fit, Kind, Measured
from .life import LifeWatch
from .life_figures import LifeFigures
from .migration import load
from .model.cell import CellModel
from .open_pack import OpenPack
from .remaining import MeanFlow
from .results import Estimate, Event, Measurement, Method, Snapshot, Verdict
from .sample import Sample
from .signals.cell_count import CellCountCheck, CellCountState
from .signals.checks import Checker, CheckState
from .signals.drops import Drops
from .signals.storage_stress import StorageWatch
from .signals.timeline import MAX_BRIDGE_SECONDS, Step, Stretch
from .spec import PackSpec
from .state import Change
from .units import HOUR
from .upkeep import ROUTINE_SECONDS, keep_up, living_soc

REVIEW_SECONDS = 6 * HOUR  # between measurements, the band is published no more often
PILOT_SIGMA = 0.03  # the cells of one string differ by about this share


class HealthMonitor:
    """Feeds each sample through the checks into the evidence, and the evidence to the fits."""

    def __init__(
        self, spec: PackSpec, state: dict[str, Any] | None = None, *, defer_fits: bool = False
    ) -> None:
        """Start afresh, or from `as_dict()`. A malformed state raises ValueError.

        Fits take milliseconds. With `defer_fits` they wait for the caller: see `next_fit`.
        """
        if spec.cells < 1 or not 0 < (spec.closed_rated_kwh or spec.rated_ah) < inf:
            raise ValueError("a pack needs at least one cell and a rating above zero")
        self.spec, self._cell, self._defer_fits = spec, CellModel(spec), defer_fits
        self._cells_now = CellFigures(self._cell)
        self.latest: Sample | None = None
        self._reviewed = 0.0  # later than the newest sample, if the pack is silent
        self._events: list[Event] = []
        self._measurement_rows, self._trend_rows = RowCache(schema.CODEC), RowCache(schema.CODEC)
        self._state = load(state, spec)
        self._fits = FitQueue(self._state)
        change = self._state.adopt(spec)
        self._published = self._state.estimator.estimate
        try:
            self._wire()
            if self._take_earlier_use() or change is not Change.NOTHING:
                self._estimator.rejudge(self._state.estimator.measurements)
                self._published = self._state.estimator.estimate
            if change is Change.REMEASURE:
                self._remeasure(0.0 if self._state.unmeasured_since == 0 else self._whole_since)
            elif (since := self._state.unmeasured_since) is not None:
                self._remeasure(since)
        except ArithmeticError as error:
            raise ValueError(f"the state holds impossible figures: {error}") from error

    def _wire(self) -> None:
        """Build the working parts around the state."""
        spec, cell, state = self.spec, self._cell, self._state
        # Under a count that is surely wrong no voltage would pass, and no evidence be kept.
        self._cells = state.cell_count.suggested or spec.cells
        seen = cell if self._cells == spec.cells else CellModel(replace(spec, cells=self._cells))
        self._checker = Checker(
            seen.spec, seen, state.checks, state.totals, state.open.counter.sign
        )
        self._estimator = Estimator(spec, cell.profile, state.estimator, state.totals, cell.window)
        self._kind: Kind
        if spec.closed_rated_kwh is None:
            self._kind = OpenPack(seen, state.open, state.totals, self._submit)
        else:
            self._kind = ClosedSystem(spec, state.closed, state.totals, self._submit)
        self._cell_count = CellCountCheck(spec, cell, state.cell_count)
        self._storage = StorageWatch(spec, cell, state.storage, lambda: self._kind.soc)
        self._life = life = LifeFigures(cell, state, self._estimator)
        self._life_watch = LifeWatch(spec, state.life, state.totals, state.timeline, life.rated_kwh)
        self._share_capacity()

    def add(self, sample: Sample) -> bool:
        """Take a sample. Return whether events, or deferred fits, are waiting."""
        state, time = self._state, sample.time
        timeline = state.timeline
        newest = timeline.newest
        in_order = newest is not None and 0.0 <= time - newest < HOUR
        if not in_order and not self._admit(time):
            state.totals.dropped_readings += 1
            return bool(self._events or self._fits)
        timeline.newest = time
        self.latest = checked = self._checker.check(sample)
        reading = self._checker.reading
        if self._kind.add(checked, reading):
            present = timeline.present
            if present is not None and 0.0 <= time - present.end < MAX_BRIDGE_SECONDS:
                present.end = time
            else:
                own = sample.period.seconds if sample.period else 0.0
                timeline.cover(self._kind.metered_since or time - own, time)
        if change := self._storage.add(checked, reading):
            self._events.append(change)
            self._announce(time)
        if state.last_routine is None or time - state.last_routine >= ROUTINE_SECONDS:
            self._routine(sample, checked)
        if self._fits:
            self._run_fits()
        return bool(self._events or self._fits)

    def pass_over(self, sample: Sample) -> None:
        """Take a sample that says nothing of the pack, so that no import fills its time in."""
        self.latest = self._checker.check(sample)
        self._state.timeline.cover(sample.time, sample.time)

    def conclude(self) -> None:
        """End a log. A discharge that it cuts short is measured only for want of any other."""
        self._kind.conclude(unfinished=self._state.estimator.estimate is None)
        self._run_fits()
        if self.latest is not None:
            self._read_own_counter(self.latest)

    def read_counters(
        self, now: float, *, discharged_kwh: float | None = None, cycles: float | None = None
    ) -> None:
        """Take the device's own lifetime counters, which know of the time before it was watched."""
        life = self._state.life
        if discharged_kwh is not None:
            life.discharged_kwh.read(discharged_kwh, self._life.rated_kwh)
        if cycles is not None:
            life.cycles.read(cycles, 1.0, in_battery=True)
        if self._take_earlier_use():
            self._rejudge(self._state.estimator.measurements, now)

    def next_fit(self) -> Fit | None:
        """Return the oldest deferred fit. Run it in any thread, and pass its result to `apply`."""
        return self._fits[0][0] if self._fits else None

    def apply(self, result: Callable[[], Measured] | None) -> None:
        """Take the result of `next_fit`, or None to give that fit up."""
        state, since = self._state, self._fits.take()
        if result is None:
            return
        measured, now = result(), self._now
        if measured.replaces is not None:
            rejudging = self._rejudging(lambda old: measured.in_place_of(old, state.gain))
            self._fits.put(rejudging, since, first=True)
        else:
            for measurement in measured.measurements:
                self._record(measurement)
            if not measured.measurements:  # the cells may have a finding all the same
                self._announce(now)

    def take_events(self) -> list[Event]:
        """Return what has happened since the last call."""
        events, self._events = self._events, []
        return events

    def take_drops(self) -> Drops:
        """Return which readings the checks have dropped since the last call, and why."""
        drops, self._checker.drops = self._checker.drops, {}
        return drops

    def record_capacity(
        self,
        time: float,
        capacity: float,
        sigma: float,
        method: Method,
        c_rate: float | None = None,
    ) -> None:
        """Enter a capacity that was measured by a test, or elsewhere. A repeat is ignored."""
        if not (isfinite(time) and 0 < capacity < inf and 0 <= sigma < inf):
            raise ValueError("a capacity must be above zero, and its sigma zero or more")
        known = self._state.estimator.measurements
        if any(
            (m.time, m.method) == (time, method) and isclose(m.capacity * m.gain, capacity)
            for m in known
        ):
            return
        if method is not Method.PILOT and all(
            m.time < time for m in known if m.method is Method.PILOT
        ):
            self._state.pilot_ratio_percent = None  # a newer test of the whole pack says more
        self._record(
            Measurement(
                time=time,
                capacity=capacity,
                sigma=sigma,
                method=method,
                accepted=False,
                verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
                throughput=self._throughput,
                c_rate=c_rate,
            )
        )

    def record_lower_bound(self, time: float) -> None:
        """Note a test that a reserve cut short. It is no reference, but all that can be asked."""
        self._state.life.tested = time

    def record_pilot_ratio(self, time: float, ratio_percent: float) -> None:
        """Enter a pilot test's result, which stands for the string until the next."""
        if not 0 <= ratio_percent < inf:
            raise ValueError("a pilot ratio must be zero or more")
        self._state.pilot_ratio_percent = ratio_percent
        if capacity := ratio_percent / 100 * self._estimator.rated:
            self.record_capacity(time, capacity, PILOT_SIGMA * capacity, Method.PILOT)
        self._announce(time)

    def remove_measurement(self, time: float, now: float) -> list[Measurement]:
        """Withdraw the measurements of this time, to the second, and return them.

        One that was entered is deleted. One from everyday use stays listed, and is not believed.
        """
        if found := self._state.withdraw(time):
            self._rejudge(self._state.estimator.measurements, now)
        return found

    def answer_sudden_change(self, now: float, *, real: bool) -> None:
        """Let the waiting change stand, or withdraw what has been measured since it began."""
        estimator = self._state.estimator
        if (sudden := estimator.sudden) is None:
            return
        if real:
            estimator.real_changes.append(sudden.since)
            self.review(now)
        else:
            estimator.withdrawn.append(Stretch(sudden.since - HOUR, now))
            self._rejudge(estimator.measurements, now)

    def correct_gain(self, gain: Gain, now: float) -> bool:
        """Take the gain that a reference shows, unless one was typed. Say whether it was news."""
        state, old = self._state, self._state.gain
        if state.basis.closed or (old and (old.typed or not gain.differs_from(old))):
            return False
        state.take_gain(gain)
        self._rejudge(state.estimator.measurements, now)
        return True

    def review(self, now: float) -> None:
        """Age the estimate and judge the alerts without waiting for a sample."""
        self._reviewed = now
        self._estimator.age(now, self._throughput)
        self._announce(now)

    def forget_counting(self, *, new_source: bool = False) -> None:
        """Put right what was read under the other sign, which another source may have needed."""
        state, sign = self._state, self._kind.sign
        wrong = not new_source or sign.inverted
        since = (sign.right_until or 0.0) if wrong else inf
        if isinstance(self._kind, OpenPack):
            self._kind.close_bin()
        if wrong:
            state.totals.swap_directions()
            state.life.swap_directions()
            state.supersede(since)
        state.open.flip_sign(since)
        state.closed.flip_sign(since)
        state.checks, state.cell_count, state.flow = CheckState(), CellCountState(), MeanFlow()
        self._wire()
        if wrong:
            self._remeasure(since)

    def merge(self, other: HealthMonitor, *, use_up: bool = False) -> None:
        """Take in a history that another monitor replayed under the same settings.

        With `use_up` it is not copied first, and the other monitor must not be used again.
        """
        if isinstance(other._kind, OpenPack):
            other._kind.close_bin()
        old = other._state if use_up else load(other.as_dict(), other.spec)
        if not old.basis.closed:
            old.take_gain(self._state.gain)
        self._storage.remember()
        covered, known = old.timeline.covered(), self.covered
        news = not all(any(a <= start and end <= b for a, b in known) for start, end in covered)
        self._state.estimator.measurements = sorted(join(self._state, old), key=lambda m: m.time)
        self._wire()
        self._take_earlier_use()
        self._fits.put(self._rejudging(list), self._state.timeline.newest or 0.0)
        self._run_fits()
        if covered and news:
            self._remeasure(max(covered[0][0], self._whole_since))

    def as_dict(self) -> dict[str, Any]:
        """Return a fresh, JSON-safe copy of all that the monitor remembers."""
        self._storage.remember()
        estimator = self._state.estimator
        short = replace(estimator, measurements=[], trend=[])
        state: dict[str, Any] = schema.CODEC.encode(replace(self._state, estimator=short))
        state["estimator"]["measurements"] = self._measurement_rows.encode(estimator.measurements)
        state["estimator"]["trend"] = self._trend_rows.encode(estimator.trend)
        return {"version": schema.VERSION, **state}

    @property
    def measurements(self) -> list[Measurement]:
        """Every measurement with its verdict, oldest first; old ones are thinned."""
        return list(self._state.estimator.measurements)

    @property
    def other_unit_measurements(self) -> list[Measurement]:
        """Those in kWh from when an open pack was set up as a closed system, or the reverse."""
        return list(self._state.other_unit)

    @property
    def trend(self) -> list[Estimate]:
        """The estimate after each accepted measurement, oldest first; old ones are thinned."""
        return list(self._state.estimator.trend)

    @property
    def covered(self) -> list[tuple[float, float]]:
        """The times that an import has nothing to add to, as (start, end) in order."""
        stale = self._state.stale_before or -inf
        return [(max(a, stale), b) for a, b in self._state.timeline.covered() if b > stale]

    @property
    def is_full(self) -> bool:
        """Whether the pack is full now."""
        return self._kind.is_full

    @property
    def last_full(self) -> float | None:
        """When the pack was last known to be full."""
        return self._kind.last_full

    @property
    def uses(self) -> int:
        """How many discharges there have been."""
        return self._state.totals.uses

    def standard_capacity(self, time: float) -> float:
        """Return what the standard fade curve expects at a time, at this pack's heat and use."""
        return snapshot.standard_capacity(self._state, self._cell, self._estimator, time)

    def forecast(self) -> list[Estimate]:
        """Return the expected capacity from the last measurement on; empty until fade is known."""
        return snapshot.forecast(self._state, self._cell)

    def warranty_line(self) -> list[tuple[float, float]]:
        """Return the promised capacity as (time, capacity); empty without a promise."""
        return self._life.warranty_line()

    def snapshot(self, now: float) -> Snapshot:
        """Return every figure."""
        reading, latest = self._checker.reading, self.latest
        has_cells = latest and (any(latest.cell_voltages) or (latest.cell_min and latest.cell_max))
        imbalance_v = (
            reading.high_v - reading.low_v if has_cells and not self._state.basis.closed else None
        )
        figures = snapshot.take_snapshot(
            self._state,
            self._cell,
            self._estimator,
            self._kind,
            self._cells_now,
            self._life,
            imbalance_v,
            now,
        )
        return snapshot.with_remaining(figures, self._cell, self._state.flow.at(now), reading.soc)

    @property
    def _now(self) -> float:
        return max(self._state.timeline.newest or 0.0, self._reviewed)

    @property
    def _throughput(self) -> float:
        return self._state.totals.throughput(self._state.basis.closed)

    @property
    def _whole_since(self) -> float:
        return 0.0 if self._state.basis.closed else self._state.open.bins.whole_since or 0.0

    def _admit(self, time: float) -> bool:
        """Decide on a sample that is the first, out of order, or after a long silence."""
        state = self._state
        step = state.timeline.judge(time)
        if step is Step.SET_BACK:
            self._kind.set_back(time)
            state.checks, state.last_routine = CheckState(), None
            self._wire()
        elif step is Step.SET_RIGHT:
            state.clock_set_right(time)
        return step is not Step.STRAY

    def _routine(self, raw: Sample, checked: Sample) -> None:
        state, reading = self._state, self._checker.reading
        soc = living_soc(self._kind, self._cell, reading)
        seconds = keep_up(state, self.spec, self._cell_count, raw, reading, soc)
        if reading.mean_v or reading.soc is not None:
            trusted = not self._kind.sign.inverted
            self._life_watch.follow(checked, reading, soc, seconds, trusted=trusted)
        self._read_own_counter(checked)
        state.flow.follow(raw.time, state.totals, closed=state.basis.closed)
        if (state.cell_count.suggested or self.spec.cells) != self._cells:
            self._kind.conclude(unfinished=False)
            state.checks = CheckState()
            self._wire()
            if state.cell_count.suggested is None:  # the count was right after all
                self._remeasure(self._whole_since)
        if (raw.time - seconds) // REVIEW_SECONDS != raw.time // REVIEW_SECONDS or not seconds:
            self.review(raw.time)
        elif exposure_alerts_change(raw.time, state):
            self._announce(raw.time)

    def _read_own_counter(self, sample: Sample) -> None:
        if sample.discharged_kwh is not None and self.spec.energy_counter is None:
            self.read_counters(sample.time, discharged_kwh=sample.discharged_kwh)

    def _take_earlier_use(self) -> bool:
        """Give the fixed tests what went through before. Say whether they must judge again."""
        if not self.spec.gate.fixed_tests:
            return False
        state, per_cycle = self._state.estimator, 2 * self._estimator.rated
        earlier = max(0.0, per_cycle * self._life.lifetime()[1] - self._throughput)
        if abs(earlier - state.earlier_throughput) <= per_cycle + earlier / 100:
            return False
        state.earlier_throughput = earlier
        return True

    def _submit(self, fit: Fit, since: float) -> None:
        state = self._state
        if not self._kind.sign.inverted and state.cell_count.suggested is None:
            self._fits.put(fit, since)

    def _remeasure(self, since: float) -> None:
        self._fits.note_earliest()
        self._kind.remeasure(since)
        self._run_fits()

    def _run_fits(self) -> None:
        while self._fits and not self._defer_fits:
            self.apply(self._fits[0][0]())

    def _record(self, measurement: Measurement) -> None:
        gain = None if self._state.basis.closed else self._state.gain
        now = max(measurement.time, self._state.timeline.newest or measurement.time)
        self._events.append(self._estimator.add(corrected(measurement, gain), now))
        self._share_capacity()
        self._announce(now)

    def _rejudge(self, measurements: list[Measurement], now: float) -> None:
        self._estimator.rejudge(measurements)
        self._share_capacity()
        self.review(now)

    def _rejudging(self, choose: Callable[[list[Measurement]], list[Measurement]]) -> Fit:
        """Return judging again as a fit, since a long history would hold up an event loop."""
        state, before = self._state, self._state.estimator.measurements
        work = self._estimator.rejudging(choose(before))

        def take(adopt: Callable[[], None]) -> Measured:
            if state.estimator.measurements is before:
                adopt()
            else:  # one was entered or removed meanwhile
                self._estimator.rejudge(choose(state.estimator.measurements))
            self._share_capacity()
            self._estimator.age(self._now, self._throughput)
            return Measured([])

        return lambda: partial(take, work())

    def _share_capacity(self) -> None:
        if isinstance(self._kind, OpenPack):
            estimate = self._state.estimator.estimate
            capacity = estimate.capacity if estimate else self.spec.rated_ah
            # The gauge counts in the sensor's own amperes.
            self._kind.gauge.capacity_ah = capacity * (self._state.gain or Gain()).value

    def _announce(self, time: float) -> None:
        """Queue an event for the estimate if it changed, and for each alert that did."""
        state = self._state
        if (estimate := state.estimator.estimate) is not None and estimate != self._published:
            state.estimator.estimate = estimate = replace(estimate, time=time)
            if estimate != self._published:  # judging again may have found the same
                self._published = estimate
                self._events.append(estimate)
        warranty = self._life.warranty(time)
        self._events += update_alerts(time, self.spec, state, self._estimator, warranty)
