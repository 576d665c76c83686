"""Hand a valid result to the pack's health."""

from math import hypot

from homeassistant.util import dt as dt_util

from ..coordinator import PackCoordinator
from ..health.monitor import HealthMonitor
from ..health.results import Method
from ..procedures.codes import Kind
from ..procedures.results import CalibrationResult, EnergyResult, PilotResult, Result
from .job import Job
from .runner import Runner


def is_screening(runner: Runner | None) -> bool:
    """Whether the pack's sensors show a string of cells under test, which is not the pack."""
    return runner is not None and runner.job.kind is Kind.SCREENING


async def async_take_in(pack: PackCoordinator, job: Job, result: Result) -> None:
    """Feed the estimate. After a crash this may come twice, and counts once."""
    monitor = pack.monitor
    match result:
        case CalibrationResult(capacity_ah=float(capacity_ah), sigma_ah=float(sigma_ah)):
            result.sigma_ah, job.sampling_ah = hypot(sigma_ah, job.sampling_ah), 0.0
            _record(monitor, result, capacity_ah, result.sigma_ah)
        case EnergyResult(capacity_kwh=float(capacity_kwh), sigma_kwh=float(sigma_kwh)):
            _record(monitor, result, capacity_kwh, sigma_kwh)
        # A lower bound has no sigma and is no reference. Everyday use measures its discharge.
        case EnergyResult(at_least=True):
            monitor.record_lower_bound(dt_util.utcnow().timestamp())
        case PilotResult(ratio_percent=float(ratio_percent)):
            # `ended` waits for the recharge, and this must be the same after a crash.
            discharged = result.started + (result.discharge_seconds or 0.0)
            monitor.record_pilot_ratio(discharged, ratio_percent)
        case _:
            return
    await pack.async_announce(monitor.take_events())  # the run must not wait for any fit


def _record(
    monitor: HealthMonitor, result: CalibrationResult | EnergyResult, capacity: float, sigma: float
) -> None:
    if not any(
        known.method is Method.CALIBRATION and known.time >= result.started
        for known in monitor.measurements
    ):
        time = max(dt_util.utcnow().timestamp(), result.started)
        monitor.record_capacity(time, capacity, sigma, Method.CALIBRATION, result.c_rate)
