"""Counting a closed system's energy for a test, from sensors that may be slow, frozen or absent."""

from dataclasses import dataclass, field
from math import hypot

from ..health.fit.closed import RETURN_SHARE, RETURN_SIGMA
from ..health.signals.energy import Meter

# A cloud reports a power at least every half hour, and a counter every hour.
POWER_LAG_SECONDS, COUNTER_LAG_SECONDS = 35 * 60.0, 75 * 60.0
# Between reports further apart than this, an appliance may run unseen.
DENSE_SECONDS = 120.0
# After a longer silence the count must match the SoC's move, within these points and this share.
MATCH_POINTS, MATCH_SHARE = 5.0, 0.25
# One sigma of energy that is taken from the SoC instead: a share of it, and points for rounding,
BRIDGE_SIGMA_SHARE, BRIDGE_SIGMA_POINTS = 0.3, 1.0
# or at either end of the scale, where the SoC may stand while energy flows.
PLATEAU_SIGMA_POINTS = 3.0


@dataclass(slots=True)
class Flow:
    """Energy that has passed the meter."""

    out_kwh: float = 0.0
    in_kwh: float = 0.0
    bridged_kwh: float = 0.0  # how much of it was taken from the SoC
    variance_kwh2: float = 0.0

    @property
    def net_kwh(self) -> float:
        """What came out, less what is owed to charging in between."""
        return self.out_kwh - RETURN_SHARE * self.in_kwh

    @property
    def sigma_kwh(self) -> float:
        """One sigma of the net energy, without the meter's own error."""
        return hypot(self.variance_kwh2**0.5, RETURN_SIGMA * self.in_kwh)


@dataclass(slots=True)
class Tally:
    """The sensors' last report, from which the next is counted."""

    time: float | None = None
    soc: float = 0.0
    power_w: float = 0.0
    power_since: float = 0.0
    interval_seconds: float = POWER_LAG_SECONDS  # for which the power before this one stood
    blind_seconds: float = 0.0  # without readings, since the last
    charged: Meter = field(default_factory=Meter)
    discharged: Meter = field(default_factory=Meter)

    def by_power(self, now: float, soc: float, power_w: float, point_kwh: float) -> Flow | None:
        """Return the energy since the last report, if this is a new one.

        Each power holds until the next, which is also right for a sensor that reports only changes.
        """
        # A power of exactly zero under a moving SoC may be a sensor that has dropped out.
        if self.time is not None and power_w == self.power_w and (soc == self.soc or not power_w):
            return None
        seconds = 0.0 if self.time is None else now - self.time
        kwh = self.power_w * seconds / 3.6e6
        flow = Flow(max(0.0, -kwh), max(0.0, kwh))
        if seconds > POWER_LAG_SECONDS and kwh:  # it may have been frozen
            flow.variance_kwh2 = (kwh - (soc - self.soc) * point_kwh) ** 2
        if power_w != self.power_w:
            flow.variance_kwh2 += self._change_power(now, power_w)
        usable = self.blind_seconds <= POWER_LAG_SECONDS
        return self._checked(flow if usable else None, now, soc, point_kwh, POWER_LAG_SECONDS)

    def _change_power(self, now: float, power_w: float) -> float:
        """Take a new power, and return the variance of not knowing what it did in between."""
        stood_seconds = min(now - self.power_since, POWER_LAG_SECONDS)
        # After a long steady spell, a quick sensor is still a quick one.
        seconds = max(min(stood_seconds, self.interval_seconds), self.blind_seconds)
        unseen_w = self.power_w / 4 if seconds > DENSE_SECONDS else 0.0
        sigma_kwh = hypot((power_w - self.power_w) / 2, unseen_w) * seconds / 3.6e6
        self.power_w, self.power_since, self.interval_seconds = power_w, now, stood_seconds
        return sigma_kwh**2

    def by_counters(
        self, now: float, soc: float, counters: tuple[float, float], point_kwh: float
    ) -> Flow | None:
        """Return the energy since the counters, in and out, last moved, if they have now."""
        if counters == (self.charged.kwh, self.discharged.kwh):
            return None
        seconds = 0.0 if self.time is None else now - self.time
        in_kwh = self.charged.advance(now, counters[0], seconds, 100 * point_kwh)
        out_kwh = self.discharged.advance(now, counters[1], seconds, 100 * point_kwh)
        flow = None if out_kwh is None else Flow(out_kwh, in_kwh or 0.0)
        return self._checked(flow, now, soc, point_kwh, COUNTER_LAG_SECONDS)

    def _checked(
        self, flow: Flow | None, now: float, soc: float, point_kwh: float, lag_seconds: float
    ) -> Flow:
        """Return the flow, or what the SoC says where it is unknown or belied after a silence."""
        since, before = self.time, self.soc
        self.time, self.soc, self.blind_seconds = now, soc, 0.0
        if since is None:
            return Flow()
        silent, kwh = now - since > lag_seconds, (before - soc) * point_kwh
        tolerance_kwh = MATCH_POINTS * point_kwh + MATCH_SHARE * abs(kwh)
        if flow and not (silent and abs(flow.net_kwh - kwh) > tolerance_kwh):
            return flow
        on_plateau = silent and not (0 < soc < 100 and 0 < before < 100)
        points = PLATEAU_SIGMA_POINTS if on_plateau else BRIDGE_SIGMA_POINTS
        sigma_kwh = hypot(BRIDGE_SIGMA_SHARE * kwh, points * point_kwh)
        return Flow(max(0.0, kwh), max(0.0, -kwh), abs(kwh), sigma_kwh**2)
