"""One Kalman filter for the capacity, its rate of fade and what the measurements have in common.

Everything is a share of the rating. A measurement's bias is modelled as a ladder: two measurements
share all the error of the less biased one. So repeats average out their scatter alone, and one
precise result shows what the vague ones were wrong by, and corrects those that follow.
"""

from dataclasses import dataclass, field
from math import exp, hypot, sqrt

import numpy as np

from ..units import Z_90
from ..vectors import Vector

CAPACITY, RATE, WANDER, EXCESS, WINDOW, BIASES = range(6)
LADDER = np.append(0.0, np.geomspace(0.007, 0.17, 21))
SIZE = BIASES + len(LADDER) - 1
BIAS_YEARS = 5.0  # a bias drifts with the seasons and with age, and is new after this long
WANDER_YEARS = 10 / 365  # what a rest or a cold week does to the capacity lasts about this long
RISE_YEARS = 0.5  # for about this long, a figure that has risen may only have strayed
RATE_SIGMA = 0.025  # per year, before anything is measured
RATE_DRIFT = 0.15  # the share by which the rate changes in a year
ORDINARY_FADE = 2.0  # a pack may fade this many times faster than the standard curve
# Innovations that keep to one side show a new rate. This is the newest one's weight in their mean.
RUN_WEIGHT = 0.2
RUN_SIGMAS = 2.0  # the most that one counts for, so that it takes three
RATE_STEP = 0.2  # per year: the most that one lets the fade quicken by; it may stop at once

_RUNGS = np.sqrt(np.diff(LADDER**2))
_UNIT = np.eye(SIZE)
_SHOWN = _UNIT[CAPACITY] + _UNIT[WANDER]
_LOSS = _UNIT[EXCESS] - _UNIT[CAPACITY]


@dataclass(frozen=True, slots=True)
class Error:
    """The sigmas of a measurement's error, by how long each part lasts."""

    bias: float
    window: float  # shared by the fits of the same few days
    scatter: float

    def loadings(self, noise: float) -> tuple[Vector, float]:
        """Return what the measurement sees of each state, and its own scatter."""
        row = _SHOWN.copy()
        row[WINDOW] = self.window * noise
        # Whole rungs only, or the filter would read a slope into the biases' small differences.
        rungs = int(np.argmin(np.abs(LADDER - self.bias)))
        row[BIASES : BIASES + rungs] = _RUNGS[:rungs]
        return row, self.scatter * noise


@dataclass(slots=True)
class Filter:
    """The states' mean and covariance, as they are stored."""

    mean: list[float] = field(default_factory=list)
    covariance: bytearray = field(default_factory=bytearray)
    run: float = 0.0  # running mean of the innovations, in sigmas
    lag: float = 0.0  # the same, as a share of the rating, of what the filter has not taken up
    run_years: float = 0.0  # and of the time between them
    noise: float = 1.0  # how many times more the measurements scatter than they claim


