"""What a fit sees: the bins of a window, each with what it says and how loudly."""

from dataclasses import dataclass

import numpy as np

from ..evidence.legs import Leg
from ..model.cell import CellModel
from ..signals.timeline import Stretch
from ..units import DAY, HOUR, YEAR
from ..vectors import Indices, Vector
from .sensors import SensorFaults
from .tops import SURE_TOP, Tops
from .track import Track, memory

NEWEST, RECENT, OLD = range(3)  # groups of bins, each with a capacity of its own
WINDOW_BINS, WINDOW_SECONDS = 220, 21 * DAY
MAX_STRETCHES = 30
# Neighbouring bins share their errors: this much charge, or this long a rest, is one observation.
INDEPENDENT_SHARE, INDEPENDENT_HOURS = 0.05, 4.0
PASSES = 3
# One bin's sigma: at rest, and as shares of its overpotential and of the hysteresis.
BIN_SIGMA_V, OVERPOTENTIAL_SIGMA, HYSTERESIS_SIGMA = 0.0015, 0.12, 0.2
LEVEL_SIGMA_V = 0.012  # voltage meters differ by this much, and so do makes of LFP
# Resistance grows by this share for each degree colder: 20 kJ/mol by Arrhenius, near 25 °C.
RESISTANCE_PER_DEGREE = 0.027
FADE_SIGMA_PER_YEAR = 0.2  # what an old discharge's capacity may differ by


@dataclass(frozen=True, slots=True)
class Window:
    """The bins that a fit is to use."""

    rows: Indices
    group: Indices
    deepest: Stretch | None = None  # the discharge that the pack's own curve is best known from
    old_sigma: float = 0.01


@dataclass(frozen=True, slots=True)
class Observations:
    """Rows are the bins with a voltage, then the tops, then the present moment."""

    count: Vector
    exposure: Vector
    stretch: Indices  # within one, the count is taken to be right
    group: Indices
    weight: Vector
    link_sigma: Vector  # between each stretch and the next
    old_sigma: float
    swing: float  # of the newest leg
    # Of the bins alone:
    rows: Indices
    volts: Vector
    sigma_v: Vector
    position_sigma: Vector
    lagging: Vector  # the current that diffusion has yet to catch up with
    hysteresis: Vector  # its state: 0 after a discharge, 1 after a charge
    linear: Vector  # level, resistances and hysteresis: a column each, for one sigma...
    linear_mean_v: Vector  # ...about their prior means' sum
    # Of the tops alone:
    top_v: Vector  # less that sum
    top_linear: Vector
    top_sigma_v: Vector
    top_tail: Vector
    top_depth: Vector
    top_sigma: Vector


