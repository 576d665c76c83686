"""The entity that says whether a pack is switched on."""

from homeassistant.const import (
    STATE_IDLE,
    STATE_OFF,
    STATE_STANDBY,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
)

# An ignition or a ride mode has many ways to be on, and few to be off.
_OFF = {STATE_OFF, STATE_STANDBY, STATE_IDLE, "parked", "sleep", "false", "0", "0.0"}


def is_switched_on(state: str | None) -> bool | None:
    """Read a switch's state. None where it is not known."""
    if not state or state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
        return None
    return state.lower() not in _OFF
