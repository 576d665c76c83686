"""The bins as a path: where the raw count stood at each, and how far that can be trusted.

Charges are shares of the rating, and currents are C-rates.
"""

from dataclasses import dataclass

import numpy as np

from ..evidence.bins import Bins, starts
from ..model.cell import CellModel
from ..units import HOUR
from ..vectors import Indices, Mask, Vector

# What a gap may hide with no BMS to ask, per hour: after a load, and between two rests.
GAP_C_RATE, RESTING_GAP_C_RATE = 0.1, 0.005
# A BMS's point of SoC is within this share of a point of the rating, and it rounds to one.
BMS_SCALE_SIGMA, BMS_ROUNDING = 0.25, 0.01
BMS_NEIGHBOURS = 30  # it is judged by this many bins on either side, which make about a cycle
# The share of the charge put in that goes missing from one day to the next, unlike the rest.
LITHIUM_LOSS_SIGMA, GASSING_LOSS_SIGMA = 0.005, 0.15
# Time constants of diffusion in the particles and of the electrode's evening out.
POLARISATION_HOURS = (0.2, 1.5)
HYSTERESIS_SHARE = 0.04  # the charge that takes a cell 63 % of the way to the other branch


@dataclass(frozen=True, slots=True)
class Track:
    """One row per bin. The running sums stand at the bin's end."""

    bins: Bins
    count: Vector  # net charge
    variance: Vector  # running sum, of the count
    # What the count is wrong by for a unit of each of the sensor's three faults: see sensors.py.
    exposure: Vector
    gap_hours: Vector  # before the bin
    leaps: Mask  # where the BMS's SoC leapt, and so the count may have slipped
    per_rating: float

    def column(self, name: str, rows: Indices | slice = slice(None)) -> Vector:
        """Return one of the bins' columns."""
        return np.asarray(self.bins[name][rows], dtype=float)

    def index_at(self, time: float) -> int:
        """Return the first bin that ends at or after a time."""
        return min(int(np.searchsorted(self.bins["time"], time)), len(self.bins) - 1)


def follow(bins: Bins, cell: CellModel) -> Track:
    """Return the path through some bins."""
    per_rating = 1 / cell.spec.rated_ah
    charged = bins["charged_ah"].astype(float) * per_rating
    net = charged - bins["discharged_ah"] * per_rating
    zero_hours = np.minimum(bins["zero_seconds"], bins["seconds"]).astype(float) / HOUR
    gap_hours = np.zeros(len(bins))
    gap_hours[1:] = (starts(bins)[1:] - bins["time"][:-1]) / HOUR
    variance = bins["variance_ah2"].astype(float) * per_rating**2
    bms_moved = np.full(len(bins), np.nan)
    bms_moved[1:] = np.diff(bins["soc"]) / 100
    unbroken = gap_hours <= 0.01
    believed = np.where(bms_counts(net, np.where(unbroken, bms_moved, np.nan)), bms_moved, np.nan)
    variance, leaps = _checked_by_bms(
        np.minimum(variance, 1.0), net, np.where(unbroken, believed, np.nan)
    )
    # A charge's loss is one error for all of it, not one for each bin, and no BMS sees it.
    loss_sigma = GASSING_LOSS_SIGMA if cell.profile.loses_charge else LITHIUM_LOSS_SIGMA
    variance += charged * loss_sigma**2
    _widen_for_held_currents(bins, net, bms_moved, variance)
    for index in np.flatnonzero(gap_hours > 0.01).tolist():
        unseen, sigma = _gap(bins, index, gap_hours[index], believed[index] - net[index], cell)
        net[index] += unseen
        variance[index] += sigma**2
    exposure = np.column_stack([charged, bins["seconds"] / HOUR - zero_hours, zero_hours])
    return Track(
        bins, net.cumsum(), variance.cumsum(), exposure.cumsum(axis=0), gap_hours, leaps, per_rating
    )


def bms_counts(net: Vector, bms_moved: Vector) -> Mask:
    """Return where the BMS's SoC keeps within a factor of two of most of the count around it.

    One that is stuck, coarse, read from the voltage or another pack's does not.
    """
    agrees = (bms_moved - net / 2) * (bms_moved - 2 * net) <= 0
    votes = np.where(np.isnan(bms_moved), 0.0, np.where(agrees, net**2, -(net**2)))
    around = np.convolve(votes, np.ones(2 * BMS_NEIGHBOURS + 1))[BMS_NEIGHBOURS:-BMS_NEIGHBOURS]
    return around > -((2 * BMS_ROUNDING) ** 2)  # too little charge to move it says nothing


