"""What the coordinator expects of a live source."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_SOURCE
from ..health.sample import Sample
from .settings import SourceSettings

type SampleListener = Callable[[Sample], None]


class Problem(NamedTuple):
    """Something for the user to repair: the key of its text, and what the text names."""

    kind: str
    details: dict[str, str]


class Source[S: SourceSettings = SourceSettings](ABC):
    """Delivers one pack's samples, raw and in order."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, deliver: SampleListener) -> None:
        self.hass = hass
        self.entry = entry
        self._settings: S = entry.data[CONF_SOURCE]
        self._deliver = deliver

    @property
    def settings(self) -> S:
        """The settings that it runs with, which the entry's may be ahead of."""
        return self._settings

    @abstractmethod
    async def async_start(self) -> None:
        """Begin delivering. Neither waits for the device nor fails when it is off."""

    @abstractmethod
    async def async_stop(self) -> None:
        """Stop, and let go of ports, connections and listeners."""

    @property
    @abstractmethod
    def heard_at(self) -> float | None:
        """When the pack last really reported, in POSIX seconds."""

    @property
    @abstractmethod
    def claimed_health_percent(self) -> float | None:
        """What the BMS says of its own health."""

    @abstractmethod
    def problems(self) -> Iterable[Problem]:
        """Return what is wrong with the source's settings now."""

    @abstractmethod
    def describe(self) -> str:
        """Return the source's state for the debug log, in words that change only when it does."""

    @abstractmethod
    def diagnostics(self) -> dict[str, Any]:
        """Return what helps to find a fault, free of keys, hosts and serial numbers."""
