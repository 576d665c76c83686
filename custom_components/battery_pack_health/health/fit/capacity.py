"""Measuring one leg of an open pack: as counted if it ran from full to empty, else by the curve."""

from dataclasses import dataclass, replace
from math import hypot, sqrt

import numpy as np

from ..evidence.bins import Bin, Bins
from ..evidence.legs import Leg, beyond_empty_ah
from ..model.cell import CellModel
from ..results import Measurement, Method, Verdict
from ..signals.timeline import Stretch
from ..units import HOUR
from .bypass import with_bypassed_charges
from .curve import CurveFit, fit_curve
from .observations import observe, window_of
from .sensors import GAIN_SIGMA, SensorFaults, sensor_faults
from .tops import SURE_TOP, Tops, find_tops, highest_rested_v
from .track import Track, follow

FIT_BINS = 900  # how far back a fit looks for full-to-full cycles
MAX_SIGMA_SHARE = 0.2  # a vaguer result is not worth recording
# A fit's sigma is at least this share of how much makes differ over the part that it did not see.
UNSEEN_SHARE = 0.85
MAX_COUNTED_SIGMA = 0.03  # a count that is less sure than this is checked against the curve
# Below this temperature a cell withholds this share of its charge per degree.
COLD_C, COLD_SHARE = 10.0, 0.004


@dataclass(frozen=True, slots=True, kw_only=True)
class Situation:
    """What the last fit found of the sensor, and of what holds the figure back."""

    offset_a: float | None = None  # once a full-to-full cycle has shown it
    charge_gain: float | None = None  # likewise, where it is likely not zero
    count_sigma: float = GAIN_SIGMA  # what the count alone leaves of a deep discharge's sigma
    has_top: bool = False
    lowest: float | None = None  # the least SoC in the window, as a share
    deepest: Stretch | None = None  # the discharge that later fits take the pack's own curve from


@dataclass(frozen=True, slots=True, kw_only=True)
class Outcome:
    """What one leg has shown."""

    time: float  # of the last bin that was known
    measurement: Measurement | None
    faults: SensorFaults
    situation: Situation
    depth_ah: float | None = None  # below full at that time
    depth_sigma_ah: float = 0.0
    fit: CurveFit | None = None


def measure(bins: Bins, leg: Leg, cell: CellModel, smallest_a: float | None) -> Outcome:
    """Return what a leg shows, given the bins up to its end."""
    rated_ah = cell.spec.rated_ah
    volts_per_c = drop_per_c(bins, cell)
    bins = with_bypassed_charges(bins, cell, volts_per_c)
    track = follow(bins, cell)
    tops = find_tops(track, cell, volts_per_c)
    faults = sensor_faults(track, tops, cell, smallest_a)
    span = slice(
        int(np.searchsorted(bins["time"], leg.start, "right")), track.index_at(leg.end) + 1
    )
    window = window_of(track, tops, leg, faults)
    counted = _as_counted(track, tops, leg, cell, faults, volts_per_c) if leg.emptied else None
    outcome = Outcome(
        time=float(bins["time"][-1]),
        measurement=counted,
        faults=faults,
        situation=replace(_situation(track, span, tops, faults), deepest=window.deepest),
    )
    if counted and counted.sigma <= MAX_COUNTED_SIGMA * counted.capacity:
        situation = replace(outcome.situation, lowest=0.0)
        return replace(
            outcome,
            situation=situation,
            depth_ah=counted.capacity,
            depth_sigma_ah=counted.sigma / 4,
        )

    if (seen := observe(track, tops, window, cell, faults, volts_per_c)) is None:
        return outcome
    family = cell.family_to(highest_rested_v(track, volts_per_c))
    fit = fit_curve(seen, family, cell, faults)
    fitted = None
    # Lost lithium shows only in where the top lies, so LFP cannot be measured without one.
    has_top = not cell.is_flat or fit.top_sigma < 2.5 * SURE_TOP
    if has_top and fit.sigma <= MAX_SIGMA_SHARE and span.stop > span.start:
        unseen = family.position_sigma(max(0.0, fit.lowest))
        unseen = hypot(
            unseen,
            2 * fit.top_sigma if cell.is_flat else family.position_sigma(min(1.0, fit.highest)),
        )
        curve_sigma = max(sqrt(fit.sigma**2 - fit.scatter**2), UNSEEN_SHARE * unseen)
        curve_sigma *= max(1.0, fit.misfit / 2)  # a poor fit means a make unlike those known
        bias, capacity_ah = hypot(curve_sigma, faults.scale_sigma), fit.capacity * rated_ah
        if cell.profile.peukert:  # rated under a load, at which some charge is out of reach
            capacity_ah -= rated_ah * cell.profile.tail_hours / cell.spec.rated_hours
        fitted = _measurement(track, span, leg, Method.PARTIAL, capacity_ah, bias, fit.scatter)
    return replace(
        outcome,
        # The fit shares most of the count's errors, so it wins only with a clearly smaller sigma.
        measurement=fitted
        if fitted and not (counted and counted.sigma < 1.5 * fitted.sigma)
        else counted,
        situation=replace(outcome.situation, has_top=has_top, lowest=fit.lowest),
        depth_ah=fit.depth * rated_ah,
        depth_sigma_ah=fit.depth_sigma * rated_ah,
        fit=fit,
    )


