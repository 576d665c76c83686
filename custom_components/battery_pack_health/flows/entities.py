"""Set up a battery from entities that its owner chooses."""

from collections.abc import Mapping
from typing import Any, cast, override

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_TYPE

from ..const import CONF_INVERT_CURRENT, CONF_POWER_SWITCH, CONF_SOURCE, SourceType
from ..finder.battery import COUNTERS, kind_of, lack_of
from ..finder.past import async_read_now
from ..finder.proposal import async_weigh
from ..finder.unknown import is_mains
from ..sources.roles import CONF_UNITS, DIRECTION, FLOW_ROLES, has_flow
from ..sources.settings import EntitySettings
from .base import SourceFlow
from .entity_form import EntityForm, with_attributes, wrong_entity
from .queries import Query, about_sensors
from .typed import InputError

_FORM = EntityForm(
    step_id="sensors",
    main=("voltage", "current", "power", CONF_INVERT_CURRENT, "temperatures", "soc"),
    sections={
        "cell_sensors": ("cells", "cell_min", "cell_max"),
        "unsigned": (
            DIRECTION,
            "charge_current",
            "discharge_current",
            "charge_power",
            "discharge_power",
        ),
        "counters": COUNTERS,
        "more": (CONF_POWER_SWITCH, "bms_health"),
    },
)
_NOT_OF_KIND = {
    SourceType.ENTITIES: COUNTERS,
    SourceType.CLOSED: (
        *("voltage", "current", "charge_current", "discharge_current"),
        *("cells", "cell_min", "cell_max"),
    ),
}


class EntitiesFlow(SourceFlow):
    """A form of sensors. Which of them are filled in makes the battery open or closed."""

    picked: dict[str, Any]  # what the form comes filled in with

    @property
    def previous_entities(self) -> dict[str, Any]:
        """The settings being reconfigured, if they are of entities."""
        return self.previous_source(SourceType.ENTITIES) or self.previous_source(SourceType.CLOSED)

    @override
    async def async_step_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""
        self.shows_readings = True
        return await self.async_pick_entities(_FORM, user_input)

    async def async_pick_entities(
        self, form: EntityForm, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        """Show a form of entities until what is picked can be right."""
        failure = None
        if user_input is not None:
            before = self.picked
            values = form.unseen(before) | form.values(user_input)
            self.picked = with_attributes(self.hass, values, before)
            try:
                await self._async_check_picked(before)
            except InputError as error:
                failure = error
            else:
                return await self.async_step_battery()
        return self.show_form(form.step_id, form.schema(self.picked), failure=failure)

    async def _async_check_picked(self, before: Mapping[str, Any]) -> None:
        """Make the picked entities the source. Raises InputError."""
        picked = self.picked
        # A car and its wallbox. Only when picked by hand: a search may just have missed a sensor.
        flows = picked.keys() & {*FLOW_ROLES, *COUNTERS}
        charging_only = flows and flows <= {"charge_power", "charged_energy"}
        is_car = charging_only and "soc" in picked and "voltage" not in picked
        if (kind := SourceType.CLOSED if is_car else kind_of(picked)) is None:
            raise InputError(lack_of(picked))
        if kind is SourceType.CLOSED and not self.may_be_closed:
            raise InputError("stays_open")
        if wrong := wrong_entity(self.hass, picked):
            raise InputError(*wrong)
        kept = {key: value for key, value in picked.items() if key not in _NOT_OF_KIND[kind]}
        inverted = kept.pop(CONF_INVERT_CURRENT, False)
        self.take_entities(cast(EntitySettings, {CONF_TYPE: kind.value} | kept), inverted=inverted)

        source, inverted = self.pack_data[CONF_SOURCE], self.pack_data[CONF_INVERT_CURRENT]
        evidence = self.evidence = await async_weigh(self.hass, source)
        queries = list(about_sensors(evidence, inverted=inverted))
        is_new = source.get("voltage") != before.get("voltage")
        is_proven = evidence.voltage_follows_soc or evidence.counted_cells
        if is_new and not is_proven and is_mains(async_read_now(self.hass, source).voltage):
            queries.append(Query("base", "voltage_like_mains", None))
        if query := self.queries.first_new(queries):
            raise InputError(query.reason)
        self.sign_basis = "past" if evidence.inverted == inverted else "given"

    def take_entities(self, source: EntitySettings, *, inverted: bool) -> None:
        """Make these settings the source, unless another battery has them."""
        previous = self.previous_entities
        # With counters alone, inverting would swap them. Only a repair may switch that on.
        has_sign = has_flow(source) or bool(previous and not has_flow(previous))
        self.pack_data[CONF_INVERT_CURRENT] = inverted and has_sign
        if units := previous.get(CONF_UNITS):
            source[CONF_UNITS] = units
        closed = source[CONF_TYPE] == SourceType.CLOSED
        self.abort_if_configured(source, ("soc",) if closed else ("voltage", *FLOW_ROLES))
        self.pack_data[CONF_SOURCE] = source
        self.picked = {**source, CONF_INVERT_CURRENT: self.pack_data[CONF_INVERT_CURRENT]}

    @property
    def may_be_closed(self) -> bool:
        """An open pack stays open: its tests and their schedules need its voltage and current."""
        return self.reconfigured is None or bool(self.previous_source(SourceType.CLOSED))
