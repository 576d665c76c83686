"""How each kind of simulated cell behaves. The figures are typical ones, not any real cell's."""

from bisect import bisect
from dataclasses import dataclass


class Curve:
    """Open-circuit volts against state of charge, with the end slopes carried on outwards."""

    def __init__(self, volts_at_percent: dict[float, float]) -> None:
        self._socs = [percent / 100 for percent in volts_at_percent]
        self._volts = list(volts_at_percent.values())
        self._last = len(self._socs) - 1

    def __call__(self, soc: float) -> float:
        """Return the voltage at a state of charge given as a fraction."""
        socs, volts = self._socs, self._volts
        above = bisect(socs, soc, 1, self._last)
        share = (soc - socs[above - 1]) / (socs[above] - socs[above - 1])
        return volts[above - 1] + share * (volts[above] - volts[above - 1])


@dataclass(frozen=True, slots=True, kw_only=True)
class Chemistry:
    """One kind of cell. Drops are in volts at 1 C and 25 °C."""

    curve: Curve
    hysteresis_v: float  # either side of the curve
    ohmic_drop_v: float
    slow_drop_v: float
    slow_seconds: float
    depletion_hours: float  # a steady current puts this many hours of itself out of reach
    charge_efficiency: float = 1.0
    gasses: bool = False  # charge beyond full is lost, not stored
    charge_v: float  # what a home's charger holds
    lower_limit_v: float  # where a BMS cuts off
    upper_limit_v: float
    balance_v: float  # a BMS balances above this


# fmt: off
CHEMISTRIES = {
    "lfp": Chemistry(
        curve=Curve({
            -1: 1.5, 0: 2.45, 1: 2.73, 2: 2.86, 3: 2.945, 4: 3.005, 6: 3.09, 8: 3.15, 10: 3.19,
            14: 3.214, 20: 3.243, 28: 3.274, 37: 3.296, 50: 3.304, 62: 3.312, 74: 3.336, 88: 3.346,
            95: 3.358, 98: 3.385, 99: 3.43, 100: 3.58, 101: 4.2,
        }),
        hysteresis_v=0.018, ohmic_drop_v=0.09, slow_drop_v=0.06, slow_seconds=600,
        depletion_hours=0.005, charge_v=3.5, lower_limit_v=2.5, upper_limit_v=3.65, balance_v=3.42,
    ),
    "nmc": Chemistry(
        curve=Curve({
            -2: 2.0, 0: 2.85, 1: 2.99, 3: 3.14, 6: 3.26, 10: 3.35, 20: 3.49, 30: 3.585, 40: 3.65,
            50: 3.725, 60: 3.82, 70: 3.915, 80: 4.015, 90: 4.09, 96: 4.135, 100: 4.19, 105: 4.5,
        }),
        hysteresis_v=0.006, ohmic_drop_v=0.09, slow_drop_v=0.05, slow_seconds=400,
        depletion_hours=0.005, charge_v=4.15, lower_limit_v=2.9, upper_limit_v=4.22, balance_v=4.05,
    ),
    "lead_acid": Chemistry(
        curve=Curve({
            -3: 1.2, 0: 1.76, 2: 1.84, 5: 1.89, 10: 1.92, 30: 1.972, 50: 2.015, 70: 2.06,
            90: 2.108, 100: 2.135, 100.2: 2.23, 100.8: 2.4, 105: 2.6, 150: 2.9,
        }),
        hysteresis_v=0.004, ohmic_drop_v=0.1, slow_drop_v=0.06, slow_seconds=1200,
        depletion_hours=0.45, charge_efficiency=0.92, gasses=True,
        charge_v=2.4, lower_limit_v=1.7, upper_limit_v=2.55, balance_v=2.5,
    ),
}
# fmt: on
CHEMISTRIES["agm"] = CHEMISTRIES["flooded"] = CHEMISTRIES["lead_acid"]
