"""Joining an imported history to the live one."""

from dataclasses import replace

from .counter import MAX_BRIDGE_SECONDS
from .curve import Curve
from .results import Measurement
from .state import MonitorState
from .timeline import Stretch
from .units import HOUR, MINUTE

# Two measurements this close in time, by the same method, are one that was seen twice.
SAME_SECONDS = 10 * MINUTE


def join(live: MonitorState, old: MonitorState) -> list[Measurement]:
    """Add `old` to `live`, using it up, and return all their measurements to be judged again."""
    ours, theirs = live.timeline.covered(), old.timeline.covered()
    share = _unseen_share(ours, theirs)
    measurements = _measurements(live, old, share)
    live.totals.add(old.totals, share)
    degradation = [share * hours for hours in old.storage.degradation_hours]
    live.storage.add_hours(share * old.storage.storage_hours, degradation)
    live.timeline.stretches += [Stretch(*pair) for pair in theirs]
    births = [state.estimator.first_charge for state in (live, old)]
    live.estimator.first_charge = min((t for t in births if t is not None), default=None)
    if not theirs or not share:
        return measurements
    if not ours:
        live.gauge, live.closed, live.cell_count = old.gauge, old.closed, old.cell_count
        live.storage.off = live.storage.off or old.storage.off
        # Live samples may be a little older than the last imported one.
        live.timeline.newest = max(live.timeline.newest or 0.0, theirs[-1][1])
        return measurements
    _take_learning(live, old)
    if abs(gap := ours[0][0] - theirs[-1][1]) <= MAX_BRIDGE_SECONDS and len(ours) == 1:
        _take_open_span(live, old, gap)
        _take_open_discharge(live, old, gap)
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
    known = {
        (m.method, round(m.time / SAME_SECONDS) + near)
        for m in live.estimator.measurements
        for near in (-1, 0, 1)
    }
    return [
        replace(m, throughput=m.throughput + share * their_line.y_at(m.time))
        for m in live.estimator.measurements
    ] + [
        replace(m, throughput=share * m.throughput + our_line.y_at(m.time))
        for m in old.estimator.measurements
        if share and (m.method, round(m.time / SAME_SECONDS)) not in known
    ]


def _take_learning(live: MonitorState, old: MonitorState) -> None:
    """Take what the live history has not learnt for itself yet."""
    ours, theirs = live.gauge, old.gauge
    if not ours.offset.ss:
        ours.offset = replace(theirs.offset, smallest_a=ours.offset.smallest_a)
    steps = theirs.polarisation.step_ohms[len(ours.polarisation.step_ohms) :]
    ours.polarisation.step_ohms[:0] = steps
    ours.level = max(ours.level, theirs.level, key=lambda level: level.seconds)
    ours.weak_cell.findings = ours.weak_cell.findings or theirs.weak_cell.findings
    ours.last_full = ours.last_full or theirs.last_full
    live.closed.last_full = live.closed.last_full or old.closed.last_full
    for our_sign, their_sign in ((ours.sign, theirs.sign), (live.closed.sign, old.closed.sign)):
        if not our_sign.votes:
            our_sign.vote(their_sign.votes)


def _take_open_span(live: MonitorState, old: MonitorState, gap_seconds: float) -> None:
    """Move the imported anchors into the live count, which began at zero."""
    ours, theirs, counter = live.gauge.spans, old.gauge.spans, old.gauge.counter
    if not live.gauge.unbroken or counter.time is None:
        return
    hours = gap_seconds / HOUR
    origin = counter.tally.copy(counter.current * hours)
    origin.variance += (counter.unrest + counter.current**2 / 4) * hours**2
    for name in ("top", "earlier_top", "fix"):
        mine, anchor = getattr(ours, name), getattr(theirs, name)
        if anchor is not None and (mine is None or anchor.sigma < mine.sigma):
            setattr(ours, name, replace(anchor, tally=anchor.tally.since(origin)))
    if ours.low is None and (low := theirs.low) is not None:
        ours.low = replace(low, anchor=replace(low.anchor, tally=low.anchor.tally.since(origin)))
    ours.used_merit = theirs.used_merit if ours.used_merit is None else ours.used_merit


def _take_open_discharge(live: MonitorState, old: MonitorState, gap_seconds: float) -> None:
    """Do the same for a closed system, if the live count is still in that discharge."""
    ours, theirs = live.closed, old.closed
    if theirs.start is None or theirs.soc is None or ours.soc is None or ours.soc > theirs.soc:
        return
    if live.estimator.measurements or ours.charged_kwh > ours.discharged_kwh:
        return
    gap_kwh = max(0.0, -(theirs.power_w or 0.0)) / 1000 * gap_seconds / HOUR
    unknown_kwh = theirs.step_kwh * (1 + abs(gap_seconds) / SAME_SECONDS)
    ours.start = replace(
        theirs.start,
        charged_kwh=theirs.start.charged_kwh - theirs.charged_kwh,
        discharged_kwh=theirs.start.discharged_kwh - theirs.discharged_kwh - gap_kwh,
        variance=theirs.start.variance - theirs.variance - gap_kwh**2 - unknown_kwh**2,
    )
