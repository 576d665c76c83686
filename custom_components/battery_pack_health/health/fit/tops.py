"""The ends of charges: how far below full the pack was, from its highest cell."""

from dataclasses import dataclass

import numpy as np

from ..model.cell import VOLTS_TOLERANCE, CellModel
from ..vectors import Indices, Vector
from .track import Track

# LFP rests this high on its upper plateau after a charge. Above that, the share still missing is
# about this many volts over the excess (A123's charge branches, by Plett and CALCE).
LFP_PLATEAU_V, LFP_TOP_V = 3.365, 0.0007
SURE_TOP = 0.02  # a top counts as full if no more than this share is missing


@dataclass(frozen=True, slots=True)
class Tops:
    """One row per top."""

    rows: Indices
    count: Vector  # where the count stood
    depth: Vector  # below full, as a share
    sigma: Vector


def lfp_depth(excess_v: Vector, cell: CellModel) -> Vector:
    """Return the share below full of an LFP cell that rests this far above its upper plateau."""
    at_full = LFP_TOP_V / max(cell.full_v - LFP_PLATEAU_V, 0.05)
    return np.asarray(np.maximum(0.0, LFP_TOP_V / np.maximum(excess_v, 1e-3) - at_full))


def top_depths(
    top_v: Vector, c_rate: Vector, volts_per_c: float, cell: CellModel
) -> tuple[Vector, Vector]:
    """Return how far below full some voltages put the pack, and the sigma, with nothing fitted."""
    profile, charging = cell.profile, np.maximum(c_rate, 0.0)
    tail, floor = profile.tail_hours * charging, profile.full_error_percent / 100
    if cell.is_flat:
        # Slow polarisation adds as much again as a step shows.
        depth = lfp_depth(top_v - 2 * volts_per_c * charging - LFP_PLATEAU_V, cell) + tail
        # Below this it may be a cell still sinking back after a cloud.
        depth = np.maximum(depth, 1.5 * SURE_TOP * (top_v < min(profile.lowest_full_v, cell.top_v)))
        return depth, floor + depth / 2
    # A small current of either sign is sensor noise on a pack that is held full.
    held = (top_v >= cell.top_v) & (c_rate <= profile.tail_c) & (c_rate > -0.005)
    if profile.loses_charge:  # what is still taken goes into gas
        return np.where(held, 0.0, 1.0), floor + tail
    rested_v = top_v - 2 * volts_per_c * c_rate + VOLTS_TOLERANCE * cell.full_v / 2
    depth = np.where(held, tail, 1 - np.interp(rested_v, cell.curve.ys, cell.curve.xs) / 100)
    return depth, floor + np.where(held, tail / 2, depth / 2 + 0.003 + 0.05 * np.abs(c_rate))


def highest_rested_v(track: Track, volts_per_c: float) -> float:
    """Return how high the cells come to rest, which one stray bin does not decide."""
    charging = np.maximum(track.bins["current_a"], 0) * track.per_rating
    rested_v = np.sort(track.bins["high_v"] - 2 * volts_per_c * charging)
    return float(rested_v[-1 - (len(rested_v) > 50)])


def find_tops(track: Track, cell: CellModel, volts_per_c: float) -> Tops:
    """Return, of each stay near the top, the last moment at which the pack was at its fullest."""
    near = np.flatnonzero(track.bins["top_v"] > cell.curve.y_at(93))
    c_rate = track.column("top_a", near) * track.per_rating
    top_v = track.column("top_v", near)
    if len(near) and not (cell.is_flat or cell.profile.loses_charge or cell.spec.full_voltage):
        # Some cells are made to go higher, and are full only there.
        top_v -= max(0.0, highest_rested_v(track, volts_per_c) - cell.profile.full_v)
    depth, sigma = top_depths(top_v, c_rate, volts_per_c, cell)
    # If no bin is near full, offer the one with the highest voltage, for the fit to weigh.
    rank = np.minimum(depth + sigma / 2, 0.1) - 1e-3 * (top_v - 2 * volts_per_c * c_rate) * (
        depth + sigma / 2 > 0.1
    )
    count = track.count[near] + track.column("discharged_ah", near) * track.per_rating
    picked: list[int] = []
    best = peak = 0.0
    variance = track.variance[near].tolist()
    lowest = np.minimum.reduceat(track.count, near).tolist() if len(near) else []
    rows = zip(rank.tolist(), count.tolist(), strict=True)
    for index, (value, position) in enumerate(rows):
        left = index and (
            peak - lowest[index - 1] > 0.05 or variance[index] - variance[index - 1] > 1e-3
        )
        if not index or left:
            picked.append(index)
            best, peak = value, position
        elif value <= best + (0.002 if best < SURE_TOP else 0.0):
            picked[-1], best = index, min(best, value)
        peak = max(peak, position)
    return Tops(near[picked], count[picked], depth[picked], sigma[picked])
