"""A closed home battery: a store of energy, a BMS with its own idea of the SoC, and a meter."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import sin
from random import Random


def home_load(seed: int, base_w: float = 500.0) -> Callable[[float], float]:
    """Return a house's draw in W by the second: a base load, with appliances of a few minutes."""

    def draw_w(seconds: float) -> float:
        chance = Random(f"{seed} {seconds // 240}")
        return base_w * chance.uniform(0.6, 1.4) + (2000.0 if chance.random() < 0.12 else 0.0)

    return draw_w


@dataclass(kw_only=True)
class ClosedBattery:
    """`capacity_kwh` is the truth: what the cells give from full until the BMS cuts off."""

    capacity_kwh: float = 9.0
    stored_kwh: float = 7.0
    house_w: Callable[[float], float] = lambda _: 0.0  # negative for a solar surplus
    reserve_percent: float = 0.0
    # A BMS that counts against its nameplate leaps to 0 % when the cells give out.
    nameplate_kwh: float | None = None
    # Shares of the capacity that pass while the SoC shows 100 % and 0 %.
    hidden_top: float = 0.0
    hidden_bottom: float = 0.0
    inverter_efficiency: float = 1.0  # each way, between the cells and the meter
    meter_gain: float = 1.0
    report_seconds: float = 0.0
    counter_seconds: float = 0.0  # where the counters are slower than the rest
    frozen: bool = False  # the cloud repeats its last values
    forced: dict[str, float | None] = field(default_factory=dict)  # None is unavailable
    seconds: float = 0.0
    charged_kwh: float = 1200.0
    discharged_kwh: float = 1000.0
    _power_w: float = 0.0
    _found_empty: bool = False
    _reported: dict[str, float] = field(default_factory=dict)

    @property
    def soc(self) -> float:
        """What the BMS makes of the state of charge, before rounding."""
        if self._found_empty and self.nameplate_kwh:
            return 100 * self.stored_kwh / self.nameplate_kwh
        top_kwh = self.capacity_kwh * (1 - self.hidden_top)
        span_kwh = self.nameplate_kwh or top_kwh - self.capacity_kwh * self.hidden_bottom
        return min(100.0, max(0.0, 100 - 100 * (top_kwh - self.stored_kwh) / span_kwh))

    def advance(self, seconds: float) -> None:
        """Let time pass."""
        while seconds > 0:
            self._step(min(seconds, 30.0))
            seconds -= 30.0

    def read(self) -> dict[str, float]:
        """Return what the sensors show, by role."""
        if not self._reported:
            self._report(counters=True)
        shown = self._reported | self.forced
        return {role: value for role, value in shown.items() if value is not None}

    def _step(self, seconds: float) -> None:
        ripple = 1 + 0.01 * sin(self.seconds)  # no real power stands still
        wanted_kwh = ripple * self.house_w(self.seconds) * seconds / 3.6e6
        if wanted_kwh < 0:
            efficiency = 0.96 * self.inverter_efficiency
            kwh = min(-wanted_kwh, (self.capacity_kwh - self.stored_kwh) / efficiency)
            self.stored_kwh += kwh * efficiency
            self.charged_kwh += kwh * self.meter_gain
        elif self.reserve_percent and self.soc <= self.reserve_percent:
            kwh = 0.0
        else:
            taken_kwh = min(wanted_kwh / self.inverter_efficiency, self.stored_kwh)
            self.stored_kwh -= taken_kwh
            self._found_empty |= self.stored_kwh <= 0
            kwh = -taken_kwh * self.inverter_efficiency
            self.discharged_kwh -= kwh * self.meter_gain
        self._power_w = kwh * self.meter_gain * 3.6e6 / seconds
        before, self.seconds = self.seconds, self.seconds + seconds

        def due(interval: float) -> bool:
            return not interval or before // interval != self.seconds // interval

        if due(self.report_seconds) and not self.frozen:
            self._report(counters=due(self.counter_seconds) or not self._reported)

    def _report(self, *, counters: bool) -> None:
        self._reported |= {"soc": round(self.soc), "power": round(self._power_w)}
        if counters:
            self._reported["charged_energy"] = round(self.charged_kwh, 2)
            self._reported["discharged_energy"] = round(self.discharged_kwh, 2)
