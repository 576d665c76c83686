"""The scale of a pack's current sensor, which only a reference can show.

The evidence stays as the sensor read it. Each measurement says which gain it has been corrected
for, so a better gain corrects the past too, even where the evidence has long been thinned.
"""

from dataclasses import dataclass, replace
from math import hypot, inf, sqrt

from .results import Measurement, Method

# Beyond these, the reference more likely measures something else.
GAIN_RANGE = (0.7, 1.3)
_BY_OWN_SENSOR = (Method.FULL_TO_EMPTY, Method.PARTIAL, Method.CALIBRATION)


@dataclass(frozen=True, slots=True)
class Gain:
    """What the sensor shows for each ampere that leaves the pack."""

    value: float = 1.0
    sigma: float = 0.0  # as a share, on top of the 1 % that any reference is allowed
    since: float | None = None  # when the sensor's scale changed, if it has
    typed: bool = False

    def differs_from(self, other: Gain) -> bool:
        """Say whether the step from another gain is worth judging every measurement again."""
        step = max(abs(self.value - other.value), abs(self.sigma - other.sigma))
        return step > max(0.002, self.sigma / 4)


def corrected(old: Measurement, gain: Gain | None) -> Measurement:
    """Return a measurement under another gain, if it rests on the pack's own sensor."""
    gain = gain or Gain()
    if (
        old.method not in _BY_OWN_SENSOR
        or old.time < (gain.since or -inf)
        or (old.gain, old.gain_sigma) == (gain.value, gain.sigma)
    ):
        return old
    scale = old.gain / gain.value

    def widened(sigma: float) -> float:
        own = sqrt(max(0.0, sigma**2 - (old.gain_sigma * old.capacity) ** 2))
        return scale * hypot(own, gain.sigma * old.capacity)

    return replace(
        old,
        capacity=old.capacity * scale,
        sigma=widened(old.sigma),
        bias=widened(old.bias),
        c_rate=old.c_rate and old.c_rate * scale,
        gain=gain.value,
        gain_sigma=gain.sigma,
    )
