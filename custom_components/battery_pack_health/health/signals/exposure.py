"""The two ways of living that call for an alert: charging below freezing, and lasting heat."""

from dataclasses import dataclass
from math import exp

from ..spec import Chemistry, StressSettings
from ..units import DAY, HOUR

# Graphite takes lithium too slowly in the cold, so it plates. Titanate and hard carbon do not.
PLATING = (Chemistry.LFP, Chemistry.NMC, Chemistry.NCA, Chemistry.LCO, Chemistry.LMO)
FREEZING_C = -1.0  # a probe is good to about a degree
TRICKLE_C_RATE = 0.02  # less may be a sensor's offset
# What a heater takes to warm a pack by a degree, as a share of its rating. The cells alone need
# a fifth of it (1 kJ/(kg K) at 160 Wh/kg); the rest is for the case and the losses.
HEATER_SHARE_PER_C = 0.01
HEATER_C_RATE = 0.15  # no heater takes more
PAUSE_SECONDS = 1.25 * HOUR  # a spell outlasts a cloud, and a counter that moves once an hour
COLD_ALERT_SHARE, COLD_CLEAR_SECONDS = 0.05, 3 * DAY
# Heat counts as lasting when it has filled this share of about the last week.
HEAT_ALERT_SHARE, HEAT_SECONDS = 0.5, 7 * DAY


def is_hot_and_full(limits: StressSettings, celsius: float, soc_percent: float) -> bool:
    """Say whether a pack is beyond both of the user's limits."""
    return celsius > limits.temperature_c and soc_percent > limits.soc_percent


@dataclass(slots=True)
class ColdSpell:
    """A charge that is going on below freezing."""

    warmest_c: float
    first_soc: float | None  # by the BMS
    share: float = 0.0  # of the rating that has flowed, less what the warming explains
    booked: float = 0.0
    began: float = 0.0
    time: float = 0.0  # when charge last flowed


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
        if not self._was_cold_lately(time):
            self.cold_share, self.last_cold = 0.0, None
        charging, spell = c_rate >= TRICKLE_C_RATE, self.spell
        if coldest_c > FREEZING_C or (spell and not charging and time - spell.time > PAUSE_SECONDS):
            self.spell = None
        if coldest_c > FREEZING_C or not charging:
            return 0.0
        spell = self.spell = spell or ColdSpell(coldest_c, bms_soc, began=time)
        spell.time = time
        spell.share += c_rate * hours - HEATER_SHARE_PER_C * max(0.0, coldest_c - spell.warmest_c)
        spell.warmest_c = max(spell.warmest_c, coldest_c)
        # A probe lags its heater, so one degree's worth is let through before it has moved.
        taken = spell.share - HEATER_SHARE_PER_C
        if bms_soc is not None and spell.first_soc is not None:
            # A heater fills nothing. A SoC that has not moved at all may be stuck, though.
            heater = HEATER_C_RATE * (time - spell.began + max(PAUSE_SECONDS, hours * HOUR)) / HOUR
            stuck = taken - heater if bms_soc == spell.first_soc else 0.0
            taken = min(taken, max(stuck, (bms_soc - spell.first_soc) / 100))
        if (added := taken - spell.booked) <= 0:
            return 0.0
        spell.booked, self.last_cold = taken, time
        self.cold_share += added
        return added

    def follow_heat(self, time: float, hours: float, *, hot_and_full: bool) -> None:
        """Take a stretch of time."""
        fresh = 1 - exp(-hours * HOUR / HEAT_SECONDS)
        # Time that was not seen counts as cool. A clock that is set back must not stop the fading.
        earlier = min(self._hot_at(time), self.hot_share * (1 - fresh))
        self.time, self.hot_share = time, earlier + hot_and_full * fresh

    def take_in(self, other: Exposure, share: float) -> None:
        """Add a share of another history's."""
        time = max(self.time, other.time)
        self.hot_share = min(1.0, self._hot_at(time) + share * other._hot_at(time))
        self.time = time
        if (other.last_cold or 0.0) > (self.last_cold or 0.0):
            self.cold_share, self.last_cold = other.cold_share, other.last_cold

    def charged_cold(self, now: float) -> bool:
        """Say whether enough has gone in below freezing, and lately, to warn of it."""
        return self._was_cold_lately(now) and self.cold_share >= COLD_ALERT_SHARE

    def lives_hot(self, now: float, *, holds: bool) -> bool:
        """Say whether it has been hot and full for long. An alert holds until half as much."""
        return self._hot_at(now) > HEAT_ALERT_SHARE / (1 + holds)

    def _was_cold_lately(self, now: float) -> bool:
        return self.last_cold is not None and abs(now - self.last_cold) <= COLD_CLEAR_SECONDS

    def _hot_at(self, time: float) -> float:
        return self.hot_share * exp(-max(0.0, time - self.time) / HEAT_SECONDS)
