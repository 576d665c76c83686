"""The evidence that a load or a supply has really stopped.

A small current proves little: a supply at its taper passes almost none, and a dead meter shows
none. So the current must be seen to drop with the switch, or the voltage to let go. Where a full
battery shows neither, the supply's voltage is raised a little, and nothing may follow.
"""

from dataclasses import dataclass

from .meters import Meters
from .roles import Role
from .switchboard import Switchboard

# The least change of the voltage that counts, as a share of it: 0.5 mV of an LFP cell.
LEAST_VOLTAGE_SHARE = 0.00015
# The meter's noise is the largest step against the power's direction, forgotten at this rate.
NOISE_MEMORY = 0.95
# A step of more than this share of the voltage is no noise, but a change of the current.
MOST_NOISE_SHARE = 0.001
# The least current that a drop can be seen in, as a share of the idle current.
LEAST_CURRENT_SHARE = 0.25
# A current has dropped once no more than this share of it is left.
DROPPED_SHARE = 0.25
# One that takes longer than this to drop has tapered away.
DROP_SECONDS = 10.0
# A supply is probed with this share more voltage, 11 mV for an LFP cell, for this long.
PROBE_SHARE = 0.003
PROBE_SECONDS = 5.0
# After this long off, a change of the voltage is no longer blamed on the power.
WATCH_SECONDS = 300.0


@dataclass(kw_only=True)
class OnPeriod:
    """One period on. Volts and amps are signed so that this power drives them up."""

    on: bool = True
    zero_a: float = 0.0  # what the meter showed before
    drift: float = 0.0  # V/s at which the voltage was moving that way already
    carried_a: float = 0.0  # as last seen while on
    acted: bool = False  # either meter has shown it at work
    balanced: bool = False  # a balancer was moving the voltage too
    noise_volts: float = 0.0
    furthest_volts: float | None = None
    # Since it was told to go off.
    off_seconds: float = 0.0
    stop_volts: float | None = None  # the first reading
    driven: bool = False  # the voltage has gone on moving, as it was last seen
    lingered: bool = False  # the current did not drop in time, or it answered the probe
    probe_volts: float | None = None
    probe_seconds: float = 0.0
    probed: bool = False  # and nothing followed


