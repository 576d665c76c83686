"""Set up a pack from entities that Home Assistant already has."""

from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT, CONF_DEVICE, CONF_TYPE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, CONF_POWER_SWITCH, CONF_SOURCE, SourceType
from ..protocols.reading import Reading
from ..quantities.sensor_names import WAYS_TO_CURRENT, Candidate, suggest
from ..sources.roles import CONF_UNITS, DIRECTION, FLOW_ROLES, SampleBuilder, has_flow
from .base import SourceFlow
from .entity_form import EntityForm, wrong_entity
from .typed import InputError

_DEVICE_SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_DEVICE): selector.DeviceSelector(
            selector.DeviceSelectorConfig(entity=[{"domain": "sensor"}])
        )
    }
)
_FORM = EntityForm(
    step_id="sensors",
    source_type=SourceType.ENTITIES,
    ways=WAYS_TO_CURRENT,
    without_a_way="needs_current",
    identity=("voltage", *FLOW_ROLES),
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
        "more": (CONF_POWER_SWITCH, "bms_health"),
    },
)


class EntitiesFlow(SourceFlow):
    """Pick the battery's device, then confirm its sensors."""

    _picked: dict[str, Any]

    async def async_step_entities(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the device whose sensors to suggest."""
        if user_input is None:
            return self.async_show_form(step_id="entities", data_schema=_DEVICE_SCHEMA)
        self._picked = self.previous_source(SourceType.ENTITIES)
        if device := dr.async_get(self.hass).async_get(user_input.get(CONF_DEVICE, "")):
            found = suggest(_sensors_of(self.hass, device.id))
            # The same battery again: the sign, and whatever else was chosen for it, still hold.
            if not self._picked or self._picked["voltage"] != found.get("voltage"):
                self._picked = dict(found)
            if self.reconfigured is None:
                self.pack_title = device.name_by_user or device.name or self.pack_title
        return await self.async_step_sensors()

    async def async_step_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""
        return await self.async_pick_entities(_FORM, user_input)

    async def async_pick_entities(
        self, form: EntityForm, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        """Show a form of entities until what is picked can be right."""
        failure = None
        if user_input is not None:
            picked = self._picked = form.values(user_input)
            if not any(all(role in picked for role in way) for way in form.ways):
                failure = InputError(form.without_a_way)
            elif wrong := wrong_entity(self.hass, picked):
                failure = InputError(*wrong)
            else:
                self._take_entities(form)
                return await self.async_step_battery()
        return self.show_form(form.step_id, form.schema(self._picked), failure=failure)

    def _take_entities(self, form: EntityForm) -> None:
        """Make the picked entities the source, and note what they read now."""
        source = {CONF_TYPE: form.source_type.value, **self._picked}
        previous = self.previous_source(form.source_type)
        # Without a power the setting swaps the counters, which only a repair asks for.
        has_sign = has_flow(source) or bool(previous and not has_flow(previous))
        self.pack_data[CONF_INVERT_CURRENT] = source.pop(CONF_INVERT_CURRENT, False) and has_sign
        if units := previous.get(CONF_UNITS):
            source[CONF_UNITS] = units
        self.abort_if_configured(source, form.identity)
        self.pack_data[CONF_SOURCE] = source
        builder = SampleBuilder(source)
        for entity_id in builder.roles:
            if state := self.hass.states.get(entity_id):
                unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
                builder.set_state(entity_id, state.state, unit)
        sample = builder.sample(0)
        self.reading = Reading(voltage=sample.voltage, cell_voltages=sample.cell_voltages)


def _sensors_of(hass: HomeAssistant, device_id: str) -> list[Candidate]:
    candidates = []
    for entry in er.async_entries_for_device(er.async_get(hass), device_id):
        if entry.domain == "sensor":
            state = hass.states.get(entry.entity_id)
            attributes = state.attributes if state else {}
            candidates.append(
                Candidate(
                    entry.entity_id,
                    entry.original_name or entry.entity_id,
                    attributes.get(ATTR_UNIT_OF_MEASUREMENT, entry.unit_of_measurement),
                    attributes.get(ATTR_DEVICE_CLASS, entry.original_device_class),
                    _as_number(state.state) if state else None,
                )
            )
    return candidates


def _as_number(state: str) -> float | None:
    try:
        return float(state)
    except ValueError:
        return None
