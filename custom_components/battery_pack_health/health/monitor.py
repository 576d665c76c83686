"""One pack's health: samples in, events and figures out."""

from dataclasses import replace
from math import inf, isfinite
from typing import Any

from . import figures, outlook
from .alerts import update_alerts
from .cell import CellModel
from .checks import Checker, CheckState
from .closed import ClosedGauge
from .codec import RowCache, decode, encode
from .counter import MAX_BRIDGE_SECONDS
from .estimator import Estimator, EstimatorState
from .fade import ageing_rate
from .gauge import Gauge
from .joining import join
from .results import Estimate, Event, Measurement, Method, Snapshot, Verdict
from .sample import Sample
from .spec import PackSpec
from .state import Basis, MonitorState
from .storage_stress import StorageWatch
from .suspicions import CellCountCheck
from .timeline import Step
from .totals import Totals
from .units import DAY, HOUR, MINUTE, YEAR, Z_90

# Temperature, age and suspicions move slowly, and are looked at this often.
ROUTINE_SECONDS = 10 * MINUTE - 1
REVIEW_SECONDS = 6 * HOUR  # between measurements, the band is published no more often
# A longer silence is not counted as observed.
MAX_OBSERVED_SECONDS = 30 * MINUTE
USE_SHARE = 0.1  # a discharge of this share of the rating is one use
FIRST_CHARGE_SHARE = 0.01  # less than this is sensor noise, not a first charge
FORECAST_SECONDS = 2 * YEAR  # how far a forecast reaches while it has no end-of-life date


