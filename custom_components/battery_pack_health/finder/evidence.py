"""What a battery's readings say of its settings. None always means that they do not show it.

This is a rough look for the set-up, by the BMS's own state of charge. It measures no health.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from statistics import StatisticsError, correlation, fmean, linear_regression, median
from typing import Final, NamedTuple

from ..health.chemistry import profile_for
from ..health.curve import Curve
from ..health.sample import Sample
from ..health.spec import Chemistry

# A swing is a move of the SoC by this many points, which no rounding explains.
SWING_POINTS: Final = 5
FEWEST_SWINGS: Final = 4
AGREEING_SHARE: Final = 0.8
GAP_SECONDS: Final = 900
# The SoC must have covered this many points before the voltage is expected to have moved.
WIDE_POINTS: Final = 40
# LFP, the flattest chemistry, rises by more than this from the lowest third of them to the top.
LEAST_RISE: Final = 0.003
STRONG, WEAK = 0.7, 0.3  # correlations
FEWEST_STEPS: Final = 20
# A cell in use is within this of its resting voltage, at an SoC this close to the BMS's.
LOAD_SHARE: Final = 0.025
SOC_SLACK_POINTS: Final = 12
# Where the curve slopes, some BMSs make their SoC a straight line of the voltage.
SLOPING_SOC_SLACK_POINTS: Final = 20
MOST_POINTS: Final = 200
# The commonest first. The others are too like one of these to be told apart here.
COMMON: Final = (Chemistry.LFP, Chemistry.NMC)
RARE: Final = (Chemistry.AGM, Chemistry.LTO, Chemistry.SODIUM)
# Batteries of 12, 24 and 48 V, in blocks of six lead-acid or four LFP cells.
BLOCKS: Final = (1, 2, 4)
LEAD_CELLS: Final = 6
# LFP's plateau, which is above where lead-acid rests and below where it floats.
LFP_BLOCK_VOLTS: Final = (13.0, 13.4)


class Point(NamedTuple):
    """A pack's voltage at an SoC."""

    volts: float
    soc: float | None


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """The findings."""

    inverted: bool | None = None  # positive is discharging
    unsigned: bool = False  # the sign is the same both ways
    capacity: float | None = None  # for 100 % of the SoC: Ah by current, kWh by power
    voltage_follows_soc: bool | None = None
    counted_cells: int | None = None  # from the cells' own voltages
    points: Sequence[Point] = ()
    is_wide: bool = False  # the points cover much of the curve

    def cells(self, chemistry: Chemistry) -> int | None:
        """Return the number of cells in series, if they are of this chemistry."""
        with_soc = [(volts, soc) for volts, soc in self.points if soc is not None]
        if self.counted_cells or not with_soc or chemistry is Chemistry.CUSTOM:
            return self.counted_cells
        profile = profile_for(chemistry)
        curve = Curve(profile.curve)
        # Near empty and full, a small error in the SoC is a large one in the voltage.
        count = median(volts / curve.y_at(min(max(soc, 15), 95)) for volts, soc in with_soc)
        # A BMS may call 4.05 V full, which makes the count too low. No cell goes far over its top.
        highest = sorted(volts for volts, _ in with_soc)[-1 - len(with_soc) // 50]
        count = max(count, ceil(highest / (profile.full_v * (1 + LOAD_SHARE))))
        common = min(profile.common_counts, key=lambda each: abs(each - count))
        if abs(common - count) <= min(1, 2 * LOAD_SHARE * count):
            return common
        modules = 8 * round(count / 8)  # high-voltage stacks mostly come in eights
        return modules if abs(modules / count - 1) <= LOAD_SHARE / 2 else max(1, round(count))

    def fits(self, chemistry: Chemistry) -> bool:
        """Whether cells of a chemistry could give these voltages at these SoCs."""
        if chemistry is Chemistry.CUSTOM or not self.points or not (cells := self.cells(chemistry)):
            return True
        profile = profile_for(chemistry)
        curve = Curve(profile.curve)
        slack = SOC_SLACK_POINTS if chemistry is Chemistry.LFP else SLOPING_SOC_SLACK_POINTS

        def is_near(point: Point) -> bool:
            low, high = (0.0, 100.0) if point.soc is None else (point.soc, point.soc)
            top = profile.full_v if high + slack >= 100 else curve.y_at(high + slack)
            bottom = curve.y_at(low - slack)
            return bottom * (1 - LOAD_SHARE) <= point.volts / cells <= top * (1 + LOAD_SHARE)

        return fmean(map(is_near, self.points)) >= AGREEING_SHARE

    def chemistry(self, expected: Chemistry | None = None) -> Chemistry | None:
        """Return the first chemistry that fits, beginning with the one that is expected."""
        # With a free count, some number of cells of any sloping chemistry would do.
        rare = [each for each in RARE if self.cells(each) in profile_for(each).common_counts]
        return next(filter(self.fits, filter(None, (expected, *COMMON, *rare))), None)

    def likely_chemistry(self, expected: Chemistry | None = None) -> Chemistry | None:
        """Return the chemistry to suggest, or None where the owner has to say."""
        first = self.chemistry(expected)
        if expected or self.counted_cells or self.is_wide or not self.points:
            return first or expected or Chemistry.LFP
        # 12.7 V is a full lead-acid block, three full NMC cells, or four nearly empty LFP ones.
        lead = profile_for(Chemistry.AGM)
        volts = median(point.volts for point in self.points)
        if not any(lead.empty_v <= volts / each / LEAD_CELLS <= lead.full_v for each in BLOCKS):
            return first or Chemistry.LFP
        if any(point.soc is not None for point in self.points):
            return first if first in (Chemistry.LFP, Chemistry.AGM) else None
        low, high = LFP_BLOCK_VOLTS
        return Chemistry.LFP if any(low <= volts / each <= high for each in BLOCKS) else None

    def rules_out(self, chemistry: Chemistry) -> bool:
        """Whether another chemistry fits and this one does not. One pack voltage cannot tell."""
        telling = self.is_wide or self.counted_cells is not None
        return telling and not self.fits(chemistry) and self.chemistry() is not None


def weigh(now: Sample, past: Sequence[Sample] = ()) -> Evidence:
    """Return what the present readings and the past ones show. Both have the sensors' own sign."""
    swings = list(_swings(past))
    rising, falling = ([moved for moved, points in swings if points * way > 0] for way in (1, -1))
    unsigned = min(len(rising), len(falling)) >= FEWEST_SWINGS / 2 and (
        _mostly([moved > 0 for moved, _ in swings]) is not None
        and _mostly([moved > 0 for moved in rising]) == _mostly([moved > 0 for moved in falling])
    )
    inverted = None if unsigned else _mostly([moved * points < 0 for moved, points in swings])
    capacity = None
    if inverted is not None and len(swings) >= FEWEST_SWINGS:
        capacity = median(abs(100 * moved / points) for moved, points in swings)
    else:
        inverted = None if unsigned or swings else _inverted_by_steps(past)
    points = [Point(each.voltage, each.soc) for each in (*past, now) if each.voltage]
    socs = [point.soc for point in points if point.soc is not None]
    is_wide = bool(socs) and max(socs) - min(socs) >= WIDE_POINTS
    return Evidence(
        inverted=inverted,
        unsigned=unsigned,
        capacity=capacity,
        voltage_follows_soc=_follows_soc(past) if is_wide else None,
        counted_cells=_counted_cells(now),
        points=points[:: len(points) // MOST_POINTS + 1],
        is_wide=is_wide,
    )


def _mostly(votes: list[bool]) -> bool | None:
    share = fmean(votes) if votes else 0.5
    return share > 0.5 if max(share, 1 - share) >= AGREEING_SHARE else None


def _flow(sample: Sample) -> float | None:
    """Return the current in A, or else the power in kW."""
    return sample.current if sample.power is None else sample.power / 1000


def _swings(past: Sequence[Sample]) -> Iterator[tuple[float, float]]:
    """Yield the Ah or kWh that flowed in each swing, and the points that the SoC moved."""
    start, moved = None, 0.0
    for before, sample in pairwise(past):
        flow, seconds = _flow(sample if sample.period else before), sample.time - before.time
        if flow is None or sample.soc is None or seconds > GAP_SECONDS:
            start = None
        elif start is None:
            start, moved = sample.soc, 0.0
        else:
            moved += flow * seconds / 3600
            if abs(sample.soc - start) >= SWING_POINTS:
                if moved:
                    yield moved, sample.soc - start
                start, moved = sample.soc, 0.0


def _inverted_by_steps(past: Sequence[Sample]) -> bool | None:
    """Without an SoC, go by the voltage, which steps up with a charging current."""
    known = [(at.voltage, at.current) for at in past if at.voltage and at.current is not None]
    steps = [(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(known) if a[1] != b[1]]
    if len(steps) < FEWEST_STEPS:
        return None
    # Small steps are lost in the voltage's last digit.
    largest = sorted(steps, key=lambda step: -abs(step[1]))[: len(steps) // 4]
    return _mostly([volts * amps < 0 for volts, amps in largest if volts])


def _follows_soc(past: Sequence[Sample]) -> bool | None:
    """Whether the voltage rises with the SoC, once the drop under load is taken out."""
    rows = [
        (each.voltage, each.soc, flow)
        for each in past
        if each.voltage and each.soc is not None and (flow := _flow(each)) is not None
    ]
    if len(rows) < FEWEST_STEPS:
        return None
    volts, socs, flows = zip(*rows, strict=True)
    if max(socs) - min(socs) < WIDE_POINTS:
        return None
    resting, soc_residuals = _detrended(volts, flows), _detrended(socs, flows)
    agreement = _correlation(resting, soc_residuals)
    # A battery that is full nearly all week correlates weakly, but is still lower when it is not.
    third = (max(socs) - min(socs)) / 3
    low = [at for at, soc in zip(resting, socs, strict=True) if soc <= min(socs) + third]
    high = [at for at, soc in zip(resting, socs, strict=True) if soc >= max(socs) - third]
    if (median(high) - median(low)) / fmean(volts) >= LEAST_RISE:
        return True if agreement >= STRONG else None
    return False if agreement < WEAK else None


def _detrended(values: Sequence[float], cause: Sequence[float]) -> list[float]:
    slope = linear_regression(cause, values).slope if len(set(cause)) > 1 else 0.0
    return [round(value - slope * each, 6) for value, each in zip(values, cause, strict=True)]


def _correlation(first: Sequence[float], second: Sequence[float]) -> float:
    try:
        return correlation(first, second, method="ranked")
    except StatisticsError:  # one of them never moved
        return 0.0


def _counted_cells(now: Sample) -> int | None:
    """Divide the pack's voltage by a cell's: the cells that are shown may not be all."""
    cells = [volts for volts in now.cell_voltages or (now.cell_min, now.cell_max) if volts]
    if not (cells and now.voltage):
        return None
    count, shown = now.voltage / fmean(cells), len(now.cell_voltages)
    return shown if abs(shown / count - 1) <= LOAD_SHARE else max(1, round(count))
