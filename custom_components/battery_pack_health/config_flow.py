"""The config flow: a menu of the branches in flows/."""

from typing import Any, override

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigEntryState,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.core import callback

from .const import DOMAIN, SourceType
from .flows.battery_tests import SUBENTRY_FLOWS
from .flows.closed import ClosedFlow
from .flows.esphome import EsphomeFlow
from .flows.modbus import ModbusFlow
from .flows.options import PackOptionsFlow
from .flows.serial import SerialFlow
from .flows.upload import UploadFlow
from .protocols.reading import Reading
from .runs.settings_lock import async_abort_if_under_test
from .settings import is_closed


class PackConfigFlow(SerialFlow, EsphomeFlow, ModbusFlow, ClosedFlow, UploadFlow, domain=DOMAIN):
    """Add one pack, or change how it is read."""

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> PackOptionsFlow:
        return PackOptionsFlow()

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        # Every test needs the battery's own voltage and current.
        return {} if is_closed(config_entry.data) else SUBENTRY_FLOWS

    @override
    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="user", menu_options=[way.value for way in SourceType])

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change the source or the battery's details. The history stays."""
        entry = self._get_reconfigure_entry()
        async_abort_if_under_test(self.hass, entry)
        self.pack_data, self.pack_title = dict(entry.data), entry.title
        if entry.state is ConfigEntryState.LOADED and (raw := entry.runtime_data.coordinator.raw):
            self.reading = Reading(voltage=raw.voltage)
        # A history in kWh that rests on the BMS is never mixed with an independent one in Ah.
        closed = is_closed(entry.data)
        ways = [way.value for way in SourceType if (way is SourceType.CLOSED) == closed]
        return self.async_show_menu(
            step_id="reconfigure", menu_options=["battery", *ways, "upload"]
        )
