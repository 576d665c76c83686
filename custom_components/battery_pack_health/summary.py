"""A battery's health history as plain data, for reports and for keeping once it is replaced."""

from dataclasses import asdict
from typing import Any, NotRequired, TypedDict

from .const import AMPERE_HOURS, KILOWATT_HOURS
from .events import rounded
from .health.monitor import HealthMonitor


class Summary(TypedDict):
    """A battery's figures. Times are POSIX seconds."""

    chemistry: str
    rated_capacity: float
    unit: str
    installed: str | None
    estimate: dict[str, float] | None  # the fields of an Estimate
    at_least: float | None
    state_of_health: float | None
    degradation_ratio: float | None
    stress_hours: float
    equivalent_cycles: float
    throughput: float
    measurements: list[dict[str, Any]]  # the fields of each Measurement
    measurements_while_closed: list[dict[str, Any]]
    retired: NotRequired[float]  # when it was replaced


def summarise(monitor: HealthMonitor, installed: str | None, now: float) -> Summary:
    """Return a battery's figures and every measurement."""
    spec, snapshot = monitor.spec, monitor.snapshot(now)
    return {
        "chemistry": spec.chemistry.value,
        "rated_capacity": spec.rated_ah,
        "unit": AMPERE_HOURS if spec.closed_rated_kwh is None else KILOWATT_HOURS,
        "installed": installed,
        "estimate": asdict(snapshot.estimate) if snapshot.estimate else None,
        "at_least": rounded(snapshot.at_least, 3),
        "state_of_health": rounded(snapshot.health_percent, 1),
        "degradation_ratio": rounded(snapshot.degradation_ratio_percent, 1),
        "stress_hours": round(snapshot.stress_hours, 1),
        "equivalent_cycles": round(snapshot.equivalent_cycles, 1),
        "throughput": round(snapshot.throughput, 1),
        "measurements": [asdict(measurement) for measurement in monitor.measurements],
        "measurements_while_closed": [
            asdict(measurement) for measurement in monitor.other_unit_measurements
        ],
    }
