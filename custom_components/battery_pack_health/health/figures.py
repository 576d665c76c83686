"""Figures that are worked out from the state when somebody asks."""

import numpy as np

from .chemistry import Profile
from .evidence.bins import starts
from .evidence.totals import Totals
from .fit.estimator import ECHO_SHARE, Estimator
from .fit.track import bms_counts
from .results import Method, Suspicion
from .signals.checks import WRAP_LIMITS_A
from .spec import PackSpec
from .state import MonitorState
from .units import MINUTE

# A pack that is first measured outside these shares of its rating more likely has a wrong rating:
# one of two packs gives a half.
PLAUSIBLE_RATING = (0.6, 1.25)
UNEQUAL_GAIN = 0.04  # a smaller difference is within what a BMS is specified to
# Cycles before the energy still in the pack, or lost as gas, no longer skews the round trip.
ROUND_TRIP_CYCLES, GASSING_ROUND_TRIP_CYCLES = 3.0, 20.0


def suspicions(state: MonitorState, estimator: Estimator) -> frozenset[Suspicion]:
    """Return the settings that the data contradicts, and the faults of the sensor."""
    inverted = state.open.counter.sign.inverted or state.closed.energy.sign.inverted
    first, estimate = estimator.first_accepted, state.estimator.estimate
    low, high = PLAUSIBLE_RATING[0] * estimator.when_new, PLAUSIBLE_RATING[1] * estimator.rated
    found = {
        Suspicion.INVERTED_SIGN: inverted,
        # A wrong sign makes a right count look wrong, so it is settled first.
        Suspicion.CELL_COUNT: state.cell_count.suggested is not None and not inverted,
        Suspicion.RATING: unmeasurable_percent(state) is not None
        or (
            first is not None
            and first.method is not Method.PILOT  # a share of its own cell's rating, at its rate
            and estimate is not None
            and not state.estimator.sudden
            and (max(first.capacity, estimate.capacity) < low or estimate.capacity > high)
        ),
        Suspicion.CURRENT_WRAPS: wraps_at_a(state) is not None,
        Suspicion.UNEQUAL_GAIN: abs(state.open.situation.charge_gain or 0.0) > UNEQUAL_GAIN,
    }
    return frozenset(suspicion for suspicion, suspected in found.items() if suspected)


def unmeasurable_percent(state: MonitorState) -> float | None:
    """Return the share of the rating that the BMS's SoC spans, if that is too small to measure."""
    if state.estimator.estimate or state.basis.closed:
        return None
    bins = state.open.bins.read(newest=300)
    net, moved = (bins["charged_ah"] - bins["discharged_ah"])[1:], np.diff(bins["soc"]) / 100
    moved[starts(bins)[1:] - bins["time"][:-1] >= MINUTE] = np.nan
    counted = net * moved > 0
    if np.abs(moved[counted]).sum() < 2:  # a whole cycle's worth
        return None
    # The median, since a BMS leaps at either end.
    span_ah = float(np.median(net[counted] / moved[counted]))
    share = span_ah / state.basis.rating
    too_small = share < PLAUSIBLE_RATING[0] / 2 and bms_counts(net / span_ah, moved).all()
    return 100 * share if too_small else None


def wraps_at_a(state: MonitorState) -> float | None:
    """Return the current at which the sensor has more than once been seen to wrap round."""
    checks = state.checks
    return next((a for a in WRAP_LIMITS_A if checks.largest_a <= a and checks.wraps >= 2), None)


def at_least(state: MonitorState, rated: float) -> float | None:
    """Return what a closed system has proved, if the rest is only its BMS's word."""
    estimate, proved = state.estimator.estimate, state.estimator.proved
    return estimate.low if estimate and proved and estimate.capacity >= ECHO_SHARE * rated else None


def echoes_rating(state: MonitorState, rated: float) -> bool:
    """Return whether a closed system's last ten measurements all just repeat its nameplate."""
    recent = [m for m in state.estimator.measurements[-10:] if m.accepted]
    return len(recent) == 10 and all(
        m.method is Method.BMS_SOC and abs(m.capacity - rated) < m.bias for m in recent
    )


def capacity_at_rated_hours(state: MonitorState) -> float | None:
    """Return a lead-acid pack's capacity at the rate of its rating, by Peukert's law."""
    estimate, belief = state.estimator.estimate, state.estimator.belief
    return (
        estimate.capacity / belief.load_factor
        if estimate and belief and belief.load_factor
        else None
    )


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
