"""Give a demo pack a past, computed by the integration's own code."""

from collections.abc import Iterable, Mapping
from typing import Any

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.ledger import STORE_NAME
from custom_components.battery_pack_health.runs import archive, history
from simulator.sensors import Row

from .config_dir import DOMAIN, ConfigDir


def live_through(monitor: HealthMonitor, rows: Iterable[Row]) -> None:
    """Let a monitor see a simulated home's log."""
    for row in rows:
        temperatures = (row.temperature,)
        sample = Sample(
            row.time, row.voltage, row.current, temperatures, row.soc, row.cell_voltages
        )
        if monitor.add(sample):
            monitor.take_events()


def store_past(
    config: ConfigDir, entry_id: str, monitor: HealthMonitor, runs: Iterable[Mapping[str, Any]] = ()
) -> None:
    """Write a pack's files as the integration would have left them."""
    ledger = {
        "monitor": monitor.as_dict(),
        "retired": [],
        "inverted": False,
        "past_imported": True,
        "imported_kwh": [0, 0],
    }
    config.store(f"{DOMAIN}.{entry_id}.{STORE_NAME}", ledger)
    if records := [dict(run) for run in runs]:
        config.store(f"{DOMAIN}.{entry_id}.{history.STORE_NAME}", {"runs": archive.pack(records)})