@dataclass(slots=True)
class Gaussian:
    """The filter's states at one moment."""

    mean: Vector
    covariance: Vector
    noise: float = 1.0

    @classmethod
    def begin(cls, value: float, error: Error, standard_rate: float) -> Gaussian:
        """Return the states after a first measurement."""
        mean, sigmas = np.zeros(SIZE), np.ones(SIZE)
        mean[CAPACITY], mean[RATE] = value, standard_rate
        sigmas[:WINDOW] = 100.0, hypot(RATE_SIGMA, standard_rate), 0.0, 0.0
        states = cls(mean, np.diag(sigmas**2))
        states.update(value, error)
        return states

    @classmethod
    def of(cls, stored: Filter) -> Gaussian:
        """Return the stored states."""
        return cls(
            np.array(stored.mean),
            np.frombuffer(stored.covariance, "<f8").reshape(SIZE, SIZE).copy(),
            stored.noise,
        )

    def store(self, into: Filter) -> None:
        """Keep the states."""
        into.mean = self.mean.tolist()
        into.covariance = bytearray(((self.covariance + self.covariance.T) / 2).astype("<f8"))

    @property
    def capacity(self) -> float:
        """What the pack holds now."""
        return float(_SHOWN @ self.mean)

    @property
    def sigma(self) -> float:
        """The capacity's."""
        return sqrt(abs(_SHOWN @ self.covariance @ _SHOWN))

    @property
    def rate(self) -> tuple[float, float]:
        """The loss per year, and its sigma."""
        return float(self.mean[RATE]), sqrt(abs(self.covariance[RATE, RATE]))

    @property
    def excess_loss(self) -> float:
        """What has surely been lost beyond ordinary fade: the bottom of its band."""
        loss = _UNIT[EXCESS] - _UNIT[WANDER]
        return float(loss @ self.mean) - Z_90 * sqrt(abs(loss @ self.covariance @ loss))

    def advance(self, years: float, standard_drop: float, wander: float) -> None:
        """Let time pass, in which the standard curve falls by `standard_drop`."""
        risen = min(0.0, self.mean[EXCESS]) * exp(-years / RISE_YEARS)
        settled, kept = exp(-years / WANDER_YEARS), np.ones(SIZE)
        # The lowest rungs are the sensor's gain, which stays.
        kept[WANDER], kept[WINDOW], kept[BIASES + 4 :] = (
            settled,
            settled**2,
            exp(-years / BIAS_YEARS),
        )
        move = _UNIT * kept
        move[:, RATE] += _LOSS * years
        noise = 1 - kept * kept
        noise[WANDER] *= wander**2
        rate = max(abs(self.mean[RATE]), RATE_SIGMA)
        # A fade that would use the pack up within a year does not keep its pace for that long.
        noise[RATE] = drift = (rate * hypot(RATE_DRIFT, rate)) ** 2 * years
        self.mean, self.covariance = (
            move @ self.mean,
            move @ self.covariance @ move.T + _UNIT * noise,
        )
        self.loosen(CAPACITY, sqrt(drift * years**2 / 3 + (standard_drop / 2) ** 2))
        # A pack that ages slowly earns no credit against a later fault.
        self.mean[EXCESS] = max(self.mean[EXCESS] - ORDINARY_FADE * standard_drop, risen)

    def widen_window(self, before: float, after: float) -> None:
        """Treat the part of a bias that exceeds the last one's as a new, independent error."""
        if after > before:
            kept = np.ones(SIZE)
            kept[WINDOW] = before / after
            self.mean, self.covariance = self.mean * kept, self.covariance * np.outer(kept, kept)
            self.covariance[WINDOW, WINDOW] += 1 - kept[WINDOW] ** 2

    def innovation(self, value: float, error: Error) -> tuple[float, float]:
        """Return how far a measurement is from what was expected, and the sigma of that."""
        row, scatter = error.loadings(self.noise)
        return float(value - row @ self.mean), sqrt(abs(row @ self.covariance @ row) + scatter**2)

    def update(self, value: float, error: Error) -> None:
        """Take in a measurement."""
        row, scatter = error.loadings(self.noise)
        shared = self.covariance @ row
        variance = row @ shared + scatter**2
        if variance > 1e-18:
            self.mean = self.mean + shared * (value - row @ self.mean) / variance
            self.covariance = self.covariance - np.outer(shared, shared) / variance
        if not error.window:  # where only fits have risen, falling back again is no loss
            self.forget_rise()

    def forget_rise(self) -> None:
        """Count any loss from here, however far the figure has risen."""
        self.mean[EXCESS] = max(0.0, self.mean[EXCESS])

    def loosen(self, state: int, sigma: float) -> None:
        """Allow for a change of about this size. One of the capacity is a loss, or undoes one."""
        direction = _LOSS if state == CAPACITY else _UNIT[state]
        self.covariance = self.covariance + direction[:, None] * (direction * sigma**2)


def learn(stored: Filter, states: Gaussian, value: float, error: Error, years: float) -> None:
    """Note an innovation, and let the rate change if too many have kept to one side."""
    innovation, sigma = states.innovation(value, error)
    # Leave out the error that recent fits share, which would absorb a steady fade for weeks.
    window = error.window * states.noise
    innovation, sigma = innovation + window * states.mean[WINDOW], hypot(sigma, window / 2)
    sigmas = max(-RUN_SIGMAS, min(RUN_SIGMAS, float(innovation) / (sigma or 1.0)))
    stored.run += RUN_WEIGHT * (sigmas - stored.run)
    stored.run_years += RUN_WEIGHT * (years - stored.run_years) if stored.run_years else years
    if abs(stored.run) > 2.5 * sqrt(RUN_WEIGHT / (2 - RUN_WEIGHT)):
        states.loosen(CAPACITY, stored.run * sigma / 3)
        if stored.run < 0 or states.mean[RATE] > 2 * RATE_SIGMA:  # packs do not grow
            change = RUN_WEIGHT * abs(stored.run) * sigma / max(stored.run_years, 1e-3) / 4
            most = max(RATE_STEP, states.mean[RATE]) if stored.run > 0 else RATE_STEP
            states.loosen(RATE, min(most, change))


def note_lag(stored: Filter, states: Gaussian, value: float, error: Error) -> None:
    """Note how far a measurement still is from the filter that has taken it in."""
    left, _ = states.innovation(value, error)
    left += error.window * states.noise * float(states.mean[WINDOW])
    trust = min(1.0, states.sigma / (hypot(error.bias, error.scatter) or 1.0))
    stored.lag += RUN_WEIGHT * (trust * left - stored.lag)


def learn_noise(stored: Filter, sigmas: float) -> None:
    """Believe the measurements less if their innovations go both ways, and further than claimed."""
    scatter = (
        min((sigmas - stored.run) ** 2, 9.0) if sigmas * stored.run <= 0 else min(sigmas**2, 1.0)
    )
    stored.noise = max(0.4, stored.noise * sqrt(1 + RUN_WEIGHT / 2 * (scatter - 0.7)))
