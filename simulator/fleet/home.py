"""One home from its seed: what it logged, and what was true."""

from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from ..home import DAY_SECONDS, START
from . import meters, weather
from .electrodes import Array
from .inverter import Inverter
from .string import String
from .traits import Traits, draw


@dataclass(frozen=True, slots=True)
class FleetHome:
    """A home's traits, its log and its truth."""

    traits: Traits
    log: meters.Log
    daily_capacity_ah: Array
    cell_capacities_ah: Array  # on the last day
    minutes: Array  # the end of each, in POSIX seconds
    soc_percent: Array  # the true one, at those times

    def true_capacity_ah(self, time: float) -> float:
        """Return the charge from the first cell at its full voltage to the first at its empty one.

        Both are open-circuit voltages. It is the whole string's, whatever part the home uses.
        """
        noons = START + DAY_SECONDS * (np.arange(len(self.daily_capacity_ah)) + 0.5)
        return float(np.interp(time, noons, self.daily_capacity_ah))


def simulate(seed: int, days: int = 30, **overrides: Any) -> FleetHome:
    """Live a home's days from midnight. Any field of `Traits` can be given instead of drawn."""
    if days < 1:
        raise ValueError("a home needs at least one day")
    traits = draw(seed, **overrides)
    # A stream each, so that other sensors or a fault leave the weather as it was.
    for_cells, for_weather, for_inverter, for_meters = np.random.default_rng(seed).spawn(4)
    string = String(traits, for_cells)
    inverter = Inverter(string, for_inverter)
    lived = [
        inverter.live(day, surplus_a, air_c)
        for day, (surplus_a, air_c) in enumerate(islice(weather.days(traits, for_weather), days))
    ]
    minutes = START + 60.0 * np.arange(1, days * weather.DAY_MINUTES + 1)
    return FleetHome(
        traits,
        meters.read(traits, lived, minutes, for_meters),
        daily_capacity_ah=np.array([day.capacity_ah for day in lived]),
        cell_capacities_ah=string.capacities_ah(days - 1),
        minutes=minutes,
        soc_percent=100 * np.concatenate([day.soc for day in lived]),
    )
