"""A battery's health history as plain data, for reports and for keeping once it is replaced."""

from dataclasses import asdict
from typing import Any

from .const import CONF_INSTALLED
from .coordinator import PackCoordinator
from .events import rounded


def summarise(pack: PackCoordinator) -> dict[str, Any]:
    """Return the present battery's figures and every measurement. Times are POSIX seconds."""
    snapshot = pack.data
    return {
        "chemistry": pack.spec.chemistry.value,
        "rated_capacity": pack.spec.rated_ah,
        "unit": pack.unit,
        "installed": pack.config_entry.data.get(CONF_INSTALLED),
        "estimate": snapshot.estimate and asdict(snapshot.estimate),
        "state_of_health": rounded(snapshot.health_percent, 1),
        "degradation_ratio": rounded(snapshot.degradation_ratio_percent, 1),
        "stress_hours": round(snapshot.stress_hours, 1),
        "equivalent_cycles": round(snapshot.equivalent_cycles, 1),
        "throughput": round(snapshot.throughput, 1),
        "measurements": [asdict(measurement) for measurement in pack.monitor.measurements],
        "measurements_while_closed": [
            asdict(measurement) for measurement in pack.monitor.other_unit_measurements
        ],
    }
