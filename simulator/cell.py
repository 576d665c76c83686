"""One simulated cell. Current is in A and positive when charging."""

from collections.abc import Callable
from copy import copy
from math import exp

from .chemistry import CHEMISTRIES

YEAR_SECONDS = 365.25 * 86400
HYSTERESIS_SWING = 0.03  # the share of the capacity that moves a cell most of the way across
RESISTANCE_PER_C = 0.025  # resistance doubles for every 28 °C of cooling
AGEING_PER_C = 0.06  # calendar ageing doubles for every 12 °C of warming
SOLVED_V = 1e-4  # finer than any meter that reads the result


def limited_current(wanted: float, overshoot_v: Callable[[float], float]) -> float:
    """Return as much of a current as keeps `overshoot_v(current)` from rising above zero."""
    far, far_v = wanted, overshoot_v(wanted)
    if far_v <= 0:
        return wanted
    near, near_v = 0.0, overshoot_v(0.0)
    if near_v >= 0:
        return 0.0
    for _ in range(40):  # false position, halving the end that stays put
        middle = near + (far - near) * near_v / (near_v - far_v)
        middle_v = overshoot_v(middle)
        if abs(middle_v) < SOLVED_V:
            return middle
        if middle_v > 0:
            far, far_v, near_v = middle, middle_v, near_v / 2
        else:
            near, near_v, far_v = middle, middle_v, far_v / 2
    return near


class Cell:
    """A voltage curve with hysteresis, a resistance and one slow lag. It protects nothing."""

    def __init__(
        self,
        chemistry: str = "lfp",
        capacity_ah: float = 100.0,
        *,
        soc: float = 0.6,
        temperature_c: float = 25.0,
        resistance_factor: float = 1.0,
        fade_per_year: float = 0.0,
        fade_per_cycle: float = 0.0,
    ) -> None:
        """Make a rested cell. `soc` and the fades are fractions."""
        self.chemistry = CHEMISTRIES[chemistry]
        self.capacity_ah = capacity_ah
        self.soc = soc
        self.temperature_c = temperature_c
        self.resistance_factor = resistance_factor
        self.fade_per_year = fade_per_year
        self.fade_per_cycle = fade_per_cycle
        self.joint_ohm = 0.0  # of a bad terminal, which the cell's voltage is read across
        self.current = 0.0
        self._slow_rate = 0.0
        self._branch = 0.0  # from -1 after a discharge to 1 after a charge

    @property
    def voltage(self) -> float:
        """The terminal voltage at the last step's current."""
        return self.voltage_at(self.current)

    def voltage_at(self, current: float, seconds: float = 0.0) -> float:
        """Return the terminal voltage that a current would give, at once or after some time."""
        kind = self.chemistry
        rate = current / self.capacity_ah
        soc, slow_rate, branch = self._after(rate, seconds)
        sluggish = self.resistance_factor * exp(RESISTANCE_PER_C * (25 - self.temperature_c))
        volts = (
            kind.curve(soc + slow_rate * kind.depletion_hours * sluggish)
            + branch * kind.hysteresis_v
            + (rate * kind.ohmic_drop_v + slow_rate * kind.slow_drop_v) * sluggish
            + current * self.joint_ohm
        )
        return volts if volts > 0 else 0.0

    def current_within(self, wanted: float, limit_v: float, seconds: float) -> float:
        """Return what a CC-CV supply, or a load with a voltage floor, passes in the next step."""
        sign = 1 if wanted > 0 else -1
        return limited_current(wanted, lambda i: sign * (self.voltage_at(i, seconds) - limit_v))

    def step(self, current: float, seconds: float) -> None:
        """Pass a steady current."""
        rate = current / self.capacity_ah
        self.current = current
        self.soc, self._slow_rate, self._branch = self._after(rate, seconds)
        if self.fade_per_year or self.fade_per_cycle:
            heat = exp(AGEING_PER_C * (self.temperature_c - 25))
            self.capacity_ah *= 1 - seconds * (
                self.fade_per_year * heat / YEAR_SECONDS + self.fade_per_cycle * abs(rate) / 7200
            )

    def deliverable_ah(self, discharge_a: float, end_v: float) -> float:
        """Return what a steady discharge from full and rested would give. The cell is untouched."""
        cell = copy(self)
        cell.soc, cell._slow_rate, cell._branch = 1.0, 0.0, 1.0
        current, portion_ah, given_ah = -abs(discharge_a), self.capacity_ah / 2000, 0.0
        while cell.voltage_at(current) > end_v:
            cell.step(current, 3600 * portion_ah / -current)
            given_ah += portion_ah
        return given_ah

    def _after(self, rate: float, seconds: float) -> tuple[float, float, float]:
        kind = self.chemistry
        moved = rate * seconds / 3600
        if moved > 0:
            soc = self.soc + moved * kind.charge_efficiency
            if kind.gasses and soc > 1:
                soc = 1.0
            branch = 1 + (self._branch - 1) * exp(-moved / HYSTERESIS_SWING)
        else:
            soc = self.soc + moved
            branch = (self._branch + 1) * exp(moved / HYSTERESIS_SWING) - 1
        return soc, rate + (self._slow_rate - rate) * exp(-seconds / kind.slow_seconds), branch
