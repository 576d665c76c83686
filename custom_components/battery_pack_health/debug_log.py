"""What a maintainer needs in the debug log to see why a pack has no figure."""

from collections.abc import Iterator
from contextlib import contextmanager
from logging import DEBUG

from homeassistant.config_entries import ConfigEntry

from .const import CONF_INVERT_CURRENT, LOGGER
from .health.monitor import HealthMonitor
from .health.results import Snapshot
from .health.sample import Sample
from .sources.base import Source


class DebugLog:
    """Logs what has changed. Debugging is often enabled later, and then begins with everything."""

    def __init__(self, entry: ConfigEntry, source: Source) -> None:
        self._entry, self._source = entry, source
        self._logged: dict[str, object] = {}

    def review(self, monitor: HealthMonitor, snapshot: Snapshot, raw: Sample | None) -> None:
        """Log the pack's state where it differs from the last time, and what was dropped since."""
        drops = monitor.take_drops()
        if not LOGGER.isEnabledFor(DEBUG):
            self._logged.clear()
            return
        name, inverted = self._entry.title, self._entry.data.get(CONF_INVERT_CURRENT, False)
        if self._changed("settings", monitor.spec):
            LOGGER.debug("%s: %s, sign inverted: %s", name, monitor.spec, inverted)
        if self._changed("source", state := self._source.describe()):
            LOGGER.debug("%s: source: %s; last sample: %s", name, state, raw)
        for (field, reason), drop in drops.items():
            message = "%s: dropped %d × %s as %s, last %s"
            LOGGER.debug(message, name, drop.readings, field, reason, drop.last_value)
        remedy = snapshot.advice and snapshot.advice.remedy
        flags = " ".join(sorted({*snapshot.alerts, *snapshot.suspicions})) or None
        if self._changed("status", (snapshot.status, remedy, flags)):
            message = "%s: status %s, advice %s, alerts and suspicions %s, %d readings dropped"
            LOGGER.debug(message, name, snapshot.status, remedy, flags, snapshot.dropped_readings)
        if self._changed("estimate", snapshot.estimate):
            LOGGER.debug("%s: estimate %s", name, snapshot.estimate)

    @contextmanager
    def measuring(self, monitor: HealthMonitor, cause: str) -> Iterator[None]:
        """Log each measurement that a block adds or judges anew."""
        before = set(monitor.measurements) if LOGGER.isEnabledFor(DEBUG) else None
        yield
        if before is not None:
            new = [each for each in monitor.measurements if each not in before]
            LOGGER.debug("%s: %s gave %d measurements", self._entry.title, cause, len(new))
            for each in new:
                LOGGER.debug("%s: %s: %s", self._entry.title, each.verdict, each)

    def _changed(self, topic: str, state: object) -> bool:
        changed = topic not in self._logged or self._logged[topic] != state
        self._logged[topic] = state
        return changed
