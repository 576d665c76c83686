"""Give a demo pack a past, computed by the integration's own code."""

from collections.abc import Iterable, Sequence

from custom_components.battery_pack_health.health.bank import Bank, Member, PackState
from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health_store import STORE_NAME
from custom_components.battery_pack_health.runs import archive, history
from custom_components.battery_pack_health.runs.records import Record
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


def members_of(monitors: Sequence[HealthMonitor], now: float) -> list[Member]:
    """Return what a bank is told of its packs."""
    return [Member(monitor.spec.rated_ah, monitor.snapshot(now)) for monitor in monitors]


def live_as_bank(
    bank: Bank, monitors: Sequence[HealthMonitor], logs: Iterable[tuple[Row, list[Row | None]]]
) -> set[PackState]:
    """Let a bank see its shunt's and its packs' logs. Return each state that a pack was in."""
    seen: set[PackState] = set()
    for shunt, rows in logs:
        bank.add_reference(Sample(now := shunt.time, current=shunt.current))
        for index, (monitor, row) in enumerate(zip(monitors, rows, strict=True)):
            if row:
                live_through(monitor, [row])
                bank.add(index, monitor.latest or Sample(now))
        if bank.is_due(now):
            bank.review(now, members := members_of(monitors, now))
            seen |= {part.state for part in bank.snapshot(now, members).parts}
            for monitor, gain in zip(monitors, bank.gains, strict=False):
                monitor.correct_gain(gain, now)
    return seen


def store_past(
    config: ConfigDir, entry_id: str, monitor: HealthMonitor, runs: Iterable[Record] = ()
) -> None:
    """Write a pack's files as the integration would have left them."""
    health_store = {
        "monitor": monitor.as_dict(),
        "retired": [],
        "inverted": False,
        "past_imported": True,
        "imported_kwh": [0, 0],
    }
    config.store(f"{DOMAIN}.{entry_id}.{STORE_NAME}", health_store)
    if records := list(runs):
        config.store(f"{DOMAIN}.{entry_id}.{history.STORE_NAME}", {"runs": archive.pack(records)})
