"""What a loaded config entry holds."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from homeassistant.config_entries import ConfigEntry

if TYPE_CHECKING:
    from .coordinator import PackCoordinator
    from .history.importer import Importer
    from .runs.manager import PackTests

type PackConfigEntry = ConfigEntry[PackRuntime]


@dataclass(slots=True)
class PackRuntime:
    """The working parts of one pack."""

    coordinator: PackCoordinator
    tests: PackTests
    importer: Importer
