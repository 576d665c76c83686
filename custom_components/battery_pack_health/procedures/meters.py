"""A bench's readings, taken together. Whatever is not fresh is None."""

from collections.abc import Collection
from dataclasses import dataclass

from ..health.curve import Curve
from .roles import METERS, Role, base_role
from .signals import Readings, fresh

# A current below this is a sensor's offset.
IDLE_C = 0.01
# A balancer is within this share of its greatest current of what it was told.
BALANCER_TOLERANCE = 0.5
# An instrument's voltmeter agrees with the bench's within this share and these volts at rest,
METER_SHARE, METER_VOLTS = 0.05, 0.1
# and under current within these volts more, for its leads and a blocking diode.
LEAD_VOLTS = 1.5


@dataclass(frozen=True, kw_only=True)
class Battery:
    """What is on the bench."""

    rated_ah: float
    cells: int = 1
    curve: Curve | None = None
    loose: bool = False  # never connected to anything but the bench
    balance_a: float = 0.0  # the most that one of the bench's own balancers takes


class Meters:
    """The latest readings."""

    def __init__(self, roles: Collection[str], battery: Battery) -> None:
        self.idle_a = IDLE_C * battery.rated_ah
        self.readings: Readings = {}
        self.amps: float | None = None
        self.volts: float | None = None  # across all that is under test
        self.step_volts = 0.0  # since the readings before
        self.drift = 0.0  # in V/s
        self._battery = battery
        self._slots = [role for role in roles if base_role(role) is Role.CELL_VOLTAGE]
        self._balancers = [role for role in roles if base_role(role) is Role.BALANCE_CURRENT]
        self._neighbour = Role.MAIN_VOLTAGE if Role.MAIN_VOLTAGE in roles else Role.PARTNER_VOLTAGE

    def take(self, readings: Readings, seconds: float) -> None:
        """Take in readings, some seconds after the last."""
        before, self.readings = self.volts, readings
        self.amps, self.volts = fresh(readings, Role.CURRENT), self._volts_in(readings)
        self.step_volts = 0.0 if self.volts is None or before is None else self.volts - before
        self.drift = self.step_volts / seconds if seconds else self.drift

    @property
    def neighbour_volts(self) -> float | None:
        """Per cell, on the other side of the contact."""
        volts = fresh(self.readings, self._neighbour)
        return None if volts is None else volts / self._battery.cells

    @property
    def gap_volts(self) -> float | None:
        """Per cell, across the contact."""
        own, neighbour = self.volts, self.neighbour_volts
        if own is None or neighbour is None:
            return None
        return abs(own / self._battery.cells - neighbour)

    def busy_balancer(self) -> str | None:
        """Return the meter of one of the bench's balancers that shows a current, or cannot."""
        for role in self._balancers if self._battery.balance_a else ():
            amps = fresh(self.readings, role)
            if amps is None or abs(amps) > BALANCER_TOLERANCE * self._battery.balance_a:
                return role
        return None

    def miswired(self, readings: Readings) -> str | None:
        """Return the load or the supply, if its own voltmeter disagrees with the bench's."""
        for role, meter in METERS.items():
            own = fresh(readings, meter)
            if own is None or (volts := self._volts_in(readings)) is None:
                continue
            on, tolerance = bool(fresh(readings, role)), volts * METER_SHARE + METER_VOLTS
            if role is Role.SUPPLY and not on and own < tolerance:
                continue  # a supply that is off, or behind a diode, need not see the battery
            if abs(own - volts) > tolerance + on * LEAD_VOLTS:
                return role
        return None

    def _volts_in(self, readings: Readings) -> float | None:
        parts = [fresh(readings, role) for role in self._slots or (Role.VOLTAGE,)]
        return None if None in parts else sum(filter(None, parts))
