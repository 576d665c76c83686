"""Repairs that are fixed in place, by correcting one setting or answering one question."""

from abc import ABC, abstractmethod
from typing import Any, Final, override

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_ENTITY_ID, CONF_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers import selector
from homeassistant.util import dt as dt_util
import voluptuous as vol

from .const import (
    CONF_CELLS,
    CONF_CONFIRMED,
    CONF_INVERT_CURRENT,
    CONF_POWER_SWITCH,
    CONF_RATED_CAPACITY,
    CONF_SOURCE,
    DOMAIN,
)
from .flows import fields
from .flows.entity_form import wrong_entity
from .health.results import Alert, Suspicion
from .runs.settings_lock import async_abort_if_under_test
from .runtime import PackConfigEntry
from .settings import is_closed
from .sources.roles import CONF_UNITS, QUANTITIES, entity_roles, replace_entity

_UNITS: Final = {
    "voltage": ["V", "mV"],
    "current": ["A", "mA"],
    "power": ["W", "kW"],
    "energy": ["kWh", "Wh"],
    "temperature": ["°C", "°F", "K"],
    "percent": ["%"],
}
# The rest must be replaced: without them nothing is counted, or the cells are numbered wrongly.
_SPARE_ROLES: Final = ("temperatures", "cell_min", "cell_max", "bms_health", CONF_POWER_SWITCH)


class RefusedError(Exception):
    """The answer cannot be right. The argument is the key of the message."""


class SettingRepair(RepairsFlow, ABC):
    """One form, whose answer changes the config entry."""

    def __init__(self, entry: ConfigEntry, details: dict[str, Any]) -> None:
        self.entry = entry
        self.details = details

    @abstractmethod
    def schema(self) -> dict[vol.Marker, Any]:
        """Return the form's fields."""

    @abstractmethod
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        """Return the entry's data that changes."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Go to the form."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Ask, and store the answer. The entry then reloads."""
        async_abort_if_under_test(self.hass, self.entry)
        errors = {}
        if user_input is not None:
            try:
                data = self.entry.data | self.changes(user_input)
            except RefusedError as error:
                errors["base"] = str(error)
            else:
                self.hass.config_entries.async_update_entry(self.entry, data=data)
                return self.async_create_entry(data={})
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return self.async_show_form(
            step_id="confirm",
            data_schema=vol.Schema(self.schema()),
            errors=errors,
            description_placeholders=issue.translation_placeholders if issue else None,
        )

    def set_or_confirm(self, key: str, value: float) -> dict[str, Any]:
        """Change a setting; the same value again says that it was right."""
        return self.confirm() if value == self.entry.data[key] else {key: value}

    def confirm(self) -> dict[str, Any]:
        """Note that the user has seen this doubt, so that it is not raised again."""
        return {CONF_CONFIRMED: [*self.entry.data.get(CONF_CONFIRMED, ()), self.details["kind"]]}


class InvertedSign(SettingRepair):
    """Flip the current."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        return {}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        return {CONF_INVERT_CURRENT: not self.entry.data.get(CONF_INVERT_CURRENT, False)}


class CellCount(SettingRepair):
    """Correct or confirm the number of cells."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        return {vol.Required(CONF_CELLS, default=int(self.details["suggested"])): fields.CELL_COUNT}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        return self.set_or_confirm(CONF_CELLS, round(answer[CONF_CELLS]))


class Rating(SettingRepair):
    """Correct or confirm the rated capacity."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        rating = self.entry.data[CONF_RATED_CAPACITY]
        return {vol.Required(CONF_RATED_CAPACITY, default=rating): fields.RATING}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        return self.set_or_confirm(CONF_RATED_CAPACITY, answer[CONF_RATED_CAPACITY])


class SensorFault(SettingRepair):
    """Take note of a fault that only the sensor's owner can mend."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        return {}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        return self.confirm()


class UnknownUnit(SettingRepair):
    """Say what a sensor's unit is."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        units = selector.SelectSelectorConfig(options=_UNITS[self.details["quantity"]])
        return {vol.Required(CONF_UNIT_OF_MEASUREMENT): selector.SelectSelector(units)}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        source = self.entry.data[CONF_SOURCE]
        given = {self.details[CONF_ENTITY_ID]: answer[CONF_UNIT_OF_MEASUREMENT]}
        return {CONF_SOURCE: source | {CONF_UNITS: source.get(CONF_UNITS, {}) | given}}


class MissingSource(SettingRepair):
    """Pick another entity, or do without it."""

    @override
    def schema(self) -> dict[vol.Marker, Any]:
        source = self.entry.data[CONF_SOURCE]
        role = dict(entity_roles(source)).get(self.details[CONF_ENTITY_ID])
        spare = role in _SPARE_ROLES or (role == "soc" and not is_closed(self.entry.data))
        marker = vol.Optional if spare else vol.Required
        return {marker(CONF_ENTITY_ID): fields.SENSOR if role in QUANTITIES else fields.STATE}

    @override
    def changes(self, answer: dict[str, Any]) -> dict[str, Any]:
        source = replace_entity(
            self.entry.data[CONF_SOURCE], self.details[CONF_ENTITY_ID], answer.get(CONF_ENTITY_ID)
        )
        if wrong := wrong_entity(self.hass, source):
            raise RefusedError(wrong[0])
        return {CONF_SOURCE: source}


class SuddenChange(RepairsFlow):
    """Ask whether the battery has really changed."""

    def __init__(self, entry: PackConfigEntry, details: dict[str, Any]) -> None:
        self._entry = entry
        self._figures = {"name": entry.title, "before": details["before"], "now": details["now"]}

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Offer the two answers."""
        return self.async_show_menu(
            step_id="init", menu_options=["real", "fault"], description_placeholders=self._figures
        )

    async def async_step_real(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Let the new figure stand."""
        return await self._async_answer(real=True)

    async def async_step_fault(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Withdraw what has been measured since the change."""
        return await self._async_answer(real=False)

    async def _async_answer(self, *, real: bool) -> RepairsFlowResult:
        if self._entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        pack, now = self._entry.runtime_data.coordinator, dt_util.utcnow().timestamp()
        try:
            await pack.async_change(lambda monitor: monitor.answer_sudden_change(now, real=real))
        except HomeAssistantError:
            return self.async_abort(reason="not_saved")
        return self.async_create_entry(data={})


_REPAIRS: Final[dict[str, type[SettingRepair | SuddenChange]]] = {
    Alert.SUDDEN_CHANGE: SuddenChange,
    Suspicion.CURRENT_WRAPS: SensorFault,
    Suspicion.UNEQUAL_GAIN: SensorFault,
    Suspicion.INVERTED_SIGN: InvertedSign,
    Suspicion.CELL_COUNT: CellCount,
    Suspicion.RATING: Rating,
    "unknown_unit": UnknownUnit,
    "missing_source": MissingSource,
}


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return a repair's flow. One that only has to be read is just confirmed."""
    if data and data.get("kind") in _REPAIRS:
        entry = hass.config_entries.async_get_known_entry(data["entry_id"])
        return _REPAIRS[data["kind"]](entry, data)
    return ConfirmRepairFlow()
