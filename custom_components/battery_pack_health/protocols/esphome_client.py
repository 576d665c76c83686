"""The connection behind `esphome.connect`: all that needs the ESPHome library."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from math import isfinite
from typing import Any

from aioesphomeapi import core, model
from aioesphomeapi.client import APIClient
from aioesphomeapi.util import fix_float_single_double_conversion
from zeroconf.asyncio import AsyncZeroconf

from .esphome import (
    CONF_HOST,
    CONF_KEY,
    CONF_MAC,
    CONF_PORT,
    Entity,
    KeyNeededError,
    Kind,
    NodeAddress,
    NotEncryptedError,
    NotEsphomeError,
    OtherNodeError,
    PasswordError,
    SilentNodeError,
    State,
    UnknownHostError,
)
from .reading import LinkError, WrongKeyError

# A node sends all its last states well within a second. One that never comes is missing.
STATES_SECONDS = 5.0

# The first that fits counts, so subclasses stand before their parents.
_ERRORS: tuple[tuple[type[core.APIConnectionError], type[LinkError]], ...] = (
    (core.EncryptionErrorAPIError, LinkError),  # a damaged frame, after the key was accepted
    (core.InvalidEncryptionKeyAPIError, WrongKeyError),
    (core.RequiresEncryptionAPIError, KeyNeededError),
    (core.EncryptionPlaintextAPIError, NotEncryptedError),
    (core.InvalidAuthAPIError, PasswordError),
    (core.BadMACAddressAPIError, OtherNodeError),
    (core.ResolveAPIError, UnknownHostError),
    (core.ProtocolAPIError, NotEsphomeError),
    (core.TimeoutAPIError, SilentNodeError),
)


_INFO_KINDS: dict[type, Kind] = {
    model.SensorInfo: Kind.NUMBER,
    model.BinarySensorInfo: Kind.FLAG,
    model.TextSensorInfo: Kind.TEXT,
}
_STATE_KINDS: dict[type, Kind] = {
    model.SensorState: Kind.NUMBER,
    model.BinarySensorState: Kind.FLAG,
    model.TextSensorState: Kind.TEXT,
}


class Connection:
    """An open link to a node, and what the node says of itself."""

    def __init__(
        self, client: APIClient, device: model.DeviceInfo, entities: list[model.EntityInfo]
    ) -> None:
        self.name = device.friendly_name or device.name
        self.mac = device.mac_address.replace(":", "").lower()
        self.version = device.esphome_version
        self.units: dict[Entity, str] = {}
        self._client = client
        self._entities: dict[tuple[Kind | None, int, int], Entity] = {}
        owners = {owner.device_id: owner.name for owner in device.devices}
        for info in entities:
            if kind := _INFO_KINDS.get(type(info)):
                name = f"{owners.get(info.device_id, '')} {info.name}".strip() or self.name
                self._entities[kind, info.device_id, info.key] = (kind, name)
                self.units[kind, name] = getattr(info, "unit_of_measurement", "")

    def subscribe(self, listener: Callable[[Entity, State], None]) -> None:
        """Hear each entity's last state, and then each new report."""

        def heard(message: Any) -> None:
            kind = _STATE_KINDS.get(type(message))
            if entity := self._entities.get((kind, message.device_id, message.key)):
                listener(entity, _state(message))

        self._client.subscribe_states(heard)

    async def states(self) -> dict[Entity, State]:
        """Return each entity's last state."""
        states: dict[Entity, State] = {}
        complete = asyncio.Event()

        def collect(entity: Entity, state: State) -> None:
            states[entity] = state
            if len(states) == len(self.units):
                complete.set()

        self.subscribe(collect)
        with suppress(TimeoutError):
            await asyncio.wait_for(complete.wait(), STATES_SECONDS)
        return states

    async def ping(self) -> None:
        """Return once the node has shown that it is still there."""
        await self._client.device_info()


def _state(message: model.SensorState | model.BinarySensorState | model.TextSensorState) -> State:
    if message.missing_state:
        return None
    if isinstance(message, model.SensorState):
        value = message.state
        return fix_float_single_double_conversion(value) if isfinite(value) else None
    return message.state


@asynccontextmanager
async def connect(
    settings: NodeAddress,
    zeroconf: AsyncZeroconf | None,
    on_close: Callable[[], None],
) -> AsyncIterator[Connection]:
    """Hold a connection for the length of a block, in which any failure is a LinkError."""

    async def closed(_expected: bool) -> None:
        on_close()

    client = APIClient(
        settings[CONF_HOST],
        settings[CONF_PORT],
        noise_psk=settings.get(CONF_KEY),
        expected_mac=settings.get(CONF_MAC),
        zeroconf_instance=zeroconf,
        client_info="Battery Pack Health",
        provide_time=False,
    )
    try:
        await client.connect(closed, login=True, log_errors=False)
        device, entities, _ = await client.device_info_and_list_entities()
        connection = Connection(client, device, entities)
        # The library checks this only on an encrypted link.
        if settings.get(CONF_MAC) not in (None, connection.mac):
            raise OtherNodeError("another ESPHome node has this address")
        yield connection
    except core.APIConnectionError as error:
        kind = next((ours for theirs, ours in _ERRORS if isinstance(error, theirs)), LinkError)
        raise kind(str(error)) from error
    finally:
        await client.disconnect(force=True)
