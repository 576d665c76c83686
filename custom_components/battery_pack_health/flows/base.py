"""What every branch of the set-up builds on. A branch finds the source; this does the rest."""

from collections.abc import Mapping, Sequence
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_TYPE
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, CONF_POWER_SWITCH, CONF_SOURCE, SourceType
from ..protocols.reading import LinkError, Reading
from . import fields
from .battery import BatteryFlow
from .readout import shown

_CONFIRM_SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_INVERT_CURRENT, default=False): selector.BooleanSelector(),
        vol.Optional(CONF_POWER_SWITCH): fields.STATE,
    }
)


class SourceFlow(BatteryFlow):
    """A branch of the set-up."""

    def previous_source(self, source_type: SourceType) -> dict[str, Any]:
        """Return the settings being reconfigured, with their sign, if they are of this type."""
        entry = self.reconfigured
        if entry is None or entry.data[CONF_SOURCE][CONF_TYPE] != source_type:
            return {}
        sign = {CONF_INVERT_CURRENT: entry.data.get(CONF_INVERT_CURRENT, False)}
        return {**entry.data[CONF_SOURCE], **sign}

    def other_sources(self, source_type: SourceType) -> list[Mapping[str, Any]]:
        """Return the settings of the other packs that are read in this way."""
        return [
            entry.data[CONF_SOURCE]
            for entry in self._async_current_entries(include_ignore=False)
            if entry is not self.reconfigured and entry.data[CONF_SOURCE][CONF_TYPE] == source_type
        ]

    def abort_if_configured(self, source: Mapping[str, Any], identity: Sequence[str]) -> None:
        """Refuse a new pack whose source equals another's in each of the `identity` settings.

        Reconfiguring is let through, or two packs whose ports have swapped could not be corrected.
        """
        if self.reconfigured is None and any(
            all(other.get(key) == source.get(key) for key in identity)
            for other in self.other_sources(source[CONF_TYPE])
        ):
            raise AbortFlow("already_configured")

    def show_form(
        self,
        step_id: str,
        schema: vol.Schema,
        values: Mapping[str, Any] | None = None,
        failure: LinkError | None = None,
    ) -> ConfigFlowResult:
        """Show a form, filled in with any values, and with the reason if it is shown again."""
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, values) if values else schema,
            errors={"base": failure.reason} if failure else None,
            description_placeholders={"detail": str(failure or "")},
        )

    async def async_link_tested(
        self, source: Mapping[str, Any], reading: Reading, title: str
    ) -> ConfigFlowResult:
        """Go on from a device that has answered."""
        self.pack_data[CONF_SOURCE] = dict(source)
        self.reading, self.found, self.evidence = reading, None, None
        if self.reconfigured is None:
            self.pack_title = title
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the live readings, so that the user can see that this is the right pack."""
        source = self.pack_data[CONF_SOURCE]
        if user_input is not None:
            self.pack_data[CONF_INVERT_CURRENT] = user_input[CONF_INVERT_CURRENT]
            if switch := user_input.get(CONF_POWER_SWITCH):
                source[CONF_POWER_SWITCH] = switch
            return await self.async_step_battery()

        entry, reading = self.reconfigured, self.reading
        # The switch goes with the pack, but the sign with the kind of source.
        any_kind = entry.data[CONF_SOURCE] if entry else None
        before = self.previous_source(source[CONF_TYPE]) or any_kind
        cells = reading.cell_voltages or (reading.cell_min, reading.cell_max)
        figures = {
            "voltage": shown("{:.2f} V", reading.voltage),
            "current": shown("{:+.2f} A", reading.current),
            "soc": shown("{:.0f} %", reading.soc),
            "temperatures": shown("{:.1f} °C", *reading.battery_temperatures),
            "cells": shown("{:.3f} V", *cells),
        }
        return self.async_show_form(
            step_id="confirm",
            data_schema=self.add_suggested_values_to_schema(_CONFIRM_SCHEMA, before),
            description_placeholders=(await self.async_texts()).decimals(figures),
        )
