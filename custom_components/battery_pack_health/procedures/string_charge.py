"""One charge of a screening string: CC-CV, with each cell kept at its limit."""

from collections.abc import Mapping
from math import exp

from .codes import Balancing
from .limits import STALE_SECONDS
from .settings import Pass, ScreeningSettings

# Cells are held this far above their limit at most, so that a level string is left to the supply.
BAND_VOLTS = 0.004
# From here a cell is not being held at all, and the current falls whatever the balancers can take.
OVERSHOOT_VOLTS = 0.015
# A rise is projected this many readings ahead, to cover the time that a command takes.
LOOK_AHEAD = 2.0
# The top of the curve is steep: currents are cut hard and at once, and raised gently and seldom.
CUT, HARD_CUT, RAISE = 0.7, 0.5, 1.1
RAISE_SECONDS = 10.0
# The whole current would push a full cell over its limit before the first reading.
SOFT_START_SHARE = 0.1
# The string's current while cells wait for each other, as a share of what a balancer can take.
BYPASS_SHARE = 0.9
# The smallest change of a current, as a share of the cut-off.
NUDGE_SHARE = 0.05
# Evens out a bleed that switches on and off.
MEAN_SECONDS = 60.0
# A cell has reached its voltage within this share of its capacity, or within a meter's error.
FULL_WITHIN_PERCENT = 0.5
METER_VOLTS = 0.012
# Cells that gas at the top differ by this much when all are full.
GASSING_SPREAD_VOLTS = 0.05
# Lead-acid's current tapers before its plates are full, so chargers hold the voltage on for a time.
LEAD_ACID_FINISH_SECONDS = 3600.0


class StringCharge:
    """Sets the string's current and each balancer from the cells' voltages."""

    def __init__(
        self, settings: ScreeningSettings, line: Pass, rested: Mapping[int, float]
    ) -> None:
        self._settings, self._line = settings, line
        nearly_full = max(rested.values()) >= settings.limits.charged_volts
        self.current_a = line.charge_a * (SOFT_START_SHARE if nearly_full else 1)
        self.recent_a = self.current_a  # the most that a slow sensor may still be showing
        self.taken_a = dict.fromkeys(rested, 0.0)  # what each balancer is to take
        self.reached: set[int] = set()
        self._empty_seconds = dict.fromkeys(rested, 0.0)
        self._cutoff_a = settings.cutoff_c * settings.rated_ah
        self._nudge_a = NUDGE_SHARE * self._cutoff_a
        self._balance_a = 0.0 if settings.balancing is Balancing.BMS else settings.balance_a or 0.0
        self._mean_a = dict.fromkeys(rested, line.charge_a)
        self._last_volts: Mapping[int, float] = {}
        self._since_action = self._since_raise = 0.0
        self._tapered = False
        self._finish_seconds = LEAD_ACID_FINISH_SECONDS if settings.limits.lead_acid else 0.0
        curve = settings.curve
        least = GASSING_SPREAD_VOLTS if settings.profile.loses_charge else METER_VOLTS
        within = max(least, curve.y_at(100) - curve.y_at(100 - FULL_WITHIN_PERCENT))
        self.full_volts = line.charge_volts - within

    @property
    def done(self) -> bool:
        """Whether every cell has been at its voltage, taking no more than the cut-off."""
        return self._tapered and self._finish_seconds <= 0

    @property
    def sunk(self) -> list[int]:
        """The slots that stay empty while others are full: they leak more than they are given."""
        return [slot for slot, seconds in self._empty_seconds.items() if seconds > STALE_SECONDS]

    def watch(
        self, volts: Mapping[int, float], cell_a: Mapping[int, float], seconds: float
    ) -> None:
        """Take in each cell's voltage and its own current."""
        self.recent_a = max(self.current_a, self.recent_a * exp(-seconds / STALE_SECONDS))
        self._since_action += seconds
        self._since_raise += seconds
        self.reached = {slot for slot, value in volts.items() if value >= self.full_volts}
        weight = 1 - exp(-seconds / MEAN_SECONDS)
        for slot, current_a in cell_a.items():
            self._mean_a[slot] += weight * (current_a - self._mean_a[slot])
            empty = self.reached and volts[slot] <= self._line.end_volts
            self._empty_seconds[slot] = self._empty_seconds[slot] + seconds if empty else 0.0
        if self._tapered:
            self._finish_seconds -= seconds
        elif len(self.reached) == len(volts):
            self._tapered = max(self._mean_a.values()) <= self._cutoff_a

    def regulate(self, volts: Mapping[int, float], string_a: float) -> None:
        """Choose the next current and balancer settings."""
        if volts == self._last_volts and self._since_action < RAISE_SECONDS:
            return  # slow sensors have not yet shown what the last change did
        may_raise = self._since_raise >= RAISE_SECONDS
        above = {slot: value - self._line.charge_volts for slot, value in volts.items()}
        ahead = {
            slot: above[slot] + LOOK_AHEAD * max(0.0, value - self._last_volts.get(slot, value))
            for slot, value in volts.items()
        }
        self._set_current(max(above.values()), max(ahead.values()), string_a, may_raise)
        for slot in volts:
            if self._settings.balancing is Balancing.BLEED:
                # On above the limit and off below it, which makes the mean current what is wanted.
                if not 0 < above[slot] <= BAND_VOLTS / 2:
                    self.taken_a[slot] = self._balance_a if above[slot] > 0 else 0.0
            else:
                self._set_balancer(slot, above[slot], ahead[slot], may_raise, string_a)
        self._last_volts, self._since_action = volts, 0.0
        if may_raise:
            self._since_raise = 0.0

    def _set_current(self, above: float, ahead: float, string_a: float, may_raise: bool) -> None:
        flowing_a = min(self.current_a, max(string_a, self._cutoff_a))
        bypass_a = min(BYPASS_SHARE * self._balance_a, self.current_a)
        if above > OVERSHOOT_VOLTS:
            self.current_a = max(HARD_CUT * flowing_a, self._nudge_a)
        elif ahead > BAND_VOLTS and self.current_a > bypass_a:
            self.current_a = max(CUT * flowing_a, bypass_a, self._nudge_a)
        elif may_raise and ahead <= BAND_VOLTS:
            # Only while it is what limits the current: the supply's voltage may be doing that.
            raised_a = max(RAISE * flowing_a + self._nudge_a, self.current_a)
            self.current_a = min(raised_a, self._line.charge_a)

    def _set_balancer(
        self, slot: int, above: float, ahead: float, may_raise: bool, string_a: float
    ) -> None:
        # What the cell itself takes is cut and raised as the string's current is.
        string_a = min(string_a, self.current_a)
        own_a = max(0.0, string_a - self.taken_a[slot])
        if ahead > BAND_VOLTS / 2:
            own_a = CUT * own_a - self._nudge_a
        elif above > 0 or not self.taken_a[slot]:
            return
        elif may_raise:
            own_a = RAISE * own_a + self._nudge_a
        self.taken_a[slot] = min(max(string_a - own_a, 0.0), self._balance_a)
