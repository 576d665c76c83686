"""The steps that say how the load and the supply are worked, and that test their links."""

from abc import ABC, abstractmethod
from typing import Any, Final

from homeassistant.config_entries import ConfigSubentryFlow, SubentryFlowResult
from homeassistant.const import CONF_HOST, CONF_PORT, CONF_TYPE
from homeassistant.helpers.selector import TextSelector
import voluptuous as vol

from ...bench.config import (
    CONF_CHANNEL,
    CONF_ENTITIES,
    CONF_IDENTITY,
    CONF_INSTRUMENTS,
    CONF_SETPOINTS,
    Driver,
)
from ...bench.instrument import async_open_instrument
from ...const import SourceType
from ...libraries import async_prepare_port_form
from ...procedures.roles import Role
from ...procedures.settings import Settings
from ...protocols import riden
from ...protocols.modbus.link import CONF_TRANSPORT, Transport
from ...protocols.reading import LinkError
from ..fields import choice, whole_number
from ..modbus_link import TRANSPORT_SELECTOR, link_schema, link_settings
from .fit import instrument_problems
from .problem import Problem, Texts

LOAD, SUPPLY = Role.LOAD.value, Role.SUPPLY.value
DRIVERS: Final = {
    LOAD: (Driver.ENTITIES, Driver.SCPI),
    SUPPLY: (Driver.ENTITIES, Driver.SCPI, Driver.RIDEN),
}
RIGOL_PORT: Final = 5555
MOST_CHANNELS: Final = 3


class InstrumentSteps(ConfigSubentryFlow, ABC):
    """Only ever reads from an instrument."""

    data: dict[str, Any]
    settings: Settings
    texts: Texts
    drivers: dict[str, Driver]
    found: dict[str, Problem]  # for each instrument that has answered, the sentence that says so
    _transport: str = Transport.RTU

    @abstractmethod
    async def async_step_entities(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go on, once each instrument has answered."""

    @abstractmethod
    def _show_settings(self, problem: Problem | None) -> SubentryFlowResult: ...

    async def async_step_drivers(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask how the load and the supply are worked."""
        if user_input is not None:
            self.drivers = {switch: Driver(user_input[switch]) for switch in DRIVERS}
            self.found = {}
            instruments = self.data.get(CONF_INSTRUMENTS, {}).items()
            self.data[CONF_INSTRUMENTS] = {
                switch: config
                for switch, config in instruments
                if config[CONF_TYPE] == self.drivers[switch]
            }
            return await self._async_next_instrument()
        schema = {}
        for switch, drivers in DRIVERS.items():
            needed = switch in self.settings.required_roles()
            default = (
                Driver.ENTITIES
                if needed or switch in self.data.get(CONF_ENTITIES, ())
                else Driver.NONE
            )
            key = vol.Required(switch, default=self._stored(switch).get(CONF_TYPE, default.value))
            schema[key] = choice("bench_driver", drivers if needed else (Driver.NONE, *drivers))
        return self._show("drivers", vol.Schema(schema), None)

    async def async_step_scpi_load(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask where the load is."""
        return await self._async_scpi(LOAD, {}, user_input)

    async def async_step_scpi_supply(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask where the supply is, and which of its outputs is wired."""
        channel = {vol.Required(CONF_CHANNEL, default=1): whole_number(1, MOST_CHANNELS)}
        return await self._async_scpi(SUPPLY, channel, user_input)

    async def async_step_riden(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask how the Riden is connected."""
        await async_prepare_port_form(self.hass, SourceType.MODBUS)
        if user_input is not None:
            self._transport = user_input[CONF_TRANSPORT]
            return await self.async_step_riden_link()
        default = self._stored(SUPPLY).get(CONF_TRANSPORT, Transport.RTU.value)
        schema = vol.Schema({vol.Required(CONF_TRANSPORT, default=default): TRANSPORT_SELECTOR})
        return self._show("riden", schema, None)

    async def async_step_riden_link(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for its port or address."""
        schema = link_schema(self._transport, baudrate=riden.BAUDRATE)
        link = user_input and link_settings(self._transport, user_input)
        return await self._async_link("riden_link", SUPPLY, schema, link)

    async def _async_scpi(
        self, switch: str, more_fields: dict[Any, Any], user_input: dict[str, Any] | None
    ) -> SubentryFlowResult:
        address = {
            vol.Required(CONF_HOST): TextSelector(),
            vol.Required(CONF_PORT, default=RIGOL_PORT): whole_number(1, 65535),
        }
        link = user_input and user_input | {CONF_HOST: user_input[CONF_HOST].strip().strip("[]")}
        schema = vol.Schema(address | more_fields)
        return await self._async_link(f"scpi_{switch}", switch, schema, link)

    async def _async_link(
        self, step_id: str, switch: str, schema: vol.Schema, link: dict[str, Any] | None
    ) -> SubentryFlowResult:
        schema = self.add_suggested_values_to_schema(schema, link or self._stored(switch))
        if link is None:
            return self._show(step_id, schema, None)
        config = {CONF_TYPE: self.drivers[switch].value, **link}
        try:
            async with async_open_instrument(self.hass, config) as instrument:
                found, status = await instrument.describe(), await instrument.read()
        except LinkError as error:
            return self._show(step_id, schema, Problem(error.reason, "", {"detail": str(error)}))
        details, figures = {"model": found.model}, {"volts": f"{status.voltage:.2f}"}
        if found.is_load != (switch == LOAD):
            return self._show(step_id, schema, Problem(f"not_a_{switch}", "", details, figures))
        setpoints = sorted(setting.value for setting in found.settings)
        config |= {CONF_IDENTITY: found.identity, CONF_SETPOINTS: setpoints}
        self.data[CONF_INSTRUMENTS][switch] = config
        if problem := next(instrument_problems(self.settings, switch, found), None):
            return self._show_settings(problem)
        self.found[switch] = Problem(f"found_{switch}", "", details, figures)
        return await self._async_next_instrument()

    async def _async_next_instrument(self) -> SubentryFlowResult:
        waiting = {switch: way for switch, way in self.drivers.items() if switch not in self.found}
        if waiting.get(LOAD) is Driver.SCPI:
            return await self.async_step_scpi_load()
        if waiting.get(SUPPLY) is Driver.SCPI:
            return await self.async_step_scpi_supply()
        if waiting.get(SUPPLY) is Driver.RIDEN:
            return await self.async_step_riden()
        return await self.async_step_entities()

    def _stored(self, switch: str) -> dict[str, Any]:
        return dict(self.data.get(CONF_INSTRUMENTS, {}).get(switch, {}))

    def _show(
        self, step_id: str, schema: vol.Schema, problem: Problem | None, **placeholders: str
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=schema,
            errors={"base": problem.key} if problem else None,
            description_placeholders=placeholders
            | (self.texts.placeholders(problem) if problem else {}),
        )
