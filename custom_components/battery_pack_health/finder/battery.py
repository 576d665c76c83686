"""A battery that was found among Home Assistant's sensors."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Final, NamedTuple, Self, cast

from homeassistant.const import CONF_TYPE

from ..const import SourceType
from ..health.spec import Chemistry
from ..quantities.sensor_names import WAYS_TO_CURRENT
from ..sources.roles import CONF_ATTRIBUTES, DIRECTION, FLOW_ROLES, entity_roles
from ..sources.settings import EntitySettings

type Roles = Mapping[str, str | list[str]]

# A sensor that says "charging" or "discharging" beside a signed one. It only shows the sign.
STATUS: Final = "status"
COUNTERS: Final = ("charged_energy", "discharged_energy")
WAYS_TO_POWER: Final = (("power",), ("charge_power", "discharge_power"))
# Any plug or solar charger has a voltage and a current.
ONLY_OF_BATTERIES: Final = frozenset({"soc", "cells", "cell_min"})
_OF_BOTH_KINDS: Final = ("soc", "temperatures", "bms_health")
_OF_KIND: Final = {
    SourceType.ENTITIES: ("voltage", "cells", "cell_min", "cell_max", *_OF_BOTH_KINDS),
    SourceType.CLOSED: _OF_BOTH_KINDS,
}


class Rating(NamedTuple):
    """A capacity in Ah or kWh."""

    value: float
    unit: str


def first_way(roles: Container[str], ways: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
    """Return the first set of roles that is filled, or an empty one."""
    return next((way for way in ways if all(role in roles for role in way)), ())


def kind_of(roles: Container[str]) -> SourceType | None:
    """Return the best way to measure a battery with these roles, if there is any."""
    if "voltage" in roles and first_way(roles, WAYS_TO_CURRENT):
        return SourceType.ENTITIES
    if "soc" in roles and first_way(roles, (*WAYS_TO_POWER, COUNTERS)):
        return SourceType.CLOSED
    return None


def lack_of(roles: Container[str]) -> str:
    """Return the key of the words for what a battery that cannot be measured is missing."""
    if first_way(roles, (*WAYS_TO_POWER, COUNTERS)):
        return "needs_voltage_or_soc"
    if first_way(roles, WAYS_TO_CURRENT):
        return "needs_voltage"
    if "voltage" in roles:
        return "needs_current"
    return "needs_energy" if "soc" in roles else "needs_everything"


def identity_of(roles: Mapping[str, Any]) -> set[str]:
    """Return the entities that no other battery can share. Packs in parallel share a voltage."""
    return {at for at, role in entity_roles(roles) if role in (*FLOW_ROLES, *COUNTERS, "soc")}


@dataclass(frozen=True, kw_only=True)
class FoundBattery:
    """Every sensor that could have a role, and what else is known before anyone is asked."""

    key: str  # the same each time that it is found
    name: str
    origin: str  # the integration's name
    roles: Roles
    device_id: str = ""  # none for one from the Energy dashboard
    attributes: Mapping[str, str] = field(default_factory=dict)
    inverted: bool | None = None  # whether positive is discharging
    chemistry: Chemistry | None = None
    rating: Rating | None = None
    # False if the voltage is not to be used; None if it may be the mains' or a DC link's.
    trusts_voltage: bool | None = True

    @property
    def usable_roles(self) -> Roles:
        """The roles, without a voltage that may not be the cells'."""
        return {
            role: at for role, at in self.roles.items() if role != "voltage" or self.trusts_voltage
        }

    @property
    def kind(self) -> SourceType | None:
        """Whether it is open or closed, or None if it cannot be measured."""
        return kind_of(self.usable_roles)

    def source(self) -> EntitySettings:
        """Return the settings to read it by. Of several ways to the current, the most direct."""
        kind, roles = self.kind or SourceType.ENTITIES, self.usable_roles
        if kind is SourceType.CLOSED:
            flow = first_way(roles, WAYS_TO_POWER) + first_way(roles, [COUNTERS])
        else:
            flow = first_way(roles, WAYS_TO_CURRENT)
        used = (*_OF_KIND[kind], *flow, DIRECTION)
        source = {CONF_TYPE: kind.value} | {role: roles[role] for role in used if role in roles}
        attributes = {role: name for role, name in self.attributes.items() if role in source}
        return cast(EntitySettings, source | ({CONF_ATTRIBUTES: attributes} if attributes else {}))

    def without(self, entity_ids: Container[str]) -> Self:
        """Return the battery without some sensors. Cells are of use only if all are there."""
        roles: dict[str, str | list[str]] = {}
        for role, chosen in self.roles.items():
            each = [chosen] if isinstance(chosen, str) else chosen
            left = [entity_id for entity_id in each if entity_id not in entity_ids]
            if left == each:
                roles[role] = chosen
            elif left and role != "cells":
                roles[role] = left
        return replace(self, roles=roles)