def evidence_for(bins: Bins, deepest: Stretch | None) -> Bins:
    """Return the bins that a fit needs: the latest, and the deepest discharge if it is older."""
    first = max(0, len(bins) - FIT_BINS)
    if deepest is None or deepest.start >= bins["time"][first]:
        return bins[first:]
    start, end = np.searchsorted(bins["time"], [deepest.start, deepest.end]).tolist()
    if end >= first:
        return bins[start:]
    both = np.concatenate([bins[start : end + 1], bins[first:]])
    both["variance_ah2"][end + 1 - start] = 1e12  # the charge between the two is unknown
    return both


def _situation(track: Track, span: slice, tops: Tops, faults: SensorFaults) -> Situation:
    first, last = max(0, span.start - 1), span.stop - 1
    exposure = track.exposure[last] - track.exposure[first]
    swing = max(abs(track.count[last] - track.count[first]), 0.2)
    offset_sigma = sqrt(exposure @ faults.covariance @ exposure) / swing
    gain, offset_c, _ = faults.mean.tolist()
    return Situation(
        offset_a=offset_c / track.per_rating if faults.loops else None,
        charge_gain=gain if faults.loops >= 5 and gain**2 > faults.covariance[0, 0] else None,
        count_sigma=hypot(offset_sigma, faults.scale_sigma),
        has_top=bool((tops.depth <= 2 * SURE_TOP).any()),
    )


def drop_per_c(bins: Bins, cell: CellModel) -> float:
    """Return what a step of 1 C takes off a cell's voltage."""
    ohms = np.sort(bins["ohms"][-200:])
    typical = float(ohms[(len(ohms) + np.count_nonzero(ohms <= 0)) // 2 - 1])
    return typical * cell.spec.rated_ah if typical > 0 else cell.profile.volts_per_c * cell.scale


def _as_counted(
    track: Track, tops: Tops, leg: Leg, cell: CellModel, faults: SensorFaults, volts_per_c: float
) -> Measurement | None:
    """Return the charge from the last full to the empty voltage, less the sensor's faults."""
    full = np.flatnonzero(tops.depth <= SURE_TOP)
    if not len(full):
        return None
    top, last = full[-1], Bin._make(track.bins[-1].tolist())
    row = tops.rows[top]
    exposure = track.exposure[-1] - track.exposure[row]
    capacity = tops.depth[top] + tops.count[top] - track.count[-1] + exposure @ faults.mean
    beyond = (beyond_empty_ah(last, cell) or 0.0) * track.per_rating
    # Where no empty voltage was set, a little of the curve lies below the usual one.
    rest = cell.curve.x_at(cell.empty_v) / 100
    capacity = (capacity - beyond) / (1 - rest)
    hours = exposure[1] + exposure[2]
    if capacity <= 0 or not exposure[1]:
        return None
    # A load above the discharge's mean reaches the empty voltage early.
    last_c, mean_c = -last.last_a * track.per_rating, capacity / exposure[1]
    early = cell.profile.tail_hours * max(0.0, last_c - mean_c)
    # A surge can reach the empty voltage with charge left, which shows as a sudden fall.
    if last_c > 3 * mean_c or cell.cuts_off_high:
        early = max(early / 3, cell.curve.x_at(last.last_v + 2 * volts_per_c * last_c) / 100 - rest)
    cold = COLD_SHARE * max(0.0, COLD_C - last.temperature_c)  # none where that is not known
    variance = track.variance[-1] - track.variance[row] + (faults.misfit_c * hours) ** 2
    scatter = hypot(sqrt(variance), tops.sigma[top], beyond / 4, early, rest / 3, 0.001) / capacity
    bias = hypot(sqrt(exposure @ faults.covariance @ exposure) / capacity, faults.scale_sigma, cold)
    method = Method.FULL_TO_EMPTY if early < 0.025 else Method.PARTIAL
    span = slice(row, None)
    return _measurement(track, span, leg, method, capacity / track.per_rating, bias, scatter)


def _measurement(
    track: Track,
    span: slice,
    leg: Leg,
    method: Method,
    capacity_ah: float,
    bias: float,
    scatter: float,
) -> Measurement:
    bins = track.bins[span]
    flowed_ah = bins["discharged_ah" if leg.discharging else "charged_ah"].astype(float)
    # Weighted by charge, so that rests do not count.
    rates = flowed_ah * track.per_rating * HOUR / np.maximum(bins["seconds"], 1e-3)
    degrees = bins["temperature_c"][np.isfinite(bins["temperature_c"])]
    return Measurement(
        time=leg.end,
        start=leg.start,
        capacity=float(capacity_ah),
        sigma=float(hypot(bias, scatter) * capacity_ah),
        bias=float(bias * capacity_ah),
        method=method,
        accepted=False,
        verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
        c_rate=float(rates @ flowed_ah / flowed_ah.sum()) if flowed_ah.any() else None,
        temperature_c=round(float(degrees[-1]), 2) if len(degrees) else None,
    )
