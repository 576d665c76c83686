"""What a replay found, as JSON or as a summary for people."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from itertools import groupby
from math import ceil
from textwrap import fill
from typing import Any

from ..advice import Sentence, ageing_advice, ageing_caveats
from ..health.monitor import HealthMonitor
from ..health.results import (
    Alert,
    AlertChanged,
    Estimate,
    Event,
    Finding,
    Measurement,
    Remedy,
    Snapshot,
    Status,
    Suspicion,
    Warranty,
)
from ..health.spec import PackSpec
from ..health_report.language import Language
from ..logs import Note
from ..logs.columns import Column
from ..logs.options import QUANTITIES, STANDARD_UNITS
from .replay_options import with_remedy

LABEL_WIDTH = 14
LINE_WIDTH = 100
STATUSES = {
    Status.NO_READINGS: "no usable readings",
    Status.SOURCE_LOST: "the readings have stopped",
    Status.NEEDS_FULL_CHARGE: "needs a full charge",
    Status.NEEDS_DEEP_DISCHARGE: "needs one deeper discharge",
    Status.NEEDS_REST: "needs a rest after a discharge",
    Status.NEEDS_CALIBRATION: "everyday use has measured nothing; needs a calibration",
    Status.CHECK_CURRENT_SIGN: "the current seems to have the wrong sign",
    Status.CHECK_CELL_COUNT: "the voltage does not fit the number of cells",
    Status.CONFIRMING: "the last measurement was rejected; the next will decide",
    Status.SUDDEN_CHANGE: "the capacity has jumped: check the modules, sensors and settings",
    Status.UP_TO_DATE: "up to date",
}
REMEDIES = {
    Remedy.FULL_CHARGE: "let it charge to full once",
    Remedy.DEEPER_DISCHARGE: "go down to about {floor} % once",
    Remedy.REST: "let it stand for a few hours with no load after an ordinary discharge",
    Remedy.CALIBRATION: "run a calibration, as everyday use can tell no more",
}
SUSPICIONS = {
    Suspicion.INVERTED_SIGN: Note(
        "a positive current seems to be a discharge", None, "positive", "discharging"
    ),
    Suspicion.CELL_COUNT: Note("the voltage does not fit the number of cells", None, "cells", "N"),
    Suspicion.RATING: Note("the capacity is far from the rating", None, "rated_ah", "AH"),
    Suspicion.CURRENT_WRAPS: Note(
        "the current wraps round at {0.wraps_at_a:.1f} A and then shows the other sign; "
        "those readings were left out"
    ),
    Suspicion.UNEQUAL_GAIN: Note(
        "the sensor counts a charge {0.charge_gain_percent:+.0f} % against a discharge; "
        "the capacity follows the discharge, and its band is wider"
    ),
}
ALERTS = {alert: alert.replace("_", " ") for alert in Alert} | {
    Alert.SELF_DISCHARGE: "self-discharge"
}
FINDINGS = {
    Finding.WEAK: "weak: replace it{gain}",
    Finding.UNBALANCED: "out of balance: balance it{gain}",
    Finding.SELF_DISCHARGE: "falls behind week by week: have it checked soon for an internal short",
    Finding.HIGH_RESISTANCE: "high resistance: check its terminals and busbar, which can get hot",
}


@dataclass(frozen=True, slots=True)
class Outcome:
    """One replay."""

    spec: PackSpec
    samples: int
    start: float
    end: float
    columns: list[Column]
    file_notes: list[Note]
    events: list[Event]
    snapshot: Snapshot
    monitor: HealthMonitor

    def of[T](self, kind: type[T]) -> list[T]:
        """Return the events of one kind."""
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def notes(self) -> list[str]:
        """What the user should check."""
        now = self.snapshot
        notes = [with_remedy(note) for note in self.file_notes]
        notes += (with_remedy(SUSPICIONS[one]).format(now) for one in sorted(now.suspicions))
        if self.spec.closed_rated_kwh and now.estimate and not now.discharged_kwh:
            notes.append(
                f"only the charging is metered, and {self.spec.charge_efficiency_percent:g} % "
                "of it is taken to be stored (settle this with --charge-efficiency PERCENT)"
            )
        if now.echoes_rating:
            notes.append("the BMS may only be echoing its rating, which shows no health")
        return notes

    @property
    def advice(self) -> str | None:
        """The one thing that would help most."""
        if (advice := self.snapshot.advice) is None:
            return None
        words = REMEDIES[advice.remedy].format(floor=advice.floor_percent)
        now, then = (ceil(width or 0) for width in (advice.half_width, advice.expected_half_width))
        return f"{words} to narrow this from ±{now} to ±{then}" if 0 < then < now else words


def as_json(outcome: Outcome) -> dict[str, Any]:
    """Return everything, with times in ISO 8601."""
    unit = "kwh" if outcome.spec.closed_rated_kwh else "ah"
    changes = outcome.of(AlertChanged)
    figures = asdict(outcome.snapshot)
    del figures["estimate"]
    figures |= {key: sorted(figures[key]) for key in ("alerts", "suspicions")}
    figures |= {key: figures[key] and iso(figures[key]) for key in ("last_measured", "end_of_life")}
    if ageing := figures["ageing"]:
        texts = _english(ageing_advice(outcome.snapshot))
        ageing["advice"] = [
            each | {"text": text} for each, text in zip(ageing["advice"], texts, strict=False)
        ]
    if (warranty := figures["warranty"]) and warranty["ends"]:
        warranty["ends"] = iso(warranty["ends"])
    return {
        "estimates": [estimate_json(estimate, unit) for estimate in outcome.of(Estimate)],
        "alerts": [{"time": iso(c.time), "type": c.alert} for c in changes if c.active],
        "cleared_alerts": [{"time": iso(c.time), "type": c.alert} for c in changes if not c.active],
        "measurements": [
            asdict(measurement)
            | {"time": iso(measurement.time), "start": iso(measurement.start or measurement.time)}
            for measurement in outcome.of(Measurement)
        ],
        "final": figures,
        "advice": outcome.advice,
        "log": {"samples": outcome.samples, "start": iso(outcome.start), "end": iso(outcome.end)},
        "notes": outcome.notes,
    }


def estimate_json(estimate: Estimate, unit: str) -> dict[str, Any]:
    """Return an estimate with its unit in the keys."""
    return {
        "time": iso(estimate.time),
        f"capacity_{unit}": estimate.capacity,
        f"low_{unit}": estimate.low,
        f"high_{unit}": estimate.high,
    }


def summary(outcome: Outcome) -> str:
    """Return the figures that the log could carry, the most wanted first."""
    readings = f"{outcome.samples:,} readings" if outcome.samples else "evidence"
    span = f"{readings} from {_minute(outcome.start)} to {_minute(outcome.end)} UTC"
    if dropped := outcome.snapshot.dropped_readings:
        span += f"; {dropped:,} impossible values dropped"
    blocks = (
        _verdict(outcome),
        _details(outcome),
        _ageing(outcome.snapshot),
        [("Log", span), ("Columns", _columns(outcome.columns))]
        + [("Note", note) for note in outcome.notes],
    )
    return "\n\n".join(
        "\n".join(
            fill(
                text,
                LINE_WIDTH,
                initial_indent=label.ljust(LABEL_WIDTH),
                subsequent_indent=" " * LABEL_WIDTH,
                break_on_hyphens=False,
            )
            for label, text in block
            if text
        )
        for block in blocks
        if block
    )


def _verdict(outcome: Outcome) -> list[tuple[str, str]]:
    spec, now = outcome.spec, outcome.snapshot
    rated, unit = (spec.closed_rated_kwh, "kWh") if spec.closed_rated_kwh else (spec.rated_ah, "Ah")
    lines = [("Capacity", "not known")]
    if estimate := now.estimate:
        places = 1 if rated >= 50 else 2 if rated >= 5 else 3
        band = f"90 % band {estimate.low:.{places}f} to {estimate.high:.{places}f}"
        basis = "; rests on the BMS's state of charge" if spec.closed_rated_kwh else ""
        lines = [
            ("Capacity", f"{estimate.capacity:.{places}f} {unit} ({band}){basis}"),
            ("Health", f"{now.health_percent:.1f} % of the rated {rated:g} {unit}"),
        ]
        if (proved := now.at_least) is not None:
            implied = f"its BMS implies {now.health_percent:.0f} %, which may only be its rating"
            lines = [
                ("Capacity", f"at least {proved:.{places}f} {unit}, by its deepest recent use"),
                (
                    "Health",
                    f"at least {int(100 * proved / rated)} % of {rated:g} {unit}; {implied}",
                ),
            ]
    raised = {change.alert: change.time for change in outcome.of(AlertChanged) if change.active}
    alerts = [
        f"{ALERTS[alert]} on {day(time)}{'' if alert in now.alerts else ' (cleared)'}"
        for alert, time in raised.items()
    ]
    lines.append(("Status", STATUSES[now.status]))
    if outcome.advice:
        lines.append(("Advice", outcome.advice))
    for cell in now.cells:
        if cell.finding:
            gain = f", for about {cell.recoverable_ah:.3g} Ah more" if cell.recoverable_ah else ""
            name = f"Cell {cell.number}" if cell.number else "One cell"
            lines.append((name, FINDINGS[cell.finding].format(gain=gain)))
    if now.warranty:
        lines.append(("Warranty", _warranty(now.warranty)))
    return [*lines, ("Alerts", ", ".join(alerts) or "none")]


def _details(outcome: Outcome) -> list[tuple[str, str]]:
    now, measurements = outcome.snapshot, outcome.of(Measurement)
    accepted = sum(measurement.accepted for measurement in measurements)
    hours = f"{outcome.spec.rated_hours:g}"
    weakest = f"number {now.weakest_cell}, " if now.weakest_cell else ""
    figures = (
        ("Rated rate", now.capacity_at_rated_hours, f"{{:.3g}} Ah over {hours} hours"),
        ("Fade", now.fade_percent_per_year, "{:.1f} % of the rating a year"),
        ("End of life", now.end_of_life and _minute(now.end_of_life)[:7], "about {}"),
        ("Cycles", now.equivalent_cycles, "{:.1f} equivalent full cycles"),
        ("Round trip", now.round_trip_percent, "{:.0f} %"),
        ("Standby loss", now.standby_loss_w, "{:.0f} W"),
        ("Resistance", now.resistance_ohm and now.resistance_ohm * 1e3, "{:.1f} mΩ"),
        ("Sensor offset", now.current_offset_a, "{:+.3f} A"),
        ("Imbalance", now.cell_imbalance_v and now.cell_imbalance_v * 1e3, "{:.0f} mV"),
        ("Weakest cell", now.weakest_cell_deficit_percent, weakest + "{:.1f} % below the rest"),
        ("Storage", now.degradation_ratio_percent, "{:.0f} % of the time off was hot and full"),
        ("Hot and full", now.stress_hours or None, "{:.1f} hours"),
    )
    counts = f"{accepted} accepted, {len(measurements) - accepted} rejected"
    if now.estimate is None and (reasons := Counter(one.verdict for one in measurements)):
        counts += f" ({', '.join(f'{n} {why}'.replace('_', ' ') for why, n in reasons.items())})"
    return [
        ("Measurements", counts),
        *((label, form.format(value)) for label, value, form in figures if value is not None),
    ]


def _warranty(warranty: Warranty) -> str:
    if not warranty.running:
        return "ended"
    parts = (
        (warranty.used_percent, "{:.0f} % used"),
        (warranty.ends and day(warranty.ends), f"ends by its {warranty.limit} on {{}}"),
        (warranty.promised_percent, "promises {:.0f} % today"),
    )
    return "; ".join(form.format(value) for value, form in parts if value is not None) or "running"


def _ageing(now: Snapshot) -> list[tuple[str, str]]:
    if (ageing := now.ageing) is None:
        return []
    causes = ", ".join(f"{cause} {100 * share:.0f} %" for cause, share in ageing.shares.items())
    caveats = " ".join(_english(ageing_caveats(now)))
    return [
        ("Ageing", f"{ageing.fade_percent_per_year:.1f} % a year: {causes}. {caveats}"),
        *(("Longer life", sentence) for sentence in _english(ageing_advice(now))),
    ]


def _english(sentences: Iterable[Sentence]) -> list[str]:
    return Language().sentences(sentences)


def _columns(columns: list[Column]) -> str:
    parts = []
    for role, group in groupby(columns, lambda column: column.role):
        first, *others = group
        names = f"{first.name!r} to {others[-1].name!r}" if others else repr(first.name)
        unit = first.unit or STANDARD_UNITS.get(QUANTITIES.get(role, ""))
        parts.append(f"{role}: {names}{f' in {unit}' if unit else ''}")
    return "; ".join(parts)


def iso(time: float) -> str:
    """Return a time in ISO 8601."""
    return datetime.fromtimestamp(time, UTC).isoformat().replace("+00:00", "Z")


def day(time: float) -> str:
    """Return the date of a time, in UTC."""
    return _minute(time)[:10]


def _minute(time: float) -> str:
    return f"{datetime.fromtimestamp(time, UTC):%Y-%m-%d %H:%M}"
