"""A read-only connection to an ESPHome node, over its native API."""

from collections.abc import Callable
from contextlib import AbstractAsyncContextManager
from enum import StrEnum
from typing import TYPE_CHECKING, Final, NotRequired, TypedDict

from .reading import LinkError, WrongKeyError

if TYPE_CHECKING:
    from zeroconf.asyncio import AsyncZeroconf

    from .esphome_client import Connection

CONF_HOST: Final = "host"
CONF_PORT: Final = "port"
CONF_KEY: Final = "encryption_key"
CONF_MAC: Final = "mac"
DEFAULT_PORT: Final = 6053

type State = float | bool | str | None


class NodeAddress(TypedDict):
    """How to reach a node. With its MAC address, no other node is accepted in its place."""

    host: str
    port: int
    encryption_key: NotRequired[str | None]
    mac: NotRequired[str]


class KeyNeededError(WrongKeyError):
    """The node wants encryption, and no key was given."""

    reason = "esphome_key_needed"


class NotEncryptedError(WrongKeyError):
    """A key was given, and the node has none. Falling back would let anyone pose as the node."""

    reason = "esphome_not_encrypted"


class PasswordError(LinkError):
    """The node wants an API password, which ESPHome has withdrawn."""

    reason = "esphome_password"


class UnknownHostError(LinkError):
    """The host name could not be resolved."""

    reason = "esphome_unknown_host"


class NotEsphomeError(LinkError):
    """Something answered, in another protocol."""

    reason = "esphome_not_esphome"


class SilentNodeError(LinkError):
    """Nothing answered in time."""

    reason = "esphome_no_answer"


class OtherNodeError(LinkError):
    """Another node has taken the address."""

    reason = "esphome_other_node"


class Kind(StrEnum):
    """The kinds of entity that are read."""

    NUMBER = "number"
    FLAG = "flag"
    TEXT = "text"


# An entity goes by its name, after its sub-device's if it has one.
type Entity = tuple[Kind, str]


def connect(
    settings: NodeAddress,
    zeroconf: AsyncZeroconf | None = None,
    on_close: Callable[[], None] = lambda: None,
) -> AbstractAsyncContextManager[Connection]:
    """Hold a connection for the length of a block, in which any failure is a LinkError."""
    from . import esphome_client

    return esphome_client.connect(settings, zeroconf, on_close)