def _gap(
    bins: Bins, index: int, hours: float, bms_moved: float, cell: CellModel
) -> tuple[float, float]:
    """Return the charge that flowed in the gap before a bin, and its sigma."""
    before, after = bins[index - 1], bins[index]
    if hours >= 1 and abs(bms_moved) < 1.2 * BMS_ROUNDING:  # switched off, as a parked car is
        return 0.0, BMS_ROUNDING / 3
    if np.isfinite(bms_moved):  # the BMS's SoC drifts, but it counted through the gap
        sigma = np.hypot(BMS_ROUNDING, BMS_SCALE_SIGMA * bms_moved)
        return bms_moved, float(np.hypot(sigma, min(0.02, RESTING_GAP_C_RATE * hours)))
    load = max(abs(before["last_a"]), abs(after["current_a"])) / cell.spec.rated_ah
    unmoved = abs(before["last_v"] - after["low_v"]) < 0.003 * cell.scale
    resting = load < RESTING_GAP_C_RATE and unmoved
    return 0.0, min(0.5, hours * (RESTING_GAP_C_RATE if resting else max(load, GAP_C_RATE)))


def _checked_by_bms(variance: Vector, net: Vector, bms_moved: Vector) -> tuple[Vector, Mask]:
    """Return the count's squared error to expect, given that the BMS counted between readings.

    Also return the bins in which the two cannot both be right.
    """
    apart = (bms_moved - net) ** 2
    bms_variance = BMS_ROUNDING**2 / 6 + (BMS_SCALE_SIGMA * bms_moved) ** 2
    ours = variance / (variance + bms_variance)  # the count's share of their disagreement
    expected = ours * bms_variance + ours**2 * apart
    return np.where(np.isnan(apart), variance, expected), apart > 9 * (variance + bms_variance)


def _widen_for_held_currents(bins: Bins, net: Vector, bms_moved: Vector, variance: Vector) -> None:
    """Where the current was not really seen, take the BMS's disagreement as the count's error."""
    rows = np.flatnonzero((bins["unsure_seconds"] > 0) & np.isfinite(bms_moved))
    counted = moved = excess = 0.0
    for row, previous in zip(rows.tolist(), [-2, *rows.tolist()], strict=False):
        if row != previous + 1:
            counted = moved = excess = 0.0
        counted, moved = counted + net[row], moved + bms_moved[row]
        slack = 2 * BMS_ROUNDING + BMS_SCALE_SIGMA / 3 * abs(counted)
        now = max(excess, abs(moved - counted) - slack)
        variance[row] += 4 * (now**2 - excess**2)
        excess = now


def memory(track: Track, wanted: Indices) -> Vector:
    """Return, for each of these bins, its two polarisation currents and its hysteresis state.

    The currents are the C-rate through two low-pass filters, as their means over the bin.
    """
    # Include a few bins before each run, as their currents still polarise the cell.
    firsts = wanted[np.diff(wanted, prepend=-2) > 1]
    rows = np.flatnonzero(
        np.bincount(np.append(wanted, np.maximum(0, firsts[:, None] - np.arange(10))))
    )
    bins = track.bins[rows]
    hours = bins["seconds"].astype(float) / HOUR + 1e-6
    net = (bins["charged_ah"].astype(float) - bins["discharged_ah"]) * track.per_rating
    c_rate = net / hours
    gap_hours = track.gap_hours[rows] + 1e3 * (np.diff(rows, prepend=-2) > 1)
    lengths = np.array([*(hours / tau for tau in POLARISATION_HOURS), abs(net) / HYSTERESIS_SHARE])
    lengths += 1e-9
    kept = np.exp(-lengths)
    targets = np.array([c_rate, c_rate, c_rate > 0])
    # The decay during a gap is applied with that of the bin before it.
    through_gap = np.exp(
        -np.maximum(gap_hours, 0) / np.array([*POLARISATION_HOURS, np.inf])[:, None]
    )
    gains, inputs = (
        kept[:, :-1] * through_gap[:, 1:],
        ((1 - kept) * targets)[:, :-1] * through_gap[:, 1:],
    )
    at_start = np.empty_like(kept)
    for index, value in enumerate((0.0, 0.0, 0.5)):
        steps = zip(gains[index].tolist(), inputs[index].tolist(), strict=True)
        at_start[index] = [value, *[value := value * gain + given for gain, given in steps]]
    means = targets + (at_start - targets) * (1 - kept) / lengths
    return np.asarray(means[:, np.searchsorted(rows, wanted)])
