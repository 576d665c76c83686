"""A battery's health history as plain data, for reports and for keeping once it is replaced."""

from dataclasses import asdict
from typing import Any

from .const import AMPERE_HOURS, KILOWATT_HOURS
from .events import rounded
from .health.monitor import HealthMonitor


def summarise(monitor: HealthMonitor, installed: str | None, now: float) -> dict[str, Any]:
    """Return a battery's figures and every measurement. Times are POSIX seconds."""
    spec, snapshot = monitor.spec, monitor.snapshot(now)
    return {
        "chemistry": spec.chemistry.value,
        "rated_capacity": spec.rated_ah,
        "unit": AMPERE_HOURS if spec.closed_rated_kwh is None else KILOWATT_HOURS,
        "installed": installed,
        "estimate": snapshot.estimate and asdict(snapshot.estimate),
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
