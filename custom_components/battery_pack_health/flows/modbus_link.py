"""The form fields of a Modbus link."""

from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
)
import voluptuous as vol

from ..libraries import modbus_integration
from ..protocols.modbus.link import (
    CONF_BAUDRATE,
    CONF_DEVICE,
    CONF_HOST,
    CONF_PARITY,
    CONF_PORT,
    CONF_STOPBITS,
    CONF_TRANSPORT,
    CONF_UNIT,
    MAX_UNIT,
    MODBUS_TCP_PORT,
    PARITIES,
    Transport,
)
from ..protocols.modbus.settings import LinkSettings
from .fields import choice, whole_number
from .serial_port import stable_name
from .typed import bare_host

# From the slowest rate that meters use to the fastest that USB adapters reach.
BAUDRATE_RANGE = (1200, 921600)

TRANSPORT_SELECTOR = SelectSelector(
    SelectSelectorConfig(
        options=[transport.value for transport in Transport],
        translation_key="modbus_transport",
        mode=SelectSelectorMode.LIST,
    )
)


def link_schema(
    transport: str, *, unit: int = 1, baudrate: int = 9600, stopbits: int = 1
) -> vol.Schema:
    """Return the fields for one transport, with a device's usual settings as their defaults."""
    unit_field = {vol.Required(CONF_UNIT, default=unit): whole_number(0, MAX_UNIT)}
    if transport != Transport.RTU:
        return vol.Schema(
            {
                vol.Required(CONF_HOST): TextSelector(),
                vol.Required(CONF_PORT, default=MODBUS_TCP_PORT): whole_number(1, 65535),
                **unit_field,
            }
        )
    return vol.Schema(
        {
            vol.Required(CONF_DEVICE): SerialPortSelector(),
            **unit_field,
            vol.Required(CONF_BAUDRATE, default=baudrate): whole_number(*BAUDRATE_RANGE),
            vol.Required(CONF_PARITY, default="none"): choice("modbus_parity", PARITIES),
            vol.Required(CONF_STOPBITS, default=stopbits): whole_number(1, 2),
        }
    )


def link_settings(transport: str, user_input: Mapping[str, Any]) -> dict[str, Any]:
    """Return the filled-in form as it is stored. A link is shared only if it is spelt alike."""
    settings = {CONF_TRANSPORT: transport, **user_input}
    if transport == Transport.RTU:
        return settings | {CONF_DEVICE: user_input[CONF_DEVICE].strip()}
    return settings | {CONF_HOST: user_input[CONF_HOST].strip().strip("[]")}


async def async_normalise_link(
    hass: HomeAssistant, settings: LinkSettings, others: Iterable[LinkSettings]
) -> None:
    """Spell the host or the port as its other users do, by a name that lasts. Raises InputError."""
    if settings[CONF_TRANSPORT] != Transport.RTU:
        settings[CONF_HOST] = bare_host(settings[CONF_HOST])
        return
    connections = modbus_integration().connection.async_get_connection_info(hass)
    endpoints = (connection.endpoint for connection in connections)
    in_use = [endpoint[1] for endpoint in endpoints if endpoint[0] == "serial"]
    in_use += [other[CONF_DEVICE] for other in others if CONF_DEVICE in other]
    port = settings[CONF_DEVICE].strip()
    settings[CONF_DEVICE] = await hass.async_add_executor_job(stable_name, port, in_use)
