"""The Modbus branch of the set-up: the device, its link and, if it needs one, its register map."""

from collections.abc import Mapping
from typing import Any, cast

from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult
from homeassistant.const import CONF_TYPE
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import BooleanSelector
import voluptuous as vol

from ..const import SourceType
from ..libraries import async_prepare_port_form
from ..protocols.modbus import CONF_PROFILE, CUSTOM_MAP, PROFILES
from ..protocols.modbus.custom_map import CONF_REGISTERS
from ..protocols.modbus.deye_sunsynk import CONF_BATTERY_INPUT, BatteryInput, DeyeSunsynk
from ..protocols.modbus.link import CONF_TRANSPORT, SettingsClashError, link_id
from ..protocols.modbus.pzem017 import CONF_SEES_DISCHARGE, Pzem017
from ..protocols.reading import BadReplyError, LinkError, Reading
from ..sources.modbus_unit import async_borrow_unit
from ..sources.settings import ModbusSettings
from . import fields
from .base import SourceFlow
from .modbus_link import TRANSPORT_SELECTOR, async_normalise_link, link_schema
from .modbus_map import MAP_SCHEMA, form_from_map, map_from_form
from .typed import InputError

_DEVICE_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_PROFILE): fields.choice("modbus_profile", PROFILES),
        vol.Required(CONF_TRANSPORT): TRANSPORT_SELECTOR,
    }
)


def _same_pack(one: ModbusSettings, other: ModbusSettings) -> bool:
    """Whether two sources read one battery. An inverter may have another on each input."""
    inputs = {source.get(CONF_BATTERY_INPUT) for source in (one, other)}
    return link_id(one) == link_id(other) and inputs != {BatteryInput.FIRST, BatteryInput.SECOND}


class ModbusFlow(SourceFlow):
    """Gathers a Modbus source and tests it."""

    _modbus: ModbusSettings  # each form adds its part

    async def async_step_modbus(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask what the device is, and how it is reached."""
        await async_prepare_port_form(self.hass, SourceType.MODBUS)
        if user_input is None:
            return self.show_form("modbus", _DEVICE_SCHEMA, self.previous_source(SourceType.MODBUS))
        self._modbus = cast(ModbusSettings, {CONF_TYPE: SourceType.MODBUS.value, **user_input})
        return await self.async_step_modbus_link()

    async def async_step_modbus_link(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the link's settings, and test them unless a map is still to come."""
        if user_input is None:
            return self._show_modbus_link(self.previous_source(SourceType.MODBUS))
        others = cast(list[ModbusSettings], self.other_sources(SourceType.MODBUS))
        self._modbus.update(cast(ModbusSettings, user_input))
        try:
            await async_normalise_link(self.hass, self._modbus, others)
        except InputError as error:
            return self._show_modbus_link(user_input, error)
        if self.reconfigured is None and any(_same_pack(self._modbus, one) for one in others):
            raise AbortFlow("already_configured")
        if self._modbus[CONF_PROFILE] == CUSTOM_MAP and CONF_REGISTERS not in self._modbus:
            return await self.async_step_modbus_map()
        return await self._async_test_modbus()

    async def async_step_modbus_map(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a register map, and test it."""
        if user_input is None:
            previous = self.previous_source(SourceType.MODBUS).get(CONF_REGISTERS, {})
            return self.show_form("modbus_map", MAP_SCHEMA, form_from_map(previous))
        try:
            self._modbus[CONF_REGISTERS] = map_from_form(user_input)
        except InputError as error:
            return self.show_form("modbus_map", MAP_SCHEMA, user_input, error)
        return await self._async_test_modbus()

    async def _async_test_modbus(self) -> ConfigFlowResult:
        """Read once. A failure leads back to the form on which it can be put right."""
        try:
            reading = await self._async_read_modbus()
        except LinkError as error:
            if isinstance(error, BadReplyError) and CONF_REGISTERS in self._modbus:
                entered = form_from_map(self._modbus[CONF_REGISTERS])
                return self.show_form("modbus_map", MAP_SCHEMA, entered, error)
            return self._show_modbus_link(self._modbus, error)
        title = (await self.async_texts())(f"default_name_{self._modbus[CONF_PROFILE]}")
        return await self.async_link_tested(self._modbus, reading, title)

    async def _async_read_modbus(self) -> Reading:
        try:
            return await self._async_borrow_and_read()
        except SettingsClashError:
            entry = self.reconfigured
            if entry is None or entry.state is not ConfigEntryState.LOADED:
                raise
        # It may be this very pack that holds the port at its old settings.
        await self.hass.config_entries.async_unload(entry.entry_id)
        try:
            return await self._async_borrow_and_read()
        finally:
            await self.hass.config_entries.async_setup(entry.entry_id)

    async def _async_borrow_and_read(self) -> Reading:
        async with async_borrow_unit(self.hass, self._modbus) as unit:
            return await PROFILES[self._modbus[CONF_PROFILE]](unit, self._modbus).first_reading()

    def _show_modbus_link(
        self, values: Mapping[str, Any], error: LinkError | None = None
    ) -> ConfigFlowResult:
        family = PROFILES[self._modbus[CONF_PROFILE]]
        schema = link_schema(
            self._modbus[CONF_TRANSPORT],
            unit=family.unit,
            baudrate=family.baudrate,
            stopbits=family.stopbits,
        )
        if family is Pzem017:
            direction = vol.Required(CONF_SEES_DISCHARGE, default=True)
            schema = schema.extend({direction: BooleanSelector()})
        if family is DeyeSunsynk:
            wired_to = vol.Required(CONF_BATTERY_INPUT, default=BatteryInput.ALL.value)
            schema = schema.extend({wired_to: fields.choice(CONF_BATTERY_INPUT, BatteryInput)})
        return self.show_form("modbus_link", schema, values, error)
