"""Charges that went round the current sensor, as from an alternator wired to the battery."""

from collections.abc import Iterator
from math import inf

import numpy as np

from ..evidence.bins import REST_C_RATE, Bins, starts
from ..evidence.legs import MIN_SWING_SHARE, TURN_SHARE
from ..model.cell import CellModel
from ..units import HOUR, MINUTE
from ..vectors import Mask, Vector


def with_bypassed_charges(bins: Bins, cell: CellModel, volts_per_c: float) -> Bins:
    """Make one vague bin of charge of each long climb of the voltage with no charge counted."""
    rated_ah = cell.spec.rated_ah
    rested_v = bins["low_v"] - 2 * volts_per_c * bins["current_a"] / rated_ah
    soc = np.interp(rested_v, cell.curve.ys, cell.curve.xs) / 100
    uncounted = bins["charged_ah"] <= REST_C_RATE * rated_ah * bins["seconds"] / HOUR
    # A current that may have been stuck has a variance of its own.
    uncounted &= (bins["low_v"] > 0) & (bins["unsure_seconds"] <= bins["zero_seconds"])
    uncounted[1:] &= starts(bins)[1:] - bins["time"][:-1] < MINUTE
    # LFP and lead-acid recover as far by resting, but never to a charger's voltage.
    recovers = cell.is_flat or cell.profile.loses_charge
    on_charge = bins["top_v"] > recovers * min(cell.profile.lowest_full_v, cell.top_v)
    if not (climbs := list(_climbs(soc, uncounted, on_charge))):
        return bins
    bins, kept = bins.copy(), np.ones(len(bins), bool)
    for trough, peak in climbs:
        whole, last = bins[trough + 1 : peak + 1], bins[peak]
        last["seconds"], last["top_v"] = whole["seconds"].sum(), whole["top_v"].max()
        last["charged_ah"] = (soc[peak] - soc[trough]) * rated_ah
        last["variance_ah2"] = (rated_ah / 2) ** 2
        last["zero_seconds"] = last["low_v"] = last["top_a"] = 0.0
        kept[trough + 1 : peak] = False
    return np.asarray(bins[kept])


def _climbs(soc: Vector, uncounted: Mask, on_charge: Mask) -> Iterator[tuple[int, int]]:
    """Yield the trough and the peak of each, passing over the dips that clouds make."""
    trough = peak = 0
    low = high = inf
    rows = zip(soc.tolist(), uncounted.tolist(), on_charge.tolist(), strict=True)
    for index, (now, unseen, held) in enumerate([*rows, (0.0, False, False)]):
        climbed = high > low + MIN_SWING_SHARE
        if not unseen or now <= low or (climbed and now < high - TURN_SHARE):
            if climbed:
                yield trough, peak
            trough = index
            low = high = now if unseen else inf
        elif held and now > high - TURN_SHARE / 5:
            peak, high = index, max(high, now)
