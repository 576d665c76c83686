"""The config flow: a menu of the branches in flows/."""

from dataclasses import replace
from typing import Any, Final, override

from homeassistant.config_entries import (
    SOURCE_IGNORE,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.core import callback
import voluptuous as vol

from .const import DOMAIN, SourceType
from .flows.bank import BankFlow
from .flows.battery_tests import SUBENTRY_FLOWS
from .flows.closed import ClosedFlow
from .flows.esphome import EsphomeFlow
from .flows.modbus import ModbusFlow
from .flows.options import PackOptionsFlow
from .flows.picker import FOUND_STEPS, PickerFlow
from .flows.serial import SerialFlow
from .flows.upload import UploadFlow
from .protocols.reading import Reading
from .runs.settings_lock import async_abort_if_under_test
from .settings import is_bank, is_closed
from .sources.sign import inverter

_CABLES: Final = [SourceType.SERIAL.value, SourceType.MODBUS.value, SourceType.ESPHOME.value]


class PackConfigFlow(
    SerialFlow, EsphomeFlow, ModbusFlow, ClosedFlow, PickerFlow, UploadFlow, BankFlow, domain=DOMAIN
):
    """Add one pack, or change how it is read."""

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> PackOptionsFlow:
        return PackOptionsFlow()

    @classmethod
    @callback
    @override
    def async_supports_options_flow(cls, config_entry: ConfigEntry) -> bool:
        return config_entry.source != SOURCE_IGNORE and not is_bank(config_entry.data)

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        # Every test needs the battery's own voltage and current.
        is_pack = cls.async_supports_options_flow(config_entry)
        return SUBENTRY_FLOWS if is_pack and not is_closed(config_entry.data) else {}

    @override
    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """List the batteries that were found, and then the other ways to add one."""
        texts, found = await self.async_texts(), await self.async_list_found()
        options = [*filter(found.__contains__, FOUND_STEPS), "cable", SourceType.ENTITIES.value]
        options += [SourceType.BANK.value] if self.packs_for_a_bank() else []
        intro = texts("setup_found" if found else "setup_none_found")
        menu = self.async_show_menu(
            step_id="user", menu_options=options, description_placeholders=found | {"intro": intro}
        )
        # A script may name any kind of source here, though the menu does not show them all.
        menu["data_schema"] = vol.Schema({"next_step_id": vol.In([*options, *SourceType])})
        return menu

    async def async_step_cable(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask how the battery is reached."""
        return self.async_show_menu(step_id="cable", menu_options=_CABLES)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change the source or the battery's details. The history stays."""
        entry = self._get_reconfigure_entry()
        if is_bank(entry.data):
            return await self.async_step_bank()
        async_abort_if_under_test(self.hass, entry)
        self.pack_data, self.pack_title = dict(entry.data), entry.title
        if entry.state is ConfigEntryState.LOADED and (raw := entry.runtime_data.coordinator.raw):
            now = replace(raw)
            if invert := inverter(entry.data):
                invert(now)  # back to the device's own sign
            self.reading = Reading(
                voltage=now.voltage,
                current=now.current,
                soc=now.soc,
                cell_voltages=now.cell_voltages,
                cell_min=now.cell_min,
                cell_max=now.cell_max,
                temperatures=now.temperatures,
            )
        own = [SourceType.CLOSED.value] if is_closed(entry.data) else []
        ways = [*own, SourceType.ENTITIES.value, *_CABLES]
        return self.async_show_menu(
            step_id="reconfigure", menu_options=["battery", *ways, "upload"]
        )
