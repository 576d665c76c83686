"""Replacing a battery: what the old one keeps, what the new one gets, and its settings."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry

from .const import CONF_CONFIRMED, CONF_INSTALLED, CONF_RATED_CAPACITY, CONF_SERIAL_NUMBER
from .health.codec import from_plain
from .health.handover import divide
from .health.monitor import HealthMonitor
from .health.results import Measurement
from .health.spec import Chemistry, PackSpec
from .settings import (
    CONF_FADE_TABLE,
    CONF_LIFETIME_CYCLES,
    CONF_LIFETIME_KWH,
    SECTION_GATE,
    SECTION_LIFETIME,
)
from .summary import Summary, summarise

# With no measurement and less use than this, a battery was only the first try at a replacement.
EMPTY_CYCLES: Final = 1.0


def new_settings(entry: ConfigEntry, label: Mapping[str, Any]) -> dict[str, Any]:
    """Return the entry's `data` and `options` for a battery with this rating and date."""
    options = dict(entry.options)
    options.pop(CONF_SERIAL_NUMBER, None)
    if SECTION_LIFETIME in options:  # the figures that were typed are the old battery's
        typed, given = (CONF_LIFETIME_KWH, CONF_LIFETIME_CYCLES), options[SECTION_LIFETIME].items()
        options[SECTION_LIFETIME] = {key: value for key, value in given if key not in typed}
    if label[CONF_RATED_CAPACITY] != entry.data[CONF_RATED_CAPACITY] and SECTION_GATE in options:
        # A fade table is in Ah, so it describes the old model.
        gate = options[SECTION_GATE].items()
        options[SECTION_GATE] = {key: value for key, value in gate if key != CONF_FADE_TABLE}
    return {"data": {**entry.data, **label, CONF_CONFIRMED: []}, "options": options}


@dataclass(frozen=True, slots=True, kw_only=True)
class Replacement:
    """One change of battery."""

    old_spec: PackSpec
    old_installed: str | None
    spec: PackSpec
    label: Mapping[str, Any]  # the new battery's rating and date, as the entry keeps them
    since: float

    def carry_out(
        self, state: dict[str, Any], retired: list[Summary]
    ) -> tuple[HealthMonitor, list[Summary]]:
        """Return the new battery's monitor, and all the batteries before it. Blocks."""
        since = self.since
        old = HealthMonitor(self.old_spec, divide(state, since)[0])
        summary = summarise(old, self.old_installed, since)
        misfiled: list[Measurement] = []
        if not retired or old.measurements or summary["equivalent_cycles"] >= EMPTY_CYCLES:
            retired = [*retired, summary | {"retired": since}]
        else:  # the last replacement is being repeated or corrected
            if self.label[CONF_INSTALLED] == self.old_installed:
                since = retired[-1]["retired"]
            shortened, misfiled = _cut_short(retired[-1], since)
            retired = [*retired[:-1], shortened]
        new = divide(state, since, misfiled)[1]
        return HealthMonitor(self.spec, new, defer_fits=True), retired


def _cut_short(summary: Summary, since: float) -> tuple[Summary, list[Measurement]]:
    """Return the summary of a battery that was retired at another time, and what it loses."""
    measurements = from_plain(list[Measurement], summary["measurements"])
    kept = [one for one in measurements if one.time < since]
    if len(kept) == len(measurements):
        return summary | {"retired": since}, []
    # A summary has no cell count or curve, and judging measurements needs neither.
    chemistry = Chemistry(summary["chemistry"])
    spec = PackSpec(
        chemistry=Chemistry.LFP if chemistry is Chemistry.CUSTOM else chemistry,
        cells=1,
        rated_ah=summary["rated_capacity"],
    )
    state = divide(HealthMonitor(spec).as_dict(), since, kept)[1]
    judged = summarise(HealthMonitor(spec, state), None, since)
    shortened = summary | {
        "estimate": judged["estimate"],
        "state_of_health": judged["state_of_health"],
        "measurements": summary["measurements"][: len(kept)],
        "retired": since,
    }
    later = [one for one in measurements if (one.start or one.time) >= since]
    return shortened, later
