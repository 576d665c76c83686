"""Set up a closed system: a home battery that gives only power or energy, and its own SoC."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.energy.data import async_get_manager
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import valid_entity_id
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, CONF_RATED_CAPACITY, SourceType
from ..sources.roles import DIRECTION
from .entities import EntitiesFlow
from .entity_form import EntityForm

_BATTERY = "energy_battery"
# A battery has a total for each way or, from Home Assistant 2026.12, one or two of its parts.
_COUNTERS = {
    "charged_energy": ("stat_energy_to", "stat_energy_from_grid", "stat_energy_from_solar"),
    "discharged_energy": ("stat_energy_from", "stat_energy_to_home", "stat_energy_to_grid"),
}
_FORM = EntityForm(
    step_id="closed_sensors",
    source_type=SourceType.CLOSED,
    ways=(("power",), ("charge_power", "discharge_power"), ("charged_energy", "discharged_energy")),
    without_a_way="needs_energy",
    identity=("soc",),
    main=("soc", "charged_energy", "discharged_energy", "power", CONF_INVERT_CURRENT),
    sections={
        "unsigned": (DIRECTION, "charge_power", "discharge_power"),
        "more": ("temperatures", "bms_health"),
    },
)


class ClosedFlow(EntitiesFlow):
    """Offers the Energy dashboard's battery, ready filled in."""

    async def async_step_closed(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Start from the Energy dashboard's battery, asking which if it has several."""
        self._picked = self.previous_source(SourceType.CLOSED)
        if self._picked:
            return await self.async_step_closed_sensors()

        preferences = (await async_get_manager(self.hass)).data
        sources = preferences["energy_sources"] if preferences else []
        batteries = [source for source in sources if source["type"] == "battery"]
        if len(batteries) > 1 and user_input is None:
            options = [
                selector.SelectOptionDict(value=str(index), label=_name_of(battery))
                for index, battery in enumerate(batteries)
            ]
            picker = selector.SelectSelector(selector.SelectSelectorConfig(options=options))
            return self.async_show_form(
                step_id="closed", data_schema=vol.Schema({vol.Optional(_BATTERY): picker})
            )
        chosen = "0" if user_input is None else user_input.get(_BATTERY)
        if batteries and chosen is not None:
            battery = batteries[int(chosen)]
            self._picked = _roles_of(battery)
            self.pack_title = battery.get("name") or self.pack_title
            if capacity := battery.get("capacity"):
                self.pack_data[CONF_RATED_CAPACITY] = capacity
        return await self.async_step_closed_sensors()

    async def async_step_closed_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""
        return await self.async_pick_entities(_FORM, user_input)


def _name_of(battery: Mapping[str, Any]) -> str:
    return str(battery.get("name") or _counters(battery, "discharged_energy")[0])


def _counters(battery: Mapping[str, Any], role: str) -> list[str]:
    return [battery[key] for key in _COUNTERS[role] if key in battery]


def _roles_of(battery: Mapping[str, Any]) -> dict[str, Any]:
    """Return an Energy dashboard battery's entities. Its power is positive when discharging."""
    # The user's own sensors have a longer history than the one that the dashboard makes of them.
    own = battery.get("power_config", {})
    if "stat_rate_inverted" in own:
        statistics = {"power": own["stat_rate_inverted"]}
    elif "stat_rate_to" in own:
        statistics = {"charge_power": own["stat_rate_to"], "discharge_power": own["stat_rate_from"]}
    else:
        statistics = {"power": battery.get("stat_rate")}
    statistics["soc"] = battery.get("stat_soc")
    for role in _COUNTERS:
        if len(counters := _counters(battery, role)) == 1:
            statistics[role] = counters[0]
    # External statistics have no entity to read.
    roles = {role: name for role, name in statistics.items() if name and valid_entity_id(name)}
    return roles | {CONF_INVERT_CURRENT: "power" in roles and "stat_rate_inverted" not in own}
