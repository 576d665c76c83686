"""Each pack's gain, from a reference sensor that carries the sum of their currents.

    reference = Σ (scale + charge term while charging) × pack's reading + offset

The sum fixes the common scale closely. Only the small differences in how the packs share the
current tell their scales apart, so those stay vague, and the sigmas say so.
"""

from dataclasses import dataclass

import numpy as np

from ..evidence.flows import SLOT_SECONDS
from ..gain import GAIN_RANGE, Gain
from ..units import HOUR
from ..vectors import Mask, Vector, robust_weight

# Priors: of the scale that the packs share, of each one's own, and of its charge against discharge.
COMMON_SIGMA, OWN_SIGMA, CHARGE_SIGMA = 0.3, 0.05, 0.03
OFFSET_C_SIGMA = 0.005
# The readings' own errors would pass for differences between the packs, and do not average out.
# Counting the slots as no more than this many keeps such differences below the prior's weight.
INDEPENDENT_SLOTS = 100
LEAST_MISFIT = 0.001  # of the flow
# The shares vary with the current, so a sensor that is not quite linear passes for this much gain.
LINEARITY_SIGMA = 0.015
MAX_MISFIT = 0.1  # a reference that fits worse carries another current
MOVING_C_RATE = 0.01
MIN_SLOTS, MIN_DISCHARGE = 24, 0.5  # the latter in ratings
CHANGE_SHARE = 0.02  # a step in the scale, as when a BMS is calibrated


@dataclass(frozen=True, slots=True)
class Gains:
    """What the comparison shows. With no gains, the reference does not carry the packs' sum."""

    packs: tuple[Gain, ...] = ()
    total_sigma: float = 0.0  # of the sum of the corrected currents, as a share
    changed: float | None = None  # when the scale took a step, which makes the rest void


def fit_gains(times: Vector, variances: Vector, net_ah: Vector, rated: float) -> Gains | None:
    """Return the gains, or None while too little has flowed past all the sensors at once.

    The last column of `net_ah` is the reference's, and `rated` is the whole bank's.
    """
    packs_ah, reference_ah = net_ah[:, :-1], net_ah[:, -1]
    slot_ah = rated * SLOT_SECONDS / HOUR
    total = packs_ah.sum(axis=1)
    sizes = np.abs(packs_ah).sum(axis=1)
    rows = (sizes > MOVING_C_RATE * slot_ah) & np.isfinite(reference_ah)
    # If the packs' currents cancel while the reference shows a flow, one has the wrong sign.
    cancelled = rows & (np.abs(total) < sizes / 4) & (np.abs(reference_ah) > sizes / 2)
    if cancelled[rows][-MIN_SLOTS:].sum() == MIN_SLOTS:
        return Gains()
    rows &= np.abs(total) > MOVING_C_RATE * slot_ah
    times, packs_ah, total, seen = times[rows], packs_ah[rows], total[rows], reference_ah[rows]
    if len(times) < MIN_SLOTS or -total[total < 0].sum() < MIN_DISCHARGE * rated:
        return None
    seen = seen * np.sign(np.sign(seen * total).sum())  # either sign convention will do
    count = packs_ah.shape[1]
    design = np.column_stack([packs_ah, np.maximum(packs_ah, 0), np.full(len(total), slot_ah)])
    prior = np.diag(np.square([OWN_SIGMA] * count + [CHARGE_SIGMA] * count + [OFFSET_C_SIGMA]))
    prior[:count, :count] += COMMON_SIGMA**2
    expected = np.append(np.ones(count), np.zeros(count + 1))

    flow = float(np.median(np.abs(total)))
    size = np.hypot(total, flow)  # errors grow with the current
    sampling = variances[rows] / size**2
    steady = sampling <= np.median(sampling)
    residual = (seen - total * np.median(seen / total)) / size
    for _ in range(8):
        misfit = max(LEAST_MISFIT, 1.48 * float(np.median(np.abs(residual[steady]))))
        sigma = np.sqrt(misfit**2 + sampling)
        weights = robust_weight(residual / sigma) / (sigma * size) ** 2
        weighted = design.T * weights * min(1.0, INDEPENDENT_SLOTS / len(total))
        covariance = np.linalg.inv(weighted @ design + np.linalg.inv(prior))
        mean = expected + covariance @ weighted @ (seen - design @ expected)
        residual = (seen - design @ mean) / size

    scales, covariance = mean[:count], covariance[:count, :count]
    if changed := _step(times, seen / total, np.abs(total) >= flow):
        return Gains(changed=changed)
    plausible = all(1 / GAIN_RANGE[1] < scale < 1 / GAIN_RANGE[0] for scale in scales)
    offset_ah = slot_ah * np.clip(mean[-1], -2 * OFFSET_C_SIGMA, 2 * OFFSET_C_SIGMA)
    if misfit > MAX_MISFIT or not plausible or _is_one_sided(total, seen - offset_ah):
        return Gains()
    shares = np.abs(packs_ah).sum(axis=0) / np.abs(packs_ah).sum()
    apart = np.eye(count) - shares  # what leaves the sum as it is
    covariance = covariance + LINEARITY_SIGMA**2 * apart @ apart.T
    # Noise averages out. What one slot's residual shares with the next does not: it is a current
    # that only one side sees, and as much again may have passed for gain.
    clipped = np.clip(residual, -3 * sigma, 3 * sigma)
    covariance += max(0.0, float(np.mean(clipped[1:] * clipped[:-1])))
    sigmas = np.sqrt(covariance.diagonal()) / scales
    return Gains(
        tuple(map(Gain, (1 / scales).tolist(), sigmas.tolist(), strict=True)),
        float(np.sqrt(shares @ covariance @ shares)),
    )


def _is_one_sided(total: Vector, seen: Vector) -> bool:
    """Say whether charge and discharge differ beyond a sensor's error, as past a bypass."""
    ratios = []
    for side in filter(np.any, (total < 0, total > 0)):
        heavy = side & (np.abs(total) >= np.median(np.abs(total[side])))
        ratios.append(np.median(seen[heavy] / total[heavy]))
    return bool(np.ptp(ratios) > 5 * CHARGE_SIGMA)


def _step(times: Vector, ratios: Vector, strong: Mask) -> float | None:
    """Return when the ratio of the reference to the packs' sum took a lasting step, if it did."""
    times, ratios = times[strong], ratios[strong]
    count = len(times)
    if count < 2 * MIN_SLOTS:
        return None
    # Where the running sum of the ranks strays furthest (Pettitt's test).
    ranks = np.argsort(np.argsort(ratios)) - (count - 1) / 2
    at = int(np.argmax(np.abs(ranks.cumsum()))) + 1
    if min(at, count - at) < MIN_SLOTS:
        return None
    before, after = float(np.median(ratios[:at])), float(np.median(ratios[at:]))
    apart = np.append(ratios[:at] - before, ratios[at:] - after)
    # Charge and discharge may have ratios of their own, so the scatter is that of nearly all slots.
    scatter = float(np.quantile(np.abs(apart), 0.8))
    lasting = abs(after - before) > max(CHANGE_SHARE, 3 * scatter)
    return float(times[at]) - SLOT_SECONDS if lasting else None
