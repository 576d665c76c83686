"""Which of a BMS's cell and probe inputs are in use, and whether the cells are the whole pack."""

from math import isclose
from typing import Final

from ..sources.attributes import read_attribute
from .sensors import Sensor

# Leads, switches and readings taken a moment apart account for this much.
SUM_TOLERANCE: Final = 0.03
# A JK BMS reports -200 °C for a probe that is not plugged in.
_NO_PROBE_BELOW: Final = -100


def fitted(role: str, inputs: list[Sensor]) -> list[Sensor]:
    """Leave out absent probes, and the last inputs if they read nothing but the first does."""

    def reads(sensor: Sensor) -> bool:
        value = sensor.value
        return value is not None and value > (0 if role == "cells" else _NO_PROBE_BELOW)

    used = list(inputs)
    while reads(used[0]) and used[-1].enabled and not reads(used[-1]):
        used.pop()
    # Probes, unlike cells, can be plugged in with gaps between them.
    return [each for each in used if (each.value or 0) > _NO_PROBE_BELOW] or used


def total_volts(cells: list[Sensor], attribute: str | None) -> float | None:
    """Return the sum of the cells, if each has a reading."""
    volts: list[float | None] = []
    for cell in cells:
        volts += (
            read_attribute("cells", cell.attributes.get(attribute)) if attribute else [cell.value]
        )
    return sum(filter(None, volts)) if volts and all(volts) else None


def adds_up(total: float | None, pack: Sensor) -> bool | None:
    """Whether the cells' sum is this sensor's voltage, if both are known."""
    return isclose(total, pack.value, rel_tol=SUM_TOLERANCE) if total and pack.value else None
