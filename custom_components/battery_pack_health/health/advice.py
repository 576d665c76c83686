"""What the figure is waiting for, and the one thing that would help it most."""

from math import hypot

from .evidence.swings import MIN_SWING_PERCENT
from .kind import Kind
from .model.cell import CellModel
from .results import Advice, Alert, Remedy, Status, Suspicion
from .state import MonitorState
from .units import DAY, YEAR, Z_90

FLOORS_PERCENT = (25, 15, 5)
WIDE_POINTS = 6.0  # a band wider than this either way is worth a calibration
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


def advice(state: MonitorState, cell: CellModel, kind: Kind, now: float) -> Advice | None:
    """Return the remedy that would narrow the band most, or bring a figure at all."""
    estimate, current = state.estimator.estimate, is_current(state, now)
    width = None if estimate is None else 50 * (estimate.high - estimate.low) / state.basis.rating
    situation, totals, last_full = state.open.situation, state.totals, kind.last_full
    weeks = totals.observed_hours / 24 / 7
    # A standby pack has no everyday use. A meter that sees no discharge cannot count a test.
    if not current and weeks >= 3 and totals.uses < weeks and kind.metered_both_ways:
        return Advice(Remedy.CALIBRATION, half_width=width)
    if state.basis.closed:
        if not current:
            return Advice(Remedy.DEEPER_DISCHARGE, int(90 - MIN_SWING_PERCENT), width)
        # Lead-acid is not sent deep for a proof, and a test has shown all that a reserve allows.
        spared = cell.profile.peukert or state.tested_since(now - YEAR)
        return None if spared else _proof(state, width or 0.0, can_test=kind.metered_both_ways)
    recently_full = last_full is not None and now - last_full < STALE_SECONDS / 2
    needs_top = cell.is_flat or cell.profile.loses_charge
    if needs_top and not recently_full and not (situation.has_top and (current or not last_full)):
        return Advice(Remedy.FULL_CHARGE, half_width=width)
    if cell.profile.peukert:  # lead-acid is harmed by going deep
        return (
            Advice(Remedy.CALIBRATION if current else Remedy.REST, half_width=width)
            if not current or (width or 0) > WIDE_POINTS
            else None
        )
    reached = 100 * situation.lowest if current and situation.lowest is not None else 100
    # Whatever a shunt leaves open of the gain stays, however deep or careful the discharge.
    gain_sigma = state.gain.sigma if state.gain else 0.0
    for floor in FLOORS_PERCENT:
        expected = 100 * Z_90 * hypot(cell.floor_sigma(floor), situation.count_sigma, gain_sigma)
        helps = expected <= WORTHWHILE * (width if current and width else 15.0)
        if helps and floor <= reached - 5:
            return Advice(Remedy.DEEPER_DISCHARGE, floor, width, expected)
    if not current and (situation.lowest or 1.0) > 0.4:  # a longer count is a surer one too
        return Advice(Remedy.DEEPER_DISCHARGE, FLOORS_PERCENT[1], width)
    # No discharge can help while the count is what is in doubt.
    wide = (width or 0) > hypot(WIDE_POINTS, 100 * Z_90 * gain_sigma)
    return Advice(Remedy.CALIBRATION, half_width=width) if not current or wide else None


def _proof(state: MonitorState, width: float, *, can_test: bool) -> Advice | None:
    """Return what would back a closed system's figure, which is only its BMS's word."""
    estimate, proved = state.estimator.estimate, state.estimator.proved
    if estimate and proved and estimate.low < proved < 0.85 * estimate.capacity:
        return Advice(Remedy.DEEPER_DISCHARGE, FLOORS_PERCENT[-1], width)
    matters = width > WIDE_POINTS or Alert.WARRANTY_CLAIM in state.alerts
    return Advice(Remedy.CALIBRATION, half_width=width) if can_test and matters else None
