"""Noticing that the cell count does not fit the readings."""

from dataclasses import dataclass

from ..chemistry import suggest_cells
from ..model.cell import CellModel
from ..sample import Sample
from ..spec import PackSpec
from .checks import MAX_PACK_V
from .storage_stress import IDLE_C_RATE

# Minutes of voltages that no such pack can have, before the cell count is suspected.
MISFIT_MINUTES = 30.0
# A count that the cells' own voltages have borne out has this much credit against a stuck sensor.
CREDIT_MINUTES = 24 * 60.0
# No pack delivers this share of its rating from above full, or takes it in below the knee.
MISFIT_SHARE = 0.3
KNEE_PERCENT = 8.0
# What it delivers from this far above the charger's limit counts this many times.
OVER_FULL, OVER_FULL_WEIGHT = 1.02, 5.0
# One cell too few shows only at the top, so ordinary voltages clear a suspicion this slowly.
CLEARING_WEIGHT = 0.1


@dataclass(slots=True)
class CellCountState:
    """Evidence against the cell count."""

    misfit_minutes: float = 0.0  # below zero, a credit
    misfit_share: float = 0.0
    suggested: int | None = None  # set while the count is suspected


class CellCountCheck:
    """Compares the pack's voltage with what its cells can do."""

    def __init__(self, spec: PackSpec, cell: CellModel, state: CellCountState) -> None:
        self._spec, self._state = spec, state
        profile = cell.profile
        self._min_v = 0.85 * min(cell.empty_v, profile.empty_v)
        self._max_v = 1.12 * max(cell.full_v, profile.full_v)
        self._knee_v = cell.curve.y_at(KNEE_PERCENT) + profile.hysteresis_v
        self._full_v = profile.lowest_full_v
        self._over_full_v = OVER_FULL * max(cell.full_v, profile.full_v)
        self._middle_v = (cell.curve.y_at(30), cell.curve.y_at(90))

    def follow(self, raw: Sample, cell_v: float, minutes: float) -> None:
        """Take a raw sample, since the checks drop the very voltages that tell the most."""
        spec, state, pack_v = self._spec, self._state, raw.voltage
        if pack_v is None or not 0 < pack_v < MAX_PACK_V:
            return
        volts = pack_v / spec.cells
        c_rate = (raw.current or 0.0) / spec.rated_ah
        share = c_rate * minutes / 60 if abs(c_rate) > IDLE_C_RATE else 0.0  # less may be an offset
        if cell_v:  # with the cells' own voltages, the count is a plain division
            misfit = abs(pack_v / cell_v - spec.cells) > 0.6 + spec.cells / 100
        else:
            misfit = not self._min_v < volts < self._max_v
            if (share < 0 and volts > self._full_v) or (share > 0 and volts < self._knee_v):
                weight = OVER_FULL_WEIGHT if volts > self._over_full_v else 1.0
                state.misfit_share += min(weight * abs(share), MISFIT_SHARE / 4)
                state.misfit_share = min(state.misfit_share, 2 * MISFIT_SHARE)
            elif self._middle_v[0] < volts < self._middle_v[1] and state.misfit_share:
                weight = 1.0 if state.suggested is None else CLEARING_WEIGHT
                state.misfit_share = max(0.0, state.misfit_share - weight * abs(share))
        change = min(minutes, MISFIT_MINUTES / 3) * (1 if misfit else -1)
        least = -CREDIT_MINUTES if cell_v else min(0.0, state.misfit_minutes)
        state.misfit_minutes = max(least, min(2 * MISFIT_MINUTES, state.misfit_minutes + change))
        if state.misfit_minutes <= 0 and (cell_v or not state.misfit_share):
            state.suggested = None
        elif state.suggested is None and (
            state.misfit_minutes >= MISFIT_MINUTES or state.misfit_share >= MISFIT_SHARE
        ):
            count = (
                round(pack_v / cell_v)
                if cell_v
                else suggest_cells(spec.chemistry, pack_v, spec.cell_curve)
            )
            state.suggested = None if count == spec.cells else count