def observe(
    track: Track,
    tops: Tops,
    chosen: Window,
    cell: CellModel,
    faults: SensorFaults,
    volts_per_c: float,
) -> Observations | None:
    """Return the observations for a leg, or None if it has too few voltages."""
    profile, per_rating = cell.profile, track.per_rating
    window, group = chosen.rows, chosen.group
    bins = track.bins[window]
    fast, slow, hysteresis = memory(track, window)
    c_rate = bins["current_a"] * per_rating
    flowed = (bins["charged_ah"] + bins["discharged_ah"]).astype(float) * per_rating
    low_v, high_v = bins["low_v"].astype(float), bins["high_v"].astype(float)
    # A mean that repeats exactly under load comes from a meter that is stuck, or too coarse.
    usable = (low_v > 0) & ((np.diff(low_v, prepend=0) != 0) | (flowed < 0.005))
    if profile.loses_charge:  # a surface charge hides the true voltage
        usable &= (hysteresis < 0.3) & (c_rate < 0.005)
    count = track.count[window]
    if (old := group == OLD).any():  # of a discharge that took days, only the way down
        usable[old] &= count[old] <= np.minimum.accumulate(count[old])
    if np.count_nonzero(usable & (group == NEWEST)) < 3:
        return None

    # The lowest cell ends a discharge and the highest a charge.
    spread_v = float(np.sort((high_v - low_v)[usable])[np.count_nonzero(usable) // 4])
    volts, level_v = low_v, -spread_v / 2
    if not cell.is_flat:
        soc = np.interp(low_v, cell.curve.ys, cell.curve.xs) / 100
        volts, level_v = low_v + (high_v - low_v) * soc, 0.0
    degrees = bins["temperature_c"].astype(float)
    known = np.isfinite(degrees)
    degrees = (
        np.where(known, degrees - degrees[known][-30:].mean(), 0.0) if known.any() else known * 0.0
    )
    cold = np.exp(-RESISTANCE_PER_DEGREE * degrees)

    # Cell monitors are better than inverters' meters, but makes of LFP differ by as much.
    level_sigma_v = LEVEL_SIGMA_V * cell.scale / (1 if cell.is_flat or bins["divisor"][-1] else 3)
    if profile.loses_charge:  # so do lead-acid makes, by their acid's strength
        level_sigma_v = profile.curve_error_v

    sags = (bins["mean_v"] - low_v)[usable] / np.maximum(-c_rate[usable], 0.05)
    joint_v_per_c = float(np.sort(sags)[len(sags) // 2])

    def linear(c_rate: Vector, at: Indices | slice) -> tuple[Vector, Vector]:
        """Return the linear terms for one sigma each, and their prior means' sum."""
        drops = np.array([c_rate, fast[at], slow[at]]) * (cold[at] * volts_per_c)
        hysteresis_v = profile.hysteresis_v * hysteresis[at]
        level = np.full(len(c_rate), np.hypot(level_sigma_v, level_v))
        heat = [drops[0] * degrees[at] * RESISTANCE_PER_DEGREE / 2, degrees[at] * 2e-4]
        # A cell with a poor joint is the lowest only under discharge.
        joint = np.minimum(c_rate, 0) * joint_v_per_c
        columns = np.array(
            [level, *(drops * [[0.6], [0.35], [0.25]]), 0.5 * hysteresis_v, *heat, joint]
        ).T
        return columns, level_v + np.array([1.0, 0.5, 0.05]) @ drops + hysteresis_v

    columns, mean_v = linear(c_rate, slice(None))
    overpotential_v = volts_per_c * cold * (np.abs(c_rate) + np.abs(fast)) / 1.2
    between = np.sqrt(hysteresis * (1.6 - hysteresis))  # less is known of the charging branch
    sigma_v = np.sqrt(
        (BIN_SIGMA_V * cell.scale) ** 2
        + (OVERPOTENTIAL_SIGMA * overpotential_v) ** 2
        + (HYSTERESIS_SIGMA * profile.hysteresis_v * between) ** 2
    )
    lagging = fast * cold
    position_sigma = np.sqrt(0.005**2 + (flowed / 8) ** 2 + (profile.tail_hours * lagging / 2) ** 2)
    weight = np.minimum(
        1.0, flowed / INDEPENDENT_SHARE + bins["seconds"] / HOUR / INDEPENDENT_HOURS
    )

    # The same part of the curve repeats the model's own errors, so repeats count for less.
    if (recent := usable & (group == RECENT)).any():
        ground = np.ptp(track.count[window[recent]]) / INDEPENDENT_SHARE + 1
        weight[recent] *= min(
            1.0, PASSES * min(ground, 1 / INDEPENDENT_SHARE) / weight[recent].sum()
        )

    at = np.searchsorted(window, tops.rows)
    inside = window[np.minimum(at, len(window) - 1)] == tops.rows
    if not cell.is_flat:  # a sloping curve places itself; lead-acid needs a full charge
        inside &= (tops.depth <= SURE_TOP) & profile.loses_charge
    at = at[inside]
    top_rate = bins["top_a"][at].astype(float) * per_rating
    # A low peak may be only the tail of a charge that stopped, or that a gap has hidden.
    earlier = np.maximum(0, window[at, None] - np.arange(3))
    recent_rate = (np.abs(track.bins["current_a"][earlier]) * per_rating).max(axis=1) / 2
    recent_rate += 0.2 * ((track.gap_hours[earlier] > 0.01) | (earlier == 0)).any(axis=1)
    top_columns, top_mean_v = linear(top_rate, at)
    top_mean_v += profile.hysteresis_v * (1 - hysteresis[at])  # a top is always on the upper branch
    top_columns[:, 4] = 0.5 * profile.hysteresis_v

    used = np.flatnonzero(usable)
    everything = np.concatenate([used, at, [len(window) - 1]])
    # A bin's means stand for about its middle, and a top for its highest count.
    exposure = track.exposure[window]
    middles = (exposure + track.exposure[np.maximum(window - 1, 0)] * (window > 0)[:, None]) / 2
    stretch, link_sigma = _stretches(track, window, faults)
    own = count[group == NEWEST]
    return Observations(
        count=np.concatenate(
            [(count - bins["lag_ah"] * per_rating)[used], tops.count[inside], count[-1:]]
        ),
        exposure=np.concatenate([middles[used], exposure[at], exposure[-1:]]) - exposure[-1],
        stretch=stretch[everything],
        group=group[everything],
        weight=np.concatenate([weight[used], np.ones(len(at) + 1)]),
        link_sigma=link_sigma,
        old_sigma=chosen.old_sigma,
        swing=float(np.ptp(own)),
        rows=window[used],
        volts=volts[used],
        sigma_v=sigma_v[used],
        position_sigma=position_sigma[used],
        lagging=lagging[used],
        hysteresis=hysteresis[used],
        linear=columns[used],
        linear_mean_v=mean_v[used],
        top_v=bins["top_v"][at] - top_mean_v - spread_v,
        top_linear=top_columns,
        top_sigma_v=0.004 + 0.3 * volts_per_c * cold[at] * (np.abs(top_rate) + recent_rate),
        top_tail=profile.tail_hours * np.maximum(top_rate, 0),
        top_depth=np.minimum(tops.depth[inside], 0.3),
        top_sigma=tops.sigma[inside],
    )


def window_of(track: Track, tops: Tops, leg: Leg, faults: SensorFaults) -> Window:
    """Return the recent bins, after those of an older discharge that went deeper than they."""
    times, size = track.bins["time"], len(track.bins)
    own = min(int(np.searchsorted(times, leg.since, "right")), size - 1)
    first = min(own, max(size - WINDOW_BINS, track.index_at(leg.end - WINDOW_SECONDS)))
    full = tops.rows[tops.depth <= 2 * SURE_TOP]
    if (later := full[(full >= first) & (full < own - WINDOW_BINS // 4)]).size:
        first = max(0, int(later[0]) - 1)
    elif (earlier := full[(full < first) & (full > first - WINDOW_BINS)]).size:
        first = int(earlier[-1])
    recent = np.arange(first, size)
    group = np.where(recent >= own, NEWEST, RECENT)
    if not full.size:
        return Window(recent, group)

    rows = np.arange(full[0], size)
    top = full[np.searchsorted(full, rows, "right") - 1]
    count = track.count - track.exposure @ faults.mean
    depth = count[top] - count[rows] - 3 * np.sqrt(track.variance[rows] - track.variance[top])
    depth[times[rows] < leg.end - YEAR] = 0.0
    deepest = int(np.argmax(depth + 0.03 * (rows >= first)))
    old = np.arange(max(top[deepest], rows[deepest] - 3 * WINDOW_BINS), rows[deepest] + 1)
    span = Stretch(float(times[old[0]]), float(times[old[-1]]))
    if old[-1] >= first:
        return Window(recent, group, span)
    old_sigma = FADE_SIGMA_PER_YEAR * np.sqrt((leg.end - span.end) / YEAR)
    return Window(np.append(old, recent), np.append(np.full(len(old), OLD), group), span, old_sigma)


def _stretches(track: Track, window: Indices, faults: SensorFaults) -> tuple[Indices, Vector]:
    """Cut the window wherever the count's error has grown by about the same amount."""
    hours = track.exposure[window, 1] + track.exposure[window, 2]
    # What the sensor's faults do not explain is taken to change from day to day.
    variance = track.variance[window] + 24 * hours * (faults.misfit_c**2 + 1e-4**2)
    variance += np.cumsum(np.diff(window, prepend=window[0]) > 1)
    size = 0.006**2
    steps = np.diff(variance, prepend=variance[0])
    steps[1:] += size * track.leaps[window[1:]]
    while (labels := np.floor(np.minimum(steps, size).cumsum() / size + 1e-9))[-1] > MAX_STRETCHES:
        size *= 2
    stretch = labels.astype(np.intp)
    middles = np.bincount(stretch, variance) / np.bincount(stretch)
    return stretch, np.sqrt(np.diff(middles) + 1e-8)
