"""Joining an imported history to the live one."""

from bisect import bisect
from dataclasses import replace

from .curve import Curve
from .fit.estimator import is_derived
from .remaining import MeanFlow
from .results import Measurement, Verdict
from .signals.timeline import MAX_BRIDGE_SECONDS, Stretch
from .state import MonitorState
from .units import HOUR


def join(live: MonitorState, old: MonitorState) -> list[Measurement]:
    """Add `old` to `live`, using it up, and return all their measurements to be judged again."""
    ours, theirs = live.timeline.covered(), old.timeline.covered()
    share = _unseen_share(ours, theirs)
    measurements = _measurements(live, old, share)
    live.totals.add(old.totals, share)
    live.life.take_in(old.life, share)
    live.flow = MeanFlow()  # the leap in the totals is no current
    degradation = [share * hours for hours in old.storage.degradation_hours]
    live.storage.add_hours(share * old.storage.storage_hours, degradation)
    live.timeline.stretches += [Stretch(*pair) for pair in theirs]
    births = [state.estimator.first_charge for state in (live, old)]
    live.estimator.first_charge = min((t for t in births if t is not None), default=None)
    if not theirs:
        return measurements
    if live.stale_before is not None:
        live.stale_before = min(live.stale_before, theirs[0][0])
    if not ours:
        live.open, live.closed, live.cell_count = old.open, old.closed, old.cell_count
        live.storage.off = live.storage.off or old.storage.off
        # Live samples may be a little older than the last imported one.
        live.timeline.newest = max(live.timeline.newest or 0.0, theirs[-1][1])
        return measurements
    live.open.take_in(old.open)
    live.closed.take_in(old.closed)
    for sign, imported in (
        (live.open.counter.sign, old.open.counter.sign),
        (live.closed.energy.sign, old.closed.energy.sign),
    ):
        if not sign.votes:
            sign.vote(imported.votes)
    if abs(gap := ours[0][0] - theirs[-1][1]) <= MAX_BRIDGE_SECONDS and len(ours) == 1:
        _take_open_swing(live, old, gap)
        off = live.storage.off
        if off is not None and old.storage.off is not None and off.since <= ours[0][0]:
            off.since, off.before = old.storage.off.since, old.storage.off.before
    return measurements


def _unseen_share(ours: list[tuple[float, float]], theirs: list[tuple[float, float]]) -> float:
    seconds = sum(end - start for start, end in theirs)
    overlap = sum(max(0.0, min(b, d) - max(a, c)) for a, b in ours for c, d in theirs)
    return max(0.0, 1 - overlap / seconds) if seconds else 0.0


def _throughput_line(state: MonitorState) -> Curve:
    points = [(m.time, m.throughput) for m in state.estimator.measurements]
    if covered := state.timeline.covered():
        total = state.totals.throughput(state.basis.closed)
        points += [(covered[0][0], 0.0), (covered[-1][1], total)]
    return Curve(points or [(0.0, 0.0)])


def _measurements(live: MonitorState, old: MonitorState, share: float) -> list[Measurement]:
    """Return both sets, each with what the other history had counted by then added on."""
    our_line, their_line = _throughput_line(live), _throughput_line(old)
    known = [
        m
        for m in live.estimator.measurements
        if is_derived(m) and m.verdict is not Verdict.SUPERSEDED
    ]
    times = [m.time for m in known]

    def seen(m: Measurement) -> bool:
        """Say whether a measurement's discharge has been measured already."""
        at, began = bisect(times, m.time), m.start or m.time
        middle = (began + m.time) / 2
        return any((k.start or k.time) <= middle <= k.time for k in known[max(0, at - 2) : at + 2])

    return [
        replace(m, throughput=m.throughput + share * their_line.y_at(m.time))
        for m in live.estimator.measurements
    ] + [
        replace(m, throughput=share * m.throughput + our_line.y_at(m.time))
        for m in old.estimator.measurements
        if (share or live.stale_before) and not seen(m)
    ]


def _take_open_swing(live: MonitorState, old: MonitorState, gap_seconds: float) -> None:
    """Give a closed system's swing in progress its imported beginning."""
    ours, theirs = live.closed.energy, old.closed.energy
    log, start = live.closed.log, old.closed.log.start
    if start is None or theirs.soc is None or ours.soc is None or live.estimator.measurements:
        return
    if old.closed.log.rising or ours.soc > theirs.soc or ours.charged_kwh > ours.discharged_kwh:
        return
    gap_kwh = max(0.0, -(theirs.power_w or 0.0)) / 1000 * gap_seconds / HOUR
    unknown_kwh = theirs.step_kwh * (1 + 6 * abs(gap_seconds) / HOUR)
    log.start = replace(
        start,
        soc=start.soc + theirs.skipped_percent - ours.skipped_percent,
        charged_kwh=start.charged_kwh - theirs.charged_kwh,
        discharged_kwh=start.discharged_kwh - theirs.discharged_kwh - gap_kwh,
        variance_kwh2=start.variance_kwh2 - theirs.variance_kwh2 - gap_kwh**2 - unknown_kwh**2,
        skips=start.skips - theirs.skips,
    )
    log.end, log.rising = log.end or log.start, False
