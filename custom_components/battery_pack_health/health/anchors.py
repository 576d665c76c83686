"""Moments whose state of charge is known from the voltage: full, at rest, and under light load."""

from dataclasses import dataclass
from math import hypot

from .cell import MAX_ANCHOR_SIGMA_PERCENT, CellModel
from .counter import Tally
from .polarisation import Polarisation
from .spec import PackSpec
from .units import HOUR, STANDARD_TEMPERATURE_C

# A current this small, of either sign, is sensor noise on a pack that is held full.
NOISE_C_RATE = 0.003
# A charger that holds its voltage lets it sag by no more than this; a cloud, by more.
HOLDING_V = 0.005
# No real charge comes from further below the top within a minute and has tapered already.
APPROACH_V = 0.06
# A cell that still takes current reads fuller than it is, by about that current for this long.
UNFINISHED_HOURS = 0.1
# Open-circuit voltage moves with temperature by up to about this.
VOLTS_PER_DEGREE = 0.0003
# The mean cell cannot show how far the lowest and the highest are from it.
UNSEEN_SPREAD_PERCENT = 1.0
# Lead-acid and NiMH keep a surface charge for hours, which hides their true voltage.
SURFACE_CHARGE_SECONDS = 4 * HOUR
# A float charge that never reached absorption is this many times less sure to have filled a cell.
FLOAT_DOUBT = 4.0


@dataclass(slots=True)
class Anchor:
    """A known state of charge, in %, and where the count stood."""

    time: float
    soc: float
    sigma: float
    tally: Tally


@dataclass(slots=True)
class Means:
    """Mean readings over a few minutes, or over one period of statistics. Volts are per cell."""

    time: float = 0.0
    seconds: float = 0.0
    current: float = 0.0
    low_v: float = 0.0
    mean_v: float = 0.0
    high_v: float = 0.0
    lift_v: float = 0.0  # see Polarisation
    lag_ah: float = 0.0  # how much of the count came after the moment that the means stand for
    unseen_ah: float = 0.0  # what has flowed since the voltage last changed, should it be stuck
    range_v: float = 0.0  # highest less lowest, where the means are over a period
    sag_v: float = 0.0  # by how much the lowest cell may be reading too low


class AnchorFinder:
    """Reads the state of charge from mean voltages, where they allow it."""

    def __init__(self, spec: PackSpec, cell: CellModel, polarisation: Polarisation) -> None:
        self._cell, self._polarisation = cell, polarisation
        self._rated_ah, self._in_series = spec.rated_ah, spec.cells > 1
        self._middle_v = cell.curve.y_at(55)

    def find(
        self, now: Means, before: Means | None, since_charge: float, temperature_c: float | None
    ) -> tuple[float, float] | None:
        """Return the SoC and its sigma, in %."""
        cell = self._cell
        if now.high_v >= cell.top_v and (sigma := self._full(now, before)):
            return 100.0, sigma
        # The highest cell ends a charge and the lowest a discharge.
        upper = now.mean_v - now.lift_v > self._middle_v
        volts = (now.high_v if upper else now.low_v) - now.lift_v
        if cell.plateau_v[0] < volts < cell.plateau_v[1]:
            return None
        if cell.profile.loses_charge and since_charge < SURFACE_CHARGE_SECONDS:
            return None
        doubt_v = self._doubt_v(now, before, temperature_c)
        soc, sigma = cell.read(volts, doubt_v if upper else hypot(doubt_v, now.sag_v))
        # Under load the plates run ahead of the rest of the cell, far ahead in lead-acid.
        unfinished = cell.profile.tail_hours * self._polarisation.state.slow_size_a
        if now.current > 0:
            unfinished += UNFINISHED_HOURS * now.current
        held_full = now.unseen_ah > 0 and now.high_v >= cell.profile.lowest_full_v
        unseen_ah = 0.0 if held_full else now.unseen_ah  # a charger does hold the voltage still
        sigma = hypot(sigma, 100 * hypot(unfinished, now.lag_ah / 2, unseen_ah) / self._rated_ah)
        if self._in_series and now.low_v == now.high_v and not upper:
            soc = max(0.0, soc - UNSEEN_SPREAD_PERCENT)
            sigma = hypot(sigma, UNSEEN_SPREAD_PERCENT)
        return (soc, sigma) if sigma <= MAX_ANCHOR_SIGMA_PERCENT else None

    def _doubt_v(self, now: Means, before: Means | None, temperature_c: float | None) -> float:
        """Return the sigma of a mean voltage as an open-circuit voltage."""
        # A voltage that has just moved may be a spike, and a mean over a wide range is no point.
        moved_v = now.range_v / 8
        if before is not None and not now.range_v:
            moved_v = max(
                abs(now.low_v - now.lift_v - before.low_v + before.lift_v),
                abs(now.high_v - now.lift_v - before.high_v + before.lift_v),
            )
        degrees = 0.0 if temperature_c is None else temperature_c - STANDARD_TEMPERATURE_C
        return hypot(self._polarisation.doubt_v(now.current), moved_v, VOLTS_PER_DEGREE * degrees)

    def _full(self, now: Means, before: Means | None) -> float | None:
        """Return the sigma of a full anchor, if the voltage holds while the current has tapered."""
        cell, profile = self._cell, self._cell.profile
        c_rate = now.current / self._rated_ah
        if not -NOISE_C_RATE <= c_rate <= profile.tail_c:
            return None
        if before is not None and not now.range_v:
            rise_v = (now.high_v - before.high_v) / cell.scale
            if not -HOLDING_V <= rise_v <= APPROACH_V:
                return None
        sigma = profile.full_error_percent + 100 * profile.tail_hours * abs(c_rate)
        sigma = hypot(sigma, 100 * hypot(now.lag_ah, min(0.0, now.unseen_ah)) / self._rated_ah)
        return sigma if now.high_v >= cell.absorption_v else sigma * FLOAT_DOUBT
