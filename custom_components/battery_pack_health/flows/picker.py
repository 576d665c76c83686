"""Set up a battery that was found: from the first screen, by its device, or as discovered."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import Any, Final

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_DEVICE, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector
from homeassistant.helpers.event import async_track_state_change_event
import voluptuous as vol

from ..const import CONF_INVERT_CURRENT, CONF_POWER_SWITCH, CONF_SOURCE
from ..finder.battery import FoundBattery, identity_of, lack_of
from ..finder.past import async_read_now
from ..finder.proposal import async_propose
from ..finder.search import async_batteries_of_device, async_new_batteries
from ..sources.roles import entity_roles
from .entities import EntitiesFlow
from .readout import summary

# A menu's entries are steps, each with a text of its own. Any more are found by their device.
FOUND_STEPS: Final = tuple(f"found_{number}" for number in range(1, 13))
# Home Assistant reloads an integration 30 s after one of its sensors is enabled.
ENABLING_SECONDS: Final = 75

_DEVICE_SCHEMA = vol.Schema(
    {
        vol.Optional(CONF_DEVICE): selector.DeviceSelector(
            selector.DeviceSelectorConfig(entity=[{"domain": "sensor"}])
        )
    }
)


class PickerFlow(EntitiesFlow):
    """Takes a battery from what is known of it to its label, with no form of sensors between."""

    _listed: dict[str, FoundBattery]
    _battery: FoundBattery
    _enabling: asyncio.Task[None]
    _by_hand = False  # the owner has asked to see the sensors

    async def async_list_found(self) -> dict[str, str]:
        """Return the menu's placeholders: for each step, a battery's name and its details."""
        texts = await self.async_texts()
        self._listed = dict(zip(FOUND_STEPS, await async_new_batteries(self.hass), strict=False))
        placeholders: dict[str, str] = {}
        for step, battery in self._listed.items():
            now = async_read_now(self.hass, battery.source())
            placeholders |= {step: battery.name, f"{step}_about": summary(texts, battery, now)}
        return placeholders

    def __getattr__(self, name: str) -> Callable[[None], Awaitable[ConfigFlowResult]]:
        """Give each battery on the menu its step."""
        if (step := name.removeprefix("async_step_")) not in FOUND_STEPS:
            raise AttributeError(name)
        return lambda _: self._async_begin_with(self._listed[step])

    async def async_step_integration_discovery(
        self, discovery_info: dict[str, Any]
    ) -> ConfigFlowResult:
        """Offer a battery. The unique id lets the offer be ignored."""
        await self.async_set_unique_id(discovery_info["key"])
        self._abort_if_unique_id_configured()
        self.context["title_placeholders"] = {"name": discovery_info["name"]}
        return self.async_show_form(step_id="discovered")

    async def async_step_discovered(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Look afresh when the offer is opened, which may be days later."""
        for battery in await async_new_batteries(self.hass):
            if battery.key == self.unique_id:
                return await self._async_begin_with(battery)
        return self.async_abort(reason="no_longer_found")

    async def async_step_entities(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the device whose sensors to suggest."""
        if user_input is None:
            return self.async_show_form(step_id="entities", data_schema=_DEVICE_SCHEMA)
        self._by_hand, self.picked = True, self.previous_entities | self._power_switch
        device_id = user_input.get(CONF_DEVICE, "")
        found = await async_batteries_of_device(self.hass, device_id, self.reconfigured)
        if not found or any(map(self._is_the_same, found)):
            return await self.async_step_sensors()
        return await self._async_begin_with(found[0])

    @property
    def _power_switch(self) -> dict[str, Any]:
        """The switch of the pack being reconfigured, which goes with it to any other sensors."""
        source = self.reconfigured.data[CONF_SOURCE] if self.reconfigured else {}
        return {key: value for key, value in source.items() if key == CONF_POWER_SWITCH}

    def _is_the_same(self, battery: FoundBattery) -> bool:
        """Whether it is set up as this already, so that what was chosen for it still holds."""
        source, before = battery.source(), self.picked
        return source.get("voltage") == before.get("voltage") and bool(
            "voltage" in source or identity_of(source) & identity_of(before)
        )

    async def _async_begin_with(self, battery: FoundBattery) -> ConfigFlowResult:
        self._battery = battery
        if self.reconfigured is None:
            self.pack_title = battery.name
        if battery.kind and self._disabled(battery.source()):
            return await self.async_step_disabled()
        return await self.async_step_propose()

    def _disabled(self, roles: Mapping[str, Any]) -> list[str]:
        registry = er.async_get(self.hass)
        entries = map(registry.async_get, dict(entity_roles(roles)))
        return [entry.entity_id for entry in entries if entry and entry.disabled]

    async def async_step_disabled(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer to enable sensors, or to do without them where that is possible."""
        battery = self._battery
        disabled = self._disabled(battery.source())
        kind = battery.without(self._disabled(battery.roles)).kind
        options = ["enable"]
        if kind is battery.kind:
            options.append("do_without")
        elif kind and self.may_be_closed:
            options.append("do_with_less")
        return self.async_show_menu(
            step_id="disabled",
            menu_options=options,
            description_placeholders={"sensors": ", ".join(f"`{each}`" for each in disabled)},
        )

    async def async_step_do_without(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on with the sensors that are enabled."""
        self._battery = self._battery.without(self._disabled(self._battery.roles))
        return await self.async_step_propose()

    async_step_do_with_less = async_step_do_without

    async def async_step_enable(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Enable the sensors, and wait for their readings."""
        registry, disabled = er.async_get(self.hass), self._disabled(self._battery.source())
        for entity_id in disabled:
            registry.async_update_entity(entity_id, disabled_by=None)
        self._enabling = self.hass.async_create_task(
            _async_wait_for_readings(self.hass, disabled), eager_start=False
        )
        return await self.async_step_enabling()

    async def async_step_enabling(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show that something is happening."""
        if not self._enabling.done():
            return self.async_show_progress(
                step_id="enabling", progress_action="enabling", progress_task=self._enabling
            )
        return self.async_show_progress_done(next_step_id="enabled")

    async def async_step_enabled(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Look again: the new readings show spare cells, and what a voltage is of."""
        before = self._battery
        again = await async_batteries_of_device(self.hass, before.device_id, self.reconfigured)
        self._battery = next((each for each in again if each.key == before.key), before)
        return await self.async_step_do_without()

    async def async_step_propose(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on with the best way to read the battery, or say why there is none."""
        proposal = await async_propose(self.hass, self._battery)
        battery = self.found = proposal.battery
        self.evidence, self.sign_basis = proposal.evidence, proposal.sign_basis
        source = battery.source()
        self.picked = {**source, **self._power_switch, CONF_INVERT_CURRENT: proposal.inverted}
        if battery.kind is None:
            return await self.async_step_cannot_measure()
        if self._by_hand:
            return await self.async_step_sensors()
        self.shows_readings = True
        self.take_entities(source, inverted=proposal.inverted)
        return await self.async_step_battery()

    async def async_step_cannot_measure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what is missing. It may be on another device, or be had over a cable."""
        texts = await self.async_texts()
        assert self.found
        return self.async_show_menu(
            step_id="cannot_measure",
            menu_options=["sensors", "cable"],
            description_placeholders={"lack": texts(f"setup_{lack_of(self.found.usable_roles)}")},
        )


async def _async_wait_for_readings(hass: HomeAssistant, entity_ids: list[str]) -> None:
    """Wait until each has a reading, or for so long that the rest will not get one soon."""
    ready = asyncio.Event()

    @callback
    def look(_: object) -> None:
        states = map(hass.states.get, entity_ids)
        if all(state and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN) for state in states):
            ready.set()

    stop = async_track_state_change_event(hass, entity_ids, look)
    look(None)
    try:
        with suppress(TimeoutError):
            await asyncio.wait_for(ready.wait(), ENABLING_SECONDS)
    finally:
        stop()
