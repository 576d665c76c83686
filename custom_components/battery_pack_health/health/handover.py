"""Dividing one history between two batteries, when the second went into service some time ago."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from . import schema
from .curve import Curve
from .evidence.bins import starts
from .evidence.totals import Totals
from .fit.estimator import EstimatorState
from .results import Measurement
from .signals.timeline import Stretch
from .state import MonitorState
from .units import HOUR

type Stored = dict[str, Any]

_FLOWS = ("charged_ah", "discharged_ah", "charged_kwh", "discharged_kwh")


def divide(
    stored: Stored, since: float, earlier: Iterable[Measurement] = ()
) -> tuple[Stored, Stored]:
    """Return a monitor's state up to a time, and from it on. Each is judged afresh when opened.

    `earlier` are measurements of the new battery that were filed under a still older one.
    The hours in storage, and those of the month of the change, stay with the old battery.
    """
    old = schema.CODEC.decode(MonitorState, stored)
    old.basis, closed = replace(old.basis, judging=0), old.basis.closed
    new = MonitorState(old.basis, _totals_since(old, since), EstimatorState())
    for name in _FLOWS:
        setattr(old.totals, name, max(0.0, getattr(old.totals, name) - getattr(new.totals, name)))

    new.life.log = old.life.log.since(since)
    cycles = new.totals.throughput(closed) / 2 / old.basis.rating
    new.life.cycles = old.life.cycles.for_next_battery(cycles)
    new.life.discharged_kwh = old.life.discharged_kwh.for_next_battery(new.totals.discharged_kwh)

    known, before = old.estimator.measurements, old.totals.throughput(closed)
    old.estimator.measurements = [m for m in known if m.time < since]
    new.estimator.withdrawn = [span for span in old.estimator.withdrawn if span.end >= since]
    new.estimator.measurements = [
        *(replace(m, throughput=0.0) for m in earlier),
        *(
            replace(m, throughput=max(0.0, m.throughput - before))
            for m in known
            if (m.start or m.time) >= since  # one that spans the change is of neither battery
        ),
    ]
    new.take_gain(None)  # a new battery brings its own sensor
    covered = old.timeline.covered()
    new.timeline.stretches = [Stretch(max(a, since), b) for a, b in covered if b > since]
    if new.timeline.stretches:
        new.timeline.newest, new.unmeasured_since = old.timeline.newest, since
        _pass_evidence(old, new, since)
    old.unmeasured_since = None
    return _encoded(old), _encoded(new)


def _encoded(state: MonitorState) -> Stored:
    return {"version": schema.VERSION, **schema.CODEC.encode(state)}


def _pass_evidence(old: MonitorState, new: MonitorState, since: float) -> None:
    bins, cells = old.open.bins.read(), old.open.cells.read()
    new.open.bins = replace(old.open.bins)
    new.open.bins.write(bins[starts(bins) >= since])
    new.open.cells = replace(
        old.open.cells, packed=bytearray(cells[cells["time"] > since].tobytes())
    )
    if len(new.open.bins):
        new.open.counter = old.open.counter
    log = old.closed.log
    if log.start is None or log.start.time >= since:
        new.closed = replace(old.closed, last_full=None)
    new.closed.log = replace(new.closed.log, swings=[s for s in log.swings if s.start >= since])


def _totals_since(state: MonitorState, since: float) -> Totals:
    """Return what has flowed since a time: by the bins, or else between the measurements."""
    covered, total = state.timeline.covered(), state.totals.throughput(state.basis.closed)
    totals = Totals(observed_hours=sum(max(0.0, b - max(a, since)) for a, b in covered) / HOUR)
    if not (totals.observed_hours and total):
        return totals
    bins = state.open.bins.read()
    if len(bins) and not state.basis.closed and (state.open.bins.whole_since or 0.0) <= since:
        later = bins[starts(bins) >= since]
        flowed = float(np.sum(later["charged_ah"] + later["discharged_ah"], dtype=float))
    else:
        points = [(m.time, m.throughput) for m in state.estimator.measurements if m.start]
        flowed = total - Curve([(covered[0][0], 0.0), *points, (covered[-1][1], total)]).y_at(since)
    for name in _FLOWS:
        setattr(totals, name, getattr(state.totals, name) * min(1.0, max(0.0, flowed / total)))
    return totals
