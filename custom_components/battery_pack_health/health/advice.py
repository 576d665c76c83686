"""What the figure is waiting for, and the one thing that would help it most."""

from math import hypot

from .evidence.swings import MIN_SWING_PERCENT
from .model.cell import CellModel
from .results import Advice, Remedy, Status, Suspicion
from .state import MonitorState
from .units import DAY, Z_90

FLOORS_PERCENT = (25, 15, 5)
WORTHWHILE = 0.7  # a remedy must bring the band down to this share of its width
STALE_SECONDS = 45 * DAY  # a figure that nothing has renewed for this long is no longer up to date
_WAITING_FOR = {
    Remedy.FULL_CHARGE: Status.NEEDS_FULL_CHARGE,
    Remedy.DEEPER_DISCHARGE: Status.NEEDS_DEEP_DISCHARGE,
    Remedy.REST: Status.NEEDS_REST,
    Remedy.CALIBRATION: Status.NEEDS_CALIBRATION,
}


def is_current(state: MonitorState, now: float) -> bool:
    """Say whether there is a figure, and a recent measurement behind it."""
    trend = state.estimator.trend
    return bool(state.estimator.estimate and trend and now - trend[-1].time < STALE_SECONDS)


def status(
    state: MonitorState, suspected: frozenset[Suspicion], remedy: Advice | None, now: float
) -> Status:
    """Return what the estimate is waiting for."""
    if Suspicion.INVERTED_SIGN in suspected:
        return Status.CHECK_CURRENT_SIGN
    if Suspicion.CELL_COUNT in suspected:
        return Status.CHECK_CELL_COUNT
    estimator = state.estimator
    if estimator.sudden:
        return Status.SUDDEN_CHANGE
    if estimator.belief.outliers if estimator.belief else estimator.oversized:
        return Status.CONFIRMING
    if is_current(state, now):
        return Status.UP_TO_DATE
    if estimator.estimate is None and any(m.verdict in _FIXED for m in estimator.measurements[-1:]):
        return Status.CONFIRMING  # measured, but the fixed tests have accepted nothing yet
    if state.timeline.present is None and not state.timeline.stretches:
        return Status.NO_READINGS
    return _WAITING_FOR[remedy.remedy if remedy else Remedy.DEEPER_DISCHARGE]


_FIXED = ("outside_band", "step_too_large")


def advice(
    state: MonitorState, cell: CellModel, last_full: float | None, now: float
) -> Advice | None:
    """Return the remedy that would narrow the band most, or bring a figure at all."""
    estimate, current = state.estimator.estimate, is_current(state, now)
    width = None if estimate is None else 50 * (estimate.high - estimate.low) / state.basis.rating
    if state.basis.closed:
        spared = cell.profile.peukert and current  # lead-acid is not sent deep for a proof
        return None if spared else _for_closed(state, width, current=current)
    situation, totals = state.open.situation, state.totals
    weeks = totals.observed_hours / 24 / 7
    if not current and weeks >= 3 and totals.uses < weeks:  # a standby pack has no everyday use
        return Advice(Remedy.CALIBRATION, half_width=width)
    recently_full = last_full is not None and now - last_full < STALE_SECONDS / 2
    needs_top = cell.is_flat or cell.profile.loses_charge
    if needs_top and not recently_full and not (situation.has_top and (current or not last_full)):
        return Advice(Remedy.FULL_CHARGE, half_width=width)
    if cell.profile.peukert:  # lead-acid is harmed by going deep
        return (
            Advice(Remedy.CALIBRATION if current else Remedy.REST, half_width=width)
            if not current or (width or 0) > 6
            else None
        )
    reached = 100 * situation.lowest if current and situation.lowest is not None else 100
    # Whatever a shunt leaves open of the gain stays, however deep or careful the discharge.
    gain_sigma = state.gain.sigma if state.gain else 0.0
    for floor in FLOORS_PERCENT:
        curve_sigma = cell.family.position_sigma(floor / 100)
        expected = 100 * Z_90 * hypot(curve_sigma, situation.count_sigma, gain_sigma)
        helps = expected <= WORTHWHILE * (width if current and width else 15.0)
        if helps and floor <= reached - 5:
            return Advice(Remedy.DEEPER_DISCHARGE, floor, width, expected)
    if not current and (situation.lowest or 1.0) > 0.4:  # a longer count is a surer one too
        return Advice(Remedy.DEEPER_DISCHARGE, FLOORS_PERCENT[1], width)
    # No discharge can help while the count is what is in doubt.
    wide = (width or 0) > hypot(6, 100 * Z_90 * gain_sigma)
    return Advice(Remedy.CALIBRATION, half_width=width) if not current or wide else None


def _for_closed(state: MonitorState, width: float | None, *, current: bool) -> Advice | None:
    estimate, proved = state.estimator.estimate, state.estimator.proved
    if not current:
        return Advice(Remedy.DEEPER_DISCHARGE, int(90 - MIN_SWING_PERCENT), width)
    if estimate and proved and estimate.low < proved < 0.85 * estimate.capacity:
        return Advice(Remedy.DEEPER_DISCHARGE, FLOORS_PERCENT[-1], width)
    return None
