"""Set up a pack that an ESPHome node reads, over the node's native API."""

from base64 import b64decode
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_TYPE
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import CONF_SOURCE, SourceType
from ..libraries import async_load_libraries
from ..protocols.esphome import (
    CONF_HOST,
    CONF_KEY,
    CONF_MAC,
    CONF_PORT,
    DEFAULT_PORT,
    NodeAddress,
    connect,
)
from ..protocols.reading import LinkError
from ..quantities.sensor_names import WAYS_TO_CURRENT
from ..sources.esphome import shared_zeroconf
from ..sources.esphome_pack import pack_reading, unusable_entities
from ..sources.roles import FLOW_ROLES
from ..sources.settings import EsphomeSettings
from .base import SourceFlow
from .entity_form import used_twice
from .esphome_form import NodeEntities, picked_entities
from .fields import whole_number
from .typed import InputError, bare_host

KEY_BYTES = 32

_KEY_FIELD = {
    vol.Optional(CONF_KEY): selector.TextSelector(
        selector.TextSelectorConfig(type=selector.TextSelectorType.PASSWORD)
    )
}
_LINK_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_HOST): selector.TextSelector(),
        vol.Required(CONF_PORT, default=DEFAULT_PORT): whole_number(1, 65535),
        **_KEY_FIELD,
    }
)


class EsphomeFlow(SourceFlow):
    """Reach the node, then confirm which of its sensors are the pack's."""

    _node_link: NodeAddress
    _node_name: str
    _node_entities: NodeEntities

    async def async_step_esphome(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask where the node is."""
        await async_load_libraries(self.hass, SourceType.ESPHOME)
        failure = None
        if user_input is not None:
            try:
                self._node_link = {
                    CONF_HOST: bare_host(user_input[CONF_HOST]),
                    CONF_PORT: user_input[CONF_PORT],
                    CONF_KEY: _key(user_input),
                }
                await self._async_survey_node()
            except LinkError as error:
                failure = error
            else:
                return await self.async_step_esphome_sensors()
        values = user_input or self.previous_source(SourceType.ESPHOME)
        return self.show_form("esphome", _LINK_SCHEMA, values, failure)

    async def async_step_esphome_sensors(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Confirm or correct the sensors."""
        if user_input is None:
            return self._sensors_form(self._suggested_sensors())
        picked = picked_entities(user_input)
        if not any(all(role in picked for role in way) for way in WAYS_TO_CURRENT):
            return self._sensors_form(picked, InputError("needs_current"))
        if name := used_twice(picked):
            return self._sensors_form(picked, InputError("entity_used_twice", name))
        source = cast(
            EsphomeSettings, {CONF_TYPE: SourceType.ESPHOME.value, **self._node_link, **picked}
        )
        self.abort_if_configured(source, (CONF_MAC, "voltage", *FLOW_ROLES))
        try:
            await self._async_survey_node()
            entities = self._node_entities
            reading = pack_reading(source, entities.states, entities.units)
        except LinkError as error:
            return self._sensors_form(picked, error)
        reading = replace(reading, design_ah=entities.rating_ah(picked["voltage"]))
        return await self.async_link_tested(source, reading, self._node_name)

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        """Begin again with a node that has refused its key."""
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the node's new key."""
        if user_input is None:
            return self.show_form("reauth_confirm", vol.Schema(_KEY_FIELD))
        entry = self._get_reauth_entry()
        try:
            source = entry.data[CONF_SOURCE] | {CONF_KEY: _key(user_input)}
            async with connect(source, shared_zeroconf(self.hass)):
                pass
        except LinkError as error:
            return self.show_form("reauth_confirm", vol.Schema(_KEY_FIELD), failure=error)
        data = entry.data | {CONF_SOURCE: source}
        return self.update_and_finish(entry, entry.title, data, entry.options)

    async def _async_survey_node(self) -> None:
        async with connect(self._node_link, shared_zeroconf(self.hass)) as node:
            if not NodeEntities(node.units, {}).names_for("voltage"):
                raise InputError("esphome_no_sensors")
            texts = await self.async_texts()
            self._node_entities = NodeEntities(node.units, await node.states(), texts.decimal)
        self._node_link[CONF_MAC] = node.mac
        self._node_name = node.name

    def _suggested_sensors(self) -> dict[str, Any]:
        """Return the sensors chosen before, if the node still has them all, or else new ones."""
        previous = self.previous_source(SourceType.ESPHOME)
        if previous and not unusable_entities(
            cast(EsphomeSettings, previous), self._node_entities.units
        ):
            return previous
        others, mac = self.other_sources(SourceType.ESPHOME), self._node_link[CONF_MAC]
        return self._node_entities.suggest(
            {other["voltage"] for other in others if other[CONF_MAC] == mac}
        )

    def _sensors_form(
        self, picked: Mapping[str, Any], failure: LinkError | None = None
    ) -> ConfigFlowResult:
        return self.show_form(
            "esphome_sensors", self._node_entities.schema(picked), failure=failure
        )


def _key(user_input: Mapping[str, Any]) -> str | None:
    """Return the key without the quotes that come with it from a YAML file."""
    key: str = user_input.get(CONF_KEY, "").strip().strip("\"'")
    try:
        sound = not key or len(b64decode(key, validate=True)) == KEY_BYTES
    except ValueError:
        sound = False
    if not sound:
        raise InputError("esphome_malformed_key")
    return key or None
