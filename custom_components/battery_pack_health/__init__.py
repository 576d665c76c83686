"""Battery Pack Health: what a battery really holds, and how sure that is.

The science and the command line need no Home Assistant, so the set-up is in `lifecycle`.
"""

from importlib import import_module
import sys
from typing import TYPE_CHECKING

__all__ = [
    "CONFIG_SCHEMA",
    "PLATFORMS",
    "async_remove_entry",
    "async_setup",
    "async_setup_entry",
    "async_unload_entry",
]

# Home Assistant imports this module in an executor, but looks the names up in its event loop.
if TYPE_CHECKING or "homeassistant" in sys.modules:
    from .lifecycle import (
        CONFIG_SCHEMA,
        PLATFORMS,
        async_remove_entry,
        async_setup,
        async_setup_entry,
        async_unload_entry,
    )
else:

    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module(".lifecycle", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
