"""The current sensor's faults, from the loops between one full charge and the next.

The true net charge of a loop is known, so what the count shows instead is

    gain × charge put in + offset × hours showing a current + drain × hours showing none

Capacity is what comes out, so the discharge reading is the scale and only the charge has a gain.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..model.cell import CellModel
from ..vectors import Vector, robust_weight
from .tops import SURE_TOP, Tops
from .track import Track

GAIN_SIGMA = 0.01  # of a BMS's or a shunt's scale, which no full-to-full cycle can show
# Most sensors are good and some are poor: (share of them, sigma).
CHARGE_GAINS = ((0.73, 0.005), (0.24, 0.06), (0.03, 0.4))
OFFSETS_C = ((0.85, 0.001), (0.15, 0.005))
MAX_DEAD_BAND_C = 0.015  # a dead band is expected to hide half its width, but no more than this
DRAIN_SCATTER = 0.4  # what it hides differs between day and night by this share


@dataclass(frozen=True, slots=True)
class SensorFaults:
    """Gain as a share; offset and drain as C-rates."""

    mean: Vector
    covariance: Vector
    loops: int
    misfit_c: float = 0.0  # what they fail to explain, as a current that differs from day to day

    @property
    def scale_sigma(self) -> float:
        """How far the discharge reading may be off: more, if the charge reading disagrees."""
        return float(np.hypot(GAIN_SIGMA, self.mean[0] / 4))


def sensor_faults(
    track: Track, tops: Tops, cell: CellModel, smallest_a: float | None
) -> SensorFaults:
    """Return the posterior over every pairing of a good or poor gain with a good or poor offset."""
    dead_band_c = min((smallest_a or np.inf) * track.per_rating / 2, MAX_DEAD_BAND_C)
    drain_c = max(OFFSETS_C[0][1], dead_band_c)
    pairings = list(product(CHARGE_GAINS, OFFSETS_C))
    shares = np.array([gain[0] * offset[0] for gain, offset in pairings])
    priors = np.array([(gain[1], offset[1], drain_c) for gain, offset in pairings]) ** 2
    exposure, excess, variance = _loops(track, tops)
    variance = variance + (DRAIN_SCATTER * drain_c * exposure[:, 2]) ** 2
    if cell.profile.loses_charge or not len(excess):  # gassing swamps the sensor's errors
        return SensorFaults(
            np.zeros(3),
            np.diag(np.minimum(shares @ priors, [CHARGE_GAINS[1][1] ** 2 / 4, 1, 1]))
            / (1 + 3 * cell.profile.loses_charge),
            0,
        )

    hours, misfit_c = exposure[:, 1] + exposure[:, 2], 0.0
    weights = 1 / variance
    for _ in range(3):
        weighted = exposure.T * weights
        information = weighted @ exposure + np.eye(3) / priors[:, None]
        covariances = np.linalg.inv(information)
        means = covariances @ (weighted @ excess)
        evidence = means @ (weighted @ excess) - np.log(
            np.linalg.det(information) * priors.prod(axis=1)
        )
        odds = shares * np.exp((evidence - evidence.max()) / 2)
        odds /= odds.sum()
        mean = odds @ means
        residual = excess - exposure @ mean
        if len(excess) >= 4:
            unexplained = np.sort(
                (residual**2 / 0.455 - variance) / hours**2
            )  # 0.455: chi-squared's median
            misfit_c = float(np.sqrt(max(0.0, unexplained[len(excess) // 2])))
        whole = variance + (misfit_c * hours) ** 2
        weights = robust_weight(residual / np.sqrt(whole)) / whole
    apart = means - mean
    covariance = np.tensordot(odds, covariances, 1) + (apart.T * odds) @ apart
    covariance[2, 2] += (DRAIN_SCATTER * dead_band_c) ** 2
    return SensorFaults(mean, covariance, len(excess), misfit_c)


def _loops(track: Track, tops: Tops) -> tuple[Vector, Vector, Vector]:
    """Return each loop's exposure to the faults, the excess of its count, and that's variance."""
    sure = tops.depth <= 2 * SURE_TOP
    rows, sigma = tops.rows[sure], tops.sigma[sure]
    exposure = np.diff(track.exposure[rows], axis=0)
    excess = np.diff(tops.count[sure] + tops.depth[sure])
    variance = np.diff(track.variance[rows]) + sigma[1:] ** 2 + sigma[:-1] ** 2
    useful = (variance < 0.1**2) & (exposure[:, 1] + exposure[:, 2] > 0.5)
    return exposure[useful], excess[useful], variance[useful]
