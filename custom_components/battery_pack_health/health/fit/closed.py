"""Measuring a closed system: usable energy = energy / swing of the BMS's SoC."""

from math import hypot, sqrt

from ..evidence.swings import Swing
from ..results import Measurement, Method, Verdict
from ..spec import PackSpec
from ..units import HOUR

SOC_SIGMA_PERCENT = 0.5  # rounding and timing at each end
BOW_PERCENT = 3.0  # a BMS's SoC is not linear in energy, which matters less the longer the swing
METER_SIGMA = 0.015  # of the energy meter and of the SoC's scale
# Of energy that is put back during a discharge, about this share comes out again.
RETURN_SHARE, RETURN_SIGMA = 0.9, 0.1
# An inverter passes on 90 to 95 % of what the cells give.
INVERTER_SHARE, INVERTER_SIGMA = 0.925, 0.02
CHARGER_SIGMA = 0.04  # a car's charger, heater and computers take from 5 to 18 %


def measure_swing(swing: Swing, spec: PackSpec, *, charges_only: bool) -> Measurement | None:
    """Return what a swing shows: a discharge, or a charge where nothing else is metered."""
    if (swing.soc_change > 0) is not charges_only:
        return None
    if charges_only:
        net_kwh, noise_kwh = swing.charged_kwh, 0.0
        factor, factor_sigma = spec.charge_efficiency_percent / 100, CHARGER_SIGMA
    else:
        net_kwh = swing.discharged_kwh - RETURN_SHARE * swing.charged_kwh
        noise_kwh = RETURN_SIGMA * swing.charged_kwh
        behind = spec.meter_behind_inverter
        factor, factor_sigma = (1 / INVERTER_SHARE, INVERTER_SIGMA) if behind else (1.0, 0.0)
    if net_kwh <= 0:
        return None
    points, delivered_kwh = abs(swing.soc_change), net_kwh * factor
    capacity_kwh = 100 * delivered_kwh / points
    scatter = hypot(
        SOC_SIGMA_PERCENT * sqrt(2 + 2 * swing.skips) / points,
        hypot(sqrt(swing.variance_kwh2), noise_kwh) / net_kwh,
        factor_sigma / 2,
    )
    bias = hypot(METER_SIGMA, factor_sigma, BOW_PERCENT * (1 - points / 100) / points)
    return Measurement(
        time=swing.time,
        start=swing.start,
        capacity=capacity_kwh,
        sigma=hypot(scatter, bias) * capacity_kwh,
        bias=bias * capacity_kwh,
        method=Method.BMS_SOC,
        accepted=False,
        verdict=Verdict.TOO_UNCERTAIN,  # until it is judged
        c_rate=net_kwh * HOUR / (swing.time - swing.start) / (spec.closed_rated_kwh or 1.0),
        delivered=delivered_kwh,
    )
