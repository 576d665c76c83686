"""An open pack's evidence: its readings in bins of a few per cent of charge each.

A bin holds raw counts and mean readings, so a corrected setting can measure the past again.
"""

from dataclasses import dataclass, field
from struct import Struct
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..units import YEAR

REST_C_RATE = 0.005  # more than a sensor's offset, less than a house at night
# A home fills some 60 bins a day.
WHOLE_BINS, OLD_BINS, CYCLE_BINS = 2500, 2500, 70

type Bins = NDArray[Any]  # records of BIN_TYPE, oldest first


class Bin(NamedTuple):
    """One bin. Voltages are per cell, and 0 where there was none."""

    time: float  # of its end; a start after the end of the bin before is a gap
    seconds: float
    charged_ah: float
    discharged_ah: float
    variance_ah2: float  # of the count
    zero_seconds: float  # in which the sensor showed exactly nothing
    unsure_seconds: float  # bridged, or under a current that may have been stuck
    lag_ah: float  # what was counted after the moment that the means stand for
    current_a: float  # the mean at the moments when the voltage was read
    low_v: float
    mean_v: float
    high_v: float
    divisor: float  # the cell count that the pack's voltage was divided by; 0 for cells' own
    top_v: float  # the highest that any cell was...
    top_a: float  # ...and the least current while it stayed that high
    last_v: float  # the lowest cell in the last sample
    last_a: float
    fall_v: float  # by how much that cell had fallen since the sample before, under a steady load
    step_ah: float  # the charge between those two samples
    stopped: float  # 1 if the load ended right after
    ohms: float  # per cell, from the latest steps in current; 0 if not known
    temperature_c: float  # NaN if not known
    soc: float  # the BMS's, at the end; NaN if not known


_RECORD = Struct(f"<d{len(Bin._fields) - 1}f")
BIN_TYPE = np.dtype([(name, "<f8" if name == "time" else "<f4") for name in Bin._fields])
_SIGNED = ("lag_ah", "current_a", "top_a", "last_a", "step_ah", "ohms")
_VOLTS = ("low_v", "mean_v", "high_v", "top_v", "last_v", "fall_v", "ohms")


@dataclass(slots=True)
class BinLog:
    """Bins, packed as they are stored."""

    packed: bytearray = field(default_factory=bytearray)
    smallest_a: float | None = None  # the least that the sensor has shown, which bounds a dead band
    whole_since: float | None = None  # before this, only a cycle a month has been kept

    def __len__(self) -> int:
        return len(self.packed) // _RECORD.size

    def append(self, new: Bin) -> Bin:
        """Add a bin, and return it rounded as it is kept."""
        self.packed += (record := _RECORD.pack(*new))
        return Bin._make(_RECORD.unpack(record))

    def read(self, newest: int | None = None) -> Bins:
        """Return a copy of all the bins, or of the newest ones."""
        start = 0 if newest is None else max(0, len(self) - newest) * _RECORD.size
        return np.frombuffer(self.packed[start:], BIN_TYPE)

    def view(self) -> Bins:
        """Return all the bins without a copy. No bin can be added while the result is held."""
        return np.frombuffer(self.packed, BIN_TYPE)

    def write(self, bins: Bins) -> None:
        """Replace all the bins."""
        self.packed = bytearray(bins.tobytes())

    def flip_sign(self, since: float) -> None:
        """Put right what has been read with the wrong sign since a time."""
        bins = self.read()
        wrong = bins[np.searchsorted(bins["time"], since, "right") :]
        charged_ah = wrong["charged_ah"].copy()
        wrong["charged_ah"], wrong["discharged_ah"] = wrong["discharged_ah"], charged_ah
        for name in _SIGNED:
            wrong[name] *= -1
        self.write(bins)

    def recount(self, cells: int) -> None:
        """Share the pack's voltage between another number of cells."""
        bins = self.read()
        divided = bins["divisor"] > 0
        for name in _VOLTS:
            bins[name][divided] *= bins["divisor"][divided] / cells
        bins["divisor"][divided] = cells
        self.write(bins)

    def end_before(self, time: float) -> None:
        """Move bins that a clock which was ahead has dated after this time to just before it."""
        bins = self.read()
        for index in reversed(range(len(bins))):
            if bins["time"][index] <= time:
                break
            bins["time"][index] = time
            time -= float(bins["seconds"][index])
        self.write(bins)

    def take_in(self, other: BinLog) -> None:
        """Add another log's bins, except where this one has its own."""
        ours, theirs = self.read(), other.read()
        if len(ours):
            # A second's slack, as lengths are rounded and neighbours share their ends.
            following = np.searchsorted(ours["time"], starts(theirs) + 1)
            next_start = np.append(starts(ours), np.inf)[following]
            theirs = theirs[
                (next_start >= theirs["time"] - 1) & ~np.isin(theirs["time"], ours["time"])
            ]
        both = np.concatenate([ours, theirs])
        self.write(both[np.argsort(both["time"], kind="stable")])
        self.smallest_a = min(filter(None, (self.smallest_a, other.smallest_a)), default=None)
        self.whole_since = max(filter(None, (self.whole_since, other.whole_since)), default=None)
        self.thin()

    def thin(self) -> None:
        """Keep the newest bins whole, and of the older ones the deepest cycle of each month."""
        if len(self) <= WHOLE_BINS + OLD_BINS:
            return
        bins = self.read()
        old, months = bins[:-WHOLE_BINS], 1
        while len(old) > 0.8 * OLD_BINS:  # as the years go by, of each two months, and so on
            edges = np.flatnonzero(np.diff(old["time"] // (months * YEAR / 12))) + 1
            old, months = (
                np.concatenate(list(map(_deepest_cycle, np.split(old, edges)))),
                2 * months,
            )
        self.whole_since = max(self.whole_since or 0.0, float(starts(bins)[-WHOLE_BINS]))
        self.write(np.concatenate([old, bins[-WHOLE_BINS:]]))


def _deepest_cycle(bins: Bins) -> Bins:
    """Return the deepest discharge, with the charge that followed it."""
    count = np.cumsum(bins["charged_ah"].astype(float) - bins["discharged_ah"])
    padded = np.concatenate([np.full(CYCLE_BINS, count[0]), count])
    before = np.lib.stride_tricks.sliding_window_view(padded, CYCLE_BINS + 1)
    bottom = int(np.argmax(before.max(axis=1) - count))
    top = max(0, bottom - CYCLE_BINS + int(np.argmax(before[bottom])))
    next_top = bottom + int(np.argmax(count[bottom : bottom + CYCLE_BINS]))
    return bins[max(0, top - 2) : next_top + 2]


def starts(bins: Bins) -> NDArray[np.float64]:
    """Return when each bin began."""
    return np.asarray(bins["time"] - bins["seconds"], dtype=float)


def each(bins: Bins) -> list[Bin]:
    """Return the bins as plain tuples."""
    return list(map(Bin._make, bins.tolist()))
