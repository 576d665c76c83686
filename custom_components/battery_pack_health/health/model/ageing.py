"""Published ageing models: loss = k_calendar · days^p + k_cycling · cycles^q, as a share.

The equations and their figures are those of NREL's BLAST-Lite 1.1.1, fitted to the cells and
tests that each model names. Temperatures are in kelvin, SoC and depth are shares, and the C-rate
is the mean over all hours, rests included.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..spec import Chemistry

type Values = NDArray[np.float64]


@dataclass(frozen=True, slots=True, kw_only=True)
class AgeingModel:
    """One cell's rates of ageing, and the range that they were tested over."""

    cell: str
    source: str
    calendar: Callable[[Values, Values], Values]  # of temperature and SoC
    calendar_power: float
    cycling: Callable[[Values, float, float], Values]  # of temperature, depth and C-rate
    cycling_power: float
    tested_c: tuple[float, float]
    tested_depth: float = 0.8  # and deeper
    tested_c_rate: float


def anode_v(soc: Values) -> Values:
    """Return graphite's potential against lithium. The lower it is, the faster its film grows."""
    filled = 0.0085 + soc * (0.78 - 0.0085)
    steps = ((0.044, 0.1958, 0.1088), (0.1978, 1.0571, 0.0854), (0.6875, -0.0117, 0.0529))
    volts: Values = 0.6379 + 0.5416 * np.exp(-305.5309 * filled)
    for height, middle, width in (*steps, (0.0175, 0.5692, 0.0875)):
        volts = volts - height * np.tanh((filled - middle) / width)
    return volts


_LARGE_CELLS = "Gasper et al. 2023, doi:10.1016/j.est.2023.109042"
_NMC_KELVIN, _NMC_ANODE_V = 308.15, 0.123  # what that model is normalised to

MODELS = {
    Chemistry.LFP: AgeingModel(
        cell="LFP, 250 Ah",
        source=_LARGE_CELLS,
        calendar=lambda kelvin, soc: 8.37e4 * np.exp(-(5210 + 3560 * anode_v(soc)) / kelvin),
        calendar_power=0.526,
        cycling=lambda kelvin, depth, c_rate: (
            (4.38e-8 + 1.55e-8 * depth + 1.68e-7 * c_rate) * np.exp(2190 / kelvin)
        ),
        cycling_power=0.828,
        tested_c=(10, 45),
        tested_c_rate=0.65,
    ),
    Chemistry.NMC: AgeingModel(
        cell="NMC, 50 Ah (B1)",
        source=_LARGE_CELLS,
        calendar=lambda kelvin, soc: (
            36.2
            / 1e4**0.708
            * np.exp(-4.4 * (_NMC_KELVIN / kelvin) ** 3 * np.cbrt(anode_v(soc) / _NMC_ANODE_V))
        ),
        calendar_power=0.708,
        cycling=lambda kelvin, depth, c_rate: (
            0.844 / 1e5**0.467 * (depth**2 * (kelvin / _NMC_KELVIN) ** 3 * c_rate**0.5) ** 0.458
        ),
        cycling_power=0.467,
        tested_c=(10, 45),
        tested_c_rate=1.75,
    ),
    Chemistry.NCA: AgeingModel(
        cell="NCA, Panasonic 18650B",
        source=(
            "Keil et al. 2016, doi:10.1149/2.0411609jes; "
            "Preger et al. 2020, doi:10.1149/1945-7111/abae37"
        ),
        calendar=lambda kelvin, soc: 75.4 * np.exp((353 * soc - 3340) / kelvin),
        calendar_power=0.512,
        # Its fit found next to no effect of the rate or the temperature.
        cycling=lambda kelvin, depth, _: np.full_like(kelvin, 2 * (1.86e-6 + 1.77e-4 * depth)),
        cycling_power=0.699,
        tested_c=(15, 35),
        tested_c_rate=0.5,
    ),
}
