"""The two ways of living that call for an alert: charging below freezing, and lasting heat."""

from dataclasses import dataclass
from math import exp

from ..spec import Chemistry
from ..units import DAY, HOUR

# Graphite takes lithium too slowly in the cold, so it plates. Titanate and hard carbon do not.
PLATING = (Chemistry.LFP, Chemistry.NMC, Chemistry.NCA, Chemistry.LCO, Chemistry.LMO)
FREEZING_C = -1.0  # a probe is good to about a degree
TRICKLE_C_RATE = 0.02  # less may be a sensor's offset
# What a heater takes to warm a pack by a degree, as a share of its rating. The cells alone need
# a fifth of it (1 kJ/(kg K) at 160 Wh/kg); the rest is for the case and the losses.
HEATER_SHARE_PER_C = 0.01
COLD_ALERT_SHARE, COLD_CLEAR_SECONDS = 0.05, 3 * DAY
# Heat counts as lasting when it has filled this share of about the last week.
HEAT_ALERT_SHARE, HEAT_SECONDS = 0.5, 7 * DAY


@dataclass(slots=True)
class ColdSpell:
    """A charge that is going on below freezing."""

    warmest_c: float
    first_soc: float | None  # by the BMS
    share: float = 0.0  # of the rating that has flowed, less what the warming explains
    booked: float = 0.0


@dataclass(slots=True)
class Exposure:
    """What the pack has been through lately."""

    spell: ColdSpell | None = None
    cold_share: float = 0.0  # of the rating, charged since the last few days without any
    last_cold: float | None = None
    hot_share: float = 0.0  # of the time, with the older counting for less
    time: float = 0.0  # of that share

    def follow_cold(
        self, time: float, hours: float, c_rate: float, coldest_c: float, bms_soc: float | None
    ) -> float:
        """Take a stretch of charging or not. Return the cold charge that it adds, as a share."""
        if self.last_cold is not None and time - self.last_cold > COLD_CLEAR_SECONDS:
            self.cold_share, self.last_cold = 0.0, None
        if coldest_c > FREEZING_C or c_rate < TRICKLE_C_RATE:
            self.spell = None
            return 0.0
        spell = self.spell = self.spell or ColdSpell(coldest_c, bms_soc)
        spell.share += c_rate * hours - HEATER_SHARE_PER_C * max(0.0, coldest_c - spell.warmest_c)
        spell.warmest_c = max(spell.warmest_c, coldest_c)
        # A probe lags its heater, so one degree's worth is let through before it has moved.
        taken = spell.share - HEATER_SHARE_PER_C
        if bms_soc is not None and spell.first_soc is not None and bms_soc < 99:
            taken = min(taken, (bms_soc - spell.first_soc) / 100)  # a heater fills nothing
        if (added := taken - spell.booked) <= 0:
            return 0.0
        spell.booked, self.last_cold = taken, time
        self.cold_share += added
        return added

    def follow_heat(self, time: float, hours: float, *, hot_and_full: bool) -> None:
        """Take a stretch of time."""
        self.time, kept = time, exp(-hours * HOUR / HEAT_SECONDS)
        self.hot_share = self.hot_share * kept + hot_and_full * (1 - kept)

    def charged_cold(self, now: float) -> bool:
        """Say whether enough has gone in below freezing, and lately, to warn of it."""
        recent = self.last_cold is not None and now - self.last_cold <= COLD_CLEAR_SECONDS
        return recent and self.cold_share >= COLD_ALERT_SHARE

    def lives_hot(self, now: float, *, holds: bool) -> bool:
        """Say whether it has been hot and full for long. An alert holds until half as much."""
        share = self.hot_share * exp(-max(0.0, now - self.time) / HEAT_SECONDS)
        return share > HEAT_ALERT_SHARE / (1 + holds)
