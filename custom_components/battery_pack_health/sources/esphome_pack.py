"""One pack among an ESPHome node's entities: which they are, and what they say together."""

from collections.abc import Iterator, Mapping
from typing import Final

from ..protocols.esphome import Entity, Kind, State
from ..protocols.reading import LinkError, Reading
from ..quantities.sensor_names import ROLE_QUANTITIES
from ..quantities.units import converter
from .roles import SampleBuilder, entity_roles
from .settings import EsphomeSettings

# Besides the roles of sensors, the settings can name these two entities.
CONF_ONLINE: Final = "online"
CONF_ALARMS: Final = "alarms"
OTHER_ROLES: Final = {CONF_ONLINE: Kind.FLAG, CONF_ALARMS: Kind.TEXT}

# Some components just stop reporting when their BMS goes. Three reports missed show it.
MISSED_REPORTS = 3
# Shorter silences are hiccups of Wi-Fi or Bluetooth, however fast the node reports.
SHORTEST_SILENCE_SECONDS = 15.0


class BmsOfflineError(LinkError):
    """The node answers, but has no readings of the pack."""

    reason = "esphome_no_readings"


def chosen_entities(settings: EsphomeSettings) -> Iterator[tuple[Entity, str]]:
    """Yield each entity that the settings name, with its role."""
    for name, role in entity_roles(settings):
        if role in ROLE_QUANTITIES:  # the power switch is Home Assistant's, not the node's
            yield (Kind.NUMBER, name), role
    if CONF_ONLINE in settings:
        yield (Kind.FLAG, settings[CONF_ONLINE]), CONF_ONLINE
    if CONF_ALARMS in settings:
        yield (Kind.TEXT, settings[CONF_ALARMS]), CONF_ALARMS


def unusable_entities(settings: EsphomeSettings, units: Mapping[Entity, str]) -> list[str]:
    """Return the names that a node no longer has, or has in a unit that does not fit."""
    return [
        entity[1]
        for entity, role in chosen_entities(settings)
        if entity not in units
        or (role in ROLE_QUANTITIES and not converter(ROLE_QUANTITIES[role], units[entity]))
    ]


def pack_reading(
    settings: EsphomeSettings, states: Mapping[Entity, State], units: Mapping[Entity, str]
) -> Reading:
    """Return what the states say of the pack. Raises BmsOfflineError."""
    if states.get((Kind.FLAG, settings.get(CONF_ONLINE, ""))) is False:
        raise BmsOfflineError("the node says that its BMS is offline")
    builder = SampleBuilder(settings)
    for name in builder.roles:
        entity = (Kind.NUMBER, name)
        builder.set_state(name, str(states.get(entity)), units.get(entity))
    sample = builder.sample(0)
    if sample.voltage is None:
        raise BmsOfflineError("the node has no voltage for the pack")
    alarms = states.get((Kind.TEXT, settings.get(CONF_ALARMS, "")))
    return Reading(
        voltage=sample.voltage,
        current=sample.current,
        soc=sample.soc,
        cell_voltages=sample.cell_voltages,
        cell_min=sample.cell_min,
        cell_max=sample.cell_max,
        temperatures=sample.temperatures,
        health_percent=builder.value("bms_health"),
        alarms=_split_alarms(alarms) if isinstance(alarms, str) else None,
    )


def _split_alarms(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.split(";"))))


class ReportInterval:
    """Learns how often a node repeats unchanged values, and so when its silence means a fault.

    A node that filters out repeats shows none, and its silence means that nothing has changed.
    """

    def __init__(self) -> None:
        self._values: dict[Entity, State] = {}
        self._repeated_at: dict[Entity, float] = {}
        self._periods: dict[Entity, float] = {}
        self._introduced: set[Entity] = set()
        self._last_report = 0.0

    def reconnected(self) -> None:
        """Expect each entity's last state again, which is no new report."""
        self._introduced.clear()
        self._repeated_at.clear()

    def heard(self, entity: Entity, value: State, now: float) -> None:
        """Note a state of one of the pack's sensors."""
        unchanged = entity in self._values and self._values[entity] == value
        self._values[entity] = value
        if not unchanged:
            self._last_report = now
            self._repeated_at.pop(entity, None)
        elif entity in self._introduced and value is not None:
            # One repeat can be a value that changed and changed back. Two give an interval.
            if entity in self._repeated_at:
                self._periods[entity] = now - self._repeated_at[entity]
            self._repeated_at[entity] = self._last_report = now
        self._introduced.add(entity)

    def has_stopped(self, now: float) -> bool:
        """Whether reports that used to come regularly are overdue."""
        if not self._periods:
            return False
        allowed = max(SHORTEST_SILENCE_SECONDS, MISSED_REPORTS * max(self._periods.values()))
        return now - self._last_report > allowed
