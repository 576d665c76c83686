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
            self._picked[CONF_INVERT_CURRENT] = self.pack_data.get(CONF_INVERT_CURRENT)
            return await self.async_step_closed_sensors()

        preferences = (await async_get_manager(self.hass)).data
        sources = preferences["energy_sources"] if preferences else []
        batteries = [source for source in sources if source["type"] == "battery"]
        if len(batteries) > 1 and user_input is None:
            options = [
                selector.SelectOptionDict(
                    value=str(index), label=battery.get("name") or battery["stat_energy_from"]
                )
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


def _roles_of(battery: Mapping[str, Any]) -> dict[str, Any]:
    """Return an Energy dashboard battery's entities. Its power is positive when discharging."""
    power = battery.get("power_config") or {"stat_rate": battery.get("stat_rate")}
    statistics = {
        "soc": battery.get("stat_soc"),
        "charged_energy": battery["stat_energy_to"],
        "discharged_energy": battery["stat_energy_from"],
        "power": power.get("stat_rate") or power.get("stat_rate_inverted"),
        "charge_power": power.get("stat_rate_to"),
        "discharge_power": power.get("stat_rate_from"),
    }
    # External statistics have no entity to read.
    roles = {role: name for role, name in statistics.items() if name and valid_entity_id(name)}
    return roles | {CONF_INVERT_CURRENT: "power" in roles and bool(power.get("stat_rate"))}