class HealthMonitor:
    """Feeds each sample through the checks, the gauge and the storage watch."""

    def __init__(self, spec: PackSpec, state: dict[str, Any] | None = None) -> None:
        """Start afresh, or from `as_dict()`. A malformed state raises ValueError."""
        if spec.cells < 1 or not 0 < (spec.closed_rated_kwh or spec.rated_ah) < inf:
            raise ValueError("a pack needs at least one cell and a rating above zero")
        self.spec, self._cell = spec, CellModel(spec)
        self.latest: Sample | None = None
        self._events: list[Event] = []
        self._rate: tuple[list[Measurement], outlook.FadeRate | None] | None = None
        self._measurement_rows, self._trend_rows = RowCache(), RowCache()
        basis = Basis.of(spec)
        if state is None:
            self._state = MonitorState(basis, Totals(), EstimatorState())
        else:
            self._state = decode(MonitorState, state)
        rejudge = self._state.adopt(basis)
        try:
            self._wire()
            if rejudge:
                self._estimator.rejudge(self._state.estimator.measurements)
        except ArithmeticError as error:
            raise ValueError(f"the state holds impossible figures: {error}") from error
        self._published = self._state.estimator.estimate

    def _wire(self) -> None:
        """Build the working parts around the state."""
        spec, cell, state = self.spec, self._cell, self._state
        self._checker = Checker(spec, cell, state.checks, state.totals)
        self._estimator = Estimator(spec, cell.profile, state.estimator, state.totals)
        self._gauge: Gauge | ClosedGauge
        if spec.closed_rated_kwh is None:
            self._gauge = Gauge(spec, cell, state.gauge, state.totals, self._measured)
        else:
            self._gauge = ClosedGauge(
                spec.closed_rated_kwh, state.closed, state.totals, self._measured
            )
        self._cell_count = CellCountCheck(spec, cell, state.cell_count)
        self._storage = StorageWatch(spec, cell, state.storage, lambda: self._gauge.soc)
        self._share_capacity()

    def add(self, sample: Sample) -> bool:
        """Take a sample. Return whether events are waiting."""
        state, time = self._state, sample.time
        timeline = state.timeline
        newest = timeline.newest
        in_order = newest is not None and 0.0 <= time - newest < HOUR
        if not in_order and not self._admit(time):
            state.totals.dropped_readings += 1
            return bool(self._events)
        timeline.newest = time
        self.latest = checked = self._checker.check(sample)
        reading = self._checker.reading
        if self._gauge.add(checked, reading):
            present = timeline.present
            if present is not None and 0.0 <= time - present.end < MAX_BRIDGE_SECONDS:
                present.end = time
            else:
                timeline.cover(self._counted_since(sample), time)
        if change := self._storage.add(checked, reading):
            self._events.append(change)
            self._announce(time)
        if state.last_routine is None or time - state.last_routine >= ROUTINE_SECONDS:
            self._routine(sample)
        return bool(self._events)

    def conclude(self) -> None:
        """End a log. A discharge that it cuts short is measured only for want of any other."""
        self._gauge.conclude(unfinished=self._state.estimator.estimate is None)

    def take_events(self) -> list[Event]:
        """Return what has happened since the last call."""
        events, self._events = self._events, []
        return events

    def record_capacity(
        self,
        time: float,
        capacity: float,
        sigma: float,
        method: Method,
        c_rate: float | None = None,
    ) -> None:
        """Enter a capacity that was measured by a test, or elsewhere."""
        if not (isfinite(time) and 0 < capacity < inf and 0 <= sigma < inf):
            raise ValueError("a capacity must be above zero, and its sigma zero or more")
        self._record(
            Measurement(
                time=time,
                capacity=capacity,
                sigma=sigma,
                method=method,
                accepted=False,
                verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
                c_rate=c_rate,
            )
        )

    def record_pilot_ratio(self, time: float, ratio_percent: float) -> None:
        """Enter a pilot test's result, which stands for the string until the next."""
        if not 0 <= ratio_percent < inf:
            raise ValueError("a pilot ratio must be zero or more")
        self._state.pilot_ratio_percent = ratio_percent
        self._announce(time)

    def review(self, now: float) -> None:
        """Age the estimate and judge the alerts without waiting for a sample."""
        self._estimator.age(now, self._throughput)
        self._announce(now)

    def forget_counting(self, *, new_source: bool = False) -> None:
        """Clear what was learnt under the other sign, which another source may have needed."""
        if not new_source or self._gauge.state.sign.inverted:
            self._state.totals.swap_directions()
        self._state.forget_counting()
        self._wire()

    def merge(self, other: HealthMonitor) -> None:
        """Take in a history that another monitor replayed under the same settings."""
        self._storage.remember()
        other._storage.remember()
        old = decode(MonitorState, encode(replace(other._state, estimator=EstimatorState())))
        old.estimator = other._state.estimator  # large, and only read
        self._estimator.rejudge(join(self._state, old))
        self._wire()
        if (newest := self._state.timeline.newest) is not None:
            self.review(newest)

    def as_dict(self) -> dict[str, Any]:
        """Return a fresh, JSON-safe copy of all that the monitor remembers."""
        self._storage.remember()
        estimator = self._state.estimator
        short = replace(estimator, measurements=[], trend=[])
        state: dict[str, Any] = encode(replace(self._state, estimator=short))
        state["estimator"]["measurements"] = self._measurement_rows.encode(estimator.measurements)
        state["estimator"]["trend"] = self._trend_rows.encode(estimator.trend)
        return state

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
        """The times that have been counted already, as (start, end) in order."""
        return self._state.timeline.covered()

    @property
    def is_full(self) -> bool:
        """Whether the pack is full now."""
        return self._gauge.is_full

    @property
    def last_full(self) -> float | None:
        """When the pack was last known to be full."""
        return self._gauge.state.last_full

    @property
    def uses(self) -> int:
        """How many discharges there have been."""
        return self._state.totals.uses

    def standard_capacity(self, time: float) -> float:
        """Return what the standard fade curve expects at a time, at this pack's heat and use."""
        estimator, totals = self._estimator, self._state.totals
        first = estimator.first_accepted if self.spec.installed is None else None
        birth = first.time if first else estimator.birth
        days = 0.0 if birth is None else (time - birth) / DAY * totals.heat_factor
        per_day = 24 * self._throughput / max(totals.observed_hours, 7 * 24)
        fade = estimator.fade
        start = first.capacity if first else fade.days.new
        if days < 0:
            return min(start - fade.days.drop(start, days), max(start, fade.days.new))
        return start - fade.drop(start, days, days * per_day)

    def forecast(self) -> list[Estimate]:
        """Return the expected capacity from the last measurement on; empty until fade is known."""
        if (rate := self._fade_rate()) is None:
            return []
        latest = self._state.estimator.trend[-1]
        until = self._end_of_life(rate) or latest.time + FORECAST_SECONDS
        return outlook.forecast(latest, rate, until, Z_90)

    def snapshot(self, now: float) -> Snapshot:
        """Return every figure."""
        spec, state, rated = self.spec, self._state, self._estimator.rated
        totals, estimate, trend = state.totals, state.estimator.estimate, state.estimator.trend
        suspected = figures.suspicions(state, self._estimator)
        rate, weakest = self._fade_rate(), state.gauge.weak_cell.typical
        gauge = self._gauge if isinstance(self._gauge, Gauge) else None
        ohms = gauge.polarisation.learnt_ohms if gauge else None
        reading, ratios = self._checker.reading, state.storage.cell_ratios
        has_cells = self.latest is not None and (
            any(self.latest.cell_voltages) or (self.latest.cell_min and self.latest.cell_max)
        )
        return Snapshot(
            status=figures.status(state, suspected, now),
            estimate=estimate,
            health_percent=100 * estimate.capacity / rated if estimate else None,
            capacity_at_rated_hours=figures.capacity_at_rated_hours(
                state, spec, self._cell.profile
            ),
            last_measured=trend[-1].time if trend else None,
            soc_percent=None if self._misconfigured else self._gauge.soc,
            equivalent_cycles=self._throughput / (2 * rated),
            throughput=self._throughput,
            charged_kwh=totals.charged_kwh,
            discharged_kwh=totals.discharged_kwh,
            round_trip_percent=figures.round_trip_percent(
                totals, spec, self._cell.profile, estimate.capacity if estimate else rated
            ),
            resistance_ohm=ohms * spec.cells if ohms else None,
            current_offset_a=gauge.offset.learnt_a if gauge else None,
            cell_imbalance_v=reading.high_v - reading.low_v if gauge and has_cells else None,
            weakest_cell=weakest.cell if weakest else None,
            weakest_cell_deficit_percent=weakest.deficit_percent if weakest else None,
            fade_percent_per_year=100 * rate.per_year / rated if rate else None,
            end_of_life=self._end_of_life(rate) if rate else None,
            degradation_ratio_percent=max(ratios, default=None),
            cell_degradation_ratios=ratios,
            storage_hours=state.storage.storage_hours,
            stress_hours=totals.stress_hours,
            dropped_readings=totals.dropped_readings,
            alerts=frozenset(state.alerts),
            suspicions=suspected,
            suggested_cells=state.cell_count.suggested,
            echoes_rating=figures.echoes_rating(state, rated),
        )

    @property
    def _throughput(self) -> float:
        return self._state.totals.throughput(self._state.basis.closed)

    @property
    def _misconfigured(self) -> bool:
        return self._gauge.state.sign.inverted or self._state.cell_count.suggested is not None

    def _fade_rate(self) -> outlook.FadeRate | None:
        measurements = self._state.estimator.measurements  # replaced whenever it changes
        if self._rate is None or self._rate[0] is not measurements:
            self._rate = (measurements, outlook.fade_rate(measurements, self._estimator.rated))
        return self._rate[1]

    def _end_of_life(self, rate: outlook.FadeRate) -> float | None:
        level = self.spec.alerts.end_of_life_percent / 100 * self._estimator.rated
        return outlook.end_of_life(self._state.estimator.trend[-1], rate, level)

    def _counted_since(self, sample: Sample) -> float:
        if isinstance(self._gauge, ClosedGauge) and self._gauge.metered_since is not None:
            return self._gauge.metered_since
        return sample.time - (sample.period.seconds if sample.period else 0.0)

    def _admit(self, time: float) -> bool:
        """Decide on a sample that is the first, out of order, or after a long silence."""
        state = self._state
        step = state.timeline.judge(time)
        if step is Step.SET_BACK:
            self._gauge.interrupt()
            state.checks, state.last_routine = CheckState(), None
            self._wire()
        elif step is Step.SET_RIGHT:  # time under a clock that was behind is no storage and no age
            newest, off = state.timeline.newest or 0.0, state.storage.off
            if off is not None and off.since <= newest:
                off.since = time
            if (first := state.estimator.first_charge) is not None and first <= newest:
                state.estimator.first_charge = first if time - newest < YEAR else time
        return step is not Step.STRAY

    def _routine(self, raw: Sample) -> None:
        """Do what needs doing only every few minutes."""
        state, reading, time = self._state, self._checker.reading, raw.time
        seconds = 0.0 if state.last_routine is None else time - state.last_routine
        state.last_routine, totals = time, state.totals
        if seconds > MAX_OBSERVED_SECONDS:
            seconds = raw.period.seconds if raw.period else 0.0
        if not state.basis.closed:
            # With only the lowest and the highest, the mean cell may be anywhere between them.
            cell_v = max(reading.low_v, min(reading.mean_v, reading.high_v))
            cell_v = cell_v if reading.low_v != reading.high_v else 0.0
            self._cell_count.follow(raw, cell_v, seconds / MINUTE)
        if reading.mean_v or reading.soc is not None:
            totals.observed_hours += seconds / HOUR
            if reading.temperature_c is not None:
                self._observe_heat(reading.temperature_c, reading.soc, seconds / HOUR)
        self._count_uses(time)
        if surprise_a := state.gauge.offset.surprise_a:
            state.gauge.offset.surprise_a = 0.0
            self._estimator.distrust(surprise_a)
            self.review(time)
        if (time - seconds) // REVIEW_SECONDS != time // REVIEW_SECONDS or not seconds:
            self.review(time)

    def _observe_heat(self, temperature_c: float, bms_soc: float | None, hours: float) -> None:
        totals, limits = self._state.totals, self.spec.stress
        totals.heat_hours += (ageing_rate(temperature_c) - 1) * hours
        if temperature_c > limits.temperature_c:
            soc = self._gauge.soc if bms_soc is None else bms_soc
            if soc is not None and soc > limits.soc_percent:
                totals.stress_hours += hours

    def _count_uses(self, time: float) -> None:
        state = self._state
        totals, usage, rated = state.totals, state.usage, self._estimator.rated
        charged = totals.charged_kwh if state.basis.closed else totals.charged_ah
        if state.estimator.first_charge is None and charged > FIRST_CHARGE_SHARE * rated:
            state.estimator.first_charge = time
        net = (2 * charged - self._throughput) / rated
        onwards = usage.turning_point - net if usage.discharging else net - usage.turning_point
        if onwards > 0:
            usage.turning_point = net
        elif onwards <= -USE_SHARE:
            usage.turning_point, usage.discharging = net, not usage.discharging
            totals.uses += usage.discharging

    def _measured(self, measurement: Measurement) -> None:
        if not self._misconfigured:
            self._record(measurement)

    def _record(self, measurement: Measurement) -> None:
        now = max(measurement.time, self._state.timeline.newest or measurement.time)
        judged = self._estimator.add(replace(measurement, throughput=self._throughput), now)
        self._events.append(judged)
        self._share_capacity()
        self._announce(now)

    def _share_capacity(self) -> None:
        if isinstance(self._gauge, Gauge) and (estimate := self._state.estimator.estimate):
            self._gauge.spans.capacity_ah, self._gauge.spans.measured = estimate.capacity, True

    def _announce(self, time: float) -> None:
        """Queue an event for the estimate if it changed, and for each alert that did."""
        state = self._state
        if (estimate := state.estimator.estimate) is not None and estimate != self._published:
            self._published = state.estimator.estimate = replace(estimate, time=time)
            self._events.append(self._published)
        self._events += update_alerts(time, self.spec.alerts, state, self._estimator)
