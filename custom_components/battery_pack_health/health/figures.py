"""Figures that are worked out from the state when somebody asks."""

from .chemistry import Profile
from .estimator import Estimator
from .results import Method, Status, Suspicion
from .spec import PackSpec
from .state import MonitorState
from .totals import Totals
from .units import DAY

# A pack that is first measured outside these shares of its rating more likely has a wrong rating:
# one of two packs gives a half.
PLAUSIBLE_RATING = (0.6, 1.25)
# Everyday use has had its chance after this much watching; an estimate is stale after this long.
PATIENCE_HOURS = 21 * 24
STALE_SECONDS = 120 * DAY
# Cycles before the energy still in the pack, or lost as gas, no longer skews the round trip.
ROUND_TRIP_CYCLES, GASSING_ROUND_TRIP_CYCLES = 3.0, 20.0
# This many measurements, all this close to the rating, are more likely arithmetic than chemistry.
ECHO_MEASUREMENTS, ECHO_SHARE = 10, 0.015


def suspicions(state: MonitorState, estimator: Estimator) -> frozenset[Suspicion]:
    """Return the settings that the data contradicts."""
    inverted = state.gauge.sign.inverted or state.closed.sign.inverted
    first, estimate = estimator.first_accepted, state.estimator.estimate
    low, high = (share * estimator.rated for share in PLAUSIBLE_RATING)
    found = {
        Suspicion.INVERTED_SIGN: inverted,
        # A wrong sign makes a right count look wrong, so it is settled first.
        Suspicion.CELL_COUNT: state.cell_count.suggested is not None and not inverted,
        Suspicion.RATING: first is not None
        and estimate is not None
        and (max(first.capacity, estimate.capacity) < low or estimate.capacity > high),
    }
    return frozenset(suspicion for suspicion, suspected in found.items() if suspected)


def status(state: MonitorState, suspected: frozenset[Suspicion], now: float) -> Status:
    """Return what the estimate is waiting for."""
    if Suspicion.INVERTED_SIGN in suspected:
        return Status.CHECK_CURRENT_SIGN
    if Suspicion.CELL_COUNT in suspected:
        return Status.CHECK_CELL_COUNT
    estimator = state.estimator
    if estimator.belief.doubts if estimator.belief else estimator.oversized:
        return Status.CONFIRMING
    if estimator.estimate is None and estimator.belief is not None:
        return Status.CONFIRMING  # measured, but the fixed tests have accepted nothing yet
    if estimator.trend and now - estimator.trend[-1].time < STALE_SECONDS:
        return Status.UP_TO_DATE
    if state.timeline.present is None and not state.timeline.stretches:
        return Status.NO_READINGS
    if state.basis.closed:
        return Status.NEEDS_DEEP_DISCHARGE
    if state.totals.observed_hours >= PATIENCE_HOURS:
        return Status.NEEDS_CALIBRATION
    return Status.NEEDS_DEEP_DISCHARGE if state.gauge.spans.top else Status.NEEDS_FULL_CHARGE


def round_trip_percent(
    totals: Totals, spec: PackSpec, profile: Profile, capacity: float
) -> float | None:
    """Return the energy that comes out, as a share of what goes in."""
    if totals.charged_kwh <= 0 or totals.discharged_kwh <= 0:
        return None
    ratio, cycles = totals.discharged_kwh / totals.charged_kwh, ROUND_TRIP_CYCLES
    if spec.closed_rated_kwh is not None:
        moved = totals.discharged_kwh
        ratio += totals.soc_gained / 100 * capacity / totals.charged_kwh
    else:
        moved = min(totals.charged_ah, totals.discharged_ah)
        if profile.loses_charge:
            cycles = GASSING_ROUND_TRIP_CYCLES
        elif moved > 0:  # lithium returns its charge, so any difference is the sensor's
            ratio *= totals.charged_ah / totals.discharged_ah
    return 100 * ratio if moved >= cycles * capacity and 0 < ratio <= 1 else None


def capacity_at_rated_hours(state: MonitorState, spec: PackSpec, profile: Profile) -> float | None:
    """Return a lead-acid pack's capacity at the rate of its rating, by Peukert's law."""
    estimate, belief = state.estimator.estimate, state.estimator.belief
    if profile.peukert is None or state.basis.closed or estimate is None or belief is None:
        return None
    if not (c_rate := belief.last.emptying_rate):
        return None
    speed = c_rate * spec.rated_hours
    return float(estimate.capacity * speed ** (profile.peukert - 1))


def echoes_rating(state: MonitorState, rated: float) -> bool:
    """Return whether a closed system's measurements only ever repeat its nameplate."""
    recent = [m for m in state.estimator.measurements[-ECHO_MEASUREMENTS:] if m.accepted]
    return len(recent) == ECHO_MEASUREMENTS and all(
        m.method is Method.BMS_SOC and abs(m.capacity - rated) < ECHO_SHARE * rated for m in recent
    )
