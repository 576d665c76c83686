"""Putting every figure together."""

from dataclasses import replace
from math import hypot

from . import advice, figures
from .cell_findings import CellFigures, CellsState
from .fit import outlook
from .fit.estimator import Estimator
from .fit.sensors import GAIN_SIGMA
from .kind import Kind
from .life_figures import LifeFigures
from .model.cell import CellModel
from .remaining import remaining
from .results import Estimate, Snapshot
from .state import MonitorState
from .units import DAY, YEAR, Z_90

FORECAST_SECONDS = 2 * YEAR  # how far a forecast reaches while it has no end-of-life date


def take_snapshot(
    state: MonitorState,
    cell: CellModel,
    estimator: Estimator,
    kind: Kind,
    cell_figures: CellFigures,
    life: LifeFigures,
    imbalance_v: float | None,
    now: float,
) -> Snapshot:
    """Return every figure."""
    spec, rated, totals, is_open = cell.spec, estimator.rated, state.totals, not state.basis.closed
    estimate, trend, sudden = (
        state.estimator.estimate,
        state.estimator.trend,
        state.estimator.sudden,
    )
    suspected = figures.suspicions(state, estimator)
    remedy = advice.advice(state, cell, kind, now)
    rate = outlook.fade_rate(state.estimator, rated)
    each_cell = state.open.each_cell if is_open else CellsState()
    weakest, deficit_percent = each_cell.weakest()
    ohms, situation = state.open.counter.ohms if is_open else 0.0, state.open.situation
    throughput, ratios = totals.throughput(state.basis.closed), state.storage.cell_ratios
    misconfigured = kind.sign.inverted or state.cell_count.suggested is not None
    before = sudden and estimator.judge.estimate(sudden.before, sudden.since, 0.0, 1.0)
    lifetime_kwh, lifetime_cycles = life.lifetime()
    return Snapshot(
        **life.slow(metered_both_ways=kind.metered_both_ways),
        lifetime_discharged_kwh=lifetime_kwh,
        lifetime_cycles=lifetime_cycles,
        warranty=life.warranty(now),
        status=advice.status(state, suspected, remedy, now),
        advice=None if misconfigured or sudden else remedy,
        estimate=estimate,
        health_percent=100 * estimate.capacity / rated if estimate else None,
        at_least=figures.at_least(state, rated),
        capacity_before_change=before.capacity if before else None,
        capacity_at_rated_hours=figures.capacity_at_rated_hours(state),
        last_measured=trend[-1].time if trend else None,
        soc_percent=None if misconfigured else kind.soc,
        current_gain=state.gain.value if state.gain and is_open else None,
        current_gain_sigma=state.gain.sigma if state.gain else 0.0,
        current_gain_margin=Z_90 * hypot(state.gain.sigma, GAIN_SIGMA) if state.gain else None,
        equivalent_cycles=throughput / (2 * rated),
        throughput=throughput,
        charged_kwh=totals.charged_kwh,
        discharged_kwh=totals.discharged_kwh,
        round_trip_percent=figures.round_trip_percent(
            totals, spec, cell.profile, estimate.capacity if estimate else rated
        ),
        resistance_ohm=ohms * spec.cells if ohms > 0 else None,
        current_offset_a=situation.offset_a if is_open else None,
        charge_gain_percent=100 * situation.charge_gain if situation.charge_gain else None,
        wraps_at_a=figures.wraps_at_a(state),
        unmeasurable_percent=figures.unmeasurable_percent(state),
        cell_imbalance_v=imbalance_v,
        weakest_cell=weakest,
        weakest_cell_deficit_percent=deficit_percent,
        cells=cell_figures.of(each_cell, estimate, has_resistance=ohms > 0),
        fade_percent_per_year=100 * rate.per_year / rated if rate else None,
        end_of_life=_end_of_life(state, cell, rate) if rate else None,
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


def with_remaining(
    now: Snapshot, cell: CellModel, flow: float | None, bms_soc: float | None
) -> Snapshot:
    """Add what is left. It waits for a measured capacity, as the rating may be far from that."""
    soc, is_open = now.soc_percent, cell.spec.closed_rated_kwh is None
    error = bms_soc - soc if is_open and soc is not None and bms_soc is not None else None
    if now.estimate is None:
        return replace(now, bms_soc_error=error)
    capacity, left = now.estimate.capacity, None
    if soc is not None:
        kwh = capacity * (cell.kwh_per_ah.y_at(soc) if is_open else soc / 100)
        flow = flow and flow / (now.current_gain or 1.0)
        left = remaining(capacity, soc, kwh, flow, cell.spec.reserve_percent)
    usable = capacity * cell.kwh_per_ah.ys[-1] if is_open else None
    return replace(now, bms_soc_error=error, usable_kwh=usable, remaining=left)


def forecast(state: MonitorState, cell: CellModel) -> list[Estimate]:
    """Return the expected capacity from the last measurement on; empty until fade is known."""
    if (rate := outlook.fade_rate(state.estimator, state.basis.rating)) is None:
        return []
    latest = state.estimator.trend[-1]
    until = _end_of_life(state, cell, rate) or latest.time + FORECAST_SECONDS
    return outlook.forecast(latest, rate, until, Z_90)


def standard_capacity(
    state: MonitorState, cell: CellModel, estimator: Estimator, time: float
) -> float:
    """Return what the standard fade curve expects at a time, at this pack's heat and use."""
    totals, fade = state.totals, estimator.fade
    first = estimator.first_accepted if cell.spec.installed is None else None
    birth = first.time if first else estimator.birth
    days = 0.0 if birth is None else (time - birth) / DAY * totals.heat_factor
    per_day = 24 * totals.throughput(state.basis.closed) / max(totals.observed_hours, 7 * 24)
    start = first.capacity if first else fade.days.new
    if days < 0:
        return min(start - fade.days.drop(start, days), max(start, fade.days.new))
    return start - fade.drop(start, days, days * per_day)


def _end_of_life(state: MonitorState, cell: CellModel, rate: outlook.FadeRate) -> float | None:
    level = cell.spec.alerts.end_of_life_percent / 100 * state.basis.rating
    return outlook.end_of_life(state.estimator.trend[-1], rate, level)
