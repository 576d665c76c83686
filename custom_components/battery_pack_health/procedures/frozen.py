"""Notice a voltage sensor that goes on reporting, but no longer measures."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..health.curve import Curve
from .codes import Reason
from .guards import Trip
from .limits import LARGEST_SHARE

# A sensor is taken to be this coarse, per cell, until it has shown a smaller step.
COARSEST_VOLTS = 0.05
# A cell that warms up, or a load that eases off, can hide this much of a fall.
HIDDEN_VOLTS = 0.01
# Even on a steep curve the voltage may stand for a while, as lead-acid's does after its first dip.
LEAST_SHARE = 0.2


@dataclass(slots=True)
class Stillness:
    """How much charge has passed since a voltage last changed."""

    volts: float
    step_volts: float = COARSEST_VOLTS
    still_ah: float = 0.0
    frozen: bool = False


class FrozenWatch:
    """A reading is frozen once more charge has passed than the flattest part of the curve holds."""

    def __init__(self, curve: Curve, rated_ah: float, sensors: dict[str, Stillness]) -> None:
        self._curve, self._rated_ah = curve, rated_ah
        self._sensors = sensors

    def update(self, role: str, volts: float, moved_ah: float) -> None:
        """Take in a voltage per cell, and the charge that should have moved it."""
        sensor = self._sensors.setdefault(role, Stillness(volts))
        if change := abs(volts - sensor.volts):
            self._sensors[role] = Stillness(volts, min(sensor.step_volts, change))
        else:
            sensor.still_ah += moved_ah
            share = abs(sensor.still_ah) / self._rated_ah
            sensor.frozen = share > LEAST_SHARE and share > self._flat_share(sensor.step_volts)

    def trip(self, cell_volts: Mapping[str, float]) -> Trip | None:
        """Trip on a frozen sensor, for as long as it stays at its value."""
        for role, sensor in self._sensors.items():
            if sensor.frozen and cell_volts.get(role) == sensor.volts:
                return Trip(Reason.STALE_READING, role)
        return None

    def _flat_share(self, step_volts: float) -> float:
        """Return the most of its rating that a cell can pass within one step of its sensor."""
        curve, band_volts = self._curve, step_volts + HIDDEN_VOLTS
        percent = max(curve.x_at(curve.y_at(soc) + band_volts) - soc for soc in range(100))
        return LARGEST_SHARE * percent / 100
