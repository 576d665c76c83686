"""The serial branch of the set-up: a port, and as much as the user knows of what is on it."""

import asyncio
from dataclasses import asdict
from typing import Any, Final, cast

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_ADDRESS, CONF_PORT, CONF_PROTOCOL, CONF_TYPE
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import SerialPortSelector
import voluptuous as vol

from ..const import SourceType
from ..libraries import async_prepare_port_form
from ..protocols.reading import LinkError, PortBusyError, Reading
from ..protocols.serial import FAMILIES
from ..protocols.serial.detect import AUTO, Hints, NoVoltageError, detect
from ..protocols.serial.driver import Device
from ..sources.serial import async_get_lines
from ..sources.settings import SerialSettings
from . import fields
from .base import SourceFlow
from .serial_port import async_is_claimed, stable_name

CONF_ADVANCED: Final = "advanced"
CONF_BAUD_RATE: Final = "baud_rate"
CONF_CAPACITY_UNIT: Final = "capacity_unit_mah"

_RATES = (2400, 4800, 9600, 19200, 38400, 57600, 115200)
_HIGHEST_ADDRESS = max(max(family.addresses, default=0) for family in FAMILIES.values())
_ADVANCED = {CONF_BAUD_RATE: _RATES, CONF_CAPACITY_UNIT: (1, 10)}
_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_PORT): SerialPortSelector(),
        vol.Required(CONF_PROTOCOL, default=AUTO): fields.choice(
            "serial_protocol", [AUTO, *sorted(FAMILIES)]
        ),
        vol.Optional(CONF_ADDRESS): fields.whole_number(0, _HIGHEST_ADDRESS),
        vol.Optional(CONF_ADVANCED): section(
            vol.Schema(
                {
                    vol.Required(key, default=AUTO): fields.choice(key, [AUTO, *map(str, values)])
                    for key, values in _ADVANCED.items()
                }
            ),
            {"collapsed": True},
        ),
    }
)


class SerialFlow(SourceFlow):
    """Finds the pack on a serial port."""

    _serial_form: dict[str, Any]
    _serial_search: asyncio.Task[tuple[SerialSettings, Reading]]

    async def async_step_serial(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the port."""
        await async_prepare_port_form(self.hass, SourceType.SERIAL)
        own = self.previous_source(SourceType.SERIAL)
        if user_input is None:
            return self.show_form("serial", _SCHEMA, _form_of(own))
        self._serial_form = user_input
        in_use = [each[CONF_PORT] for each in (*self.other_sources(SourceType.SERIAL), own) if each]
        port = await self.hass.async_add_executor_job(
            stable_name, user_input[CONF_PORT].strip(), in_use
        )
        # A device without addresses has its port to itself.
        alone = {CONF_TYPE: SourceType.SERIAL, CONF_PORT: port, CONF_ADDRESS: None}
        self.abort_if_configured(alone, (CONF_PORT, CONF_ADDRESS))
        self._serial_search = self.hass.async_create_task(
            self._async_find_serial(port, _hints_of(user_input)), eager_start=False
        )
        return await self.async_step_serial_search()

    async def async_step_serial_search(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show that something is happening: trying every protocol takes half a minute."""
        if self._serial_search.done():
            return self.async_show_progress_done(next_step_id="serial_result")
        return self.async_show_progress(
            step_id="serial_search",
            progress_action="serial_search",
            progress_task=self._serial_search,
        )

    async def async_step_serial_result(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on with the pack that answered, or back to the form with the reason why none did."""
        try:
            source, reading = self._serial_search.result()
        except LinkError as error:
            return self.show_form("serial", _SCHEMA, self._serial_form, error)
        self.abort_if_configured(source, (CONF_PORT, CONF_ADDRESS))
        title, address = FAMILIES[source[CONF_PROTOCOL]].title, source[CONF_ADDRESS]
        return await self.async_link_tested(
            source, reading, title if address is None else f"{title} {address}"
        )

    async def _async_find_serial(self, port: str, hints: Hints) -> tuple[SerialSettings, Reading]:
        if await async_is_claimed(self.hass, port):
            raise PortBusyError("another integration is set up on the port")
        async with async_get_lines(self.hass).use(port) as line:
            device, reading = await detect(line, hints)
        if reading.voltage is None:
            raise NoVoltageError
        return _source(port, device), reading


def _source(port: str, device: Device) -> SerialSettings:
    return cast(
        SerialSettings, {CONF_TYPE: SourceType.SERIAL.value, CONF_PORT: port, **asdict(device)}
    )


def _hints_of(form: dict[str, Any]) -> Hints:
    chosen = {key: int(text) for key, text in form.get(CONF_ADVANCED, {}).items() if text != AUTO}
    return Hints(
        protocol=None if form[CONF_PROTOCOL] == AUTO else form[CONF_PROTOCOL],
        address=form.get(CONF_ADDRESS),
        **chosen,
    )


def _form_of(source: dict[str, Any]) -> dict[str, Any]:
    form = {key: source.get(key) for key in (CONF_PORT, CONF_PROTOCOL, CONF_ADDRESS)}
    advanced = {key: str(source[key]) for key in _ADVANCED if source.get(key)}
    # The usual rates are tried anyway, and naming one would hide the others from a new protocol.
    if source and source[CONF_BAUD_RATE] in FAMILIES[source[CONF_PROTOCOL]].baud_rates:
        del advanced[CONF_BAUD_RATE]
    return {key: value for key, value in form.items() if value is not None} | {
        CONF_ADVANCED: advanced
    }
