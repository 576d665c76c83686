"""Years of use, written as a state of charge and a temperature, and fed to a closed system."""

from dataclasses import replace

import numpy as np

from custom_components.battery_pack_health.health.sample import Period, Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec

from .helpers import DAY, HOUR, START, replay

KWH = 10.0
CLOSED = PackSpec(chemistry=Chemistry.LFP, cells=1, rated_ah=KWH, closed_rated_kwh=KWH)


def hours_of(days):
    return np.arange(days * 24 + 1.0)


def daily(hours, low, high=1.0):
    """Return a solar day's SoC: it fills by noon, waits, and is emptied by the early morning."""
    shape = np.interp(hours % 24, [0, 4, 7, 12, 17, 24], [0.3, 0, 0, 1, 1, 0.3])
    return low + (high - low) * shape


def seasons(hours, mean, yearly=0.0, day=0.0):
    return mean + yearly * np.sin(hours / 8760 * 2 * np.pi) + day * np.sin(hours / 24 * 2 * np.pi)


def samples_for(soc, celsius, start=START):
    celsius = np.broadcast_to(celsius, soc.shape)
    power = np.diff(soc, prepend=soc[0]) * KWH * 1000
    return [
        Sample(start + at * HOUR, None, None, (t,), 100 * s, power=w, period=Period(HOUR))
        for at, (s, t, w) in enumerate(
            zip(soc.tolist(), celsius.tolist(), power.tolist(), strict=True)
        )
    ]


def live(soc, celsius, **spec):
    """Return the snapshot after such a life, an hour a step."""
    monitor = replay(samples_for(soc, celsius), replace(CLOSED, **spec))
    return monitor.snapshot(START + len(soc) / 24 * DAY)
