"""Make a bank of packs that are set up already."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, CONF_NAME, CONF_TYPE
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
import voluptuous as vol

from ..banks.members import CONF_PACKS, CONF_SHUNT, open_packs
from ..const import CONF_SOURCE, SourceType
from ..events import pack_name
from ..health.chemistry import nominal_cell_voltage
from ..quantities.units import converter
from ..runtime import PackConfigEntry
from ..settings import pack_spec
from ..sources.roles import entity_roles
from . import fields
from .base import SourceFlow

# 15 and 16 LFP cells are both sold as 48 V and get wired together; 24 V and 48 V cannot be.
_SAME_VOLTAGE = 1.15


class BankFlow(SourceFlow):
    """One form: the packs, and a shunt if there is one."""

    def packs_for_a_bank(self) -> dict[str, PackConfigEntry]:
        """Return the packs that give their current and are in no other bank."""
        taken = {pack for bank in self.other_sources(SourceType.BANK) for pack in bank[CONF_PACKS]}
        return {key: pack for key, pack in open_packs(self.hass).items() if key not in taken}

    async def async_step_bank(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for them, or check them."""
        entry, packs = self.reconfigured, self.packs_for_a_bank()
        if not packs:
            return self.async_abort(reason="no_packs_for_bank")
        values, error = user_input, None
        if values is None:
            values = dict(entry.data[CONF_SOURCE]) if entry else {CONF_PACKS: []}
            values[CONF_PACKS] = [key for key in values[CONF_PACKS] if key in packs]
        elif not (error := self._fault(values, packs)):
            source = {CONF_TYPE: SourceType.BANK.value, **values}
            source[CONF_PACKS] = list(dict.fromkeys(source[CONF_PACKS]))
            title = source.pop(CONF_NAME, None)
            if entry is None:
                return self.async_create_entry(title=title, data={CONF_SOURCE: source})
            return self.async_update_reload_and_abort(entry, data={CONF_SOURCE: source})

        options = [
            selector.SelectOptionDict(value=key, label=pack_name(self.hass, pack))
            for key, pack in packs.items()
        ]
        listed = selector.SelectSelectorConfig(
            options=options, multiple=True, mode=selector.SelectSelectorMode.LIST
        )
        name = (await self.async_texts())("bank_name")
        schema = vol.Schema(
            {
                **({} if entry else {vol.Required(CONF_NAME, default=name): str}),
                vol.Required(CONF_PACKS): selector.SelectSelector(listed),
                vol.Optional(CONF_SHUNT): fields.SENSOR,
            }
        )
        return self.async_show_form(
            step_id="bank",
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors={"base": error} if error else None,
        )

    def _fault(self, values: Mapping[str, Any], known: dict[str, PackConfigEntry]) -> str | None:
        packs = [known[key] for key in set(values[CONF_PACKS]) if key in known]
        shunt = values.get(CONF_SHUNT)
        if len(packs) < (1 if shunt else 2):
            return "bank_too_small"
        specs = [pack_spec(pack.data, pack.options) for pack in packs]
        volts = [it.cells * nominal_cell_voltage(it.chemistry, it.cell_curve) for it in specs]
        if max(volts) > _SAME_VOLTAGE * min(volts):
            return "bank_not_parallel"
        if shunt is None:
            return None
        registered = er.async_get(self.hass).async_get(shunt)
        if (registered and registered.config_entry_id in values[CONF_PACKS]) or any(
            shunt in dict(entity_roles(pack.data[CONF_SOURCE])) for pack in packs
        ):
            return "shunt_is_a_pack"
        state = self.hass.states.get(shunt)
        unit = state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return None if unit and converter("current", unit) else "shunt_not_current"