class OffProof:
    """Follows the load or the supply from before it goes on until it has let go."""

    def __init__(
        self, role: Role, board: Switchboard, meters: Meters, periods: dict[str, OnPeriod]
    ) -> None:
        self.role = role
        self._sign = -1 if role is Role.LOAD else 1
        self._board, self._meters, self._periods = board, meters, periods

    @property
    def carrying_a(self) -> float:
        """What it was last seen to carry, if it was on then."""
        period = self._periods.get(self.role)
        return period.carried_a if period and period.on else 0.0

    @property
    def holds(self) -> bool:
        """Whether the meters show that it has stopped, or that it never did anything."""
        period = self._periods.get(self.role)
        if period is None or not period.acted or self._let_go(period):
            return True
        if period.carried_a < LEAST_CURRENT_SHARE * self._meters.idle_a:
            return period.probed
        return self._dropped(period) and not (period.lingered or period.driven)

    def begin(self, *, at_rest: bool) -> None:
        """Take in that it is going on, or has been found on."""
        zero_a = self._sign * (self._meters.amps or 0.0) if at_rest else 0.0
        drift = max(0.0, self._sign * self._meters.drift)
        self._periods[self.role] = OnPeriod(zero_a=zero_a, drift=drift)

    def follow(self, seconds: float, *, wanted: bool, balanced: bool, settled: bool) -> bool:
        """Take in the latest readings, and return whether they showed something to store."""
        position = self._board.position(self.role)
        stray_a = self._sign * (self._meters.amps or 0.0) if position else 0.0
        if stray_a > 0 and self.role not in self._periods:
            self.begin(at_rest=False)
        if (period := self._periods.get(self.role)) is None:
            return False
        before, cut_out = (period.on, period.acted), period.acted and position == 0
        if (wanted and not cut_out) or stray_a > DROPPED_SHARE * period.carried_a:
            self._note_on(period, seconds)
            period.balanced = balanced
        else:
            self._note_off(period, seconds if position == 0 else 0.0)
            if settled and (self._let_go(period) or period.off_seconds > WATCH_SECONDS):
                del self._periods[self.role]
        return before != (period.on, period.acted)

    def probe(self) -> dict[str, float]:
        """Return a slightly higher voltage, for a supply that held its own with no current."""
        set_volts = self._board.position(Role.SUPPLY_VOLTAGE)
        if self.role is Role.LOAD or set_volts is None or self.holds:
            return {}
        period, step = (
            self._periods[self.role],
            self._meters.readings[Role.SUPPLY_VOLTAGE].resolution,
        )
        rise, above = max(PROBE_SHARE * set_volts, step), (period.stop_volts or 0.0) - set_volts
        idle = period.carried_a < LEAST_CURRENT_SHARE * self._meters.idle_a
        if (
            idle
            and above >= -rise
            and not period.probe_volts
            and self._board.shows(self.role, False)
        ):
            above = min(max(0.0, above), 2 * PROBE_SHARE * set_volts)
            period.probe_volts, period.lingered = round(set_volts + above + rise, 3), False
        return {Role.SUPPLY_VOLTAGE: period.probe_volts} if period.probe_volts else {}

    def _note_on(self, period: OnPeriod, seconds: float) -> None:
        period.on, period.off_seconds, period.stop_volts, period.lingered = True, 0.0, None, False
        period.probe_volts, period.probe_seconds, period.probed = None, 0.0, False
        period.driven = False
        if (amps := self._amps(period)) is not None:
            period.carried_a = max(0.0, amps)
        working = period.carried_a > self._meters.idle_a
        step = self._sign * self._meters.step_volts
        period.acted |= working or step > period.drift * seconds + self._margin(period)
        if working and (volts := self._volts) is not None:  # else a step back is the power failing
            back_volts = min(-step, MOST_NOISE_SHARE * abs(volts))
            period.noise_volts = max(NOISE_MEMORY * period.noise_volts, back_volts)
            period.furthest_volts = volts
        self._note_furthest(period)

    def _note_off(self, period: OnPeriod, seconds: float) -> None:
        period.on = False
        period.off_seconds += seconds
        period.stop_volts = self._volts if period.stop_volts is None else period.stop_volts
        self._note_furthest(period)
        if (volts := self._volts) is not None and not period.balanced:
            period.driven = volts - (period.stop_volts or 0.0) > self._margin(period)
        if (amps := self._amps(period)) is None:
            return
        age = self._meters.readings[Role.CURRENT].age_seconds
        if not (probe_volts := period.probe_volts):
            period.lingered |= period.off_seconds - age >= DROP_SECONDS and not self._dropped(
                period
            )
        elif volts and not period.probed and self._board.shows(Role.SUPPLY_VOLTAGE, probe_volts):
            stop_volts = period.stop_volts or 0.0
            rose = volts >= (stop_volts + probe_volts) / 2 > stop_volts
            period.lingered |= rose or amps >= LEAST_CURRENT_SHARE * self._meters.idle_a
            period.probe_seconds += seconds
            period.probed = period.probe_seconds - age >= PROBE_SECONDS and not period.lingered

    def _note_furthest(self, period: OnPeriod) -> None:
        known = (volts for volts in (period.furthest_volts, self._volts) if volts is not None)
        period.furthest_volts = max(known, default=None)

    def _let_go(self, period: OnPeriod) -> bool:
        volts, furthest = self._volts, period.furthest_volts
        return (
            volts is not None and furthest is not None and furthest - volts > self._margin(period)
        )

    def _dropped(self, period: OnPeriod) -> bool:
        amps = self._amps(period)
        return amps is not None and amps <= DROPPED_SHARE * period.carried_a

    def _margin(self, period: OnPeriod) -> float:
        return LEAST_VOLTAGE_SHARE * abs(self._meters.volts or 0.0) + 2 * period.noise_volts

    def _amps(self, period: OnPeriod) -> float | None:
        amps = self._meters.amps
        return None if amps is None else self._sign * amps - period.zero_a

    @property
    def _volts(self) -> float | None:
        volts = self._meters.volts
        return None if volts is None else self._sign * volts
