"""The state of charge between fits: the count, set right by each fit, top and telling voltage."""

from dataclasses import dataclass, field, replace
from math import hypot, isfinite, sqrt

import numpy as np

from ..evidence.bins import Bin
from ..model.cell import CellModel
from ..units import HOUR
from .sensors import OFFSETS_C
from .tops import SURE_TOP, top_depths
from .track import BMS_ROUNDING, BMS_SCALE_SIGMA, GAP_C_RATE, GASSING_LOSS_SIGMA

MAX_SIGMA = 0.1  # a vaguer SoC is not worth showing
CAPACITY_SIGMA = 0.03  # of what is counted since the last fix, for gain and capacity


@dataclass(slots=True)
class GaugeState:
    """How far below full the pack was at the end of the last bin."""

    depth_ah: float | None = None
    sigma_ah: float = 0.0
    time: float | None = None
    bms_soc: float | None = None
    from_top: bool = False  # whether the depth has been counted from a full charge
    last_full: float | None = None
    # The sensor's charge gain, offset and drain, as last fitted: see sensors.py.
    faults: list[float] = field(default_factory=lambda: [0.0, 0.0, 0.0])


class Gauge:
    """Carries the depth from bin to bin."""

    def __init__(self, cell: CellModel) -> None:
        self._cell, self._rated_ah = cell, cell.spec.rated_ah
        self.capacity_ah = self._rated_ah  # the best guess so far
        self._near_top_v = min(cell.top_v, cell.profile.lowest_full_v) * (
            1 if cell.is_flat else 0.99
        )

    def soc_percent(self, state: GaugeState) -> float | None:
        """Return the state of charge, if it is known well enough."""
        if state.depth_ah is None or state.sigma_ah > MAX_SIGMA * self.capacity_ah:
            return None
        return max(0.0, min(100.0, 100 * (1 - state.depth_ah / self.capacity_ah)))

    def is_full(self, state: GaugeState) -> bool:
        """Say whether the pack reached full and has given next to nothing since."""
        sure = state.from_top and state.sigma_ah <= 1.5 * SURE_TOP * self.capacity_ah
        return sure and (state.depth_ah or 0.0) <= SURE_TOP * self.capacity_ah

    def including(self, state: GaugeState, new: Bin | None) -> GaugeState:
        """Return the state as it would be after a bin that has not ended yet."""
        if new is not None:
            self.follow(state := replace(state), new)
        return state

    def follow(self, state: GaugeState, new: Bin) -> None:
        """Take the next bin."""
        self._count(state, new)
        state.time, state.bms_soc = new.time, new.soc if isfinite(new.soc) else None
        cell, capacity_ah = self._cell, self.capacity_ah
        volts_per_c = (
            new.ohms * self._rated_ah if new.ohms > 0 else cell.profile.volts_per_c * cell.scale
        )
        if new.top_v >= self._near_top_v:
            top = np.array([new.top_v]), np.array([new.top_a / self._rated_ah])
            depth, sigma = (float(one[0]) for one in top_depths(*top, volts_per_c, cell))
            if depth <= SURE_TOP:
                state.depth_ah, state.sigma_ah = (
                    depth * capacity_ah + new.discharged_ah,
                    sigma * capacity_ah,
                )
                state.from_top, state.last_full = True, new.time
                return
        if not new.low_v or (state.sigma_ah < 0.02 * capacity_ah and state.depth_ah is not None):
            return
        if cell.profile.loses_charge and (new.current_a > 0 or state.from_top):
            return  # a surface charge hides the true voltage
        drop_v = 2 * volts_per_c * new.current_a / self._rated_ah
        hysteresis_v = cell.profile.hysteresis_v * (0.5 if new.current_a >= 0 else 0.1)
        soc, sigma = cell.read(new.low_v - drop_v - hysteresis_v, hypot(drop_v / 2, hysteresis_v))
        sigma = hypot(sigma, 3.0)  # the make's own curve is not known here
        if state.depth_ah is None or sigma / 100 * capacity_ah < state.sigma_ah:
            state.depth_ah = (1 - soc / 100) * capacity_ah - new.lag_ah
            state.sigma_ah, state.from_top = sigma / 100 * capacity_ah, False

    def _count(self, state: GaugeState, new: Bin) -> None:
        if state.depth_ah is None:
            return
        (gain, offset_c, drain_c), rated_ah = state.faults, self._rated_ah
        error_c = offset_c * (new.seconds - new.zero_seconds) + drain_c * new.zero_seconds
        net_ah = new.charged_ah * (1 - gain) - new.discharged_ah - error_c * rated_ah / HOUR
        variance = state.sigma_ah**2 + new.variance_ah2
        gap_hours = 0.0 if state.time is None else (new.time - new.seconds - state.time) / HOUR
        if gap_hours > 0.01:
            if state.bms_soc is None or not isfinite(new.soc):
                variance += (GAP_C_RATE * rated_ah * gap_hours) ** 2
            else:
                moved = (new.soc - state.bms_soc) / 100
                net_ah = moved * self.capacity_ah
                variance += (hypot(BMS_ROUNDING, BMS_SCALE_SIGMA * moved) * rated_ah) ** 2
        lost_ah = GASSING_LOSS_SIGMA * new.charged_ah * self._cell.profile.loses_charge
        drift_ah = (
            OFFSETS_C[0][1] * rated_ah * new.seconds / HOUR + CAPACITY_SIGMA * abs(net_ah) / 2
        )
        state.depth_ah = max(0.0, state.depth_ah - net_ah)
        state.sigma_ah = sqrt(variance) + lost_ah + drift_ah
