"""Power that obeys each "off" and then comes back, as by a timer or an automation."""

from math import inf

# Power that comes on unasked twice within this time must stay off as long to count as off.
CALM_SECONDS = 60.0
# A pulse of this many times the idle current is no meter's noise.
PULSE_IDLES = 5.0


class Relapses:
    """`role` names what keeps coming back."""

    def __init__(self) -> None:
        self.role: str | None = None
        self._was_off = False
        self._calm_seconds = inf  # since it last came on

    def follow(self, seen_on: str | None, seconds: float, *, wanted: bool) -> None:
        """Take in the role that shows power now, and whether any was asked for."""
        self._calm_seconds += seconds
        recent = self._calm_seconds <= CALM_SECONDS
        if seen_on and self._was_off and not wanted:
            self.role, self._calm_seconds = seen_on if recent else None, 0.0
        elif not recent:
            self.role = None
        self._was_off = not (seen_on or wanted)
