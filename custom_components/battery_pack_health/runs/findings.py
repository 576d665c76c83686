"""Hand a valid result to the pack's health."""

from math import hypot

from homeassistant.util import dt as dt_util

from ..coordinator import PackCoordinator
from ..health.results import Method
from ..procedures.results import CalibrationResult, PilotResult, Result
from .job import Job


async def async_take_in(pack: PackCoordinator, job: Job, result: Result) -> None:
    """Feed the estimate or the alert. After a crash this may come twice, and counts once."""
    monitor, now = pack.monitor, dt_util.utcnow().timestamp()
    match result:
        case CalibrationResult(capacity_ah=float(capacity_ah), sigma_ah=float(sigma_ah)):
            result.sigma_ah, job.sampling_ah = hypot(sigma_ah, job.sampling_ah), 0.0
            if not any(
                known.method is Method.CALIBRATION and known.time >= result.started
                for known in monitor.measurements
            ):
                time = max(now, result.started)
                monitor.record_capacity(
                    time, capacity_ah, result.sigma_ah, Method.CALIBRATION, result.c_rate
                )
        case PilotResult(ratio_percent=float(ratio_percent)):
            monitor.record_pilot_ratio(now, ratio_percent)
        case _:
            return
    await pack.async_commit()
