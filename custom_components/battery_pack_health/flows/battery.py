"""The last steps of every set-up: what the battery is."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from copy import deepcopy
from datetime import date
from typing import Any, Final

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_NAME, CONF_TYPE
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_load_integrations
import voluptuous as vol

from ..const import (
    AMPERE_HOURS,
    CONF_CELL_CURVE,
    CONF_CELLS,
    CONF_CHEMISTRY,
    CONF_CONFIRMED,
    CONF_INSTALLED,
    CONF_INVERT_CURRENT,
    CONF_RATED_CAPACITY,
    CONF_RATED_UNIT,
    CONF_SOURCE,
    DOMAIN,
    KILOWATT_HOURS,
    SourceType,
)
from ..finder.battery import FoundBattery, Rating
from ..finder.evidence import Evidence, weigh
from ..finder.past import async_read_now
from ..health.chemistry import profile_for, suggest_cells
from ..health.sample import Sample
from ..health.spec import Chemistry
from ..logs.tables import TableError, parse_cell_curve
from ..protocols.reading import Reading
from ..runs.settings_lock import async_abort_if_under_test
from ..settings import CONF_FADE_TABLE, SECTION_GATE, cell_curve, is_closed, wrong_date
from ..sources.roles import has_flow
from ..sources.sign import inverter
from ..texts import Texts
from . import fields
from .queries import Queries, Query, about_cells, about_label, about_sensors
from .readout import readout

# A cell in use is never this far outside its range, so the count or the chemistry is wrong.
_BELOW_EMPTY: Final = 0.75
_ABOVE_FULL: Final = 1.12
# Batteries above this are sold by the kWh.
_HIGH_VOLTS: Final = 100
_REVERSE: Final = "reverse"
_CHANGE_SENSORS: Final = "change_sensors"

_UNIT = selector.SelectSelector(
    selector.SelectSelectorConfig(options=[AMPERE_HOURS, KILOWATT_HOURS])
)


class BatteryFlow(ConfigFlow, ABC):
    """Asks for the label, shows the readings, then creates or updates the entry."""

    def __init__(self) -> None:
        self.pack_data: dict[str, Any] = {}
        self.pack_title = ""
        self.reading = Reading()  # of a device that is read directly
        self.found: FoundBattery | None = None
        self.evidence: Evidence | None = None  # where the recorder has been asked
        self.queries = Queries()
        # A cable's readings have a screen of their own. Those of sensors show on the last one.
        self.shows_readings = False
        self.sign_basis = "given"

    @property
    def reconfigured(self) -> ConfigEntry | None:
        """The entry being reconfigured, if that is what this flow does."""
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    async def async_step_battery(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask what is on the battery's label."""
        texts = await self.async_texts()
        self.pack_title = self.pack_title or texts("default_name")
        query, claimed = None, self.found.rating if self.found else None
        if user_input is not None:
            day = user_input.get(CONF_INSTALLED)
            if day and (wrong := wrong_date(date.fromisoformat(day))):
                query = Query(CONF_INSTALLED, wrong, day)
            else:
                query = self.queries.first_new(about_label(self._evidence(), user_input, claimed))
            if query is None:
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
        # A rating that was typed beats the BMS's, whose register may end at 655.35 Ah.
        given = dict(self.pack_data)
        if closed and given.get(CONF_RATED_UNIT) == AMPERE_HOURS:
            del given[CONF_RATED_CAPACITY]  # typed before the sensors were changed; this is in kWh
        suggested = self._likely_label(claimed, closed=closed) | given
        return self.async_show_form(
            step_id="closed_battery" if closed else "battery",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema(schema), user_input or suggested
            ),
            errors={query.field: query.reason} if query else {},
            description_placeholders={"detail": texts.decimal(query.detail) if query else ""},
            last_step=closed and not self.shows_readings,
        )

    def _likely_label(self, claimed: Rating | None, *, closed: bool) -> dict[str, Any]:
        expected = self.found.chemistry if self.found else None
        chemistry = self._evidence().likely_chemistry(expected)
        # With no value at all, the frontend would fill in the first of the list.
        label: dict[str, Any] = {CONF_NAME: self.pack_title, CONF_CHEMISTRY: str(chemistry or "")}
        if rating := self.reading.design_ah or self.reading.full_ah:
            label[CONF_RATED_CAPACITY] = rating
        elif claimed and (claimed.unit == KILOWATT_HOURS or not closed):
            label[CONF_RATED_CAPACITY], label[CONF_RATED_UNIT] = claimed
        elif (self._now().voltage or 0) > _HIGH_VOLTS:
            label[CONF_RATED_UNIT] = KILOWATT_HOURS
        return label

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
            if self.shows_readings:
                return await self.async_step_closed_readings()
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
                await async_load_integrations(self.hass, {DOMAIN})
                errors[CONF_CELL_CURVE], detail = "bad_table", error.translated(Texts(self.hass))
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
        """Show the readings, and confirm the number of cells in series."""
        chemistry, curve = Chemistry(self.pack_data[CONF_CHEMISTRY]), cell_curve(self.pack_data)
        profile, voltage = profile_for(chemistry, curve), self._now().voltage

        def fits(cells: int) -> bool:
            low, high = profile.empty_v * _BELOW_EMPTY, profile.full_v * _ABOVE_FULL
            return not voltage or low <= voltage / cells <= high

        query = None
        if user_input is not None:
            if user_input.get(_CHANGE_SENSORS):
                return await self.async_step_sensors()
            cells = round(user_input[CONF_CELLS])
            if not fits(cells):
                query = Query(CONF_CELLS, "cells_do_not_fit", cells)
            elif not (
                query := self._confirm(user_input, about_cells(self._evidence(), chemistry, cells))
            ):
                self.pack_data[CONF_CELLS] = cells
                return self._async_finish()

        counts = (
            self.pack_data.get(CONF_CELLS),
            self.reading.cell_count,
            self._evidence().cells(chemistry),
            voltage and suggest_cells(chemistry, voltage, curve),
        )
        suggested = next((int(count) for count in counts if count and fits(int(count))), "")
        return await self._async_show_readings(
            "cells",
            {fields.blank(CONF_CELLS): fields.CELL_COUNT},
            user_input or {CONF_CELLS: suggested},
            query,
        )

    async def async_step_closed_readings(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show a closed system's readings."""
        query = None
        if user_input is not None:
            if user_input.get(_CHANGE_SENSORS):
                return await self.async_step_sensors()
            if not (query := self._confirm(user_input, ())):
                return self._async_finish()
        return await self._async_show_readings("closed_readings", {}, user_input, query)

    @abstractmethod
    async def async_step_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""

    async def _async_show_readings(
        self,
        step_id: str,
        schema: dict[vol.Marker, Any],
        values: dict[str, Any] | None,
        query: Query | None,
    ) -> ConfigFlowResult:
        texts, now, sign = await self.async_texts(), self._now(), ""
        if invert := inverter(self.pack_data):
            invert(now)
        if self.shows_readings:
            if has_flow(self.pack_data[CONF_SOURCE]):
                sign = texts(f"setup_sign_{self.sign_basis}")
                schema[vol.Optional(_REVERSE)] = selector.BooleanSelector()
            schema[vol.Optional(_CHANGE_SENSORS)] = selector.BooleanSelector()
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(schema), values),
            errors={query.field: query.reason} if query else {},
            description_placeholders=readout(texts, now)
            | {"sign": sign, "detail": query.detail if query else ""},
            last_step=True,
        )

    def _confirm(self, answer: dict[str, Any], others: Iterable[Query]) -> Query | None:
        """Take the last screen's direction, unless there is something left to query."""
        inverted = self.pack_data.get(CONF_INVERT_CURRENT, False) != answer.get(_REVERSE, False)
        queries = (*about_sensors(self._evidence(), inverted=inverted), *others)
        query = self.queries.first_new(queries)
        if query is None and answer.get(_REVERSE):
            self.pack_data[CONF_INVERT_CURRENT] = inverted
        return query

    def _now(self) -> Sample:
        """Return the latest readings, with the source's own sign."""
        source, reading = self.pack_data[CONF_SOURCE], self.reading
        if source[CONF_TYPE] in (SourceType.ENTITIES, SourceType.CLOSED):
            return async_read_now(self.hass, source)
        return Sample(
            0,
            voltage=reading.voltage,
            current=reading.current,
            temperatures=reading.battery_temperatures,
            soc=reading.soc,
            cell_voltages=reading.cell_voltages,
            cell_min=reading.cell_min,
            cell_max=reading.cell_max,
        )

    def _evidence(self) -> Evidence:
        return self.evidence or weigh(self._now())

    async def async_texts(self) -> Texts:
        """Return the translated words, which are not loaded before the first battery is."""
        await async_load_integrations(self.hass, {DOMAIN})
        return Texts(self.hass)

    def _async_finish(self) -> ConfigFlowResult:
        if (entry := self.reconfigured) is None:
            # An offer's id would go on naming that battery after Reconfigure had chosen another.
            self.context["unique_id"] = None
            return self.async_create_entry(title=self.pack_title, data=self.pack_data)
        async_abort_if_under_test(self.hass, entry)
        if self.pack_data != entry.data:  # the owner confirmed the old settings, not these
            self.pack_data.pop(CONF_CONFIRMED, None)
        options = deepcopy(dict(entry.options))
        if is_closed(entry.data) != is_closed(self.pack_data):
            options.get(SECTION_GATE, {}).pop(CONF_FADE_TABLE, None)  # its kWh would be read as Ah
        return self.update_and_finish(entry, self.pack_title, self.pack_data, options)

    def update_and_finish(
        self, entry: ConfigEntry, title: str, data: dict[str, Any], options: Mapping[str, Any]
    ) -> ConfigFlowResult:
        """Store new settings. A loaded entry reloads itself."""
        if entry.state is ConfigEntryState.LOADED:
            return self.async_update_and_abort(entry, title=title, data=data, options=options)
        return self.async_update_reload_and_abort(entry, title=title, data=data, options=options)
