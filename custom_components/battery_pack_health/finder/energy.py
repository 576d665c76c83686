"""The batteries on the Energy dashboard."""

from collections.abc import Mapping
from typing import Any, Final

from homeassistant.components.energy.data import async_get_manager
from homeassistant.core import HomeAssistant, valid_entity_id

from ..const import KILOWATT_HOURS
from ..texts import Texts
from .battery import FoundBattery, Rating

# A battery has a total for each way or, from Home Assistant 2026.12, one or two of its parts.
_COUNTERS: Final = {
    "charged_energy": ("stat_energy_to", "stat_energy_from_grid", "stat_energy_from_solar"),
    "discharged_energy": ("stat_energy_from", "stat_energy_to_home", "stat_energy_to_grid"),
}


async def async_energy_batteries(hass: HomeAssistant) -> list[FoundBattery]:
    """Return them in the dashboard's order."""
    preferences = (await async_get_manager(hass)).data
    sources = preferences["energy_sources"] if preferences else []
    origin = Texts(hass)("setup_energy_dashboard")
    return [_battery(source, origin) for source in sources if source["type"] == "battery"]


def _battery(source: Mapping[str, Any], origin: str) -> FoundBattery:
    counters = {role: [source[k] for k in keys if k in source] for role, keys in _COUNTERS.items()}
    # The user's own sensors have a longer history than the one that the dashboard makes of them.
    own = source.get("power_config", {})
    if "stat_rate_inverted" in own:
        statistics = {"power": own["stat_rate_inverted"]}
    elif "stat_rate_to" in own:
        statistics = {"charge_power": own["stat_rate_to"], "discharge_power": own["stat_rate_from"]}
    else:
        statistics = {"power": source.get("stat_rate")}
    statistics["soc"] = source.get("stat_soc")
    statistics |= {role: parts[0] for role, parts in counters.items() if len(parts) == 1}
    # External statistics have no entity to read.
    roles = {role: name for role, name in statistics.items() if name and valid_entity_id(name)}
    key = next(iter(counters["discharged_energy"]), origin)
    capacity = source.get("capacity")
    return FoundBattery(
        key=key,
        name=source.get("name") or key,
        origin=origin,
        roles=roles,
        # The dashboard's power is positive when discharging.
        inverted="power" in roles and "stat_rate_inverted" not in own,
        rating=Rating(capacity, KILOWATT_HOURS) if capacity else None,
    )
