"""A day's sun, household load and temperature, minute by minute. Noon is at 12:00 UTC."""

from collections.abc import Iterator

import numpy as np

from .electrodes import Array
from .traits import Traits

DAY_MINUTES = 1440
HOURS = (np.arange(DAY_MINUTES) + 1) / 60
NIGHT_HOURS = 14  # for which the sun does not carry the house
CLOUD_MINUTES = 15  # how long the sky stays as it is, on average
APPLIANCE_MINUTES = 20  # and the same for what is switched on
MAX_RATE_C = 0.5  # the inverter's limit, either way

_SUN = np.maximum(np.cos((HOURS - 12) * np.pi / 12), 0)
_HABIT = 0.7 + 1.3 * np.exp(-(((HOURS - 19.5) / 2) ** 2)) + 0.6 * np.exp(-((HOURS - 7) ** 2))


def days(traits: Traits, random: np.random.Generator) -> Iterator[tuple[Array, Array]]:
    """Yield each day's surplus of sun over load, in A, and its air temperature."""
    usable_ah = traits.rated_ah * traits.health_percent / 100 * (1 - traits.floor_percent / 100)
    mean_load_a = traits.night_use * usable_ah / NIGHT_HOURS
    clear_a = traits.solar_surplus * mean_load_a * _SUN / _SUN.mean()
    limit_a, front, warmth_c = MAX_RATE_C * traits.rated_ah, 0.0, 0.0
    while True:
        front = 0.6 * front + random.normal(0, 0.25)  # dull days come in runs
        cloudy = random.random(DAY_MINUTES) < traits.cloudiness + front
        sky = np.where(cloudy, random.uniform(0.1, 0.7, DAY_MINUTES), 1.0)
        appliances = 0.5 + random.exponential(0.5, DAY_MINUTES)
        load_a = mean_load_a * random.lognormal(0, 0.15) * _HABIT / _HABIT.mean()
        load_a *= _held(appliances, APPLIANCE_MINUTES, random) * random.normal(1, 0.05, DAY_MINUTES)
        surplus_a = clear_a * _held(sky, CLOUD_MINUTES, random) - load_a

        before_c, warmth_c = warmth_c, 0.85 * warmth_c + random.normal(0, 1)
        air_c = traits.temperature_c + np.linspace(before_c, warmth_c, DAY_MINUTES)
        air_c += traits.temperature_swing_c * np.cos((HOURS - 16) * np.pi / 12)
        yield np.clip(surplus_a, -limit_a, limit_a), air_c


def _held(values: Array, minutes: float, random: np.random.Generator) -> Array:
    """Keep each value for a random spell."""
    spells = np.cumsum(random.random(DAY_MINUTES) < 1 / minutes)
    held: Array = values[spells % DAY_MINUTES]
    return held
