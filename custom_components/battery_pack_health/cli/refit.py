"""Work a pack's figures out again from the evidence in its diagnostics."""

from ..health.monitor import HealthMonitor
from ..health.results import AlertChanged, Event
from ..health.spec import PackSpec
from ..logs import Note
from ..logs.evidence import Evidence, damaged
from .replay_report import Outcome, day


def refit(evidence: Evidence, spec: PackSpec, *, turn_sign: bool) -> Outcome:
    """Fit every cycle whose evidence is whole, and judge all the measurements afresh."""
    try:
        stored = HealthMonitor(evidence.spec, evidence.state, defer_fits=True)
        state = stored.as_dict()
        whole_since = None if spec.closed_rated_kwh else state["open"]["bins"]["whole_since"]
        # Mark the evidence as unfitted and judged under other settings, so that all is redone.
        state["unmeasured_since"], state["basis"]["judging"] = whole_since or 0.0, -1
        monitor = HealthMonitor(spec, state)
    except ValueError as error:
        raise damaged(error) from error
    if turn_sign:
        monitor.forget_counting()
    monitor.review(evidence.time)
    now, shown = monitor.snapshot(evidence.time), stored.snapshot(evidence.time).estimate

    events: list[Event] = [*monitor.measurements, *monitor.trend]
    if now.estimate and now.estimate not in events:
        events.append(now.estimate)
    events += (AlertChanged(evidence.time, alert, True) for alert in sorted(now.alerts))
    unit = "kWh" if spec.closed_rated_kwh else "Ah"
    figure = f"{shown.capacity:.4g} {unit} ({shown.low:.4g} to {shown.high:.4g})" if shown else ""
    then = f"when Home Assistant showed {figure or 'no figure'}"
    notes = [f"fitted again from the diagnostics of {day(evidence.time)}, {then}"]
    if whole_since:
        notes.append(f"measurements before {day(whole_since)} are judged again, but not refitted")
    covered = monitor.covered or [(evidence.time, evidence.time)]
    if now.estimate is None and monitor.covered:
        hours = sum(end - start for start, end in covered) / 3600
        full = f"last full on {day(monitor.last_full)}" if monitor.last_full else "never seen full"
        notes.append(f"{hours:,.0f} hours of readings; discharges: {monitor.uses}; {full}")
    if monitor.covered and evidence.time - covered[-1][1] > 3600:
        notes.append(f"the readings stopped on {day(covered[-1][1])}")
    start, end = covered[0][0], covered[-1][1]
    return Outcome(spec, 0, start, end, [], list(map(Note, notes)), events, now, monitor)
