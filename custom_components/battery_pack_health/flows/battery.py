"""The last steps of every set-up: what the battery is."""

from datetime import date
from typing import Any, Final

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import (
    AMPERE_HOURS,
    CONF_CELL_CURVE,
    CONF_CELLS,
    CONF_CHEMISTRY,
    CONF_CONFIRMED,
    CONF_INSTALLED,
    CONF_RATED_CAPACITY,
    CONF_RATED_UNIT,
    KILOWATT_HOURS,
)
from ..health.chemistry import profile_for, suggest_cells
from ..health.spec import Chemistry
from ..logs.tables import TableError, parse_cell_curve
from ..protocols.reading import Reading
from ..runs.settings_lock import async_abort_if_under_test
from ..settings import cell_curve, is_closed
from . import fields
from .typed import wrong_date

# A cell in use is never this far outside its range, so the count or the chemistry is wrong.
_BELOW_EMPTY: Final = 0.75
_ABOVE_FULL: Final = 1.12

_UNIT = selector.SelectSelector(
    selector.SelectSelectorConfig(options=[AMPERE_HOURS, KILOWATT_HOURS])
)


class BatteryFlow(ConfigFlow):
    """Asks for chemistry, rating and cell count, then creates or updates the entry."""

    def __init__(self) -> None:
        self.pack_data: dict[str, Any] = {}
        self.pack_title = "Battery"
        self.reading = Reading()

    @property
    def reconfigured(self) -> ConfigEntry | None:
        """The entry being reconfigured, if that is what this flow does."""
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    async def async_step_battery(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask what is on the battery's label."""
        errors = {}
        if user_input is not None:
            day = user_input.get(CONF_INSTALLED)
            if day and (wrong := wrong_date(date.fromisoformat(day))):
                errors[CONF_INSTALLED] = wrong
            else:
                return await self._async_take_label(dict(user_input))

        closed = is_closed(self.pack_data)
        chemistries = [each for each in Chemistry if not (closed and each is Chemistry.CUSTOM)]
        schema: dict[vol.Marker, Any] = {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(CONF_CHEMISTRY): fields.choice(CONF_CHEMISTRY, chemistries),
            fields.blank(CONF_RATED_CAPACITY): fields.RATING,
            vol.Required(CONF_RATED_UNIT, default=AMPERE_HOURS): _UNIT,
            vol.Optional(CONF_INSTALLED): selector.DateSelector(),
        }
        if closed:
            del schema[vol.Required(CONF_RATED_UNIT)]
        known = {CONF_NAME: self.pack_title, CONF_CHEMISTRY: Chemistry.LFP.value}
        suggested: dict[str, Any] = known | self.pack_data
        # What the user gave stands: a BMS may top out at 655.35 Ah.
        if rating := self.reading.design_ah or self.reading.full_ah:
            suggested.setdefault(CONF_RATED_CAPACITY, rating)
        return self.async_show_form(
            step_id="closed_battery" if closed else "battery",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema(schema), user_input or suggested
            ),
            errors=errors,
        )

    async def async_step_closed_battery(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask the same of a closed system, whose rating is its usable energy."""
        return await self.async_step_battery(user_input)

    async def _async_take_label(self, label: dict[str, Any]) -> ConfigFlowResult:
        self.pack_title = label.pop(CONF_NAME).strip() or self.pack_title
        self.pack_data.pop(CONF_INSTALLED, None)
        self.pack_data |= label
        if is_closed(self.pack_data):
            self.pack_data[CONF_RATED_UNIT] = KILOWATT_HOURS
            return self._async_finish()
        if label[CONF_CHEMISTRY] == Chemistry.CUSTOM:
            return await self.async_step_curve()
        self.pack_data.pop(CONF_CELL_CURVE, None)
        return await self.async_step_cells()

    async def async_step_curve(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the voltage curve of a chemistry that is not built in."""
        errors, detail = {}, ""
        if user_input is not None:
            try:
                parse_cell_curve(user_input[CONF_CELL_CURVE])
            except TableError as error:
                errors[CONF_CELL_CURVE], detail = "bad_table", str(error)
            else:
                self.pack_data |= user_input
                return await self.async_step_cells()
        return self.async_show_form(
            step_id="curve",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema({vol.Required(CONF_CELL_CURVE): fields.TABLE}),
                user_input or self.pack_data,
            ),
            errors=errors,
            description_placeholders={"detail": detail},
        )

    async def async_step_cells(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Confirm the number of cells in series, suggested from the BMS or the voltage."""
        chemistry, curve = Chemistry(self.pack_data[CONF_CHEMISTRY]), cell_curve(self.pack_data)
        profile, voltage = profile_for(chemistry, curve), self.reading.voltage

        def fits(cells: int) -> bool:
            low, high = profile.empty_v * _BELOW_EMPTY, profile.full_v * _ABOVE_FULL
            return not voltage or low <= voltage / cells <= high

        errors = {}
        if user_input is not None:
            cells = round(user_input[CONF_CELLS])
            if fits(cells):
                self.pack_data[CONF_CELLS] = cells
                return self._async_finish()
            errors[CONF_CELLS] = "cells_do_not_fit"

        counts = (
            self.pack_data.get(CONF_CELLS),
            self.reading.cell_count,
            len(self.reading.cell_voltages),
            voltage and suggest_cells(chemistry, voltage, curve),
        )
        suggested = next((int(count) for count in counts if count and fits(int(count))), None)
        return self.async_show_form(
            step_id="cells",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema({fields.blank(CONF_CELLS): fields.CELL_COUNT}),
                user_input or {CONF_CELLS: suggested or ""},
            ),
            errors=errors,
            description_placeholders={
                "voltage": f"{voltage:.1f}" if voltage else "–",
                "nominal": f"{profile.nominal_v:g}",
            },
            last_step=True,
        )

    def _async_finish(self) -> ConfigFlowResult:
        if (entry := self.reconfigured) is None:
            return self.async_create_entry(title=self.pack_title, data=self.pack_data)
        async_abort_if_under_test(self.hass, entry)
        self.pack_data.pop(CONF_CONFIRMED, None)
        return self.update_and_finish(entry, self.pack_title, self.pack_data)

    def update_and_finish(
        self, entry: ConfigEntry, title: str, data: dict[str, Any]
    ) -> ConfigFlowResult:
        """Store new settings. A loaded entry reloads itself."""
        if entry.state is ConfigEntryState.LOADED:
            return self.async_update_and_abort(entry, title=title, data=data)
        return self.async_update_reload_and_abort(entry, title=title, data=data)
