"""The short form of a closed system: one that gives only power or energy, and its own SoC."""

from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, SourceType
from ..finder.energy import async_energy_batteries
from ..sources.roles import DIRECTION
from .entities import EntitiesFlow
from .entity_form import EntityForm

_BATTERY = "energy_battery"
_FORM = EntityForm(
    step_id="closed_sensors",
    required=("soc",),
    main=("soc", "charged_energy", "discharged_energy", "power", CONF_INVERT_CURRENT),
    sections={
        "unsigned": (DIRECTION, "charge_power", "discharge_power"),
        "more": ("temperatures", "bms_health"),
    },
)


class ClosedFlow(EntitiesFlow):
    """Reconfigures a closed system. Scripts also add one this way, from the Energy dashboard."""

    async def async_step_closed(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Start from the Energy dashboard's battery, asking which if it has several."""
        self.picked = self.previous_source(SourceType.CLOSED)
        if self.picked:
            return await self.async_step_closed_sensors()

        batteries = await async_energy_batteries(self.hass)
        if len(batteries) > 1 and user_input is None:
            options = [
                selector.SelectOptionDict(value=str(index), label=battery.name)
                for index, battery in enumerate(batteries)
            ]
            picker = selector.SelectSelector(selector.SelectSelectorConfig(options=options))
            return self.async_show_form(
                step_id="closed", data_schema=vol.Schema({vol.Optional(_BATTERY): picker})
            )
        chosen = "0" if user_input is None else user_input.get(_BATTERY)
        if batteries and chosen is not None:
            battery = self.found = batteries[int(chosen)]
            self.picked = {**battery.roles, CONF_INVERT_CURRENT: battery.inverted}
            self.pack_title = battery.name
        return await self.async_step_closed_sensors()

    async def async_step_closed_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""
        return await self.async_pick_entities(_FORM, user_input)
